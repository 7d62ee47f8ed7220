#pragma once

#include <thread>

#include "protocols/base/task.h"

namespace servodesk {

/// Runs `work` on a thread of its own, and ends on the scheduler's. Dropping the task waits for the work. On
/// a virtual clock it runs at once.
template <class T>
Task<T> inBackground(Scheduler& scheduler, std::function<T()> work) {
    if (scheduler.isVirtual()) {
        co_return work();
    }
    const Pending<Done> ended;
    std::optional<T> result;
    const std::jthread thread([&, resolve = ended.resolver()] {
        result.emplace(work());
        scheduler.post([resolve] { resolve({}); });
    });
    co_await ended;
    co_return std::move(*result);
}

}  // namespace servodesk
