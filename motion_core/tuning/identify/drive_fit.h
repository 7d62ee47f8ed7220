#pragma once

#include "motion_core/tuning/identify/plant_fit.h"
#include "motion_core/tuning/loop/loop_gains.h"

namespace servodesk::tuning {

/// What lies between the drive's loop and the samples that a bus carries.
struct BusPath {
    double sampleS = 0;
    double delayS = 0;
    /// How much later the current is sampled than the position.
    double skewS = 0;
    /// A held command makes the current ripple, and each sample catches the ripple at the same point.
    double rippleS = 0;
    /// The share of the ripple that the excitation alone causes: all of it if the drive's loop is much
    /// faster.
    double rippleShare = 1;
};

struct BusResponse {
    Complex current;
    Complex speed;
};

/// What the bus shows for an excitation of 1 A.
BusResponse responseOverBus(const PlantModel& plant, const BusPath& path, Complex regulator, double hertz);
/// From speed to current, with the position loop.
Complex bothRegulatorsAt(const LoopGains& gains, double hertz);

struct DriveFit {
    PlantFit fit;
    BusPath path;
};

/// Fits the current and the speed of all lines at once, starting from the mechanics.
DriveFit fitDrive(const FrequencyResponse& response, const LoopGains& gains, const PlantModel& mechanics);

}  // namespace servodesk::tuning
