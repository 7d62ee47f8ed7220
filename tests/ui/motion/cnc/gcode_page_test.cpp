#include <QSlider>
#include <QTableWidget>

#include "app/cnc/interpolator_service.h"
#include "app/files/file_io.h"
#include "tests/ui/motion/core_fixture.h"
#include "ui/motion/cnc/tool_path_view.h"
#include "ui/motion/code_editor.h"
#include "ui/motion/core_axes.h"
#include "ui/theme/theme.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class GcodeTab : public CoreWindowTest {
protected:
    GcodeTab() { showPage("gcode"); }

    ui::CodeEditor& editor() { return find<ui::CodeEditor>(window, "gcodeEditor"); }
    std::string status() { return textOf("gcodeStatus"); }

    void write(const QString& program) {
        editor().setPlainText(program);
        settle();
    }

    /// Servo 1 is X and servo 0 is Y.
    void prepare() {
        for (const auto& [letter, servo] : {std::pair<QString, std::size_t>("X", 1), {"Y", 0}}) {
            chooseIn("pathServo" + letter, ui::nameOfServo(window.machine(), servo));
            fill("pathRatio" + letter, "1000");
            settle();
            press("gcodePrepare");
            press("gcodePrepare");
        }
    }
};

TEST_F(GcodeTab, AProgramRunsStopsResumesAndWaitsForItsMFunction) {
    write("G1 X100 F1200\nM8\nY5");
    EXPECT_THAT(status(), HasSubstr("Choose the servo"));
    EXPECT_FALSE(isEnabled("gcodeStart"));
    prepare();
    press("gcodeStart");
    EXPECT_EQ(editor().activeLine(), 1);
    EXPECT_EQ(textOf("gcodeFeed"), "1200 mm/min");
    EXPECT_TRUE(editor().isReadOnly());
    EXPECT_FALSE(service().checkCommandable(1));

    pressKey(find(window, "gcodeOverride"), Qt::Key_PageDown);
    settle();
    EXPECT_EQ(textOf("gcodePercent"), "90 %");
    EXPECT_NEAR(state(1).speed, 18000, 1);

    press("gcodeStop");
    EXPECT_THAT(status(), HasSubstr("Stopped on the path, at line 1"));
    EXPECT_TRUE(staysAtRest(1));
    press("gcodeResume");
    advance(bench.clock, 4s);
    EXPECT_EQ(status(), "Line 2 waits for M8.");
    EXPECT_EQ(textOf("pathPositionX"), "100.000 mm");
    auto& view = find<ui::ToolPathView>(window, "toolPathView");
    const QImage picture = view.grab().toImage();
    EXPECT_EQ(picture.pixelColor(view.placeOf({100, 0}).toPoint()), ui::colors().danger);

    press("gcodeAnswer");
    EXPECT_THAT(status(), HasSubstr("has come to its end"));
    EXPECT_EQ(state(0).refPosition, 5000);
    EXPECT_TRUE(service().checkCommandable(1));
}

TEST_F(GcodeTab, StopEndsItForGood) {
    write("G1 X100 Y100 F600");
    prepare();
    press("gcodeStart");
    pressKey(window, Qt::Key_F12);
    settle();
    EXPECT_EQ(status(), "Stop ended the program.");
    EXPECT_FALSE(isEnabled("gcodeResume"));
    EXPECT_FALSE(isEnabled("gcodeStart"));
    EXPECT_TRUE(staysAtRest(0));
    EXPECT_TRUE(staysAtRest(1));
}

TEST_F(GcodeTab, AnEndedProgramStartsAgainFromWhereTheAxesStand) {
    write("G1 X30 Y30 F600");
    prepare();
    press("gcodeStart");
    press("gcodeEnd");
    EXPECT_EQ(status(), "The program was ended.");
    const double stood = state(1).refPosition;
    press("gcodeStart");
    EXPECT_NEAR(state(1).refPosition - stood, 7071, 400);
}

TEST_F(GcodeTab, AfterAProgramAnAbsoluteMoveEndsOnItsTarget) {
    write("G0 X50 Y20");
    prepare();
    press("gcodeStart");
    ASSERT_EQ(state(1).refPosition, 50000);
    const motion::Move move{
        .kind = motion::Move::Kind::Absolute, .position = 10000, .speed = 1e5, .acc = 1e6, .dec = 1e6};
    ASSERT_TRUE(bench.await(service().axis(1)->move(move)));
    settle();
    EXPECT_EQ(state(1).refPosition, 10000);
    EXPECT_EQ(state(0).refPosition, 20000);

    write("G91 G0 X1 Y1");
    press("gcodeStart");
    EXPECT_EQ(state(1).refPosition, 11000);
    EXPECT_EQ(state(0).refPosition, 21000);
}

TEST_F(GcodeTab, WhatIsRefusedIsListedByLine) {
    write("G0 X1 Y1\nG41");
    auto& findings = find<QTableWidget>(window, "gcodeFindings");
    EXPECT_THAT(findings.item(0, 0)->text().toStdString(), HasSubstr("Line 2: G41"));
    write("G0 X1 Y1\nX2000");
    prepare();
    ASSERT_TRUE(service().setLimits(1, {.travelMaxRev = 1}));
    press("gcodeStart");
    EXPECT_THAT(findings.item(0, 0)->text().toStdString(),
                HasSubstr("Line 2: X would go to 2000 mm, and the travel of servo 1 ends at 1048.576 mm"));
    EXPECT_EQ(state(0).refPosition, 0);
    fill("pathSpeedX", "fast");
    EXPECT_THAT(status(), HasSubstr("Speed limit of X"));
    EXPECT_FALSE(isEnabled("gcodeStart"));
}

TEST_F(GcodeTab, ProgramsGoToFilesAndWithTheProject) {
    press("gcodeExample");
    prepare();
    EXPECT_THAT(status(), HasSubstr("only computed: Z."));
    press("gcodeSave");
    chooseFile(folder.path("plate.nc"));
    EXPECT_EQ(readFile(folder.path("plate.nc"), kMebibyte).value(),
              readFile(sourcePath("resources/recipes/plate.nc"), kMebibyte).value());

    chooseIn("gcodeInterpolator", "Interpolator 2");
    ASSERT_TRUE(writeFile(folder.path("other.nc"), "g0x1\r\n"));
    press("gcodeOpen");
    chooseFile(folder.path("other.nc"));
    settle();
    const motion::PathSetups kept = service().interpolators().setups();
    EXPECT_EQ(kept[2].program, "g0x1\n");
    EXPECT_EQ(kept[0].axes[0].servo, 1);
    ASSERT_TRUE(window.machine().save(folder.path("machine.sdproj"), {}));
    EXPECT_EQ(loadProject(folder.path("machine.sdproj")).value().interpolators, kept);
}

}  // namespace
}  // namespace servodesk::test
