#pragma once

#include <atomic>
#include <cmath>

#include "motion_core/servo/fieldbus.h"
#include "protocols/ethercat/drives/drive.h"

namespace servodesk::ethercat {

/// What the cycle and the master's procedures tell each other of one axis.
struct AxisSignals {
    /// The cycle asks before each enabling, and a procedure answers.
    enum class Check { Idle, Wanted, Passed, Failed };

    std::atomic<Check> check = Check::Idle;
    std::atomic<bool> hasTorque = false;
    std::atomic<bool> hasFault = false;
    /// In speed or torque mode, the shaft has left the axis's limits.
    std::atomic<bool> hasRunAway = false;
    std::atomic<std::uint32_t> error = 0;

    /// For a touch probe: a serial number over a byte of edges, which is 0 to disarm it.
    std::atomic<std::uint32_t> probeOrder = 0;
    /// The order that it answers, over the event's edge bit, over the count. 0 until then.
    std::atomic<std::uint64_t> probeResult = 0;
};

/// A servo of the core on a drive, as the cycle sees it. Torque needs a fresh request after any fault or
/// loss.
class BusAxis {
public:
    BusAxis(std::size_t servo, std::unique_ptr<Drive> drive, bool hasTouchProbe, double cycleS)
        : servo_(servo), drive_(std::move(drive)), hasTouchProbe_(hasTouchProbe), cycleS_(cycleS) {}

    std::size_t servo() const { return servo_; }
    AxisSignals& signals() { return signals_; }

    /// Between two cycles the caches go cold, and the processor does not foresee a stride of 2 KiB.
    [[gnu::always_inline]] void prefetch(const core::Memories& memories) const {
        const core::ServoBlock& servo = memories.servo[servo_];
        __builtin_prefetch(&servo.control, 1);
        __builtin_prefetch(&servo.position, 1);
        __builtin_prefetch(&servo.current, 1);
    }

    /// One of these two in every cycle, and then send().
    void receive(std::span<const std::uint8_t> inputs, core::ServoBlock& servo);
    void missInputs(core::ServoBlock& servo);
    void send(std::span<std::uint8_t> outputs, double setPoint, bool isOperational, core::Memories& memories);

    /// In increments: how far `setPoint` is from the last that is known to have reached the drive.
    double unconfirmedTravel(double setPoint) const {
        return isFollowing_ ? std::abs(setPoint - confirmedSetPoint_) : 0;
    }
    bool takesTorque() const { return drive_->takesTorque(); }

    bool armCapture(std::uint32_t edges);
    std::optional<core::PositionLatch> takeCapture();

private:
    bool mayHaveTorque(const core::ServoBlock& servo, bool isOperational);
    void watchShaft(const core::ServoBlock& servo, const core::GuardBlock& guard);
    void watchInputs(std::uint32_t before, const core::ServoBlock& servo);

    std::size_t servo_;
    std::unique_ptr<Drive> drive_;
    DriveState state_;
    double step_ = 0;  ///< of the position in a cycle
    double sentSetPoint_ = 0;
    double confirmedSetPoint_ = 0;
    int cyclesMissed_ = 0;
    bool isFollowing_ = false;
    bool wasOperational_ = false;
    bool wasReached_ = false;
    /// The request for torque was absent when last it could not be granted.
    bool isArmed_ = false;
    bool hadTorque_ = false;
    bool isRefused_ = false;
    bool hasTouchProbe_;
    bool takesPositions_ = drive_->takesPositions();
    double cycleS_;
    std::uint32_t armedEdges_ = 0;
    std::uint32_t probeSerial_ = 0;
    std::optional<core::PositionLatch> latch_;
    AxisSignals signals_;
};

}  // namespace servodesk::ethercat
