#include <semaphore>

#include <QLabel>
#include <QPushButton>
#include <QTextBlock>

#include "app/cnc/interpolator_service.h"
#include "app/files/file_io.h"
#include "protocols/base/event_loop_scheduler.h"
#include "tests/support/real_io.h"
#include "tests/ui/motion/core_fixture.h"
#include "ui/motion/cnc/tool_path_view.h"
#include "ui/motion/motion_workspace.h"
#include "ui/motion/source_file.h"

namespace servodesk::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class LongText : public CoreWindowTest {
protected:
    static constexpr int kLines = 5000;

    LongText() {
        for (int line = 1; line <= kLines; ++line) {
            program += "G0 X" + std::to_string(line) + " (řez)\n";
        }
        showPage("gcode");
    }

    ui::CodeEditor& editor() { return find<ui::CodeEditor>(window, "gcodeEditor"); }
    void setProgram(const std::string& text) { service().interpolators().setSetup(0, {text}); }
    const std::string& keptProgram() { return service().interpolators().setups()[0].program; }

    std::string program;
};

TEST_F(LongText, TheEditorGetsItInSlicesAndTakesNoEditMeanwhile) {
    setProgram(program);
    EXPECT_LT(editor().blockCount(), kLines / 2);
    pressKey(editor(), Qt::Key_Delete);
    settle();
    EXPECT_EQ(keptProgram(), program);
    EXPECT_EQ(editor().toPlainText().toStdString(), program);
    EXPECT_FALSE(editor().document()->isUndoAvailable());

    pressKey(editor(), Qt::Key_Delete);
    EXPECT_EQ(keptProgram(), program.substr(1));
    editor().undo();
    EXPECT_EQ(keptProgram(), program);
}

TEST_F(LongText, AnErrorInItsLastLineIsMarked) {
    setProgram(program + "G41");
    settle();
    ASSERT_EQ(editor().extraSelections().size(), 1);
    EXPECT_EQ(editor().extraSelections().front().cursor.blockNumber(), kLines);
}

TEST_F(LongText, NoneOfItFollowsAnotherTextIntoTheEditor) {
    setProgram(program);
    setProgram("G0 Y1");
    settle();
    EXPECT_EQ(editor().toPlainText(), "G0 Y1");
    EXPECT_FALSE(editor().isReadOnly());
}

TEST_F(LongText, AllOfItFollowsTheTheme) {
    const ui::Theme before = ui::currentTheme();
    setProgram(program + "G0 X0");
    settle();
    for (const ui::Theme theme : {ui::Theme::Light, ui::Theme::Dark, before}) {
        ui::applyTheme(theme);
        settle();
        const auto formats = editor().document()->lastBlock().layout()->formats();
        EXPECT_EQ(formats.value(0).format.foreground().color(), ui::colors().accent);
    }
}

TEST_F(LongText, ItsPathIsDrawnToTheEnd) {
    setProgram(program + "G1 Y2000 F600");
    auto& view = find<ui::ToolPathView>(window, "toolPathView");
    // The last move is the only one that is no rapid, so only it is coloured.
    EXPECT_TRUE(advanceUntil(
        bench.clock,
        [&view] {
            const QImage picture = view.grab().toImage();
            const QPoint onIt = view.placeOf({kLines, 1300}).toPoint();
            return std::ranges::any_of(std::array{-1, 0, 1}, [&](int aside) {
                const QColor color = picture.pixelColor(onIt + QPoint(aside, 0));
                return color.hsvSaturation() > ui::colors().accent.hsvSaturation() / 4;
            });
        },
        std::chrono::seconds(2)));
}

/// On the real clock, where work has a thread.
class WorkOnAThread : public testing::Test {
protected:
    std::function<int()> heldBack(int result) {
        return [this, result] {
            gate.acquire();
            return result;
        };
    }
    std::function<void(int)> keep() {
        return [this](int result) { delivered.push_back(result); };
    }

    EventLoopScheduler scheduler;
    std::counting_semaphore<> gate{0};
    std::vector<int> delivered;
    ui::NewestWork<int> work{scheduler};
};

TEST_F(WorkOnAThread, OnlyTheNewestIsDeliveredAndNoneIsWaitedFor) {
    work.start(heldBack(1), keep());
    work.cancel();
    EXPECT_FALSE(work.isPending());
    work.start(heldBack(2), keep());
    work.start(heldBack(3), keep());
    gate.release(2);
    EXPECT_TRUE(spinUntil([this] { return !work.isPending(); }));
    EXPECT_THAT(delivered, ElementsAre(3));
}

TEST_F(WorkOnAThread, AFileDoesNotReplaceWhatWasTypedWhileItWasRead) {
    const TemporaryFolder folder;
    ASSERT_TRUE(writeFile(folder.path("a.recipe"), "print 1"));
    ui::SourceView view("any", ui::Notation::Recipe, scheduler);
    ui::SourceFile file(view, {.read = motion::readRecipe}, scheduler);
    showWindow(view);
    file.open(folder.path("a.recipe"));
    view.editor().insertPlainText("print 2");
    ASSERT_TRUE(spinUntil([] { return openDialog() != nullptr; }));
    EXPECT_THAT(visibleText(*openDialog()), HasSubstr("changed while the file was read"));
    EXPECT_EQ(view.text(), "print 2");
}

TEST_F(WorkOnAThread, AStopWhileARecipeIsCompiledKeepsItFromStarting) {
    Workbench workbench(scheduler, scheduler);
    ui::MainWindow window(workbench);
    showWindow(window);
    click(window, "startCore");
    motion::MotionService& service = workbench.motion();
    ASSERT_TRUE(spinUntil([&] { return service.axis(0) != nullptr && service.axis(0)->device().isReady(); }));
    service.setRecipeText("print 0 / 0");
    find<ui::MotionWorkspace>(window, "motionWorkspace").showPage("recipe");
    auto& run = find<QPushButton>(window, "recipeRun");
    ASSERT_TRUE(spinUntil([&] { return find(window, "recipeClaimAxes").isVisible(); }));
    click(window, "recipeClaimAxes");
    ASSERT_TRUE(spinUntil([&] { return run.isEnabled(); }));

    // It writes no servo, so the latch itself would let it run.
    run.click();
    service.axis(0)->stop();
    ASSERT_TRUE(spinUntil([&] { return run.isEnabled(); }));
    EXPECT_EQ(find<QLabel>(window, "recipeStatus").text(), "The recipe was stopped.");
    EXPECT_TRUE(service.recipe().printed.empty());

    run.click();
    const auto& printed = find<QPlainTextEdit>(window, "recipePrinted");
    ASSERT_TRUE(spinUntil([&] { return !printed.toPlainText().isEmpty(); }));
    EXPECT_EQ(printed.toPlainText(), "nan");
}

}  // namespace
}  // namespace servodesk::test
