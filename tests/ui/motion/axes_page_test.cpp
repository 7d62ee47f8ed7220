#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QTabBar>
#include <QTreeWidget>

#include "tests/ui/motion/core_fixture.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using ui::AxisTable;

class AxesPage : public CoreWindowTest {
protected:
    void useMillimetres() {
        pick("describeAxis");
        fill("unitName", "mm");
        fill("unitsPerTurn", "10");
        press("confirm");
    }

    void goAndArrive() {
        press("moveGo");
        ASSERT_TRUE(advanceUntil(bench.clock, [this] { return isEnabled("moveGo"); }));
        settle();
    }

    QWidget& holdJog(const QString& name) {
        QWidget& button = find(window, name);
        button.setFocus();
        pressMouse(button);
        settle();
        return button;
    }
};

TEST_F(AxesPage, TheTileOpensTwoObservedAxesUnderOneCore) {
    EXPECT_EQ(cell(0, AxisTable::Name), "Servo 0");
    EXPECT_EQ(cell(1, AxisTable::Name), "Servo 1");
    EXPECT_EQ(cell(1, AxisTable::State), "Disabled, observed");
    EXPECT_FALSE(window.machine().isModified());
    const auto& tree = find<QTreeWidget>(window, "machineTree");
    ASSERT_EQ(tree.topLevelItemCount(), 1);
    EXPECT_EQ(tree.topLevelItem(0)->childCount(), 2);

    for (const char* name : {"moveGo", "jogPositive", "setReference", "showSetup", "saveEeprom", "reset",
                             "loadParameters", "enable"}) {
        EXPECT_FALSE(isEnabled(name)) << name;
    }
    EXPECT_THAT(textOf("panelStatus"), HasSubstr("control"));
    EXPECT_THAT(find(window, "saveEeprom").toolTip().toStdString(), HasSubstr("TGM.INI"));

    press("addAxis");
    EXPECT_EQ(textOf("panelAxis"), "Servo 2");
    selectRow(1);
    EXPECT_EQ(window.machine().current()->name(), "Servo 1");
}

TEST_F(AxesPage, TheWorkspaceFollowsTheKindOfAxis) {
    open("tga:sim");
    EXPECT_TRUE(find(window, "setupWorkspace").isVisible());
    press("showMotion");
    EXPECT_EQ(window.machine().current()->name(), "Servo 0");
    pick("disconnect");
    pick("disconnect");
    EXPECT_TRUE(service().axes().empty());
    EXPECT_TRUE(find(window, "setupWorkspace").isVisible());

    press("showMotion");
    press("openCoreAxes");
    EXPECT_TRUE(find(window, "coreAxes").isVisible());
    EXPECT_EQ(service().axes().size(), 2);
}

TEST_F(AxesPage, TheConnectDialogOpensAnyServo) {
    press("connect");
    find<QTabBar>(*openDialog(), "linkKind").setCurrentIndex(3);
    fill("coreServo", "64");
    press("confirm");
    ASSERT_NE(openDialog(), nullptr);
    fill("coreServo", "7");
    press("confirm");
    EXPECT_EQ(device().address().text(), "core:virtual?servo=7");
    EXPECT_EQ(cell(2, AxisTable::Name), "Servo 7");
}

TEST_F(AxesPage, APlanStaysDuringItsOwnMoveAndGoesWhileAProgramHasTheAxis) {
    using namespace std::chrono_literals;
    press("enableAll");
    fill("moveDistance", "10");
    press("moveGo");
    bench.clock.advance(200ms);
    EXPECT_THAT(textOf("movePlan"), HasSubstr("By 10 rev to 10 rev"));
    bench.clock.advance(6s);
    EXPECT_THAT(textOf("movePlan"), HasSubstr("By 10 rev to 20 rev"));

    ASSERT_TRUE(service().runRecipe("Servo[0].Pg.PosSpeed = 1000\ncycles 5000"));
    bench.clock.advance(200ms);
    EXPECT_THAT(textOf("movePlan"), testing::IsEmpty());
}

TEST_F(AxesPage, MovesAndTheReferenceAreInTheAxissOwnUnit) {
    press("enableAll");
    fill("moveDistance", "500");
    useMillimetres();
    EXPECT_EQ(find<QLineEdit>(window, "moveDistance").text(), "10") << "500 rev is not 500 mm";

    fill("moveDistance", "-25");
    EXPECT_THAT(textOf("movePlan"), HasSubstr("25 mm"));
    goAndArrive();
    EXPECT_EQ(state(0).refPosition, -2.5 * kTurn);
    EXPECT_EQ(cell(0, AxisTable::Position), "-25.000 mm");
    EXPECT_EQ(cell(1, AxisTable::Position), "0.0000 rev");

    press("setReference");
    fill("referencePosition", "100");
    press("confirm");
    EXPECT_EQ(cell(0, AxisTable::Position), "100.000 mm");
    EXPECT_EQ(bench.await(device().read("WritePosition")).map(toNumber), -2.5 * kTurn);

    chooseIn("moveKind", "Absolute");
    EXPECT_FALSE(isEnabled("moveGo"));
    fill("moveTarget", "112,5");
    goAndArrive();
    EXPECT_EQ(state(0).refPosition, 11.25 * kTurn);
}

TEST_F(AxesPage, ADoubtfulEntryEnterOrTheWheelMovesNothing) {
    press("enableAll");
    for (const char* text : {"1,500", "", "2x", "nan"}) {
        fill("moveDistance", text);
        EXPECT_FALSE(isEnabled("moveGo")) << text;
        EXPECT_THAT(textOf("movePlan"), HasSubstr("Distance"));
    }
    enter(find(window, "moveDistance"), "3");
    turnWheel(find(window, "moveKind"), -1);
    EXPECT_EQ(find<QComboBox>(window, "moveKind").currentText(), "Relative");
    fill("moveAcc", "0");
    EXPECT_FALSE(isEnabled("moveGo"));
    EXPECT_FALSE(isEnabled("jogNegative"));
    EXPECT_TRUE(staysAtRest(0));
    EXPECT_EQ(state(0).refPosition, 0);
}

TEST_F(AxesPage, AJogEndsOnReleaseOnFocusLossAndWithItsPanel) {
    press("enableAll");
    const std::vector<std::function<void(QWidget&)>> endings{
        [](QWidget& button) { releaseMouse(button); },
        [this](QWidget&) { find(window, "jogSpeed").setFocus(); },
        [this](QWidget&) { window.machine().setCurrent(ui::axisOfServo(window.machine(), 1)); }};
    for (const auto& end : endings) {
        QWidget& button = holdJog("jogNegative");
        EXPECT_NEAR(state(0).speed, -0.5 * kTurn, 1);
        EXPECT_EQ(cell(0, AxisTable::Speed), "-0.5000 rev/s");
        end(button);
        settle();
        EXPECT_TRUE(staysAtRest(0));
        releaseMouse(button);
    }
    EXPECT_EQ(state(1).refPosition, 0);
}

TEST_F(AxesPage, BackAndForthEndsByItsCountOrByEnd) {
    press("enableAll");
    chooseIn("moveKind", "Back and forth");
    fill("moveTrips", "2");
    goAndArrive();
    EXPECT_EQ(state(0).refPosition, 0);

    fill("moveTrips", "");
    press("moveGo");
    advance(bench.clock, 5s);
    EXPECT_FALSE(isEnabled("moveGo"));
    press("moveEnd");
    EXPECT_TRUE(staysAtRest(0));
    EXPECT_TRUE(isEnabled("moveGo"));
}

TEST_F(AxesPage, StopEndsEachKindOfMotionAndReleaseRestartsNone) {
    press("enableAll");
    const auto placeOfGo = [this] { return find(window, "moveGo").mapTo(&window, QPoint()); };
    const auto stopAndRelease = [this, placeOfGo, place = placeOfGo()] {
        ASSERT_NE(state(0).speed, 0);
        pressKey(window, Qt::Key_F12);
        settle();
        EXPECT_TRUE(staysAtRest(0));
        EXPECT_FALSE(isEnabled("moveGo"));
        EXPECT_THAT(banner("stopLatched"), HasSubstr("Servo 0, Servo 1"));
        EXPECT_EQ(placeOfGo(), place) << "a banner moves no button";
        press("stopLatchedAction");
        EXPECT_EQ(banner("stopLatched"), "");
        EXPECT_TRUE(staysAtRest(0));
    };
    QWidget& button = holdJog("jogPositive");
    stopAndRelease();
    releaseMouse(button);

    fill("moveDistance", "50");
    for (const char* kind : {"Relative", "Back and forth", "Absolute"}) {
        SCOPED_TRACE(kind);
        chooseIn("moveKind", kind);
        if (find(window, "moveTarget").isVisible()) {
            fill("moveTarget", "-50");
        }
        press("moveGo");
        stopAndRelease();
    }
}

TEST_F(AxesPage, LimitsAreKeptAtTheMotorAndRefuseAMoveBeforeItStarts) {
    press("enableAll");
    useMillimetres();
    press("editLimits");
    fill("limitTravelMin", "60");
    fill("limitTravelMax", "50");
    fill("limitSpeed", "30");
    press("confirm");
    EXPECT_THAT(dialogText(), HasSubstr("must end above"));
    fill("limitTravelMin", "");
    press("confirm");
    EXPECT_EQ(service().settings().servos[0].limits, (core::Limits{.travelMaxRev = 5, .speedRpm = 180}));

    fill("moveDistance", "51");
    EXPECT_FALSE(isEnabled("moveGo"));
    fill("moveDistance", "40");
    EXPECT_TRUE(isEnabled("moveGo"));

    press("editLimits");
    EXPECT_EQ(find<QLineEdit>(window, "limitSpeed").text(), "30");
    fill("limitTravelMax", "");
    press("confirm");
    EXPECT_EQ(service().settings().servos[0].limits, (core::Limits{.speedRpm = 180}));
}

TEST_F(AxesPage, ATripIsNamedInTheTableAndClearedFromTheToolbar) {
    ASSERT_TRUE(service().setLimits(0, {.speedRpm = 600}));
    press("enableAll");
    goAndArrive();
    ASSERT_TRUE(bench.await(device().write("Correction", kTurn)));
    settle();
    EXPECT_EQ(cell(0, AxisTable::State), "Tripped: Speed limit");
    EXPECT_FALSE(isEnabled("moveGo"));
    press("clearFault");
    EXPECT_EQ(banner("fault"), "");
    EXPECT_TRUE(staysAtRest(0));
    EXPECT_EQ(state(0).refPosition, kTurn);
}

TEST_F(AxesPage, ClosingTheWindowBringsAMovingAxisToRestFirst) {
    press("enableAll");
    fill("moveDistance", "50");
    press("moveGo");
    double lastSpeed = state(0).speed;
    ASSERT_GT(lastSpeed, 0);
    const Subscription leaving = window.machine().axisLeaving.connect(
        [&](const MachineAxis& axis) { lastSpeed = axis.name() == "Servo 0" ? state(0).speed : lastSpeed; });
    window.close();
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return !window.isVisible(); }));
    EXPECT_EQ(lastSpeed, 0);
    EXPECT_TRUE(service().axes().empty());
}

}  // namespace
}  // namespace servodesk::test
