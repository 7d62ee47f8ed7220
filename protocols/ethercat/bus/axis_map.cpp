#include "protocols/ethercat/bus/axis_map.h"

#include <algorithm>
#include <cmath>

#include "protocols/base/text.h"
#include "protocols/ethercat/drives/tgz_drive.h"

namespace servodesk::ethercat {
namespace {

/// For a drive that does not say. Too few increments a turn make the guard's limits tighter, never wider.
constexpr std::uint32_t kCautiousResolutionBits = 12;

bool isTgzType(std::uint32_t type) {
    return type == kTgzType || type == kTgzCoeType || (type >= 91 && type <= 95);
}

std::uint32_t bitsBelow(double countsPerTurn) {
    return static_cast<std::uint32_t>(std::clamp(std::floor(std::log2(countsPerTurn)), 1.0, 31.0));
}

void numberInBusOrder(std::span<const SlavePlan> slaves, core::Settings& settings,
                      std::vector<std::string>& notes) {
    std::size_t number = 0;
    for (const SlavePlan& slave : slaves) {
        for (std::size_t axis = 0; axis < slave.axes.size(); ++axis, ++number) {
            if (number >= core::kServoCount) {
                notes.push_back(Text::tr("Axis %1 of %2 stays disabled: there are only %3 servos.")
                                    .arg(axis + 1, slave.title(), core::kServoCount));
                continue;
            }
            core::ServoSettings& servo = settings.servos[number];
            const bool isTgz = slave.role == SlaveRole::Tgz;
            servo.type = isTgz ? (servo.outputPdo ? kTgzCoeType : kTgzType) : kCia402Type;
            servo.busPosition = static_cast<std::uint32_t>(slave.found.position);
            servo.axis = static_cast<std::uint32_t>(axis + 1);
            if (!isTgz && servo.resolutionBits == core::ServoSettings{}.resolutionBits) {
                servo.resolutionBits = slave.axes[axis].countsPerTurn
                                           ? bitsBelow(*slave.axes[axis].countsPerTurn)
                                           : kCautiousResolutionBits;
            }
        }
    }
}

Result<SlavePlan*> driveOf(std::span<SlavePlan> slaves, const core::ServoSettings& servo) {
    if (servo.busPosition) {
        if (*servo.busPosition < slaves.size()) {
            return &slaves[*servo.busPosition];
        }
        return fail(Cause::Refused, Text::tr("The bus has no slave %1.").arg(*servo.busPosition));
    }
    const auto hasNode = [&servo](const SlavePlan& slave) {
        return !slave.axes.empty() && slave.found.alias == servo.node;
    };
    const auto count = std::ranges::count_if(slaves, hasNode);
    if (count == 1) {
        return &*std::ranges::find_if(slaves, hasNode);
    }
    return fail(
        Cause::Refused,
        count == 0
            ? Text::tr("No drive has the address %1, which is its Node.").arg(servo.node)
            : Text::tr("%1 drives have the address %2. Give each its own, or name one by Bus_Position.")
                  .arg(count, servo.node));
}

Result<> attach(SlavePlan& slave, std::size_t number, core::ServoSettings& servo) {
    const std::size_t axis = std::max(servo.axis, 1U) - 1;
    const bool isTgz = slave.role == SlaveRole::Tgz;
    if (axis >= slave.axes.size()) {
        return fail(Cause::Refused, Text::tr("There is no axis %1 on %2.").arg(axis + 1, slave.title()));
    }
    if (isTgz != isTgzType(servo.type)) {
        return fail(Cause::Refused, Text::tr("Type %1 does not suit %2, which needs %3.")
                                        .arg(servo.type, slave.title(), isTgz ? kTgzType : kCia402Type));
    }
    if (const std::optional<std::size_t> other = std::exchange(slave.axes[axis].servo, number)) {
        return fail(Cause::Refused,
                    Text::tr("Servo %1 is on the same axis of %2.").arg(*other, slave.title()));
    }
    servo.node = slave.found.alias;
    servo.busPosition = static_cast<std::uint32_t>(slave.found.position);
    if (isTgz) {
        const std::uint16_t pdo = tgzOutputPdoOf(servo);
        if (const std::uint16_t before = std::exchange(slave.tgzOutputPdo, pdo);
            before != 0 && before != pdo) {
            return fail(Cause::Refused,
                        Text::tr("Both axes of %1 need the same Type and PDO.").arg(slave.title()));
        }
    }
    return {};
}

/// More increments a turn than the drive has would widen the limits by as much.
void fitResolution(const SlavePlan& slave, std::size_t number, core::ServoSettings& servo,
                   std::vector<std::string>& notes) {
    const std::optional<double> counts = slave.axes[std::max(servo.axis, 1U) - 1].countsPerTurn;
    if (slave.role == SlaveRole::Tgz || counts == servo.incrementsPerTurn()) {
        return;
    }
    if (counts && servo.incrementsPerTurn() > *counts) {
        servo.resolutionBits = bitsBelow(*counts);
    }
    notes.push_back(
        (counts ? Text::tr("Servo %1: the drive counts %2 a turn.").arg(number, *counts)
                : Text::tr("Servo %1: the drive does not say how far it counts in a turn.").arg(number)) +
        " " +
        Text::tr("Its limits and units reckon with %1, which is a Resolution of %2.")
            .arg(servo.incrementsPerTurn(), servo.resolutionBits));
}

}  // namespace

std::uint16_t tgzOutputPdoOf(const core::ServoSettings& servo) {
    if (servo.type == kTgzCoeType) {
        return static_cast<std::uint16_t>(servo.outputPdo.value_or(tgz::kPositionOutputs));
    }
    return isTgzType(servo.type) ? tgz::kNativeOutputs : std::uint16_t{0};
}

bool hasMapping(const core::Settings& settings) {
    return std::ranges::any_of(settings.servos,
                               [](const core::ServoSettings& servo) { return servo.type != 0; });
}

Result<core::Settings> mapAxes(std::span<SlavePlan> slaves, core::Settings settings,
                               std::vector<std::string>& notes) {
    if (!hasMapping(settings)) {
        numberInBusOrder(slaves, settings, notes);
    }
    for (std::size_t number = 0; number < core::kServoCount; ++number) {
        core::ServoSettings& servo = settings.servos[number];
        if (servo.type == 0) {
            continue;
        }
        const Result<> attached = driveOf(slaves, servo).and_then([&](SlavePlan* slave) {
            return attach(*slave, number, servo).map([&] { fitResolution(*slave, number, servo, notes); });
        });
        if (!attached) {
            return fail(Cause::Refused, Text::tr("Servo %1: %2").arg(number, attached.error().message));
        }
    }
    std::size_t units = 0;
    for (SlavePlan& slave : slaves) {
        if (slave.role == SlaveRole::Tgz && slave.tgzOutputPdo == 0) {
            slave.tgzOutputPdo = tgz::kNativeOutputs;
        } else if (slave.role == SlaveRole::IoUnit && units < core::kDioCount) {
            slave.dioUnit = units++;
        } else if (slave.role == SlaveRole::IoUnit) {
            notes.push_back(Text::tr("The outputs of %1 stay off: there are only %2 DIO units.")
                                .arg(slave.title(), core::kDioCount));
        }
    }
    return settings;
}

}  // namespace servodesk::ethercat
