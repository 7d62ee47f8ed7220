#pragma once

#include "motion_core/tuning/loop/prediction.h"
#include "motion_core/tuning/step_metrics.h"

namespace servodesk::tuning {

struct StepRequest {
    Loop loop = Loop::Speed;
    double height = 1;         ///< in rad/s, or rad
    double durationS = 0;      ///< zero chooses one
    double currentLimitA = 0;  ///< zero for none
    /// The command's own ramp. A position ramp is fed forward; a jump is not.
    double rampS = 0;
};

/// From rest, with the step at time zero. At most about 2000 points; an unstable one ends early.
struct PredictedStep {
    std::vector<double> timesS;
    std::vector<double> response;
    std::vector<double> currentA;
    double peakCurrentA = 0;
    bool isSaturated = false;
    StepMetrics metrics;
};

PredictedStep predictStep(const PlantModel& plant, const LoopGains& gains, const StepRequest& request = {});

}  // namespace servodesk::tuning
