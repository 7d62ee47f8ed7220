#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

namespace servodesk::tuning {

/// The value that `share` of them do not exceed, and zero if there are none.
inline double quantileOf(std::vector<double> values, double share) {
    if (values.empty()) {
        return 0;
    }
    const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1) - 1e-6);
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

inline double medianOf(std::vector<double> values) {
    return quantileOf(std::move(values), 0.5);
}

}  // namespace servodesk::tuning
