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

void BusAxis::receive(std::span<const std::uint8_t> inputs, ServoBlock& servo) {
    const std::uint32_t pinsBefore = servo.digitalIn;
    const double before = state_.position;
    state_ = drive_->read(inputs, servo);
    step_ = state_.position - before;
    if (cyclesMissed_ > 0) [[unlikely]] {
        step_ /= std::exchange(cyclesMissed_, 0) + 1;
    }
    servo.position = state_.position;
    confirmedSetPoint_ = sentSetPoint_;
    if (armedEdges_ != 0) [[unlikely]] {
        watchInputs(pinsBefore, servo);
    }
}

void BusAxis::missInputs(ServoBlock& servo) {
    // A position that stood still for a cycle would look like a jam to the guard, and jerk a slave.
    cyclesMissed_ = std::min(cyclesMissed_ + 1, 1'000'000);
    if (servo.status == ServoBlock::UnderTorque) {
        servo.position += step_;
    }
}

bool BusAxis::mayHaveTorque(const ServoBlock& servo, bool isOperational) {
    using Check = AxisSignals::Check;
    const bool hasDropped = std::exchange(hadTorque_, state_.hasTorque) && !state_.hasTorque;
    if (isRefused_ && (servo.control & (ServoBlock::NoTorque | ServoBlock::ResetFault)) != 0) {
        isRefused_ = false;
        signals_.hasRunAway.store(false);
    }
    const bool isRequested = (servo.control & ServoBlock::NoTorque) == 0;
    isArmed_ = !isRequested || (isArmed_ && isOperational && !state_.hasFault && !hasDropped && !isRefused_);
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

void BusAxis::watchShaft(const ServoBlock& servo, const core::GuardBlock& guard) {
    const double place = servo.position - servo.offset;
    const bool isLeaving = (step_ > 0 && place > guard.travelMax) || (step_ < 0 && place < guard.travelMin);
    if (isLeaving || std::abs(step_) > kOverspeedFactor * guard.speedLimit * cycleS_) {
        isRefused_ = true;
        isArmed_ = false;
        signals_.hasRunAway.store(true);
    }
}

void BusAxis::send(std::span<std::uint8_t> outputs, double setPoint, bool isOperational,
                   core::Memories& memories) {
    ServoBlock& servo = memories.servo[servo_];
    const core::GuardBlock& guard = memories.guard[servo_];
    // The core's set-point is from when it last saw the status.
    const bool isFollowing = servo.status == ServoBlock::UnderTorque;
    const bool wantsTorque = mayHaveTorque(servo, isOperational);
    if (!takesPositions_ && wantsTorque && state_.hasTorque) {
        watchShaft(servo, guard);
    }
    if (std::exchange(wasOperational_, isOperational) && !isOperational) {
        // Or they would come back by themselves.
        servo.digitalOut = 0;
    }
    wasReached_ = wasReached_ || isOperational;
    if (!isOperational) {
        servo.status = wasReached_ ? ServoBlock::Lost : ServoBlock::Absent;
    } else if (state_.hasFault || isRefused_) {
        servo.status = ServoBlock::Fault;
    } else {
        servo.status = state_.hasTorque && isArmed_ ? ServoBlock::UnderTorque : ServoBlock::Ready;
    }
    servo.error = state_.hasFault ? signals_.error.load(std::memory_order_relaxed) : 0;
    show(signals_.hasTorque, isOperational && state_.hasTorque);
    show(signals_.hasFault, isOperational && state_.hasFault);

    const bool holds = isFollowing || servo.status == ServoBlock::UnderTorque;
    sentSetPoint_ = holds ? setPoint : state_.position;
    isFollowing_ = servo.status == ServoBlock::UnderTorque;
    drive_->write(outputs,
                  {sentSetPoint_, wantsTorque, (servo.control & ServoBlock::ResetFault) != 0,
                   guard.state != core::GuardBlock::Free},
                  servo);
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
