#pragma once

#include <vector>

/// A cam as it is drawn: travel from its start, in the design's whole units. A "row" counts from 1, and is a
/// segment in a design for GEAR.
namespace servodesk::cams {

/// The derivatives are along the master. At line speed v the slave's speed is ratio·v, its acceleration d2·v²
/// and its jerk d3·v³.
struct CurvePoint {
    double master = 0;
    double slave = 0;
    double ratio = 0;
    double d2 = 0;
    double d3 = 0;
};

/// One visit of a motion row.
struct Span {
    int row = 0;
    double masterBegin = 0;
    double masterEnd = 0;
    double slaveBegin = 0;  ///< of a softened joint, the corner that the table gives
    double slaveEnd = 0;
    double entryRatio = 0;
    double exitRatio = 0;
    /// Passes of a long 190 loop that are left out after this span. What follows is drawn as if they took no
    /// travel.
    double passesLeftOut = 0;
};

struct PathPoint {
    double x = 0;
    double y = 0;
    int row = 0;
};

struct Curves {
    /// In running order: what runs once, and then one lap.
    std::vector<Span> spans;
    /// By rising master. A joint has two points, one for each side.
    std::vector<CurvePoint> points;
    /// Of the arc rows, each starting where the last one ended. Empty if there are none.
    std::vector<PathPoint> path;
    bool repeats = false;
    double lapBegin = 0;      ///< the master's position where the lap starts
    bool isCutShort = false;  ///< the cam goes on beyond what is drawn
};

}  // namespace servodesk::cams
