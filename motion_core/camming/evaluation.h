#pragma once

#include <vector>

#include "motion_core/camming/cursor.h"

namespace servodesk::camming {

struct Evaluation {
    Point point;
    int row = 0;
    Fault error;            ///< reached at or before this position; the slave holds there
    bool isTooFar = false;  ///< more than 20 million rows lie before it, and no lap repeats: `point` is void
};

/// The slave's whole travel at each whole travel of a master that only moves forwards, from counters of 0.
/// The positions may come in any order.
std::vector<Evaluation> evaluate(const Table& table, const Scales& scales, std::span<const double> masters);

}  // namespace servodesk::camming
