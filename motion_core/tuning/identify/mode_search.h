#pragma once

#include "motion_core/tuning/identify/plant_fit.h"

namespace servodesk::tuning {

/// A few different modes to start a fit from: those that best explain the ratios' sizes, whatever the gain,
/// the delay and a gentle roll-off.
std::vector<Mode> likelyModes(std::span<const PhaseSample> ratios);

}  // namespace servodesk::tuning
