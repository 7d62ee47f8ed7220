// servoctl's commands for the motion core.
#include <filesystem>

#include "app/cli/record_file.h"
#include "app/files/csv.h"
#include "app/motion/recipe.h"
#include "protocols/base/text.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// Servo 0 reaches 1048576 inc/s, a turn a second. The default stop ramp takes 10 ms from there.
constexpr std::string_view kRunUp =
    "Servo[0].Control = 0\nwait Servo[0].Status == 3\nServo[0].Mode = 1\n"
    "Servo[0].Pg.Acc = 2^26\nServo[0].Pg.Type = 3\nServo[0].Pg.Speed = 2^20\nwait Servo[0].Pg.ASpeed == "
    "2^20\ncycles 2\n";

class ServoctlRun : public testing::Test {
protected:
    std::vector<std::string> command(std::string_view recipe, std::vector<std::string> options) const {
        options.insert(options.begin(), {"run", folder_.write("a.recipe", recipe)});
        return options;
    }
    ProgramOutcome run(std::string_view recipe, const std::vector<std::string>& options = {}) const {
        return runServoctl(command(recipe, options));
    }
    std::string recorded() const { return readFile(csv_, 64 * kMebibyte).value(); }

    /// The file has WriteSpeed alone.
    void expectRampDownRecorded() const {
        const CsvTable table = parseCsv(recorded(), {"time"}).value();
        std::vector<double> speeds;
        for (const CsvRow& row : table.rows) {
            speeds.push_back(std::stod(row.cells.at(1)));
            ASSERT_EQ(std::stod(row.cells.at(0)), static_cast<double>(speeds.size() - 1) / 1000);
            ASSERT_LE(std::abs(speeds.back() - speeds[std::max<std::size_t>(speeds.size(), 2) - 2]), 104858);
        }
        EXPECT_NEAR(std::ranges::max(speeds), 1048576, 0.01);
        EXPECT_EQ(speeds.back(), 0);
    }

    TemporaryFolder folder_;
    std::string csv_ = folder_.path("a.csv");
};

MATCHER_P2(endsWithStatus, status, words, "") {
    *result_listener << "status " << arg.status << ", " << arg.err;
    return arg.status == status && arg.err.find(words) != std::string::npos;
}

TEST_F(ServoctlRun, PrintsAndRecordsEveryCycleOfTheRecipe) {
    const std::string recipe =
        "Cam[0] = 1\nData.f64[0] = 0/0\ncycles 2\nprint 0.1 + 0.2\nprint Data.f64[0]\nprint -1/0\nCam[0] = "
        "2\nData.f64[0] = -1/0\ncycles 1\nCam[0] = 3";
    std::vector<std::string> options{
        "--bus", "virtual", "--cycle-us", "100", "--record", "cam[0],Data.F64[0]", "--out", csv_};
    for (int pass = 0; pass < 2; ++pass, options.emplace_back("--realtime")) {
        const ProgramOutcome outcome = run(recipe, options);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_EQ(outcome.out, "0.30000000000000004\nnan\n-inf\n");
        EXPECT_EQ(recorded(),
                  "time,cam[0],Data.F64[0]\n0,1,nan\n0.0001,1,nan\n0.0002,2,-inf\n0.0003,3,-inf\n");
        std::filesystem::remove(csv_);
    }
}

TEST_F(ServoctlRun, LosesNoRowOfARunLongerThanItsBuffer) {
    EXPECT_EQ(
        run("cycles 400000", {"--record", "Cam[0],Cam[1],Cam[2],Cam[3],Cam[4],Cam[5]", "--out", csv_}).status,
        0);
    EXPECT_EQ(std::ranges::count(recorded(), '\n'), 400001);
    EXPECT_TRUE(recorded().ends_with("\n399.999,0,0,0,0,0,0\n"));
}

TEST_F(ServoctlRun, TakesTheCycleTimeFromTheOptionOrTheIni) {
    const std::string ini = sourcePath("tests/app/motion/TGM.INI");
    const std::string recipe = "cycles 1\nprint Servo[1].Resolution\ncycles 1";
    EXPECT_EQ(run(recipe, {"--ini", ini, "--record", "Cam[0]", "--out", csv_}).out, "65536\n");
    EXPECT_EQ(recorded(), "time,Cam[0]\n0,0\n0.00025,0\n");
    EXPECT_EQ(run(recipe, {"--cycle-us", "2000", "--ini", ini, "--record", "Cam[0]", "--out", csv_}).status,
              0);
    EXPECT_EQ(recorded(), "time,Cam[0]\n0,0\n0.002,0\n");
}

TEST_F(ServoctlRun, RefusesBeforeItRuns) {
    folder_.write("a.csv", "precious");
    const std::vector<std::tuple<std::vector<std::string>, int, std::string>> cases{
        {{"--cycle-us", "300"}, 2, "no cycle time"},
        {{"--record", "Cam[0]"}, 2, "--out"},
        {{"--out", csv_}, 2, "--record"},
        {{"--bus", "can"}, 2, "no bus \"can\""},
        {{"--record", "Cam[0]", "--out", folder_.path("a.recipe")}, 2, "would overwrite"},
        {{"--bus", "ethercat:no-such-port"}, 1, "no-such-port"},
        {{"--record", "Servo[0].Positon", "--out", csv_}, 1, "Did you mean"},
        {{"--record", "Cam[0]", "--out", folder_.path("missing/a.csv")}, 1, "folder does not exist"},
        {{"--ini", folder_.path("missing.ini")}, 1, "Cannot read"},
        {{"--ini", folder_.write("a.ini", "[System]\nCycle_Time=1")}, 1, "a.ini:2: error"},
    };
    for (const auto& [options, status, words] : cases) {
        const ProgramOutcome outcome = run("print 1", options);
        EXPECT_THAT(outcome, endsWithStatus(status, words));
        EXPECT_EQ(outcome.out, "");
    }
    const ProgramOutcome outcome = run("print 1\nwait\nCam[0] = 0.5", {"--record", "Cam[0]", "--out", csv_});
    EXPECT_THAT(outcome, AllOf(endsWithStatus(1, "a.recipe:2: "), endsWithStatus(1, "a.recipe:3: ")));
    EXPECT_EQ(outcome.out, "");
    EXPECT_EQ(recorded(), "precious");
}

TEST_F(ServoctlRun, RecordsTheRampDownAfterAFailedWait) {
    std::vector<std::string> options{"--record", "Servo[0].WriteSpeed", "--out", csv_};
    for (int pass = 0; pass < 2; ++pass, options.emplace_back("--realtime")) {
        const ProgramOutcome outcome =
            run(std::string(kRunUp) + "print 1\nwait Cam[0] within 0.01\nprint 2", options);
        EXPECT_THAT(outcome, endsWithStatus(1, "a.recipe:10: \"wait Cam[0] within 0.01\" timed out"));
        EXPECT_EQ(outcome.out, "1\n");
        expectRampDownRecorded();
        std::filesystem::remove(csv_);
    }
}

TEST_F(ServoctlRun, RampsDownAndKeepsTheRecordWhenInterrupted) {
    std::vector<std::string> options{"--record", "Servo[0].WriteSpeed", "--out", csv_};
    for (int pass = 0; pass < 2; ++pass, options.emplace_back("--realtime")) {
        ChildProgram child(programPath("servoctl"),
                           command(std::string(kRunUp) + "print 1\ncycles 1e12", options));
        ASSERT_TRUE(child.waitForLine("1"));
        EXPECT_THAT(child.terminate(), endsWithStatus(1, "a.recipe:10: The recipe was stopped."));
        expectRampDownRecorded();
        std::filesystem::remove(csv_);
    }
}

TEST_F(ServoctlRun, FailsOnATripWithItsCause) {
    EXPECT_THAT(
        run(kRunUp, {"--ini", folder_.write("a.ini", "[ServoDesk_Limits]\nServo[0].Speed_rpm=30")}),
        endsWithStatus(
            1, "a.recipe:7: The guard tripped one of the recipe's axes. Servo 0: The set-point asked"));
}

TEST_F(ServoctlRun, WarnsOfIncidentsButNotWithoutEnd) {
    std::string recipe = "cycles 20\n";
    for (int count = 0; count < 50; ++count) {
        recipe += "Servo[3].Command.Control = 99\ncycles 1\n";
    }
    const ProgramOutcome outcome = run(recipe);
    EXPECT_THAT(outcome,
                AllOf(endsWithStatus(0, "Warning: at 0.02 s: Servo 3: "), endsWithStatus(0, "45 more")));
    EXPECT_EQ(std::ranges::count(outcome.err, '\n'), 6);
}

TEST_F(ServoctlRun, WarnsOfEmptyFiles) {
    EXPECT_THAT(run("", {"--ini", folder_.write("a.ini", "")}),
                AllOf(endsWithStatus(0, "a.recipe has no statement"),
                      endsWithStatus(0, "a.ini:1: warning: The file is empty")));
}

TEST_F(ServoctlRun, ARecordWithLostRowsIsNotSaved) {
    folder_.write("a.csv", "precious");
    const auto memories = std::make_unique<core::Memories>();
    const core::RecipeRun recipe({});
    cli::RecordFile file;
    ASSERT_OK(file.open(csv_, {"Cam[0]"}, 1000));
    file.recording()->sample(*memories, 0, {});
    ASSERT_OK(file.drain(recipe));
    EXPECT_FAILS(file.commit(2), "rows were lost at 0.001 s");
    file.recording()->sample(*memories, 2, {});
    EXPECT_FAILS(file.drain(recipe), "rows were lost at 0.001 s");
    EXPECT_EQ(recorded(), "precious");
}

using ServoctlIni = ServoctlRun;

TEST_F(ServoctlIni, ChecksGetsAndSets) {
    const std::string file =
        folder_.write("a.ini", "[System]\nCycle_Time = 300 ; fast\nOther=x\n[Modbus]\nOffset=2\n");
    const auto ini = [&file](const std::string& verb, std::vector<std::string> words = {}) {
        words.insert(words.begin(), {"ini", verb, file});
        return runServoctl(words);
    };
    const ProgramOutcome checked = ini("check");
    EXPECT_EQ(checked.status, 1);
    EXPECT_THAT(checked.out, AllOf(HasSubstr("a.ini:2: error: "), HasSubstr("a.ini:5: warning: ")));

    EXPECT_EQ(ini("set", {"system.cycle_time=500", "ServoDesk_Limits.Servo[00].Speed_rpm=1.5"}).status, 0);
    const std::string edited =
        "[System]\r\nCycle_Time = 500 ; "
        "fast\r\nOther=x\r\n[Modbus]\r\nOffset=2\r\n\r\n[ServoDesk_Limits]\r\nServo[00].Speed_rpm=1.5\r\n";
    EXPECT_EQ(ini("check").status, 0);
    EXPECT_EQ(ini("get", {"System.Other", "ServoDesk_Limits.Servo[0].Speed_rpm"}).out, "x\n1.5\n");

    EXPECT_THAT(ini("get", {"System.Missing"}), endsWithStatus(1, "no key Missing"));
    EXPECT_THAT(ini("get", {"Servo[00].Type"}), endsWithStatus(2, "SECTION.KEY"));
    EXPECT_THAT(ini("set", {"System.Other"}), endsWithStatus(2, "SECTION.KEY=VALUE"));
    EXPECT_THAT(ini("set", {"System.Other=y", "System.Cycle_Time=7"}), endsWithStatus(1, "left as it is"));
    EXPECT_THAT(ini("set", {"System.Other=a;b"}), endsWithStatus(1, "would not read back"));
    EXPECT_THAT(ini("set", {"System.Other=a\nLog=1"}), endsWithStatus(1, "would not read back"));
    EXPECT_EQ(readFile(file, kMebibyte).value(), edited);
}

}  // namespace
}  // namespace servodesk::test
