#include <array>
#include <cmath>
#include <ranges>

#include <QPainter>

#include "ui/charts/chart.h"
#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

QPen curvePen(const ChartCurve& curve, Theme theme) {
    constexpr std::array kPatterns{Qt::DashLine, Qt::DotLine, Qt::DashDotLine, Qt::DashDotDotLine};
    if (curve.ink != ChartCurve::Ink::Colored) {
        const QColor grey = blend(colorsOf(theme).surface, colorsOf(theme).muted, 0.55F);
        return {grey, 1, curve.ink == ChartCurve::Ink::Guide ? Qt::DashLine : Qt::SolidLine};
    }
    if (curve.overlay == 0) {
        return {traceColor(curve.color, theme), 1};
    }
    return {blend(colorsOf(theme).surface, traceColor(curve.color + curve.overlay, theme), 0.7F), 1,
            kPatterns[static_cast<std::size_t>(curve.overlay - 1) % kPatterns.size()]};
}

void paintDot(QPainter& painter, QPointF at) {
    painter.fillRect(QRectF(at - QPointF(1.5, 1.5), QSizeF(3, 3)), painter.pen().color());
}

void paintDots(QPainter& painter, const std::vector<XyPoint>& points, const ChartLayout& layout) {
    for (const XyPoint& point : points) {
        if (const QPointF at = layout.pixelOf(point); layout.area.contains(at)) {
            paintDot(painter, at);
        }
    }
}

void paintPath(QPainter& painter, const ChartCurve& curve, const ChartLayout& layout) {
    const std::vector<XyPoint>& points = *curve.points;
    constexpr std::size_t kMostDots = 500;
    constexpr std::size_t kMostSmooth = 4000;
    painter.setRenderHint(QPainter::Antialiasing, points.size() <= kMostSmooth);
    QPolygonF line;
    const auto flush = [&] {
        painter.drawPolyline(line);
        if ((points.size() <= kMostDots && curve.shape == ChartCurve::Shape::Path) || line.size() == 1 ||
            line.boundingRect().isNull()) {
            for (const QPointF& dot : std::as_const(line)) {
                paintDot(painter, dot);
            }
        }
        line.clear();
    };
    for (const XyPoint& point : points) {
        if (std::isfinite(point.x) && std::isfinite(point.y)) {
            line << layout.pixelOf(point);
        } else {
            flush();
        }
    }
    flush();
}

/// Straight into an image: QPainter takes far longer over a million dots.
void paintCloud(QPainter& painter, const std::vector<XyPoint>& points, const ChartLayout& layout) {
    QImage image(layout.area.size().toSize() + QSize(2, 2), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    const QRgb color = painter.pen().color().rgb();
    const int width = image.width();
    const int height = image.height();
    for (const XyPoint& point : points) {
        const QPointF at = layout.pixelOf(point) - layout.area.topLeft();
        if (at.x() >= 0 && at.y() >= 0 && at.x() < width - 1 && at.y() < height - 1) {
            QRgb* dot = pixels + static_cast<int>(at.y()) * width + static_cast<int>(at.x());
            dot[0] = dot[1] = dot[width] = dot[width + 1] = color;
        }
    }
    painter.drawImage(layout.area.topLeft() - QPointF(1, 1), image);
}

void paintChartAxes(QPainter& painter, const Chart& chart, const ChartLayout& layout, const Colors& palette) {
    const QRectF& area = layout.area;
    const QFontMetricsF metrics(painter.font());
    for (const Tick& tick : layout.yTicks) {
        const double y = std::round(area.bottom() - tick.share * area.height());
        painter.fillRect(QRectF(area.left(), y, area.width(), 1), palette.grid);
        painter.setPen(palette.muted);
        painter.drawText(
            QPointF(area.left() - 4 - metrics.horizontalAdvance(tick.label), y + metrics.capHeight() / 2),
            tick.label);
    }
    for (const Tick& tick : layout.xTicks) {
        const double x = std::round(area.left() + tick.share * area.width());
        const double width = metrics.horizontalAdvance(tick.label);
        painter.fillRect(QRectF(x, area.top(), 1, area.height()), palette.grid);
        painter.drawText(QPointF(std::min(x - width / 2, area.right() + kGap - 2 - width),
                                 area.bottom() + 3 + metrics.ascent()),
                         tick.label);
    }
    painter.setPen(palette.border);
    painter.drawRect(area);
    painter.setPen(palette.text);
    const QRectF top(area.left(), area.top() - metrics.height() - 3, area.width(), metrics.height());
    const QString across = metrics.elidedText(chart.x.heading() + " →", Qt::ElideMiddle, top.width() / 2);
    painter.drawText(top, Qt::AlignRight, across);
    painter.drawText(top, Qt::AlignLeft,
                     metrics.elidedText("↑ " + chart.y.heading(), Qt::ElideMiddle,
                                        top.width() - metrics.horizontalAdvance(across) - kGap));
}

/// Gives the room that it takes.
QRectF paintChartLegend(QPainter& painter, const Chart& chart, const QRectF& area, Theme theme) {
    constexpr double kSample = 22;
    const QFontMetricsF metrics(painter.font());
    QRectF taken;
    const bool isLeft = chart.legendCorner == Qt::TopLeftCorner || chart.legendCorner == Qt::BottomLeftCorner;
    const bool isAbove = chart.legendCorner == Qt::TopLeftCorner || chart.legendCorner == Qt::TopRightCorner;
    const auto rows = static_cast<double>(
        std::ranges::count_if(chart.curves, [](const ChartCurve& curve) { return !curve.title.isEmpty(); }));
    const double top = isAbove ? area.top() + 2 : area.bottom() - 2 - rows * metrics.height();
    for (const ChartCurve& curve : chart.curves) {
        if (curve.title.isEmpty() || chart.curves.size() == 1) {
            continue;
        }
        const QString title = metrics.elidedText(curve.title, Qt::ElideRight, area.width() / 3);
        const double width = metrics.horizontalAdvance(title) + kSample + kGap;
        const QRectF row(isLeft ? area.left() + 4 : area.right() - width - 2, top + taken.height(), width,
                         metrics.height());
        painter.fillRect(row, colorsOf(theme).surface);
        painter.setPen(colorsOf(theme).muted);
        painter.drawText(row, isLeft ? Qt::AlignRight : Qt::AlignLeft, title);
        painter.setPen(curvePen(curve, theme));
        const QLineF sample = QLineF(0, 0, kSample - 2, 0)
                                  .translated(isLeft ? row.left() : row.right() - kSample, row.center().y());
        if (curve.shape == ChartCurve::Shape::Dots) {
            paintDot(painter, sample.center());
        } else {
            painter.drawLine(sample);
        }
        taken |= row;
    }
    return taken;
}

void paintChartMarks(QPainter& painter, const Chart& chart, const ChartLayout& layout,
                     std::vector<QRectF> taken, const Colors& palette) {
    const QFontMetricsF metrics(painter.font());
    painter.setPen(palette.text);
    for (const ChartMark& mark : chart.marks) {
        const QPointF at = layout.pixelOf(mark.point);
        if (!layout.area.contains(at)) {
            continue;
        }
        painter.drawEllipse(at, 2.5, 2.5);
        const QSizeF size(metrics.horizontalAdvance(mark.label) + 2, metrics.height());
        const double top = std::max(layout.area.top() + 1, at.y() - size.height());
        for (const double left : {at.x() + 5, at.x() - 5 - size.width()}) {
            const QRectF box(QPointF(left, top), size);
            if (layout.area.contains(box) &&
                std::ranges::none_of(taken, [&box](const QRectF& other) { return other.intersects(box); })) {
                QColor wash = palette.surface;
                wash.setAlpha(200);
                painter.fillRect(box, wash);
                painter.drawText(box, Qt::AlignCenter, mark.label);
                taken.push_back(box);
                break;
            }
        }
    }
}

}  // namespace

void paintChart(QPainter& painter, const Chart& chart, const ChartLayout& layout, Theme theme) {
    const Colors& palette = colorsOf(theme);
    painter.save();
    QRectF beyond = layout.area;
    if (chart.limit) {
        beyond.setLeft(std::clamp(layout.pixelOf(chart.limit->point).x(), beyond.left(), beyond.right()));
        painter.fillRect(beyond, blend(palette.surface, palette.warning, 0.12F));
    }
    paintChartAxes(painter, chart, layout, palette);
    painter.setClipRect(layout.area);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const ChartCurve& curve : std::views::reverse(chart.curves)) {
        painter.setPen(curvePen(curve, theme));
        switch (curve.shape) {
            case ChartCurve::Shape::Rising: painter.drawPolyline(risingLine(*curve.points, layout)); break;
            case ChartCurve::Shape::Line:
            case ChartCurve::Shape::Path: paintPath(painter, curve, layout); break;
            case ChartCurve::Shape::Dots: paintDots(painter, *curve.points, layout); break;
            case ChartCurve::Shape::Cloud: paintCloud(painter, *curve.points, layout); break;
        }
    }
    if (chart.limit && beyond.width() > 0) {
        painter.setPen(palette.warning);
        painter.drawText(layout.area.adjusted(0, 0, -4, -2), Qt::AlignRight | Qt::AlignBottom,
                         chart.limit->label);
    }
    paintChartMarks(painter, chart, layout, {paintChartLegend(painter, chart, layout.area, theme)}, palette);
    painter.restore();
}

}  // namespace servodesk::ui
