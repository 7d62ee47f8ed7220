#pragma once

#include <numbers>

#include "motion_core/clock/clock.h"
#include "motion_core/control/cascade.h"
#include "motion_core/physics/motor.h"
#include "protocols/simulation/tga_memory.h"

namespace servodesk::sim {

/// The regulators run every cycle; the profile generator and the logic run every tick.
constexpr Nanoseconds kTgaCycle = std::chrono::microseconds(125);
constexpr int kCyclesPerTick = 8;
constexpr double kTickS = toSeconds(kTgaCycle * kCyclesPerTick);

/// What the regulators follow during one tick. Positions are those of the shaft, in increments.
struct AxisDemand {
    ServoLoop loop = ServoLoop::Current;
    double positionInc = 0;  ///< at the start of the tick
    double speedIncS = 0;
    double currentA = 0;
};

MotorLoad loadOf(const TgaMemory& ram);

/// The motor with its load, the resolver, the power stage and the regulators.
class TgaAxis {
public:
    /// Takes over the gains, the commutation and the surroundings.
    void configure(const TgaMemory& ram);
    void setPowered(bool powered);
    void setDemand(const AxisDemand& demand) { demand_ = demand; }

    /// The two halves of a cycle: the motor moves, then the regulators answer.
    void move();
    void regulate();

    bool isPowered() const { return powered_; }
    bool isAtRest() const { return motor_.speedRadS() == 0 && measuredRadS_ == 0; }

    /// Counted from where the shaft stood at first.
    double shaftInc() const { return motor_.angleRad() * kIncPerRad; }
    double shaftSpeedIncS() const { return motor_.speedRadS() * kIncPerRad; }

    // As the drive sees them.
    double speedIncS() const { return measuredRadS_ * kIncPerRad; }
    Dq currentA() const { return measuredA_; }
    double positionErrorInc() const { return positionErrorInc_; }
    double speedReferenceIncS() const { return cascade_.speedReferenceRadS() * kIncPerRad; }
    double currentReferenceA() const { return cascade_.currentReferenceA(); }

private:
    static constexpr double kCycleS = toSeconds(kTgaCycle);
    static constexpr double kIncPerRad = counts::kPerRev / (2 * std::numbers::pi);
    static constexpr MotorData kMotor{.polePairs = 3,
                                      .resistanceOhm = 0.3,
                                      .inductanceH = 0.5e-3,
                                      .torqueNmPerA = 0.06,
                                      .inertiaKgM2 = 0.1e-4,
                                      .viscousNmPerRadS = 2e-5,
                                      .bearingFrictionNm = 0.01};

    /// How far the drive's idea of the d axis is ahead of the magnets.
    double commutationErrorRad() const { return excessPolePairs_ * motor_.angleRad() + alignmentErrorRad_; }

    Motor motor_{kMotor, kCycleS};
    Cascade cascade_{kCycleS};
    CascadeSettings settings_;
    double excessPolePairs_ = 0;
    double alignmentErrorRad_ = 0;
    bool powered_ = false;
    AxisDemand demand_;
    Dq voltageV_;
    Dq measuredA_;
    double trackedRadS_ = 0;
    double measuredRadS_ = 0;
    double positionErrorInc_ = 0;
};

}  // namespace servodesk::sim
