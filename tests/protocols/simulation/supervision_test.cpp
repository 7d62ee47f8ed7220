#include <random>

#include "tests/protocols/simulation/drive_rig.h"

namespace servodesk::sim {
namespace {

using namespace std::chrono_literals;
using SimulatedFaults = DriveTest;
using SimulatedSwitches = DriveTest;
using SimulatedEeprom = DriveTest;

TEST(SimulatedInjection, EveryFaultLatchesAndClearingItBringsTheTorqueBack) {
    for (int bit = 0; bit < 8; ++bit) {
        DriveRig rig({.strict = true});
        rig.command(TgaCommand::Enable);
        rig.drive.setFaultCause(static_cast<TgaFault>(bit), true);
        rig.wait(1ms);
        rig.command(TgaCommand::ClearFault);
        rig.drive.setFaultCause(static_cast<TgaFault>(bit), false);
        rig.wait(1s);
        EXPECT_EQ(rig.faults(), 1U << bit);
        EXPECT_TRUE(rig.shows(TgaStatus::Fault));
        EXPECT_FALSE(rig.drive.hasTorque());
        rig.command(TgaCommand::ClearFault);
        EXPECT_TRUE(rig.drive.hasTorque());
    }
}

TEST_F(SimulatedFaults, UnderVoltageTripsBelow15VoltsAndDisableOutlastsClearing) {
    command(TgaCommand::Enable);
    drive.poke(address::kSimSupply, 1500);
    wait(10ms);
    EXPECT_EQ(faults(), 0U);
    drive.poke(address::kSimSupply, 1499);
    wait(10ms);
    EXPECT_EQ(faults(), maskOf(TgaFault::UnderVoltage));
    EXPECT_EQ(drive.peek(address::kDcBus), 1499);
    drive.poke(address::kSimSupply, 2400);
    command(TgaCommand::Disable);
    command(TgaCommand::ClearFault);
    EXPECT_EQ(faults(), 0U);
    EXPECT_FALSE(drive.hasTorque());
}

TEST_F(SimulatedFaults, TwiceTheNominalCurrentMayFlowForFiveSeconds) {
    drive.setJammed(true);
    drive.poke(address::kDesiredCurrent, rawAmps(3.9));
    enableIn(TgaMode::DigitalTorque);
    wait(20s);
    EXPECT_EQ(drive.peek(address::kI2tLoad), 0);
    drive.poke(address::kDesiredCurrent, rawAmps(-8));
    wait(2500ms);
    EXPECT_NEAR(drive.peek(address::kI2tLoad), 5000, 10);
    wait(2490ms);
    EXPECT_EQ(faults(), 0U);
    wait(20ms);
    EXPECT_EQ(faults(), maskOf(TgaFault::Overload));
    wait(16s);
    EXPECT_EQ(drive.peek(address::kI2tLoad), 0);
}

TEST_F(SimulatedFaults, AJamTripsWhenTheProfileIsATurnAhead) {
    drive.setJammed(true);
    drive.poke32(address::kDesiredPosition, 655360);
    enableIn(TgaMode::AbsolutePosition);
    wait(198ms);
    EXPECT_EQ(faults(), 0U);
    EXPECT_NEAR(amps(), 8, 0.01);
    wait(5ms);
    EXPECT_EQ(faults(), maskOf(TgaFault::PositionError));
}

TEST_F(SimulatedSwitches, TheExternalEnableGatesTheTorque) {
    drive.poke(address::kExternalEnable, 1);
    command(TgaCommand::Enable);
    wait(10ms);
    EXPECT_EQ(faults(), maskOf(TgaFault::DisabledByInput));
    EXPECT_FALSE(drive.hasTorque());
    drive.setInputs(0b1);
    EXPECT_TRUE(drive.hasTorque());
}

TEST_F(SimulatedSwitches, AStopBrakesOnTheEmergencyRampAndLeavesTheWayBackOpen) {
    drive.poke32(address::kEmergencyRamp, rawRevS2(200));
    drive.poke32(address::kDesiredSpeed, rawRpm(1200));
    drive.setInputs(0b100);
    command(TgaCommand::Enable);
    settle();
    EXPECT_NEAR(rpm(), 1200, 0.01) << "the input alone does nothing";
    drive.poke(address::kPositiveStop, 1);
    wait(50ms);
    EXPECT_NEAR(referenceRpm(), 600, 12);
    settle();
    EXPECT_NEAR(rpm(), 0, 0.01);
    EXPECT_TRUE(shows(TgaStatus::PositiveStop));
    drive.poke32(address::kDesiredSpeed, rawRpm(-300));
    settle();
    EXPECT_NEAR(rpm(), -300, 0.01);
}

TEST_F(SimulatedSwitches, ASwitchOnTheAxisEndsAMoveButNotATorque) {
    drive.poke(address::kSimSwitches, 1);
    drive.poke(address::kNegativeStop, 1);
    drive.poke32(address::kSimNegativeLimit, std::int64_t{-3} * kTurn);
    drive.poke32(address::kMaxSpeed, rawRpm(600));
    drive.poke32(address::kDesiredPosition, -655360);
    enableIn(TgaMode::AbsolutePosition);
    settle();
    EXPECT_NEAR(turns(), -3 - 10.0 * 10 / (2 * 500), 0.02);
    EXPECT_TRUE(shows(TgaStatus::NegativeStop));
    EXPECT_FALSE(shows(TgaStatus::InPosition));
    drive.poke(address::kDesiredCurrent, rawAmps(-1));
    setMode(TgaMode::DigitalTorque);
    wait(1s);
    EXPECT_LT(turns(), -10);
}

TEST_F(SimulatedSwitches, OutputsShowTheirFunctionOrTheManualLevel) {
    drive.poke(address::kManualOutputs, 0b0101);
    EXPECT_EQ(drive.peek(address::kOutputs), 0b1000);
    enableIn(TgaMode::AbsolutePosition);
    wait(10ms);
    EXPECT_EQ(drive.peek(address::kOutputs), 0b1110);
    drive.setFaultCause(TgaFault::Resolver, true);
    wait(10ms);
    EXPECT_EQ(drive.peek(address::kOutputs), 0b1001);
    drive.poke(address::kOutputInPosition, 0);
    drive.poke(address::kOutputSpeedZero, 0);
    EXPECT_EQ(drive.peek(address::kOutputs), 0b0101);
}

TEST_F(SimulatedEeprom, OnlySavedSettingsAndTheSurroundingsOutliveAReset) {
    drive.poke(address::kSpeedKp, 111);
    drive.poke32(address::kDesiredSpeed, 222);
    command(TgaCommand::SaveEeprom);
    drive.poke(address::kSpeedKp, 333);
    drive.poke(address::kSimFriction, 444);
    drive.poke32(address::kActualPosition, 555);
    command(TgaCommand::Enable);
    command(TgaCommand::Reset);
    wait(1s);
    EXPECT_EQ(drive.peek(address::kSpeedKp), 111);
    EXPECT_EQ(drive.peek32(address::kDesiredSpeed), 0);
    EXPECT_EQ(drive.peek(address::kSimFriction), 444);
    EXPECT_EQ(position(), 0);
    EXPECT_FALSE(drive.hasTorque());
}

TEST_F(SimulatedEeprom, ReadingItShowsWhetherItForgot) {
    drive.poke(address::kTimerPeriod, 70);
    command(TgaCommand::SaveEeprom);
    drive.setEepromForgets(true);
    drive.poke(address::kTimerPeriod, 80);
    command(TgaCommand::SaveEeprom);
    command(TgaCommand::ReadEeprom);
    EXPECT_EQ(drive.peek(address::kTimerPeriod), 70);
}

TEST_F(SimulatedEeprom, EnableAfterResetGivesTorqueOnceTheDriveHasStarted) {
    drive.eeprom().setWord(0x01EE, 1);
    drive.powerCycle();
    wait(290ms);
    EXPECT_FALSE(drive.hasTorque());
    wait(20ms);
    EXPECT_TRUE(drive.hasTorque());
}

TEST(SimulatedStrictDrive, HasNothingBehindInventedAddressesAndCodes) {
    DriveRig rig({.strict = true});
    EXPECT_EQ(rig.drive.peek(0x01B0), tga::kStrictSimulatorFirmware);
    EXPECT_EQ(rig.drive.peek(address::kDcBus), 0);
    rig.drive.poke(address::kSimFaults, 0xFF);
    rig.drive.poke(address::kSpeedKi, 1234);
    rig.command(TgaCommand::ReadEeprom);
    rig.command(TgaCommand::Reset);
    rig.drive.configure(address::kSimAnalogueInput, 5000);
    rig.enableIn(TgaMode::AnalogueSpeed);
    rig.wait(1s);
    EXPECT_EQ(rig.drive.peek(address::kSimFaults), 0xFF);
    EXPECT_EQ(rig.drive.peek(address::kSpeedKi), 1234);
    EXPECT_TRUE(rig.drive.hasTorque());
    EXPECT_EQ(rig.position(), 0);
}

TEST(SimulatedRawWrites, NoValueOfAnyWordBreaksThePhysics) {
    constexpr std::array kModes{0x1001, 0x2002, 0x4004, 0x8001, 0x10002, 0x20004, 0x40004, 0x80004, 0x200004};
    for (unsigned seed = 1; seed <= 40; ++seed) {
        std::mt19937 random(seed);
        DriveRig rig;
        for (int round = 0; round < 100; ++round) {
            for (int write = 0; write < 10; ++write) {
                const std::array<std::int64_t, 4> values{0, 0x7FFF, 0x8000,
                                                         static_cast<std::int64_t>(random())};
                rig.drive.poke(static_cast<Address>(0x0190 + random() % 0x0480), values.at(random() % 4));
            }
            rig.command(TgaCommand::ClearFault);
            rig.enableIn(static_cast<TgaMode>(kModes.at(random() % kModes.size())));
            rig.wait(20ms);
            ASSERT_LT(std::abs(rig.rpm()), 1e8) << "seed " << seed;
        }
    }
}

/// A clock that jumps without running any timer, as a host does that was stalled.
class StallingScheduler final : public Scheduler {
public:
    Nanoseconds now() const override { return time; }
    void post(Action action) override { at(time, std::move(action)); }

    Nanoseconds time{0};
};

TEST(SimulatedTime, AStalledHostCostsAtMostFiveSecondsOfCyclesAndNoFault) {
    StallingScheduler clock;
    TgaDrive drive(clock, {});
    drive.poke32(address::kDesiredSpeed, rawRpm(600));
    drive.poke(address::kCommand, 2);
    clock.time = 24h;
    EXPECT_NEAR(drive.shaftPositionInc() / kTurn, 49, 0.1);
    EXPECT_EQ(drive.peek(address::kFaults), 0);
}

TEST(SimulatedTime, TheMotionDoesNotDependOnHowOftenAnybodyLooks) {
    DriveRig watched;
    DriveRig alone;
    for (DriveRig* rig : {&watched, &alone}) {
        rig->wait(33333us);
        rig->drive.poke32(address::kDesiredSpeed, rawRpm(600));
        rig->command(TgaCommand::Enable);
    }
    for (int look = 0; look < 10'000; ++look) {
        watched.wait(700us);
        watched.position();
    }
    alone.wait(7s);
    EXPECT_EQ(watched.drive.shaftPositionInc(), alone.drive.shaftPositionInc());
}

}  // namespace
}  // namespace servodesk::sim
