#include <filesystem>

#include <QDropEvent>
#include <QJsonObject>
#include <QLineEdit>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTabBar>

#include "app/cams/files/cam_files.h"
#include "app/files/file_io.h"
#include "app/tuning/history/history.h"
#include "tests/support/real_io.h"
#include "tests/ui/keeping/user_window.h"
#include "ui/cams/cams_workspace.h"
#include "ui/parameters/parameter_memory.h"
#include "ui/scope/panel/channel_sets.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/instrument_dock.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;
constexpr auto kWatched = ui::ParameterMemory::List::Watched;

void showReport(UserWindow& user) {
    user.pick("showTuning");
    auto& tabs = find<QTabBar>(user.window, "tuningTabs");
    tabs.setCurrentIndex(tabs.count() - 1);
    user.settle();
}

void dropOn(UserWindow& user, QWidget& target, const std::vector<std::string>& paths) {
    QList<QUrl> urls;
    for (const std::string& path : paths) {
        urls << QUrl::fromLocalFile(QString::fromStdString(path));
    }
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent entry({5, 5}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&target, &entry);
    ASSERT_TRUE(entry.isAccepted());
    QDropEvent drop({5, 5}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&target, &drop);
    EXPECT_EQ(drop.dropAction(), Qt::CopyAction);
    user.settle();
}

TEST(ProjectContent, AllThatWasTypedReachesAnotherLaptop) {
    const TemporaryFolder mine;
    const TemporaryFolder theirs;
    const std::string path = mine.path("saw.sdproj");
    const cams::CamDesign gear = cams::loadCam(sourcePath("tests/samples/cam-1-gear.sdcam")).value().design;
    const QJsonObject set{{"recordS", 7}};
    {
        UserWindow user(mine.path());
        user.open("tga:sim");
        user.saveAs(path);
        const auto expectModified = [&user] {
            EXPECT_TRUE(user.window.isWindowModified());
            user.pick("saveProject");
            EXPECT_FALSE(user.window.isWindowModified());
        };
        ASSERT_TRUE(user.window.instruments().scope().channelSets().keep("Slow", set));
        expectModified();
        ui::ParameterMemory::instance().setListed(*user.axis().device(), kWatched, {"q_current"}, true);
        expectModified();
        user.window.cams().document().add({.design = gear, .isInProject = true});
        expectModified();
        showReport(user);
        type(find(user.window, "reportMachine"), "Line 2");
        type(find(user.window, "reportAuthor"), "Novak");
        find<QPlainTextEdit>(user.window, "reportNotes").setPlainText("Řemen\nis new");
        expectModified();
    }
    UserWindow user(theirs.path());
    user.open(path);
    showReport(user);
    EXPECT_EQ(find<QLineEdit>(user.window, "reportMachine").text(), "Line 2");
    EXPECT_EQ(find<QLineEdit>(user.window, "reportAuthor").text(), "Novak");
    EXPECT_EQ(find<QPlainTextEdit>(user.window, "reportNotes").toPlainText(), "Řemen\nis new");
    const ui::ChannelSets& sets = user.window.instruments().scope().channelSets();
    EXPECT_EQ(sets.all().value().value("Slow").toObject(), set);
    EXPECT_EQ(ui::ParameterMemory::instance().names(*user.axis().device(), kWatched),
              QStringList{"q_current"});
    EXPECT_EQ(user.window.cams().document().design(), gear);
    EXPECT_FALSE(user.window.isWindowModified());

    user.pick("closeProject");
    user.open("tga:sim");
    EXPECT_TRUE(sets.all().value().isEmpty());
    EXPECT_TRUE(ui::ParameterMemory::instance().names(*user.axis().device(), kWatched).isEmpty());
}

TEST(ProjectContent, TheQuestionCanSaveFirstAndACancelledSaveDropsNothing) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.open("tga:sim");
    user.axis().describe("Saw", {});
    user.pick("closeProject");
    savePicture(*openDialog(), "unsaved");
    user.answer("saveFirst");
    openDialog()->reject();
    user.settle();
    ASSERT_EQ(user.window.machine().axes().size(), 1);

    user.pick("closeProject");
    user.answer("saveFirst");
    chooseFile(home.path("saw.sdproj"));
    user.settle();
    EXPECT_TRUE(user.window.machine().axes().empty());
    EXPECT_EQ(loadProject(home.path("saw.sdproj")).value().axes.at(0).name, "Saw");
}

TEST(ProjectContent, DisconnectingAsksBeforeATuningHistoryGoes) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.open("tga:sim");
    user.axis().keepTuning(1, std::make_shared<tuner::History>());
    user.pick("disconnect");
    EXPECT_THAT(dialogText(), HasSubstr("tuning history"));
}

TEST(ProjectContent, ErrorsDoNotOutliveTheirProject) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    for (const char* leaving : {"closeProject", "disconnect"}) {
        user.open("tga:sim");
        user.axis().device()->notice.notify(Severity::Error, "It broke.");
        ASSERT_THAT(user.banners(), HasSubstr("It broke."));
        user.pick(leaving);
        EXPECT_EQ(user.banners(), "") << leaving;
    }
}

TEST(ProjectContent, WindowsShareTheRecentFilesAndTheLanguageIsStored) {
    const TemporaryFolder home;
    UserWindow first(home.path());
    UserWindow second(home.path());
    first.window.projectActions().noteRecent("/a.sdproj");
    second.window.projectActions().noteRecent("/b.sdproj");
    first.pick("language_cs");
    EXPECT_THAT(dialogText(), HasSubstr("next start"));
    first.answer("cancel");
    second.pick("darkTheme");
    second.pick("darkTheme");
    const ui::Preferences stored(home.path("window.ini"));
    EXPECT_EQ(stored.recentFiles, (QStringList{"/b.sdproj", "/a.sdproj"}));
    EXPECT_EQ(stored.language, "cs");
}

TEST(DroppedFiles, EveryKindOpensAndAProjectComesFirst) {
    const TemporaryFolder home;
    const auto sample = [](const std::string& name) { return sourcePath("tests/samples/" + name); };
    ASSERT_TRUE(saveProject(home.path("saw.sdproj"), {.axes = {{.name = "Saw", .device = "tga:sim"}}}));
    UserWindow user(home.path());
    dropOn(user, user.window,
           {sample("parameters-2.sdparams"), home.path("saw.sdproj"),
            sourcePath("tests/app/canopen/node.eds"), sourcePath("tests/app/ethercat/two-axis-drive.xml")});
    ASSERT_EQ(user.window.machine().axes().size(), 4) << dialogText();
    EXPECT_EQ(user.window.machine().axes()[0]->name(), "Saw");

    dropOn(user, user.window, {sample("cam-1.sdcam"), sample("cam.csv"), sample("cam.qcl")});
    EXPECT_EQ(user.window.cams().document().cams().size(), 3);
    for (const char* name : {"capture-2.sdcap", "capture.csv"}) {
        const ui::ScopePanel& scope = user.window.instruments().scope();
        const std::shared_ptr<const Capture> before = scope.capture();
        dropOn(user, user.window.instruments(), {sample(name)});
        EXPECT_TRUE(spinUntil([&] { return scope.capture() != before; })) << name;
    }

    ASSERT_TRUE(writeFile(home.path("feed.RECIPE"), "cycles 7\n"));
    ASSERT_TRUE(writeFile(home.path("TGM.INI"), "; mine\n"));
    dropOn(user, user.window, {home.path("feed.RECIPE")});
    auto& recipe = find<QPlainTextEdit>(user.window, "recipeEditor");
    EXPECT_TRUE(recipe.isVisible());
    dropOn(user, *recipe.viewport(), {home.path("TGM.INI")});
    EXPECT_EQ(recipe.toPlainText(), "cycles 7\n");
    EXPECT_EQ(find<QPlainTextEdit>(user.window, "iniEditor").toPlainText(), "; mine\n");
    EXPECT_EQ(user.bench.workbench.motion().iniText(), "");
    EXPECT_FALSE(user.window.machine().isAnyControlled());
    EXPECT_EQ(dialogText(), "");
}

TEST(DroppedFiles, AListOfAddressesGoesToTheCurrentDriveAfterAQuestion) {
    const TemporaryFolder home;
    const std::string path = home.path("list.csv");
    ASSERT_TRUE(writeFile(path, "name,address,type\nmine,0x0400,i16\n"));
    UserWindow user(home.path());
    dropOn(user, user.window, {path});
    EXPECT_THAT(dialogText(), HasSubstr("choose its drive first"));
    user.answer("cancel");

    for (const auto& [address, key, text] :
         {std::tuple("tga:sim", "map", "name,address,type\nmine,0x0400,i16\n"),
          std::tuple("tgz:sim", "registers", "name,index\nmine,0x2F00\n")}) {
        ASSERT_TRUE(writeFile(path, text));
        user.open(address);
        dropOn(user, user.window, {path});
        EXPECT_EQ(user.axis().device()->address().option(key), "");
        user.answer("confirm");
        EXPECT_EQ(user.axis().device()->address().option(key), path) << user.banners();
    }
}

}  // namespace
}  // namespace servodesk::test
