#include "ui/motion/axis_stack.h"

#include <QStackedLayout>

namespace servodesk::ui {

AxisStack::AxisStack(const MotionContext& context, Factory make)
    : CoreView(context),
      make_(std::move(make)),
      stack_(new QStackedLayout(this)),
      axisLeaving_(machine().axisLeaving.connect([this](const MachineAxis& axis) { drop(axis); })) {}

void AxisStack::refresh() {
    MachineAxis* axis = machine().current();
    if (coreOf(axis) == nullptr) {
        return;
    }
    // Numbers that were typed in one unit must never be read in another.
    if (const auto old = panels_.find(axis);
        old != panels_.end() &&
        (old->second.unit.name != axis->unit().name || old->second.unit.perTurn != axis->unit().perTurn)) {
        drop(*axis);
    }
    if (!panels_.contains(axis)) {
        panels_[axis] = {make_(*axis), axis->unit()};
        stack_->addWidget(panels_[axis].widget);
    }
    QWidget* panel = panels_[axis].widget;
    // A stack would hand the keyboard to the new panel's first control, which may move the axis.
    if (panel != stack_->currentWidget() && isAncestorOf(window()->focusWidget())) {
        setFocus();
    }
    stack_->setCurrentWidget(panel);
}

void AxisStack::drop(const MachineAxis& axis) {
    if (const auto found = panels_.extract(&axis)) {
        if (isAncestorOf(window()->focusWidget())) {
            setFocus();
        }
        delete found.mapped().widget;
    }
}

}  // namespace servodesk::ui
