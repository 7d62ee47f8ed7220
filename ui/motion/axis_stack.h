#pragma once

#include <functional>
#include <map>

#include "ui/motion/core_view.h"

class QStackedLayout;

namespace servodesk::ui {

/// A panel for each axis of the core, built when first needed. That of the current axis is on show.
class AxisStack : public CoreView {
public:
    using Factory = std::function<QWidget*(MachineAxis& axis)>;

    AxisStack(const MotionContext& context, Factory make);

private:
    struct Panel {
        QWidget* widget;
        PositionUnit unit;
    };

    void refresh() override;
    void drop(const MachineAxis& axis);

    Factory make_;
    QStackedLayout* stack_;
    std::map<const MachineAxis*, Panel> panels_;
    Subscription axisLeaving_;
};

}  // namespace servodesk::ui
