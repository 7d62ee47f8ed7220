#pragma once

#include "motion_core/generators/profile.h"
#include "motion_core/memory/incident.h"
#include "motion_core/memory/servo_block.h"

namespace servodesk::core {

/// TG Motion's profile generator: a Profile behind the Pg registers.
class Pg {
public:
    /// Pg.Mode shows `brakingCode` during the last ramp of a move.
    Pg(double cycleS, std::uint32_t brakingCode) : profile_(cycleS), brakingCode_(brakingCode) {}

    bool isMoving() const { return profile_.isMoving(); }
    /// It is moving, or the registers tell it to.
    bool isWanted(const PgRegisters& pg) const { return isMoving() || pg.mode != 0 || pg.speed != 0; }

    /// One cycle. A bad register gives a complaint, once, and the motion ends as by abandon().
    Complaint step(PgRegisters& pg) {
        Complaint complaint;
        if (isChanged(pg)) [[unlikely]] {
            complaint = followRegisters(pg);
        }
        if (isMoving()) {
            advance(pg);
        }
        return complaint;
    }

    /// The next step plans anew, even if Mode and Speed are as they were.
    void restart() { mustPlan_ = true; }
    /// Goes on from another generator's position and speed, with whatever the registers then ask for.
    void takeOver(PgRegisters& pg, double position, double speed);
    /// Changes APos without motion. A move under way ends where it would have.
    void rebase(PgRegisters& pg, double position);

    /// Ramps to rest with Dec, which the caller has checked, like Type.
    void brake(PgRegisters& pg);
    /// Ramps to rest on the last good ramp.
    void abandon(PgRegisters& pg);
    /// Stands still at once, for an axis that no longer follows it.
    void cancel(PgRegisters& pg);

    static Complaint checkShape(const PgRegisters& pg);

private:
    bool isChanged(const PgRegisters& pg) const {
        return mustPlan_ || pg.mode != shownMode_ || pg.aPos != profile_.position() ||
               (shownMode_ == PgRegisters::SpeedControl &&
                (pg.speed != wantedSpeed_ ||
                 (followsAcc_ && (pg.acc != ramps_.up.rate || pg.type != type_))));
    }
    Complaint followRegisters(PgRegisters& pg);
    Complaint plan(PgRegisters& pg);
    Complaint planMove(PgRegisters& pg);
    Complaint planSpeed(PgRegisters& pg);
    void latchRamps(const PgRegisters& pg, double upRate, double downRate);
    void advance(PgRegisters& pg);
    void arrive(PgRegisters& pg);

    bool mustPlan_ = false;
    bool followsAcc_ = false;  ///< it runs at Speed, so Acc and Type act at once
    std::uint32_t shownMode_ = PgRegisters::SpeedControl;
    double wantedSpeed_ = 0;
    Profile profile_;
    std::uint32_t brakingCode_;
    std::uint32_t type_ = 0;
    Ramps ramps_;
    double target_ = 0;
    double topSpeed_ = 0;
};

}  // namespace servodesk::core
