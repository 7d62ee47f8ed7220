#include <gmock/gmock.h>

#include "motion_core/cycle/pacer.h"
#include "tests/support/core_rig.h"

namespace servodesk::core {
namespace {

using namespace std::chrono_literals;
using test::CoreRig;
using testing::ElementsAre;

const Register kFirstWord{Memory::Data, 0, RegisterType::I32};
const Register kServoTick{Memory::System, 1216, RegisterType::U32};

Register doubleOf(std::size_t servo, std::size_t offset) {
    return Register::ofServo(servo, offset, RegisterType::F64);
}

/// Command 1 on a linear ramp of 100000 inc/s².
std::vector<Write> speedWrites(std::size_t servo, double speed) {
    return {{doubleOf(servo, 1928), 1e5},
            {doubleOf(servo, 1944), speed},
            {doubleOf(servo, 1968), 3},
            {Register::ofServo(servo, 1920, RegisterType::I32), 1}};
}

std::shared_ptr<RecipeRun> runForever(std::size_t servo) {
    Program program;
    for (const Write& write : speedWrites(servo, 10000)) {
        program.push_back({.kind = Statement::Kind::Assign, .target = write.where, .constant = write.value});
    }
    program.push_back({.kind = Statement::Kind::Wait, .withinS = 2});
    return std::make_shared<RecipeRun>(std::move(program));
}

TEST(Core, ABatchIsWrittenBeforeOneCycleAndReadAfterIt) {
    CoreRig rig;
    rig.enable({5});
    rig.port.send({.writes = speedWrites(5, 10000), .reads = {doubleOf(5, 464), kServoTick}});
    rig.port.send({.writes = {{kFirstWord, -3}}, .reads = {kFirstWord}});
    EXPECT_FALSE(rig.port.takeAnswer());
    rig.step(3);
    const Batch first = rig.port.takeAnswer().value();
    EXPECT_THAT(first.values, ElementsAre(testing::DoubleEq(0.05), 2));
    EXPECT_EQ(first.cycle, 1);
    EXPECT_THAT(rig.port.takeAnswer().value().values, ElementsAre(-3));
    EXPECT_FALSE(rig.port.takeAnswer());
}

TEST(Core, BitsAreSetAndClearedInPlace) {
    CoreRig rig;
    const Register control = Register::ofServo(0, 24, RegisterType::U32);
    rig.port.send(
        {.writes = {{control, 0x80000001, Write::Kind::SetBits}, {control, 2, Write::Kind::ClearBits}}});
    rig.step();
    EXPECT_EQ(rig.servo(0).control, 0x80000001);
}

TEST(Core, StopOvertakesABatchEvenIfItIsReleasedAtOnce) {
    CoreRig rig;
    rig.enable({0, 1});
    rig.port.send({.writes = speedWrites(0, 10000)});
    rig.port.send({.writes = speedWrites(1, 10000)});
    rig.port.stop(maskOf(0));
    rig.port.release(maskOf(0));
    rig.step(20);
    EXPECT_EQ(rig.servo(0).writePosition, 0);
    EXPECT_NEAR(rig.servo(1).writePosition, 20, 1e-9);
}

TEST(Core, WritingModeOneAgainStartsAnotherMove) {
    CoreRig rig;
    rig.enable({0});
    rig.command(0, 2, {1e5, 1e5, 1e4, 5000, 0, 2});
    rig.step(50);
    rig.port.send({.writes = {{doubleOf(0, 1320), 800}, {Register::ofServo(0, 1432, RegisterType::U32), 1}}});
    rig.stepUntil([&] { return rig.servo(0).pg.rdy == 1; });
    EXPECT_EQ(rig.servo(0).writePosition, 800);
}

TEST(Core, ARecordingHasEveryCycleAndShowsWhatItLost) {
    CoreRig rig;
    const auto recording = std::make_shared<Recording>(std::vector{kServoTick, kFirstWord}, 4);
    rig.port.send({.recording = recording});
    std::vector<std::uint64_t> cycles;
    const auto drainAfter = [&](int steps) {
        rig.step(steps);
        for (Recording::Row row; recording->take(row);) {
            cycles.push_back(row.cycle);
            EXPECT_EQ(row.values[0], row.cycle + 1);
            EXPECT_EQ(row.time, row.cycle * 1ms);
        }
    };
    drainAfter(2);
    drainAfter(6);
    drainAfter(1);
    recording->cancel();
    drainAfter(3);
    EXPECT_THAT(cycles, ElementsAre(0, 1, 2, 3, 4, 5, 8));
    EXPECT_TRUE(recording->hasEnded());
}

TEST(Core, AProducerThatHangsLosesOnlyTheMotionThatItStarted) {
    CoreRig rig;
    Port& window = rig.core.addPort(500ms);
    rig.enable({0, 1, 2, 3});
    const std::shared_ptr<RecipeRun> recipe = runForever(2);
    window.send({.writes = speedWrites(0, 10000)});
    window.send({.writes = speedWrites(3, 0), .recipe = recipe});
    rig.port.send({.writes = speedWrites(1, 10000)});
    for (int beat = 0; beat < 3; ++beat) {
        window.showLife();
        rig.step(499);
    }
    EXPECT_EQ(window.lapses(), 0);
    rig.step(5);
    EXPECT_EQ(window.lapses(), 1);
    EXPECT_THAT(rig.takeProblems(), ElementsAre(Problem::SupervisorLost, Problem::SupervisorLost));
    EXPECT_EQ(recipe->outcome(), RecipeRun::Outcome::Stopped);
    window.showLife();
    rig.step(100);
    EXPECT_EQ(rig.servo(0).writeSpeed, 0);
    EXPECT_EQ(rig.servo(2).writeSpeed, 0);
    EXPECT_NEAR(rig.servo(1).writeSpeed, 10000, 1e-6);
    EXPECT_EQ(rig.guard(3).state, GuardBlock::Free);
}

TEST(Core, ARecipeThatIsCutShortLeavesItsAxesAtRest) {
    using enum RecipeRun::Outcome;
    for (const RecipeRun::Outcome outcome : {TimedOut, Cancelled, Stopped, Tripped}) {
        CoreRig rig;
        rig.enable({4});
        const std::shared_ptr<RecipeRun> recipe = runForever(4);
        const std::shared_ptr<RecipeRun> second = runForever(5);
        rig.port.send({.recipe = recipe});
        rig.port.send({.recipe = second});
        rig.step(200);
        EXPECT_EQ(second->outcome(), Busy);
        if (outcome == Cancelled) {
            recipe->cancel();
        } else if (outcome == Stopped) {
            rig.port.stop(maskOf(9));
        } else if (outcome == Tripped) {
            rig.setLimits(4, {.speedRpm = 0.1});
        }
        rig.stepUntil([&] { return recipe->hasEnded() && rig.core.isAtRest(); });
        EXPECT_EQ(recipe->outcome(), outcome);
        EXPECT_EQ(recipe->endCycle() == 2001, outcome == TimedOut);
        EXPECT_EQ(rig.servo(4).writeSpeed, 0);
    }
}

TEST(Core, TimersCountMilliseconds) {
    CoreRig rig({.cycleUs = 250});
    SystemBlock& system = rig.core.memories().system;
    system.downTimersMs[0] = 3;
    system.downTimersMs[63] = 30;
    rig.step(41);
    EXPECT_EQ(system.upTimersMs[63], 10);
    EXPECT_EQ(system.downTimersMs[0], 0);
    EXPECT_EQ(system.downTimersMs[63], 20);
}

class PacerTest : public testing::Test, public CoreRig {
protected:
    PacerTest() : CoreRig({}, maskOf(0)) {
        enable({0, 1});
        runAt(0, 10000, 1e7);
        runAt(1, 10000, 1e7);
        step(2);
    }
    void cycle(Nanoseconds delay, Nanoseconds work = 5us) {
        const Nanoseconds wokeAt = pacer.deadline() + delay;
        pacer.runCycle(wokeAt);
        pacer.noteFinished(wokeAt + work);
    }

    Pacer pacer{core, 1s};
    TimingBlock& timing = core.memories().timing;
    SystemBlock& system = core.memories().system;
};

TEST_F(PacerTest, DeadlinesAreAbsoluteAndJitterIsCounted) {
    for (const Nanoseconds delay : {4us, 40us, 4us, 900us, 0us}) {
        cycle(delay);
    }
    EXPECT_EQ(pacer.deadline(), 1005ms);
    EXPECT_EQ(timing.overruns, 0);
    EXPECT_EQ(timing.maxDelayUs, 900);
    EXPECT_EQ(system.minPeriodUs, 100);
    EXPECT_EQ(system.maxPeriodUs, 1896);
    EXPECT_EQ(system.servoTask.maxUs, 5);
    EXPECT_THAT(timing.delayCounts,
                ElementsAre(1, 0, 0, 2, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0));
    timing.reset = 1;
    cycle(2us);
    EXPECT_EQ(timing.maxDelayUs, 2);
    EXPECT_EQ(system.maxPeriodUs, 1002);
}

TEST_F(PacerTest, AnOverrunIsCountedAndNeverMadeUpFor) {
    const double before = servo(0).writePosition;
    cycle(3500us);
    EXPECT_EQ(pacer.deadline(), 1004ms);
    cycle(0us, 2200us);
    EXPECT_EQ(pacer.deadline(), 1007ms);
    cycle(0us);
    EXPECT_EQ(timing.overruns, 2);
    EXPECT_EQ(timing.missedCycles, 5);
    EXPECT_DOUBLE_EQ(servo(0).writePosition - before, 30);
    EXPECT_EQ(guard(0).state, GuardBlock::Free);
}

TEST_F(PacerTest, AStallStopsRealAxesOnly) {
    cycle(99ms);
    EXPECT_EQ(guard(0).state, GuardBlock::Free);
    cycle(0ms, 102ms);
    cycle(0ms);
    cycle(0ms);
    EXPECT_THAT(takeProblems(), ElementsAre(Problem::Stall));
    EXPECT_EQ(servo(0).writeSpeed, 0);
    EXPECT_DOUBLE_EQ(servo(1).writeSpeed, 10000);
}

}  // namespace
}  // namespace servodesk::core
