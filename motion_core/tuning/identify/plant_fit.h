#pragma once

#include "motion_core/tuning/identify/frequency_response.h"
#include "motion_core/tuning/identify/least_squares.h"

namespace servodesk::tuning {

/// No model is closer than this to a machine, however little noise there is.
constexpr double kModelError = 0.01;

struct PlantFit {
    PlantModel plant;
    /// Its first values are those of plantUnknowns().
    Solution solution;
    bool isInverted = false;

    double inertiaDeviation() const;
    /// The larger of its two frequencies'.
    double modeDeviation(std::size_t mode) const;
};

/// The inertia, friction, lags, delay and modes, with `plant` as the start.
std::vector<Unknown> plantUnknowns(const PlantModel& plant, double leastDelayS);
/// The reverse. What follows those values is not looked at.
void setPlantValues(PlantModel& plant, std::span<const double> values);

/// The ratio of a measurement to a model, as far as it is known.
struct PhaseSample {
    double hertz = 0;
    Complex ratio;
    double weight = 0;
};

struct DelayMatch {
    double delayS = 0;
    /// From -1 to 1; negative if the signs are opposite.
    double agreement = 0;
};

DelayMatch bestDelay(std::span<const PhaseSample> samples, double sampleS);

/// Fits speed over current, and adds modes for as long as they explain much. The lines must be usable.
PlantFit fitPlant(std::span<const ResponseLine> lines, double sampleS, double torqueNmPerA);

}  // namespace servodesk::tuning
