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
    std::atomic<bool> hasTorque = false;  ///< also while the drive stops by itself
    std::atomic<bool> hasFault = false;
    /// A speed or a torque that no set-point binds has taken the shaft beyond the limits.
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

    /// One of these two in every cycle, and then send(). The inputs are `periods` later than the last ones.
    void receive(std::span<const std::uint8_t> inputs, core::ServoBlock& servo, double periods = 1);
    void missInputs(core::ServoBlock& servo);
    void send(std::span<std::uint8_t> outputs, double setPoint, bool isOperational, core::Memories& memories);

    /// In increments: how far `setPoint` is from the last that is known to have reached the drive.
    double unconfirmedTravel(double setPoint) const {
        return isFollowing_ ? std::abs(setPoint - confirmedSetPoint_) : 0;
    }
    bool takesTorque() const { return takesTorque_; }
    bool isBraking() const { return wasOperational_ && state_.isBraking; }

    bool armCapture(std::uint32_t edges);
    std::optional<core::PositionLatch> takeCapture();

private:
    bool resetsFault(const core::ServoBlock& servo);
    bool mayHaveTorque(const core::ServoBlock& servo, bool isOperational);
    /// The user's own feed-forward can overcome the position loop.
    bool isPushed(const core::ServoBlock& servo) const;
    void watchShaft(const core::ServoBlock& servo, const core::GuardBlock& guard);
    void watchInputs(std::uint32_t before, const core::ServoBlock& servo);

    std::size_t servo_;
    std::unique_ptr<Drive> drive_;
    DriveState state_;
    /// Of the two positions in a cycle.
    double step_ = 0;
    double extStep_ = 0;
    double extPosition_ = 0;
    double sentSetPoint_ = 0;
    double confirmedSetPoint_ = 0;
    std::uint8_t cyclesMissed_ = 0;
    bool wasTooFast_ = false;
    bool wasResetAsked_ = false;
    bool isResetting_ = false;
    bool isFollowing_ = false;
    bool wasOperational_ = false;
    bool wasReached_ = false;
    /// The request for torque was absent when last it could not be granted.
    bool isArmed_ = false;
    bool hadTorque_ = false;
    bool isRefused_ = false;
    bool hasTouchProbe_;
    bool takesPositions_ = drive_->takesPositions();
    bool takesTorque_ = drive_->takesTorque();
    std::uint32_t armedEdges_ = 0;
    AxisSignals signals_;
    double cycleS_;
    std::uint32_t probeSerial_ = 0;
    std::optional<core::PositionLatch> latch_;
};

}  // namespace servodesk::ethercat
