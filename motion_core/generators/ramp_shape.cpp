#include "motion_core/generators/ramp_shape.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace servodesk::core {

using std::numbers::inv_pi;
using std::numbers::pi;

RampShape::RampShape(std::uint32_t type, std::uint32_t jerkPercent, bool isBraking) {
    switch (type) {
        case 0: kind_ = Kind::QuarterSine; break;
        case 1: kind_ = isBraking ? Kind::QuarterCosine : Kind::QuarterSine; break;
        case 2: kind_ = Kind::Harmonic; break;
        case kJerkLimitedType:
            kind_ = jerkPercent > 0 ? Kind::Rounded : Kind::Linear;
            rounding_ = jerkPercent / 200.0;
            break;
        case kLastType: kind_ = Kind::SineSquared; break;
        default: break;
    }
}

RampShape::Progress RampShape::at(double phase) const {
    switch (kind_) {
        case Kind::Linear: break;
        case Kind::QuarterSine:
            return {std::sin(pi / 2 * phase), 2 * inv_pi * (1 - std::cos(pi / 2 * phase))};
        case Kind::QuarterCosine:
            return {1 - std::cos(pi / 2 * phase), phase - 2 * inv_pi * std::sin(pi / 2 * phase)};
        case Kind::Harmonic:
            return {(1 - std::cos(pi * phase)) / 2, (phase - inv_pi * std::sin(pi * phase)) / 2};
        case Kind::SineSquared:
            return {phase - inv_pi / 2 * std::sin(2 * pi * phase),
                    phase * phase / 2 - inv_pi * inv_pi / 4 * (1 - std::cos(2 * pi * phase))};
        case Kind::Rounded: {
            // The second half mirrors the first.
            const Progress half = roundedAt(std::min(phase, 1 - phase));
            return phase <= 0.5 ? half : Progress{1 - half.speed, phase - 0.5 + half.distance};
        }
    }
    return {phase, phase * phase / 2};
}

RampShape::Progress RampShape::roundedAt(double phase) const {
    const double slope = peak();
    const double radius = 2 * inv_pi * rounding_;
    const double curved = std::min(phase, rounding_);
    const double straight = phase - curved;
    const double speed = slope * radius * (1 - std::cos(curved / radius));
    const double distance = slope * radius * (curved - radius * std::sin(curved / radius));
    return {speed + slope * straight, distance + (speed + slope * straight / 2) * straight};
}

double RampShape::meanShare() const {
    if (kind_ == Kind::QuarterSine) {
        return 2 * inv_pi;
    }
    return kind_ == Kind::QuarterCosine ? 1 - 2 * inv_pi : 0.5;
}

double RampShape::peak() const {
    switch (kind_) {
        case Kind::Linear: return 1;
        case Kind::SineSquared: return 2;
        case Kind::Rounded: return 1 / (1 - 2 * rounding_ * (1 - 2 * inv_pi));
        default: return pi / 2;
    }
}

double RampShape::earliestLike(double phase) const {
    if (kind_ == Kind::QuarterSine || kind_ == Kind::QuarterCosine) {
        return phase;
    }
    return kind_ == Kind::Linear ? 0 : std::min(phase, 1 - phase);
}

}  // namespace servodesk::core
