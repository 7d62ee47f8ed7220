#pragma once

#include <cmath>

#include <gtest/gtest.h>

#include "protocols/base/virtual_scheduler.h"
#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"

namespace servodesk::sim {

// Raw values, by the manual's factors.
constexpr int kTurn = 65536;
constexpr std::int64_t rawRpm(double rpm) {
    return static_cast<std::int64_t>(rpm / 60 * 17179869.184);
}
constexpr std::int64_t rawRevS2(std::int64_t revS2) {
    return revS2 * 178957;
}
constexpr std::int64_t rawAmps(double amps) {
    return static_cast<std::int64_t>(amps * 1434.816);
}
constexpr std::int64_t rawPercent(double percent) {
    return static_cast<std::int64_t>(percent * 327.67);
}

/// A simulated drive on a virtual clock.
struct DriveRig {
    explicit DriveRig(const TgaOptions& options = {}) : simulator(scheduler, options) {}

    void wait(Nanoseconds time) { scheduler.advance(time); }
    void command(TgaCommand code) { drive.poke(address::kCommand, static_cast<int>(code)); }
    void setMode(TgaMode mode) { drive.poke32(address::kMode, static_cast<int>(mode)); }
    void enableIn(TgaMode mode) {
        setMode(mode);
        command(TgaCommand::Enable);
    }
    void saveAndReset() {
        command(TgaCommand::SaveEeprom);
        command(TgaCommand::Reset);
        wait(std::chrono::milliseconds(310));
    }
    /// Long enough for a move of ten turns to end and settle to the last increment.
    void settle() { wait(std::chrono::seconds(4)); }

    int position() { return drive.peek32(address::kActualPosition); }
    double turns() { return drive.shaftPositionInc() / kTurn; }
    double rpm() { return drive.shaftSpeedRpm(); }
    double amps(Address at = address::kQCurrent) {
        return static_cast<std::int16_t>(drive.peek(at)) / 1434.816;
    }
    double referenceRpm() { return drive.peek32(address::kReferenceSpeed) * 60.0 / 17179869.184; }
    bool shows(TgaStatus bit) { return (drive.peek(address::kStatus) & maskOf(bit)) != 0; }
    unsigned faults() { return drive.peek(address::kFaults); }

    VirtualScheduler scheduler;
    TgaSimulator simulator;
    TgaDrive& drive = simulator.drive();
};

struct DriveTest : testing::Test, DriveRig {};

}  // namespace servodesk::sim
