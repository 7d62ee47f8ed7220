#pragma once

#include "motion_core/analysis/spectrum.h"

namespace servodesk {

/// The periodic form.
std::vector<double> windowWeights(SpectrumWindow window, std::size_t length);

/// Up to five that stand out from the bins around them, placed between the bins by the window's known shape.
std::vector<SpectrumPeak> findPeaks(const Spectrum& spectrum, SpectrumWindow window);

}  // namespace servodesk
