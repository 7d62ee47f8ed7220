#pragma once

#include "motion_core/clock/clock.h"

/// What the cycle needs of the operating system.
namespace servodesk::core {

struct RealTimeRights {
    bool hasPriority = false;
    bool hasLockedMemory = false;
};

/// Makes the calling thread a real-time one, as far as the system allows, for as long as it is held.
class RealTimeClaim {
public:
    static constexpr int kPriority = 80;

    RealTimeClaim();
    ~RealTimeClaim();
    RealTimeClaim(const RealTimeClaim&) = delete;
    RealTimeClaim& operator=(const RealTimeClaim&) = delete;

    RealTimeRights rights() const { return rights_; }

private:
    RealTimeRights rights_;
};

/// `deadline` is a reading of monotonicNow().
void sleepUntil(Nanoseconds deadline);

}  // namespace servodesk::core
