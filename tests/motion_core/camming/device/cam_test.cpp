#include <map>
#include <set>

#include "motion_core/camming/checker.h"
#include "motion_core/camming/device/camming4.h"
#include "tests/motion_core/camming/device/camming_rig.h"
#include "tests/motion_core/camming/sample_cams.h"
#include "tests/support/allocation_count.h"

namespace servodesk::camming {
namespace {

class SampleCamInTheCore : public CammingTest, public testing::WithParamInterface<std::string> {};

TEST_P(SampleCamInTheCore, GivesItsExpectedFileToAServoCycleByCycle) {
    rig.enable({2});
    set(block.wiring.slave, 2);
    // Half a unit a cycle comes to every position in the files.
    start(sampleTable(GetParam()), 500);
    step();
    std::map<double, std::pair<double, double>> seen{{0, {0, 0}}};
    const std::vector<std::vector<double>> expected = numbersIn(GetParam() + ".expected.csv");
    for (double master = 0.5; master <= expected.back()[0]; master += 0.5) {
        seen[master] = {rig.servo(2).writePosition, own.ratio};
        step();
    }
    ASSERT_GT(expected.size(), 10U);
    for (const std::vector<double>& line : expected) {
        ASSERT_TRUE(seen.contains(line[0])) << line[0];
        EXPECT_NEAR(seen[line[0]].first, line[1], 1e-5) << line[0];
        if (line[0] > 0) {
            EXPECT_NEAR(seen[line[0]].second, line[2], 1e-5) << line[0];
        }
    }
    EXPECT_EQ(variables.errcode, 0);
    EXPECT_EQ(variables.wrncode, 0);
}

INSTANTIATE_TEST_SUITE_P(Files, SampleCamInTheCore,
                         testing::Values("manual-example", "wire-guide", "flying-shear", "cycloidal",
                                         "softened-154", "jump-loop"));

using Cam = CammingTest;

TEST_F(Cam, TheAnalogueAxisFollowsTheManualsExampleAndHoldsItsEnd) {
    start(sampleTable("manual-example"), 1000);
    step(200);
    EXPECT_EQ(variables.rowex, 2);
    EXPECT_EQ(variables.positm, 200);
    EXPECT_NEAR(variables.posit, 150, 2);
    EXPECT_TRUE(states.camex == 1 && states.still == 1 && states.sync == 1);
    step(700);
    EXPECT_EQ(variables.posit, 565);
    EXPECT_TRUE(states.camex == 0 && states.sync == 0 && states.loopon == 1 && states.warning == 0);
}

TEST_F(Cam, ALoopTakesTheLapOffBothCountersInTheirOwnScales) {
    set(parameters.pulse, 16000);
    set(parameters.pulsem, 12000);
    start(Table::of({{131, 100, 50}, {135, 100, 50}, {138}}), 1000);
    step(5 * 200 + 100);
    EXPECT_EQ(own.laps, 5);
    EXPECT_EQ(variables.positm, 100);
    EXPECT_EQ(variables.encoderm, 300);
    EXPECT_NEAR(own.setPoint, 50, 1e-6);
    EXPECT_NEAR(own.plantPosition, 4 * 550, 12);
}

TEST_F(Cam, AReversingMasterTakesTheSlaveBackAndItHoldsAtTheStart) {
    start(backAndForth(), 1000);
    step(500);
    runMaster(-1000);
    step(400);
    EXPECT_NEAR(own.setPoint, 25, 1e-6);
    step(300);
    EXPECT_EQ(own.setPoint, 0);
    EXPECT_EQ(states.camex, 1);
}

TEST_F(Cam, StopCamLeavesTheMasterAndBrakesOnTdec) {
    start(Table::of({{132, 2000, 1000}, {133, 900000, 900000}, {136}}), 4000);
    step(1000);
    const double left = own.setPoint;
    give({Command::StopCam});
    step();
    EXPECT_TRUE(states.camex == 0 && states.still == 0 && states.dec == 1);
    EXPECT_EQ(stepUntilStill(), 99);
    EXPECT_NEAR(own.setPoint - left, 4000.0 * 4000 / (2 * 40000), 1e-6);
}

TEST_F(Cam, StopCamJustAfterTheStepOfA180BrakesFromTheCamsOwnSpeed) {
    start(Table::of({{154, 400, 400}, {180, 0, 100}, {154, 400, 400}, {136}}), 4000);
    step(100);
    ASSERT_EQ(own.setPoint, 500);
    give({Command::StopCam});
    stepUntilStill();
    EXPECT_NEAR(own.setPoint, 500 + 4000.0 * 4000 / (2 * 40000), 1e-6);
}

TEST_F(Cam, NoPresetMovesThePlaceWhereA160Starts) {
    set(parameters.prsmodem, 2);
    start(Table::of({{160, 500}, {154, 1000, 1000}, {136}}), 1000);
    step(200);
    set(own.inputs, MasterHomeInput);
    ASSERT_GT(stepUntil([this] { return variables.rowex == 2; }), 0);
    EXPECT_TRUE(variables.positm == 500 && states.prsokm == 0);
}

TEST(CammingCounters, AMillionLapsLeaveLessThanACountOnEither) {
    alignas(64) std::array<std::byte, core::kCammingBytes> memory{};
    const auto device = std::make_unique<Camming4>(memory.data(), 0, 1e-3);
    Sensed sensed;
    const auto write = [&](std::size_t offset, int value) {
        device->write(offset, core::RegisterType::I32, value);
        device->sense(sensed);
    };
    write(offsetof(Block, wiring.slave), 0);
    write(offsetof(Block, parameters.measure), 997);
    write(offsetof(Block, parameters.measurem), 997);
    write(offsetof(Block, parameters.pulse), 999'983);
    write(offsetof(Block, parameters.pulsem), 999'983);
    write(offsetof(Block, table) + offsetOf(1, Column::G), 154);
    write(offsetof(Block, table) + offsetOf(1, Column::Qm), 20'002);
    write(offsetof(Block, table) + offsetOf(1, Column::Qs), 10'001);
    write(offsetof(Block, table) + offsetOf(2, Column::G), 138);
    write(offsetOf(Command::Init), 1);
    write(offsetOf(Command::StartCam), 1);
    const auto end = static_cast<double>(1e6L * 20'002 * 999'983 / 997 + 500);
    constexpr int kSamples = 1'001'000;
    for (int sample = 1; sample <= kSamples + 1; ++sample) {
        sensed.master.position = end * std::min(sample, kSamples) / kSamples;
        device->step(sensed);
        sensed.slave.position = device->servoSetPoint();
    }
    EXPECT_EQ(device->block().own.laps, 1'000'000);
    EXPECT_EQ(device->block().variables.encoderm, 500);
    EXPECT_EQ(device->block().variables.encoder, 250);
}

TEST_F(Cam, GearingTakesANewRatioAndARelease) {
    start(Table::of({{154, 1000, 1000, 0, 2}, {135, 100, 25}, {136}}), 1000);
    step(2500);
    EXPECT_EQ(variables.positm, 500);
    set(block.table.row(1).qs, 500);
    step(200);
    EXPECT_NEAR(own.slaveTravel, 2600, 1e-6);
    set(block.table.row(1).qsa, 0);
    step(500);
    EXPECT_NEAR(own.slaveTravel, 2775, 1e-6);
    EXPECT_TRUE(states.camex == 0 && states.error == 0);
}

TEST_F(Cam, TheMasterCanBeChangedWithoutAJump) {
    DeviceRig other(rig, 1);
    other.give({Command::Init});
    other.runMaster(3000);
    other.step(100);
    set(block.wiring.masters[1].number, 1);
    start(Table::of({{154, 900000, 900000}, {136}}), 1000);
    step(100);
    set(parameters.mtype, 1);
    step(100);
    EXPECT_NEAR(own.slaveTravel, 100 + 300, 1e-6);
}

TEST_F(Cam, ThreeDevicesOnOneMasterDrawTheManualsArc) {
    std::array others{DeviceRig(rig, 1), DeviceRig(rig, 2)};
    for (const int index : {0, 1}) {
        DeviceRig& other = others[static_cast<std::size_t>(index)];
        other.set(other.block.wiring.masters[0].number, 0);
        other.give({Command::Init, Command::LoopOn});
        other.load(Table::of({{173 + 2 * index, 26, 15, 0, -33}, {136}}));
        other.give({Command::StartCam});
        other.send();
    }
    // The arc is 40.110 long, so its middle comes after 100 cycles.
    start(Table::of({{171, 26, 15, 0, -33}, {136}}), 200.55);
    step(100);
    EXPECT_NEAR(own.setPoint, 0.801, 1e-3);
    EXPECT_NEAR(others[0].own.setPoint, -19.545, 1e-3);
    EXPECT_EQ(block.table.row(1).qma, 40);
    step(110);
    EXPECT_NEAR(own.setPoint, 15, 1e-9);
    EXPECT_NEAR(others[0].own.setPoint, -33, 1e-9);
    EXPECT_NEAR(others[1].own.setPoint, 88.389, 1e-3);
}

TEST_F(Cam, ARepeatShowsItsJumps) {
    start(Table::of({{133, 100, 0}, {190, 1, 5}, {136}}), 1000);
    step(350);
    EXPECT_EQ(block.table.row(2).qma, 3);
}

TEST_F(Cam, ANewTableTakesOverAtTheEndOfTheLap) {
    start(backAndForth(), 1000);
    step(300);
    const Table next = Table::of({{131, 100, -10}, {135, 100, -10}, {136}});
    load(block.next, next);
    give({Command::Swap});
    step(850);
    EXPECT_TRUE(block.table == backAndForth() && own.isSwapPending == 1);
    step(300);
    EXPECT_TRUE(block.table == next && own.isSwapPending == 0 && own.swaps == 1);
    EXPECT_NEAR(own.swapMaster, 1200, 1e-6);
    EXPECT_NEAR(own.slaveTravel, -20, 1e-9);
}

TEST_F(Cam, ACycleAllocatesNothing) {
    start(backAndForth(), 10000);
    load(block.next, backAndForth());
    give({Command::Swap});
    send();
    EXPECT_EQ(test::countAllocations([this] { rig.step(500); }), 0U);
    EXPECT_EQ(own.swaps, 1);
}

struct FaultCase {
    Fault fault;
    std::vector<Row> rows;
};

void PrintTo(const FaultCase& each, std::ostream* out) {
    PrintTo(each.fault, out);
}

class TableFault : public CammingTest, public testing::WithParamInterface<FaultCase> {};

TEST_P(TableFault, IsShownWithItsRowAndOnlyAnErrorEndsTheCam) {
    const Fault fault = GetParam().fault;
    // 20000 Um/s².
    set(parameters.taccmax, fault.is(Warning::Acceleration) ? 100 : 0);
    set(parameters.tdecmax, fault.is(Warning::Deceleration) ? 100 : 0);
    set(parameters.syncrange, 999999);
    runMaster(2000);
    step(5);
    start(Table::of(GetParam().rows), 2000);
    ASSERT_GT(stepUntil([this] { return states.error + states.warning > 0; }, 2000), 0);
    const Fault shown = states.error == 1 ? Fault{true, variables.errcode, variables.errvalue}
                                          : Fault{false, variables.wrncode, variables.wrnvalue};
    EXPECT_EQ(shown, fault);
    EXPECT_EQ(states.emrg == 1, fault.isError);
    EXPECT_EQ(states.camex == 0, fault.isError);
}

const Row kUp{131, 400, 200};
INSTANTIATE_TEST_SUITE_P(
    Manual, TableFault,
    testing::Values(
        FaultCase{{true, 1, 9}, {kUp, {130}, {130}, {130}, {130}, {130}, {130}, {130}, {130}, {136}}},
        FaultCase{{true, 2, 1}, {kUp, {137, 1}}}, FaultCase{{true, 3, 2}, {kUp, {199}}},
        FaultCase{{true, 4, 2}, {kUp, {133, 1, 1}, {136}}}, FaultCase{{true, 6, 2}, {kUp, {137, 129}}},
        FaultCase{{true, 7, 2}, {kUp, {160, 5000}, {136}}},
        FaultCase{{true, 50, 1}, {{170, 10, 30, 0, 0}, {136}}}, FaultCase{{true, 51, 1}, {{170, 10}, {136}}},
        FaultCase{{false, 1, 1}, {{131, 100, 50}, {136}}},
        FaultCase{{false, 2, 2}, {kUp, {135, 100, 50}, {136}}},
        FaultCase{{false, 3, 1}, {{154, 100, 1100}, {136}}},
        FaultCase{{false, 4, 1}, {{154, 100, -1100}, {136}}},
        FaultCase{{false, 5, 2}, {kUp, {133, 400, 0}, {136}}}, FaultCase{{false, 6, 2}, {kUp, kUp, {136}}},
        FaultCase{{false, 7, 2}, {kUp, {134, 400, 0}, {136}}},
        FaultCase{{false, 9, 1}, {{160, 5}, kUp, {136}}},
        FaultCase{{false, 10, 1}, {{154, 400, 400, 1}, {130}, {154, 400, 200}, {136}}}));

TEST_F(Cam, WritingTheRunningRowIsError5AndRecoveryMovesNothing) {
    start(backAndForth(), 1000);
    step(300);
    set(block.table.row(5).codeM, 7);
    step();
    EXPECT_EQ(states.error, 0);
    set(block.table.row(2).qs, 1);
    step();
    EXPECT_TRUE(variables.errcode == 5 && variables.errvalue == 2 && block.table.row(2).qs == 200);
    EXPECT_EQ(own.outputBits, 0);
    EXPECT_EQ(refusalOf(Command::Resume), Refusal::Error);
    step(100);
    const int rest = variables.posit;
    give({Command::RsErr, Command::Resume});
    step(500);
    EXPECT_TRUE(states.emrg == 0 && states.loopon == 1 && states.camex == 0 && variables.errcode == 0);
    EXPECT_EQ(variables.posit, rest);
}

TEST_F(Cam, ASlaveThatLagsGivesWarning12WhichOutranksARefusal) {
    EXPECT_EQ(refusalOf(Command::StopCam), Refusal::NoCam);
    EXPECT_EQ(variables.wrncode, 11);
    set(parameters.feedfw, 0);
    set(parameters.syncrange, 5);
    start(backAndForth(), 1000);
    step(300);
    EXPECT_TRUE(variables.wrncode == 12 && variables.wrnvalue == 1 && states.sync == 0 && states.camex == 1);
    EXPECT_EQ(refusalOf(Command::StartCam), Refusal::CamRunning);
    EXPECT_EQ(variables.wrncode, 12);
}

TEST_F(Cam, TheCheckerAndTheDeviceAgreeOnRandomTables) {
    constexpr double kSpeed = 15000;
    RandomTables random(7);
    set(parameters.pgain, 0);
    set(parameters.maxvel, 999999);
    set(parameters.feedfw, 0);
    set(parameters.syncrange, 999999999);
    std::set<int> errorsSeen;
    int compared = 0;
    for (int trial = 0; trial < 300; ++trial) {
        const Table table = random.wildTable(3);
        const Check expected = check(table, {}, {.sampleSeconds = 1e-3}, kSpeed);
        const double length = expected.legs.empty() ? 0 : expected.legs.back().start.master + 2500;
        if (expected.ending == Ending::Unknown || length > 10'000) {
            continue;
        }
        ShownFaults shown;
        for (const Fault fault : expected.faults) {
            shown.raise(fault);
        }
        give({Command::Shutdown, Command::Init});
        runMaster(kSpeed);
        step(2);
        set(variables.positm, 0);
        start(table, kSpeed);
        stepUntil([&] { return states.camex == 0 || own.masterTravel > 2 * length + 200; });
        EXPECT_EQ((Fault{states.error == 1, variables.errcode, variables.errvalue}), shown.error)
            << testing::PrintToString(table);
        EXPECT_EQ((Fault{false, variables.wrncode, variables.wrnvalue}), shown.warning)
            << testing::PrintToString(table);
        errorsSeen.insert(variables.errcode);
        ++compared;
    }
    EXPECT_GT(compared, 200);
    EXPECT_GE(errorsSeen.size(), 5U);
}

}  // namespace
}  // namespace servodesk::camming
