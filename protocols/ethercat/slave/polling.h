#pragma once

#include <algorithm>

#include "protocols/base/task.h"

namespace servodesk::ethercat {

/// Paces a loop that waits for a slave: `do { look } while (polling.goesOn())`, with a pause() in it.
class Polling {
public:
    Polling(Scheduler& scheduler, Nanoseconds patience)
        : scheduler_(scheduler), start_(scheduler.now()), lookedAt_(start_), patience_(patience) {}

    /// Until a look has begun after the deadline, so that a stall of this computer is not blamed on a slave.
    bool goesOn() {
        const bool wasInTime = lookedAt_ - start_ < patience_;
        lookedAt_ = scheduler_.now();
        return wasInTime;
    }

    /// Short at first, since most answers come at once.
    Task<Done> pause() const {
        using namespace std::chrono_literals;
        return sleepFor(scheduler_, std::clamp<Nanoseconds>((scheduler_.now() - start_) / 4, 100us, 10ms));
    }

private:
    Scheduler& scheduler_;
    Nanoseconds start_;
    Nanoseconds lookedAt_;
    Nanoseconds patience_;
};

}  // namespace servodesk::ethercat
