#include "motion_core/camming/extremes.h"

#include <algorithm>
#include <numbers>

namespace servodesk::camming {
namespace {

constexpr double kHalfTurn = std::numbers::pi;

/// The places that cut a piece into stretches along which the slave and all its derivatives are monotonic.
class Cuts {
public:
    explicit Cuts(const Piece& piece) : piece_(piece) {
        places_[count_++] = piece.begin;
        if (piece.form == Piece::Form::Arc) {
            cutArc();
        } else {
            cutRamp();
        }
        places_[count_++] = piece.end;
    }

    std::span<const double> places() const { return {places_.data(), count_}; }

private:
    void add(double x) {
        if (x > piece_.begin && x < piece_.end) {
            std::size_t index = count_++;
            for (; places_[index - 1] > x; --index) {
                places_[index] = places_[index - 1];
            }
            places_[index] = x;
        }
    }

    void cutArc() {
        constexpr double kQuarter = kHalfTurn / 2;
        const double phase = piece_.from * piece_.to;
        const double first = std::ceil(phase / kQuarter) * kQuarter - phase;
        for (int quarter = 0; quarter < 4; ++quarter) {
            add((first + quarter * kQuarter) * piece_.span);
        }
    }

    void cutRamp() {
        const bool isCycloid = piece_.form == Piece::Form::CycloidalRamp;
        if (isCycloid && !piece_.isStraight()) {
            for (const double share : {0.25, 0.5, 0.75}) {
                add(piece_.origin + share * piece_.span);
            }
        }
        if (piece_.from * piece_.to < 0) {
            const double share = piece_.from / (piece_.from - piece_.to);
            add(piece_.origin + piece_.span * (isCycloid ? whereCycloidReaches(share) : share));
        }
    }

    /// Solves angle - sin(angle) = 2π·share by Newton's method, from the root of its series.
    static double whereCycloidReaches(double share) {
        const double wanted = 2 * kHalfTurn * std::min(share, 1 - share);
        double angle = std::cbrt(6 * wanted);
        for (int round = 0; round < 4 && angle > 1e-3; ++round) {
            angle -= (angle - std::sin(angle) - wanted) / (1 - std::cos(angle));
        }
        const double fromNearerEnd = angle / (2 * kHalfTurn);
        return share < 0.5 ? fromNearerEnd : 1 - fromNearerEnd;
    }

    const Piece& piece_;
    std::array<double, 6> places_{};
    std::size_t count_ = 0;
};

double effortOf(const Piece& piece) {
    const double length = piece.end - piece.begin;
    if (piece.form == Piece::Form::Arc) {
        const double last = piece.from + piece.to * length / piece.span;
        const double swing = piece.to * piece.span * (std::sin(2 * last) - std::sin(2 * piece.from)) / 4;
        return (length / 2 - swing) / (piece.span * piece.span);
    }
    // The mean of (1 - cos)² is 1.5 over a whole cycloid, and over either half of it.
    const double slope = (piece.to - piece.from) / piece.span;
    return slope * slope * length * (piece.form == Piece::Form::CycloidalRamp ? 1.5 : 1);
}

}  // namespace

Extremes extremesOf(const Law& law) {
    const Point first = law.at(0);
    Extremes found{first.slave, first.slave, first.ratio, first.ratio};
    for (const Piece& piece : law.pieces()) {
        const Cuts cuts(piece);
        Point before;
        for (const double x : cuts.places()) {
            const Point point = piece.at(x);
            found.lowestSlave = std::min(found.lowestSlave, point.slave);
            found.highestSlave = std::max(found.highestSlave, point.slave);
            found.lowestRatio = std::min(found.lowestRatio, point.ratio);
            found.highestRatio = std::max(found.highestRatio, point.ratio);
            found.d3 = std::max(found.d3, std::abs(point.d3));
            // A stretch that is only rounding must not decide which of the two a peak belongs to.
            const double gain = std::abs(point.ratio) - std::abs(before.ratio);
            if (x > piece.begin && std::abs(gain) > 1e-13) {
                double& peak = gain > 0 ? found.speedingUp : found.slowingDown;
                peak = std::max({peak, std::abs(before.d2), std::abs(point.d2)});
            }
            before = point;
        }
        found.effort += effortOf(piece);
    }
    return found;
}

}  // namespace servodesk::camming
