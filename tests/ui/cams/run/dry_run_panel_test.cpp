#include <QComboBox>
#include <QLineEdit>
#include <QSlider>
#include <QTabBar>

#include "app/camming/camming_axis.h"
#include "app/camming/camming_service.h"
#include "tests/ui/cams/cams_fixture.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::AllOf;
using testing::HasSubstr;

class DryRunPanelTest : public CamsWindowTest {
protected:
    /// 100 mm out and back.
    static camming::Table shuttle() {
        return camming::Table::of({{131, 100, 50}, {135, 100, 50}, {131, 100, -50}, {135, 100, -50}, {138}});
    }
    motion::MotionService& service() { return bench.workbench.motion(); }
    const camming::Block& state(std::size_t number) { return service().cammings().axis(number)->state(); }
    bool runsOn(std::size_t number) {
        return service().cammings().axis(number) != nullptr && state(number).states.camex != 0;
    }
    Device& control(const std::string& address) {
        Device& opened = open(address);
        EXPECT_TRUE(advanceUntil(bench.clock, [&] { return opened.isReady(); }));
        EXPECT_TRUE(opened.takeControl());
        return opened;
    }
    void set(Device& target, const std::string& name, const std::string& text) {
        EXPECT_TRUE(bench.await(target.write(name, target.resolve(name).value()->parse(text).value())));
    }
    double get(Device& target, const std::string& name) {
        return target.resolve(name).value()->toPlotted(bench.await(target.read(name)).value());
    }
    void showDryRun(const camming::Table& rows = shuttle()) {
        load(rows);
        showPanel(2);
    }
    void endRun() {
        press("dryRunStop");
        settle();
    }
    /// The simulated EtherCAT axis, made to pass for a real one.
    void chooseRealServo() {
        Device& servo = control("core:sim?servo=0");
        EXPECT_TRUE(bench.await(servo.axis()->enable()));
        const_cast<Identity&>(servo.identity()).simulated = false;
        settle();
        choose(find<QComboBox>(window, "dryRunSlave"), "Servo 0");
        type(find(window, "dryRunTravel"), "200");
        EXPECT_FALSE(find(window, "dryRunStart").isEnabled()) << "a real axis needs limits first";
        EXPECT_TRUE(service().setLimits(0, {.speedRpm = 600, .accelerationRevS2 = 100}));
        settle();
    }
    void changeDesign(const std::function<void(cams::CamDesign&)>& change) {
        cams::CamDesign next = document().design();
        change(next);
        document().edit("Change", next);
    }
};

TEST_F(DryRunPanelTest, ATravelTypedInOneUnitIsNotTakenInAnother) {
    showDryRun();
    chooseRealServo();
    ASSERT_TRUE(find(window, "dryRunStart").isEnabled());
    changeDesign([](cams::CamDesign& design) { design.slave.unit = "°"; });
    EXPECT_EQ(find<QLineEdit>(window, "dryRunTravel").text().toStdString(), "");
    EXPECT_FALSE(find(window, "dryRunStart").isEnabled());
}

TEST_F(DryRunPanelTest, AnotherSlaveBeginsSlowlyAgain) {
    showDryRun();
    auto& speed = find<QSlider>(window, "dryRunSpeed");
    speed.setValue(100);
    chooseRealServo();
    EXPECT_EQ(speed.value(), 10);
}

TEST_F(DryRunPanelTest, ARealAxisMovesOnlyAfterAQuestionThatGivesItsWholeTravel) {
    // 1000 steps of 2 mm, of which the plots draw a few.
    showDryRun(camming::Table::of({{134, 100, 2}, {190, 1, 999}, {136}}));
    chooseRealServo();
    const double start = service().state(0).refPosition;
    press("dryRunStart");
    EXPECT_THAT(dialogText(),
                AllOf(HasSubstr("between 0 mm and 2000 mm"), HasSubstr("0 to 10 turns"), HasSubstr("10 %")));
    pressKey(*openDialog(), Qt::Key_Return);
    settle();
    EXPECT_EQ(openDialog(), nullptr);
    EXPECT_FALSE(runsOn(7));
    EXPECT_NEAR(service().state(0).refPosition, start, 50);

    press("dryRunStart");
    press("confirm");
    EXPECT_TRUE(runsOn(7)) << visibleText(window.cams());
    EXPECT_GT(service().state(0).refPosition, start + 1000);
}

TEST_F(DryRunPanelTest, AStopDuringTheQuestionHasTheLastWord) {
    showDryRun();
    chooseRealServo();
    press("dryRunStart");
    pressKey(*openDialog(), Qt::Key_F12);
    press("confirm");
    EXPECT_FALSE(runsOn(7));
    EXPECT_THAT(visibleText(window.cams()), HasSubstr("Stop is latched"));
}

TEST_F(DryRunPanelTest, ASwapOnARealAxisAsksToo) {
    showDryRun();
    chooseRealServo();
    press("dryRunStart");
    press("confirm");
    changeDesign([](cams::CamDesign& design) { design.table.row(4).qs = -40; });
    press("dryRunSwap");
    EXPECT_THAT(dialogText(), HasSubstr("Each lap takes it 10 mm further"));
    advance(bench.clock, 3s);
    EXPECT_EQ(state(7).own.swaps, 0);
    press("confirm");
    advance(bench.clock, 4s);
    EXPECT_EQ(state(7).own.swaps, 1);
}

TEST_F(DryRunPanelTest, AStrokeThatTheAxisLacksIsNeitherStartedNorSwappedIn) {
    showDryRun();
    changeDesign([](cams::CamDesign& design) { design.limits.stroke = 99; });
    EXPECT_FALSE(find(window, "dryRunStart").isEnabled());
    EXPECT_THAT(visibleText(window.cams()), HasSubstr("needs a stroke of 100 mm"));

    changeDesign([](cams::CamDesign& design) { design.limits.stroke = 110; });
    press("dryRunStart");
    ASSERT_TRUE(runsOn(7));
    for (const int travel : {55, 70}) {
        changeDesign([travel](cams::CamDesign& design) {
            design.table.row(2).qs = travel;
            design.table.row(4).qs = -travel;
        });
        EXPECT_EQ(find(window, "dryRunSwap").isEnabled(), travel == 55);
    }
}

TEST_F(DryRunPanelTest, ItLeavesAloneEveryDeviceThatIsInUse) {
    Device& withTable = control("camming:7");
    set(withTable, "codeQm1", "777");
    Device& follower = control("camming:0");
    set(follower, "MasterB.Number", "6");
    control("camming:5");
    const camming::KeptSettings kept = service().cammings().kept();
    showDryRun();
    press("dryRunStart");
    EXPECT_TRUE(runsOn(4));
    EXPECT_EQ(window.machine().driveAt("camming:4")->name(), "Cam dry run 4");
    EXPECT_EQ(get(withTable, "codeQm1"), 777);
    EXPECT_EQ(service().cammings().kept(), kept);

    endRun();
    press("dryRunStart");
    EXPECT_TRUE(runsOn(4));
}

TEST_F(DryRunPanelTest, ItsDeviceMayBeTunedButIsGivenUpOnceItHoldsMore) {
    showDryRun();
    press("dryRunStart");
    endRun();
    Device& own = *window.machine().driveAt("camming:7")->device();
    set(own, "pgain", "123");
    press("dryRunStart");
    EXPECT_TRUE(runsOn(7)) << visibleText(window.cams());
    EXPECT_EQ(get(own, "pgain"), 123);

    endRun();
    set(own, "codeQm1", "777");
    press("dryRunStart");
    EXPECT_TRUE(runsOn(6));
    EXPECT_EQ(get(own, "codeQm1"), 777);
}

TEST_F(DryRunPanelTest, ItIsRefusedWhenNoDeviceIsSpare) {
    for (std::size_t number = 0; number < core::kCammingCount; ++number) {
        set(control(camming::CammingAxis::addressOf(number)), "decpt", "1");
    }
    showDryRun();
    press("dryRunStart");
    EXPECT_THAT(visibleText(window.cams()), HasSubstr("a CAMMING4 device of its own"));
    EXPECT_EQ(state(7).states.init, 0);
}

TEST_F(DryRunPanelTest, AClosedDeviceKeepsNothingOfIt) {
    showDryRun();
    chooseRealServo();
    press("dryRunStart");
    press("confirm");
    endRun();
    ASSERT_EQ(state(7).wiring.slave, 0);
    window.machine().remove(*window.machine().driveAt("camming:7"));
    settle();
    Device& again = control("camming:7");
    EXPECT_EQ(get(again, "Slave.Servo"), -1);
    EXPECT_EQ(get(again, "codeG1"), 0);
}

TEST_F(DryRunPanelTest, TheConnectListOpensADeviceThatATableIsLoadedInto) {
    press("connect");
    find<QTabBar>(*openDialog(), "linkKind").setCurrentIndex(3);
    auto& devices = find<QComboBox>(*openDialog(), "coreDevice");
    EXPECT_EQ(devices.findText("CAMMING4 device 7"), -1);
    choose(devices, "CAMMING4 device 2");
    press("confirm");
    ASSERT_EQ(device().address().text(), "camming:2");
    press("takeControl");

    pressKey(window, Qt::Key_0, Qt::ControlModifier);
    showDryRun();
    click(window, "dryRunLoad");
    auto& menu = find(window, "dryRunDevices");
    pressKey(menu, Qt::Key_Down);
    pressKey(menu, Qt::Key_Return);
    EXPECT_EQ(get(device(), "codeQs3"), 0);
    press("confirm");
    EXPECT_EQ(get(device(), "codeQs3"), -50);
    EXPECT_FALSE(runsOn(2));
}

}  // namespace
}  // namespace servodesk::test
