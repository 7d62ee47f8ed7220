#include <filesystem>

#include <QDir>
#include <QPlainTextEdit>
#include <QProcess>

#include "app/cams/files/cam_files.h"
#include "app/project/recovery_file.h"
#include "tests/ui/keeping/mock_logind.h"
#include "tests/ui/keeping/user_window.h"
#include "ui/cams/cams_workspace.h"
#include "ui/keeping/autosave.h"
#include "ui/motion/motion_workspace.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

qsizetype copiesIn(const std::string& home) {
    return QDir(QString::fromStdString(home + "recovery"), "*.sdproj").entryList().size();
}

bool awaitAutosave(UserWindow& user, const std::function<bool()>& isDone) {
    return spinUntil([&] {
        advance(user.bench.clock, ui::Autosave::kPeriod);
        return isDone();
    });
}

void leaveUnsavedAxis(const std::string& home, const std::string& name) {
    UserWindow user(home);
    while (openDialog() != nullptr) {
        user.answer("cancel");
    }
    user.open("tga:sim");
    user.axis().describe(name, {});
}

/// In a process of its own: edits the project, enables its axis, and waits to be killed.
[[noreturn]] void workUntilKilled(const std::string& home) {
    qputenv(MockLogind::kVariable, qgetenv("SERVODESK_TEST_BUS"));
    UserWindow user(home);
    user.open(home + "saw.sdproj");
    user.pick("takeControl");
    user.pick("enable");
    user.axis().describe("Renamed", {"mm", 5});
    awaitAutosave(user, [&home] { return copiesIn(home) == 1; });
    spinFor(kPatience);
    std::abort();
}

TEST(Recovery, BringsBackWhatAKilledProcessHeldAndTakesNoControl) {
    if (qEnvironmentVariableIsSet("SERVODESK_TEST_VICTIM")) {
        workUntilKilled(qgetenv("SERVODESK_TEST_VICTIM").toStdString());
    }
    const MockLogind logind;
    const TemporaryFolder home;
    const std::string path = home.path("saw.sdproj");
    ASSERT_TRUE(saveProject(path, {.axes = {{.name = "Saw", .device = "tga:sim"}}}));
    const std::string original = readFile(path, kMebibyte).value();

    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("SERVODESK_TEST_VICTIM", QString::fromStdString(home.path()));
    environment.insert("SERVODESK_TEST_BUS", qEnvironmentVariable(MockLogind::kVariable));
    environment.insert("TMPDIR", QString::fromStdString(home.path()));
    QProcess victim;
    victim.setProcessEnvironment(environment);
    victim.start(QCoreApplication::applicationFilePath(), {"--gtest_filter=Recovery.BringsBackWhatAKilled*"});
    ASSERT_TRUE(spinUntil([&] { return copiesIn(home.path()) == 1 && logind.locksHeld() == 1; }));

    UserWindow user(home.path());
    EXPECT_EQ(openDialog(), nullptr) << "the other window is alive";
    victim.kill();
    ASSERT_TRUE(victim.waitForFinished());
    EXPECT_TRUE(spinUntil([&] { return logind.locksHeld() == 0; }));

    user.pick("recoverWork");
    ASSERT_THAT(dialogText(), HasSubstr("unsaved changes to " + path));
    savePicture(*openDialog(), "recover");
    user.answer("confirm");
    EXPECT_EQ(user.axis().name(), "Renamed");
    EXPECT_EQ(user.axis().unit().perTurn, 5);
    EXPECT_TRUE(user.axis().device()->isReady());
    EXPECT_FALSE(user.window.machine().isAnyControlled());
    EXPECT_TRUE(user.window.isWindowModified());
    EXPECT_EQ(copiesIn(home.path()), 1);
    EXPECT_EQ(readFile(path, kMebibyte).value(), original);

    user.pick("saveProject");
    EXPECT_EQ(loadProject(path).value().axes.at(0).name, "Renamed");
    EXPECT_THAT(readFile(path, kMebibyte).value(), testing::Not(HasSubstr("\"recovery\"")));
    EXPECT_TRUE(awaitAutosave(user, [&] { return copiesIn(home.path()) == 0; }));
}

TEST(Recovery, TheProgramItselfKeepsACopyThatOutlivesAKill) {
    const TemporaryFolder data;
    const std::string home = data.path("servodesk/");
    ASSERT_TRUE(writeFile(data.path("feed.recipe"), "cycles 7\n"));
    QProcess program;
    program.start("/usr/bin/env", {"XDG_DATA_HOME=" + QString::fromStdString(data.path()),
                                   QString::fromStdString(programPath("servodesk")),
                                   QString::fromStdString(data.path("feed.recipe"))});
    ASSERT_TRUE(spinUntil([&home] { return copiesIn(home) == 1; }));
    program.kill();
    ASSERT_TRUE(program.waitForFinished());

    UserWindow user(home);
    user.answer("confirm");
    EXPECT_EQ(user.bench.workbench.motion().recipeText(), "cycles 7\n");
    EXPECT_FALSE(user.bench.workbench.motion().recipe().isRunning);
}

TEST(Recovery, OffersTheWorkOfEachWindowOnceAndKeepsWhatIsPutOff) {
    const TemporaryFolder home;
    leaveUnsavedAxis(home.path(), "First");
    leaveUnsavedAxis(home.path(), "Second");
    ASSERT_EQ(copiesIn(home.path()), 2);

    UserWindow user(home.path());
    EXPECT_THAT(dialogText(), HasSubstr("Second"));
    EXPECT_TRUE(RecoveryFile::claimOrphans(home.path("recovery")).empty()) << "they are on offer";
    user.answer("discard");
    EXPECT_THAT(dialogText(), HasSubstr("First"));
    user.answer("cancel");
    EXPECT_EQ(openDialog(), nullptr);
    EXPECT_EQ(RecoveryFile::claimOrphans(home.path("recovery")).size(), 1);
}

TEST(Recovery, HoldsCamsAndEditsThatAreNotInTheProject) {
    const TemporaryFolder home;
    const cams::CamDesign design = cams::loadCam(sourcePath("tests/samples/cam-1-gear.sdcam")).value().design;
    {
        UserWindow user(home.path());
        user.pick("tryCore");
        user.window.motion().showPage("configuration");
        find<QPlainTextEdit>(user.window, "iniEditor").setPlainText("[half typed");
        user.window.cams().document().add({.design = design});
    }
    UserWindow user(home.path());
    user.answer("confirm");
    EXPECT_EQ(find<QPlainTextEdit>(user.window, "iniEditor").toPlainText(), "[half typed");
    EXPECT_EQ(user.bench.workbench.motion().iniText(), "");
    EXPECT_EQ(user.window.cams().document().design(), design);
    EXPECT_EQ(user.window.cams().unsavedWork().size(), 1);
}

TEST(Recovery, WorkThatWasGivenUpLeavesNothing) {
    const TemporaryFolder home;
    {
        UserWindow user(home.path());
        user.open("tga:sim");
        user.axis().describe("Dropped", {});
        ASSERT_TRUE(awaitAutosave(user, [&] { return copiesIn(home.path()) == 1; }));
        user.pick("quit");
        user.answer("confirm");
    }
    EXPECT_TRUE(std::filesystem::is_empty(home.path("recovery")));
}

TEST(Recovery, SaysWhenACopyIsDamagedOrCannotBeWritten) {
    const TemporaryFolder home;
    std::filesystem::create_directory(home.path("recovery"));
    ASSERT_TRUE(writeFile(home.path("recovery/old.sdproj"), "{\"format\":"));
    UserWindow user(home.path());
    EXPECT_THAT(dialogText(), HasSubstr("cannot be recovered"));
    user.answer("confirm");
    ASSERT_TRUE(std::filesystem::remove(home.path("recovery")));

    ASSERT_TRUE(writeFile(home.path("recovery"), "a file in the folder's place"));
    user.open("tga:sim");
    user.axis().describe("Saw", {});
    EXPECT_TRUE(
        awaitAutosave(user, [&] { return user.banners().find("survive a crash") != std::string::npos; }));
}

}  // namespace
}  // namespace servodesk::test
