// servoctl's show, diff, restore and replace.
#include "app/cli/commands.h"

#include <sstream>

#include <QDir>

#include "app/backup/parameter_set.h"
#include "app/backup/restore_guard.h"
#include "app/ethercat/wires.h"
#include "app/files/file_io.h"
#include "protocols/base/text.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

class BackupCommands : public testing::Test, protected VirtualBench {
protected:
    std::string fileWith(const std::string& family, Values values) {
        EXPECT_EQ(
            messageOf(saveParameterSet(folder.path("file"), {.family = family, .values = std::move(values)})),
            "");
        return folder.path("file");
    }

    TemporaryFolder folder;
    std::ostringstream out;
    std::ostringstream err;
    cli::Context context{workbench, out, err};
};

TEST_F(BackupCommands, DiffTakesTheDefaultsOnEitherSideAndPrintsLargeIntegersExactly) {
    const std::string file =
        fileWith("tgz", {{"D-GuardTimeEmerStop", std::int64_t{250}}, {"V-K", std::int64_t{1}}});
    ASSERT_OK(await(cli::diff(context, file, "defaults", false)));
    ASSERT_OK(await(cli::diff(context, "defaults", file, false, true)));
    EXPECT_EQ(out.str(),
              "name,a,b,unit\nD-GuardTimeEmerStop,250,0,ms\n"
              "name,a,b,unit,kind,note\nD-GuardTimeEmerStop,0,250,ms,changed,\n");
    ASSERT_OK(
        saveParameterSet(folder.path("other"), {.family = "canopen", .values = {{"big", std::int64_t{0}}}}));
    ASSERT_OK(await(cli::diff(context, fileWith("canopen", {{"big", std::int64_t{9'007'199'254'740'993}}}),
                              folder.path("other"), false)));
    EXPECT_THAT(out.str(), HasSubstr("big,9007199254740993,0,"));
}

TEST_F(BackupCommands, RestoreWritesChosenRowsOnly) {
    const std::string file = fileWith("tga", {{"speed_kp", 20.0}, {"speed_ki", 20.0}});
    ASSERT_OK(await(cli::restore(context, {.device = "tga:sim", .file = file, .only = {"Speed_Ki"}})));
    EXPECT_EQ(out.str(), "name,outcome,value,unit,reason\nspeed_ki,written,20,%,\n");
    EXPECT_FAILS(await(cli::restore(context, {.device = "tga:sim", .file = file, .only = {"mode"}})),
                 "no value");
}

TEST_F(BackupCommands, StoreReachesTheEepromOfASlaveAndIsRefusedBeforeAWriteWhereItCannot) {
    const std::shared_ptr<ethercat::Line> line = workbench.ethercatLines().open("sim").value();
    sim::EthercatChain& chain = static_cast<sim::EthercatWire&>(line->wire()).chain();
    const std::string file = fileWith("tgz", {{"V-K", std::int64_t{120'000}}});
    ASSERT_OK(await(cli::restore(context, {.device = "ethercat:sim", .file = file, .store = true})));
    EXPECT_THAT(err.str(), HasSubstr("acknowledged the store. Only a restart shows"));
    for (const bool isOn : {false, true}) {
        chain.setPower(0, isOn);
        chain.advance(std::chrono::milliseconds(10));
    }
    EXPECT_EQ(chain.object(0, 0x2700), 120'000);

    const std::size_t writes = workbench.journal().entries().size();
    EXPECT_FAILS(await(cli::restore(context, {.device = "tgz:sim", .file = file, .store = true})),
                 "nothing was written");
    EXPECT_EQ(workbench.journal().entries().size(), writes);
}

TEST_F(BackupCommands, VerifySaysRestoredOnlyAfterARestart) {
    const std::string file = fileWith("tgz", {{"V-K", std::int64_t{120'000}}});
    EXPECT_FAILS(await(cli::restore(context, {.device = "ethercat:sim", .file = file, .verify = true})),
                 "Not restored yet");
    EXPECT_THAT(err.str(), testing::Not(HasSubstr("Restored")));
    EXPECT_FAILS(checkSlaveFitToEnable(workbench.journal(), "sim", 0, 0x666, 0), "Not restored yet");
    ASSERT_OK(checkSlaveFitToEnable(workbench.journal(), "sim", 1, 0x666, 0));
    ASSERT_OK(await(
        cli::restore(context, {.device = "canopen:sim?node=1&serial=9", .file = file, .verify = true})));
    EXPECT_THAT(err.str(), HasSubstr("Restored: "));
}

TEST_F(BackupCommands, DiffOfAVersionOneFileAndItsSlaveFindsWhatChangedAndNoMore) {
    const std::string file = sourcePath("tests/app/backup/version1-ethercat.sdparams");
    const std::string slave = "ethercat:sim?slave=1";
    // The simulated slaves last as long as their line, and a device as long as its command.
    const std::shared_ptr<ethercat::Line> line = workbench.ethercatLines().open("sim").value();
    const auto run = [this](Task<Result<>> command) {
        Result<> result = await(std::move(command));
        context.devices.clear();
        context.wantedNames.reset();
        return result;
    };
    ASSERT_OK(run(cli::diff(context, file, slave, true)));
    ASSERT_OK(run(cli::diff(context, slave, file, true)));
    EXPECT_EQ(out.str(), "name,a,b,unit\nname,a,b,unit\n");
    EXPECT_THAT(err.str(), HasSubstr("were not compared"));
    ASSERT_OK(run(cli::set(context, slave, {"max_torque=7"}, false)));
    EXPECT_FAILS(run(cli::diff(context, slave, file, true)), "Differences: 1.");
}

TEST_F(BackupCommands, TheStandardNamesHoldForASlaveThatDoesNotListThem) {
    ASSERT_OK(await(cli::list(context, "ethercat:sim")));
    for (const char* name : {"error_code", "max_torque", "vl_target_velocity", "position_offset",
                             "velocity_offset", "touch_probe_function"}) {
        EXPECT_THAT(out.str(), HasSubstr(std::string("\n") + name + ","));
    }
    EXPECT_FAILS(await(cli::get(context, "ethercat:sim", {"error_code"})), "0x06020000");
}

TEST_F(BackupCommands, ABackupOfNothingLeavesTheOldFile) {
    const std::string file = fileWith("ethercat", {{"max_torque", std::int64_t{7}}});
    EXPECT_FAILS(await(cli::backup(context, "ethercat:sim?slave=2", file, {})), "no CoE mailbox");
    EXPECT_EQ(loadParameterSet(file).value().values.size(), 1U);
}

TEST(ReplaceCommand, TakesASpareThroughEveryStepInSeparateRuns) {
    const TemporaryFolder folder;
    const std::unique_ptr<ChildProgram> simulator =
        startSimulatedTga(folder.path("tty"), {"--baud", "57600"});
    const std::string spare = "tga:" + folder.path("tty") + "?baud=57600&probe=0";
    const auto run = [](int status, const std::vector<std::string>& arguments) {
        const ProgramOutcome outcome = runServoctl(arguments);
        EXPECT_EQ(outcome.status, status) << join(arguments, " ") << "\n" << outcome.err;
        return outcome.out + outcome.err;
    };
    const std::string file = folder.path("old.sdparams");
    ASSERT_OK(saveParameterSet(
        file,
        {.values = {{"speed_kp", 12.5}, {"mode", "stepper"}, {"speed_ki", 500.0}}, .machine = "Saw 2"}));
    EXPECT_THAT(run(0, {"show", file}), HasSubstr("Machine: Saw 2\n"));
    run(2, {"replace", "start", spare, file});
    EXPECT_THAT(run(1, {"replace", "start", spare, file, "--motor", "same"}),
                HasSubstr("cannot be written: Speed Ki"));
    EXPECT_THAT(
        run(0, {"replace", "start", spare, file, "--motor", "same", "--accept"}),
        testing::AllOf(HasSubstr("mode,held back"), HasSubstr("Partly restored"), HasSubstr("not homed")));
    EXPECT_THAT(run(0, {"replace", "status"}), HasSubstr("Partly restored"));
    EXPECT_THAT(run(1, {"replace", "release", spare, "--hardware-enable-is-off"}), HasSubstr("is open"));
    run(0, {"replace", "check", spare, "inputs", "direction", "jog", "home"});
    EXPECT_THAT(run(0, {"replace", "release", spare, "--hardware-enable-is-off"}),
                HasSubstr("mode,written,stepper"));
    EXPECT_THAT(
        run(0, {"replace", "finish", spare, folder.path("new.sdparams")}),
        testing::AllOf(HasSubstr("Speed Kp: 10 % to 12.5 %"), HasSubstr("Not restored\n  Speed Ki: ")));
    EXPECT_EQ(QDir(QString::fromStdString(folder.path())).entryList({"new-service-*.txt"}).size(), 1);
    EXPECT_EQ(run(0, {"replace", "status"}), "record,device,model,serial,begun,written,snapshot,state\n");
}

}  // namespace
}  // namespace servodesk::test
