#include "ui/backup/backup_actions.h"

#include <filesystem>

#include <QTableWidget>

#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/ui/setup/drive_fixture.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

class BackupActions : public DriveFixture {
protected:
    void SetUp() override { showWindow(window); }

    void startSaving() {
        ui::saveParametersToFile(&window, *device, [this](const ParameterSet& set) { handedOver = set; });
        chooseFile(path);
    }

    QWidget& offer(std::map<std::string, Value> values) {
        ParameterSet set;
        set.values = std::move(values);
        EXPECT_TRUE(saveParameterSet(path, set));
        ui::loadParametersFromFile(&window, *device);
        chooseFile(path);
        return awaitDialog("restore_dialog");
    }

    /// A line for each row of the dialog's table.
    static std::string rowsOf(const QWidget& dialog) {
        const auto& table = find<QTableWidget>(dialog, "rows");
        std::string text;
        for (int row = 0; row < table.rowCount(); ++row) {
            for (int column = 0; column < table.columnCount(); ++column) {
                text += table.item(row, column)->text().toStdString() + "|";
            }
            text += "\n";
        }
        return text;
    }

    TemporaryFolder folder;
    std::string path = folder.path("axis.sdparams");
    std::optional<ParameterSet> handedOver;
    QWidget window;
};

TEST_F(BackupActions, SavesWhatTheDriveHoldsWhileOnlyObserving) {
    observe();
    drive().poke(sim::address::kSpeedKp, 3277);
    startSaving();
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return handedOver.has_value(); }));
    EXPECT_EQ(openDialog(), nullptr);
    const Result<ParameterSet> saved = loadParameterSet(path);
    ASSERT_TRUE(saved);
    EXPECT_TRUE(sameValue(saved->values.at("speed_kp"), 10.0));
    EXPECT_THAT(writes, IsEmpty());
}

TEST_F(BackupActions, SaysWhatAPartialFileLacks) {
    observe("tga:sim?strict=1");
    startSaving();
    const QWidget& report = awaitDialog("report_dialog");
    EXPECT_THAT(visibleText(report), HasSubstr("partial"));
    EXPECT_THAT(rowsOf(report), HasSubstr("Number of poles|"));
    EXPECT_THAT(rowsOf(report), HasSubstr("Task 10: Delay|"));
}

TEST_F(BackupActions, CancelLeavesNoFile) {
    observe();
    startSaving();
    wait(std::chrono::milliseconds(50));
    awaitDialog("progress_dialog").close();
    wait(std::chrono::seconds(3));
    EXPECT_FALSE(std::filesystem::exists(path));
    EXPECT_FALSE(handedOver);
    EXPECT_EQ(openDialog(), nullptr);
}

TEST_F(BackupActions, ADamagedFileIsRefusedWithTheCause) {
    control();
    ASSERT_TRUE(writeFile(path, R"({"format": "servodesk-parameters", "version": 1, "val)"));
    ui::loadParametersFromFile(&window, *device);
    chooseFile(path);
    EXPECT_THAT(visibleText(awaitDialog("error")), HasSubstr("axis.sdparams"));
}

TEST_F(BackupActions, HoldsBackWhatStartsMotionAndReportsAllThatWasNotWritten) {
    control("tga:sim?strict=1");
    drive().poke(sim::address::kSpeedKp, 3277);
    QWidget& dialog = offer({{"speed_kp", 20.0},
                             {"speed_ki", 250.0},
                             {"enable_after_reset", "on"},
                             {"motor_poles", std::int64_t{8}}});
    EXPECT_EQ(find<QTableWidget>(dialog, "rows").rowCount(), 4);
    EXPECT_THAT(rowsOf(dialog), HasSubstr("Speed Kp|10 %|20 %||"));
    EXPECT_THAT(rowsOf(dialog), HasSubstr("Can start motion"));
    EXPECT_THAT(rowsOf(dialog), HasSubstr("out of range"));
    EXPECT_THAT(writes, IsEmpty());

    click(dialog, "write");
    const QWidget& report = awaitDialog("report_dialog");
    EXPECT_THAT(writes, testing::ElementsAre(sim::address::kSpeedKp));
    EXPECT_THAT(rowsOf(report), HasSubstr("Enable after reset|On|Held back"));
    EXPECT_THAT(rowsOf(report), HasSubstr("Speed Ki|250 %|Not written"));
    EXPECT_THAT(rowsOf(report), HasSubstr("Number of poles|8|Not written"));
    EXPECT_THAT(visibleText(report), HasSubstr("snapshots"));
}

TEST_F(BackupActions, TheCheckBoxReleasesWhatWasHeldBack) {
    control();
    QWidget& dialog = offer({{"enable_after_reset", "on"}});
    click(dialog, "release_held_back");
    click(dialog, "write");
    awaitDialog("report_dialog");
    EXPECT_EQ(drive().peek(sim::address::kEnableAfterReset), 1);
    EXPECT_FALSE(drive().hasTorque());
}

TEST_F(BackupActions, WritingNeedsControlAndThePowerOffAndEnterDoesNotAgree) {
    observe();
    QWidget& dialog = offer({{"speed_kp", 20.0}});
    EXPECT_FALSE(find(dialog, "write").isEnabled());
    EXPECT_THAT(visibleText(dialog), HasSubstr("Take control"));
    ASSERT_TRUE(device->takeControl());
    enable();
    EXPECT_FALSE(find(dialog, "write").isEnabled());
    ASSERT_TRUE(bench.await(device->axis()->disable()));
    EXPECT_TRUE(find(dialog, "write").isEnabled());
    writes.clear();
    pressKey(dialog, Qt::Key_Return);
    wait(std::chrono::seconds(3));
    EXPECT_THAT(writes, IsEmpty());
}

TEST_F(BackupActions, CancelHalfWayStillReportsWhatWasNotWritten) {
    control();
    std::map<std::string, Value> delays;
    for (int task = 1; task <= 10; ++task) {
        delays["task" + std::to_string(task) + "_delay"] = std::int64_t{77};
    }
    click(offer(delays), "write");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return writes.size() >= 2; }));
    awaitDialog("progress_dialog").close();
    EXPECT_THAT(rowsOf(awaitDialog("report_dialog")),
                HasSubstr("Task 10: Delay|77 ms|Not written|Cancelled"));
    EXPECT_NE(drive().peek(sim::taskAddress(10, sim::TaskField::Delay)), 77);
}

}  // namespace
}  // namespace servodesk::test
