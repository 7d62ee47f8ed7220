#include "ui/scope/scope_view.h"

#include <QHelpEvent>
#include <QToolTip>

#include "ui/qt_text.h"
#include "ui/scope/plot/device_pixels.h"
#include "ui/scope/plot_painter.h"

namespace servodesk::ui {
namespace {

/// Over a surface that reaches into the corners. Antialiasing the whole outline would cost more than the
/// traces do, so only the corners are drawn as curves.
void paintCardEdge(QPainter& painter, QRect area, bool hasFocus) {
    constexpr int kRadius = 6;
    const QColor edge = hasFocus ? colors().accent : colors().border;
    paintFrame(painter, area.adjusted(1, 1, -1, -1), 1, edge);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    painter.setBrush(colors().surface);
    for (const bool isRight : {false, true}) {
        for (const bool isLow : {false, true}) {
            const QRect corner(isRight ? area.right() + 1 - kRadius : area.left(),
                               isLow ? area.bottom() + 1 - kRadius : area.top(), kRadius, kRadius);
            painter.setClipRect(corner);
            painter.fillRect(corner, colors().window);
            const QPointF middle(corner.left() + (isRight ? 0 : kRadius),
                                 corner.top() + (isLow ? 0 : kRadius));
            painter.drawEllipse(middle, kRadius - 0.5, kRadius - 0.5);
        }
    }
    painter.restore();
}

/// Also true of a copy, such as one with math channels added.
bool isSameRecording(const Capture* one, const Capture* other) {
    return one != nullptr && other != nullptr && one->origin == other->origin &&
           one->created == other->created && one->device == other->device &&
           (!one->created.empty() || sampledRange(one) == sampledRange(other));
}

std::shared_ptr<const Capture> snapshotOf(const std::shared_ptr<const Capture>& capture) {
    return capture ? std::make_shared<const Capture>(*capture) : nullptr;
}

}  // namespace

ScopeView::ScopeView(QWidget* parent) : QWidget(parent), text_(QFontMetrics(labelFont())) {
    setObjectName("scopeView");
    setAccessibleName(tr("Oscilloscope plot"));
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void ScopeView::setContent(PlotContent content) {
    const Capture* before = drawn_.capture.get();
    const bool isAnother =
        content.capture != content_.capture && !isSameRecording(content.capture.get(), before);
    const bool repeatsTrigger = content.capture && before != nullptr && !before->trigger.empty() &&
                                before->trigger == content.capture->trigger;
    const bool staysZoomed = state_.window.isHeld() && (repeatsTrigger || !content.allOverlays().empty());
    if (isAnother && !staysZoomed) {
        state_.window = {};
        history_ = {};
        if (!repeatsTrigger) {
            drag_.reset();
            resetScales();
        }
    }
    if (content.isGrowing && (isAnother || !content_.isGrowing) && !state_.window.isHeld()) {
        state_.window.follow();
    }
    if (content.colorIndexes != content_.colorIndexes || content.setup() != content_.setup()) {
        resetScales();
    }
    content_ = std::move(content);
    drawn_ = content_;
    drawn_.capture = snapshotOf(content_.capture);
    state_.window.setData(drawn_.wholeRange(), content_.isGrowing);
    if (isAnother && staysZoomed && !content_.isGrowing) {
        state_.window.hold(state_.window.range());  // this capture may be shorter
    }
    columns_.clear();
    overview_.forget(content_.isGrowing);
    redraw();
    keepCursors();
}

void ScopeView::setScales(const std::map<std::string, ChannelScale>& scales) {
    ViewSetup changed = setup();
    for (const auto& [name, scale] : scales) {
        changed.scales[name] = scale;
    }
    setSetup(std::move(changed));
}

void ScopeView::setSetup(ViewSetup setup) {
    PlotContent content = content_;
    content.setSetup(std::move(setup));
    resetScales();
    setContent(std::move(content));
}

void ScopeView::setPlaceholder(const QString& text) {
    if (std::exchange(placeholder_, text) != text) {
        update();
    }
}

void ScopeView::fit() {
    navigate(Move::Jump, [this] {
        state_.window.fit();
        resetScales();
    });
}

void ScopeView::setFollowing(bool follows) {
    navigate(Move::Jump, [&] { follows ? state_.window.follow() : state_.window.hold(visibleRange()); });
}

void ScopeView::showRange(TimeRange range) {
    navigate(Move::Jump, [&] { state_.window.hold(range); });
}

void ScopeView::goBack() {
    const TimeRange data = state_.window.data();
    history_.goBack(state_);
    state_.window.setData(data, content_.isGrowing);
    announce();
}

void ScopeView::goForward() {
    const TimeRange data = state_.window.data();
    history_.goForward(state_);
    state_.window.setData(data, content_.isGrowing);
    announce();
}

void ScopeView::navigate(Move move, const std::function<void()>& change) {
    const ViewState before = state_;
    change();
    if (state_ != before) {
        history_.record(before, move);
    }
    announce();
}

void ScopeView::pan(double shareOfWidth) {
    const TimeRange times = visibleRange();
    navigate(Move::Pan, [&] { state_.window.hold(times.shifted(scaled(times.length(), shareOfWidth))); });
}

void ScopeView::moveValues(Move move, const Ranges& ranges, double factor, double anchorShare, double shift) {
    navigate(move, [&] {
        for (const auto& [key, range] : ranges) {
            const double low = range.low + range.span() * (anchorShare * (1 - factor) + shift);
            if (const ValueRange moved{low, low + range.span() * factor}; moved.isDrawable()) {
                state_.zoomed[key] = moved;
            }
        }
    });
}

void ScopeView::scrollLanes(int count) {
    const PlotLayout& layout = currentLayout();
    firstLane_ = static_cast<std::size_t>(
        std::clamp(static_cast<int>(layout.firstLane) + count, 0, static_cast<int>(layout.lastFirstLane)));
    redraw();
}

void ScopeView::resetScales() {
    state_.zoomed.clear();
    plotLeft_ = 0;
    redraw();
}

PlotPicture ScopeView::picture() const {
    PlotPicture picture{drawn_, visibleRange(), state_.zoomed, cursors_, font()};
    picture.content.overlay = snapshotOf(drawn_.overlay);
    for (PlotOverlay& overlay : picture.content.overlays) {
        overlay.capture = snapshotOf(overlay.capture);
    }
    return picture;
}

std::optional<Nanoseconds> ScopeView::hoverTime() const {
    if (!mouse_ || !hasSomethingToDraw()) {
        return std::nullopt;
    }
    const PlotLayout& layout = currentLayout();
    return layout.area.contains(*mouse_) ? std::optional(layout.timeAt(mouse_->x())) : std::nullopt;
}

const PlotLayout& ScopeView::currentLayout() const {
    if (!layout_ || layout_->viewport.bounds != rect() || layout_->viewport.theme != currentTheme()) {
        layout_ = layOutPlot(
            drawn_, {rect(), visibleRange(), plotLeft_, state_.zoomed, firstLane_, selected_, cursors_},
            text_);
    }
    return *layout_;
}

bool ScopeView::hasSomethingToDraw() const {
    return sampledRange(drawn_.capture.get()) && !drawn_.shownChannels().empty();
}

QFont ScopeView::labelFont() const {
    QFont small = font();
    small.setPointSizeF(QFontInfo(small).pointSizeF() * 0.9);
    return small;
}

void ScopeView::redraw() {
    layout_.reset();
    update();
}

void ScopeView::announce() {
    redraw();
    if (navigated) {
        navigated();
    }
}

bool ScopeView::event(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        text_ = TextCache(QFontMetrics(labelFont()));
        redraw();
    } else if (event->type() == QEvent::Resize) {
        plotLeft_ = 0;
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QString tip = hasSomethingToDraw() ? toolTipAt(help->pos()) : QString();
        QToolTip::showText(help->globalPos(), tip.isEmpty() ? tip : plainToolTip(tip), this);
        return true;
    }
    return QWidget::event(event);
}

void ScopeView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!hasSomethingToDraw()) {
        painter.fillRect(rect(), colors().surface);
        paintCardEdge(painter, rect(), hasFocus());
        painter.setPen(colors().muted);
        painter.drawText(rect().adjusted(2 * kGap, 0, -2 * kGap, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         placeholder_);
        return;
    }
    const PlotLayout& layout = currentLayout();
    plotLeft_ = layout.area.left();
    const bool hasBand = drag_ && drag_->kind == Drag::Kind::Band && drag_->hasMoved;
    PlotFocus focus{
        .cursor = activeCursor_ == &Cursors::a ? AxisFlag::Kind::CursorA : AxisFlag::Kind::CursorB,
        .marksSelected = hasFocus()};
    if (mouse_ && (!drag_ || drag_->kind == Drag::Kind::Pan)) {
        focus.hoverX = layout.area.contains(*mouse_) ? std::optional(mouse_->x()) : std::nullopt;
        for (const LegendEntry& entry : layout.legend) {
            if (entry.isOverlay && entry.area.contains(*mouse_)) {
                focus.overlay = entry.overlay;
            }
        }
    }
    painter.setFont(labelFont());
    paintPlot(painter, layout, drawn_, focus, text_, &columns_);
    if (!layout.overview.isEmpty()) {
        overview_.paint(painter, layout, *drawn_.capture);
    }
    paintCardEdge(painter, rect(), hasFocus());
    if (hasBand) {
        paintBand(painter);
    }
}

void ScopeView::paintBand(QPainter& painter) const {
    painter.setPen(colors().accent);
    painter.setBrush(faded(colors().accent, 0.15F));
    painter.drawRect(bandArea());
}

}  // namespace servodesk::ui
