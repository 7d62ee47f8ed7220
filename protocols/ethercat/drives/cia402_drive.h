#pragma once

#include "protocols/ethercat/drives/drive.h"

namespace servodesk::ethercat {

/// CiA 402's objects of the first axis. Each further axis has them kAxisStep higher.
namespace cia402 {
constexpr std::uint16_t kAxisStep = 0x800;
constexpr std::size_t kMostAxes = 8;
constexpr std::uint16_t kErrorCode = 0x603F;
constexpr std::uint16_t kControlWord = 0x6040;
constexpr std::uint16_t kStatusWord = 0x6041;
constexpr std::uint16_t kMode = 0x6060;
constexpr std::uint16_t kActualPosition = 0x6064;
constexpr std::uint16_t kTargetTorque = 0x6071;
constexpr std::uint16_t kActualTorque = 0x6077;
constexpr std::uint16_t kTargetPosition = 0x607A;
constexpr std::uint16_t kHomeOffset = 0x607C;
constexpr std::uint16_t kPolarity = 0x607E;
constexpr std::uint16_t kEncoderResolution = 0x608F;
constexpr std::uint16_t kGearRatio = 0x6091;
constexpr std::uint16_t kFeedConstant = 0x6092;
constexpr std::uint16_t kPositionFactor = 0x6093;
constexpr std::uint16_t kVelocityFactor = 0x6094;
constexpr std::uint16_t kVelocityOffset = 0x60B1;
constexpr std::uint16_t kTorqueOffset = 0x60B2;
constexpr std::uint16_t kProbeFunction = 0x60B8;
constexpr std::uint16_t kProbeStatus = 0x60B9;
constexpr std::uint16_t kFirstProbeValue = 0x60BA;
constexpr std::uint16_t kInterpolationPeriod = 0x60C2;
constexpr std::uint16_t kDigitalInputs = 0x60FD;
constexpr std::uint16_t kDigitalOutputs = 0x60FE;
constexpr std::uint16_t kTargetVelocity = 0x60FF;
constexpr std::uint16_t kSupportedModes = 0x6502;

/// The cyclic synchronous ones.
enum class Mode : std::uint8_t { Position = 8, Velocity = 9, Torque = 10 };

/// `axis` counts from 0.
constexpr std::uint16_t ofAxis(std::uint16_t index, std::size_t axis) {
    return static_cast<std::uint16_t>(index + axis * kAxisStep);
}

/// The same object of the first axis. One outside the profile's area, such as a maker's own, stays as it is.
constexpr std::uint32_t onFirstAxis(std::uint32_t index) {
    constexpr std::uint32_t kFirst = 0x6000;
    return index >= kFirst && index < kFirst + kMostAxes * kAxisStep ? kFirst + index % kAxisStep : index;
}
}  // namespace cia402

/// Where an axis's objects are, and their scales.
struct Cia402Layout {
    /// What the mapping has of them.
    static Cia402Layout find(const PdoEntries& outputs, const PdoEntries& inputs, std::size_t axis);
    /// It has all that cyclic position mode needs.
    bool isComplete() const { return controlWord && targetPosition && statusWord && actualPosition; }

    cia402::Mode mode = cia402::Mode::Position;
    double incrementsPerCount = 1;
    /// Of the velocity's unit, in one increment a second.
    double velocityScale = 1;
    /// Of the torque's unit, in one of TorqueFeedForward.
    double torqueScale = 1;
    double cycleS = 0.001;

    Field controlWord;
    Field modeOfOperation;
    Field targetPosition;
    Field targetVelocity;
    Field torque;  ///< the offset, or in torque mode the target
    Field digitalOutputs;

    Field statusWord;
    Field actualPosition;
    Field actualTorque;
    Field digitalInputs;
};

class Cia402Drive : public Drive {
public:
    explicit Cia402Drive(const Cia402Layout& layout) : layout_(layout) {}

    DriveState read(std::span<const std::uint8_t> inputs, core::ServoBlock& servo) override;
    void write(std::span<std::uint8_t> outputs, const DriveOrder& order, core::ServoBlock& servo) override;
    bool takesPositions() const override { return layout_.mode == cia402::Mode::Position; }
    bool takesTorque() const override { return layout_.mode == cia402::Mode::Torque; }
    bool hasInputs() const override { return static_cast<bool>(layout_.digitalInputs); }
    double positionOf(std::int32_t count) const override;

private:
    std::uint16_t controlWordFor(const DriveOrder& order, const core::ServoBlock& servo) const;
    double velocityFor(const DriveOrder& order);

    Cia402Layout layout_;
    Unwrapper counter_;
    std::uint16_t statusWord_ = 0;
    double position_ = 0;
    /// The last ones, newest first.
    std::array<double, 2> setPoints_{};
};

}  // namespace servodesk::ethercat
