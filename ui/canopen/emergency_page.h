#pragma once

#include <QCoreApplication>

#include "ui/canopen/can_view.h"

class QPushButton;
class QTableWidget;

namespace servodesk::ui {

class Remark;

/// The node's emergency messages in words, newest first.
class EmergencyPage : public CanView {
    Q_DECLARE_TR_FUNCTIONS(EmergencyPage)

public:
    explicit EmergencyPage(Device& device);

private:
    void refresh() override;

    Remark* note_;
    QPushButton* clear_;
    QTableWidget* table_;
    bool isOutdated_ = true;
    Subscription changed_;
};

}  // namespace servodesk::ui
