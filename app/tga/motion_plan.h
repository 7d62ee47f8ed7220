#pragma once

#include "app/device/device.h"

namespace servodesk::tga {

/// A stall must not lengthen a jog's next target, which is all that stops the axis if the link dies.
constexpr double kLongestRoundTripS = 0.1;

/// How long a trapezoidal move of `turns` takes.
double moveTimeS(double turns, double speedRevS, double accelerationRevS2, double decelerationRevS2);

/// The user's own value of a numeric setting, as last read.
std::optional<double> ownNumber(const Device& device, const std::string& name);

/// Judges and describes `motion` by the drive's settings and position as last read.
Result<MotionPlan> planMotion(const Device& device, const Motion& motion);

}  // namespace servodesk::tga
