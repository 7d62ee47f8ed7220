#include "motion_core/tuning/loop/prediction.h"

#include <cmath>

#include "motion_core/tuning/loop/sampled_loop.h"

namespace servodesk::tuning {
namespace {

LoopPoint loopPointOf(const ResponsePoint& plant, const LoopGains& gains, Loop loop) {
    Complex open = gains.regulatorAt(plant.hertz) * plant.value;
    if (loop == Loop::Position) {
        open *= Complex(0, -gains.positionGainPerS / (kRadPerCycle * plant.hertz)) / (1.0 + open);
    }
    const Complex sensitivity = 1.0 / (1.0 + open);
    return {plant.hertz, plant.value, open, open * sensitivity, sensitivity, plant.coherence};
}

}  // namespace

double Margins::gainMarginDb() const {
    double least = std::numeric_limits<double>::infinity();
    for (const PhaseCrossover& crossover : phaseCrossovers) {
        least = std::min(least, std::abs(crossover.gainMarginDb));
    }
    return least;
}

Margins marginsOf(const PlantModel& plant, const LoopGains& gains, Loop loop) {
    return SampledLoop(plant, gains).margins(gains, loop);
}

std::vector<LoopPoint> predictedCurves(const PlantModel& plant, const LoopGains& gains, Loop loop) {
    constexpr double kLowestShownHz = 0.5;
    const double highestShownHz = plant.highestHz > 0 ? 2 * plant.highestHz : 2000;
    std::vector<LoopPoint> points;
    for (const double hertz : frequencyGrid(plant, gains)) {
        if (hertz >= kLowestShownHz && hertz <= highestShownHz) {
            points.push_back(loopPointOf({hertz, plant.at(hertz)}, gains, loop));
        }
    }
    return points;
}

std::vector<LoopPoint> measuredCurves(std::span<const ResponsePoint> plant, const LoopGains& gains,
                                      Loop loop) {
    std::vector<LoopPoint> points;
    points.reserve(plant.size());
    for (const ResponsePoint& point : plant) {
        points.push_back(loopPointOf(point, gains, loop));
    }
    return points;
}

double decibels(Complex value) {
    return 10 * std::log10(std::norm(value));
}

std::vector<double> phasesDeg(std::span<const LoopPoint> points, Complex LoopPoint::* curve) {
    std::vector<double> phases;
    phases.reserve(points.size());
    // Integrators make the sensitivity start with a lead, and the others with a lag.
    double known = curve == &LoopPoint::sensitivity ? 90 : -90;
    for (const LoopPoint& point : points) {
        phases.push_back(known + std::remainder(std::arg(point.*curve) * 360 / kRadPerCycle - known, 360));
        // A noisy line must not turn all later ones by a circle.
        known = point.coherence >= kGoodCoherence ? phases.back() : known;
    }
    return phases;
}

}  // namespace servodesk::tuning
