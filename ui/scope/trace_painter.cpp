#include "ui/scope/trace_painter.h"

#include <cmath>

#include <QPainter>

namespace servodesk::ui {
namespace {

// In device-independent pixels.
constexpr double kTraceWidth = 1.4;
constexpr double kPointRadius = 2;
constexpr double kSpacingForLines = 2;
constexpr double kSpacingForPoints = 9;

}  // namespace

TracePainter::TracePainter(const Trace& trace, TimeRange times, ValueRange values, QRect area,
                           double pixelRatio)
    : trace_(trace),
      times_(times),
      values_(values),
      area_(area),
      pixelRatio_(pixelRatio),
      columns_(trace.columns(times, static_cast<std::size_t>(area.width()))) {}

void TracePainter::markGaps(std::vector<bool>& gaps) const {
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        if (columns_[column].hasGap) {
            gaps[column] = true;
        }
    }
}

void TracePainter::paint(QPainter& painter, const QColor& color) const {
    // With one sample beyond each side, for the line that leads there.
    const std::size_t begin = std::max<std::size_t>(trace_.countBefore(times_.from), 1) - 1;
    const std::size_t end = std::min(trace_.countBefore(times_.to + Nanoseconds(1)) + 1, trace_.size());
    if (static_cast<double>(end - begin) * kSpacingForLines * pixelRatio_ <= area_.width()) {
        paintLines(painter, color, begin, end);
    } else {
        paintColumns(painter, color);
    }
}

double TracePainter::yOf(double value) const {
    constexpr double kFarOutside = 1000;  // in lanes; QPainter cannot take any number
    return area_.top() + (1 - std::clamp(values_.shareOf(value), -kFarOutside, kFarOutside)) * area_.height();
}

void TracePainter::paintColumns(QPainter& painter, const QColor& color) const {
    // A thick line is made of wider and taller columns: stroking one would take a thousand times as long.
    const auto thickness = static_cast<std::size_t>(std::ceil(kTraceWidth * pixelRatio_));
    const double reach = static_cast<double>(thickness) / 2;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        Extent extent;
        const std::size_t end = std::min(column + thickness / 2 + 1, columns_.size());
        for (std::size_t near = end - std::min(end, thickness); near < end; ++near) {
            extent.add(columns_[near]);
        }
        if (!extent.hasValues()) {
            continue;
        }
        const int top = std::max(qRound(yOf(extent.max) - reach), area_.top());
        const int bottom = std::min(qRound(yOf(extent.min) + reach), area_.bottom() + 1);
        if (bottom > top) {
            painter.fillRect(area_.left() + static_cast<int>(column), top, 1, bottom - top, color);
        }
    }
}

QPointF TracePainter::pointOf(std::size_t index) const {
    const double share = toSeconds(trace_.time(index) - times_.from) / toSeconds(times_.length());
    return {area_.left() + share * area_.width(), yOf(trace_.value(index))};
}

/// Cut at the lane's sides, since its ends may be millions of pixels away.
QLineF TracePainter::segmentFrom(std::size_t index) const {
    const QLineF whole(pointOf(index), pointOf(index + 1));
    if (whole.dx() <= 0) {
        return whole;
    }
    const auto pointAtX = [&whole](int x) {
        return whole.pointAt(std::clamp((x - whole.x1()) / whole.dx(), 0.0, 1.0));
    };
    return {pointAtX(area_.left()), pointAtX(area_.right() + 1)};
}

void TracePainter::paintLines(QPainter& painter, const QColor& color, std::size_t begin,
                              std::size_t end) const {
    const auto isGood = [this](std::size_t index) {
        return index < trace_.size() && std::isfinite(trace_.value(index));
    };
    // A young capture may crowd into a corner of the lane.
    const double taken = end > begin ? pointOf(end - 1).x() - pointOf(begin).x() : 0;
    const bool marksAll = static_cast<double>(end - begin) * kSpacingForPoints * pixelRatio_ <=
                          std::min<double>(taken, area_.width());
    QList<QLineF> segments;
    QList<QPointF> points;
    for (std::size_t index = begin; index < end; ++index) {
        if (!isGood(index)) {
            continue;
        }
        if (index + 1 < end && isGood(index + 1)) {
            segments.append(segmentFrom(index));
        }
        const bool isAlone = !isGood(index + 1) && (index == 0 || !isGood(index - 1));
        const bool isInView = trace_.time(index) >= times_.from && trace_.time(index) <= times_.to;
        if (isInView && (marksAll || isAlone)) {
            points.append(pointOf(index));
        }
    }
    painter.save();
    painter.setClipRect(area_);
    painter.setRenderHint(QPainter::Antialiasing);
    // Separate segments without round ends take QPainter's fast way; a joined line does not.
    const Qt::PenCapStyle ends = color.alpha() == 255 ? Qt::SquareCap : Qt::FlatCap;
    painter.setPen(QPen(color, kTraceWidth * pixelRatio_, Qt::SolidLine, ends));
    painter.drawLines(segments);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    for (const QPointF& point : points) {
        painter.drawEllipse(point, kPointRadius * pixelRatio_, kPointRadius * pixelRatio_);
    }
    painter.restore();
}

}  // namespace servodesk::ui
