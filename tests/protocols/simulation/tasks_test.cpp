#include "tests/protocols/simulation/drive_rig.h"

namespace servodesk::sim {
namespace {

using namespace std::chrono_literals;

struct SimulatedTasks : DriveTest {
    SimulatedTasks() {
        command(TgaCommand::Enable);
        wait(10ms);
    }

    void define(int task, TaskFunction function, int positionInc = 0) {
        drive.poke(taskAddress(task, TaskField::Function), static_cast<int>(function));
        drive.poke32(taskAddress(task, TaskField::Position), positionInc);
    }
    void arm(int task, TaskTrigger trigger, TaskEdge edge = TaskEdge::Rising) {
        drive.poke(taskAddress(task, TaskField::Trigger), static_cast<int>(trigger));
        drive.poke(taskAddress(task, TaskField::Edge), static_cast<int>(edge));
        drive.poke(taskAddress(task, TaskField::Enable), 1);
    }
    void run(int task, TaskFunction function, int positionInc = 0) {
        define(task, function, positionInc);
        drive.poke(address::kStartTask, task);
    }
    /// Where the shaft is when the counter reads zero.
    double referenceTurns() { return turns() - 1.0 * position() / kTurn; }
};

TEST_F(SimulatedTasks, ThePositionFunctionsMoveAndLeaveTheHostsWordsAlone) {
    run(1, TaskFunction::AbsolutePosition, 5 * kTurn);
    wait(350ms);
    EXPECT_NEAR(rpm(), 600, 20);
    run(2, TaskFunction::IncrementalPosition, 1000);
    settle();
    EXPECT_EQ(position(), 5 * kTurn + 1000);
    run(10, TaskFunction::RelativePosition, -3000);
    settle();
    EXPECT_EQ(position(), 5 * kTurn - 2000);
    run(3, TaskFunction::SetReference);
    settle();
    EXPECT_EQ(position(), 0);
    EXPECT_NEAR(drive.shaftPositionInc(), 5 * kTurn - 2000, 1);
    EXPECT_EQ(drive.peek32(address::kDesiredPosition), 0);
    EXPECT_EQ(drive.peek32(address::kMode), 0x2002);
}

TEST_F(SimulatedTasks, SpeedAndStopUseTheirOwnRamps) {
    drive.poke32(taskAddress(4, TaskField::Speed), rawRpm(-900));
    drive.poke32(taskAddress(4, TaskField::Acceleration), rawRevS2(5));
    drive.poke32(taskAddress(5, TaskField::Deceleration), rawRevS2(10));
    run(4, TaskFunction::DigitalSpeed);
    wait(1s);
    EXPECT_NEAR(referenceRpm(), -300, 1);
    settle();
    run(5, TaskFunction::Stop);
    wait(500ms);
    EXPECT_NEAR(referenceRpm(), -600, 1);
    settle();
    EXPECT_TRUE(shows(TgaStatus::SpeedZero));
}

TEST_F(SimulatedTasks, TheHostsStopTakesTheAxisBackFromATorqueTask) {
    drive.poke(taskAddress(6, TaskField::Current), rawAmps(1));
    run(6, TaskFunction::DigitalTorque);
    wait(200ms);
    EXPECT_NEAR(amps(), 1, 0.02);
    drive.poke32(address::kDesiredSpeed, 0);
    settle();
    EXPECT_NEAR(rpm(), 0, 0.01);
}

TEST_F(SimulatedTasks, AMoveWithoutTorqueIsForgotten) {
    command(TgaCommand::Disable);
    run(1, TaskFunction::AbsolutePosition, kTurn);
    command(TgaCommand::Enable);
    settle();
    EXPECT_EQ(position(), 0);
}

TEST_F(SimulatedTasks, TheResetFunctionRestartsTheDrive) {
    run(7, TaskFunction::Reset);
    wait(1s);
    EXPECT_FALSE(drive.hasTorque());
    EXPECT_EQ(drive.peek(taskAddress(7, TaskField::Function)), 0);
}

TEST_F(SimulatedTasks, EachInputStartsItsOwnTaskOnTheChosenEdgeIfEnabled) {
    for (int task = 1; task <= 5; ++task) {
        define(task, TaskFunction::IncrementalPosition, 100 << task);
        arm(task, static_cast<TaskTrigger>(task), task == 5 ? TaskEdge::Falling : TaskEdge::Rising);
    }
    drive.poke(taskAddress(2, TaskField::Enable), 0);
    for (const auto& [inputs, expected] :
         {std::pair{0x08U, 200}, {0x10U, 200}, {0x20U, 1000}, {0x40U, 2600}, {0x80U, 2600}, {0x07U, 5800}}) {
        drive.setInputs(inputs);
        settle();
        EXPECT_EQ(position(), expected) << inputs;
    }
}

TEST_F(SimulatedTasks, TheDelayRunsEvenWhileTheDriveIsIdle) {
    command(TgaCommand::Disable);
    drive.poke32(address::kActualPosition, 77);
    define(1, TaskFunction::SetReference);
    drive.poke(taskAddress(1, TaskField::Delay), 250);
    arm(1, TaskTrigger::In4);
    wait(1s);
    drive.setInputs(0b1000);
    wait(249ms);
    EXPECT_EQ(position(), 77);
    wait(2ms);
    EXPECT_EQ(position(), 0);
}

TEST_F(SimulatedTasks, TheTimerHasOneEdgeOfEachKindInAPeriod) {
    drive.poke(address::kTimerPeriod, 100);
    define(1, TaskFunction::IncrementalPosition, 1000);
    define(2, TaskFunction::IncrementalPosition, 10);
    arm(1, TaskTrigger::Timer);
    arm(2, TaskTrigger::Timer, TaskEdge::Falling);
    run(3, TaskFunction::StartTimer);
    wait(420ms);
    run(4, TaskFunction::StopTimer);
    settle();
    EXPECT_EQ(position(), 5 * 1000 + 4 * 10);
}

TEST_F(SimulatedTasks, TheTimerCanStartWithTheDrive) {
    drive.poke(address::kTimerAfterReset, 1);
    EXPECT_EQ(drive.peek(address::kTimerRunning), 0);
    saveAndReset();
    EXPECT_EQ(drive.peek(address::kTimerRunning), 1);
}

TEST_F(SimulatedTasks, InPositionAndSpeedZeroChainTasks) {
    define(2, TaskFunction::AbsolutePosition, -kTurn);
    arm(2, TaskTrigger::InPosition);
    define(3, TaskFunction::StartTimer);
    arm(3, TaskTrigger::SpeedZero, TaskEdge::Falling);
    wait(1s);
    EXPECT_EQ(drive.peek(address::kTimerRunning), 0);
    run(1, TaskFunction::AbsolutePosition, kTurn);
    wait(400ms);
    EXPECT_NEAR(turns(), 1, 0.05);
    EXPECT_EQ(drive.peek(address::kTimerRunning), 1);
    settle();
    EXPECT_EQ(position(), -kTurn);
}

TEST_F(SimulatedTasks, HomingTurnsRoundAtALimitAndZeroesAtTheSensor) {
    drive.poke(address::kSimSwitches, 1);
    drive.poke(address::kNegativeStop, 1);
    drive.poke32(taskAddress(1, TaskField::Speed), rawRpm(-600));
    run(1, TaskFunction::Homing);
    wait(2s);
    EXPECT_LT(turns(), -18);
    wait(10s);
    EXPECT_EQ(position(), 0);
    EXPECT_NEAR(turns(), 4.955, 0.006);
    EXPECT_TRUE(shows(TgaStatus::InPosition));
}

TEST_F(SimulatedTasks, HomingFirstLeavesASensorThatItStandsOn) {
    drive.poke(address::kSimSwitches, 1);
    drive.poke32(address::kSimHomeSensor, 0);
    drive.poke(address::kHomingLeaveTime, 300);
    run(1, TaskFunction::Homing);
    wait(300ms);
    EXPECT_NEAR(turns(), -2, 0.1);
    settle();
    EXPECT_NEAR(referenceTurns(), -0.045, 0.006);
}

TEST_F(SimulatedTasks, OnlyTaskOneCanHome) {
    run(2, TaskFunction::Homing);
    wait(1s);
    EXPECT_EQ(position(), 0);
}

}  // namespace
}  // namespace servodesk::sim
