#include <QApplication>
#include <QDialog>
#include <QLabel>
#include <QMenu>

#include <gmock/gmock.h>

#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/tga_simulator.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/shell/instrument_dock.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::IsEmpty;

class Controls : public WindowTest {
protected:
    sim::TgaDrive& drive(const Device& of) { return bench.simulatorOf(of).drive(); }

    Device& enabled(const std::string& address = "tga:sim") {
        Device& opened = open(address);
        press("takeControl");
        press("enable");
        EXPECT_TRUE(drive(opened).hasTorque());
        return opened;
    }

    Device& jogging(const std::string& address = "tga:sim") {
        Device& opened = enabled(address);
        opened.run(opened.axis()->perform({.kind = Motion::Kind::Jog, .value = 120}, {}),
                   [](const Result<>&) {});
        settle();
        EXPECT_GT(drive(opened).shaftSpeedRpm(), 60);
        return opened;
    }

    bool standsLatched(const Device& of) {
        return std::abs(drive(of).shaftSpeedRpm()) < 5 && of.axis()->status().stopLatched;
    }

    QString chip(const QString& name) { return find<QLabel>(window, name).text(); }
};

TEST_F(Controls, OneClickOpensTheDemoInObserveWhereNothingIsWritten) {
    press("startDemo");
    EXPECT_EQ(device().state(), Device::State::Connected);
    EXPECT_TRUE(find(window, "simulatedChip").isVisible());
    EXPECT_EQ(chip("accessChip"), "Observe: read only");

    for (const char* name :
         {"enable", "disable", "clearFault", "saveEeprom", "readEeprom", "reset", "undo", "stop"}) {
        press(name);
    }
    pressKey(window, Qt::Key_F12);
    settle();
    EXPECT_EQ(openDialog(), nullptr);
    EXPECT_THAT(bench.workbench.journal().entries(), IsEmpty());
    EXPECT_FALSE(drive(device()).hasTorque());
}

TEST_F(Controls, EnableAndDisableSwitchThePowerStage) {
    enabled();
    EXPECT_EQ(chip("accessChip"), "In control");
    EXPECT_EQ(chip("powerChip"), "Enabled");
    press("disable");
    press("disable");
    EXPECT_FALSE(drive(device()).hasTorque());
    EXPECT_EQ(chip("powerChip"), "Disabled");
}

TEST_F(Controls, EnablingAnAnalogueModeAsksFirst) {
    open("tga:sim");
    press("takeControl");
    ASSERT_TRUE(bench.await(device().write("mode", std::string("analogue_speed"))));
    press("enable");
    ASSERT_NE(openDialog(), nullptr);
    EXPECT_FALSE(drive(device()).hasTorque());
    press("confirm");
    EXPECT_TRUE(drive(device()).hasTorque());
}

TEST_F(Controls, StopActsOnEveryControlledAxisAndLatchesUntilReleased) {
    const Device& first = jogging();
    const Device& second = jogging("tga-can:sim?node=1");
    press("stop");
    EXPECT_TRUE(standsLatched(first));
    EXPECT_TRUE(standsLatched(second));
    EXPECT_THAT(banner("stopLatched"), HasSubstr("Axis 2"));

    pick("releaseStop");
    press("stopLatchedAction");
    EXPECT_FALSE(first.axis()->status().stopLatched || second.axis()->status().stopLatched);
    EXPECT_EQ(banner("stopLatched"), "");
}

TEST_F(Controls, EscapeInADialogStopsAndClosesIt) {
    jogging();
    pick("describeAxis");
    pressKey(find(*openDialog(), "axisName"), Qt::Key_Escape);
    settle();
    EXPECT_TRUE(standsLatched(device()));
    EXPECT_EQ(openDialog(), nullptr);
}

TEST_F(Controls, AFileDialogHasItsOwnStopButton) {
    jogging();
    pick("openFile");
    ASSERT_TRUE(find(*openDialog(), "stop").isVisible());
    click(*openDialog(), "stop");
    settle();
    EXPECT_TRUE(standsLatched(device()));
}

TEST_F(Controls, BehindADialogOnlyStopWorks) {
    Device& moving = jogging();
    QWidget& toolbarStop = find(window, "stop");
    press("connect");
    ASSERT_NE(openDialog(), nullptr);
    EXPECT_EQ(QApplication::activeModalWidget(), nullptr);
    press("disable");
    EXPECT_TRUE(drive(moving).hasTorque());
    click(toolbarStop);
    settle();
    EXPECT_TRUE(standsLatched(moving));
}

TEST_F(Controls, F12StopsFromAnOpenMenu) {
    jogging();
    auto* menu = window.findChild<QMenu*>();
    menu->popup({});
    pressKey(*menu, Qt::Key_F12);
    settle();
    EXPECT_TRUE(standsLatched(device()));
}

TEST_F(Controls, TheFloatingOscilloscopeHasAStopButtonAndLeavesTheBannersInView) {
    jogging();
    press("floatInstruments");
    ASSERT_TRUE(find(window.instruments(), "stop").isVisible());
    click(window.instruments(), "stop");
    settle();
    EXPECT_TRUE(standsLatched(device()));
    EXPECT_LT(window.instruments().geometry().bottom(),
              find(window, "stopLatched").mapToGlobal(QPoint()).y());
}

TEST_F(Controls, StopSaysThatItLeavesAnObservedAxisAlone) {
    enabled();
    press("takeControl");
    ASSERT_FALSE(device().isControlled());
    const std::size_t writes = bench.workbench.journal().entries().size();
    press("stop");
    EXPECT_THAT(banner("notice"), HasSubstr("only observed: Axis 1"));
    EXPECT_EQ(bench.workbench.journal().entries().size(), writes);
}

TEST_F(Controls, StopStaysInViewInTheSmallestWindow) {
    enabled();
    window.resize(window.minimumSizeHint());
    settle();
    const QWidget& stop = find(find(window, "topBar"), "stop");
    EXPECT_LE(window.width(), 960) << "a full-HD screen at 200 %";
    EXPECT_EQ(stop.visibleRegion().boundingRect().size(), stop.sizeHint());
}

TEST_F(Controls, AFaultShowsItsRemedyUntilItIsCleared) {
    enabled();
    drive(device()).setFaultCause(sim::TgaFault::Resolver, true);
    settle();
    EXPECT_THAT(banner("fault"), HasSubstr("Inspect the resolver cable"));
    drive(device()).setFaultCause(sim::TgaFault::Resolver, false);
    press("clearFault");
    EXPECT_EQ(banner("fault"), "");
    EXPECT_FALSE(drive(device()).hasTorque());
}

TEST_F(Controls, AnUnknownCommandIsDisabledWithItsReason) {
    open("tga:sim?strict=1");
    press("takeControl");
    EXPECT_FALSE(find(window, "reset").isEnabled());
    EXPECT_THAT(find(window, "reset").toolTip().toStdString(), HasSubstr("command.reset"));
    EXPECT_TRUE(find(window, "saveEeprom").isEnabled());
}

TEST_F(Controls, ReadingEepromAsksAndThenDropsTheChangesInRam) {
    open("tga:sim");
    press("takeControl");
    const Value stored = *bench.await(device().read("speed_kp"));
    ASSERT_TRUE(bench.await(device().write("speed_kp", 77.0)));
    press("readEeprom");
    press("cancel");
    EXPECT_EQ(toNumber(*bench.await(device().read("speed_kp"))), 77);
    press("readEeprom");
    press("confirm");
    advance(bench.clock, 5s);
    EXPECT_EQ(*bench.await(device().read("speed_kp")), stored);
}

TEST_F(Controls, ErrorsStayUntilDismissedAndInformationFades) {
    open("tga:sim");
    device().notice.notify(Severity::Error, "<b>Bad</b>");
    device().notice.notify(Severity::Information, "Fine");
    EXPECT_THAT(banner("notice"), HasSubstr("Fine"));
    advance(bench.clock, 7s);
    EXPECT_EQ(banner("notice"), "Axis 1: <b>Bad</b>\n");
    press("noticeAction");
    EXPECT_EQ(banner("notice"), "");
}

TEST_F(Controls, TheTreeChoosesTheAxisThatTheToolbarActsOn) {
    const Device& first = open("tga:sim");
    const Device& second = open("tga:sim?strict=1");
    pressKey(find(window, "machineTree"), Qt::Key_Home);
    press("takeControl");
    EXPECT_TRUE(first.isControlled());
    EXPECT_FALSE(second.isControlled());
}

TEST_F(Controls, ClosingTheWindowEndsTheMotionAndPutsTheModeBack) {
    const Device& demo = jogging();
    const Value ownMode = demo.displacedSettings().at("mode");
    std::optional<double> speedOnLeaving;
    Value modeOnLeaving;
    const Subscription leaving = window.machine().axisLeaving.connect([&](const MachineAxis&) {
        speedOnLeaving = drive(demo).shaftSpeedRpm();
        modeOnLeaving = demo.reading("mode").value;
    });
    window.close();
    EXPECT_TRUE(window.isVisible());
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return !window.isVisible(); }));
    EXPECT_NEAR(speedOnLeaving.value_or(1000), 0, 5);
    EXPECT_EQ(modeOnLeaving, ownMode);
}

}  // namespace
}  // namespace servodesk::test
