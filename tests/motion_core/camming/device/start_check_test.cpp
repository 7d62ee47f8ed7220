#include "motion_core/camming/device/start_check.h"

#include <set>

#include "motion_core/camming/checker.h"
#include "tests/motion_core/camming/device/camming_rig.h"
#include "tests/support/allocation_count.h"

namespace servodesk::camming {
namespace {

TEST(StartCheck, FindsTheCheckersErrorInRandomTables) {
    RandomTables random(11);
    std::set<int> codes;
    for (int round = 0; round < 6000; ++round) {
        const Table table = random.wildTable(round % 2 == 0 ? 3 : 999'999);
        const Check checked = check(table, {});
        if (checked.ending != Ending::Unknown) {
            ASSERT_EQ(foreseenError(table, {}), checked.error()) << testing::PrintToString(table);
            codes.insert(checked.error().code);
        }
    }
    EXPECT_EQ(codes, (std::set{0, 1, 2, 3, 4, 6, 7, 50, 51}));
}

TEST(StartCheck, KnowsTheRatioThatAMillionPassesLeave) {
    // Each odd pass leaves ratio 1, and each even one 0.
    const auto after = [](int jumps) {
        return foreseenError(Table::of({{133, 100, 50}, {190, 1, jumps}, {137, 4}, {131, 10, 5}, {136}}), {});
    };
    EXPECT_EQ(after(999'998), Fault::of(Error::JumpWhileMoving, 4));
    EXPECT_EQ(after(999'999), Fault{});
}

TEST(StartCheck, ARowThatIsNeverReachedCountsOnlyWhereTheLoopsAreTooTangledToTell) {
    const auto nested = [](int depth) {
        std::vector<Row> rows;
        for (int level = 0; level < depth; ++level) {
            rows.insert(rows.end(), {{134, 10, 5}, {190, 1, 999'999}});
        }
        rows.insert(rows.end(), {{136}, {99}});
        return foreseenError(Table::of(rows), {});
    };
    EXPECT_EQ(nested(4), Fault{});
    EXPECT_EQ(nested(40), Fault::of(Error::UnknownCode, 82));
}

class ServoStart : public CammingTest {
protected:
    ServoStart() {
        rig.enable({1});
        set(block.wiring.slave, 1);
        runMaster(1000);
        load(backAndForth());
        step();
    }

    void expectErrorWithoutMotion(int code, int row) {
        step(100);
        EXPECT_EQ((Fault{states.error == 1, variables.errcode, variables.errvalue}),
                  (Fault{true, code, row}));
        EXPECT_TRUE(states.emrg == 1 && states.camex == 0 && rig.servo(1).writePosition == 0);
    }
};

TEST_F(ServoStart, AnErrorInTheLastRowIsRaisedBeforeTheFirstRuns) {
    set(block.table.row(6).code, 199);
    give({Command::StartCam});
    send();
    EXPECT_EQ(test::countAllocations([this] { rig.step(); }), 0U);
    expectErrorWithoutMotion(3, 6);
}

TEST_F(ServoStart, NoInputIsArmedForIt) {
    set(block.table.row(5).qm, 0);
    set(variables.funInt, 9);
    EXPECT_EQ(refusalOf(Command::IntEnbl), Refusal::Error);
    EXPECT_EQ(states.intenbl, 0);
    expectErrorWithoutMotion(4, 5);
}

TEST_F(ServoStart, AnArmedInputDoesNotStartATableThatWasSpoiltSince) {
    set(variables.funInp, 2);
    set(variables.inpcapt, 2);
    EXPECT_EQ(refusalOf(Command::Enbl), Refusal::None);
    set(block.table.row(5).code, 133);
    set(block.table.row(5).qs, -300);
    set(own.inputs, GeneralInput);
    expectErrorWithoutMotion(2, 1);
}

TEST_F(ServoStart, ACellOutOfRangeIsRefusedWithNoErrorCode) {
    set(block.table.row(2).qs, 1'000'000);
    EXPECT_EQ(refusalOf(Command::StartCam), Refusal::BadValue);
    EXPECT_TRUE(states.camex == 0 && states.error == 0 && variables.wrncode == 11);
}

TEST_F(ServoStart, AnErrorThatIsWrittenWhileItRunsIsRaisedAtItsRow) {
    EXPECT_EQ(refusalOf(Command::StartCam), Refusal::None);
    set(block.table.row(4).code, 199);
    ASSERT_GT(stepUntil([this] { return states.error == 1; }), 0);
    EXPECT_TRUE(variables.errcode == 3 && variables.errvalue == 4);
    EXPECT_NEAR(rig.servo(1).writePosition, 400, 0.01);
}

}  // namespace
}  // namespace servodesk::camming
