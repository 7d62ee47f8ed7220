#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>
#include <QLineEdit>
#include <QTabBar>

#include "protocols/ethercat/wire/pcap_file.h"
#include "tests/ui/bus/bus_fixture.h"
#include "ui/bus/chain_drawing.h"
#include "ui/bus/problem_panel.h"
#include "ui/motion/axis_dialogs.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using ui::ChainTable;

using BusPages = BusWindowTest;

TEST_F(BusPages, NothingIsSentUntilAScanWhichChangesNoState) {
    EXPECT_FALSE(bus().hasTraffic());
    EXPECT_FALSE(isEnabled("saveTraffic"));
    scan();
    EXPECT_TRUE(awaitStates({"INIT", "INIT", "INIT"}));
    EXPECT_THAT(slaveCell(0, ChainTable::Slave).toStdString(), HasSubstr("TGZ"));
    EXPECT_THAT(textOf("slaveVendor"), HasSubstr("0x00000666"));
    EXPECT_EQ(textOf("slaveAlias"), "1");
    selectSlave(2);
    EXPECT_EQ(textOf("slavePlace"), "port 1 of slave 1");
    EXPECT_EQ(slaveCell(2, ChainTable::FirstPort + 1), "no link");
    for (const char* name : {"stateOp", "clearCounters", "openBusAxes", "giveUpBus"}) {
        EXPECT_FALSE(isEnabled(name)) << name;
    }
    EXPECT_FALSE(service().isRunning());

    press("backToStart");
    EXPECT_TRUE(find(window, "startPage").isVisible());
}

TEST_F(BusPages, ASlavesParametersOpenWhileTheBusRuns) {
    becomeMaster();
    selectSlave(2);
    EXPECT_FALSE(isEnabled("slaveParameters"));
    selectSlave(1);
    press("slaveParameters");
    ASSERT_NE(window.machine().current(), nullptr);
    Device& slave = *window.machine().current()->device();
    EXPECT_EQ(slave.address().text(), "ethercat:sim?slave=1");
    EXPECT_TRUE(bench.clock.advanceUntil([&] { return slave.state() == Device::State::Connected; },
                                         std::chrono::seconds(20)));
    EXPECT_FALSE(slave.isControlled());
    EXPECT_EQ(bus().state(), BusService::State::Running);
}

TEST_F(BusPages, BecomingMasterAsksFirstAndCanBeCancelled) {
    press("becomeMaster");
    EXPECT_THAT(dialogText(), HasSubstr("No axis is enabled"));
    press("cancel");
    EXPECT_FALSE(bus().hasTraffic());

    press("becomeMaster");
    click(*openDialog(), "confirm");
    ASSERT_TRUE(bench.clock.advanceUntil([this] { return bus().state() == BusService::State::Starting; },
                                         std::chrono::seconds(1)));
    EXPECT_TRUE(find(window, "busProgress").isVisible());
    press("cancelBus");
    EXPECT_EQ(bus().state(), BusService::State::Idle);
    EXPECT_FALSE(service().isRunning());
    EXPECT_TRUE(isEnabled("becomeMaster"));
}

TEST_F(BusPages, FromMasterToAMoveOfTheShaftAndBack) {
    becomeMaster();
    ASSERT_TRUE(awaitStates({"OP", "OP", "OP"}));
    EXPECT_EQ(slaveCell(0, ChainTable::Use), "Servos 0, 1");
    EXPECT_EQ(slaveCell(2, ChainTable::Use), "DIO unit 0");
    openAxes();
    EXPECT_EQ(window.machine().axes().size(), 3U);
    EXPECT_NE(window.focusWidget(), &find(window, "enableAll"));
    EXPECT_FALSE(chain().hasTorque(0, 0));

    press("enableAll");
    EXPECT_TRUE(chain().hasTorque(0, 0) && chain().hasTorque(0, 1) && chain().hasTorque(1, 0));
    const double before = chain().shaftTurns(0, 0);
    fill("moveDistance", "2");
    press("moveGo");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return isEnabled("moveGo"); }));
    settle();
    EXPECT_NEAR(chain().shaftTurns(0, 0) - before, 2, 0.01);
    press("addAxis");
    EXPECT_EQ(window.machine().current()->address(), "core:sim?servo=3");

    showBusPage("slaves");
    EXPECT_FALSE(isEnabled("giveUpBus"));
    EXPECT_FALSE(isEnabled("statePreOp"));
    press("showMotion");
    press("disableAll");
    showBusPage("slaves");
    press("giveUpBus");
    press("confirm");
    EXPECT_EQ(slaveCell(0), "Not known");
    EXPECT_THAT(banner("notMaster"), HasSubstr("Servo 0, Servo 1, Servo 2"));
}

TEST_F(BusPages, APulledCableIsNamedAndNothingMovesUntilEnable) {
    becomeMaster();
    openAxes();
    press("enableAll");
    selectRow(2);
    swing();
    showBusPage("slaves");
    selectSlave(1);
    press("simCable");
    ASSERT_TRUE(awaitStates({"OP", "No contact", "No contact"}));
    press("showMotion");
    EXPECT_THAT(banner("busBroken"), HasSubstr("between port 1 of slave 0"));
    EXPECT_THAT(banner("busBroken"), HasSubstr("No contact with Servo 2."));

    press("busBrokenAction");
    press("simCable");
    ASSERT_TRUE(awaitStates({"OP", "OP", "OP"}));
    settle();
    EXPECT_EQ(banner("busBroken"), "");
    EXPECT_EQ(slaveCell(0, ChainTable::FirstPort + 1), "1 error");
    press("clearCounters");
    EXPECT_EQ(slaveCell(0, ChainTable::FirstPort + 1), "0 errors");
    EXPECT_THAT(listedEvents(), HasSubstr("whole again"));

    const double resting = chain().shaftTurns(1, 0);
    settle();
    EXPECT_FALSE(chain().hasTorque(1, 0));
    press("clearFault");
    EXPECT_FALSE(chain().hasTorque(1, 0));
    press("enable");
    EXPECT_TRUE(chain().hasTorque(1, 0));
    EXPECT_NEAR(chain().shaftTurns(1, 0), resting, 0.01);
}

TEST_F(BusPages, ASlaveThatLostPowerIsReportedInAnyWorkspace) {
    becomeMaster();
    openAxes();
    showBusPage("slaves");
    selectSlave(1);
    press("simPower");
    click(window, "simPower");
    press("showMotion");
    EXPECT_TRUE(advanceUntil(bench.clock, [this] { return !banner("notice").empty(); }));
    EXPECT_THAT(listedEvents(), HasSubstr("There was no power on slave 1"));
    showBusPage("slaves");
    EXPECT_TRUE(awaitStates({"OP", "OP", "OP"}));
}

TEST_F(BusPages, AxesWithTheSameFaultShareABanner) {
    becomeMaster();
    openAxes();
    showBusPage("slaves");
    press("statePreOp");
    ASSERT_TRUE(awaitStates({"PRE-OP", "OP", "OP"}));
    settle();
    EXPECT_THAT(banner("fault"), HasSubstr("Servo 0, Servo 1: No contact"));
}

TEST_F(BusPages, AFaultOfADriveIsToldInSentences) {
    becomeMaster();
    openAxes();
    chain().injectFault(0, 1, 3);
    settle();
    EXPECT_THAT(banner("fault"), HasSubstr("Servo 1: The drive has a fault. "));
    EXPECT_THAT(banner("fault"), HasSubstr(". Clear the fault once it is mended."));
}

TEST_F(BusPages, TheStateChangesForOneSlaveOrForAll) {
    becomeMaster();
    selectSlave(2);
    press("statePreOp");
    EXPECT_TRUE(awaitStates({"OP", "OP", "PRE-OP"}));
    chooseIn("stateScope", "Take all slaves to");
    press("stateSafeOp");
    EXPECT_TRUE(awaitStates({"SAFE-OP", "SAFE-OP", "SAFE-OP"}));
    press("stateOp");
    EXPECT_TRUE(awaitStates({"OP", "OP", "OP"}));
    EXPECT_FALSE(chain().hasTorque(0, 0));
}

TEST_F(BusPages, TimingCountsLostFramesAndChangesTheCycle) {
    becomeMaster();
    showBusPage("timing");
    EXPECT_EQ(textOf("busLost"), "0");
    EXPECT_THAT(textOf("busWireTime"), HasSubstr("µs"));
    bus().simulation()->spoil(sim::EthercatWire::Mishap::LostOnTheWayBack, 2);
    settle();
    EXPECT_NE(textOf("busLost"), "0");
    press("clearFrameCounts");
    EXPECT_EQ(textOf("busLost"), "0");

    chooseIn("busCycle", "2 ms");
    confirmAndAwaitBus();
    EXPECT_EQ(bus().master()->settings().cycleUs, 2000);
}

TEST_F(BusPages, TheSavedTrafficReadsBack) {
    scan();
    press("saveTraffic");
    chooseFile(folder.path("scan"));
    const auto frames = ethercat::readPcap(folder.path("scan.pcap"));
    ASSERT_TRUE(frames) << frames.error().message;
    ASSERT_GT(frames->size(), 10U);
    EXPECT_EQ(frames->back().bytes.at(12), 0x88);
    EXPECT_EQ(frames->back().bytes.at(13), 0xA4);
}

TEST_F(BusPages, AProjectSavedWhileEnabledReopensEnablingNothing) {
    becomeMaster();
    openAxes();
    press("enableAll");
    pick("saveProjectAs");
    chooseFile(folder.path("line"));
    pick("closeProject");
    EXPECT_EQ(bus().state(), BusService::State::Idle);
    ASSERT_TRUE(find(window, "startPage").isVisible());

    open(folder.path("line.sdproj"));
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return device().isReady(); }));
    settle();
    EXPECT_EQ(window.machine().axes().size(), 3U);
    EXPECT_FALSE(window.machine().isAnyControlled());
    EXPECT_FALSE(chain().hasTorque(0, 0) || chain().hasTorque(0, 1) || chain().hasTorque(1, 0));
}

TEST_F(BusPages, AClosedAxisDoesNotLoseItsTorqueUnasked) {
    becomeMaster();
    openAxes();
    press("takeControl");
    press("enable");
    pick("disconnect");
    showBusPage("slaves");
    EXPECT_FALSE(isEnabled("giveUpBus"));
    for (const char* leaving : {"closeProject", "quit"}) {
        pick(leaving);
        EXPECT_THAT(dialogText(), HasSubstr("Servo 0 is not open, but still has torque")) << leaving;
        press("cancel");
    }
    EXPECT_TRUE(chain().hasTorque(0, 0));
}

TEST_F(BusPages, TheCoreChangesItsBusOnlyAfterAQuestion) {
    pick("demo");
    EXPECT_EQ(window.machine().current()->address(), "tga:sim");
    EXPECT_EQ(window.machine().axes().size(), 6U);
    EXPECT_FALSE(window.machine().isModified());
    pick("tryCore");
    EXPECT_THAT(dialogText(), HasSubstr("TGZ rigid, TGZ springy, CiA 402 drive"));
    press("confirm");
    EXPECT_EQ(window.machine().current()->address(), "core:virtual?servo=0");

    showBusPage("slaves");
    press("becomeMaster");
    EXPECT_THAT(dialogText(), HasSubstr("disconnected first: Servo 0, Servo 1."));
    press("cancel");
    EXPECT_EQ(window.machine().axes().size(), 5U);
    becomeMaster();
    EXPECT_EQ(window.machine().axes().size(), 3U);
    EXPECT_TRUE(find(window, "busWorkspace").isVisible());
}

TEST_F(BusPages, TheConnectDialogLeadsHere) {
    press("backToStart");
    press("startConnect");
    find<QTabBar>(*openDialog(), "linkKind").setCurrentIndex(4);
    press("confirm");
    EXPECT_TRUE(find(window, "busWorkspace").isVisible());
    EXPECT_FALSE(bus().hasTraffic());
}

TEST_F(BusPages, LimitsNeedControlAndNameTheDefaultsOfADrive) {
    becomeMaster();
    openAxes();
    EXPECT_FALSE(isEnabled("editLimits"));
    press("takeControl");
    press("editLimits");
    EXPECT_EQ(find<QLineEdit>(window, "limitSpeed").placeholderText(), "default: 10");
    EXPECT_THAT(dialogText(), HasSubstr("600 rpm and 100 rev/s²"));
    press("confirm");
    EXPECT_EQ(service().settings().servos[0].limits, core::Limits{});

    // As Enable shows it for a real drive.
    ui::showDialog(new ui::LimitsDialog(*window.machine().current(), &window,
                                        ui::LimitsDialog::Occasion::FirstEnabling));
    fill("limitAcceleration", "");
    press("confirm");
    EXPECT_THAT(dialogText(), HasSubstr("enter a number"));
    fill("limitAcceleration", "50");
    press("confirm");
    EXPECT_EQ(service().settings().servos[0].limits,
              (core::Limits{.speedRpm = 600, .accelerationRevS2 = 50}));
}

TEST(BusProblem, ItsCommandCanBeCopiedAlone) {
    ui::ProblemPanel panel;
    panel.showProblem("Grant it with this command:\nsudo setcap cap_net_raw+ep '/opt/my tools/servodesk'");
    showWindow(panel);
    EXPECT_THAT(visibleText(panel), Not(HasSubstr("setcap")));
    click(panel, "copyCommand");
    EXPECT_EQ(QGuiApplication::clipboard()->text(), "sudo setcap cap_net_raw+ep '/opt/my tools/servodesk'");
    panel.showProblem("No slave answers.");
    EXPECT_FALSE(find(panel, "copyCommand").isVisible());
}

TEST(BusChain, ABranchIsSetOffAndTheLineGoesOnBehindIt) {
    const std::vector<ui::SlaveSight> slaves{{0, {}}, {1, 0}, {2, 1}, {3, 1}, {4, 0}, {5, 4}};
    std::vector<int> lanes;
    std::ranges::transform(ui::ChainDrawing::layOut(slaves), std::back_inserter(lanes),
                           &ui::ChainDrawing::Node::lane);
    EXPECT_EQ(lanes, (std::vector{0, 0, 1, 2, 1, 0, 0}));
}

}  // namespace
}  // namespace servodesk::test
