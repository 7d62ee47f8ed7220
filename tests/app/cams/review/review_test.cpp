#include "app/cams/review/review.h"

#include <numbers>
#include <set>

#include <gmock/gmock.h>

#include "app/cams/review/fixes.h"
#include "app/cams/review/words.h"
#include "tests/motion_core/camming/random_tables.h"

namespace servodesk::cams {
namespace {

using camming::Row;
using camming::Table;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

/// With a fine master encoder, so that it never runs rough.
CamDesign designWith(std::initializer_list<Row> rows, double lineSpeed = 100) {
    return {.master = {.pulse = 1000}, .lineSpeed = lineSpeed, .table = Table::of(rows)};
}

std::vector<std::string> linesOf(const CamDesign& design) {
    std::vector<std::string> lines;
    std::ranges::transform(findingsOfSectors(design), std::back_inserter(lines), lineOf);
    return lines;
}

/// Out and back in tenths of a mm: 100 mm in 200 mm of the master, at most at ratio 1.
CamDesign shuttle(int shape = 100) {
    CamDesign design = designWith({{shape + 31, 1000, 500},
                                   {shape + 35, 1000, 500},
                                   {shape + 31, 2000, -500},
                                   {shape + 35, 2000, -500},
                                   {138}},
                                  500);
    design.decimals = 1;
    return design;
}

TEST(CamReview, ASoundTableHasNoFindingAndStepsOfAccelerationAreNone) {
    const Review review = reviewSectors(shuttle());
    EXPECT_THAT(review.findings, IsEmpty());
    EXPECT_TRUE(review.figures.hasAccelerationSteps);
    EXPECT_FALSE(reviewSectors(shuttle(200)).figures.hasAccelerationSteps);
}

TEST(CamReview, GivesTheFiguresOfLinearAndCycloidalRampsInWholeUnits) {
    const Figures linear = reviewSectors(shuttle()).figures;
    EXPECT_DOUBLE_EQ(linear.stroke(), 100);
    EXPECT_DOUBLE_EQ(linear.masterTravel, 600);
    EXPECT_DOUBLE_EQ(linear.highestSpeed.value, 500);
    EXPECT_DOUBLE_EQ(linear.lowestSpeed.value, -250);
    EXPECT_EQ(linear.lowestSpeed.row, 3);
    // 500 mm/s in 0.2 s for a third of the lap, and 250 mm/s in 0.4 s for the rest.
    const double rms = std::sqrt(2500.0 * 2500 / 3 + 625.0 * 625 * 2 / 3);
    EXPECT_NEAR(linear.acceleration.value, 2500, 1e-9);
    EXPECT_EQ(linear.acceleration.row, 1);
    EXPECT_NEAR(linear.rmsAcceleration.value, rms, 1e-9);

    // Each half of a 235 is a whole cycloid: 250 mm/s in 0.1 s.
    const Figures cycloidal = reviewSectors(shuttle(200)).figures;
    EXPECT_NEAR(cycloidal.acceleration.value, 5000, 1e-9);
    EXPECT_NEAR(cycloidal.rmsAcceleration.value, rms * std::sqrt(1.5), 1e-9);
    EXPECT_NEAR(cycloidal.jerk.value, 2 * std::numbers::pi * 250 / 0.01, 1e-6);
    EXPECT_EQ(cycloidal.jerk.row, 2);
}

TEST(CamReview, RefusesAStrokeThatOnlyTheInsideOfARowExceeds) {
    // The ratio goes 1, -2, 1. The slave turns round 100/6 past 50, and as far short of -50.
    CamDesign design = designWith({{132, 100, 50}, {134, 200, -100}, {135, 100, 50}, {138}});
    design.limits.stroke = 100;
    const Review review = reviewSectors(design);
    EXPECT_NEAR(review.figures.stroke(), 100 + 200 / 6.0, 1e-9);
    EXPECT_TRUE(review.hasErrors());
    EXPECT_EQ(
        lineOf(review.findings[0]),
        "row 2: error: The slave needs a stroke of 133.33 mm, from -66.667 mm to 66.667 mm, and has 100 mm.");

    design.limits = {.lowestPosition = -70, .highestPosition = 60};
    EXPECT_THAT(linesOf(design),
                testing::Contains(StartsWith("row 2: warning: The slave goes up to 66.667 mm")));
}

TEST(CamReview, ASlaveThatTravelsOnFitsNoStroke) {
    CamDesign design = designWith({{131, 100, 50}, {135, 100, 50}, {138}});
    EXPECT_THAT(linesOf(design), IsEmpty());
    design.limits.stroke = 5000;
    EXPECT_THAT(linesOf(design), ElementsAre(StartsWith("error: Each lap takes the slave 100 mm further")));
}

TEST(CamReview, TheHighestLineSpeedIsWhereTheFirstFindingAppears) {
    struct Case {
        SlaveLimits limits;
        double lineSpeed;
        Limit limit;
        int row;
    };
    const double rms = std::sqrt(1.5 * (2500.0 * 2500 / 3 + 625.0 * 625 * 2 / 3));
    for (const Case& one : {Case{{.speed = 800, .acceleration = 20'000}, 800, Limit::Speed, 1},
                            Case{{.speed = 1200, .acceleration = 20'000}, 1000, Limit::Acceleration, 1},
                            Case{{.rmsAcceleration = 9 * rms}, 1500, Limit::RmsAcceleration, 1},
                            Case{{.jerk = 8 * 50'000 * std::numbers::pi}, 1000, Limit::Jerk, 2},
                            Case{{}, 100'000, Limit::SampleTime, 1}}) {
        CamDesign design = shuttle(200);
        design.limits = one.limits;
        const LineSpeedLimit found = reviewSectors(design).figures.highestLineSpeed.value();
        EXPECT_NEAR(found.lineSpeed, one.lineSpeed, 1e-6);
        EXPECT_EQ(found.limit, one.limit);
        EXPECT_EQ(found.row, one.row);
        design.lineSpeed = found.lineSpeed;
        EXPECT_THAT(linesOf(design), IsEmpty());
        design.lineSpeed *= 1.001;
        EXPECT_THAT(linesOf(design), testing::Contains(StartsWith("row " + std::to_string(one.row))));
    }
}

TEST(CamReview, AStepOfSpeedMustBeMadeWithinOneSample) {
    CamDesign design = designWith({{154, 100, 50}, {135, 100, 25}, {136}});
    EXPECT_THAT(linesOf(design), ElementsAre("row 1: advice: The ratio steps from 0 to 0.5 with no ramp."));
    design.limits.acceleration = 10'000;
    const Review review = reviewSectors(design);
    EXPECT_EQ(review.findings.at(0).severity, Severity::Warning);
    EXPECT_DOUBLE_EQ(review.figures.highestLineSpeed->lineSpeed, 20);
    EXPECT_EQ(review.figures.highestLineSpeed->limit, Limit::RatioStep);
}

TEST(CamReview, WarningsOfSpeedGiveTheFigureAndTheLimit) {
    CamDesign design = shuttle();
    design.limits = {.speed = 400, .acceleration = 2000};
    EXPECT_THAT(
        linesOf(design),
        ElementsAre("row 1: warning 1: The slave accelerates at 2500 mm/s², and its limit is 2000 mm/s².",
                    "row 1: warning 3: The slave must reach 500 mm/s forwards, and its limit is 400 mm/s.",
                    StartsWith("row 2: warning 2: The slave brakes at 2500"),
                    StartsWith("row 2: warning 3")));
}

TEST(CamReview, ListsTheErrorsBehindTheFirstButNotThoseOfRowsThatNeverRun) {
    EXPECT_THAT(
        linesOf(
            designWith({{170, 10, 30, 0, 40}, {131, 0, 5}, {137, 6}, {999}, {998}, {190, 200, 1}, {136}})),
        ElementsAre(StartsWith("row 1: error 50: The radius is 10 mm, but the arc's ends are 50 mm apart"),
                    "row 2: error 4: Master travel must be more than 0.",
                    StartsWith("row 6: error 6: The jump leads to row 200"),
                    "row 4: advice: The cam never reaches rows 4 to 5."));
}

TEST(CamReview, ACellOutOfRangeIsAnErrorThatKeepsTheTableFromStarting) {
    const CamDesign design = designWith({{134, 1'000'000, 0}, {138}});
    EXPECT_THAT(linesOf(design),
                testing::Contains("row 1: error: codeQm is 1000000, and must be from 0 to 999999."));
    EXPECT_THAT(checkStartable(design.table, {}).error().message, StartsWith("row 1: error: codeQm"));
    EXPECT_THAT(checkStartable(Table::of({{137, 1}}), {}).error().message,
                StartsWith("row 1: error 1: The jumps"));
    EXPECT_THAT(checkStartable({}, {}).error().message, HasSubstr("empty"));
    EXPECT_TRUE(checkStartable(Table::of({{154, 1, 500}, {131, 1, 5}, {136}}), {}));
}

TEST(CamReview, SurvivesTheExtremesOfEveryCell) {
    camming::RandomTables random(7);
    for (int round = 0; round < 300; ++round) {
        CamDesign design{.lineSpeed = 0, .table = random.wildTable(999'999)};
        design.table.row(
            random.between(1, 3))[camming::kColumns[static_cast<std::size_t>(random.between(1, 4))]] =
            random.oneOf({std::numeric_limits<int>::min(), std::numeric_limits<int>::max()});
        const Review review = reviewSectors(design);
        ASSERT_TRUE(review.hasErrors());
        ASSERT_TRUE(std::ranges::is_sorted(review.curves.points, {}, &CurvePoint::master));
        ASSERT_TRUE(std::isfinite(review.figures.rmsAcceleration.value + review.figures.stroke()));
    }
}

TEST(CamReview, AdvisesOnCountersGrowingRatiosGearingAndResolutions) {
    EXPECT_THAT(
        linesOf(designWith({{134, 1000, 0}, {137, 1}})),
        ElementsAre("row 2: advice: Each lap leaves 1000 mm on the master counter, which passes its range "
                    "of ±999999 mm in lap 1000."));
    EXPECT_THAT(linesOf(designWith({{134, 1000, 0}, {190, 1, 5000}, {136}})),
                ElementsAre(StartsWith("row 2: advice: The master counter passes")));
    EXPECT_THAT(linesOf(designWith({{133, 100, 50}, {133, 100, 60}, {138}})),
                testing::Contains(StartsWith("row 1: warning: The ratio is different on every pass")));
    EXPECT_THAT(linesOf(designWith({{132, 100, 50}, {154, 100, 100, 0, 2}})), IsEmpty());
    EXPECT_THAT(linesOf(designWith({{132, 100, 50}, {154, 100, 100, 0, 2}, {138}})),
                ElementsAre(StartsWith("row 1: advice: Once the gearing is released, this is error 2.")));
    EXPECT_THAT(linesOf(designWith({{180, 0, 3}, {136}})), ElementsAre(HasSubstr("steps by 3 mm")));

    CamDesign design = designWith({{150, 100, 100, 100, 50}, {135, 100, 50}, {136}});
    design.master.pulse = 1;
    design.slave.pulse = 2;
    EXPECT_THAT(linesOf(design), testing::Contains(HasSubstr("runs rough")));
    design = designWith({{150, 100, 1, 100, 500}, {135, 100, 1}, {136}});
    design.slave = {.measure = 934, .pulse = 999'999};
    design.decimals = 3;
    design.lineSpeed = 1;
    design.limits.speed = 999'999 / 60.0;
    EXPECT_THAT(linesOf(design), ElementsAre(HasSubstr("may overflow")));
}

TEST(CamReview, DrawsWhatRunsOnceAndThenOneLapWithBothSidesOfEachJoint) {
    const Curves curves =
        reviewSectors(designWith({{160, 30}, {132, 100, 50}, {134, 200, 300}, {139, 200, 300}, {137, 3}}))
            .curves;
    ASSERT_EQ(curves.spans.size(), 2U);
    EXPECT_TRUE(curves.repeats);
    EXPECT_EQ(curves.spans[0].masterBegin, 30);
    EXPECT_EQ(curves.lapBegin, 130);
    EXPECT_EQ(curves.points.back().master, 330);
    EXPECT_DOUBLE_EQ(curves.points.back().slave, 350);
    const auto joint = std::ranges::find(curves.points, 230, &CurvePoint::master);
    EXPECT_DOUBLE_EQ(joint[0].d2, 0.01);
    EXPECT_EQ(joint[1].master, 230);
    EXPECT_DOUBLE_EQ(joint[1].d2, -0.01);
}

TEST(CamReview, DrawsAShortLoopWholeAndFoldsALongOneThatTheFiguresStillCount) {
    EXPECT_EQ(reviewSectors(designWith({{134, 100, 50}, {190, 1, 2}, {136}})).curves.spans.size(), 3U);

    const Review review =
        reviewSectors(designWith({{134, 100, 50}, {190, 1, 999'999}, {134, 100, -10}, {136}}));
    ASSERT_EQ(review.curves.spans.size(), 3U);
    EXPECT_EQ(review.curves.spans[1].passesLeftOut, 999'998);
    EXPECT_EQ(review.curves.spans[2].masterEnd, 300);
    EXPECT_EQ(review.figures.stroke(), 50'000'000);
    EXPECT_NEAR(review.figures.rmsAcceleration.value, 200, 1e-3);
}

TEST(CamReview, TwoHalfArcsDrawAFullCircle) {
    const std::vector<PathPoint> path =
        reviewSectors(designWith({{173, 50, 100}, {173, 50, -100}, {136}})).curves.path;
    ASSERT_GT(path.size(), 60U);
    for (const PathPoint& point : path) {
        EXPECT_NEAR(std::hypot(point.x - 50, point.y), 50, 1e-9);
        EXPECT_TRUE(point.row == 1 ? point.y < 1e-9 : point.y > -1e-9);
    }
    EXPECT_NEAR(path.back().x, 0, 1e-9);
}

TEST(CamReview, MarksOnlyTheRowsWhoseLawRestsOnOurReading) {
    const Review review = reviewSectors(designWith({{132, 100, 50},
                                                    {135, 100, 50},
                                                    {132, 100, 70},
                                                    {234, 100, 100},
                                                    {154, 100, 100, 1},
                                                    {254, 100, 50},
                                                    {153, 1, 1, 10},
                                                    {138}}));
    std::vector<int> marked;
    for (int row = 1; row <= camming::kRowCount; ++row) {
        if (!review.rows[static_cast<std::size_t>(row - 1)].reading.empty()) {
            marked.push_back(row);
        }
    }
    EXPECT_THAT(marked, ElementsAre(3, 4, 5, 7));
}

TEST(CamReview, EveryCodeCellAndFaultHasWordsOfItsOwn) {
    std::set<std::string> names;
    for (const camming::CodeInfo& info : camming::allCodes()) {
        EXPECT_TRUE(names.insert(codeName(info.code)).second) << info.code;
        EXPECT_NE(codeHelp(info.code), "");
        for (const camming::Meaning meaning : info.cells) {
            EXPECT_EQ(meaningName(meaning).empty(), meaning == camming::Meaning::Unused);
        }
    }
    EXPECT_EQ(names.size(), 39U);
    names = {""};
    for (const int code : {1, 2, 3, 4, 5, 6, 7, 50, 51}) {
        EXPECT_TRUE(names.insert(faultText({true, code})).second);
    }
    for (int code = 1; code <= 12; ++code) {
        EXPECT_TRUE(names.insert(faultText({false, code})).second);
    }
}

/// Applies the fix of the first finding, which must leave none.
CamDesign mended(const CamDesign& design) {
    const Fix fix = fixOf(design, findingsOfSectors(design).at(0)).value();
    EXPECT_THAT(linesOf(fix.design), IsEmpty()) << fix.label;
    return fix.design;
}

TEST(CamFixes, MendTheUsualMistakesInTheExpectedWay) {
    const Row up{131, 100, 50};
    const Row down{135, 100, 50};
    const auto expect = [](std::initializer_list<Row> before, std::initializer_list<Row> after) {
        EXPECT_EQ(mended(designWith(before)).table, Table::of(after));
    };
    expect({up, down}, {up, down, {136}});
    expect({up, {}, down, {136}}, {up, {130}, down, {136}});
    expect({up, {233, 100, 100}, {138}}, {up, {235, 100, 100}, {138}});
    expect({up, {131, 100, 100}, down, {136}}, {up, {133, 100, 100}, down, {136}});
    expect({up, {135, 100, 10}, {136}}, {up, {135, 100, 25}, {136}});
    expect({up, {133, 100, 100}, {136}}, {up, {135, 100, 100}, {136}});
    expect({up, {130}, {130}, {130}, {130}, {130}, {130}, {130}, {130}, {130}, down, {138}},
           {up, down, {138}});
    expect({{160, 5}, {134, 9}, {139, 9}, {137, 1}}, {{160, 5}, {134, 9}, {139, 9}, {137, 2}});
    expect({up, down, {137, 1}}, {up, down, {139, 200, 100}, {137, 1}});
    expect({up, down, {139, 150, 100}, {137, 1}}, {up, down, {139, 200, 100}, {137, 1}});
    expect({up, {137, 5}, up, up, down, {136}}, {up, {137, 3}, down, {136}});
    expect({up, {154, 100, 100}, {154, 100, 50}, {135, 100, 25}, {136}},
           {up, {154, 100, 100, 4}, {154, 100, 50}, {135, 100, 25}, {136}});
    expect({up, {154, 100, 100, 2}, {130}, {154, 100, 100}, down, {136}},
           {up, {154, 100, 100}, {130}, {154, 100, 100}, down, {136}});
    expect({{170, 26}, {136}}, {{130, 26}, {136}});

    const CamDesign arc = designWith({{170, -10, 15, 0, -33}, {136}});
    EXPECT_EQ(fixOf(arc, findingsOfSectors(arc).at(0)).value().design.table.row(1).qm, -19);

    CamDesign fast = shuttle();
    fast.limits.acceleration = 2000;
    EXPECT_EQ(mended(fast).lineSpeed, 447);
}

TEST(CamFixes, AStepOfSpeedDoesNotTurnALowerLineSpeedIntoACrawl) {
    CamDesign design = designWith({{154, 100, 100}, {135, 100, 50}, {136}}, 1000);
    design.limits.acceleration = 2500;
    const std::vector<Finding> findings = findingsOfSectors(design);
    ASSERT_EQ(findings.size(), 2U);
    ASSERT_EQ(findings[0].topic, Topic::RatioStep);
    // Braking from v within 100 mm of the master takes v² / 100. The step would allow 2.5 mm/s.
    EXPECT_EQ(fixOf(design, findings[1]).value().label, "Lower the line speed to 500 mm/s");
}

TEST(CamFixes, AFindingOfAnotherStateOfTheDesignHasNone) {
    EXPECT_FALSE(fixOf(shuttle(), findingsOfSectors(designWith({{134, 10}})).at(0)));
}

TEST(CamFixes, EachFixOnRandomTablesRemovesItsFindingAndBreaksNothing) {
    camming::RandomTables random(8);
    std::set<std::tuple<Topic, Severity, int>> fixed;
    for (int round = 0; round < 400; ++round) {
        CamDesign design{.lineSpeed = 1000.0 * random.oneOf({1, 1, 30}), .table = random.wildTable(3)};
        design.limits = {.speed = 3000, .acceleration = 1e5, .rmsAcceleration = 5e4, .jerk = 1e7};
        const std::vector<Finding> before = findingsOfSectors(design);
        const auto countLike = [](const std::vector<Finding>& findings, const Finding& like, int row) {
            return std::ranges::count_if(findings, [&](const Finding& one) {
                return one.row == row && one.topic == like.topic && one.code == like.code &&
                       one.severity == like.severity;
            });
        };
        for (const Finding& finding : before) {
            const std::optional<Fix> fix = before.size() < 12 ? fixOf(design, finding) : std::nullopt;
            if (!fix) {
                continue;
            }
            SCOPED_TRACE(testing::PrintToString(design.table) + lineOf(finding) + fix->label);
            const std::vector<Finding> after = findingsOfSectors(fix->design);
            const int grown = fix->design.table.usedRows() - design.table.usedRows();
            if (grown >= 0) {
                const bool hasMoved = fix->label.starts_with("Insert");
                ASSERT_EQ(countLike(after, finding, finding.row + (hasMoved ? 1 : 0)), 0);
            } else if (finding.topic == Topic::Unreachable) {
                ASSERT_LT(std::ranges::count(after, finding.topic, &Finding::topic),
                          std::ranges::count(before, finding.topic, &Finding::topic));
            }
            if (checkStartable(design.table, {})) {
                ASSERT_TRUE(checkStartable(fix->design.table, {}));
            }
            fixed.emplace(finding.topic, finding.severity, finding.code);
        }
    }
    EXPECT_GE(fixed.size(), 18U);
}

}  // namespace
}  // namespace servodesk::cams
