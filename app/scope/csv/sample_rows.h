#pragma once

#include "app/scope/csv/sample_layout.h"
#include "motion_core/clock/clock.h"

namespace servodesk::sample_csv {

/// A time column, and the values to its right, in the order of the file.
struct Series {
    std::vector<Nanoseconds> times;
    std::vector<std::size_t> columns;
    std::vector<std::vector<double>> values;  ///< for each of the columns; NaN for an empty cell
    int firstLineBackInTime = 0;
};

struct Samples {
    std::vector<Series> series;
    /// From here on, no row has a time: totals, or a closing remark. 0 if there is none.
    int firstFooterLine = 0;
};

/// Errors give the line and the column.
Result<Samples> readSamples(const Layout& layout);

}  // namespace servodesk::sample_csv
