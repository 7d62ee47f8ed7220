#pragma once

#include <cstdint>

namespace servodesk::cams {

struct Fraction {
    std::int32_t numerator = 0;
    std::int32_t denominator = 1;

    double value() const { return static_cast<double>(numerator) / denominator; }
};

/// The nearest whose parts are at most `most` in magnitude, in its lowest terms. It has the sign above.
Fraction nearestFraction(double value, std::int32_t most);

}  // namespace servodesk::cams
