#pragma once

#include "app/cia402/profile/objects.h"

namespace servodesk::cia402 {

/// What the user has taken from the drive's manual, where the drive does not tell.
struct DeclaredUnits {
    enum class Speed { Unknown, PositionPerSecond, Rpm };

    std::optional<double> positionPerTurn;
    /// Before a TGZ's 0x6094. Ramps are taken as this unit a second.
    Speed speed = Speed::Unknown;
};

/// The drive's units in one of ours. Each is absent unless it is known.
struct Scales {
    std::optional<double> perTurn;
    std::optional<double> perRpm;
    std::optional<double> perAmp;
    /// Of the rated torque.
    std::optional<double> perPercent;

    std::optional<double> perRevS2() const { return perRpm ? std::optional(*perRpm * 60) : std::nullopt; }
};

/// From the values last read.
Scales scalesOf(const Objects& drive, const DeclaredUnits& declared);
/// The ratio in sub-indexes 1 and 2. Absent unless both are above zero.
std::optional<double> ratioOf(const Objects& drive, Object factor);

/// What a number is entered and shown in.
struct Unit {
    std::string name;
    double counts = 1;  ///< of the drive's, in one of these

    bool isKnown = true;  ///< else it is the drive's own

    /// "2.5 rev"
    std::string show(double driveCounts) const;
    bool operator==(const Unit&) const = default;
};

struct Units {
    Unit position;
    Unit speed;
    Unit ramp;
    Unit torque;
    /// A speed that ServoDesk makes or measures itself, so that its counts are position units a second.
    Unit travelSpeed;

    bool operator==(const Units&) const = default;
};

/// Turns, rpm and amperes where the scale is known, and else the drive's own units, named as such.
/// In IP and CSP the speed and the ramp are ServoDesk's own, in position units.
Units unitsOf(const Scales& scales, Mode mode);

/// The D-Mode in which a TGZ obeys this mode. Absent for a mode that it lacks.
std::optional<std::int64_t> tgzModeFor(Mode mode, tgz::Firmware firmware);

}  // namespace servodesk::cia402
