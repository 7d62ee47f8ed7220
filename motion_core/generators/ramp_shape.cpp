#include "motion_core/generators/ramp_shape.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

namespace servodesk::core {

using std::numbers::inv_pi;
using std::numbers::pi;

namespace {

/// Taylor's series of the sine over x (`first` is 1) or of the cosine (0), in powers of x².
constexpr std::array<double, 12> taylorSeries(int first) {
    std::array<double, 12> terms{1};
    for (std::size_t index = 1; index < terms.size(); ++index) {
        const double order = first + 2.0 * static_cast<double>(index);
        terms[index] = -terms[index - 1] / (order * (order - 1));
    }
    return terms;
}

/// From 0 to π/2, to the last digit or two. The library's own took a quarter of the whole cycle.
std::pair<double, double> sineAndCosine(double angle) {
    const double x2 = angle * angle;
    const double x4 = x2 * x2;
    const double x8 = x4 * x4;
    // In groups, which the processor works on side by side.
    const auto sum = [=](const std::array<double, 12>& terms) {
        const auto four = [&](std::size_t at) {
            return terms[at] + terms[at + 1] * x2 + (terms[at + 2] + terms[at + 3] * x2) * x4;
        };
        return four(0) + (four(4) + four(8) * x8) * x8;
    };
    constexpr std::array kSine = taylorSeries(1);
    constexpr std::array kCosine = taylorSeries(0);
    return {std::min(1.0, angle * sum(kSine)), std::max(0.0, sum(kCosine))};
}

}  // namespace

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
        case Kind::QuarterSine: {
            const auto [sine, cosine] = sineAndCosine(pi / 2 * phase);
            return {sine, 2 * inv_pi * (1 - cosine)};
        }
        case Kind::QuarterCosine: {
            const auto [sine, cosine] = sineAndCosine(pi / 2 * phase);
            return {1 - cosine, phase - 2 * inv_pi * sine};
        }
        case Kind::Harmonic: {
            // By the half angle, which keeps the speed from passing either end.
            const auto [sine, cosine] = sineAndCosine(pi / 2 * phase);
            return {sine * sine, phase / 2 - inv_pi * sine * cosine};
        }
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
