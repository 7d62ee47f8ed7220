#pragma once

#include <algorithm>
#include <cmath>

namespace servodesk {

/// The ends of a scale.
struct ValueRange {
    static constexpr double kLargestDrawn = 1e300;
    static constexpr double kFinestShare = 1e-13;

    double low = -1;
    double high = 1;

    double span() const { return high - low; }
    double shareOf(double value) const { return (value - low) / span(); }
    /// Wide enough for a double to tell its ticks apart, and narrow enough not to overflow.
    bool isDrawable() const {
        constexpr double kFinestSpan = 1e-30;
        const double size = std::max(std::abs(low), std::abs(high));
        return size <= 10 * kLargestDrawn && span() >= std::max(size * kFinestShare, kFinestSpan);
    }
    bool operator==(const ValueRange&) const = default;
};

}  // namespace servodesk
