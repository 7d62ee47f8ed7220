#pragma once

#include <cstdint>

namespace servodesk::tgz {

/// The values of D-Mode. Only newer firmware has those for a fieldbus's current and speed.
enum DriveMode : std::int64_t {
    Off = 0,
    Current = 1,
    Speed = 2,
    Position = 3,
    PgSpeed = 6,
    PgPosition = 7,
    BusCurrent = 9,
    BusSpeed = 10,
    Induction = 20,
};

}  // namespace servodesk::tgz
