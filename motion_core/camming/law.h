#pragma once

#include <cmath>

#include "motion_core/camming/codes.h"

/// The slave's travel as a function of the master's within one row. Lengths are in Um.
namespace servodesk::camming {

/// Our reading: a smaller ratio is rest, and two ratios closer than this are the same.
inline constexpr double kZeroRatio = 1e-9;

inline bool isSameRatio(double one, double other) {
    return std::abs(one - other) < kZeroRatio;
}

/// The slave's travel and its derivatives along the master. At a steady master speed vm, the slave's speed is
/// ratio·vm, its acceleration d2·vm² and its jerk d3·vm³.
struct Point {
    double slave = 0;
    double ratio = 0;
    double d2 = 0;
    double d3 = 0;
};

/// A smooth stretch of a row. x and the slave's travel count from the row's start.
struct Piece {
    enum class Form : std::uint8_t { LinearRamp, CycloidalRamp, Arc };

    Form form = Form::LinearRamp;
    double begin = 0;
    double end = 0;
    /// The whole ramp. It reaches beyond the row where it softens a joint. An arc's span is its radius.
    double origin = 0;
    double span = 1;
    double base = 0;  ///< the slave's travel at a ramp's origin, or at an arc's centre
    /// A ramp's ratios. An arc has ratio cos(from + to·x/span), where `to` is ±1.
    double from = 0;
    double to = 0;

    Point at(double x) const;
    bool isStraight() const { return form != Form::Arc && isSameRatio(from, to); }
};

/// The ramp that replaces the corner between two 154 or 254 rows.
struct Blend {
    double half = 0;  ///< master travel on each side of the joint; 0 for no blend
    double from = 0;
    double to = 0;
    Shape shape = Shape::Linear;

    bool operator==(const Blend&) const = default;
};

/// All that fixes the law of a motion row on one visit.
struct Visit {
    Row row;
    double entryRatio = 0;  ///< what the motion row before it left
    Blend in;
    Blend out;
};

struct Law {
    std::array<Piece, 3> slots{};
    std::size_t pieceCount = 0;
    double length = 0;              ///< of the master
    double travel = 0;              ///< of the slave, to the corner of a softened joint
    double exitRatio = 0;           ///< handed to the next row: 0 after a 154 that stops without a ramp
    bool isExitReversed = false;    ///< warning 5
    bool isMiddleReversed = false;  ///< warning 7

    std::span<const Piece> pieces() const { return {slots.data(), pieceCount}; }
    /// For x from 0 to `length`. A joint belongs to the piece that starts there.
    Point at(double x) const {
        std::size_t index = 0;
        while (index + 1 < pieceCount && x >= slots[index].end) {
            ++index;
        }
        return slots[index].at(x);
    }
};

/// For a row that isMotion(), and has no errorIn() it.
Law lawOf(const Visit& visit, const Scales& scales);

/// Whether `row` asks for its joint with a following 154 or 254 to be softened.
bool asksForSoftening(const Row& row);
/// The blend between `row` and the row directly below it, if the two allow one.
Blend blendOf(const Row& row, const Row& next);
bool isGearing(const Row& row);

/// The circle of an arc row. X points right and Y up; the path starts at (0, 0).
struct Arc {
    double radius = 0;
    double angle = 0;    ///< turned in radians, positive counterclockwise
    double heading = 0;  ///< of the path at its start

    double length() const { return radius * std::abs(angle); }
    /// The laws of the two axes, whichever of them the row itself drives.
    Piece alongX() const;
    Piece alongY() const;
};
/// For an arc row that has no errorIn() it and does not act as 130.
Arc arcOf(const Row& row);

}  // namespace servodesk::camming
