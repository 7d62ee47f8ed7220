#pragma once

#include "motion_core/clock/clock.h"
#include "motion_core/cycle/job.h"
#include "motion_core/cycle/ring.h"
#include "motion_core/memory/memories.h"

namespace servodesk::core {

/// Samples registers at the end of every cycle. If its reader falls behind, whole rows are lost, which
/// shows as a leap in their cycle numbers.
class Recording final : public Job {
public:
    struct Row {
        std::uint64_t cycle = 0;
        Nanoseconds time{0};  ///< the cycle's deadline, on the monotonic clock
        std::vector<double> values;
    };

    /// The registers are inside their memories.
    Recording(std::vector<Register> channels, std::size_t leastRows);

    /// Fills `row` with the oldest that has not been taken. False if there is none.
    bool take(Row& row);

    /// For the cycle.
    void sample(const Memories& memories, std::uint64_t cycle, Nanoseconds time);

private:
    std::size_t wordsPerRow() const { return 2 + channels_.size(); }

    std::vector<Register> channels_;
    Ring<std::uint64_t> words_;
};

}  // namespace servodesk::core
