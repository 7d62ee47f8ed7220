#pragma once

#include <cstddef>
#include <vector>

#include "motion_core/tuning/refusal.h"

namespace servodesk::tuning {

struct MultisineOptions {
    double sampleS = 250e-6;
    std::size_t period = 4096;  ///< in samples
    double lowestHz = 2;
    double highestHz = 0;     ///< zero for a quarter of the sample rate
    std::size_t lines = 240;  ///< at most: the low ones share bins
    double tilt = 0;          ///< the amplitudes go with the frequency to this power
};

/// Sines on logarithmically spaced bins, with phases that keep the peak low.
struct Multisine {
    /// One period, with a peak of 1 and no mean. It starts next to a zero crossing.
    std::vector<double> samples;
    std::vector<std::size_t> bins;
    double crestFactor = 0;
};

/// The same for the same options.
Outcome<Multisine> makeMultisine(const MultisineOptions& options);

}  // namespace servodesk::tuning
