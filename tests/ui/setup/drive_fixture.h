#pragma once

#include <QDialog>

#include <gmock/gmock.h>

#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/support/virtual_bench.h"
#include "tests/ui/support/gestures.h"

namespace servodesk::test {

/// A simulated TGA, and a record of the writes that really reached it.
class DriveFixture : public testing::Test {
public:
    ~DriveFixture() override {
        if (device) {
            drive().onAccess = nullptr;
        }
    }

protected:
    void observe(const std::string& address = "tga:sim") {
        device = bench.connected(address);
        drive().onAccess = [this](const sim::MemoryAccess& access) {
            if (access.isWrite) {
                writes.push_back(access.address);
            }
        };
    }

    void control(const std::string& address = "tga:sim") {
        observe(address);
        ASSERT_TRUE(device->takeControl());
    }

    void enable() {
        ASSERT_TRUE(bench.await(device->axis()->enable()));
        settle();
        writes.clear();
    }

    sim::TgaDrive& drive() { return bench.simulatorOf(*device).drive(); }
    void wait(Nanoseconds duration) { advance(bench.clock, duration); }
    /// Long enough for a write, its read-back and a round of polling.
    void settle() { wait(std::chrono::milliseconds(500)); }

    /// Waits for the modal dialog of that name.
    QWidget& awaitDialog(const QString& name);

    VirtualBench bench;
    std::unique_ptr<Device> device;
    std::vector<sim::Address> writes;
};

}  // namespace servodesk::test
