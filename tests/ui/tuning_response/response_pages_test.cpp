// The Frequency response and Predict pages, judged by the true machine.
#include <cmath>

#include <QScrollArea>
#include <QScrollBar>

#include "tests/ui/tuning_response/reference_rig_fixture.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

/// Of the point nearest to that frequency.
double heightNear(const ui::ChartCurve& curve, double hertz) {
    return std::ranges::min(*curve.points, {},
                            [hertz](XyPoint point) { return std::abs(point.x - std::log10(hertz)); })
        .y;
}

TEST_F(ReferenceRigWindow, AResponseShowsTheMachineAndItsMargins) {
    openRig();
    showTab("response");
    picture("r-empty");
    EXPECT_THAT(textOf("tuningPlan"), HasSubstr("between -0.8 and 0.8 rev"));
    type(find(window, "responseLabel"), "empty");
    EXPECT_THAT(runTest("measureResponse"), HasSubstr("anti-resonance"));
    EXPECT_EQ(cell("responseRuns", 0, 1) + "/" + cell("responseRuns", 0, 2), "in use/empty");
    EXPECT_NEAR(figure("machineFigures", "Anti-resonance"), 60, 0.02 * 60);
    EXPECT_NEAR(figure("machineFigures", "Resonance"), 134.16, 0.02 * 134.16);
    EXPECT_EQ(cellsOf("machineFigures", "Inertia"), QStringList{"needs the torque constant"});
    giveTorqueConstant("0.1");
    showTab("response");
    EXPECT_NEAR(figure("machineFigures", "Inertia"), 5, 0.05 * 5);
    EXPECT_TRUE(cellsOf("machineFigures", "Inertia").value(0).endsWith("kg·cm²"));
    picture("r-plant");
    EXPECT_EQ(find<QScrollArea>(window, "responsePage").verticalScrollBar()->maximum(), 0);

    // kt / (J ω) at 10 Hz, less what the spring takes: (1 - (10/60)²) / (1 - (10/134.16)²).
    for (const std::size_t curve : {0U, 1U}) {
        EXPECT_NEAR(heightNear(chart("responseMagnitude").curves.at(curve), 10), 9.86, 1);
        EXPECT_NEAR(heightNear(chart("responsePhase").curves.at(curve), 10), -92, 6);
    }
    EXPECT_GT(heightNear(chart("responseCoherence").curves.at(0), 10), 0.9);

    const TrueMargins truth = trueMargins(sim::Mechanics::referenceRig(), trueGains());
    EXPECT_NEAR(figure("marginFigures", "Peak Ms"), truth.peakSensitivity, 0.06);
    EXPECT_NEAR(figure("marginFigures", "Phase margin"), truth.firstPhaseMarginDeg, 3);
    EXPECT_EQ(cellsOf("marginFigures", "Phase margin").size(), 3);
    EXPECT_NEAR(figure("marginFigures", "Gain margin"), truth.gainMarginDb, 1.5);

    // The same, times 0.2865 A·s/rad and |1 + 1 / (jω 60 ms)|.
    showView("responseViews", "Open loop");
    EXPECT_NEAR(heightNear(chart("responseMagnitude").curves.at(1), 10), -0.7, 1);
    picture("r-open");
    showView("responseViews", "Closed loop");
    EXPECT_NEAR(heightNear(chart("responseMagnitude").curves.at(0), 1), 0, 1);
    showView("responseViews", "Sensitivity");
    EXPECT_NEAR(std::ranges::max(*chart("responseMagnitude").curves.at(0).points, {}, &XyPoint::y).y,
                20 * std::log10(truth.peakSensitivity), 0.5);
    picture("r-sensitivity");

    auto& phase = dynamic_cast<ui::ChartView&>(find(window, "responsePhase"));
    auto& magnitude = dynamic_cast<ui::ChartView&>(find(window, "responseMagnitude"));
    pressKey(magnitude, Qt::Key_Plus);
    EXPECT_LT(phase.chartLayout().window.x.span(), 0.6 * phase.chart().x.whole.span());
    EXPECT_EQ(phase.chartLayout().window.x, magnitude.chartLayout().window.x);
    EXPECT_EQ(phase.chartLayout().area.left(), magnitude.chartLayout().area.left());

    showView("responseViews", "Nyquist");
    double nearest = 1;
    for (const XyPoint& point : *chart("responseMagnitude").curves.at(0).points) {
        nearest = std::fmin(nearest, std::hypot(point.x + 1, point.y));
    }
    EXPECT_NEAR(1 / nearest, truth.peakSensitivity, 0.06);
    picture("r-nyquist");
    chooseIn("responseLoop", "Position loop");
    // 15/s · 57.3 (s + 16.7) / (s² + 57.3 s + 955) crosses at 17.4 rad/s, with a lag of 100.7°.
    EXPECT_NEAR(figure("marginFigures", "Phase margin"), 79.3, 2);
}

TEST_F(ReferenceRigWindow, RunsOfTwoLoadsAreKeptUsedAndForgotten) {
    openRig(sim::Mechanics::referenceRig(), 500);
    giveTorqueConstant("0.1");
    showTab("response");
    runTest("measureResponse");
    sim::Mechanics loaded = sim::Mechanics::referenceRig();
    loaded.loadKgM2 = 7e-4;
    loaded.antiResonanceHz = 45;
    loaded.motorFrictionNm = 0.01;
    chain().setMechanics(0, 0, loaded);
    type(find(window, "responseLabel"), "<b>loaded %1</b>");
    click(window, "addsToEarlier");
    runTest("measureResponse");
    EXPECT_NEAR(figure("machineFigures", "Inertia"), 8, 0.05 * 8);
    EXPECT_NEAR(figure("machineFigures", "Friction"), 0.01, 0.003);
    EXPECT_EQ(cell("responseRuns", 1, 1), "in use");
    EXPECT_EQ(chart("responseMagnitude").curves.back().title, "Run 1");
    picture("r-two-loads");

    auto& runs = find<QTableView>(window, "responseRuns");
    runs.setCurrentIndex(runs.model()->index(1, 0));
    pressKey(runs, Qt::Key_Space);
    processEvents();
    EXPECT_FALSE(tuned().history().response(1)->isUsed);
    EXPECT_EQ(cell("responseRuns", 1, 1), "unused");
    EXPECT_NEAR(figure("machineFigures", "Inertia"), 5, 0.05 * 5);
    confirm("forgetResponse");
    ASSERT_EQ(rowCount("responseRuns"), 1);
    EXPECT_EQ(cell("responseRuns", 0, 2), "<b>loaded %1</b>");
}

TEST_F(ReferenceRigWindow, ARefusedResponseNamesItsCauseAndShowsNoFigures) {
    sim::Mechanics loose = sim::Mechanics::referenceRig();
    loose.backlashRad = 0.02;
    openRig(loose, 1000);
    showTab("response");
    runTest("measureResponse");
    picture("r-refused");
    EXPECT_EQ(cell("responseRuns", 0, 1), "refused");
    EXPECT_THAT(textOf("aboutRun"), testing::ContainsRegex("[Bb]acklash"));
    EXPECT_TRUE(cellsOf("machineFigures", "Inertia").empty());
    EXPECT_EQ(rowCount("marginFigures"), 0);
    EXPECT_FALSE(chart("responseMagnitude").curves.empty());
    showView("responseViews", "Open loop");
    EXPECT_TRUE(chart("responseMagnitude").curves.empty());
    showTab("predict");
    EXPECT_FALSE(find(window, "tryGains").isEnabled());
    EXPECT_THAT(textOf("tuningPlan"), HasSubstr("Measure the frequency response first"));
}

TEST_F(ReferenceRigWindow, GainsOfUnknownScaleGiveAPlantButNoLoop) {
    openRig(sim::Mechanics::referenceRig(), 500);
    ASSERT_TRUE(tuned().setSetup({.canFall = false, .bindings = {{tuner::Role::SpeedGain, "V-K"}}}));
    showTab("response");
    runTest("measureResponse");
    picture("r-unscaled");
    EXPECT_NEAR(figure("machineFigures", "Anti-resonance"), 60, 0.02 * 60);
    EXPECT_TRUE(cellsOf("machineFigures", "Loop delay").empty());
    EXPECT_EQ(rowCount("marginFigures"), 0);
    showView("responseViews", "Sensitivity");
    EXPECT_THAT(dynamic_cast<ui::ChartView&>(find(window, "responseMagnitude")).message().toStdString(),
                HasSubstr("scale of the gains"));
    showTab("predict");
    EXPECT_THAT(textOf("tuningPlan"), HasSubstr("no known scale"));
    EXPECT_EQ(rowCount("predictedMargins"), 0);
}

TEST_F(ReferenceRigWindow, AGainRedrawsThePredictionWithoutAWriteAndCanBeTried) {
    openRig();
    showTab("response");
    runTest("measureResponse");
    showTab("predict");
    picture("p-own");
    EXPECT_FALSE(find(window, "tryGains").isEnabled());
    const double softRiseMs = figure("predictedStepFigures", "Rise time");
    const double turns = chain().shaftTurns(0, 0);

    // No time passes, and no event is delivered, between the key and the new figures.
    pressKey(find(window, "slider:V-K"), Qt::Key_PageUp);
    EXPECT_LT(figure("predictedStepFigures", "Rise time"), 0.9 * softRiseMs);
    fill("gain:V-K", "70000");
    const TrueGains wanted{70000 * kAPerRadSOfSpeedGain, 0.06, 15};
    const TrueMargins truth = trueMargins(sim::Mechanics::referenceRig(), wanted);
    EXPECT_NEAR(figure("predictedMargins", "Peak Ms"), truth.peakSensitivity, 0.07 * truth.peakSensitivity);
    EXPECT_NEAR(figure("predictedMargins", "Phase margin"), truth.firstPhaseMarginDeg, 3);
    EXPECT_EQ(textOf("predictionVerdict"), "Within all limits.");
    EXPECT_NEAR(chart("predictedStep").curves.at(0).points->back().y, 60, 1);
    picture("p-moved");
    for (const QScrollBar* bar : find<QScrollArea>(window, "predictPage").findChildren<QScrollBar*>()) {
        EXPECT_FALSE(bar->isVisible());
    }

    fill("gain:V-K", "400000");
    EXPECT_EQ(cell("predictedMargins", 0, 1), "unstable");
    EXPECT_EQ(rowCount("predictedStepFigures"), 0);
    EXPECT_FALSE(find(window, "tryGains").isEnabled());
    picture("p-unstable");
    for (const char* extreme : {"0", "1"}) {
        fill("gain:V-K", extreme);
        EXPECT_THAT(textOf("predictionVerdict"), HasSubstr("Beyond the limit")) << extreme;
    }
    press("startStiff");
    EXPECT_GT(numberIn(QString::fromStdString(textOf("gain:V-K"))), 70000);
    chooseIn("predictedLoop", "Position loop");
    picture("p-position");
    press("resetPrediction");
    EXPECT_EQ(textOf("gain:V-K"), "30000");
    EXPECT_EQ(chain().object(0, kSpeedGain), 30000);
    EXPECT_TRUE(tuned().drive().unstoredSettings().empty());
    EXPECT_NEAR(chain().shaftTurns(0, 0), turns, 0.002);

    fill("gain:V-K", "70000");
    EXPECT_THAT(runTest("tryGains"), HasSubstr("The gains are kept"));
    EXPECT_EQ(chain().object(0, kSpeedGain), 70000);
    EXPECT_FALSE(find(window, "resetPrediction").isEnabled());
}

}  // namespace
}  // namespace servodesk::test
