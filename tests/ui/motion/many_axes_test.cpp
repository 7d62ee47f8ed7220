#include <QTableView>

#include "tests/ui/motion/core_fixture.h"
#include "ui/enabling.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::test {
namespace {

using testing::HasSubstr;

/// Counts how often the shell is refreshed, which must not grow with the number of axes.
class ManyAxes : public CoreWindowTest {
protected:
    static constexpr int kFewRefreshes = 12;

    void openAll() {
        ASSERT_TRUE(ui::openServos(window.machine(), ~core::ServoMask{0}, service().busName()));
        settle();
        ASSERT_EQ(window.machine().axes().size(), core::kServoCount);
    }

    int refreshes = 0;
    Subscription counting = window.machine().changed.connect([this] { ++refreshes; });
};

TEST_F(ManyAxes, OpeningThemRefreshesAFewTimesAndBuildsNoPageOutOfSight) {
    const qsizetype widgets = window.findChildren<QWidget*>().size();
    openAll();
    EXPECT_LE(refreshes, kFewRefreshes);
    EXPECT_LE(window.findChildren<QWidget*>().size(), widgets + 2 * qsizetype{core::kServoCount});
    EXPECT_EQ(cell(63, ui::AxisTable::State), "Disabled, observed");

    press("showParameters");
    EXPECT_TRUE(find<QTableView>(window, "parameterTable").isVisible());
}

TEST_F(ManyAxes, StopReachesAllBeforeOneRefreshShowsIt) {
    openAll();
    refreshes = 0;
    press("enableAll");
    EXPECT_LE(refreshes, kFewRefreshes);

    refreshes = 0;
    const Subscription checking = window.machine().changed.connect(
        [this] { EXPECT_TRUE(window.machine().axes().back()->controls()->status().stopLatched); });
    pressMouse(find(window, "stop"));
    EXPECT_EQ(refreshes, 1);
    EXPECT_THAT(banner("stopLatched"), HasSubstr("59 more"));
    releaseMouse(find(window, "stop"));
}

TEST_F(ManyAxes, AxesOutOfSightShareARefreshButArmStopAtOnce) {
    openAll();
    refreshes = 0;
    for (const MachineAxis* axis : window.machine().axes()) {
        if (axis != window.machine().current()) {
            ui::takeControlOrReport(*axis);
            EXPECT_TRUE(ui::StopLine::instance().isArmed());
        }
    }
    EXPECT_EQ(refreshes, 1);
    advance(bench.clock, Nanoseconds(1));
    EXPECT_EQ(refreshes, 2);
}

}  // namespace
}  // namespace servodesk::test
