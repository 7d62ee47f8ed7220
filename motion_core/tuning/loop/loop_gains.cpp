#include "motion_core/tuning/loop/loop_gains.h"

#include <cmath>

namespace servodesk::tuning {

Complex LoopGains::integralAt(double hertz) const {
    return sampleS / 2 * Complex(1, -1 / std::tan(std::numbers::pi * hertz * sampleS));
}

Complex LoopGains::filtersAt(double hertz) const {
    Complex result = 1;
    if (filterShare != 0) {
        const Complex integral = integralAt(hertz);
        result += filterShare * (integral / (integral + filterS) - 1.0);
    }
    if (notch) {
        // The bilinear transform, warped so that the centre stays in place.
        const double ratio = std::tan(std::numbers::pi * hertz * sampleS) /
                             std::tan(std::numbers::pi * notch->hertz * sampleS);
        result *= Complex(1 - ratio * ratio, 2 * notch->zeroDamping * ratio) /
                  Complex(1 - ratio * ratio, 2 * notch->poleDamping * ratio);
    }
    return result;
}

Complex LoopGains::regulatorAt(double hertz) const {
    return speedAPerRadS * (integralTimeS > 0 ? 1.0 + integralAt(hertz) / integralTimeS : 1.0) *
           filtersAt(hertz);
}

}  // namespace servodesk::tuning
