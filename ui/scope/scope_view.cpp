#include "ui/scope/scope_view.h"

#include <cmath>

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include "ui/qt_text.h"
#include "ui/scope/plot_painter.h"
#include "ui/theme/theme.h"

namespace servodesk::ui {
namespace {

constexpr double kZoomPerNotch = 0.8;
constexpr double kZoomPerKey = 0.5;
constexpr double kPanPerStep = 0.1;
constexpr int kLeastDragPixels = 4;
constexpr int kLeastBandHeight = 12;

void paintCard(QPainter& painter, QRect area, bool hasFocus) {
    constexpr int kRadius = 6;
    // Antialiasing the whole surface would cost more than the traces do, so only the ends are rounded.
    painter.fillRect(area.adjusted(kRadius, 0, -kRadius, 0), colors().surface);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors().surface);
    for (const int left : {area.left(), area.right() + 1 - 2 * kRadius}) {
        painter.drawRoundedRect(left, area.top(), 2 * kRadius, area.height(), kRadius, kRadius);
    }
    painter.setPen(hasFocus ? colors().accent : colors().border);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(area).adjusted(0.5, 0.5, -0.5, -0.5), kRadius, kRadius);
    painter.restore();
}

}  // namespace

ScopeView::ScopeView(QWidget* parent) : QWidget(parent) {
    setObjectName("scopeView");
    setAccessibleName(tr("Oscilloscope plot"));
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
}

void ScopeView::setContent(PlotContent content) {
    if (content.capture != content_.capture && !(content.overlay && window_.isHeld())) {
        window_ = {};
        drag_.reset();
        resetScales();
    }
    const bool beginsToGrow =
        content.isGrowing && (content.capture != content_.capture || !content_.isGrowing);
    if (beginsToGrow && !window_.isHeld()) {
        window_.follow();
    }
    if (content.colorIndexes != content_.colorIndexes) {
        resetScales();
    }
    content_ = std::move(content);
    window_.setData(sampledRange(content_.capture.get()).value_or(TimeRange{}), content_.isGrowing);
    update();
}

void ScopeView::setScales(const std::map<std::string, ChannelScale>& scales) {
    for (const auto& [name, scale] : scales) {
        content_.scales[name] = scale;
    }
    resetScales();
}

void ScopeView::setPlaceholder(const QString& text) {
    if (std::exchange(placeholder_, text) != text) {
        update();
    }
}

void ScopeView::fit() {
    window_.fit();
    resetScales();
    announce();
}

void ScopeView::setFollowing(bool follows) {
    if (follows) {
        window_.follow();
    } else {
        window_.hold(window_.range());
    }
    announce();
}

void ScopeView::resetScales() {
    zoomedScales_.clear();
    plotLeft_ = 0;
    update();
}

std::optional<Nanoseconds> ScopeView::hoverTime() const {
    if (!mouse_ || !hasSomethingToDraw()) {
        return std::nullopt;
    }
    const PlotLayout layout = plotLayout();
    return layout.area.contains(*mouse_) ? std::optional(layout.timeAt(mouse_->x())) : std::nullopt;
}

PlotLayout ScopeView::plotLayout() const {
    return layOutPlot(content_, {rect(), window_.range(), plotLeft_, zoomedScales_},
                      QFontMetrics(labelFont()));
}

bool ScopeView::hasSomethingToDraw() const {
    return sampledRange(content_.capture.get()) && !content_.shownChannels().empty();
}

QFont ScopeView::labelFont() const {
    QFont small = font();
    small.setPointSizeF(QFontInfo(small).pointSizeF() * 0.9);
    return small;
}

void ScopeView::announce() {
    update();
    if (navigated) {
        navigated();
    }
}

bool ScopeView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    // A note may be too long for the legend.
    const auto* help = static_cast<QHelpEvent*>(event);
    for (const LegendEntry& entry : plotLayout().legend) {
        if (entry.area.contains(help->pos())) {
            QToolTip::showText(help->globalPos(), plainToolTip(entry.text), this, entry.area);
        }
    }
    return true;
}

void ScopeView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintCard(painter, rect(), hasFocus());
    if (!hasSomethingToDraw()) {
        painter.setPen(colors().muted);
        painter.drawText(rect().adjusted(2 * kGap, 0, -2 * kGap, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         placeholder_);
        return;
    }
    const PlotLayout layout = plotLayout();
    plotLeft_ = layout.area.left();
    painter.setFont(labelFont());
    const bool hasBand = drag_ && drag_->isBand && drag_->timesAtStart;
    const bool hasCursor = !hasBand && mouse_ && layout.area.contains(*mouse_);
    paintPlot(painter, layout, content_, hasCursor ? std::optional(mouse_->x()) : std::nullopt);
    if (hasBand) {
        QColor wash = colors().accent;
        wash.setAlphaF(0.15F);
        painter.setPen(colors().accent);
        painter.setBrush(wash);
        painter.drawRect(bandArea(layout));
    }
}

void ScopeView::pan(double shareOfWidth) {
    const TimeRange times = window_.range();
    window_.hold(times.shifted(scaled(times.length(), shareOfWidth)));
}

void ScopeView::wheelEvent(QWheelEvent* event) {
    if (!hasSomethingToDraw() || drag_) {
        return;
    }
    const QPointF notches = QPointF(event->angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    if (std::abs(notches.x()) > std::abs(notches.y())) {
        pan(-notches.x() * kPanPerStep);
    } else if (notches.y() != 0) {
        window_.zoom(std::pow(kZoomPerNotch, notches.y()),
                     std::clamp(plotLayout().shareAt(event->position().x()), 0.0, 1.0));
    }
    announce();
}

void ScopeView::keyPressEvent(QKeyEvent* event) {
    switch (hasSomethingToDraw() ? event->key() : Qt::Key_unknown) {
        case Qt::Key_Left: pan(-kPanPerStep); break;
        case Qt::Key_Right: pan(kPanPerStep); break;
        case Qt::Key_Up:
        case Qt::Key_Equal:
        case Qt::Key_Plus: window_.zoom(kZoomPerKey, 0.5); break;
        case Qt::Key_Down:
        case Qt::Key_Minus: window_.zoom(1 / kZoomPerKey, 0.5); break;
        case Qt::Key_Home: fit(); break;
        case Qt::Key_End: window_.follow(); break;
        default: event->ignore(); return;
    }
    announce();
}

void ScopeView::mousePressEvent(QMouseEvent* event) {
    if (hasSomethingToDraw() && !drag_) {
        const bool isBand =
            event->button() == Qt::RightButton || event->modifiers().testFlag(Qt::ShiftModifier);
        drag_ = Drag{event->pos(), event->pos(), isBand};
    }
}

void ScopeView::mouseMoveEvent(QMouseEvent* event) {
    mouse_ = event->pos();
    if (event->buttons() == Qt::NoButton) {
        drag_.reset();  // a dialog took the release
    }
    if (drag_) {
        drag_->end = event->pos();
        const QPoint way = drag_->end - drag_->start;
        if (!drag_->timesAtStart && way.manhattanLength() >= kLeastDragPixels) {
            drag_->timesAtStart = window_.range();
        }
        if (const auto times = drag_->timesAtStart) {
            const double share =
                drag_->isBand ? 0 : -way.x() / static_cast<double>(plotLayout().area.width());
            window_.hold(times->shifted(scaled(times->length(), share)));
        }
    }
    announce();
}

void ScopeView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (drag_ && drag_->isBand) {
        zoomToBand();
    }
    drag_.reset();
    announce();
}

void ScopeView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fit();
}

void ScopeView::leaveEvent(QEvent* /*event*/) {
    mouse_.reset();
    announce();
}

const PlotLane* ScopeView::bandLane(const PlotLayout& layout) const {
    const QRect band = QRect::span(drag_->start, drag_->end);
    const auto lane = std::ranges::find_if(layout.lanes, [&band](const PlotLane& candidate) {
        return band.top() >= candidate.area.top() && band.bottom() <= candidate.area.bottom();
    });
    return lane != layout.lanes.end() && band.height() >= kLeastBandHeight ? &*lane : nullptr;
}

QRect ScopeView::bandArea(const PlotLayout& layout) const {
    QRect band = QRect::span(drag_->start, drag_->end);
    if (bandLane(layout) == nullptr) {
        band.setTop(layout.area.top());
        band.setBottom(layout.area.bottom());
    }
    return band & layout.area;
}

void ScopeView::zoomToBand() {
    const PlotLayout layout = plotLayout();
    const QRect band = bandArea(layout);
    if (band.width() < kLeastDragPixels) {
        return;
    }
    window_.hold({layout.timeAt(band.left()), layout.timeAt(band.right())});
    if (const PlotLane* lane = bandLane(layout)) {
        for (const PlotScale& scale : lane->scales) {
            const auto valueAt = [&](int y) {
                return scale.range.low + lane->shareAt(y) * scale.range.span();
            };
            if (const ValueRange range{valueAt(band.bottom()), valueAt(band.top())}; range.isDrawable()) {
                zoomedScales_[scale.key()] = range;
            }
        }
    }
}

}  // namespace servodesk::ui
