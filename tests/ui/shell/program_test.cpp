#include <filesystem>

#include <QImage>

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

ProgramOutcome runServodesk(const std::vector<std::string>& arguments) {
    return runProgram(programPath("servodesk"), arguments);
}

TEST(ServodeskProgram, WrongUsageExitsWithTwo) {
    const std::vector<std::vector<std::string>> misuses{
        {"--frob"}, {"--screenshot"}, {"--theme", "blue"}, {"a", "b"}, {"--demo", "tga:sim"}};
    for (const std::vector<std::string>& arguments : misuses) {
        const ProgramOutcome outcome = runServodesk(arguments);
        EXPECT_EQ(outcome.status, 2) << arguments[0];
        EXPECT_THAT(outcome.err, HasSubstr("--help"));
    }
    EXPECT_THAT(runServodesk({"--help"}).out, HasSubstr("--screenshot DIR"));
}

TEST(ServodeskProgram, ScreenshotsOfABadFileOrDeviceExitWithOne) {
    const TemporaryFolder folder;
    ASSERT_TRUE(writeFile(folder.path("bad.sdparams"), "{"));
    for (const std::string& name : {folder.path("bad.sdparams"), "tga:" + folder.path("bad-port")}) {
        const ProgramOutcome outcome = runServodesk({name, "--screenshot", folder.path("shots")});
        EXPECT_EQ(outcome.status, 1);
        EXPECT_THAT(outcome.err, HasSubstr(folder.path("bad")));
    }
}

TEST(ServodeskProgram, ScreenshotsShowEveryPageAndLeaveNoSettings) {
    const TemporaryFolder folder;
    ChildProgram program("/usr/bin/env",
                         {"-u", "QT_QPA_PLATFORM", "-u", "DISPLAY", "XDG_DATA_HOME=" + folder.path("home"),
                          "XDG_CONFIG_HOME=" + folder.path("home"), programPath("servodesk"), "--screenshot",
                          folder.path("shots")});
    // All pages together take longer than one wait allows on a busy machine.
    spinUntil([&folder] { return std::filesystem::exists(folder.path("shots/bus-events.png")); });
    const ProgramOutcome outcome = program.waitForExit();
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    for (const std::string page : {"start",
                                   "setup-servo-mode",
                                   "setup-regulator",
                                   "setup-testing",
                                   "parameters",
                                   "oscilloscope",
                                   "oscilloscope-captures",
                                   "traffic-log",
                                   "journal",
                                   "motion-axes",
                                   "motion-coupling",
                                   "motion-registers",
                                   "motion-recipe",
                                   "motion-configuration",
                                   "motion-timers",
                                   "bus-slaves",
                                   "bus-mapping",
                                   "bus-timing",
                                   "bus-events",
                                   "parameters-tgz",
                                   "parameters-canopen",
                                   "cams-findings",
                                   "cams-limits",
                                   "cams-dry-run",
                                   "jog"}) {
        EXPECT_EQ(QImage(QString::fromStdString(folder.path("shots/" + page + ".png"))).size(),
                  QSize(1366, 768))
            << page;
    }
    EXPECT_TRUE(std::filesystem::exists(folder.path("shots/connect.png")));
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder.path())) {
        EXPECT_TRUE(entry.is_directory() || entry.path().extension() == ".png") << entry.path();
    }
}

}  // namespace
}  // namespace servodesk::test
