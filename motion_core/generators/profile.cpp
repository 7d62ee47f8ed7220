#include "motion_core/generators/profile.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace servodesk::core {
namespace {

/// Keeps rounding from adding a cycle to a piece that ends on one, or a reversal to a stop that just fits.
constexpr double kSlack = 1e-9;

/// Between two speeds of one sign.
double rampDistance(double from, double to, const Ramp& ramp) {
    return std::abs(to - from) / ramp.rate * (from + (to - from) * ramp.shape.meanShare());
}

}  // namespace

void Profile::place(double position, double speed) {
    position_ = position;
    speed_ = speed;
    beginPlan();
}

double Profile::shiftTo(double position) {
    const double distance = position - std::exchange(position_, position);
    for (Piece& piece : pieces_) {
        piece.startPosition += distance;
    }
    return endPosition_ += distance;
}

double Profile::remainingS() const {
    double totalS = isMoving() ? -elapsedS() : 0;
    for (std::size_t index = current_; index < count_; ++index) {
        totalS += pieces_[index].durationS;
    }
    return totalS;
}

void Profile::beginPlan() {
    current_ = count_ = 0;
    enteredS_ = cycles_ = 0;
    endPosition_ = position_;
    endSpeed_ = speed_;
}

void Profile::addRamp(double toSpeed, const Ramp& ramp) {
    if (const double change = toSpeed - endSpeed_; change != 0) {
        pieces_[count_++] = {std::abs(change) / ramp.rate, endPosition_, endSpeed_, change, ramp};
        endPosition_ += rampDistance(endSpeed_, toSpeed, ramp);
        endSpeed_ = toSpeed;
    }
}

void Profile::addCruise(double durationS) {
    if (durationS > 0) {
        pieces_[count_++] = {durationS, endPosition_, endSpeed_};
        endPosition_ += endSpeed_ * durationS;
    }
}

void Profile::moveTo(double target, double topSpeed, const Ramps& ramps) {
    beginPlan();
    const double distance = target - position_;
    const bool isHeadingThere = speed_ * distance > 0;
    const double straightRate = isHeadingThere ? speed_ * speed_ / (2 * std::abs(distance)) : 0;
    if (isHeadingThere && std::abs(rampDistance(speed_, 0, ramps.down)) <= std::abs(distance)) {
        addApproach(distance, topSpeed, ramps);
    } else if (isHeadingThere && straightRate <= ramps.down.rate * ramps.down.shape.peak() * (1 + kSlack)) {
        // Too late to begin the shape afresh, as when a target is renewed during the braking.
        addRamp(0, {RampShape(), straightRate});
    } else {
        addRamp(0, ramps.down);
        addApproach(target - endPosition_, topSpeed, ramps);
    }
    endPosition_ = target;
    if (!isMoving()) {
        position_ = target;
    }
}

void Profile::addApproach(double distance, double topSpeed, const Ramps& ramps) {
    if (distance == 0) {
        return;
    }
    const double direction = std::copysign(1.0, distance);
    const double length = std::abs(distance);
    const double speed = std::abs(endSpeed_);
    const double braking = (1 - ramps.down.shape.meanShare()) / ramps.down.rate;  // its distance per speed²
    double cruise = topSpeed;
    if (speed <= topSpeed) {
        // The gain of speed at which the two ramps alone cover the length: a root of a·x² + b·x = spare.
        const double a = ramps.up.shape.meanShare() / ramps.up.rate + braking;
        const double b = speed / ramps.up.rate + 2 * braking * speed;
        const double spare = std::max(0.0, length - braking * speed * speed);
        const double gain = spare > 0 ? 2 * spare / (b + std::sqrt(b * b + 4 * a * spare)) : 0;
        cruise = std::min(topSpeed, speed + gain);
    }
    const Ramp& first = speed <= cruise ? ramps.up : ramps.down;
    const double cruiseLength = length - rampDistance(speed, cruise, first) - braking * cruise * cruise;
    if (speed > cruise && cruiseLength < 0) {
        // Two ramps of type 0 need more room than one.
        addRamp(0, {ramps.down.shape, ramps.down.rate * braking * speed * speed / length});
        return;
    }
    addRamp(direction * cruise, first);
    addCruise(cruise > 0 ? cruiseLength / cruise : 0);
    addRamp(0, ramps.down);
}

void Profile::runAt(double speed, const Ramps& ramps) {
    const Piece before = isMoving() ? pieces_[current_] : Piece{};
    const double phase = before.change != 0 ? elapsedS() / before.durationS : 0;
    beginPlan();
    if (speed * speed_ < 0) {
        addRamp(0, ramps.down);
    }
    addRamp(speed, std::abs(speed) > std::abs(endSpeed_) ? ramps.up : ramps.down);
    // A harmonic ramp begins with no slope, so a speed that is renewed every cycle would never be reached.
    if (isMoving() && pieces_[0].change * before.change > 0 && pieces_[0].ramp == before.ramp) {
        enterFirstPieceAt(before.ramp.shape.earliestLike(phase));
    }
    if (speed != 0) {
        addCruise(std::numeric_limits<double>::infinity());
    }
}

void Profile::stop(const Ramps& ramps) {
    const bool isBraking = isOnLastPiece() && endSpeed_ == 0;
    if (!isBraking || std::abs(endPosition_ - position_) > std::abs(rampDistance(speed_, 0, ramps.down))) {
        runAt(0, ramps);
    }
}

void Profile::enterFirstPieceAt(double phase) {
    Piece& piece = pieces_[0];
    const RampShape::Progress made = piece.ramp.shape.at(phase);
    if (phase <= 0 || made.speed > 0.99) {
        return;
    }
    const double toSpeed = piece.startSpeed + piece.change;
    const double plannedEnd = position_ + rampDistance(speed_, toSpeed, piece.ramp);
    piece.change /= 1 - made.speed;
    piece.startSpeed = toSpeed - piece.change;
    piece.durationS = std::abs(piece.change) / piece.ramp.rate;
    piece.startPosition -= piece.durationS * (piece.startSpeed * phase + piece.change * made.distance);
    enteredS_ = phase * piece.durationS;

    const double moved =
        piece.startPosition + rampDistance(piece.startSpeed, toSpeed, piece.ramp) - plannedEnd;
    pieces_[1].startPosition += moved;
    endPosition_ += moved;
}

void Profile::step() {
    ++cycles_;
    double timeS = elapsedS();
    while (timeS >= pieces_[current_].durationS - kSlack * cycleS_) {
        timeS = enteredS_ = std::max(0.0, timeS - pieces_[current_].durationS);
        cycles_ = 0;
        if (++current_ == count_) {
            position_ = endPosition_;
            speed_ = 0;
            return;
        }
    }
    const Piece& piece = pieces_[current_];
    position_ = piece.startSpeed * timeS;
    speed_ = piece.startSpeed;
    if (piece.change != 0) {
        const RampShape::Progress made = piece.ramp.shape.at(timeS / piece.durationS);
        position_ += piece.change * piece.durationS * made.distance;
        speed_ += piece.change * made.speed;
    }
    position_ += piece.startPosition;
}

}  // namespace servodesk::core
