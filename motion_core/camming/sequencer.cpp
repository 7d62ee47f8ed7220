#include "motion_core/camming/sequencer.h"

#include <algorithm>

#include "motion_core/camming/extremes.h"

namespace servodesk::camming {
namespace {

/// The row after one that takes no master travel, and whether a jump leads there.
struct Onward {
    int row = 0;
    bool isJump = false;
};

Onward onwardFrom(int number, const Row& row, Kind kind, std::int32_t jumpsMade) {
    if (kind == Kind::Loop) {
        return {1, true};
    }
    if (kind == Kind::Jump || (kind == Kind::Repeat && jumpsMade < row.qs)) {
        return {row.qm, true};
    }
    return {number + 1, false};
}

/// No |d2| of the law is larger. It spares most rows the search for their exact peaks.
double boundOfD2(const Law& law) {
    double bound = 0;
    for (const Piece& piece : law.pieces()) {
        const double change = piece.form == Piece::Form::Arc ? 1 : std::abs(piece.to - piece.from);
        bound = std::max(bound, change / piece.span * (piece.form == Piece::Form::CycloidalRamp ? 2 : 1));
    }
    return bound;
}

}  // namespace

void Sequencer::start(const Scales& scales, const Dynamics& dynamics, Position counters) {
    scales_ = scales;
    dynamics_ = dynamics;
    progress_ = {};
    progress_.ledger.master.setCounter(counters.master);
    progress_.ledger.slave.setCounter(counters.slave);
    restartAt(1);
}

void Sequencer::restartAt(int row) {
    progress_.flow = {.next = row, .ratio = progress_.flow.ratio};
    progress_.jumpsMade = {};
    for (Account* account : {&progress_.ledger.master, &progress_.ledger.slave}) {
        account->counterAtStart = account->counter.value();
    }
    latchedNumber_ = 0;
}

Sequencer::Event Sequencer::step(const Table& table, double masterSpeed, FaultList& faults) {
    Flow& flow = progress_.flow;
    if (!isRowNumber(flow.next)) {
        number_ = kRowCount;
        return fail(Error::UnknownCode, faults);
    }
    number_ = flow.next;
    visit_ = {number_ == latchedNumber_ ? latched_ : table.row(number_), flow.ratio};
    if (const std::optional<Error> error = errorIn(visit_.row)) {
        return fail(*error, faults);
    }
    const CodeInfo& info = *findCode(visit_.row.code);
    if (isMotion(visit_.row)) {
        return enterMotion(table, info, std::abs(masterSpeed), faults);
    }
    if (info.kind != Kind::WaitForMaster) {
        return pass(info, faults);
    }
    if (flow.hasBegun) {
        return fail(Error::LateStart, faults);
    }
    flow = {.next = number_ + 1, .ratio = flow.ratio, .hasBegun = true};
    return Event::Wait;
}

void Sequencer::latchNextMotion(const Table& table) {
    latchedNumber_ = 0;
    int number = progress_.flow.next;
    for (int passed = 0; passed <= kMostInstantRows && isRowNumber(number); ++passed) {
        const Row& row = table.row(number);
        const CodeInfo* info = findCode(row.code);
        if (info == nullptr || info->kind == Kind::End) {
            return;
        }
        if (isMotion(row)) {
            latchedNumber_ = number;
            latched_ = row;
            return;
        }
        number =
            onwardFrom(number, row, info->kind, progress_.jumpsMade[static_cast<std::size_t>(number)]).row;
    }
}

Sequencer::Event Sequencer::fail(Error error, FaultList& faults) const {
    faults.add(Fault::of(error, number_));
    return Event::Error;
}

Sequencer::Event Sequencer::enterMotion(const Table& table, const CodeInfo& info, double masterSpeed,
                                        FaultList& faults) {
    Flow& flow = progress_.flow;
    const bool startsWhileMoving = info.startsFromRest() && flow.ratio != 0;
    if (startsWhileMoving && flow.hasJumped) {
        return fail(Error::JumpWhileMoving, faults);
    }
    const double sampleTravel = masterSpeed * dynamics_.sampleSeconds;
    soften(table, info, sampleTravel, faults);
    law_ = lawOf(visit_, scales_);
    if (exceeds(sampleTravel, law_.length)) {
        return fail(Error::RowTooShort, faults);
    }
    for (const auto& [isRaised, warning] : {std::pair{startsWhileMoving, Warning::StartWhileMoving},
                                            {law_.isExitReversed, Warning::ExitReversed},
                                            {law_.isMiddleReversed, Warning::MiddleReversed}}) {
        if (isRaised) {
            faults.add(Fault::of(warning, number_));
        }
    }
    warnOfRamps(masterSpeed, faults);
    flow = {.next = number_ + 1,
            .ratio = law_.exitRatio,
            .blend = visit_.out,
            .softeningRow = flow.softeningRow,
            .hasBegun = true};
    latchedNumber_ = 0;
    return Event::Motion;
}

void Sequencer::soften(const Table& table, const CodeInfo& info, double sampleTravel, FaultList& faults) {
    Flow& flow = progress_.flow;
    if (flow.softeningRow != 0 && info.kind == Kind::Line) {
        faults.add(Fault::of(Warning::NotSoftened, flow.softeningRow));
    }
    flow.softeningRow = 0;
    visit_.in = flow.blend;
    if (!asksForSoftening(visit_.row)) {
        return;
    }
    const CodeInfo* below = number_ < kRowCount ? findCode(table.row(number_ + 1).code) : nullptr;
    // A blend into a row that then fails would leave the slave off the row's start.
    if (below == nullptr || below->kind != Kind::Line || errorIn(table.row(number_ + 1))) {
        flow.softeningRow = number_;
        return;
    }
    const Blend blend = blendOf(visit_.row, table.row(number_ + 1));
    if (blend.half == 0 || exceeds(sampleTravel, 2 * blend.half)) {
        faults.add(Fault::of(Warning::NotSoftened, number_));
    } else {
        visit_.out = blend;
    }
}

void Sequencer::warnOfRamps(double masterSpeed, FaultList& faults) const {
    const double squared = masterSpeed * masterSpeed;
    const double bound = boundOfD2(law_) * squared;
    if (!exceeds(bound, dynamics_.mostAcceleration) && !exceeds(bound, dynamics_.mostDeceleration)) {
        return;
    }
    const Extremes extremes = extremesOf(law_);
    if (exceeds(extremes.speedingUp * squared, dynamics_.mostAcceleration)) {
        faults.add(Fault::of(Warning::Acceleration, number_));
    }
    if (exceeds(extremes.slowingDown * squared, dynamics_.mostDeceleration)) {
        faults.add(Fault::of(Warning::Deceleration, number_));
    }
}

Sequencer::Event Sequencer::pass(const CodeInfo& info, FaultList& faults) {
    Flow& flow = progress_.flow;
    Ledger& ledger = progress_.ledger;
    const Row& row = visit_.row;
    ++flow.instantRows;
    flow.countUpdates += info.updatesCounters() ? 1 : 0;
    if (flow.instantRows > kMostInstantRows || flow.countUpdates > kMostCountUpdates) {
        return fail(Error::TooManyInstantRows, faults);
    }
    if (info.kind == Kind::End) {
        return Event::End;
    }
    if (info.updatesCounters()) {
        updateCounter(ledger.master, meaningOf(row.code, Column::Qm), row.qm);
        updateCounter(ledger.slave, meaningOf(row.code, Column::Qs), row.qs);
    } else if (info.kind == Kind::Loop) {
        // Our reading: what is left on the counters goes, so a 139 before it is not subtracted twice.
        ledger.master.setCounter(ledger.master.counterAtStart);
        ledger.slave.setCounter(ledger.slave.counterAtStart);
    } else if (info.kind == Kind::StepSlave) {
        // Our reading: a step of the set point, which keeps the ratio.
        ledger.slave.move(row.qs);
    }

    std::int32_t& jumpsMade = progress_.jumpsMade[static_cast<std::size_t>(number_)];
    const Onward onward = onwardFrom(number_, row, info.kind, jumpsMade);
    // Our reading: a 190 forgets its count when it falls through.
    jumpsMade = info.kind == Kind::Repeat && onward.isJump ? jumpsMade + 1 : 0;
    flow.next = onward.row;
    flow.hasJumped = flow.hasJumped || onward.isJump;
    flow.hasBegun = flow.hasBegun || onward.isJump;
    return info.kind != Kind::Repeat && onward.row <= number_ ? Event::ClosedLap : Event::Passed;
}

void Sequencer::updateCounter(Account& account, Meaning meaning, double value) const {
    const Quantity quantity = quantityOf(meaning);
    if (quantity == Quantity::MasterCounts || quantity == Quantity::SlaveCounts) {
        value *= quantity == Quantity::MasterCounts ? scales_.masterUmPerCount : scales_.slaveUmPerCount;
    }
    if (meaning == Meaning::Unused) {
        return;
    }
    if (findCode(visit_.row.code)->kind == Kind::Subtract) {
        account.counter.add(-value);
    } else {
        account.setCounter(value);
    }
}

}  // namespace servodesk::camming
