#include "ui/cams/plots/cam_diagram.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <QFontMetricsF>

#include "ui/theme/palettes.h"

namespace servodesk::ui {
namespace {

ValueRange laneRange(const CamLane& lane, ValueRange x) {
    Extent extent;
    const auto add = [&extent](double value) { extent.add({value, value}); };
    const auto first = std::ranges::lower_bound(lane.points, x.low, {}, &XyPoint::x);
    const auto last = std::ranges::upper_bound(lane.points, x.high, {}, &XyPoint::x);
    std::for_each(first, last, [&add](const XyPoint& point) { add(point.y); });
    for (const double edge : {x.low, x.high}) {
        if (const std::optional<double> value = lane.valueAt(edge)) {
            add(*value);
        }
    }
    if (!extent.hasValues()) {
        return {};
    }
    // A limit far away would flatten the curve.
    const double reach = (extent.max - extent.min) / 2;
    const ValueRange near{extent.min - reach, extent.max + reach};
    for (const double limit : lane.limits) {
        if (limit > near.low && limit < near.high) {
            add(limit);
        }
    }
    // Rounding leaves a constant with ripples, which must not fill the lane.
    const double size = std::max(std::abs(extent.min), std::abs(extent.max));
    const bool isFlat = extent.max - extent.min <= 1e-9 * std::max(size, 1.0);
    const double margin = isFlat ? std::max(size / 2, 1.0) : (extent.max - extent.min) / 10;
    const ValueRange range{extent.min - margin, extent.max + margin};
    return range.isDrawable() ? range : ValueRange{};
}

}  // namespace

std::optional<double> CamLane::valueAt(double x) const {
    if (points.empty() || x < points.front().x || x > points.back().x) {
        return std::nullopt;
    }
    const auto next = std::ranges::upper_bound(points, x, {}, &XyPoint::x);
    if (next == points.end()) {
        return points.back().y;
    }
    return std::lerp(next[-1].y, next->y, (x - next[-1].x) / (next->x - next[-1].x));
}

QColor CamLane::color(Theme theme) const {
    // Orange and red are kept for the actual position and the limits.
    constexpr std::array kTraces{0, 2, 6, 4};
    return traceColor(kTraces.at(static_cast<std::size_t>(derivative)), theme);
}

const CamSpan* CamDiagram::spanAt(double at) const {
    const auto found = std::ranges::find_if(
        spans, [at](const CamSpan& span) { return at >= span.x.low && at < span.x.high; });
    return found == spans.end() ? nullptr : &*found;
}

CamLayout layOutCam(const CamDiagram& diagram, ValueRange x, const QRectF& bounds, const QFont& font,
                    const CamLayout* held, std::size_t heldLane) {
    const QFontMetricsF metrics(font);
    const double line = std::ceil(metrics.height());
    const QRectF room = bounds.adjusted(0, kGap / 2.0, -1.5 * kGap, -line - kGap / 2.0);
    const double stripHeight = line + kGap / 2.0;
    const double lanesTop = room.top() + stripHeight + 4;  // below the flags
    const double share = (room.bottom() - lanesTop) / static_cast<double>(diagram.lanes.size());
    CamLayout layout;
    layout.lanes.reserve(diagram.lanes.size());
    double widest = metrics.horizontalAdvance("-0000");
    for (const CamLane& lane : diagram.lanes) {
        const std::size_t index = layout.lanes.size();
        const double top = lanesTop + share * static_cast<double>(index) + line + 2;
        ChartLayout& placed = layout.lanes.emplace_back();
        placed.area = {room.left(), std::round(top), room.width(),
                       std::max(std::floor(share - line - 2), 1.0)};
        placed.window = {
            x, held != nullptr && index == heldLane ? held->lanes[index].window.y : laneRange(lane, x)};
        placed.yTicks = valueTicks(placed.window.y, placed.area.height() / (1.3 * line), {});
        for (const Tick& tick : placed.yTicks) {
            widest = std::max(widest, metrics.horizontalAdvance(tick.label));
        }
    }
    const double left = held != nullptr
                            ? held->strip.left()
                            : std::min(room.left() + std::ceil(widest) + 1.5 * kGap, room.right() - 1);
    for (ChartLayout& lane : layout.lanes) {
        lane.area.setLeft(left);
    }
    layout.strip = {left, room.top(), room.right() - left, stripHeight};
    layout.lanes.back().xTicks = valueTicks(x, layout.strip.width() / (4.5 * line), {});
    return layout;
}

QRectF flagBox(const CamFlag& flag, const CamLayout& layout) {
    constexpr double kSide = 11;
    const double middle = std::round(layout.pixelOf(flag.x));
    return {middle - kSide / 2, layout.strip.bottom() - kSide / 2, kSide, kSide};
}

QColor Colors::* colorOf(CamConcern concern) {
    return concern == CamConcern::Error     ? &Colors::danger
           : concern == CamConcern::Warning ? &Colors::warning
                                            : &Colors::accent;
}

}  // namespace servodesk::ui
