#include "tests/app/plc/plc_build.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

class ServoctlPlc : public testing::Test {
protected:
    static ProgramOutcome run(std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), "run");
        return runServoctl(arguments);
    }

    PlcBuilder builder;
    std::string csv = builder.folder.path("a.csv");
};

TEST_F(ServoctlPlc, ASteppedRunRepeatsExactly) {
    const std::string recipe =
        builder.folder.write("a.recipe", "Data.i32[0] = 1\nwait Data.i32[12] == 2\nprint Data.i32[12]");
    std::vector<std::string> records;
    for (int round = 0; round < 2; ++round) {
        const ProgramOutcome outcome =
            run({recipe, "--plc", programPath("flying_shear.so"), "--record",
                 "Servo[0].Position,Servo[1].Position,Data.i32[16]", "--out", csv});
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_EQ(outcome.out, "2\n");
        EXPECT_THAT(outcome.err, HasSubstr("PLC: Cut 2 is made."));
        records.push_back(readFile(csv, kMebibyte).value());
    }
    EXPECT_TRUE(records[0] == records[1]);
}

TEST_F(ServoctlPlc, TheIniStartsItsPlcWithItsPeriods) {
    builder.build({.program02 = "D(0) = D(0) + 1;", .program03 = "D(1) = 1;"});
    const std::string ini = builder.folder.write("TGM.INI",
                                                 "[PLC_Configuration]\nAutostart_PLC=1\nLibrary=plc1.so\n"
                                                 "Cycle_Time_Program_02=200\nCycle_Time_Program_03=0\n");
    const std::string recipe =
        builder.folder.write("a.recipe", "cycles 10\nprint Data.i32[0]\nprint Data.i32[4]");
    EXPECT_EQ(run({recipe, "--ini", ini}).out, "50\n0\n");
    EXPECT_EQ(run({recipe, "--ini", ini, "--no-plc"}).out, "0\n0\n");
    EXPECT_EQ(run({"--ini", ini, "--seconds", "0.002", "--record", "Data.i32[0]", "--out", csv}).status, 0);
    EXPECT_EQ(readFile(csv, kMebibyte).value(), "time,Data.i32[0]\n0,5\n0.001,10\n");
    EXPECT_EQ(run({}).status, 2);
    EXPECT_EQ(run({"--ini", ini, "--no-plc"}).status, 2);
}

TEST_F(ServoctlPlc, AnAxisThatThePlcLeavesTrippedFailsTheRun) {
    const ProgramOutcome outcome =
        run({"--ini", builder.folder.write("TGM.INI", "[ServoDesk_Limits]\nServo[00].Speed_rpm=30\n"),
             "--seconds", "0.1", "--plc", builder.build({.program04 = kInsistOnSpeed})});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("left servo 0 tripped"));
}

TEST_F(ServoctlPlc, AServoThatTheRecipeWritesIsNotThePlcs) {
    const ProgramOutcome outcome =
        run({builder.folder.write(
                 "a.recipe",
                 "Servo[1].Control = 0\ncycles 50\nprint Servo[0].Pg.ASpeed\nprint Servo[1].Position"),
             "--plc", builder.build({.program04 = kInsistOnSpeed})});
    EXPECT_EQ(outcome.out, "1048576\n0\n");
    EXPECT_THAT(outcome.err, HasSubstr("does not command servo 1"));
}

TEST_F(ServoctlPlc, AFailedPlcFailsTheRunAndItsRampIsRecorded) {
    const std::string library =
        builder.build({.program04 = std::string(kInsistOnSpeed) + "if (D(0) > 50) abort();"});
    const ProgramOutcome outcome = run({"--plc", library, "--record", "Servo[0].WriteSpeed", "--out", csv});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("crashed in Program_04"));
    EXPECT_THAT(readFile(csv, kMebibyte).value(),
                testing::AllOf(testing::ContainsRegex(",52428[78]"), testing::EndsWith(",0\n")));
}

TEST_F(ServoctlPlc, ItAnswersAndStopsAGCodeProgramOnAxesThatAreNotItsOwn) {
    builder.folder.write("a.nc", "M3\nG1 X100 F6000\n");
    const std::string recipe = builder.folder.write(
        "a.recipe",
        "Servo[0].Mode = 6\nInterpolator[0].Ratio[0] = 1000\nServo[0].Control = 0\n"
        "cycles 2\ngcode 0 a.nc\nwait Interpolator[0].Status == 4\nprint Data.i32[0]\n"
        "print Servo[0].Position > 10000 and Servo[0].Position < 50000\nprint Interpolator[0].Offset[0]");
    const std::string library = builder.build(
        {.program04 = "TGM_INTERPOLATOR* path = plc->pInterpolator_Memory;"
                      "if (path->M_Func) { D(0) = path->M_Func; path->M_Func = 0; path->Offset[0] = 5; }"
                      "if (path->Position[0] > 10 && !D(1)++) { path->Command = 8; }"});
    const ProgramOutcome outcome = run({recipe, "--plc", library});
    EXPECT_EQ(outcome.out, "3\n1\n0\n") << outcome.err;
    EXPECT_THAT(outcome.err, HasSubstr("axes that are not the PLC's"));
}

TEST_F(ServoctlPlc, ARefusedLibraryRunsNoneOfItsCode) {
    const std::string trace = builder.folder.path("trace");
    const ProgramOutcome outcome =
        run({"--plc",
             builder.compile("#include <servodesk_plc.h>\n__attribute__((constructor)) void begin(void) {"
                             "fclose(fopen(\"" +
                             trace + "\", \"w\")); }")});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("lacks entry points: Program_Ini, Program_01"));
    EXPECT_FALSE(readFile(trace, kMebibyte));
}

}  // namespace
}  // namespace servodesk::test
