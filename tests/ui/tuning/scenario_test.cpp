// A new axis with a springy load, from connecting to storing, on the simulated TGZ over EtherCAT.
#include <filesystem>
#include <numbers>

#include <QDialog>

#include "app/backup/parameter_set.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/paths.h"
#include "tests/support/tuning_rig.h"
#include "tests/ui/reports/pdf_text.h"
#include "tests/ui/tuning/tuning_fixture.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/instrument_dock.h"
#include "ui/tuning/steps/run_table.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using tuner::Check;

class NewSpringyAxis : public TuningWindowTest {
protected:
    /// The registers of the drive's second axis, as the simulator holds them.
    std::array<std::int64_t, 3> registers() {
        return {chain().object(0, 0x2800), chain().object(0, 0x2801), chain().object(0, 0x2A00)};
    }
    TrueGains trueGains() { return trueGainsOf(chain(), 1); }
    double figure(const QString& table, const QString& caption) {
        for (int row = 0; row < rowCount(table); ++row) {
            if (cell(table, row, 0) == caption) {
                return numberIn(cell(table, row, 1));
            }
        }
        return std::nan("");
    }

    ParameterSet backUpAs(const std::string& name) {
        MachineAxis* servo = window.machine().current();
        window.machine().setCurrent(window.machine().axes().back());
        pick("saveParameters");
        chooseFile(folder.path(name));
        EXPECT_TRUE(advanceUntil(bench.clock, [&] { return std::filesystem::exists(folder.path(name)); }));
        if (QDialog* report = openDialog()) {
            report->accept();
        }
        window.machine().setCurrent(servo);
        settle();
        return loadParameterSet(folder.path(name)).value_or(ParameterSet{});
    }

    void goThroughChecklist() {
        fill("windingResistance", "1");
        fill("windingInductance", "2");
        picture("a-motor");
        EXPECT_THAT(textOf("windingResult"), HasSubstr("may oscillate"));
        // Limp, which also keeps the speed loop from working against the current steps.
        showTab("steps");
        setOuterGains("5000", "400000", "2000");
        showTab("checklist");
        press("windingWrite");
        // The maker's rule: 100000 times the millihenries, over the link's 320 V.
        EXPECT_EQ(chain().object(0, 0x2600), 625);
        press("checkPass");
        selectCheck(Check::Brake);
        press("checkSkip");

        selectCheck(Check::Limits);
        fill("limitTravel", "2");
        fill("limitTorqueConstant", "0.1");
        chooseIn("limitCanFall", "No");
        picture("a-limits");

        for (const auto& [check, input] :
             {std::pair{Check::NegativeSwitch, 2U}, {Check::PositiveSwitch, 8U}}) {
            selectCheck(check);
            start("checkProve");
            advance(bench.clock, 200ms);
            chain().setInputs(0, input);
            advance(bench.clock, 200ms);
            chain().setInputs(0, 0);
            EXPECT_THAT(awaitEnd(), HasSubstr("rises while it is pressed"));
        }

        selectCheck(Check::Direction);
        start("checkProve");
        advance(bench.clock, 200ms);
        chain().placeShaft(0, 1, chain().shaftTurns(0, 1) + 1);
        advance(bench.clock, 200ms);
        picture("a-direction");
        click(window, "tuningEnd");
        awaitEnd();

        selectCheck(Check::Commutation);
        EXPECT_THAT(textOf("tuningPlan"), HasSubstr("0.4 rev"));
        EXPECT_THAT(runTest("checkProve"), HasSubstr("The motor followed"));
        picture("a-commutation");
        for (int row = 0; row < rowCount("checkList"); ++row) {
            EXPECT_EQ(cell("checkList", row, 1), row == 1 ? "Skipped" : "Passed") << row;
        }
    }

    void setOuterGains(const char* speedGain, const char* integralTime, const char* positionGain) {
        chooseIn("stepLoop", "Position");
        fill("gain:Axis2.P-K", positionGain);
        fill("gain:Axis2.V-Ti", integralTime);
        fill("gain:Axis2.V-K", speedGain);
    }

    double riseMsOfStep(const char* loop) {
        chooseIn("stepLoop", loop);
        EXPECT_EQ(textOf("tuningWarnings"), "");
        EXPECT_THAT(runTest("stepRun"), HasSubstr("Rise "));
        picture(QString("a-step-") + loop);
        return numberIn(cell("stepRuns", 0, ui::RunTable::Rise));
    }

    void stepEachLoop() {
        showTab("steps");
        riseMsOfStep("Current");
        fill("gain:Axis2.C-K", "5000");
        // The rig's current loop then is a lag of 800 Hz, which rises in 2.2 time constants.
        EXPECT_NEAR(riseMsOfStep("Current"), 2.2e3 / (2 * std::numbers::pi * 800), 0.1);
        EXPECT_EQ(rowCount("stepRuns"), 2);
        setOuterGains("30000", "60000", "15000");
        EXPECT_GT(riseMsOfStep("Speed"), 0);
        EXPECT_GT(riseMsOfStep("Position"), 0);
    }

    void moveBy(const QString& turns) {
        press("showMotion");
        type(find(window, "moveDistance"), turns);
        const double target = chain().shaftTurns(0, 1) + turns.toDouble();
        press("moveGo");
        ASSERT_TRUE(advanceUntil(bench.clock, [this] { return find(window, "moveGo").isEnabled(); }));
        settle();
        EXPECT_NEAR(chain().shaftTurns(0, 1), target, 0.002);
        press("showTuning");
    }

    void measureAtBothEnds() {
        showTab("response");
        EXPECT_THAT(textOf("tuningPlan"),
                    testing::AllOf(HasSubstr(" rev"), HasSubstr(" A"), HasSubstr(" s")));
        runTest("measureResponse");
        moveBy("5");
        click(window, "addsToEarlier");
        runTest("measureResponse");
        picture("a-response");
        EXPECT_EQ(rowCount("responseRuns"), 2);
        EXPECT_NEAR(figure("machineFigures", "Inertia"), 5, 0.05 * 5);
        EXPECT_NEAR(figure("machineFigures", "Anti-resonance"), 60, 0.02 * 60);
        EXPECT_NEAR(figure("machineFigures", "Resonance"), 134.2, 0.02 * 134.2);
    }

    void predictWithoutMotion() {
        const auto before = registers();
        showTab("predict");
        settle();
        const std::string calm = textOf("predictionVerdict");
        fill("gain:Axis2.V-K", "900000");
        picture("a-predict");
        EXPECT_NE(textOf("predictionVerdict"), calm);
        EXPECT_FALSE(find(window, "tryGains").isEnabled());
        EXPECT_EQ(registers(), before);
    }

    void tryTheStiffProposal() {
        const auto before = registers();
        showTab("autotune");
        chooseIn("stiffness", "Stiff");
        const auto startTrial = [this] {
            ASSERT_TRUE(
                advanceUntil(bench.clock, [this] { return find(window, "tryProposal").isEnabled(); }));
            start("tryProposal");
        };
        startTrial();
        ASSERT_TRUE(advanceUntil(bench.clock, [&] { return registers()[0] > before[0]; }));
        advance(bench.clock, 3s);
        picture("a-trial");
        pressKey(window, Qt::Key_F12);
        EXPECT_THAT(awaitEnd(), HasSubstr("are back"));
        EXPECT_EQ(registers(), before);
        // The servo's, and its drive's.
        press("stopLatchedAction");
        press("stopLatchedAction");
        EXPECT_EQ(banner("stopLatched"), "");

        startTrial();
        const std::string verdict = awaitEnd();
        picture("a-autotune");
        const sim::Mechanics rig = sim::Mechanics::referenceRig();
        const TrueMargins margins = trueMargins(rig, trueGains());
        EXPECT_TRUE(margins.isStable);
        EXPECT_LE(margins.peakSensitivity, 2);
        EXPECT_THAT(verdict, HasSubstr("are kept"));
        // One trial for two measurements. How near Autotune comes to the best gain has a test of its own.
        EXPECT_GE(trueGains().speedAPerRadS, 0.8 * bestSpeedGain(rig));
        RecordProperty("trueMs", std::to_string(margins.peakSensitivity));
        RecordProperty("shareOfBestGain", std::to_string(trueGains().speedAPerRadS / bestSpeedGain(rig)));
    }

    void catchAFault() {
        pick("toggleScope");
        click(window, "scopeTrigger");
        chooseIn("triggerKind", "Drive fault");
        type(find(window, "triggerLength"), "1");
        enter(find(window, "triggerPreTrigger"), "50");
        press("scopeRun");
        EXPECT_THAT(textOf("scopeState"), HasSubstr("Armed"));
        picture("a-armed");
        chain().injectFault(0, 1, 0);
        EXPECT_TRUE(advanceUntil(bench.clock, [this] { return textOf("scopeState") == "Not capturing"; }));
        EXPECT_NEAR(toSeconds(window.instruments().scope().visibleRange().from), -0.5, 0.1);
        pick("toggleScope");
        pick("clearFault");
    }

    void storeAndRestart() {
        const auto tunedRegisters = registers();
        pick("closeProject");
        EXPECT_THAT(visibleText(*openDialog()), HasSubstr("not saved to EEPROM"));
        press("cancel");
        press("tuningStore");
        EXPECT_TRUE(advanceUntil(bench.clock, [this] { return textOf("tuningUnstored").empty(); }))
            << textOf("tuningOutcome");
        chain().setPower(0, false);
        EXPECT_TRUE(advanceUntil(bench.clock, [this] { return !tuned().drive().isReady(); }));
        chain().setPower(0, true);
        EXPECT_TRUE(advanceUntil(bench.clock, [this] { return tuned().drive().isReady(); }));
        advance(bench.clock, 3s);
        EXPECT_EQ(registers(), tunedRegisters);
    }

    TemporaryFolder folder;
};

TEST_F(NewSpringyAxis, IsCheckedTunedAndStored) {
    openForTuning(kSpringyServo);
    chain().setMechanics(0, 1, sim::Mechanics::referenceRig());
    const ParameterSet asFound = backUpAs("as-found.sdparams");
    EXPECT_FALSE(window.machine().isAnyControlled());
    EXPECT_EQ(toNumber(asFound.values.at("Axis2.V-K")), registers()[0]);

    takeControl();
    goThroughChecklist();
    enable();
    stepEachLoop();
    measureAtBothEnds();
    predictWithoutMotion();
    ASSERT_NO_FATAL_FAILURE(tryTheStiffProposal());
    moveBy("-5");
    catchAFault();
    storeAndRestart();

    EXPECT_EQ(toNumber(backUpAs("tuned.sdparams").values.at("Axis2.V-K")), registers()[0]);
    showTab("report");
    press("saveReport");
    chooseFile(folder.path("report.pdf"));
    EXPECT_THAT(pdfText(folder.path("report.pdf")),
                testing::AllOf(HasSubstr("150000"), HasSubstr(std::to_string(registers()[0]))));
}

}  // namespace
}  // namespace servodesk::test
