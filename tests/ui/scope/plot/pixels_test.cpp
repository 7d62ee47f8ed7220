#include <cmath>
#include <random>
#include <set>

#include <QPainter>
#include <QScreen>

#include <rapidcheck/gtest.h>

#include "tests/ui/scope/plot/plot_rig.h"

namespace servodesk::ui {
namespace {

int anyOf(int low, int high) {
    return *rc::gen::resize(100, rc::gen::inRange(low, high + 1));
}

/// As a screen with that many pixels to the point would show it.
QImage screenOf(QWidget& widget, double ratio) {
    QImage image(widget.size() * ratio, QImage::Format_RGB32);
    image.setDevicePixelRatio(ratio);
    widget.render(&image);
    return image;
}

bool hasMagentaIn(const QImage& image, QRectF box) {
    const QRect pixels =
        QRectF(box.topLeft() * image.devicePixelRatio(), box.size() * image.devicePixelRatio())
            .toAlignedRect() &
        image.rect();
    for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
        for (int x = pixels.left(); x <= pixels.right(); ++x) {
            const QRgb pixel = image.pixel(x, y);
            if (std::min(qRed(pixel), qBlue(pixel)) - qGreen(pixel) > 25) {
                return true;
            }
        }
    }
    return false;
}

class ScopePixels : public ScopePlot {
protected:
    static constexpr int kMagenta = 3;
    static constexpr int kGreen = 2;
    static constexpr int kSamples = 300'000;

    /// With uneven steps and a pause.
    static const std::vector<Nanoseconds>& stamps() {
        static const std::vector<Nanoseconds> times = [] {
            std::minstd_rand random(kSamples);
            std::vector<Nanoseconds> made{kOrigin};
            while (made.size() < kSamples) {
                made.push_back(made.back() +
                               (made.size() == 70'000 ? 3s : 200us + Nanoseconds(random() % 100'000)));
            }
            return made;
        }();
        return times;
    }

    /// It fills its lane, to hide the spike behind.
    static const Trace& curtain() {
        static const Trace trace = [] {
            Trace made;
            for (int index = 0; const Nanoseconds time : stamps()) {
                made.append(time, ++index % 2 == 0 ? 1 : -1);
            }
            return made;
        }();
        return trace;
    }

    /// The spike is magenta, and is drawn before the green curtain. A curtain of few samples is left out: it
    /// may have the very shape of the spike.
    void showSpike(int count, int spike, double level, double peak, bool isDigital, LaneMode mode) {
        const std::span times = std::span(stamps()).first(static_cast<std::size_t>(count));
        std::vector<double> values(times.size(), level);
        values[static_cast<std::size_t>(spike)] = peak;
        auto capture = std::make_shared<Capture>(Capture{.origin = kOrigin});
        capture->channels = {{.name = "spike", .unit = "A", .isDigital = isDigital},
                             {"curtain", "", "A", curtain().slice({times.front(), times.back()})}};
        capture->channels[0].trace.append(times, values);
        PlotContent content{.capture = capture, .laneMode = mode};
        content.showChannels({"spike", "curtain"});
        content.scales["curtain"] = {ChannelScale::Mode::Fixed, {-0.5, 0.5}};
        content.styles = {{"spike", {.color = kMagenta}},
                          {"curtain", {.isHidden = count < 400, .color = kGreen}}};
        view_.setContent({});
        view_.setContent(content);
    }
};

TEST_F(ScopePixels, TheOverviewDoesNotBlowUpRoundingErrors) {
    constexpr double kSpeed = 5242880;
    view_.resize(600, 300);
    for (const double rise : {4e-6, 1.0}) {
        showSpike(300, 150, kSpeed, kSpeed + rise, false, LaneMode::PerChannel);
        const QImage screen = screenOf(view_, 1);
        const QRect strip = view_.plotLayout().overview;
        const QRectF upperThird(strip.left(), strip.top(), strip.width(), strip.height() / 3.0);
        EXPECT_EQ(hasMagentaIn(screen, upperThird), rise == 1) << rise;
    }
}

RC_GTEST_FIXTURE_PROP(ScopePixels, OneSpikeShowsAtEveryZoomInEveryLayoutAndInTheOverview,
                      (bool isDigital, bool isUp)) {
    const int count = std::min(3 << anyOf(0, 17), kSamples);
    const int spike = std::clamp(anyOf(-count / 10, count + count / 10), 0, count - 1);
    const double offset = isDigital ? 0 : *rc::gen::element(0.0, -7.5, 1e12);
    const double level = offset + (isUp ? 0 : 1);
    const double peak = offset + (isUp ? 1 : 0);
    const double ratio = *rc::gen::element(1.0, 1.0, 1.5, 2.0);
    view_.resize(anyOf(300, 700), anyOf(160, 300));
    showSpike(count, spike, level, peak, isDigital, static_cast<LaneMode>(anyOf(0, 2)));
    const Nanoseconds time = stamps()[static_cast<std::size_t>(spike)] - kOrigin;
    const double place = anyOf(0, 10) / 10.0;

    for (Nanoseconds length = view_.visibleRange().length(); length > 10us;
         length = length * 10 / anyOf(20, 120)) {
        const QImage screen = screenOf(view_, ratio);
        const PlotLayout layout = view_.plotLayout();
        const auto lane =
            std::ranges::find_if(layout.lanes, [](const PlotLane& one) { return one.scaleOf("spike"); });
        const double y = lane->yAt(lane->scaleOf("spike")->range.shareOf(peak));
        RC_LOG() << "length " << layout.times.length().count() << " x " << layout.xOf(time) << " y " << y
                 << "\n";
        RC_ASSERT(hasMagentaIn(screen, {layout.xOf(time) - 2, y - 1.5, 4, 3}));

        // The strip is a single row here, and the level lies in the other half of it.
        const QRect strip = layout.overview;
        const double half = strip.height() / 2.0;
        const auto halfAt = [&](double x) {
            return QRectF(x - 2, strip.top() + (isUp ? 0 : half + 0.5), 4, half - 0.5);
        };
        RC_ASSERT(hasMagentaIn(screen, halfAt(layout.overviewXOf(time))));
        if (count > 1000 && std::abs(spike - 70'000) > 1) {
            const double elsewhere =
                layout.overviewXOf(time) + (layout.overviewXOf(time) > strip.center().x() ? -40 : 40);
            RC_ASSERT_FALSE(hasMagentaIn(screen, halfAt(elsewhere)));
        }
        const Nanoseconds from = time - scaled(length, place);
        view_.showRange(TimeRange{from, from + length}.shifted(scaled(length, anyOf(-50, 50) / 101.0)));
        if (anyOf(0, 2) == 0) {
            screenOf(view_, ratio);  // so that the spike is panned to its place, with the columns kept
        }
        view_.showRange({from, from + length});
    }
}

TEST_F(ScopePixels, ThirtyOneNoisyChannelsDoNotHideASpike) {
    showSpike(20'000, 7000, 0, 1, false, LaneMode::AllInOne);
    change([](PlotContent& content) {
        auto capture = std::make_shared<Capture>(*content.capture);
        for (int index = 0; index < 30; ++index) {
            const std::string name = "curtain" + std::to_string(index);
            capture->channels.push_back({name, "", "A", capture->channels[1].trace});
            content.colorIndexes[name] = kGreen;
            content.scales[name] = {ChannelScale::Mode::Fixed, {-1.0 - index, 1}};
        }
        content.capture = capture;
    });
    const QImage screen = screenOf(view_, 1);
    const PlotLayout layout = view_.plotLayout();
    const Nanoseconds time = stamps()[7000] - kOrigin;
    for (const double value : {0.4, 0.7, 1.0}) {
        EXPECT_TRUE(hasMagentaIn(screen, {pointAt(time, value) - QPointF(2, 0), QSizeF(4, 1)})) << value;
    }
    EXPECT_TRUE(hasMagentaIn(screen, {layout.overviewXOf(time) - 2, layout.overview.top() + 6.0, 4, 1}));
}

TEST_F(ScopePixels, ACursorOnASpikeDoesNotHideIt) {
    showSpike(kSamples, 1000, 0, 1, false, LaneMode::PerChannel);
    const Nanoseconds time = stamps()[1000] - kOrigin;
    view_.setCursors({time, {}});
    EXPECT_TRUE(hasMagentaIn(screenOf(view_, 1), {pointAt(time, 0.8) - QPointF(2, 1), QSizeF(4, 2)}));
}

TEST_F(ScopePixels, AWideGapIsEmptyAtEveryDensity) {
    for (const int lastMs : {20, 200, 200'000}) {
        capture_ = std::make_shared<Capture>(Capture{.origin = kOrigin});
        add("level", "A", lastMs,
            [=](int ms) { return ms > lastMs * 4 / 10 && ms < lastMs * 6 / 10 ? NAN : 0; });
        EXPECT_TRUE(hasTraceAt(pointAt(lastMs * 390us, 0))) << lastMs;
        for (const Nanoseconds time : {lastMs * 410us, lastMs * 500us, lastMs * 590us}) {
            EXPECT_FALSE(hasTraceAt(pointAt(time, 0))) << lastMs;
            EXPECT_TRUE(isShadedAt(pointAt(time, 0))) << lastMs;
        }
        EXPECT_TRUE(isShadedAt(view_.plotLayout().overview.center())) << lastMs;
    }
}

TEST_F(ScopePixels, AreTheSameInAWindowAsInACopyAndStayWithinTheWidget) {
    showSpike(20'000, 5000, 0, 1, false, LaneMode::PerChannel);
    QWidget window;
    window.resize(500, 300);
    view_.setParent(&window);
    view_.setGeometry(33, 21, 600, 240);  // the window cuts off its right end
    QWidget cover(&window);
    cover.setGeometry(200, 40, 30, 30);
    cover.setStyleSheet("background: red");
    test::showWindow(window);
    for (const int width : {600, 440}) {
        view_.resize(width, 240);
        test::processEvents();
        view_.repaint();
        const QImage shown = window.screen()->grabWindow(window.winId()).toImage();
        EXPECT_EQ(shown.pixelColor(210, 50), QColor(Qt::red));
        EXPECT_TRUE(shown.convertToFormat(QImage::Format_RGB32) ==
                    window.grab().toImage().convertToFormat(QImage::Format_RGB32));
    }
    view_.setParent(nullptr);
}

TEST_F(ScopePixels, AreTheScreensOwnAtTwiceTheDensity) {
    add("teeth", "A", 100'000, [](int ms) { return ms % 2 == 0 ? 0 : ms / 1000.0; });
    const QImage screen = screenOf(view_, 2);
    // The band's upper edge is a ramp. Enlarged from half the density, it would rise two pixels at a time.
    std::set<int> tops;
    for (int x = 2 * pointAt(41s, 0).x(); x < 2 * pointAt(59s, 0).x(); ++x) {
        int y = 2 * pointAt(50s, 20).y();
        while (qRed(screen.pixel(x, y)) < 100) {
            --y;
        }
        tops.insert(y);
    }
    EXPECT_GT(tops.size(), 40U);
    EXPECT_EQ(static_cast<int>(tops.size()), *tops.rbegin() - *tops.begin() + 1);
}

}  // namespace
}  // namespace servodesk::ui
