#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>
#include <QPlainTextEdit>

#include "app/files/file_io.h"
#include "app/scope/acquisition.h"
#include "app/scope/capture_file.h"
#include "app/scope/session/flight_recorder.h"
#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/support/real_io.h"
#include "tests/ui/scope/panel/scope_fixture.h"
#include "ui/shell/project_actions.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

const Trace& speedOf(const Capture& capture) {
    return ui::findChannel(&capture, "actual_speed")->trace;
}

TEST_F(ScopeWindow, AFaultIsCaughtMeasuredSavedReopenedAndExported) {
    Device& drive = open("tga:sim");
    ASSERT_TRUE(drive.takeControl());
    ASSERT_TRUE(bench.await(drive.axis()->enable()));
    click(window, "scopeTrigger");
    chooseIn("triggerKind", "Drive fault");
    type(find(window, "triggerLength"), "2");
    enter(find(window, "triggerPreTrigger"), "50");
    ASSERT_EQ(openDialog(), nullptr);
    press("scopeRun");
    const Motion spin{.kind = Motion::Kind::Speed,
                      .value = 300,
                      .durationS = 20,
                      .travelLimitTurns = 200,
                      .hardwareStopConfirmed = true};
    drive.run(window.machine().current()->acquisition()->recordMotion(spin), [](const Result<>&) {});
    pass(4s);
    EXPECT_EQ(text("scopeState"), "Armed: A fault of any drive");

    bench.simulatorOf(drive).drive().setFaultCause(sim::TgaFault::Resolver, true);
    pass(500ms);
    EXPECT_THAT(text("scopeState"), StartsWith("Triggered"));
    EXPECT_NEAR(toSeconds(scope().visibleRange().to), 1, 0.1)
        << "the axis stands still while the record fills";
    pass(8s);
    EXPECT_EQ(text("scopeState"), "Not capturing");
    const std::shared_ptr<const Capture> caught = scope().capture();
    ASSERT_NE(caught, nullptr);
    EXPECT_NEAR(toSeconds(scope().visibleRange().from), -1, 0.1);
    EXPECT_NEAR(toSeconds(scope().visibleRange().to), 1, 0.1);

    click(window, "scopeCursors");
    processEvents();
    clickPlotAt(-800ms, Qt::LeftButton);
    clickPlotAt(-300ms, Qt::RightButton);
    const TimeRange between = view().cursors().between().value();
    EXPECT_NEAR(toSeconds(between.length()), 0.5, 0.06);
    const Statistics before = speedOf(*caught).statistics(between.shifted(caught->origin));
    EXPECT_NEAR(before.mean, 300, 5);
    const std::string shownMean = measured("Actual speed", "Mean");
    EXPECT_NEAR(QString::fromStdString(shownMean).toDouble(), 300, 5);
    EXPECT_EQ(measured("Actual speed", "Samples"), std::to_string(before.count));
    EXPECT_EQ(measured("Actual speed", "Unit"), "rpm");

    click(window, "scopeNotes");
    find<QPlainTextEdit>(window, "scopeNotesText").insertPlainText("Resolver cable, at the cable chain");
    EXPECT_THAT(text("scopeStatus"), HasSubstr("not saved"));
    click(window, "scopeSave");
    writeTo("fault.sdcap");
    EXPECT_THAT(scope().unsavedWork(), testing::IsEmpty());
    click(window, "scopeExport");
    pickFromMenu("Samples between the cursors");
    writeTo("between.csv");

    pick("closeProject");
    if (QDialog* question = openDialog()) {
        click(*question, "confirm");
        settle();
    }
    ASSERT_TRUE(session().sources().empty());
    openAndAwait(folder.path("fault.sdcap"));
    const std::shared_ptr<const Capture> reopened = scope().capture();
    ASSERT_NE(reopened, caught);
    EXPECT_EQ(reopened->trigger, caught->trigger);
    EXPECT_EQ(speedOf(*reopened).statistics(between.shifted(reopened->origin)).mean, before.mean);
    click(window, "scopeAnalysis");
    view().setCursors({between.from, between.to});
    EXPECT_EQ(measured("Actual speed", "Mean"), shownMean);
    EXPECT_EQ(find<QPlainTextEdit>(window, "scopeNotesText").toPlainText(),
              "Resolver cable, at the cable chain");
    click(window, "scopeSettings");
    type(find(window, "scopeSettingSearch"), "speed_kp");
    EXPECT_THAT(rowsOf("scopeSettingTable"), ElementsAre(testing::MatchesRegex("Speed Kp \\| [0-9.]+ %")));

    for (const auto& [entry, name] :
         {std::pair("All samples", "all.csv"), std::pair("Picture as PNG", "plot.png"),
          std::pair("Picture as SVG", "plot.svg")}) {
        click(window, "scopeExport");
        pickFromMenu(entry);
        writeTo(name);
    }
    EXPECT_EQ(QImage(QString::fromStdString(folder.path("plot.png"))).size(), QSize(1600, 900));
    EXPECT_THAT(readFile(folder.path("plot.svg"), kMebibyte).value(), HasSubstr("Actual speed"));
    openAndAwait(folder.path("all.csv"));
    EXPECT_EQ(ui::findChannel(scope().capture().get(), "actual_speed")->unit, "rpm");
    EXPECT_EQ(speedOf(*scope().capture()).statistics().rms, speedOf(*caught).statistics().rms);
    openAndAwait(folder.path("between.csv"));
    // The sweep that a cursor stands in is exported whole, so the table has one column of times.
    EXPECT_THAT(readFile(folder.path("between.csv"), kMebibyte).value(), testing::Not(HasSubstr(",time")));
    EXPECT_LE(speedOf(*scope().capture()).size() - before.count, 2U);
    EXPECT_NEAR(speedOf(*scope().capture()).statistics().mean, before.mean, 0.5);
}

TEST_F(ScopeWindow, TheFlightRecorderOffersWhatCameBeforeAFault) {
    session().flightRecorder().switchOn({});
    Device& drive = open("tga:sim");
    pass(8s);
    pick("toggleScope");
    bench.simulatorOf(drive).drive().setFaultCause(sim::TgaFault::Resolver, true);
    ASSERT_TRUE(spinUntil([this] {
        advance(bench.clock, 500ms);
        return !banner("flightRecord").empty();
    }));
    EXPECT_THAT(banner("flightRecord"), HasSubstr("Resolver"));
    press("flightRecordAction");
    EXPECT_EQ(banner("flightRecord"), "");
    EXPECT_TRUE(scope().isVisible());
    EXPECT_NEAR(toSeconds(scope().visibleRange().from), -5, 0.3);
    click(window, "scopeCaptures");
    EXPECT_THAT(rowsOf("scopeCaptureList"), ElementsAre(testing::EndsWith("| fault")));
}

TEST_F(ScopeWindow, AnOverlayListsTheParametersThatDiffer) {
    Device& drive = open("tga:sim");
    ASSERT_TRUE(drive.takeControl());
    ASSERT_TRUE(bench.await(drive.write("speed_kp", 10.0)));
    takeForcedCapture();
    const std::shared_ptr<const Capture> first = scope().capture();
    click(window, "scopeSave");
    writeTo("first.sdcap");
    ASSERT_TRUE(bench.await(drive.write("speed_kp", 25.0)));
    takeForcedCapture();

    click(window, "scopeCaptures");
    auto& list = find<QTreeWidget>(window, "scopeCaptureList");
    ASSERT_EQ(list.topLevelItemCount(), 2);
    list.setCurrentItem(list.topLevelItem(1));
    pressKey(list, Qt::Key_Space);
    ASSERT_EQ(view().content().overlays.size(), 1U);
    EXPECT_EQ(view().content().overlays.front().capture->origin, first->origin);
    EXPECT_THAT(rowsOf("scopeCaptureList").back(), testing::EndsWith("1 difference"));
    pressKey(list, Qt::Key_Space);
    EXPECT_TRUE(view().content().overlays.empty());

    click(window, "scopeOverlayFile");
    chooseFile(folder.path("first.sdcap"));
    ASSERT_TRUE(spinUntil([this] { return view().content().overlays.size() == 1; }));
    click(window, "scopeSettings");
    EXPECT_THAT(rowsOf("scopeSettingTable"), ElementsAre("Speed Kp | 25 % | 10 %"));
}

TEST_F(ScopeWindow, AParameterThatWasNotReadIsNotCalledEqual) {
    Capture capture{.channels = {{"p", "Position", "inc"}},
                    .settings = {{"X", "kp", "Kp", "1", "1 %"}, {"X", "ki", "Ki", "2", "2 %"}}};
    capture.channels[0].trace.append(0s, 1);
    ASSERT_TRUE(saveCapture(folder.path("whole.sdcap"), capture));
    capture.settings[1] = {"X", "ki", "Ki", "", "not read"};
    ASSERT_TRUE(saveCapture(folder.path("part.sdcap"), capture));
    openAndAwait(folder.path("part.sdcap"));
    openAndAwait(folder.path("whole.sdcap"));
    click(window, "scopeCaptures");
    check("scopeCaptureList", "part.sdcap");
    click(window, "scopeSettings");
    EXPECT_EQ(text("scopeSettingSummary"),
              "Differences: 0 of 2 parameters. Not compared, as a capture lacks them: 1");
}

TEST_F(ScopeWindow, TheParametersPaneFollowsTheDrivesLateAnswers) {
    open("tgz:sim");
    pick("toggleScope");
    click(window, "scopeSettings");
    pass(20s);
    click(window, "scopeRun");
    EXPECT_THAT(rowsOf("scopeSettingTable"), Contains(HasSubstr("not read")));
    pass(10s);
    EXPECT_THAT(rowsOf("scopeSettingTable"), testing::Not(Contains(HasSubstr("its turn had not come"))));
}

TEST_F(ScopeWindow, AZoomAfterTheTriggerOutlastsTheNextSweep) {
    open("tga:sim");
    chooseIn("scopeMode", "Normal");
    click(window, "scopeTrigger");
    chooseIn("triggerKind", "Drive fault");
    click(*openDialog(), "confirm");
    press("scopeRun");
    press("scopeForce");
    pass(3s);
    const TimeRange late{1300ms, 1400ms};
    view().showRange(late);
    const Nanoseconds first = scope().capture()->origin;
    click(window, "scopeForce");
    pass(300ms);
    ASSERT_NE(scope().capture()->origin, first);
    EXPECT_EQ(scope().visibleRange(), late);
}

TEST_F(ScopeWindow, ItFillsTheWindowOnRequestOrWithNoDriveButNeverHidesABanner) {
    ASSERT_TRUE(writeFile(folder.path("ramp.csv"), "time,speed\n0,1\n1,2\n"));
    openAndAwait(folder.path("ramp.csv"));
    ui::InstrumentDock& dock = window.instruments();
    EXPECT_GT(dock.height(), 650);
    Device& drive = open("tga:sim");
    const int usual = dock.height();
    EXPECT_LT(usual, 320);

    press("enlargeInstruments");
    EXPECT_GT(dock.height(), 650);
    for (const char* pane : {"scopeCaptures", "scopeSettings", "scopeNotes", "scopeAnalysis"}) {
        click(window, pane);
    }
    bench.simulatorOf(drive).unplug();
    advance(bench.clock, 5s);
    const QWidget& banners = find(window, "banners");
    EXPECT_THAT(visibleText(banners), HasSubstr("Axis 1"));
    EXPECT_GE(banners.height(), 30);
    EXPECT_LE(banners.mapTo(&window, banners.rect().bottomLeft()).y(), dock.mapTo(&window, QPoint()).y());

    pick("showParameters");
    EXPECT_EQ(dock.height(), usual);
    EXPECT_TRUE(find(window, "parameterTable").isVisible());
    EXPECT_TRUE(find(window, "analysisPane").isVisible());
    EXPECT_FALSE(find(window, "scopeNotesText").isVisible()) << "a low panel has room for one pane";
}

TEST_F(ScopeWindow, ASingleCaptureOutlastsAStrayRunAndIsNamedOnQuitting) {
    open("tga:sim");
    takeForcedCapture();
    const Nanoseconds origin = scope().capture()->origin;
    chooseIn("scopeMode", "Roll");
    // More than the session keeps.
    for (int run = 0; run < 30; ++run) {
        click(window, "scopeRun");
        bench.clock.advance(200ms);
    }
    ASSERT_NE(scope().capture()->origin, origin);
    click(window, "scopeCaptures");
    auto& list = find<QTreeWidget>(window, "scopeCaptureList");
    list.setCurrentItem(list.findItems("not saved", Qt::MatchExactly, 1).at(0));
    click(window, "scopeShowCapture");
    EXPECT_EQ(scope().capture()->origin, origin);

    window.close();
    ASSERT_NE(openDialog(), nullptr);
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("is not saved"));
    click(*openDialog(), "confirm");
    settle();
    EXPECT_FALSE(window.isVisible());
}

TEST_F(ScopeWindow, RecordsToDiskAndSaysWhyItCannot) {
    open("tga:sim");
    click(window, "scopeToDisk");
    chooseFile(folder.path("run.csv"));
    processEvents();
    EXPECT_THAT(text("scopeMessage"), HasSubstr("Record to a capture file"));
    click(window, "scopeToDisk");
    chooseFile(folder.path("run.sdcap"));
    pass(3500ms);
    EXPECT_THAT(text("scopeState"), testing::MatchesRegex("Recording to run.sdcap: 0:03, [0-9.]+ MB"));
    EXPECT_THAT(scope().unsavedWork(), ElementsAre(HasSubstr("still recording")));
    const std::vector<std::string> before = chosen();
    check("scopeChannels", "Actual speed");
    EXPECT_THAT(text("scopeMessage"), HasSubstr("being recorded"));
    EXPECT_EQ(chosen(), before);
    EXPECT_THAT(channels().checkedNames(), Contains("actual_speed"));

    press("scopeToDisk");
    const std::size_t count = speedOf(*scope().capture()).size();
    EXPECT_GT(count, 50U);
    EXPECT_TRUE(spinUntil([&] {
        bench.clock.advance(100ms);
        const Result<Capture> written = loadCapture(folder.path("run.sdcap"));
        return written && written->damage.empty() && speedOf(*written).size() == count;
    }));
    EXPECT_THAT(scope().unsavedWork(), testing::IsEmpty());
}

TEST_F(ScopeWindow, AnotherToolsTableOpensWithNoDriveAndGoesThroughTheClipboard) {
    ASSERT_TRUE(writeFile(folder.path("other.csv"),
                          "Bench 4\r\n\"Zeit\";\"Strom\"\r\nms;A\r\n0;1,5\r\n1;2,5\r\n2;\r\n3;-4,25\r\n"));
    openAndAwait(folder.path("other.csv"));
    EXPECT_TRUE(scope().isVisible());
    EXPECT_THAT(rowsOf("scopeChannels"), ElementsAre("Strom | -4.25 | A"));

    click(window, "scopeExport");
    pickFromMenu("Copy the table");
    ASSERT_TRUE(spinUntil([this] { return text("scopeStatus").starts_with("Copied the table"); }));
    EXPECT_EQ(QGuiApplication::clipboard()->text(),
              "time\tStrom\ns\tA\n0\t1.5\n0.001\t2.5\n0.002\t\n0.003\t-4.25\n");
    click(window, "scopeExport");
    pickFromMenu("Open the clipboard");
    ASSERT_TRUE(spinUntil([this] { return text("scopeStatus").starts_with("Clipboard"); }));
    EXPECT_EQ(scope().visibleRange(), (TimeRange{0ms, 3ms}));
    click(window, "scopeExport");
    pickFromMenu("Copy the picture");
    EXPECT_TRUE(spinUntil([] { return QGuiApplication::clipboard()->image().size() == QSize(1600, 900); }));
    QGuiApplication::clipboard()->clear();
}

TEST_F(ScopeWindow, ACutFileOpensWithAWarning) {
    Capture ramp{.channels = {{"p", "Position", "inc"}}};
    for (int ms = 0; ms < 1000; ++ms) {
        ramp.channels[0].trace.append(ms * 1ms, ms);
    }
    ASSERT_TRUE(saveCapture(folder.path("cut.sdcap"), ramp));
    const std::string bytes = readFile(folder.path("cut.sdcap"), kMebibyte).value();
    ASSERT_TRUE(writeFile(folder.path("cut.sdcap"), bytes.substr(0, bytes.size() - 5)));
    openAndAwait(folder.path("cut.sdcap"));
    EXPECT_TRUE(find(window, "scopeMessage").isVisible());
    EXPECT_EQ(text("scopeMessage"), damageOf(*scope().capture()));
}

}  // namespace
}  // namespace servodesk::test
