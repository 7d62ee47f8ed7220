#include <QComboBox>
#include <QPlainTextEdit>
#include <QTabBar>

#include "app/canopen/can_device.h"
#include "app/files/file_io.h"
#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/ui/parameters/grid_fixture.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

class FieldbusGrid : public GridTest {
protected:
    sim::TgzSimulator& simulator() { return *canopen::simulatorOf(device()); }
    std::string nameAt(std::uint32_t index, std::uint8_t subIndex = 0) {
        return device().dictionary().findAt(index, subIndex)->name;
    }
};

TEST_F(FieldbusGrid, AScanFindsTheNodeThatIsThenOpened) {
    pick("connect");
    auto& kinds = find<QTabBar>(*openDialog(), "linkKind");
    kinds.setCurrentIndex(kinds.count() - 3);
    press("canopen_simulated");
    type(find(window, "canopen_node"), "");
    press("canopen_scan");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return label("canopen_outcome") == "1 node answers."; }));
    EXPECT_TRUE(find<QComboBox>(window, "canopen_found").currentText().startsWith("Node 1: "));
    press("confirm");
    EXPECT_EQ(device().address().text(), "canopen:sim?node=1");
    EXPECT_EQ(device().state(), Device::State::Connected);
    EXPECT_TRUE(find(window, "show_cia402").isVisible());

    search("0x6840");
    EXPECT_EQ(grid().parameters().parameterAt(grid().model()->index(0, Model::Ram))->address, 0x6040U);
    EXPECT_EQ(grid().parameters().parameterAt(grid().model()->index(0, Model::Ram + 1))->address, 0x6840U);
}

TEST_F(FieldbusGrid, StoreClearsTheMarksAndTheValueOutlivesThePower) {
    openControlled("canopen:sim?node=1");
    set("Axis2.V-K", "4321");
    EXPECT_THAT(label("unstoredSettings").toStdString(), HasSubstr("1 change"));
    press("storeParameters");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return label("unstoredSettings").isEmpty(); }));
    EXPECT_FALSE(grid().parameters().cell(cellOf("Axis2.V-K")).isUnstored);
    simulator().cyclePower();
    advance(bench.clock, std::chrono::seconds(2));
    EXPECT_EQ(inDrive("Axis2.V-K"), "4321");
}

TEST_F(FieldbusGrid, TheHistoryStillNamesAFaultThatWasReset) {
    openControlled("canopen:sim?node=1");
    press("axis1_showHistory");
    EXPECT_EQ(label("axis1_history"), "The drive remembers no fault.");
    simulator().drive().injectFault(0, 3);
    settle();
    press("axis1_reset");
    EXPECT_EQ(label("axis1_faults"), "");
    EXPECT_THAT(label("axis1_history").toLower().toStdString(), HasSubstr("overvoltage"));
}

TEST_F(FieldbusGrid, TextIsEditedAndTheControlwordIsShownButNotEdited) {
    openControlled("canopen:sim?node=1");
    set("M-Name1", "320");
    EXPECT_EQ(textOf("M-Name1"), "320");
    EXPECT_NE(inDrive("M-Name1"), "320") << "three letters, not a number";
    EXPECT_TRUE(textOf(nameAt(0x6040)).startsWith("0x0000"));
    EXPECT_FALSE(cellOf(nameAt(0x6040)).flags().testFlag(Qt::ItemIsEditable));
}

TEST_F(FieldbusGrid, AnObjectThatTheDriveDeniesIsMarkedWithItsAbortInWords) {
    ASSERT_TRUE(writeFile(folder.path("list.csv"), "name,group,number\nC-CAN_Baudrate,0,200\n"));
    open("canopen:sim?node=1&strict=1&registers=" + folder.path("list.csv"));
    grid().setCurrentIndex(cellOf("C-CAN_Baudrate"));
    settle();
    EXPECT_EQ(grid().currentIndex().data().toString(), "absent");
    EXPECT_THAT(label("parameterDetails").toStdString(), HasSubstr("object"));
}

TEST_F(FieldbusGrid, AnEdsThatATgzHasNoUseForIsNamedAndCanBeRemoved) {
    ASSERT_TRUE(writeFile(folder.path("own.eds"), "[1000]\nParameterName=Type\nDataType=7\nAccessType=ro\n"));
    open("canopen:sim?node=1&eds=" + folder.path("own.eds"));
    press("showDictionary");
    EXPECT_TRUE(find<QPlainTextEdit>(window, "dictionaryWarnings").toPlainText().contains("own.eds"));
    press("remove_eds");
    EXPECT_EQ(window.machine().current()->address(), "canopen:sim?node=1");
    EXPECT_EQ(window.findChild<QWidget*>("remove_eds"), nullptr);
}

TEST_F(FieldbusGrid, ASlaveWithoutAMailboxSaysWhyItHasNoValuesAndABadEsiChangesNothing) {
    open("ethercat:sim?slave=2");
    EXPECT_THAT(label("parameterDetails").toStdString(), HasSubstr("mailbox"));
    EXPECT_FALSE(find(window, "enable").isEnabled());
    ASSERT_TRUE(writeFile(folder.path("cut.xml"), "<EtherCATInfo><Vendor>"));
    press("showDictionary");
    press("load_esi");
    chooseFile(folder.path("cut.xml"));
    settle();
    EXPECT_THAT(label("dictionaryOutcome").toStdString(), HasSubstr("cut.xml"));
    EXPECT_EQ(window.machine().current()->address(), "ethercat:sim?slave=2");
}

}  // namespace
}  // namespace servodesk::test
