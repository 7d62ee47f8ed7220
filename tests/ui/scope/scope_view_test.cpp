#include <cmath>

#include "tests/ui/scope/plot/plot_rig.h"

namespace servodesk::ui {
namespace {

using test::pressKey;

TEST_F(ScopePlot, ShowsOneSpikeAtEveryZoom) {
    add("spike", "A", 200'000, [](int ms) { return ms == 100'000 ? 5 : 0; });
    for (int zoom = 0; zoom < 20; ++zoom) {
        EXPECT_TRUE(hasTraceAt(pointAt(100s, 5))) << zoom;
        pressKey(view_, Qt::Key_Plus);
    }
    EXPECT_LT(view_.visibleRange().length(), 1ms);
}

TEST_F(ScopePlot, ShadesOneLostSampleAtEveryZoomAndNeverBridgesIt) {
    add("level", "A", 200'000, [](int ms) { return ms == 100'000 ? NAN : 0; });
    for (int zoom = 0; zoom < 15; ++zoom) {
        EXPECT_TRUE(isShadedAt(pointAt(100s, 0.5))) << zoom;
        EXPECT_FALSE(isShadedAt(pointAt(100s, 0.5) + QPoint(200, 0))) << zoom;
        pressKey(view_, Qt::Key_Plus);
    }
    EXPECT_FALSE(hasTraceAt(pointAt(100s, 0)));
    EXPECT_TRUE(hasTraceAt(pointAt(100s + 1500us, 0)));
}

TEST_F(ScopePlot, PlacesSamplesByTheirOwnTimes) {
    add("uneven", "A", 0, [](int) { return 0; });
    capture_->channels[0].trace.append(kOrigin + 900ms, 10);
    capture_->channels[0].trace.append(kOrigin + 1s, 0);
    show();
    EXPECT_TRUE(hasTraceAt(pointAt(900ms, 10)));
    EXPECT_TRUE(hasTraceAt(pointAt(450ms, 5)));
    EXPECT_FALSE(hasTraceAt(pointAt(500ms, 10)));
}

TEST_F(ScopePlot, WheelZoomsAboutTheMouseAndDragPans) {
    addRamp(10'000);
    wheel(pointAt(2s, 5000), 2);
    expectView(2 - 2 * 0.64, 2 + 8 * 0.64);
    drag(pointAt(5s, 5000), pointAt(3s, 5000));
    expectView(4 - 2 * 0.64, 4 + 8 * 0.64);
    wheel(pointAt(5s, 5000), -5);
    expectView(0, 10, 0);
}

TEST_F(ScopePlot, BandZoomsTimeAndValuesUntilHome) {
    addRamp(10'000);
    drag(pointAt(2s, 8000), pointAt(4s, 1000), Qt::RightButton);
    expectView(2, 4);
    EXPECT_NEAR(view_.plotLayout().lanes[0].scales[0].range.low, 1000, 100);
    EXPECT_NEAR(view_.plotLayout().lanes[0].scales[0].range.high, 8000, 100);
    pressKey(view_, Qt::Key_Home);
    expectView(0, 10, 0);
    EXPECT_GT(view_.plotLayout().lanes[0].scales[0].range.high, 10'000);
}

TEST_F(ScopePlot, KeysMoveTheViewAndLeaveEscapeToStop) {
    addRamp(10'000);
    pressKey(view_, Qt::Key_Plus);
    expectView(2.5, 7.5, 0);
    pressKey(view_, Qt::Key_Right);
    expectView(3, 8, 0);
    for (int press = 0; press < 30; ++press) {
        pressKey(view_, Qt::Key_Left);
    }
    expectView(-2.5, 2.5, 0);
    pressKey(view_, Qt::Key_Minus);
    expectView(0, 10, 0);

    QKeyEvent escape(QEvent::KeyPress, Qt::Key_Escape, Qt::NoModifier);
    QApplication::sendEvent(&view_, &escape);
    EXPECT_FALSE(escape.isAccepted());
}

TEST_F(ScopePlot, RollsUntilTheUserPans) {
    isGrowing_ = true;
    addRamp(30'000);
    expectView(20, 30, 0);
    const auto growTo = [this](Nanoseconds time) {
        capture_->channels[0].trace.append(kOrigin + time, 0);
        show();
    };
    pressKey(view_, Qt::Key_Plus);
    growTo(31s);
    expectView(26, 31, 0);
    drag(pointAt(27s, 20'000), pointAt(29s, 20'000));
    growTo(35s);
    expectView(24, 29);
    pressKey(view_, Qt::Key_End);
    expectView(30, 35, 0);
}

TEST_F(ScopePlot, ChannelsOfAUnitShareALaneAndByDefaultAScale) {
    add("desired", "rpm", 10, [](int) { return 600; });
    add("current", "A", 10, [](int) { return 2; });
    add("actual", "rpm", 10, [](int ms) { return ms; });
    PlotLayout layout = view_.plotLayout();
    ASSERT_EQ(layout.lanes.size(), 2U);
    ASSERT_EQ(layout.lanes[0].scales.size(), 1U);
    EXPECT_LT(layout.lanes[0].scales[0].range.low, 0);
    EXPECT_GT(layout.lanes[0].scales[0].range.high, 600);

    view_.setScales({{"actual", {ChannelScale::Mode::Own}}});
    layout = view_.plotLayout();
    ASSERT_EQ(layout.lanes[0].scales.size(), 2U);
    EXPECT_LT(layout.lanes[0].scales[1].range.high, 12);
}

TEST_F(ScopePlot, LabelsKeepEveryCountOfALargePosition) {
    add("position", "inc", 3000, [](int ms) { return 2'147'483'643.0 + ms % 5; });
    const PlotLayout layout = view_.plotLayout();
    QStringList labels;
    for (const Tick& tick : layout.lanes[0].scales[0].ticks) {
        labels << tick.label;
    }
    EXPECT_EQ(labels.join(","), "2147483643 inc,2147483644 inc,2147483645 inc,2147483646 inc,2147483647 inc");
    EXPECT_EQ(layout.timeTicks[1].label, "0.5 s");
    EXPECT_EQ(timeTicks({-3ms, 20ms}, 5)[1].label, "5 ms");
    EXPECT_EQ(formatSample(-2'147'483'647), "-2147483647");
}

TEST_F(ScopePlot, DimsTheOverlayAndAlignsItOnTheOrigin) {
    overlay_ = std::make_shared<Capture>(Capture{.note = "Kp 10 %", .origin = 7s, .channels = {{"speed"}}});
    for (int ms = -500; ms <= 1000; ++ms) {
        overlay_->channels[0].trace.append(7s + ms * 1ms, ms < 300 ? 0 : 900);
    }
    add("speed", "rpm", 1000, [](int) { return 100; });
    const int blue = huesAround(pointAt(300ms, 500)).first;
    EXPECT_GT(blue, 40);
    EXPECT_LT(blue, 100);
    EXPECT_LT(huesAround(pointAt(500ms, 500)).first, 20);
    EXPECT_EQ(view_.plotLayout().legend.back().text, "Previous: Kp 10 %");

    pressKey(view_, Qt::Key_Plus);
    capture_ = std::make_shared<Capture>(*capture_);
    show();
    expectView(0.25, 0.75, 0);
}

TEST_F(ScopePlot, DrawsAnyNumbersThatAFileMayHold) {
    add("huge", "a", 3, [](int ms) { return std::array{1.7e308, -1.7e308, HUGE_VAL, 0.0}.at(ms); });
    add("tiny", "b", 3, [](int ms) { return ms * 5e-324; });
    add("close", "c", 3, [](int ms) { return 1e18 + ms * 128; });
    add("lost", "d", 3, [](int) { return NAN; });
    capture_->channels[0].trace.append(Nanoseconds(std::int64_t{1} << 60U), 0);
    show();
    for (int step = 0; step < 8; ++step) {
        const PlotLayout layout = view_.plotLayout();
        for (const PlotLane& lane : layout.lanes) {
            EXPECT_TRUE(lane.scales[0].range.isDrawable()) << lane.unit.toStdString();
            EXPECT_GE(lane.scales[0].ticks.size(), 2U);
        }
        wheel(layout.area.center(), 25);
        view_.repaint();
    }
}

}  // namespace
}  // namespace servodesk::ui
