#pragma once

#include <optional>

#include "motion_core/tuning/identify/frequency_response.h"
#include "motion_core/tuning/loop/loop_gains.h"

namespace servodesk::tuning {

struct Identification {
    PlantModel plant;
    /// The same quantity as plant.at(), line by line.
    std::vector<ResponsePoint> measuredPlant;
    /// Of the mode that stands out most. None means not seen between `lowestHz` and plant.highestHz.
    std::optional<double> antiResonanceHz;
    std::optional<double> resonanceHz;
    double lowestHz = 0;
    /// Relative standard deviations.
    double inertiaUncertainty = 0;
    double frequencyUncertainty = 0;
    /// The typical relative distance of a coherent line from the model, beyond its noise.
    double misfit = 0;
    /// The motion is counted against the current. identifyDrive() refuses that.
    bool isInverted = false;

    /// At the speed of travel. Known only from records that travel both ways without reversing.
    std::optional<double> frictionNm;
    std::optional<double> loadTorqueNm;

    /// Only from identifyDrive(): out and back, beyond the delay of the drive's own loop.
    double busDelayS = 0;
};

/// From the current to the motion, whatever loop was closed. If the current is the total command, the lags
/// are the drive's. If it is the measured one, only the mechanics are right, and no gains may be designed.
Outcome<Identification> identifyPlant(const FrequencyResponse& response, double torqueNmPerA);

/// From a bus: the excitation is added after the speed regulator and arrives late, the current is the
/// measured one, and the drive ran with `gains`, position loop and all. A wrong torque constant makes only
/// the inertia and friction wrong, and no prediction.
Outcome<Identification> identifyDrive(const FrequencyResponse& response, const LoopGains& gains,
                                      double torqueNmPerA);

/// The typical relative distance of a new measurement from what `earlier` predicts for `gains`. Comparing it
/// for gains with and without a filter shows whether the filter acts.
double predictionError(const Identification& earlier, const LoopGains& gains,
                       const FrequencyResponse& response);

/// Compares measurements at two amplitudes, since coherence misses what repeats. Refuses with Backlash.
Outcome<void> checkLinearity(const Identification& full, const Identification& half);

}  // namespace servodesk::tuning
