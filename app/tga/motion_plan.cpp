#include "app/tga/motion_plan.h"

#include <cmath>

#include "app/tga/sequences.h"
#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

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
        return fail(Cause::Invalid, Text::tr("The acceleration and the deceleration must be above zero."));
    }
    return Envelope{*topSpeed,
                    *currentLimit,
                    motion.rampRevS2.value_or(*acceleration),
                    motion.rampRevS2.value_or(*deceleration),
                    *deceleration,
                    *position};
}

Result<MotionPlan> planJog(const Motion& motion, const Envelope& envelope) {
    return checkSpeed(motion.value, envelope).map([&] {
        const double speedRevS = std::abs(motion.value) / 60;
        const double brakingTurns = speedRevS * speedRevS / (2 * envelope.decelerationRevS2);
        return MotionPlan{
            Text::tr("Moves at %1 rpm while held, and stops within %2 rev of a release or a link loss.")
                .arg(std::abs(motion.value),
                     formatFigure(brakingTurns + 2 * kLongestRoundTripS * speedRevS))};
    });
}

Result<MotionPlan> planMove(const Device& device, const Motion& motion, const Envelope& envelope) {
    const bool isAbsolute = motion.kind == Motion::Kind::Absolute;
    const double distanceInc = isAbsolute ? motion.value - envelope.positionInc : motion.value;
    constexpr double longestDistanceInc = 1 << 30;
    if (!isAbsolute && std::abs(distanceInc) > longestDistanceInc) {
        return fail(Cause::Invalid,
                    Text::tr("A distance is limited to %1 inc either way.").arg(longestDistanceInc));
    }
    const Parameter& target = *device.dictionary().find("desired_position");
    const Result<> allowed = checkSpeed(motion.speedRpm, envelope)
                                 .and_then([&] { return target.check(motion.value); })
                                 .and_then([&] { return target.check(envelope.positionInc + distanceInc); });
    if (!allowed) {
        return fail(allowed.error());
    }
    return planMoves(motion, distanceInc / kIncrementsPerTurn, envelope);
}

}  // namespace

Result<MotionPlan> planMotion(const Device& device, const Motion& motion) {
    const Result<Envelope> envelope =
        checkMotion(motion)
            .and_then([&] {
                return motion.rampRevS2 ? device.dictionary().find("acceleration")->check(*motion.rampRevS2)
                                        : Result<>();
            })
            .and_then([&] { return envelopeOf(device, motion); });
    if (!envelope) {
        return fail(envelope.error());
    }
    Result<MotionPlan> plan;
    switch (motion.kind) {
        case Motion::Kind::Jog: plan = planJog(motion, *envelope); break;
        case Motion::Kind::Speed: plan = planSpeedSteps(motion, *envelope); break;
        case Motion::Kind::Torque: plan = planTorqueSteps(motion, *envelope); break;
        default: plan = planMove(device, motion, *envelope);
    }
    if (!plan) {
        return plan;
    }
    noteSteps(*plan, motion);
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
