#pragma once

#include <algorithm>
#include <ctime>
#include <vector>

namespace servodesk::test {

/// The CPU time that this thread has used.
inline double threadMs() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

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
