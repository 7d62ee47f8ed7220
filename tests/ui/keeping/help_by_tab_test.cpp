#include <QTabBar>

#include "tests/ui/keeping/user_window.h"
#include "ui/manual/manual_pages.h"
#include "ui/manual/page_view.h"
#include "ui/motion/motion_workspace.h"
#include "ui/setup/setup_workspace.h"

namespace servodesk::test {
namespace {

QString pageOfHelp(UserWindow& user) {
    user.pick("help");
    return find<ui::ManualPageView>(user.window, "manualPage").page();
}

/// Empty if the manual has no place of its own for the topic.
QString pageOfTopic(const QString& topic) {
    return ui::manual::placeOfTopic(topic).section(u'#', 0, 0);
}

TEST(HelpByTab, TheMotionWorkspacesTabsOpenTheirOwnPages) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.pick("tryCore");
    for (const auto& [tab, page] : {std::pair{"gcode", "docs/interpolator.md"},
                                    {"plc", "docs/plc.md"},
                                    {"modbus", "docs/modbus.md"},
                                    {"axes", "docs/motion-workspace.md"}}) {
        user.window.motion().showPage(tab);
        user.settle();
        EXPECT_EQ(pageOfHelp(user), page) << tab;
    }
}

TEST(HelpByTab, SoDoThoseOfSetUpAndTuning) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.open("tga:sim");
    user.window.setup()->showPage(user.window.setup()->pageIndex("simulator"));
    EXPECT_EQ(pageOfHelp(user), pageOfTopic("setup/simulator"));

    user.pick("showTuning");
    EXPECT_EQ(pageOfHelp(user), "docs/tuning.md");
    constexpr int kPredictTab = 3;
    find<QTabBar>(user.window, "tuningTabs").setCurrentIndex(kPredictTab);
    EXPECT_EQ(pageOfHelp(user), pageOfTopic("tuning/predict"));

    user.open("camming:0");
    user.pick("showTuning");
    EXPECT_EQ(pageOfHelp(user), pageOfTopic("tuning/camming"));
}

}  // namespace
}  // namespace servodesk::test
