#pragma once

#include "motion_core/memory/incident.h"
#include "motion_core/servo/settings.h"

/// The check that every set-point passes after all generators, and the ramp that replaces one that fails.
namespace servodesk::core {

/// Leaves the state and the cause alone.
void applyLimits(GuardBlock& guard, const Limits& limits, double incrementsPerTurn, bool isReal);

/// A set-point that the guard is asked about. Speeds are means over one cycle, in inc/s.
struct Proposal {
    double setPoint;
    double reference;  ///< the Offset that the travel is counted from
    double speed;
    double lastSpeed;
    double position;  ///< the actual one
};

class Guard {
public:
    explicit Guard(double cycleS) : cycleS_(cycleS) {}

    /// A quick look, which nearly every set-point passes. If one does not, ask check().
    bool isClearlyWithin(const GuardBlock& limits, const Proposal& next) const {
        // Twice the room to stop, so that this needs no division.
        const double place = next.setPoint - next.reference;
        const double room = next.speed > 0 ? limits.travelMax - place : place - limits.travelMin;
        return std::abs(next.speed) <= limits.speedLimit &&
               std::abs(next.speed - next.lastSpeed) <= limits.accLimit * cycleS_ &&
               std::abs(next.setPoint - next.position) <= limits.errorLimit &&
               next.speed * next.speed <= limits.stopRamp * room;
    }
    Complaint check(const GuardBlock& limits, const Proposal& next) const;

    /// The next cycle's speed on the stop ramp.
    double slowed(const GuardBlock& limits, double speed) const;

private:
    double stoppingDistance(const GuardBlock& limits, double speed) const;

    double cycleS_;
};

}  // namespace servodesk::core
