#include <gmock/gmock.h>

#include "app/files/csv.h"
#include "app/files/file_io.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class CamCommands : public testing::Test {
protected:
    static ProgramOutcome cam(std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), "cam");
        return runServoctl(arguments);
    }
    std::string tableWith(const std::string& rows) {
        EXPECT_TRUE(writeFile(folder.path("cam.csv"), "codeG,codeQm,codeQs,codeQma,codeQsa\n" + rows));
        return folder.path("cam.csv");
    }

    TemporaryFolder folder;
};

TEST_F(CamCommands, EverySampleMatchesItsExpectedFile) {
    for (const std::string name :
         {"cycloidal", "flying-shear", "jump-loop", "manual-example", "softened-154", "wire-guide"}) {
        const std::string path = sourcePath("tests/motion_core/camming/samples/" + name);
        const CsvTable expected =
            parseCsv(readTextFile(path + ".expected.csv", kMebibyte).value(), {"master"}).value();
        std::vector<std::string> masters(expected.rows.size());
        std::ranges::transform(expected.rows, masters.begin(),
                               [](const CsvRow& row) { return row.cells[0]; });
        const ProgramOutcome outcome = cam({"eval", path + ".csv", "--at", join(masters, ",")});
        ASSERT_THAT(outcome.out, StartsWith("master,slave,ratio\n")) << outcome.err;
        const CsvTable printed = parseCsv(outcome.out, {"master"}).value();
        ASSERT_EQ(printed.rows.size(), expected.rows.size());
        for (std::size_t cell = 0; cell < 3 * masters.size(); ++cell) {
            EXPECT_NEAR(parseNumber(printed.rows[cell / 3].cells[cell % 3]).value(),
                        parseNumber(expected.rows[cell / 3].cells[cell % 3]).value(), 1e-5)
                << name << " at " << masters[cell / 3];
        }
        const ProgramOutcome checked = cam({"check", path + ".csv"});
        EXPECT_EQ(checked.status, 0);
        EXPECT_EQ(checked.out, "");
    }
}

TEST_F(CamCommands, AWarningPassesAndAnErrorGivesItsRowAndFails) {
    const std::string warned = tableWith("132,100,50\n131,100,50\n135,100,50\n136\n");
    ProgramOutcome outcome = cam({"check", warned});
    EXPECT_THAT(outcome.out, StartsWith("row 2: warning 6: "));
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(cam({"eval", warned, "--at", "150,50"}).out, "master,slave,ratio\n150,62.5,0.5\n50,12.5,0.5\n");
    EXPECT_THAT(cam({"check", warned, "--line-speed", "200000"}).out, StartsWith("row 1: error 4: "));
    EXPECT_EQ(cam({"eval", warned, "--at", "1,x"}).status, 2);

    for (const auto& [rows, line] : {std::pair{"130\n130\n170,5,15,0,-33\n136\n", "row 3: error 50: "},
                                     {"133,10,0\n137,3\n137,2\n", ": error 1: "},
                                     {"130\n133,1000000,0\n136\n", "row 2: error: "}}) {
        outcome = cam({"check", tableWith(rows)});
        EXPECT_THAT(outcome.out, HasSubstr(line));
        EXPECT_EQ(outcome.status, 1);
        outcome = cam({"eval", tableWith(rows), "--at", "0"});
        EXPECT_EQ(outcome.out, "");
        EXPECT_EQ(outcome.status, 1);
    }
}

TEST_F(CamCommands, AnOwnFileIsEvaluatedInItsUnitsAndConverted) {
    const std::string design = sourcePath("tests/app/cams/files/version-1.sdcam");
    EXPECT_EQ(cam({"eval", design, "--at", "20,90"}).out, "master,slave,ratio\n20,2.5,0.25\n90,35,0.5\n");
    EXPECT_EQ(cam({"convert", design, folder.path("saw.qcl")}).status, 0);
    EXPECT_THAT(readTextFile(folder.path("saw.qcl"), kMebibyte).value(), HasSubstr("\nSaw:codeQsa1 = 400\n"));
}

TEST_F(CamCommands, AWizardsShearRunsInGearFromItsExportedRecipe) {
    const std::string design = folder.path("shear.sdcam");
    const std::string recipe = folder.path("shear.recipe");
    EXPECT_THAT(cam({"wizard", "gear-shear", "stroke=200", "--out", design}).err, HasSubstr("232.4"));
    EXPECT_EQ(cam({"wizard", "gear-shear", "cutLength=500", "--out", design}).status, 0);
    EXPECT_THAT(cam({"figures", design}).out, HasSubstr("peak_acceleration: 23565."));
    EXPECT_THAT(cam({"points", design, recipe, "--slave-increments", "100"}).out,
                HasSubstr("Interpolation error"));

    // Halfway through the return of the second lap, the carriage is halfway back.
    EXPECT_TRUE(
        appendToFile(recipe,
                     "Servo[0].Control = 0\nServo[1].Control = 0\ncycles 5\nServo[1].Command.Control = 6\n"
                     "cycles 600\nServo[0].Command.Par[0] = 1e7\nServo[0].Command.Par[1] = 1e7\n"
                     "Servo[0].Command.Par[2] = 1e6\nServo[0].Command.Par[3] = 825000\n"
                     "Servo[0].Command.Control = 3\ncycles 1500\nprint round(Servo[1].Position)\n"));
    const ProgramOutcome run = runServoctl({"run", recipe});
    EXPECT_EQ(run.out, "7500\n") << run.err;

    EXPECT_EQ(cam({"points", design, folder.path("points.csv"), "--points", "10"}).status, 0);
    const CsvTable points =
        parseCsv(readTextFile(folder.path("points.csv"), kMebibyte).value(), {"element"}).value();
    EXPECT_THAT(points.rows.at(2).cells, testing::ElementsAre("2", "150000000", "150", "150"));
}

TEST_F(CamCommands, AnExportedRecipeWritesNothingWhileAGearUsesItsPlace) {
    const std::string design = folder.path("shear.sdcam");
    const std::string recipe = folder.path("shear.recipe");
    EXPECT_EQ(cam({"wizard", "gear-shear", "--out", design}).status, 0);
    EXPECT_EQ(cam({"points", design, recipe, "--points", "100"}).status, 0);
    const std::string loading = readTextFile(recipe, kMebibyte).value();
    const auto statusWhileCamRuns = [&](const std::string& servo, int camLine) {
        const std::string running = "@.Out = 1\n@.CamLen = 10\n@.CamLine = " + std::to_string(camLine) +
                                    "\n@.Mode = 2\ncycles 2\nprint @.Mode\n";
        EXPECT_TRUE(writeFile(recipe, replaced(running, "@", "Servo[" + servo + "].GEAR") + loading));
        const ProgramOutcome run = runServoctl({"run", recipe});
        EXPECT_EQ(run.out, "2\n") << run.err;
        return run.status;
    };
    EXPECT_EQ(statusWhileCamRuns("63", 396), 1);
    EXPECT_EQ(statusWhileCamRuns("63", 400), 0);
    EXPECT_EQ(statusWhileCamRuns("1", 400), 1);
}

}  // namespace
}  // namespace servodesk::test
