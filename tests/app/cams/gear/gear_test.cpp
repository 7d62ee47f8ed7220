#include "motion_core/generators/gear.h"

#include <numbers>

#include <gmock/gmock.h>

#include "app/cams/design_review.h"
#include "app/cams/gear/gear_loading.h"
#include "app/cams/gear/laws.h"
#include "tests/support/messages.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::cams {
namespace {

using namespace std::chrono_literals;
using std::numbers::pi;
using test::messageOf;
using testing::HasSubstr;

CamDesign gearOf(std::vector<GearSegment> segments, PointSettings table = {}) {
    return {.gear = GearCam{std::move(segments), table}};
}

/// 500 mm a cut at 1 m/s, synchronous over the first 150 mm.
CamDesign referenceShear(PointSettings table = {}) {
    return gearOf({{GearLaw::Line, 150, 150}, {GearLaw::Polynomial5, 350, -150}}, table);
}

PointTable pointsOf(const CamDesign& design) {
    return makePointTable(design, pointSettingsOf(design)).value();
}

TEST(GearLaws, HaveTheirTextbookPeaks) {
    struct Peaks {
        GearLaw law;
        double speed;
        double acceleration;
        double jerk;
    };
    for (const Peaks& peaks : {Peaks{GearLaw::Polynomial5, 1.875, 10 / std::sqrt(3), 60},
                               {GearLaw::Polynomial7, 2.1875, 7.5132, 52.5},
                               {GearLaw::Cycloid, 2, 2 * pi, 4 * pi * pi},
                               {GearLaw::ModifiedSine, 1.7596, 5.5280, 69.4664},
                               {GearLaw::ModifiedTrapezoid, 2, 4.8881, 61.4260}}) {
        const camming::Extremes extremes =
            PlacedSegment{.law = peaks.law, .length = 1, .travel = 1}.extremes();
        EXPECT_NEAR(extremes.highestRatio, peaks.speed, 1e-4) << keyOf(peaks.law);
        EXPECT_NEAR(extremes.speedingUp, peaks.acceleration, 1e-4) << keyOf(peaks.law);
        EXPECT_NEAR(extremes.slowingDown, peaks.acceleration, 1e-4) << keyOf(peaks.law);
        EXPECT_NEAR(extremes.d3, peaks.jerk, 1e-4) << keyOf(peaks.law);
    }
}

TEST(GearLaws, MeetTheirNeighboursAndTheirOwnDerivatives) {
    for (const GearLaw law : std::span(kGearLaws).subspan(2)) {
        const GearCurve curve(*gearOf({{law, 80, 30},
                                       {GearLaw::Line, 50, -25},
                                       {law, 70, 10, 0.75},
                                       {law, 40, 45},
                                       {GearLaw::Dwell, 10, 99}})
                                   .gear);
        EXPECT_EQ(curve.slaveLap(), 60);
        EXPECT_NEAR(curve.at(200).ratio, 0.75, 1e-12);
        constexpr double kStep = 1e-5;
        // Every joint is among these places, and so is the wrap.
        for (int master = -10; master <= 260; ++master) {
            const camming::Point before = curve.at(master - kStep);
            const camming::Point after = curve.at(master + kStep);
            ASSERT_NEAR((after.slave - before.slave) / (2 * kStep), curve.at(master).ratio, 1e-7) << master;
            ASSERT_NEAR((after.ratio - before.ratio) / (2 * kStep), curve.at(master).d2, 1e-6) << master;
            ASSERT_NEAR((after.d2 - before.d2) / (2 * kStep), (before.d3 + after.d3) / 2, 1e-6) << master;
        }
    }
}

TEST(GearDesigns, TheReferenceShearHasItsFigures) {
    const Review review = reviewOf(referenceShear());
    EXPECT_TRUE(review.findings.empty());
    const Figures& figures = review.figures;
    EXPECT_NEAR(figures.lowestPosition.value, -41.24, 0.005);
    EXPECT_NEAR(figures.highestPosition.value, 191.24, 0.005);
    EXPECT_NEAR(figures.lowestSpeed.value, -1679, 0.5);
    EXPECT_NEAR(figures.acceleration.value, 23'570, 5);
    EXPECT_NEAR(figures.rmsAcceleration.value, 14'140, 5);
    EXPECT_NEAR(figures.jerk.value, 699'700, 50);
    EXPECT_EQ(figures.jerk.row, 2);
}

TEST(GearDesigns, AStrokeThatEveryKnotFitsIsRefused) {
    CamDesign design = referenceShear();
    design.limits.stroke = 200;
    EXPECT_TRUE(reviewOf(design).hasErrors());
    EXPECT_THAT(messageOf(makePointTable(design, {})), HasSubstr("232.4"));
    design.limits = {.stroke = 233, .acceleration = 23'565.3 / 4};
    EXPECT_EQ(messageOf(makePointTable(design, {})), "");
    const LineSpeedLimit highest = reviewOf(design).figures.highestLineSpeed.value();
    EXPECT_NEAR(highest.lineSpeed, 500, 0.01);
    EXPECT_EQ(highest.row, 2);
}

TEST(GearDesigns, StepsOfTheRatioAndEmptySegmentsAreFound) {
    const Review stepped =
        reviewOf(gearOf({{GearLaw::Dwell, 10}, {GearLaw::Cycloid, 10, 5}, {GearLaw::Line, 10, 5}}));
    ASSERT_EQ(stepped.findings.size(), 1U);
    EXPECT_THAT(lineOf(stepped.findings[0]),
                testing::StartsWith("row 1: warning: The ratio steps from 0.5 to 0"));
    EXPECT_THAT(messageOf(makePointTable(gearOf({{GearLaw::Line, 1, 1}, {}}), {})),
                HasSubstr("row 2: error"));
    EXPECT_THAT(messageOf(makePointTable(gearOf({}), {})), HasSubstr("no segment"));
    EXPECT_THAT(messageOf(makePointTable(referenceShear(), {.points = 262'145})), HasSubstr("262144"));
}

TEST(PointTables, TheirErrorIsThatOfAChord) {
    // An eighth of the square of its length, times the curvature.
    EXPECT_NEAR(pointsOf(referenceShear({.points = 500})).largestError, 23'565e-6 / 8, 1e-6);
    // At a corner, the step of the ratio times a·b / (a + b), with a and b the parts of the span.
    const PointTable corner =
        pointsOf(gearOf({{GearLaw::Line, 13, 13}, {GearLaw::Dwell, 87}}, {.points = 10}));
    EXPECT_NEAR(corner.largestError, 2.1, 1e-6);
    EXPECT_EQ(corner.largestErrorAt, 13);
}

TEST(PointTables, OfSectorsHoldTheLapThatRepeats) {
    const CamDesign design{
        .slave = {"mm", 1, 4},
        .decimals = 1,
        .table = camming::Table::of({{132, 100, 50}, {134, 160, 120}, {139, 160, 120}, {137, 2}})};
    PointSettings settings = pointSettingsOf(design);
    settings.points = 4;
    const PointTable table = makePointTable(design, settings).value();
    ASSERT_TRUE(table.isIncremental);
    std::vector<double> counts(4);
    std::ranges::transform(table.elements, counts.begin(),
                           [&](double element) { return element * table.camScale; });
    EXPECT_THAT(counts,
                testing::Pointwise(testing::DoubleNear(1e-6), {4 * 35.0, 4 * 60.0, 4 * 85.0, 4 * 120.0}));
    EXPECT_EQ(std::pair(table.in, table.out), std::pair(128, 5));
    EXPECT_THAT(table.remarks, testing::Contains(HasSubstr("begins at row 2")));
    EXPECT_THAT(messageOf(makePointTable({.table = camming::Table::of({{137, 1}})}, {})),
                HasSubstr("error 1"));
}

TEST(PointTables, TheCoresGearGivesTheReferenceShearsFigures) {
    CamDesign design = referenceShear({.points = 4000});
    const PlayedFigures played = pointsOf(design).played.value();
    EXPECT_NEAR(played.lowestPosition, -41.24, 0.005);
    EXPECT_NEAR(played.highestPosition, 191.24, 0.005);
    EXPECT_NEAR(played.lowestSpeed, -1679, 0.5);
    EXPECT_NEAR(played.acceleration, 23'570, 10);
    EXPECT_NEAR(played.rmsAcceleration, 14'140, 5);
    // The peak is at the joint, and a third difference is the jerk of one and a half cycles further on.
    const double u = 1.5 / 350;
    EXPECT_NEAR(played.jerk, 699'700 * (1 - 6 * u + 6 * u * u), 4000);
}

/// In increments, of the core's GEAR with a lap in each cycle.
double missAfterAMillionLaps(const CamDesign& design) {
    const PointTable table = pointsOf(design);
    const GearCurve curve(*design.gear);
    const auto memories = std::make_unique<core::Memories>();
    std::memcpy(memories->camProfile.data(), table.elements.data(), table.elements.size() * 4);
    core::GearRegisters registers{};
    registers.mode = core::GearRegisters::Cam;
    registers.in = registers.actualIn = table.in;
    registers.out = table.out;
    registers.camLen = static_cast<std::uint32_t>(table.elements.size());
    registers.camType = table.isIncremental ? 1 : 0;
    registers.camScale = table.camScale;
    core::Gear gear;
    const double lap = table.masterLap * table.settings.masterIncrementsPerUnit;
    constexpr int kLaps = 1'000'000;
    for (int laps = 0; laps < kLaps; ++laps) {
        EXPECT_FALSE(gear.step(registers, {laps * lap, (laps + 1) * lap}, *memories));
    }
    // Within the line, where the slave shows a shift of the master one to one.
    EXPECT_FALSE(gear.step(registers, {kLaps * lap, (kLaps + 0.125) * lap}, *memories));
    EXPECT_LT(table.driftInAMillionLaps, 1);
    return registers.camPosition -
           (kLaps * curve.slaveLap() + table.masterLap / 8) * table.settings.slaveIncrementsPerUnit;
}

TEST(PointTables, AMillionLapsDriftByUnderOneCount) {
    // Neither a lap nor a stroke is a whole number of increments on a wheel of 100 mm.
    const PointSettings wheels{4000, 65'536 / (100 * pi), 1'048'576 / (100 * pi)};
    EXPECT_NEAR(missAfterAMillionLaps(referenceShear(wheels)), 0, 1);
    EXPECT_NEAR(missAfterAMillionLaps(
                    gearOf({{GearLaw::Line, 150, 150}, {GearLaw::ModifiedSine, 350, 123.4}}, wheels)),
                0, 1);
}

/// Servo 1 is to follow time, with the reference shear at 100 mm/s.
class GearLoading : public testing::Test {
protected:
    GearLoading() {
        coupling.master = 1;
        coupling.source = core::GearRegisters::Time;
        coupling.clutchS = 0.001;
    }
    double read(const std::string& name) { return toNumber(bench.await(device->read(name)).value()).value(); }

    test::VirtualBench bench;
    std::unique_ptr<Device> device = bench.connected("core:virtual?servo=1");
    motion::CoreAxis& axis = *motion::CoreAxis::of(device.get());
    motion::Coupling coupling = couplingOf(pointsOf(referenceShear({2000, 10, 100})), 4096);
};

TEST_F(GearLoading, WritesTheTableAndMovesNothingUntilItIsCoupled) {
    EXPECT_THAT(messageOf(bench.await(loadIntoGear(axis, coupling))), HasSubstr("Take control"));
    EXPECT_TRUE(device->takeControl());
    EXPECT_TRUE(bench.await(axis.enable()));
    EXPECT_EQ(messageOf(bench.await(loadIntoGear(axis, coupling))), "");
    bench.clock.advance(200ms);
    EXPECT_EQ(read("Position"), 0);
    EXPECT_EQ(read("GEAR.CamLen"), 2000);
    EXPECT_NEAR(read("Cam[1623]") * read("GEAR.CamScale"), 150 * 100, 1e-6);

    EXPECT_EQ(messageOf(bench.await(loadAndCouple(axis, coupling))), "");
    bench.clock.advance(1s);
    EXPECT_NEAR(axis.state().writeSpeed, 100 * 100, 0.1);
    EXPECT_THAT(messageOf(bench.await(loadIntoGear(axis, coupling))), HasSubstr("Uncouple it first"));
    const std::unique_ptr<Device> other = bench.connected("core:virtual?servo=2");
    EXPECT_TRUE(other->takeControl());
    EXPECT_THAT(messageOf(bench.await(loadIntoGear(*motion::CoreAxis::of(other.get()), coupling))),
                HasSubstr("running cam of servo 1"));
}

TEST_F(GearLoading, ARunningTableStaysAsItIsUntilTheClutchIsOpen) {
    EXPECT_TRUE(device->takeControl());
    EXPECT_TRUE(bench.await(axis.enable()));
    motion::Coupling another = coupling;
    std::ranges::fill(another.table, 7);
    const auto isRefusedAndUntouched = [&] {
        return !bench.await(loadIntoGear(axis, another)) && !bench.await(loadAndCouple(axis, another)) &&
               read("Cam[1623]") == coupling.table[599];
    };
    EXPECT_TRUE(bench.await(loadAndCouple(axis, coupling)));
    EXPECT_TRUE(isRefusedAndUntouched());
    bench.clock.advance(200ms);
    Task<Result<>> opening = axis.uncouple(1);
    bench.clock.advance(500ms);
    EXPECT_TRUE(isRefusedAndUntouched());
    EXPECT_TRUE(bench.await(std::move(opening)));

    // A Stop leaves the axis free for another table too.
    EXPECT_TRUE(bench.await(loadAndCouple(axis, coupling)));
    device->stop();
    EXPECT_TRUE(bench.await(axis.releaseStop()));
    EXPECT_EQ(messageOf(bench.await(loadIntoGear(axis, another))), "");
    EXPECT_EQ(read("Cam[1623]"), 7);
}

TEST_F(GearLoading, AStopDuringTheLoadLeavesTheAxisUncoupled) {
    EXPECT_TRUE(device->takeControl());
    EXPECT_TRUE(bench.await(axis.enable()));
    Task<Result<>> starting = loadAndCouple(axis, coupling);
    device->stop();
    EXPECT_TRUE(bench.await(axis.releaseStop()));
    EXPECT_FALSE(bench.await(std::move(starting)));
    bench.clock.advance(200ms);
    EXPECT_FALSE(axis.state().isCoupled());
    EXPECT_EQ(read("Position"), 0);
}

}  // namespace
}  // namespace servodesk::cams
