#pragma once

#include "motion_core/tuning/loop/prediction.h"

namespace servodesk::tuning {

/// From far below any crossover to half the drive's rate, and dense enough to follow each mode's circle.
std::vector<double> frequencyGrid(const PlantModel& plant, const LoopGains& gains);

/// A plant and the regulator's filters on that grid, so that each further pair of gains costs microseconds.
class SampledLoop {
public:
    SampledLoop(const PlantModel& plant, const LoopGains& filters);

    /// The filters in `gains` are not looked at.
    Margins margins(const LoopGains& gains, Loop loop) const;

private:
    std::vector<double> hertz_;
    std::vector<Complex> filteredPlant_;
    std::vector<Complex> integral_;
};

}  // namespace servodesk::tuning
