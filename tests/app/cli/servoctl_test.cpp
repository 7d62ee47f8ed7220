// The real program, against simulated drives in-process and behind pseudo-terminals.
#include <filesystem>
#include <sstream>

#include "app/cli/commands.h"
#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/scope/capture_file.h"
#include "protocols/base/text.h"
#include "protocols/transports/pseudo_terminal.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "tests/support/virtual_bench.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

/// The standard output of a command that must succeed.
std::string outputOf(const std::vector<std::string>& arguments) {
    const ProgramOutcome outcome = runServoctl(arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.out;
}

void expectFailure(const std::vector<std::string>& arguments, int status, const std::string& cause) {
    const ProgramOutcome outcome = runServoctl(arguments);
    EXPECT_EQ(outcome.status, status) << join(arguments, " ");
    EXPECT_THAT(outcome.err, HasSubstr(cause));
    EXPECT_EQ(outcome.out, "");
}

TEST(Servoctl, TellsWrongUsageFromFailure) {
    expectFailure({}, 2, "subcommand");
    expectFailure({"fetch"}, 2, "no command \"fetch\"");
    expectFailure({"get", "tga:sim"}, 2, "NAME");
    expectFailure({"get", "sim", "mode"}, 2, "PROTOCOL:PORT");
    expectFailure({"set", "tga:sim", "speed_kp"}, 2, "NAME=VALUE");
    expectFailure({"scope", "record", "tga:sim", "--channels", "mode", "--seconds", "0", "--out", "x.csv"}, 2,
                  "above 0");
    expectFailure({"sim", "tga"}, 2, "--pty");
    expectFailure({"get", "tga:sim", "mode", "colour"}, 1, "no parameter \"colour\"");
    expectFailure({"get", "tga:sim", "0x196"}, 1, "0x196:i32");
    expectFailure({"get", "tga:sim", "0x196:i64"}, 1, "words and dwords");
    expectFailure({"get", "tga:sim?strict=1", "dc_bus"}, 1, "address map");
    expectFailure({"set", "tga:sim", "0x1D8:i16=40000"}, 1, "out of range");
    expectFailure({"get", "tga:/no/such/port", "mode"}, 1, "/no/such/port");
    EXPECT_THAT(outputOf({"--help"}), HasSubstr("restore"));
    EXPECT_THAT(outputOf({"list", "tga:sim?strict=1"}),
                HasSubstr("\nspeed_kp,setting,%,0 to 100 %,0x01D8,i16,third party,Speed Kp\n"));
}

TEST(Servoctl, SetsGetsBacksUpAndRestoresThroughAPseudoTerminal) {
    const TemporaryFolder folder;
    const std::unique_ptr<ChildProgram> simulator =
        startSimulatedTga(folder.path("tty"), {"--baud", "19200", "--strict"});
    const std::string detected = "tga:" + folder.path("tty");
    const std::string drive = detected + "?baud=19200";
    const std::string file = folder.path("axis.json");
    EXPECT_EQ(outputOf({"set", detected, "speed_kp=12,5", "0x1D2:i32=171798691", "0x196:i32=-10000"}), "");
    EXPECT_EQ(outputOf({"get", drive, "0x1D8:i16", "max_speed", "0x196:i32", "0x197:u16", "mode"}),
              "4096\n600\n-10000\n65535\ndigital_speed\n");

    expectFailure({"set", drive, "speed_kp=20", "0x1A6:u16=4660"}, 1, "--force");
    expectFailure({"set", drive, "speed_kp=20", "speed_ki=101"}, 1, "out of range");
    EXPECT_EQ(outputOf({"set", drive, "--force", "0x1A6:u16=0x1234"}), "");
    EXPECT_EQ(outputOf({"get", drive, "speed_kp", "0x1A6:u16"}), "12.5\n4660\n");

    EXPECT_THAT(outputOf({"backup", drive, file}),
                testing::AllOf(HasSubstr("partial"), HasSubstr("motor_poles")));
    EXPECT_THAT(runServoctl({"set", drive, "speed_kp=20", "0x1D4:i32=2684355"}).err, HasSubstr("Runaways"));
    EXPECT_EQ(outputOf({"diff", file, drive}),
              "name,a,b,unit\nacceleration,50,15,rev/s²\nspeed_kp,12.5,20,%\n");
    EXPECT_EQ(runServoctl({"diff", file, drive, "--check"}).status, 1);
    EXPECT_THAT(outputOf({"restore", drive, file}), HasSubstr("speed_kp,written,12.5,%"));
    EXPECT_EQ(outputOf({"diff", drive, file, "--check"}), "name,a,b,unit\n");

    EXPECT_EQ(outputOf({"set", drive, "command=enable"}), "");
    expectFailure({"restore", drive, file}, 1, "power stage off");
    EXPECT_EQ(simulator->terminate().status, 0);
    EXPECT_FALSE(std::filesystem::is_symlink(folder.path("tty")));
}

TEST(Servoctl, ASilentPortFailsAndTheOldBackupStays) {
    const TemporaryFolder folder;
    const std::unique_ptr<PseudoTerminal> silent = makePseudoTerminal(folder.path("tty"));
    ASSERT_OK(silent->open(57600));
    ASSERT_OK(writeFile(folder.path("old"), "precious"));
    expectFailure({"backup", "tga:" + folder.path("tty") + "?baud=57600", folder.path("old")}, 1,
                  "No answer");
    EXPECT_EQ(readFile(folder.path("old"), kMebibyte).value(), "precious");
}

TEST(Servoctl, RecordsToCsvOrToACapture) {
    const TemporaryFolder folder;
    const auto record = [&folder](const std::string& name) {
        return std::vector<std::string>{
            "scope",     "record", "tga:sim", "--channels",     "dc_bus,0x1D2:i32",
            "--seconds", "0.5",    "--out",   folder.path(name)};
    };
    EXPECT_EQ(outputOf(record("a.csv")), "");
    const CsvTable table = parseCsv(readTextFile(folder.path("a.csv"), kMebibyte).value(), {"time"}).value();
    EXPECT_THAT(table.header, testing::ElementsAre("time", "dc_bus", "0x1D2:i32"));
    EXPECT_THAT(table.rows.at(0).cells, testing::ElementsAre(testing::_, "24", "858993459"));
    EXPECT_EQ(outputOf(record("a.sdcap")), "");
    const Capture capture = loadCapture(folder.path("a.sdcap")).value();
    EXPECT_TRUE(capture.simulated);
    EXPECT_EQ(capture.channels.at(0).unit, "V");
    expectFailure(record("missing/a.csv"), 1, "cannot be written");
}

TEST(Servoctl, WarnsOfWhatMayMoveAndOfAnotherDrivesValues) {
    EXPECT_THAT(runServoctl({"set", "tga:sim", "mode=analogue_speed", "command=enable"}).err,
                HasSubstr("follows an outside signal"));
    EXPECT_THAT(runServoctl({"restore", "tga:sim", sourcePath("tests/app/device/version1.sdparams")}).err,
                HasSubstr("from firmware 21317"));
}

TEST(Servoctl, SaysWhenAFailedChangeOfModeLeavesATemporaryOne) {
    VirtualBench bench;
    std::ostringstream out;
    std::ostringstream err;
    cli::Context context{bench.workbench, out, err};
    Task<Result<>> setting = cli::set(context, "tga:sim",
                                      {"mode=absolute_position", "command=enable", "current_limit=0",
                                       "sim_load_torque=0.1", "mode=digital_torque"},
                                      false);
    EXPECT_FAILS(bench.await(std::move(setting)), "did not come to rest");
    EXPECT_THAT(err.str(), HasSubstr("Not put back: Servo mode = Absolute position"));
}

TEST(PythonCan, AsADriveGetsTheManualsFramesFromUs) {
    const TemporaryFolder folder;
    ChildProgram judge("/usr/bin/python3",
                       {sourcePath("tests/app/cli/can_judge.py"), "drive", folder.path("can")});
    ASSERT_TRUE(judge.waitForLine("ready")) << judge.waitForExit().err;
    const std::string bus = "tga-can:" + folder.path("can") + "?adapter=slcan&node=";
    EXPECT_EQ(outputOf({"set", bus + "3", "desired_speed=600"}), "");
    EXPECT_EQ(outputOf({"get", bus + "15", "actual_position", "firmware", "inputs", "outputs"}),
              "-10000\n263\n129\n6\n");
    EXPECT_THAT(
        split(judge.terminate().out, '\n'),
        testing::IsSupersetOf({"603 09 01 94 0A 3D 70 A3 02", "60F 08 01 96 00 00 00 00 02", "18F R"}));
}

TEST(PythonCan, AsAMasterGetsTheManualsAnswersFromOurSimulator) {
    const TemporaryFolder folder;
    ChildProgram judge("/usr/bin/python3",
                       {sourcePath("tests/app/cli/can_judge.py"), "master", folder.path("can")});
    ASSERT_TRUE(judge.waitForLine("ready")) << judge.waitForExit().err;
    ChildProgram simulator(programPath("servoctl"),
                           {"sim", "tga", "--can", folder.path("can") + "?adapter=slcan&node=3"});
    ASSERT_TRUE(simulator.waitForLine("ready")) << simulator.waitForExit().err;
    std::filesystem::remove(folder.path("can"));
    EXPECT_THAT(split(judge.waitForExit().out, '\n'),
                testing::ElementsAre("ready", "583 09 01 94 0A 3D 70 A3 02", "583 09 01 96 FF FF D8 F0 02",
                                     "583 08 01 96 FF FF D8 F0 02",
                                     testing::MatchesRegex("183 .. FF FF D8 F0 FF .. .."), ""));
}

}  // namespace
}  // namespace servodesk::test
