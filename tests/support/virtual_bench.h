#pragma once

#include <gtest/gtest.h>

#include "app/device/workbench.h"
#include "protocols/base/virtual_scheduler.h"

namespace servodesk::sim {
class TgaSimulator;
}

namespace servodesk::test {

/// A workbench on a virtual clock, for tests against the simulated drives.
class VirtualBench {
public:
    /// Advances the clock until the task ends, and gives its result.
    template <class T>
    T await(Task<T> task) {
        if (!clock.advanceUntil([&task] { return task.isDone(); }, std::chrono::minutes(2))) {
            ADD_FAILURE() << "the task never ended";
            std::abort();
        }
        return std::move(task.result());
    }

    /// Connected and polling, as in the window, and still in Observe.
    std::unique_ptr<Device> connected(const std::string& address = "tga:sim");
    /// The simulator behind a device on the port "sim".
    sim::TgaSimulator& simulatorOf(const Device& device) const;

    VirtualScheduler clock;
    Workbench workbench{clock, clock};
};

}  // namespace servodesk::test
