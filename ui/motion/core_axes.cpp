#include "ui/motion/core_axes.h"

#include <algorithm>

#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

motion::CoreAxis* coreOf(const MachineAxis* axis) {
    return axis != nullptr && axis->device() != nullptr ? motion::CoreAxis::of(axis->device()) : nullptr;
}

Machine::Axes coreAxesOf(const Machine& machine) {
    Machine::Axes axes = machine.axes();
    std::erase_if(axes, [](const MachineAxis* axis) { return coreOf(axis) == nullptr; });
    std::ranges::sort(axes, {}, [](const MachineAxis* axis) { return coreOf(axis)->servo(); });
    return axes;
}

Machine::Axes coreAxesOffBus(const Machine& machine, const std::string& bus) {
    Machine::Axes axes = coreAxesOf(machine);
    std::erase_if(axes, [&bus](const MachineAxis* axis) { return coreOf(axis)->busName() == bus; });
    return axes;
}

QString namesOf(const Machine::Axes& axes) {
    std::vector<std::string> names;
    std::ranges::transform(axes, std::back_inserter(names), &MachineAxis::name);
    constexpr std::size_t kListed = 5;
    if (names.size() > kListed + 1) {
        names.resize(kListed);
        names.push_back(Text::tr("%1 more").arg(axes.size() - kListed));
    }
    return qt(join(names, ", "));
}

MachineAxis* axisOfServo(const Machine& machine, std::size_t servo) {
    for (MachineAxis* axis : machine.axes()) {
        if (const motion::CoreAxis* core = coreOf(axis); core != nullptr && core->servo() == servo) {
            return axis;
        }
    }
    return nullptr;
}

QString nameOfServo(const Machine& machine, std::size_t servo) {
    const MachineAxis* axis = axisOfServo(machine, servo);
    return qt(axis != nullptr ? axis->name() : Text::tr("Servo %1").arg(servo));
}

std::optional<std::size_t> firstFreeServo(const Machine& machine) {
    core::ServoMask taken = 0;
    for (const MachineAxis* axis : coreAxesOf(machine)) {
        taken |= core::maskOf(coreOf(axis)->servo());
    }
    const auto first = static_cast<std::size_t>(std::countr_one(taken));
    return first < core::kServoCount ? std::optional(first) : std::nullopt;
}

void announceFailure(const Machine& machine, core::ServoMask servos, const std::string& message) {
    const MachineAxis* axis = axisOfServo(machine, static_cast<std::size_t>(std::countr_zero(servos)));
    if (axis != nullptr && !axis->controls()->status().stopLatched) {
        axis->device()->notice.notify(Severity::Error, message);
    }
}

Result<> openServos(Machine& machine, core::ServoMask servos, const std::string& bus) {
    Result<> opened;
    machine.changeAsOne([&] {
        core::forEachServo(servos, [&](std::size_t servo) {
            if (opened && axisOfServo(machine, servo) == nullptr) {
                opened = machine.connect(motion::CoreAxis::addressOf(servo, bus));
            }
        });
        if (MachineAxis* lowest = axisOfServo(machine, static_cast<std::size_t>(std::countr_zero(servos)))) {
            machine.setCurrent(lowest);
        }
    });
    return opened;
}

}  // namespace servodesk::ui
