#include <algorithm>
#include <numbers>

#include "tests/protocols/simulation/drive_rig.h"

namespace servodesk::sim {
namespace {

using namespace std::chrono_literals;
using SimulatedModes = DriveTest;
using SimulatedLoops = DriveTest;

TEST_F(SimulatedModes, StartsDisabledAndAtRest) {
    wait(1h);
    EXPECT_EQ(drive.peek(0x01A0), 0b1000);
    EXPECT_EQ(drive.peek32(0x01EF), 0x2002);
    EXPECT_EQ(drive.peek32(0x01D2), 858993459);
    EXPECT_EQ(drive.peek32(0x01D4), 8947850);
    EXPECT_EQ(position(), 0);
    EXPECT_EQ(faults(), 0U);
}

TEST(SimulatedRecipes, TheManualsSpeedAndPositionRecipesRunOnAStrictDrive) {
    for (const int mode : {0x2002, 0x4004}) {
        DriveRig rig({.strict = true});
        rig.drive.poke(0x1ED, 2);
        rig.drive.poke32(0x1EF, mode);
        rig.drive.poke32(0x1D4, 8947850);
        rig.drive.poke32(0x1D6, 8947850);
        rig.drive.poke32(0x1D2, 858993459);
        rig.drive.poke32(0x194, -429496730);
        rig.drive.poke32(0x192, 655360);
        rig.settle();
        if (mode == 0x2002) {
            EXPECT_NEAR(rig.rpm(), -1500, 0.01);
            EXPECT_NEAR(rig.drive.peek32(0x19A), -429496730, 3000);
            EXPECT_EQ(rig.drive.peek(0x1A0), 0b0001);
        } else {
            EXPECT_EQ(rig.position(), 655360);
            EXPECT_EQ(rig.drive.peek(0x1A0), 0b1011);
        }
    }
}

TEST_F(SimulatedModes, DigitalSpeedRampsAndIsCapped) {
    drive.poke32(address::kDeceleration, rawRevS2(10));
    drive.poke32(address::kMaxSpeed, rawRpm(1200));
    drive.poke32(address::kDesiredSpeed, rawRpm(2000));
    command(TgaCommand::Enable);
    wait(200ms);
    EXPECT_NEAR(referenceRpm(), 600, 3);
    settle();
    EXPECT_NEAR(rpm(), 1200, 0.01);
    EXPECT_EQ(drive.peek32(address::kDesiredSpeed), rawRpm(2000));
    drive.poke32(address::kDesiredSpeed, 0);
    wait(1s);
    EXPECT_NEAR(referenceRpm(), 600, 1);
}

TEST_F(SimulatedModes, DigitalTorqueAcceleratesByTorqueOverInertia) {
    drive.setLoad({.inertiaKgM2 = 9.9e-4});
    drive.poke(address::kDesiredCurrent, rawAmps(3));
    enableIn(TgaMode::DigitalTorque);
    wait(200ms);
    EXPECT_NEAR(amps(), 3, 0.01);
    EXPECT_NEAR(rpm(), (3 * 0.06 - 0.01) / 1e-3 * 0.2 * 30 / std::numbers::pi, 2);
}

TEST_F(SimulatedModes, TheAnalogueInputSpansTheMotorsRange) {
    drive.poke(address::kSimAnalogueInput, 3000);
    drive.poke(address::kAnalogueOffset, 750);
    enableIn(TgaMode::AnalogueSpeed);
    settle();
    EXPECT_NEAR(rpm(), 1500, 0.01);
    EXPECT_EQ(drive.peek(address::kAnalogueInput), 3000);

    drive.setJammed(true);
    drive.poke(address::kAnalogueOffset, 0);
    drive.poke(address::kSimAnalogueInput, 0);
    setMode(TgaMode::AnalogueTorque);
    wait(50ms);
    EXPECT_NEAR(amps(), -12, 0.01);
}

TEST_F(SimulatedModes, AbsoluteModeGoesToAStaleTargetOnEnteringAndOnEnabling) {
    drive.poke32(address::kDesiredPosition, 1000);
    command(TgaCommand::Enable);
    settle();
    EXPECT_EQ(position(), 0);
    setMode(TgaMode::AbsolutePosition);
    settle();
    EXPECT_EQ(position(), 1000);

    command(TgaCommand::Disable);
    drive.poke32(address::kActualPosition, 0);
    command(TgaCommand::Enable);
    settle();
    EXPECT_NEAR(drive.shaftPositionInc(), 2000, 1);
}

TEST_F(SimulatedModes, SettingTheCounterLeavesTheShaftAlone) {
    enableIn(TgaMode::AbsolutePosition);
    wait(10ms);
    drive.poke32(address::kActualPosition, -10000);
    settle();
    EXPECT_EQ(position(), -10000);
    EXPECT_EQ(drive.peek32(address::kReferencePosition), -10000);
    EXPECT_EQ(drive.shaftPositionInc(), 0);
}

TEST_F(SimulatedModes, IncrementalCountsFromTheTargetAndRelativeFromTheShaft) {
    drive.poke32(address::kDesiredPosition, kTurn);
    enableIn(TgaMode::IncrementalPosition);
    wait(100ms);
    drive.poke32(address::kDesiredPosition, kTurn);
    settle();
    EXPECT_EQ(position(), 2 * kTurn);

    setMode(TgaMode::RelativePosition);
    wait(100ms);
    const int underWay = position();
    EXPECT_GT(underWay, 2 * kTurn + 1000);
    drive.poke32(address::kDesiredPosition, -500);
    settle();
    EXPECT_EQ(position(), underWay - 500);
}

TEST_F(SimulatedModes, TheCounterWrapsRoundWithoutDisturbingAMove) {
    drive.poke32(address::kActualPosition, 0x7FFFFF00);
    drive.poke32(address::kDesiredPosition, 0x200);
    enableIn(TgaMode::RelativePosition);
    settle();
    EXPECT_EQ(position(), -0x7FFFFF00);
    EXPECT_EQ(drive.peek(address::kRotorAngle), 0x200);
}

TEST_F(SimulatedModes, InPositionDropsWithTheNewTargetAndRisesOnce) {
    enableIn(TgaMode::AbsolutePosition);
    wait(10ms);
    ASSERT_TRUE(shows(TgaStatus::InPosition));
    drive.poke32(address::kDesiredPosition, kTurn);
    int edges = 0;
    bool was = false;
    for (int tick = 0; tick < 3000; ++tick, wait(1ms)) {
        if (was != shows(TgaStatus::InPosition)) {
            was = !was;
            ++edges;
            EXPECT_NEAR(position(), kTurn, 50);
        }
    }
    EXPECT_EQ(edges, 1);
}

TEST(SimulatedPulses, AreFollowedOnlyAfterSaveAndReset) {
    for (const TgaMode mode : {TgaMode::Stepper, TgaMode::Encoder}) {
        DriveRig rig;
        rig.drive.poke32(address::kSimPulseRate, -5000);
        rig.drive.poke(address::kPulseMultiplier, 3);
        rig.enableIn(mode);
        rig.settle();
        EXPECT_EQ(rig.position(), 0);
        rig.saveAndReset();
        rig.command(TgaCommand::Enable);
        rig.wait(2s);
        rig.drive.poke32(address::kSimPulseRate, 0);
        rig.settle();
        EXPECT_EQ(rig.position(), -5000 * 8 * 2);
    }
}

TEST_F(SimulatedModes, TheCanTrajectoryHasNoRamps) {
    enableIn(TgaMode::CanTrajectory);
    EXPECT_TRUE(shows(TgaStatus::CanTrajectory));
    drive.poke32(address::kDesiredPosition, 5000);
    wait(2ms);
    EXPECT_EQ(drive.peek32(address::kReferencePosition), 5000);
    settle();
    EXPECT_EQ(position(), 5000);
}

/// The response to a step of 300 rpm.
struct SpeedStep {
    double riseMs = 0;
    double peakAmps = 0;
    double lateSwingRpm = 0;
};

SpeedStep speedStep(double kpPercent, double loadKgM2 = 0.9e-4) {
    DriveRig rig;
    rig.drive.setLoad({.inertiaKgM2 = loadKgM2});
    rig.drive.poke(address::kSpeedKp, rawPercent(kpPercent));
    rig.drive.poke32(address::kAcceleration, rawRevS2(10000));
    rig.drive.poke32(address::kDesiredSpeed, rawRpm(300));
    rig.command(TgaCommand::Enable);
    SpeedStep step;
    double peakRpm = 0;
    for (int ms = 0; ms < 1000; ++ms, rig.wait(1ms)) {
        peakRpm = std::max(peakRpm, rig.rpm());
        step.riseMs += peakRpm > 30 && peakRpm < 270 ? 1 : 0;
        step.peakAmps = std::max(step.peakAmps, rig.amps(address::kReferenceCurrent));
        step.lateSwingRpm = ms < 900 ? 0 : std::max(step.lateSwingRpm, std::abs(rig.rpm() - 300));
    }
    return step;
}

TEST_F(SimulatedLoops, TheFactoryGainIsSoftAndThreeTimesItIsClearlyQuicker) {
    const SpeedStep soft = speedStep(10);
    const SpeedStep stiff = speedStep(30);
    EXPECT_NEAR(soft.riseMs, 45, 15);
    EXPECT_LT(stiff.riseMs, soft.riseMs / 2);
    EXPECT_LT(stiff.peakAmps, 7.5);
    EXPECT_LT(soft.lateSwingRpm, 1);
}

TEST_F(SimulatedLoops, TooMuchGainOscillatesOnALightLoad) {
    EXPECT_LT(speedStep(10, 0).lateSwingRpm, 1);
    EXPECT_GT(speedStep(100, 0).lateSwingRpm, 100);
}

TEST_F(SimulatedLoops, WithoutIntegralGainALoadPullsTheAxisOffItsTarget) {
    drive.poke(address::kSpeedKi, 0);
    drive.setLoad({.inertiaKgM2 = 0.9e-4, .torqueNm = 0.12});
    enableIn(TgaMode::AbsolutePosition);
    settle();
    // 2 A, from a speed gain of 0.07 A per rad/s behind a position gain of 20 /s.
    EXPECT_NEAR(drive.peek32(address::kPositionError), 2 / (0.07 * 20) * kTurn / (2 * std::numbers::pi), 5);
}

TEST_F(SimulatedLoops, TheCurrentLoopsUseTheirOwnGains) {
    drive.setJammed(true);
    drive.poke(address::kQCurrentKi, 0);
    drive.poke(address::kDesiredCurrent, rawAmps(3));
    enableIn(TgaMode::DigitalTorque);
    wait(50ms);
    EXPECT_NEAR(amps(), 3 * 1.25 / (1.25 + 0.3), 0.01);

    drive.poke(address::kQCurrentKi, rawPercent(10));
    drive.poke(address::kDCurrentKp, 0);
    drive.poke(address::kDCurrentKi, 0);
    drive.poke32(address::kDesiredSpeed, rawRpm(600));
    drive.setLoad({.inertiaKgM2 = 0.9e-4, .frictionNm = 0.1});
    setMode(TgaMode::DigitalSpeed);
    settle();
    EXPECT_NEAR(amps(address::kDCurrent), 3 * 20 * std::numbers::pi * 0.5e-3 / 0.3 * amps(), 0.01);
}

TEST_F(SimulatedLoops, TheSupplyLimitsTheSpeed) {
    drive.poke(address::kSimSupply, 1500);
    drive.poke32(address::kDesiredSpeed, rawRpm(3000));
    command(TgaCommand::Enable);
    settle();
    // 15 V / sqrt(6), less 0.08 V in the winding, against 0.02 V per rad/s.
    EXPECT_NEAR(rpm(), (6.124 - 0.08) / 0.02 * 30 / std::numbers::pi, 5);
}

TEST_F(SimulatedLoops, AMisalignedResolverWeakensAndThenReversesTheTorque) {
    drive.setLoad({.inertiaKgM2 = 0.9e-4, .torqueNm = 0.06});
    drive.poke(address::kResolverAlign, 600);
    command(TgaCommand::Enable);
    settle();
    EXPECT_NEAR(amps(), 1 / 0.5, 0.01);
    drive.poke(address::kResolverAlign, -1800);
    wait(500ms);
    EXPECT_LT(rpm(), -3000);
}

TEST_F(SimulatedLoops, AWrongPoleCountLocksTheRotorWhereTheTorqueEnds) {
    drive.poke(address::kMotorPoles, 8);
    drive.poke(address::kDesiredCurrent, rawAmps(2));
    enableIn(TgaMode::DigitalTorque);
    settle();
    EXPECT_NEAR(turns(), 0.25, 0.001);
}

}  // namespace
}  // namespace servodesk::sim
