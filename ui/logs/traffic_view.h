#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "protocols/base/scheduler.h"

class QPushButton;
class QTableView;

namespace servodesk {
class TrafficLog;
}

namespace servodesk::ui {

class TrafficModel;

/// The frames of all ports, decoded.
class TrafficView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TrafficView)

public:
    TrafficView(TrafficLog& log, Scheduler& scheduler, QWidget* parent = nullptr);

    /// It looks for new frames only while it is visible and some device is open.
    void setDevicesOpen(bool open);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeControls();
    void follow();
    void save();

    TrafficModel* model_;
    QTableView* table_;
    QPushButton* pause_;
    Timer nextLook_;
    bool devicesOpen_ = false;
};

}  // namespace servodesk::ui
