#pragma once

#include "motion_core/camming/law.h"

namespace servodesk::camming {

/// Exact, and from inside the row as well as its ends. Steps at joints are not counted.
struct Extremes {
    double lowestSlave = 0;  ///< from the row's start
    double highestSlave = 0;
    double lowestRatio = 0;
    double highestRatio = 0;
    double speedingUp = 0;   ///< the largest |d2| where the slave gets faster
    double slowingDown = 0;  ///< and where it gets slower
    double d3 = 0;           ///< the largest |d3|
    double effort = 0;       ///< the integral of d2² along the master
};

Extremes extremesOf(const Law& law);

}  // namespace servodesk::camming
