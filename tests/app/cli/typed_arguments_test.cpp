// What servoctl makes of the numbers and the pipes that it is given.
#include "tests/app/plc/plc_build.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

ProgramOutcome outcomeOf(const std::vector<std::string>& arguments) {
    return runProgram(programPath("servoctl"), arguments);
}

TEST(ServoctlArguments, ALeadingZeroIsNotOctal) {
    const TemporaryFolder folder;
    const std::string eds = folder.path("a.eds");
    ASSERT_TRUE(writeFile(
        eds, "[1014]\nParameterName=EMCY\nDataType=0x0007\nAccessType=ro\nDefaultValue=$NODEID+0x80\n"));
    for (const char* ten : {"10", "010", "0xA"}) {
        EXPECT_THAT(outcomeOf({"od", eds, "--node", ten}).out, HasSubstr(",0x8A\n")) << ten;
    }
    for (const char* wrong : {"1,5", "128", "ten"}) {
        const ProgramOutcome outcome = outcomeOf({"od", eds, "--node", wrong});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr(wrong));
    }
}

TEST(ServoctlArguments, FractionsTakeEitherMarkAndNothingThatIsNoNumber) {
    const TemporaryFolder folder;
    const auto record = [&folder](const std::string& percent, const std::string& timeoutS) {
        return outcomeOf({"scope", "record", "tga:sim", "--channels", "actual_speed", "--seconds", "1",
                          "--out", folder.path("a.csv"), "--trigger", "fault", "--pre-trigger", percent,
                          "--timeout", timeoutS});
    };
    // No fault comes, so one that was understood ends with its timeout.
    EXPECT_EQ(record("12,5", "0.01").status, 1);
    EXPECT_EQ(record("12.5", "0,01").status, 1);
    EXPECT_THAT(record("100,5", "1").err, HasSubstr("from 0 to 100"));

    const auto move = [&folder](const std::string& turns, const std::string& rpm) {
        return outcomeOf({"backup", "tga:sim", folder.path("a.sdparams"), "--reference-move", turns, "--rpm",
                          rpm, "--enable"});
    };
    EXPECT_EQ(move("nan", "60").status, 2);
    EXPECT_EQ(move("1", "0").status, 2);
    EXPECT_THAT(move("1,500", "60").err, HasSubstr("could mean"));
}

TEST(ServoctlArguments, ARawU64MayHaveItsTopBitSet) {
    // DPos, a register pair that the dictionary has too.
    const ProgramOutcome outcome = outcomeOf({"set", "tgz:sim", "0x3904.0:u64=0xFFFFFFFFFFFFFFFF"});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
}

TEST(ServoctlArguments, AnIniFromAPipeKeepsItsPlcAndItsModbusServer) {
    PlcBuilder builder;
    const std::string ini = "[System]\nCycle_Time=2000\n[PLC_Configuration]\nAutostart_PLC=1\nLibrary=" +
                            builder.build({.program01 = "D(0) = 7;"}) +
                            "\n[Modbus]\nEnable=1\nPort=0\nUnitId=9\n";
    const std::string recipe = builder.folder.path("a.recipe");
    ASSERT_TRUE(writeFile(recipe, "wait Data.i32[0] == 7\nprint Data.i32[0]"));
    const ProgramOutcome outcome = runProgram(
        "/bin/sh",
        {"-c", R"(printf %s "$1" | "$0" run "$2" --ini /dev/stdin)", programPath("servoctl"), ini, recipe});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(outcome.out, "7\n");
    EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("listening on 127.0.0.1:"), HasSubstr("as unit 9")));
}

}  // namespace
}  // namespace servodesk::test
