#pragma once

#include "motion_core/physics/dq.h"

namespace servodesk {

/// Electrical values are those of one phase of a star.
struct MotorData {
    int polePairs = 1;
    double resistanceOhm = 0;
    double inductanceH = 0;
    double torqueNmPerA = 0;
    double inertiaKgM2 = 0;
    double viscousNmPerRadS = 0;
    /// Constant above Motor::kBearingKneeRadS and fading to nothing below, so it never sticks.
    double bearingFrictionNm = 0;
};

/// What is rigidly coupled to the shaft.
struct MotorLoad {
    double inertiaKgM2 = 0;
    double torqueNm = 0;    ///< a positive one pulls in the negative direction
    double frictionNm = 0;  ///< dry: it holds the shaft against any smaller torque
    bool jammed = false;
};

/// A synchronous motor with surface magnets, advanced in fixed steps.
class Motor {
public:
    static constexpr double kBearingKneeRadS = 2;

    Motor(const MotorData& data, double stepS);

    void setLoad(const MotorLoad& load);
    void stepPowered(Dq voltageV);
    /// With the winding open.
    void stepUnpowered();

    double angleRad() const { return angleRad_; }
    double speedRadS() const { return speedRadS_; }
    Dq currentA() const { return currentA_; }

private:
    void stepShaft(double motorTorqueNm);

    MotorData data_;
    double stepS_;
    MotorLoad load_;
    double speedStepPerNm_ = 0;
    double angleRad_ = 0;
    double speedRadS_ = 0;
    Dq currentA_;
};

/// Zero for a value too small to matter. A decay must end before it reaches the slow subnormal numbers.
constexpr double withoutResidue(double value) {
    constexpr double kResidue = 1e-7;
    return value > -kResidue && value < kResidue ? 0 : value;
}

}  // namespace servodesk
