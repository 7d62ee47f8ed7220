#pragma once

#include <optional>
#include <vector>

#include "protocols/simulation/tga_memory.h"

namespace servodesk::sim {

/// Decides when the tasks start: the internal timer, the edges and the delays.
class TgaTriggers {
public:
    /// One tick. Returns the numbers of the tasks that are due.
    std::vector<int> step(const TgaMemory& ram, unsigned inputs, unsigned status);

    bool isWaiting() const;

private:
    /// Bit sets of TaskTrigger.
    struct Edges {
        unsigned rising = 0;
        unsigned falling = 0;
    };

    Edges stepLevels(unsigned inputs, unsigned status);
    Edges stepTimer(const TgaMemory& ram);

    /// None before the first tick: a level that is high from the start is no edge.
    std::optional<unsigned> levels_;
    int timerTicks_ = 0;
    /// Zero while a task is not waiting.
    std::array<int, kTaskCount> ticksToStart_{};
};

}  // namespace servodesk::sim
