#include "app/ethercat/servo_mapping.h"

#include <algorithm>

#include "app/motion/tgm_ini.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/drives/tgz_drive.h"

namespace servodesk {
namespace {

core::Settings unmappedSettings(const std::string& iniText) {
    core::Settings settings = motion::checkTgmIni(iniText).settings;
    for (core::ServoSettings& servo : settings.servos) {
        if (servo.type != 0) {
            servo = {.limits = servo.limits};
        }
    }
    return settings;
}

std::uint32_t typeToWrite(const MappedAxis& axis) {
    if (axis.tgzOutputPdo != 0 && axis.tgzOutputPdo != ethercat::tgz::kNativeOutputs) {
        return ethercat::kTgzCoeType;
    }
    // A controller's own code for its model is kept.
    return axis.tgzOutputPdo != 0 && axis.type == ethercat::kTgzCoeType ? ethercat::kTgzType : axis.type;
}

core::ServoSettings servoSettingsOf(const MappedAxis& axis, const core::Limits& limits) {
    core::ServoSettings servo{.type = typeToWrite(axis),
                              .node = axis.node.value_or(0),
                              .axis = static_cast<std::uint32_t>(axis.axis + 1),
                              .resolutionBits = axis.resolutionBits,
                              .feedbackType = axis.feedbackType,
                              .limits = limits};
    if (!axis.node) {
        servo.busPosition = static_cast<std::uint32_t>(axis.position);
    }
    if (servo.type == ethercat::kTgzCoeType && axis.tgzOutputPdo != ethercat::tgz::kPositionOutputs) {
        servo.outputPdo = axis.tgzOutputPdo;
    }
    return servo;
}

}  // namespace

std::vector<MappedAxis> mappingOf(std::span<const ethercat::SlavePlan> plans,
                                  const core::Settings& settings) {
    std::vector<MappedAxis> axes;
    for (const ethercat::SlavePlan& plan : plans) {
        const std::uint16_t alias = plan.found.alias;
        const auto hasAlias = [alias](const ethercat::SlavePlan& other) {
            return other.found.alias == alias;
        };
        const bool isTgz = plan.role == ethercat::SlaveRole::Tgz;
        for (std::size_t number = 0; number < plan.axes.size(); ++number) {
            MappedAxis axis{.position = plan.found.position,
                            .axis = number,
                            .servo = plan.axes[number].servo,
                            .type = isTgz ? ethercat::kTgzType : ethercat::kCia402Type,
                            .tgzOutputPdo = plan.tgzOutputPdo,
                            .resolutionBits = isTgz ? core::ServoSettings{}.resolutionBits : 0};
            if (alias != 0 && std::ranges::count_if(plans, hasAlias) == 1) {
                axis.node = alias;
            }
            if (axis.servo) {
                const core::ServoSettings& servo = settings.servos.at(*axis.servo);
                axis.type = servo.type;
                axis.resolutionBits = servo.resolutionBits;
                axis.feedbackType = servo.feedbackType;
            }
            axes.push_back(axis);
        }
    }
    return axes;
}

Result<std::string> withMapping(const std::string& iniText, std::span<const MappedAxis> axes) {
    core::Settings settings = unmappedSettings(iniText);
    for (const MappedAxis& axis : axes) {
        if (!axis.servo) {
            continue;
        }
        core::ServoSettings& servo = settings.servos.at(*axis.servo);
        if (servo.type != 0) {
            return fail(Cause::Invalid, Text::tr("Servo %1 is given to two axes.").arg(*axis.servo));
        }
        if (axis.resolutionBits == 0) {
            return fail(Cause::Invalid, Text::tr("Choose the resolution of servo %1.").arg(*axis.servo));
        }
        servo = servoSettingsOf(axis, servo.limits);
    }
    // The text would then mean the opposite: every axis, in bus order.
    if (!hasMapping(settings)) {
        return fail(Cause::Invalid, Text::tr("Give at least one axis a servo."));
    }
    std::string text = motion::withSettings(iniText, settings);
    return motion::parseTgmIni(text, "TGM.INI").map([&text](const core::Settings&) { return text; });
}

std::string withoutMapping(const std::string& iniText) {
    return motion::withSettings(iniText, unmappedSettings(iniText));
}

}  // namespace servodesk
