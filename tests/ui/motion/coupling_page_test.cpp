#include <QComboBox>
#include <QLineEdit>

#include "tests/support/messages.h"
#include "tests/ui/motion/core_fixture.h"
#include "ui/motion/cam_table.h"
#include "ui/scope/plot_content.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/instrument_dock.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using ui::AxisTable;

class CouplingPage : public CoreWindowTest {
protected:
    CouplingPage() { press("enableAll"); }

    void turnToTheSlave() {
        showPage("coupling");
        selectRow(1);
    }

    void moveTheMaster(const QString& turns) {
        showPage("axes");
        selectRow(0);
        fill("moveDistance", turns);
        press("moveGo");
        ASSERT_TRUE(advanceUntil(bench.clock, [this] { return isEnabled("moveGo"); }));
        settle();
    }
};

TEST_F(CouplingPage, ASecondAxisIsGearedToAMovingFirstAndBothAreOnTheOscilloscope) {
    swing();
    turnToTheSlave();
    fill("ratioIn", "-3");
    fill("ratioOut", "4");
    EXPECT_EQ(textOf("couplingEffect"), "It moves -0.75 rev for 1 rev of Servo 0.");
    press("couple");
    EXPECT_EQ(textOf("liveRatio"), "Ratio -0.75");
    EXPECT_EQ(cell(1, AxisTable::Source), "Gear -3 : 4 on Servo 0");

    selectRow(0);
    advance(bench.clock, 3s);
    EXPECT_TRUE(find(window, "scopePanel").isVisible());
    const std::shared_ptr<const Capture> capture = window.instruments().scope().capture();
    const Channel* master = ui::findChannel(capture.get(), "Servo[0].WriteSpeed");
    const Channel* slave = ui::findChannel(capture.get(), "WriteSpeed");
    ASSERT_TRUE(master != nullptr && slave != nullptr);
    EXPECT_EQ(slave->label, "Servo[1].WriteSpeed");
    ASSERT_GT(master->trace.size(), 3500);
    double lowest = 0;
    double highest = 0;
    for (std::size_t sample = 600; sample < master->trace.size(); ++sample) {
        const double speed = master->trace.value(sample);
        ASSERT_NEAR(slave->trace.value(sample), -0.75 * speed, 1) << sample;
        lowest = std::min(lowest, speed);
        highest = std::max(highest, speed);
    }
    EXPECT_NEAR(lowest, -2 * kTurn, 1);
    EXPECT_NEAR(highest, 2 * kTurn, 1);

    selectRow(1);
    press("uncouple");
    EXPECT_EQ(textOf("liveRatio"), "Not coupled");
    EXPECT_TRUE(staysAtRest(1));
    EXPECT_FALSE(staysAtRest(0));
}

TEST_F(CouplingPage, APausedCaptureStaysUntilAnotherAxisIsSelected) {
    turnToTheSlave();
    press("couple");
    const std::shared_ptr<const Capture> pair = window.instruments().scope().capture();
    selectRow(0);
    press("scopeRun");
    press("disableAll");
    EXPECT_EQ(window.instruments().scope().capture(), pair);
}

TEST_F(CouplingPage, StopEndsAGearThatFollowsTime) {
    turnToTheSlave();
    chooseIn("couplingSource", "Time");
    fill("ratioIn", "1024");
    EXPECT_THAT(textOf("couplingEffect"), HasSubstr("0.976563 rev/s"));
    press("couple");
    EXPECT_NEAR(state(1).speed, 1024'000, 1);
    press("stop");
    press("stopLatchedAction");
    EXPECT_TRUE(staysAtRest(1));
    EXPECT_EQ(textOf("liveRatio"), "Not coupled");
}

TEST_F(CouplingPage, ATypedCamMakesOnePassForEachTurnOfItsMaster) {
    turnToTheSlave();
    chooseIn("couplingKind", "Incremental cam");
    EXPECT_FALSE(isEnabled("couple"));
    fill("camTable", "1000 4000 7000 8192");
    fill("camScale", "16");
    press("onePassATurn");
    EXPECT_EQ(find<QLineEdit>(window, "ratioOut").text(), "256");
    EXPECT_EQ(textOf("couplingEffect"),
              "One pass takes 1 rev of Servo 0. Each advances the axis by 0.125 rev.");
    press("couple");
    EXPECT_EQ(bench.await(device().read("GEAR.CamLine")).map(toNumber), 16384);

    moveTheMaster("2.5");
    EXPECT_NEAR(state(1).refPosition, 16 * (2 * 8192 + 4000), 0.01);
}

TEST_F(CouplingPage, TheEntriesShowACouplingThatWasMadeElsewhere) {
    turnToTheSlave();
    motion::CoreAxis& slave = *service().axis(1);
    ASSERT_TRUE(bench.await(slave.couple({.source = core::GearRegisters::Position, .in = 5, .out = 2})));
    settle();
    EXPECT_EQ(find<QComboBox>(window, "couplingSource").currentText(), "Actual position");
    EXPECT_EQ(textOf("couplingEffect"), "It moves 2.5 rev for 1 rev of Servo 0.");
    EXPECT_FALSE(isEnabled("ratioIn"));
    press("uncouple");
    EXPECT_EQ(find<QLineEdit>(window, "ratioIn").text(), "5");

    ASSERT_TRUE(
        bench.await(slave.couple({.kind = motion::Coupling::Kind::IncrementalCam, .table = {9, 12}})));
    settle();
    EXPECT_EQ(find<QComboBox>(window, "couplingKind").currentText(), "Incremental cam");
    EXPECT_EQ(find<QComboBox>(window, "camOrigin").currentText(), "Already in memory");
    EXPECT_EQ(find<QLineEdit>(window, "camLine").text(), "0");
    EXPECT_EQ(find<QLineEdit>(window, "camLen").text(), "2");

    // Couple knows only TGM_Cam_Profile, so it must not take the same address there.
    ASSERT_TRUE(service().runRecipe("Servo[1].GEAR.CamTab = 1\nServo[1].GEAR.CamScale = 0.5"));
    settle();
    EXPECT_EQ(find<QLineEdit>(window, "camScale").text(), "0.5");
    press("uncouple");
    EXPECT_EQ(textOf("couplingEffect"), "Choose the table.");
    EXPECT_FALSE(isEnabled("couple"));
}

TEST_F(CouplingPage, AMasterThatLeavesIsNotReplacedByAnother) {
    press("addAxis");
    turnToTheSlave();
    EXPECT_EQ(find<QComboBox>(window, "couplingMaster").currentText(), "Servo 0");
    selectRow(0);
    pick("disconnect");
    selectRow(0);
    EXPECT_EQ(textOf("panelAxis"), "Servo 1");
    EXPECT_EQ(textOf("couplingEffect"), "Choose the master.");
    EXPECT_FALSE(isEnabled("couple"));
}

TEST(CamTableText, TakesWholeNumbersAndNoDoubtfulComma) {
    EXPECT_THAT(*ui::parseCamTable(" 1, -2;3\r\n4\t0x10,"), ElementsAre(1, -2, 3, 4, 16));
    for (const char* text : {"7 1,500", "7 1.5", "7 2147483648", "7 x"}) {
        EXPECT_THAT(messageOf(ui::parseCamTable(text)), HasSubstr("Element 2")) << text;
    }
    EXPECT_FALSE(ui::parseCamTable(" "));
}

}  // namespace
}  // namespace servodesk::test
