#include "motion_core/tuning/camming_calibration.h"

#include <algorithm>
#include <cmath>

namespace servodesk::tuning {
namespace {

constexpr int kMostMaxvel = 999999;
constexpr int kMostWord = 32767;
constexpr double kFullVout = 100;
constexpr double kUnitGain = 1000;

Outcome<int> wholeWithin(double value, int least, int most) {
    const double whole = std::round(value);
    if (!(whole >= least && whole <= most)) {
        return refuse(std::isfinite(whole) ? Refusal::Reason::OutOfRange : Refusal::Reason::BadArgument,
                      whole);
    }
    return static_cast<int>(whole);
}

double umPerSOfOneVel(const CammingUnits& units) {
    return std::pow(10.0, units.decimals) / (units.isPerSecond ? 1 : 60);
}

struct LineFit {
    double meanX = 0;
    double meanY = 0;
    double spread = 0;  ///< the sum of the squares of x about its mean; at zero there is no slope
    double slope = 0;
};

/// By least squares.
template <class Point>
LineFit fitLine(std::span<const Point> points, double Point::* x, double Point::* y) {
    LineFit fit;
    for (const Point& point : points) {
        fit.meanX += point.*x / static_cast<double>(points.size());
        fit.meanY += point.*y / static_cast<double>(points.size());
    }
    double together = 0;
    for (const Point& point : points) {
        fit.spread += (point.*x - fit.meanX) * (point.*x - fit.meanX);
        together += (point.*x - fit.meanX) * (point.*y - fit.meanY);
    }
    fit.slope = together / fit.spread;
    return fit;
}

}  // namespace

Outcome<int> maxvelFromMotor(double rpmAt10V, double umPerTurn, const CammingUnits& units) {
    return wholeWithin(rpmAt10V / 60 * umPerTurn / umPerSOfOneVel(units), 1, kMostMaxvel);
}

Outcome<Cruise> cruiseOf(std::span<const TimedPlace> samples) {
    constexpr std::size_t kFewestSamples = 8;
    if (samples.size() < kFewestSamples) {
        return refuse(Refusal::Reason::LostSamples);
    }
    const LineFit fit = fitLine(samples.last(samples.size() / 2), &TimedPlace::timeS, &TimedPlace::place);
    return Cruise{samples.front().timeS, fit.slope, fit.meanY - fit.slope * fit.meanX};
}

double lagBetween(const Cruise& before, const Cruise& after) {
    return (after.placeAtZeroS - before.placeAtZeroS) / (before.speed - after.speed) - after.beganS;
}

Outcome<OutputCalibration> calibrateOutput(std::span<const CalibrationPoint> points, int offsetInUse) {
    const auto [meanVout, meanVel, spread, slope] =
        fitLine(points, &CalibrationPoint::vout, &CalibrationPoint::vel);
    if (!(spread > 1e-9)) {
        return refuse(Refusal::Reason::BadArgument);
    }
    if (std::abs(slope) < 1e-9) {
        return refuse(Refusal::Reason::NoResponse);
    }
    if (slope < 0) {
        return refuse(Refusal::Reason::WrongSign);
    }
    const double voutAtRest = meanVout - meanVel / slope;
    const Outcome<int> maxvel = wholeWithin(slope * kFullVout, 1, kMostMaxvel);
    const Outcome<int> offset =
        wholeWithin(offsetInUse + voutAtRest / kFullVout * kMostWord, -kMostWord, kMostWord);
    if (!maxvel || !offset) {
        return tl::unexpected(maxvel ? offset.error() : maxvel.error());
    }
    double worst = 0;
    double fastest = 0;
    for (const CalibrationPoint& point : points) {
        worst = std::max(worst, std::abs(point.vel - slope * (point.vout - voutAtRest)));
        fastest = std::max(fastest, std::abs(point.vel));
    }
    return OutputCalibration{*maxvel, *offset, worst / fastest};
}

Outcome<int> feedfwFrom(const SteadyMove& move, const CammingUnits& units) {
    if (move.pgain <= 0) {
        return refuse(Refusal::Reason::BadArgument);
    }
    // The share of the speed that the proportional part had to supply.
    const double share =
        loopGainPerS(move.pgain, units) * move.followingErrorUm / (move.vel * umPerSOfOneVel(units));
    return wholeWithin(move.feedfw + kUnitGain * share, 0, kMostWord);
}

double loopGainPerS(int pgain, const CammingUnits& units) {
    return pgain / (kUnitGain * units.sampleS);
}

Outcome<int> pgainFor(double loopGainPerS, const CammingUnits& units) {
    return wholeWithin(loopGainPerS * kUnitGain * units.sampleS, 1, kMostWord);
}

Outcome<int> startingPgain(double driveLagS, const CammingUnits& units) {
    if (!(driveLagS >= 0)) {
        return refuse(Refusal::Reason::BadArgument);
    }
    // Critical damping, with a sample for the computation and half a one for the hold.
    return pgainFor(1 / (4 * (driveLagS + 1.5 * units.sampleS)), units);
}

}  // namespace servodesk::tuning
