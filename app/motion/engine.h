#pragma once

#include <deque>

#include "motion_core/cycle/core.h"
#include "motion_core/cycle/cycle_thread.h"
#include "motion_core/servo/virtual_bus.h"
#include "protocols/base/scheduler.h"

namespace servodesk::motion {

/// A running core with its bus and its ports. It has a thread, unless a virtual clock steps it.
class Engine {
public:
    /// `bus` outlives it, or is null for the virtual one.
    Engine(const core::Settings& settings, core::Fieldbus* bus, Scheduler& scheduler, Nanoseconds lifeLimit);
    /// Its real axes ramp down and are disabled first.
    ~Engine();
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;

    const core::Settings& settings() const { return core_.settings(); }
    core::ServoMask realServos() const { return core_.realServos(); }
    core::Port& port() const { return port_; }
    core::Port& modbusPort() const { return modbusPort_; }
    /// These two keep what the port has no room for, so that no batch is lost.
    void send(core::Batch batch);
    std::optional<core::Batch> takeAnswer();

    /// Absent unless its thread has started.
    std::optional<core::RealTimeRights> rights() const { return thread_ ? thread_->rights() : std::nullopt; }

private:
    void sendBacklog();
    void stepAt(Nanoseconds deadline);

    core::VirtualBus virtualBus_;
    core::Core core_;
    core::Port& port_;
    core::Port& modbusPort_ = core_.addPort();
    std::deque<core::Batch> backlog_;
    Nanoseconds deadline_{0};
    Timer stepper_;
    std::optional<core::CycleThread> thread_;
};

}  // namespace servodesk::motion
