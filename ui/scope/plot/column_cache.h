#pragma once

#include <unordered_map>

#include "motion_core/signal/trace.h"

namespace servodesk::ui {

/// Keeps each trace's columns from one frame to the next, so that a pan reads only those that come into view,
/// and a cursor or the mouse none. Traces are known by their address: clear it when any may have changed.
class ColumnCache {
public:
    /// Like Trace::columns(), but after a pan they may lie up to half a column to one side. No sample in
    /// `range` is left out.
    std::vector<Extent> columnsOf(const Trace& trace, TimeRange range, std::size_t count);
    void clear() { grids_.clear(); }

private:
    /// Columns of one width, numbered from the left edge of the view that first had that zoom.
    struct Grid {
        TimeRange start;
        std::int64_t first = 0;
        std::vector<Extent> columns;
    };

    std::unordered_map<const Trace*, Grid> grids_;
};

}  // namespace servodesk::ui
