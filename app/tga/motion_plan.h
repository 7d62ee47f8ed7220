#pragma once

#include "app/device/device.h"

namespace servodesk::tga {

/// How long a trapezoidal move of `turns` takes.
double moveTimeS(double turns, double speedRevS, double accelerationRevS2, double decelerationRevS2);

/// The user's own value of a numeric setting, as last read.
std::optional<double> ownNumber(const Device& device, const std::string& name);

/// Judges and describes `motion` by the drive's settings and position as last read.
Result<MotionPlan> planMotion(const Device& device, const Motion& motion);

}  // namespace servodesk::tga
