// However a test on the cycle ends, the axis comes to rest on its last good gains.
#include <gmock/gmock.h>

#include "app/motion/core_axis.h"
#include "app/tuning/procedures/rungs.h"
#include "tests/support/messages.h"
#include "tests/support/tuning_rig.h"

namespace servodesk::tuner {
namespace {

using namespace std::chrono_literals;
using test::messageOf;
using testing::HasSubstr;

constexpr std::uint16_t kVK = 0x2700;
/// The current set-point that the drive gets from the bus.
constexpr std::uint16_t kBusCurrent = 0x332E;

/// In the middle of the measurement of a trial of V-K 60000.
class DuringATrial : public testing::Test {
protected:
    /// Measured once, on a slow cycle, which is cheap.
    static const History& measured() {
        static const History history = [] {
            test::TuningRig first({.ini = ""});
            EXPECT_EQ(messageOf(first.run(ResponseTest{})), "");
            return first.tuner->history();
        }();
        return history;
    }

    void SetUp() override {
        rig.tuner = std::make_unique<Tuner>(*rig.servo, *rig.drive, 1, measured());
        running = rig.tuner->run(GainTrial{{{"V-K", 60000}}});
        ASSERT_TRUE(rig.runUntilStage(*running, "Measuring again")) << messageOf(running->result());
        rig.clock.advance(1s);
        ASSERT_EQ(rig.chain().object(0, kVK), 60000);
    }

    std::string ending() { return messageOf(rig.await(std::move(*running))); }

    void expectRestOnOwnGains() {
        rig.clock.advance(500ms);
        const double turns = rig.chain().shaftTurns(0, 0);
        rig.clock.advance(300ms);
        EXPECT_NEAR(rig.chain().shaftTurns(0, 0), turns, 0.002);
        EXPECT_EQ(rig.chain().object(0, kVK), 30000);
        EXPECT_EQ(rig.chain().object(0, kBusCurrent), 0);
        EXPECT_TRUE(rig.drive->displacedSettings().empty());
    }

    test::TuningRig rig{{.ini = ""}};
    std::optional<Task<Result<std::string>>> running;
};

TEST_F(DuringATrial, NothingIsStoredOrMovedAndStopRollsBackAtOnce) {
    EXPECT_EQ(toNumber(rig.drive->displacedSettings().at("V-K")), 30000);
    EXPECT_THAT(messageOf(rig.await(rig.drive->write("0x1010.1:u32", std::int64_t{0x65766173}))),
                HasSubstr("would be stored"));
    EXPECT_THAT(messageOf(rig.await(rig.servo->axis()->perform({Motion::Kind::Relative, 1000}, {}))),
                HasSubstr("tuning test"));
    rig.servo->stop();
    rig.clock.advance(30ms);
    EXPECT_EQ(rig.chain().object(0, kVK), 30000);
    EXPECT_THAT(ending(), HasSubstr("Stopped. The last good settings are back."));
    EXPECT_FALSE(rig.tuner->history().trials.back().isKept);
    expectRestOnOwnGains();
}

TEST_F(DuringATrial, CancellingRollsBackAndLeavesTheAxisFree) {
    rig.tuner->end();
    EXPECT_THAT(ending(), HasSubstr("Cancelled."));
    expectRestOnOwnGains();
    EXPECT_EQ(messageOf(motion::CoreAxis::of(rig.servo.get())->checkMovable()), "");
}

TEST_F(DuringATrial, AnOscillationRollsBack) {
    // The load comes off, and what is left is stable only on the old gains.
    sim::Mechanics bare = sim::Mechanics::referenceRig();
    bare.motorKgM2 = 2e-5;
    ASSERT_FALSE(test::trueMargins(bare, rig.trueGains()).isStable);
    ASSERT_TRUE(test::trueMargins(bare, test::kSoftGains).isStable);
    rig.chain().setMechanics(0, 0, bare);
    rig.clock.advance(150ms);
    EXPECT_EQ(rig.chain().object(0, kVK), 30000);
    EXPECT_THAT(ending(), HasSubstr("The test was ended because"));
    EXPECT_TRUE(rig.chain().hasTorque(0, 0));
    expectRestOnOwnGains();
}

TEST_F(DuringATrial, AJamEndsItAtALimit) {
    sim::Mechanics jammed = sim::Mechanics::referenceRig();
    jammed.motorFrictionNm = 5;
    rig.chain().setMechanics(0, 0, jammed);
    EXPECT_THAT(ending(), HasSubstr("the current passed 5"));
    expectRestOnOwnGains();
}

TEST_F(DuringATrial, AfterALostLinkTheGoodGainsGoBackOnReconnecting) {
    rig.chain().setCable(0, false);
    EXPECT_THAT(ending(), HasSubstr("as soon as the drive answers"));
    EXPECT_TRUE(rig.tuner->hasTrialGains());
    EXPECT_EQ(rig.chain().object(0, kVK), 60000);
    rig.chain().setCable(0, true);
    EXPECT_TRUE(rig.clock.advanceUntil([this] { return !rig.tuner->hasTrialGains(); }, 10s));
    expectRestOnOwnGains();
    EXPECT_FALSE(rig.chain().hasTorque(0, 0));
}

TEST_F(DuringATrial, GivingUpControlOfTheDriveRollsBackFirst) {
    EXPECT_EQ(messageOf(rig.await(rig.drive->releaseControl())), "");
    EXPECT_EQ(rig.chain().object(0, kVK), 30000);
    EXPECT_THAT(ending(), HasSubstr("Control was given up"));
    EXPECT_FALSE(rig.tuner->hasTrialGains());
    expectRestOnOwnGains();
}

TEST_F(DuringATrial, ATunerThatIsClosedLeavesTheRollBackToItsDrive) {
    rig.tuner.reset();
    expectRestOnOwnGains();
}

TEST_F(DuringATrial, SoDoesOneThatIsClosedWhileTheLinkIsLost) {
    rig.chain().setCable(0, false);
    EXPECT_THAT(ending(), HasSubstr("as soon as the drive answers"));
    rig.tuner.reset();
    rig.clock.advance(1s);
    rig.chain().setCable(0, true);
    EXPECT_TRUE(rig.clock.advanceUntil([this] { return rig.chain().object(0, kVK) == 30000; }, 10s));
    expectRestOnOwnGains();
}

TEST(Rungs, WhatIsSwitchedOnComesLastAndAFilterChangesAtTheLowestGain) {
    const test::TuningRig rig({.ini = "", .isEnabled = false});
    const GainRegisters& registers = rig.tuner->registers();
    const Gains soft{{"V-K", 10000}, {"V-Ti", 0}, {"P-K", 0}, {"V-Tv", 0}};
    const Gains stiff{{"V-K", 40000}, {"V-Ti", 9000}, {"P-K", 80000}, {"V-Tv", 500}};
    const Gains between{{"V-K", 20000}, {"V-Ti", 0}, {"P-K", 0}, {"V-Tv", 500}};
    EXPECT_THAT(rungsBetween(registers, soft, stiff), testing::ElementsAre(between, stiff));
    EXPECT_THAT(rungsBetween(registers, stiff, soft), testing::ElementsAre(between, soft));
}

TEST(StepsOnTheCycle, ALimitTakesBackAGainThatWasRaisedByHandButNotOneThatWasLowered) {
    for (const double byHand : {40000.0, 20000.0}) {
        test::TuningRig rig({.ini = ""});
        ASSERT_EQ(messageOf(rig.run(StepTest{Loop::Speed, 30})), "");
        ASSERT_TRUE(rig.await(rig.tuner->setGains({{"V-K", byHand}})));
        ASSERT_TRUE(rig.tuner->setSetup({.followingErrorTurns = 0.002, .canFall = false}));
        const std::string ending = messageOf(rig.run(StepTest{Loop::Speed, 60}));
        EXPECT_THAT(ending, HasSubstr("following error"));
        EXPECT_EQ(rig.chain().object(0, kVK), std::min(byHand, 30000.0));
        EXPECT_EQ(ending.find("taken back: V-K 40000") != std::string::npos, byHand == 40000) << ending;
    }
}

TEST(StepsOnTheCycle, EachLoopIsMeasuredAndARunsGainsComeBack) {
    test::TuningRig rig({.gains = {0.8, 0.025, 40}});
    for (const Loop loop : {Loop::Current, Loop::Speed, Loop::Position}) {
        const StepTest test = rig.tuner->usualStep(loop);
        ASSERT_EQ(messageOf(rig.run(test)), "") << labelOf(loop);
        const StepRun& run = *rig.tuner->history().steps.back();
        EXPECT_TRUE(run.metrics) << labelOf(loop);
        EXPECT_FALSE(run.isSaturated || run.rings) << labelOf(loop);
        EXPECT_NEAR(run.sampleRateHz, 4000, 1);
        if (loop != Loop::Current) {
            EXPECT_NEAR(rig.chain().shaftTurns(0, 0), loop == Loop::Speed ? 0.26 : 0.31, 0.005);
            EXPECT_NEAR(run.metrics->finalErrorPercent, 0, 2);
        }
    }
    const Gains first = rig.tuner->history().steps.front()->gains;
    ASSERT_EQ(messageOf(rig.await(rig.tuner->setGains({{"V-K", 40000}}))), "");
    EXPECT_EQ(rig.chain().object(0, kVK), 40000);
    ASSERT_EQ(messageOf(rig.await(rig.tuner->setGains(first))), "");
    EXPECT_EQ(rig.chain().object(0, kVK), first.at("V-K"));
    // The steps have used 0.31 rev of the 0.8.
    EXPECT_THAT(messageOf(rig.tuner->plan(StepTest{Loop::Speed, 290, 1})), HasSubstr("travel leaves 0.49"));
    // By the maker's rule, for 2 mH and 1 Ω on 320 V.
    EXPECT_EQ(rig.await(rig.tuner->currentLoopStart({1, 2e-3})).value(),
              (Gains{{"C-K", 625}, {"C-Ti", 2000}}));
}

TEST(StepsOnTheCycle, GainsThatChangeWhileItRepeatsAreKeptOnlyIfCalm) {
    test::TuningRig rig({.ini = ""});
    Task<Result<std::string>> repeating = rig.tuner->run(StepTest{Loop::Speed, 30, 0.25, true});
    ASSERT_TRUE(rig.runUntilStage(repeating, "Step 1"));
    ASSERT_TRUE(rig.await(rig.tuner->setGains({{"V-K", 60000}})));
    ASSERT_TRUE(rig.runUntilStage(repeating, "Step 2"));
    EXPECT_FALSE(rig.tuner->hasTrialGains());
    ASSERT_TRUE(rig.await(rig.tuner->setGains({{"V-K", 300000}})));
    EXPECT_THAT(messageOf(rig.await(std::move(repeating))), HasSubstr("oscillate"));
    EXPECT_EQ(rig.chain().object(0, kVK), 60000);
    EXPECT_TRUE(rig.chain().hasTorque(0, 0));
}

TEST(StepsOnTheCycle, WithNoGoodGainsAnOscillatingAxisIsDisabledUnlessItsLoadCanFall) {
    for (const bool canFall : {false, true}) {
        test::TuningRig rig({.gains = {2.5, 0.02, 20}, .ini = "", .setup = {.canFall = canFall}});
        EXPECT_THAT(messageOf(rig.run(StepTest{Loop::Speed, 30})),
                    HasSubstr(canFall ? "still oscillates" : "was disabled"));
        EXPECT_EQ(rig.chain().hasTorque(0, 0), canFall);
    }
}

}  // namespace
}  // namespace servodesk::tuner
