#include <cmath>

#include <QComboBox>
#include <QSlider>

#include "tests/ui/cams/cams_fixture.h"

namespace servodesk::test {
namespace {

using namespace std::chrono_literals;
using ShearJobTest = CamsWindowTest;

TEST_F(ShearJobTest, FromTheWizardToARunOnTheSimulatedEthercatAxis) {
    constexpr double kMmPerTurn = 200;
    click(window, "wizard_flying-shear");
    ASSERT_NE(openDialog(), nullptr);
    click(*openDialog(), "confirm");
    ASSERT_EQ(dialogText(), "");
    ASSERT_FALSE(document().review().hasErrors());
    const cams::Figures figures = document().review().figures;

    open("core:sim?servo=0");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return device().isReady(); }));
    const QString servoName = QString::fromStdString(window.machine().current()->name());
    const double incrementsPerMm = device().axis()->incrementsPerTurn() / kMmPerTurn;
    press("takeControl");
    press("enable");
    ASSERT_TRUE(device().axis()->status().enabled);
    const motion::MotionService& service = bench.workbench.motion();
    const double start = service.state(0).refPosition;
    const auto travelMm = [&] { return (service.state(0).refPosition - start) / incrementsPerMm; };

    showPanel(2);
    choose(find<QComboBox>(window, "dryRunSlave"), servoName);
    type(find(window, "dryRunTravel"), QString::number(kMmPerTurn));
    find<QSlider>(window, "dryRunSpeed").setValue(30);
    settle();
    EXPECT_NEAR(travelMm(), 0, 0.01);
    click(window, "dryRunStart");

    // The motor itself goes out by the whole stroke, and comes home.
    ASSERT_TRUE(advanceUntil(bench.clock, [&] { return travelMm() > figures.highestPosition.value - 1; }))
        << visibleText(window.cams());
    EXPECT_GT(table().sectors().runningRow(), 1);
    ASSERT_TRUE(advanceUntil(bench.clock, [&] { return travelMm() < 1; }));
    ASSERT_TRUE(plots().marker());
    ASSERT_GT(plots().actualPath().size(), 20);
    for (const XyPoint& point : plots().actualPath()) {
        if (std::isfinite(point.x)) {
            EXPECT_NEAR(point.y, plots().diagram().lanes[0].valueAt(point.x).value(), 2) << point.x;
        }
    }

    ASSERT_TRUE(advanceUntil(bench.clock, [&] { return travelMm() > 20; }));
    pressKey(window, Qt::Key_F12);
    advance(bench.clock, 500ms);
    const double stopped = travelMm();
    settle();
    EXPECT_NEAR(travelMm(), stopped, 0.05);
    EXPECT_EQ(table().sectors().runningRow(), 0);
}

}  // namespace
}  // namespace servodesk::test
