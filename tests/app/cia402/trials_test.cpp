#include "app/cia402/profile/homing.h"
#include "tests/support/cia402_rig.h"

namespace servodesk::test {
namespace {

using cia402::Mode;
using cia402::Quantity;

struct ModeCase {
    Mode mode;
    const char* options;
    std::size_t axis;
};

std::vector<ModeCase> modeCases() {
    std::vector<ModeCase> cases;
    for (const Mode mode : cia402::allModes()) {
        cases.insert(cases.end(), {{mode, "", 1}, {mode, "&strict=1", 2}});
    }
    for (const Mode changed : {Mode::Pt, Mode::Csv, Mode::Cst}) {
        cases.push_back({changed, "&firmware=older", 2});
    }
    return cases;
}

class Cia402Modes : public testing::TestWithParam<ModeCase>, protected Cia402Rig {
protected:
    Cia402Modes() : Cia402Rig(GetParam().options, GetParam().axis) {}

    void SetUp() override {
        before = settings();
        ASSERT_OK(enableIn(mode));
    }

    std::vector<std::int64_t> settings() const {
        return {held(0x2319),    held(0x6081),    held(0x6083), held(0x6084),    held(0x6098),
                held(0x6099, 1), held(0x6099, 2), held(0x609A), held(0x60C2, 1), held(0x60C2, 2)};
    }

    /// Starts a long trial, and lets it get under way.
    Task<Result<>> getUnderWay() {
        cia402::Trial trial = trialIn(mode);
        trial.amount *= quantityOf(mode) == Quantity::Position ? 15 : 1;
        trial.durationS = 0;
        Task<Result<>> running = axis().run(trial, {});
        for (int look = 0; look < 1000 && rpm() < 100; ++look) {
            wait(0.002);
        }
        EXPECT_GE(rpm(), 100);
        return running;
    }

    Mode mode = GetParam().mode;
    std::vector<std::int64_t> before;
};

TEST_P(Cia402Modes, RunsAsPlannedEndsAtRestAndPutsEverythingBack) {
    Task<Result<>> running = axis().run(trialIn(mode), {});
    double topRpm = 0;
    double topAmps = 0;
    bool wasGuarded = true;
    while (!running.isDone()) {
        wait(0.005);
        topRpm = std::max(topRpm, rpm());
        topAmps = std::max(topAmps, shaft().currentA());
        wasGuarded = wasGuarded && (std::abs(rpm()) < 10 || held(0x2319) > 0);
    }
    ASSERT_OK(running.result());
    EXPECT_TRUE(wasGuarded);
    if (quantityOf(mode) == Quantity::Torque) {
        EXPECT_NEAR(topAmps, 0.2, 0.02);
    } else {
        EXPECT_NEAR(topRpm, 120, 25);
        // Half a second at two turns a second is a turn too, and the limit switch is at 2.5.
        EXPECT_NEAR(shaft().turns(), mode == Mode::Homing ? 2.5 : 1,
                    quantityOf(mode) == Quantity::Speed ? 0.05 : 0.005);
        EXPECT_TRUE(shaft().isPowered());
    }
    wait(0.6);
    EXPECT_NEAR(rpm(), 0, 0.5);
    EXPECT_FALSE(axis().status().fault);
    EXPECT_FALSE(axis().status().stopLatched);
    EXPECT_EQ(settings(), before);
    EXPECT_EQ(simulator.drive().servo(2 - number)->turns(), 0);
}

TEST_P(Cia402Modes, StopBrakesAtOnceAndLatches) {
    Task<Result<>> running = getUnderWay();
    const double turns = shaft().turns();
    axis().stop();
    wait(0.06);
    EXPECT_NEAR(rpm(), 0, 5);
    // From two turns a second at the drive's 100 rev/s² it is 0.02 turns.
    EXPECT_LT(shaft().turns() - turns, 0.05);
    EXPECT_EQ(await(std::move(running)).error().cause, Cause::Cancelled);
    EXPECT_EQ(held(0x60FF), 0);
    EXPECT_EQ(held(0x6071), 0);
    EXPECT_EQ(settings(), before);
    EXPECT_FAILS(await(axis().enable()), "Stop is latched");
    ASSERT_OK(await(axis().releaseStop()));
    const double resting = shaft().turns();
    ASSERT_OK(await(axis().enable()));
    wait(0.3);
    EXPECT_NEAR(shaft().turns(), resting, 0.002);
}

TEST_P(Cia402Modes, EndBringsItToRestWithNoTargetLeft) {
    Task<Result<>> running = getUnderWay();
    axis().endMotion();
    EXPECT_EQ(await(std::move(running)).has_value(), mode != Mode::Homing);
    const double resting = shaft().turns();
    wait(0.5);
    EXPECT_NEAR(shaft().turns(), resting, 0.003);
    EXPECT_LT(resting, 0.5);
    EXPECT_FALSE(axis().status().stopLatched);
    EXPECT_EQ(settings(), before);
}

TEST_P(Cia402Modes, ALostHardwareEnableLeavesNothingToStartAgainOn) {
    Task<Result<>> running = getUnderWay();
    simulator.drive().setHardwareEnable(number - 1, false);
    EXPECT_FAILS(await(std::move(running)), "by itself");
    // Many drives wait in "switched on", and would obey these as soon as the input is back.
    EXPECT_NE(held(0x6040) & 0x0F, 0x0F);
    EXPECT_EQ(held(0x60FF), 0);
    EXPECT_EQ(held(0x6071), 0);
    EXPECT_EQ(settings(), before);
}

TEST_P(Cia402Modes, ACutLinkEndsItOrItWasConfirmed) {
    const bool needsConfirmation = axis().plan(trialIn(mode)).value().needsConfirmation;
    const bool isUnguarded = held(0x2303) == 1 || held(0x2303) == 9 || held(0x2303) == 10;
    EXPECT_EQ(needsConfirmation, isUnguarded);
    if (isUnguarded) {
        cia402::Trial unconfirmed = trialIn(mode);
        unconfirmed.hardwareStopConfirmed = false;
        EXPECT_FAILS(await(axis().run(unconfirmed, {})), "hardware stop");
    }
    Task<Result<>> running = getUnderWay();
    simulator.canWire().cut = sim::WireCut::BothWays;
    wait(0.6);
    if (!isUnguarded) {
        EXPECT_NEAR(rpm(), 0, 1);
    }
    EXPECT_TRUE(await(std::move(running)).error().isLinkFailure());
    EXPECT_TRUE(axis().status().stopUnconfirmed);
    simulator.canWire().cut = sim::WireCut::None;
    wait(2);
    EXPECT_FALSE(shaft().isPowered());
    ASSERT_OK(await(axis().releaseStop()));
    EXPECT_EQ(settings(), before);
    ASSERT_OK(await(axis().clearFault()));
    EXPECT_FALSE(shaft().isPowered());
}

INSTANTIATE_TEST_SUITE_P(, Cia402Modes, testing::ValuesIn(modeCases()), [](const auto& info) {
    const std::string options = info.param.options;
    return shortNameOf(info.param.mode) +
           (options.empty() ? "" : (options == "&strict=1" ? "Strict" : "Older"));
});

TEST(Cia402Homing, EachOfTheTenMethodsFindsItsHome) {
    // From the places of the simulator's switches and index pulses.
    const std::map<int, double> homes{{1, -1.75}, {2, 2.25}, {3, 1.25},  {5, -0.75}, {17, -2.5},
                                      {18, 2.5},  {19, 1.5}, {21, -1.5}, {35, 0.1},  {37, 0.1}};
    ASSERT_EQ(cia402::homingMethods().size(), homes.size());
    for (const auto& [method, turns] : homes) {
        Cia402Rig rig;
        rig.shaft().place(0.1);
        ASSERT_OK(rig.enableIn(Mode::Homing));
        cia402::Trial trial = rig.trialIn(Mode::Homing);
        trial.homingMethod = method;
        trial.speed *= 3;
        trial.creepSpeed *= 3;
        trial.ramp *= 5;
        trial.homeOffset = 30 * kTgzUnitsPerTurn;
        ASSERT_OK(rig.await(rig.axis().run(trial, {})));
        EXPECT_NEAR(rig.shaft().turns(), turns, 0.005) << method;
        EXPECT_NEAR(static_cast<double>(rig.held(0x6064)) / kTgzUnitsPerTurn, 30, 0.005) << method;
        const cia402::HomingMethod& drawn = *cia402::findHomingMethod(method);
        EXPECT_TRUE(!drawn.moves() || drawn.side * turns > 0) << method;
    }
}

TEST(Cia402Homing, GivesUpWithinItsTravel) {
    Cia402Rig rig;
    ASSERT_OK(rig.enableIn(Mode::Homing));
    cia402::Trial trial = rig.trialIn(Mode::Homing);
    trial.travelLimit = kTgzUnitsPerTurn;
    EXPECT_FAILS(rig.await(rig.axis().run(trial, {})), "travel limit of 1 rev");
    EXPECT_THAT(rig.shaft().turns(), testing::AllOf(testing::Gt(0.8), testing::Le(1)));
}

TEST(Cia402Motions, JogsInEveryModeThatCanAndStopsOnRelease) {
    for (const Mode mode : {Mode::Pp, Mode::Pv, Mode::Csp, Mode::Homing}) {
        Cia402Rig rig;
        ASSERT_OK(rig.enableIn(mode));
        Task<Result<>> jog = rig.axis().perform({.value = -90, .rampRevS2 = 20}, {});
        rig.wait(0.8);
        EXPECT_NEAR(rig.rpm(), -90, 10) << shortNameOf(mode);
        rig.axis().endMotion();
        ASSERT_OK(rig.await(std::move(jog)));
        EXPECT_NEAR(rig.rpm(), 0, 1);
        EXPECT_EQ(rig.held(0x6060), static_cast<int>(mode));
    }
}

TEST(Cia402Motions, MovesCountFromTheShaftZeroAndTheLastTarget) {
    Cia402Rig rig;
    rig.shaft().place(1);
    ASSERT_OK(rig.enableIn(Mode::Pp));
    const double turn = rig.axis().incrementsPerTurn();
    using Kind = Motion::Kind;
    for (const auto& [kind, turns] :
         {std::pair(Kind::Relative, 0.5), {Kind::Incremental, 0.0}, {Kind::Absolute, -0.5}}) {
        ASSERT_OK(rig.await(rig.axis().perform({.kind = kind, .value = -turn / 2}, {})));
        EXPECT_NEAR(rig.shaft().turns(), turns, 0.002);
    }
    ASSERT_OK(rig.await(rig.axis().perform({.kind = Kind::Relative, .value = turn, .steps = 2}, {})));
    EXPECT_NEAR(rig.shaft().turns(), -0.5, 0.002);
    EXPECT_FAILS(rig.axis().plan(Motion{.kind = Kind::Speed, .value = 60}), "another D-Mode");
    EXPECT_FAILS(rig.axis().plan(Motion{.kind = Kind::Relative, .value = 3000 * turn}), "within ±2048 rev");
    EXPECT_FAILS(rig.axis().plan(Motion{.kind = Kind::Relative, .value = turn, .speedRpm = 50000}),
                 "at most 10000 rpm");
}

TEST(Cia402Motions, AHaltedMoveGoesOnNeitherWithAChangeOfModeNorWithATest) {
    for (const bool changesMode : {true, false}) {
        Cia402Rig rig;
        ASSERT_OK(rig.enableIn(Mode::Pp));
        ASSERT_OK(rig.set("target_position", 50 << 20));
        for (const int word : {0x01F, 0x11F}) {
            ASSERT_OK(rig.set("controlword", word));
            rig.wait(0.4);
        }
        const double halted = rig.shaft().turns();
        ASSERT_GT(halted, 1);
        rig.simulator.canWire().latency = std::chrono::milliseconds(2);
        cia402::Trial back = rig.trialIn(Mode::Pp);
        back.amount = -back.amount;
        Task<Result<>> doing = changesMode ? rig.axis().chooseMode(Mode::Homing) : rig.axis().run(back, {});
        double furthest = halted;
        while (!doing.isDone()) {
            rig.wait(0.005);
            furthest = std::max(furthest, rig.shaft().turns());
        }
        ASSERT_OK(doing.result());
        EXPECT_NEAR(furthest, halted, 0.001) << changesMode;
        EXPECT_EQ(rig.held(0x6040) & 0x10, 0);
    }
}

TEST(Cia402Motions, SpeedAndTorqueAreCutShortAtTheirLimits) {
    Cia402Rig speed;
    ASSERT_OK(speed.enableIn(Mode::Pv));
    EXPECT_FAILS(
        speed.await(speed.axis().perform(
            {.kind = Motion::Kind::Speed, .value = 300, .rampRevS2 = 20, .travelLimitTurns = 2}, {})),
        "travel limit");
    EXPECT_THAT(speed.shaft().turns(), testing::AllOf(testing::Gt(1.7), testing::Le(2)));

    Cia402Rig torque;
    ASSERT_OK(torque.enableIn(Mode::Pt));
    EXPECT_THAT(torque.await(torque.axis().enableWarning()).value(), testing::HasSubstr("not held"));
    EXPECT_FAILS(
        torque.await(torque.axis().perform(
            {.kind = Motion::Kind::Torque, .value = 0.5, .speedRpm = 200, .hardwareStopConfirmed = true},
            {})),
        "cut short at 2");
    EXPECT_NEAR(torque.rpm(), 0, 1);
}

TEST(Cia402Motions, AStalledStreamIsNotCaughtUp) {
    Cia402Rig rig;
    ASSERT_OK(rig.enableIn(Mode::Csp));
    Task<Result<>> jog = rig.axis().perform({.value = 120, .rampRevS2 = 20}, {});
    rig.wait(0.6);
    EXPECT_EQ(rig.held(0x60C2, 1), 20);
    EXPECT_EQ(rig.held(0x60C2, 2), -3);
    rig.simulator.canWire().latency = std::chrono::milliseconds(20);
    double topRpm = 0;
    for (int look = 0; look < 200; ++look) {
        rig.wait(0.005);
        topRpm = std::max(topRpm, rig.rpm());
        rig.simulator.canWire().latency *= look < 20 ? 1 : 0;
    }
    EXPECT_LT(topRpm, 200);
    rig.axis().endMotion();
    rig.await(std::move(jog));
    EXPECT_NEAR(rig.rpm(), 0, 1);
}

TEST(Cia402Motions, TheUsersOwnWatchdogIsFedAndKept) {
    Cia402Rig rig;
    ASSERT_OK(rig.set("D-GuardTimeEmerStop", 200));
    ASSERT_OK(rig.enableIn(Mode::Pv));
    ASSERT_OK(rig.await(rig.axis().run(rig.trialIn(Mode::Pv), {})));
    rig.wait(0.6);
    EXPECT_TRUE(rig.shaft().isPowered());
    EXPECT_EQ(rig.held(0x2319), 200);
}

TEST(Cia402Motions, BothAxesRunAtOnceAndGivingUpControlStopsThem) {
    Cia402Rig rig;
    std::vector<Task<Result<>>> jogs;
    for (const std::size_t number : {1U, 2U}) {
        rig.device->chooseAxis(number);
        ASSERT_OK(rig.enableIn(Mode::Pv));
        jogs.push_back(rig.axis().perform({.value = 60}, {}));
    }
    rig.wait(0.5);
    const auto speedOf = [&rig](std::size_t axis) { return rig.simulator.drive().servo(axis)->speedRadS(); };
    EXPECT_GT(std::min(speedOf(0), speedOf(1)), 6);
    ASSERT_OK(rig.await(rig.device->releaseControl()));
    EXPECT_NEAR(std::abs(speedOf(0)) + std::abs(speedOf(1)), 0, 0.1);
    EXPECT_THAT(rig.device->displacedSettings(), testing::IsEmpty());
}

TEST(Cia402Units, AreKnownOnlyWhereTheyArePublishedOrDeclared) {
    Cia402Rig rig("&strict=1");
    ASSERT_OK(rig.enableIn(Mode::Pv));
    const cia402::Units units = unitsOf(rig.axis().scales(), Mode::Pv);
    EXPECT_EQ(units.position, (cia402::Unit{"rev", kTgzUnitsPerTurn}));
    EXPECT_EQ(units.speed.name, "drive units");
    EXPECT_EQ(units.ramp.name, "drive units");
    // 1000 for M-Inull's 5 A; on older firmware 32767 for M-Ipeak's 20 A.
    EXPECT_EQ(units.torque, (cia402::Unit{"A", 200}));
    const Motion step{.kind = Motion::Kind::Speed, .value = 60, .durationS = 0.5};
    EXPECT_FAILS(rig.axis().plan(step), "units are not known");
    rig.axis().declareUnits({.speed = cia402::DeclaredUnits::Speed::PositionPerSecond});
    ASSERT_OK(rig.await(rig.axis().perform(step, {})));
    EXPECT_NEAR(rig.shaft().turns(), 0.5, 0.02);
    ASSERT_OK(rig.await(rig.axis().disable()));
    ASSERT_OK(rig.await(rig.device->useOption("firmware", "older")));
    EXPECT_EQ(rig.axis().scales().perAmp, 32767 / 20.0);
}

TEST(Cia402Units, BothFactorsAreFollowed) {
    Cia402Rig rig;
    ASSERT_OK(rig.await(rig.device->write("0x608F.1:u32", std::int64_t{65536})));
    ASSERT_OK(rig.await(rig.device->write("0x6094.1:u32", std::int64_t{4})));
    ASSERT_OK(rig.enableIn(Mode::Pv));
    EXPECT_EQ(rig.axis().scales().perTurn, 65536);
    Task<Result<>> jog = rig.axis().perform({.value = 300, .rampRevS2 = 50}, {});
    rig.wait(0.7);
    EXPECT_NEAR(rig.rpm(), 300, 3);
    rig.axis().endMotion();
    ASSERT_OK(rig.await(std::move(jog)));
}

/// The simulated TGZ under another name, so that only the standard's objects are used.
class Cia402Stranger : public testing::Test, protected Cia402Rig {
protected:
    void meet(bool tellsItsReaction) {
        ASSERT_OK(set("D-Mode", 6));
        sim::ecat::ObjectDictionary& objects = simulator.drive().objects();
        objects.at(0x2000) = 0;
        if (tellsItsReaction) {
            objects.add({0x6007, 0, "Abort connection option code", sim::ecat::DataType::I16,
                         sim::ecat::Access::Setting});
        }
        ASSERT_OK(await(device->connect()));
        ASSERT_EQ(device->dictionary().family(), "canopen");
        ASSERT_OK(device->takeControl());
        axis().declareUnits({.positionPerTurn = kTgzUnitsPerTurn});
        ASSERT_OK(enableIn(Mode::Pv));
    }

    Motion run{.kind = Motion::Kind::Speed, .value = 120};
};

TEST_F(Cia402Stranger, OurHeartbeatStopsItWhenTheLinkDies) {
    meet(true);
    Task<Result<>> running = axis().perform(run, {});
    wait(1.2);
    EXPECT_NEAR(rpm(), 120, 3);
    EXPECT_EQ(held(0x6007), 3);
    simulator.canWire().cut = sim::WireCut::BothWays;
    wait(0.5);
    EXPECT_FALSE(shaft().isPowered());
    EXPECT_FALSE(await(std::move(running)));
    simulator.canWire().cut = sim::WireCut::None;
    wait(2);
    ASSERT_OK(await(axis().releaseStop()));
    EXPECT_EQ(held(0x1016, 1), 0);
    EXPECT_EQ(held(0x6007), 0);
}

TEST_F(Cia402Stranger, TheMakersOwnModeIsNeverEnteredUnderTorque) {
    meet(false);
    ASSERT_OK(await(axis().disable()));
    ASSERT_OK(await(device->write("0x2303.0:i32", std::int64_t{9})));
    ASSERT_OK(enableIn(Mode::Pt));
    EXPECT_FAILS(set("mode_of_operation", -1), "power stage off");
}

TEST_F(Cia402Stranger, WithoutAKnownReactionASpeedTestNeedsConfirmation) {
    meet(false);
    EXPECT_FAILS(await(axis().perform(run, {})), "hardware stop");
    EXPECT_FAILS(axis().plan(cia402::Trial{.mode = Mode::Pv, .amount = 1000, .isJog = true, .ramp = 1000}),
                 "position mode only");
    EXPECT_THAT(axis().plan(Motion{.value = 60}).value().summary, testing::HasSubstr("if the link is lost"));
}

}  // namespace
}  // namespace servodesk::test
