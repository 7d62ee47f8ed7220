#pragma once

#include "app/cia402/profile/scales.h"

namespace servodesk::cia402 {

/// A test motion in one mode of operation. Its numbers are the drive's: see unitsOf().
struct Trial {
    enum class Origin { Shaft, Zero, Target };

    Mode mode = Mode::Pp;
    /// A distance or position, a speed or a torque. A jog in a position mode takes only its sign.
    double amount = 0;
    /// What a distance counts from.
    Origin origin = Origin::Shaft;
    /// It lasts until Axis::endMotion(), and has no travel limit.
    bool isJog = false;
    /// The top speed of a move; homing's search speed; the travel speed that cuts a torque test short.
    double speed = 0;
    double ramp = 0;
    /// As in Motion.
    double durationS = 0;
    int steps = 1;
    /// For speed, torque and homing.
    double travelLimit = 0;
    bool hardwareStopConfirmed = false;

    int homingMethod = 0;
    double creepSpeed = 0;
    /// Unlike the rest it stays in the drive, since the position depends on it.
    double homeOffset = 0;
};

/// Between two set-points in the cyclic modes.
constexpr std::chrono::milliseconds kStreamPeriod{20};

/// Why this link or drive cannot run the mode at all.
Result<> checkRunnable(const Objects& drive, Mode mode);
/// Checks the numbers and describes the motion, from the values last read.
Result<MotionPlan> planTrial(const Objects& drive, const Scales& scales, const Trial& trial);
/// In the mode that is in force if that will do, else in one that needs no other D-Mode.
Result<Trial> trialFor(const Objects& drive, const Scales& scales, const Motion& motion);

/// Axis::incrementsPerTurn(): a TGZ's own 2^32, else the position units, or 0 while those are unknown.
double incrementsPerTurnOf(const Objects& drive, const Scales& scales);
/// The position units a second in one unit of `trial.speed` in a position mode, if that is known.
std::optional<double> travelPerSpeedUnit(const Scales& scales, Mode mode);
/// How far ahead of the shaft a jog in PP keeps its target.
std::optional<double> jogLeadOf(const Scales& scales, const Trial& trial);

}  // namespace servodesk::cia402
