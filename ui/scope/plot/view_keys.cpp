#include <QKeyEvent>

#include "ui/scope/scope_view.h"

namespace servodesk::ui {
namespace {

constexpr double kZoomPerKey = 0.5;
constexpr double kLongCursorStep = 0.02;

bool holds(TimeRange range, Nanoseconds time) {
    return time >= range.from && time <= range.to;
}

}  // namespace

void ScopeView::keyPressEvent(QKeyEvent* event) {
    const Qt::KeyboardModifiers modifiers = event->modifiers() & ~Qt::KeypadModifier;
    const bool isPlain = (modifiers & ~Qt::ShiftModifier) == Qt::NoModifier;
    event->setAccepted(hasSomethingToDraw() &&
                       (handleArrow(event->key(), modifiers) ||
                        (isPlain && handlePlainKey(event->key(), modifiers == Qt::ShiftModifier))));
}

bool ScopeView::handleArrow(int key, Qt::KeyboardModifiers modifiers) {
    const int direction = key == Qt::Key_Right || key == Qt::Key_Up ? 1 : -1;
    const bool hasShift = modifiers.testFlag(Qt::ShiftModifier);
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        if (modifiers.testFlag(Qt::AltModifier)) {
            direction > 0 ? goForward() : goBack();
        } else if (modifiers.testFlag(Qt::ControlModifier)) {
            stepCursor(direction, hasShift ? kLongCursorStep : 0);
        } else {
            pan(direction * (hasShift ? 1 : kPanPerStep));
        }
        return true;
    }
    if (key != Qt::Key_Up && key != Qt::Key_Down) {
        return false;
    }
    const double factor = direction > 0 ? kZoomPerKey : 1 / kZoomPerKey;
    if (modifiers.testFlag(Qt::ControlModifier)) {
        moveValues(Move::Jump, selectedRanges(), factor, 0.5, 0);
    } else if (hasShift) {
        moveValues(Move::Values, selectedRanges(), 1, 0.5, direction * kPanPerStep);
    } else {
        navigate(Move::Jump, [&] { state_.window.zoom(factor, 0.5); });
    }
    return true;
}

bool ScopeView::handlePlainKey(int key, bool hasShift) {
    switch (key) {
        case Qt::Key_Equal:
        case Qt::Key_Plus: return handleArrow(Qt::Key_Up, {});
        case Qt::Key_Minus: return handleArrow(Qt::Key_Down, {});
        case Qt::Key_Home: fit(); break;
        case Qt::Key_End: setFollowing(true); break;
        case Qt::Key_Backspace: hasShift ? goForward() : goBack(); break;
        case Qt::Key_PageUp: selectNext(-1); break;
        case Qt::Key_PageDown: selectNext(1); break;
        case Qt::Key_A: chooseCursor(&Cursors::a); break;
        case Qt::Key_B: chooseCursor(&Cursors::b); break;
        case Qt::Key_C: cursors_ == Cursors{} ? placeCursors() : setCursors({}); break;
        case Qt::Key_Delete: setCursors({}); break;
        case Qt::Key_Z: zoomToCursors(); break;
        case Qt::Key_Comma: stepCursor(-1, 0); break;
        case Qt::Key_Period: stepCursor(1, 0); break;
        default: return false;
    }
    return true;
}

void ScopeView::selectNext(int direction) {
    std::vector<std::pair<std::string, std::size_t>> order;  // with their lanes
    const std::vector<PlotLane>& lanes = currentLayout().lanes;
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
        for (const PlotScale& scale : lanes[lane].scales) {
            for (const PlotTrace& trace : scale.traces) {
                order.emplace_back(trace.channel->name, lane);
            }
        }
    }
    auto place = std::ranges::find_if(order, [this](const auto& entry) { return entry.first == selected_; });
    place = place == order.end()
                ? order.begin()
                : order.begin() +
                      std::clamp<std::ptrdiff_t>(place - order.begin() + direction, 0, std::ssize(order) - 1);
    selected_ = place->first;
    firstLane_ = std::min(currentLayout().firstLane, place->second);
    redraw();
    while (currentLayout().lanes[place->second].area.isEmpty() &&
           firstLane_ < currentLayout().lastFirstLane) {
        scrollLanes(1);
    }
}

ScopeView::Ranges ScopeView::selectedRanges() const {
    const PlotLayout& layout = currentLayout();
    for (const PlotLane& lane : layout.lanes) {
        if (const PlotScale* scale = lane.scaleOf(selected_)) {
            return lane.isDigital ? Ranges() : Ranges{{scale->key(), scale->range}};
        }
    }
    return rangesAt(layout.area.topLeft());
}

void ScopeView::setCursors(Cursors cursors) {
    if (!drawn_.capture) {
        cursors = {};
    }
    for (const CursorId cursor : {&Cursors::a, &Cursors::b}) {
        if (auto& time = cursors.*cursor) {
            time = SampleTimes{drawn_.shownChannels(), drawn_.capture->origin}.nearest(
                std::clamp(*time, state_.window.data().from, state_.window.data().to));
        }
    }
    wantedCursors_ = cursors;
    keepCursors();
}

void ScopeView::keepCursors() {
    const std::optional<TimeRange> sampled = sampledRange(drawn_.capture.get());
    Cursors kept;
    for (const CursorId cursor : {&Cursors::a, &Cursors::b}) {
        if (const auto time = wantedCursors_.*cursor; time && sampled && holds(*sampled, *time)) {
            kept.*cursor = SampleTimes{drawn_.shownChannels(), drawn_.capture->origin}.nearest(*time);
        }
    }
    if (std::exchange(cursors_, kept) != kept) {
        redraw();
        cursorsChanged.notify();
    }
}

void ScopeView::placeCursors() {
    const TimeRange data = state_.window.data();
    const TimeRange times{std::max(visibleRange().from, data.from), std::min(visibleRange().to, data.to)};
    setCursors({times.from + times.length() / 3, times.to - times.length() / 3});
}

void ScopeView::zoomToCursors() {
    if (const auto between = cursors_.between()) {
        const Nanoseconds margin =
            std::max<Nanoseconds>(between->length() / 20, std::chrono::microseconds(5));
        showRange({between->from - margin, between->to + margin});
    }
}

SampleTimes ScopeView::cursorStops() const {
    SampleTimes stops{drawn_.shownChannels(), drawn_.capture->origin};
    const auto selected = std::ranges::find(stops.channels, selected_, &Channel::name);
    if (selected != stops.channels.end() && !(*selected)->trace.empty()) {
        stops.channels = {*selected};
    }
    return stops;
}

void ScopeView::moveCursor(CursorId cursor, Nanoseconds time) {
    activeCursor_ = cursor;
    wantedCursors_.*cursor = cursorStops().nearest(time);
    update();
    keepCursors();
}

void ScopeView::chooseCursor(CursorId cursor) {
    const TimeRange times = visibleRange();
    if (const auto time = cursors_.*cursor; time && holds(times, *time)) {
        activeCursor_ = cursor;
        update();
    } else {
        moveCursor(cursor,
                   hoverTime().value_or(times.from + times.length() / 3 * (cursor == &Cursors::a ? 1 : 2)));
    }
}

void ScopeView::stepCursor(int direction, double shareOfWidth) {
    const std::optional<Nanoseconds> from = cursors_.*activeCursor_;
    if (!from) {
        chooseCursor(activeCursor_);
        return;
    }
    const SampleTimes stops = cursorStops();
    const std::optional<Nanoseconds> next = direction > 0 ? stops.after(*from) : stops.before(*from);
    if (!next) {
        return;
    }
    const TimeRange times = visibleRange();
    const Nanoseconds far = *from + scaled(times.length(), direction * shareOfWidth);
    const Nanoseconds to = *stops.nearest(direction > 0 ? std::max(far, *next) : std::min(far, *next));
    moveCursor(activeCursor_, to);
    if (!holds(times, to)) {
        navigate(Move::Pan, [&] { state_.window.hold(times.shifted(to - times.from - times.length() / 2)); });
    }
}

}  // namespace servodesk::ui
