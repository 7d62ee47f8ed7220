#pragma once

#include "app/cams/review/curves.h"
#include "app/cams/review/findings.h"
#include "motion_core/camming/checker.h"

namespace servodesk::cams {

/// A design's table once it has been checked, from which the parts of a review are made.
struct Survey {
    explicit Survey(const CamDesign& surveyed);

    /// The check of another table under the same conditions.
    camming::Check checkOf(const camming::Table& table) const;
    const camming::Sector& sectorOf(const camming::Leg& leg) const {
        return check.sectors[static_cast<std::size_t>(leg.sector)];
    }
    bool hasLap() const {
        return check.ending == camming::Ending::Repeats || check.ending == camming::Ending::Gears;
    }
    /// The last of the rows from `first` on that are filled in and never reached; `first` - 1 if it is not
    /// one.
    int lastUnreachedFrom(int first) const;

    const CamDesign& design;
    double umPerUnit;
    camming::Check check;
    /// By row number. Where the check could not get to the end, every row that a path leads to.
    std::bitset<camming::kRowCount + 1> reached;
    /// Those of the check that are more than the rounding of an arc's end.
    std::vector<camming::RatioStep> ratioSteps;
    Figures figures;
};

/// The device's errors and warnings, and cells that are out of range.
void addFaults(std::vector<Finding>& findings, const Survey& survey);
/// What the device has no code for.
void addAdvice(std::vector<Finding>& findings, const Survey& survey);
/// All of them, sorted as in a Review.
std::vector<Finding> findingsOf(const Survey& survey);

Curves curvesOf(const Survey& survey);

}  // namespace servodesk::cams
