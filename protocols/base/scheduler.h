#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>

#include "motion_core/clock/clock.h"

namespace servodesk {

/// The source of time and deferred work for one thread. Tests inject a VirtualScheduler.
class Scheduler {
public:
    using Action = std::function<void()>;
    /// The deadline, then a serial number that keeps equal deadlines in order.
    using TimerId = std::pair<Nanoseconds, std::uint64_t>;

    Scheduler() = default;
    virtual ~Scheduler() = default;
    Scheduler(const Scheduler&) = delete;
    Scheduler& operator=(const Scheduler&) = delete;

    virtual Nanoseconds now() const = 0;
    /// Its time is not the monotonic clock's, so no other thread can keep it.
    virtual bool isVirtual() const { return false; }
    /// Runs `action` soon on this scheduler's thread, in the order posted. Callable from any thread.
    virtual void post(Action action) = 0;

    TimerId at(Nanoseconds deadline, Action action);
    void cancel(TimerId id);

protected:
    std::optional<Nanoseconds> nextDeadline() const;
    void runNextTimer();
    void dropTimers();
    /// Called when the earliest deadline may have moved.
    virtual void deadlineChanged() {}

private:
    std::map<TimerId, Action> timers_;
    std::uint64_t serial_ = 0;
};

/// One pending action, dropped when the timer is restarted, stopped or destroyed.
class Timer {
public:
    explicit Timer(Scheduler& scheduler) : scheduler_(scheduler) {}
    ~Timer() { stop(); }
    Timer(const Timer&) = delete;
    Timer& operator=(const Timer&) = delete;

    void startAt(Nanoseconds deadline, Scheduler::Action action);
    void start(Nanoseconds delay, Scheduler::Action action) {
        startAt(scheduler_.now() + delay, std::move(action));
    }
    void stop();
    bool isActive() const { return id_.has_value(); }

private:
    Scheduler& scheduler_;
    std::optional<Scheduler::TimerId> id_;
};

}  // namespace servodesk
