#include "ui/scope/plot/column_cache.h"

#include <cmath>

namespace servodesk::ui {

std::vector<Extent> ColumnCache::columnsOf(const Trace& trace, TimeRange range, std::size_t count) {
    constexpr double kNarrowestColumnNs = 1000;  // its edges are rounded to nanoseconds
    Grid& grid = grids_[&trace];
    const auto width = static_cast<std::int64_t>(count);
    const double columnNs = static_cast<double>(range.length().count()) / static_cast<double>(width);
    const bool hasSameZoom = count > 0 && grid.columns.size() == count &&
                             grid.start.length() == range.length() && columnNs >= kNarrowestColumnNs;
    const std::int64_t first =
        hasSameZoom ? std::llround(static_cast<double>((range.from - grid.start.from).count()) / columnNs)
                    : 0;
    const std::int64_t shift = first - grid.first;
    if (!hasSameZoom || std::abs(shift) >= width) {
        grid = {range, 0, trace.columns(range, count)};
        return grid.columns;
    }

    const auto edgeOf = [&](std::int64_t column) {
        return grid.start.from + Nanoseconds(std::llround(static_cast<double>(column) * columnNs));
    };
    const std::int64_t freshFirst = shift > 0 ? first + width - shift : first;
    const std::vector<Extent> fresh =
        trace.columns({edgeOf(freshFirst), edgeOf(freshFirst + std::abs(shift))},
                      static_cast<std::size_t>(std::abs(shift)));
    std::vector<Extent>& kept = grid.columns;
    if (shift > 0) {
        std::copy(fresh.begin(), fresh.end(), std::copy(kept.begin() + shift, kept.end(), kept.begin()));
        // Its earliest samples may have counted in the column before it, which has just gone.
        kept.front().add(trace.columns({edgeOf(first), edgeOf(first + 1)}, 1).front());
    } else if (shift < 0) {
        std::copy_backward(kept.begin(), kept.end() + shift, kept.end());
        std::copy(fresh.begin(), fresh.end(), kept.begin());
    }
    grid.first = first;

    // The view overhangs the grid at one end.
    std::vector<Extent> columns = kept;
    columns.front().add(trace.columns({range.from, edgeOf(first)}, 1).front());
    columns.back().add(trace.columns({edgeOf(first + width), range.to}, 1).front());
    return columns;
}

}  // namespace servodesk::ui
