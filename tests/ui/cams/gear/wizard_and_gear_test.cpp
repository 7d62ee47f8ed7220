#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "app/motion/core_axis.h"
#include "app/project/machine.h"
#include "tests/support/paths.h"
#include "tests/support/virtual_bench.h"
#include "tests/ui/support/gestures.h"
#include "ui/cams/cam_document.h"
#include "ui/cams/gear/gear_editor.h"
#include "ui/cams/plots/cam_plots.h"
#include "ui/cams/wizards/wizard_dialog.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using cams::GearLaw;
using cams::GearSegment;
using testing::HasSubstr;

TEST(CamWizardDialog, PreviewsAsYouTypeAndGivesNoCamThatIsRefused) {
    QWidget parent;
    showWindow(parent);
    std::optional<cams::CamDesign> made;
    ui::showCamWizard(cams::WizardKind::GearShear, &parent, {},
                      [&](const cams::CamDesign& design) { made = design; });
    QDialog& dialog = *openDialog();
    type(find(dialog, "cutLength"), "600,5");
    EXPECT_EQ(find<ui::CamPlots>(dialog, "wizardPreview").diagram().spans.back().x.high, 600.5);

    for (const auto& [stroke, problem] :
         {std::pair{"200", "200"}, {"3x", "Stroke: \"3x\" is not a number"}}) {
        type(find(dialog, "stroke"), stroke);
        EXPECT_THAT(find<QLabel>(dialog, "problem").text().toStdString(), HasSubstr(problem));
        EXPECT_FALSE(find(dialog, "confirm").isEnabled());
        pressKey(find(dialog, "stroke"), Qt::Key_Return);
        EXPECT_FALSE(made);
    }
    type(find(dialog, "stroke"), "400");
    choose(find<QComboBox>(dialog, "law"), "Modified sine");
    click(dialog, "confirm");
    ASSERT_TRUE(made);
    EXPECT_EQ(made->gear->segments.back(), (GearSegment{GearLaw::ModifiedSine, 450.5, -150}));
    EXPECT_EQ(made->limits.stroke, 400);
}

class GearEditing : public testing::Test {
protected:
    GearEditing() {
        document.edit("Shear", cams::wizardOf(cams::WizardKind::GearShear).run({}).value().design);
        editor->resize(520, 400);
        showWindow(*editor);
    }
    const std::vector<GearSegment>& segments() const { return document.design().gear->segments; }
    QWidget& openCell(int row, int column) {
        table.setCurrentIndex(table.model()->index(row, column));
        pressKey(table, Qt::Key_F2);
        return *table.viewport()->focusWidget();
    }
    void enterCell(int row, int column, const QString& text) {
        enter(openCell(row, column), text);
        processEvents();
    }

    VirtualBench bench;
    Machine machine{bench.workbench};
    ui::CamDocument document;
    std::unique_ptr<QWidget> editor{ui::makeGearEditor(document, machine)};
    QTableView& table = find<QTableView>(*editor, "segmentTable");
};

TEST_F(GearEditing, SegmentsAreTypedAddedMovedRemovedAndUndone) {
    const cams::CamDesign original = document.design();
    enterCell(1, 1, "200,5");
    enterCell(1, 2, "1,500");
    EXPECT_THAT(visibleText(*editor), HasSubstr("Segment 2: \"1,500\" could mean"));
    EXPECT_EQ(segments()[1], (GearSegment{GearLaw::Polynomial5, 200.5, -150}));

    click(*editor, "addSegment");
    choose(dynamic_cast<QComboBox&>(openCell(2, 0)), "Dwell");
    processEvents();
    EXPECT_EQ(segments()[2].law, GearLaw::Dwell);
    EXPECT_THAT(table.model()->index(0, 0).data(Qt::ToolTipRole).toString().toStdString(),
                HasSubstr("steps from 0 to 1"));
    click(*editor, "segmentUp");
    EXPECT_EQ(segments()[1].law, GearLaw::Dwell);
    click(*editor, "removeSegment");
    EXPECT_EQ(segments().size(), 2U);
    for (int step = 0; step < 5; ++step) {
        document.undo();
    }
    EXPECT_EQ(document.design(), original);
    document.undo();
    EXPECT_EQ(table.model()->rowCount(), 0);
}

TEST_F(GearEditing, ThePointTableIsSavedLoadedAndRunOnlyByItsButton) {
    EXPECT_TRUE(machine.connect("core:virtual?servo=1"));
    advance(bench.clock, 200ms);
    Device& device = *machine.current()->device();
    machine.current()->describe("Carriage", {"mm", 64});
    const motion::CoreAxis& axis = *motion::CoreAxis::of(&device);
    click(*editor, "pointTable");
    QDialog& dialog = *openDialog();
    type(find(dialog, "points"), "500");
    choose(find<QComboBox>(dialog, "gearSlave"), "Carriage");
    choose(find<QComboBox>(dialog, "gearMaster"), "Time");
    EXPECT_EQ(find<QLineEdit>(dialog, "slaveIncrements").text(), "16384");
    EXPECT_THAT(visibleText(dialog), testing::AllOf(HasSubstr("at most 0.00294"), HasSubstr("and 191.2"),
                                                    HasSubstr("Take control")));
    EXPECT_FALSE(find(dialog, "loadGear").isEnabled());

    const TemporaryFolder folder;
    click(dialog, "savePoints");
    chooseFile(folder.path("points.csv"));
    EXPECT_THAT(readTextFile(folder.path("points.csv"), kMebibyte).value(), HasSubstr("GEAR.CamLen = 500"));

    EXPECT_TRUE(device.takeControl());
    EXPECT_TRUE(bench.await(device.axis()->enable()));
    advance(bench.clock, 100ms);
    pressKey(find(dialog, "gearClutch"), Qt::Key_Return);
    click(dialog, "loadGear");
    advance(bench.clock, 200ms);
    EXPECT_EQ(axis.state().camLen, 500U);
    EXPECT_EQ(axis.state().camLine, 16384U);
    EXPECT_EQ(axis.state().refPosition, 0);

    click(dialog, "coupleGear");
    advance(bench.clock, 1s);
    EXPECT_NEAR(axis.state().writeSpeed, 100 * 16384, 1);
    EXPECT_FALSE(find(dialog, "loadGear").isEnabled());
    click(dialog, "uncoupleGear");
    advance(bench.clock, 1s);
    EXPECT_FALSE(axis.state().isCoupled());
    click(dialog, "cancel");
    EXPECT_EQ(document.design().gear->table, (cams::PointSettings{500, 1000, 16384}));
}

}  // namespace
}  // namespace servodesk::test
