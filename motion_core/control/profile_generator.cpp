#include "motion_core/control/profile_generator.h"

#include <algorithm>
#include <cmath>

namespace servodesk {

void ProfileGenerator::reset(double position, double speed) {
    position_ = position;
    speed_ = speed;
}

void ProfileGenerator::stepToPosition(double target, const ProfileLimits& limits, double stepS) {
    double leftS = stepS;
    const double spare = target - position_ - brakingDistance(limits);
    const double roundingError = 1e-14 * (std::abs(target) + std::abs(position_));
    if (std::abs(spare) > roundingError) {
        const bool mustTurn = spare * speed_ < 0;
        if (mustTurn && !ramp(0, limits.deceleration, leftS)) {
            return;
        }
        if (!runUpToBrakingPoint(target, limits, leftS)) {
            return;
        }
    }
    ramp(0, limits.deceleration, leftS);
    // Counted back from the target, so that rounding errors cannot add up.
    position_ = target - brakingDistance(limits);
}

void ProfileGenerator::stepToSpeed(double speed, const ProfileLimits& limits, double stepS) {
    double leftS = stepS;
    if (changeSpeed(std::clamp(speed, -limits.speed, limits.speed), limits, leftS)) {
        position_ += speed_ * leftS;
    }
}

bool ProfileGenerator::ramp(double speed, double rate, double& leftS) {
    const double neededS = std::abs(speed - speed_) / rate;
    const bool ends = neededS <= leftS;
    const double usedS = ends ? neededS : leftS;
    const double reached = ends ? speed : speed_ + std::copysign(rate * usedS, speed - speed_);
    position_ += (speed_ + reached) / 2 * usedS;
    speed_ = reached;
    leftS -= usedS;
    return ends;
}

bool ProfileGenerator::changeSpeed(double speed, const ProfileLimits& limits, double& leftS) {
    if (speed * speed_ < 0 && !ramp(0, limits.deceleration, leftS)) {
        return false;
    }
    return ramp(speed, std::abs(speed) > std::abs(speed_) ? limits.acceleration : limits.deceleration, leftS);
}

bool ProfileGenerator::runUpToBrakingPoint(double target, const ProfileLimits& limits, double& leftS) {
    const double distance = target - position_;
    const double up = limits.acceleration;
    const double down = limits.deceleration;
    const double peak = std::sqrt((2 * up * std::abs(distance) + speed_ * speed_) * down / (up + down));
    if (!changeSpeed(std::copysign(std::min(peak, limits.speed), distance), limits, leftS) || speed_ == 0) {
        return false;
    }
    const double cruiseS = std::max(0.0, (target - position_ - brakingDistance(limits)) / speed_);
    const double usedS = std::min(cruiseS, leftS);
    position_ += speed_ * usedS;
    leftS -= usedS;
    return usedS == cruiseS;
}

double ProfileGenerator::brakingDistance(const ProfileLimits& limits) const {
    return speed_ * std::abs(speed_) / (2 * limits.deceleration);
}

}  // namespace servodesk
