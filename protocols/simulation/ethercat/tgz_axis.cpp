#include "protocols/simulation/ethercat/tgz_axis.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace servodesk::sim::ecat::tgz {
namespace {

constexpr std::array<std::uint16_t, 32> kErrorCodes = {
    0x3130, 0x3100, 0x8A00, 0x3110, 0x3120, 0x5430, 0x7110, 0x7111, 0x2300, 0x4310, 0x4110,
    0x4210, 0x7303, 0x7122, 0x8400, 0x8612, 0x8611, 0x8100, 0x8600, 0x2200, 0xF001, 0x5110,
    0x7113, 0x5112, 0x1000, 0x8310, 0x4311, 0x6320, 0x1000, 0x1000, 0x1000, 0x1000};
/// The errors behind bits 0 to 4 of object 0x1001.
constexpr std::array<std::uint32_t, 5> kErrorClasses = {0xFFFFFFFF, 0x280100, 0x18, 0xA00, 0x21000};

/// Invented.
constexpr Time kLatestOutputs = 250 * kMillisecond;

}  // namespace

Axis::Axis(Device& drive, unsigned number, const Axis& peer, const Variant& variant, bool isSpringy)
    : drive_(drive),
      number_(number),
      peer_(peer),
      variant_(variant),
      exists_(number == 0 || variant.hasTwoAxes),
      servo_(isSpringy) {}

void Axis::restart() {
    servo_.setPower(false);
    servo_.shiftEncoder(countsBetween(servo_.encoderShift(), 0));
    states_ = {};
    errors_ = exists_ ? 0 : 1U << Feedback;
    states_.follow(errors_ != 0, false);
    commander_ = Commander::Registers;
    hasRamped_ = false;
    sinceFed_ = 0;
    modes_.forgetHome();
    readSettings();
    switchPower(false);
}

void Axis::onWritten(unsigned index) {
    const unsigned own = index - number_ * (index < 0x6000 ? kRegisterStride : kProfileStride);
    const std::int64_t modeBefore = settings_.mode;
    if (own == 0x60C1) {
        targetPosition_ = profile(0x60C1, 1);
    } else if (own == kFeedWatchdog && std::exchange(reg(kFeedWatchdog), 0) == 0xAA55) {
        sinceFed_ = 0;
    } else if (own == kPgTarget || own == kPgTarget + 1 || own == kPgMode) {
        pgReady_ = 0;
    }
    readSettings();
    if (settings_.mode != modeBefore) {
        // Whatever goes on starts from where the shaft is.
        setSource(Source::None);
        modes_.abandon(lowWord(controlword_));
    }
    if (own == kCommand && (reg(kCommand) & 8) != 0) {
        clearErrors();
    }
    chooseCommander(own);
    obey();
    supervise();
}

void Axis::run(Time time) {
    sinceOutputs_ += time;
    sinceFed_ += time;
    sinceTarget_ += time;
    if (isIdle()) {
        return;
    }
    if (source_ == Source::None && !stage_.isWaiting()) {
        servo_.run(toSeconds(Nanoseconds(time)));
    } else {
        runInTicks(time);
    }
    if (std::abs(servo_.speedRadS()) > settings_.highestRadS) {
        raise(Overspeed);
    }
    // The lowest count has no opposite.
    const Counts error = std::abs(std::max(servo_.followingError(), -std::numeric_limits<Counts>::max()));
    if (error > settings_.followingLimit) {
        raise(Following);
    }
    outsideWindow_ =
        settings_.followingWindow != 0 && error > settings_.followingWindow ? outsideWindow_ + time : 0;
    if (servo_.isPowered() && expectsOutputs_ && sinceOutputs_ > kLatestOutputs) {
        raise(BusLoss);
    }
    if (servo_.isPowered() && isEmergencyStopAsked() && (hasEmergencyRamp() || !variant_.isStrict)) {
        raise(EmergencyStop);
    }
    states_.follow(errors_ != 0, servo_.isPowered());
}

void Axis::runInTicks(Time time) {
    while (time > 0) {
        if (untilTick_ == 0) {
            tick();
            untilTick_ = kGeneratorTick;
        }
        const Time step = std::min(time, untilTick_);
        servo_.run(toSeconds(Nanoseconds(step)));
        untilTick_ -= step;
        time -= step;
        if (stage_.run(step)) {
            switchPower(hasSoftwareEnable_);
            obey();
        }
    }
}

bool Axis::hasEmergencyRamp() const {
    return settings_.mode == Speed || settings_.mode == Position || hasProfileMode();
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
    reg(kPgSpeed) = reg(kPgCruiseSpeed) = 0;
    readSetpoints();
    setSource(Source::None);
    if ((reg(0x2317) >> bit & 1) != 0 && hasEmergencyRamp()) {
        hasRamped_ = servo_.isPowered();
        servo_.stop(static_cast<double>(reg(0x2315)) * kRadPerTurn / 360);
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
    if (std::exchange(hasHardwareEnable_, isOn) == isOn) {
        return;
    }
    if (isOn) {
        stage_.onHardwareEnable();
    } else {
        states_.disable();
        servo_.setPower(false);
    }
    obey();
}

void Axis::setInputs(unsigned bits) {
    inputs_ = bits;
    readSettings();
}

}  // namespace servodesk::sim::ecat::tgz
