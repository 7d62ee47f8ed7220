#pragma once

#include <QCoreApplication>

#include "ui/fields/device_view.h"

class QComboBox;
class QLabel;

namespace servodesk::ui {

class LinkButton;

/// Above the grid of an EDS, a DCF or an ESI: the choice among its devices, their size, and the warnings.
class DescriptionBar : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(DescriptionBar)

public:
    DescriptionBar(Device& device, const std::function<void()>& showWarnings);

private:
    void refresh() override;

    QComboBox* devices_;
    QLabel* summary_;
    LinkButton* warnings_;
};

}  // namespace servodesk::ui
