#pragma once

#include "motion_core/tuning/refusal.h"

/// Current-loop gains to begin with. They refuse values that are not positive.
namespace servodesk::tuning {

/// Measured between two terminals, as data sheets give them.
struct Winding {
    double resistanceOhm = 0;
    double inductanceH = 0;
};

struct CurrentLoopStart {
    double gainVPerA = 0;  ///< for one phase of a star
    double integralTimeS = 0;
    double crossoverHz = 0;
};

/// The modulus optimum, for a delay of one and a half samples and the current filter's lag.
Outcome<CurrentLoopStart> currentLoopStart(Winding winding, double sampleS, double filterLagS = 0);

/// In the units of the registers C-K and C-Ti.
struct TgzCurrentLoopStart {
    double gain = 0;
    double integralTimeUs = 0;
};

/// By the maker's rule, since the physical scale of C-K is not published.
Outcome<TgzCurrentLoopStart> tgzCurrentLoopStart(Winding winding, double linkVolts);

}  // namespace servodesk::tuning
