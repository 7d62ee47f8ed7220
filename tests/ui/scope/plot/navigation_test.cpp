#include "tests/ui/scope/plot/plot_rig.h"

namespace servodesk::ui {
namespace {

class ScopeMoves : public ScopePlot {
protected:
    ScopeMoves() { addRamp(10'000); }

    QStringList flagTexts() const {
        QStringList texts;
        for (const AxisFlag& flag : view_.plotLayout().flags) {
            texts << flag.text.simplified();
        }
        return texts;
    }
    QPoint inOverview(double share) const {
        const QRect strip = view_.plotLayout().overview;
        return {strip.left() + static_cast<int>(share * strip.width()), strip.center().y()};
    }
    void expectCursors(std::optional<Nanoseconds> a, std::optional<Nanoseconds> b) const {
        EXPECT_EQ(view_.cursors().a, a);
        EXPECT_EQ(view_.cursors().b, b);
    }
};

TEST_F(ScopeMoves, TheOverviewMarksAPartThenDragsAndJumps) {
    drag(inOverview(0.2), inOverview(0.3));
    expectView(2, 3);
    EXPECT_NEAR(view_.plotLayout().overviewWindow().left(), inOverview(0.2).x(), 1);
    drag(inOverview(0.22), inOverview(0.52));
    expectView(5, 6, 0.03);
    click(inOverview(0.1));
    expectView(0.5, 1.5, 0.03);
    drag(inOverview(0.1), inOverview(1.5));
    expectView(9, 10);
    expectCursors({}, {});
    change([](PlotContent& content) { content.hasOverview = false; });
    EXPECT_TRUE(view_.plotLayout().overview.isEmpty());
}

TEST_F(ScopeMoves, HistoryGoesBackAndForwardAGestureAtATime) {
    EXPECT_FALSE(view_.canGoBack());
    press(Qt::Key_Plus);
    for (int step = 0; step < 3; ++step) {
        press(Qt::Key_Right);
    }
    const QPoint middle = view_.plotLayout().area.center();
    wheel(middle, 1);
    wheel(middle, 1);
    press(Qt::Key_Backspace);
    expectView(4, 9, 0);
    press(Qt::Key_Left, Qt::AltModifier);
    expectView(2.5, 7.5, 0);
    click(middle, Qt::BackButton);
    expectView(0, 10, 0);
    EXPECT_FALSE(view_.canGoBack());
    press(Qt::Key_Right, Qt::AltModifier);
    expectView(2.5, 7.5, 0);
    EXPECT_TRUE(view_.canGoForward());

    drag(pointAt(3s, 7000), pointAt(4s, 3000), Qt::RightButton);
    EXPECT_FALSE(view_.canGoForward());
    view_.goBack();
    expectView(2.5, 7.5, 0);
    EXPECT_GT(rangeOfLane(0).high, 7500);
}

TEST_F(ScopeMoves, ALanesValuesZoomAndPanByMouseAndKeys) {
    add("other", "A", 10'000, [](int ms) { return ms; });
    view_.setScales(
        {{"ramp", {ChannelScale::Mode::Fixed, {0, 1000}}}, {"other", {ChannelScale::Mode::Fixed, {0, 8}}}});
    const QRect labels = view_.plotLayout().lanes[0].scales[0].labelArea;
    wheel(labels.topRight(), 1);
    EXPECT_NEAR(rangeOfLane(0).low, 200, 1e-9);
    EXPECT_NEAR(rangeOfLane(0).high, 1000, 1e-9);
    drag(labels.topRight(), labels.topRight() + QPoint(0, labels.height()));
    EXPECT_NEAR(rangeOfLane(0).low, 1000, 1e-9);
    EXPECT_EQ(rangeOfLane(1), (ValueRange{0, 8}));

    press(Qt::Key_PageDown);
    press(Qt::Key_PageDown);
    press(Qt::Key_Up, Qt::ControlModifier);
    EXPECT_EQ(rangeOfLane(1), (ValueRange{2, 6}));
    press(Qt::Key_Up, Qt::ShiftModifier);
    EXPECT_NEAR(rangeOfLane(1).low, 2.4, 1e-12);
    doubleClick(labels.center());
    EXPECT_EQ(rangeOfLane(0), (ValueRange{0, 1000}));
    EXPECT_NEAR(rangeOfLane(1).low, 2.4, 1e-12);
    expectView(0, 10, 0);
}

TEST_F(ScopeMoves, ClicksSetCursorsOnSamplesAndFlagsGiveTheirDifference) {
    int changes = 0;
    const Subscription subscription = view_.cursorsChanged.connect([&changes] { ++changes; });
    view_.showRange({2s, 2020ms});
    click(pointAt(2'004'300us, 2010));
    click(pointAt(2'011'600us, 2010), Qt::RightButton);
    expectCursors(2004ms, 2012ms);
    EXPECT_EQ(changes, 2);
    EXPECT_EQ(flagTexts().join(";"), "A 2.004 s;Δt 8 ms 1/Δt 125 Hz;B 2.012 s");

    drag(pointAt(2004ms, 2010), pointAt(2'017'200us, 2010));
    expectCursors(2017ms, 2012ms);
    EXPECT_EQ(flagTexts().join(";"), "B 2.012 s;Δt -5 ms 1/Δt 200 Hz;A 2.017 s");
    const QPoint flag = view_.plotLayout().flags[0].area.center();
    drag(flag, flag + pointAt(2002ms, 0) - pointAt(2012ms, 0));
    expectCursors(2017ms, 2002ms);
    expectView(2, 2.02, 0);

    doubleClick(pointAt(2010ms, 2010));
    expectView(0, 10, 0);
    expectCursors(2017ms, 2002ms);
}

TEST_F(ScopeMoves, KeysPlaceCursorsAndStepThemBySample) {
    view_.showRange({3s, 3030ms});
    press(Qt::Key_A);
    press(Qt::Key_B);
    expectCursors(3010ms, 3020ms);
    press(Qt::Key_Right, Qt::ControlModifier);
    press(Qt::Key_A);
    press(Qt::Key_Comma);
    expectCursors(3009ms, 3021ms);
    for (int step = 0; step < 10; ++step) {
        press(Qt::Key_Left, Qt::ControlModifier);
    }
    expectCursors(2999ms, 3021ms);
    expectView(2.984, 3.014, 0);
    EXPECT_EQ(flagTexts().back(), "B 3.021 s ›");
    press(Qt::Key_Z);
    expectView(2.9979, 3.0221, 0);
    press(Qt::Key_Delete);
    expectCursors({}, {});

    view_.setCursors({-5s, 1h});
    expectCursors(0s, 10s);
    press(Qt::Key_Comma);
    expectCursors(0s, 10s);
    QKeyEvent undo(QEvent::KeyPress, Qt::Key_Z, Qt::ControlModifier);
    QApplication::sendEvent(&view_, &undo);
    EXPECT_FALSE(undo.isAccepted());
}

TEST_F(ScopeMoves, ACursorSnapsToTheLaneThatWasClicked) {
    Channel slow{.name = "slow", .unit = "V"};
    for (int step = 0; step < 10; ++step) {
        slow.trace.append(kOrigin + step * 1s + 250us, step);
    }
    capture_->channels.push_back(slow);
    names_.push_back(slow.name);
    show();
    click({pointAt(3300ms, 0).x(), view_.plotLayout().lanes[1].area.center().y()});
    press(Qt::Key_Period);
    expectCursors(4s + 250us, {});
}

TEST_F(ScopeMoves, FlagsStayApartAndInsideWhereverTheCursorsAre) {
    capture_->trigger = "any";
    view_.setMinimumSize(1, 1);
    for (const int width : {240, 900}) {
        view_.resize(width, 240);
        show();
        for (const Nanoseconds a : {0ms, 1ms, 4999ms, 9999ms}) {
            for (const Nanoseconds b : {0ms, 5000ms, 10'000ms}) {
                view_.setCursors({a, b});
                QRegion free(view_.rect());
                for (const AxisFlag& flag : view_.plotLayout().flags) {
                    EXPECT_TRUE((QRegion(flag.area) - free).isEmpty()) << a.count() << " " << b.count();
                    free -= flag.area;
                }
            }
        }
    }
}

TEST_F(ScopeMoves, ZoomAndCursorsOutlastACopyOrTheNextTriggerButNotAnotherCapture) {
    const auto replaceCapture = [this](const std::string& created, TimeRange part) {
        capture_ = std::make_shared<Capture>(*capture_);
        capture_->created = created;
        capture_->channels[0].trace = capture_->channels[0].trace.slice(part.shifted(kOrigin));
        show();
    };
    view_.showRange({1s, 2s});
    view_.setCursors({1500ms, 8s});
    replaceCapture("", {0s, 10s});
    expectView(1, 2, 0);

    capture_->trigger = "ramp rises through 1 rpm";
    show();
    replaceCapture("later", {0s, 5s});
    expectView(1, 2, 0);
    expectCursors(1500ms, {});

    capture_->trigger.clear();
    show();
    replaceCapture("still later", {0s, 4s});
    expectView(0, 4, 0);
    EXPECT_FALSE(view_.canGoBack());
}

TEST(ScopeTimes, AreWrittenExactly) {
    EXPECT_EQ(formatTime(1h - 750us, 1us), "3599.99925 s");
    EXPECT_EQ(formatTime(-1'234'567ns, 1us), "-1.235 ms");
    EXPECT_EQ(formatTime(999'999'600ns, 1us), "1 s");
    EXPECT_EQ(formatTime(20ns, 1ns), "0.02 µs");
    EXPECT_EQ(formatTime(100ms, 1ns), "100 ms");
    EXPECT_EQ(formatTime(-400ns, 1us), "0 s");
    EXPECT_EQ(formatTime(24h * 365 + 1ns, 1ns), "31536000.000000001 s");
}

}  // namespace
}  // namespace servodesk::ui
