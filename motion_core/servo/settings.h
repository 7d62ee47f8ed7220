#pragma once

#include "motion_core/memory/memories.h"

namespace servodesk::core {

/// What the guard holds an axis to, at the motor. Where one is absent, a real axis has the default and a
/// virtual one has no limit.
struct Limits {
    static constexpr double kDefaultSpeedRpm = 600;
    static constexpr double kDefaultAccelerationRevS2 = 100;

    /// Counted like RefPosition. No default.
    std::optional<double> travelMinRev;
    std::optional<double> travelMaxRev;
    /// These are above zero.
    std::optional<double> speedRpm;
    std::optional<double> accelerationRevS2;
    std::optional<double> followingErrorRev;  ///< no default
    /// Absent: the acceleration limit, or else its default, on a virtual axis too.
    std::optional<double> stopRampRevS2;

    bool operator==(const Limits&) const = default;
};

struct ServoSettings {
    std::uint32_t type = 0;
    std::uint32_t node = 0;
    std::uint32_t axis = 0;
    std::uint32_t resolutionBits = 20;  ///< 1 to 31
    std::int32_t feedbackType = 1;
    Limits limits;
    /// Names its drive by the place on the bus, and not by `node`.
    std::optional<std::uint32_t> busPosition;
    /// Of a TGZ with a CoE mapping: 0x1701 if absent, 0x1702 or 0x1703.
    std::optional<std::uint32_t> outputPdo;

    double incrementsPerTurn() const { return static_cast<double>(std::uint64_t{1} << resolutionBits); }
    bool operator==(const ServoSettings&) const = default;
};

inline constexpr std::array kCycleTimesUs{100,  200,  250,  500,  1000, 2000, 3000,
                                          4000, 5000, 6000, 7000, 8000, 9000, 10000};

/// What a TGM.INI says.
struct Settings {
    int cycleUs = 1000;  ///< one of kCycleTimesUs
    /// TG Motion 4 or 5. They differ in the codes for braking and a failed SDO, and in the torque's scale.
    int version = 4;
    /// A cycle that begins later than this stops the real axes.
    int stallLimitMs = 100;
    /// How far a set-point may run on while no frame comes back. The drive would get that as one step.
    double gapLimitRev = 0.05;
    std::array<ServoSettings, kServoCount> servos;

    double cycleS() const { return cycleUs / 1e6; }
    bool operator==(const Settings&) const = default;
};

}  // namespace servodesk::core
