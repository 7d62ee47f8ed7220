#include <gmock/gmock.h>

#include "tests/support/core_rig.h"

namespace servodesk::core {
namespace {

using test::CoreRig;
using testing::ElementsAre;
using testing::IsEmpty;

class ServoTest : public testing::Test, public CoreRig {
protected:
    ServoTest() { enable({0, 1}); }
    int finishMove(std::size_t number) {
        return stepUntil([&] { return servo(number).pg.rdy == 1; });
    }
};

TEST(Servo, StartsWithoutTorque) {
    CoreRig rig;
    for (std::uint32_t number = 0; number < kServoCount; ++number) {
        EXPECT_EQ(rig.servo(number).number, number);
        EXPECT_EQ(rig.servo(number).control, 2);
        EXPECT_EQ(rig.servo(number).status, 2);
        EXPECT_EQ(rig.servo(number).resolution, 1 << 20);
    }
}

TEST_F(ServoTest, EachModeGivesTheManualsSum) {
    ServoBlock& block = servo(0);
    writeCam(0, {0});
    block.pg.aPos = 1;
    block.gear = {
        .position = 20, .offset = 4000, .camScale = 1, .mode = 1, .out = 1, .camLen = 1, .camType = 1};
    block.offset = 50000;
    block.correction = 600000.5;
    const auto sumIn = [&](std::int32_t mode) {
        block.mode = mode;
        step();
        return block.writePosition;
    };
    EXPECT_EQ(sumIn(0), 0);
    EXPECT_EQ(sumIn(1), 650001.5);
    EXPECT_EQ(sumIn(3), 654020.5);
    EXPECT_EQ(sumIn(4), 654021.5);
    writeCam(0, {300 * 1024 / 20});
    block.gear.mode = 2;
    EXPECT_EQ(sumIn(3), 654300.5);
    EXPECT_EQ(sumIn(4), 654301.5);
    block.gear.mode = 0;
    EXPECT_EQ(sumIn(4), 654301.5);
    block.writePosition = 7.25;
    EXPECT_EQ(sumIn(0), 7.25);
    EXPECT_THAT(takeProblems(), IsEmpty());
}

TEST(Servo, DerivedRegistersHoldAtEveryCycleTime) {
    for (const int cycleUs : kCycleTimesUs) {
        SCOPED_TRACE(cycleUs);
        CoreRig rig({.cycleUs = cycleUs});
        const double cycleS = cycleUs / 1e6;
        ServoBlock& block = rig.servo(7);
        rig.enable({7});
        rig.command(7, 4, {0, 0, 0, -100});
        rig.step();
        rig.runAt(7, 1e6, 1000);
        rig.step(10);
        EXPECT_NEAR(block.writePosition, 500 * 100 * cycleS * cycleS, 1e-12);
        EXPECT_NEAR(block.position, 500 * 81 * cycleS * cycleS, 1e-12);
        EXPECT_NEAR(block.refPosition, block.position - 100, 1e-12);
        EXPECT_NEAR(block.positionError, 500 * 19 * cycleS * cycleS, 1e-12);
        EXPECT_NEAR(block.writeSpeed, 9500 * cycleS, 1e-8);
        EXPECT_NEAR(block.speed, 8500 * cycleS, 1e-8);
        EXPECT_NEAR(block.writeAcc, 1000, 1e-4);
        EXPECT_EQ(rig.core.memories().system.upTimersMs[3], 12 * cycleUs / 1000);
    }
}

TEST(Servo, TorqueFeedForwardScalesTheAccelerationAndIsClamped) {
    struct Case {
        int version;
        std::uint32_t type;
        int fullScale;
    };
    for (const Case each : {Case{4, 9, 32767}, Case{4, 5, 3000}, Case{5, 9, 1000}}) {
        Settings settings{.version = each.version};
        settings.servos[0].type = each.type;
        CoreRig rig(settings);
        ServoBlock& block = rig.servo(0);
        block.control = 8;
        block.accMaxTorqueFeedForward = 4e5;
        rig.runAt(0, -1e6, 1e5);
        rig.step(5);
        EXPECT_EQ(block.torqueFeedForward, std::lround(-each.fullScale / 4.0));
        block.accMaxTorqueFeedForward = 10;
        rig.step();
        EXPECT_EQ(block.torqueFeedForward, -each.fullScale);
        block.accMaxTorqueFeedForward = 0;
        rig.step(3);
        EXPECT_EQ(block.torqueFeedForward, 0);
        EXPECT_THAT(rig.takeProblems(), ElementsAre(Problem::NotPositive));
    }
}

TEST_F(ServoTest, ComputedTorqueDoesNotStayOnceItsBitIsCleared) {
    servo(0).control = 8;
    servo(0).accMaxTorqueFeedForward = 1e5;
    runAt(0, 1e6, 1e5);
    step(5);
    servo(0).control = 0;
    step();
    EXPECT_EQ(servo(0).torqueFeedForward, 0);
    servo(0).torqueFeedForward = 12;
    step();
    EXPECT_EQ(servo(0).torqueFeedForward, 12);
}

TEST_F(ServoTest, EnablingStartsFromTheShaftWithNothingPending) {
    runAt(0, 10000, 1e7);
    for (const std::int32_t mode : {0, 1, 3, 4}) {
        SCOPED_TRACE(mode);
        ServoBlock& block = servo(1);
        block.control = 2;
        step();
        block.mode = mode;
        block.writePosition = 999;
        block.pg = {.acc = 1e5, .aPos = 5, .speed = 100};
        block.gear = {.position = 77, .incIn = 1, .sourcePosition = 1, .mode = 1, .in = 1, .out = 1};
        block.position += 1234;  // turned by hand
        const double shaft = block.position;
        step(5);
        EXPECT_EQ(block.writePosition, shaft);
        enable({1});
        step(50);
        EXPECT_EQ(block.position, shaft);
    }
}

TEST_F(ServoTest, ACommandWithoutTorqueIsDropped) {
    command(2, 2, {1e5, 1e5, 1e4, 5000, 0, 2});
    step();
    enable({2});
    step(50);
    EXPECT_EQ(servo(2).position, 0);
    EXPECT_THAT(takeProblems(), ElementsAre(Problem::NoTorque));
}

TEST_F(ServoTest, CommandsTwoAndThreeConnectPgWithoutAJump) {
    servo(0).writePosition = 300;
    servo(0).offset = 100;
    servo(0).correction = 10;
    servo(0).pg.rdy = 1;
    step(3);
    takePeaks(0);
    command(0, 2, {1e6, 1e6, 3e5, 200190, 0, 3});
    step();
    EXPECT_EQ(servo(0).command.control, 0);
    EXPECT_EQ(servo(0).pg.rdy, 0);
    // 200000 / 300000 + 0.3 s
    EXPECT_EQ(finishMove(0), 966);
    EXPECT_EQ(servo(0).writePosition, 200300);
    command(0, 3, {1e6, 1e6, 3e5, -300.5, 0, 3});
    finishMove(0);
    EXPECT_EQ(servo(0).writePosition, 199999.5);
    EXPECT_NEAR(takePeaks(0).acceleration, 1e6, 1);
}

TEST_F(ServoTest, SettingTheReferenceMovesNothingInAnyMode) {
    gear(1, 0, 1, 2);
    command(0, 2, {1e5, 1e5, 1e4, 5000, 0, 3});
    step(300);
    command(0, 4, {0, 0, 0, 100000});
    command(1, 4, {0, 0, 0, -7});
    finishMove(0);
    step();
    // It was set at 2500 of the 5000.
    EXPECT_NEAR(servo(0).position, 5000, 1e-9);
    EXPECT_NEAR(servo(0).refPosition, 102500, 1e-9);
    EXPECT_EQ(servo(0).pg.aPos, servo(0).pg.dPos);
    EXPECT_NEAR(servo(1).refPosition, 1243, 1e-9);
    EXPECT_NEAR(takePeaks(0).acceleration, 1e5, 1);
    EXPECT_NEAR(takePeaks(1).acceleration, 5e4, 1);
}

TEST_F(ServoTest, SettingTheReferenceDoesNotSpreadANaNToPg) {
    servo(0).mode = 4;
    servo(0).gear.position = NAN;
    command(0, 4, {0, 0, 0, 7});
    step(10);
    EXPECT_EQ(servo(0).pg.aPos, 0);
    EXPECT_EQ(servo(0).refPosition, 7);
    EXPECT_THAT(takeProblems(), ElementsAre(Problem::NotANumber));
}

TEST_F(ServoTest, CommandFiveBrakesWithItsOwnRampAndLeavesRdyClear) {
    command(0, 2, {1e5, 1e5, 1e4, 1e6, 0, 3});
    step(200);
    command(0, 5, {0, 25000, 0, 0, 0, 2});
    EXPECT_EQ(stepUntil([this] { return servo(0).pg.aSpeed == 0; }), 400);
    EXPECT_NEAR(servo(0).writePosition, 1500 + 2000, 1e-9);
    EXPECT_EQ(servo(0).pg.rdy, 0);
}

TEST_F(ServoTest, PgTakesOverFromAGearAtItsSpeedOrIsAddedToIt) {
    gear(1, 0, 1, 1);
    runAt(0, 10000, 1e5);
    step(200);
    command(1, 3, {1e5, 1e5, 1e4, 500, 1, 3});
    finishMove(1);
    EXPECT_EQ(servo(1).mode, 4);
    EXPECT_NEAR(servo(1).writePosition - servo(0).writePosition, 500, 1e-9);
    step(2);
    command(1, 1, {1e5, 0, 0, 0, 0, 3});
    EXPECT_NEAR(stepUntil([this] { return servo(1).pg.aSpeed == 0; }), 100, 1);
    EXPECT_EQ(servo(1).mode, 1);
    EXPECT_EQ(servo(1).gear.mode, 0);
    EXPECT_NEAR(takePeaks(1).acceleration, 1e5, 1);
}

TEST_F(ServoTest, CommandSixStartsACamInMidTableWithoutAJump) {
    writeCam(0, {100, 400, 500});
    runAt(0, 10240, 1e9);
    step(2);
    command(1, 6, {0, 1, 3, 1, 1, 1, 0, 3, 2, 1024});
    step(100);
    EXPECT_NEAR(servo(1).writePosition, 2 * (400 - 100), 1e-9);
    EXPECT_EQ(servo(1).command.par[9], 1024);
}

TEST_F(ServoTest, CommandSevenStaysUntilTheClutchIsOpen) {
    runAt(0, 10000, 1e9);
    step();
    for (const auto& [mode, after] : {std::pair(3, 0), std::pair(4, 1)}) {
        command(1, 6, {0, 1, 1, 1000, 1000, 20, 0, 0, 0, 0, 0, 0, 1.0 * mode});
        step(100);
        EXPECT_EQ(servo(1).mode, mode);
        command(1, 7, {0, 0, 0, 0, 0, 20});
        step(49);
        EXPECT_EQ(servo(1).command.control, 7);
        step(2);
        EXPECT_EQ(servo(1).command.control, 0);
        EXPECT_EQ(servo(1).gear.mode, 0);
        EXPECT_EQ(servo(1).mode, after);
        step(5);
        EXPECT_EQ(servo(1).writeSpeed, 0);
        EXPECT_NEAR(takePeaks(1).acceleration, 200 / 0.001, 1);
    }
    EXPECT_THAT(takeProblems(), IsEmpty());
}

TEST_F(ServoTest, CommandSevenRampsDownARatioThatIsStillAFraction) {
    runAt(0, 10000, 1e9);
    step();
    for (const int in : {1, -1}) {
        gear(1, 0, in, 1, 0.01);
        step(80);
        ASSERT_EQ(servo(1).gear.actualIn, 0);
        command(1, 7, {0, 0, 0, 0, 0, 0.01});
        EXPECT_EQ(stepUntil([this] { return servo(1).command.control == 0; }), 81);
        // A hundredth of the master's speed in each cycle.
        EXPECT_NEAR(takePeaks(1).acceleration, 100 / 0.001, 1);
    }
}

TEST_F(ServoTest, RepeatingCommandSixOrSevenIsIgnoredAndLogged) {
    command(1, 7, {0, 0, 0, 0, 0, 20});
    step();
    gear(1, 0, 1, 1);
    step();
    gear(1, 0, 5, 1);
    step();
    EXPECT_THAT(takeProblems(), ElementsAre(Problem::NotCoupled, Problem::AlreadyCoupled));
    EXPECT_EQ(servo(1).gear.in, 1);
    EXPECT_EQ(servo(1).command.control, 0);
}

TEST_F(ServoTest, ABadCommandNamesItsParameterAndEndsTheMotionThatItWasToReplace) {
    struct Case {
        std::int32_t control;
        std::initializer_list<double> parameters;
        Problem problem;
        std::size_t offset;
    };
    for (const Case& each :
         {Case{1, {0, 0, 5}, Problem::NotPositive, 1928}, Case{2, {1, -1, 1}, Problem::NotPositive, 1936},
          Case{3, {1, 1, 1, NAN}, Problem::NotANumber, 1952},
          Case{2, {1, 1, 1, 1, 2}, Problem::UnknownCode, 1960},
          Case{2, {1, 1, 1, 1, 0, 2.5}, Problem::UnknownCode, 1968},
          Case{5, {0, 0}, Problem::NotPositive, 1936}, Case{8, {}, Problem::UnknownCode, 1920}}) {
        runAt(0, 10000, 1e5);
        step(100);
        command(0, each.control, each.parameters);
        step(101);
        const std::vector<Incident> incidents = takeIncidents();
        ASSERT_EQ(incidents.size(), 1);
        EXPECT_EQ(incidents[0].complaint.problem, each.problem);
        EXPECT_EQ(incidents[0].complaint.offset, each.offset);
        EXPECT_EQ(servo(0).writeSpeed, 0);
        EXPECT_EQ(servo(0).pg.rdy, 0);
    }
    EXPECT_NEAR(takePeaks(0).acceleration, 1e5, 1);
}

TEST_F(ServoTest, ABadCommandEndsTheGearThatItWasToCancel) {
    runAt(0, 10000, 1e9);
    step();
    for (const std::int32_t control : {1, 2, 3}) {
        gear(1, 0, 1, 1);
        step(5);
        command(1, control, {0, 1, 1, 1, 1});
        step(5);
        EXPECT_NEAR(servo(1).writeSpeed, 10000, 1e-6) << "Par[4] = 1 keeps the gear";
        command(1, control, {0, 1, 1, 1, 0});
        step(5);
        EXPECT_EQ(servo(1).writeSpeed, 0);
        EXPECT_EQ(servo(1).gear.mode, 0);
        EXPECT_THAT(takeProblems(), ElementsAre(Problem::NotPositive, Problem::NotPositive));
    }
    EXPECT_NEAR(servo(0).writeSpeed, 10000, 1e-6);
}

TEST_F(ServoTest, ABadCouplingChangesNoRegister) {
    command(1, 6, {0, 1, 1, 1, 0, 1});
    step();
    command(1, 6, {0, 1, 1, 1.5, 1, 1});
    step();
    command(1, 6, {0, 1, 2, 1, 1, 1, 1048576, 1, 1});
    step();
    runAt(1, 100, 1e5);
    step();
    gear(1, 0, 1, 1);
    step();
    EXPECT_THAT(takeProblems(), ElementsAre(Problem::ZeroDivisor, Problem::NotWhole, Problem::OutsideMemory,
                                            Problem::StillMoving));
    EXPECT_EQ(servo(1).gear.in, 0);
}

TEST(Servo, SdoReadsWritesAndFailsWithItsVersionsCode) {
    for (const auto& [version, failed] : {std::pair(4, 2), std::pair(5, -1)}) {
        CoreRig rig({.version = version});
        SdoRegisters& sdo = rig.servo(3).sdo;
        const auto transfer = [&](SdoRegisters request) {
            sdo = request;
            rig.stepUntil([&] { return sdo.control == 0; });
            return std::pair(sdo.status, sdo.data);
        };
        sdo = {1, 0, 2, 0x6072, 0, 654};
        rig.step();
        EXPECT_EQ(sdo.status, 1);
        rig.step();
        EXPECT_EQ(transfer({2, 0, 2, 0x6072}), std::pair(0, 654));
        // CiA 301's abort codes.
        EXPECT_EQ(transfer({1, 0, 4, 24672, 1, 654}), std::pair(failed, 0x06090011));
        EXPECT_EQ(transfer({2, 0, 4, 0x2000}), std::pair(failed, 0x06020000));
        EXPECT_EQ(transfer({2, 0, 4, 0x16072}), std::pair(failed, 0x06020000));
        EXPECT_EQ(transfer({1, 0, 2, 0x6041}), std::pair(failed, 0x06010002));
        EXPECT_EQ(transfer({1, 0, 2, 0x6072, 0, 70000}), std::pair(failed, 0x06070010));
        EXPECT_EQ(transfer({2, 0, 5, 0x6072}), std::pair(failed, 0x06070010));
        EXPECT_EQ(transfer({2, 0, 2, 0x6072}), std::pair(0, 654));
    }
}

TEST_F(ServoTest, CapturesAtOnceAtAnEdgeAndAtTheZeroPulse) {
    CaptureRegisters& capture = servo(0).capture;
    storeAt(&core.memories().data[24], 2.5);
    runAt(0, 1e6, 1e15);
    step(10);
    capture = {.control = 2, .offset = 24};
    step();
    EXPECT_EQ(capture.control, 0);
    EXPECT_NEAR(capture.writePosition, 11000, 0.01);
    EXPECT_EQ(capture.dData, 2.5);

    capture = {.control = 1, .typExtCapture = 0b1000, .offset = 28};
    servo(0).digitalOut = 0b11;
    step(4);
    servo(0).digitalOut = 0b10;
    step(5);
    EXPECT_EQ(capture.control, 1);
    servo(0).digitalOut = 0;
    step();
    EXPECT_EQ(capture.control, 0);
    EXPECT_NEAR(capture.nPosition, 20000, 0.01);
    EXPECT_EQ(capture.pPosition, 0);
    EXPECT_EQ(capture.iData, 0x40040000);

    capture = {.control = 1, .typExtCapture = 0b10000};
    stepUntil([&] { return capture.control == 0; });
    EXPECT_EQ(capture.zeroPosition, 1 << 20);

    for (const CaptureRegisters bad :
         {CaptureRegisters{1}, CaptureRegisters{3}, CaptureRegisters{2, 0, 524281}}) {
        capture = bad;
        step();
    }
    EXPECT_THAT(takeProblems(),
                ElementsAre(Problem::CaptureUnsupported, Problem::UnknownCode, Problem::OutsideMemory));
}

}  // namespace
}  // namespace servodesk::core
