#pragma once

#include "app/cams/cam_design.h"

/// One lap of any design as a table for TG Motion's GEAR, which draws straight lines between its points.
namespace servodesk::cams {

/// Of the set points that the core's GEAR makes of a table, by their differences from cycle to cycle. In the
/// slave's unit and seconds.
struct PlayedFigures {
    double lowestPosition = 0;
    double highestPosition = 0;
    double lowestSpeed = 0;
    double highestSpeed = 0;
    double acceleration = 0;
    double rmsAcceleration = 0;
    double jerk = 0;
};

struct PointTable {
    /// Element k, times `camScale`, is the slave's increments at (k + 1) / size of the lap.
    std::vector<std::int32_t> elements;
    double camScale = 1;
    /// CamType: each lap adds the last element. Otherwise the slave ends where it began.
    bool isIncremental = false;
    /// GEAR.In and GEAR.Out, which make one pass of the table a lap of the master.
    std::int32_t in = 1;
    std::int32_t out = 1;

    PointSettings settings;
    double masterLap = 0;  ///< in the master's unit

    /// The farthest that the straight lines and the rounding take the slave from the design, in its unit.
    double largestError = 0;
    double largestErrorAt = 0;  ///< in the master's unit, from the start of the lap
    /// In increments of the master, by In and Out being whole numbers.
    double driftInAMillionLaps = 0;
    /// At the design's line speed and sample time. Absent if a lap takes more than a million cycles.
    std::optional<PlayedFigures> played;
    /// What of the design a repeating table cannot hold, such as rows that run only once.
    std::vector<std::string> remarks;
};

/// Those of a GEAR design. For sectors, the increments are the counts of the design's resolutions.
PointSettings pointSettingsOf(const CamDesign& design);

/// Refuses a design with errors, and one that needs more than the slave's stroke.
Result<PointTable> makePointTable(const CamDesign& design, const PointSettings& settings);

/// Sentences on its size, its interpolation error and its drift, and then its remarks.
std::vector<std::string> describe(const PointTable& table, const CamDesign& design);

}  // namespace servodesk::cams
