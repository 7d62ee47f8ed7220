#include "motion_core/clock/clock.h"

namespace servodesk {

Nanoseconds monotonicNow() {
    return std::chrono::steady_clock::now().time_since_epoch();
}

}  // namespace servodesk
