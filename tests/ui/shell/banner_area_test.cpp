#include "ui/shell/banner_area.h"

#include <gmock/gmock.h>

#include "tests/ui/support/gestures.h"

namespace servodesk::test {
namespace {

TEST(BannerNotices, ManyAreDismissedAtOnceAndConditionsStay) {
    VirtualScheduler clock;
    ui::BannerArea banners(clock);
    banners.resize(900, 100);
    banners.setConditions({{"linkLost", Severity::Error, "No contact"}});
    banners.post(Severity::Error, "First");
    banners.post(Severity::Warning, "Second");
    showWindow(banners);
    EXPECT_FALSE(find(banners, "dismissAll").isVisible());

    banners.post(Severity::Error, "Third");
    processEvents();
    QWidget& all = find(banners, "dismissAll");
    EXPECT_THAT(visibleText(*all.parentWidget()), testing::HasSubstr("Third"));
    click(all);
    processEvents();
    EXPECT_EQ(QString::fromStdString(visibleText(banners)).trimmed(), "No contact");
}

}  // namespace
}  // namespace servodesk::test
