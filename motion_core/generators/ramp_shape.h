#pragma once

#include <cstdint>

namespace servodesk::core {

/// How a speed passes from one value to another while its phase goes from 0 to 1.
class RampShape {
public:
    static constexpr std::uint32_t kLinearType = 3;
    static constexpr std::uint32_t kJerkLimitedType = 4;
    static constexpr std::uint32_t kLastType = 5;

    struct Progress {
        double speed;     ///< the share of the change that is made
        double distance;  ///< its integral over the phase
    };

    /// A straight line.
    RampShape() = default;
    /// For a Pg.Type up to kLastType. `jerkPercent`, up to 100, counts for kJerkLimitedType only.
    RampShape(std::uint32_t type, std::uint32_t jerkPercent, bool isBraking);

    Progress at(double phase) const;
    /// at(1).distance
    double meanShare() const;
    /// The steepest slope, over the mean one.
    double peak() const;
    /// The earliest phase with the slope of `phase`.
    double earliestLike(double phase) const;

    bool operator==(const RampShape&) const = default;

private:
    enum class Kind { Linear, QuarterSine, QuarterCosine, Harmonic, Rounded, SineSquared };

    Progress roundedAt(double phase) const;

    Kind kind_ = Kind::Linear;
    double rounding_ = 0;  ///< the phase that each end of a Rounded shape takes
};

}  // namespace servodesk::core
