#include "app/tuning/benches/script.h"

#include <algorithm>
#include <cmath>

namespace servodesk::tuner {

std::size_t Script::cyclesIn(double durationS) const {
    return static_cast<std::size_t>(std::ceil(durationS / cycleS_ - 1e-6));
}

void Script::hold(double durationS, double current) {
    turns_.insert(turns_.end(), cyclesIn(durationS), placeTurns_);
    current_.resize(turns_.size(), current);
}

void Script::move(double toTurns, double speedRevS, double accelerationRevS2) {
    const double distance = std::abs(toTurns - placeTurns_);
    if (distance == 0) {
        return;
    }
    const double peakRevS = std::min(speedRevS, std::sqrt(distance * accelerationRevS2));
    const double rampS = peakRevS / accelerationRevS2;
    const double wholeS = distance / peakRevS + rampS;
    const std::size_t cycles = cyclesIn(wholeS);
    turns_.reserve(turns_.size() + cycles + 1);
    for (std::size_t cycle = 1; cycle <= cycles; ++cycle) {
        const double timeS = std::min(wholeS, static_cast<double>(cycle) * cycleS_);
        double travelled = peakRevS * (timeS - rampS / 2);
        if (timeS < rampS) {
            travelled = accelerationRevS2 * timeS * timeS / 2;
        } else if (const double leftS = wholeS - timeS; leftS < rampS) {
            travelled = distance - accelerationRevS2 * leftS * leftS / 2;
        }
        turns_.push_back(placeTurns_ + std::copysign(travelled, toTurns - placeTurns_));
    }
    turns_.push_back(placeTurns_ = toTurns);
    current_.resize(turns_.size());
}

void Script::excite(std::size_t first, std::span<const double> period, double amplitude, double fadeS) {
    const auto fadeCycles = static_cast<double>(cyclesIn(fadeS));
    for (std::size_t cycle = first; cycle < size(); ++cycle) {
        const auto fromEnds = static_cast<double>(std::min(cycle - first, size() - 1 - cycle));
        current_[cycle] +=
            amplitude * std::min(1.0, fromEnds / fadeCycles) * period[(cycle - first) % period.size()];
    }
}

}  // namespace servodesk::tuner
