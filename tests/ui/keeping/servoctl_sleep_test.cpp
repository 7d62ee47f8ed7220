// servoctl's side of the sleep lock. It is here for the mock, which the window's tests share.
#include <gmock/gmock.h>

#include "tests/ui/keeping/mock_logind.h"

namespace servodesk::test {
namespace {

class ServoctlAwake : public testing::Test {
protected:
    std::string recipe(const std::string& text) const {
        EXPECT_TRUE(writeFile(folder.path("a.recipe"), text));
        return folder.path("a.recipe");
    }

    TemporaryFolder folder;
    std::string servoctl = programPath("servoctl");
};

TEST_F(ServoctlAwake, LastsAsLongAsARunInRealTimeOrARecording) {
    const MockLogind logind;
    const std::vector<std::vector<std::string>> commands{
        {"run", recipe("cycles 1e12"), "--realtime"},
        {"scope", "record", "tga:sim", "--channels", "actual_speed", "--seconds", "600", "--out",
         folder.path("a.csv")}};
    for (const std::vector<std::string>& command : commands) {
        ChildProgram child(servoctl, command);
        ASSERT_TRUE(spinUntil([&] { return logind.locksHeld() == 1; })) << command.front();
        EXPECT_EQ(logind.granted, "sleep:idle:handle-lid-switch block");
        spinFor(std::chrono::milliseconds(200));
        EXPECT_EQ(logind.locksHeld(), 1) << command.front();
        EXPECT_THAT(child.terminate().err, testing::Not(testing::HasSubstr("awake")));
        EXPECT_TRUE(spinUntil([&] { return logind.locksHeld() == 0; }));
    }
}

TEST_F(ServoctlAwake, IsTakenForARestoreAndAMoveButNotForReadingOrASteppedRun) {
    MockLogind logind;
    const std::unique_ptr<ChildProgram> simulator =
        startSimulatedTga(folder.path("tty"), {"--baud", "57600"});
    const std::string drive = "tga:" + folder.path("tty") + "?baud=57600&probe=0";
    const std::string file = folder.path("a.sdparams");
    EXPECT_EQ(runProgram(servoctl, {"backup", drive, file}).status, 0);
    EXPECT_EQ(runProgram(servoctl, {"run", recipe("cycles 1000")}).status, 0);
    EXPECT_EQ(logind.granted, "");

    const std::vector<std::vector<std::string>> commands{
        {"restore", drive, file}, {"backup", drive, file, "--reference-move", "0,1", "--enable"}};
    for (const std::vector<std::string>& command : commands) {
        const ProgramOutcome outcome = runProgram(servoctl, command);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_TRUE(spinUntil([&] { return !logind.granted.isEmpty(); })) << command.front();
        logind.granted.clear();
    }
}

TEST_F(ServoctlAwake, WarnsOfARefusalAndGoesOn) {
    MockLogind logind;
    logind.refused = "sleep";
    const std::string err = folder.path("err");
    ChildProgram child("/bin/sh", {"-c", R"(exec "$@" 2>"$0")", err, servoctl, "run",
                                   recipe("print 1\ncycles 1e12"), "--realtime"});
    const auto hasSaid = [&err](const char* words) {
        return readFile(err, kMebibyte).value_or("").find(words) != std::string::npos;
    };
    EXPECT_TRUE(spinUntil(
        [&] { return hasSaid("cannot keep this computer awake") && hasSaid("Permission denied"); }));
    EXPECT_TRUE(child.waitForLine("1"));
}

TEST_F(ServoctlAwake, SaysNothingWhereThereIsNoBus) {
    const ProgramOutcome outcome = runProgram(servoctl, {"run", recipe("cycles 50"), "--realtime"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, testing::Not(testing::HasSubstr("awake")));
}

}  // namespace
}  // namespace servodesk::test
