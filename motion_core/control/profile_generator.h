#pragma once

namespace servodesk {

/// In any one unit of length, and seconds. The ramps are positive, and the speed is not negative.
struct ProfileLimits {
    double speed = 0;
    double acceleration = 0;  ///< away from standstill
    double deceleration = 0;  ///< towards standstill
};

/// Trapezoidal motion. It keeps no plan, so the goal and the limits may change at every step, and it is
/// solved in continuous time, so the path does not depend on the length of the steps.
class ProfileGenerator {
public:
    void reset(double position, double speed);

    /// Arrives exactly. If it cannot stop in time it overshoots and returns.
    void stepToPosition(double target, const ProfileLimits& limits, double stepS);
    /// `speed` is capped by the limit.
    void stepToSpeed(double speed, const ProfileLimits& limits, double stepS);

    double position() const { return position_; }
    double speed() const { return speed_; }
    bool restsAt(double target) const { return position_ == target && speed_ == 0; }

private:
    // Each phase uses up as much of `leftS` as it needs, and tells whether it came to its end.
    bool ramp(double speed, double rate, double& leftS);
    bool changeSpeed(double speed, const ProfileLimits& limits, double& leftS);
    bool runUpToBrakingPoint(double target, const ProfileLimits& limits, double& leftS);

    /// Signed like the speed.
    double brakingDistance(const ProfileLimits& limits) const;

    double position_ = 0;
    double speed_ = 0;
};

}  // namespace servodesk
