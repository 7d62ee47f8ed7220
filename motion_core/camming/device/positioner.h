#pragma once

#include "motion_core/generators/profile.h"

namespace servodesk::camming {

/// The slave's motion outside a cam, in counts and seconds.
class Positioner {
public:
    struct Rates {
        double acceleration = 1;
        double deceleration = 1;
        bool isCycloidal = false;
        bool keepsTimes = false;    ///< in a short move, and not the gradients
        bool finishesRamp = false;  ///< of acceleration, before it stops
    };

    /// Drops any motion.
    void place(double position, double speed, double sampleS);

    /// From rest.
    void moveTo(double target, double speed, const Rates& rates);
    /// Whether the move under way could still end on its target.
    bool canReach(const Rates& rates) const;
    /// Goes on to the same target.
    void replan(double speed, const Rates& rates);
    /// Gives a jog another end. If it could not stop there, it stops as soon as it can and does not come
    /// back.
    void moveLimit(double limit, int direction, const Rates& rates);
    /// The axis is declared to be at `position`. A move keeps its target.
    void shiftTo(double position, const Rates& rates);
    void runAt(double speed, const Rates& rates);
    void stop(const Rates& rates);
    /// Only while it is moving.
    void step(const Rates& rates);

    double position() const { return profile_.position(); }
    double speed() const { return profile_.speed(); }
    bool isMoving() const { return profile_.isMoving(); }
    bool isAccelerating() const { return isMoving() && gain_ > 0; }
    bool isDecelerating() const { return isMoving() && gain_ < 0; }
    /// It is on its way to a target, and has not been stopped.
    bool hasTarget() const { return isMoving() && hasTarget_; }
    bool takesNewSpeed() const { return hasTarget() && !profile_.isOnLastPiece(); }

private:
    core::Profile profile_{1};
    double target_ = 0;
    double topSpeed_ = 0;
    double gain_ = 0;  ///< of the speed's magnitude, in the last sample
    bool hasTarget_ = false;
    bool stopsAfterRamp_ = false;
};

}  // namespace servodesk::camming
