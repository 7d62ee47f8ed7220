#include <filesystem>

#include <gmock/gmock.h>

#include "app/files/file_io.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

ProgramOutcome runTool(const std::vector<std::string>& words) {
    return runProgram("/usr/bin/env", words);
}

/// The package holds what `cmake --install` lays out.
TEST(Installation, HoldsAllThatAUserNeeds) {
    const TemporaryFolder prefix;
    const ProgramOutcome installed =
        runTool({"cmake", "--install", programPath(".."), "--prefix", prefix.path()});
    ASSERT_EQ(installed.status, 0) << installed.err;
    for (const char* file :
         {"bin/servodesk", "share/icons/hicolor/scalable/apps/servodesk.svg", "include/servodesk_plc.h",
          "share/servodesk/translations/servodesk_cs.qm", "share/doc/servodesk/docs/hardware.md"}) {
        EXPECT_TRUE(std::filesystem::is_regular_file(prefix.path(file))) << file;
    }

    const std::string servoctl = prefix.path("bin/servoctl");
    EXPECT_EQ(
        runProgram(servoctl, {"run", prefix.path("share/servodesk/recipes/absolute-move.recipe")}).status, 0);
    EXPECT_EQ(
        runProgram(servoctl, {"cam", "check", prefix.path("share/servodesk/cams/flying-shear.csv")}).status,
        0);

    // The desktop's own tools judge the entry, and find a type that it opens for each of our extensions.
    const std::string entry = prefix.path("share/applications/servodesk.desktop");
    const ProgramOutcome validated = runTool({"desktop-file-validate", entry});
    EXPECT_EQ(validated.status, 0) << validated.out << validated.err;
    ASSERT_EQ(runTool({"update-mime-database", prefix.path("share/mime")}).status, 0);
    const std::string globs = readFile(prefix.path("share/mime/globs"), 65536).value();
    for (const auto& [type, extension] : {std::pair{"project", "sdproj"},
                                          {"parameters", "sdparams"},
                                          {"cam", "sdcam"},
                                          {"capture", "sdcap"}}) {
        const std::string name = std::string("application/x-servodesk-") + type;
        EXPECT_THAT(globs, HasSubstr(name + ":*." + extension + "\n"));
        EXPECT_THAT(readFile(entry, 65536).value(), HasSubstr(name + ";"));
    }
}

}  // namespace
}  // namespace servodesk::test
