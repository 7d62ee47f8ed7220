#include "ui/widgets/dialogs.h"

#include <QDialog>
#include <QFile>

#include "tests/support/paths.h"
#include "tests/ui/support/gestures.h"
#include "ui/theme/theme.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::test {
namespace {

class Dialogs : public testing::Test {
public:
    ~Dialogs() override { ui::StopLine::instance().setArmed(false); }

protected:
    Dialogs() {
        ui::applyTheme(ui::Theme::Light);
        showWindow(window);
    }

    void ask() {
        ui::askConfirmation(&window, "Reset?", "RAM is lost.", "Reset", [this] { ++confirmations; });
    }

    QWidget window;
    int confirmations = 0;
};

TEST_F(Dialogs, EnterCancelsAndOnlyTheActionConfirms) {
    ask();
    pressKey(*openDialog(), Qt::Key_Return);
    EXPECT_EQ(openDialog(), nullptr);
    EXPECT_EQ(confirmations, 0);

    ask();
    click(*openDialog(), "confirm");
    EXPECT_EQ(confirmations, 1);
}

TEST_F(Dialogs, CarryAStopButtonWhileAnAxisIsControlled) {
    int stops = 0;
    const Subscription counting = ui::StopLine::instance().pulled.connect([&stops] { ++stops; });
    ask();
    EXPECT_FALSE(find(*openDialog(), "stop").isVisible());

    ui::StopLine::instance().setArmed(true);
    EXPECT_TRUE(find(*openDialog(), "stop").isVisible());
    click(*openDialog(), "stop");
    EXPECT_EQ(stops, 1);
}

TEST_F(Dialogs, EscapeStopsOnceAndStillCloses) {
    const ui::StopKeys keys;
    int stops = 0;
    const Subscription counting = ui::StopLine::instance().pulled.connect([&stops] { ++stops; });
    ask();
    pressKey(find(*openDialog(), "cancel"), Qt::Key_Escape);
    EXPECT_EQ(stops, 1);
    EXPECT_EQ(openDialog(), nullptr);
}

TEST_F(Dialogs, SavingAddsTheExtensionAndAsksBeforeReplacing) {
    const TemporaryFolder folder;
    ASSERT_TRUE(QFile(QString::fromStdString(folder.path("log.csv"))).open(QIODevice::WriteOnly));
    std::string chosen;
    ui::askSaveFile(&window, "Save", "Table (*.csv)", "",
                    [&chosen](const std::string& path) { chosen = path; });
    chooseFile(folder.path("log"));
    EXPECT_EQ(chosen, "");

    ASSERT_NE(openDialog(), nullptr);
    click(*openDialog(), "confirm");
    EXPECT_EQ(chosen, folder.path("log.csv"));
}

TEST_F(Dialogs, APointInANameIsNoExtension) {
    const TemporaryFolder folder;
    for (const auto& [typed, saved] : {std::pair("Cut 1.5 m", "Cut 1.5 m.csv"),
                                       {"shear.v2", "shear.v2.csv"},
                                       {"Cut 1.5 m.CSV", "Cut 1.5 m.CSV"},
                                       {"log.txt", "log.txt"}}) {
        std::string chosen;
        ui::askSaveFile(&window, "Save", "Table (*.csv)", "",
                        [&chosen](const std::string& path) { chosen = path; });
        chooseFile(folder.path(typed));
        EXPECT_EQ(chosen, folder.path(saved));
    }
}

}  // namespace
}  // namespace servodesk::test
