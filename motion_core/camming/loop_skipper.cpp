#include "motion_core/camming/loop_skipper.h"

#include <algorithm>
#include <limits>

namespace servodesk::camming {
namespace {

void repeatOn(Account& account, const Account& before, const Account& after, double travel, double times) {
    account.travel.add(travel * times);
    if (after.timesSet == before.timesSet) {
        account.counter.add(before.counter.distanceTo(after.counter.value()) * times);
    } else {
        account.setCounter(after.counter.value());
    }
}

}  // namespace

LoopSkipper::LoopSkipper(const Table& table, Sequencer::Progress& progress, std::vector<Leg>& legs)
    : table_(table), progress_(progress), legs_(legs) {
    for (int row = 1; row <= kRowCount; ++row) {
        const CodeInfo* info = findCode(table.row(row).code);
        if (info != nullptr && info->kind == Kind::Repeat && table.row(row).qs > 0) {
            counters_.push_back({.row = row});
        }
    }
}

void LoopSkipper::arrive(int& lastSector) {
    const int row = progress_.flow.next;
    const auto counter = std::ranges::find(counters_, row, &Counter::row);
    if (counter == counters_.end()) {
        return;
    }
    ++time_;
    bool isKnown = false;
    if (countOf(row) == 0) {
        isKnown = skipWhole(lastSector);
        counter->opening = counter->recent = markOf(lastSector);
        counter->age = 0;
        counter->patience = 1;
    } else {
        if (counter->recent.situation == situationOf(lastSector)) {
            skipPeriods(counter->recent);
        }
        if (++counter->age == counter->patience) {
            counter->recent = markOf(lastSector);
            counter->age = 0;
            counter->patience *= 2;
        }
    }
    // What the row is about to do comes after any mark that was made on arrival.
    ++time_;
    if (countOf(row) >= table_.row(row).qs) {
        if (!isKnown) {
            rememberWhole(*counter, lastSector);
        }
        counter->clearedAt = time_;
    }
    counter->visitedAt = time_;
}

std::uint64_t LoopSkipper::fingerprint() const {
    std::uint64_t print = 0;
    for (const Counter& counter : counters_) {
        print = (print + static_cast<std::uint64_t>(countOf(counter.row)) + 1) * 0x9E37'79B9'7F4A'7C15;
        print ^= print >> 32;
    }
    return print;
}

LoopSkipper::Mark LoopSkipper::markOf(int lastSector) const {
    return {situationOf(lastSector), progress_, legs_.size(), time_};
}

LoopSkipper::Situation LoopSkipper::situationOf(int lastSector) const {
    const Sequencer::Flow& flow = progress_.flow;
    return {flow.next, lastSector, flow.instantRows, flow.countUpdates, flow.hasJumped, flow.hasBegun};
}

LoopSkipper::Stretch LoopSkipper::since(const Mark& mark) const {
    Stretch stretch{
        .legCount = legs_.size() - mark.leg, .before = mark.progress.ledger, .after = progress_.ledger};
    // Summed from the legs: the difference of two positions is coarse after a long loop.
    Leg& sum = stretch.leg;
    for (const Leg& leg : std::span(legs_).subspan(mark.leg)) {
        sum.lowestSlave = std::min(sum.lowestSlave, sum.travel.slave + leg.lowestSlave);
        sum.highestSlave = std::max(sum.highestSlave, sum.travel.slave + leg.highestSlave);
        sum.effort += leg.effort;
        sum.travel = sum.travel + leg.travel;
    }
    for (const Counter& counter : counters_) {
        stretch.visited[static_cast<std::size_t>(counter.row)] = counter.visitedAt > mark.time;
        stretch.cleared[static_cast<std::size_t>(counter.row)] = counter.clearedAt > mark.time;
    }
    return stretch;
}

bool LoopSkipper::isWorthSkipping(std::size_t legCount, std::int32_t times) const {
    return times > 0 && legs_.size() + legCount * static_cast<std::size_t>(times) > kMostUnrolledLegs;
}

/// How often the stretch since the mark recurs before any 190 in it decides otherwise.
std::int32_t LoopSkipper::repeatsLeft(const Mark& mark) const {
    std::int32_t times = std::numeric_limits<std::int32_t>::max();
    bool isCounting = false;
    for (const Counter& counter : counters_) {
        const std::int32_t count = countOf(counter.row);
        const std::int32_t gain = count - mark.progress.jumpsMade[static_cast<std::size_t>(counter.row)];
        if (gain != 0 && counter.clearedAt > mark.time) {
            return 0;
        }
        if (gain != 0) {
            times = std::min(times, (table_.row(counter.row).qs - count) / gain);
            isCounting = true;
        }
    }
    return isCounting ? times : 0;
}

bool LoopSkipper::skipWhole(int& lastSector) {
    const int row = progress_.flow.next;
    const auto known = wholeLoops_.find(situationOf(lastSector));
    if (known == wholeLoops_.end()) {
        return false;
    }
    const WholeLoop& loop = known->second;
    const bool startsAlike = std::ranges::none_of(counters_, [&](const Counter& counter) {
        return loop.stretch.visited[static_cast<std::size_t>(counter.row)] && countOf(counter.row) != 0;
    });
    if (!startsAlike || !isWorthSkipping(loop.stretch.legCount, 1)) {
        return false;
    }
    countOf(row) = table_.row(row).qs;
    repeat(loop.stretch, 1, countOf(row));
    progress_.flow = loop.flow;
    lastSector = loop.lastSector;
    return true;
}

void LoopSkipper::skipPeriods(const Mark& mark) {
    const std::int32_t times = repeatsLeft(mark);
    if (!isWorthSkipping(legs_.size() - mark.leg, times)) {
        return;
    }
    const int row = progress_.flow.next;
    const std::int32_t before = countOf(row);
    for (const Counter& counter : counters_) {
        std::int32_t& count = countOf(counter.row);
        count += times * (count - mark.progress.jumpsMade[static_cast<std::size_t>(counter.row)]);
    }
    repeat(since(mark), times, countOf(row) - before);
}

/// Only a loop that finds and leaves the other counts in it at 0 runs the same way again.
void LoopSkipper::rememberWhole(const Counter& counter, int lastSector) {
    const Mark& opening = counter.opening;
    const bool isSelfContained = std::ranges::none_of(counters_, [&](const Counter& other) {
        return other.row != counter.row && other.visitedAt > opening.time &&
               (countOf(other.row) != 0 ||
                opening.progress.jumpsMade[static_cast<std::size_t>(other.row)] != 0);
    });
    if (isSelfContained && counter.clearedAt <= opening.time) {
        wholeLoops_.try_emplace(opening.situation, WholeLoop{since(opening), progress_.flow, lastSector});
    }
}

void LoopSkipper::repeat(const Stretch& stretch, std::int32_t times, double passes) {
    Ledger& ledger = progress_.ledger;
    const Leg& once = stretch.leg;
    const double toLastTime = once.travel.slave * (times - 1);
    legs_.push_back({.row = progress_.flow.next,
                     .passes = passes,
                     .start = ledger.travel(),
                     .travel = once.travel * times,
                     .lowestSlave = once.lowestSlave + std::min(0.0, toLastTime),
                     .highestSlave = once.highestSlave + std::max(0.0, toLastTime),
                     .effort = once.effort * times});
    repeatOn(ledger.master, stretch.before.master, stretch.after.master, once.travel.master, times);
    repeatOn(ledger.slave, stretch.before.slave, stretch.after.slave, once.travel.slave, times);
    for (Counter& counter : counters_) {
        const auto row = static_cast<std::size_t>(counter.row);
        counter.visitedAt = stretch.visited[row] ? time_ : counter.visitedAt;
        counter.clearedAt = stretch.cleared[row] ? time_ : counter.clearedAt;
    }
}

}  // namespace servodesk::camming
