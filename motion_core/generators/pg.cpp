#include "motion_core/generators/pg.h"

#include <utility>

namespace servodesk::core {

Complaint Pg::checkShape(const PgRegisters& pg) {
    if (pg.type > RampShape::kLastType) {
        return {Problem::UnknownCode, offsetof(ServoBlock, pg.type), static_cast<double>(pg.type)};
    }
    if (pg.type == RampShape::kJerkLimitedType && pg.jerkLimitation > 100) {
        return {Problem::UnknownCode, offsetof(ServoBlock, pg.jerkLimitation),
                static_cast<double>(pg.jerkLimitation)};
    }
    return {};
}

Complaint Pg::followRegisters(PgRegisters& pg) {
    Complaint complaint = checkPosition(pg.aPos, offsetof(ServoBlock, pg.aPos));
    if (!complaint) {
        profile_.shiftTo(pg.aPos);
        complaint = plan(pg);
    }
    pg.aPos = profile_.position();
    if (complaint) {
        abandon(pg);
    } else if (shownMode_ != PgRegisters::SpeedControl && !isMoving()) {
        arrive(pg);
    }
    return complaint;
}

Complaint Pg::plan(PgRegisters& pg) {
    const bool isNewOrder = std::exchange(mustPlan_, false) || pg.mode != shownMode_;
    if (pg.mode == PgRegisters::SpeedControl) {
        // A ramp that brake() or abandon() began is not Acc's to change.
        return isNewOrder || followsAcc_ || pg.speed != wantedSpeed_ ? planSpeed(pg) : Complaint{};
    }
    if (!isNewOrder) {
        // APos was written in mid-move.
        profile_.moveTo(target_, topSpeed_, ramps_);
        return {};
    }
    if (pg.mode == PgRegisters::Positioning) {
        return planMove(pg);
    }
    return {Problem::UnknownCode, offsetof(ServoBlock, pg.mode), static_cast<double>(pg.mode)};
}

void Pg::latchRamps(const PgRegisters& pg, double upRate, double downRate) {
    type_ = pg.type;
    ramps_ = {{RampShape(pg.type, pg.jerkLimitation, false), upRate},
              {RampShape(pg.type, pg.jerkLimitation, true), downRate}};
}

Complaint Pg::planMove(PgRegisters& pg) {
    const Complaint complaint = firstOf(
        {checkRate(pg.acc, offsetof(ServoBlock, pg.acc)), checkRate(pg.dec, offsetof(ServoBlock, pg.dec)),
         checkRate(pg.posSpeed, offsetof(ServoBlock, pg.posSpeed)),
         checkPosition(pg.dPos, offsetof(ServoBlock, pg.dPos)), checkShape(pg)});
    if (!complaint) {
        latchRamps(pg, pg.acc, pg.dec);
        target_ = pg.dPos;
        topSpeed_ = pg.posSpeed;
        shownMode_ = PgRegisters::Positioning;
        followsAcc_ = false;
        pg.rdy = 0;
        profile_.moveTo(target_, topSpeed_, ramps_);
    }
    return complaint;
}

Complaint Pg::planSpeed(PgRegisters& pg) {
    shownMode_ = PgRegisters::SpeedControl;
    if (pg.speed == 0 && profile_.speed() == 0) {
        cancel(pg);
        return {};
    }
    const Complaint complaint = firstOf({checkPosition(pg.speed, offsetof(ServoBlock, pg.speed)),
                                         checkRate(pg.acc, offsetof(ServoBlock, pg.acc)), checkShape(pg)});
    if (!complaint) {
        latchRamps(pg, pg.acc, pg.acc);
        wantedSpeed_ = pg.speed;
        followsAcc_ = true;
        pg.rdy = 0;
        profile_.runAt(pg.speed, ramps_);
    }
    return complaint;
}

void Pg::advance(PgRegisters& pg) {
    profile_.step();
    pg.aPos = profile_.position();
    pg.aSpeed = profile_.speed();
    if (shownMode_ == PgRegisters::SpeedControl) {
        followsAcc_ = followsAcc_ && isMoving();
    } else if (isMoving()) {
        pg.mode = shownMode_ = profile_.isOnLastPiece() ? brakingCode_ : PgRegisters::Positioning;
    } else {
        arrive(pg);
    }
}

void Pg::arrive(PgRegisters& pg) {
    // This clears Speed too, so that an old one cannot restart the axis.
    cancel(pg);
    pg.rdy = 1;
}

void Pg::takeOver(PgRegisters& pg, double position, double speed) {
    profile_.place(position, speed);
    pg.aPos = position;
    pg.aSpeed = speed;
    restart();
}

void Pg::rebase(PgRegisters& pg, double position) {
    // The NaN of another register must not settle in the plan.
    if (!isCountable(position)) {
        pg.aPos = profile_.position();
        return;
    }
    const double end = profile_.shiftTo(position);
    pg.aPos = position;
    if (shownMode_ != PgRegisters::SpeedControl) {
        pg.dPos = target_ = end;
    }
}

void Pg::brake(PgRegisters& pg) {
    latchRamps(pg, pg.dec, pg.dec);
    abandon(pg);
}

void Pg::abandon(PgRegisters& pg) {
    pg.mode = shownMode_ = PgRegisters::SpeedControl;
    pg.speed = wantedSpeed_ = 0;
    pg.rdy = 0;
    mustPlan_ = followsAcc_ = false;
    profile_.stop(ramps_);
}

void Pg::cancel(PgRegisters& pg) {
    pg.mode = shownMode_ = PgRegisters::SpeedControl;
    pg.speed = pg.aSpeed = wantedSpeed_ = 0;
    mustPlan_ = followsAcc_ = false;
    profile_.place(profile_.position(), 0);
}

}  // namespace servodesk::core
