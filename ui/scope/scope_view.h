#pragma once

#include <functional>

#include <QCoreApplication>
#include <QWidget>

#include "protocols/base/signal.h"
#include "ui/scope/plot/picture.h"
#include "ui/scope/plot_layout.h"
#include "ui/scope/time_window.h"

namespace servodesk::ui {

/// The painted surface of the oscilloscope, with its mouse and keys.
class ScopeView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScopeView)

public:
    explicit ScopeView(QWidget* parent = nullptr);

    const PlotContent& content() const { return content_; }
    /// Call it again when the capture has grown. Another capture resets the zoom, unless it comes with an
    /// overlay: then the user is comparing that very part.
    void setContent(PlotContent content);
    /// Of the channels named; the others keep theirs.
    void setScales(const std::map<std::string, ChannelScale>& scales);
    /// It is part of the content, so setContent() replaces it too.
    ViewSetup setup() const { return content_.setup(); }
    void setSetup(ViewSetup setup);
    bool hasSomethingToDraw() const;
    /// Shown while there is nothing to draw.
    void setPlaceholder(const QString& text);

    /// From the capture's origin.
    TimeRange visibleRange() const { return window_.range(); }
    /// Drops any zoom of the values too.
    void fit();
    bool isFollowing() const { return window_.isFollowing(); }
    void setFollowing(bool follows);

    void showRange(TimeRange range);
    /// The zoom history. `navigated` is called when these change.
    bool canGoBack() const;
    bool canGoForward() const;
    void goBack();
    void goForward();

    /// They keep their times from one capture to the next, where it reaches that far.
    const Cursors& cursors() const { return cursors_; }
    /// Each goes to the nearest sample. `{}` removes them.
    void setCursors(Cursors cursors);
    /// Puts both into the part in view.
    void placeCursors();
    void zoomToCursors();

    /// What is in view now, for any thread to draw.
    PlotPicture picture() const;

    /// The time under the mouse, from the origin.
    std::optional<Nanoseconds> hoverTime() const;
    PlotLayout plotLayout() const;

    QSize sizeHint() const override { return {800, 200}; }
    QSize minimumSizeHint() const override { return {240, 120}; }

    /// The user moved the view or the mouse.
    std::function<void()> navigated;
    /// By the user, by a call, or by a new capture.
    Signal<> cursorsChanged;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Drag {
        QPoint start;
        QPoint end;
        bool isBand = false;
        std::optional<TimeRange> timesAtStart;  ///< once it is more than a click
    };

    void resetScales();
    QFont labelFont() const;
    void pan(double shareOfWidth);
    /// The lane whose values the band would zoom, or null if it zooms the time alone.
    const PlotLane* bandLane(const PlotLayout& layout) const;
    QRect bandArea(const PlotLayout& layout) const;
    void zoomToBand();
    void announce();

    PlotContent content_;
    TimeWindow window_;
    std::map<std::string, ValueRange> zoomedScales_;
    Cursors cursors_;
    int plotLeft_ = 0;
    QString placeholder_;
    std::optional<QPoint> mouse_;
    std::optional<Drag> drag_;
};

}  // namespace servodesk::ui
