// Between an axis's registers and its model.

#include <algorithm>
#include <cmath>

#include "protocols/simulation/ethercat/tgz_axis.h"

namespace servodesk::sim::ecat::tgz {
namespace {

/// K times (e + the integral of e over Ti). A time of zero leaves the integral out.
PiGains seriesGains(double gain, double integralUs) {
    return {gain, integralUs > 0 ? gain / (integralUs * 1e-6) : 0};
}

/// Of 0x6086. Its sine squared is the harmonic ramp by another name.
RampType rampTypeOf(std::int64_t profileType) {
    switch (profileType) {
        case 0: return RampType::Linear;
        case -1: return RampType::Asymmetric;
        case -2: return RampType::Symmetric;
        default: return RampType::Harmonic;
    }
}

std::int64_t shortOf(double value) {
    return std::llrint(std::clamp(value, -32767.0, 32767.0));
}

}  // namespace

std::int64_t& Axis::reg(unsigned index) const {
    return drive_.objects().at(index + number_ * kRegisterStride);
}

std::int64_t& Axis::profile(unsigned index, unsigned subIndex) const {
    return drive_.objects().at(index + number_ * kProfileStride, subIndex);
}

void Axis::readSettings() {
    settings_.mode = reg(kMode);
    settings_.ratedA = static_cast<double>(std::max<std::int64_t>(reg(kRatedCurrent), 1)) / 1000;
    settings_.peakA = static_cast<double>(std::max<std::int64_t>(reg(kPeakCurrent), 1)) / 1000;
    settings_.highestRadS = static_cast<double>(reg(kHighestSpeed)) * kRadSPerRpm;
    settings_.followingLimit = reg(0x2903) << 32 | reg(0x2902);
    settings_.guardTime = reg(0x2319) * kMillisecond;
    settings_.isStopInputLow = (reg(0x2318) & 7 & ~inputs_) != 0;
    settings_.scale = {std::max<std::int64_t>(profile(0x608F, 1), 1),
                       std::max<std::int64_t>(profile(0x608F, 2), 1)};
    settings_.radSPerVelocityUnit = settings_.scale.radPerUnit() * static_cast<double>(profile(0x6094, 1)) /
                                    static_cast<double>(profile(0x6094, 2));
    settings_.amperesPerTorqueUnit =
        variant_.hasOlderFirmware ? settings_.peakA / 32767 : settings_.ratedA / 1000;
    const Time brakeUnit = reg(0x210D) != 0 ? 100 * kMicrosecond : 0;
    stage_.setDelays({reg(0x230A) * 100 * kMicrosecond, reg(0x230B) * brakeUnit, reg(0x230C) * brakeUnit});
    readProfileSettings();
    readSetpoints();
    tune();
}

void Axis::readProfileSettings() {
    const auto counts = [&](unsigned index, unsigned subIndex) {
        return settings_.scale.nearest(profile(index, subIndex), 0);
    };
    const auto rate = [&](unsigned index, unsigned subIndex = 0) {
        return static_cast<double>(profile(index, subIndex)) * settings_.radSPerVelocityUnit / kRadPerTurn;
    };
    settings_.profile = {
        .move = {{}, rate(0x6081), rate(0x6083), rate(0x6084), rampTypeOf(profile(0x6086))},
        .homing = {profile(0x6098), rate(0x6099, 1), rate(0x6099, 2), rate(0x609A), counts(0x607C, 0)},
        .limits = {counts(0x607D, 1), counts(0x607D, 2)}};
    settings_.quickStopRadS2 = rate(0x6085) * kRadPerTurn;
    settings_.followingWindow = profile(0x6065) < 0x8000'0000 ? counts(0x6065, 0) : 0;
    settings_.followingTime = profile(0x6066) * kMillisecond;
    settings_.interpolationS = std::max(
        static_cast<double>(profile(0x60C2, 1)) * std::pow(10.0, profile(0x60C2, 2)), kGeneratorTickS);
}

void Axis::readSetpoints() {
    settings_.turnsPerPgUnit = std::ldexp(1.0, -static_cast<int>(std::min<std::int64_t>(reg(0x390C), 32)));
    const auto rate = [&](unsigned index) {
        return static_cast<double>(reg(index)) * settings_.turnsPerPgUnit;
    };
    pgOrder_ = GeneratorOrder::runAt(rate(kPgSpeed), rate(0x3900));
    pgOrder_.type = static_cast<RampType>(reg(0x390B));
    if (pgMode_ != 0) {
        pgOrder_.target = reg(kPgTarget + 1) << 32 | reg(kPgTarget);
        pgOrder_.speed = std::abs(rate(kPgCruiseSpeed));
        pgOrder_.deceleration = rate(0x3901);
    }
    registerPosition_ = reg(0x3104) << 32 | reg(0x3103);
}

void Axis::tune() {
    const auto value = [&](unsigned index) { return static_cast<double>(reg(index)); };
    // Only C-LimN's sign is documented, so a lower limit counts by its size.
    const auto bounds = [&](unsigned lowIndex, double scale) {
        return Bounds{-std::abs(value(lowIndex)) * scale, std::max(value(lowIndex + 1), 0.0) * scale};
    };
    servo_.tune({
        .positionGainPerS = value(0x2900) / 1000,
        .speedFeedForward = value(0x2901) / 1000,
        .speedRadS = bounds(0x2702, kRadSPerRpm),
        .speedFilterS = std::max(value(0x2705), 0.0) * 1e-6,
        .speedFilterShare = std::clamp(value(0x2706) / 1000, 0.0, 1.0),
        .speed = seriesGains(value(0x2700) * 1e-6 / kRadSPerRpm, value(0x2701)),
        .currentA = bounds(0x2505, settings_.ratedA / 1000),
        .current = seriesGains(value(0x2500) / 1000, value(0x2501)),
        .voltageV = bounds(0x2507, kLinkVolts / std::sqrt(3.0) / 100),
    });
}

std::uint32_t Axis::status() const {
    const bool isPowered = servo_.isPowered();
    const bool isOnBus =
        commander_ == Commander::Frames || (commander_ == Commander::Objects && isModeMatched());
    const bool bits[] = {isPowered,
                         hasHardwareEnable_,
                         hasSoftwareEnable_,
                         !servo_.isBraked(),
                         errors_ == 0,
                         true,
                         isOnBus,
                         false,
                         hasRamped_ && isPowered,
                         hasRamped_ && !isPowered};
    std::uint32_t word = 0;
    for (unsigned bit = 0; bit < std::size(bits); ++bit) {
        word |= bits[bit] ? 1U << bit : 0;
    }
    return word;
}

unsigned Axis::modeStatusBits() const {
    if (commander_ == Commander::Registers || !isModeMatched()) {
        return 0;
    }
    const unsigned lagging =
        outsideWindow_ > settings_.followingTime && operationMode_ != kHoming ? 0x2000 : 0;
    if (hasProfileMode()) {
        return lagging | modes_.statusBits(operationMode_);
    }
    return states_.isEnabled() ? lagging | 0x1000U | (isAtTravelLimit_ ? 0x0800U : 0U) : 0;
}

void Axis::showInputs() {
    const std::uint32_t word = status();
    nativePosition_ = servo_.position();
    nativeStatus_ = (word & 0x7FU) | inputs_ << 28U;
    nativeActualCurrent_ = shortOf(servo_.currentA() / settings_.peakA * 32767);
    nativeMapped_ = std::llrint(servo_.speedRadS() / kRadSPerRpm);
    shortStatus_ = word;
    statusword_ = states_.statusword(false) | modeStatusBits();
    actualPosition_ = settings_.scale.toUnits(nativePosition_);
    actualVelocity_ = std::llrint(servo_.speedRadS() / settings_.radSPerVelocityUnit);
    actualTorque_ = shortOf(servo_.currentA() / settings_.amperesPerTorqueUnit);
}

void Axis::showRegisters() {
    const auto showPosition = [&](unsigned angleIndex, Counts position) {
        reg(angleIndex) = position & 0xFFFF'FFFF;
        reg(angleIndex + 1) = position >> 32;
    };
    const Counts error = servo_.followingError();
    showPosition(0x3310, servo_.position());
    showPosition(0x331C, error);
    showPosition(0x332B, nativeSetpoint_);
    showPosition(0x3338, countsBetween(-error, servo_.position()));
    const bool isGenerating = source_ >= Source::PgRegisters && servo_.isPowered() && !servo_.isStopping();
    showPosition(0x3902, isGenerating ? generator_.position() : servo_.position());
    reg(0x3906) = isGenerating ? std::llrint(generator_.speed() / settings_.turnsPerPgUnit) : 0;
    reg(0x3306) = std::llrint(servo_.currentA() * 1000);
    reg(0x3312) = nativeMapped_;
    reg(0x333A) = std::llrint(servo_.speedReferenceRadS() / kRadSPerRpm);
    reg(0x3314) = reg(0x333A) - reg(0x3312);
    reg(0x3325) = status();
    reg(0x3326) = errors_;
    reg(0x3327) = isEmergencyStopAsked() && !servo_.isPowered() ? 1 << 20 : 0;
    reg(0x332D) = nativeControl_;
    reg(0x332E) = nativeCurrent_;
    reg(0x332F) = currentLimit_;
    reg(0x3330) = inputs_;
    reg(0x3332) = std::llrint(servo_.currentReferenceA() * 1000);
    reg(0x337E) = sinceFed_ / kMillisecond;
    profile(0x6061) = operationMode_;
    profile(0x606B) = std::llrint(servo_.speedReferenceRadS() / settings_.radSPerVelocityUnit);
    profile(0x60F4) = settings_.scale.toUnits(error);
}

}  // namespace servodesk::sim::ecat::tgz
