#include <gmock/gmock.h>

#include "tests/support/core_rig.h"

namespace servodesk::core {
namespace {

using test::CoreRig;
using testing::ElementsAre;
using testing::IsEmpty;

/// Servo 0 runs at 10 increments a cycle, and servo 1 is ready to follow it by its registers.
class GearTest : public testing::Test, public CoreRig {
protected:
    GearTest() {
        enable({0, 1});
        runAt(0, 10000, 1e7);
        step(2);
        slave = {.incShift = 10,
                 .incIn = 10,
                 .camScale = 1,
                 .sourcePosition = 1,
                 .in = 1,
                 .out = 1,
                 .actualIn = 1};
    }
    void connect(std::uint32_t mode) {
        slave.mode = mode;
        servo(1).mode = 3;
    }
    double camAt(double pointer) {
        slave.sourcePosition = 0;
        slave.position = pointer;
        connect(2);
        step();
        return servo(1).writePosition;
    }

    GearRegisters& slave = servo(1).gear;
};

TEST_F(GearTest, TheClutchRampsTheRatio) {
    slave.in = -1000;
    slave.out = 2000;
    slave.actualIn = 0;
    connect(1);
    EXPECT_EQ(stepUntil([this] { return slave.actualIn == slave.in; }), 100);
    // 10 · (10 + 20 + ... + 1000) / 2000
    EXPECT_NEAR(servo(1).writePosition, -252.5, 1e-9);
    step(100);
    EXPECT_NEAR(servo(1).writePosition, -752.5, 1e-9);
    EXPECT_THAT(takeProblems(), IsEmpty());
}

TEST_F(GearTest, AClutchStepBelowOneKeepsItsFraction) {
    slave.actualIn = 0;
    slave.in = 2;
    slave.incIn = 0.1;
    connect(1);
    EXPECT_EQ(stepUntil([this] { return slave.actualIn == 2; }), 20);
    EXPECT_NEAR(servo(1).writePosition, 10 * 0.1 * (20 * 21 / 2.0), 1e-9);
    slave.in = 0;
    EXPECT_EQ(stepUntil([this] { return slave.actualIn == 0; }), 20);
}

TEST_F(GearTest, AShiftIsAddedAtItsOwnPace) {
    slave.shift = 2005;
    connect(1);
    EXPECT_EQ(stepUntil([this] { return slave.actualShift == slave.shift; }), 201);
    EXPECT_DOUBLE_EQ(servo(1).writePosition, 2010 + 2005);
    // The manual's reset of both.
    slave.shift = slave.actualShift = 0;
    step();
    EXPECT_DOUBLE_EQ(servo(1).writePosition, 2020 + 2005);
}

TEST_F(GearTest, FollowsEachOfTheFourSources) {
    bus.jammed = maskOf(0);
    connect(1);
    for (const auto& [source, perCycle] : {std::pair(1U, 10), {2U, 0}, {3U, 1}, {4U, 0}, {0U, 0}}) {
        slave.sourcePosition = source;
        const double before = servo(1).writePosition;
        step(5);
        EXPECT_DOUBLE_EQ(servo(1).writePosition - before, 5 * perCycle) << source;
    }
    bus.jammed = 0;
    step();
    for (const std::uint32_t source : {2U, 4U}) {
        slave.sourcePosition = source;
        const double before = servo(1).writePosition;
        step(5);
        EXPECT_NEAR(servo(1).writePosition - before, 50, 1e-9) << source;
    }
}

TEST(GearOrder, ASlaveUsesItsMastersValueOfTheSameCycleWhateverTheirNumbers) {
    CoreRig rig;
    rig.enable({2, 5, 40, 63});
    rig.gear(2, 63, 1, 1);
    rig.gear(63, 5, 2, 1);
    rig.gear(5, 40, 3, 1);
    rig.command(40, 2, {1e5, 1e5, 1e4, 5000, 0, 2});
    for (int cycle = 0; cycle < 700; ++cycle) {
        rig.step();
        ASSERT_NEAR(rig.servo(2).writePosition, 6 * rig.servo(40).writePosition, 1e-9);
    }
    EXPECT_EQ(rig.servo(2).writePosition, 30000);
}

TEST_F(GearTest, ACircleOfMastersIsRefusedAndTheOldCouplingsStay) {
    enable({2});
    connect(1);
    gear(2, 1, 1, 1);
    step();
    for (const auto& [master, source] : {std::pair(2U, 1U), {2U, 2U}, {0U, 1U}}) {
        servo(0).gear = {
            .sourceNumber = master, .sourcePosition = source, .mode = 1, .in = 1, .out = 1, .actualIn = 1};
        step();
        EXPECT_THAT(takeProblems(), ElementsAre(Problem::MasterCircle));
        EXPECT_EQ(servo(0).gear.mode, 0);
    }
    command(0, 6, {2, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 4});
    step();
    EXPECT_THAT(takeProblems(), ElementsAre(Problem::MasterCircle));
    EXPECT_DOUBLE_EQ(servo(2).writeSpeed, 10000);
}

TEST(GearOrder, MasterAndSlaveMaySwapInOneCycle) {
    CoreRig rig;
    rig.enable({0, 1});
    rig.gear(1, 0, 1, 1);
    rig.step();
    rig.servo(1).mode = 0;
    rig.servo(1).gear.mode = 0;
    rig.gear(0, 1, 1, 1);
    rig.step();
    EXPECT_THAT(rig.takeProblems(), IsEmpty());
    EXPECT_EQ(rig.servo(0).mode, 3);
}

TEST_F(GearTest, ACancellingCamReachesElementKAtTheEndOfSpanK) {
    writeCam(40, {100, 300, -200, 20});
    slave.camLine = 40;
    slave.camLen = 4;
    slave.camScale = 2;
    for (const auto& [pointer, element] : {std::pair(0.0, 20),
                                           {512, 60},
                                           {1024, 100},
                                           {1280, 150},
                                           {3072, -200},
                                           {4096, 20},
                                           {4096 * 7 + 2048, 300},
                                           {-512, -90},
                                           {-4096 * 3 + 1024, 100}}) {
        EXPECT_DOUBLE_EQ(camAt(pointer), 2 * element) << pointer;
    }
}

TEST_F(GearTest, AnIncrementalCamAddsItsStrokeInBothDirections) {
    const std::array<CamElement, 3> table{100, 400, 500};
    std::memcpy(&core.memories().data[8], table.data(), sizeof table);
    slave.camTab = slave.camType = 1;
    slave.camLine = 8;
    slave.camLen = 3;
    slave.camScale = 0.5;
    for (const auto& [pointer, value] :
         {std::pair(0.0, 0), {512, 25}, {3072, 250}, {3072 * 4 + 1536, 1125}, {-1024, -50}}) {
        EXPECT_DOUBLE_EQ(camAt(pointer), value) << pointer;
    }
    slave.camIncPosition = 250.25;
    EXPECT_DOUBLE_EQ(camAt(3072 * 4 + 1536), 1126);
}

TEST_F(GearTest, ExternalTablesAreCopiedWithoutInterpolation) {
    writeCam(0, {10, 20, 0, /* table 1 */ 1, 2, 3, /* table 2 */ -7, -8, -9});
    slave.camLen = 3;
    slave.camScale = 5;
    slave.camExpLine = {12, 24};
    slave.camExpAddress = {16, 524284};
    const auto data = [this](std::size_t offset) {
        return loadAt<std::int32_t>(&core.memories().data[offset]);
    };
    slave.camExpControl = 1;
    camAt(1023);
    EXPECT_EQ(data(16), 1);
    EXPECT_EQ(data(524284), 0);
    slave.camExpControl = 3;
    camAt(1024);
    EXPECT_EQ(data(16), 2);
    EXPECT_EQ(data(524284), -8);
    camAt(-1);
    EXPECT_EQ(data(524284), -9);
}

TEST_F(GearTest, ARampThatIsNotPositiveHoldsItsValueAndIsNamedOnce) {
    slave.in = 5;
    slave.incIn = 0;
    connect(1);
    step(10);
    EXPECT_DOUBLE_EQ(servo(1).writePosition, 100);
    EXPECT_THAT(takeProblems(), ElementsAre(Problem::RampHeld));
    slave.shift = 50;
    slave.incShift = -1;
    step(10);
    EXPECT_DOUBLE_EQ(servo(1).writePosition, 200);
    EXPECT_THAT(takeProblems(), ElementsAre(Problem::RampHeld));
}

TEST(GearInput, ABadRegisterRampsItsOwnAxisDownWithoutAJump) {
    struct Case {
        void (*spoil)(ServoBlock&);
        Problem problem;
        std::size_t offset;
    };
    const std::vector<Case> cases{
        {[](ServoBlock& s) { s.gear.out = 0; }, Problem::ZeroDivisor, 1672},
        {[](ServoBlock& s) { s.gear.mode = 3; }, Problem::UnknownCode, 1664},
        {[](ServoBlock& s) { s.gear.sourcePosition = 5; }, Problem::UnknownCode, 1660},
        {[](ServoBlock& s) { s.gear.sourceNumber = 64; }, Problem::UnknownCode, 1656},
        {[](ServoBlock& s) { s.gear.camType = 2; }, Problem::UnknownCode, 1688},
        {[](ServoBlock& s) { s.gear.camTab = 2; }, Problem::UnknownCode, 1692},
        {[](ServoBlock& s) { s.gear.camLen = 0; }, Problem::NotPositive, 1684},
        {[](ServoBlock& s) { s.gear.camLen = 0x40000001; }, Problem::OutsideMemory, 1684},
        {[](ServoBlock& s) { s.gear.camLine = 1048573; }, Problem::OutsideMemory, 1684},
        {[](ServoBlock& s) { s.gear.camTab = 1, s.gear.camLine = 524288; }, Problem::OutsideMemory, 1680},
        {[](ServoBlock& s) { s.gear.camExpControl = 1, s.gear.camExpLine[0] = 0xFFFFFFFE; },
         Problem::OutsideMemory, 1700},
        {[](ServoBlock& s) { s.gear.camExpControl = 2, s.gear.camExpAddress[1] = 524285; },
         Problem::OutsideMemory, 1712},
        {[](ServoBlock& s) { s.gear.position = NAN; }, Problem::NotANumber, 1520},
        {[](ServoBlock& s) { s.gear.offset = NAN; }, Problem::NotANumber, 1536},
        {[](ServoBlock& s) { s.gear.shift = INFINITY; }, Problem::NotANumber, 1544},
        {[](ServoBlock& s) { s.gear.camIncPosition = NAN; }, Problem::NotANumber, 1576},
        {[](ServoBlock& s) { s.gear.camScale = NAN; }, Problem::NotANumber, 1584},
        {[](ServoBlock& s) { s.offset = NAN; }, Problem::NotANumber, 496},
        {[](ServoBlock& s) { s.correction = -INFINITY; }, Problem::NotANumber, 504},
        {[](ServoBlock& s) { s.mode = 2; }, Problem::UnknownCode, 32},
        {[](ServoBlock& s) { s.mode = 6, s.cncNumber = 3; }, Problem::NoInterpolator, 1776},
        {[](ServoBlock& s) { s.mode = 8, s.cncNumberAxes = 10; }, Problem::UnknownCode, 1780},
        {[](ServoBlock& s) { s.mode = 0, s.writePosition = NAN; }, Problem::NotANumber, 464},
    };
    for (const Case& each : cases) {
        SCOPED_TRACE(each.offset);
        CoreRig rig;
        rig.setLimits(1, {.stopRampRevS2 = 1e5 / (1 << 20)});
        rig.enable({0, 1});
        rig.writeCam(0, {1024});
        rig.command(1, 6, {0, 1, 3, 1, 1, 1, 0, 1, 1});
        rig.runAt(0, 10000, 1e5);
        rig.step(150);
        each.spoil(rig.servo(1));
        rig.step(150);

        const std::vector<Incident> incidents = rig.takeIncidents();
        ASSERT_EQ(incidents.size(), 1);
        EXPECT_EQ(incidents[0].servo, 1);
        EXPECT_EQ(incidents[0].complaint.problem, each.problem);
        EXPECT_EQ(incidents[0].complaint.offset, each.offset);
        EXPECT_TRUE(incidents[0].rampsDown);
        EXPECT_LE(rig.takePeaks(1).acceleration, 1e5 * (1 + 1e-6));
        // 1000 until then, and 9900 + 9800 + ... + 100 a second for a cycle each.
        EXPECT_NEAR(rig.servo(1).refPosition, 1495, 1e-6);
        EXPECT_EQ(rig.servo(1).mode, 0);
        EXPECT_EQ(rig.guard(1).state, GuardBlock::Free);
        EXPECT_DOUBLE_EQ(rig.servo(0).writeSpeed, 10000);
    }
}

}  // namespace
}  // namespace servodesk::core
