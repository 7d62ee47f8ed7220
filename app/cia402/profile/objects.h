#pragma once

#include "app/cia402/profile/states.h"
#include "app/device/device.h"
#include "app/objects/fieldbus_link.h"

namespace servodesk::cia402 {

/// An entry of the object dictionary, where the first axis has it.
struct Object {
    std::uint16_t index = 0;
    std::uint8_t subIndex = 0;

    Object at(int sub) const { return {index, static_cast<std::uint8_t>(sub)}; }
    /// "0x6040.0"
    std::string text() const;
    bool operator==(const Object&) const = default;
};

namespace object {
constexpr Object kErrorHistory{0x1003};
constexpr Object kStore{0x1010};
constexpr Object kRestoreDefaults{0x1011};
constexpr Object kHeartbeatConsumers{0x1016};
constexpr int kMostHeartbeatConsumers = 4;  ///< that are looked at
constexpr Object kAbortReaction{0x6007};
constexpr Object kErrorCode{0x603F};
constexpr Object kControlword{0x6040};
constexpr Object kStatusword{0x6041};
constexpr Object kVlTarget{0x6042};
constexpr Object kMode{0x6060};
constexpr Object kModeDisplay{0x6061};
constexpr Object kPosition{0x6064};
constexpr Object kVelocity{0x606C};
constexpr Object kTargetTorque{0x6071};
constexpr Object kMaxTorque{0x6072};
constexpr Object kRatedCurrent{0x6075};
constexpr Object kTorque{0x6077};
constexpr Object kTargetPosition{0x607A};
constexpr Object kHomeOffset{0x607C};
constexpr Object kLowestPosition{0x607D, 1};
constexpr Object kHighestPosition{0x607D, 2};
constexpr Object kPolarity{0x607E};
constexpr Object kMaxMotorSpeed{0x6080};
constexpr Object kProfileVelocity{0x6081};
constexpr Object kAcceleration{0x6083};
constexpr Object kDeceleration{0x6084};
constexpr Object kQuickStopDeceleration{0x6085};
// These five are ratios, with the numerator at sub-index 1 and the divisor at 2.
constexpr Object kEncoderResolution{0x608F};
constexpr Object kGearRatio{0x6091};
constexpr Object kFeedConstant{0x6092};
constexpr Object kPositionFactor{0x6093};
constexpr Object kVelocityFactor{0x6094};
constexpr Object kHomingMethod{0x6098};
constexpr Object kSearchSpeed{0x6099, 1};
constexpr Object kCreepSpeed{0x6099, 2};
constexpr Object kHomingAcceleration{0x609A};
constexpr Object kPositionOffset{0x60B0};
constexpr Object kVelocityOffset{0x60B1};
constexpr Object kTorqueOffset{0x60B2};
constexpr Object kProbeFunction{0x60B8};
constexpr Object kInterpolationTarget{0x60C1, 1};
constexpr Object kPeriodValue{0x60C2, 1};
constexpr Object kPeriodExponent{0x60C2, 2};
constexpr Object kInputs{0x60FD};
constexpr Object kOutputs{0x60FE, 1};
constexpr Object kTargetVelocity{0x60FF};
constexpr Object kSupportedModes{0x6502};

// A TGZ's registers. Objects finds none of them on another drive.
constexpr Object kTgzRatedCurrent{0x2106};    // M-Inull
constexpr Object kTgzPeakCurrent{0x2107};     // M-Ipeak
constexpr Object kTgzMaxSpeed{0x2108};        // M-Nmax
constexpr Object kTgzMode{0x2303};            // D-Mode
constexpr Object kTgzWatchdog{0x2319};        // D-GuardTimeEmerStop
constexpr Object kTgzCommand{0x3100};         // K-Command
constexpr Object kTgzTargetCurrent{0x3101};   // K-I
constexpr Object kTgzTargetSpeed{0x3102};     // K-V
constexpr Object kTgzFeed{0x310D};            // K-ResetGuarding
constexpr Object kTgzCurrent{0x3306};         // aIq
constexpr Object kTgzAngle{0x3310};           // aAngle
constexpr Object kTgzSpeed{0x3312};           // aSpeed
constexpr Object kTgzStatus{0x3325};          // aDriveStatus
constexpr Object kTgzError{0x3326};           // aDriveError
constexpr Object kTgzAnalogInput{0x3328};     // AnInput
constexpr Object kTgzInputs{0x3330};          // Digital_Inputs
constexpr Object kTgzOutputs{0x333C};         // DO
constexpr Object kTgzGeneratorAngle{0x3904};  // DPosAngle
constexpr Object kTgzGeneratorTurns{0x3905};  // DPosRevol
constexpr Object kTgzGeneratorSpeed{0x3908};  // Speed
constexpr Object kTgzGeneratorMode{0x3909};   // Mode
}  // namespace object

/// A value as the drive holds it. Unlike Parameter::toRaw() it takes one that is out of range.
std::int64_t rawOf(const Parameter& parameter, const Value& value);

/// One axis's objects as plain integers. Every request carries the dispatch given here, so Stop takes a
/// whole procedure out of the queue. It must outlive the tasks that it returns.
class Objects {
public:
    Objects(Device& device, FieldbusLink& link, std::size_t axis, Dispatch dispatch = {})
        : device_(&device), link_(&link), axis_(axis), dispatch_(std::move(dispatch)) {}

    Objects with(Dispatch dispatch) const { return {*device_, *link_, axis_, std::move(dispatch)}; }
    Device& device() const { return *device_; }
    FieldbusLink& link() const { return *link_; }
    std::size_t axis() const { return axis_; }
    const Dispatch& dispatch() const { return dispatch_; }
    bool isTgz() const { return link_->tgzFirmware().has_value(); }
    Nanoseconds now() const { return device_->scheduler().now(); }

    /// The index on this axis.
    std::uint16_t indexOf(Object object) const;
    /// Null if the dictionary lacks it.
    ParameterRef find(Object object) const;
    /// Empty if the dictionary lacks it.
    std::string nameOf(Object object) const;
    bool is(const Parameter& parameter, Object object) const;

    /// The last value read, be it stale. Absent if the drive has never given one.
    std::optional<std::int64_t> last(Object object) const;
    /// Likewise, but absent if it is stale.
    std::optional<std::int64_t> fresh(Object object) const;
    /// Like last(), but the user's own value where a test has replaced it.
    std::optional<std::int64_t> own(Object object) const;
    bool isBorrowed(Object object) const;

    Task<Result<std::int64_t>> read(Object object) const;
    /// Absent if the dictionary lacks it, or the drive refuses it.
    Task<Result<std::optional<std::int64_t>>> readIfThere(Object object) const;
    Task<Result<State>> readState() const;

    /// The request is queued before this returns. It may arrive twice.
    Task<Result<>> write(Object object, std::int64_t raw) const;
    /// The same, left out of the journal, for what is sent many times a second.
    Task<Result<>> renew(Object object, std::int64_t raw) const;
    Task<Result<>> send(Command command) const { return write(object::kControlword, controlwordOf(command)); }
    /// Replaces a setting for now, if it differs.
    Task<Result<>> borrow(Object object, std::int64_t raw) const;
    /// Puts the user's own value back, if it was replaced.
    Task<Result<>> giveBack(Object object) const;

    /// Fails once Stop or Disable has cancelled the procedure.
    Result<> checkNotCancelled() const;
    Task<Result<>> pause(Nanoseconds duration) const;

private:
    Result<ParameterRef> require(Object object) const;
    Dispatch repeatable() const { return {dispatch_.priority, dispatch_.cancellation, true}; }

    Device* device_;
    FieldbusLink* link_;
    std::size_t axis_;
    Dispatch dispatch_;
};

/// From one reading of a 32-bit position to another, across its wrap.
inline std::int64_t distanceBetween(std::int64_t from, std::int64_t to) {
    return static_cast<std::int32_t>(to - from);
}

}  // namespace servodesk::cia402
