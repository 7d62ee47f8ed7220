#pragma once

#include <gtest/gtest.h>

#include "protocols/base/task.h"
#include "protocols/base/virtual_scheduler.h"

namespace servodesk::test {

/// Advances the clock until the task ends, and gives its result.
template <class T>
T awaitOn(VirtualScheduler& clock, Task<T> task) {
    if (!clock.advanceUntil([&task] { return task.isDone(); }, std::chrono::minutes(2))) {
        ADD_FAILURE() << "the task never ended";
        std::abort();
    }
    return std::move(task.result());
}

}  // namespace servodesk::test
