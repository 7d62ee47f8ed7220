#include "ui/cams/plots/cam_plots.h"

#include <cmath>
#include <numeric>

#include <QPainter>

namespace servodesk::ui {

CamPlots::CamPlots(QWidget* parent) : QWidget(parent) {
    setObjectName("camPlots");
    setAccessibleName(tr("The cam's curves"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void CamPlots::setDiagram(CamDiagram diagram, const QString& message) {
    if (diagram.x.heading() != diagram_.x.heading()) {
        zoom_.reset();
    }
    if (!diagram.x.whole.isDrawable()) {
        diagram.lanes.clear();
    }
    diagram_ = std::move(diagram);
    message_ = message;
    if (grip_ && diagram_.lanes.size() != grip_->layout.lanes.size()) {
        endGrip(false);
    }
    grip_ ? redraw() : setZoom(zoom_);
}

void CamPlots::setCurrentRow(int row) {
    if (std::exchange(currentRow_, row) == row) {
        return;
    }
    redraw();
    const auto span = std::ranges::find(diagram_.spans, row, &CamSpan::row);
    const bool isInView = std::ranges::any_of(diagram_.spans, [this, row](const CamSpan& each) {
        return each.row == row && each.x.high > view().low && each.x.low < view().high;
    });
    if (span != diagram_.spans.end() && !isInView) {
        const double middle = std::midpoint(span->x.low, span->x.high);
        setZoom(ValueRange{middle - view().span() / 2, middle + view().span() / 2});
    }
}

void CamPlots::setActual(std::optional<XyPoint> marker, std::vector<XyPoint> path) {
    if (marker != marker_ || path != actual_) {
        marker_ = marker;
        actual_ = std::move(path);
        update();
    }
}

ValueRange CamPlots::view() const {
    // A scale that followed the cam would run away from the pointer.
    return grip_ && grip_->handle ? grip_->layout.lanes.front().window.x : zoom_.value_or(diagram_.x.whole);
}

const CamLayout& CamPlots::camLayout() const {
    if (!layout_) {
        const bool isHeld = grip_ && grip_->handle;
        layout_ = layOutCam(diagram_, view(), rect(), font(), isHeld ? &grip_->layout : nullptr,
                            isHeld && grip_->handle->movesY ? grip_->handle->lane : diagram_.lanes.size());
    }
    return *layout_;
}

void CamPlots::setZoom(std::optional<ValueRange> zoom) {
    constexpr double kMostMagnification = 1e5;
    const ValueRange whole = diagram_.x.whole;
    if (zoom && zoom->span() >= whole.span()) {
        zoom.reset();
    } else if (zoom) {
        const double span = std::max(zoom->span(), whole.span() / kMostMagnification);
        const double low = std::max(whole.low, std::min(zoom->low, whole.high - span));
        zoom = ValueRange{low, low + span};
    }
    zoom_ = zoom;
    redraw();
}

void CamPlots::zoomAround(double x, double factor) {
    setZoom(ValueRange{x + (view().low - x) * factor, x + (view().high - x) * factor});
}

void CamPlots::redraw() {
    layout_.reset();
    drawnTheme_.reset();
    update();
}

void CamPlots::resizeEvent(QResizeEvent* /*event*/) {
    redraw();
}

bool CamPlots::isOffered(const CamHandle& handle) const {
    constexpr double kNarrowest = 12;
    const CamSpan& span = diagram_.spans[handle.span];
    return handle.point.x >= view().low && handle.point.x <= view().high + view().span() * 1e-9 &&
           (span.row == currentRow_ ||
            span.x.span() / view().span() * camLayout().strip.width() >= kNarrowest);
}

QStringList CamPlots::readOut() const {
    if (diagram_.lanes.empty() || !mouse_ || !camLayout().area().contains(*mouse_)) {
        return {};
    }
    const auto spelled = [](double value, const ChartAxis& axis, double span) {
        // Finer than a pixel is noise.
        const double grain = std::pow(10, std::floor(std::log10(span)) - 3);
        return (formatMeasured(std::round(value / grain) * grain + 0.0, {}) + u' ' + axis.unit).trimmed();
    };
    const double x = camLayout().xAt(mouse_->x());
    QStringList texts{spelled(x, diagram_.x, view().span())};
    for (std::size_t index = 0; const CamLane& lane : diagram_.lanes) {
        const std::optional<double> value = lane.valueAt(x);
        const double span = camLayout().lanes[index++].window.y.span();
        texts << (value ? spelled(*value, lane.axis, span) : QString());
    }
    return texts;
}

void CamPlots::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (diagram_.lanes.empty()) {
        painter.fillRect(rect(), colors().surface);
        painter.setPen(colors().muted);
        painter.drawText(rect().adjusted(4 * kGap, 0, -4 * kGap, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         message_);
        return;
    }
    if (drawn_.size() != size() * devicePixelRatioF()) {
        drawn_ = QPixmap(size() * devicePixelRatioF());
        drawn_.setDevicePixelRatio(devicePixelRatioF());
        drawnTheme_.reset();
    }
    if (std::exchange(drawnTheme_, currentTheme()) != currentTheme()) {
        drawn_.fill(colors().surface);
        QPainter inner(&drawn_);
        inner.setFont(font());
        paintCam(inner, diagram_, camLayout(), {currentTheme(), currentRow_});
        paintHandles(inner);
    }
    painter.drawPixmap(0, 0, drawn_);
    paintActual(painter);
    paintReadOut(painter);
    if (hasFocus()) {
        painter.setPen(colors().accent);
        painter.drawRect(camLayout().strip.adjusted(-1, -1, 0, 0));
    }
}

void CamPlots::paintHandles(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const CamHandle& handle : diagram_.handles) {
        const ChartLayout& lane = camLayout().lanes[handle.lane];
        const QPointF at = lane.pixelOf(handle.point);
        if (handle.movesY && isOffered(handle) && lane.area.adjusted(-1, 0, 1, 0).contains(at)) {
            const QColor color = diagram_.lanes[handle.lane].color(currentTheme());
            const bool isCurrent = diagram_.spans[handle.span].row == currentRow_;
            painter.setPen(color);
            painter.setBrush(isCurrent ? color : colors().surface);
            painter.drawEllipse(at, isCurrent ? 4 : 3, isCurrent ? 4 : 3);
        }
    }
}

void CamPlots::paintActual(QPainter& painter) const {
    const CamLayout& layout = camLayout();
    const ChartLayout& lane = layout.lanes.front();
    const QColor color = traceColor(1);
    painter.save();
    painter.setClipRect(lane.area);
    QPolygonF line;
    for (const XyPoint& point : actual_) {
        if (std::isfinite(point.x) && std::isfinite(point.y)) {
            line << lane.pixelOf(point);
        } else {
            paintCamCurve(painter, std::exchange(line, {}), color);
        }
    }
    paintCamCurve(painter, line, color);
    painter.setClipRect(layout.area());
    if (marker_) {
        const QPointF at = lane.pixelOf(*marker_);
        painter.fillRect(QRectF(std::round(at.x()), 0, 1, height()), color);
        painter.setBrush(color);
        painter.drawEllipse(at, 4, 4);
    }
    if (!actual_.empty()) {
        painter.setPen(color);
        painter.drawText(QPointF(lane.area.center().x(), lane.area.top() - 1 - fontMetrics().descent()),
                         tr("— actual"));
    }
    painter.restore();
}

void CamPlots::paintReadOut(QPainter& painter) const {
    const QStringList texts = readOut();
    if (texts.isEmpty()) {
        return;
    }
    const CamLayout& layout = camLayout();
    const double x = std::round(mouse_->x());
    painter.setPen(colors().text);
    for (qsizetype index = 1; const ChartLayout& lane : layout.lanes) {
        painter.fillRect(QRectF(x, lane.area.top(), 1, lane.area.height()), colors().muted);
        const QString& text = texts[index++];
        painter.drawText(QPointF(lane.area.right() - fontMetrics().horizontalAdvance(text),
                                 lane.area.top() - 1 - fontMetrics().descent()),
                         text);
    }
    QRectF tag(0, layout.area().bottom() + 2, fontMetrics().horizontalAdvance(texts[0]) + kGap,
               fontMetrics().height() + 1);
    tag.moveLeft(std::min(x - tag.width() / 2, width() - tag.width()));
    painter.fillRect(tag, colors().muted);
    painter.setPen(colors().surface);
    painter.drawText(tag, Qt::AlignCenter, texts[0]);
}

}  // namespace servodesk::ui
