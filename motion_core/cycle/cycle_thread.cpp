#include "motion_core/cycle/cycle_thread.h"

#include "motion_core/cycle/core.h"
#include "motion_core/cycle/pacer.h"

namespace servodesk::core {

CycleThread::CycleThread(Core& core) : thread_([this, &core] { run(core); }) {}

CycleThread::~CycleThread() {
    mustEnd_.store(true);
    thread_.join();
}

std::optional<RealTimeRights> CycleThread::rights() const {
    return hasStarted_.load() ? std::optional(rights_) : std::nullopt;
}

void CycleThread::run(Core& core) {
    const RealTimeClaim claim;
    rights_ = claim.rights();
    hasStarted_.store(true);

    Pacer pacer(core, monotonicNow() + core.period());
    const auto runCycle = [&pacer] {
        sleepUntil(pacer.deadline());
        pacer.runCycle(monotonicNow());
        pacer.noteFinished(monotonicNow());
    };
    while (!mustEnd_.load(std::memory_order_relaxed)) {
        runCycle();
    }
    core.close();
    while (!core.hasClosed()) {
        runCycle();
    }
}

}  // namespace servodesk::core
