#pragma once

#include "app/tgz/tgz_device.h"
#include "protocols/base/text.h"
#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/servo_axis.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {

/// One axis of a simulated TGZ on UDP, under control. What it tells of the drive does not pass the link.
struct UdpRig : VirtualBench {
    explicit UdpRig(const std::string& address = "tgz:sim")
        : device(connected(address)), axis(*device->axis()), simulator(*tgz::simulatorOf(*device)) {
        EXPECT_TRUE(device->takeControl());
        wire().onRequest = [this](std::span<const std::uint8_t> bytes) {
            requests.push_back(formatBytes(bytes));
        };
    }
    ~UdpRig() { wire() = {}; }
    UdpRig(const UdpRig&) = delete;
    UdpRig& operator=(const UdpRig&) = delete;

    std::size_t axisIndex() const { return device->chosenAxis() - 1; }
    sim::UdpWire& wire() { return simulator.udpWire(); }
    sim::ecat::ServoAxis& servo() { return *simulator.drive().servo(axisIndex()); }
    double turns() { return servo().turns(); }
    double rpm() { return servo().speedRadS() * 30 / std::numbers::pi; }

    void wait(double seconds) { clock.advance(fromSeconds(seconds)); }
    std::string nameOf(const std::string& name) const { return nameOnAxis(name, device->chosenAxis()); }
    Result<> set(const std::string& name, const Value& value) {
        return await(device->write(nameOf(name), value));
    }
    Value get(const std::string& name) { return await(device->read(nameOf(name))).value_or("unreadable"); }

    /// A register by the index of axis 1's.
    std::int64_t held(unsigned index) {
        simulator.drive().showEverything();
        return simulator.drive().objects().at(index + 0x100 * axisIndex());
    }
    /// As another program would write it.
    void poke(unsigned index, std::int64_t value) {
        sim::ecat::Device& drive = simulator.drive();
        drive.assign(*drive.objects().find(index + 0x100 * axisIndex()), value);
    }
    /// All that a test or Stop may replace: D-Mode, the watchdog, Acc, Dec, PosSpeed, Mode and Type.
    std::vector<std::int64_t> borrowable() {
        return {held(0x2303), held(0x2319), held(0x3900), held(0x3901),
                held(0x3907), held(0x3909), held(0x390B)};
    }

    /// Waits, and returns the furthest that the shaft got from where it was, in turns.
    double strayOver(double seconds) {
        const double start = turns();
        double furthest = 0;
        for (const Nanoseconds end = clock.now() + fromSeconds(seconds); clock.now() < end; wait(0.005)) {
            furthest = std::max(furthest, std::abs(turns() - start));
        }
        return furthest;
    }

    std::unique_ptr<Device> device;
    Axis& axis;
    sim::TgzSimulator& simulator;
    std::vector<std::string> requests;
};

/// For tests that must hold on both axes, and with published behaviour alone.
class EveryTgzAxis : public testing::TestWithParam<const char*> {
protected:
    UdpRig rig{GetParam()};
};

}  // namespace servodesk::test
