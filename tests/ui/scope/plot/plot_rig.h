#pragma once

#include <QApplication>
#include <QWheelEvent>

#include "tests/ui/support/gestures.h"
#include "ui/scope/scope_view.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {

using namespace std::chrono_literals;

/// A ScopeView on the screen, and the hands and eyes of its user.
class ScopePlot : public testing::Test {
protected:
    static constexpr Nanoseconds kOrigin = 500h;

    ScopePlot() {
        applyTheme(Theme::Light);
        view_.resize(900, 240);
        test::showWindow(view_);
    }

    /// A sample each millisecond, from the origin to `lastMs`.
    void add(const std::string& name, const std::string& unit, int lastMs,
             const std::function<double(int)>& valueAt) {
        Channel& channel = capture_->channels.emplace_back(Channel{.name = name, .unit = unit});
        for (int ms = 0; ms <= lastMs; ++ms) {
            channel.trace.append(kOrigin + ms * 1ms, valueAt(ms));
        }
        names_.push_back(name);
        show();
    }
    void addRamp(int lastMs) {
        add("ramp", "rpm", lastMs, [](int ms) { return ms; });
    }

    void show() {
        PlotContent content = view_.content();
        content.capture = capture_;
        content.overlay = overlay_;
        content.isGrowing = isGrowing_;
        content.showChannels(names_);
        view_.setContent(content);
        test::processEvents();
    }

    void change(const std::function<void(PlotContent&)>& edit) {
        PlotContent content = view_.content();
        edit(content);
        view_.setContent(content);
        test::processEvents();
    }

    ValueRange rangeOfLane(std::size_t lane) const { return view_.plotLayout().lanes[lane].scales[0].range; }

    QPoint pointAt(Nanoseconds time, double value) const {
        const PlotLayout layout = view_.plotLayout();
        const PlotLane& lane = layout.lanes.front();
        return {static_cast<int>(
                    layout.xAt(toSeconds(time - layout.times.from) / toSeconds(layout.times.length()))),
                static_cast<int>(lane.yAt(lane.scales.front().range.shareOf(value)))};
    }

    /// Of the pixels within `reach` of `point`, the most that any leans to blue, and the most to orange.
    std::pair<int, int> huesAround(QPoint point, int reach = 2) {
        const QImage image = view_.grab().toImage();
        int blue = 0;
        int orange = 0;
        for (int y = point.y() - reach; y <= point.y() + reach; ++y) {
            for (int x = point.x() - reach; x <= point.x() + reach; ++x) {
                const QColor color = image.pixelColor(x, y);
                blue = std::max(blue, color.blue() - color.red());
                orange = std::max(orange, color.red() - color.blue());
            }
        }
        return {blue, orange};
    }
    /// The first trace is blue, and gaps are shaded orange.
    bool hasTraceAt(QPoint point) { return huesAround(point).first > 100; }
    bool isShadedAt(QPoint point) { return huesAround(point).second > 25; }

    void mouse(QEvent::Type type, QPoint point, Qt::MouseButton button, Qt::MouseButtons held,
               Qt::KeyboardModifiers modifiers = {}) {
        QMouseEvent event(type, point, view_.mapToGlobal(point), button, held, modifiers);
        QApplication::sendEvent(&view_, &event);
    }
    void drag(QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton) {
        mouse(QEvent::MouseButtonPress, from, button, button);
        mouse(QEvent::MouseMove, to, Qt::NoButton, button);
        mouse(QEvent::MouseButtonRelease, to, button, Qt::NoButton);
        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(&view_, &leave);
    }
    void click(QPoint point, Qt::MouseButton button = Qt::LeftButton) { drag(point, point, button); }
    void doubleClick(QPoint point) {
        click(point);
        mouse(QEvent::MouseButtonDblClick, point, Qt::LeftButton, Qt::LeftButton);
        mouse(QEvent::MouseButtonRelease, point, Qt::LeftButton, Qt::NoButton);
    }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) { test::pressKey(view_, key, modifiers); }
    void wheel(QPoint point, int notches, Qt::KeyboardModifiers modifiers = {}) {
        QWheelEvent event(point, view_.mapToGlobal(point), {}, {0, notches * 120}, {}, modifiers,
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&view_, &event);
    }

    void expectView(double fromS, double toS, double toleranceS = 0.02) const {
        EXPECT_NEAR(toSeconds(view_.visibleRange().from), fromS, toleranceS);
        EXPECT_NEAR(toSeconds(view_.visibleRange().to), toS, toleranceS);
    }

    ScopeView view_;
    std::shared_ptr<Capture> capture_ = std::make_shared<Capture>(Capture{.origin = kOrigin});
    std::shared_ptr<Capture> overlay_;
    std::vector<std::string> names_;
    bool isGrowing_ = false;
};

}  // namespace servodesk::ui
