#include "app/cams/files/cam_files.h"

#include <QAction>
#include <QComboBox>

#include "app/files/file_io.h"
#include "tests/ui/cams/cams_fixture.h"
#include "tests/ui/reports/pdf_text.h"
#include "ui/shell/project_actions.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using CamFilesWindowTest = CamsWindowTest;

TEST_F(CamFilesWindowTest, ATableFromASpreadsheetIsOpenedChangedSavedAndExported) {
    window.showWorkspace(ui::Workspace::Setup);
    const std::string csv = "codeG;codeQm;codeQs\r\n132;100;50\r\n135;90;45\r\n136;-;-\r\n";
    ASSERT_TRUE(writeFile(folder.path("knife.csv"), csv));
    ASSERT_TRUE(window.projectActions().open(folder.path("knife.csv")));
    ASSERT_TRUE(table().isVisible());
    EXPECT_EQ(document().cams().size(), 1);

    // The entry is still open when it is saved, and has an error.
    clickCell(2, ui::SectorModel::Qm);
    typeKeys("0");
    hit(Qt::Key_S, Qt::ControlModifier);
    chooseFile(folder.path("knife"));
    EXPECT_TRUE(document().review().hasErrors());
    EXPECT_EQ(cams::loadCam(folder.path("knife.sdcam")).value().design.table.row(2).qm, 0);
    EXPECT_EQ(readFile(folder.path("knife.csv"), kMebibyte), csv);
    EXPECT_FALSE(document().cam().isUnsaved());

    pick("exportCamQcl");
    chooseFile(folder.path("out"));
    EXPECT_THAT(readFile(folder.path("out.qcl"), kMebibyte).value(), HasSubstr("AxisX:codeG1 = 132"));
    pick("exportCamCsv");
    chooseFile(folder.path("out"));
    EXPECT_EQ(cams::loadCam(folder.path("out.csv")).value().design.table, document().design().table);

    ASSERT_TRUE(writeFile(folder.path("bad.csv"), "codeG,codeQm,codeQs\n132,long,50\n"));
    const cams::CamDesign before = document().design();
    press("openCam");
    chooseFile(folder.path("bad.csv"));
    EXPECT_THAT(dialogText(), HasSubstr("long"));
    EXPECT_EQ(document().design(), before);
}

TEST_F(CamFilesWindowTest, TheSheetHasTheRowsTheFiguresAndTheFindings) {
    camming::Table rows = manualTable();
    rows.row(7) = {133, 12345, -678, 0, 0, 1000};
    load(rows, 1);
    pick("exportCamSheet");
    chooseFile(folder.path("sheet"));
    const std::string text = pdfText(folder.path("sheet.pdf"));
    for (const char* expected : {"Loaded", "Acceleration [mm/s²]", "Stroke 56.5 mm", "Row 7 · ",
                                 "Um of 0.1 mm", "12345 -678 – – 1000"}) {
        EXPECT_THAT(text, HasSubstr(expected));
    }
}

TEST_F(CamFilesWindowTest, UnsavedCamsAreAskedAboutAndEachKeepsItsOwnUndo) {
    load(manualTable());
    clickCell(1, ui::SectorModel::Qm);
    typeKeys("120\n");
    pick("newCamTable");
    EXPECT_FALSE(find<QAction>(window, "undoCam").isEnabled());
    choose(find<QComboBox>(window, "openCams"), "Loaded *");
    EXPECT_TRUE(find<QAction>(window, "undoCam").isEnabled());

    pick("closeCam");
    EXPECT_THAT(dialogText(), HasSubstr("\"Loaded\" has changes"));
    click(*openDialog(), "cancel");
    window.close();
    EXPECT_THAT(dialogText(), HasSubstr("\"Loaded\" has changes"));
    click(*openDialog(), "cancel");
    EXPECT_EQ(row(1).qm, 120);
    window.close();
    click(*openDialog(), "confirm");
    settle();
    EXPECT_FALSE(window.isVisible());
}

TEST_F(CamFilesWindowTest, ACamInTheProjectIsSavedClosedAndOpenedWithIt) {
    load(manualTable());
    pick("keepCamInProject");
    clickCell(1, ui::SectorModel::Qm);
    typeKeys("120\n");
    EXPECT_TRUE(window.machine().isModified());
    hit(Qt::Key_S, Qt::ControlModifier);
    chooseFile(folder.path("line"));
    const std::string path = window.machine().path();
    pick("closeProject");
    EXPECT_EQ(dialogText(), "");
    EXPECT_TRUE(document().cam().isBlank());

    ASSERT_TRUE(window.projectActions().open(path));
    settle();
    EXPECT_TRUE(table().isVisible());
    EXPECT_EQ(row(1).qm, 120);
    EXPECT_FALSE(window.machine().isModified());
}

TEST_F(CamFilesWindowTest, UndoInTheWorkspaceNeverReachesTheDrive) {
    Device& drive = open("tga:sim");
    press("takeControl");
    const Task<Result<>> writing = drive.write("speed_kp", 33.0);
    settle();
    const std::string change = drive.undoText();
    ASSERT_FALSE(change.empty());
    ASSERT_TRUE(table().isVisible());
    table().setFocus();
    hit(Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_EQ(drive.undoText(), change);

    hit(Qt::Key_2, Qt::ControlModifier);
    pressKey(window, Qt::Key_Z, Qt::ControlModifier);
    settle();
    EXPECT_EQ(drive.undoText(), "");
}

}  // namespace
}  // namespace servodesk::test
