#include <QListWidget>
#include <QPlainTextEdit>

#include "app/motion/plc/plc_service.h"
#include "tests/app/plc/plc_build.h"
#include "tests/support/messages.h"
#include "tests/ui/motion/core_fixture.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using State = motion::PlcService::State;

class PlcTab : public CoreWindowTest {
protected:
    void takeControl(std::size_t servo) { ASSERT_TRUE(service().axis(servo)->device().takeControl()); }
    void load(const std::string& path) {
        showPage("plc");
        press("plcLoad");
        chooseFile(path);
        settle();
    }
    std::string log() { return find<QPlainTextEdit>(window, "plcLog").toPlainText().toStdString(); }
    motion::PlcService& plc() { return service().plc(); }

    PlcBuilder builder;
};

TEST_F(PlcTab, LoadsRunsAndStopsTheExample) {
    takeControl(0);
    takeControl(1);
    load(sourcePath("plc/examples/flying_shear.c"));
    EXPECT_THAT(dialogText(), HasSubstr("not a shared library"));
    openDialog()->close();
    EXPECT_FALSE(isEnabled("plcRun"));

    load(programPath("flying_shear.so"));
    press("plcRun");
    EXPECT_EQ(textOf("plcStatus"), "The PLC is running.");
    EXPECT_EQ(messageOf(bench.await(device().write("Data.i32[0]", std::int64_t{1}))), "");
    EXPECT_TRUE(
        advanceUntil(bench.clock, [this] { return log().find("Cut 1 is made.") != std::string::npos; }));
    EXPECT_THAT(messageOf(service().axis(0)->checkMovable()), HasSubstr("The PLC is commanding"));
    EXPECT_THAT(messageOf(service().runRecipe("Servo[1].Mode = 0")), HasSubstr("The PLC is commanding"));
    showPage("timers");
    EXPECT_EQ(textOf("timerProgram1Set"), "free");
    EXPECT_EQ(textOf("timerProgram2Set"), "1000 µs");

    showPage("plc");
    press("plcStop");
    EXPECT_EQ(plc().state(), State::Stopped);
    EXPECT_TRUE(staysAtRest(0));
    EXPECT_EQ(messageOf(service().axis(0)->checkMovable()), "");
}

TEST_F(PlcTab, ObserveStopAndDisableAllHoldAgainstThePlc) {
    takeControl(0);
    load(builder.build({.program04 = kInsistOnSpeed}));
    press("plcRun");
    EXPECT_NEAR(state(0).writeSpeed, kTurn, 0.01);
    EXPECT_FALSE(state(1).hasTorque());

    service().axis(0)->stop();
    settle();
    EXPECT_FALSE(isEnabled("plcRun"));
    EXPECT_TRUE(bench.await(service().axis(0)->releaseStop()));
    EXPECT_TRUE(staysAtRest(0));
    EXPECT_THAT(textOf("plcStatus"), HasSubstr("Stop has taken the axes"));

    press("plcRun");
    EXPECT_NE(state(0).writeSpeed, 0);
    EXPECT_TRUE(bench.await(service().axis(0)->disable()));
    settle();
    EXPECT_FALSE(state(0).hasTorque());
    EXPECT_EQ(plc().state(), State::Stopped);
}

TEST_F(PlcTab, AnUntickedAxisStaysTheUsersAndAFailureIsShown) {
    takeControl(0);
    takeControl(1);
    load(builder.build({.program04 = std::string(kInsistOnSpeed) + "if (D(1)) abort();"}));
    find<QListWidget>(window, "plcAxes").item(1)->setCheckState(Qt::Unchecked);
    press("plcRun");
    EXPECT_EQ(plc().servos(), 1);
    EXPECT_TRUE(bench.await(device().write("Data.i32[4]", std::int64_t{1})));
    settle();
    EXPECT_THAT(textOf("plcStatus"), HasSubstr("crashed in Program_04"));
    EXPECT_TRUE(staysAtRest(0));
}

TEST_F(PlcTab, AProjectWithAutostartRunsNoCodeWithoutAsking) {
    const std::string trace = folder.path("trace");
    const std::string library =
        builder.build({.before = "__attribute__((constructor)) void begin(void) { fclose(fopen(\"" + trace +
                                 "\", \"w\")); }"});
    ASSERT_TRUE(service().configure("[PLC_Configuration]\nAutostart_PLC=1\nLibrary=" + library + "\n"));
    pick("saveProjectAs");
    chooseFile(folder.path("shear.sdproj"));
    pick("closeProject");
    open(folder.path("shear.sdproj"));
    settle();
    EXPECT_TRUE(find(window, "plcAutostartHint").isVisible());
    EXPECT_THAT(messageOf(plc().run(0)), HasSubstr("not been approved"));

    showPage("plc");
    press("plcRun");
    EXPECT_THAT(dialogText(), HasSubstr(library));
    press("cancel");
    EXPECT_FALSE(readFile(trace, kMebibyte));

    press("plcRun");
    press("confirm");
    EXPECT_EQ(plc().state(), State::Running);
    EXPECT_TRUE(readFile(trace, kMebibyte));
    EXPECT_FALSE(find(window, "plcAutostartHint").isVisible());
}

}  // namespace
}  // namespace servodesk::test
