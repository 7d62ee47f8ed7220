#include "protocols/ethercat/drives/tgz_drive.h"

#include <algorithm>
#include <cmath>

namespace servodesk::ethercat::tgz {
namespace {

constexpr std::uint32_t kVendor = 0x666;
constexpr double kCountsPerTurn = 0x1p32;
constexpr double kVoltsPerCount = 10 / 32767.0;

/// LimitCurrent is passed on as the drive takes it: 0 allows the peak current, and 32767 none.
std::uint16_t currentLimitOf(const core::ServoBlock& servo) {
    // So a NaN allows none.
    return static_cast<std::uint16_t>(servo.limitCurrent < kFullCurrent ? std::max(servo.limitCurrent, 0.0)
                                                                        : kFullCurrent);
}

/// Of 1000 for M-Inull, in one of 32767 for M-Ipeak.
double perMilleOfCount(const AxisScales& scales) {
    return scales.continuousMa > 0 ? scales.peakMa / kFullCurrent * 1000 / scales.continuousMa : 0;
}

class NativeDrive final : public Drive {
public:
    NativeDrive(std::size_t axis, const AxisScales& scales)
        : axis_(axis),
          countsPerIncrement_(kCountsPerTurn / scales.incrementsPerTurn),
          incrementsPerCount_(1 / countsPerIncrement_),
          peakMa_(scales.peakMa),
          torqueScale_(!scales.torqueIsPerMille
                           ? 1
                           : (perMilleOfCount(scales) > 0 ? 1 / perMilleOfCount(scales) : 0)) {}

    [[gnu::hot]] DriveState read(std::span<const std::uint8_t> inputs, core::ServoBlock& servo) override {
        const auto status = load<std::uint32_t>(inputs, 20 + 4 * axis_);
        servo.statusWord = status;
        servo.digitalIn = status >> kFirstPinBit;
        servo.extPosition = static_cast<double>(external_.follow(load<std::uint32_t>(inputs, 16)));
        servo.analogIn = load<std::uint16_t>(inputs, 28 + 2 * axis_) * kVoltsPerCount;
        servo.current = load<std::int16_t>(inputs, 32 + 2 * axis_) * peakMa_ * (1 / kFullCurrent);
        servo.maxCurrent = peakMa_;
        return {static_cast<double>(load<std::int64_t>(inputs, 8 * axis_)) * incrementsPerCount_,
                (status & kPoweredAndUnbraked) == kPoweredAndUnbraked, (status & kNoError) == 0};
    }

    [[gnu::hot]] void write(std::span<std::uint8_t> outputs, const DriveOrder& order,
                            core::ServoBlock& servo) override {
        const std::span<std::uint8_t> own = outputs.subspan(16 * axis_);
        servo.controlWord = (order.resetsFault ? 1U : 0U) | (order.wantsTorque ? 2U : 0U) |
                            (servo.digitalOut & 7U) << kFirstPinBit;
        const double counts = std::clamp(order.setPoint * countsPerIncrement_, -0x1p62, 0x1p62);
        const double current =
            std::clamp(servo.torqueFeedForward * torqueScale_, -kFullCurrent, kFullCurrent);
        store(own, 0, static_cast<std::int64_t>(counts + std::copysign(0.5, counts)));
        store(own, 8, servo.controlWord);
        store(own, 12, static_cast<std::int16_t>(order.wantsTorque ? current : 0));
        store(own, 14, currentLimitOf(servo));
    }

    bool hasInputs() const override { return true; }

private:
    static constexpr unsigned kFirstPinBit = 28;
    static constexpr std::uint32_t kPoweredAndUnbraked = 0x09;
    static constexpr std::uint32_t kNoError = 0x10;

    std::size_t axis_;
    double countsPerIncrement_;
    double incrementsPerCount_;
    double peakMa_;
    double torqueScale_;
    Unwrapper external_;
};

Cia402Layout coeLayout(std::uint16_t outputPdo, std::size_t axis, const AxisScales& scales) {
    const auto at = [axis](std::size_t byte, std::size_t bits) {
        return Field{8 * (20 * axis + byte), bits};
    };
    const double incrementsPerCount = scales.positionFactor * scales.incrementsPerTurn / kCountsPerTurn;
    return {.mode = modeOf(outputPdo),
            .incrementsPerCount = incrementsPerCount,
            .velocityScale = 1 / (incrementsPerCount * scales.velocityFactor),
            // The newer firmware's scale. On the older one this gives too little torque, never too much.
            .torqueScale = scales.torqueIsPerMille ? 1 : perMilleOfCount(scales),
            .cycleS = scales.cycleS,
            .controlWord = at(12, 16),
            .targetPosition = outputPdo == kPositionOutputs ? at(0, 32) : Field{},
            .targetVelocity = at(4, 32),
            .torque = at(14, 16),
            .statusWord = at(12, 16),
            .actualPosition = at(0, 32),
            .actualTorque = at(14, 16)};
}

/// The pins and the external encoder are in the drive's one half or the other, for both axes.
class CoeDrive final : public Cia402Drive {
public:
    CoeDrive(std::uint16_t outputPdo, std::size_t axis, const AxisScales& scales)
        : Cia402Drive(coeLayout(outputPdo, axis, scales)), axis_(axis) {}

    DriveState read(std::span<const std::uint8_t> inputs, core::ServoBlock& servo) override {
        const DriveState state = Cia402Drive::read(inputs, servo);
        for (std::size_t pin = 0; pin < 4; ++pin) {
            servo.digitalIn |= static_cast<std::uint32_t>(pinField(pin).read(inputs) << pin);
        }
        servo.extPosition = static_cast<double>(external_.follow(load<std::uint32_t>(inputs, 28)));
        servo.analogIn = load<std::uint16_t>(inputs, 20 * axis_ + 16) * kVoltsPerCount;
        return state;
    }

    void write(std::span<std::uint8_t> outputs, const DriveOrder& order, core::ServoBlock& servo) override {
        Cia402Drive::write(outputs, order, servo);
        store(outputs, 20 * axis_ + 16, currentLimitOf(servo));
        for (std::size_t pin = 0; pin < 3; ++pin) {
            pinField(pin).write(outputs, servo.digitalOut >> pin);
        }
    }

    bool hasInputs() const override { return true; }

private:
    /// Odd pins are the first axis's, and even ones the second's.
    Field pinField(std::size_t pin) const { return {8 * 8 + 16 + 2 * pin + axis_, 1}; }

    std::size_t axis_;
    Unwrapper external_;
};

}  // namespace

bool mayBeTgz(const SlaveDescription& description) {
    return description.hasMailbox() &&
           (description.identity.vendor == kVendor || description.name.find("TGZ") != std::string::npos);
}

cia402::Mode modeOf(std::uint16_t outputPdo) {
    if (outputPdo == kVelocityOutputs) {
        return cia402::Mode::Velocity;
    }
    return outputPdo == kTorqueOutputs ? cia402::Mode::Torque : cia402::Mode::Position;
}

std::unique_ptr<Drive> makeDrive(std::uint16_t outputPdo, std::size_t axis, const AxisScales& scales) {
    if (outputPdo == kNativeOutputs) {
        return std::make_unique<NativeDrive>(axis, scales);
    }
    return std::make_unique<CoeDrive>(outputPdo, axis, scales);
}

}  // namespace servodesk::ethercat::tgz
