#include "motion_core/cnc/path.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace servodesk::core {
namespace {

constexpr double kFullTurn = 2 * std::numbers::pi;
/// Points that are nearer than this are one.
constexpr double kSamePointMm = 1e-7;

bool floats(const PathStep& step, std::size_t axis) {
    return ((step.floating >> axis) & 1) != 0;
}

/// Gives the centre, counted from the arc's start.
ArcFault centreByRadius(const PathStep& step, double chordU, double chordV, std::array<double, 2>& centre) {
    const double chord = std::hypot(chordU, chordV);
    const double radius = std::abs(step.centre[0]);
    if (chord < kSamePointMm) {
        return ArcFault::CircleByRadius;
    }
    if (chord / 2 > radius + Shape::kRadiusToleranceMm) {
        return ArcFault::RadiusTooSmall;
    }
    const bool isToTheLeft = (step.kind == PathStep::Kind::Counterclockwise) == (step.centre[0] > 0);
    const double height = std::sqrt(std::max(0.0, (radius - chord / 2) * (radius + chord / 2)));
    const double left = (isToTheLeft ? height : -height) / chord;
    centre = {chordU / 2 - left * chordV, chordV / 2 + left * chordU};
    return ArcFault::None;
}

void makeArc(Shape& shape, const PathStep& step) {
    const auto [u, v] = step.plane;
    const double chordU = shape.to[u] - shape.from[u];
    const double chordV = shape.to[v] - shape.from[v];
    std::array<double, 2> centre = step.centre;
    if (step.hasRadius) {
        shape.fault = centreByRadius(step, chordU, chordV, centre);
    }
    const double endU = chordU - centre[0];
    const double endV = chordV - centre[1];
    shape.radius = std::hypot(centre[0], centre[1]);
    shape.endRadius = std::hypot(endU, endV);
    if (shape.fault == ArcFault::None && std::min(shape.radius, shape.endRadius) < 10 * kSamePointMm) {
        shape.fault = ArcFault::NoRadius;
    }
    if (shape.fault == ArcFault::None &&
        std::abs(shape.endRadius - shape.radius) > Shape::kRadiusToleranceMm) {
        shape.fault = ArcFault::RadiiDiffer;
    }
    if (shape.fault != ArcFault::None) {
        return;
    }
    const double sense = step.kind == PathStep::Kind::Counterclockwise ? 1 : -1;
    double sweep =
        sense * std::atan2(centre[1] * endU - centre[0] * endV, -centre[0] * endU - centre[1] * endV);
    sweep += sweep * shape.radius < kSamePointMm / 2 ? kFullTurn : 0;
    shape.isArc = true;
    shape.plane = step.plane;
    shape.centre = {shape.from[u] + centre[0], shape.from[v] + centre[1]};
    shape.angle = std::atan2(-centre[1], -centre[0]);
    shape.sweep = sense * sweep;
}

}  // namespace

void Reach::include(double position, int line) {
    if (position < low) {
        low = position;
        lowLine = line;
    }
    if (position > high) {
        high = position;
        highLine = line;
    }
}

PathAxes Shape::at(double share) const {
    if (share >= 1) {
        return to;
    }
    PathAxes point;
    for (std::size_t axis = 0; axis < kPathAxisCount; ++axis) {
        point[axis] = from[axis] + share * (to[axis] - from[axis]);
    }
    if (isArc) {
        const double distance = radius + share * (endRadius - radius);
        point[plane[0]] = centre[0] + distance * std::cos(angle + share * sweep);
        point[plane[1]] = centre[1] + distance * std::sin(angle + share * sweep);
    }
    return point;
}

PathAxes Shape::directionAt(double share) const {
    const double perMm = 1 / length;
    PathAxes direction;
    for (std::size_t axis = 0; axis < kPathAxisCount; ++axis) {
        direction[axis] = (to[axis] - from[axis]) * perMm;
    }
    if (isArc) {
        const double outward = (endRadius - radius) * perMm;
        const double around = (radius + share * (endRadius - radius)) * sweep * perMm;
        const double cosine = std::cos(angle + share * sweep);
        const double sine = std::sin(angle + share * sweep);
        direction[plane[0]] = outward * cosine - around * sine;
        direction[plane[1]] = outward * sine + around * cosine;
    }
    return direction;
}

void Shape::extend(Reaches& reaches, int line) const {
    for (std::size_t axis = 0; axis < kPathAxisCount; ++axis) {
        reaches[axis].include(to[axis], line);
    }
    for (int quarter = -6; isArc && quarter <= 6; ++quarter) {
        if (const double share = (quarter * kFullTurn / 4 - angle) / sweep; share > 0 && share < 1) {
            const std::size_t axis = plane[quarter % 2 == 0 ? 0 : 1];
            reaches[axis].include(at(share)[axis], line);
        }
    }
}

Shape Path::append(const PathStep& step) {
    const bool isJoin = step.floating != (steps.empty() ? kAllFloating : steps.back().floating);
    steps.push_back(step);
    if (isJoin) {
        joins_.push_back(steps.size() - 1);
    }
    if (isJoin || !step.isMove()) {
        return {};
    }
    const Shape shape = shapeOf(steps.size() - 1, {});
    if (shape.fault != ArcFault::None || shape.length == 0) {
        steps.pop_back();
        return shape;
    }
    Reaches own;
    shape.extend(own, step.line);
    for (std::size_t axis = 0; axis < kPathAxisCount; ++axis) {
        Reach& reach = (floats(step, axis) ? floating_ : absolute_)[axis];
        reach.include(own[axis].low, step.line);
        reach.include(own[axis].high, step.line);
    }
    return shape;
}

PathAxes Path::pointBefore(std::size_t index, const PathAxes& start) const {
    PathAxes point = start;
    if (index > 0) {
        const PathStep& step = steps[index - 1];
        for (std::size_t axis = 0; axis < axisCount; ++axis) {
            point[axis] = step.end[axis] + (floats(step, axis) ? start[axis] : 0);
        }
    }
    return point;
}

Shape Path::shapeOf(std::size_t index, const PathAxes& start) const {
    Shape shape{pointBefore(index, start), pointBefore(index + 1, start)};
    double square = 0;
    if (const PathStep& step = steps[index]; step.isMove() && !step.isStraight()) {
        makeArc(shape, step);
        square = std::pow(std::max(shape.radius, shape.endRadius) * shape.sweep, 2) +
                 std::pow(shape.endRadius - shape.radius, 2);
    }
    for (std::size_t axis = 0; axis < axisCount; ++axis) {
        if (!shape.isArc || (axis != shape.plane[0] && axis != shape.plane[1])) {
            square += (shape.to[axis] - shape.from[axis]) * (shape.to[axis] - shape.from[axis]);
        }
    }
    shape.length = std::sqrt(square);
    return shape;
}

Reaches Path::reachesFrom(const PathAxes& start) const {
    Reaches reaches;
    for (std::size_t axis = 0; axis < kPathAxisCount; ++axis) {
        reaches[axis].include(start[axis], 0);
    }
    for (const std::size_t index : joins_) {
        shapeOf(index, start).extend(reaches, steps[index].line);
    }
    for (std::size_t axis = 0; axis < kPathAxisCount; ++axis) {
        for (const auto& [reach, origin] :
             {std::pair(absolute_[axis], 0.0), {floating_[axis], start[axis]}}) {
            if (reach.low <= reach.high) {
                reaches[axis].include(reach.low + origin, reach.lowLine);
                reaches[axis].include(reach.high + origin, reach.highLine);
            }
        }
    }
    return reaches;
}

int Path::badArcFrom(const PathAxes& start) const {
    for (const std::size_t index : joins_) {
        if (shapeOf(index, start).fault != ArcFault::None) {
            return steps[index].line;
        }
    }
    return 0;
}

}  // namespace servodesk::core
