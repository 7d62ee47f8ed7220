#pragma once

#include <optional>
#include <vector>

#include "motion_core/analysis/xy_points.h"

namespace servodesk::camming {

/// A dry run as it is drawn over the design's curves: x is the master and y the slave, in whole units from
/// the cam's start, with every lap laid over the first.
struct DryRunView {
    int row = 0;  ///< 0 unless the cam is running
    /// The set-point, while the cam is running.
    std::optional<XyPoint> marker;
    /// The slave's actual position over about the last lap, oldest first, with NaN where the line breaks. It
    /// stays after the run, until the next start or swap.
    std::vector<XyPoint> actual;
};

}  // namespace servodesk::camming
