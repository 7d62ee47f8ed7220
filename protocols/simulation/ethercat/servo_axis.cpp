#include "protocols/simulation/ethercat/servo_axis.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace servodesk::sim::ecat {
namespace {

constexpr double kLongestStepS = 50e-6;
constexpr double kRadPerCount = kRadPerTurn / kCountsPerTurn;

constexpr double kWindingOhm = 0.5;
constexpr double kWindingH = 1e-3;
constexpr double kBackEmfPerTorqueConstant = 1 / 1.5;
constexpr double kBrakeNm = 1;

/// Feed-forward outlasts its segment by this share of it, which bridges a frame that is a little late.
constexpr double kFeedForwardGrace = 0.5;

/// Nearly normal, with a variance of 1: the sum of the four quarters of a SplitMix64 number.
double nextNoise(std::uint64_t& state) {
    std::uint64_t bits = state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
    bits ^= bits >> 31U;
    const auto sum = (bits & 0xFFFFU) + (bits >> 16U & 0xFFFFU) + (bits >> 32U & 0xFFFFU) + (bits >> 48U);
    return (static_cast<double>(sum) / 0xFFFF - 2) * std::sqrt(3.0);
}

/// Dry friction takes up to `lossRadS` of a speed, and never reverses it.
double rubbed(double speedRadS, double lossRadS) {
    return speedRadS - std::clamp(speedRadS, -lossRadS, lossRadS);
}

}  // namespace

void ServoAxis::setMechanics(const Mechanics& mechanics) {
    mechanics_ = mechanics;
    const double antiResonanceRadS = mechanics.antiResonanceHz * kRadPerTurn;
    springNmPerRad_ = mechanics.loadKgM2 * antiResonanceRadS * antiResonanceRadS;
    damperNmPerRadS_ = 2 * mechanics.damping * mechanics.loadKgM2 * antiResonanceRadS;
    if (springNmPerRad_ == 0) {
        mechanics_.motorKgM2 += mechanics.loadKgM2;
        mechanics_.motorFrictionNm += mechanics.loadFrictionNm;
    } else {
        loadRadS2PerNm_ = 1 / mechanics.loadKgM2;
    }
    shaftRadS2PerNm_ = 1 / mechanics_.motorKgM2;
    encoderMask_ = -(Counts{1} << (32 - mechanics.encoderBits));
    random_ = mechanics.seed;
    disturbanceA_ = twistRad_ = 0;
    loadSpeedRadS_ = speedRadS_;
    sampledPosition_ = position();
    isAsleep_ = isAsleep_ && !isPowered_;
}

void ServoAxis::tune(const ServoTuning& tuning) {
    tuning_ = tuning;
    isAsleep_ = isAsleep_ && !isPowered_;
}

void ServoAxis::setPower(bool isOn) {
    if (isOn == isPowered_) {
        return;
    }
    isPowered_ = isOn;
    isBraked_ = !isOn;
    isAsleep_ = false;
    loop_ = ServoLoop::Current;
    select(ServoLoop::Position);
    speedLoop_.reset();
    currentLoop_.reset();
    currentA_ = addedCurrentA_ = stopRadS2_ = 0;
    filteredErrorRadS_ = speedReferenceRadS_ = currentReferenceA_ = 0;
    speedLoopA_ = nextSpeedLoopA_ = disturbanceA_ = 0;
    untilSampleS_ = mechanics_.speedLoopS;
    sampledPosition_ = position();
    currentLimitA_ = std::max(tuning_.currentA.high, -tuning_.currentA.low);
}

void ServoAxis::holdOnBrake() {
    isBraked_ = true;
    addedCurrentA_ = 0;
    followSpeed(0);
}

void ServoAxis::openBrake() {
    isBraked_ = false;
    isAsleep_ = false;
}

void ServoAxis::select(ServoLoop loop) {
    if (loop != loop_) {
        loop_ = loop;
        target_ = position();
        setpointRad_ = angleRad_;
        segmentLeftS_ = feedForwardLeftS_ = demandedSpeedRadS_ = 0;
        isAsleep_ = false;
    }
}

void ServoAxis::followPosition(Counts target, double timeS) {
    select(ServoLoop::Position);
    if (isAsleep_ && target == target_) {
        return;
    }
    isAsleep_ = false;
    // The feed-forward comes from the set-points alone, so that the frames' jitter does not shake it.
    demandedSpeedRadS_ = static_cast<double>(countsBetween(target_, target)) * kRadPerCount / timeS;
    setpointSpeedRadS_ =
        (static_cast<double>(countsBetween(origin_, target)) * kRadPerCount - setpointRad_) / timeS;
    target_ = target;
    segmentLeftS_ = timeS;
    feedForwardLeftS_ = (1 + kFeedForwardGrace) * timeS;
}

void ServoAxis::followSpeed(double speedRadS) {
    select(ServoLoop::Speed);
    isAsleep_ = isAsleep_ && speedRadS == 0;
    demandedSpeedRadS_ = speedRadS;
}

void ServoAxis::followCurrent() {
    select(ServoLoop::Current);
}

void ServoAxis::setCurrent(double currentA, double limitA) {
    isAsleep_ = isAsleep_ && currentA == addedCurrentA_ && limitA == currentLimitA_;
    addedCurrentA_ = currentA;
    currentLimitA_ = limitA;
}

void ServoAxis::stop(double decelerationRadS2) {
    if (isPowered_ && !isStopping()) {
        followSpeed(speedRadS_);
        addedCurrentA_ = 0;
        stopRadS2_ = decelerationRadS2;
        isAsleep_ = false;
    }
}

void ServoAxis::run(double timeS) {
    if (isAsleep_) {
        return;
    }
    mechanics_.speedLoopS != 0 && isPowered_ ? runSampled(timeS) : runInSteps(timeS);
    if (isStopping() && demandedSpeedRadS_ == 0) {
        setPower(false);
    }
    const double wholeTurns = std::trunc(angleRad_ / kRadPerTurn);
    origin_ = countsBetween(static_cast<Counts>(-wholeTurns * kCountsPerTurn), origin_);
    angleRad_ -= wholeTurns * kRadPerTurn;
    setpointRad_ -= wholeTurns * kRadPerTurn;
    sleepIfSettled();
}

void ServoAxis::runInSteps(double timeS) {
    // Equal steps that end exactly on time, so that a position sampled at SYNC0 has no jitter of its own.
    const int steps = static_cast<int>(timeS / (1.01 * kLongestStepS)) + 1;
    const double stepS = timeS / steps;
    for (int step = 0; step < steps; ++step) {
        if (!isPowered_) {
            move(stepS);
        } else if (mechanics_.speedLoopS == 0) {
            speedLoopA_ = regulateSpeed(stepS, angleRad_, speedRadS_);
            regulateCurrent(stepS, stepS / kWindingH);
            move(stepS);
        } else {
            // Leapfrog and the trapezoid rule, so that the step's length adds no lead to the loop's delay.
            move(stepS);
            regulateCurrent(stepS,
                            stepS / (kWindingH + (tuning_.current.proportional + kWindingOhm) * stepS / 2));
        }
    }
}

void ServoAxis::runSampled(double timeS) {
    constexpr double kInstantS = 1e-12;
    while (timeS > kInstantS) {
        const double partS = std::min(timeS, untilSampleS_);
        runInSteps(partS);
        timeS -= partS;
        untilSampleS_ -= partS;
        if (untilSampleS_ < kInstantS) {
            sample();
            untilSampleS_ = mechanics_.speedLoopS;
        }
    }
}

void ServoAxis::sample() {
    const double periodS = mechanics_.speedLoopS;
    const Counts now = position();
    const auto moved = static_cast<double>(countsBetween(std::exchange(sampledPosition_, now), now));
    const double angleRad = static_cast<double>(countsBetween(origin_, now)) * kRadPerCount;
    speedLoopA_ =
        std::exchange(nextSpeedLoopA_, regulateSpeed(periodS, angleRad, moved * kRadPerCount / periodS));
    disturbanceA_ = mechanics_.disturbanceA * nextNoise(random_);
}

double ServoAxis::speedDemand(double stepS, double angleRad) {
    if (loop_ == ServoLoop::Speed) {
        demandedSpeedRadS_ -= std::clamp(demandedSpeedRadS_, -stopRadS2_ * stepS, stopRadS2_ * stepS);
        return demandedSpeedRadS_;
    }
    const double demand = tuning_.positionGainPerS * (setpointRad_ - angleRad) +
                          (feedForwardLeftS_ > 0 ? tuning_.speedFeedForward * demandedSpeedRadS_ : 0);
    const double movingS = std::min(stepS, segmentLeftS_);
    setpointRad_ += setpointSpeedRadS_ * movingS;
    segmentLeftS_ -= movingS;
    feedForwardLeftS_ -= stepS;
    return std::clamp(demand, tuning_.speedRadS.low, tuning_.speedRadS.high);
}

double ServoAxis::regulateSpeed(double stepS, double angleRad, double speedRadS) {
    if (loop_ == ServoLoop::Current) {
        return 0;
    }
    speedReferenceRadS_ = speedDemand(stepS, angleRad);
    double error = speedReferenceRadS_ - speedRadS;
    if (tuning_.speedFilterShare != 0) {
        filteredErrorRadS_ += (error - filteredErrorRadS_) * stepS / (tuning_.speedFilterS + stepS);
        error += tuning_.speedFilterShare * (filteredErrorRadS_ - error);
    }
    return speedLoop_.step(error, {tuning_.speed.proportional, tuning_.speed.integralPerS * stepS},
                           std::max(tuning_.currentA.low, -currentLimitA_),
                           std::min(tuning_.currentA.high, currentLimitA_));
}

void ServoAxis::regulateCurrent(double stepS, double amperesPerVolt) {
    currentReferenceA_ = std::clamp(addedCurrentA_ + speedLoopA_, -currentLimitA_, currentLimitA_);
    const double voltageV = currentLoop_.step(
        currentReferenceA_ - currentA_, {tuning_.current.proportional, tuning_.current.integralPerS * stepS},
        tuning_.voltageV.low, tuning_.voltageV.high);
    const double backEmfV = kBackEmfPerTorqueConstant * mechanics_.torqueNmPerA * speedRadS_;
    currentA_ += (voltageV - kWindingOhm * currentA_ - backEmfV) * amperesPerVolt;
}

void ServoAxis::move(double stepS) {
    const Mechanics& machine = mechanics_;
    const bool isSpringy = springNmPerRad_ != 0;
    double loadNm = machine.weightNm;
    if (isSpringy) {
        const double bentRad = rubbed(twistRad_, machine.backlashRad / 2);
        const bool isInPlay = bentRad == 0 && machine.backlashRad != 0;
        loadNm = isInPlay ? 0 : springNmPerRad_ * bentRad + damperNmPerRadS_ * (speedRadS_ - loadSpeedRadS_);
    }
    const double radSPerNm = stepS * shaftRadS2PerNm_;
    speedRadS_ += (machine.torqueNmPerA * (currentA_ + disturbanceA_) - loadNm -
                   machine.viscousNmPerRadS * speedRadS_) *
                  radSPerNm;
    if (const double dryNm = machine.motorFrictionNm + (isBraked_ ? kBrakeNm : 0); dryNm != 0) {
        speedRadS_ = rubbed(speedRadS_, dryNm * radSPerNm);
    }
    angleRad_ += speedRadS_ * stepS;
    if (isSpringy) {
        const double loadRadSPerNm = stepS * loadRadS2PerNm_;
        loadSpeedRadS_ = rubbed(loadSpeedRadS_ + (loadNm - machine.weightNm) * loadRadSPerNm,
                                machine.loadFrictionNm * loadRadSPerNm);
        twistRad_ += (speedRadS_ - loadSpeedRadS_) * stepS;
    }
}

void ServoAxis::sleepIfSettled() {
    // Sleeping also ends every decay before it reaches the slow subnormal numbers.
    const auto isTiny = [](double value) { return std::abs(value) < 1e-8; };
    const bool isStill = isTiny(speedRadS_) && isTiny(loadSpeedRadS_) && isTiny(springNmPerRad_ * twistRad_);
    const bool isContent = isTiny(currentA_) && isTiny(currentReferenceA_) && isTiny(speedReferenceRadS_) &&
                           demandedSpeedRadS_ == 0 && !isStopping() && mechanics_.speedLoopS == 0;
    if (isStill && (!isPowered_ || isContent)) {
        speedRadS_ = loadSpeedRadS_ = twistRad_ = currentA_ = 0;
        isAsleep_ = true;
    }
}

void ServoAxis::place(double turns) {
    // The set-point stays, so a powered axis pulls back.
    const Counts origin = countsBetween(-std::llround(turns * kCountsPerTurn), encoderShift_);
    setpointRad_ -= static_cast<double>(countsBetween(origin_, origin)) * kRadPerCount;
    origin_ = origin;
    angleRad_ = 0;
    sampledPosition_ = position();
    isAsleep_ = false;
}

void ServoAxis::shiftEncoder(Counts distance) {
    for (Counts* counts : {&origin_, &target_, &encoderShift_, &sampledPosition_}) {
        *counts = countsBetween(countsBetween(distance, 0), *counts);
    }
}

Counts ServoAxis::position() const {
    return countsBetween(-std::llrint(angleRad_ * (1 / kRadPerCount)), origin_) & encoderMask_;
}

double ServoAxis::turns() const {
    return static_cast<double>(countsBetween(encoderShift_, origin_)) / kCountsPerTurn +
           angleRad_ / kRadPerTurn;
}

Counts ServoAxis::followingError() const {
    return followsPosition() ? std::llrint((setpointRad_ - angleRad_) * (1 / kRadPerCount)) : 0;
}

}  // namespace servodesk::sim::ecat
