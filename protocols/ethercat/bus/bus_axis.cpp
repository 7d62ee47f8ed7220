#include "protocols/ethercat/bus/bus_axis.h"

#include <cmath>
#include <utility>

namespace servodesk::ethercat {
namespace {

using core::PositionLatch;
using core::ServoBlock;

constexpr std::uint32_t kInputEdges = 0x0F;
constexpr std::uint32_t kFirstInputEdges = 0x03;
constexpr std::uint32_t kRisingEdges = 0x05;
constexpr std::uint32_t kZeroPulse = 0x10;
/// A speed loop overshoots.
constexpr double kOverspeedFactor = 1.2;
constexpr double kTravelMarginRev = 0.01;
/// Without torque. Enabling starts from Position, so that must not stray far from the shaft.
constexpr std::uint8_t kMostCyclesGuessed = 3;

/// Writing an atomic that the other thread reads costs more than reading it.
template <class T>
void show(std::atomic<T>& signal, T value) {
    if (signal.load(std::memory_order_relaxed) != value) {
        signal.store(value, std::memory_order_release);
    }
}

PositionLatch::Event eventOf(std::uint32_t edge) {
    if (edge == kZeroPulse) {
        return PositionLatch::Event::ZeroPulse;
    }
    return (edge & kRisingEdges) != 0 ? PositionLatch::Event::Rising : PositionLatch::Event::Falling;
}

}  // namespace

[[gnu::hot]] void BusAxis::receive(std::span<const std::uint8_t> inputs, ServoBlock& servo, double periods) {
    const std::uint32_t pinsBefore = servo.digitalIn;
    const double before = state_.position;
    state_ = drive_->read(inputs, servo);
    step_ = state_.position - before;
    extStep_ = servo.extPosition - std::exchange(extPosition_, servo.extPosition);
    if (periods != 1) [[unlikely]] {
        step_ /= periods;
        extStep_ /= periods;
    }
    cyclesMissed_ = 0;
    servo.position = state_.position;
    confirmedSetPoint_ = sentSetPoint_;
    if (armedEdges_ != 0) [[unlikely]] {
        watchInputs(pinsBefore, servo);
    }
}

void BusAxis::missInputs(ServoBlock& servo) {
    // A position that stood still for a cycle would look like a jam to the guard, and jerk a slave.
    if (wasOperational_) {
        servo.extPosition += extStep_;
    }
    if (servo.status == ServoBlock::UnderTorque || (wasOperational_ && cyclesMissed_ < kMostCyclesGuessed)) {
        servo.position += step_;
    }
    cyclesMissed_ = std::min<std::uint8_t>(cyclesMissed_ + 1, kMostCyclesGuessed);
}

/// Only for what the drive showed when the bit was set. A bit that is left set must not hide the next fault.
inline bool BusAxis::resetsFault(const ServoBlock& servo) {
    const bool isAsked = (servo.control & ServoBlock::ResetFault) != 0;
    const bool isFresh = !std::exchange(wasResetAsked_, isAsked);
    isResetting_ =
        isAsked && (isFresh || isResetting_) && (state_.hasFault || state_.isInQuickStop || isRefused_);
    return isResetting_;
}

inline bool BusAxis::mayHaveTorque(const ServoBlock& servo, bool isOperational) {
    using Check = AxisSignals::Check;
    const bool hasDropped = std::exchange(hadTorque_, state_.hasTorque) && !state_.hasTorque;
    const bool isRequested = (servo.control & ServoBlock::NoTorque) == 0;
    isArmed_ = !isRequested || (isArmed_ && isOperational && !state_.hasFault && !hasDropped && !isRefused_);
    if (isRefused_ && (!isRequested || isResetting_)) {
        isRefused_ = false;
        signals_.hasRunAway.store(false);
    }
    if (!isRequested || !isArmed_) {
        show(signals_.check, Check::Idle);
        return false;
    }
    const Check check = signals_.check.load(std::memory_order_acquire);
    if (check == Check::Idle) {
        signals_.check.store(Check::Wanted);
    }
    isRefused_ = check == Check::Failed;
    return check == Check::Passed;
}

inline bool BusAxis::isPushed(const ServoBlock& servo) const {
    return servo.torqueFeedForward != 0 &&
           (takesTorque_ || (servo.control & ServoBlock::AutomaticFeedForward) == 0);
}

void BusAxis::watchShaft(const ServoBlock& servo, const core::GuardBlock& guard) {
    const double place = servo.position - servo.offset;
    const double margin = kTravelMarginRev * servo.resolution;
    const bool isLeaving =
        (step_ > 0 && place > guard.travelMax + margin) || (step_ < 0 && place < guard.travelMin - margin);
    // Twice in a row: a frame that passes just after SYNC0 brings two periods' travel.
    const bool isTooFast = std::abs(step_) > kOverspeedFactor * guard.speedLimit * cycleS_;
    if ((std::exchange(wasTooFast_, isTooFast) && isTooFast) || isLeaving) {
        isRefused_ = true;
        isArmed_ = false;
        signals_.hasRunAway.store(true);
    }
}

[[gnu::hot]] void BusAxis::send(std::span<std::uint8_t> outputs, double setPoint, bool isOperational,
                                core::Memories& memories) {
    ServoBlock& servo = memories.servo[servo_];
    const core::GuardBlock& guard = memories.guard[servo_];
    // The core's set-point is from when it last saw the status.
    const bool isFollowing = servo.status == ServoBlock::UnderTorque;
    const bool resets = resetsFault(servo);
    const bool wantsTorque = mayHaveTorque(servo, isOperational);
    if ((!takesPositions_ || isPushed(servo)) && wantsTorque && state_.hasTorque && cyclesMissed_ == 0) {
        watchShaft(servo, guard);
    }
    wasOperational_ = isOperational;
    wasReached_ = wasReached_ || isOperational;
    if (!isOperational) {
        servo.status = wasReached_ ? ServoBlock::Lost : ServoBlock::Absent;
        // Or they would come back by themselves.
        servo.digitalOut = 0;
    } else if (state_.hasFault || isRefused_) {
        servo.status = ServoBlock::Fault;
    } else {
        servo.status = state_.hasTorque && isArmed_ ? ServoBlock::UnderTorque : ServoBlock::Ready;
    }
    servo.error = state_.hasFault ? signals_.error.load(std::memory_order_relaxed) : 0;
    show(signals_.hasTorque, isOperational && (state_.hasTorque || state_.isInQuickStop || state_.isBraking));
    show(signals_.hasFault, isOperational && state_.hasFault);

    isFollowing_ = servo.status == ServoBlock::UnderTorque;
    // No stop ramp acts on a torque, so a halt takes it away. Nor may enabling bring an old one back.
    if (isPushed(servo) && (!isFollowing_ || guard.state != core::GuardBlock::Free)) {
        servo.torqueFeedForward = 0;
    }
    sentSetPoint_ = isFollowing || isFollowing_ ? setPoint : state_.position;
    DriveOrder order{sentSetPoint_, wantsTorque, resets};
    if (!takesPositions_) {
        order.speedLimit = guard.speedLimit;
    }
    drive_->write(outputs, order, servo);
}

bool BusAxis::armCapture(std::uint32_t edges) {
    // The zero pulse takes the first probe.
    const bool suitsProbe =
        edges <= (kInputEdges | kZeroPulse) && ((edges & kZeroPulse) == 0 || (edges & kFirstInputEdges) == 0);
    const bool isPossible = hasTouchProbe_ ? suitsProbe : edges <= kInputEdges && drive_->hasInputs();
    armedEdges_ = isPossible ? edges : 0;
    latch_.reset();
    if (hasTouchProbe_) {
        probeSerial_ = probeSerial_ % 0xFFFF + 1;
        signals_.probeOrder.store(probeSerial_ << 8U | armedEdges_);
    }
    return isPossible || edges == 0;
}

void BusAxis::watchInputs(std::uint32_t before, const ServoBlock& servo) {
    if (hasTouchProbe_) {
        const std::uint64_t result = signals_.probeResult.load();
        if (result >> 40U == (probeSerial_ << 8U | armedEdges_)) {
            latch_ = {eventOf(result >> 32U & 0xFFU), drive_->positionOf(static_cast<std::int32_t>(result)),
                      servo.extPosition};
        }
    } else {
        for (std::uint32_t input = 0; input < 2; ++input) {
            const bool isHigh = (servo.digitalIn >> input & 1U) != 0;
            const std::uint32_t edge = 1U << (2 * input + (isHigh ? 0 : 1));
            if (isHigh != ((before >> input & 1U) != 0) && (armedEdges_ & edge) != 0) {
                latch_ = {eventOf(edge), servo.position, servo.extPosition};
            }
        }
    }
    armedEdges_ = latch_ ? 0 : armedEdges_;
}

std::optional<PositionLatch> BusAxis::takeCapture() {
    return std::exchange(latch_, std::nullopt);
}

}  // namespace servodesk::ethercat
