#pragma once

#include <algorithm>
#include <cmath>

/// What stands in for a machine. Positions are in counts.
namespace servodesk::camming {

/// A master that ramps to the speed that it is given.
struct SimulatedMaster {
    /// A `ramp` of 0 is a step.
    void step(double wantedSpeed, double ramp, double cycleS) {
        const double change = wantedSpeed - speed;
        const bool arrives = ramp == 0 || std::abs(change) <= ramp * cycleS;
        const double next = arrives ? wantedSpeed : speed + std::copysign(ramp * cycleS, change);
        position += (ramp == 0 ? next : (speed + next) / 2) * cycleS;
        speed = next;
    }

    double position = 0;
    double speed = 0;
};

/// A drive in speed mode, whose speed follows its voltage with a first-order lag.
class AnalogueAxis {
public:
    void setLag(double lagS, double cycleS) {
        lagS_ = lagS;
        approach_ = lagS > 0 ? -std::expm1(-cycleS / lagS) : 1;
    }

    /// Exact for a voltage that is held over the cycle.
    void step(double wantedSpeed, double cycleS) {
        // Or the speed would fade through the denormal numbers, which are slow.
        constexpr double kSettled = 1e-9;
        const double change = (wantedSpeed - speed_) * approach_;
        position_ += wantedSpeed * cycleS - change * lagS_;
        speed_ = std::abs(change) < kSettled ? wantedSpeed : speed_ + change;
    }

    double position() const { return position_; }
    double encoder() const { return std::nearbyint(position_); }

private:
    double lagS_ = 0;
    double approach_ = 1;
    double position_ = 0;
    double speed_ = 0;
};

}  // namespace servodesk::camming
