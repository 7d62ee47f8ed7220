#pragma once

#include "motion_core/tuning/identify/frequency_response.h"

namespace servodesk::tuning {

/// Whole periods of one record, under an excitation that repeats, with the motion as a speed.
struct SteadyPeriods {
    ExcitedRecord samples;
    std::vector<std::size_t> starts;
    std::size_t saturated = 0;
    std::size_t incomplete = 0;
};

Outcome<SteadyPeriods> steadyPeriodsOf(const ExcitedRecord& record, const ResponseOptions& options);

}  // namespace servodesk::tuning
