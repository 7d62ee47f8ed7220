#pragma once

#include "app/device/device.h"
#include "app/tgz/drive_mode.h"

namespace servodesk::tgz {

class TgzLink;

/// Below this an axis stands. A standing motor's speed reads a few rpm now and then.
constexpr double kStandingRpm = 5;

/// aDriveStatus
struct StatusWord {
    std::int64_t bits = 0;

    bool isPowered() const { return (bits & 0x01) != 0; }
    bool hasHardwareEnable() const { return (bits & 0x02) != 0; }
    bool hasSoftwareEnable() const { return (bits & 0x04) != 0; }
    bool hasFault() const { return (bits & 0x10) == 0; }
    bool isOnFieldbus() const { return (bits & 0x40) != 0; }
    bool isOnStopRamp() const { return (bits & 0x100) != 0; }
    bool isRunning() const { return isPowered() && !hasFault(); }
};

/// An axis at one moment. Positions have 2^32 counts a turn.
struct AxisState {
    StatusWord status;
    std::int64_t mode = Off;
    double rpm = 0;
    std::int64_t position = 0;
    std::int64_t generatorPosition = 0;
    bool isGeneratorMoving = false;
    bool isGeneratorReady = false;
    /// The generator has a speed or a target to follow, or K-V or K-I is not zero.
    bool hasSetPoint = false;
    Nanoseconds time{0};

    bool usesGenerator() const { return mode == PgSpeed || mode == PgPosition || mode == Induction; }
    bool stands() const { return std::abs(rpm) < kStandingRpm && !(usesGenerator() && isGeneratorMoving); }
};

/// Turns from one position to another.
double turnsBetween(std::int64_t from, std::int64_t to);

/// The steps that an axis's procedures are made of. Registers go by the name of axis 1's, with raw values.
/// It must outlive the tasks that it starts.
class AxisRegisters {
public:
    using Writes = std::vector<std::pair<std::string, std::int64_t>>;

    AxisRegisters(Device& device, TgzLink& link, std::size_t number, Dispatch dispatch)
        : device_(device), link_(link), number_(number), dispatch_(std::move(dispatch)) {}

    Device& device() const { return device_; }
    std::string nameOf(const std::string& name) const { return nameOnAxis(name, number_); }
    /// As last read, even if that is stale.
    std::optional<std::int64_t> last(const std::string& name) const;
    /// The user's own value of a setting, as last read.
    std::optional<double> own(const std::string& name) const;
    /// The generator's increments, in which its speeds and ramps count. Absent if BitsPerRevol is unusable.
    std::optional<double> generatorIncPerTurn() const;
    Result<> checkNotCancelled() const;

    /// In one exchange.
    Task<Result<std::vector<std::int64_t>>> read(std::vector<std::string> names) const;
    Task<Result<AxisState>> readState() const;
    /// Gives the last state, whether or not `isReached` came to hold.
    Task<Result<AxisState>> awaitState(bool (*isReached)(const AxisState&), Nanoseconds patience) const;
    /// With ample room, for an axis that has begun to brake.
    Nanoseconds restDueAt(const AxisState& state) const;
    /// Until the axis stands or has no power.
    Task<Result<AxisState>> awaitRest() const;

    /// Set-points and commands, in one datagram, which is queued before this returns.
    Task<Result<>> write(Writes writes) const;
    /// For what can start motion: never sent twice.
    Task<Result<>> writeOnce(Writes writes) const;
    /// Replaces a setting for now, unless it was last read with that value.
    Task<Result<>> displace(std::string name, std::int64_t value) const;
    /// Writes the user's own value, if the setting is displaced.
    Task<Result<>> putBack(std::string name) const;

    /// Zeroes every speed and current set-point, which also drops the generator's target.
    static Writes halting() { return {{"Speed", 0}, {"Mode", 0}, {"K-V", 0}, {"K-I", 0}}; }
    /// The generator then brakes no more gently than Acc, Dec or `leastRevS2`. It queues at once.
    Task<Result<>> steepenRamp(double leastRevS2) const;
    /// Makes every set-point that of an axis standing where it is, so that it can take `mode`. With power
    /// on, it refuses a mode that would make the shaft jump.
    Task<Result<>> prepareFor(std::int64_t mode) const;

private:
    Result<ParameterRef> find(const std::string& name) const;
    Task<Result<>> send(Writes writes, bool isRepeatable) const;

    Device& device_;
    TgzLink& link_;
    std::size_t number_;
    Dispatch dispatch_;
};

}  // namespace servodesk::tgz
