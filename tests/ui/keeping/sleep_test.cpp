#include "app/scope/session/scope_session.h"
#include "tests/ui/keeping/mock_logind.h"
#include "tests/ui/keeping/user_window.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/instrument_dock.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

TEST(KeepingAwake, LastsWhileControllingOrRecording) {
    const MockLogind logind;
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.open("tga:sim");
    EXPECT_EQ(logind.granted, "");

    user.pick("takeControl");
    ASSERT_TRUE(spinUntil([&] { return logind.locksHeld() == 1; }));
    EXPECT_EQ(logind.granted, "sleep:idle:handle-lid-switch block");
    user.pick("takeControl");
    ASSERT_TRUE(spinUntil([&] { return logind.locksHeld() == 0; }));

    ScopeSession& scope = user.window.instruments().scope().session();
    ASSERT_TRUE(scope.recordTo(home.path("run.sdcap")));
    user.settle();
    ASSERT_TRUE(spinUntil([&] { return logind.locksHeld() == 1; }));
    scope.stop();
    EXPECT_TRUE(spinUntil([&] { return logind.locksHeld() == 0; }));
    EXPECT_THAT(user.banners(), testing::Not(HasSubstr("awake")));
}

TEST(KeepingAwake, TakesWhatItCanGetAndSaysWhatItCannot) {
    MockLogind logind;
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.open("tga:sim");
    const auto shows = [&user](const char* text) { return user.banners().find(text) != std::string::npos; };

    logind.refused = "lid";
    user.pick("takeControl");
    ASSERT_TRUE(spinUntil([&] { return shows("Keep the lid open"); }));
    EXPECT_EQ(logind.granted, "sleep:idle block");
    EXPECT_EQ(logind.locksHeld(), 1);
    user.pick("takeControl");
    EXPECT_FALSE(shows("Keep the lid open"));

    logind.refused = "sleep";
    user.pick("takeControl");
    EXPECT_TRUE(
        spinUntil([&] { return shows("cannot keep this computer awake") && shows("Permission denied"); }));
}

TEST(KeepingAwake, SaysSoWhereThereIsNoBus) {
    const TemporaryFolder home;
    UserWindow user(home.path());
    user.open("tga:sim");
    user.pick("takeControl");
    EXPECT_THAT(user.banners(), HasSubstr("cannot keep this computer awake"));
    EXPECT_TRUE(user.axis().isControlled());
    savePicture(user.window, "no-logind");
}

}  // namespace
}  // namespace servodesk::test
