#include "app/cams/wizards/wizards.h"

#include <numbers>
#include <random>

#include <gmock/gmock.h>

#include "app/cams/design_review.h"
#include "motion_core/camming/evaluation.h"
#include "tests/support/messages.h"

namespace servodesk::cams {
namespace {

using camming::Table;
using std::numbers::pi;
using test::messageOf;
using testing::HasSubstr;
using enum WizardKind;

std::string findingsInWords(const CamDesign& design) {
    std::string lines;
    for (const Finding& finding : reviewOf(design).findings) {
        lines += lineOf(finding) + "\n";
    }
    return lines;
}

CamDesign madeBy(WizardKind kind, const WizardValues& values, const CamDesign& current = {}) {
    const Result<WizardResult> result = wizardOf(kind).run(values, current);
    EXPECT_EQ(messageOf(result), "");
    const CamDesign design = result.value_or(WizardResult()).design;
    EXPECT_EQ(findingsInWords(design), "");
    return design;
}

std::string refusalOf(WizardKind kind, const WizardValues& values, const CamDesign& current = {}) {
    return messageOf(wizardOf(kind).run(values, current));
}

/// In whole units.
void expectAt(const CamDesign& design, double master, double slave, double ratio, double tolerance = 1e-9) {
    const std::array masters{master * design.umPerUnit()};
    const camming::Point point = camming::evaluate(design.table, design.scales(), masters).front().point;
    EXPECT_NEAR(point.slave / design.umPerUnit(), slave, tolerance) << master;
    EXPECT_NEAR(point.ratio, ratio, tolerance) << master;
}

TEST(CamWizards, AllBeginWithACamThatRaisesNoFinding) {
    for (const Wizard& wizard : allWizards()) {
        EXPECT_EQ(madeBy(wizard.kind, {}).gear.has_value(), wizard.kind == GearShear) << wizard.key;
    }
}

TEST(CamWizards, TheFlyingShearCutsAtTheLinesSpeedOpensItsGapAndReturns) {
    for (const double ramps : {0, 1}) {
        const CamDesign shear = madeBy(FlyingShear, {{"cutLength", 2100},
                                                     {"lineSpeed", 800},
                                                     {"knifeTime", 300},
                                                     {"settlingTime", 75},
                                                     {"extraSpeed", 50},
                                                     {"gap", 100},
                                                     {"ramps", ramps}});
        // 200 mm of ramp leave it 100 behind. Settling takes 60 mm, and the knife 240.
        expectAt(shear, 200, 100, 1);
        expectAt(shear, 499, 399, 1);
        EXPECT_EQ(shear.table.row(3), (camming::Row{133, 240, 240, 0, 0, 1000}));
        expectAt(shear, 650, 650 - 100 + 50, 1.5);
        expectAt(shear, 800, 800 - 100 + 100, 1);
        expectAt(shear, 1000, 900, 0);
        expectAt(shear, 1000 * 2100, 0, 0);
        expectAt(shear, 1000 * 2100 + 300, 200, 1);
        EXPECT_NEAR(reviewOf(shear).figures.stroke(), 900, 1e-9);
    }
    EXPECT_THAT(refusalOf(FlyingShear, {{"cutLength", 1000}}), HasSubstr("the way out alone takes 1000 mm"));
    EXPECT_THAT(refusalOf(FlyingShear, {{"stroke", 800}}), HasSubstr("880"));
    EXPECT_THAT(refusalOf(FlyingShear, {{"knifeTime", 0}}), HasSubstr("Knife time"));
    EXPECT_THAT(refusalOf(FlyingShear, {{"cutLength", 5e6}}), HasSubstr("999999"));
}

TEST(CamWizards, TheRotaryKnifeMeetsTheLineOnceInEachCutLength) {
    for (const double cut : {260, 300, 420, 500, 501, 900}) {
        const CamDesign knife = madeBy(
            RotaryKnife, {{"cutLength", cut}, {"circumference", 600}, {"knives", 2}, {"cutZone", 100}});
        // Half of the 200 mm outside the zone are the run-up.
        for (const double cuts : {0, 1, 1000}) {
            expectAt(knife, 200 + cuts * cut + 1, 100 + cuts * 300 + 1, 1);
            expectAt(knife, 200 + cuts * cut + 99, 100 + cuts * 300 + 99, 1);
        }
        const Figures figures = reviewOf(knife).figures;
        EXPECT_GE(figures.lowestSpeed.value, 0);
        EXPECT_NEAR(figures.highestSpeed.value, 1000 * std::max(1.0, 400 / (cut - 100) - 1), 1e-6);
    }
    EXPECT_THAT(refusalOf(RotaryKnife, {{"circumference", 1000}, {"knives", 3}}), HasSubstr("finer than"));
    EXPECT_THAT(refusalOf(RotaryKnife, {{"cutZone", 600}}), HasSubstr("cutting zone"));
}

TEST(CamWizards, TheWireGuideLaysItsPitchFromFlangeToFlange) {
    const WizardValues values{{"width", 380}, {"pitch", 0.5}, {"rampLength", 40}, {"dwell", 180}};
    const CamDesign guide = madeBy(WireGuide, values);
    EXPECT_EQ(guide.master.unit, "rev");
    expectAt(guide, 20, 2.5, 0.25);
    expectAt(guide, 400, 190, 0.5);
    expectAt(guide, 890, 380, 0);
    expectAt(guide, 980 + 400, 190, -0.5);
    expectAt(guide, 50 * 1960 + 400, 190, 0.5);

    // A controller's resolution keeps its decimals and its units.
    const CamDesign tied = madeBy(WireGuide, values, {.master = {"mm", 1, 4}, .slave = {"mm", 1, 4}});
    EXPECT_EQ(tied.table, Table::of({{131, 40, 10},
                                     {133, 720, 360},
                                     {135, 40, 10},
                                     {133, 180},
                                     {131, 40, -10},
                                     {133, 720, -360},
                                     {135, 40, -10},
                                     {133, 180},
                                     {138}}));
    EXPECT_THAT(refusalOf(WireGuide, {{"width", 100.5}}, tied), HasSubstr("finer than"));
    EXPECT_THAT(refusalOf(WireGuide, {{"width", 1}}), HasSubstr("ramps"));
}

TEST(CamWizards, TheIndexerMakesItsStepsWithTheKnownPeaks) {
    // A move h in a time T peaks at 4h/T² with linear ramps, twice that with cycloids, and 4.5h/T² in thirds.
    const double unit = 60 / std::pow(120.0 / 360, 2);
    const auto peakOf = [](const WizardValues& values) {
        return reviewOf(madeBy(Indexer, values)).figures.acceleration.value;
    };
    EXPECT_NEAR(peakOf({{"ramps", 0}}), 4 * unit, 1e-6);
    EXPECT_NEAR(peakOf({{"ramps", 1}}), 8 * unit, 1e-6);
    EXPECT_NEAR(peakOf({{"ramps", 0}, {"steadyShare", 100.0 / 3}}), 4.5 * unit, 1e-6);

    const CamDesign three = madeBy(Indexer, {{"step", -22.5}, {"steps", 3}});
    expectAt(three, 60, -11.25, -2 * 22.5 / 120);
    expectAt(three, 360 + 200, -45, 0);
    expectAt(three, 10 * 360, -67.5, 0);
    expectAt(madeBy(Indexer, {}), 1000 * 360 + 200, 1001 * 60, 0);
    EXPECT_THAT(refusalOf(Indexer, {{"moveLength", 400}}), HasSubstr("longer than the cycle"));
    EXPECT_THAT(refusalOf(Indexer, {{"steps", 1.5}}), HasSubstr("whole number"));
}

TEST(CamWizards, TheArcsAxesStayOnTheCircleAndStartAndStopWithoutAStep) {
    // Counterclockwise about (0, 0) from (30, -40), where it heads along (0.8, 0.6), to (-40, -30).
    WizardValues values{{"radius", 50},   {"deltaX", -70}, {"deltaY", 10},
                        {"direction", 1}, {"size", 1},     {"runUp", 20}};
    const auto axis = [&](double number) {
        values["axis"] = number;
        return madeBy(Arc, values);
    };
    const CamDesign x = axis(0);
    const CamDesign y = axis(1);
    const CamDesign tangent = axis(2);
    for (const double turned : {0.0, 1.0, pi, 1.5 * pi - 1e-3}) {
        const double angle = std::atan2(-40, 30) + turned;
        expectAt(x, 20 + 50 * turned, 8 + 50 * std::cos(angle) - 30, -std::sin(angle));
        expectAt(y, 20 + 50 * turned, 6 + 50 * std::sin(angle) + 40, std::cos(angle));
        expectAt(tangent, 20 + 50 * turned, turned * 180 / pi, 180 / pi / 50);
    }
    expectAt(x, 1000, 8 - 70 + 6, 0);
    expectAt(y, 1000, 6 + 10 - 8, 0);

    const WizardValues bare{{"radius", 26}, {"deltaX", 15}, {"deltaY", -33},
                            {"axis", 1},    {"size", 1},    {"runUp", 0}};
    EXPECT_EQ(wizardOf(Arc).run(bare).value().design.table, Table::of({{172, -26, 15, 0, -33}, {136}}));
    EXPECT_THAT(refusalOf(Arc, {{"radius", 58}}), HasSubstr("at least 59 mm"));
    EXPECT_THAT(refusalOf(Arc, {{"deltaX", 0}, {"deltaY", 0}}), HasSubstr("two arcs"));
}

TEST(CamWizards, TheShearForGearIsALineAndOneReturn) {
    const CamDesign shear = madeBy(GearShear, {{"cutLength", 500}, {"knifeTime", 100}, {"settlingTime", 50}});
    EXPECT_THAT(shear.gear->segments, testing::ElementsAre(GearSegment{GearLaw::Line, 150, 150},
                                                           GearSegment{GearLaw::Polynomial5, 350, -150}));
    EXPECT_EQ(shear.table.usedRows(), 0);
    EXPECT_THAT(refusalOf(GearShear, {{"stroke", 200}}), HasSubstr("232.4"));
    EXPECT_THAT(refusalOf(GearShear, {}, {.limits = {.stroke = 200}}), HasSubstr("232.4"));
}

TEST(CamWizards, OddNumbersRaiseNoFindingEither) {
    std::mt19937 random(7);
    for (const Wizard& wizard : allWizards()) {
        int made = 0;
        for (int trial = 0; trial < 100; ++trial) {
            WizardValues values;
            for (const WizardField& field : wizard.fields) {
                const double factor = 0.4 + static_cast<double>(random() % 1000) / 500;
                const double step = field.initial < 10 && field.range != WizardField::Range::Count ? 0.01 : 1;
                values[field.key] = field.choices.empty()
                                        ? std::round(field.initial * factor / step) * step
                                        : static_cast<double>(random() % field.choices.size());
            }
            if (values.contains("steadyShare")) {
                values["steadyShare"] = static_cast<double>(random() % 95);
            }
            if (const Result<WizardResult> result = wizard.run(values)) {
                ++made;
                ASSERT_EQ(findingsInWords(result->design), "")
                    << wizard.key << " " << testing::PrintToString(values);
            }
        }
        EXPECT_GT(made, 50) << wizard.key;
    }
}

}  // namespace
}  // namespace servodesk::cams
