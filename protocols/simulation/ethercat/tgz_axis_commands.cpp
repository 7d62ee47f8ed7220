// Whom an axis obeys, and the set-points that come of it.

#include <algorithm>
#include <cmath>
#include <utility>

#include "protocols/simulation/ethercat/tgz_axis.h"

namespace servodesk::sim::ecat::tgz {
namespace {

/// Invented.
constexpr double kFarthestSetpointTurns = 4;
/// Targets that are further apart are single steps, and no stream.
constexpr Time kSlowestStream = 100 * kMillisecond;
constexpr double kFullScale = 32767;

double realOf(std::int64_t value) {
    return static_cast<double>(value);
}

}  // namespace

std::int64_t Axis::neededMode() const {
    switch (operationMode_) {
        case kProfilePosition:
        case kHoming: return PgPosition;
        case kProfileVelocity: return PgSpeed;
        case kInterpolatedPosition:
        case kCyclicPosition: return Position;
        case kCyclicVelocity: return variant_.hasOlderFirmware ? Speed : BusSpeed;
        case kProfileTorque:
        case kCyclicTorque: return variant_.hasOlderFirmware ? Current : BusCurrent;
        default: return Off;
    }
}

void Axis::chooseCommander(unsigned writtenIndex) {
    const bool needsFrames = variant_.isStrict && variant_.canBitrate == 0;
    if (commander_ == Commander::Registers && writtenIndex == 0x6040 && isModeMatched() && exists_ &&
        !needsFrames) {
        commander_ = Commander::Objects;
        reg(kCommand) = 0;
    } else if (commander_ == Commander::Objects && writtenIndex == kCommand &&
               !(states_.isEnabled() && isModeMatched())) {
        commander_ = Commander::Registers;
        states_.disable();
    }
}

void Axis::obey() {
    if (commander_ == Commander::Registers) {
        obeyRegisters();
    } else if (commander_ == Commander::Objects && isModeMatched()) {
        const bool isStream = !variant_.isStrict && sinceTarget_ <= kSlowestStream;
        obeyProfile(std::max(settings_.interpolationS, isStream ? toSeconds(Nanoseconds(sinceTarget_)) : 0));
    } else if (commander_ == Commander::Objects) {
        ignoreProfile();
    }
}

void Axis::useOutputs(bool isNative, double interpolationS) {
    const std::int64_t mode = settings_.mode;
    const bool isNativeMode =
        mode == Position || (!variant_.hasOlderFirmware && (mode == BusSpeed || mode == BusCurrent));
    if (exists_ && (isNative ? isNativeMode : isModeMatched())) {
        commander_ = Commander::Frames;
        if (isNative) {
            obeyNative(interpolationS);
        } else {
            obeyProfile(interpolationS);
        }
        expectsOutputs_ = true;
        sinceOutputs_ = 0;
    } else if (commander_ == Commander::Frames) {
        commander_ = Commander::Registers;
        states_.disable();
        obeyRegisters();
    }
    if (isNative) {
        digitalOutputs_ = nativeControl_ >> 28 & 7;
    }
}

void Axis::expectMoreOf(unsigned index) {
    const bool isOwn = index >= 0x6000 && (index - 0x6000) / kProfileStride == number_;
    if (isOwn && commander_ == Commander::Objects && isModeMatched() &&
        operationMode_ >= kInterpolatedPosition) {
        expectsOutputs_ = states_.isEnabled();
        sinceOutputs_ = 0;
    }
}

void Axis::loseOutputs() {
    if (commander_ != Commander::Registers) {
        if (servo_.isPowered() && hasSoftwareEnable_) {
            raise(BusLoss);
        }
        commander_ = Commander::Registers;
        states_.disable();
        switchPower(false);
    }
}

bool Axis::switchPower(bool isEnabled) {
    hasSoftwareEnable_ = isEnabled;
    const std::int64_t mode = settings_.mode;
    const bool isKnownMode =
        mode != Off && !(variant_.hasOlderFirmware && (mode == BusSpeed || mode == BusCurrent));
    const bool isFree = !servo_.isStopping() &&
                        stage_.request(isEnabled && hasHardwareEnable_ && errors_ == 0 && isKnownMode);
    hasRamped_ = hasRamped_ && !isFree;
    if (!isFree) {
        setSource(Source::None);
        expectsOutputs_ = false;
    }
    if (!isEnabled) {
        modes_.abandon(lowWord(controlword_));
    }
    return isFree;
}

void Axis::setSource(Source source) {
    if (source_ < Source::PgRegisters && source >= Source::PgRegisters) {
        generator_.takeOver(servo_.position(), servo_.speedRadS() / kRadPerTurn);
    }
    if (source != source_) {
        untilTick_ = 0;
    }
    source_ = source;
    pgMode_ = source == Source::PgRegisters ? pgMode_ : std::min<std::int64_t>(pgMode_, 1);
    followedTarget_.reset();
    isAtTravelLimit_ = false;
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
    source_ = Source::None;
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
    const unsigned controlword = lowWord(controlword_);
    if (states_.takeReset(controlword)) {
        clearErrors();
    }
    states_.obey(hasHardwareEnable_ ? controlword : 0);
    if (states_.isQuickStopping()) {
        servo_.stop(settings_.quickStopRadS2);
    }
    if (!switchPower(states_.isEnabled())) {
        return;
    }
    const bool isTorqueMode = operationMode_ == kProfileTorque || operationMode_ == kCyclicTorque;
    // The newer manual no longer has 0x6071 as a feed-forward.
    const bool addsTorque = isTorqueMode || variant_.hasOlderFirmware || !variant_.isStrict;
    servo_.setCurrent(
        realOf((addsTorque ? targetTorque_ : 0) + torqueOffset_) * settings_.amperesPerTorqueUnit,
        busCurrentLimitA());
    const double speedRadS = realOf(targetVelocity_) * settings_.radSPerVelocityUnit;
    if (hasProfileMode()) {
        setSource(Source::ProfileModes);
        expectsOutputs_ = false;
        modes_.command(operationMode_, controlword, settings_.scale.nearest(targetPosition_, 0),
                       speedRadS / kRadPerTurn);
        return;
    }
    source_ = Source::None;
    if (settings_.mode == Position) {
        followProfileTarget(interpolationS);
    } else if (isTorqueMode) {
        servo_.followCurrent();
    } else {
        servo_.followSpeed(speedRadS);
    }
}

void Axis::followProfileTarget(double interpolationS) {
    const Counts wanted = settings_.scale.nearest(targetPosition_, servo_.position());
    Counts target = wanted;
    if (const TravelLimits& limits = settings_.profile.limits; limits.areOn()) {
        // An axis that is outside them may stay, or come back.
        const Counts last = followedTarget_.value_or(servo_.position());
        target = std::clamp(wanted, std::min(limits.low, last), std::max(limits.high, last));
    }
    isAtTravelLimit_ = target != wanted;
    // The write of some other object must not end the step that is under way.
    if (std::exchange(followedTarget_, target) != target || commander_ == Commander::Frames) {
        sinceTarget_ = 0;
        followPosition(target, interpolationS);
    }
}

void Axis::ignoreProfile() {
    if (settings_.mode == Off) {
        states_.disable();
    }
    modes_.abandon(lowWord(controlword_));
    expectsOutputs_ = false;
    if (switchPower(states_.isEnabled())) {
        servo_.setCurrent(0, settings_.peakA);
        setSource(Source::Hold);
    }
}

void Axis::obeyRegisters() {
    expectsOutputs_ = false;
    if (!switchPower((reg(kCommand) & 3) == 1)) {
        return;
    }
    const std::int64_t mode = settings_.mode;
    servo_.setCurrent(mode == Current ? realOf(reg(0x3101)) / 1000 : 0, settings_.peakA);
    if (hasProfileMode() || mode == Position) {
        setSource(mode == Position ? Source::PositionRegisters : Source::PgRegisters);
        return;
    }
    setSource(Source::None);
    if (mode == Current) {
        servo_.followCurrent();
    } else {
        servo_.followSpeed(mode == Speed ? realOf(reg(0x3102)) * kRadSPerRpm : 0);
    }
}

void Axis::tick() {
    if (source_ == Source::None || servo_.isBraked() || servo_.isStopping()) {
        return;
    }
    if (source_ == Source::PositionRegisters) {
        servo_.followPosition(registerPosition_, kGeneratorTickS);
        return;
    }
    if (source_ == Source::PgRegisters) {
        generator_.step(pgOrder_);
        pgReady_ = pgOrder_.target && generator_.restsAt(*pgOrder_.target) ? 1 : 0;
        pgMode_ = pgMode_ == 0 ? 0 : 1 + (generator_.isBrakingToTarget() ? 1 : 0);
    } else if (source_ == Source::ProfileModes) {
        generator_.step(modes_.next());
    } else {
        generator_.step(GeneratorOrder::runAt(0, settings_.quickStopRadS2 / kRadPerTurn));
    }
    if (settings_.mode == PgSpeed) {
        servo_.followSpeed(generator_.speed() * kRadPerTurn);
    } else {
        servo_.followPosition(generator_.position(), kGeneratorTickS);
    }
}

}  // namespace servodesk::sim::ecat::tgz
