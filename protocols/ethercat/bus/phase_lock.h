#pragma once

#include <cstdint>

#include "motion_core/clock/clock.h"

namespace servodesk::ethercat {

/// Makes the cycle follow the reference clock, by a clamped PI loop that trims each period. The other way
/// round would hand the computer's jitter on to the drives.
class PhaseLock {
public:
    /// The frames are to pass the reference `phase` after each whole period of its time.
    PhaseLock(Nanoseconds period, Nanoseconds phase) : period_(period), phase_(phase) {}

    /// Once a cycle, one or the other.
    void measure(std::uint64_t referenceNs);
    void coast() { trimNs_ = driftNs_; }

    Nanoseconds trim() const { return Nanoseconds(static_cast<std::int64_t>(trimNs_)); }
    /// Smoothed. Positive is late.
    Nanoseconds error() const { return Nanoseconds(static_cast<std::int64_t>(smoothErrorNs_)); }
    bool isLocked() const { return goodCycles_ >= kCyclesToLock; }

private:
    static constexpr int kCyclesToLock = 50;

    Nanoseconds period_;
    Nanoseconds phase_;
    double driftNs_ = 0;
    double trimNs_ = 0;
    double smoothErrorNs_ = 0;
    int goodCycles_ = 0;
};

}  // namespace servodesk::ethercat
