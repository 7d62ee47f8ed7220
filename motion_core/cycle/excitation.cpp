#include "motion_core/cycle/excitation.h"

#include <cmath>
#include <utility>

namespace servodesk::core {

Excitation::Excitation(std::size_t servo, std::vector<Sample> script, Bounds bounds)
    : servo_(servo), script_(std::move(script)), rows_(script_.size()), bounds_(bounds) {}

std::optional<Excitation::Outcome> Excitation::advance(Memories& memories, Nanoseconds time,
                                                       Nanoseconds period) {
    ServoBlock& block = memories.servo[servo_];
    if (block.status != ServoBlock::UnderTorque || memories.guard[servo_].state != GuardBlock::Free) {
        return Outcome::Halted;
    }
    if (sent_ == 0) {
        block.mode = ServoBlock::Unconnected;
        origin_ = block.writePosition;
        ownTorque_ = block.torqueFeedForward;
    } else if (block.mode != ServoBlock::Unconnected || block.command.control != CommandRegisters::Idle ||
               block.writePosition != origin_ + script_[sent_ - 1].setPoint) {
        return Outcome::Halted;
    } else if (const std::optional<Outcome> broken = record(block)) {
        return broken;
    } else if (2 * (time - lastTime_) > 3 * period) {
        ++lateCycles_;
    }
    if (isCancelled()) {
        return Outcome::Cancelled;
    }
    if (sent_ == script_.size()) {
        return Outcome::Done;
    }
    lastTime_ = time;
    block.writePosition = origin_ + script_[sent_].setPoint;
    block.torqueFeedForward = ownTorque_ + script_[sent_].torque;
    ++sent_;
    return std::nullopt;
}

std::optional<Excitation::Outcome> Excitation::record(const ServoBlock& block) {
    const Row row{block.position - origin_, block.current};
    const double step = sent_ > 1 ? row.position - rows_[sent_ - 2].position : 0;
    rows_[sent_ - 1] = row;
    count_.store(sent_, std::memory_order_release);
    // Twice in a row: a late frame brings two periods' travel.
    const bool isTooFast = std::abs(step) > bounds_.step;
    if (std::exchange(wasTooFast_, isTooFast) && isTooFast) {
        return Outcome::Speed;
    }
    if (!(row.position >= bounds_.lowestPosition && row.position <= bounds_.highestPosition)) {
        return Outcome::Travel;
    }
    if (std::abs(block.positionError) > bounds_.followingError) {
        return Outcome::FollowingError;
    }
    return std::abs(row.current) > bounds_.current ? std::optional(Outcome::Current) : std::nullopt;
}

void Excitation::finish(Memories& memories, Outcome outcome) {
    if (sent_ != 0) {
        memories.servo[servo_].torqueFeedForward = outcome == Outcome::Done ? ownTorque_ : 0;
    }
    outcome_ = outcome;
    end();
}

}  // namespace servodesk::core
