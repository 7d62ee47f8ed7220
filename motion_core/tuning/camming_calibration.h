#pragma once

#include <span>

#include "motion_core/tuning/refusal.h"

/// CAMMING4's regulator parameters. A result that its parameter cannot hold is refused, never clamped.
namespace servodesk::tuning {

struct CammingUnits {
    int decimals = 0;          ///< decpt
    bool isPerSecond = false;  ///< unitvel = 1
    double sampleS = 0.002;
};

/// From the motor's speed at 10 V and the travel of one turn, in Um.
Outcome<int> maxvelFromMotor(double rpmAt10V, double umPerTurn, const CammingUnits& units);

struct TimedPlace {
    double timeS = 0;
    double place = 0;
};

/// The straight line on which an axis ends up under a constant voltage.
struct Cruise {
    double beganS = 0;  ///< when the voltage came
    double speed = 0;
    double placeAtZeroS = 0;
};

/// Through the later half of the samples, which begin with the voltage.
Outcome<Cruise> cruiseOf(std::span<const TimedPlace> samples);
/// How long after its voltage the speed changed, on average: the drive's lag and any dead time.
double lagBetween(const Cruise& before, const Cruise& after);

/// Read in calibration mode.
struct CalibrationPoint {
    double vout = 0;  ///< tenths of a volt
    double vel = 0;   ///< signed, in maxvel's unit
};

struct OutputCalibration {
    int maxvel = 0;
    int offset = 0;
    /// The worst point's distance from the line, as a share of the highest speed measured.
    double nonlinearity = 0;
};

/// The line through points at two or more voltages, which were read with `offsetInUse`.
Outcome<OutputCalibration> calibrateOutput(std::span<const CalibrationPoint> points, int offsetInUse = 0);

/// A move at constant speed, without integral action.
struct SteadyMove {
    double vel = 0;               ///< in maxvel's unit
    double followingErrorUm = 0;  ///< the set-point less the position
    int feedfw = 1000;
    int pgain = 0;
};

/// The feedfw that would have left no following error.
Outcome<int> feedfwFrom(const SteadyMove& move, const CammingUnits& units);

double loopGainPerS(int pgain, const CammingUnits& units);
Outcome<int> pgainFor(double loopGainPerS, const CammingUnits& units);
/// The highest pgain without overshoot, over a drive whose speed follows its input after `driveLagS`.
Outcome<int> startingPgain(double driveLagS, const CammingUnits& units);

}  // namespace servodesk::tuning
