#include "protocols/simulation/ethercat/servo_axis.h"

#include <algorithm>
#include <cmath>

namespace servodesk::sim::ecat {
namespace {

constexpr double kLongestStepS = 50e-6;
constexpr double kRadPerCount = kRadPerTurn / kCountsPerTurn;

constexpr double kMotorKgM2 = 1e-4;
constexpr double kLoadKgM2 = 4e-4;
constexpr double kTorqueNmPerA = 0.1;
constexpr double kAntiResonanceRadS = 60 * kRadPerTurn;
constexpr double kSpringNmPerRad = kLoadKgM2 * kAntiResonanceRadS * kAntiResonanceRadS;
constexpr double kDamperNmPerRadS = 2 * 0.02 * kLoadKgM2 * kAntiResonanceRadS;
constexpr double kWindingOhm = 0.5;
constexpr double kWindingH = 1e-3;
constexpr double kBackEmfVPerRadS = kTorqueNmPerA / 1.5;
constexpr double kBrakeNm = 1;

/// Feed-forward outlasts its segment by this share of it, which bridges a frame that is a little late.
constexpr double kFeedForwardGrace = 0.5;

}  // namespace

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
    // Equal steps that end exactly on time, so that a position sampled at SYNC0 has no jitter of its own.
    const int steps = static_cast<int>(timeS / (1.01 * kLongestStepS)) + 1;
    const double stepS = timeS / steps;
    for (int step = 0; step < steps; ++step) {
        if (isPowered_) {
            regulate(stepS);
        }
        move(stepS);
    }
    if (isStopping() && demandedSpeedRadS_ == 0) {
        setPower(false);
    }
    const double wholeTurns = std::trunc(angleRad_ / kRadPerTurn);
    origin_ = countsBetween(static_cast<Counts>(-wholeTurns * kCountsPerTurn), origin_);
    angleRad_ -= wholeTurns * kRadPerTurn;
    setpointRad_ -= wholeTurns * kRadPerTurn;
    sleepIfSettled();
}

double ServoAxis::speedDemand(double stepS) {
    if (loop_ == ServoLoop::Speed) {
        demandedSpeedRadS_ -= std::clamp(demandedSpeedRadS_, -stopRadS2_ * stepS, stopRadS2_ * stepS);
        return demandedSpeedRadS_;
    }
    const double demand = tuning_.positionGainPerS * (setpointRad_ - angleRad_) +
                          (feedForwardLeftS_ > 0 ? tuning_.speedFeedForward * demandedSpeedRadS_ : 0);
    const double movingS = std::min(stepS, segmentLeftS_);
    setpointRad_ += setpointSpeedRadS_ * movingS;
    segmentLeftS_ -= movingS;
    feedForwardLeftS_ -= stepS;
    return std::clamp(demand, tuning_.speedRadS.low, tuning_.speedRadS.high);
}

void ServoAxis::regulate(double stepS) {
    const auto stepped = [&](PiGains gains) {
        return PiGains{gains.proportional, gains.integralPerS * stepS};
    };
    double currentA = addedCurrentA_;
    if (loop_ != ServoLoop::Current) {
        speedReferenceRadS_ = speedDemand(stepS);
        double error = speedReferenceRadS_ - speedRadS_;
        if (tuning_.speedFilterShare != 0) {
            filteredErrorRadS_ += (error - filteredErrorRadS_) * stepS / (tuning_.speedFilterS + stepS);
            error += tuning_.speedFilterShare * (filteredErrorRadS_ - error);
        }
        currentA +=
            speedLoop_.step(error, stepped(tuning_.speed), std::max(tuning_.currentA.low, -currentLimitA_),
                            std::min(tuning_.currentA.high, currentLimitA_));
    }
    currentReferenceA_ = std::clamp(currentA, -currentLimitA_, currentLimitA_);
    const double voltageV = currentLoop_.step(currentReferenceA_ - currentA_, stepped(tuning_.current),
                                              tuning_.voltageV.low, tuning_.voltageV.high);
    currentA_ += (voltageV - kWindingOhm * currentA_ - kBackEmfVPerRadS * speedRadS_) * (stepS / kWindingH);
}

void ServoAxis::move(double stepS) {
    const double springNm =
        isSpringy_ ? kSpringNmPerRad * twistRad_ + kDamperNmPerRadS * (speedRadS_ - loadSpeedRadS_) : 0;
    const double radSPerNm = stepS * (isSpringy_ ? 1 / kMotorKgM2 : 1 / (kMotorKgM2 + kLoadKgM2));
    speedRadS_ += (kTorqueNmPerA * currentA_ - springNm) * radSPerNm;
    if (isBraked_) {
        speedRadS_ -= std::clamp(speedRadS_, -kBrakeNm * radSPerNm, kBrakeNm * radSPerNm);
    }
    angleRad_ += speedRadS_ * stepS;
    if (isSpringy_) {
        loadSpeedRadS_ += springNm * (stepS / kLoadKgM2);
        twistRad_ += (speedRadS_ - loadSpeedRadS_) * stepS;
    }
}

void ServoAxis::sleepIfSettled() {
    // Sleeping also ends every decay before it reaches the slow subnormal numbers.
    const auto isTiny = [](double value) { return std::abs(value) < 1e-8; };
    const bool isStill = isTiny(speedRadS_) && isTiny(loadSpeedRadS_) && isTiny(kSpringNmPerRad * twistRad_);
    const bool isContent = isTiny(currentA_) && isTiny(currentReferenceA_) && isTiny(speedReferenceRadS_) &&
                           demandedSpeedRadS_ == 0 && !isStopping();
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
    isAsleep_ = false;
}

void ServoAxis::shiftEncoder(Counts distance) {
    for (Counts* counts : {&origin_, &target_, &encoderShift_}) {
        *counts = countsBetween(countsBetween(distance, 0), *counts);
    }
}

Counts ServoAxis::position() const {
    return countsBetween(-std::llrint(angleRad_ * (1 / kRadPerCount)), origin_);
}

double ServoAxis::turns() const {
    return static_cast<double>(countsBetween(encoderShift_, origin_)) / kCountsPerTurn +
           angleRad_ / kRadPerTurn;
}

Counts ServoAxis::followingError() const {
    return followsPosition() ? std::llrint((setpointRad_ - angleRad_) * (1 / kRadPerCount)) : 0;
}

}  // namespace servodesk::sim::ecat
