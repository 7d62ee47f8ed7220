#include "protocols/simulation/tgz_motion/generator.h"

#include <algorithm>
#include <cmath>

namespace servodesk::sim::ecat::tgz {
namespace {

/// A ramp of zero or less as good as never changes the speed.
constexpr double kFlattestRamp = 1e-9;

}  // namespace

void Generator::takeOver(Counts position, double speed) {
    origin_ = position;
    profile_.place(0, speed);
    order_.reset();
}

void Generator::plan(const GeneratorOrder& order) {
    order_ = order;
    origin_ = position();
    profile_.shiftTo(0);
    const auto type = static_cast<std::uint32_t>(order.type);
    const core::Ramps ramps{{{type, 0, false}, std::max(order.acceleration, kFlattestRamp)},
                            {{type, 0, true}, std::max(order.deceleration, kFlattestRamp)}};
    if (!order.target) {
        profile_.runAt(order.speed, ramps);
    } else if (order.speed > 0) {
        profile_.moveTo(static_cast<double>(countsBetween(origin_, *order.target)) / kCountsPerTurn,
                        order.speed, ramps);
    } else {
        profile_.runAt(0, ramps);
    }
}

void Generator::step(const GeneratorOrder& order) {
    if (order_ != order) {
        plan(order);
    }
    if (!isMoving()) {
        return;
    }
    profile_.step();
    if (!isMoving() && order.target && order.speed > 0) {
        // To the last count, which a double may miss.
        origin_ = *order.target;
        profile_.place(0, 0);
    }
}

void Generator::shift(Counts distance) {
    origin_ = movedBy(origin_, distance);
    order_.reset();
}

Counts Generator::position() const {
    return movedBy(origin_, std::llrint(profile_.position() * kCountsPerTurn));
}

}  // namespace servodesk::sim::ecat::tgz
