#include "protocols/simulation/tgz_motion/homing.h"

#include <algorithm>
#include <cmath>

#include "protocols/simulation/tgz/tgz_surroundings.h"

namespace servodesk::sim::ecat::tgz {
namespace {

using tgz_surroundings::kHardStopTurns;
using tgz_surroundings::kHomeSwitchTurns;
using tgz_surroundings::kIndexPulseTurns;
using tgz_surroundings::kLimitSwitchTurns;

constexpr std::array<std::int8_t, 14> kHomingMethods{1, 2, 3, 5, 17, 18, 19, 21, 35, 37, -1, -2, -3, -4};
constexpr std::size_t kOlderHomingMethods = 10;
/// Methods 17 to 21 are 1 to 5 without the index pulse.
constexpr std::int64_t kWithoutIndex = 16;
constexpr std::int64_t kFirstOnTheSpot = 35;

double edgeOf(std::int64_t method) {
    switch (method > kWithoutIndex ? method - kWithoutIndex : method) {
        case 1: return -kLimitSwitchTurns;
        case 2: return kLimitSwitchTurns;
        case 3: return kHomeSwitchTurns;
        case 5: return -kHomeSwitchTurns;
        case -1:
        case -3: return kHardStopTurns;
        default: return -kHardStopTurns;
    }
}

}  // namespace

std::span<const std::int8_t> homingMethods(bool hasOlderFirmware) {
    return std::span(kHomingMethods).first(hasOlderFirmware ? kOlderHomingMethods : kHomingMethods.size());
}

unsigned switchesAt(double shaftTurns) {
    return (shaftTurns <= -kLimitSwitchTurns ? 1U : 0U) | (shaftTurns >= kLimitSwitchTurns ? 2U : 0U) |
           (shaftTurns <= -kHomeSwitchTurns ? 4U : 0U) | (shaftTurns >= kHomeSwitchTurns ? 8U : 0U);
}

void Homing::start(const HomingSettings& settings, const ServoAxis& servo) {
    settings_ = settings;
    edgeTurns_ = edgeOf(settings.method);
    side_ = std::copysign(1.0, edgeTurns_);
    if (settings.method >= kFirstOnTheSpot) {
        phase_ = Phase::ToHome;
    } else if (settings.method == 0 ||
               std::min({settings.switchSpeed, settings.zeroSpeed, settings.acceleration}) <= 0) {
        phase_ = Phase::Failed;
    } else if (settings.method < 0) {
        settings_.zeroSpeed = settings.switchSpeed;
        settings_.offset = 0;
        latch(edgeTurns_, servo);
    } else {
        phase_ = Phase::ToSwitch;
    }
}

void Homing::interrupt() {
    phase_ = isRunning() ? Phase::Idle : phase_;
}

void Homing::latch(double shaftTurns, const ServoAxis& servo) {
    home_ = movedBy(servo.position(), std::llrint((shaftTurns - servo.turns()) * kCountsPerTurn));
    phase_ = Phase::ToHome;
}

void Homing::advance(const ServoAxis& servo) {
    const auto isBeyond = [&](double turns) { return side_ * (servo.turns() - turns) >= 0; };
    const double indexTurns =
        kIndexPulseTurns + std::floor(edgeTurns_ - kIndexPulseTurns) + (side_ < 0 ? 1 : 0);
    if (phase_ == Phase::ToSwitch && isBeyond(edgeTurns_)) {
        phase_ = Phase::OffSwitch;
    } else if (phase_ == Phase::OffSwitch && !isBeyond(edgeTurns_)) {
        phase_ = Phase::ToIndex;
        if (settings_.method > kWithoutIndex) {
            latch(edgeTurns_, servo);
        }
    } else if (phase_ == Phase::ToIndex && !isBeyond(indexTurns)) {
        latch(indexTurns, servo);
    }
}

GeneratorOrder Homing::next(ServoAxis& servo, Generator& generator) {
    advance(servo);
    GeneratorOrder order = GeneratorOrder::runAt(0, settings_.acceleration);
    const bool isOnTheSpot = settings_.method >= kFirstOnTheSpot;
    if (phase_ == Phase::ToSwitch) {
        order.speed = side_ * settings_.switchSpeed;
    } else if (phase_ != Phase::ToHome) {
        order.speed = -side_ * settings_.zeroSpeed;
    } else if (isOnTheSpot ? !generator.isMoving() : generator.restsAt(home_)) {
        // Methods -1 and -2 only find the stop.
        if (settings_.method != -1 && settings_.method != -2) {
            const Counts shift = countsBetween(generator.position(), settings_.offset);
            servo.shiftEncoder(shift);
            generator.shift(shift);
        }
        phase_ = Phase::Attained;
    } else if (!isOnTheSpot) {
        order.target = home_;
        order.speed = settings_.zeroSpeed;
    }
    return order;
}

}  // namespace servodesk::sim::ecat::tgz
