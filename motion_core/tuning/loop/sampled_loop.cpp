#include "motion_core/tuning/loop/sampled_loop.h"

#include <algorithm>
#include <cmath>

namespace servodesk::tuning {
namespace {

/// Nyquist's criterion, for an open loop whose only poles off the left half-plane are up to three at zero.
bool isStableLoop(const std::vector<Complex>& open) {
    int turns = std::arg(1.0 + open.front()) > std::numbers::pi / 4 ? -1 : 0;
    for (std::size_t at = 1; at < open.size(); ++at) {
        const Complex from = open[at - 1];
        const Complex to = open[at];
        if ((from.imag() < 0) != (to.imag() < 0) &&
            std::lerp(from.real(), to.real(), from.imag() / (from.imag() - to.imag())) < -1) {
            turns += from.imag() < 0 ? -1 : 1;
        }
    }
    return turns == 0 && std::norm(open.back()) < 1;
}

/// Takes in the piece of the curve between two neighbouring frequencies.
void addCrossings(Margins& margins, double fromHz, Complex from, double toHz, Complex to) {
    if ((std::norm(from) < 1) != (std::norm(to) < 1)) {
        const double share = std::log(std::norm(from)) / std::log(std::norm(from) / std::norm(to));
        const double angle = std::abs(std::arg(-(from + share * (to - from))));
        margins.gainCrossovers.push_back({std::lerp(fromHz, toHz, share), angle * 360 / kRadPerCycle});
    }
    if ((from.imag() < 0) != (to.imag() < 0)) {
        constexpr double kLeastGain = 0.003;
        const double share = from.imag() / (from.imag() - to.imag());
        const double real = std::lerp(from.real(), to.real(), share);
        if (real < -kLeastGain) {
            margins.phaseCrossovers.push_back({std::lerp(fromHz, toHz, share), -decibels(real)});
        }
    }
    const auto closed = [](Complex open) { return std::norm(open) / std::norm(1.0 + open); };
    if (margins.bandwidthHz == 0 && closed(to) < 0.5 && closed(from) >= 0.5) {
        margins.bandwidthHz = std::lerp(fromHz, toHz, (closed(from) - 0.5) / (closed(from) - closed(to)));
    }
}

Margins marginsOfCurve(const std::vector<double>& hertz, const std::vector<Complex>& open) {
    Margins margins;
    double nearest = std::numeric_limits<double>::infinity();
    for (std::size_t at = 1; at < open.size(); ++at) {
        addCrossings(margins, hertz[at - 1], open[at - 1], hertz[at], open[at]);
        const Complex start = 1.0 + open[at - 1];
        const Complex chord = open[at] - open[at - 1];
        const double along = -(start.real() * chord.real() + start.imag() * chord.imag());
        const double share = along <= 0 ? 0 : std::min(1.0, along / std::norm(chord));
        if (const double distance = std::norm(start + share * chord); distance < nearest) {
            nearest = distance;
            margins.peakSensitivityHz = std::lerp(hertz[at - 1], hertz[at], share);
        }
    }
    margins.peakSensitivity = 1 / std::sqrt(nearest);
    return margins;
}

}  // namespace

std::vector<double> frequencyGrid(const PlantModel& plant, const LoopGains& gains) {
    constexpr double kLowestHz = 0.02;
    constexpr double kDenseFromHz = 2;
    constexpr int kHalfCircleSteps = 24;
    const double highestHz = std::clamp(0.499 / gains.sampleS, 1.0, 50e3);
    std::vector<double> grid{kLowestHz};
    while (grid.back() < highestHz) {
        grid.push_back(grid.back() * (grid.back() < kDenseFromHz ? 1.06 : 1.02));
    }
    const auto addCircle = [&grid](double hertz, double damping) {
        for (int step = 1 - kHalfCircleSteps; step < kHalfCircleSteps; ++step) {
            const double angle = step * std::numbers::pi / (2 * kHalfCircleSteps);
            grid.push_back(hertz * (1 + std::clamp(damping, 1e-5, 0.05) * std::tan(angle)));
        }
    };
    for (const Mode& mode : plant.modes) {
        addCircle(mode.antiResonanceHz, mode.antiResonanceDamping);
        addCircle(mode.resonanceHz, mode.resonanceDamping);
    }
    if (gains.notch) {
        addCircle(gains.notch->hertz, gains.notch->zeroDamping);
    }
    for (const ResponsePoint& point : plant.corrections) {
        if (point.value != 1.0) {
            grid.push_back(point.hertz);
        }
    }
    std::erase_if(grid, [highestHz](double hertz) { return !(hertz >= kLowestHz && hertz <= highestHz); });
    std::ranges::sort(grid);
    return grid;
}

SampledLoop::SampledLoop(const PlantModel& plant, const LoopGains& filters)
    : hertz_(frequencyGrid(plant, filters)) {
    filteredPlant_.reserve(hertz_.size());
    integral_.reserve(hertz_.size());
    for (const double hertz : hertz_) {
        filteredPlant_.push_back(plant.at(hertz) * filters.filtersAt(hertz));
        integral_.push_back(filters.integralAt(hertz));
    }
}

Margins SampledLoop::margins(const LoopGains& gains, Loop loop) const {
    const double integralPerS = gains.integralTimeS > 0 ? 1 / gains.integralTimeS : 0;
    std::vector<Complex> open(hertz_.size());
    for (std::size_t at = 0; at < open.size(); ++at) {
        open[at] = gains.speedAPerRadS * (1.0 + integralPerS * integral_[at]) * filteredPlant_[at];
    }
    bool isStable = gains.speedAPerRadS > 0 && isStableLoop(open);
    if (loop == Loop::Position) {
        // Cut at the current, both loops together have no sharp peak that the grid could miss.
        std::vector<Complex> both(open.size());
        for (std::size_t at = 0; at < open.size(); ++at) {
            const Complex position(0, -gains.positionGainPerS / (kRadPerCycle * hertz_[at]));
            both[at] = open[at] * (1.0 + position);
            open[at] *= position / (1.0 + open[at]);
        }
        isStable = isStable && gains.positionGainPerS >= 0 && isStableLoop(both);
    }
    Margins margins = marginsOfCurve(hertz_, open);
    margins.isStable = isStable;
    return margins;
}

}  // namespace servodesk::tuning
