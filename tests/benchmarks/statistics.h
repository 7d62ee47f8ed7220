#pragma once

#include <algorithm>
#include <vector>

namespace servodesk::test {

/// The value that `share` of them are below. There is at least one.
inline double quantileOf(std::vector<double> values, double share) {
    const auto rank =
        values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::nth_element(values.begin(), rank, values.end());
    return *rank;
}

inline double medianOf(std::vector<double> values) {
    return quantileOf(std::move(values), 0.5);
}

}  // namespace servodesk::test
