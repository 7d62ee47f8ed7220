// Tuning by steps on slow links, and what ends a test.
#include <QAbstractButton>
#include <QAction>
#include <QDialog>
#include <QTableWidget>

#include "app/cia402/drive_axis.h"
#include "app/ethercat/bus_service.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "protocols/simulation/tga_addresses.h"
#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/support/paths.h"
#include "tests/ui/tuning/tuning_fixture.h"
#include "ui/charts/chart_view.h"
#include "ui/shell/instrument_dock.h"
#include "ui/shell/project_actions.h"
#include "ui/tuning/steps/run_table.h"
#include "ui/tuning/tuning_workspace.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using ui::RunTable;

class TgaSteps : public TuningWindowTest {
protected:
    TgaSteps() {
        openForTuning("tga:sim");
        simulator = &bench.simulatorOf(device());
    }

    double speedKpPercent() { return simulator->drive().peek(sim::address::kSpeedKp) / 327.67; }
    bool moves() {
        return advanceUntil(
            bench.clock, [this] { return std::abs(simulator->drive().shaftSpeedRpm()) > 15; }, 3s);
    }
    void startRepeating() {
        makeReady();
        showTab("steps");
        click(window, "stepRepeats");
        start("stepRun");
        ASSERT_TRUE(moves());
    }

    sim::TgaSimulator* simulator = nullptr;
};

TEST_F(TgaSteps, TheJobFromTheLimitsToTheEeprom) {
    takeControl();
    picture("tga-motor");
    selectCheck(tuner::Check::Limits);
    fill("limitTravel", "5");
    chooseIn("limitCanFall", "No");
    picture("tga-limits");
    enable();
    showTab("steps");
    EXPECT_THAT(textOf("stepNotes"), HasSubstr("cannot see a resonance"));

    chooseIn("stepLoop", "Current");
    EXPECT_THAT(runTest("stepRun"), HasSubstr("Rise"));
    picture("tga-current");

    chooseIn("stepLoop", "Speed");
    EXPECT_EQ(rowCount("stepRuns"), 0);
    fill("stepSize", "300");
    EXPECT_THAT(textOf("tuningPlan"), HasSubstr("300 rpm"));
    click(window, "stepRun");
    ASSERT_NE(openDialog(), nullptr);
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("hardware stop"));
    click(*openDialog(), "confirm");
    awaitEnd();
    // The simulator's documented rise at its own gains.
    EXPECT_NEAR(numberIn(cell("stepRuns", 0, RunTable::Rise)), 38, 4);
    EXPECT_THAT(textOf("stepNotes"), HasSubstr("nothing above"));

    fill("gain:speed_kp", "20");
    EXPECT_NEAR(speedKpPercent(), 20, 0.01);
    runTest("stepRun");
    EXPECT_LT(numberIn(cell("stepRuns", 0, RunTable::Rise)), 30);
    EXPECT_THAT(cell("stepRuns", 0, RunTable::Gains).toStdString(), HasSubstr("20 %"));
    auto& chart = find<ui::ChartView>(window, "stepResponse");
    EXPECT_EQ(chart.chart().curves.size(), 3);
    picture("tga-speed");
    find<QTableWidget>(window, "stepRuns").item(1, RunTable::Run)->setCheckState(Qt::Unchecked);
    EXPECT_EQ(chart.chart().curves.size(), 2);

    press("useGains:" + cell("stepRuns", 1, RunTable::Run));
    EXPECT_NEAR(speedKpPercent(), 10, 0.01);
    press("useGains:" + cell("stepRuns", 0, RunTable::Run));
    EXPECT_NEAR(speedKpPercent(), 20, 0.01);

    chooseIn("stepLoop", "Position");
    runTest("stepRun");
    EXPECT_GT(numberIn(cell("stepRuns", 0, RunTable::FollowingError)), 0.001);
    picture("tga-position");

    EXPECT_NE(textOf("tuningUnstored"), "");
    EXPECT_NEAR(simulator->drive().eeprom().word(sim::address::kSpeedKp) / 327.67, 10, 0.01);
    press("tuningStore");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return textOf("tuningUnstored").empty(); }));
    EXPECT_NEAR(simulator->drive().eeprom().word(sim::address::kSpeedKp) / 327.67, 20, 0.01);
    press("gainsAsFound");
    EXPECT_NEAR(speedKpPercent(), 10, 0.01);
}

TEST_F(TgaSteps, ObserveAndAnUnansweredQuestionMoveAndWriteNothing) {
    showTab("steps");
    EXPECT_FALSE(find(window, "stepRun").isEnabled());
    fill("gain:speed_kp", "20");
    EXPECT_EQ(textOf("gain:speed_kp"), "10");
    takeControl();
    enable();
    EXPECT_THAT(textOf("tuningPlan"), HasSubstr("whether the load can fall"));

    showTab("checklist");
    selectCheck(tuner::Check::Limits);
    chooseIn("limitCanFall", "Yes");
    showTab("steps");
    chooseIn("stepLoop", "Current");
    EXPECT_THAT(textOf("tuningPlan"), HasSubstr("The load can fall"));
    EXPECT_FALSE(find(window, "stepRun").isEnabled());

    chooseIn("stepLoop", "Speed");
    click(window, "stepRun");
    click(*openDialog(), "cancel");
    EXPECT_FALSE(moves());
    EXPECT_NEAR(speedKpPercent(), 10, 0.01);
}

TEST_F(TgaSteps, OnlyAWholeAndValidGainIsSent) {
    takeControl();
    showTab("steps");
    for (const char* bad : {"101", "-1", "1,500", "fast"}) {
        fill("gain:speed_kp", bad);
        EXPECT_NE(textOf("gainProblem"), "") << bad;
    }
    find(window, "gain:speed_kp").setFocus();
    type(find(window, "gain:speed_kp"), "5");
    find(window, "stepSize").setFocus();
    settle();
    EXPECT_EQ(textOf("gain:speed_kp"), "10");
    EXPECT_NEAR(speedKpPercent(), 10, 0.01);
    press("raise:speed_kp");
    EXPECT_NEAR(speedKpPercent(), 11, 0.01);
    press("lower:speed_kp");
    EXPECT_NEAR(speedKpPercent(), 10, 0.01);
    fill("gain:speed_ki", "0");
    EXPECT_FALSE(find(window, "raise:speed_ki").isEnabled());
}

TEST_F(TgaSteps, RepeatingKeepsOneRunForEachSetOfGains) {
    startRepeating();
    advance(bench.clock, 6s);
    enter(find(window, "gain:speed_kp"), "15");
    EXPECT_FALSE(advanceUntil(bench.clock, [this] { return !banner("displaced").empty(); }, 6s));
    picture("tga-repeating");
    ASSERT_TRUE(moves());
    click(window, "tuningEnd");
    EXPECT_THAT(awaitEnd(), testing::Not(HasSubstr("Not kept")));
    ASSERT_EQ(rowCount("stepRuns"), 2);
    EXPECT_THAT(cell("stepRuns", 0, RunTable::Gains).toStdString(), HasSubstr("Kp 15 %"));
    EXPECT_THAT(cell("stepRuns", 1, RunTable::Gains).toStdString(), HasSubstr("Kp 10 %"));
    EXPECT_NEAR(speedKpPercent(), 15, 0.01);
    EXPECT_FALSE(moves());
}

TEST_F(TgaSteps, AGainThatEndCutsOffIsNamed) {
    startRepeating();
    enter(find(window, "gain:speed_kp"), "15");
    click(window, "tuningEnd");
    EXPECT_THAT(awaitEnd(), testing::ContainsRegex("Not kept.*Kp 15 %"));
    EXPECT_NEAR(speedKpPercent(), 10, 0.01);
    EXPECT_EQ(textOf("gain:speed_kp"), "10");
}

TEST_F(TgaSteps, AGainThatOscillatesEndsTheStepsAndGoesBack) {
    simulator->drive().setLoad({});
    startRepeating();
    fill("gain:speed_kp", "100");
    EXPECT_THAT(awaitEnd(), HasSubstr("oscillate"));
    picture("tga-oscillation");
    EXPECT_NEAR(speedKpPercent(), 10, 0.01);
    EXPECT_EQ(textOf("gain:speed_kp"), "10");
    EXPECT_THAT(cell("stepRuns", 0, RunTable::Remarks).toStdString(), HasSubstr("rings"));
    press("useGains:" + cell("stepRuns", 0, RunTable::Run));
    press("cancel");
    EXPECT_NEAR(speedKpPercent(), 10, 0.01);
}

TEST_F(TgaSteps, AStepThatMeetsTheCurrentLimitIsFlagged) {
    makeReady();
    fill("limitTravel", "5");
    fill("current_limit", "1");
    showTab("steps");
    fill("stepSize", "300");
    runTest("stepRun");
    EXPECT_EQ(cell("stepRuns", 0, RunTable::Remarks), "saturated");
    EXPECT_NEAR(numberIn(cell("stepRuns", 0, RunTable::PeakCurrent)), 1, 0.05);
    press("forgetRun");
    EXPECT_EQ(rowCount("stepRuns"), 0);
}

TEST_F(TgaSteps, StopEndsTheStepsFromAnotherWorkspace) {
    startRepeating();
    press("showParameters");
    advance(bench.clock, 30s);
    processEvents();
    EXPECT_THAT(visibleText(find(window, "banners")), HasSubstr("goes on"));
    ASSERT_TRUE(moves());
    pressKey(window, Qt::Key_F12);
    settle();
    pick("releaseStop");
    EXPECT_FALSE(moves());
    EXPECT_THAT(visibleText(find(window, "banners")), testing::Not(HasSubstr("goes on")));
    press("showTuning");
    EXPECT_THAT(textOf("tuningOutcome"), HasSubstr("Stop"));
}

TEST_F(TgaSteps, GivingUpControlEndsTheSteps) {
    startRepeating();
    pick("takeControl");
    awaitEnd();
    pick("takeControl");
    EXPECT_FALSE(moves());
}

TEST_F(TgaSteps, ALostLinkBringsBackTheGainsAndStartsNothing) {
    startRepeating();
    enter(find(window, "gain:speed_kp"), "15");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return speedKpPercent() > 14; }));
    simulator->wire().cut = sim::WireCut::BothWays;
    awaitEnd();
    EXPECT_THAT(textOf("tuningStage"), HasSubstr("Trial gains are still in the drive"));
    EXPECT_THAT(textOf("gainProblem"), HasSubstr("no contact"));
    picture("tga-lost");
    simulator->wire().cut = sim::WireCut::None;
    advance(bench.clock, 5s);
    EXPECT_NEAR(speedKpPercent(), 10, 0.01);
    EXPECT_EQ(textOf("gain:speed_kp"), "10");
    EXPECT_EQ(textOf("tuningStage"), "");
    EXPECT_FALSE(moves());
}

TEST_F(TgaSteps, ClosingEndsTheStepsBeforeItsQuestionAndTheRunsComeBackWithTheProject) {
    const TemporaryFolder folder;
    startRepeating();
    advance(bench.clock, 3s);
    ASSERT_TRUE(window.machine().save(folder.path("a.sdproj"), {{"workspace", "tuning"}}));
    advance(bench.clock, 3s);
    pick("closeProject");
    ASSERT_NE(openDialog(), nullptr);
    EXPECT_FALSE(moves());
    press("confirm");
    ASSERT_EQ(window.machine().current(), nullptr);

    open(folder.path("a.sdproj"));
    showTab("steps");
    EXPECT_EQ(rowCount("stepRuns"), 1);
    EXPECT_FALSE(device().isControlled());
}

TEST_F(TgaSteps, TheOscilloscopeMakesWayAndTheOtherWorkspacesKeepTheirKeys) {
    EXPECT_FALSE(window.instruments().isVisible());
    press("showSetup");
    EXPECT_TRUE(window.instruments().isVisible());
    EXPECT_EQ(find<QAction>(window, "show_cia402").shortcut(), QKeySequence("Ctrl+5"));
    EXPECT_EQ(find<QAction>(window, "show_jog").shortcut(), QKeySequence("Ctrl+7"));
}

class TuningAxes : public TuningWindowTest {
protected:
    // These are of servo 0 on the simulated bus.

    std::int64_t speedGain() { return chain().object(0, 0x2700); }
    /// Gives the gain from before.
    std::int64_t putGainOnTrial() {
        showTab("steps");
        click(window, "stepRepeats");
        start("stepRun");
        const std::int64_t own = speedGain();
        enter(find(window, "gain:V-K"), "50000");
        EXPECT_TRUE(advanceUntil(bench.clock, [this] { return speedGain() == 50000; }));
        return own;
    }
    bool staysAtRest() {
        const double turns = chain().shaftTurns(0, 0);
        return !advanceUntil(
            bench.clock, [&] { return std::abs(chain().shaftTurns(0, 0) - turns) > 0.01; }, 2s);
    }
};

TEST_F(TuningAxes, EachAxisOfATgzOnUdpHasItsOwnGainsAndRuns) {
    openForTuning("tgz:sim?axis=2");
    makeReady();
    showTab("steps");
    fill("gain:Axis2.V-K", "60000");
    EXPECT_THAT(runTest("stepRun"), HasSubstr("Rise"));
    picture("tgz-udp");
    device().chooseAxis(1);
    settle();
    showTab("steps");
    EXPECT_EQ(textOf("gain:V-K"), "150000");
    EXPECT_EQ(rowCount("stepRuns"), 0);
    device().chooseAxis(2);
    settle();
    EXPECT_EQ(rowCount("stepRuns"), 1);
}

TEST_F(TuningAxes, ChoosingTheDrivesOtherAxisEndsTheStepsAndSaysSo) {
    openForTuning("tgz:sim?axis=2");
    makeReady();
    showTab("steps");
    click(window, "stepRepeats");
    start("stepRun");
    advance(bench.clock, 1s);
    const tuner::Tuner& stepping = tuned();
    ASSERT_TRUE(stepping.running());
    device().chooseAxis(1);
    ASSERT_TRUE(advanceUntil(bench.clock, [&stepping] { return !stepping.running(); }));
    settle();
    EXPECT_THAT(visibleText(find(window, "banners")), HasSubstr("The test ended, because another axis"));
    EXPECT_THAT(visibleText(find(window, "banners")), testing::Not(HasSubstr("goes on")));
}

TEST_F(TuningAxes, AnotherMakersDriveStepsOnTheCycleAndTakesBindings) {
    bench.workbench.motion().bus().simulate([] {
        auto wire = std::make_unique<sim::EthercatWire>(sim::EthercatChain::demoMachine());
        for (const auto& [pdo, torque] :
             {std::pair<std::uint16_t, int>{0x1600, 0x60B20010}, {0x1A00, 0x60770010}}) {
            wire->chain().setObject(1, pdo, 3, torque);
            wire->chain().setObject(1, pdo, 0, 3);
        }
        return wire;
    });
    openForTuning("core:sim?servo=2", 1000);
    makeReady();
    showTab("steps");
    EXPECT_THAT(runTest("stepRun"), HasSubstr("Rise"));
    press("bindGains");
    type(find(*openDialog(), "bind:Speed gain"), "nonsense");
    click(*openDialog(), "confirm");
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("nonsense"));
    type(find(*openDialog(), "bind:Speed gain"), "0x2001.0:i64");
    picture("cia402");
    click(*openDialog(), "confirm");
    ASSERT_EQ(openDialog(), nullptr) << visibleText(*openDialog());
    settle();
    fill("gain:" + QString::fromStdString(tuned().registers().all().at(0).parameter->name), "7");
    EXPECT_EQ(chain().object(1, 0x2001), 7);
    picture("cia402-bound");
}

class StepsOverCan : public TuningWindowTest, public testing::WithParamInterface<const char*> {};
INSTANTIATE_TEST_SUITE_P(Drives, StepsOverCan, testing::Values("tga-can:sim", "canopen:sim?node=1"));

TEST_P(StepsOverCan, GiveFiguresAndTheFrequenciesThatCannotBeSeen) {
    openForTuning(GetParam());
    takeControl();
    if (cia402::DriveAxis* drive = cia402::driveAxisOf(device())) {
        ASSERT_TRUE(bench.await(drive->chooseMode(cia402::Mode::Pv)));
        ASSERT_TRUE(bench.await(drive->matchDriveMode()));
    }
    selectCheck(tuner::Check::Limits);
    chooseIn("limitCanFall", "No");
    enable();
    showTab("steps");
    EXPECT_THAT(runTest("stepRun"), HasSubstr("Rise"));
    EXPECT_THAT(textOf("stepNotes"), HasSubstr("nothing above"));
}

TEST_F(TuningAxes, APulledCableEndsTheStepsAndTheGainsReturnWithTheBus) {
    openForTuning("core:sim?servo=0", 1000);
    makeReady();
    const std::int64_t own = putGainOnTrial();
    EXPECT_EQ(banner("displaced"), "");
    chain().setCable(0, false);
    EXPECT_NE(awaitEnd(), "");
    settle();
    picture("cable-pulled");
    chain().setCable(0, true);
    EXPECT_TRUE(advanceUntil(bench.clock, [&] { return speedGain() == own; }));
    EXPECT_TRUE(staysAtRest());
    EXPECT_FALSE(chain().hasTorque(0, 0));
    EXPECT_EQ(textOf("gain:V-K"), std::to_string(own));
}

TEST_F(TuningAxes, ClosingTheProjectInATrialLeavesTheDrivesOwnGain) {
    openForTuning("core:sim?servo=0", 1000);
    makeReady();
    const std::int64_t own = putGainOnTrial();
    pick("closeProject");
    EXPECT_EQ(speedGain(), own);
    EXPECT_TRUE(staysAtRest());
    press("confirm");
    EXPECT_EQ(window.machine().current(), nullptr);
}

TEST_F(TuningAxes, WhatCannotBeTunedSaysWhy) {
    openForTuning("core:virtual?servo=0");
    EXPECT_THAT(visibleText(window.tuning()), HasSubstr("virtual axis"));
    openForTuning("canopen:sim?node=1");
    showTab("steps");
    picture("canopen");
    EXPECT_FALSE(find(window, "stepRun").isEnabled());
    pick("blankSet");
    EXPECT_THAT(visibleText(window.tuning()), HasSubstr("connected drive"));
}

TEST_F(TuningAxes, DisconnectingTheDriveEndsTheServosStepsAndLeavesNoTrialGain) {
    openForTuning("core:sim?servo=0", 1000);
    window.machine().setCurrent(window.machine().axes().back());
    settle();
    takeControl();
    selectCheck(tuner::Check::Limits);
    chooseIn("limitCanFall", "No");
    press("tuningEnable");
    const std::int64_t own = putGainOnTrial();
    pick("disconnect");
    if (openDialog() != nullptr) {
        press("confirm");
    }
    EXPECT_THAT(visibleText(window.tuning()), HasSubstr("One more connection"));
    EXPECT_EQ(speedGain(), own);
    EXPECT_TRUE(staysAtRest());
}

}  // namespace
}  // namespace servodesk::test
