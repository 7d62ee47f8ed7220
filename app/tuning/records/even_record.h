#pragma once

#include "motion_core/signal/trace.h"
#include "motion_core/tuning/identify/frequency_response.h"

namespace servodesk::tuning {

struct ExcitedTraces {
    Trace excitation;
    Trace current;
    Trace speed;
    double amperesPerUnit = 1;
    double radSPerUnit = 1;
};

/// Copes with rounded or jittering stamps, with missing rows, and with samples that were taken unevenly.
Outcome<FrequencyResponse> responseOfTraces(const ExcitedTraces& traces, std::size_t period);

}  // namespace servodesk::tuning
