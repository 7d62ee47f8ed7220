#pragma once

#include <optional>
#include <vector>

#include "motion_core/signal/trace.h"
#include "motion_core/tuning/refusal.h"

namespace servodesk::tuning {

struct Step {
    /// From the first sample that leaves the old level to the last one on the new level.
    TimeRange times;
    double from = 0;
    double to = 0;
    /// Since when the old level was held.
    Nanoseconds heldSince{0};

    double height() const { return to - from; }
};

/// The changes from one held level to another, in order. They may be noisy, or ramps.
std::vector<Step> findSteps(const Trace& command);

/// What counts as 100 %.
enum class StepHeight { OfCommand, OfResponse };

struct StepMetrics {
    /// From 10 to 90 %. None if the response never gets there.
    std::optional<double> riseTimeS;
    double overshootPercent = 0;
    /// From the step's start until the response stays within 2 %. None if it is not seen to.
    std::optional<double> settlingTimeS;
    /// Where the response ends, less the target: negative if it falls short.
    double finalErrorPercent = 0;
    /// Rms, before smoothing.
    double noisePercent = 0;
    /// Why there is no settling time, if so.
    bool isTooNoisyToSettle = false;
};

/// Noise is smoothed away first, with no lag. Refuses with NoResponse or LostSamples.
Outcome<StepMetrics> measureStep(const Trace& response, const Step& step,
                                 StepHeight height = StepHeight::OfCommand);

}  // namespace servodesk::tuning
