#include <numbers>

#include <gtest/gtest.h>

#include "motion_core/camming/checker.h"
#include "motion_core/camming/evaluation.h"
#include "tests/motion_core/camming/random_tables.h"
#include "tests/motion_core/camming/sample_cams.h"

namespace servodesk::camming {
namespace {

constexpr double kPi = std::numbers::pi;

Point pointAt(const Table& table, double master, const Scales& scales = {}) {
    return evaluate(table, scales, std::array{master})[0].point;
}

class SampleCam : public testing::TestWithParam<std::string> {
protected:
    Table table = sampleTable(GetParam());
    std::vector<std::vector<double>> expected = numbersIn(GetParam() + ".expected.csv");
};

TEST_P(SampleCam, IsEvaluatedAsExpectedAndHasNoFault) {
    ASSERT_GE(expected.size(), 20U);
    for (const std::vector<double>& line : expected) {
        const Point point = pointAt(table, line[0]);
        EXPECT_NEAR(point.slave, line[1], 1e-6) << line[0];
        EXPECT_NEAR(point.ratio, line[2], 1e-6) << line[0];
    }
    EXPECT_EQ(check(table, {}).faults, std::vector<Fault>{});
}

TEST_P(SampleCam, RunsAsExpectedCycleByCycle) {
    Cursor cursor;
    cursor.start(table, {}, {.sampleSeconds = 0.001});
    double master = 0;
    for (const std::vector<double>& line : expected) {
        while (master < line[0]) {
            master += 0.25;
            cursor.follow(table, master, 250);
            ASSERT_TRUE(cursor.raised().empty());
        }
        EXPECT_NEAR(cursor.point().slave, line[1], 1e-6) << line[0];
        EXPECT_NEAR(cursor.point().ratio, line[2], 1e-6) << line[0];
    }
}

INSTANTIATE_TEST_SUITE_P(CamLaws, SampleCam,
                         testing::Values("manual-example", "wire-guide", "flying-shear", "cycloidal",
                                         "softened-154", "jump-loop"),
                         [](const auto& info) { return info.param.substr(0, info.param.find('-')); });

TEST(CamLaws, TheManualsFourArcsPassTheirMidpointsAndEndTogether) {
    struct Path {
        int code;
        int radius;
        double degrees;
        double length;
        double middleX;
        double middleY;
    };
    for (const Path& path :
         {Path{171, -26, 271.611, 123.253, -33.140, -34.973}, Path{171, 26, 88.389, 40.110, 0.801, -19.545},
          Path{170, 26, -88.389, 40.110, 14.199, -13.455},
          Path{170, -26, -271.611, 123.253, 48.140, 1.973}}) {
        const auto axis = [&](int offset) {
            return Table::of({{path.code + offset, path.radius, 15, 0, -33}, {136}});
        };
        const double length = arcOf(axis(0).row(1)).length();
        EXPECT_NEAR(length, path.length, 5e-4);
        EXPECT_NEAR(pointAt(axis(0), length / 2).slave, path.middleX, 5e-4);
        EXPECT_NEAR(pointAt(axis(2), length / 2).slave, path.middleY, 5e-4);
        EXPECT_NEAR(pointAt(axis(0), length - 1e-9).slave, 15, 1e-8);
        EXPECT_NEAR(pointAt(axis(2), length - 1e-9).slave, -33, 1e-8);
        EXPECT_EQ(pointAt(axis(0), 200).slave, 15);
        EXPECT_EQ(pointAt(axis(2), 200).slave, -33);
        EXPECT_NEAR(std::hypot(pointAt(axis(0), 7).ratio, pointAt(axis(2), 7).ratio), 1, 1e-12);
        EXPECT_NEAR(pointAt(axis(4), 200).slave, path.degrees, 5e-4);
        EXPECT_NEAR(pointAt(axis(4), length / 2, {.decimals = 2}).slave, path.degrees * 50, 0.05);
        EXPECT_EQ(Cursor().shownQma(axis(0), 1), std::lround(path.length));
    }
}

TEST(CamLaws, AHalfCircleIsTheSmallestRadiusThatReaches) {
    const Table table = Table::of({{172, 50, 100, 0, 0}, {136}});
    EXPECT_NEAR(pointAt(table, 25 * kPi).slave, 50, 1e-9);
    EXPECT_EQ(errorIn({172, 50, 100, 0, 1}), Error::RadiusTooSmall);
}

TEST(CamLaws, TheRampsOf150To153AreInCountsOfTheSlave) {
    const Scales fine{.slaveUmPerCount = 0.25};
    EXPECT_DOUBLE_EQ(pointAt(Table::of({{150, 100, 50, 40, 41}, {136}}), 140, fine).slave, 60.25);
    EXPECT_DOUBLE_EQ(pointAt(Table::of({{152, 2, 1, 40, 40}, {136}}), 20, fine).slave, 2.5);
    EXPECT_DOUBLE_EQ(pointAt(Table::of({{154, 10, 10}, {151, 10, 10, 8, 16}, {136}}), 28, fine).slave, 24);
}

TEST(CamLaws, A153WithoutSlaveTravelIsOneRamp) {
    const Table table = Table::of({{154, 10, 10}, {153, 1, 3, 100, 0}, {136}});
    EXPECT_DOUBLE_EQ(pointAt(table, 60).ratio, 2);
    EXPECT_DOUBLE_EQ(pointAt(table, 110).slave, 210);
}

TEST(CamLaws, A132EndsAtTheMastersSpeedEvenBackwards) {
    EXPECT_NEAR(pointAt(Table::of({{132, 100, -50}, {133, 10, 10}, {136}}), 100).ratio, 1, 1e-12);
}

TEST(CamLaws, A180StepsTheSlaveAndKeepsTheRatio) {
    const Point point = pointAt(Table::of({{154, 10, 20}, {180, 0, 7}, {133, 10, 20}, {136}}), 15);
    EXPECT_EQ(point.slave, 37);
    EXPECT_EQ(point.ratio, 2);
}

TEST(CamLaws, EachDerivativeIsTheSlopeOfTheOneBeforeAndTheExtremesAreThoseOfDenseSamples) {
    RandomTables random(1);
    for (int round = 0; round < 300; ++round) {
        Visit visit{random.motionRow(), random.between(-200, 200) / 100.0};
        visit.out = blendOf(visit.row, random.rowOf(154));
        SCOPED_TRACE(testing::PrintToString(Table::of({visit.row})) + std::to_string(visit.entryRatio));
        const Law law = lawOf(visit, {});
        const Point first = law.at(0);
        Extremes dense{first.slave, first.slave, first.ratio, first.ratio};
        for (const Piece& piece : law.pieces()) {
            constexpr int kSteps = 1000;
            const double step = (piece.end - piece.begin) / kSteps;
            Point before = piece.at(piece.begin);
            double worst = 0;
            for (int index = 1; index <= kSteps; ++index) {
                const Point after = piece.at(piece.begin + index * step);
                const auto mismatch = [&](double Point::* value, double Point::* slope) {
                    return std::abs((after.*value - before.*value) / step -
                                    (after.*slope + before.*slope) / 2);
                };
                worst = std::max({worst, mismatch(&Point::slave, &Point::ratio),
                                  mismatch(&Point::ratio, &Point::d2), mismatch(&Point::d2, &Point::d3)});
                dense.lowestSlave = std::min(dense.lowestSlave, after.slave);
                dense.highestSlave = std::max(dense.highestSlave, after.slave);
                dense.lowestRatio = std::min(dense.lowestRatio, after.ratio);
                dense.highestRatio = std::max(dense.highestRatio, after.ratio);
                double& peak =
                    std::abs(after.ratio) > std::abs(before.ratio) ? dense.speedingUp : dense.slowingDown;
                peak = std::max(peak, std::abs(after.ratio - before.ratio) / step);
                dense.d3 = std::max(dense.d3, std::abs(after.d3));
                dense.effort += (before.d2 * before.d2 + after.d2 * after.d2) / 2 * step;
                before = after;
            }
            ASSERT_LT(worst, 1e-4);
        }
        const Extremes exact = extremesOf(law);
        const double d2 = std::max(exact.speedingUp, exact.slowingDown);
        ASSERT_NEAR(exact.lowestSlave, dense.lowestSlave, 2e-3);
        ASSERT_NEAR(exact.highestSlave, dense.highestSlave, 2e-3);
        ASSERT_NEAR(exact.lowestRatio, dense.lowestRatio, 1e-5);
        ASSERT_NEAR(exact.highestRatio, dense.highestRatio, 1e-5);
        ASSERT_NEAR(exact.speedingUp, dense.speedingUp, 0.01 * d2 + 1e-12);
        ASSERT_NEAR(exact.slowingDown, dense.slowingDown, 0.01 * d2 + 1e-12);
        ASSERT_NEAR(exact.d3, dense.d3, 0.01 * dense.d3 + 1e-12);
        ASSERT_NEAR(exact.effort, dense.effort, 1e-4 * dense.effort + 1e-12);
    }
}

/// From rest to rest by rows that all take over the ratio, and what their cells add up to.
std::pair<Table, Position> smoothTable(RandomTables& random, double umPerCount) {
    std::vector<Row> rows{random.rowOf(random.oneOf({131, 132, 150, 152, 231, 232, 252}))};
    for (int count = random.between(0, 12); count > 0; --count) {
        rows.push_back(random.rowOf(random.oneOf({133, 134, 135, 151, 153, 233, 234, 235, 253})));
    }
    rows.push_back(random.rowOf(random.oneOf({135, 151, 235})));
    Position sum;
    for (Row& row : rows) {
        const int family = row.code % 100;
        row.qsa = family == 53 && row.qsa == 0 ? 1 : row.qsa;
        sum = sum + Position{1.0 * row.qma, row.qsa * umPerCount};
        if (family < 52) {
            sum = sum + Position{1.0 * row.qm, 1.0 * row.qs};
        }
    }
    rows.push_back({136});
    return {Table::of(rows), sum};
}

TEST(CamLaws, RandomValidTablesAreContinuousAndEndOnTheirSums) {
    RandomTables random(2);
    for (int round = 0; round < 300; ++round) {
        const Scales scales{.slaveUmPerCount = random.between(1, 1000) / 1000.0};
        const auto [table, sum] = smoothTable(random, scales.slaveUmPerCount);
        SCOPED_TRACE(testing::PrintToString(table));
        Cursor cursor;
        cursor.start(table, scales);
        // Every joint lies on a multiple of a half.
        for (double master = 0.5; master <= sum.master; master += 0.5) {
            cursor.follow(table, master - 1e-9);
            const Point before = cursor.point();
            ASSERT_TRUE(cursor.isActive());
            cursor.follow(table, master);
            if (std::abs(cursor.point().slave - before.slave) +
                    std::abs(cursor.point().ratio - before.ratio) >
                1e-6) {
                FAIL() << "a step at " << master;
            }
        }
        ASSERT_EQ(cursor.state(), Cursor::State::Ended);
        ASSERT_NEAR(cursor.point().slave, sum.slave, 1e-9);
        ASSERT_TRUE(check(table, scales).ratioSteps.empty());
    }
}

TEST(CamLaws, RandomSoftenedLinesAreContinuousAndEndOnTheirSums) {
    RandomTables random(3);
    for (int round = 0; round < 100; ++round) {
        Table table;
        Position sum;
        for (int number = 1; number <= 6; ++number) {
            const Row row{random.oneOf({154, 254}), random.between(1, 50), random.between(-50, 50),
                          random.between(1, 4)};
            table.row(number) = row;
            sum = sum + Position{1.0 * row.qm, 1.0 * row.qs};
        }
        table.row(7) = {136};
        const Check checked = check(table, {});
        Point before = checked.sectors[0].first;
        for (const Leg& leg : checked.legs) {
            for (const Piece& piece : checked.sectors[static_cast<std::size_t>(leg.sector)].law.pieces()) {
                ASSERT_NEAR(leg.start.slave + piece.at(piece.begin).slave, before.slave, 1e-9);
                ASSERT_NEAR(piece.at(piece.begin).ratio, before.ratio, 1e-9);
                before = piece.at(piece.end);
                before.slave += leg.start.slave;
            }
        }
        ASSERT_NEAR(before.slave, sum.slave, 1e-9);
        ASSERT_EQ(pointAt(table, sum.master).slave, sum.slave);
    }
}

TEST(CamLaws, EvaluationTakesAnyOrderAndAnyDistance) {
    const Table table = Table::of({{131, 10, 5}, {133, 100, 100}, {137, 2}});
    const std::vector<Evaluation> found = evaluate(table, {}, std::array{1e15 + 5, -3.0, 5.0, std::nan("")});
    EXPECT_EQ(found[0].point.slave, 1e15);
    EXPECT_EQ(found[1].point.slave, 0);
    EXPECT_DOUBLE_EQ(found[2].point.slave, 1.25);
    EXPECT_TRUE(found[3].isTooFar);
}

TEST(CamLaws, EvaluationGivesTheErrorOnlyWhereItIsReached) {
    const std::vector<Evaluation> found =
        evaluate(Table::of({{154, 10, 5}, {99}}), {}, std::array{9.0, 10.0, 50.0});
    EXPECT_FALSE(found[0].error);
    EXPECT_EQ(found[1].error, Fault::of(Error::UnknownCode, 2));
    EXPECT_EQ(found[2].error, Fault::of(Error::UnknownCode, 2));
    EXPECT_EQ(found[2].point.slave, 5);
}

}  // namespace
}  // namespace servodesk::camming
