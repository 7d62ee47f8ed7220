#include <filesystem>

#include <QAction>
#include <QDialog>

#include "app/backup/parameter_set.h"
#include "tests/support/paths.h"
#include "tests/ui/tuning/tuning_fixture.h"

namespace servodesk::test {
namespace {

using ServoBackup = TuningWindowTest;

TEST_F(ServoBackup, HoldsTheSettingsOfTheServosDrive) {
    const TemporaryFolder folder;
    const std::string path = folder.path("as found.sdparams");
    openForTuning(kSpringyServo, 1000);
    pick("backUp");
    ASSERT_NE(openDialog(), nullptr);
    openDialog()->accept();
    chooseFile(path);
    ASSERT_TRUE(advanceUntil(bench.clock, [&] { return std::filesystem::exists(path); }));
    EXPECT_TRUE(loadParameterSet(path).value().values.contains("Axis2.V-K"));
    EXPECT_EQ(window.machine().current()->address(), kSpringyServo);
}

}  // namespace
}  // namespace servodesk::test
