#include "app/tga/motion_plan.h"

#include <cmath>

#include "app/tga/sequences.h"
#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

constexpr double kLongestStepS = 3600;
constexpr int kMostSteps = 10000;

/// What a plan is made of, in turns and seconds.
struct Envelope {
    double topSpeedRpm = 0;
    double currentLimitA = 0;
    double accelerationRevS2 = 0;
    double decelerationRevS2 = 0;
    double ownDecelerationRevS2 = 0;
    double positionInc = 0;
};

tl::unexpected<Error> invalid(const std::string& message) {
    return fail(Cause::Invalid, message);
}

std::string figure(double value) {
    return formatRounded(value, std::abs(value) < 10 ? 2 : 1);
}

Result<Envelope> envelopeOf(const Device& device, const Motion& motion) {
    const auto topSpeed = ownNumber(device, "max_speed");
    const auto currentLimit = ownNumber(device, "current_limit");
    const auto acceleration = ownNumber(device, "acceleration");
    const auto deceleration = ownNumber(device, "deceleration");
    const auto position = ownNumber(device, "actual_position");
    if (!topSpeed || !currentLimit || !acceleration || !deceleration || !position) {
        return fail(Cause::Refused, Text::tr("The drive's limits have not been read yet."));
    }
    if (*deceleration <= 0 || motion.rampRevS2.value_or(*acceleration) <= 0) {
        return invalid(Text::tr("The acceleration and the deceleration must be above zero."));
    }
    return Envelope{*topSpeed,
                    *currentLimit,
                    motion.rampRevS2.value_or(*acceleration),
                    motion.rampRevS2.value_or(*deceleration),
                    *deceleration,
                    *position};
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

Result<> checkCommon(const Device& device, const Motion& motion) {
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
    return motion.rampRevS2 ? device.dictionary().find("acceleration")->check(*motion.rampRevS2) : Result<>();
}

Result<MotionPlan> planJog(const Motion& motion, const Envelope& envelope) {
    return checkSpeed(motion.value, envelope).map([&] {
        const double speedRevS = std::abs(motion.value) / 60;
        const double brakingTurns = speedRevS * speedRevS / (2 * envelope.decelerationRevS2);
        return MotionPlan{
            Text::tr("Moves at %1 rpm while held, and stops within %2 rev of a release or a link loss.")
                .arg(std::abs(motion.value), figure(brakingTurns + 2 * kLongestRoundTripS * speedRevS))};
    });
}

Result<MotionPlan> planSpeed(const Motion& motion, const Envelope& envelope) {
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
                           .arg(figure(neededTurns), motion.travelLimitTurns));
    }
    plan.durationS =
        motion.steps * (motion.durationS + std::max(motion.durationS, peakRevS / envelope.decelerationRevS2));
    plan.summary =
        Text::tr("%1 rpm for %2 s: about %3 rev from the start, %4 s in all.")
            .arg(motion.value, motion.durationS, figure(runTurns + brakingTurns(envelope.decelerationRevS2)),
                 figure(*plan.durationS));
    return plan;
}

Result<MotionPlan> planTorque(const Motion& motion, const Envelope& envelope) {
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

Result<MotionPlan> planMove(const Device& device, const Motion& motion, const Envelope& envelope) {
    const bool isAbsolute = motion.kind == Motion::Kind::Absolute;
    const double distanceInc = isAbsolute ? motion.value - envelope.positionInc : motion.value;
    constexpr double longestDistanceInc = 1 << 30;
    if (!isAbsolute && std::abs(distanceInc) > longestDistanceInc) {
        return invalid(Text::tr("A distance is limited to %1 inc either way.").arg(longestDistanceInc));
    }
    const Parameter& target = *device.dictionary().find("desired_position");
    const Result<> allowed = checkSpeed(motion.speedRpm, envelope)
                                 .and_then([&] { return target.check(motion.value); })
                                 .and_then([&] { return target.check(envelope.positionInc + distanceInc); });
    if (!allowed) {
        return fail(allowed.error());
    }
    const double turns = distanceInc / kIncrementsPerTurn;
    const double timeS =
        moveTimeS(turns, motion.speedRpm / 60, envelope.accelerationRevS2, envelope.decelerationRevS2);
    MotionPlan plan{.durationS = motion.steps * (timeS + motion.durationS)};
    plan.summary = Text::tr("Moves %1 rev at up to %2 rpm, %3 s in all.")
                       .arg(figure(turns), motion.speedRpm, figure(*plan.durationS));
    return plan;
}

}  // namespace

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

Result<MotionPlan> planMotion(const Device& device, const Motion& motion) {
    const Result<Envelope> envelope =
        checkCommon(device, motion).and_then([&] { return envelopeOf(device, motion); });
    if (!envelope) {
        return fail(envelope.error());
    }
    Result<MotionPlan> plan;
    switch (motion.kind) {
        case Motion::Kind::Jog: plan = planJog(motion, *envelope); break;
        case Motion::Kind::Speed: plan = planSpeed(motion, *envelope); break;
        case Motion::Kind::Torque: plan = planTorque(motion, *envelope); break;
        default: plan = planMove(device, motion, *envelope);
    }
    if (!plan) {
        return plan;
    }
    if (motion.steps > 1 && plan->durationS) {
        plan->summary += " " + Text::tr("%1 steps, every second one back.").arg(motion.steps);
    }
    const Parameter& ramp = *device.dictionary().find("acceleration");
    for (const double rateRevS2 : {envelope->accelerationRevS2, envelope->decelerationRevS2}) {
        if (std::string caution = ramp.cautionFor(rateRevS2); !caution.empty()) {
            plan->warnings.push_back(std::move(caution));
            break;
        }
    }
    return plan;
}

}  // namespace servodesk::tga
