#include "ui/cia402/cia402_workspace.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTableWidget>

#include "app/project/machine_axis.h"
#include "app/scope/acquisition.h"
#include "tests/support/cia402_rig.h"
#include "tests/ui/support/gestures.h"
#include "ui/theme/theme.h"
#include "ui/widgets/lamp.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// The workspace in a window of its own, at the size that a small screen leaves above the oscilloscope.
class Cia402Window : public testing::Test {
protected:
    void open(const std::string& address = "canopen:sim?node=1", bool takesControl = true) {
        ensureTheme();
        machineAxis =
            std::make_unique<MachineAxis>(bench.workbench, ProjectAxis{.name = "X", .device = address});
        workspace = std::make_unique<ui::Cia402Workspace>(*machineAxis);
        workspace->resize(1150, 370);
        showWindow(*workspace);
        wait(1);
        if (takesControl) {
            ASSERT_OK(device().takeControl());
        }
    }

    Device& device() { return *machineAxis->device(); }
    sim::ecat::Device& drive() { return canopen::simulatorOf(device())->drive(); }
    void wait(double seconds) { advance(bench.clock, fromSeconds(seconds)); }
    void page(const QString& id) {
        workspace->showPage(id);
        wait(0.4);
    }
    template <class T = QWidget>
    T& widget(const QString& name) {
        return find<T>(*workspace, name);
    }
    std::string textOf(const QString& name) {
        return widget(name).isVisible() ? widget<QLabel>(name).text().toStdString() : "";
    }
    void press(const QString& name) {
        ASSERT_TRUE(widget(name).isVisible() && widget(name).isEnabled())
            << name.toStdString() << ": " << widget(name).toolTip().toStdString();
        click(*workspace, name);
        wait(0.5);
    }
    void confirm() {
        ASSERT_NE(openDialog(), nullptr);
        click(*openDialog(), "confirm");
        showWindow(*workspace);
        wait(0.5);
    }
    void enableIn(const QString& id) {
        page(id);
        press("trial_use");
        press("fix_drive_mode");
        ASSERT_OK(bench.await(device().axis()->enable()));
        wait(0.3);
    }

    VirtualBench bench;
    std::unique_ptr<MachineAxis> machineAxis;
    std::unique_ptr<ui::Cia402Workspace> workspace;
};

TEST_F(Cia402Window, WalksTheStateMachineByItsButtons) {
    open();
    EXPECT_THAT(textOf("mode_mismatch"), HasSubstr("No mode of operation"));
    EXPECT_FALSE(widget("go_ready").isEnabled());
    page("csp");
    press("trial_use");
    page("state");
    EXPECT_EQ(textOf("mode_mismatch"), "");
    EXPECT_FALSE(widget("go_switch_on").isEnabled());
    for (const char* button : {"go_ready", "go_switch_on", "go_enable_operation"}) {
        press(button);
    }
    EXPECT_TRUE(drive().servo(0)->isPowered());
    EXPECT_EQ(widget("state_diagram").accessibleDescription(), "Operation enabled");
    EXPECT_THAT(textOf("controlword"), HasSubstr("0x000F"));
    EXPECT_EQ(widget<ui::Lamp>("statusword_bit2").state(), ui::Lamp::State::On);
    drive().injectFault(0, 12);
    wait(0.5);
    EXPECT_EQ(widget<ui::Lamp>("statusword_bit3").state(), ui::Lamp::State::Fault);
    EXPECT_THAT(textOf("state_note"), HasSubstr("Fault: "));
    press("go_fault_reset");
    EXPECT_EQ(widget("state_diagram").accessibleDescription(), "Switch on disabled");
}

TEST_F(Cia402Window, MendsTheModeMovesAndFollowsTheChosenAxis) {
    open();
    device().chooseAxis(2);
    machineAxis->acquisition()->setChannels({"Axis2.actual_position"});
    page("pp");
    press("trial_use");
    EXPECT_THAT(textOf("mode_mismatch"), HasSubstr("D-Mode is 3, but PP needs 7"));
    EXPECT_FALSE(widget("trial_run").isEnabled());
    press("fix_drive_mode");
    EXPECT_EQ(drive().objects().at(0x2403), 7);
    EXPECT_THAT(textOf("trial_warnings"), HasSubstr("Enable the drive first"));
    ASSERT_OK(bench.await(device().axis()->enable()));
    type(widget("trial_amount"), "1,500");
    EXPECT_FALSE(widget("trial_run").isEnabled());
    type(widget("trial_amount"), "-0,5");
    EXPECT_THAT(textOf("trial_plan"), HasSubstr("Moves by -0.5 rev"));
    press("trial_run");
    wait(1);
    EXPECT_NEAR(drive().servo(1)->turns(), -0.5, 0.002);
    EXPECT_EQ(textOf("actual_position"), "-0.5 rev");
    EXPECT_EQ(drive().servo(0)->turns(), 0);
    ASSERT_NE(machineAxis->acquisition()->capture(), nullptr);
    EXPECT_GT(machineAxis->acquisition()->capture()->channels.front().trace.size(), 50U);
    EXPECT_EQ(machineAxis->acquisition()->state(), Acquisition::State::Idle);
}

TEST_F(Cia402Window, AJogEndsOnReleaseAndWhenAnotherAxisIsChosen) {
    open();
    enableIn("pv");
    for (const bool releases : {true, false}) {
        pressMouse(widget("jog_positive"));
        wait(0.7);
        EXPECT_NEAR(drive().servo(0)->speedRadS() / sim::ecat::kRadSPerRpm, 60, 2);
        if (releases) {
            releaseMouse(widget("jog_positive"));
        } else {
            device().chooseAxis(2);
        }
        wait(0.5);
        EXPECT_NEAR(drive().servo(0)->speedRadS(), 0, 0.1);
    }
}

TEST_F(Cia402Window, ATorqueTestAsksFirst) {
    open();
    enableIn("cst");
    press("trial_run");
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("hardware stop"));
    EXPECT_EQ(drive().servo(0)->turns(), 0);
    confirm();
    EXPECT_GT(drive().servo(0)->turns(), 0.001);
}

TEST_F(Cia402Window, HomesAndKeepsTheSettingsOnlyWhenAsked) {
    open();
    enableIn("homing");
    choose(widget<QComboBox>("homing_method"), "19: Positive home switch");
    EXPECT_THAT(textOf("homing_explanation"), HasSubstr("positive direction"));
    EXPECT_EQ(widget<QLineEdit>("homing_search").text(), "120");
    press("trial_run");
    EXPECT_THAT(textOf("homing_progress"), HasSubstr("Searching"));
    wait(2);
    EXPECT_EQ(textOf("homing_progress"), "Home attained.");
    EXPECT_NEAR(drive().servo(0)->turns(), 1.5, 0.005);
    EXPECT_NE(drive().objects().at(0x6098), 19);
    press("homing_keep");
    EXPECT_EQ(drive().objects().at(0x6098), 19);
}

TEST_F(Cia402Window, AnUnknownUnitIsNamedSoAndATypedNumberIsNeverReadInAnother) {
    open("canopen:sim?node=1&strict=1");
    page("pv");
    EXPECT_THAT(visibleText(widget("trial_amount")), HasSubstr("drive units"));
    EXPECT_EQ(widget<QLineEdit>("trial_amount").text(), "");
    type(widget("trial_amount"), "9000");
    page("units");
    EXPECT_EQ(textOf("position_meaning"), "One turn is 1048576 position units.");
    EXPECT_THAT(textOf("speed_meaning"), HasSubstr("not known"));
    choose(widget<QComboBox>("declared_speed_unit"), "Position units/s");
    EXPECT_EQ(widget<QComboBox>("firmware_generation").currentText(), "Newer (safe side)");
    choose(widget<QComboBox>("firmware_generation"), "Older");
    EXPECT_EQ(device().address().option("firmware"), "");
    confirm();
    EXPECT_EQ(device().address().option("firmware"), "older");
    EXPECT_THAT(textOf("torque_meaning"), HasSubstr("1638.35"));
    page("pv");
    EXPECT_THAT(visibleText(widget("trial_amount")), HasSubstr("rpm"));
    EXPECT_EQ(widget<QLineEdit>("trial_amount").text(), "60");
}

TEST_F(Cia402Window, EditsChecksAndAppliesAMapping) {
    open();
    page("pdo");
    widget<QTableWidget>("pdo_list").setCurrentCell(6, 0);
    type(widget("pdo_search"), "0x60F4");
    press("pdo_add");
    EXPECT_THAT(textOf("pdo_findings"), HasSubstr("80 bits do not fit"));
    EXPECT_FALSE(widget("pdo_apply").isEnabled());
    press("pdo_up");
    widget<QTableWidget>("pdo_entries").setCurrentCell(2, 0);
    press("pdo_remove");
    type(widget("pdo_inhibit"), "0.25");
    EXPECT_FALSE(widget("pdo_apply").isEnabled());
    type(widget("pdo_inhibit"), "2,5");
    EXPECT_EQ(drive().objects().at(0x1A02, 2), 0x40020110);
    press("pdo_apply");
    confirm();
    EXPECT_THAT(textOf("pdo_findings"), HasSubstr("Applied and read back"));
    EXPECT_EQ(drive().objects().at(0x1A02, 2), 0x60F40020);
    EXPECT_EQ(drive().objects().at(0x1802, 3), 25);
}

TEST_F(Cia402Window, InObserveEveryPageFitsAndSaysWhyItDoesNothing) {
    open("canopen:sim?node=1", false);
    for (const QString id :
         {"state", "pp", "pv", "pt", "ip", "csp", "csv", "cst", "homing", "units", "pdo"}) {
        page(id);
        EXPECT_FALSE(widget<QScrollArea>(id + "-page").horizontalScrollBar()->isVisible())
            << id.toStdString();
        if (id != "units") {
            EXPECT_THAT(visibleText(*workspace), HasSubstr("only observed")) << id.toStdString();
        }
        for (const QPushButton* button : workspace->findChildren<QPushButton*>()) {
            const QString name = button->objectName();
            const bool writes = name == "pdo_apply" || !name.startsWith("pdo_");
            EXPECT_FALSE(writes && button->isVisible() && button->isEnabled()) << name.toStdString();
        }
    }
}

TEST_F(Cia402Window, OnEthercatTheCyclicModesPointToTheMotionCore) {
    open("ethercat:sim?slave=1");
    page("csp");
    EXPECT_THAT(textOf("trial_warnings"), HasSubstr("needs the motion core"));
    page("pdo");
    EXPECT_THAT(visibleText(*workspace), Not(HasSubstr("COB-ID")));
    EXPECT_EQ(widget<QTableWidget>("pdo_entries").rowCount(), 2);
}

}  // namespace
}  // namespace servodesk::test
