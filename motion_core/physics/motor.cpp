#include "motion_core/physics/motor.h"

#include <algorithm>

namespace servodesk {

Motor::Motor(const MotorData& data, double stepS) : data_(data), stepS_(stepS) {
    setLoad({});
}

void Motor::setLoad(const MotorLoad& load) {
    load_ = load;
    speedStepPerNm_ = stepS_ / (data_.inertiaKgM2 + load.inertiaKgM2);
}

void Motor::stepPowered(Dq voltageV) {
    // L di/dt = u - (R + jwL) i - j emf by the trapezoidal rule, which is stable at any speed.
    constexpr double kPhases = 3;
    const double backEmfV = data_.torqueNmPerA / kPhases * speedRadS_;
    const double ampsPerVolt = stepS_ / data_.inductanceH;
    const double decay = data_.resistanceOhm * ampsPerVolt / 2;
    const double turn = data_.polePairs * speedRadS_ * stepS_ / 2;
    const Dq old = currentA_;
    const double d = (1 - decay) * old.d + turn * old.q + ampsPerVolt * voltageV.d;
    const double q = (1 - decay) * old.q - turn * old.d + ampsPerVolt * (voltageV.q - backEmfV);
    const double norm = (1 + decay) * (1 + decay) + turn * turn;
    currentA_ = {withoutResidue(((1 + decay) * d + turn * q) / norm),
                 withoutResidue(((1 + decay) * q - turn * d) / norm)};
    stepShaft(data_.torqueNmPerA * (old.q + currentA_.q) / 2);
}

void Motor::stepUnpowered() {
    currentA_ = {};
    stepShaft(0);
}

void Motor::stepShaft(double motorTorqueNm) {
    if (load_.jammed) {
        speedRadS_ = 0;
        return;
    }
    const double dragNm = data_.viscousNmPerRadS * speedRadS_ +
                          data_.bearingFrictionNm * std::clamp(speedRadS_ / kBearingKneeRadS, -1.0, 1.0);
    const double freeRadS = speedRadS_ + (motorTorqueNm - load_.torqueNm - dragNm) * speedStepPerNm_;
    const double gripRadS = load_.frictionNm * speedStepPerNm_;
    const double nextRadS = withoutResidue(freeRadS - std::clamp(freeRadS, -gripRadS, gripRadS));
    angleRad_ += (speedRadS_ + nextRadS) / 2 * stepS_;
    speedRadS_ = nextRadS;
}

}  // namespace servodesk
