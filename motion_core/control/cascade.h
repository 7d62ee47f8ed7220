#pragma once

#include "motion_core/control/pi_regulator.h"
#include "motion_core/physics/dq.h"

namespace servodesk {

/// The outermost loop that is closed.
enum class ServoLoop { Current, Speed, Position };

struct CascadeSettings {
    double positionGainPerS = 0;
    PiGains speed;     ///< A per rad/s
    PiGains qCurrent;  ///< V per A
    PiGains dCurrent;
    double currentLimitA = 0;  ///< on the output of the speed loop
    double voltageLimitV = 0;
};

struct CascadeDemand {
    ServoLoop loop = ServoLoop::Current;
    double positionErrorRad = 0;
    double speedRadS = 0;  ///< fed forward if the position loop is closed
    double currentA = 0;
};

/// Position P over speed PI over d and q current PI.
class Cascade {
public:
    explicit Cascade(double stepS) : speed_(stepS), qCurrent_(stepS), dCurrent_(stepS) {}

    /// The voltage to apply during the next step.
    Dq step(const CascadeSettings& settings, const CascadeDemand& demand, double speedRadS, Dq currentA);
    void reset();

    double speedReferenceRadS() const { return speedReferenceRadS_; }
    double currentReferenceA() const { return currentReferenceA_; }

private:
    PiRegulator speed_;
    PiRegulator qCurrent_;
    PiRegulator dCurrent_;
    double speedReferenceRadS_ = 0;
    double currentReferenceA_ = 0;
};

}  // namespace servodesk
