#pragma once

#include "app/canopen/can_device.h"
#include "app/cia402/drive_axis.h"
#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/servo_axis.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {

/// The simulated TGZ's position units in a turn: 2^32 over the manual's default factor of 4096.
constexpr double kTgzUnitsPerTurn = 1 << 20;

/// One axis of a simulated TGZ on CAN, under control.
struct Cia402Rig : VirtualBench {
    explicit Cia402Rig(const std::string& options = {}, std::size_t axisNumber = 1)
        : device(connected("canopen:sim?node=1" + options)),
          simulator(*canopen::simulatorOf(*device)),
          number(axisNumber) {
        device->chooseAxis(number);
        EXPECT_TRUE(device->takeControl());
    }

    cia402::DriveAxis& axis() const { return *cia402::driveAxisOf(*device); }
    sim::ecat::ServoAxis& shaft() const { return *simulator.drive().servo(number - 1); }
    double rpm() const { return shaft().speedRadS() / sim::ecat::kRadSPerRpm; }
    /// What the drive itself holds in this axis's twin of an object.
    std::int64_t& held(unsigned index, unsigned subIndex = 0) const {
        const cia402::Object object{static_cast<std::uint16_t>(index)};
        return simulator.drive().objects().at(axis().objects().indexOf(object), subIndex);
    }
    void wait(double seconds) { clock.advance(fromSeconds(seconds)); }
    Result<> set(const std::string& name, std::int64_t value) {
        return await(device->write(nameOnAxis(name, number), value));
    }

    /// Chooses the mode, mends D-Mode and enables.
    Result<> enableIn(cia402::Mode mode) {
        return await(axis().chooseMode(mode))
            .and_then([this] { return await(axis().matchDriveMode()); })
            .and_then([this] { return await(axis().enable()); });
    }

    /// One turn at 120 rpm, 120 rpm for half a second, 0.2 A for 0.1 s, or homing on the positive limit
    /// switch.
    cia402::Trial trialIn(cia402::Mode mode) const {
        constexpr double kTurn = kTgzUnitsPerTurn;
        cia402::Trial trial{.mode = mode,
                            .amount = kTurn,
                            .speed = 2 * kTurn,
                            .ramp = 20 * kTurn,
                            .travelLimit = 20 * kTurn,
                            .hardwareStopConfirmed = true,
                            .homingMethod = 18,
                            .creepSpeed = kTurn / 2};
        if (quantityOf(mode) == cia402::Quantity::Speed) {
            trial.amount = 2 * kTurn;
            trial.durationS = 0.5;
        } else if (quantityOf(mode) == cia402::Quantity::Torque) {
            trial.amount = 0.2 * axis().scales().perAmp.value_or(0);
            trial.speed = 50 * kTurn;
            trial.durationS = 0.1;
        }
        return trial;
    }

    std::unique_ptr<Device> device;
    sim::TgzSimulator& simulator;
    std::size_t number;
};

}  // namespace servodesk::test
