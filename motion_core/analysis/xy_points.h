#pragma once

#include "motion_core/analysis/trace_reading.h"

namespace servodesk {

struct XyPoint {
    double x = 0;
    double y = 0;

    bool operator==(const XyPoint&) const = default;
};

struct XySource {
    Trace trace;
    bool holds = false;  ///< see TraceInterpolator
    Extent visible;      ///< empty for all values
};

struct XyPoints {
    static constexpr std::size_t kMostInOrder = 20000;
    static constexpr std::size_t kCellsPerSide = 1536;

    /// All pairs in their order, with NaN for a gap. If there are too many, they are thinned to one for each
    /// cell of a grid over the visible values, so that even a lone outlier stays.
    std::vector<XyPoint> points;
    bool isThinned = false;
    std::size_t pairs = 0;
    std::size_t lost = 0;
    bool isInterpolated = false;  ///< the two have different times
    Extent x;
    Extent y;
};

/// Pairs the two at the times of the faster, where both have samples, and never across a gap.
XyPoints xyPointsOf(const XySource& x, const XySource& y, TimeRange range,
                    const IsCancelled& isCancelled = {});

}  // namespace servodesk
