#include "app/axes/motion_plan.h"

#include <cmath>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr double kLongestStepS = 3600;
constexpr int kMostSteps = 10000;

tl::unexpected<Error> invalid(const std::string& message) {
    return fail(Cause::Invalid, message);
}

}  // namespace

std::string formatFigure(double value) {
    return formatRounded(value, std::abs(value) < 10 ? 2 : 1);
}

double moveTimeS(double turns, double speedRevS, double accelerationRevS2, double decelerationRevS2) {
    // Both ramps together take v·k seconds and cover v²·k/2 turns.
    const double k = 1 / accelerationRevS2 + 1 / decelerationRevS2;
    const double peakRevS = std::min(speedRevS, std::sqrt(2 * std::abs(turns) / k));
    return peakRevS == 0 ? 0 : std::abs(turns) / peakRevS + peakRevS * k / 2;
}

std::optional<double> ownNumber(const Device& device, const std::string& name) {
    const std::map<std::string, Value> displaced = device.displacedSettings();
    if (const auto own = displaced.find(name); own != displaced.end()) {
        return toNumber(own->second);
    }
    const Reading reading = device.reading(name);
    return reading.quality == Quality::Unknown ? std::nullopt : toNumber(reading.value);
}

Result<> checkMotion(const Motion& motion) {
    if (!std::isfinite(motion.value) || !(motion.speedRpm > 0) || !(motion.travelLimitTurns > 0) ||
        !std::isfinite(motion.travelLimitTurns)) {
        return invalid(Text::tr("The size must be a number, and the speed and the travel limit above zero."));
    }
    if (!(motion.durationS >= 0 && motion.durationS <= kLongestStepS)) {
        return invalid(Text::tr("The duration must be from 0 to %1 s.").arg(kLongestStepS));
    }
    if (motion.steps < 1 || motion.steps > kMostSteps) {
        return invalid(Text::tr("The number of steps must be from 1 to %1.").arg(kMostSteps));
    }
    return {};
}

Result<> checkSpeed(double rpm, const Envelope& envelope) {
    if (!(std::abs(rpm) >= 0.01)) {
        return invalid(Text::tr("The speed must be at least 0.01 rpm."));
    }
    if (std::abs(rpm) > envelope.topSpeedRpm) {
        return invalid(Text::tr("%1 rpm is above the drive's maximal speed of %2 rpm.")
                           .arg(std::abs(rpm), envelope.topSpeedRpm));
    }
    return {};
}

Result<MotionPlan> planSpeedSteps(const Motion& motion, const Envelope& envelope) {
    if (const Result<> allowed = checkSpeed(motion.value, envelope); !allowed) {
        return fail(allowed.error());
    }
    MotionPlan plan{.needsConfirmation = true};
    if (motion.durationS == 0) {
        plan.summary = Text::tr("Runs at %1 rpm until it is ended, for at most %2 rev.")
                           .arg(motion.value, motion.travelLimitTurns);
        return plan;
    }
    const double peakRevS =
        std::min(std::abs(motion.value) / 60, envelope.accelerationRevS2 * motion.durationS);
    const double runTurns =
        peakRevS * motion.durationS - peakRevS * peakRevS / (2 * envelope.accelerationRevS2);
    const auto brakingTurns = [peakRevS](double rateRevS2) { return peakRevS * peakRevS / (2 * rateRevS2); };
    const double neededTurns =
        runTurns + brakingTurns(std::min(envelope.decelerationRevS2, envelope.ownDecelerationRevS2));
    if (neededTurns > motion.travelLimitTurns) {
        return invalid(Text::tr("The step needs %1 rev with its braking, more than the travel limit of %2.")
                           .arg(formatFigure(neededTurns), motion.travelLimitTurns));
    }
    plan.durationS =
        motion.steps * (motion.durationS + std::max(motion.durationS, peakRevS / envelope.decelerationRevS2));
    plan.summary = Text::tr("%1 rpm for %2 s: about %3 rev from the start, %4 s in all.")
                       .arg(motion.value, motion.durationS,
                            formatFigure(runTurns + brakingTurns(envelope.decelerationRevS2)),
                            formatFigure(*plan.durationS));
    return plan;
}

Result<MotionPlan> planTorqueSteps(const Motion& motion, const Envelope& envelope) {
    if (motion.value == 0 || std::abs(motion.value) > envelope.currentLimitA) {
        return invalid(Text::tr("The current must be above zero and within the drive's limit of %1 A.")
                           .arg(envelope.currentLimitA));
    }
    if (const Result<> allowed = checkSpeed(motion.speedRpm, envelope); !allowed) {
        return fail(allowed.error());
    }
    MotionPlan plan{.needsConfirmation = true};
    plan.warnings.push_back(
        Text::tr("In torque mode the limit switches have no effect, and a hanging load can fall."));
    if (motion.durationS == 0) {
        plan.summary = Text::tr("%1 A while held, cut short at %2 rpm or %3 rev.")
                           .arg(motion.value, motion.speedRpm, motion.travelLimitTurns);
        return plan;
    }
    plan.durationS = motion.steps * 2 * motion.durationS;
    plan.summary = Text::tr("%1 A for %2 s, cut short at %3 rpm or %4 rev.")
                       .arg(motion.value, motion.durationS, motion.speedRpm, motion.travelLimitTurns);
    return plan;
}

MotionPlan planMoves(const Motion& motion, double turns, const Envelope& envelope) {
    const double timeS =
        moveTimeS(turns, motion.speedRpm / 60, envelope.accelerationRevS2, envelope.decelerationRevS2);
    MotionPlan plan{.durationS = motion.steps * (timeS + motion.durationS)};
    plan.summary = Text::tr("Moves %1 rev at up to %2 rpm, %3 s in all.")
                       .arg(formatFigure(turns), motion.speedRpm, formatFigure(*plan.durationS));
    return plan;
}

void noteSteps(MotionPlan& plan, const Motion& motion) {
    if (motion.steps > 1 && plan.durationS) {
        plan.summary += " " + Text::tr("%1 steps, every second one back.").arg(motion.steps);
    }
}

}  // namespace servodesk
