#include <cmath>

#include <QMouseEvent>

#include "ui/qt_text.h"
#include "ui/scope/scope_view.h"

namespace servodesk::ui {
namespace {

constexpr double kZoomPerNotch = 0.8;
constexpr int kLeastDragPixels = 4;
constexpr int kLeastBandHeight = 12;
constexpr int kGripPixels = 4;

const PlotTrace* traceNamedAt(const PlotLayout& layout, QPoint point) {
    for (const PlotLane& lane : layout.lanes) {
        for (const PlotScale& scale : lane.scales) {
            for (const PlotTrace& trace : scale.traces) {
                if (trace.nameArea.contains(point)) {
                    return &trace;
                }
            }
        }
    }
    return nullptr;
}

const PlotScale* scaleLabelledAt(const PlotLane& lane, QPoint point) {
    const auto found = std::ranges::find_if(
        lane.scales, [point](const PlotScale& scale) { return scale.labelArea.contains(point); });
    return found == lane.scales.end() ? nullptr : &*found;
}

bool isOnScrollBar(const PlotLayout& layout, QPoint point) {
    return !layout.scrollTrack.isEmpty() && layout.scrollTrack.adjusted(-2, 0, kGap, 0).contains(point);
}

}  // namespace

bool ScopeView::isOnScales(QPoint point) const {
    const QRect& area = currentLayout().area;
    return point.x() < area.left() && point.y() >= area.top() && point.y() <= area.bottom();
}

ScopeView::Ranges ScopeView::rangesAt(QPoint point) const {
    Ranges ranges;
    const PlotLane& lane = *currentLayout().laneAt(point.y());
    const PlotScale* labelled = scaleLabelledAt(lane, point);
    for (const PlotScale& scale : lane.scales) {
        if (!lane.isDigital && (labelled == nullptr || labelled == &scale)) {
            ranges[scale.key()] = scale.range;
        }
    }
    return ranges;
}

ScopeView::CursorId ScopeView::cursorAt(QPoint point) const {
    const PlotLayout& layout = currentLayout();
    for (const AxisFlag& flag : layout.flags) {
        if (flag.area.contains(point) && flag.kind <= AxisFlag::Kind::CursorB) {
            return flag.kind == AxisFlag::Kind::CursorA ? &Cursors::a : &Cursors::b;
        }
    }
    CursorId nearest = nullptr;
    double reach = layout.area.contains(point) ? kGripPixels : -1;
    for (const CursorId cursor : {&Cursors::a, &Cursors::b}) {
        if (const auto time = cursors_.*cursor; time && std::abs(layout.xOf(*time) - point.x()) <= reach) {
            reach = std::abs(layout.xOf(*time) - point.x());
            nearest = cursor;
        }
    }
    return nearest;
}

Qt::CursorShape ScopeView::pointerAt(QPoint point) const {
    const PlotLayout& layout = currentLayout();
    if (cursorAt(point) != nullptr) {
        return Qt::SizeHorCursor;
    }
    if (isOnScales(point) && !rangesAt(point).empty()) {
        return Qt::SizeVerCursor;
    }
    return layout.overview.contains(point) ? Qt::OpenHandCursor : Qt::ArrowCursor;
}

QString ScopeView::toolTipAt(QPoint point) const {
    const PlotLayout& layout = currentLayout();
    // A note may be too long for the legend, and a name for its place.
    for (const LegendEntry& entry : layout.legend) {
        if (entry.area.contains(point)) {
            return entry.text;
        }
    }
    if (const PlotTrace* trace = traceNamedAt(layout, point)) {
        return trace->title + u'\n' +
               qt(trace->channel->formula.empty() ? trace->channel->name : trace->channel->formula);
    }
    for (const AxisFlag& flag : layout.flags) {
        if (flag.area.contains(point)) {
            return flag.kind == AxisFlag::Kind::Trigger ? tr("Trigger: %1").arg(qt(drawn_.capture->trigger))
                                                        : tr("A click sets cursor A, and a right click B. "
                                                             "Ctrl+Left and Ctrl+Right step by one sample.");
        }
    }
    if (layout.overview.contains(point)) {
        return tr("The whole capture. Drag the frame, or mark a part with the right button.");
    }
    return isOnScales(point) && !rangesAt(point).empty()
               ? tr("The wheel zooms this scale, a drag moves it, and a double click resets it.")
               : QString();
}

void ScopeView::selectAt(QPoint point) {
    const PlotLayout& layout = currentLayout();
    const PlotLane& lane = *layout.laneAt(point.y());
    if (const PlotTrace* trace = traceNamedAt(layout, point)) {
        selected_ = trace->channel->name;
    } else if (lane.unnamedArea.contains(point)) {
        // On to the first name that had no room.
        const PlotTrace* last = traceNamedAt(layout, point - QPoint(0, lane.unnamedArea.height()));
        const bool isAtEnd = last == nullptr || last == &lane.scales.back().traces.back();
        selected_ = isAtEnd ? lane.scales.front().key() : last->channel->name;
        if (!isAtEnd) {
            selectNext(1);
        }
    } else if (layout.area.contains(point) && lane.scaleOf(selected_) == nullptr) {
        selected_ = lane.scales.front().key();
    }
    redraw();
}

void ScopeView::wheelEvent(QWheelEvent* event) {
    if (!hasSomethingToDraw() || drag_) {
        return;
    }
    const QPoint point = event->position().toPoint();
    if ((point - std::exchange(lastWheel_, point)).manhattanLength() > 2 * kGap) {
        history_.endRun();
    }
    const PlotLayout& layout = currentLayout();
    const QPointF notches = QPointF(event->angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    const double factor = std::pow(kZoomPerNotch, notches.y());
    const bool scrolls = event->modifiers().testFlag(Qt::ShiftModifier) ||
                         (point.x() > layout.area.right() && point.y() <= layout.area.bottom());
    if (std::abs(notches.x()) > std::abs(notches.y())) {
        pan(-notches.x() * kPanPerStep);
    } else if (notches.y() == 0) {
        return;
    } else if (scrolls && layout.lastFirstLane > 0) {
        scrollNotches_ -= notches.y();
        const auto count = static_cast<int>(scrollNotches_);
        scrollNotches_ -= count;
        scrollLanes(count);
    } else if (isOnScales(point) || event->modifiers().testFlag(Qt::ControlModifier)) {
        const double share = std::clamp(layout.laneAt(point.y())->shareAt(point.y()), 0.0, 1.0);
        moveValues(Move::Values, rangesAt(point), factor, share, 0);
    } else {
        const double share = layout.overview.contains(point) ? 0.5 : layout.shareAt(event->position().x());
        navigate(factor < 1 ? Move::WheelIn : Move::WheelOut,
                 [&] { state_.window.zoom(factor, std::clamp(share, 0.0, 1.0)); });
    }
}

ScopeView::Drag ScopeView::dragFrom(QPoint point, bool isBand, bool hasControl) {
    using Kind = Drag::Kind;
    const PlotLayout& layout = currentLayout();
    Drag drag{isBand ? Kind::Band : Kind::Pan, point, point, false, layout.times};
    if (layout.overview.contains(point)) {
        const bool showsAll = layout.times.length() >= layout.allTimes.length();
        drag.kind = isBand || showsAll ? Kind::OverviewBand : Kind::Overview;
        if (drag.kind == Kind::Overview && !layout.overviewWindow().contains(point)) {
            drag.times = drag.times.shifted(layout.overviewTimeAt(point.x()) - drag.times.from -
                                            drag.times.length() / 2);
            drag.hasMoved = true;
        }
    } else if (isOnScrollBar(layout, point)) {
        const QRect& thumb = layout.scrollThumb;
        const bool isOnThumb = point.y() >= thumb.top() && point.y() <= thumb.bottom();
        drag.kind = Kind::ScrollBar;
        drag.grip = isOnThumb ? point.y() - thumb.top() : thumb.height() / 2;
        drag.hasMoved = !isOnThumb;
    } else if (const CursorId cursor = cursorAt(point); cursor != nullptr && !isBand) {
        const double x = layout.xOf(*(cursors_.*cursor));
        drag.kind = Kind::Cursor;
        drag.grip = x >= layout.area.left() && x <= layout.area.right() + 1 ? point.x() - qRound(x) : 0;
        activeCursor_ = cursor;
    } else if (!isBand && (isOnScales(point) || hasControl)) {
        drag.kind = Kind::Values;
        drag.ranges = rangesAt(point);
    }
    return drag;
}

void ScopeView::continueDrag() {
    const PlotLayout& layout = currentLayout();
    const Drag drag = *drag_;
    const QPoint way = drag.end - drag.start;
    const auto hold = [this](TimeRange times) { navigate(Move::Drag, [&] { state_.window.hold(times); }); };
    switch (drag.kind) {
        case Drag::Kind::Pan:
            hold(drag.times.shifted(
                scaled(drag.times.length(), -way.x() / static_cast<double>(layout.area.width()))));
            break;
        case Drag::Kind::Band:
            if (content_.isGrowing) {
                hold(drag.times);  // it stands still meanwhile
            }
            break;
        case Drag::Kind::Cursor:
            moveCursor(activeCursor_, layout.timeAt(std::clamp(drag.end.x() - drag.grip, layout.area.left(),
                                                               layout.area.right() + 1)));
            break;
        case Drag::Kind::Values:
            moveValues(Move::Drag, drag.ranges, 1, 0,
                       way.y() / static_cast<double>(layout.laneAt(drag.start.y())->area.height()));
            break;
        case Drag::Kind::Overview: {
            const TimeRange all = layout.allTimes;
            const Nanoseconds from =
                drag.times.from +
                scaled(all.length(), way.x() / static_cast<double>(std::max(layout.overview.width(), 1)));
            const Nanoseconds within = std::max(std::min(from, all.to - drag.times.length()), all.from);
            hold({within, within + drag.times.length()});
            break;
        }
        case Drag::Kind::OverviewBand:
            if (std::abs(way.x()) >= kLeastDragPixels && !layout.overview.isEmpty()) {
                hold({layout.overviewTimeAt(std::min(drag.start.x(), drag.end.x())),
                      layout.overviewTimeAt(std::max(drag.start.x(), drag.end.x()))});
            }
            break;
        case Drag::Kind::ScrollBar: {
            const double room = std::max(layout.scrollTrack.height() - layout.scrollThumb.height(), 1);
            const double share = (drag.end.y() - drag.grip - layout.scrollTrack.top()) / room;
            scrollLanes(qRound(share * static_cast<double>(layout.lastFirstLane)) -
                        static_cast<int>(layout.firstLane));
            break;
        }
    }
}

void ScopeView::mousePressEvent(QMouseEvent* event) {
    if (!hasSomethingToDraw() || drag_) {
        return;
    }
    if (event->button() == Qt::BackButton || event->button() == Qt::ForwardButton) {
        event->button() == Qt::BackButton ? goBack() : goForward();
        return;
    }
    const bool isBand = event->button() == Qt::RightButton || event->modifiers().testFlag(Qt::ShiftModifier);
    history_.endRun();
    cursorsBeforeClick_ = wantedCursors_;
    drag_ = dragFrom(event->pos(), isBand, event->modifiers().testFlag(Qt::ControlModifier));
    if (drag_->hasMoved) {
        continueDrag();
    } else {
        selectAt(event->pos());
    }
}

void ScopeView::mouseMoveEvent(QMouseEvent* event) {
    mouse_ = event->pos();
    if (event->buttons() == Qt::NoButton || !hasSomethingToDraw()) {
        drag_.reset();  // a dialog took the release, or the traces have gone
    }
    if (drag_) {
        drag_->end = event->pos();
        const int least = drag_->kind == Drag::Kind::Cursor ? 1 : kLeastDragPixels;
        drag_->hasMoved = drag_->hasMoved || (drag_->end - drag_->start).manhattanLength() >= least;
        if (drag_->hasMoved) {
            continueDrag();
        }
    } else {
        setCursor(hasSomethingToDraw() ? pointerAt(event->pos()) : Qt::ArrowCursor);
    }
    update();
    if (navigated) {
        navigated();
    }
}

void ScopeView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (drag_ && hasSomethingToDraw()) {
        const bool isBand = drag_->kind == Drag::Kind::Band;
        if (isBand && drag_->hasMoved) {
            zoomToBand();
        } else if (!drag_->hasMoved && (isBand || drag_->kind == Drag::Kind::Pan) &&
                   currentLayout().area.contains(drag_->start)) {
            moveCursor(isBand ? &Cursors::b : &Cursors::a, currentLayout().timeAt(drag_->start.x() + 0.5));
        }
    }
    drag_.reset();
    announce();
}

void ScopeView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!hasSomethingToDraw()) {
        return;
    }
    const PlotLayout& layout = currentLayout();
    const bool isBesideLanes =
        event->pos().x() > layout.area.right() && event->pos().y() <= layout.area.bottom();
    if (event->button() != Qt::LeftButton || isBesideLanes) {
        mousePressEvent(event);
    } else if (isOnScales(event->pos())) {
        navigate(Move::Jump, [this, ranges = rangesAt(event->pos())] {
            std::erase_if(state_.zoomed,
                          [&ranges](const auto& entry) { return ranges.contains(entry.first); });
        });
    } else {
        wantedCursors_ = cursorsBeforeClick_;  // its first click has moved one
        keepCursors();
        fit();
    }
}

void ScopeView::leaveEvent(QEvent* /*event*/) {
    mouse_.reset();
    announce();
}

const PlotLane* ScopeView::bandLane() const {
    const QRect band = QRect::span(drag_->start, drag_->end);
    const PlotLane* lane = currentLayout().laneAt(band.top());
    const bool isWithin = band.top() >= lane->area.top() && band.bottom() <= lane->area.bottom();
    return isWithin && !lane->isDigital && band.height() >= kLeastBandHeight ? lane : nullptr;
}

QRect ScopeView::bandArea() const {
    const QRect& area = currentLayout().area;
    QRect band = QRect::span(drag_->start, drag_->end);
    if (bandLane() == nullptr) {
        band.setTop(area.top());
        band.setBottom(area.bottom());
    }
    return band & area;
}

void ScopeView::zoomToBand() {
    const QRect band = bandArea();
    if (band.width() < kLeastDragPixels) {
        return;
    }
    navigate(Move::Drag, [&] {
        const PlotLayout& layout = currentLayout();
        state_.window.hold({layout.timeAt(band.left()), layout.timeAt(band.right())});
        if (const PlotLane* lane = bandLane()) {
            for (const PlotScale& scale : lane->scales) {
                const auto valueAt = [&](int y) {
                    return scale.range.low + lane->shareAt(y) * scale.range.span();
                };
                if (const ValueRange range{valueAt(band.bottom()), valueAt(band.top())}; range.isDrawable()) {
                    state_.zoomed[scale.key()] = range;
                }
            }
        }
    });
}

}  // namespace servodesk::ui
