#pragma once

#include <span>
#include <vector>

#include "motion_core/signal/trace.h"

namespace servodesk::tuning {

/// The good samples of a trace.
struct StepSamples {
    std::vector<Nanoseconds> times;
    std::vector<double> values;
    /// From the good sample before each run of lost ones to that after it.
    std::vector<TimeRange> gaps;

    explicit StepSamples(const Trace& trace);
};

/// The rms of white noise, from fourth differences, in which a smooth signal hardly shows. The largest of
/// them are left out, up to the share `ignored`.
double noiseOf(std::span<const double> values, double ignored);

}  // namespace servodesk::tuning
