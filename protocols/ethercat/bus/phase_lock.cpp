#include "protocols/ethercat/bus/phase_lock.h"

#include <algorithm>
#include <cmath>

namespace servodesk::ethercat {

[[gnu::hot]] void PhaseLock::measure(std::uint64_t referenceNs) {
    constexpr double kProportional = 0.05;
    constexpr double kIntegral = 0.0005;
    constexpr double kMostDrift = 1e-3;

    const auto period = static_cast<double>(period_.count());
    const auto intoPeriod = static_cast<double>(referenceNs % static_cast<std::uint64_t>(period_.count()));
    double errorNs = intoPeriod - static_cast<double>(phase_.count());
    errorNs -= errorNs > period / 2 ? period : 0;
    smoothErrorNs_ += (errorNs - smoothErrorNs_) / 16;
    goodCycles_ = std::abs(smoothErrorNs_) < period / 10 ? std::min(goodCycles_ + 1, kCyclesToLock) : 0;

    // One late wake-up must not throw the phase.
    const double clampedNs = std::clamp(errorNs, -period / 8, period / 8);
    if (clampedNs == errorNs) {
        driftNs_ = std::clamp(driftNs_ - kIntegral * errorNs, -kMostDrift * period, kMostDrift * period);
    }
    trimNs_ = driftNs_ - kProportional * clampedNs;
}

}  // namespace servodesk::ethercat
