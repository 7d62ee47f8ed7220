#pragma once

#include <memory>

#include "protocols/base/scheduler.h"

namespace servodesk {

/// Real time on the Qt event loop of the thread that constructs it. Deadlines are kept to well under
/// a millisecond where the system allows, and an idle scheduler never wakes its thread.
class EventLoopScheduler final : public Scheduler {
public:
    EventLoopScheduler();
    /// Drops what has not run yet.
    ~EventLoopScheduler() override;

    Nanoseconds now() const override { return monotonicNow(); }
    void post(Action action) override;

private:
    void deadlineChanged() override;
    void runDueTimers();

    struct Parts;
    std::unique_ptr<Parts> parts_;
};

/// A thread with its own scheduler, on which ports live so that painting never delays them.
class PortThread {
public:
    PortThread();
    /// Runs all that was posted so far, then joins the thread.
    ~PortThread();
    PortThread(const PortThread&) = delete;
    PortThread& operator=(const PortThread&) = delete;

    Scheduler& scheduler();

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace servodesk
