#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QTabBar>
#include <QTreeWidget>

#include "app/tgz/tgz_device.h"
#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/ethercat/servo_axis.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/ui/parameters/grid_fixture.h"
#include "ui/scope/channel_list.h"
#include "ui/scope/scope_panel.h"
#include "ui/widgets/lamp.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class SeveralAxes : public GridTest {
protected:
    sim::ecat::Device& drive() { return tgz::simulatorOf(device())->drive(); }
    /// `number` is from 1.
    auto& shaft(std::size_t number) { return *drive().servo(number - 1); }

    void chooseAxis(int number) {
        auto& tree = find<QTreeWidget>(window, "machineTree");
        tree.setCurrentItem(tree.topLevelItem(0)->child(number - 1));
        settle();
    }

    void enableChosen() {
        press("enable");
        if (openDialog() != nullptr) {
            press("confirm");
        }
    }

    /// Both axes jog until something ends that.
    void runBoth() {
        openControlled("tgz:sim");
        for (Axis* axis : device().axes()) {
            ASSERT_TRUE(bench.await(axis->enable()));
            device().run(axis->perform({.value = 120}, {}), [](const Result<>&) {});
        }
        settle();
        ASSERT_TRUE(isTurning(1) && isTurning(2));
    }

    bool isTurning(std::size_t number) {
        const double before = shaft(number).turns();
        advance(bench.clock, 100ms);
        return std::abs(shaft(number).turns() - before) > 0.01;
    }

    QDialog& connectDialog(const QString& tab) {
        pick("connect");
        auto& kinds = find<QTabBar>(*openDialog(), "linkKind");
        for (int place = 0; place < kinds.count(); ++place) {
            if (kinds.tabText(place).remove(u'&') == tab) {
                kinds.setCurrentIndex(place);
            }
        }
        return *openDialog();
    }

    QString deviceString() { return find<QLineEdit>(window, "deviceString").text(); }
};

TEST_F(SeveralAxes, EnableActsOnTheChosenAxisAndNamesIt) {
    openControlled("tgz:sim");
    EXPECT_FALSE(find(window, "showSetup").isEnabled());
    chooseAxis(2);
    EXPECT_EQ(find<QAction>(window, "enable").iconText(), "Enable axis 2");
    enableChosen();
    EXPECT_FALSE(shaft(1).isPowered());
    EXPECT_TRUE(shaft(2).isPowered());
    EXPECT_EQ(label("powerChip"), "Axis 2: Enabled");
    EXPECT_EQ(label("axis1_state"), "Disabled");

    press("axis1_choose");
    EXPECT_TRUE(find<QTreeWidget>(window, "machineTree")
                    .currentItem()
                    ->text(0)
                    .startsWith("Drive 1, axis 1\nDisabled"));
    press("disable");
    EXPECT_TRUE(shaft(2).isPowered());
}

TEST_F(SeveralAxes, StopEndsTheMotionOfBothWhileAnotherDeviceIsOnShow) {
    runBoth();
    MachineAxis* running = window.machine().current();
    open("tga:sim");
    pressKey(window, Qt::Key_F12);
    settle();
    window.machine().setCurrent(running);
    EXPECT_FALSE(isTurning(1));
    EXPECT_FALSE(isTurning(2));
    EXPECT_TRUE(device().axes()[1]->status().stopLatched);
    press("stopLatchedAction");
    EXPECT_EQ(banner("stopLatched"), "");
    EXPECT_FALSE(isTurning(2));
}

TEST_F(SeveralAxes, LeavingEndsEveryMotionBeforeItAsks) {
    runBoth();
    ASSERT_TRUE(bench.await(device().write("Axis2.V-Ti", std::int64_t{20000})));
    pick("disconnect");
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("V-Ti of axis 2"));
    EXPECT_FALSE(isTurning(1));
    EXPECT_FALSE(isTurning(2));
}

TEST_F(SeveralAxes, TheOtherAxissFaultIsDecodedAndResetOnItsCard) {
    openControlled("tgz:sim");
    drive().injectFault(1, 15);
    drive().setInputs(0b10);
    settle();
    EXPECT_THAT(banner("fault"), HasSubstr("Drive 1, axis 2: Following error"));
    const Fault fault = device().axes()[1]->faults().at(0);
    EXPECT_THAT(label("axis2_faults").toStdString(), HasSubstr(fault.remedy));
    EXPECT_FALSE(find(window, "axis1_reset").isVisible());
    const auto inputs = [this](std::size_t axis) {
        const std::string name = device().axes()[axis - 1]->signalNames().inputs;
        const std::string lamp = name + "_" + device().dictionary().find(name)->choices.front().key;
        return find<ui::Lamp>(window, QString::fromStdString(lamp)).state();
    };
    EXPECT_EQ(inputs(1), ui::Lamp::State::Off);
    EXPECT_EQ(inputs(2), ui::Lamp::State::On) << "input 2 is the second axis's first";
    EXPECT_EQ(label("axis2_analog"), "0 %");
    press("axis2_showHistory");
    EXPECT_THAT(label("axis2_history").toStdString(), HasSubstr("0x1003"));
    press("axis2_reset");
    EXPECT_EQ(label("axis2_state"), "Disabled");
    EXPECT_FALSE(shaft(2).isPowered());

    const int narrow = grid().width();
    press("showAxes");
    press("showGroups");
    EXPECT_GT(grid().width(), narrow + 350);
}

TEST_F(SeveralAxes, TheJogWorkspaceMovesTheChosenAxisInTurns) {
    openControlled("tgz:sim");
    chooseAxis(2);
    press("show_jog");
    enableChosen();
    const double start = shaft(2).turns();
    choose(find<QComboBox>(window, "jog_kind"), "Relative move");
    type(find(window, "jog_size"), "-1,5");
    press("jog_go");
    advance(bench.clock, 2s);
    EXPECT_NEAR(shaft(2).turns() - start, -1.5, 0.002);
    EXPECT_NEAR(label("axis2_position").chopped(4).toDouble(), shaft(2).turns(), 0.002);
    EXPECT_FALSE(shaft(1).isPowered());

    open("tga:sim");
    EXPECT_FALSE(find<QAction>(window, "show_jog").isVisible());
    EXPECT_TRUE(find(window, "setupWorkspace").isVisible());
}

TEST_F(SeveralAxes, TheOscilloscopeOffersBothAxes) {
    open("tgz:sim");
    pick("toggleScope");
    type(find(window, "scopeSearch"), "axis2.aspeed");
    const auto& list = find<ui::ChannelList>(window, "scopeChannels");
    list.findItems("aSpeed of axis 2", Qt::MatchExactly).at(0)->setCheckState(0, Qt::Checked);
    press("scopeRun");
    const auto capture = find<ui::ScopePanel>(window, "scopePanel").capture();
    ASSERT_NE(capture, nullptr);
    EXPECT_EQ(capture->channels.back().name, "Axis2.aSpeed");
    EXPECT_GT(capture->channels.back().trace.size(), 10U);
}

TEST_F(SeveralAxes, TheConnectDialogSpellsEachAddressAndOpensOnlyWhatIsChosen) {
    QDialog& tgz = connectDialog("TGZ");
    EXPECT_TRUE(find<QLineEdit>(tgz, "tgz_port").placeholderText().contains("192.168.1.200"));
    press("confirm");
    EXPECT_THAT(label("problem").toStdString(), HasSubstr("IP address"));
    press("tgz_simulated");
    press("confirm");
    EXPECT_EQ(device().state(), Device::State::Connected);
    EXPECT_EQ(device().address().text(), "tgz:sim");

    QDialog& slave = connectDialog("EtherCAT slave");
    press("ethercat_simulated");
    type(find(slave, "ethercat_slave"), "2");
    EXPECT_EQ(deviceString(), "ethercat:sim?slave=2");
    press("confirm");
    EXPECT_EQ(device().state(), Device::State::Connected);
    EXPECT_TRUE(grid().isVisible());

    MachineAxis* opened = window.machine().current();
    window.showParametersOf("tgz:sim?firmware=older");
    window.showParametersOf("ethercat:sim?slave=2");
    EXPECT_EQ(window.machine().current(), opened);
    EXPECT_EQ(window.machine().axes().size(), 2U);
}

}  // namespace
}  // namespace servodesk::test
