#include "motion_core/control/cascade.h"

#include <cmath>

namespace servodesk {

Dq Cascade::step(const CascadeSettings& settings, const CascadeDemand& demand, double speedRadS,
                 Dq currentA) {
    if (demand.loop == ServoLoop::Current) {
        speed_.reset();
        speedReferenceRadS_ = 0;
        currentReferenceA_ = demand.currentA;
    } else {
        speedReferenceRadS_ = demand.speedRadS;
        if (demand.loop == ServoLoop::Position) {
            speedReferenceRadS_ += settings.positionGainPerS * demand.positionErrorRad;
        }
        currentReferenceA_ =
            speed_.step(speedReferenceRadS_ - speedRadS, settings.speed, settings.currentLimitA);
    }
    // The d axis is served first, and q gets the voltage that is left.
    const double limitV = settings.voltageLimitV;
    const double dV = dCurrent_.step(-currentA.d, settings.dCurrent, limitV);
    const double leftV = std::sqrt((limitV - dV) * (limitV + dV));
    return {dV, qCurrent_.step(currentReferenceA_ - currentA.q, settings.qCurrent, leftV)};
}

void Cascade::reset() {
    speed_.reset();
    qCurrent_.reset();
    dCurrent_.reset();
    speedReferenceRadS_ = 0;
    currentReferenceA_ = 0;
}

}  // namespace servodesk
