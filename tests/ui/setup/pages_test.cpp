#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QTableWidget>

#include "app/backup/motor_presets.h"
#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/ui/setup/page_fixture.h"
#include "ui/theme/theme.h"
#include "ui/widgets/lamp.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

class SetupPages : public PageFixture {
protected:
    void selectRow(const QString& list, const QString& text) {
        auto& view = widget<QTableWidget>(list);
        const auto items = view.findItems(text, Qt::MatchContains);
        ASSERT_FALSE(items.isEmpty()) << text.toStdString();
        view.setCurrentItem(items.front());
    }

    QTableWidgetItem& mapCell(const QString& name, int column) {
        auto& table = widget<QTableWidget>("map_table");
        return *table.item(table.findItems(name, Qt::MatchExactly).at(0)->row(), column);
    }

    void expectEveryPageToFit() {
        openPage("servo-mode");
        for (int index = 0; index < workspace->pageCount(); ++index) {
            const QString id = workspace->pageId(index);
            openPage(id);
            const auto& page = widget<QScrollArea>(id + "-page");
            EXPECT_EQ(page.horizontalScrollBar()->maximum(), 0) << id.toStdString();
            EXPECT_EQ(page.verticalScrollBar()->maximum(), 0) << id.toStdString();
        }
        EXPECT_EQ(workspace->size(), QSize(1130, 380));
    }
};

constexpr int kAddressCell = 1;
constexpr int kTypeCell = 2;
constexpr int kMeaningCell = 8;

TEST_F(SetupPages, AllFitASmallScreenAndVisitingThemWritesNothing) {
    ui::applyTheme(ui::Theme::Light);
    control();
    expectEveryPageToFit();
    EXPECT_EQ(workspace->pageCount(), 9);
    EXPECT_THAT(writes, IsEmpty());
}

TEST_F(SetupPages, WithPublicAddressesOnlyANoteLeadsToTheMap) {
    ui::applyTheme(ui::Theme::Light);
    observe("tga:sim?strict=1");
    expectEveryPageToFit();
    EXPECT_EQ(workspace->pageIndex("simulator"), -1);
    openPage("regulator");
    EXPECT_FALSE(widget("open_address_map").isVisible());
    openPage("motor");
    press("open_address_map");
    EXPECT_EQ(workspace->pageId(workspace->currentPage()), "address-map");
}

TEST_F(SetupPages, TheSimulatorTabAppearsOnceTheDriveHasAnswered) {
    device = std::move(*bench.workbench.open("tga:sim"));
    workspace = std::make_unique<ui::SetupWorkspace>(*device, nullptr);
    showWindow(*workspace);
    EXPECT_EQ(workspace->pageIndex("simulator"), -1);
    EXPECT_FALSE(widget("node_id").isEnabled());
    device->keepConnected();
    wait(std::chrono::seconds(2));
    EXPECT_EQ(workspace->pageIndex("simulator"), 7);
    EXPECT_EQ(widget<QLineEdit>("node_id").text(), "1");
}

TEST_F(SetupPages, OfflineSettingsCanBeEditedAndLivePagesSayWhyNot) {
    ParameterSet set;
    set.values = {{"speed_kp", 7.0}, {"task1_function", "stop"}};
    const std::unique_ptr<Device> file = std::move(*bench.workbench.openOffline(set));
    file->keepConnected();
    ui::SetupWorkspace offline(*file, nullptr);
    showWindow(offline);
    for (const char* id : {"monitor", "reference", "testing"}) {
        offline.showPage(offline.pageIndex(id));
        EXPECT_THAT(visibleText(offline), HasSubstr("connected drive")) << id;
    }
    offline.showPage(offline.pageIndex("tasks"));
    choose(find<QComboBox>(offline, "task1_function"), "Homing");
    EXPECT_TRUE(sameValue(file->reading("task1_function").value, "homing"));
    offline.showPage(offline.pageIndex("regulator"));
    EXPECT_EQ(find<QLineEdit>(offline, "speed_kp").text(), "7");
    enter(find(offline, "speed_ki"), "3");
    EXPECT_TRUE(sameValue(file->reading("speed_ki").value, 3.0));
    EXPECT_FALSE(find(offline, "strip_run").isEnabled());
}

TEST_F(SetupPages, BrowsingTheModesSendsNothingUntilOneIsUsed) {
    control();
    openPage("servo-mode");
    EXPECT_EQ(widget<QTableWidget>("mode").rowCount(), 10);
    selectRow("mode", "Analogue torque");
    settle();
    EXPECT_THAT(text(), HasSubstr("loose wire"));
    EXPECT_THAT(writes, IsEmpty());
    press("mode_apply");
    EXPECT_EQ(drive().peek32(sim::address::kMode), 0x8001);
    EXPECT_THAT(text(), HasSubstr("In use: Analogue torque"));
}

TEST_F(SetupPages, AModeWithoutAPublicCodeCannotBeUsed) {
    control("tga:sim?strict=1");
    openPage("servo-mode");
    selectRow("mode", "Analogue speed");
    EXPECT_FALSE(widget("mode_apply").isEnabled());
    EXPECT_THAT(text(), HasSubstr("mode.analogue_speed"));
}

TEST_F(SetupPages, ATaskShowsTheFieldsOfItsFunctionAndOnlyTheFirstCanHome) {
    control();
    openPage("tasks");
    choose(widget<QComboBox>("task1_function"), "Homing");
    settle();
    EXPECT_TRUE(widget("homing_leave_time").isVisible());
    EXPECT_FALSE(widget("task1_position").isVisible());

    auto& overview = widget<QTableWidget>("task_list");
    overview.setCurrentCell(9, 0);
    settle();
    EXPECT_EQ(widget<QComboBox>("task10_function").count(), 10);
    EXPECT_EQ(widget<QComboBox>("task10_function").findText("Homing"), -1);
    choose(widget<QComboBox>("task10_function"), "Digital torque");
    settle();
    EXPECT_FALSE(widget("task10_speed").isVisible());
    enter(widget("task10_current"), "1,5");
    settle();
    EXPECT_EQ(drive().peek(sim::taskAddress(10, sim::TaskField::Current)), 2152);  // 1.5 x 1434.816
    EXPECT_EQ(overview.item(9, 1)->text(), "Digital torque");
    EXPECT_EQ(overview.item(9, 2)->text(), "1.5 A");
}

TEST_F(SetupPages, TheDetachedMonitorFollowsWhatTheSimulatorPageDoes) {
    observe();
    openPage("monitor");
    press("detach_monitor");
    QWidget& monitor = widget("monitor_window");
    EXPECT_THAT(visibleText(monitor), HasSubstr("No fault"));

    openPage("simulator");
    ASSERT_TRUE(monitor.isVisible());
    press("sim_inputs_in5");
    press("sim_faults_resolver");
    EXPECT_EQ(find<ui::Lamp>(monitor, "inputs_in5").state(), ui::Lamp::State::On);
    EXPECT_EQ(find<ui::Lamp>(monitor, "inputs_in6").state(), ui::Lamp::State::Off);
    EXPECT_EQ(find<ui::Lamp>(monitor, "status_fault").state(), ui::Lamp::State::Fault);
    EXPECT_THAT(visibleText(monitor), HasSubstr("no valid signal"));
    EXPECT_THAT(visibleText(monitor), HasSubstr("Remedy: Inspect the resolver cable"));

    device->noteFailure({Cause::Timeout, "silence"});
    EXPECT_EQ(find<ui::Lamp>(monitor, "inputs_in5").state(), ui::Lamp::State::Unknown);
}

TEST_F(SetupPages, TheReferenceIsSetWithThePowerOffAndMovesNothing) {
    control();
    drive().poke32(sim::address::kActualPosition, 123456);
    enable();
    openPage("reference");
    EXPECT_FALSE(widget("set_reference").isEnabled());
    ASSERT_TRUE(bench.await(device->axis()->disable()));
    const double shaftInc = drive().shaftPositionInc();
    press("set_reference");
    answer("confirmation", "confirm");
    settle();
    EXPECT_EQ(widget<QLabel>("actual_position").text(), "0 inc");
    EXPECT_NEAR(drive().shaftPositionInc(), shaftInc, 2);
}

TEST_F(SetupPages, APresetShowsItsDifferencesBeforeItApplies) {
    control();
    openPage("motor");
    selectRow("presets", "2 A");
    EXPECT_FALSE(widget("preset_delete").isEnabled());
    press("preset_apply");
    QWidget& offer = awaitDialog("restore_dialog");
    EXPECT_THAT(visibleText(offer), HasSubstr("generic"));
    EXPECT_FALSE(find<QTableWidget>(offer, "rows").findItems("Nominal current", Qt::MatchExactly).isEmpty());
    EXPECT_THAT(writes, IsEmpty());
    click(offer, "write");
    awaitDialog("report_dialog").close();
    EXPECT_EQ(drive().peek(sim::address::kMotorNominalCurrent), 2870);  // 2 x 1434.816
    EXPECT_EQ(widget<QLineEdit>("motor_nominal_current").text(), "2");
}

TEST_F(SetupPages, OwnPresetsAreSavedAndDeleted) {
    observe();
    drive().poke(sim::address::kMotorPoles, 12);
    openPage("motor");
    const auto& list = widget<QTableWidget>("presets");
    const int builtIn = list.rowCount();
    enter(widget("preset_name"), "Feeder");
    ASSERT_TRUE(advanceUntil(bench.clock, [&] { return list.rowCount() == builtIn + 1; }));
    EXPECT_EQ(list.currentItem()->text(), "Feeder");
    EXPECT_THAT(text(), HasSubstr("Number of poles: 12"));
    press("preset_delete");
    answer("confirmation", "confirm");
    EXPECT_EQ(list.rowCount(), builtIn);
    EXPECT_EQ(listMotorPresets().findOwn("Feeder"), nullptr);
}

TEST_F(SetupPages, AMapIsCheckedRowByRowAndThenUnlocksItsFields) {
    const TemporaryFolder folder;
    control("tga:sim?strict=1");
    openPage("motor");
    openPage("address-map");
    mapCell("motor_poles", kAddressCell).setText("0x01D8");
    mapCell("motor_poles", kTypeCell).setText("u16");
    mapCell("node_id", kAddressCell).setText("banana");
    press("map_apply");
    EXPECT_EQ(openDialog(), nullptr);
    EXPECT_THAT(mapCell("motor_poles", kMeaningCell).text().toStdString(), HasSubstr("overlaps speed_kp"));
    EXPECT_THAT(mapCell("node_id", kMeaningCell).text().toStdString(), HasSubstr("banana"));
    EXPECT_FALSE(device->checkAvailable("motor_poles"));

    mapCell("motor_poles", kAddressCell).setText("0x0900");
    mapCell("node_id", kAddressCell).setText("");
    press("map_apply");
    chooseFile(folder.path("map.csv"));
    EXPECT_EQ(device->address().option("map"), folder.path("map.csv"));
    EXPECT_THAT(text(), Not(HasSubstr("not been applied")));
    EXPECT_THAT(writes, IsEmpty());

    openPage("motor");
    enter(widget("motor_poles"), "8");
    settle();
    EXPECT_EQ(drive().peek(0x0900), 8);
    openPage("address-map");
    press("map_remove");
    openPage("motor");
    EXPECT_FALSE(widget("motor_poles").isEnabled());
    EXPECT_EQ(widget<QLineEdit>("motor_poles").text(), "");
}

TEST_F(SetupPages, AnImportedMapTakesEffectOnlyWhenApplied) {
    const TemporaryFolder folder;
    ASSERT_TRUE(writeFile(folder.path("list.csv"), "name;address;type;scale\ndc_bus;$0901;i16;10\n"));
    observe("tga:sim?strict=1");
    drive().poke(0x0901, 235);
    openPage("address-map");
    press("map_import");
    chooseFile(folder.path("list.csv"));
    EXPECT_EQ(mapCell("dc_bus", kAddressCell).text(), "$0901");
    EXPECT_FALSE(device->checkAvailable("dc_bus"));
    press("map_apply");
    openPage("monitor");
    EXPECT_EQ(widget<QLabel>("dc_bus").text(), "23.5 V");
}

}  // namespace
}  // namespace servodesk::test
