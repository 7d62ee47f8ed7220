#include "app/tga/motion_plan.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {
namespace {

class TgaMotionTest : public testing::TestWithParam<const char*>, public TgaRig {
protected:
    TgaMotionTest() : TgaRig(GetParam()) {}
    void SetUp() override { ASSERT_OK(enable()); }

    /// Runs a motion to its end, and notes how far the shaft got.
    Result<> performWatched(const Motion& motion) {
        Task<Result<>> task = axis.perform(motion, {});
        clock.advanceUntil(
            [&] {
                furthestTurns = std::max(furthestTurns, std::abs(turns()));
                return task.isDone();
            },
            std::chrono::seconds(60));
        return task.result();
    }

    void expectOwnSettingsBack() {
        EXPECT_EQ(drive.peek32(0x1EF), 0x2002);
        EXPECT_EQ(drive.peek32(0x1D2), 858993459);
        EXPECT_EQ(drive.peek32(0x1D4), 8947850);
        EXPECT_EQ(drive.peek32(0x1D6), 8947850);
        EXPECT_LT(strayOver(0.3), 0.01);
    }

    double furthestTurns = 0;
};
INSTANTIATE_TEST_SUITE_P(Links, TgaMotionTest, everyTga(), nameOfTga);

// At 600 rpm and 50 rev/s², braking takes v²/2a = 1 turn.

TEST_P(TgaMotionTest, AJogHoldsItsSpeedAndEndsOnRelease) {
    for (const double rpm : {600.0, -600.0, 20.0}) {
        Task<Result<>> jog = axis.perform({.value = rpm}, {});
        wait(1);
        const double before = turns();
        wait(1);
        EXPECT_NEAR((turns() - before) * 60, rpm, 0.03 * std::abs(rpm));
        axis.endMotion();
        EXPECT_LT(strayOver(1), 1.3);
        ASSERT_TRUE(jog.isDone());
        ASSERT_OK(jog.result());
        expectOwnSettingsBack();
    }
}

TEST_P(TgaMotionTest, ADeadLinkEndsAJogWithinItsBrakingDistanceAndTwoRoundTrips) {
    Task<Result<>> jog = axis.perform({.value = 600}, {});
    wait(1);
    simulator.wire().cut = sim::WireCut::BothWays;
    EXPECT_LT(strayOver(3), 1 + 2 * 0.02 * 10);
    ASSERT_TRUE(jog.isDone());
    EXPECT_FAILS(jog.result(), "No answer");
    simulator.wire().cut = sim::WireCut::None;
    EXPECT_LT(strayOver(5), 0.01);
    ASSERT_OK(await(axis.releaseStop()));
    expectOwnSettingsBack();
}

TEST_P(TgaMotionTest, AJogReleasedBeforeItBeginsMovesNothing) {
    Task<Result<>> jog = axis.perform({.value = 600}, {});
    wait(0.01);
    axis.endMotion();
    EXPECT_LT(strayOver(1), 0.01);
    ASSERT_OK(await(std::move(jog)));
}

TEST_P(TgaMotionTest, MovesEndOnTheirTargets) {
    drive.poke32(0x196, 65536);
    ASSERT_OK(performWatched({.kind = Motion::Kind::Absolute, .value = 4 * 65536}));
    EXPECT_NEAR(turns(), 3, 0.002);
    ASSERT_OK(performWatched({.kind = Motion::Kind::Relative, .value = -65536}));
    EXPECT_NEAR(turns(), 2, 0.002);
    ASSERT_OK(performWatched(
        {.kind = Motion::Kind::Incremental, .value = 2 * 65536, .durationS = 0.1, .steps = 4}));
    EXPECT_NEAR(turns(), 2, 0.004);
    EXPECT_NEAR(furthestTurns, 4, 0.1);
    expectOwnSettingsBack();
}

TEST_P(TgaMotionTest, ARelativeMoveWhoseAnswerIsLostIsNotRepeated) {
    const auto dropIfMoving = [this](auto& reply) {
        reply.dropped =
            accesses.back().isWrite && accesses.back().address == 0x192 && accesses.back().value == 655360;
    };
    simulator.wire().onSerialReply = dropIfMoving;
    simulator.wire().onCanReply = dropIfMoving;
    EXPECT_FAILS(performWatched({.kind = Motion::Kind::Relative, .value = 655360}), "was not repeated");
    wait(5);
    EXPECT_THAT(writesTo(0x192), testing::Contains(655360).Times(1));
    EXPECT_LT(turns(), 10.01);
}

TEST_P(TgaMotionTest, SpeedAndTorqueTestsNeedConfirmation) {
    for (const Motion::Kind kind : {Motion::Kind::Speed, Motion::Kind::Torque}) {
        const Motion motion{.kind = kind, .value = 2, .durationS = 0.2};
        EXPECT_TRUE(axis.plan(motion).value().needsConfirmation);
        accesses.clear();
        EXPECT_FAILS(performWatched(motion), "hardware stop is within reach");
        EXPECT_THAT(accesses, testing::Each(testing::Field(&sim::MemoryAccess::isWrite, false)));
    }
}

TEST_P(TgaMotionTest, ASpeedStepTravelsWhatItsPlanSays) {
    const Motion step{.kind = Motion::Kind::Speed,
                      .value = 300,
                      .durationS = 0.5,
                      .steps = 2,
                      .hardwareStopConfirmed = true};
    EXPECT_THAT(axis.plan(step).value().summary, testing::HasSubstr("about 2.5 rev"));
    ASSERT_OK(performWatched(step));
    EXPECT_NEAR(furthestTurns, 2.5, 0.15);
    EXPECT_NEAR(turns(), 0, 0.1);
    expectOwnSettingsBack();
}

TEST_P(TgaMotionTest, TheTravelGuardKeepsSpeedAndTorqueTestsWithinTheirLimit) {
    const std::vector<Motion> motions{
        {.kind = Motion::Kind::Speed, .value = 900, .travelLimitTurns = 5, .hardwareStopConfirmed = true},
        {.kind = Motion::Kind::Speed,
         .value = -300,
         .rampRevS2 = 2000,
         .travelLimitTurns = 1,
         .hardwareStopConfirmed = true},
        {.kind = Motion::Kind::Torque,
         .value = 0.5,
         .speedRpm = 3000,
         .travelLimitTurns = 3,
         .hardwareStopConfirmed = true},
        {.kind = Motion::Kind::Torque,
         .value = -4,
         .speedRpm = 3000,
         .travelLimitTurns = 5,
         .hardwareStopConfirmed = true}};
    for (const Motion& motion : motions) {
        const double start = turns();
        EXPECT_FAILS(performWatched(motion), "travel guard");
        EXPECT_LT(std::abs(turns() - start), motion.travelLimitTurns) << motion.value;
        EXPECT_GT(std::abs(turns() - start), 0.1 * motion.travelLimitTurns) << motion.value;
        expectOwnSettingsBack();
    }
    EXPECT_FAILS(
        performWatched(
            {.kind = Motion::Kind::Torque, .value = 0.5, .speedRpm = 200, .hardwareStopConfirmed = true}),
        "cut short");
}

TEST_P(TgaMotionTest, ASpeedTestThatLosesItsLinkIsStoppedOnReconnecting) {
    Task<Result<>> run = axis.perform(
        {.kind = Motion::Kind::Speed, .value = 60, .travelLimitTurns = 100, .hardwareStopConfirmed = true},
        {});
    wait(1);
    simulator.unplug();
    EXPECT_FALSE(await(std::move(run)));
    EXPECT_TRUE(axis.status().stopUnconfirmed);
    simulator.plug();
    wait(2);
    EXPECT_LT(strayOver(0.5), 0.01);
}

TEST_P(TgaMotionTest, AFaultEndsATestAndClearingItRestartsNothing) {
    Task<Result<>> jog = axis.perform({.value = 300}, {});
    wait(1);
    drive.setFaultCause(sim::TgaFault::UnderVoltage, true);
    EXPECT_FAILS(await(std::move(jog)), "faulted");
    drive.setFaultCause(sim::TgaFault::UnderVoltage, false);
    ASSERT_OK(await(axis.clearFault()));
    wait(10);
    ASSERT_OK(enable());
    expectOwnSettingsBack();
}

TEST(TgaMotion, TheTravelGuardAllowsForTheSpeedGainedUntilItsStopArrives) {
    const std::vector<std::pair<const char*, double>> linksAndMostCurrentA{
        {"tga:sim", 6}, {"tga-can:sim?node=3", 6}, {"tga:sim?baud=19200", 2}, {"tga:sim?baud=9600", 1}};
    for (const auto& [address, mostCurrentA] : linksAndMostCurrentA) {
        TgaRig rig(address);
        ASSERT_OK(rig.enable());
        for (const double currentA : {mostCurrentA / 2, -mostCurrentA}) {
            // The limits are close together, so that the guard's looks fall on every phase of the run.
            for (int quarters = 16; quarters <= 40; ++quarters) {
                const double limitTurns = quarters / 4.0;
                Task<Result<>> test = rig.axis.perform({.kind = Motion::Kind::Torque,
                                                        .value = currentA,
                                                        .speedRpm = 3000,
                                                        .travelLimitTurns = limitTurns,
                                                        .hardwareStopConfirmed = true},
                                                       {});
                EXPECT_LT(rig.strayOver(4), limitTurns) << address << " at " << currentA << " A";
                ASSERT_TRUE(test.isDone());
                EXPECT_FAILS(test.result(), "travel guard");
            }
        }
    }
}

TEST(TgaMotion, StopBrakesOnTheUsersRampWhenATestsIsGentler) {
    TgaRig rig;
    ASSERT_OK(rig.enable());
    const Task<Result<>> jog = rig.axis.perform({.value = 600, .rampRevS2 = 5}, {});
    rig.wait(3);
    rig.axis.stop();
    EXPECT_LT(rig.strayOver(3), 1.3);
}

TEST(TgaMotion, AMoveIntoALimitSwitchSaysSo) {
    TgaRig rig;
    ASSERT_OK(rig.set("positive_stop", "on"));
    ASSERT_OK(rig.set("sim_positive_limit", 2.0));
    ASSERT_OK(rig.set("sim_switches", "on"));
    ASSERT_OK(rig.enable());
    EXPECT_FAILS(rig.await(rig.axis.perform({.kind = Motion::Kind::Absolute, .value = 655360}, {})),
                 "limit switch");
}

TEST(TgaMotion, PlansRefuseWhatIsOutOfRangeAndWarnOfTheRunawayBand) {
    TgaRig rig;
    EXPECT_FAILS(rig.axis.plan({.value = 3001}), "above the drive's maximal speed of 3000");
    EXPECT_FAILS(rig.axis.plan({.value = std::nan("")}), "must be a number");
    EXPECT_FAILS(rig.axis.plan({.value = 100, .rampRevS2 = 0}), "out of range");
    EXPECT_FAILS(rig.axis.plan({.kind = Motion::Kind::Torque, .value = 20}), "within the drive's limit");
    EXPECT_FAILS(rig.axis.plan({.kind = Motion::Kind::Speed, .value = 600, .durationS = 2}), "needs 20 rev");
    EXPECT_FAILS(rig.axis.plan({.kind = Motion::Kind::Relative, .value = 1.5e9}), "limited to 1073741824");
    EXPECT_THAT(rig.axis.plan({.value = 100, .rampRevS2 = 15}).value().warnings,
                testing::ElementsAre(testing::HasSubstr("Runaways")));
    EXPECT_THAT(rig.axis.plan({.value = 100, .rampRevS2 = 20}).value().warnings, testing::IsEmpty());
    EXPECT_DOUBLE_EQ(tga::moveTimeS(10, 10, 50, 50), 1.2);
    EXPECT_DOUBLE_EQ(tga::moveTimeS(-0.5, 10, 50, 50), 0.2);
}

}  // namespace
}  // namespace servodesk::test
