#pragma once

#include <cmath>
#include <functional>
#include <numbers>
#include <random>

#include "motion_core/signal/trace.h"

/// Signals whose properties are known in closed form.
namespace servodesk::test {

constexpr double kTurn = 2 * std::numbers::pi;

/// From time zero. Each stamp is off by up to `jitter` steps, and the value is true to its stamp.
inline Trace sampled(std::size_t count, double rateHz, const std::function<double(double seconds)>& valueAt,
                     double jitter = 0) {
    std::minstd_rand random(static_cast<unsigned>(count));
    std::uniform_real_distribution<double> offset(-1, 1);
    Trace trace;
    for (std::size_t index = 0; index < count; ++index) {
        const double steps = static_cast<double>(index) + (index == 0 ? 0 : jitter * offset(random));
        const Nanoseconds time(std::llround(steps / rateHz * 1e9));
        trace.append(time, valueAt(toSeconds(time)));
    }
    return trace;
}

inline std::function<double(double)> sine(double amplitude, double hertz, double offset = 0) {
    return [=](double seconds) { return offset + amplitude * std::sin(kTurn * hertz * seconds); };
}

inline std::function<double(double)> lostBetween(double from, double to,
                                                 const std::function<double(double)>& valueAt) {
    return [=](double seconds) { return seconds >= from && seconds <= to ? std::nan("") : valueAt(seconds); };
}

}  // namespace servodesk::test
