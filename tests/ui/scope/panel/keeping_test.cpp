#include <QComboBox>
#include <QDialog>

#include "app/files/file_io.h"
#include "app/scope/session/flight_recorder.h"
#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/support/real_io.h"
#include "tests/ui/scope/panel/scope_fixture.h"
#include "ui/scope/panel/capture_library.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

/// Copies of a trace share its samples, so this takes little memory.
void fillToTheLimit(const Capture& capture) {
    Trace trace;
    for (int sample = 0; sample < 1'000'000; ++sample) {
        trace.append(capture.origin + sample * 100ns, 1);
    }
    while (sampleCountOf(capture) < ui::CaptureLibrary::kMostUnsavedSamples) {
        const_cast<Capture&>(capture).channels.push_back(
            {.name = "filler" + std::to_string(capture.channels.size()), .trace = trace});
    }
}

TEST_F(ScopeWindow, RunAsksBeforeCapturesThatAreNotSavedMakeRoom) {
    open("tga:sim");
    takeForcedCapture();
    takeForcedCapture();
    fillToTheLimit(*session().capture());
    click(window, "scopeRun");
    ASSERT_NE(openDialog(), nullptr);
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("1 in all"));
    openDialog()->reject();
    processEvents();
    EXPECT_FALSE(session().isRunning());
    EXPECT_EQ(scope().unsavedWork().size(), 2U);

    click(window, "scopeRun");
    ASSERT_NE(openDialog(), nullptr);
    click(*openDialog(), "confirm");
    EXPECT_TRUE(session().isRunning());
    EXPECT_EQ(scope().unsavedWork().size(), 1U);
}

TEST_F(ScopeWindow, ARepeatingTriggerStopsRatherThanDropACaptureThatIsNotSaved) {
    open("tga:sim");
    takeForcedCapture();
    takeForcedCapture();
    const std::shared_ptr<const Capture> second = session().capture();
    chooseIn("scopeMode", "Normal");
    press("scopeRun");
    fillToTheLimit(*second);
    click(window, "scopeForce");
    pass(1s);
    EXPECT_FALSE(session().isRunning());
    EXPECT_THAT(text("scopeMessage"), HasSubstr("fill the memory"));
    EXPECT_EQ(scope().unsavedWork().size(), 2U);
}

TEST_F(ScopeWindow, AFaultsRecordThatCouldNotBeWrittenIsNotSaved) {
    ASSERT_TRUE(writeFile(folder.path("file"), "no folder"));
    Device& drive = open("tga:sim");
    session().flightRecorder().switchOn(folder.path("file/faults"));
    pass(8s);
    bench.simulatorOf(drive).drive().setFaultCause(sim::TgaFault::Resolver, true);
    ASSERT_TRUE(spinUntil([this] {
        advance(bench.clock, 500ms);
        return !session().flightRecorder().records().empty();
    }));
    EXPECT_THAT(scope().unsavedWork(), testing::ElementsAre(HasSubstr("Resolver")));
}

TEST_F(ScopeWindow, ThePlotKeepsItsWidthBesideAPane) {
    window.resize(1366, 768);
    open("tga:sim");
    takeForcedCapture();
    EXPECT_THAT(text("scopeStatus"), HasSubstr("Forced"));
    press("scopeCaptures");
    EXPECT_GT(view().width(), scope().width() * 6 / 10);
    press("scopeCaptures");
    EXPECT_TRUE(channels().isVisible());

    press("enlargeInstruments");
    press("scopeNotes");
    EXPECT_TRUE(channels().isVisible());
    EXPECT_LE(find(window, "scopeNotesText").width(), 300);
    EXPECT_EQ(window.focusWidget(), &find(window, "scopeNotesText"));
}

}  // namespace
}  // namespace servodesk::test
