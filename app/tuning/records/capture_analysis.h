#pragma once

#include "app/scope/capture.h"
#include "motion_core/tuning/identify/identification.h"
#include "motion_core/tuning/step_metrics.h"
#include "protocols/base/result.h"

/// Steps and frequency responses in a capture from any source. Channels go by their name or label.
namespace servodesk::tuning {

struct StepQuery {
    std::string command;
    std::string response;
    std::size_t step = 0;  ///< from 1; zero takes the first, and tells if there are more
    StepHeight height = StepHeight::OfCommand;
};

struct StepAnalysis {
    StepMetrics metrics;  ///< with a rise time
    std::vector<std::string> warnings;
};

Result<StepAnalysis> analyseStep(const Capture& capture, const StepQuery& query);

struct PlantQuery {
    std::string excitation;
    std::string input;   ///< in A, unless its unit is mA
    std::string output;  ///< in rpm, unless its unit is rad/s or rev/s
    std::size_t period = 0;
    double torqueNmPerA = 0;
};

struct PlantAnalysis {
    Identification identification;
    std::vector<std::string> warnings;
};

Result<PlantAnalysis> analysePlant(const Capture& capture, const PlantQuery& query);

}  // namespace servodesk::tuning
