#pragma once

#include <functional>

#include <QCoreApplication>
#include <QWidget>

#include "protocols/base/signal.h"
#include "ui/scope/plot/column_cache.h"
#include "ui/scope/plot/overview.h"
#include "ui/scope/plot/picture.h"
#include "ui/scope/plot/sample_times.h"
#include "ui/scope/plot/view_history.h"
#include "ui/scope/plot_layout.h"

namespace servodesk::ui {

/// The painted surface of the oscilloscope, with its mouse and keys.
class ScopeView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScopeView)

public:
    explicit ScopeView(QWidget* parent = nullptr);

    const PlotContent& content() const { return content_; }
    /// Call it again when the capture has grown. Another capture resets the zoom, unless it comes with an
    /// overlay or has the same trigger: then the user is comparing that very part. A copy is not another.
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
    TimeRange visibleRange() const { return state_.window.range(); }
    /// Drops any zoom of the values too.
    void fit();
    bool isFollowing() const { return state_.window.isFollowing(); }
    void setFollowing(bool follows);

    void showRange(TimeRange range);
    /// The zoom history. `navigated` is called when these change.
    bool canGoBack() const { return history_.canGoBack(); }
    bool canGoForward() const { return history_.canGoForward(); }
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
    /// Its channels are valid until the next setContent().
    PlotLayout plotLayout() const { return currentLayout(); }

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
    using Move = ViewHistory::Move;
    using CursorId = std::optional<Nanoseconds> Cursors::*;
    using Ranges = std::map<std::string, ValueRange>;

    static constexpr double kPanPerStep = 0.1;

    struct Drag {
        enum class Kind { Pan, Band, Cursor, Values, Overview, OverviewBand, ScrollBar };

        Kind kind = Kind::Pan;
        QPoint start;
        QPoint end;
        bool hasMoved = false;  ///< it is more than a click
        TimeRange times;        ///< in view at the start
        Ranges ranges;          ///< of the scales that it moves, at the start
        int grip = 0;           ///< how far from its cursor or thumb it took hold
    };

    // scope_view.cpp: the content and what is in view
    const PlotLayout& currentLayout() const;
    QFont labelFont() const;
    void redraw();
    void announce();
    void resetScales();
    /// Makes `change` a step of the history.
    void navigate(Move move, const std::function<void()>& change);
    void pan(double shareOfWidth);
    /// Multiplies their spans, keeping `anchorShare` of the height still, and then moves them by `shift`
    /// spans.
    void moveValues(Move move, const Ranges& ranges, double factor, double anchorShare, double shift);
    void scrollLanes(int count);
    void paintBand(QPainter& painter) const;

    // plot/view_keys.cpp: keys and cursors
    bool handleArrow(int key, Qt::KeyboardModifiers modifiers);
    bool handlePlainKey(int key, bool hasShift);
    /// Those of the selected channel, or else of all that are shown.
    SampleTimes cursorStops() const;
    void moveCursor(CursorId cursor, Nanoseconds time);
    void chooseCursor(CursorId cursor);
    void stepCursor(int direction, double shareOfWidth);
    void keepCursors();
    void selectNext(int direction);
    Ranges selectedRanges() const;

    // plot/view_mouse.cpp
    Drag dragFrom(QPoint point, bool isBand, bool hasControl);
    void continueDrag();
    void selectAt(QPoint point);
    CursorId cursorAt(QPoint point) const;
    /// Of the scale whose labels are there, or else of all scales of the lane.
    Ranges rangesAt(QPoint point) const;
    bool isOnScales(QPoint point) const;
    Qt::CursorShape pointerAt(QPoint point) const;
    QString toolTipAt(QPoint point) const;
    /// The lane whose values the band would zoom, or null if it zooms the time alone.
    const PlotLane* bandLane() const;
    QRect bandArea() const;
    void zoomToBand();

    PlotContent content_;
    PlotContent drawn_;  ///< the same with a snapshot of the capture, which layouts point into
    ViewState state_;
    ViewHistory history_;
    Cursors cursors_;
    Cursors wantedCursors_;  ///< where the user left them, so they do not wander from capture to capture
    Cursors cursorsBeforeClick_;
    CursorId activeCursor_ = &Cursors::a;
    std::string selected_;
    std::size_t firstLane_ = 0;
    int plotLeft_ = 0;
    QString placeholder_;
    std::optional<QPoint> mouse_;
    QPoint lastWheel_;
    double scrollNotches_ = 0;  ///< that have not yet made a whole lane
    std::optional<Drag> drag_;

    TextCache text_;
    ColumnCache columns_;
    OverviewPainter overview_;
    mutable std::optional<PlotLayout> layout_;
};

}  // namespace servodesk::ui
