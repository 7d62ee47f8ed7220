#include "motion_core/camming/law.h"

#include <algorithm>
#include <numbers>

#include "motion_core/camming/ledger.h"

namespace servodesk::camming {
namespace {

constexpr double kFullTurn = 2 * std::numbers::pi;

double snapped(double ratio) {
    return isSameRatio(ratio, 0) ? 0 : ratio;
}

double ratioOf(const Row& row) {
    return static_cast<double>(row.qs) / row.qm;
}

bool isLine(const Row& row) {
    const CodeInfo* info = findCode(row.code);
    return info != nullptr && info->kind == Kind::Line;
}

Piece::Form formOf(Shape shape) {
    return shape == Shape::Cycloidal ? Piece::Form::CycloidalRamp : Piece::Form::LinearRamp;
}

/// Puts ramps one after the other. The row's ends are sums of the table's values, never of the ramps' areas.
class Ramps {
public:
    Ramps(Law& law, Shape shape, double ratio) : law_(law), form_(formOf(shape)) { law_.exitRatio = ratio; }

    /// One ramp, to the ratio that the travels leave.
    void one(double length, double travel) { one(length, travel, 2 * travel / length - law_.exitRatio); }

    void one(double length, double travel, double to) {
        law_.isExitReversed = law_.isExitReversed || law_.exitRatio * snapped(to) < 0;
        add(length, to);
        law_.travel += travel;
    }

    /// Our reading: two ramps of equal length, each of the whole shape, meet both travels and both ratios.
    void two(double length, double travel, double to) {
        const double from = law_.exitRatio;
        const double before = law_.travel;
        const double middle = snapped(2 * travel / length - (from + to) / 2);
        law_.isMiddleReversed = from * middle < 0;
        law_.isExitReversed = law_.isExitReversed || from * to < 0;
        add(length / 2, middle);
        law_.travel += length * (from + middle) / 4;
        add(length / 2, to);
        law_.travel = before + travel;
    }

private:
    void add(double length, double to) {
        const double begin = law_.length;
        law_.length += length;
        law_.slots[law_.pieceCount++] = {form_,  begin,       law_.length,    begin,
                                         length, law_.travel, law_.exitRatio, snapped(to)};
        law_.exitRatio = snapped(to);
    }

    Law& law_;
    Piece::Form form_;
};

void addRamps(Law& law, const Visit& visit, const CodeInfo& info, const Scales& scales) {
    const Row& row = visit.row;
    const double entry = info.startsFromRest() ? 0 : visit.entryRatio;
    const double ratio = ratioOf(row);
    const double rampTravel = row.qsa * scales.slaveUmPerCount;
    Ramps ramps(law, info.shape, entry);
    switch (info.kind) {
        case Kind::AccelerateToMaster: ramps.two(row.qm, row.qs, 1); break;
        case Kind::Compensate: ramps.two(row.qm, row.qs, entry); break;
        case Kind::Brake: ramps.two(row.qm, row.qs, 0); break;
        case Kind::RampThenRun:
            ramps.two(row.qma, rampTravel, ratio);
            ramps.one(row.qm, row.qs, ratio);
            break;
        case Kind::RunThenBrake:
            ramps.one(row.qm, row.qs);
            ramps.two(row.qma, rampTravel, 0);
            break;
        case Kind::RampFromRest: ramps.two(row.qma, rampTravel, ratio); break;
        case Kind::RampToRatio:
            // Our reading: without a slave travel, it is the one that a single ramp gives.
            if (row.qsa == 0) {
                ramps.one(row.qma, row.qma * (entry + ratio) / 2, ratio);
            } else {
                ramps.two(row.qma, rampTravel, ratio);
            }
            break;
        default: ramps.one(row.qm, row.qs);
    }
}

void addLine(Law& law, const Visit& visit) {
    const Row& row = visit.row;
    const double ratio = ratioOf(row);
    law.length = row.qm;
    law.travel = row.qs;
    law.exitRatio = row.qsa == kLineStops ? 0 : ratio;

    const auto addBlend = [&law](const Blend& blend, Position corner, double begin) {
        if (blend.half > 0) {
            law.slots[law.pieceCount++] = {.form = formOf(blend.shape),
                                           .begin = begin,
                                           .end = begin + blend.half,
                                           .origin = corner.master - blend.half,
                                           .span = 2 * blend.half,
                                           .base = corner.slave - blend.half * blend.from,
                                           .from = blend.from,
                                           .to = blend.to};
        }
    };
    const double straightEnd = law.length - visit.out.half;
    addBlend(visit.in, {0, 0}, 0);
    if (straightEnd > visit.in.half) {
        law.slots[law.pieceCount++] = {
            .begin = visit.in.half, .end = straightEnd, .from = ratio, .to = ratio};
    }
    addBlend(visit.out, {law.length, law.travel}, straightEnd);
}

void addArc(Law& law, const Row& row, Kind kind, const Scales& scales) {
    const Arc arc = arcOf(row);
    law.length = arc.length();
    law.pieceCount = 1;
    if (kind == Kind::ArcTangent) {
        // Our reading: the tangent axis counts degrees, counterclockwise.
        law.travel = arc.angle / kFullTurn * 360 * scales.umPerUnit();
        const double ratio = law.travel / law.length;
        law.slots[0] = {.end = law.length, .from = ratio, .to = ratio};
    } else {
        law.travel = kind == Kind::ArcX ? row.qs : row.qsa;
        law.slots[0] = kind == Kind::ArcX ? arc.alongX() : arc.alongY();
    }
    law.exitRatio = snapped(law.slots[0].at(law.length).ratio);
}

Piece sineOf(const Arc& arc, double phase) {
    const double turn = std::copysign(1.0, arc.angle);
    return {.form = Piece::Form::Arc,
            .end = arc.length(),
            .span = arc.radius,
            .base = -turn * arc.radius * std::sin(phase),
            .from = phase,
            .to = turn};
}

}  // namespace

Point Piece::at(double x) const {
    const double along = x - origin;
    const double perSpan = 1 / span;
    if (form == Form::Arc) {
        const double phase = from + to * along * perSpan;
        const double sine = std::sin(phase);
        const double cosine = std::cos(phase);
        return {base + to * span * sine, cosine, -to * sine * perSpan, -cosine * perSpan * perSpan};
    }
    const double slope = (to - from) * perSpan;
    Point point{base + along * (from + slope * along / 2), from + slope * along, slope, 0};
    if (form == Form::CycloidalRamp) {
        // Our reading: the manual's "epicycloidal" ramp is the cycloid, a linear ramp less one period of a
        // sine.
        const double perRadian = span / kFullTurn;
        const double phase = kFullTurn * along * perSpan;
        const double sine = std::sin(phase);
        const double cosine = std::cos(phase);
        point.slave -= slope * perRadian * perRadian * (1 - cosine);
        point.ratio -= slope * perRadian * sine;
        point.d2 -= slope * cosine;
        point.d3 = slope * sine * kFullTurn * perSpan;
    }
    return point;
}

Law lawOf(const Visit& visit, const Scales& scales) {
    const CodeInfo& info = *findCode(visit.row.code);
    Law law;
    if (info.isArc()) {
        addArc(law, visit.row, info.kind, scales);
    } else if (info.kind == Kind::Line) {
        addLine(law, visit);
    } else {
        addRamps(law, visit, info, scales);
    }
    return law;
}

bool asksForSoftening(const Row& row) {
    return isLine(row) && row.qma > 0;
}

Blend blendOf(const Row& row, const Row& next) {
    if (!asksForSoftening(row) || row.qsa != kLineGoesOn || !isLine(next) || isGearing(next) ||
        next.qm <= 0) {
        return {};
    }
    // Our reading: the blend is centred on the joint, with the manual's fraction on each side.
    return {std::min(row.qm, next.qm) / (row.qma + 1.0), ratioOf(row), ratioOf(next),
            findCode(row.code)->shape};
}

bool isGearing(const Row& row) {
    return isLine(row) && row.qsa == kLineGears;
}

Piece Arc::alongX() const {
    return sineOf(*this, heading);
}

Piece Arc::alongY() const {
    return sineOf(*this, heading - kFullTurn / 4);
}

Arc arcOf(const Row& row) {
    const double radius = std::abs(static_cast<double>(row.qm));
    const double shortAngle = 2 * std::asin(std::min(1.0, std::hypot(row.qs, row.qsa) / (2 * radius)));
    const double angle = findCode(row.code)->turn * (row.qm > 0 ? shortAngle : kFullTurn - shortAngle);
    return {radius, angle, std::atan2(row.qsa, row.qs) - angle / 2};
}

}  // namespace servodesk::camming
