#include "motion_core/camming/evaluation.h"

#include <algorithm>
#include <memory>

#include "motion_core/camming/checker.h"

namespace servodesk::camming {
namespace {

constexpr long kMostRowsToSeek = 20'000'000;

/// A position as one within the first lap, and the slave's travel in the whole laps that are left out.
struct Reduced {
    double master = 0;
    double slave = 0;
    std::size_t index = 0;
};

Reduced reduced(const Check& checked, double master, std::size_t index) {
    const bool waitsForEver =
        std::ranges::any_of(checked.faults, [](Fault fault) { return fault.is(Warning::StartPassed); });
    if (waitsForEver || (checked.ending != Ending::Repeats && checked.ending != Ending::Gears)) {
        return {master, 0, index};
    }
    const Position lap = checked.lap.travel;
    const double lapBegin = checked.legs[checked.lap.firstLeg].start.master;
    if (master < lapBegin + lap.master) {
        return {master, 0, index};
    }
    const double rest = std::fmod(master - lapBegin, lap.master);
    return {lapBegin + rest, std::round((master - lapBegin - rest) / lap.master) * lap.slave, index};
}

}  // namespace

std::vector<Evaluation> evaluate(const Table& table, const Scales& scales, std::span<const double> masters) {
    const Check checked = check(table, scales);
    std::vector<Evaluation> results(masters.size(), {.isTooFar = true});
    std::vector<Reduced> places;
    for (std::size_t index = 0; index < masters.size(); ++index) {
        if (std::isfinite(masters[index])) {
            places.push_back(reduced(checked, masters[index], index));
        }
    }
    std::ranges::sort(places, {}, &Reduced::master);

    const auto cursor = std::make_unique<Cursor>();
    Fault error;
    const auto noteError = [&] {
        if (!error && cursor->state() == Cursor::State::Failed) {
            error = cursor->raised().back();
        }
    };
    cursor->start(table, scales);
    noteError();
    for (const Reduced& place : places) {
        if (!cursor->seek(table, place.master, kMostRowsToSeek)) {
            break;
        }
        noteError();
        results[place.index] = {cursor->point(), cursor->row(), error};
        results[place.index].point.slave += place.slave;
    }
    return results;
}

}  // namespace servodesk::camming
