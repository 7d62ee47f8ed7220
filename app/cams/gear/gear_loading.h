#pragma once

#include "app/cams/gear/point_table.h"
#include "app/motion/core_axis.h"

namespace servodesk::cams {

/// `camLine` is its place in TGM_Cam_Profile, in bytes. The master and the clutch are left to the caller.
motion::Coupling couplingOf(const PointTable& table, std::uint32_t camLine);

/// With time as the master, which advances by `travelPerCycle` of its unit.
void followTime(motion::Coupling& coupling, const PointTable& table, double travelPerCycle);

/// Writes the table and the axis's GEAR.Cam registers, and reads them back. Nothing moves. It refuses an axis
/// whose GEAR is on, and a place that a running cam uses.
Task<Result<>> loadIntoGear(motion::CoreAxis& axis, motion::Coupling coupling);

/// loadIntoGear(), since the memory may have changed, and then closes the clutch from the lap's start.
Task<Result<>> loadAndCouple(motion::CoreAxis& axis, motion::Coupling coupling);

}  // namespace servodesk::cams
