// The real program on both ends of a loopback socket.
#include "app/files/file_io.h"
#include "tests/app/tgz/udp_rig.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

/// "127.0.0.1:PORT", on a port that was free a moment ago.
std::string freeLoopbackPlace() {
    VirtualScheduler clock;
    sim::TgzSimulator placeholder(clock, {});
    return "127.0.0.1:" + std::to_string(placeholder.serveUdp("127.0.0.1", 0).value());
}

TEST(TgzOverASocket, IsReadWrittenAndMovedAndFailsOnceItIsGone) {
    const std::string place = freeLoopbackPlace();
    const std::string device = "tgz:" + place;
    ChildProgram simulator(programPath("servoctl"), {"sim", "tgz", "--udp", place});
    ASSERT_TRUE(simulator.waitForLine("ready"));

    const ProgramOutcome set =
        runServoctl({"set", device, "Axis2.V-K=1234", "0x2701.0:i32=9000", "D-Mode=pg_position"});
    EXPECT_EQ(set.status, 0) << set.err;
    EXPECT_EQ(runServoctl({"get", device, "0x2800.0:i32", "V-Ti", "D-Mode", "aPosition"}).out,
              "1234\n9000\n7\n0\n");

    ASSERT_EQ(runServoctl({"set", device, "K-Command=1", "Mode=1", "DPos=-0.5"}).status, 0);
    EXPECT_TRUE(spinUntil([&] { return runServoctl({"get", device, "APos"}).out == "-0.5\n"; }));

    simulator.terminate();
    const ProgramOutcome silent = runServoctl({"get", device, "D-Mode"});
    EXPECT_EQ(silent.status, 1);
    EXPECT_THAT(silent.err, testing::HasSubstr("No TGZ answers at " + place));
}

TEST(TgzOnTheCommandLine, WritesATemplateAndTellsOfAListsFlaws) {
    const TemporaryFolder folder;
    const std::string list = folder.path("list.csv");
    ASSERT_EQ(runServoctl({"register-template", list}).status, 0);
    EXPECT_THAT(readFile(list, kMebibyte).value(), testing::HasSubstr("\nC-CAN_Baudrate,"));
    EXPECT_THAT(runServoctl({"register-template", list}).err, testing::HasSubstr("exists already"));

    ASSERT_OK(writeFile(list, "name;group;number\nM-Ke;1;x\nC-CAN_Baudrate;31;6\n"));
    const ProgramOutcome outcome = runServoctl({"get", "tgz:sim?registers=" + list, "C-CAN_Baudrate"});
    EXPECT_EQ(outcome.out, "500\n");
    EXPECT_THAT(outcome.err, testing::HasSubstr("list.csv:2: \"x\" is no register number"));
    EXPECT_EQ(runServoctl({"get", "tgz:127.0.1", "D-Mode"}).status, 2);
}

}  // namespace
}  // namespace servodesk::test
