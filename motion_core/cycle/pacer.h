#pragma once

#include <optional>

#include "motion_core/clock/clock.h"

namespace servodesk::core {

class Core;

/// Steps a core on absolute deadlines, and keeps the registers that say how well that goes. A deadline that
/// is missed is left out, never made up for.
class Pacer {
public:
    Pacer(Core& core, Nanoseconds firstDeadline) : core_(core), deadline_(firstDeadline) {}

    /// Of the coming cycle.
    Nanoseconds deadline() const { return deadline_; }
    /// Call these two in turn, with the time: once the deadline has come, and once that has returned.
    void runCycle(Nanoseconds now);
    void noteFinished(Nanoseconds now);

private:
    void noteWakeUp(Nanoseconds now);
    /// Moves the deadline on by that many periods, as an overrun.
    void skip(std::int64_t periods);

    Core& core_;
    Nanoseconds deadline_;
    /// When the coming cycle was first due.
    Nanoseconds due_ = deadline_;
    std::optional<Nanoseconds> wokeAt_;
};

}  // namespace servodesk::core
