#include <QAbstractButton>
#include <QComboBox>
#include <QDialog>
#include <QPlainTextEdit>
#include <QTableWidget>

#include "app/backup/restore.h"
#include "app/project/machine.h"
#include "app/tgz/tgz_device.h"
#include "protocols/simulation/ethercat/device.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/support/paths.h"
#include "tests/support/tga_rig.h"
#include "tests/ui/support/gestures.h"
#include "ui/backup/backup_actions.h"
#include "ui/theme/theme.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class BackupDialogs : public testing::Test {
public:
    ~BackupDialogs() override {
        qDeleteAll(window.findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
        ui::StopLine::instance().setArmed(false);
    }

protected:
    void SetUp() override {
        ui::applyTheme(ui::Theme::Light);
        showWindow(window);
    }

    Device& connectTo(const std::string& address) {
        EXPECT_EQ(messageOf(machine.connect(address)), "");
        advance(bench.clock, 1s);
        return *machine.current()->device();
    }

    /// Clicks in the topmost dialog, and waits for the work that this starts.
    void press(const QString& name) {
        ASSERT_TRUE(find(*openDialog(), name).isEnabled() && find(*openDialog(), name).isVisible())
            << name.toStdString() << "\n"
            << visibleText(*openDialog());
        click(*openDialog(), name);
        awaitWork();
    }

    void awaitWork() {
        advance(bench.clock, 300ms);
        ASSERT_TRUE(advanceUntil(bench.clock, [] {
            const QDialog* dialog = openDialog();
            const QWidget* cancel = dialog != nullptr ? dialog->findChild<QWidget*>("cancel_work") : nullptr;
            return dialog == nullptr ||
                   (dialog->objectName() != "progress_dialog" && (cancel == nullptr || !cancel->isVisible()));
        }));
    }

    static std::string cellsOf(const QString& name) {
        const auto& table = find<QTableWidget>(*openDialog(), name);
        std::string text;
        for (int cell = 0; cell < table.rowCount() * table.columnCount(); ++cell) {
            text += table.item(cell / table.columnCount(), cell % table.columnCount())->text().toStdString() +
                    "|";
        }
        return text;
    }

    /// The dialog must fit a small screen.
    static void look(const QString& name) {
        processEvents();
        const QDialog& dialog = *openDialog();
        EXPECT_LE(dialog.width(), 1366) << name.toStdString();
        EXPECT_LE(dialog.height(), 700) << name.toStdString();
        savePicture(*openDialog(), name);
    }

    void goToTheRestorePage() {
        ui::replaceDrive(&window, machine);
        press("open_backup");
        chooseFile(path);
        for (const char* name : {"next", "next", "check_spare", "next", "same_motor", "next"}) {
            press(name);
        }
    }

    VirtualBench bench;
    Machine machine{bench.workbench};
    Subscription stopping = ui::StopLine::instance().pulled.connect([this] { machine.stopAll(); });
    Subscription arming =
        machine.changed.connect([this] { ui::StopLine::instance().setArmed(machine.isAnyControlled()); });
    ui::StopKeys stopKeys;
    TemporaryFolder folder;
    std::string path = folder.path("old.sdparams");
    QWidget window;
};

TEST_F(BackupDialogs, ATgaIsBackedUpAndReplacedFromTheFirstPageToTheLast) {
    Device& old = connectTo("tga-can:sim?node=3");
    ASSERT_OK(old.takeControl());
    for (const auto& [name, value] : Values{{"speed_kp", 15.0},
                                            {"analogue_offset", 0.25},
                                            {"enable_after_reset", "on"},
                                            {"resolver_align", 2.0}}) {
        ASSERT_OK(bench.await(old.write(name, value)));
    }
    ASSERT_OK(bench.await(old.axis()->enable()));
    ui::backUpDrive(&window, machine, *machine.current());
    type(find(*openDialog(), "machine"), "Saw 2");
    press("with_move");
    look("backup");
    press("confirm");
    chooseFile(path);
    awaitWork();
    ASSERT_OK(bench.await(old.write("speed_ki", 6.0)));
    bench.simulatorOf(old).drive().setFaultCause(sim::TgaFault::Resolver, true);

    ui::replaceDrive(&window, machine);
    EXPECT_FALSE(find(*openDialog(), "next").isEnabled());
    press("open_backup");
    chooseFile(path);
    EXPECT_THAT(cellsOf("facts"), HasSubstr("Machine|Saw 2|"));
    look("1-backup");
    press("next");
    press("read_old");
    EXPECT_THAT(dialogText(), HasSubstr("Resolver error"));
    EXPECT_EQ(cellsOf("drift"), "Speed Ki|5 %|6 %||");
    look("2-old-drive");
    press("next");
    press("connect_address");
    advance(bench.clock, 2s);
    ASSERT_EQ(machine.current()->address(), "tga-can:sim?node=1");
    press("check_spare");
    look("3-spare");
    press("next");
    EXPECT_THAT(cellsOf("differences"),
                testing::AllOf(HasSubstr("Speed Kp|10 %|15 %|changed|machine|To write"),
                               HasSubstr("calibration|Kept"), HasSubstr("Held back")));
    press("same_motor");
    look("4-differences");
    press("next");
    sim::TgaDrive& spare = bench.simulatorOf(*machine.current()->device()).drive();
    press("start");
    EXPECT_THAT(dialogText(), HasSubstr("Restored: "));
    EXPECT_EQ(machine.current()->address(), "tga-can:sim?node=3");
    EXPECT_EQ(spare.shaftPositionInc(), 0);
    look("5-restore");

    press("next");
    press("power_on");
    advance(bench.clock, 1s);
    pressMouse(find(*openDialog(), "jog_positive"));
    advance(bench.clock, 1s);
    EXPECT_NEAR(spare.shaftSpeedRpm(), 30, 10);
    pressKey(*openDialog(), Qt::Key_F12);
    advance(bench.clock, 1s);
    EXPECT_NEAR(spare.shaftSpeedRpm(), 0, 1);
    EXPECT_THAT(dialogText(), HasSubstr("Stop is latched"));
    releaseMouse(find(*openDialog(), "jog_positive"));
    look("6-checks");
    for (const char* name : {"power_release", "check_inputs", "check_direction", "check_jog", "check_home",
                             "next", "repeat_move", "confirm"}) {
        press(name);
    }
    EXPECT_THAT(dialogText(), HasSubstr("Position: peak 1"));
    look("7-move");
    press("next");
    look("8-release");
    EXPECT_FALSE(find(*openDialog(), "release").isEnabled());
    for (const char* name : {"power_off", "hardware_enable_off", "release", "next", "finish"}) {
        press(name);
    }
    chooseFile(folder.path("new.sdparams"));
    awaitWork();
    EXPECT_EQ(spare.eeprom().word(sim::address::kEnableAfterReset), 1);
    EXPECT_THAT(find<QPlainTextEdit>(*openDialog(), "service_text").toPlainText().toStdString(),
                testing::AllOf(HasSubstr("Resolver error"), HasSubstr("reference move was repeated")));
    look("9-record");
}

TEST_F(BackupDialogs, ATgzOverUdpIsFinishedByOtherMeansAndCancelLeavesItBlocked) {
    ui::applyTheme(ui::Theme::Dark);
    Device& spare = connectTo("tgz:sim?strict=1");
    sim::TgzSimulator& simulator = *tgz::simulatorOf(spare);
    ParameterSet backup = bench.await(backUp(spare, {})).value();
    for (const char* name : {"V-K", "Axis2.V-K", "P-K", "Axis2.P-K"}) {
        backup.values[name] = std::int64_t{70'000};
    }
    ASSERT_OK(saveParameterSet(path, backup));
    goToTheRestorePage();
    simulator.udpWire().latency = 20ms;
    click(*openDialog(), "start");
    ASSERT_TRUE(advanceUntil(bench.clock, [&] { return simulator.drive().objects().at(0x2700) == 70'000; }));
    look("udp-working");
    pressKey(*openDialog(), Qt::Key_Escape);
    awaitWork();
    simulator.udpWire().latency = 200us;
    EXPECT_THAT(dialogText(), HasSubstr("only part of it"));
    look("udp-cut");
    press("close");
    EXPECT_FAILS(spare.checkFitToEnable(), "cannot be enabled");

    ui::replaceDrive(&window, machine);
    awaitWork();
    EXPECT_THAT(cellsOf("outcomes"), HasSubstr("V-K of axis 2|70000 mA/1000 rpm|Not written"));
    press("resume");
    awaitWork();
    EXPECT_THAT(dialogText(), HasSubstr("maker's program"));
    simulator.drive().objects().storeSettings();
    press("stored");
    press("verify");
    EXPECT_THAT(dialogText(), HasSubstr("has not restarted"));
    look("udp-power-cycle");
    click(*openDialog(), "stop");
    advance(bench.clock, 1s);
    EXPECT_THAT(dialogText(), HasSubstr("Stop is latched"));
    simulator.cyclePower();
    advance(bench.clock, 1s);
    press("verify");
    EXPECT_THAT(dialogText(), HasSubstr("Partly restored"));
    press("next");
    look("udp-checks");
    ui::applyTheme(ui::Theme::Light);
}

TEST_F(BackupDialogs, CompareWritesTheTickedRowsAndAsksBeforeOneThatStartsMotion) {
    Device& device = connectTo("tga:sim?strict=1");
    ASSERT_OK(saveParameterSet(
        path,
        {.values = {{"speed_kp", 20.0}, {"speed_ki", 250.0}, {"position_kp", 5.0}, {"mode", "stepper"}}}));
    ui::compareSettings(&window, machine);
    awaitWork();
    choose(find<QComboBox>(*openDialog(), "side_b"), "A file…");
    chooseFile(path);
    EXPECT_THAT(cellsOf("rows"), HasSubstr("Speed Ki|5 %|250 %|out of range|Left out"));
    press("tick_all");
    EXPECT_FALSE(find(*openDialog(), "apply").isEnabled());
    look("compare");
    auto& rows = find<QTableWidget>(*openDialog(), "rows");
    const auto toggle = [&rows](const QString& label) {
        rows.setCurrentCell(rows.findItems(label, Qt::MatchExactly).at(0)->row(), 2);
        pressKey(rows, Qt::Key_Space);
    };
    toggle("Position Kp");
    toggle("Servo mode");
    press("take_control");
    press("apply");
    EXPECT_THAT(dialogText(), HasSubstr("Servo mode = Stepper motor"));
    press("confirm");
    EXPECT_THAT(dialogText(), HasSubstr("2 written and verified"));
    sim::TgaDrive& drive = bench.simulatorOf(device).drive();
    EXPECT_EQ(drive.peek(0x1D8), 6553);
    EXPECT_EQ(drive.peek(0x1E7), 1311);
    EXPECT_EQ(drive.peek32(0x1EF), 0x20004);
}

TEST_F(BackupDialogs, CompareGivesAFileTheDefaultsWithoutADrive) {
    ASSERT_OK(saveParameterSet(
        path,
        {.family = "tgz", .values = {{"D-GuardTimeEmerStop", std::int64_t{250}}, {"V-K", std::int64_t{7}}}}));
    ui::compareSettings(&window, machine);
    choose(find<QComboBox>(*openDialog(), "side_a"), "A file…");
    chooseFile(path);
    choose(find<QComboBox>(*openDialog(), "side_b"), "The defaults");
    EXPECT_EQ(cellsOf("rows"), "D-GuardTimeEmerStop|250 ms|0 ms|changed||");
    press("tick_all");
    press("apply");
    chooseFile(folder.path("merged.sdparams"));
    EXPECT_EQ(loadParameterSet(folder.path("merged.sdparams")).value().values,
              (Values{{"D-GuardTimeEmerStop", std::int64_t{0}}, {"V-K", std::int64_t{7}}}));
}

}  // namespace
}  // namespace servodesk::test
