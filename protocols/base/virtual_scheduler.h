#pragma once

#include "protocols/base/scheduler.h"

namespace servodesk {

/// A clock that moves only when told to. Single-threaded.
class VirtualScheduler final : public Scheduler {
public:
    VirtualScheduler() = default;
    ~VirtualScheduler() override { advance(Nanoseconds(0)); }

    Nanoseconds now() const override { return now_; }
    bool isVirtual() const override { return true; }
    void post(Action action) override { at(now_, std::move(action)); }

    void advance(Nanoseconds duration);
    /// Advances until `done` holds. False if `limit` passes first.
    bool advanceUntil(const std::function<bool()>& done, Nanoseconds limit);

private:
    Nanoseconds now_{0};
};

}  // namespace servodesk
