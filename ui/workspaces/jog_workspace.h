#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/project/machine_axis.h"

class QLabel;
class QVBoxLayout;

namespace servodesk::ui {

/// Jog and single moves of the chosen axis, for a drive that has neither Set-up nor CiA 402.
class JogWorkspace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(JogWorkspace)

public:
    explicit JogWorkspace(MachineAxis& axis);

private:
    void followChosenAxis();

    MachineAxis& axis_;
    QLabel* title_;
    QVBoxLayout* column_;
    QWidget* panel_ = nullptr;
    Axis* jogged_ = nullptr;
    Subscription axisChanged_;
};

}  // namespace servodesk::ui
