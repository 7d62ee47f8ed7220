#include "motion_core/camming/device/positioner.h"

#include <cmath>

namespace servodesk::camming {
namespace {

/// PG's ramp with a sine-squared acceleration is the cycloid.
constexpr std::uint32_t kCycloidType = 5;

core::Ramps rampsOf(const Positioner::Rates& rates, double share = 1) {
    const core::RampShape shape =
        rates.isCycloidal ? core::RampShape(kCycloidType, 0, false) : core::RampShape();
    return {{shape, rates.acceleration * share}, {shape, rates.deceleration * share}};
}

}  // namespace

void Positioner::place(double position, double speed, double sampleS) {
    *this = {};
    profile_ = core::Profile(sampleS);
    profile_.place(position, speed);
}

void Positioner::moveTo(double target, double speed, const Rates& rates) {
    target_ = target;
    topSpeed_ = speed;
    hasTarget_ = true;
    const double rampsDistance = speed * speed * (1 / rates.acceleration + 1 / rates.deceleration) / 2;
    const double distance = std::abs(target - position());
    // With the ramps' times kept, speed and gradients shrink alike.
    const double share = rates.isCycloidal && rates.keepsTimes && distance > 0 && distance < rampsDistance
                             ? distance / rampsDistance
                             : 1;
    profile_.moveTo(target, speed * share, rampsOf(rates, share));
}

bool Positioner::canReach(const Rates& rates) const {
    return speed() * speed() / (2 * rates.deceleration) <= std::abs(target_ - position());
}

void Positioner::replan(double speed, const Rates& rates) {
    topSpeed_ = speed;
    profile_.moveTo(target_, speed, rampsOf(rates));
}

void Positioner::moveLimit(double limit, int direction, const Rates& rates) {
    target_ = limit;
    if ((limit - position()) * direction > 0 && canReach(rates)) {
        replan(topSpeed_, rates);
    } else {
        runAt(0, rates);
    }
}

void Positioner::shiftTo(double position, const Rates& rates) {
    const bool hadTarget = hasTarget();
    profile_.shiftTo(position);
    if (hadTarget) {
        replan(topSpeed_, rates);
    }
}

void Positioner::runAt(double speed, const Rates& rates) {
    hasTarget_ = stopsAfterRamp_ = false;
    profile_.runAt(speed, rampsOf(rates));
}

void Positioner::stop(const Rates& rates) {
    hasTarget_ = false;
    stopsAfterRamp_ = rates.isCycloidal && rates.finishesRamp && isAccelerating();
    if (!stopsAfterRamp_) {
        profile_.stop(rampsOf(rates));
    }
}

void Positioner::step(const Rates& rates) {
    const double before = std::abs(speed());
    profile_.step();
    gain_ = std::abs(speed()) - before;
    if (stopsAfterRamp_ && !isAccelerating()) {
        stop(rates);
    }
}

}  // namespace servodesk::camming
