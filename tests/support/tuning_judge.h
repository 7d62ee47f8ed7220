#pragma once

#include "protocols/simulation/ethercat/mechanics.h"

/// The truth about a simulated axis with a sampled speed loop, from its equations. It shares no code with the
/// tuner or its mathematics. Friction and backlash are left out.
namespace servodesk::test {

struct TrueGains {
    double speedAPerRadS = 0;
    double integralTimeS = 0;
    double positionGainPerS = 0;
};

struct TrueMargins {
    bool isStable = false;  ///< with the position loop, and without
    // Of the speed loop.
    double peakSensitivity = 0;
    double firstPhaseMarginDeg = 180;
    double otherPhaseMarginDeg = 180;
    double gainMarginDb = 1000;
};

double trueResonanceHz(const sim::Mechanics& machine);
TrueMargins trueMargins(const sim::Mechanics& machine, const TrueGains& gains);
/// With the integral time and position gain of the usual rule: a quarter of the lower of the rigid crossover
/// and the anti-resonance.
TrueGains ruledGains(const sim::Mechanics& machine, double speedAPerRadS);
/// The highest speed gain with Ms 2, 45° at the first crossover, 30° at the others and 6 dB, also with the
/// mode 10 % higher and lower.
double bestSpeedGain(const sim::Mechanics& machine);

}  // namespace servodesk::test
