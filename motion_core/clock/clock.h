#pragma once

#include <chrono>

namespace servodesk {

/// A duration, or a reading of the one monotonic clock that all samples share.
using Nanoseconds = std::chrono::nanoseconds;

Nanoseconds monotonicNow();

constexpr double toSeconds(Nanoseconds time) {
    return std::chrono::duration<double>(time).count();
}

constexpr Nanoseconds fromSeconds(double seconds) {
    return std::chrono::round<Nanoseconds>(std::chrono::duration<double>(seconds));
}

}  // namespace servodesk
