#include <random>

#include <gmock/gmock.h>

#include "tests/support/core_rig.h"

namespace servodesk::core {
namespace {

using test::CoreRig;
using testing::ElementsAre;
using testing::IsEmpty;

constexpr double kTurn = 1 << 20;

/// Four real axes with the default limits: 10 rev/s and 100 rev/s².
class GuardTest : public testing::Test, public CoreRig {
protected:
    GuardTest() : CoreRig({}, 0b1111) { enable({0, 1, 2, 3}); }

    void expectRampedDown(std::size_t number, Problem cause, GuardBlock::State state = GuardBlock::Tripped) {
        SCOPED_TRACE(number);
        const Peaks peaks = takePeaks(number);
        EXPECT_LE(peaks.speed, 10 * kTurn * (1 + 1e-9));
        EXPECT_LE(peaks.acceleration, 100 * kTurn * (1 + 1e-6));
        EXPECT_EQ(servo(number).writeSpeed, 0);
        EXPECT_EQ(servo(number).mode, 0);
        EXPECT_EQ(guard(number).state, state);
        EXPECT_EQ(static_cast<Problem>(guard(number).cause), cause);
    }
    void resetFault(std::size_t number) {
        servo(number).control = 1;
        step();
        servo(number).control = 0;
    }
};

TEST_F(GuardTest, AMoveExactlyAtEveryLimitPasses) {
    setLimits(0, {.travelMinRev = -3, .travelMaxRev = 7.3});
    for (const double target : {7.3, -3.0}) {
        command(0, 2, {100 * kTurn, 100 * kTurn, 10 * kTurn, target * kTurn, 0, 3});
        step(1500);
        EXPECT_EQ(servo(0).position, target * kTurn);
    }
    EXPECT_THAT(takeProblems(), IsEmpty());
}

TEST_F(GuardTest, TooFastTrips) {
    runAt(0, 11 * kTurn, 50 * kTurn);
    step(400);
    const std::vector<Incident> incidents = takeIncidents();
    ASSERT_EQ(incidents.size(), 1);
    EXPECT_NEAR(incidents[0].complaint.value, 10.025 * kTurn, 1);
    EXPECT_EQ(incidents[0].complaint.limit, 10 * kTurn);
    expectRampedDown(0, Problem::SpeedLimit);
}

TEST_F(GuardTest, AMoveWhoseLastSetPointIsRefusedIsNotReady) {
    command(0, 2, {1e12, 1e12, 1e9, 10000, 0, 3});
    step(5);
    expectRampedDown(0, Problem::AccelerationLimit);
    EXPECT_EQ(servo(0).position, 0);
    EXPECT_EQ(servo(0).pg.rdy, 0);
}

TEST_F(GuardTest, AStepFromEditingOffsetOrModeIsNeverSent) {
    runAt(0, kTurn, 50 * kTurn);
    runAt(1, 5 * kTurn, 50 * kTurn);
    step(200);
    servo(0).offset = 1000;
    servo(1).mode = 0;
    servo(2).writePosition = 200;
    step(100);
    for (const std::size_t number : {0U, 1U, 2U}) {
        expectRampedDown(number, Problem::AccelerationLimit);
    }
    EXPECT_EQ(servo(2).position, 0);
}

TEST_F(GuardTest, TheAxisStopsInsideItsTravelAndMayOnlyGoBack) {
    setLimits(0, {.travelMinRev = 99, .travelMaxRev = 102});
    command(0, 4, {0, 0, 0, 100 * kTurn});
    step();
    runAt(0, 9 * kTurn, 50 * kTurn);
    step(1000);
    expectRampedDown(0, Problem::TravelLimit);
    EXPECT_LE(servo(0).refPosition, 102 * kTurn);
    EXPECT_GT(servo(0).refPosition, 101.99 * kTurn);

    resetFault(0);
    setLimits(0, {.travelMinRev = 0, .travelMaxRev = 101});
    const double outside = servo(0).position;
    runAt(0, kTurn, 50 * kTurn);
    step(10);
    EXPECT_EQ(servo(0).position, outside);
    resetFault(0);
    runAt(0, -kTurn, 50 * kTurn);
    step(100);
    EXPECT_NEAR(servo(0).speed, -kTurn, 1e-3);
}

TEST_F(GuardTest, TheTravelFollowsAReferenceThatIsSetInTheCycleOfConnecting) {
    setLimits(0, {.travelMinRev = -1, .travelMaxRev = 1});
    // The manual's 3.4d and then 3.4c: the axis is now at 0.95 turns.
    const auto at = [](std::size_t offset) { return Register::ofServo(0, offset, RegisterType::F64); };
    port.send({.writes = {{at(496), -0.95 * kTurn},
                          {at(1312), 0.95 * kTurn},
                          {Register::ofServo(0, 32, RegisterType::I32), 1},
                          {at(1296), 10 * kTurn},
                          {at(1344), kTurn}}});
    step(3000);
    EXPECT_NEAR(servo(0).refPosition, 0.999 * kTurn, 0.001 * kTurn);
    expectRampedDown(0, Problem::TravelLimit);
}

TEST_F(GuardTest, CreepingByOffsetCannotLeaveTheTravel) {
    setLimits(0, {.travelMaxRev = 0.001});
    runAt(0, 0, 1);
    for (int cycle = 0; cycle < 500; ++cycle) {
        step();
        servo(0).offset += 10;
    }
    EXPECT_LE(servo(0).position, 0.001 * kTurn);
    expectRampedDown(0, Problem::TravelLimit);
}

TEST_F(GuardTest, AJamTripsOnTheFollowingError) {
    setLimits(0, {.followingErrorRev = 0.05});
    runAt(0, kTurn, 50 * kTurn);
    step(100);
    bus.jammed = maskOf(0);
    step(100);
    expectRampedDown(0, Problem::FollowingError);
    // The limit, and at most the stop ramp's 0.005 more.
    EXPECT_NEAR(servo(0).positionError, 0.0525 * kTurn, 0.0026 * kTurn);
}

TEST_F(GuardTest, ATripTakesTheCoupledAxesAlongInStep) {
    gear(1, 0, 1, 2);
    gear(2, 0, -1, 4);
    runAt(0, 8 * kTurn, 50 * kTurn);
    runAt(3, kTurn, 50 * kTurn);
    step(300);
    servo(1).correction = 5000;
    for (int cycle = 0; cycle < 100; ++cycle) {
        step();
        ASSERT_NEAR(servo(2).writePosition, -servo(0).writePosition / 4, 1e-6) << cycle;
    }
    expectRampedDown(1, Problem::AccelerationLimit);
    expectRampedDown(0, Problem::CoupledAxis);
    expectRampedDown(2, Problem::CoupledAxis);
    EXPECT_NEAR(servo(3).writeSpeed, kTurn, 1e-3);
}

TEST_F(GuardTest, ASlaveThatCannotKeepStepUsesItsOwnRamp) {
    gear(1, 0, 4, 1);
    runAt(0, 2 * kTurn, 20 * kTurn);
    step(200);
    port.stop(0b11);
    step(100);
    expectRampedDown(0, Problem::Stop, GuardBlock::Stopped);
    expectRampedDown(1, Problem::Stop, GuardBlock::Stopped);
}

TEST_F(GuardTest, ATripHoldsUntilAFreshFaultReset) {
    servo(0).control = 1;
    servo(0).writePosition = 1e6;
    step(5);
    runAt(0, kTurn, kTurn);
    step(5);
    EXPECT_THAT(takeProblems(), ElementsAre(Problem::SpeedLimit, Problem::Halted));
    expectRampedDown(0, Problem::SpeedLimit);
    servo(0).control = 0;
    step();
    resetFault(0);
    step(10);
    EXPECT_EQ(guard(0).state, GuardBlock::Free);
    EXPECT_EQ(servo(0).position, 0);
    runAt(0, kTurn, kTurn);
    step(10);
    EXPECT_GT(servo(0).position, 0);
}

TEST_F(GuardTest, StopHoldsAgainstEveryWriteAndItsReleaseMovesNothing) {
    gear(1, 0, 1, 2);
    runAt(0, 10 * kTurn, 100 * kTurn);
    step(200);
    port.stop(0b11);
    const auto meddle = [this] {
        runAt(0, kTurn, kTurn);
        servo(1).mode = 3;
        servo(1).gear.mode = 1;
        servo(1).gear.actualIn = servo(1).gear.in = 50;
    };
    for (int cycle = 0; cycle < 150; ++cycle) {
        step();
        meddle();
    }
    port.release(0b11);
    step(50);
    // 1.5 turns, and 9.9 + 9.8 + ... + 0.1 a second for a cycle each.
    EXPECT_NEAR(servo(0).position, 1.995 * kTurn, 1e-3);
    EXPECT_NEAR(servo(1).position, 1.995 * kTurn / 2, 1e-3);
    expectRampedDown(0, Problem::Stop, GuardBlock::Free);
    expectRampedDown(1, Problem::Stop, GuardBlock::Free);
}

TEST_F(GuardTest, ALostDriveTripsTheAxesCoupledToIt) {
    gear(1, 0, 1, 1);
    gear(2, 1, 1, 1);
    runAt(0, 5 * kTurn, 50 * kTurn);
    step(200);
    bus.lost = maskOf(1);
    step(100);
    expectRampedDown(0, Problem::CoupledAxis);
    expectRampedDown(2, Problem::CoupledAxis);
    EXPECT_EQ(static_cast<Problem>(guard(1).cause), Problem::DriveFailed);

    const double shaft = servo(1).position;
    bus.lost = 0;
    step(100);
    EXPECT_EQ(servo(1).position, shaft);
}

TEST_F(GuardTest, DisablingAMasterRampsItsSlavesDownButNotItsOwnMaster) {
    gear(1, 0, 1, 1);
    gear(2, 1, 1, 1);
    runAt(0, 5 * kTurn, 50 * kTurn);
    step(200);
    servo(1).control = 2;
    step(100);
    expectRampedDown(2, Problem::MasterDisabled, GuardBlock::Free);
    EXPECT_NEAR(servo(0).writeSpeed, 5 * kTurn, 1e-3);
    enable({1});
    step(10);
    EXPECT_EQ(servo(1).writeSpeed, 0);
}

TEST(Guard, AVirtualAxisHasNoLimitsAndAStepIsNoSpeedToBrakeFrom) {
    CoreRig rig;
    rig.enable({0});
    for (const double position : {1e5, 0.0, 1e9}) {
        rig.servo(0).writePosition = position;
        rig.step();
    }
    rig.servo(0).writePosition = NAN;
    rig.step(100);
    EXPECT_EQ(rig.servo(0).position, 1e9);
    EXPECT_THAT(rig.takeProblems(), ElementsAre(Problem::NotANumber));
}

/// Writes anything to any register of four coupled axes.
class Vandal {
public:
    Vandal(CoreRig& rig, int seed) : rig_(rig), random_(static_cast<std::uint64_t>(seed)) {}

    void act() {
        const std::size_t number = random_() % 4;
        ServoBlock& s = rig_.servo(number);
        const auto small = static_cast<std::uint32_t>(random_() % 5);
        switch (random_() % 16) {
            case 0:
                *pick({&s.offset, &s.correction, &s.writePosition, &s.pg.aPos, &s.gear.position,
                       &s.gear.offset}) = wild();
                break;
            case 1:
                *pick({&s.pg.acc, &s.pg.dec, &s.pg.dPos, &s.pg.posSpeed, &s.pg.speed, &s.gear.shift,
                       &s.gear.incShift, &s.gear.incIn, &s.gear.camScale, &s.gear.actualShift,
                       &s.gear.camIncPosition}) = wild();
                break;
            case 2:
                *pick({&s.pg.mode, &s.pg.type, &s.gear.mode, &s.gear.sourceNumber, &s.gear.sourcePosition,
                       &s.gear.camLen, &s.gear.camType, &s.gear.camExpControl}) = small;
                break;
            case 3:
                *pick({&s.mode, &s.gear.in, &s.gear.out, &s.gear.actualIn}) =
                    static_cast<std::int32_t>(small);
                break;
            case 4:
                rig_.command(number, static_cast<std::int32_t>(random_() % 9),
                             {wild(), wild(), wild(), wild(), 0, wild()});
                break;
            case 5: random_() % 4 == 0 ? rig_.port.stop(random_() % 16) : rig_.port.release(0b1111); break;
            case 6: rig_.command(number, 7, {0, 0, 0, 0, 0, 1}); break;
            case 7:
            case 8:
                rig_.command(number, 6,
                             {1.0 * (small % 4), pick({1.0, 1.0, 2.0, 3.0, 4.0}), pick({1.0, 2.0, 3.0}), 50,
                              100, 1, 0, 3, 1, 0, 0, 0, pick({3.0, 4.0})});
                break;
            case 9:
            case 10:
            case 11:
                rig_.command(number, pick({1, 2, 3}),
                             {40 * kTurn, 40 * kTurn, 6 * kTurn, pick({-3.0, 0.5, 3.0}) * kTurn,
                              pick({0.0, 1.0}), 1.0 * small});
                break;
            default: s.control ^= 1U;
        }
    }

private:
    template <class T>
    T pick(std::initializer_list<T> choices) {
        return choices.begin()[random_() % choices.size()];
    }
    double wild() {
        return pick<double>({0, 1, -1, 3, 100, 1e-40, 1e6, -1e7, 1e15, 1e29, 1e300, NAN, INFINITY});
    }

    CoreRig& rig_;
    std::mt19937_64 random_;
};

TEST(Guard, NoWriteAtAllMakesASetPointBreakALimit) {
    double travelled = 0;
    for (int seed = 0; seed < 60; ++seed) {
        CoreRig rig({}, 0b1111);
        rig.writeCam(0, {300, 800, 1000});
        for (std::size_t number = 0; number < 4; ++number) {
            rig.setLimits(number, {.travelMinRev = -2, .travelMaxRev = 2});
        }
        rig.enable({0, 1, 2, 3});
        Vandal vandal(rig, seed);
        for (int act = 0; act < 1000; ++act) {
            vandal.act();
            rig.step(act % 7 == 0 ? 40 : act % 2);
            for (std::size_t number = 0; number < 4; ++number) {
                const CoreRig::Peaks peaks = rig.takePeaks(number);
                ASSERT_LE(peaks.speed, 10 * kTurn * (1 + 1e-6)) << "seed " << seed << ", act " << act;
                ASSERT_LE(peaks.acceleration, 100 * kTurn * (1 + 1e-6)) << "seed " << seed << ", act " << act;
                travelled += peaks.speed * 0.001;
            }
        }
        rig.port.stop(0b1111);
        rig.step(300);
        ASSERT_TRUE(rig.core.isAtRest()) << seed;
    }
    EXPECT_GT(travelled, 20 * kTurn);
}

}  // namespace
}  // namespace servodesk::core
