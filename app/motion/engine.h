#pragma once

#include <deque>

#include "motion_core/cycle/core.h"
#include "motion_core/cycle/cycle_thread.h"
#include "motion_core/servo/virtual_bus.h"
#include "protocols/base/scheduler.h"

namespace servodesk::motion {

/// A running core with its bus and one port. It has a thread, unless a virtual clock steps it.
class Engine {
public:
    Engine(const core::Settings& settings, Scheduler& scheduler, Nanoseconds lifeLimit);

    core::Port& port() const { return port_; }
    /// These two keep what the port has no room for, so that no batch is lost.
    void send(core::Batch batch);
    std::optional<core::Batch> takeAnswer();

    /// Absent unless its thread has started.
    std::optional<core::RealTimeRights> rights() const { return thread_ ? thread_->rights() : std::nullopt; }

private:
    void sendBacklog();
    void stepAt(Nanoseconds deadline);

    core::VirtualBus bus_;
    core::Core core_;
    core::Port& port_;
    std::deque<core::Batch> backlog_;
    Timer stepper_;
    std::optional<core::CycleThread> thread_;
};

}  // namespace servodesk::motion
