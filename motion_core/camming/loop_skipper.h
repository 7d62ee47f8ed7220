#pragma once

#include <map>

#include "motion_core/camming/checker.h"

namespace servodesk::camming {

/// Spares the checker the passes of 190 loops that only repeat what it has walked. Such passes raise no new
/// fault, and become one leg. It skips the rest of a loop once its passes are periodic, and the whole of a
/// loop that has run from the same state before, which keeps nested loops from multiplying.
class LoopSkipper {
public:
    /// Loops are walked in full while there are fewer legs than this, so that short ones can be drawn.
    static constexpr std::size_t kMostUnrolledLegs = 400;

    LoopSkipper(const Table& table, Sequencer::Progress& progress, std::vector<Leg>& legs);

    /// Before each step of the sequencer. `lastSector` is that of the last motion row, and may change.
    void arrive(int& lastSector);
    /// Differs whenever the counts of the 190 rows do.
    std::uint64_t fingerprint() const;

private:
    using Rows = std::bitset<kRowCount + 1>;
    /// With the counts, it decides all that follows.
    using Situation = std::array<int, 6>;

    struct Mark {
        Situation situation{};
        Sequencer::Progress progress;
        std::size_t leg = 0;
        long time = 0;
    };

    /// What happened since a mark, ready to happen again.
    struct Stretch {
        Leg leg;
        std::size_t legCount = 0;
        Ledger before;
        Ledger after;
        Rows visited;
        Rows cleared;
    };

    struct WholeLoop {
        Stretch stretch;
        Sequencer::Flow flow;
        int lastSector = -1;
    };

    /// A 190 row. `recent` moves on after 1, 2, 4, ... passes, which finds a period of any length.
    struct Counter {
        int row = 0;
        long visitedAt = 0;
        long clearedAt = 0;
        Mark opening;
        Mark recent;
        int age = 0;
        int patience = 0;
    };

    Mark markOf(int lastSector) const;
    Situation situationOf(int lastSector) const;
    std::int32_t& countOf(int row) const { return progress_.jumpsMade[static_cast<std::size_t>(row)]; }
    Stretch since(const Mark& mark) const;
    bool isWorthSkipping(std::size_t legCount, std::int32_t times) const;
    std::int32_t repeatsLeft(const Mark& mark) const;
    bool skipWhole(int& lastSector);
    void skipPeriods(const Mark& mark);
    void rememberWhole(const Counter& counter, int lastSector);
    void repeat(const Stretch& stretch, std::int32_t times, double passes);

    const Table& table_;
    Sequencer::Progress& progress_;
    std::vector<Leg>& legs_;
    std::vector<Counter> counters_;
    std::map<Situation, WholeLoop> wholeLoops_;
    long time_ = 0;
};

}  // namespace servodesk::camming
