#include "motion_core/camming/cursor.h"

#include <gtest/gtest.h>

#include "motion_core/camming/checker.h"
#include "tests/motion_core/camming/random_tables.h"
#include "tests/support/allocation_count.h"

namespace servodesk::camming {
namespace {

class CamCursor : public testing::Test {
protected:
    void start(std::initializer_list<Row> rows, Position counters = {}, const Scales& scales = {}) {
        table = Table::of(rows);
        cursor.start(table, scales, {}, counters);
    }
    double slaveAt(double master) {
        cursor.follow(table, master);
        return cursor.point().slave;
    }
    Position countersAt(double master) {
        cursor.follow(table, master);
        return cursor.counters();
    }

    Table table;
    Cursor cursor;
};

TEST_F(CamCursor, ABoundaryBelongsToTheRowThatStartsThere) {
    start({{154, 10, 10, 0, 0, 1000}, {154, 10, 20, 0, 0, 1001}, {136}});
    slaveAt(9.999);
    EXPECT_EQ(cursor.codeM(), 1000);
    slaveAt(10);
    EXPECT_EQ(cursor.row(), 2);
    EXPECT_EQ(cursor.codeM(), 1001);
    EXPECT_EQ(slaveAt(25), 30);
    EXPECT_EQ(cursor.state(), Cursor::State::Ended);
    EXPECT_EQ(slaveAt(5), 30);
}

TEST_F(CamCursor, CountUpdatesKeepTheOvershootAndMoveNothing) {
    const Scales scales{.slaveUmPerCount = 0.5, .masterUmPerCount = 0.25};
    const std::vector<std::pair<int, Position>> cases{
        {139, {1063, 2186}}, {140, {43, 2206}}, {141, {1103, 26}}, {142, {43, 26}},
        {143, {1093, 2196}}, {144, {13, 2206}}, {145, {1103, 16}}, {146, {13, 16}}};
    for (const auto& [code, counters] : cases) {
        start({{154, 100, 200}, {code, 40, 20}, {154, 100, 200}}, {1000, 2000}, scales);
        EXPECT_EQ(countersAt(103), counters) << code;
        EXPECT_EQ(cursor.point().slave, 206);
        EXPECT_EQ(cursor.shift(), (Position{1103, 2206} - counters));
    }
}

TEST_F(CamCursor, A138ReturnsTheCountersToTheLapsStartEvenAfterA139) {
    start({{154, 100, 50}, {139, 30, 10}, {138}}, {7, 9});
    EXPECT_EQ(countersAt(310), (Position{17, 14}));
    EXPECT_EQ(cursor.laps(), 3);
    EXPECT_EQ(cursor.inLap(), (Position{10, 5}));
}

TEST_F(CamCursor, A190ShowsItsJumpsAndForgetsThemOnFallingThrough) {
    start({{154, 10, 1}, {190, 1, 2}, {154, 10, 100}, {190, 1, 0}, {138}});
    EXPECT_EQ(slaveAt(25), 2.5);
    EXPECT_EQ(cursor.shownQma(table, 2), 2);
    EXPECT_EQ(slaveAt(35), 53);
    EXPECT_EQ(cursor.shownQma(table, 2), 0);
    EXPECT_EQ(slaveAt(70), 106);
}

TEST_F(CamCursor, A160StartsAtExactlyItsPosition) {
    start({{160, 500}, {154, 100, 100}, {136}}, {200, 0});
    EXPECT_EQ(slaveAt(299), 0);
    EXPECT_EQ(cursor.state(), Cursor::State::Waiting);
    EXPECT_EQ(slaveAt(304), 4);
    EXPECT_EQ(slaveAt(250), 0);
    EXPECT_EQ(slaveAt(310), 10);
}

TEST_F(CamCursor, A160ThatIsPassedWarnsAndWaitsForTheMasterToComeBack) {
    start({{160, 500}, {154, 100, 100}, {136}}, {600, 0});
    ASSERT_EQ(cursor.raised().size(), 1U);
    EXPECT_EQ(cursor.raised()[0], Fault::of(Warning::StartPassed, 1));
    EXPECT_EQ(slaveAt(50), 0);
    EXPECT_EQ(slaveAt(-100), 0);
    EXPECT_EQ(slaveAt(-95), 0);
    EXPECT_EQ(slaveAt(-101), 0);
    EXPECT_EQ(slaveAt(-95), 5);
}

TEST_F(CamCursor, AReversingMasterRetracesRandomLawsAndRaisesNothing) {
    RandomTables random(4);
    for (int round = 0; round < 100; ++round) {
        for (int number = 1; number <= 10; ++number) {
            table.row(number) = random.motionRow();
        }
        table.row(11) = {154, 999'999, 0};
        cursor.start(table, {});
        std::vector<double> forwards;
        while (cursor.row() < 11) {
            forwards.push_back(slaveAt(7.3 * static_cast<double>(forwards.size())));
        }
        for (int visit = 0; visit < 200; ++visit) {
            const int index = random.between(0, static_cast<int>(forwards.size()) - 1);
            ASSERT_NEAR(slaveAt(7.3 * index), forwards[static_cast<std::size_t>(index)], 1e-8);
            ASSERT_TRUE(cursor.raised().empty());
        }
    }
}

TEST_F(CamCursor, AReversingMasterIsHeldByEveryRowWithoutTravelAndByTheStart) {
    for (const Row& wall : {Row{130}, Row{133}, Row{137, 3}, Row{139, 5, 5}, Row{142}, Row{180},
                            Row{190, 3, 1}, Row{190, 1, 0}}) {
        start({{154, 100, 100}, wall, {154, 100, 200}, {136}});
        EXPECT_EQ(slaveAt(-5), 0);
        EXPECT_EQ(slaveAt(110), 120);
        EXPECT_EQ(slaveAt(60), 100) << wall.code;
        EXPECT_EQ(cursor.point().ratio, 0);
        EXPECT_EQ(cursor.row(), 3);
        EXPECT_EQ(slaveAt(99), 100);
        EXPECT_EQ(slaveAt(105), 110);
        EXPECT_TRUE(cursor.raised().empty());
    }
}

TEST_F(CamCursor, AReversingMasterEntersNeitherARowThatWasJumpedOverNorTheLastLap) {
    start({{137, 3}, {154, 100, 900}, {154, 100, 100}, {138}});
    EXPECT_EQ(slaveAt(-20), 0);
    EXPECT_EQ(slaveAt(110), 110);
    EXPECT_EQ(slaveAt(80), 100);
}

TEST_F(CamCursor, GearingNeverEndsWrapsItsCountersAndTakesANewRatioWithoutAStep) {
    start({{154, 1000, 500, 0, 2}, {154, 100, 0}, {136}}, {10, 20});
    EXPECT_EQ(countersAt(3200), (Position{210, 120}));
    EXPECT_EQ(cursor.point().slave, 1600);
    EXPECT_TRUE(cursor.isGearing());

    table.row(1).qs = -2000;
    EXPECT_EQ(slaveAt(3201), 1598);
    EXPECT_EQ(slaveAt(4100), -200);
    EXPECT_EQ(cursor.counters(), (Position{110, -180}));
    EXPECT_EQ(slaveAt(1500), 5000);
    EXPECT_EQ(cursor.counters().master, 510);
}

TEST_F(CamCursor, GearingIsReleasedAtTheEndOfAPass) {
    for (const auto& [release, ratio] : {std::pair{0, 2.0}, {1, 0.0}}) {
        start({{154, 100, 200, 0, 2}, {134, 100, 200}, {136}});
        slaveAt(250);
        table.row(1).qsa = release;
        slaveAt(299);
        EXPECT_EQ(cursor.row(), 1);
        EXPECT_EQ(slaveAt(300), 600);
        EXPECT_EQ(cursor.row(), 2);
        EXPECT_EQ(cursor.point().ratio, ratio);
        EXPECT_EQ(cursor.counters(), Position{});
    }
}

TEST_F(CamCursor, AWriteToTheNextMotionRowCountsFromItsFollowingVisit) {
    start({{154, 100, 100}, {130}, {154, 100, 100}, {154, 100, 100}, {138}});
    EXPECT_EQ(cursor.latchedRow(), 3);
    table.row(3).qs = 300;
    table.row(4).qs = 200;
    EXPECT_EQ(slaveAt(200), 200);
    EXPECT_EQ(slaveAt(300), 400);
    EXPECT_EQ(slaveAt(500), 800);
}

TEST_F(CamCursor, AnotherTableTakesOverAtRestAtTheLapsEndWithTheOvershoot) {
    start({{131, 50, 25}, {135, 50, 25}, {138}});
    const Table next = Table::of({{154, 10, 30}, {136}});
    const Cursor::Successor successor{next};
    cursor.follow(table, 99, 0, &successor);
    EXPECT_FALSE(cursor.hasSwapped());
    cursor.follow(table, 102, 0, &successor);
    EXPECT_TRUE(cursor.hasSwapped());
    EXPECT_EQ(cursor.point().slave, 56);
}

TEST_F(CamCursor, AMovingSlaveIsHandedOverOnlyAtTheSameRatio) {
    const Table faster = Table::of({{131, 100, 100}, {134, 100, 50}, {137, 2}});
    const Table alike = Table::of({{132, 40, 20}, {134, 100, 300}, {137, 2}});
    start({{132, 100, 50}, {134, 100, 80}, {137, 2}});
    const Cursor::Successor refused{faster, check(faster, {}).lap.handover};
    cursor.follow(table, 250, 0, &refused);
    EXPECT_FALSE(cursor.hasSwapped());
    const Cursor::Successor taken{alike, check(alike, {}).lap.handover};
    cursor.follow(table, 350, 0, &taken);
    EXPECT_TRUE(cursor.hasSwapped());
    EXPECT_EQ(cursor.point().slave, 50 + 80 + 80 + 150);
}

TEST_F(CamCursor, AMasterThatLeapsOverARowIsError4AndOneThatIsNoNumberMovesNothing) {
    table = Table::of({{154, 10, 10}, {154, 10, 10}, {138}});
    cursor.start(table, {}, {.sampleSeconds = 0.001});
    slaveAt(5);
    EXPECT_EQ(slaveAt(std::nan("")), 5);
    EXPECT_EQ(slaveAt(1e15), 10);
    ASSERT_EQ(cursor.state(), Cursor::State::Failed);
    EXPECT_EQ(cursor.raised().back(), Fault::of(Error::RowTooShort, 2));
}

TEST_F(CamCursor, NoSofteningLeadsIntoARowInError) {
    start({{154, 100, 100, 1}, {154, 100, 900, 7}});
    EXPECT_EQ(slaveAt(99), 99);
    EXPECT_EQ(slaveAt(101), 100);
    EXPECT_EQ(cursor.state(), Cursor::State::Failed);
}

TEST_F(CamCursor, AMillionLapsDriftByLessThanACount) {
    // No travel here is a sum of few powers of two, and a count is as small as it may be.
    const Scales scales{.slaveUmPerCount = 0.000935, .masterUmPerCount = 0.000935};
    start(
        {{152, 1, 1, 1001, 500'003}, {171, 159'154, 300'001, 0, 70'001}, {135, 777, 333}, {143, 7, 7}, {138}},
        {}, scales);
    const long double arc = 2 * 159'154.0L * std::asin(std::hypot(300'001.0L, 70'001.0L) / (2 * 159'154));
    const long double master = 1001 + arc + 777;
    const long double slave = 500'003 * 0.000935L + 300'001 + 333;
    constexpr int kLaps = 1'000'000;
    ASSERT_TRUE(cursor.seek(table, static_cast<double>(master * kLaps + 0.01L), 4 * kLaps));
    EXPECT_EQ(cursor.laps(), kLaps);
    EXPECT_NEAR(cursor.counters().master, 0.01, scales.masterUmPerCount);
    EXPECT_NEAR(cursor.point().slave, static_cast<double>(slave * kLaps), scales.slaveUmPerCount);
    EXPECT_NEAR(cursor.counters().slave, 0, scales.slaveUmPerCount);
}

TEST_F(CamCursor, NeverAllocates) {
    table = Table::of({{231, 50, 25},
                       {171, 26, 15, 0, -33},
                       {254, 40, 9, 1},
                       {154, 40, 1},
                       {190, 2, 2},
                       {235, 50, 25},
                       {138}});
    const auto run = [this] {
        cursor.start(table, {}, {0.001, 100, 100, 100});
        for (int cycle = 0; cycle < 2000; ++cycle) {
            cursor.follow(table, cycle + 60 * std::sin(cycle / 30.0), 1000);
        }
    };
    EXPECT_EQ(test::countAllocations(run), 0U);
    EXPECT_GT(cursor.laps(), 2);
}

}  // namespace
}  // namespace servodesk::camming
