#include "motion_core/cnc/path_follower.h"

#include <algorithm>
#include <cmath>

namespace servodesk::core {

void PathFollower::begin(const Path& path, const PathAxes& start, const PathLimits& limits) {
    lookAhead_.begin(path, start, limits);
    path_ = &path;
    start_ = position_ = start;
    piece_ = {};
    hasPiece_ = hasShape_ = false;
    along_ = speed_ = passed_ = distance_ = 0;
    signalStep_ = PathPiece::kNoSignal;
    step_ = 0;
}

void PathFollower::advance(double feedOverride) {
    lookAhead_.plan(speed_);
    if (isAtEvent() || (feedOverride == 0 && speed_ == 0)) {
        return;
    }
    double timeS = cycleS_;
    while ((hasPiece_ || takePiece()) && !piece_.isEvent() && travel(timeS, feedOverride)) {
        hasPiece_ = false;
    }
    distance_ = passed_ + along_;
    if (isAtEvent()) {
        speed_ = 0;
        step_ = piece_.firstStep;
        hasShape_ = false;
        position_ = path_->pointBefore(step_, start_);
    } else if (!piece_.isEvent()) {
        locate();
    }
}

bool PathFollower::takePiece() {
    const std::optional<PathPiece> next = lookAhead_.take();
    if (!next) {
        return false;
    }
    passed_ += piece_.length;
    piece_ = *next;
    along_ = 0;
    hasPiece_ = true;
    if (piece_.signalStep != PathPiece::kNoSignal) {
        signalStep_ = piece_.signalStep;
    }
    return true;
}

/// A ramp to the wanted speed, a stretch at that, and a ramp down to what the exit allows.
bool PathFollower::travel(double& timeS, double feedOverride) {
    const double twiceAcc = 2 * piece_.acc;
    const double rest = std::max(0.0, piece_.length - along_);
    const double room = twiceAcc * rest;
    const double present = speed_ * speed_;
    const double exit = lookAhead_.exitSquare(feedOverride);
    const double wanted = std::min(piece_.topSpeed, piece_.feed * feedOverride);
    const double peak =
        std::clamp(std::min(wanted * wanted, (present + exit + room) / 2), present - room, present + room);
    const double rising = std::min(rest, std::abs(peak - present) / twiceAcc);
    const double falling = std::clamp((peak - exit) / twiceAcc, 0.0, rest - rising);
    if (!ramp(timeS, std::sqrt(peak), rising) || !ramp(timeS, speed_, rest - rising - falling) ||
        !ramp(timeS, std::sqrt(std::max(0.0, peak - twiceAcc * falling)), falling)) {
        return false;
    }
    along_ = piece_.length;
    return true;
}

bool PathFollower::ramp(double& timeS, double endSpeed, double length) {
    const double change = endSpeed - speed_;
    if (change == 0 && endSpeed == 0) {
        return length <= 0;
    }
    // Not from the length, whose rounding would count where the speed is nearly zero.
    const double neededS = change != 0 ? std::abs(change) / piece_.acc : length / speed_;
    if (neededS <= timeS) {
        timeS -= neededS;
        along_ += length;
        speed_ = endSpeed;
        return true;
    }
    const double gained = change * timeS / neededS;
    along_ += (speed_ + gained / 2) * timeS;
    speed_ += gained;
    return false;
}

void PathFollower::locate() {
    if (!hasShape_ || step_ < piece_.firstStep) {
        step_ = piece_.firstStep;
        shape_ = path_->shapeOf(step_, start_);
        shapeOffset_ = 0;
        hasShape_ = true;
    }
    const double offset = piece_.offset + along_;
    while (step_ < piece_.lastStep && offset > shapeOffset_ + shape_.length) {
        shapeOffset_ += shape_.length;
        shape_ = path_->shapeOf(++step_, start_);
    }
    position_ = shape_.at((offset - shapeOffset_) / shape_.length);
}

}  // namespace servodesk::core
