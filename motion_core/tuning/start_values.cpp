#include "motion_core/tuning/start_values.h"

#include <cmath>

#include "motion_core/tuning/loop/plant_model.h"

namespace servodesk::tuning {
namespace {

bool arePositive(Winding winding, double other) {
    return winding.resistanceOhm > 0 && winding.inductanceH > 0 && other > 0 &&
           std::isfinite(winding.resistanceOhm + winding.inductanceH + other);
}

}  // namespace

Outcome<CurrentLoopStart> currentLoopStart(Winding winding, double sampleS, double filterLagS) {
    if (!arePositive(winding, sampleS) || !(filterLagS >= 0)) {
        return refuse(Refusal::Reason::BadArgument);
    }
    const double delayS = 1.5 * sampleS + filterLagS;
    const double phaseH = winding.inductanceH / 2;
    return CurrentLoopStart{.gainVPerA = phaseH / (2 * delayS),
                            .integralTimeS = winding.inductanceH / winding.resistanceOhm,
                            .crossoverHz = 1 / (2 * delayS * kRadPerCycle)};
}

Outcome<TgzCurrentLoopStart> tgzCurrentLoopStart(Winding winding, double linkVolts) {
    if (!arePositive(winding, linkVolts)) {
        return refuse(Refusal::Reason::BadArgument);
    }
    const double millihenries = winding.inductanceH * 1000;
    return TgzCurrentLoopStart{.gain = std::round(100000 * millihenries / linkVolts),
                               .integralTimeUs = std::round(1000 * millihenries / winding.resistanceOhm)};
}

}  // namespace servodesk::tuning
