#pragma once

#include "app/device/device.h"
#include "app/motion/core_axis.h"

namespace servodesk::motion {

/// Where a move starts from, and what it must keep to.
struct MoveSetting {
    ServoState state;
    core::GuardBlock limits{};
    double incrementsPerTurn = 1;
    PositionUnit unit;
};

/// Refuses what the guard would trip on. Its numbers are in the axis's own unit.
Result<MotionPlan> planMove(const Move& move, const MoveSetting& setting);

}  // namespace servodesk::motion
