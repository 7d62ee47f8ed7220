#include "motion_core/camming/checker.h"

#include <algorithm>
#include <set>

#include <gtest/gtest.h>

#include "tests/motion_core/camming/random_tables.h"

namespace servodesk::camming {
namespace {

using Faults = std::vector<Fault>;

/// What a cursor does with a steady master.
struct Ride {
    std::set<Fault> faults;
    Cursor cursor;
    double master = 0;
};

Ride rideOf(const Table& table, const Dynamics& dynamics, double speed, double stride, double until) {
    Ride ride;
    ride.cursor.start(table, {}, dynamics, {}, speed);
    for (;;) {
        ride.faults.insert(ride.cursor.raised().begin(), ride.cursor.raised().end());
        if (!ride.cursor.isActive() || ride.master >= until) {
            return ride;
        }
        ride.master += stride;
        ride.cursor.follow(table, ride.master, speed);
    }
}

/// The checker's faults, once a cursor has been seen to raise the same.
Faults faultsOf(const std::vector<Row>& rows, const Dynamics& dynamics = {}, double speed = 0) {
    const Table table = Table::of(rows);
    Faults faults = check(table, {}, dynamics, speed).faults;
    EXPECT_EQ(rideOf(table, dynamics, speed, 1, 3000).faults, std::set(faults.begin(), faults.end()));
    return faults;
}

template <class Code>
Faults only(Code code, int row) {
    return {Fault::of(code, row)};
}

std::vector<Row> betweenLines(std::size_t count, const Row& row) {
    std::vector<Row> rows(count + 2, row);
    rows.front() = rows.back() = {154, 10, 10};
    rows.push_back({136});
    return rows;
}

TEST(CamChecker, Error1IsTheEighthRowWithoutTravelOrTheFourthCountUpdate) {
    for (const Row& row : {Row{130}, Row{133}, Row{234}, Row{170}, Row{180, 0, 1}, Row{190, 1, 0}}) {
        EXPECT_EQ(faultsOf(betweenLines(7, row)), Faults{});
        EXPECT_EQ(faultsOf(betweenLines(8, row)), only(Error::TooManyInstantRows, 9));
    }
    EXPECT_EQ(faultsOf(betweenLines(3, {139})), Faults{});
    EXPECT_EQ(faultsOf(betweenLines(4, {146})), only(Error::TooManyInstantRows, 5));
    EXPECT_EQ(faultsOf({{139}, {139}, {139}, {160, 5}, {139}, {136}}), Faults{});
}

TEST(CamChecker, AnEndlessChainOfJumpsIsError1) {
    EXPECT_EQ(faultsOf({{137, 1}}), only(Error::TooManyInstantRows, 1));
    EXPECT_EQ(faultsOf({{138}}), only(Error::TooManyInstantRows, 1));
    EXPECT_EQ(faultsOf({{154, 10, 10}, {137, 3}, {137, 2}}), only(Error::TooManyInstantRows, 3));
    EXPECT_EQ(faultsOf({{154, 10, 10}, {190, 2, 999'999}}), only(Error::TooManyInstantRows, 2));
}

TEST(CamChecker, AStartFromRestWhileMovingIsError2AfterAJumpAndElseWarning6) {
    for (const int code : {131, 132, 150, 152, 231, 232, 252}) {
        const Row start{code, 10, 5, 10, 5};
        EXPECT_EQ(faultsOf({start, {138}}), only(Error::JumpWhileMoving, 1));
        EXPECT_EQ(faultsOf({start, {137, 3}, {130}, start, {136}}), only(Error::JumpWhileMoving, 4));
        EXPECT_EQ(faultsOf({start, {190, 1, 1}, {136}}), only(Error::JumpWhileMoving, 1));
        EXPECT_EQ(faultsOf({start, {190, 1, 0}, start, {136}}), only(Warning::StartWhileMoving, 3));
        EXPECT_EQ(faultsOf({start, {154, 10, 10, 0, 1}, {138}}), Faults{});
    }
}

TEST(CamChecker, Error3IsAnUnknownCodeABadChoiceOrTheTablesEnd) {
    EXPECT_EQ(faultsOf({}), only(Error::UnknownCode, 1));
    for (const Row& row : {Row{147}, Row{250, 1, 1, 1}, Row{-131}, Row{1000}, Row{154, 10, 1, 5},
                           Row{254, 10, 1, 0, 3}, Row{154, 10, 1, -1}}) {
        EXPECT_EQ(faultsOf({{130}, row}), only(Error::UnknownCode, 2));
    }
    EXPECT_EQ(faultsOf(std::vector<Row>(128, {154, 10, 10})), only(Error::UnknownCode, 128));
}

TEST(CamChecker, Error4IsNoMasterTravelOrLessThanASample) {
    for (const Row& row :
         {Row{131}, Row{133, 0, 1}, Row{135, -5, 1}, Row{150, 10, 5}, Row{253, 0, 1, 10}, Row{154}}) {
        EXPECT_EQ(faultsOf({row, {136}}), only(Error::RowTooShort, 1));
    }
    const std::vector<Row> rows{{154, 100, 10}, {150, 6, 0, 4}, {136}};
    EXPECT_EQ(faultsOf(rows, {.sampleSeconds = 0.01}, 1000), only(Warning::StartWhileMoving, 2));
    EXPECT_EQ(faultsOf(rows, {.sampleSeconds = 0.01}, 1001), only(Error::RowTooShort, 2));
}

TEST(CamChecker, Error6IsAJumpOutOfTheTable) {
    EXPECT_EQ(faultsOf({{137, 0}}), only(Error::NoSuchRow, 1));
    EXPECT_EQ(faultsOf({{130}, {190, 129, 1}}), only(Error::NoSuchRow, 2));
    EXPECT_EQ(faultsOf({{137, 128}}), only(Error::UnknownCode, 128));
}

TEST(CamChecker, Error7IsA160AnywhereButAtTheStart) {
    EXPECT_EQ(faultsOf({{130}, {142}, {160, 5}, {154, 10, 10}, {137, 4}}), Faults{});
    EXPECT_EQ(faultsOf({{154, 10, 10}, {160, 50}}), only(Error::LateStart, 2));
    EXPECT_EQ(faultsOf({{160, 5}, {160, 50}}), only(Error::LateStart, 2));
    EXPECT_EQ(faultsOf({{137, 2}, {160, 50}}), only(Error::LateStart, 2));
    EXPECT_EQ(faultsOf({{160, 5}, {154, 10, 10}, {138}}), only(Error::LateStart, 1));
}

TEST(CamChecker, Errors50And51AreArcsThatCannotBe) {
    EXPECT_EQ(faultsOf({{170, 18, 15, 0, -33}}), only(Error::RadiusTooSmall, 1));
    EXPECT_EQ(faultsOf({{175, 0, 1}}), only(Error::RadiusTooSmall, 1));
    EXPECT_EQ(faultsOf({{170, -159'154, 318'308, 0, 1}}), only(Error::RadiusTooSmall, 1));
    EXPECT_EQ(faultsOf({{170, -19, 15, 0, -33}, {136}}), Faults{});
    EXPECT_EQ(faultsOf({{173, 26}}), only(Error::NullArc, 1));
}

TEST(CamChecker, Warnings1And2TellSpeedingUpFromSlowingDown) {
    // Ratio 1 over 100 Um at 1000 Um/s is 10000 Um/s², and twice that if cycloidal.
    const std::vector<Row> linear{{131, 100, -50}, {135, 100, -50}, {136}};
    const std::vector<Row> cycloidal{{231, 100, -50}, {233, 100, -50}, {136}};
    EXPECT_EQ(faultsOf(linear, {0, 0, 10'000, 10'000}, 1000), Faults{});
    EXPECT_EQ(faultsOf(linear, {0, 0, 9999, 0}, 1000), only(Warning::Acceleration, 1));
    EXPECT_EQ(faultsOf(linear, {0, 0, 10'000, 9999}, 1000), only(Warning::Deceleration, 2));
    EXPECT_EQ(faultsOf(cycloidal, {0, 0, 19'999, 20'000}, 1000), only(Warning::Acceleration, 1));
    EXPECT_EQ(faultsOf({{154, 10, 900}, {136}}, {0, 0, 1, 1}, 1000), Faults{});
    EXPECT_EQ(Dynamics::rateOf(5000, 50), 10'000);
}

TEST(CamChecker, ForeseesWarnings3And4InsideRows) {
    const Table table = Table::of({{134, 100, 100}, {134, 100, -150}, {136}});
    EXPECT_EQ(check(table, {}, {.mostSpeed = 3000}, 1000).faults, Faults{});
    EXPECT_EQ(check(table, {}, {.mostSpeed = 1999}, 1000).faults,
              (Faults{Fault::of(Warning::SaturatedForwards, 1), Fault::of(Warning::SaturatedBackwards, 2)}));
}

TEST(CamChecker, Warnings5And7AreReversalsWithinARow) {
    const Row line{154, 10, 10};
    for (const Row& row : {Row{133, 10, 0}, Row{233, 10, 4}, Row{153, 1, -1, 10}, Row{151, 10, 0, 10, -5}}) {
        EXPECT_EQ(faultsOf({line, row, {136}}), only(Warning::ExitReversed, 2));
    }
    for (const Row& row :
         {Row{134, 100, 49}, Row{235, 100, 24}, Row{151, 10, 10, 100, 24}, Row{253, 1, 1, 100, 49}}) {
        EXPECT_EQ(faultsOf({line, row, {136}}), only(Warning::MiddleReversed, 2));
    }
    EXPECT_EQ(faultsOf({line, {134, 100, 50}, {133, 10, 5}, {136}}), Faults{});
}

TEST(CamChecker, Warning10IsASofteningThatCannotBeDone) {
    const Row soft{154, 100, 10, 4};
    EXPECT_EQ(faultsOf({soft, {130}, {154, 100, 20}, {136}}), only(Warning::NotSoftened, 1));
    EXPECT_EQ(faultsOf({soft, {138}}), only(Warning::NotSoftened, 1));
    EXPECT_EQ(faultsOf({{154, 100, 10, 1, 1}, {254, 100, 20}, {136}}), only(Warning::NotSoftened, 1));
    EXPECT_EQ(faultsOf({soft, {154, 100, 20, 0, 2}}), only(Warning::NotSoftened, 1));
    EXPECT_EQ(faultsOf({soft, {133, 100, 10}, {154, 100, 20}, {136}}), Faults{});
    EXPECT_EQ(faultsOf({soft, {154, 100, 20}, {136}}, {.sampleSeconds = 0.01}, 4000), Faults{});
    EXPECT_EQ(faultsOf({soft, {154, 100, 20}, {136}}, {.sampleSeconds = 0.01}, 4001),
              only(Warning::NotSoftened, 1));
}

TEST(CamChecker, TheFirstErrorStaysAndAWarningReplacesOnlyALowerOne) {
    ShownFaults shown;
    for (const int code : {11, 10, 5, 7, 2, 1, 4, 3, 12, 6, 9, 8}) {
        shown.raise({false, code, 1});
        shown.raise({false, code, 2});
        shown.raise({false, 11, 3});
        EXPECT_EQ(shown.warning, (Fault{false, code, 1}));
    }
    shown.raise(Fault::of(Error::NullArc, 4));
    shown.raise(Fault::of(Error::UnknownCode, 5));
    EXPECT_EQ(shown.error, Fault::of(Error::NullArc, 4));
}

TEST(CamChecker, WalksASecondLapIfA133LeavesAnotherRatio) {
    const Check checked = check(Table::of({{133, 100, 50}, {134, 100, 20}, {138}}), {});
    EXPECT_EQ(checked.faults, only(Warning::MiddleReversed, 2));
    EXPECT_EQ(checked.ending, Ending::Repeats);
    EXPECT_EQ(checked.lap.travel, (Position{400, 140}));
}

TEST(CamChecker, FindsTheLapAndWhatItLeavesOnTheCounters) {
    const Check checked = check(Table::of({{132, 100, 50}, {134, 300, 360}, {139, 300, 0}, {137, 2}}), {});
    EXPECT_EQ(checked.legs.size(), 2U);
    EXPECT_EQ(checked.lap.firstLeg, 1U);
    EXPECT_EQ(checked.lap.closingRow, 4);
    EXPECT_EQ(checked.lap.counterGain, (Position{0, 360}));
}

TEST(CamChecker, SeesPastALoopOfAMillionPasses) {
    const Check checked = check(Table::of({{133, 100, 50}, {190, 1, 999'998}, {131, 10, 5}, {99}}), {});
    // An odd number of passes leaves ratio 1.
    EXPECT_EQ(checked.faults,
              (Faults{Fault::of(Warning::StartWhileMoving, 3), Fault::of(Error::UnknownCode, 4)}));
    EXPECT_EQ(checked.legs.back().start, (Position{99'999'900, 49'999'950}));
    EXPECT_EQ(checked.masterOverflowRow, 2);
    EXPECT_LT(checked.legs.size(), 10U);
}

TEST(CamChecker, SeesPastFortyNestedLoopsOfAMillionPasses) {
    std::vector<Row> rows;
    for (int depth = 0; depth < 40; ++depth) {
        rows.push_back({134, 10, 5});
        rows.push_back({190, 1, 999'999});
    }
    const Check checked = check(Table::of(rows), {});
    EXPECT_EQ(checked.faults, only(Error::UnknownCode, 81));
    const Leg& last = checked.legs.back();
    EXPECT_NEAR((last.start + last.travel).master / 1e241, 1.000001, 1e-9);
}

TEST(CamChecker, SeesTheRowThatRunsOnlyOnceInAMillionLaps) {
    const Check checked = check(Table::of({{134, 100, 50}, {190, 4, 999'999}, {134, 7, 0}, {138}}), {});
    EXPECT_EQ(checked.ending, Ending::Repeats);
    EXPECT_EQ(checked.lap.travel, (Position{100'000'007, 50'000'000}));
}

TEST(CamChecker, AdmitsThatItCannotFinishWhereTheRatioGrowsForEver) {
    EXPECT_EQ(check(Table::of({{133, 100, 50}, {133, 100, 60}, {138}}), {}).ending, Ending::Unknown);
}

TEST(CamChecker, AgreesWithTheCursorOnRandomTables) {
    RandomTables random(5);
    std::set<std::pair<bool, int>> seen;
    int skipping = 0;
    for (int round = 0; round < 1500; ++round) {
        const Table table = random.wildTable(round % 2 == 0 ? 3 : 400);
        const Dynamics dynamics{0.001, 0, random.oneOf({0, 1, 30}) * 1e6, random.oneOf({0, 1, 30}) * 1e6};
        const double speed = random.oneOf({0, 10'000, 30'000});
        const Check checked = check(table, {}, dynamics, speed);
        const Position end =
            checked.legs.empty() ? Position{} : checked.legs.back().start + checked.legs.back().travel;
        if (checked.ending == Ending::Unknown || end.master > 4e5) {
            continue;
        }
        SCOPED_TRACE(testing::PrintToString(table));
        const Ride ride = rideOf(table, dynamics, speed, 2.9, end.master + checked.lap.travel.master + 1000);
        if (ride.cursor.state() == Cursor::State::Waiting) {
            ASSERT_TRUE(checked.faults.at(0).is(Warning::StartPassed));
            continue;
        }
        ASSERT_EQ(ride.faults, std::set(checked.faults.begin(), checked.faults.end()));
        ASSERT_EQ(ride.cursor.isActive(),
                  checked.ending == Ending::Repeats || checked.ending == Ending::Gears);
        if (!ride.cursor.isActive()) {
            ASSERT_NEAR(ride.cursor.point().slave, end.slave, 1e-6);
        }
        for (const Fault fault : checked.faults) {
            seen.emplace(fault.isError, fault.code);
        }
        skipping += std::ranges::any_of(checked.legs, [](const Leg& leg) { return leg.passes > 0; }) ? 1 : 0;
    }
    EXPECT_GE(seen.size(), 14U);
    EXPECT_GE(skipping, 20);
}

/// Loops that nest, overlap, lead forwards and leave one another, with rows that cannot fail.
Table tangleOfLoops(RandomTables& random) {
    Table table;
    const int count = 3 * random.between(2, 5);
    for (int number = 1; number < count; number += 3) {
        table.row(number) = random.rowOf(random.oneOf({134, 134, 135, 153, 133}));
        table.row(number + 1) = {random.oneOf({130, 130, 139, 141, 180}), random.between(0, 99),
                                 random.between(-9, 9)};
        table.row(number + 2) = {190, 1 + 3 * random.between(0, count / 3), random.oneOf({1, 2, 5, 30, 300})};
    }
    table.row(count + 1) = {136};
    return table;
}

TEST(CamChecker, SkipsLoopsWithoutChangingWhereTheyLead) {
    RandomTables random(6);
    int skipping = 0;
    for (int round = 0; round < 600; ++round) {
        const Table table = tangleOfLoops(random);
        const Check checked = check(table, {});
        const Position end = checked.legs.back().start + checked.legs.back().travel;
        if (checked.ending != Ending::Ends || end.master > 5e6) {
            continue;
        }
        SCOPED_TRACE(testing::PrintToString(table));
        Cursor cursor;
        cursor.start(table, {});
        std::set<Fault> faults(cursor.raised().begin(), cursor.raised().end());
        for (bool isThere = false; !isThere;) {
            isThere = cursor.seek(table, end.master - 0.5, 0);
            faults.insert(cursor.raised().begin(), cursor.raised().end());
        }
        ASSERT_TRUE(cursor.isActive());
        cursor.follow(table, end.master);
        ASSERT_EQ(cursor.state(), Cursor::State::Ended);
        ASSERT_NEAR(cursor.point().slave, end.slave, 1e-4);
        ASSERT_EQ(faults, std::set(checked.faults.begin(), checked.faults.end()));
        skipping += std::ranges::any_of(checked.legs, [](const Leg& leg) { return leg.passes > 0; }) ? 1 : 0;
    }
    EXPECT_GE(skipping, 70);
}

}  // namespace
}  // namespace servodesk::camming
