#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QTabBar>

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window_fixture.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

class FilesAndConnections : public WindowTest {
protected:
    void saveProjectTo(const std::string& path) {
        pick("saveProjectAs");
        chooseFile(path);
    }

    TemporaryFolder folder;
};

TEST_F(FilesAndConnections, TheConnectDialogSpellsTheDeviceString) {
    press("startConnect");
    QDialog& dialog = *openDialog();
    const auto& spelled = find<QLineEdit>(dialog, "deviceString");
    type(find(dialog, "serialPort"), "COM7");
    choose(find<QComboBox>(dialog, "baud"), "19200 b/s");
    type(find(dialog, "mapFile"), "a&b.csv");
    EXPECT_EQ(spelled.text(), "tga:COM7?baud=19200&map=a%26b.csv");

    type(find(dialog, "mapFile"), "");
    pressKey(find(dialog, "linkKind"), Qt::Key_Right);
    choose(find<QComboBox>(dialog, "canAdapter"), "slcan");
    type(find(dialog, "canPort"), "COM8");
    type(find(dialog, "canNode"), "3");
    EXPECT_EQ(spelled.text(), "tga-can:COM8?adapter=slcan&bitrate=500000&node=3");

    pressKey(find(dialog, "linkKind"), Qt::Key_Right);
    click(dialog, "strict");
    press("confirm");
    EXPECT_EQ(device().address().text(), "tga:sim?strict=1");
    EXPECT_EQ(device().state(), Device::State::Connected);
}

TEST_F(FilesAndConnections, AMissingMapKeepsTheConnectDialogOpen) {
    press("connect");
    find<QTabBar>(*openDialog(), "linkKind").setCurrentIndex(2);
    enter(find(*openDialog(), "mapFile"), QString::fromStdString(folder.path("none.csv")));
    EXPECT_THAT(dialogText(), HasSubstr("none.csv"));
    EXPECT_EQ(window.machine().current(), nullptr);
}

TEST_F(FilesAndConnections, AnAbsentPortIsNamedAndLeadsToTheTrafficLog) {
    open("tga:" + folder.path("unplugged"));
    EXPECT_THAT(banner("linkLost"), HasSubstr("unplugged"));
    EXPECT_FALSE(find(window, "takeControl").isEnabled());
    press("linkLostAction");
    EXPECT_TRUE(find(window, "trafficTable").isVisible());

    pick("changeConnection");
    find<QTabBar>(*openDialog(), "linkKind").setCurrentIndex(2);
    press("confirm");
    EXPECT_EQ(device().state(), Device::State::Connected);
    EXPECT_EQ(banner("linkLost"), "");
}

TEST_F(FilesAndConnections, AProjectSavedWhileEnabledReopensInObserve) {
    press("startDemo");
    pick("describeAxis");
    type(find(*openDialog(), "axisName"), "Feed");
    type(find(*openDialog(), "unitName"), "mm");
    enter(find(*openDialog(), "unitsPerTurn"), "1,500");
    ASSERT_NE(openDialog(), nullptr) << "one and a half, or fifteen hundred?";
    enter(find(*openDialog(), "unitsPerTurn"), "2,5");
    press("takeControl");
    press("enable");
    press("showParameters");
    saveProjectTo(folder.path("line"));
    pick("closeProject");
    ASSERT_TRUE(find(window, "startPage").isVisible());
    window.showWorkspace(ui::Workspace::Setup);

    const std::size_t writes = bench.workbench.journal().entries().size();
    press("recentFile");
    EXPECT_EQ(window.machine().current()->name(), "Feed");
    EXPECT_EQ(device().positionUnit().perTurn, 2.5);
    EXPECT_TRUE(find(window, "parameterTable").isVisible());
    EXPECT_TRUE(device().isReady());
    EXPECT_FALSE(device().isControlled());
    EXPECT_EQ(bench.workbench.journal().entries().size(), writes);
}

TEST_F(FilesAndConnections, AConnectionThatFailsIsReported) {
    open(sourcePath("tests/app/project/version-1.sdproj"));
    EXPECT_THAT(banner("notOpened"), HasSubstr("Knife"));
    EXPECT_THAT(banner("notOpened"), HasSubstr("missing.csv"));
}

TEST_F(FilesAndConnections, AKeptSetIsOfferedForRestoreAndComparison) {
    press("startDemo");
    pick("parameterSets");
    enter(find(*openDialog(), "setName"), "As found");
    const MachineAxis& axis = *window.machine().current();
    ASSERT_TRUE(advanceUntil(bench.clock, [&axis] { return !axis.parameterSets().empty(); }));
    EXPECT_EQ(axis.parameterSets()[0].parameters.values.at("speed_kp"),
              *bench.await(device().read("speed_kp")));

    press("compareSet");
    press("showParameters");
    EXPECT_THAT(visibleText(window), HasSubstr("File: As found"));
    pick("disconnect");
    EXPECT_THAT(dialogText(), HasSubstr("parameter sets of Axis 1"));
}

TEST_F(FilesAndConnections, LeavingWithUnstoredSettingsAsksAndCancelKeepsControl) {
    open("tga:sim");
    press("takeControl");
    ASSERT_TRUE(bench.await(device().write("speed_ki", 3.0)));
    pick("disconnect");
    EXPECT_THAT(dialogText(), HasSubstr("Speed Ki"));
    press("cancel");
    EXPECT_TRUE(device().isControlled());

    pick("disconnect");
    press("confirm");
    EXPECT_TRUE(find(window, "startPage").isVisible());
}

TEST_F(FilesAndConnections, OfflineEditsHoldTheWindowOpenUntilTheyAreSaved) {
    const std::string path = folder.path("spare.sdparams");
    ASSERT_TRUE(saveParameterSet(path, {.values = {{"speed_kp", 30.0}}}));
    ASSERT_TRUE(bench.await(open(path).write("speed_kp", 31.0)));
    window.close();
    EXPECT_THAT(dialogText(), HasSubstr("spare has offline edits"));
    press("cancel");

    press("saveParameters");
    chooseFile(folder.path("new"));
    settle();
    EXPECT_EQ(toNumber(loadParameterSet(folder.path("new.sdparams"))->values.at("speed_kp")), 31);
    EXPECT_FALSE(window.machine().current()->hasUnsavedValues());
}

TEST_F(FilesAndConnections, ABadFileLeavesWhatIsOpenAlone) {
    press("startDemo");
    ASSERT_TRUE(writeFile(folder.path("cut.sdproj"), R"({"format": "servodesk-project", "axes": [)"));
    pick("openFile");
    chooseFile(folder.path("cut.sdproj"));
    EXPECT_THAT(dialogText(), HasSubstr("cut short"));
    EXPECT_EQ(device().state(), Device::State::Connected);
}

}  // namespace
}  // namespace servodesk::test
