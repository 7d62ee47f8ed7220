#pragma once

#include <cstdint>

#include "motion_core/control/cascade.h"
#include "protocols/simulation/ethercat/mechanics.h"

namespace servodesk::sim::ecat {

/// A position: 2^32 to the turn. Sums and differences wrap.
using Counts = std::int64_t;
constexpr double kCountsPerTurn = 4294967296.0;
constexpr double kRadPerTurn = 6.283185307179586;
constexpr double kRadSPerRpm = kRadPerTurn / 60;

constexpr Counts countsBetween(Counts from, Counts to) {
    return static_cast<Counts>(static_cast<std::uint64_t>(to) - static_cast<std::uint64_t>(from));
}

struct Bounds {
    double low = 0;
    double high = 0;
};

/// The defaults suit both loads.
struct ServoTuning {
    double positionGainPerS = 80;
    double speedFeedForward = 1;
    Bounds speedRadS{-6000 * kRadSPerRpm, 6000 * kRadSPerRpm};
    double speedFilterS = 0;
    double speedFilterShare = 0;
    PiGains speed{1.43, 143};  ///< A per rad/s
    Bounds currentA{-20, 20};
    PiGains current{5, 2500};  ///< V per A
    Bounds voltageV{-180, 180};
};

/// A motor with a holding brake and its load, under position P, speed PI and current PI.
class ServoAxis {
public:
    explicit ServoAxis(bool isSpringy) { setMechanics(isSpringy ? Mechanics::springy() : Mechanics{}); }

    void setMechanics(const Mechanics& mechanics);
    void tune(const ServoTuning& tuning);
    /// It starts by holding its place. Without power the brake is closed.
    void setPower(bool isOn);
    /// With power: closes the brake, and regulates to standstill.
    void holdOnBrake();
    void openBrake();
    /// Goes there in a straight line within `timeS`.
    void followPosition(Counts target, double timeS);
    void followSpeed(double speedRadS);
    void followCurrent();
    /// `currentA` is added after the speed loop, or replaces it. `limitA` bounds the sum.
    void setCurrent(double currentA, double limitA);
    /// Ramps from the measured speed to rest, and then removes power.
    void stop(double decelerationRadS2);
    void run(double timeS);
    void place(double turns);
    /// Adds to position() and to the set-point, and leaves turns() alone.
    void shiftEncoder(Counts distance);
    Counts encoderShift() const { return encoderShift_; }

    bool isPowered() const { return isPowered_; }
    bool isBraked() const { return isBraked_; }
    bool isStopping() const { return stopRadS2_ != 0; }
    bool followsPosition() const { return isPowered_ && loop_ == ServoLoop::Position; }
    /// Nothing changes until it is told something new.
    bool isAsleep() const { return isAsleep_; }

    Counts position() const;
    double turns() const;
    double speedRadS() const { return speedRadS_; }
    double currentA() const { return currentA_; }
    /// Zero unless it followsPosition().
    Counts followingError() const;
    double speedReferenceRadS() const { return speedReferenceRadS_; }
    double currentReferenceA() const { return currentReferenceA_; }

private:
    void select(ServoLoop loop);
    void runInSteps(double timeS);
    void runSampled(double timeS);
    void sample();
    double speedDemand(double stepS, double angleRad);
    double regulateSpeed(double stepS, double angleRad, double speedRadS);
    void regulateCurrent(double stepS, double amperesPerVolt);
    void move(double stepS);
    void sleepIfSettled();

    // Of the mechanics.
    double springNmPerRad_ = 0;
    double damperNmPerRadS_ = 0;
    double shaftRadS2PerNm_ = 0;
    double loadRadS2PerNm_ = 0;
    Counts encoderMask_ = -1;
    Mechanics mechanics_;

    ServoTuning tuning_;
    bool isPowered_ = false;
    bool isBraked_ = true;
    bool isAsleep_ = true;

    // Angles count from origin_, which moves along so that they stay small and exact.
    Counts origin_ = 0;
    Counts encoderShift_ = 0;
    double angleRad_ = 0;
    double speedRadS_ = 0;
    double twistRad_ = 0;
    double loadSpeedRadS_ = 0;
    double currentA_ = 0;

    ServoLoop loop_ = ServoLoop::Position;
    Counts target_ = 0;
    double setpointRad_ = 0;
    double setpointSpeedRadS_ = 0;
    double segmentLeftS_ = 0;
    double feedForwardLeftS_ = 0;
    double demandedSpeedRadS_ = 0;
    double addedCurrentA_ = 0;
    double currentLimitA_ = 0;
    double stopRadS2_ = 0;

    // Their steps vary, so each step's length goes into the gain.
    PiRegulator speedLoop_{1};
    PiRegulator currentLoop_{1};
    double filteredErrorRadS_ = 0;
    double speedReferenceRadS_ = 0;
    double currentReferenceA_ = 0;
    double speedLoopA_ = 0;

    // Of a speed loop with a period of its own.
    double untilSampleS_ = 0;
    double nextSpeedLoopA_ = 0;
    Counts sampledPosition_ = 0;
    double disturbanceA_ = 0;
    std::uint64_t random_ = 0;
};

}  // namespace servodesk::sim::ecat
