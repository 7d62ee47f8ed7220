#pragma once

#include <QCoreApplication>
#include <QScrollArea>

#include "ui/bus/slave_sight.h"

class QGridLayout;
class QLabel;

namespace servodesk::ui {

class Remark;

/// All that is known of one slave.
class SlaveDetails : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(SlaveDetails)

public:
    SlaveDetails();

    void showSlave(const SlaveSight& sight, const ethercat::FoundSlave& found, bool hasEsi);

private:
    QLayout* makeFacts();
    QLayout* makePorts();
    void showPorts(const SlaveSight& sight);

    QLabel* title_ = nullptr;
    Remark* problems_;
    QLabel* vendor_ = nullptr;
    QLabel* revision_ = nullptr;
    QLabel* alias_ = nullptr;
    QLabel* place_ = nullptr;
    QLabel* clock_ = nullptr;
    QGridLayout* ports_ = nullptr;
};

}  // namespace servodesk::ui
