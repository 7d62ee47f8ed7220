// Edits that are neither in a drive nor in a file: address maps and PDO mappings.
#include <QTableWidget>

#include "app/files/file_io.h"
#include "tests/ui/keeping/user_window.h"
#include "ui/cia402/cia402_workspace.h"
#include "ui/setup/setup_workspace.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

void showAddressMap(UserWindow& user) {
    user.window.setup()->showPage(user.window.setup()->pageIndex("address-map"));
    user.settle();
}

QTableWidgetItem& addressCellOf(UserWindow& user, const QString& name) {
    auto& table = find<QTableWidget>(*user.window.setup(), "map_table");
    return *table.item(table.findItems(name, Qt::MatchExactly).at(0)->row(), 1);
}

TEST(Drafts, AQuestionComesBeforeAnEditedAddressMapIsDropped) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.open("tga:sim?strict=1");
    showAddressMap(user);
    addressCellOf(user, "motor_poles").setText("0x0900");
    for (const char* action : {"disconnect", "closeProject", "quit"}) {
        user.pick(action);
        ASSERT_THAT(dialogText(), HasSubstr("The address map has edits")) << action;
        user.answer("cancel");
    }
    EXPECT_EQ(addressCellOf(user, "motor_poles").text(), "0x0900");
}

TEST(Drafts, AnEditedAddressMapIsRecoveredToItsAxisAndNotApplied) {
    const TemporaryFolder home;
    const std::string path = home.path("saw.sdproj");
    ASSERT_TRUE(
        saveProject(path, {.axes = {{.name = "Feed", .device = "tga:sim"},
                                    {.name = "Unplugged", .device = "tga:" + home.path("no-port")}}}));
    {
        UserWindow user(home.path());
        user.open(path);
        user.window.machine().setCurrent(user.window.machine().axes().at(1));
        ASSERT_NE(user.window.setup(), nullptr);
        showAddressMap(user);
        addressCellOf(user, "motor_poles").setText("0x09, half typed");
        ASSERT_FALSE(user.window.machine().isModified());
    }
    UserWindow user(home.path());
    user.answer("confirm");
    EXPECT_FALSE(user.window.setup()->mapDraft());
    user.window.machine().setCurrent(user.window.machine().axes().at(1));
    user.settle();
    savePicture(user.window, "recovered-map");
    EXPECT_EQ(addressCellOf(user, "motor_poles").text(), "0x09, half typed");
    EXPECT_EQ(user.axis().device()->address().option("map"), "");
    EXPECT_THAT(unsavedWork({&user.axis()}), testing::Contains(HasSubstr("The address map has edits")));

    click(*user.window.setup(), "map_save");
    chooseFile(home.path("map.csv"));
    EXPECT_FALSE(user.window.setup()->mapDraft());
}

TEST(Drafts, TheAddressMapPageFollowsAMapThatIsLoadedElsewhere) {
    const TemporaryFolder home;
    ASSERT_TRUE(writeFile(home.path("old.csv"), "name,address,type\nmotor_poles,0x0900,u16\n"));
    ASSERT_TRUE(writeFile(home.path("new.csv"), "name,address,type\nmotor_poles,0x0902,u16\n"));
    UserWindow user(home.path());
    user.open("tga:sim?strict=1&map=" + home.path("old.csv"));
    showAddressMap(user);
    ASSERT_EQ(addressCellOf(user, "motor_poles").text(), "0x0900");

    ASSERT_TRUE(user.axis().device()->useAddressMap(home.path("new.csv")));
    user.settle();
    EXPECT_EQ(addressCellOf(user, "motor_poles").text(), "0x0902");
    EXPECT_THAT(visibleText(*user.window.setup()), testing::Not(HasSubstr("not been applied")));

    addressCellOf(user, "motor_poles").setText("0x0904");
    ASSERT_TRUE(user.axis().device()->useAddressMap(home.path("old.csv")));
    user.settle();
    EXPECT_EQ(addressCellOf(user, "motor_poles").text(), "0x0904") << "edits are never replaced";
    EXPECT_THAT(visibleText(*user.window.setup()), HasSubstr("not been applied"));
}

TEST(Drafts, AQuestionComesBeforeAnEditedPdoMappingIsDropped) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.open("canopen:sim?node=1");
    user.window.showDeviceWorkspace("cia402");
    find<ui::Cia402Workspace>(user.window, "cia402_workspace").showPage("pdo");
    ASSERT_TRUE(
        advanceUntil(user.bench.clock, [&user] { return find(user.window, "pdo_remove").isEnabled(); }));
    user.settle();
    click(user.window, "pdo_remove");
    user.pick("disconnect");
    ASSERT_THAT(dialogText(), HasSubstr("The PDO mapping has edits"));
    user.answer("cancel");

    click(user.window, "pdo_read");
    EXPECT_TRUE(advanceUntil(user.bench.clock, [&user] { return unsavedWork({&user.axis()}).empty(); }));
}

}  // namespace
}  // namespace servodesk::test
