#include "ui/charts/chart.h"

#include <cmath>

#include <QFontMetricsF>

#include "protocols/base/text.h"
#include "ui/qt_text.h"

namespace servodesk::ui {
namespace {

std::vector<Tick> unitTicks(ValueRange range, double room, double unit) {
    double step = unit;
    while (range.span() / step > std::max(room, 3.0)) {
        step *= 2;
    }
    std::vector<Tick> ticks;
    for (int index = 0; index <= range.span() / step; ++index) {
        if (const double value = (std::ceil(range.low / step) + index) * step; value <= range.high) {
            ticks.push_back({range.shareOf(value), qt(formatRounded(value, 0))});
        }
    }
    return ticks;
}

std::vector<Tick> chartTicks(const ChartAxis& axis, ValueRange range, double room) {
    if (axis.tickUnit > 0 && range.span() >= 2 * axis.tickUnit) {
        return unitTicks(range, room, axis.tickUnit);
    }
    if (!axis.isLogarithmic) {
        return valueTicks(range, room, {});
    }
    std::vector<Tick> ticks;
    if (range.span() < 1) {
        const ValueRange values{std::pow(10, range.low), std::pow(10, range.high)};
        ticks = values.isDrawable() ? valueTicks(values, room * (1 - range.span() * 0.6), {}) : ticks;
        for (Tick& tick : ticks) {
            tick.share = range.shareOf(std::log10(values.low + tick.share * values.span()));
        }
        return ticks;
    }
    const int stride = static_cast<int>(std::ceil(range.span() / std::max(room, 2.0)));
    const bool namesSteps = room > 3 * range.span();
    for (auto decade = static_cast<int>(std::floor(range.low)); decade <= range.high; ++decade) {
        for (int factor = 1; factor < (stride == 1 ? 10 : 2) && decade % stride == 0; ++factor) {
            const double share = range.shareOf(decade + std::log10(factor));
            const bool isNamed = factor == 1 || (namesSteps && (factor == 2 || factor == 5));
            if (share >= 0 && share <= 1) {
                ticks.push_back(
                    {share, isNamed ? QString::number(factor * std::pow(10, decade)) : QString()});
            }
        }
    }
    return ticks;
}

ChartWindow withEqualScales(const ChartWindow& window, QSizeF size) {
    const double perPixel = std::max(window.x.span() / size.width(), window.y.span() / size.height());
    const auto widened = [perPixel](ValueRange range, double pixels) {
        const double margin = (perPixel * pixels - range.span()) / 2;
        return ValueRange{range.low - margin, range.high + margin};
    };
    return {widened(window.x, size.width()), widened(window.y, size.height())};
}

double widestTick(const std::vector<Tick>& ticks, const QFontMetricsF& metrics) {
    double widest = 0;
    for (const Tick& tick : ticks) {
        widest = std::max(widest, metrics.horizontalAdvance(tick.label));
    }
    return widest;
}

}  // namespace

QString formatMeasured(double value, const QString& unit, double span) {
    static const QStringList kPositionUnits{"rev", "°", "deg", "rad", "m", "mm", "µm"};
    static const QStringList kCountUnits{"inc", "counts", "pos. unit"};
    constexpr int kDecimalsOfACount = 10;  // 2^-32 of a revolution
    if (!std::isfinite(value)) {
        return "–";
    }
    const double size = std::abs(value);
    const auto digitsBefore = [](double number) {
        return static_cast<int>(std::floor(std::log10(number))) + 1;
    };
    const int whole = size == 0 ? 1 : digitsBefore(size);
    int decimals = std::max(6 - whole, span > 0 && std::isfinite(span) ? 4 - digitsBefore(span) : 0);
    if (kPositionUnits.contains(unit)) {
        decimals = std::max(decimals, kDecimalsOfACount);
    } else if (kCountUnits.contains(unit)) {
        decimals = std::max(decimals, 2);
    }
    if (whole > 19 || whole < -9) {
        return QString::number(value, 'g', 6);
    }
    return qt(formatRounded(value, std::max(0, std::min(decimals, 15 - whole))));
}

QString ChartAxis::heading() const {
    return unit.isEmpty() ? title : title + " [" + unit + "]";
}

QString ChartAxis::text(double coordinate) const {
    return (formatMeasured(isLogarithmic ? std::pow(10, coordinate) : coordinate, unit,
                           isLogarithmic ? 0 : whole.span()) +
            u' ' + unit)
        .trimmed();
}

QPointF ChartLayout::pixelOf(XyPoint point) const {
    constexpr double kFar = 1e8;  // keeps a deep zoom's pixels within an int
    return {area.left() + std::clamp(window.x.shareOf(point.x) * area.width(), -kFar, kFar),
            area.bottom() - std::clamp(window.y.shareOf(point.y) * area.height(), -kFar, kFar)};
}

XyPoint ChartLayout::pointAt(QPointF pixel) const {
    return {window.x.low + (pixel.x() - area.left()) / area.width() * window.x.span(),
            window.y.low + (area.bottom() - pixel.y()) / area.height() * window.y.span()};
}

ChartLayout layOutChart(const Chart& chart, const std::optional<ChartWindow>& zoom, const QRectF& bounds,
                        const QFont& font) {
    const QFontMetricsF metrics(font);
    const double line = std::ceil(metrics.height());
    ChartLayout layout{bounds.adjusted(0, line + 4, -kGap, -line - 4)};
    layout.area.setHeight(std::max(layout.area.height(), 1.0));
    // With equal scales the labels depend on the width that they leave.
    for (int pass = 0; pass < 3; ++pass) {
        const double labels =
            std::max(widestTick(layout.yTicks, metrics), chart.labelDigits * metrics.horizontalAdvance(u'0'));
        const double left = bounds.left() + std::ceil(labels) + kGap;
        layout.area.setLeft(std::min(std::max(left, layout.area.left()), layout.area.right() - 1));
        layout.window = zoom.value_or(ChartWindow{chart.x.whole, chart.y.whole});
        if (chart.hasEqualScales) {
            layout.window = withEqualScales(layout.window, layout.area.size());
        }
        layout.yTicks = chartTicks(chart.y, layout.window.y, layout.area.height() / (1.6 * line));
        const double labelWidth = std::max(2 * line, widestTick(layout.xTicks, metrics));
        layout.xTicks = chartTicks(chart.x, layout.window.x, layout.area.width() / (labelWidth + 1.5 * line));
    }
    return layout;
}

QPolygonF risingLine(const std::vector<XyPoint>& points, const ChartLayout& layout) {
    auto next = std::ranges::lower_bound(points, layout.window.x.low, {}, &XyPoint::x);
    auto last = std::ranges::upper_bound(points, layout.window.x.high, {}, &XyPoint::x);
    next -= next == points.begin() ? 0 : 1;
    last += last == points.end() ? 0 : 1;
    QPolygonF line;
    while (next < last) {
        const double edge = layout.pointAt({std::floor(layout.pixelOf(*next).x()) + 1, 0}).x;
        const auto end = std::ranges::lower_bound(next + 1, last, edge, {}, &XyPoint::x);
        const auto [low, high] = std::ranges::minmax_element(next, end, {}, &XyPoint::y);
        line << layout.pixelOf(*std::min(low, high));
        if (low != high) {
            line << layout.pixelOf(*std::max(low, high));
        }
        next = end;
    }
    return line;
}

std::optional<XyPoint> pointNear(const ChartCurve& curve, const ChartLayout& layout, QPointF pixel) {
    const std::vector<XyPoint>& points = *curve.points;
    if (points.empty()) {
        return std::nullopt;
    }
    if (curve.shape == ChartCurve::Shape::Rising) {
        const auto boundAt = [&](double offset) {
            return std::ranges::lower_bound(points, layout.pointAt(pixel + QPointF(offset, 0)).x, {},
                                            &XyPoint::x);
        };
        const auto first = boundAt(-3);
        if (const auto last = boundAt(3); first != last) {
            return *std::ranges::max_element(first, last, {}, &XyPoint::y);
        }
        const double x = layout.pointAt(pixel).x;
        return first == points.end() || (first != points.begin() && x - first[-1].x < first->x - x)
                   ? first[-1]
                   : *first;
    }
    std::optional<XyPoint> nearest;
    double least = 30 * 30;
    for (const XyPoint& point : points) {
        const QPointF away = layout.pixelOf(point) - pixel;
        if (const double distance = QPointF::dotProduct(away, away); distance < least) {
            least = distance;
            nearest = point;
        }
    }
    return nearest;
}

}  // namespace servodesk::ui
