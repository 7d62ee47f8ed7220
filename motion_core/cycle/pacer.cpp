#include "motion_core/cycle/pacer.h"

#include <algorithm>
#include <limits>

#include "motion_core/cycle/core.h"

namespace servodesk::core {
namespace {

double toMicroseconds(Nanoseconds time) {
    return static_cast<double>(time.count()) / 1e3;
}

std::uint32_t wholeMicroseconds(Nanoseconds time) {
    return static_cast<std::uint32_t>(
        std::min<std::int64_t>(std::chrono::round<std::chrono::microseconds>(time).count(),
                               std::numeric_limits<std::uint32_t>::max()));
}

}  // namespace

void Pacer::runCycle(Nanoseconds now) {
    noteWakeUp(now);
    skip((now - deadline_) / core_.period());
    core_.noteDelay(now - due_);
    core_.step(deadline_);
}

void Pacer::noteWakeUp(Nanoseconds now) {
    SystemBlock& system = core_.memories().system;
    TimingBlock& timing = core_.memories().timing;
    if (timing.reset != 0) {
        timing = {};
        system.minPeriodUs = system.maxPeriodUs = system.servoTask.maxUs = 0;
        for (TaskTimes& program : system.programTasks) {
            program.maxUs = 0;
        }
    }
    timing.delayUs = toMicroseconds(now - deadline_);
    timing.maxDelayUs = std::max(timing.maxDelayUs, timing.delayUs);
    const auto bin = std::upper_bound(kDelayEdgesUs.begin(), kDelayEdgesUs.end(), timing.delayUs);
    ++timing.delayCounts[static_cast<std::size_t>(bin - kDelayEdgesUs.begin())];
    system.latencyUs = wholeMicroseconds(now - deadline_);
    if (wokeAt_) {
        system.periodUs = wholeMicroseconds(now - *wokeAt_);
        system.minPeriodUs =
            system.maxPeriodUs == 0 ? system.periodUs : std::min(system.minPeriodUs, system.periodUs);
        system.maxPeriodUs = std::max(system.maxPeriodUs, system.periodUs);
    }
    wokeAt_ = now;
}

void Pacer::noteFinished(Nanoseconds now) {
    TaskTimes& task = core_.memories().system.servoTask;
    TimingBlock& timing = core_.memories().timing;
    timing.workUs = toMicroseconds(now - *wokeAt_);
    timing.maxWorkUs = std::max(timing.maxWorkUs, timing.workUs);
    task.actualUs = wholeMicroseconds(now - *wokeAt_);
    task.maxUs = std::max(task.maxUs, task.actualUs);

    const std::int64_t passed = (now - deadline_) / core_.period();
    due_ = deadline_ += core_.nextPeriod();
    skip(passed);
}

void Pacer::skip(std::int64_t periods) {
    if (periods > 0) {
        deadline_ += periods * core_.period();
        TimingBlock& timing = core_.memories().timing;
        ++timing.overruns;
        timing.missedCycles += static_cast<std::uint32_t>(periods);
    }
}

}  // namespace servodesk::core
