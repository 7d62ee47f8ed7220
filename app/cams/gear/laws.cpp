#include "app/cams/gear/laws.h"

#include <algorithm>
#include <numbers>
#include <optional>

#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

using camming::Point;
using std::numbers::pi;

/// With the coefficient of the highest power first.
Point polynomialAt(std::initializer_list<double> coefficients, double u) {
    Point sum;
    for (const double term : coefficients) {
        sum = {sum.slave * u + term, sum.ratio * u + sum.slave, sum.d2 * u + 2 * sum.ratio,
               sum.d3 * u + 3 * sum.d2};
    }
    return sum;
}

/// Up to `end`, the acceleration is the law's peak times sin(phase + rate·t), t counting from the arch's
/// start.
struct Arch {
    double end;
    double rate;
    double phase;
};

/// A law from its acceleration over the first half, which the second half mirrors.
Point archesAt(double peak, std::initializer_list<Arch> arches, double u) {
    const double half = std::min(u, 1 - u);
    Point point;
    double begin = 0;
    for (const Arch& arch : arches) {
        const double t = std::min(half, arch.end) - begin;
        const double angle = arch.phase + arch.rate * t;
        point.slave += point.ratio * t;
        if (arch.rate == 0) {
            point.slave += peak * t * t / 2;
            point.ratio += peak * t;
        } else {
            const double reach = peak / arch.rate;
            point.slave +=
                reach * (t * std::cos(arch.phase) - (std::sin(angle) - std::sin(arch.phase)) / arch.rate);
            point.ratio += reach * (std::cos(arch.phase) - std::cos(angle));
        }
        point.d2 = peak * std::sin(angle);
        point.d3 = peak * arch.rate * std::cos(angle);
        if (half <= arch.end) {
            break;
        }
        begin = arch.end;
    }
    return u > 0.5 ? Point{1 - point.slave, point.ratio, -point.d2, point.d3} : point;
}

/// From rest at 0 to rest at 1.
Point riseAt(GearLaw law, double u) {
    switch (law) {
        case GearLaw::Polynomial5: return polynomialAt({6, -15, 10, 0, 0, 0}, u);
        case GearLaw::Polynomial7: return polynomialAt({-20, 70, -84, 35, 0, 0, 0, 0}, u);
        case GearLaw::ModifiedSine:
            return archesAt(4 * pi * pi / (4 + pi), {{0.125, 4 * pi, 0}, {0.5, 4 * pi / 3, pi / 2}}, u);
        case GearLaw::ModifiedTrapezoid:
            return archesAt(8 * pi / (2 + pi),
                            {{0.125, 4 * pi, 0}, {0.375, 0, pi / 2}, {0.5, 4 * pi, pi / 2}}, u);
        default: return archesAt(2 * pi, {{0.5, 2 * pi, 0}}, u);
    }
}

/// From ratio 0 to ratio 1, with a travel of one half. It keeps a polynomial's degree.
Point ratioRampAt(GearLaw law, double u) {
    switch (law) {
        case GearLaw::Polynomial5: return polynomialAt({-0.5, 1, 0, 0, 0}, u);
        case GearLaw::Polynomial7: return polynomialAt({1, -3, 2.5, 0, 0, 0, 0}, u);
        default: return camming::Piece{.form = camming::Piece::Form::CycloidalRamp, .end = 1, .to = 1}.at(u);
    }
}

/// A multiple of 8, so that every arch begins on a sample.
constexpr int kLawSamples = 128;
using LawSamples = std::array<Point, kLawSamples + 1>;

/// The largest of `measure`, with each sampled peak narrowed down between its neighbours.
template <class Measure>
double largestOf(const PlacedSegment& segment, const LawSamples& samples, const Measure& measure) {
    const double step = segment.length / kLawSamples;
    double largest = measure(samples.front());
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const double here = measure(samples.at(index));
        if ((index > 0 && here <= measure(samples.at(index - 1))) ||
            (index < kLawSamples && here < measure(samples.at(index + 1)))) {
            continue;
        }
        double best = here;
        double at = static_cast<double>(index) * step;
        for (int halving = 1; halving <= 20; ++halving) {
            const double reach = std::ldexp(step, -halving);
            for (const double x : {std::max(at - reach, 0.0), std::min(at + reach, segment.length)}) {
                if (const double tried = measure(segment.at(x)); tried > best) {
                    best = tried;
                    at = x;
                }
            }
        }
        largest = std::max(largest, best);
    }
    return largest;
}

double travelOf(const GearSegment& segment) {
    return segment.law == GearLaw::Dwell ? 0 : segment.slave;
}

std::optional<double> ownRatioOf(const GearSegment& segment) {
    return segment.isTransition() ? std::nullopt : std::optional(travelOf(segment) / segment.master);
}

}  // namespace

const char* keyOf(GearLaw law) {
    constexpr std::array kKeys{"dwell",   "line",          "polynomial-5",      "polynomial-7",
                               "cycloid", "modified-sine", "modified-trapezoid"};
    return kKeys.at(static_cast<std::size_t>(law));
}

std::string lawName(GearLaw law) {
    switch (law) {
        case GearLaw::Dwell: return Text::tr("Dwell");
        case GearLaw::Line: return Text::tr("Line");
        case GearLaw::Polynomial5: return Text::tr("5th degree");
        case GearLaw::Polynomial7: return Text::tr("7th degree");
        case GearLaw::Cycloid: return Text::tr("Cycloid");
        case GearLaw::ModifiedSine: return Text::tr("Modified sine");
        default: return Text::tr("Modified trapezoid");
    }
}

Point PlacedSegment::at(double x) const {
    if (law <= GearLaw::Line) {
        return {entryRatio * x, entryRatio};
    }
    // The entry ratio goes on, a ramp turns it into the exit ratio, and the law adds the travel that is
    // missing.
    const Point ramp = ratioRampAt(law, x / length);
    const Point rise = riseAt(law, x / length);
    const double gain = (exitRatio - entryRatio) * length;
    const double missing = travel - length * (entryRatio + exitRatio) / 2;
    return {entryRatio * x + gain * ramp.slave + missing * rise.slave,
            entryRatio + (gain * ramp.ratio + missing * rise.ratio) / length,
            (gain * ramp.d2 + missing * rise.d2) / (length * length),
            (gain * ramp.d3 + missing * rise.d3) / (length * length * length)};
}

camming::Extremes PlacedSegment::extremes() const {
    LawSamples samples;
    double effort = 0;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const Point& point = samples.at(index) = at(length * static_cast<double>(index) / kLawSamples);
        // Simpson's rule; the ends, whose weight differs, have no acceleration.
        effort += (index % 2 == 1 ? 4 : 2) * point.d2 * point.d2 * length / (3 * kLawSamples);
    }
    const auto largest = [&](const auto& measure) { return largestOf(*this, samples, measure); };
    return {.lowestSlave = -largest([](const Point& point) { return -point.slave; }),
            .highestSlave = largest([](const Point& point) { return point.slave; }),
            .lowestRatio = -largest([](const Point& point) { return -point.ratio; }),
            .highestRatio = largest([](const Point& point) { return point.ratio; }),
            .speedingUp = largest([](const Point& point) { return point.ratio < 0 ? -point.d2 : point.d2; }),
            .slowingDown = largest([](const Point& point) { return point.ratio < 0 ? point.d2 : -point.d2; }),
            .d3 = largest([](const Point& point) { return std::abs(point.d3); }),
            .effort = effort};
}

GearCurve::GearCurve(const GearCam& cam) {
    const std::size_t count = cam.segments.size();
    double master = 0;
    double distance = 0;
    segments_.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        const GearSegment& before = cam.segments[(index + count - 1) % count];
        const GearSegment& segment = cam.segments[index];
        const GearSegment& after = cam.segments[(index + 1) % count];
        const std::optional<double> own = ownRatioOf(segment);
        segments_.push_back({segment.law, master, slaveLap_, segment.master, travelOf(segment),
                             own.value_or(ownRatioOf(before).value_or(before.endRatio)),
                             own.value_or(ownRatioOf(after).value_or(segment.endRatio))});
        master += segment.master;
        slaveLap_ += travelOf(segment);
        distance += std::abs(travelOf(segment));
    }
    slaveLap_ = std::abs(slaveLap_) > 1e-13 * distance ? slaveLap_ : 0;
}

Point GearCurve::at(double master) const {
    const double laps = std::floor(master / masterLap());
    const double inLap = std::max(0.0, master - laps * masterLap());
    const PlacedSegment& segment =
        *(std::ranges::upper_bound(segments_, inLap, {}, &PlacedSegment::masterBegin) - 1);
    Point point = segment.at(std::min(inLap - segment.masterBegin, segment.length));
    point.slave += segment.slaveBegin + laps * slaveLap_;
    return point;
}

}  // namespace servodesk::cams
