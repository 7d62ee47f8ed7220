#include "protocols/simulation/ethercat/tgz_axis.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace servodesk::sim::ecat::tgz {
namespace {

/// The values of D-Mode.
enum DriveMode {
    Off = 0,
    Current = 1,
    Speed = 2,
    Position = 3,
    PgSpeed = 6,
    PgPosition = 7,
    BusCurrent = 9,
    BusSpeed = 10
};

/// Bits of aDriveError.
enum ErrorBit : unsigned {
    Overvoltage = 3,
    Undervoltage = 4,
    Feedback = 12,
    Overspeed = 14,
    Following = 15,
    Trajectory = 16,
    BusLoss = 17,
    EmergencyStop = 20,
};

constexpr std::array<std::uint16_t, 32> kErrorCodes = {
    0x3130, 0x3100, 0x8A00, 0x3110, 0x3120, 0x5430, 0x7110, 0x7111, 0x2300, 0x4310, 0x4110,
    0x4210, 0x7303, 0x7122, 0x8400, 0x8612, 0x8611, 0x8100, 0x8600, 0x2200, 0xF001, 0x5110,
    0x7113, 0x5112, 0x1000, 0x8310, 0x4311, 0x6320, 0x1000, 0x1000, 0x1000, 0x1000};
/// The errors behind bits 0 to 4 of object 0x1001.
constexpr std::array<std::uint32_t, 5> kErrorClasses = {0xFFFFFFFF, 0x280100, 0x18, 0xA00, 0x21000};

// Both thresholds are invented.
constexpr double kFarthestSetpointTurns = 4;
constexpr Time kLatestOutputs = 250 * kMillisecond;

constexpr double kFullScale = 32767;

double realOf(std::int64_t value) {
    return static_cast<double>(value);
}

}  // namespace

Axis::Axis(Device& drive, unsigned number, const Axis& peer, bool exists, bool isSpringy)
    : drive_(drive), number_(number), peer_(peer), exists_(exists), servo_(isSpringy) {}

void Axis::restart() {
    servo_.setPower(false);
    states_ = {};
    errors_ = exists_ ? 0 : 1U << Feedback;
    states_.follow(errors_ != 0, false);
    hasSoftwareEnable_ = isOnBus_ = hasRamped_ = false;
    sinceFed_ = 0;
    readSettings();
}

void Axis::onWritten(unsigned index) {
    readSettings();
    const unsigned own = index - number_ * kRegisterStride;
    if (own == kFeedWatchdog && std::exchange(reg(kFeedWatchdog), 0) == 0xAA55) {
        sinceFed_ = 0;
    }
    if (own == kCommand && (reg(kCommand) & 8) != 0) {
        clearErrors();
    }
    if (!isOnBus_) {
        obeyRegisters();
    }
    supervise();
}

bool Axis::isBusObeyed(bool isNative) const {
    constexpr std::int64_t kProfileTorque = 4;
    constexpr std::int64_t kInterpolatedPosition = 7;
    switch (settings_.mode) {
        case Position:
            return isNative || operationMode_ == kCyclicPosition || operationMode_ == kInterpolatedPosition;
        case BusSpeed: return isNative || operationMode_ == kCyclicVelocity;
        case BusCurrent:
            return isNative || operationMode_ == kCyclicTorque || operationMode_ == kProfileTorque;
        default: return false;
    }
}

void Axis::useOutputs(bool isNative, double interpolationS) {
    sinceOutputs_ = 0;
    const bool wasOnBus = std::exchange(isOnBus_, exists_ && isBusObeyed(isNative));
    if (isOnBus_ && isNative) {
        obeyNative(interpolationS);
    } else if (isOnBus_) {
        obeyProfile(interpolationS);
    } else if (wasOnBus) {
        states_.disable();
        obeyRegisters();
    }
    if (isNative) {
        digitalOutputs_ = nativeControl_ >> 28 & 7;
    }
}

void Axis::loseOutputs() {
    if (isOnBus_) {
        if (servo_.isPowered()) {
            raise(BusLoss);
        }
        isOnBus_ = false;
        states_.disable();
        switchPower(false);
    }
}

bool Axis::switchPower(bool isEnabled) {
    hasSoftwareEnable_ = isEnabled;
    if (servo_.isStopping()) {
        return false;
    }
    servo_.setPower(isEnabled && hasHardwareEnable_ && errors_ == 0 && settings_.mode != Off);
    hasRamped_ = hasRamped_ && !servo_.isPowered();
    return servo_.isPowered();
}

double Axis::busCurrentLimitA() const {
    return std::max(0.0, kFullScale - realOf(currentLimit_)) / kFullScale * settings_.peakA;
}

void Axis::followPosition(Counts target, double interpolationS) {
    if (std::abs(realOf(countsBetween(servo_.position(), target))) >
        kFarthestSetpointTurns * kCountsPerTurn) {
        raise(Trajectory);
    } else {
        servo_.followPosition(target, interpolationS);
    }
}

void Axis::obeyNative(double interpolationS) {
    if ((nativeControl_ & 1) != 0) {
        clearErrors();
    }
    if (!switchPower((nativeControl_ & 2) != 0)) {
        return;
    }
    servo_.setCurrent(realOf(nativeCurrent_) / kFullScale * settings_.peakA, busCurrentLimitA());
    if (settings_.mode == Position) {
        followPosition(nativeSetpoint_, interpolationS);
    } else if (settings_.mode == BusSpeed) {
        servo_.followSpeed(realOf(nativeSetpoint_) / kCountsPerTurn * kRadSPerRpm);
    } else {
        servo_.followCurrent();
    }
}

void Axis::obeyProfile(double interpolationS) {
    if (states_.takeReset(lowWord(controlword_))) {
        clearErrors();
    }
    states_.obey(hasHardwareEnable_ ? lowWord(controlword_) : 0);
    if (states_.isQuickStopping()) {
        servo_.stop(realOf(profile(0x6085)) * settings_.scale.radPerUnit());
    }
    if (!switchPower(states_.isEnabled())) {
        return;
    }
    servo_.setCurrent(realOf(targetTorque_ + torqueOffset_) / 1000 * settings_.ratedA, busCurrentLimitA());
    if (settings_.mode == Position) {
        followPosition(settings_.scale.nearest(targetPosition_, servo_.position()), interpolationS);
    } else if (settings_.mode == BusSpeed) {
        servo_.followSpeed(realOf(targetVelocity_) * settings_.radSPerVelocityUnit);
    } else {
        servo_.followCurrent();
    }
}

void Axis::obeyRegisters() {
    if (!switchPower((reg(kCommand) & 3) == 1)) {
        return;
    }
    servo_.setCurrent(settings_.mode == Current ? realOf(reg(0x3101)) / 1000 : 0, settings_.peakA);
    if (settings_.mode == Current) {
        servo_.followCurrent();
    } else if (settings_.mode == Position) {
        servo_.followPosition(reg(0x3104) << 32 | reg(0x3103), 0.001);
    } else {
        servo_.followSpeed(settings_.mode == Speed ? realOf(reg(0x3102)) * kRadSPerRpm : 0);
    }
}

void Axis::run(Time time) {
    sinceOutputs_ += time;
    sinceFed_ += time;
    if (isIdle()) {
        return;
    }
    servo_.run(toSeconds(Nanoseconds(time)));
    if (std::abs(servo_.speedRadS()) > settings_.highestRadS) {
        raise(Overspeed);
    }
    if (std::abs(servo_.followingError()) > settings_.followingLimit) {
        raise(Following);
    }
    if (servo_.isPowered() && isOnBus_ && sinceOutputs_ > kLatestOutputs) {
        raise(BusLoss);
    }
    if (servo_.isPowered() && isEmergencyStopAsked()) {
        raise(EmergencyStop);
    }
    states_.follow(errors_ != 0, servo_.isPowered());
}

bool Axis::isEmergencyStopAsked() const {
    return settings_.isStopInputLow || (settings_.guardTime != 0 && sinceFed_ > settings_.guardTime);
}

void Axis::supervise() {
    // Both axes have the limits of axis 1.
    if (kLinkVolts > drive_.objects().at(0x230E)) {
        raise(Overvoltage);
    }
    if (kLinkVolts < drive_.objects().at(0x230D)) {
        raise(Undervoltage);
    }
}

void Axis::raise(unsigned bit) {
    if (!exists_ || (errors_ >> bit & 1U) != 0) {
        return;
    }
    errors_ |= 1U << bit;
    drive_.reportError(kErrorCodes[bit], lowWord(bit << 8U | number_), errorRegister());
    const std::int64_t mode = settings_.mode;
    if ((reg(0x2317) >> bit & 1) != 0 &&
        (mode == Speed || mode == Position || mode == PgSpeed || mode == PgPosition)) {
        hasRamped_ = servo_.isPowered();
        servo_.stop(realOf(reg(0x2315)) * kRadPerTurn / 360);
    } else {
        servo_.setPower(false);
    }
    states_.follow(true, servo_.isPowered());
}

void Axis::clearErrors() {
    if (exists_ && errors_ != 0 && !servo_.isStopping()) {
        errors_ = 0;
        hasRamped_ = false;
        states_.follow(false, false);
        drive_.reportReset(errorRegister());
        supervise();
    }
}

std::uint8_t Axis::errorRegister() const {
    unsigned bits = 0;
    for (const Axis* axis : {this, &peer_}) {
        const std::uint32_t errors = axis->exists_ ? axis->errors_ : 0;
        for (unsigned bit = 0; bit < kErrorClasses.size(); ++bit) {
            bits |= (errors & kErrorClasses[bit]) != 0 ? 1U << bit : 0;
        }
        bits |= errors != 0 && axis->number_ == 1 ? 0x80 : 0;
    }
    return lowByte(bits);
}

void Axis::setHardwareEnable(bool isOn) {
    hasHardwareEnable_ = isOn;
    if (!isOn) {
        states_.disable();
        servo_.setPower(false);
    } else if (!isOnBus_) {
        obeyRegisters();
    }
}

void Axis::setInputs(unsigned bits) {
    inputs_ = bits;
    readSettings();
}

}  // namespace servodesk::sim::ecat::tgz
