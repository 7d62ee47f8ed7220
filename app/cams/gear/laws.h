#pragma once

#include <array>
#include <string>

#include "app/cams/gear/gear_cam.h"
#include "motion_core/camming/extremes.h"

/// The laws of a GEAR design. docs/gear-cams.md gives their formulas.
namespace servodesk::cams {

inline constexpr std::array kGearLaws{
    GearLaw::Dwell,   GearLaw::Line,         GearLaw::Polynomial5,      GearLaw::Polynomial7,
    GearLaw::Cycloid, GearLaw::ModifiedSine, GearLaw::ModifiedTrapezoid};

/// As files spell it.
const char* keyOf(GearLaw law);
std::string lawName(GearLaw law);

/// A segment in its place in the lap. Every law has no acceleration at its ends.
struct PlacedSegment {
    GearLaw law = GearLaw::Dwell;
    double masterBegin = 0;
    double slaveBegin = 0;
    double length = 0;  ///< of the master
    double travel = 0;  ///< of the slave
    double entryRatio = 0;
    double exitRatio = 0;

    /// Both x and the slave's travel count from the segment's start.
    camming::Point at(double x) const;
    camming::Extremes extremes() const;
};

/// Of segments that all have a master travel above zero. There is at least one.
class GearCurve {
public:
    explicit GearCurve(const GearCam& cam);

    const std::vector<PlacedSegment>& segments() const { return segments_; }
    double masterLap() const { return segments_.back().masterBegin + segments_.back().length; }
    /// Exactly 0 if the travels cancel but for rounding.
    double slaveLap() const { return slaveLap_; }
    /// In any lap. A joint belongs to the segment that starts there.
    camming::Point at(double master) const;

private:
    std::vector<PlacedSegment> segments_;
    double slaveLap_ = 0;
};

}  // namespace servodesk::cams
