#pragma once

#include "app/axes/motion_plan.h"

namespace servodesk::tga {

/// A stall must not lengthen a jog's next target, which is all that stops the axis if the link dies.
constexpr double kLongestRoundTripS = 0.1;

using servodesk::moveTimeS;
using servodesk::ownNumber;

/// Judges and describes `motion` by the drive's settings and position as last read.
Result<MotionPlan> planMotion(const Device& device, const Motion& motion);

}  // namespace servodesk::tga
