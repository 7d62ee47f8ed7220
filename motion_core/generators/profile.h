#pragma once

#include <array>
#include <cstddef>

#include "motion_core/generators/ramp_shape.h"

namespace servodesk::core {

/// A shape at a mean rate in inc/s², so that a change of speed lasts |change| / rate whatever the shape.
struct Ramp {
    RampShape shape;
    double rate = 1;

    bool operator==(const Ramp&) const = default;
};

struct Ramps {
    Ramp up;    ///< away from standstill
    Ramp down;  ///< towards it
};

/// A motion as a few closed-form pieces. Each cycle evaluates one, so no error adds up. A new plan starts
/// from the present position and speed.
class Profile {
public:
    explicit Profile(double cycleS) : cycleS_(cycleS) {}

    double position() const { return position_; }
    double speed() const { return speed_; }
    bool isMoving() const { return current_ < count_; }
    bool isOnLastPiece() const { return current_ + 1 == count_; }
    /// Until the plan ends.
    double remainingS() const;

    /// Drops the plan. Unless `speed` is zero, plan anew before the next step.
    void place(double position, double speed);
    /// Moves the whole plan, so that it is now at `position`. Returns where it then ends.
    double shiftTo(double position);

    /// Ends at rest exactly on `target`. If it cannot stop in time within the shape's peak, it comes back.
    void moveTo(double target, double topSpeed, const Ramps& ramps);
    void runAt(double speed, const Ramps& ramps);
    /// Like runAt(0), but a braking under way goes on if it ends sooner.
    void stop(const Ramps& ramps);

    /// Only while it is moving.
    void step();

private:
    struct Piece {
        double durationS = 0;
        double startPosition = 0;
        double startSpeed = 0;
        double change = 0;  ///< of the speed
        Ramp ramp;
    };

    void beginPlan();
    void addRamp(double toSpeed, const Ramp& ramp);
    void addCruise(double durationS);
    void addApproach(double distance, double topSpeed, const Ramps& ramps);
    void enterFirstPieceAt(double phase);
    double elapsedS() const { return enteredS_ + cycles_ * cycleS_; }

    double cycleS_;
    double position_ = 0;
    double speed_ = 0;
    /// The time in the current piece is counted in whole cycles from where it was entered.
    double enteredS_ = 0;
    double cycles_ = 0;
    std::size_t current_ = 0;
    std::size_t count_ = 0;
    /// Where the pieces planned so far end.
    double endPosition_ = 0;
    double endSpeed_ = 0;
    std::array<Piece, 4> pieces_;
};

}  // namespace servodesk::core
