#pragma once

#include <atomic>
#include <optional>
#include <thread>

#include "motion_core/cycle/real_time.h"

namespace servodesk::core {

class Core;

/// Steps a core in real time. The core must outlive it.
class CycleThread {
public:
    explicit CycleThread(Core& core);
    /// Closes the core, and waits until its real axes have ramped down and are disabled.
    ~CycleThread();
    CycleThread(const CycleThread&) = delete;
    CycleThread& operator=(const CycleThread&) = delete;

    /// Absent until the thread has asked for them, which is before its first cycle.
    std::optional<RealTimeRights> rights() const;

private:
    void run(Core& core);

    RealTimeRights rights_;
    std::atomic<bool> hasStarted_ = false;
    std::atomic<bool> mustEnd_ = false;
    std::thread thread_;
};

}  // namespace servodesk::core
