#include <gmock/gmock.h>

#include "tests/motion_core/camming/device/camming_rig.h"

namespace servodesk::camming {
namespace {

using core::GuardBlock;
using core::Problem;
using core::ServoBlock;
using testing::Contains;

/// Servo 1 is the slave, with 1024 counts a turn and a stop ramp of 10 rev/s². Servo 5 can be the master.
class ServoSlave : public CammingTest {
protected:
    static constexpr double kTurn = 1 << 20;
    static constexpr double kStopRamp = 10 * kTurn;

    ServoSlave() {
        rig.setLimits(1, {.speedRpm = 600, .accelerationRevS2 = 100, .stopRampRevS2 = 10});
        rig.enable({1, 5});
        set(block.wiring.slave, 1);
        set(block.wiring.slaveCountsPerTurn, 1024);
        step();
    }

    void followServo() {
        set(block.wiring.masters[0].kind, MasterKind::WritePosition);
        set(block.wiring.masters[0].number, 5);
        set(block.wiring.masters[0].countsPerTurn, 1024);
    }
    /// Until the slave makes 2 rev/s.
    void runUp(bool hasServoMaster = false) {
        if (hasServoMaster) {
            followServo();
            rig.runAt(5, 2 * kTurn, 20 * kTurn);
        }
        start(Table::of({{132, 1000, 500}, {133, 900000, 900000}, {136}}), 2048);
        step(1000);
        ASSERT_NEAR(slave.writeSpeed, 2 * kTurn, 1e-3);
        rig.takePeaks(1);
    }
    void expectStopRamp(EmergencyCause cause) {
        const double from = slave.writePosition;
        step(400);
        EXPECT_NEAR(slave.writePosition - from, 0.2 * kTurn, 0.005 * kTurn);
        EXPECT_NEAR(rig.takePeaks(1).acceleration, kStopRamp, 10);
        EXPECT_TRUE(slave.writeSpeed == 0 && slave.mode == ServoBlock::Unconnected);
        EXPECT_TRUE(states.emrg == 1 && states.camex == 0 && states.still == 1);
        EXPECT_EQ(own.emergencyCause, cause);
    }
    /// Both make 2 rev/s when the slave comes to its braking row, and the master stops within that.
    void runUpToBraking() {
        rig.setLimits(5, {.speedRpm = 600, .accelerationRevS2 = 100, .stopRampRevS2 = 10});
        followServo();
        start(Table::of({{132, 1024, 512}, {135, 256, 128}, {133, 900000, 0}, {136}}), 0);
        step();
        rig.runAt(5, 2 * kTurn, 20 * kTurn);
        ASSERT_GT(stepUntil([this] { return variables.rowex == 2; }), 0);
    }
    void expectBrakingInStep() {
        for (int cycle = 0; cycle < 300; ++cycle) {
            step();
            const double x = rig.servo(5).writePosition / 1024 - 1024;
            ASSERT_NEAR(slave.writePosition / 1024, 512 + x - x * x / 512, 1e-6) << cycle;
        }
        EXPECT_NEAR(rig.servo(5).writePosition, 1.2 * kTurn, 0.005 * kTurn);
        EXPECT_TRUE(slave.writeSpeed == 0 && states.emrg == 1 && states.camex == 0 && states.still == 1);
    }
    void expectNoMotionFromResume() {
        const double rest = slave.writePosition;
        give({Command::RsErr});
        EXPECT_EQ(refusalOf(Command::Resume), Refusal::None);
        step(100);
        EXPECT_EQ(slave.writePosition, rest);
    }
    void write(std::size_t offset, core::RegisterType type, double value) {
        rig.port.send({.writes = {{core::Register::ofServo(1, offset, type), value}}});
    }

    ServoBlock& slave = rig.servo(1);
};

TEST_F(ServoSlave, AMoveStartsWhereTheServoStandsAndGivesItBack) {
    rig.command(1, 3, {kTurn, kTurn, kTurn, kTurn / 4, 0, 3});
    step();
    EXPECT_EQ(refusalOf(Command::Start), Refusal::ServoBusy);
    step(1100);
    EXPECT_EQ(variables.posit, 256);
    set(variables.setpos, -512);
    give({Command::Start});
    step();
    EXPECT_EQ(slave.mode, ServoBlock::ByCamming);
    stepUntilStill();
    EXPECT_NEAR(slave.writePosition, -kTurn / 2, 1e-6);
    write(offsetof(ServoBlock, mode), core::RegisterType::I32, 0);
    step(3);
    EXPECT_TRUE(slave.mode == ServoBlock::Unconnected && rig.takeProblems().empty() && states.emrg == 0);
}

TEST_F(ServoSlave, ItIsComputedAfterItsMasterInTheSameCycle) {
    followServo();
    start(Table::of({{154, 900000, -450000}, {136}}), 0);
    step();
    rig.runAt(5, kTurn, 10 * kTurn);
    step(300);
    EXPECT_NEAR(slave.writePosition, -rig.servo(5).writePosition / 2, 1e-6);
    EXPECT_GT(rig.servo(5).writePosition, kTurn / 5);
}

TEST_F(ServoSlave, EmrgUsesTheStopRamp) {
    runUp();
    give({Command::Emrg});
    expectStopRamp(EmergencyCause::Command);
    expectNoMotionFromResume();
}

TEST_F(ServoSlave, AnErrorUsesTheStopRamp) {
    runUp();
    set(block.table.row(2).qm, 5);
    expectStopRamp(EmergencyCause::Error);
    expectNoMotionFromResume();
}

TEST_F(ServoSlave, TheDevicesStopLatchesAndEndsTheSimulatedMaster) {
    runUp();
    rig.port.stopCammings(1);
    expectStopRamp(EmergencyCause::Halt);
    EXPECT_EQ(refusalOf(Command::Resume), Refusal::StopLatched);
    runMaster(100);
    step();
    EXPECT_EQ(own.simulatedActualSpeed, 0);
    rig.port.releaseCammings(1);
    step();
    expectNoMotionFromResume();
}

TEST_F(ServoSlave, AStartThatWasSentBeforeAStopNeverActs) {
    set(variables.setpos, 1000);
    give({Command::Start});
    send();
    rig.port.stopCammings(1);
    step(50);
    EXPECT_EQ(slave.writePosition, 0);
}

TEST_F(ServoSlave, TheServosStopEndsTheCamAndRefusesAnother) {
    runUp();
    rig.port.stop(core::maskOf(1));
    expectStopRamp(EmergencyCause::ServoHalted);
    expectNoMotionFromResume();
    EXPECT_EQ(refusalOf(Command::StartCam), Refusal::ServoNotReady);
}

TEST_F(ServoSlave, StoppedWithItsMasterItKeepsStepWhateverIsWritten) {
    runUpToBraking();
    rig.port.stop(core::maskOf(1) | core::maskOf(5));
    rig.port.stopCammings(1);
    step();
    set(block.table.row(2).qs, 9999);
    give({Command::CntRev, Command::CntLockM});
    expectBrakingInStep();
    rig.port.release(core::kAllServos);
    rig.port.releaseCammings(1);
    step();
    rig.runAt(5, kTurn, 20 * kTurn);
    expectNoMotionFromResume();
}

TEST_F(ServoSlave, ItKeepsStepWhenItsDevicesStopComesCyclesAfterTheServos) {
    runUpToBraking();
    rig.port.stop(core::maskOf(1) | core::maskOf(5));
    step(5);
    rig.port.stopCammings(1);
    expectBrakingInStep();
}

TEST_F(ServoSlave, ItKeepsStepWithAMasterThatTrips) {
    runUpToBraking();
    rig.servo(5).correction = kTurn;
    expectBrakingInStep();
    EXPECT_EQ(rig.guard(1).state, GuardBlock::Tripped);
}

TEST_F(ServoSlave, ItKeepsStepWhenTheRecipeThatRunsBothIsCancelled) {
    runUpToBraking();
    core::Program program(3);
    program[0].kind = program[1].kind = core::Statement::Kind::Assign;
    program[0].target = core::Register::ofServo(5, offsetof(ServoBlock, correction), core::RegisterType::F64);
    program[1].target = registerAt(0, offsetof(Block, variables.delta1));
    program[2].kind = core::Statement::Kind::Wait;
    const auto recipe = std::make_shared<core::RecipeRun>(std::move(program));
    recipe->cancel();
    rig.port.send({.recipe = recipe});
    expectBrakingInStep();
}

TEST_F(ServoSlave, ItFollowsAMasterThatAloneIsStoppedAndStaysCoupled) {
    runUpToBraking();
    rig.port.stop(core::maskOf(5));
    step(300);
    EXPECT_TRUE(slave.writeSpeed == 0 && states.camex == 1 && states.emrg == 0);
}

TEST_F(ServoSlave, EmrgTakesItOutOfStepAndOntoItsStopRamp) {
    rig.setLimits(5, {.stopRampRevS2 = 1});
    runUp(true);
    rig.port.stop(core::maskOf(1) | core::maskOf(5));
    step(1000);
    EXPECT_NEAR(slave.writeSpeed, kTurn, 1);
    give({Command::Emrg});
    EXPECT_NEAR(stepUntilStill(), 100, 2);
}

TEST_F(ServoSlave, ItLeavesAMasterThatBrakesHarderThanItsLimitsAllow) {
    rig.setLimits(5, {.stopRampRevS2 = 500});
    runUp(true);
    rig.port.stop(core::maskOf(1) | core::maskOf(5));
    expectStopRamp(EmergencyCause::ServoHalted);
}

TEST_F(ServoSlave, AMasterThatIsStoppedWithItStartsNoCamThatWaits) {
    followServo();
    start(Table::of({{160, 1100}, {132, 1000, 500}, {135, 1000, 500}, {136}}), 0);
    step();
    rig.setLimits(5, {.stopRampRevS2 = 10});
    rig.runAt(5, 2 * kTurn, 20 * kTurn);
    stepUntil([this] { return variables.positm > 1050; });
    rig.port.stop(core::maskOf(1) | core::maskOf(5));
    step(300);
    EXPECT_TRUE(variables.positm > 1200 && slave.writePosition == 0);
}

TEST_F(ServoSlave, CountUpdatesAndAPresetNeverStepItsSetPoint) {
    set(parameters.prsmode, 2);
    set(parameters.prspos, 7777);
    set(own.inputs, HomeInput);
    step();
    ASSERT_EQ(variables.posit, 7777);
    start(Table::of({{132, 1000, 500},
                     {139, 700, -900},
                     {133, 500, 500},
                     {142, 5, 5},
                     {143, 9, 9},
                     {133, 500, 500},
                     {146, 0, 40},
                     {135, 1000, 500},
                     {136}}),
          2048);
    step(2000);
    // Ratio 1 over 1000 counts, at 2048 counts/s.
    EXPECT_NEAR(rig.takePeaks(1).acceleration, 2048.0 * 2048 / 1000 * 1024, 1);
    EXPECT_NEAR(slave.writePosition, 2000 * 1024, 1e-6);
    EXPECT_EQ(variables.posit, 540);
}

TEST_F(ServoSlave, ALostMasterRampsItDown) {
    runUp(true);
    rig.bus.lost = core::maskOf(5);
    expectStopRamp(EmergencyCause::ServoHalted);
    EXPECT_EQ(rig.guard(1).state, GuardBlock::Tripped);
}

TEST_F(ServoSlave, ADisabledMasterRampsItDown) {
    runUp(true);
    rig.servo(5).control = ServoBlock::NoTorque;
    expectStopRamp(EmergencyCause::ServoHalted);
    EXPECT_THAT(rig.takeProblems(), Contains(Problem::MasterDisabled));
}

TEST_F(ServoSlave, ALostEncoderEndsTheCamOfTheAnalogueAxis) {
    set(block.wiring.slave, kAnalogueSlave);
    followServo();
    set(block.wiring.masters[0].kind, MasterKind::ExtPosition);
    start(backAndForth(), 0);
    step();
    rig.bus.lost = core::maskOf(5);
    step();
    EXPECT_TRUE(states.camex == 0 && own.emergencyCause == EmergencyCause::MasterLost);
    give({Command::Resume});
    EXPECT_EQ(refusalOf(Command::StartCam), Refusal::MasterLost);
}

TEST_F(ServoSlave, ALostSlaveTakesItsMasterWithIt) {
    runUp(true);
    rig.bus.lost = core::maskOf(1);
    step(100);
    EXPECT_TRUE(states.emrg == 1 && rig.servo(5).writeSpeed == 0 &&
                rig.guard(5).state == GuardBlock::Tripped);
}

TEST_F(ServoSlave, DisablingTheServoEndsTheCamAndEnablingStartsNothing) {
    runUp();
    slave.control = ServoBlock::NoTorque;
    step(10);
    const double rest = slave.position;
    EXPECT_EQ(states.emrg, 1);
    give({Command::Resume});
    EXPECT_EQ(refusalOf(Command::StartCam), Refusal::ServoNotReady);
    rig.enable({1});
    step(100);
    EXPECT_EQ(slave.writePosition, rest);
}

TEST_F(ServoSlave, TheGuardNeverSendsAStepOfTheRatio) {
    start(Table::of({{132, 1000, 500}, {154, 1000, 3000}, {136}}), 2048);
    step(1000);
    EXPECT_THAT(rig.takeProblems(), Contains(Problem::AccelerationLimit));
    EXPECT_LE(rig.takePeaks(1).acceleration, 100 * kTurn * (1 + 1e-6));
    EXPECT_TRUE(states.emrg == 1 && rig.guard(1).state == GuardBlock::Tripped);
}

TEST_F(ServoSlave, ACamThatEndsAtSpeedIsCaughtByTheGuard) {
    start(Table::of({{132, 1000, 500}, {136}}), 2048);
    step(1000);
    EXPECT_LE(rig.takePeaks(1).acceleration, 100 * kTurn * (1 + 1e-6));
    EXPECT_TRUE(slave.writeSpeed == 0 && rig.guard(1).state == GuardBlock::Tripped);
}

TEST_F(ServoSlave, NoOtherCommanderTakesItOver) {
    runUp();
    DeviceRig other(rig, 3);
    other.set(other.block.wiring.slave, 1);
    other.give({Command::Init});
    EXPECT_EQ(other.refusalOf(Command::ManFw), Refusal::ServoBusy);
    write(offsetof(ServoBlock, command.control), core::RegisterType::I32, 1);
    step();
    EXPECT_THAT(rig.takeProblems(), testing::ElementsAre(Problem::HeldByCamming));
    EXPECT_EQ(refusalOf(Command::CntRev), Refusal::Moving);
    EXPECT_EQ(refusalOf(Command::CalOn), Refusal::ServoSlave);
    EXPECT_NEAR(slave.writeSpeed, 2 * kTurn, 1e-3);
}

TEST_F(ServoSlave, AMasterThatFollowsTheSlaveIsRefused) {
    followServo();
    load(backAndForth());
    rig.gear(5, 1, 1, 1);
    step();
    EXPECT_EQ(refusalOf(Command::StartCam), Refusal::MasterCircle);
}

TEST_F(ServoSlave, InputsAndTheOutputAreTheServos) {
    // The virtual bus wires each output back to its input.
    set(block.wiring.output, 3);
    set(block.wiring.inputs[1], 3);
    set(variables.funOut, 2);
    step(2);
    EXPECT_TRUE(slave.digitalOut == 4 && states.interrupt == 1);
    set(block.wiring.output, 1);
    step();
    EXPECT_EQ(slave.digitalOut, 1U);
    set(variables.funOut, 0);
    step();
    EXPECT_EQ(slave.digitalOut, 0U);
}

TEST(CammingSupervision, AHungCommanderEndsItsMotion) {
    test::CoreRig rig;
    core::Port& window = rig.core.addPort(std::chrono::milliseconds(50));
    const DeviceRig device(rig, 0);
    window.send({.writes = {{registerAt(0, offsetOf(Command::Init)), 1},
                            {registerAt(0, offsetOf(Command::ManFw)), 1}}});
    rig.step(40);
    EXPECT_EQ(device.states.still, 0);
    rig.step(20);
    EXPECT_TRUE(device.states.still == 1 && device.states.emrg == 1);
}

}  // namespace
}  // namespace servodesk::camming
