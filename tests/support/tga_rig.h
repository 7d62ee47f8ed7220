#pragma once

#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/support/messages.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {

/// A simulated TGA under control, with a record of every access that reached it.
struct TgaRig : VirtualBench {
    explicit TgaRig(const std::string& address = "tga:sim");
    ~TgaRig() { drive.onAccess = nullptr; }
    TgaRig(const TgaRig&) = delete;
    TgaRig& operator=(const TgaRig&) = delete;

    void wait(double seconds) { clock.advance(fromSeconds(seconds)); }
    Result<> set(const std::string& name, const Value& value) { return await(device->write(name, value)); }
    Value get(const std::string& name) { return await(device->read(name)).value_or("unreadable"); }
    Result<> enable() { return await(axis.enable()); }
    double turns() { return drive.shaftPositionInc() / 65536; }
    /// The values written to `address`, in order.
    std::vector<std::int32_t> writesTo(int address) const;
    /// Waits, and returns the furthest that the shaft got from where it was, in turns.
    double strayOver(double seconds);

    std::unique_ptr<Device> device;
    Axis& axis;
    sim::TgaSimulator& simulator;
    sim::TgaDrive& drive;
    std::vector<sim::MemoryAccess> accesses;
};

/// The addresses of the simulated TGA in all its forms, for tests that must hold on each.
inline auto everyTga() {
    return testing::Values("tga:sim", "tga:sim?strict=1", "tga-can:sim?node=3",
                           "tga-can:sim?node=3&strict=1");
}
std::string nameOfTga(const testing::TestParamInfo<const char*>& address);

}  // namespace servodesk::test
