#pragma once

#include "protocols/base/task.h"

namespace servodesk::tuner {

/// Gives `task` to `owner`, so that it goes on if the caller goes away. Its result comes from the event loop,
/// so that the caller may go on to destroy the owner.
template <class T>
Task<T> runOwned(TaskScope& owner, Scheduler& scheduler, Task<T> task) {
    const Pending<T> ended;
    owner.run(std::move(task), [&scheduler, resolve = ended.resolver()](const T& result) {
        scheduler.post([resolve, result] { resolve(result); });
    });
    T result = co_await ended;
    co_return result;
}

}  // namespace servodesk::tuner
