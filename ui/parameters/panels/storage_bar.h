#pragma once

#include <QCoreApplication>

#include "ui/fields/device_view.h"

class QLabel;

namespace servodesk::ui {

/// How many settings are in RAM only, with the button that stores them or the reason why this link cannot.
class StorageBar : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(StorageBar)

public:
    StorageBar(Device& device, QAction* store);

private:
    void refresh() override;

    QLabel* text_;
};

}  // namespace servodesk::ui
