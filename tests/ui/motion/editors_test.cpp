#include <QComboBox>
#include <QDialog>
#include <QTableWidget>

#include "app/files/file_io.h"
#include "tests/ui/motion/core_fixture.h"
#include "ui/motion/code_editor.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class MotionEditors : public CoreWindowTest {
protected:
    ui::CodeEditor& editor(const QString& name = "recipe") {
        return find<ui::CodeEditor>(window, name + "Editor");
    }
    std::string text(const QString& name = "recipe") { return editor(name).toPlainText().toStdString(); }

    void typeLines(const QStringList& lines, const QString& name = "recipe") {
        type(editor(name), "");
        for (const QString& line : lines) {
            editor(name).insertPlainText(line);
            pressKey(editor(name), Qt::Key_Return);
        }
        settle();
    }

    void runAtSpeedForEver() {
        showPage("recipe");
        typeLines({"Servo[0].Control = 0", "wait Servo[0].Status == 3", "Servo[0].Command.Par[0] = 10000000",
                   "Servo[0].Command.Par[2] = 500000", "Servo[0].Command.Control = 1", "cycles 1000000"});
        press("recipeClaimAxes");
        press("recipeRun");
        ASSERT_NEAR(state(0).speed, 500000, 1);
    }
};

TEST_F(MotionEditors, ARecipeErrorIsListedByLineAndAClickGoesThere) {
    showPage("recipe");
    typeLines({"# a comment", "Servo[0].Pg.Acc = 1", "Servo[0].Pg.Akk = 2", "print 1"});
    auto& list = find<QTableWidget>(window, "recipeFindings");
    ASSERT_EQ(list.rowCount(), 1);
    EXPECT_THAT(list.item(0, 0)->text().toStdString(), testing::AllOf(HasSubstr("Line 3"), HasSubstr("Akk")));
    EXPECT_FALSE(isEnabled("recipeRun"));
    clickIndex(list, list.model()->index(0, 0));
    EXPECT_EQ(editor().textCursor().blockNumber(), 2);

    typeLines({"print 1 / 4"});
    EXPECT_FALSE(list.isVisible());
    press("recipeClaimAxes");
    press("recipeRun");
    EXPECT_EQ(find<QPlainTextEdit>(window, "recipePrinted").toPlainText(), "0.25");
    EXPECT_THAT(textOf("recipeStatus"), HasSubstr("has come to its end"));
}

TEST_F(MotionEditors, ARecipeAsksForItsAxesShowsItsLineAndFailsAtIt) {
    showPage("recipe");
    typeLines({"Servo[5].Pg.Acc = 1", "Servo[1].Pg.Acc = 1", "wait Servo[5].Status == 3 within 2"});
    EXPECT_FALSE(isEnabled("recipeRun"));
    EXPECT_THAT(textOf("recipeStatus"),
                testing::AllOf(HasSubstr("not open: Servo 5"), HasSubstr("not under control: Servo 1")));
    press("recipeClaimAxes");
    EXPECT_FALSE(state(5).hasTorque());
    EXPECT_FALSE(ui::axisOfServo(window.machine(), 0)->isControlled());

    press("recipeRun");
    EXPECT_EQ(editor().activeLine(), 3);
    EXPECT_TRUE(editor().isReadOnly());
    advance(bench.clock, 2s);
    EXPECT_EQ(editor().activeLine(), 0);
    ASSERT_EQ(editor().findings().size(), 1);
    EXPECT_EQ(editor().findings().front().line, 3);
    typeLines({"print 1"});
    EXPECT_TRUE(editor().findings().empty());
}

TEST_F(MotionEditors, ARecipeThatFailsOutOfSightSaysSoInABanner) {
    showPage("recipe");
    typeLines({"Servo[1].Pg.Acc = 1", "wait 0 within 3"});
    press("recipeClaimAxes");
    press("recipeRun");
    showPage("axes");
    EXPECT_EQ(cell(1, ui::AxisTable::Source), "Recipe");
    advance(bench.clock, 2s);
    EXPECT_THAT(banner("notice"), HasSubstr("The recipe ended at line 2"));
}

TEST_F(MotionEditors, BothKindsOfStopEndARecipeAndItsMotion) {
    runAtSpeedForEver();
    press("recipeStop");
    EXPECT_TRUE(staysAtRest(0));
    press("recipeRun");
    EXPECT_GT(state(0).speed, 0);
    pressKey(editor(), Qt::Key_Escape);
    settle();
    EXPECT_FALSE(isEnabled("recipeRun"));
    press("stopLatchedAction");
    EXPECT_FALSE(service().recipe().isRunning);
    EXPECT_TRUE(staysAtRest(0));
}

TEST_F(MotionEditors, AnEditedRecipeIsReplacedOnlyAfterAQuestionOrASave) {
    showPage("recipe");
    typeLines({"print 42"});
    const motion::ExampleRecipe example = motion::exampleRecipes().at(0);
    chooseIn("recipeExamples", QString::fromStdString(example.title));
    press("cancel");
    EXPECT_EQ(text(), "print 42\n");

    press("recipeSave");
    chooseFile(folder.path("mine.recipe"));
    chooseIn("recipeExamples", QString::fromStdString(example.title));
    EXPECT_EQ(openDialog(), nullptr);
    EXPECT_EQ(service().recipeText(), example.text);

    press("recipeOpen");
    chooseFile(folder.path("mine.recipe"));
    EXPECT_EQ(text(), "print 42\n");
}

TEST_F(MotionEditors, AConfigurationActsOnlyOnApplyAndAfterItsQuestion) {
    showPage("configuration");
    typeLines({"; mine", "[System]", "Cycle_Time = 333"}, "ini");
    ASSERT_EQ(editor("ini").findings().size(), 1);
    EXPECT_EQ(editor("ini").findings().front().line, 3);
    EXPECT_FALSE(isEnabled("iniApply"));

    typeLines({"; mine", "[System]", "Cycle_Time = 500"}, "ini");
    chooseIn("iniCycle", "250 µs");
    EXPECT_THAT(text("ini"), testing::AllOf(HasSubstr("; mine"), HasSubstr("= 250")));
    press("iniApply");
    EXPECT_THAT(dialogText(), HasSubstr("starts afresh"));
    EXPECT_EQ(service().settings().cycleUs, 1000);
    press("confirm");
    EXPECT_EQ(service().settings().cycleUs, 250);

    press("takeControl");
    press("enable");
    chooseIn("iniCycle", "2 ms");
    press("iniApply");
    press("confirm");
    EXPECT_EQ(service().settings().cycleUs, 250);
    EXPECT_THAT(textOf("iniStatus"), HasSubstr("isable"));
}

TEST_F(MotionEditors, NeitherLimitsNorUnappliedEditsAreDroppedUnasked) {
    showPage("configuration");
    ASSERT_TRUE(service().setLimits(0, {.speedRpm = 100}));
    EXPECT_EQ(text("ini"), service().iniText());

    editor("ini").insertPlainText("; mine\n");
    ASSERT_TRUE(service().setLimits(1, {.speedRpm = 200}));
    settle();
    press("iniApply");
    EXPECT_THAT(dialogText(), HasSubstr("were set elsewhere"));
    press("cancel");

    pick("closeProject");
    EXPECT_THAT(dialogText(), HasSubstr("TGM.INI has edits"));
    press("confirm");
    press("startCore");
    EXPECT_EQ(text("ini"), "");
}

TEST_F(MotionEditors, AProjectComesBackWithItsTextsAndEnablesNothing) {
    ASSERT_TRUE(service().setLimits(1, {.speedRpm = 100}));
    runAtSpeedForEver();
    const std::string recipe = text();
    pick("saveProjectAs");
    chooseFile(folder.path("pair.sdproj"));
    pick("closeProject");
    ASSERT_EQ(window.machine().current(), nullptr);
    EXPECT_EQ(text(), "");

    open(folder.path("pair.sdproj"));
    EXPECT_TRUE(editor().isVisible());
    EXPECT_EQ(text(), recipe);
    EXPECT_EQ(service().settings().servos[1].limits.speedRpm, 100);
    EXPECT_FALSE(window.machine().isModified());
    EXPECT_FALSE(window.machine().isAnyControlled());
    EXPECT_FALSE(service().recipe().isRunning);
    EXPECT_FALSE(state(0).hasTorque() || state(1).hasTorque());
    EXPECT_TRUE(staysAtRest(0));
}

}  // namespace
}  // namespace servodesk::test
