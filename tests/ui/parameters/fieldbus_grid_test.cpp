#include <QComboBox>
#include <QLineEdit>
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
    kinds.setCurrentIndex(kinds.count() - 2);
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

TEST_F(FieldbusGrid, AnEdsGivesTextValuesAndCanBeRemovedAndAnAbortAppearsInWords) {
    ASSERT_TRUE(writeFile(folder.path("own.eds"),
                          "[DeviceInfo]\nProductName=Own\n"
                          "[5FFF]\nParameterName=Note\nDataType=9\nAccessType=rw\n"
                          "[5123]\nParameterName=Missing\nDataType=7\nAccessType=ro\n"));
    openControlled("canopen:sim?node=1&eds=" + folder.path("own.eds"));
    set(nameAt(0x5FFF), "Knife, left side");
    if (openDialog() != nullptr) {
        press("confirm");
    }
    EXPECT_EQ(inDrive(nameAt(0x5FFF)), "Knife, left side");
    grid().setCurrentIndex(cellOf(nameAt(0x5123)));
    settle();
    EXPECT_THAT(label("parameterDetails").toStdString(), HasSubstr("object"));
    EXPECT_EQ(grid().parameters().cell(grid().currentIndex()).mark, ui::Cell::Mark::Faint);

    press("showDictionary");
    press("remove_eds");
    EXPECT_EQ(device().dictionary().family(), "tgz");
    EXPECT_TRUE(find(window, "load_registers").isVisible());
}

}  // namespace
}  // namespace servodesk::test
