#include "motion_core/analysis/xy_points.h"

#include <array>
#include <cmath>

namespace servodesk {
namespace {

class CellScale {
public:
    CellScale(const XySource& source, TimeRange range)
        : values_(source.visible.hasValues() ? source.visible : source.trace.extent(range)),
          cellsPerUnit_(values_.max > values_.min ? kLast / (values_.max - values_.min) : 0),
          isClipped_(source.visible.hasValues()) {}

    bool shows(double value) const { return !isClipped_ || (value >= values_.min && value <= values_.max); }
    std::size_t cellOf(double value) const {
        const double cell = (value - values_.min) * cellsPerUnit_;
        return cell > 0 ? static_cast<std::size_t>(std::min(cell, kLast)) : 0;
    }

private:
    static constexpr double kLast = XyPoints::kCellsPerSide - 1;

    Extent values_;
    double cellsPerUnit_;
    bool isClipped_;
};

bool hasSampleAt(const Trace& trace, Nanoseconds time) {
    return trace.countUpTo(time) > trace.countBefore(time);
}

}  // namespace

XyPoints xyPointsOf(const XySource& x, const XySource& y, TimeRange range, const IsCancelled& isCancelled) {
    XyPoints result;
    if (x.trace.empty() || y.trace.empty()) {
        return result;
    }
    const bool isXBase = fastestOf(std::array{&x.trace, &y.trace}) == 0;
    const Trace& base = isXBase ? x.trace : y.trace;
    const XySource& other = isXBase ? y : x;
    const std::size_t first = base.countBefore(std::max(range.from, other.trace.timeSpan()->from));
    const std::size_t last = base.countUpTo(std::min(range.to, other.trace.timeSpan()->to));
    result.isThinned = last > first + XyPoints::kMostInOrder;

    const CellScale columns(x, range);
    const CellScale rows(y, range);
    std::vector<bool> isTaken(result.isThinned ? XyPoints::kCellsPerSide * XyPoints::kCellsPerSide : 0);
    const auto takesCell = [&](XyPoint point) {
        auto cell = isTaken[rows.cellOf(point.y) * XyPoints::kCellsPerSide + columns.cellOf(point.x)];
        const bool takes = !cell && columns.shows(point.x) && rows.shows(point.y);
        cell = cell || takes;
        return takes;
    };
    TraceInterpolator interpolator(other.trace, other.holds);
    readInChunks(base, first, last, isCancelled, [&](auto times, auto values) {
        result.isInterpolated =
            result.isInterpolated || !hasSampleAt(other.trace, times[times.size() / 2]) ||
            !hasSampleAt(other.trace, times[times.size() / 2 - (times.size() > 1 ? 1 : 0)]);
        for (std::size_t index = 0; index < times.size(); ++index) {
            const double partner = interpolator.at(times[index]);
            const XyPoint point = isXBase ? XyPoint{values[index], partner} : XyPoint{partner, values[index]};
            const bool isGood = std::isfinite(point.x) && std::isfinite(point.y);
            if (isGood) {
                ++result.pairs;
                result.x.add({point.x, point.x});
                result.y.add({point.y, point.y});
            }
            if (!result.isThinned || (isGood && takesCell(point))) {
                result.points.push_back(point);
            }
        }
    });
    result.lost = std::max(first, last) - first - result.pairs;
    return result;
}

}  // namespace servodesk
