#pragma once

#include <bitset>
#include <vector>

#include "motion_core/camming/cursor.h"
#include "motion_core/camming/extremes.h"

/// Walks a table as the device would, from counters of 0 and with a steady master. Not for the cycle's
/// thread.
namespace servodesk::camming {

/// A motion row with one of the laws that it has: the law of a 133 depends on the ratio that it is entered
/// with.
struct Sector {
    int row = 0;
    Visit visit;
    Law law;
    Extremes extremes;
    Point first;
    Point last;
};

/// A stretch of the walk: a motion row, the step of a 180, or passes of a 190 loop that repeat earlier ones.
struct Leg {
    int row = 0;
    int sector = -1;    ///< of a motion row, in Check::sectors
    double passes = 0;  ///< of a 190
    Position start;     ///< travel since STARTCAM
    Position travel;
    double lowestSlave = 0;  ///< from `start`
    double highestSlave = 0;
    double effort = 0;  ///< as in Extremes
};

/// The slave's speed changes at once, at the start of `row`.
struct RatioStep {
    int row = 0;
    int rowBefore = 0;  ///< the motion row before it; 0 at the cam's start
    double from = 0;
    double to = 0;
};

enum class Ending : std::uint8_t {
    Ends,     ///< at a 136
    Repeats,  ///< for ever
    Gears,    ///< until someone releases the gearing row
    Fails,
    Unknown,  ///< nothing has repeated within the two bounds below, so later faults may be missing
};
inline constexpr std::size_t kMostLegs = 4096;
inline constexpr std::size_t kMostSectors = 6 * kRowCount;

/// What repeats for ever.
struct Lap {
    std::size_t firstLeg = 0;  ///< the legs before it run once
    int closingRow = 0;        ///< its last 137 or 138
    Position travel;
    Position counterGain;  ///< what each lap leaves on the counters
    Handover handover;
};

struct Check {
    /// Each once, in the order reached. As on the device, an error ends the walk, so it is the last.
    std::vector<Fault> faults;
    Ending ending = Ending::Unknown;
    int lastRow = 0;
    std::vector<Sector> sectors;
    std::vector<Leg> legs;
    Lap lap;  ///< if it repeats or gears
    /// The largest at each row.
    std::vector<RatioStep> ratioSteps;
    bool hasAccelerationSteps = false;
    std::bitset<kRowCount + 1> reached;  ///< by row number
    /// The first row after which a counter is beyond ±999999 Um, or 0.
    int masterOverflowRow = 0;
    int slaveOverflowRow = 0;

    Fault error() const { return ending == Ending::Fails ? faults.back() : Fault{}; }
};

/// Without a speed it finds the faults of the table alone. With one it also foresees warnings 3 and 4.
Check check(const Table& table, const Scales& scales, const Dynamics& dynamics = {}, double masterSpeed = 0);

}  // namespace servodesk::camming
