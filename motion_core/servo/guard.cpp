#include "motion_core/servo/guard.h"

#include <algorithm>
#include <limits>

namespace servodesk::core {

void applyLimits(GuardBlock& guard, const Limits& limits, double incrementsPerTurn, bool isReal) {
    constexpr double none = std::numeric_limits<double>::infinity();
    guard.travelMin = limits.travelMinRev.value_or(-none) * incrementsPerTurn;
    guard.travelMax = limits.travelMaxRev.value_or(none) * incrementsPerTurn;
    guard.speedLimit =
        limits.speedRpm.value_or(isReal ? Limits::kDefaultSpeedRpm : none) * incrementsPerTurn / 60;
    guard.accLimit = limits.accelerationRevS2.value_or(isReal ? Limits::kDefaultAccelerationRevS2 : none) *
                     incrementsPerTurn;
    guard.errorLimit = limits.followingErrorRev.value_or(none) * incrementsPerTurn;
    guard.stopRamp =
        limits.stopRampRevS2.value_or(limits.accelerationRevS2.value_or(Limits::kDefaultAccelerationRevS2)) *
        incrementsPerTurn;
}

Complaint Guard::check(const GuardBlock& limits, const Proposal& next) const {
    // A motion exactly at a limit must pass, so allow for the rounding of positions, which grows with them.
    const double slack = 1e-6 + 16 * std::numeric_limits<double>::epsilon() * std::abs(next.setPoint);
    const double speedSlack = slack / cycleS_ + 1e-9 * std::abs(next.speed);
    if (std::abs(next.speed) > limits.speedLimit + speedSlack) {
        return {.problem = Problem::SpeedLimit, .value = next.speed, .limit = limits.speedLimit};
    }
    if (const double change = next.speed - next.lastSpeed;
        std::abs(change) > limits.accLimit * cycleS_ + speedSlack) {
        return {.problem = Problem::AccelerationLimit, .value = change / cycleS_, .limit = limits.accLimit};
    }
    if (const double error = next.setPoint - next.position; std::abs(error) > limits.errorLimit + slack) {
        return {.problem = Problem::FollowingError, .value = error, .limit = limits.errorLimit};
    }
    // Outside the window, the way back in is free.
    const double direction = std::copysign(1.0, next.speed);
    const double end = next.speed > 0 ? limits.travelMax : limits.travelMin;
    const double distance = stoppingDistance(limits, std::max(0.0, std::abs(next.speed) - speedSlack));
    const double rest = next.setPoint - next.reference + direction * distance;
    if (std::abs(next.speed) > speedSlack && direction * (rest - end) > slack) {
        return {.problem = Problem::TravelLimit, .value = rest, .limit = end};
    }
    return {};
}

double Guard::slowed(const GuardBlock& limits, double speed) const {
    const double step = limits.stopRamp * cycleS_;
    return speed - std::clamp(speed, -step, step);
}

double Guard::stoppingDistance(const GuardBlock& limits, double speed) const {
    // The sum of the speeds that slowed() gives.
    const double step = limits.stopRamp * cycleS_;
    const double cycles = std::floor(speed / step);
    return cycles * (speed - step * (cycles + 1) / 2) * cycleS_;
}

}  // namespace servodesk::core
