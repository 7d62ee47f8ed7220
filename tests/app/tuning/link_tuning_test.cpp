// Steps, guarded tuning and the checklist over slow links.
#include <gmock/gmock.h>

#include "app/tuning/tuner.h"
#include "protocols/simulation/tga_addresses.h"
#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/support/messages.h"
#include "tests/support/tuning_rig.h"

namespace servodesk::tuner {
namespace {

using namespace std::chrono_literals;
using test::messageOf;
using testing::HasSubstr;

class LinkRig : public test::VirtualBench {
public:
    explicit LinkRig(const std::string& address, bool isEnabled = true)
        : device(connected(address)), tuner(*device, *device, device->chosenAxis()) {
        EXPECT_TRUE(device->takeControl());
        EXPECT_EQ(messageOf(await(tuner.refresh())), "");
        EXPECT_EQ(messageOf(tuner.setSetup({.canFall = false})), "");
        EXPECT_EQ(messageOf(isEnabled ? await(device->axis()->enable()) : Result<>()), "");
        clock.advance(300ms);
    }

    Result<std::string> run(const Procedure& procedure) { return await(tuner.run(procedure, true)); }
    sim::TgaDrive& tga() { return simulatorOf(*device).drive(); }
    double speedKpPercent() { return tga().peek(sim::address::kSpeedKp) / 327.67; }
    CheckState stateOf(Check check) const { return tuner.history().checks.at(check).state; }

    std::unique_ptr<Device> device;
    Tuner tuner;
};

TEST(TuningATga, AStepShowsTheSimulatorsDocumentedRise) {
    LinkRig rig("tga:sim");
    EXPECT_EQ(rig.tuner.method(), Method::Steps);
    EXPECT_THAT(messageOf(rig.tuner.plan(ResponseTest{})), HasSubstr("EtherCAT"));
    EXPECT_THAT(messageOf(rig.await(rig.tuner.currentLoopStart({1, 2e-3}))), HasSubstr("not published"));
    ASSERT_TRUE(rig.tuner.setSetup({.travelTurns = 5, .canFall = false}));
    const StepTest step{Loop::Speed, 300, 0.25};
    EXPECT_THAT(messageOf(rig.await(rig.tuner.run(step))), HasSubstr("hardware stop"));
    ASSERT_EQ(messageOf(rig.run(step)), "");
    EXPECT_NEAR(rig.tuner.history().steps.back()->metrics.value().riseTimeS.value(), 0.038, 0.004);
    ASSERT_EQ(messageOf(rig.run(rig.tuner.usualStep(Loop::Position))), "");
    EXPECT_GT(rig.tuner.history().steps.back()->followingErrorTurns.value(), 0.001);
    ASSERT_EQ(messageOf(rig.run(rig.tuner.usualStep(Loop::Current))), "");
    EXPECT_THAT(rig.tuner.history().steps.back()->notes, testing::Contains(HasSubstr("nothing above")));
}

TEST(TuningATga, ACurrentStepLastsAsLongAsItsPlanSays) {
    for (const double durationS : {0.02, 0.025, 0.03, 0.05}) {
        LinkRig rig("tga:sim");
        const StepTest step{Loop::Current, 0.3, durationS};
        EXPECT_THAT(rig.tuner.plan(step).value().summary, HasSubstr("longer: by 10 to 20 ms"));
        Task<Result<std::string>> running = rig.tuner.run(step, true);
        // The shaft gathers speed for just as long as the current flows.
        double pushedS = 0;
        while (!running.isDone()) {
            const double rpm = rig.tga().shaftSpeedRpm();
            rig.clock.advance(1ms);
            pushedS += rpm >= 0 && rig.tga().shaftSpeedRpm() > rpm + 0.1 ? 0.001 : 0;
        }
        ASSERT_EQ(messageOf(running.result()), "");
        EXPECT_NEAR(pushedS - durationS, 0.015, 0.0055) << durationS;
    }
}

TEST(TuningATga, ACurrentStepIsJudgedFromWhenItArrives) {
    for (const auto adapterDelay : {0ms, 4ms, 16ms}) {
        SCOPED_TRACE(adapterDelay.count());
        LinkRig rig("tga:sim");
        rig.simulatorOf(*rig.device).wire().latency = adapterDelay;
        const StepTest step{Loop::Current, 0.5, 0.02};
        ASSERT_EQ(messageOf(rig.run(step)), "");
        const auto& metrics = rig.tuner.history().steps.back()->metrics;
        ASSERT_TRUE(metrics && metrics->riseTimeS);
        // 1.25 V/A on 0.5 mH make a lag of 0.4 ms, which rises in 2.2 times that.
        EXPECT_NEAR(metrics.value().riseTimeS.value(), 0.88e-3, 0.4e-3);
        EXPECT_THAT(rig.tuner.plan(step).value().summary,
                    testing::ContainsRegex(R"( or (1|0\.[0-9]{1,3}) rev)"));
    }
}

TEST(TuningATga, CurrentModeIsRefusedWhereTheLoadCanFall) {
    LinkRig rig("tga:sim");
    ASSERT_TRUE(rig.tuner.setSetup({}));
    EXPECT_THAT(messageOf(rig.tuner.plan(Autotune{})), HasSubstr("whether the load can fall"));
    ASSERT_TRUE(rig.tuner.setSetup({.canFall = true}));
    EXPECT_THAT(messageOf(rig.run(rig.tuner.usualStep(Loop::Current))), HasSubstr("can fall"));
    ASSERT_TRUE(rig.await(rig.device->axis()->disable()));
    EXPECT_THAT(messageOf(rig.run(CommutationCheck{})), HasSubstr("can fall"));
    EXPECT_THAT(messageOf(rig.tuner.setSetup({.travelTurns = 0})), HasSubstr("above zero"));
    EXPECT_THAT(messageOf(rig.tuner.setSetup({.testCurrent = 100})), HasSubstr("at most"));
}

class GuardedSteps : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Tga, GuardedSteps, testing::Values("tga:sim", "tga:sim?strict=1"));

TEST_P(GuardedSteps, StiffenTheLoopInsideTheWindowAndStoreNothing) {
    LinkRig rig(GetParam());
    const Nanoseconds began = rig.clock.now();
    Task<Result<std::string>> tuning = rig.tuner.run(Autotune{tuning::Stiffness::Stiff}, true);
    while (!tuning.isDone()) {
        rig.clock.advance(10ms);
        ASSERT_LT(std::abs(rig.tga().shaftPositionInc()), 65536);
    }
    ASSERT_EQ(messageOf(tuning.result()), "");
    EXPECT_THAT(*tuning.result(), HasSubstr("No resonance above"));
    EXPECT_LT(rig.clock.now() - began, 90s);
    // It begins at 10 %. The loop's 2.2 ms of lag leave 45° up to about 80 %.
    EXPECT_GT(rig.speedKpPercent(), 15);
    EXPECT_LE(rig.speedKpPercent(), 50.01);
    EXPECT_NEAR(rig.tga().eeprom().word(sim::address::kSpeedKp) / 327.67, 10, 0.01);
    EXPECT_TRUE(rig.device->displacedSettings().empty());
}

TEST(TuningATga, StopAndALostLinkBringBackTheGainsFromBefore) {
    for (const bool isCut : {false, true}) {
        LinkRig rig("tga:sim?strict=1");
        Task<Result<std::string>> tuning = rig.tuner.run(Autotune{}, true);
        ASSERT_TRUE(rig.clock.advanceUntil(
            [&rig] { return rig.speedKpPercent() > 15 && std::abs(rig.tga().shaftSpeedRpm()) > 10; }, 60s));
        if (isCut) {
            rig.simulatorOf(*rig.device).wire().cut = sim::WireCut::BothWays;
        } else {
            rig.device->stop();
            rig.clock.advance(60ms);
            EXPECT_NEAR(rig.speedKpPercent(), 10, 0.01);
        }
        EXPECT_FALSE(rig.await(std::move(tuning)));
        EXPECT_EQ(rig.tuner.hasTrialGains(), isCut);
        rig.simulatorOf(*rig.device).wire().cut = sim::WireCut::None;
        rig.clock.advance(4s);
        EXPECT_NEAR(rig.speedKpPercent(), 10, 0.01);
        EXPECT_NEAR(rig.tga().shaftSpeedRpm(), 0, 3);
        EXPECT_FALSE(rig.tuner.hasTrialGains());
    }
}

TEST(TuningATga, GainsThatOscillateAreRolledBackThoughTheLinkIsFarTooSlowToSeeTheFrequency) {
    LinkRig rig("tga:sim?strict=1");
    rig.tga().setLoad({});
    EXPECT_THAT(messageOf(rig.run(GainTrial{{{"speed_kp", 100}}})), HasSubstr("oscillate"));
    EXPECT_NEAR(rig.speedKpPercent(), 10, 0.01);
    EXPECT_FALSE(rig.tuner.history().trials.back().isKept);
}

TEST(TuningATgzOverUdp, GoesByStepsOnTheChosenAxisAlone) {
    LinkRig rig("tgz:sim?strict=1&axis=2");
    ASSERT_TRUE(
        rig.await(rig.tuner.setGains({{"Axis2.V-K", 30000}, {"Axis2.V-Ti", 80000}, {"Axis2.P-K", 10000}})));
    EXPECT_EQ(rig.tuner.method(), Method::Steps);
    ASSERT_EQ(messageOf(rig.run(Autotune{tuning::Stiffness::Stiff})), "");
    EXPECT_EQ(rig.tuner.history().gainsAsFound.at("Axis2.V-K"), 150000);
    EXPECT_GT(toNumber(*rig.await(rig.device->read("Axis2.V-K"))), 60000);
    EXPECT_GT(toNumber(*rig.await(rig.device->read("Axis2.P-K"))), 10000);
    EXPECT_EQ(toNumber(*rig.await(rig.device->read("V-K"))), 150000);
}

TEST(TuningATgzOverUdp, ThePositionLoopStaysWellDampedThoughFeedForwardHidesItsOvershoot) {
    LinkRig rig("tgz:sim");
    ASSERT_EQ(messageOf(rig.run(Autotune{tuning::Stiffness::Stiff})), "");
    const Gains gains = rig.tuner.gains();
    // 5 kg·cm² and 0.1 N·m/A. Without the lags, the damping is half the root of the two gains' ratio.
    const double crossoverRadS = gains.at("V-K") * 60e-6 / tuning::kRadPerCycle * 0.1 / 5e-4;
    EXPECT_GT(0.5 * std::sqrt(crossoverRadS / (gains.at("P-K") / 1000)), 0.6);
}

TEST(TuningATgzOverUdp, GivingUpControlBetweenStepsBringsBackTheGainsAndKeepsThePower) {
    LinkRig rig("tgz:sim?strict=1");
    const ParameterRef gain = rig.device->resolve("V-K").value();
    ASSERT_TRUE(rig.await(rig.device->writeTemporarily(gain, std::int64_t{100000}, {})));
    EXPECT_EQ(messageOf(rig.await(rig.device->releaseControl())), "");
    rig.clock.advance(500ms);
    EXPECT_EQ(toNumber(*rig.await(rig.device->read("V-K"))), 150000);
    EXPECT_TRUE(rig.device->axis()->status().enabled);
}

TEST(TuningATgzOverUdp, ChoosingTheOtherAxisAsAStepBeginsNeverMovesThatOne) {
    LinkRig rig("tgz:sim?strict=1");
    Axis& other = *rig.device->axes().at(1);
    ASSERT_TRUE(rig.await(other.enable()));
    Task<Result<std::string>> stepping = rig.tuner.run(StepTest{Loop::Speed, 30, 0.25, true}, true);
    ASSERT_TRUE(
        rig.clock.advanceUntil([&rig] { return rig.tuner.progress().stage.starts_with("Step 1"); }, 10s));
    ASSERT_TRUE(rig.await(rig.tuner.setGains({{"V-K", 100000}})));
    ASSERT_TRUE(rig.clock.advanceUntil([&rig] { return rig.tuner.hasTrialGains(); }, 10s));
    rig.device->chooseAxis(2);
    EXPECT_FALSE(rig.clock.advanceUntil([&other] { return other.status().testing; }, 2s));
    EXPECT_THAT(messageOf(rig.await(std::move(stepping))), HasSubstr("another axis of this drive"));
    EXPECT_EQ(toNumber(*rig.await(rig.device->read("V-K"))), 150000);
}

TEST(TuningATga, ARawAddressCannotBeBound) {
    LinkRig rig("tga:sim", false);
    EXPECT_THAT(messageOf(rig.tuner.setSetup({.bindings = {{Role::SpeedGain, "0x196:i16"}}})),
                HasSubstr("raw address"));
}

TEST(TuningATgzOverUdp, ASpringyLoadIsRefusedAndKeepsItsGains) {
    LinkRig rig("tgz:sim?load=springy&axis=2");
    EXPECT_THAT(messageOf(rig.run(Autotune{})), HasSubstr("springy"));
    EXPECT_EQ(toNumber(*rig.await(rig.device->read("Axis2.V-K"))), 150000);
}

TEST(Checklist, ASwitchAndTheCommutationAreProvedOnATga) {
    LinkRig rig("tga:sim", false);
    for (const Check which : {Check::NegativeSwitch, Check::PositiveSwitch}) {
        Task<Result<std::string>> proving = rig.tuner.run(SwitchCheck{which});
        for (const unsigned levels : {0U, 4U, 0U}) {
            EXPECT_FALSE(proving.isDone());
            rig.tga().setInputs(levels);
            rig.clock.advance(200ms);
        }
        // The same input for both is a wiring fault.
        EXPECT_EQ(rig.await(std::move(proving)).has_value(), which == Check::NegativeSwitch);
    }
    const Value limit = *rig.await(rig.device->read("current_limit"));
    EXPECT_EQ(messageOf(rig.run(CommutationCheck{})), "");
    EXPECT_EQ(rig.stateOf(Check::Commutation), CheckState::Passed);

    rig.tga().configure(sim::address::kResolverAlign, rig.tga().peek(sim::address::kResolverAlign) - 1800);
    EXPECT_FALSE(rig.run(CommutationCheck{}));
    EXPECT_EQ(rig.stateOf(Check::Commutation), CheckState::Failed);
    EXPECT_FALSE(rig.tga().hasTorque());
    EXPECT_EQ(*rig.await(rig.device->read("current_limit")), limit);

    const LinkRig strict("tga:sim?strict=1", false);
    EXPECT_FALSE(strict.tuner.checklist().at(static_cast<std::size_t>(Check::NegativeSwitch)).procedure);
}

TEST(Checklist, ATgaNeverHasItsFullCurrentAndTorqueInTheCommutationCheck) {
    for (const int misalignment : {0, 900, 1800}) {
        LinkRig rig("tga:sim", false);
        sim::TgaDrive& drive = rig.tga();
        drive.configure(sim::address::kResolverAlign,
                        drive.peek(sim::address::kResolverAlign) - misalignment);
        const auto fullLimit = drive.peek(sim::address::kCurrentLimit);
        const Task<Result<std::string>> checking = rig.tuner.run(CommutationCheck{}, true);
        bool hadTorque = false;
        while (!checking.isDone()) {
            rig.clock.advance(1ms);
            hadTorque = hadTorque || drive.hasTorque();
            ASSERT_FALSE(drive.hasTorque() && drive.peek(sim::address::kCurrentLimit) == fullLimit)
                << misalignment;
        }
        EXPECT_TRUE(hadTorque);
        EXPECT_EQ(drive.peek(sim::address::kCurrentLimit), fullLimit);
    }
}

TEST(Checklist, AWrongDirectionOrARunawayFailsAndBlocksTheTests) {
    test::TuningRig rig({.ini = "", .isEnabled = false});
    for (const auto& [turns, words] : {std::pair{0.98, ""}, {2.0, "resolution"}, {-1.0, "the other one"}}) {
        Task<Result<std::string>> checking = rig.tuner->run(DirectionCheck{});
        rig.clock.advance(100ms);
        rig.chain().placeShaft(0, 0, rig.chain().shaftTurns(0, 0) + turns);
        rig.clock.advance(100ms);
        rig.tuner->end();
        const std::string failure = messageOf(rig.await(std::move(checking)));
        EXPECT_THAT(failure, HasSubstr(words));
        EXPECT_EQ(failure.empty(), turns == 0.98);
    }
    EXPECT_EQ(messageOf(rig.run(CommutationCheck{})), "");
    sim::Mechanics swapped = sim::Mechanics::referenceRig();
    swapped.torqueNmPerA = -0.1;
    rig.chain().setMechanics(0, 0, swapped);
    const std::int64_t limit = rig.chain().object(0, 0x2506);
    EXPECT_THAT(messageOf(rig.run(CommutationCheck{})), HasSubstr("ran away"));
    EXPECT_LT(rig.farthestTurns, 0.5);
    EXPECT_FALSE(rig.chain().hasTorque(0, 0));
    EXPECT_EQ(rig.chain().object(0, 0x2506), limit);

    rig.chain().setMechanics(0, 0, sim::Mechanics::referenceRig());
    ASSERT_TRUE(rig.await(rig.servo->axis()->enable()));
    EXPECT_THAT(messageOf(rig.tuner->plan(Autotune{})), HasSubstr("has failed"));
}

}  // namespace
}  // namespace servodesk::tuner
