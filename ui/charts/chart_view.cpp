#include "ui/charts/chart_view.h"

#include <cmath>

#include <QMouseEvent>
#include <QPainter>

namespace servodesk::ui {

ChartView::ChartView(QWidget* parent) : QWidget(parent) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

bool ChartView::keepsZoomFor(const Chart& chart) const {
    const auto isSame = [](const ChartAxis& one, const ChartAxis& other) {
        return one.title == other.title && one.unit == other.unit && one.isLogarithmic == other.isLogarithmic;
    };
    return zoom_ && isSame(chart.x, chart_.x) && isSame(chart.y, chart_.y);
}

void ChartView::setChart(Chart chart) {
    if (!keepsZoomFor(chart)) {
        zoom_.reset();
    }
    chart_ = std::move(chart);
    message_.clear();
    drawn_ = {};
    update();
}

void ChartView::showMessage(const QString& text) {
    chart_.curves.clear();
    message_ = text;
    update();
}

ChartLayout ChartView::chartLayout() const {
    return layOutChart(chart_, zoom_, rect(), font());
}

void ChartView::setZoom(const std::optional<ChartWindow>& zoom) {
    const auto fits = [](ValueRange range, const ChartAxis& axis) {
        constexpr double kMostDecades = 300;
        return range.isDrawable() && (!axis.isLogarithmic || std::max(-range.low, range.high) < kMostDecades);
    };
    if (zoom && (chart_.curves.empty() || !fits(zoom->x, chart_.x) || !fits(zoom->y, chart_.y))) {
        return;
    }
    zoom_ = zoom;
    drawn_ = {};
    update();
    if (zoomed) {
        zoomed();
    }
}

void ChartView::followXOf(const ChartView& other) {
    zoom_ = other.zoom_ ? std::optional(ChartWindow{other.zoom_->x, zoom_ ? zoom_->y : chart_.y.whole})
                        : std::nullopt;
    drawn_ = {};
    update();
}

void ChartView::zoomAround(QPointF pixel, double factor, bool isVertical) {
    const ChartLayout layout = chartLayout();
    const XyPoint anchor = layout.pointAt(pixel);
    const auto scaled = [factor](ValueRange range, double around) {
        return ValueRange{around + (range.low - around) * factor, around + (range.high - around) * factor};
    };
    const bool isXy = !chart_.curves.empty() && chart_.curves.front().shape != ChartCurve::Shape::Rising;
    setZoom(ChartWindow{
        isVertical && !chart_.hasEqualScales ? layout.window.x : scaled(layout.window.x, anchor.x),
        isVertical || isXy ? scaled(layout.window.y, anchor.y) : layout.window.y});
}

void ChartView::panBy(const ChartLayout& from, QPointF pixels) {
    const XyPoint low = from.pointAt(from.area.bottomLeft() - pixels);
    const XyPoint high = from.pointAt(from.area.topRight() - pixels);
    setZoom(ChartWindow{{low.x, high.x}, {low.y, high.y}});
}

QStringList ChartView::readOut() const {
    QStringList lines;
    const ChartLayout layout = chartLayout();
    for (const ChartCurve& curve : chart_.curves) {
        const bool isRead = mouse_ && layout.area.contains(*mouse_) && curve.ink != ChartCurve::Ink::Guide;
        if (const auto point = isRead ? pointNear(curve, layout, *mouse_) : std::nullopt) {
            const bool isNamed = curve.overlay > 0 || curve.shape == ChartCurve::Shape::Dots;
            lines << chart_.x.text(point->x) + ", " + chart_.y.text(point->y) +
                         (isNamed && !curve.title.isEmpty() ? " · " + curve.title : QString());
        }
    }
    return lines;
}

void ChartView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (chart_.curves.empty()) {
        painter.fillRect(rect(), colors().surface);
        painter.setPen(colors().muted);
        painter.drawText(rect().adjusted(kGap, 0, -kGap, 0), Qt::AlignCenter | Qt::TextWordWrap, message_);
        return;
    }
    if (drawn_.size() != size() * devicePixelRatioF() || drawnTheme_ != currentTheme()) {
        drawnTheme_ = currentTheme();
        drawn_ = QPixmap(size() * devicePixelRatioF());
        drawn_.setDevicePixelRatio(devicePixelRatioF());
        drawn_.fill(colors().surface);
        QPainter inner(&drawn_);
        inner.setFont(font());
        paintChart(inner, chart_, chartLayout(), drawnTheme_);
    }
    painter.drawPixmap(0, 0, drawn_);
    painter.setPen(colors().accent);
    if (hasFocus()) {
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    if (drag_ && drag_->isBand && mouse_) {
        painter.drawRect(QRectF(drag_->start, *mouse_).normalized());
    } else if (!drag_ && mouse_) {
        paintReadOut(painter);
    }
}

void ChartView::paintReadOut(QPainter& painter) const {
    const QString text = readOut().join(u'\n');
    if (text.isEmpty()) {
        return;
    }
    const ChartLayout layout = chartLayout();
    if (const std::optional<XyPoint> point = pointNear(chart_.curves.front(), layout, *mouse_)) {
        painter.drawRect(QRectF(layout.pixelOf(*point) - QPointF(3, 3), QSizeF(6, 6)));
    }
    QRect box = fontMetrics().boundingRect(QRect(), 0, text).adjusted(-4, -2, 4, 2);
    box.moveTopLeft(mouse_->toPoint() + QPoint(2 * kGap, 2 * kGap));
    box.moveLeft(std::max(0, std::min(box.left(), width() - box.width() - 1)));
    box.moveTop(std::max(0, box.bottom() < height() ? box.top() : box.top() - box.height() - 3 * kGap));
    painter.setPen(colors().border);
    painter.setBrush(colors().surface);
    painter.drawRect(box);
    painter.setPen(colors().text);
    painter.drawText(box.adjusted(4, 2, 0, 0), 0, text);
}

void ChartView::wheelEvent(QWheelEvent* event) {
    zoomAround(event->position(), std::pow(0.8, event->angleDelta().y() / 120.0),
               event->modifiers().testFlag(Qt::ControlModifier));
}

void ChartView::keyPressEvent(QKeyEvent* event) {
    const ChartLayout layout = chartLayout();
    const QSizeF step = layout.area.size() / 10;
    const bool isVertical = event->modifiers().testFlag(Qt::ControlModifier);
    switch (event->key()) {
        case Qt::Key_Plus:
        case Qt::Key_Equal: zoomAround(layout.area.center(), 0.5, isVertical); break;
        case Qt::Key_Minus: zoomAround(layout.area.center(), 2, isVertical); break;
        case Qt::Key_Left: panBy(layout, {step.width(), 0}); break;
        case Qt::Key_Right: panBy(layout, {-step.width(), 0}); break;
        case Qt::Key_Up: panBy(layout, {0, step.height()}); break;
        case Qt::Key_Down: panBy(layout, {0, -step.height()}); break;
        case Qt::Key_Home: fit(); break;
        default: QWidget::keyPressEvent(event);
    }
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    mouse_ = event->position();
    drag_ = Drag{event->position(), chartLayout(),
                 event->button() == Qt::RightButton || event->modifiers().testFlag(Qt::ShiftModifier)};
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    mouse_ = event->position();
    if (event->buttons() == Qt::NoButton) {
        drag_.reset();
    }
    if (drag_ && !drag_->isBand) {
        panBy(drag_->layout, *mouse_ - drag_->start);
    }
    update();
}

void ChartView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    if (const QRectF band = drag ? QRectF(drag->start, event->position()).normalized() : QRectF();
        band.width() > kGap && drag->isBand) {
        const XyPoint low = drag->layout.pointAt(band.bottomLeft());
        const XyPoint high = drag->layout.pointAt(band.topRight());
        setZoom(ChartWindow{{low.x, high.x},
                            band.height() > kGap ? ValueRange{low.y, high.y} : drag->layout.window.y});
    }
    update();
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    fit();
}

void ChartView::leaveEvent(QEvent* /*event*/) {
    mouse_.reset();
    update();
}

}  // namespace servodesk::ui
