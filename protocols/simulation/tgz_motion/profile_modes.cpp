#include "protocols/simulation/tgz_motion/profile_modes.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace servodesk::sim::ecat::tgz {
namespace {

// Of the controlword.
constexpr unsigned kStartBit = 0x0010;
constexpr unsigned kAtOnceBit = 0x0020;
constexpr unsigned kRelativeBit = 0x0040;
constexpr unsigned kHaltBit = 0x0100;

/// A tenth of an rpm.
constexpr double kStandstillRadS = 0.1 * kRadSPerRpm;

unsigned modeBits(bool isReached, bool isLimited, bool bit12, bool bit13) {
    return (isReached ? 0x0400U : 0U) | (isLimited ? 0x0800U : 0U) | (bit12 ? 0x1000U : 0U) |
           (bit13 ? 0x2000U : 0U);
}

}  // namespace

void ProfileModes::abandon(unsigned controlword) {
    controlword_ = controlword;
    mode_ = 0;
    speed_ = 0;
    move_ = nextMove_ = std::nullopt;
    isAcknowledged_ = isLimited_ = false;
    homing_.interrupt();
}

void ProfileModes::command(std::int64_t mode, unsigned controlword, Counts target, double speed) {
    if (mode != mode_) {
        abandon(controlword_);
    }
    mode_ = mode;
    speed_ = speed;
    const bool isStarted = (controlword & kStartBit) != 0;
    const bool isEdge = (std::exchange(controlword_, controlword) & kStartBit) == 0 && isStarted;
    isAcknowledged_ = isAcknowledged_ && isStarted;
    if (mode == kProfilePosition && isEdge) {
        acceptSetpoint(target);
    } else if (mode == kHoming && (!isStarted || isHalted())) {
        homing_.interrupt();
    } else if (mode == kHoming && isEdge) {
        homing_.start(settings_.homing, servo_);
    }
}

void ProfileModes::acceptSetpoint(Counts target) {
    const bool isAtOnce = (controlword_ & kAtOnceBit) != 0 || hasArrived();
    if (nextMove_ && !isAtOnce) {
        return;
    }
    if ((controlword_ & kRelativeBit) != 0) {
        target = movedBy(move_ ? *move_->target : generator_.position(), target);
    }
    const TravelLimits& limits = settings_.limits;
    GeneratorOrder move = settings_.move;
    move.target = limits.areOn() ? std::clamp(target, limits.low, limits.high) : target;
    isLimited_ = move.target != target;
    isAcknowledged_ = true;
    nextMove_.reset();
    (isAtOnce ? move_ : nextMove_) = move;
}

bool ProfileModes::isHalted() const {
    return (controlword_ & kHaltBit) != 0;
}

bool ProfileModes::hasArrived() const {
    return !move_ || generator_.restsAt(*move_->target);
}

GeneratorOrder ProfileModes::next() {
    if (mode_ == kHoming) {
        return homing_.isRunning() ? homing_.next(servo_, generator_)
                                   : GeneratorOrder::runAt(0, settings_.homing.acceleration);
    }
    if (nextMove_ && hasArrived()) {
        move_ = std::exchange(nextMove_, std::nullopt);
    }
    if (move_ && !isHalted()) {
        return *move_;
    }
    GeneratorOrder order = settings_.move;
    order.speed = mode_ == kProfileVelocity && !isHalted() ? speed_ : 0;
    return order;
}

unsigned ProfileModes::statusBits(std::int64_t mode) const {
    const bool isStill = mode_ == 0 || !generator_.isMoving();
    switch (mode) {
        case kProfilePosition:
            return modeBits(isStill && (isHalted() || (hasArrived() && !nextMove_)), isLimited_,
                            isAcknowledged_ || nextMove_, false);
        case kProfileVelocity:
            return modeBits(mode_ == 0 || std::abs(generator_.speed() - (isHalted() ? 0 : speed_)) < 1e-9,
                            false, std::abs(servo_.speedRadS()) < kStandstillRadS, false);
        default:
            return modeBits(isStill && !homing_.isRunning(), false, homing_.isAttained(),
                            homing_.hasFailed());
    }
}

}  // namespace servodesk::sim::ecat::tgz
