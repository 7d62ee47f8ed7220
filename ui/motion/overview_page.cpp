#include "ui/motion/overview_page.h"

#include <algorithm>

#include "ui/device_task.h"
#include "ui/enabling.h"
#include "ui/motion/axis_dialogs.h"
#include "ui/motion/axis_table.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

OverviewPage::OverviewPage(const MotionContext& context, AxisStack::Factory makePanel)
    : CoreView(context),
      add_(makePushButton({"addAxis", tr("Add axis"), "add", tr("Opens the next free servo, in Observe.")},
                          [this] { addAxis(); })),
      enableAll_(makePushButton({"enableAll", tr("Take control and enable all"), "power",
                                 tr("Every axis in this table then holds its position under torque.")},
                                [this] { enableAll(); })),
      disableAll_(makePushButton({"disableAll", tr("Disable all"), "power-off",
                                  tr("Every axis under control ramps down, and then loses its torque.")},
                                 [this] { disableAll(); })),
      reference_(makePushButton(
          {"setReference", tr("Set reference…"), {}, tr("Says where the selected axis is now.")},
          [this] { showDialog(new ReferenceDialog(*machine().current(), this)); })),
      limits_(makePushButton({"editLimits", tr("Limits…"), {}, tr("What the selected axis is held to.")},
                             [this] { showDialog(new LimitsDialog(*machine().current(), this)); })) {
    QVBoxLayout* column = columnOf({});
    column->addLayout(rowOf({enableAll_, disableAll_, add_, nullptr, reference_, limits_}));
    column->addWidget(new AxisTable(context));
    column->addWidget(new AxisStack(context, std::move(makePanel)), 1);
    setLayout(column);
}

void OverviewPage::refresh() {
    const Machine::Axes axes = coreAxesOf(machine());
    const auto isOurs = [](const MachineAxis* axis) {
        return axis->isControlled() && axis->controls()->status().enabled;
    };
    const bool isStopped = std::ranges::any_of(
        axes, [](const MachineAxis* axis) { return axis->controls()->status().stopLatched; });
    setObstacle(add_, firstFreeServo(machine()) ? QString() : tr("Every servo of the core is open."));
    setObstacle(enableAll_,
                firstReason({std::ranges::all_of(axes, isOurs) ? tr("All are enabled.") : QString(),
                             isStopped ? tr("Release Stop first.") : QString()}));
    setObstacle(disableAll_,
                std::ranges::any_of(axes, isOurs) ? QString() : tr("No axis under control is enabled."));

    const motion::CoreAxis* current = coreOf(machine().current());
    const QString whyNotAtRest = current == nullptr  ? tr("Select an axis.")
                                 : current->isIdle() ? QString()
                                                     : tr("The axis must be at rest.");
    setObstacle(limits_,
                whyNotAtRest.isEmpty() ? reasonOf(current->device().checkControlled()) : whyNotAtRest);
    setObstacle(reference_,
                whyNotAtRest.isEmpty() ? reasonOf(current->checkCommand("enable")) : whyNotAtRest);
}

void OverviewPage::addAxis() {
    const Result<> opened =
        openServos(machine(), core::maskOf(firstFreeServo(machine()).value_or(0)), service().busName());
    if (!opened) {
        showError(this, tr("The axis cannot be opened"), reasonOf(opened));
    }
}

void OverviewPage::enableAll() {
    for (const MachineAxis* axis : coreAxesOf(machine())) {
        takeControlOrReport(*axis);
    }
    enableFrom(0);
}

void OverviewPage::enableFrom(std::size_t servo) {
    // In turn, so that one question is open at a time, and Cancel leaves the rest disabled.
    for (const MachineAxis* axis : coreAxesOf(machine())) {
        const std::size_t number = coreOf(axis)->servo();
        if (number >= servo && axis->isControlled() && !axis->controls()->status().enabled) {
            enableAfterWarning(
                this, *axis, [axis] { return axis->isControlled(); },
                [this, number] { enableFrom(number + 1); });
            return;
        }
    }
}

void OverviewPage::disableAll() {
    for (const MachineAxis* axis : coreAxesOf(machine())) {
        if (axis->isControlled()) {
            runAndReport(*axis->device(), axis->controls()->disable());
        }
    }
}

}  // namespace servodesk::ui
