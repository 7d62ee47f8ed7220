#include "ui/scope/trace_painter.h"

#include <cmath>

#include <QPainter>

#include "motion_core/signal/growing_columns.h"
#include "ui/scope/plot/column_cache.h"
#include "ui/scope/time_window.h"

namespace servodesk::ui {
namespace {

// In device-independent pixels.
constexpr double kSpacingForLines = 2;
constexpr double kSpacingForPoints = 7;
constexpr double kOutOfSight = 4;

/// The part of `line` within `box`. Its ends may be millions of pixels away.
std::optional<QLineF> partWithin(QLineF line, QRectF box) {
    double first = 0;
    double last = 1;
    const auto cut = [&](double start, double way, double low, double high) {
        if (way == 0) {
            last = start >= low && start <= high ? last : -1;
            return;
        }
        const double atLow = (low - start) / way;
        const double atHigh = (high - start) / way;
        first = std::max(first, std::min(atLow, atHigh));
        last = std::min(last, std::max(atLow, atHigh));
    };
    cut(line.x1(), line.dx(), box.left(), box.right());
    cut(line.y1(), line.dy(), box.top(), box.bottom());
    const auto pointAt = [&](double share) {
        const QPointF point = share == 1 ? line.p2() : line.pointAt(share);
        return QPointF(std::clamp(point.x(), box.left(), box.right()),
                       std::clamp(point.y(), box.top(), box.bottom()));
    };
    return first <= last ? std::optional(QLineF(pointAt(first), pointAt(last))) : std::nullopt;
}

/// Rounded to a quarter of a pixel, and without the points inside a level stretch: both keep an SVG small.
void extend(QPolygonF& path, double x, double y) {
    const QPointF point(std::round(x * 4) / 4, std::round(y * 4) / 4);
    const qsizetype count = path.size();
    const bool goesOnLevel =
        count >= 2 && path[count - 1].y() == point.y() && path[count - 2].y() == point.y() &&
        (point.x() - path[count - 1].x()) * (path[count - 1].x() - path[count - 2].x()) > 0;
    if (goesOnLevel) {
        path.back() = point;
    } else {
        path.append(point);
    }
}

/// One outline for each run of columns: forth along their tops and back along their bottoms.
std::vector<QPolygonF> outlinesOf(const TraceShape& shape, double height) {
    const auto isDrawn = [&](std::size_t x) {
        return shape.tops[x] <= shape.bottoms[x] && shape.bottoms[x] >= 0 && shape.tops[x] <= height;
    };
    std::vector<QPolygonF> outlines;
    for (std::size_t begin = 0; begin < shape.tops.size(); ++begin) {
        QPolygonF outline;
        std::size_t end = begin;
        for (; end < shape.tops.size() && isDrawn(end); ++end) {
            extend(outline, static_cast<double>(end) + 0.5, std::max<double>(shape.tops[end], 0));
        }
        for (std::size_t x = end; x-- > begin;) {
            extend(outline, static_cast<double>(x) + 0.5, std::min<double>(shape.bottoms[x], height));
        }
        if (end > begin) {
            outlines.push_back(std::move(outline));
        }
        begin = end;
    }
    return outlines;
}

std::vector<QPolygonF> joined(const std::vector<QLineF>& lines, double height) {
    std::vector<QPolygonF> paths;
    QPointF end;
    for (const QLineF& whole : lines) {
        // An SVG is not clipped.
        const auto line = partWithin(whole, {whole.x1(), 0, whole.dx(), height});
        if (!line) {
            continue;
        }
        if (paths.empty() || line->p1() != end) {
            extend(paths.emplace_back(), line->x1(), line->y1());
        }
        end = line->p2();
        extend(paths.back(), end.x(), end.y());
    }
    return paths;
}

std::vector<Extent> columnsFor(const Trace& trace, TimeRange times, std::size_t count, TraceManner manner) {
    if (manner.growing != nullptr) {
        return manner.growing->of(trace, times, count);
    }
    // holdLevels() needs each column's exact time.
    return manner.cache != nullptr && !manner.isDigital ? manner.cache->columnsOf(trace, times, count)
                                                        : trace.columns(times, count);
}

}  // namespace

TracePainter::TracePainter(const Trace& trace, TimeRange times, ValueRange values, QRect area,
                           double pixelRatio, TraceManner manner)
    : times_(times), values_(values), area_(area), pixelRatio_(pixelRatio) {
    if (takeSamples(trace, manner)) {
        return;
    }
    const auto count = static_cast<std::size_t>(area.width());
    std::vector<Extent> columns = columnsFor(trace, times, count, manner);
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (columns[column].hasGap) {
            gapColumns_.push_back(column);
        }
    }
    if (manner.isDigital) {
        holdLevels(trace, columns);
    }
    takeColumns(columns);
}

void TracePainter::markGaps(std::vector<bool>& gaps) const {
    for (const std::size_t column : gapColumns_) {
        gaps[column] = true;
    }
}

double TracePainter::yOf(double value) const {
    constexpr double kFarOutside = 1e9;  // in lanes
    return (1 - std::clamp(values_.shareOf(value), -kFarOutside, kFarOutside)) * area_.height();
}

/// Columns that only a slope from one level to the other crosses get the level of the sample before them.
void TracePainter::holdLevels(const Trace& trace, std::vector<Extent>& columns) const {
    Extent before;
    bool wasSlope = false;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        Extent& column = columns[index];
        Extent levels;
        const bool isSlope = column.hasValues() && column.min > 0 && column.max < 1;
        if (isSlope && wasSlope) {
            levels = before;
        } else if (isSlope) {
            const double share = (static_cast<double>(index) + 0.5) / static_cast<double>(columns.size());
            const std::size_t count = trace.countUpTo(times_.from + scaled(times_.length(), share));
            levels = Extent::of(trace.value(std::max<std::size_t>(count, 1) - 1) > 0 ? 1 : 0);
        } else if (column.hasValues()) {
            levels = {column.min <= 0 ? 0.0 : 1.0, column.max >= 1 ? 1.0 : 0.0};
        }
        column = levels;
        if (levels.hasValues() && before.min == before.max) {
            column.add(before);  // the edge
        }
        before = levels;
        wasSlope = isSlope;
    }
}

void TracePainter::takeColumns(const std::vector<Extent>& columns) {
    const double pixelsPerUnit = area_.height() / values_.span();
    const double high = values_.high;
    const double above = -kOutOfSight * pixelRatio_;
    const double below = area_.height() - above;
    const auto rowOf = [=](double value) {
        return static_cast<float>(std::min(std::max((high - value) * pixelsPerUnit, above), below));
    };
    shape_.tops.resize(columns.size());
    shape_.bottoms.resize(columns.size());
    for (std::size_t column = 0; column < columns.size(); ++column) {
        shape_.tops[column] = rowOf(columns[column].max);
        shape_.bottoms[column] = rowOf(columns[column].min);
    }
}

bool TracePainter::takeSamples(const Trace& trace, TraceManner manner) {
    // With one sample beyond each side, for the line that leads there.
    const std::size_t begin = std::max<std::size_t>(trace.countBefore(times_.from), 1) - 1;
    const std::size_t count = std::min(trace.countUpTo(times_.to) + 1, trace.size()) - begin;
    if (count == 0 || static_cast<double>(count) * kSpacingForLines * pixelRatio_ > area_.width()) {
        return false;
    }
    std::vector<Nanoseconds> times(count);
    std::vector<double> values(count);
    trace.readTimes(begin, times);
    trace.readValues(begin, values);
    const double pixelsPerNs = area_.width() / static_cast<double>(times_.length().count());
    const auto xOf = [&](std::size_t index) {
        return static_cast<double>((times[index] - times_.from).count()) * pixelsPerNs;
    };
    const auto isGood = [&](std::size_t index) { return index < count && std::isfinite(values[index]); };
    // A young capture may crowd into a corner of the lane.
    const bool marksAll = static_cast<double>(count) * kSpacingForPoints * pixelRatio_ <=
                          std::min<double>(xOf(count - 1) - xOf(0), area_.width());
    const QRectF lane(0, 0, area_.width(), area_.height());
    const QRectF sight = lane.adjusted(0, -kOutOfSight * pixelRatio_, 0, kOutOfSight * pixelRatio_);
    double length = 0;
    for (std::size_t index = 0; index < count; ++index) {
        if (!isGood(index)) {
            continue;
        }
        const QPointF point(xOf(index), yOf(values[index]));
        const bool isAlone = !isGood(index + 1) && (index == 0 || !isGood(index - 1));
        if ((marksAll || isAlone) && lane.adjusted(-0.5, -0.5, 0.5, 0.5).contains(point)) {
            shape_.points.push_back(point);
        }
        if (!isGood(index + 1) || manner.isDigital) {
            continue;
        }
        if (const auto line = partWithin({point, {xOf(index + 1), yOf(values[index + 1])}}, sight)) {
            shape_.lines.push_back(*line);
            length += std::max(line->dx(), std::abs(line->dy()));
        }
    }
    if (manner.isDigital || length > manner.mostLineLength) {
        shape_.lines.clear();
        return false;
    }
    for (std::size_t index = 0; index < count; ++index) {
        if (!isGood(index)) {
            addGap(xOf(std::max<std::size_t>(index, 1) - 1), xOf(std::min(index + 1, count - 1)));
        }
    }
    return true;
}

void TracePainter::addGap(double left, double right) {
    if (right < 0 || left > area_.width()) {
        return;
    }
    const auto columnAt = [this](double x) {
        return static_cast<std::size_t>(std::clamp(x, 0.0, area_.width() - 1.0));
    };
    for (std::size_t column = columnAt(left); column <= columnAt(right); ++column) {
        gapColumns_.push_back(column);
    }
}

TracePainter TracePainter::filledDownTo(double value) const {
    TracePainter filled = *this;
    filled.shape_.points.clear();
    for (std::size_t column = 0; column < shape_.tops.size(); ++column) {
        if (shape_.tops[column] <= shape_.bottoms[column]) {
            filled.shape_.bottoms[column] = static_cast<float>(yOf(value));
        }
    }
    return filled;
}

void TracePainter::paint(QPainter& painter, const QColor& color, const QList<qreal>& dashes) const {
    painter.save();
    painter.translate(area_.topLeft());
    painter.setRenderHint(QPainter::Antialiasing);
    QPen pen(color, TraceShape::kLineWidth * pixelRatio_, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    QColor inside = color;
    inside.setAlphaF(color.alphaF() * 0.8F);  // a band does not quite hide what is behind it
    if (!dashes.isEmpty()) {
        pen.setCapStyle(Qt::FlatCap);
        pen.setDashPattern(dashes);
        inside.setAlphaF(inside.alphaF() / 2);
    }
    painter.setPen(pen);
    for (const QPolygonF& path : joined(shape_.lines, area_.height())) {
        painter.drawPolyline(path);
    }
    pen.setWidthF(pixelRatio_);
    painter.setPen(pen);
    painter.setBrush(inside);
    for (const QPolygonF& outline : outlinesOf(shape_, area_.height())) {
        painter.drawPolygon(outline);
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    const double radius = TraceShape::kPointRadius * pixelRatio_;
    for (const QPointF& point : shape_.points) {
        painter.drawEllipse(point, radius, radius);
    }
    painter.restore();
}

}  // namespace servodesk::ui
