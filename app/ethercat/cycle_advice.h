#pragma once

#include <optional>
#include <string>

#include "app/motion/servo_state.h"
#include "motion_core/clock/clock.h"

namespace servodesk {

struct CycleAdvice {
    /// So many wake-ups are measured before any is given.
    static constexpr double kLeastWakeUps = 300;

    std::optional<int> cycleUs;  ///< the shortest that suits; absent if none does
    bool isInUseTooShort = false;
    std::string text;
};

/// The frames of 99.9 % of the cycles must pass every slave before SYNC0, and leave midway between two
/// pulses. `leastCycleUs` is the shortest that the drives are made for.
std::optional<CycleAdvice> adviseCycle(const motion::SystemTimers& timers, Nanoseconds busyTime,
                                       int leastCycleUs = 0);

}  // namespace servodesk
