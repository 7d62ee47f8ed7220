#pragma once

#include <QCoreApplication>

#include "ui/canopen/can_view.h"

class QLabel;
class QPushButton;

namespace servodesk::ui {

class Lamp;
class NumberEntry;
class Remark;

/// The node's NMT state with its commands, its heartbeat, and our SYNC.
class NodePanel : public CanView {
    Q_DECLARE_TR_FUNCTIONS(NodePanel)

public:
    explicit NodePanel(Device& device);

private:
    QWidget* makeStateCard();
    void refresh() override;
    void showState();
    void showHeartbeat();
    void showSync();
    QString obstacleTo(canopen::NmtCommand command) const;
    void askFor(canopen::NmtCommand command);
    void send(canopen::NmtCommand command);
    void setHeartbeat();
    void switchSync();

    Lamp* stateLamp_;
    QLabel* state_;
    QLabel* stateNote_;
    std::map<canopen::NmtCommand, QPushButton*> commands_;

    Lamp* pulseLamp_;
    QLabel* pulse_;
    NumberEntry* heartbeatMs_;
    QPushButton* setHeartbeat_;
    Remark* heartbeatError_;

    Lamp* syncLamp_;
    QLabel* sync_;
    NumberEntry* syncMs_;
    QPushButton* switchSync_;
    Remark* syncError_;
};

}  // namespace servodesk::ui
