#include <QDialog>
#include <QTableView>

#include <gmock/gmock.h>

#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/ui/support/window_fixture.h"
#include "ui/logs/traffic_model.h"
#include "ui/parameters/parameter_model.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::IsEmpty;
using ui::ParameterModel;
using ui::TrafficModel;

class Tables : public WindowTest {
protected:
    void showParametersOf(const std::string& address) {
        open(address);
        press("showParameters");
    }

    QAbstractItemModel& model(const QString& table) { return *find<QTableView>(window, table).model(); }

    std::string firstRow(int column, const QString& table = "parameterTable") {
        return model(table).index(0, column).data().toString().toStdString();
    }

    void search(const QString& words) {
        type(find(window, "parameterSearch"), words);
        settle();
    }

    QWidget& editFirstRow() {
        auto& table = find<QTableView>(window, "parameterTable");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(0, 0));
        pressKey(table, Qt::Key_Return);
        return find(table, "ramEditor");
    }

    const std::vector<JournalEntry>& writes() { return bench.workbench.journal().entries(); }

    TemporaryFolder folder;
};

TEST_F(Tables, OnlyEnterSendsAValueAndUndoTakesItBack) {
    showParametersOf("tga:sim");
    press("takeControl");
    search("speed_kp");
    const std::string before = firstRow(ParameterModel::Ram);

    QWidget& abandoned = editFirstRow();
    type(abandoned, "5");
    advance(bench.clock, 4s);
    turnWheel(abandoned, 1);
    pressKey(abandoned, Qt::Key_Tab);
    find(window, "parameterSearch").setFocus();
    settle();
    EXPECT_THAT(writes(), IsEmpty());

    enter(editFirstRow(), "42,5");
    settle();
    EXPECT_EQ(firstRow(ParameterModel::Ram), "42.5");
    EXPECT_EQ(firstRow(ParameterModel::Eeprom), "not saved");
    EXPECT_EQ(firstRow(4, "journalTable"), "42.5 %");

    press("undo");
    EXPECT_EQ(firstRow(ParameterModel::Ram), before);
}

TEST_F(Tables, AValueOutOfRangeIsRefusedWithTheRange) {
    showParametersOf("tga:sim");
    press("takeControl");
    search("speed_kp");
    enter(editFirstRow(), "101");
    settle();
    EXPECT_THAT(visibleText(window), HasSubstr("0 to 100"));
    EXPECT_THAT(writes(), IsEmpty());
}

TEST_F(Tables, AChoiceThatCanStartMotionAsksFirst) {
    showParametersOf("tga:sim");
    press("takeControl");
    search("enable_after_reset");
    QWidget& list = editFirstRow();
    pressKey(list, Qt::Key_Down);
    settle();
    pressKey(list, Qt::Key_Return);
    settle();
    EXPECT_THAT(writes(), IsEmpty());
    ASSERT_NE(openDialog(), nullptr);
    press("confirm");
    EXPECT_EQ(firstRow(ParameterModel::Ram), "On");
}

TEST_F(Tables, ObserveSetPointsAndUnknownAddressesCannotBeEdited) {
    showParametersOf("tga:sim?strict=1");
    const auto canEdit = [this](const QString& name) {
        search(name);
        return model("parameterTable").index(0, ParameterModel::Ram).flags().testFlag(Qt::ItemIsEditable);
    };
    EXPECT_FALSE(canEdit("speed_kp"));
    press("takeControl");
    EXPECT_TRUE(canEdit("speed_kp"));
    EXPECT_FALSE(canEdit("desired_speed"));
    EXPECT_FALSE(canEdit("motor_poles"));
    EXPECT_THAT(firstRow(ParameterModel::Source), HasSubstr("not public"));
}

TEST_F(Tables, OnlyRowsInSightAreRead) {
    showParametersOf("tga:sim");
    EXPECT_EQ(device().reading("task9_delay").quality, Quality::Unknown);
    search("task9_delay");
    EXPECT_EQ(device().reading("task9_delay").quality, Quality::Good);

    press("showSetup");
    const Nanoseconds lastRead = device().reading("task9_delay").time;
    advance(bench.clock, 7s);
    EXPECT_EQ(device().reading("task9_delay").time, lastRead);
}

TEST_F(Tables, TheFileColumnMarksWhatDiffersFromRam) {
    showParametersOf("tga:sim");
    const Value alike = *bench.await(device().read("speed_ki"));
    ASSERT_TRUE(saveParameterSet(folder.path("old.sdparams"),
                                 {.values = {{"speed_ki", alike}, {"task9_delay", 123.0}}}));
    press("compareWithFile");
    chooseFile(folder.path("old.sdparams"));
    press("onlyDifferences");
    ASSERT_EQ(model("parameterTable").rowCount(), 1);
    EXPECT_EQ(firstRow(ParameterModel::File), "≠ 123");
}

TEST_F(Tables, TheTrafficLogHidesPollingPausesAndSavesEverything) {
    open("tga:sim");
    pick("toggleTraffic");
    const int withoutPolling = model("trafficTable").rowCount();
    settle();
    EXPECT_EQ(model("trafficTable").rowCount(), withoutPolling);

    press("trafficPause");
    click(window, "trafficHideRoutine");
    const int withPolling = model("trafficTable").rowCount();
    EXPECT_GT(withPolling, withoutPolling);
    settle();
    EXPECT_EQ(model("trafficTable").rowCount(), withPolling);

    type(find(window, "trafficFilter"), "no such frame");
    EXPECT_EQ(model("trafficTable").rowCount(), 0);
    press("trafficSave");
    chooseFile(folder.path("log"));
    const Result<CsvTable> saved =
        parseCsv(readFile(folder.path("log.csv"), kMebibyte).value_or(""), {"bytes", "meaning"});
    ASSERT_TRUE(saved);
    EXPECT_EQ(saved->rows.size(), withPolling);
}

TEST(TrafficModelTest, KeepsTheNewestFramesAndOwnsUpToLostOnes) {
    TrafficLog log;
    TrafficModel frames(log, {}, nullptr);
    frames.setFilter({}, true);
    const auto flood = [&](std::size_t count) {
        for (std::size_t frame = 0; frame < count; ++frame) {
            log.add({.kind = TrafficEntry::Kind::Sent, .routine = true});
        }
    };
    const auto meaning = [&frames](int row) {
        return frames.index(row, TrafficModel::Meaning).data().toString();
    };
    log.add({.meaning = "opened"});
    frames.catchUp();
    flood(TrafficLog::kCapacity + 6);
    log.add({.kind = TrafficEntry::Kind::Problem, .meaning = "no reply", .routine = true});
    frames.catchUp();
    ASSERT_EQ(frames.rowCount({}), 3);
    EXPECT_TRUE(meaning(1).startsWith("7 frames"));

    flood(TrafficLog::kCapacity / 2);
    frames.catchUp();
    ASSERT_EQ(frames.rowCount({}), 1);
    EXPECT_EQ(meaning(0), "no reply");
}

}  // namespace
}  // namespace servodesk::test
