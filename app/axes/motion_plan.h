#pragma once

#include "app/device/device.h"

/// What the plans of test motions have in common on all drives.
namespace servodesk {

/// What a plan is made of, in turns and seconds.
struct Envelope {
    double topSpeedRpm = 0;
    double currentLimitA = 0;
    double accelerationRevS2 = 0;
    double decelerationRevS2 = 0;
    /// With which Stop brakes.
    double ownDecelerationRevS2 = 0;
    double positionInc = 0;
};

/// Three digits or so, for a plan's summary.
std::string formatFigure(double value);

/// How long a trapezoidal move of `turns` takes.
double moveTimeS(double turns, double speedRevS, double accelerationRevS2, double decelerationRevS2);

/// The user's own value of a numeric setting, as last read.
std::optional<double> ownNumber(const Device& device, const std::string& name);

/// What needs no knowledge of the drive.
Result<> checkMotion(const Motion& motion);
Result<> checkSpeed(double rpm, const Envelope& envelope);

/// These two ask for confirmation, as a drive without a watchdog needs it.
Result<MotionPlan> planSpeedSteps(const Motion& motion, const Envelope& envelope);
Result<MotionPlan> planTorqueSteps(const Motion& motion, const Envelope& envelope);
MotionPlan planMoves(const Motion& motion, double turns, const Envelope& envelope);
/// Adds their number to the summary, if there are several.
void noteSteps(MotionPlan& plan, const Motion& motion);

}  // namespace servodesk
