#pragma once

#include <gtest/gtest.h>

#include "app/device/workbench.h"
#include "protocols/base/virtual_scheduler.h"
#include "tests/support/await.h"

namespace servodesk::sim {
class TgaSimulator;
}

namespace servodesk::test {

/// A workbench on a virtual clock, for tests against the simulated drives.
class VirtualBench {
public:
    template <class T>
    T await(Task<T> task) {
        return awaitOn(clock, std::move(task));
    }

    /// Connected and polling, as in the window, and still in Observe.
    std::unique_ptr<Device> connected(const std::string& address = "tga:sim");
    /// The simulator behind a device on the port "sim".
    sim::TgaSimulator& simulatorOf(const Device& device) const;

    VirtualScheduler clock;
    Workbench workbench{clock, clock};
};

}  // namespace servodesk::test
