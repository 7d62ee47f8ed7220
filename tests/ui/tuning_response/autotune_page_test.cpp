// The Autotune and Report pages.
#include <filesystem>

#include <QHeaderView>
#include <QPlainTextEdit>

#include "app/device/eeprom.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/ui/reports/pdf_text.h"
#include "tests/ui/tuning_response/reference_rig_fixture.h"
#include "ui/tuning/response/figures.h"

namespace servodesk::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

class AutotuneWindow : public ReferenceRigWindow {
protected:
    /// As Poppler reads it.
    std::string savedReport(const QString& name) {
        showTab("report");
        settle();
        const QString pictures = pictureFolder();
        const std::string path = folder.path(name.toStdString() + ".pdf");
        press("saveReport");
        chooseFile(path);
        settle();
        EXPECT_THAT(textOf("tuningOutcome"), HasSubstr("Saved " + path));
        picture(name);
        if (!pictures.isEmpty()) {
            std::filesystem::copy(path, pictures.toStdString(),
                                  std::filesystem::copy_options::overwrite_existing);
        }
        return pdfText(path);
    }

    void expectWholeTable() {
        const auto& table = find<QTableView>(window, "proposals");
        EXPECT_LE(table.horizontalHeader()->length(), table.viewport()->width());
    }

    TemporaryFolder folder;
};

TEST(MarginFigures, WhatLiesAboveTheMeasuredBandIsMarked) {
    const tuning::Margins margins{true, 1.5, 700, 20, {{20, 70}}, {{900, 12}, {2000, 40}}};
    const std::vector<ui::TuningFigure> summary = ui::marginSummary(margins, 250);
    EXPECT_EQ(summary[0].value + "|" + summary[1].value + "|" + summary[2].value, "≈ 1.50|70°|≈ 12.0 dB");
    EXPECT_EQ(ui::marginSummary(margins, 1000)[2].value, "12.0 dB");
    const std::vector<ui::TuningFigure> all = ui::marginFigures(margins, 250);
    ASSERT_EQ(all.size(), 4U);
    EXPECT_EQ(all[0].remark + "|" + all[1].remark + "|" + all[2].remark,
              "above the band|at 20 Hz|above the band");
}

TEST_F(AutotuneWindow, TunesTheReferenceRigReportsAndRollsBack) {
    openRig();
    giveTorqueConstant("0.1");
    showTab("steps");
    chooseIn("stepLoop", "Speed");
    runTest("stepRun");
    showTab("autotune");
    EXPECT_THAT(textOf("aboutProposals"), HasSubstr("Measure the frequency response first"));
    picture("t-empty");
    expectWholeTable();
    chooseIn("stiffness", "Stiff");
    EXPECT_THAT(runTest("runAutotune"), HasSubstr("The gains are kept"));
    picture("t-tuned");
    const std::int64_t speedGain = chain().object(0, kSpeedGain);
    const TrueMargins truth = trueMargins(sim::Mechanics::referenceRig(), trueGains());
    EXPECT_LE(truth.peakSensitivity, 2);
    EXPECT_GE(trueGains().speedAPerRadS, 0.9 * bestSpeedGain(sim::Mechanics::referenceRig()));
    EXPECT_EQ(figure("proposals", "V-K [mA/1000 rpm]"), speedGain);
    EXPECT_LT(figure("proposals", "V-K", 2), figure("proposals", "V-K", 3));
    EXPECT_LT(figure("proposals", "V-K", 3), figure("proposals", "V-K", 4));
    EXPECT_THAT(textOf("aboutProposals"), HasSubstr("This proposal is limited by"));
    EXPECT_NEAR(figure("proposals", "Peak Ms"), truth.peakSensitivity, 0.1);
    EXPECT_EQ(cell("trials", 0, 1), "kept");
    EXPECT_THAT(textOf("trialVerdict"), ContainsRegex("Predicted: Ms .* Measured: Ms "));
    EXPECT_EQ(chart("trialChart").curves.at(0).title + "/" + chart("trialChart").curves.at(1).title,
              "Predicted/Measured");
    EXPECT_THAT(textOf("aboutFilter"), ContainsRegex("A notch at .* no notch that ServoDesk knows"));
    EXPECT_FALSE(find(window, "tryNotch").isVisible());
    showTab("steps");
    runTest("stepRun");

    showTab("report");
    type(find(window, "reportMachine"), "<b>Winder</b> %1");
    type(find(window, "reportAuthor"), "A. & B.");
    find<QPlainTextEdit>(window, "reportNotes").setPlainText("<img src=x> &amp; belt\nžluťoučký");
    const std::string report = savedReport("report-tgz");
    for (const char* words :
         {"<b>Winder</b> %1", "A. & B.", "<img src=x> &amp; belt", "žluťoučký", "simulated drive",
          "Commutation not checked", "Limits passed", "Open loop [dB]", "Coherence", "Step response: Speed",
          "higher and lower: Within all limits.", "Some settings are in RAM only"}) {
        EXPECT_THAT(report, HasSubstr(words));
    }
    EXPECT_THAT(report, HasSubstr("30000 mA/1000 rpm " + std::to_string(speedGain) +
                                  " mA/1000 rpm changed, in RAM only"));
    EXPECT_THAT(report, ContainsRegex("Inertia (4\\.[89]|5)[.0-9]* kg·cm²"));
    const std::size_t after = report.find("After, measured in run ");
    ASSERT_NE(after, std::string::npos);
    EXPECT_NEAR(numberIn(QString::fromStdString(report.substr(after, 60)).section(u' ', 5)),
                truth.peakSensitivity, 0.1);
    EXPECT_THAT(report, Not(HasSubstr("not read")));

    press("tuningStore");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return textOf("tuningOutcome") == "Saved to EEPROM."; }))
        << textOf("tuningOutcome");
    const std::string stored = savedReport("report-stored");
    EXPECT_THAT(stored, HasSubstr("changed, stored"));
    EXPECT_THAT(stored, Not(HasSubstr("in RAM only")));

    showTab("autotune");
    auto& trials = find<QTableView>(window, "trials");
    trials.setCurrentIndex(trials.model()->index(rowCount("trials") - 1, 0));
    confirm("undoTrial");
    EXPECT_EQ(chain().object(0, kSpeedGain), 30000);
    EXPECT_EQ(chain().object(0, kPositionGain), 15000);
    EXPECT_FALSE(find(window, "undoTrial").isEnabled());
    trials.setCurrentIndex(trials.model()->index(0, 0));
    confirm("redoTrial");
    EXPECT_EQ(chain().object(0, kSpeedGain), speedGain);

    // What was stored comes back after a power cut, and what was written since does not.
    confirm("undoTrial");
    ASSERT_NE(chain().object(0, kSpeedGain), speedGain);
    chain().setPower(0, false);
    settle();
    EXPECT_THAT(savedReport("report-lost"), HasSubstr("There was no contact with the drive"));
    chain().setPower(0, true);
    EXPECT_EQ(chain().object(0, kSpeedGain), speedGain);
}

TEST_F(AutotuneWindow, ProposalsThatALongCycleMakesAlikeSayWhy) {
    openRig(sim::Mechanics::referenceRig(), 1000);
    showTab("autotune");
    runTest("runAutotune");
    picture("t-long-cycle");
    ASSERT_NEAR(figure("proposals", "V-K", 2) / figure("proposals", "V-K", 4), 1, 0.05);
    EXPECT_THAT(textOf("aboutProposals"),
                ContainsRegex("All three are much the same.*band.*A shorter cycle"));
}

TEST_F(AutotuneWindow, AStoppedTrialIsRolledBackAndTheFilterIsTested) {
    openRig(sim::Mechanics::referenceRig(), 500);
    showTab("response");
    runTest("measureResponse");
    showTab("autotune");
    const double proposed = figure("proposals", "V-K", 3);
    start("tryProposal");
    ASSERT_TRUE(advanceUntil(bench.clock,
                             [&] { return static_cast<double>(chain().object(0, kSpeedGain)) == proposed; }));
    processEvents();
    EXPECT_EQ(figure("proposals", "V-K"), 30000);
    picture("t-running");
    EXPECT_THAT(messageOf(bench.await(saveToEeprom(tuned().drive()))), HasSubstr("Nothing was stored"));
    showTab("report");
    EXPECT_FALSE(find(window, "saveReport").isEnabled());
    showTab("autotune");
    pressKey(window, Qt::Key_F12);
    EXPECT_THAT(awaitEnd(), HasSubstr("The last good settings are back"));
    EXPECT_EQ(chain().object(0, kSpeedGain), 30000);
    EXPECT_EQ(cell("trials", 0, 1), "not kept");
    EXPECT_FALSE(find(window, "redoTrial").isEnabled());

    pick("releaseStop");
    EXPECT_THAT(runTest("tryProposal"), HasSubstr("The gains are kept"));
    EXPECT_EQ(chain().object(0, kSpeedGain), proposed);
    fill("filter:V-Tv", "soon");
    EXPECT_FALSE(find(window, "testFilter").isEnabled());
    fill("filter:V-Tv", "1000");
    EXPECT_THAT(runTest("testFilter"), HasSubstr("The filter acts"));
    EXPECT_THAT(textOf("aboutFilter"), HasSubstr("measured to act"));
    EXPECT_EQ(tuned().gains().at("V-FiFact"), 0);
}

TEST_F(AutotuneWindow, ABoundNotchIsTriedOnlyIfItActs) {
    openRig(sim::Mechanics::referenceRig(), 500);
    showTab("autotune");
    press("bindForAutotune");
    // The simulated drive holds this register, and ignores it.
    type(find(*openDialog(), "bind:Notch frequency"), "V-Tfb");
    type(find(*openDialog(), "scale:Notch frequency"), "1");
    click(*openDialog(), "confirm");
    showTab("response");
    runTest("measureResponse");
    showTab("autotune");
    EXPECT_NEAR(numberIn(QString::fromStdString(textOf("filter:V-Tfb"))), 134, 30);
    EXPECT_TRUE(find(window, "tryNotch").isVisible());
    EXPECT_FALSE(find(window, "tryNotch").isEnabled());
    EXPECT_THAT(runTest("testFilter"), HasSubstr("does not act"));
    EXPECT_FALSE(find(window, "tryNotch").isEnabled());
    picture("t-notch");
}

TEST_F(AutotuneWindow, ATgaIsTunedByGuardedStepsAndSaysWhyItHasNoResponse) {
    window.resize(1366, 768);
    openForTuning("tga:sim");
    makeReady();
    showTab("response");
    EXPECT_THAT(textOf("whyNoResponse"), HasSubstr("only the motion core on EtherCAT"));
    EXPECT_FALSE(find(window, "measureResponse").isEnabled());
    picture("r-tga");
    showTab("predict");
    EXPECT_FALSE(find(window, "tryGains").isEnabled());
    picture("p-tga");
    showTab("autotune");
    EXPECT_THAT(textOf("tuningMethod"), HasSubstr("small guarded steps"));
    EXPECT_FALSE(find(window, "tryProposal").isVisible());
    runTest("runAutotune");
    EXPECT_EQ(cell("trials", 0, 1), "kept");
    EXPECT_THAT(textOf("tuningMethod"), ContainsRegex("A resonance above [0-9]+ Hz cannot be seen"));
    ASSERT_EQ(chart("trialChart").curves.size(), 2U);
    // Normal gains may overshoot by a tenth.
    EXPECT_NEAR(std::ranges::max(*chart("trialChart").curves[0].points, {}, &XyPoint::y).y, 105, 6);
    picture("t-tga");
    expectWholeTable();

    const std::string report = savedReport("report-tga");
    EXPECT_THAT(report, HasSubstr("The margins of the present gains are not known"));
    EXPECT_THAT(report, HasSubstr("Step response: Speed"));

    // It leads into a folder that does not exist.
    std::filesystem::create_symlink(folder.path("gone/report.pdf"), folder.path("link.pdf"));
    press("saveReport");
    chooseFile(folder.path("link.pdf"));
    processEvents();
    ASSERT_NE(openDialog(), nullptr);
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("link.pdf"));
}

}  // namespace
}  // namespace servodesk::test
