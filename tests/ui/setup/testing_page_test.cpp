#include <algorithm>

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QKeyEvent>
#include <QLineEdit>

#include "tests/ui/setup/page_fixture.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::IsEmpty;

class TestingPage : public PageFixture {
protected:
    /// The drive has published behaviour only, unless a test needs more.
    void beReady(const std::string& address = "tga:sim?strict=1") {
        control(address);
        enable();
        openPage("testing");
    }

    static void space(QWidget& button, QEvent::Type type, bool isAutoRepeat = false) {
        QKeyEvent event(type, Qt::Key_Space, Qt::NoModifier, " ", isAutoRepeat);
        QApplication::sendEvent(&button, &event);
    }

    QWidget& jogBySpace() {
        QWidget& button = widget("jog_positive");
        button.setFocus();
        settle();  // a press in the instant of the window's return counts as a key that is still down
        space(button, QEvent::KeyPress);
        wait(1s);
        EXPECT_GT(drive().shaftSpeedRpm(), 30);
        return button;
    }

    void expectRest() {
        wait(2s);
        EXPECT_FALSE(device->axis()->status().testing);
        EXPECT_NEAR(drive().shaftSpeedRpm(), 0, 1);
    }

    double peakSpeedRpmWithin(Nanoseconds duration) {
        double peak = 0;
        const auto look = [&] {
            peak = std::max(peak, drive().shaftSpeedRpm());
            return false;
        };
        advanceUntil(bench.clock, look, duration);
        return peak;
    }
};

TEST_F(TestingPage, SaysWhatKeepsTheAxisFromMoving) {
    observe();
    openPage("testing");
    const auto expectBlockedBy = [this](const char* reason) {
        settle();
        EXPECT_THAT(text(), HasSubstr(reason));
        for (const char* button : {"jog_positive", "step_run", "start_task_1"}) {
            EXPECT_FALSE(widget(button).isEnabled()) << button << ": " << reason;
        }
    };
    expectBlockedBy("Take control");
    ASSERT_TRUE(device->takeControl());
    expectBlockedBy("power stage is off");
    enable();
    EXPECT_TRUE(widget("step_run").isEnabled());
    device->axis()->stop();
    expectBlockedBy("Stop is latched");
    ASSERT_TRUE(bench.await(device->axis()->releaseStop()));
    drive().setFaultCause(sim::TgaFault::Resolver, true);
    expectBlockedBy("has a fault");
}

TEST_F(TestingPage, JogRunsWhileTheMouseIsHeld) {
    beReady();
    type(widget("jog_size"), "120");
    pressMouse(widget("jog_negative"));
    wait(1s);
    const double fromInc = drive().shaftPositionInc();
    wait(1s);
    EXPECT_NEAR((drive().shaftPositionInc() - fromInc) / 65536, -2, 0.1);
    releaseMouse(widget("jog_negative"));
    expectRest();
}

TEST_F(TestingPage, AClickThatEndsBeforeTheJogBeginsLeavesTheAxisAtRest) {
    beReady();
    const double fromInc = drive().shaftPositionInc();
    click(widget("jog_positive"));
    click(widget("jog_positive"));
    expectRest();
    EXPECT_NEAR(drive().shaftPositionInc(), fromInc, 100);
}

TEST_F(TestingPage, AHoldThatBeginsDuringBrakingTakesOver) {
    beReady();
    space(jogBySpace(), QEvent::KeyRelease);
    pressMouse(widget("jog_negative"));
    wait(2s);
    EXPECT_LT(drive().shaftSpeedRpm(), -30);
    releaseMouse(widget("jog_negative"));
    expectRest();
}

TEST_F(TestingPage, AutoRepeatNeitherEndsNorRestartsAJog) {
    beReady();
    QWidget& button = jogBySpace();
    space(button, QEvent::KeyRelease, true);
    wait(1s);
    EXPECT_GT(drive().shaftSpeedRpm(), 30);
    widget("jog_size").setFocus();
    expectRest();
    button.setFocus();
    space(button, QEvent::KeyPress, true);
    expectRest();
}

TEST_F(TestingPage, JogEndsOnAnotherPageAnotherWindowOrTheWorkspacesEnd) {
    beReady();
    jogBySpace();
    openPage("monitor");
    expectRest();

    openPage("testing");
    jogBySpace();
    QWidget other;
    showWindow(other);
    expectRest();

    showWindow(*workspace);
    jogBySpace();
    workspace.reset();
    expectRest();
}

TEST_F(TestingPage, AButtonStillHeldDoesNotResumeAfterStop) {
    beReady();
    QWidget& button = jogBySpace();
    device->axis()->stop();
    expectRest();
    ASSERT_TRUE(bench.await(device->axis()->releaseStop()));
    space(button, QEvent::KeyPress, true);
    expectRest();
}

TEST_F(TestingPage, ATorqueHoldNeedsItsOwnConfirmationEachTime) {
    beReady();
    choose(widget<QComboBox>("jog_kind"), "Torque");
    QWidget& button = widget("jog_positive");
    EXPECT_FALSE(button.isEnabled());
    press("jog_arm");
    answer("confirmation", "confirm");
    type(widget("jog_size"), "0.25");
    EXPECT_FALSE(button.isEnabled()) << "it was confirmed for another current";
    press("jog_arm");
    EXPECT_THAT(visibleText(awaitDialog("confirmation")), HasSubstr("limit switches have no effect"));
    answer("confirmation", "confirm");
    settle();
    EXPECT_THAT(writes, IsEmpty());

    pressMouse(button);
    const auto isDriven = [this] { return drive().peek(sim::address::kDesiredCurrent) == 359; };  // 0.25 A
    EXPECT_TRUE(advanceUntil(bench.clock, isDriven, 2s));
    releaseMouse(button);
    expectRest();
    EXPECT_EQ(drive().peek(sim::address::kDesiredCurrent), 0);
    EXPECT_FALSE(button.isEnabled());
}

TEST_F(TestingPage, KeyRepeatsThatAreNotMarkedNeitherBreakNorRestartAJog) {
    beReady();
    QWidget& button = jogBySpace();
    const auto repeatSpace = [&] {
        for (int count = 0; count < 20; ++count) {
            space(button, QEvent::KeyRelease);
            bench.clock.advance(std::chrono::milliseconds(15));
            space(button, QEvent::KeyPress);
            bench.clock.advance(std::chrono::milliseconds(25));
        }
    };
    const std::size_t journalled = bench.workbench.journal().entries().size();
    repeatSpace();
    EXPECT_EQ(bench.workbench.journal().entries().size(), journalled);
    button.clearFocus();
    expectRest();
    button.setFocus();
    repeatSpace();
    EXPECT_FALSE(device->axis()->status().testing);
}

TEST_F(TestingPage, GoMakesEachKindOfMove) {
    beReady();
    const auto go = [this](const char* kind, const char* size) {
        choose(widget<QComboBox>("jog_kind"), kind);
        type(widget("jog_size"), size);
        press("jog_go");
        expectRest();
        return drive().peek32(sim::address::kActualPosition);
    };
    EXPECT_NEAR(go("Absolute move", "100000"), 100000, 10);
    EXPECT_NEAR(go("Relative move", "-30000"), 70000, 20);
    EXPECT_NEAR(go("Incremental move", "5000"), 75000, 30);
}

TEST_F(TestingPage, BadNumbersAreRefusedAndNotClamped) {
    beReady();
    const std::vector<std::pair<QString, QString>> entries{
        {"step_size", "1,500"}, {"step_size", "9000"}, {"step_duration", "0"},       {"step_duration", "60"},
        {"step_count", "1.5"},  {"step_ramp", "1e9"},  {"step_count", "4294967297"}, {"step_travel", ""},
    };
    for (const auto& [name, bad] : entries) {
        auto& edit = widget<QLineEdit>(name);
        const QString good = edit.text();
        type(edit, bad);
        EXPECT_FALSE(widget("step_run").isEnabled()) << name.toStdString() << " = " << bad.toStdString();
        EXPECT_EQ(widget("step_plan").property("look").toString(), "error");
        type(edit, good);
        EXPECT_TRUE(widget("step_run").isEnabled());
    }
    type(widget("jog_size"), "-60");
    EXPECT_FALSE(widget("jog_positive").isEnabled());
}

TEST_F(TestingPage, ASpeedStepAsksEveryTimeAndIsRecorded) {
    beReady();
    EXPECT_THAT(text(), HasSubstr("300 rpm for 0.25 s"));
    press("step_run");
    answer("confirmation", "cancel");
    settle();
    EXPECT_THAT(writes, IsEmpty());

    press("step_run");
    answer("confirmation", "confirm");
    EXPECT_GT(peakSpeedRpmWithin(2s), 290);
    expectRest();
    ASSERT_NE(acquisition->capture(), nullptr);
    EXPECT_GT(acquisition->capture()->channels.front().trace.size(), 10U);

    writes.clear();
    press("step_run");
    answer("confirmation", "cancel");
    EXPECT_THAT(writes, IsEmpty());
}

TEST_F(TestingPage, TheDefaultStepsRunToTheirEnd) {
    beReady("tga:sim");
    for (const char* kind : {"Torque", "Speed", "Relative move", "Incremental move"}) {
        choose(widget<QComboBox>("step_kind"), kind);
        const auto before = acquisition->capture();
        press("step_run");
        if (openDialog() != nullptr) {
            answer("confirmation", "confirm");
        }
        ASSERT_TRUE(advanceUntil(bench.clock, [this] { return widget("step_run").isEnabled(); })) << kind;
        EXPECT_NE(acquisition->capture(), before) << kind;
        EXPECT_NE(widget("step_warnings").property("look").toString(), "error") << text();
    }
}

TEST_F(TestingPage, TheRegulatorsStripRunsTheSameStepAndEndCutsItShort) {
    beReady("tga:sim");
    type(widget("step_duration"), "4");
    openPage("regulator");
    type(widget("strip_size"), "50");
    EXPECT_THAT(text(), HasSubstr("50 rpm for 4 s"));
    press("strip_run");
    answer("confirmation", "confirm");
    wait(1s);
    EXPECT_NEAR(drive().shaftSpeedRpm(), 50, 5);
    press("strip_end");
    expectRest();
    EXPECT_FALSE(device->axis()->status().stopLatched);
    openPage("testing");
    EXPECT_EQ(widget<QLineEdit>("step_size").text(), "50");
}

TEST_F(TestingPage, OnlyOutputsWithoutAFunctionCanBeSetByHand) {
    control();
    drive().poke(sim::address::kOutputReady, 1);
    drive().poke(sim::address::kOutputInPosition, 0);
    openPage("testing");
    EXPECT_FALSE(widget("manual_outputs_out2").isEnabled());
    press("manual_outputs_out3");
    EXPECT_EQ(drive().peek(sim::address::kOutputs) & 0b0110, 0b0100);
    press("timer_running");
    EXPECT_EQ(drive().peek(sim::address::kTimerRunning), 1);
}

TEST_F(TestingPage, ATaskSaysWhatItWillDoBeforeItStarts) {
    control();
    ASSERT_TRUE(bench.await(device->write("task2_function", "relative_position")));
    ASSERT_TRUE(bench.await(device->write("task2_position", std::int64_t{20000})));
    ASSERT_TRUE(bench.await(device->write("task2_speed", 300.0)));
    ASSERT_TRUE(bench.await(device->write("task3_function", "digital_speed")));
    enable();
    openPage("testing");
    press("start_task_3");
    answer("confirmation", "cancel");
    EXPECT_THAT(writes, IsEmpty());
    const double fromInc = drive().shaftPositionInc();
    press("start_task_2");
    EXPECT_THAT(visibleText(*openDialog()), testing::AllOf(HasSubstr("20000 inc"), HasSubstr("300 rpm")));
    answer("confirmation", "confirm");
    expectRest();
    EXPECT_NEAR(drive().shaftPositionInc() - fromInc, 20000, 20);
}

}  // namespace
}  // namespace servodesk::test
