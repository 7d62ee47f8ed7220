#pragma once

#include <QCoreApplication>

#include "ui/motion/core_view.h"
#include "ui/motion/number_entry.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

/// Cards that command one axis of the core, under its name and a line that says what is in the way.
/// Delete it before the axis.
class AxisPanel : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(AxisPanel)

protected:
    AxisPanel(const MotionContext& context, MachineAxis& axis);

    MachineAxis& axis() const { return axis_; }
    motion::CoreAxis& controls() const { return *coreOf(&axis_); }

    /// Call it once, last in the constructor. From then on, every edit in the cards refreshes the panel.
    void layOut(const std::vector<WeightedWidget>& cards);
    /// Beside the axis's name, unless the last command has failed, which is then shown instead.
    void showObstacle(const QString& obstacle);
    /// Starts a command, and calls `done` with whether it succeeded.
    void command(Task<Result<>> task, std::function<void(bool succeeded)> done = {});
    void noteEdit();

private:
    MachineAxis& axis_;
    QLabel* name_;
    Remark* status_;
    QString failure_;
};

}  // namespace servodesk::ui
