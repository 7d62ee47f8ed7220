#include "protocols/ethercat/drives/cia402_drive.h"

#include <algorithm>
#include <cmath>

namespace servodesk::ethercat {
namespace {

constexpr std::uint16_t kStateMask = 0x6F;
constexpr std::uint16_t kReadyToSwitchOn = 0x21;
constexpr std::uint16_t kSwitchedOn = 0x23;
constexpr std::uint16_t kOperationEnabled = 0x27;
constexpr std::uint16_t kQuickStopActive = 0x07;
constexpr std::uint16_t kFaultBit = 0x08;
constexpr std::uint16_t kFaultReactionActive = 0x0F;
constexpr std::uint16_t kTargetReached = 0x400;

constexpr std::uint16_t kDisableVoltage = 0x00;
constexpr std::uint16_t kQuickStop = 0x02;
constexpr std::uint16_t kShutdown = 0x06;
constexpr std::uint16_t kSwitchOn = 0x07;
constexpr std::uint16_t kEnableOperation = 0x0F;
constexpr std::uint16_t kFaultReset = 0x80;

/// The drive's own pins begin here in 0x60FD and 0x60FE.
constexpr unsigned kFirstPinBit = 16;

/// In velocity mode the position loop is closed here. It is soft, so that it suits any tuned speed loop.
constexpr double kPositionGainPerS = 15;
/// Of the speed limit. In a stall the drive runs on, and must not be pulled back with a jerk.
constexpr double kMostCorrection = 0.15;

std::uint64_t rounded(double value, double largest) {
    return static_cast<std::uint64_t>(std::llround(std::clamp(value, -largest, largest)));
}

}  // namespace

Cia402Layout Cia402Layout::find(const PdoEntries& outputs, const PdoEntries& inputs, std::size_t axis) {
    const auto sized = [axis](const PdoEntries& entries, std::uint16_t index, std::size_t bits,
                              std::uint8_t subIndex = 0) {
        const Field field = fieldOf(entries, cia402::ofAxis(index, axis), subIndex);
        return field.bits == bits ? field : Field{};
    };
    return {.controlWord = sized(outputs, cia402::kControlWord, 16),
            .modeOfOperation = fieldOf(outputs, cia402::ofAxis(cia402::kMode, axis)),
            .targetPosition = sized(outputs, cia402::kTargetPosition, 32),
            .torque = sized(outputs, cia402::kTorqueOffset, 16),
            .digitalOutputs = sized(outputs, cia402::kDigitalOutputs, 32, 1),
            .statusWord = sized(inputs, cia402::kStatusWord, 16),
            .actualPosition = sized(inputs, cia402::kActualPosition, 32),
            .actualTorque = sized(inputs, cia402::kActualTorque, 16),
            .digitalInputs = sized(inputs, cia402::kDigitalInputs, 32)};
}

DriveState Cia402Drive::read(std::span<const std::uint8_t> inputs, core::ServoBlock& servo) {
    servo.statusWord = statusWord_ = static_cast<std::uint16_t>(layout_.statusWord.read(inputs));
    servo.current = static_cast<double>(layout_.actualTorque.readSigned(inputs));
    servo.digitalIn = static_cast<std::uint32_t>(layout_.digitalInputs.read(inputs) >> kFirstPinBit);
    const std::int64_t counts =
        counter_.follow(static_cast<std::uint32_t>(layout_.actualPosition.read(inputs)));
    position_ = static_cast<double>(counts) * layout_.incrementsPerCount;
    const bool isInQuickStop = (statusWord_ & kStateMask) == kQuickStopActive;
    return {position_, (statusWord_ & kStateMask) == kOperationEnabled, (statusWord_ & kFaultBit) != 0,
            isInQuickStop,
            (isInQuickStop && (statusWord_ & kTargetReached) == 0) ||
                (statusWord_ & kFaultReactionActive) == kFaultReactionActive};
}

double Cia402Drive::positionOf(std::int32_t count) const {
    return static_cast<double>(counter_.nearest(static_cast<std::uint32_t>(count))) *
           layout_.incrementsPerCount;
}

std::uint16_t Cia402Drive::controlWordFor(const DriveOrder& order, const core::ServoBlock& servo) const {
    if ((statusWord_ & kFaultBit) != 0) {
        return order.resetsFault ? kFaultReset : kDisableVoltage;
    }
    switch (statusWord_ & kStateMask) {
        // Through "switched on", so that the drive closes its brake before it lets go.
        case kOperationEnabled: return order.wantsTorque ? kEnableOperation : kSwitchOn;
        case kSwitchedOn: return order.wantsTorque ? kEnableOperation : kShutdown;
        case kReadyToSwitchOn: return order.wantsTorque ? kSwitchOn : kShutdown;
        // The drive is braking by itself, as for a limit switch. Only the user may cut that short.
        case kQuickStopActive:
            return order.resetsFault || (servo.control & core::ServoBlock::NoTorque) != 0 ? kDisableVoltage
                                                                                          : kQuickStop;
        default: return kShutdown;
    }
}

double Cia402Drive::velocityFor(const DriveOrder& order) {
    const bool isRunning = (statusWord_ & kStateMask) == kOperationEnabled;
    const std::array before =
        std::exchange(setPoints_, {order.setPoint, isRunning ? setPoints_[0] : order.setPoint});
    // The position that has come back answers the set-point before the last.
    const double most = kMostCorrection * order.speedLimit;
    const double correction = std::clamp(kPositionGainPerS * (before[1] - position_), -most, most);
    return isRunning ? (order.setPoint - before[0]) / layout_.cycleS + correction : 0;
}

void Cia402Drive::write(std::span<std::uint8_t> outputs, const DriveOrder& order, core::ServoBlock& servo) {
    servo.controlWord = controlWordFor(order, servo);
    layout_.controlWord.write(outputs, servo.controlWord);
    layout_.modeOfOperation.write(outputs, static_cast<std::uint64_t>(layout_.mode));
    layout_.targetPosition.write(outputs, rounded(order.setPoint / layout_.incrementsPerCount, 0x1p62));
    if (layout_.mode == cia402::Mode::Velocity) {
        layout_.targetVelocity.write(outputs,
                                     rounded(velocityFor(order) * layout_.velocityScale, 0x7FFFFFFF));
    }
    layout_.torque.write(
        outputs, order.wantsTorque ? rounded(servo.torqueFeedForward * layout_.torqueScale, 0x7FFF) : 0);
    layout_.digitalOutputs.write(outputs, std::uint64_t{servo.digitalOut} << kFirstPinBit);
}

}  // namespace servodesk::ethercat
