#pragma once

#include "app/cams/review/curves.h"
#include "app/cams/review/findings.h"

namespace servodesk::cams {

struct RowNote {
    bool isReached = false;
    /// On the first visit of a motion row, in whole units.
    bool hasLaw = false;
    double entryRatio = 0;
    double exitRatio = 0;
    double masterTravel = 0;
    double slaveTravel = 0;
    /// Why the row's law rests on our reading of the manual. Empty if it does not.
    std::string reading;
};

struct Review {
    /// Errors, then warnings, then advice; each by row.
    std::vector<Finding> findings;
    /// Row 1 first: 128 for a table of sectors.
    std::vector<RowNote> rows;
    Curves curves;
    Figures figures;

    bool hasErrors() const { return !findings.empty() && findings.front().severity == Severity::Error; }
};

/// Of the design's table, at its line speed and against its limits. Quick enough for each frame of a drag.
Review reviewSectors(const CamDesign& design);

/// The findings alone. With a line speed of 0, only those that hold at any speed.
std::vector<Finding> findingsOfSectors(const CamDesign& design);

/// The first error that keeps the table from starting at any speed, with its row.
Result<> checkStartable(const camming::Table& table, const camming::Scales& scales);

}  // namespace servodesk::cams
