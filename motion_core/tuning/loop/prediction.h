#pragma once

#include <span>

#include "motion_core/tuning/loop/loop_gains.h"

/// What gains would do to a plant. Each call is quick enough to follow a slider.
namespace servodesk::tuning {

struct GainCrossover {
    double hertz = 0;
    double phaseMarginDeg = 0;  ///< the angle to -1, whichever way is nearer
};

struct PhaseCrossover {
    double hertz = 0;
    double gainMarginDb = 0;  ///< negative where the gain is above 1
};

struct Margins {
    /// By Nyquist's criterion. The other figures mean nothing without it.
    bool isStable = false;
    double peakSensitivity = 0;  ///< Ms
    double peakSensitivityHz = 0;
    double bandwidthHz = 0;  ///< where the closed loop first falls below -3 dB
    std::vector<GainCrossover> gainCrossovers;
    std::vector<PhaseCrossover> phaseCrossovers;

    /// The smallest change of gain, up or down, that reaches -1. Infinite if none does.
    double gainMarginDb() const;
};

/// The speed loop is taken with the position loop open. The position loop is stable only if both are.
enum class Loop { Speed, Position };

Margins marginsOf(const PlantModel& plant, const LoopGains& gains, Loop loop = Loop::Speed);

/// One frequency of the Bode plots. The Nyquist plot is `open`.
struct LoopPoint {
    double hertz = 0;
    Complex plant;
    Complex open;
    Complex closed;
    Complex sensitivity;
    double coherence = 1;
};

/// On a grid that is dense around the modes.
std::vector<LoopPoint> predictedCurves(const PlantModel& plant, const LoopGains& gains,
                                       Loop loop = Loop::Speed);
/// At the lines of Identification::measuredPlant.
std::vector<LoopPoint> measuredCurves(std::span<const ResponsePoint> plant, const LoopGains& gains,
                                      Loop loop = Loop::Speed);

double decibels(Complex value);
/// Of one of the curves, without jumps of 360°.
std::vector<double> phasesDeg(std::span<const LoopPoint> points, Complex LoopPoint::* curve);

}  // namespace servodesk::tuning
