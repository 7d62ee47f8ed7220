#include "motion_core/camming/cursor.h"

#include <algorithm>
#include <limits>

namespace servodesk::camming {
namespace {

constexpr long kAnyNumberOfRows = std::numeric_limits<long>::max();

}  // namespace

void Cursor::start(const Table& table, const Scales& scales, const Dynamics& dynamics, Position counters,
                   double masterSpeed) {
    sequencer_.start(scales, dynamics, counters);
    faults_.clear();
    state_ = State::Idle;
    hasSwapped_ = false;
    countersAtStart_ = counters;
    lapStart_ = {};
    laps_ = 0;
    inRow_ = {};
    Call call{&table, 0, masterSpeed};
    runToMotion(call);
    move(call, kAnyNumberOfRows);
}

void Cursor::follow(const Table& table, double master, double masterSpeed, const Successor* successor) {
    faults_.clear();
    hasSwapped_ = false;
    Call call{&table, master, masterSpeed, successor};
    move(call, kAnyNumberOfRows);
}

bool Cursor::seek(const Table& table, double master, long mostRows) {
    faults_.clear();
    hasSwapped_ = false;
    Call call{&table, master};
    return move(call, mostRows);
}

Position Cursor::counters() const {
    return {ledger().master.counter.plus(inRow_.master), ledger().slave.counter.plus(inRow_.slave)};
}

Position Cursor::shift() const {
    return countersAtStart_ + (ledger().travel() - ledger().counters());
}

Position Cursor::inLap() const {
    return ledger().travel() - lapStart_ + inRow_;
}

std::int32_t Cursor::shownQma(const Table& table, int number) const {
    const Row& row = table.row(number);
    switch (meaningOf(row.code, Column::Qma)) {
        case Meaning::JumpsMade: return sequencer_.progress().jumpsMade[static_cast<std::size_t>(number)];
        case Meaning::ArcLength:
            return isMotion(row) && !errorIn(row)
                       ? static_cast<std::int32_t>(std::min(std::round(arcOf(row).length()), 2e9))
                       : 0;
        default: return row.qma;
    }
}

bool Cursor::move(Call& call, long mostRows) {
    if (!std::isfinite(call.master)) {
        point_ = {point_.slave};
        return true;
    }
    if (isGearing()) {
        takeGearRatio(*call.table);
    }
    // A call goes one way only, so that rounding at a boundary cannot send it to and fro.
    bool wentForwards = false;
    bool wentBackwards = false;
    for (long rows = 0; rows <= mostRows; ++rows) {
        const double x = ledger().master.travel.distanceTo(call.master);
        if (state_ != State::Running) {
            if (state_ != State::Waiting || !hasPassedStart(x)) {
                inRow_.master = x;
                return true;
            }
            runToMotion(call);
            wentForwards = true;
        } else if (x >= law_.length && !wentBackwards) {
            if (wentForwards && sequencer_.dynamics().sampleSeconds > 0 && exceeds(x, law_.length)) {
                fail(Error::RowTooShort);
            } else {
                leaveForwards(call);
            }
            wentForwards = true;
        } else if (x < 0 && !wentForwards && leaveBackwards(x)) {
            wentBackwards = true;
        } else {
            settle(x, x < 0 && !wentForwards);
            return true;
        }
    }
    return false;
}

bool Cursor::hasPassedStart(double x) {
    Account& master = ledger().master;
    const double toGo = master.counter.distanceTo(sequencer_.visit().row.qm);
    isBelowStart_ = isBelowStart_ || x < toGo;
    if (!isBelowStart_ || x < toGo) {
        return false;
    }
    // Our reading: the next row starts at exactly that position, whatever the sample overshot.
    master.move(toGo);
    return true;
}

void Cursor::settle(double x, bool isHolding) {
    const Point inLaw = law_.at(std::max(x, 0.0));
    inRow_ = {x, inLaw.slave};
    point_ = isHolding ? Point{} : inLaw;
    point_.slave = ledger().slave.travel.plus(inLaw.slave);
}

void Cursor::leaveForwards(Call& call) {
    ledger().move({law_.length, law_.travel});
    if (isGearing_) {
        endGearPass(call);
    } else if (row_ < lastRow_) {
        revisit(row_ + 1);
    } else {
        runToMotion(call);
    }
}

bool Cursor::leaveBackwards(double x) {
    if (isGearing_ && gearPasses_ > 0) {
        const double passes = std::min(gearPasses_, std::ceil(-x / law_.length));
        gearPasses_ -= passes;
        ledger().master.travel.add(-passes * law_.length);
        ledger().slave.travel.add(-passes * law_.travel);
        return true;
    }
    // Our reading: any row without master travel is a wall, and so is the cam's start.
    if (row_ == firstRow_) {
        return false;
    }
    revisit(row_ - 1);
    ledger().move({-law_.length, -law_.travel});
    return true;
}

void Cursor::runToMotion(Call& call) {
    using Event = Sequencer::Event;
    bool adjoins = state_ == State::Running && !isGearing_;
    Event event = sequencer_.step(*call.table, call.masterSpeed, faults_);
    // Error 1 ends this after a few rows.
    while (event == Event::Passed || event == Event::ClosedLap) {
        adjoins = false;
        if (event == Event::ClosedLap) {
            closeLap(call);
        }
        event = sequencer_.step(*call.table, call.masterSpeed, faults_);
    }
    row_ = sequencer_.row();
    codeM_ = sequencer_.visit().row.codeM;
    if (event == Event::Motion) {
        state_ = State::Running;
        firstRow_ = adjoins ? firstRow_ : row_;
        lastRow_ = row_;
        visits_[static_cast<std::size_t>(row_)] = sequencer_.visit();
        law_ = sequencer_.law();
        beginRow(row_);
        sequencer_.latchNextMotion(*call.table);
        return;
    }
    point_ = {ledger().slave.travel.value()};
    inRow_.slave = 0;
    if (event != Event::Wait) {
        finish(event == Event::End ? State::Ended : State::Failed);
        return;
    }
    state_ = State::Waiting;
    const double x = ledger().master.travel.distanceTo(call.master);
    isBelowStart_ = ledger().master.counter.plus(x) <= sequencer_.visit().row.qm;
    if (!isBelowStart_) {
        faults_.add(Fault::of(Warning::StartPassed, row_));
    }
}

void Cursor::closeLap(Call& call) {
    ++laps_;
    lapStart_ = ledger().travel();
    if (call.successor == nullptr) {
        return;
    }
    const double ratio = sequencer_.progress().flow.ratio;
    const Handover& handover = call.successor->handover;
    if (ratio == 0 || (isRowNumber(handover.row) && isSameRatio(ratio, handover.ratio))) {
        sequencer_.restartAt(ratio == 0 ? 1 : handover.row);
        call.table = &call.successor->table;
        call.successor = nullptr;
        hasSwapped_ = true;
    }
}

void Cursor::revisit(int number) {
    law_ = lawOf(visits_[static_cast<std::size_t>(number)], sequencer_.scales());
    beginRow(number);
}

void Cursor::beginRow(int number) {
    const Row& row = visits_[static_cast<std::size_t>(number)].row;
    row_ = number;
    codeM_ = row.codeM;
    isGearing_ = camming::isGearing(row);
    gearPasses_ = 0;
    gearCounters_ = ledger().counters();
}

void Cursor::takeGearRatio(const Table& table) {
    Visit& visit = visits_[static_cast<std::size_t>(row_)];
    const Row& written = table.row(row_);
    if (written.qs == visit.row.qs || written.code != visit.row.code || written.qm != visit.row.qm) {
        return;
    }
    visit.row.qs = written.qs;
    law_ = lawOf(visit, sequencer_.scales());
    // The new line goes through the point where the slave stands.
    const double onNewLine = law_.at(std::max(inRow_.master, 0.0)).slave;
    ledger().slave.move(inRow_.slave - onNewLine);
    inRow_.slave = onNewLine;
}

/// Our reading: after each pass both counters drop by its travel, and only there does a release take effect.
void Cursor::endGearPass(Call& call) {
    ledger().master.setCounter(gearCounters_.master);
    ledger().slave.setCounter(gearCounters_.slave);
    ++gearPasses_;
    sequencer_.latchNextMotion(*call.table);

    Visit released = visits_[static_cast<std::size_t>(row_)];
    released.row.qsa = call.table->row(row_).qsa;
    if (const std::optional<Error> error = errorIn(released.row)) {
        fail(*error);
    } else if (!camming::isGearing(released.row)) {
        sequencer_.progress().flow.ratio = lawOf(released, sequencer_.scales()).exitRatio;
        runToMotion(call);
    }
}

void Cursor::fail(Error error) {
    faults_.add(Fault::of(error, row_));
    settle(0, true);
    finish(State::Failed);
}

void Cursor::finish(State state) {
    state_ = state;
    point_ = {point_.slave};
}

}  // namespace servodesk::camming
