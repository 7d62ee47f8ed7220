#include "protocols/simulation/tga_axis.h"

#include <algorithm>
#include <cmath>

namespace servodesk::sim {
namespace {

// What a gain of 100 % stands for. The real scalings are unpublished.
constexpr double kFullPositionGainPerS = 500;
constexpr PiGains kFullSpeedGains{.proportional = 0.7, .integralPerS = 14};
constexpr PiGains kFullCurrentGains{.proportional = 12.5, .integralPerS = 7500};

/// The resolver's speed comes through two lags, which is what makes too much gain unstable.
double lagged(double output, double input) {
    constexpr double kLagS = 0.8e-3;
    return withoutResidue(output + (input - output) * (toSeconds(kTgaCycle) / kLagS));
}

double gainFraction(const TgaMemory& ram, Address at) {
    return ram.i16(at) / (100 * counts::kPerPercentGain);
}

PiGains gainsAt(const TgaMemory& ram, Address kp, Address ki, PiGains full) {
    return {full.proportional * gainFraction(ram, kp), full.integralPerS * gainFraction(ram, ki)};
}

Dq rotated(Dq vector, double angleRad) {
    if (angleRad == 0) {
        return vector;
    }
    const double cosine = std::cos(angleRad);
    const double sine = std::sin(angleRad);
    return {vector.d * cosine - vector.q * sine, vector.d * sine + vector.q * cosine};
}

}  // namespace

MotorLoad loadOf(const TgaMemory& ram) {
    return {.inertiaKgM2 = std::max(0.0, ram.i32(address::kSimLoadInertia) / counts::kPerKgM2),
            .torqueNm = ram.i16(address::kSimLoadTorque) / counts::kPerNm,
            .frictionNm = std::max(0.0, ram.i16(address::kSimFriction) / counts::kPerNm),
            .jammed = ram.isOn(address::kSimJammed)};
}

void TgaAxis::configure(const TgaMemory& ram) {
    const double currentLimit = std::min(ram.i16(address::kCurrentLimit), ram.i16(address::kMotorMaxCurrent));
    const double supplyV = ram.i16(address::kSimSupply) / counts::kPerSupplyVolt;
    settings_ = {
        .positionGainPerS = kFullPositionGainPerS * gainFraction(ram, address::kPositionKp),
        .speed = gainsAt(ram, address::kSpeedKp, address::kSpeedKi, kFullSpeedGains),
        .qCurrent = gainsAt(ram, address::kQCurrentKp, address::kQCurrentKi, kFullCurrentGains),
        .dCurrent = gainsAt(ram, address::kDCurrentKp, address::kDCurrentKi, kFullCurrentGains),
        .currentLimitA = std::max(0.0, currentLimit / counts::kPerAmp),
        // The r.m.s. phase voltage that space-vector modulation gets out of the bus.
        .voltageLimitV = std::max(0.0, supplyV / (std::numbers::sqrt2 * std::numbers::sqrt3)),
    };
    excessPolePairs_ = ram.word(address::kMotorPoles) / 2.0 - kMotor.polePairs;
    alignmentErrorRad_ = ram.i16(address::kResolverAlign) / counts::kPerDegree * std::numbers::pi / 180;
    motor_.setLoad(loadOf(ram));
}

void TgaAxis::setPowered(bool powered) {
    powered_ = powered;
    cascade_.reset();
    demand_ = {};
    voltageV_ = {};
    positionErrorInc_ = 0;
}

void TgaAxis::move() {
    if (powered_) {
        motor_.stepPowered(rotated(voltageV_, commutationErrorRad()));
        measuredA_ = rotated(motor_.currentA(), -commutationErrorRad());
    } else {
        motor_.stepUnpowered();
        measuredA_ = {};
    }
    trackedRadS_ = lagged(trackedRadS_, motor_.speedRadS());
    measuredRadS_ = lagged(measuredRadS_, trackedRadS_);
}

void TgaAxis::regulate() {
    if (!powered_) {
        return;
    }
    positionErrorInc_ = demand_.loop == ServoLoop::Position ? demand_.positionInc - shaftInc() : 0;
    const CascadeDemand demand{.loop = demand_.loop,
                               .positionErrorRad = positionErrorInc_ / kIncPerRad,
                               .speedRadS = demand_.speedIncS / kIncPerRad,
                               .currentA = demand_.currentA};
    voltageV_ = cascade_.step(settings_, demand, measuredRadS_, measuredA_);
    demand_.positionInc += demand_.speedIncS * kCycleS;
}

}  // namespace servodesk::sim
