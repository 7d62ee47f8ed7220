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

}  // namespace

Outcome<int> maxvelFromMotor(double rpmAt10V, double umPerTurn, const CammingUnits& units) {
    return wholeWithin(rpmAt10V / 60 * umPerTurn / umPerSOfOneVel(units), 1, kMostMaxvel);
}

Outcome<Cruise> cruiseOf(std::span<const TimedPlace> samples) {
    constexpr std::size_t kFewestSamples = 8;
    if (samples.size() < kFewestSamples) {
        return refuse(Refusal::Reason::LostSamples);
    }
    const std::span<const TimedPlace> steady = samples.last(samples.size() / 2);
    TimedPlace mean;
    for (const TimedPlace& sample : steady) {
        mean.timeS += sample.timeS / static_cast<double>(steady.size());
        mean.place += sample.place / static_cast<double>(steady.size());
    }
    double spread = 0;
    double together = 0;
    for (const TimedPlace& sample : steady) {
        spread += (sample.timeS - mean.timeS) * (sample.timeS - mean.timeS);
        together += (sample.timeS - mean.timeS) * (sample.place - mean.place);
    }
    const double speed = together / spread;
    return Cruise{samples.front().timeS, speed, mean.place - speed * mean.timeS};
}

double lagBetween(const Cruise& before, const Cruise& after) {
    return (after.placeAtZeroS - before.placeAtZeroS) / (before.speed - after.speed) - after.beganS;
}

Outcome<OutputCalibration> calibrateOutput(std::span<const CalibrationPoint> points, int offsetInUse) {
    CalibrationPoint mean;
    for (const CalibrationPoint& point : points) {
        mean.vout += point.vout / static_cast<double>(points.size());
        mean.vel += point.vel / static_cast<double>(points.size());
    }
    double spread = 0;
    double together = 0;
    for (const CalibrationPoint& point : points) {
        spread += (point.vout - mean.vout) * (point.vout - mean.vout);
        together += (point.vout - mean.vout) * (point.vel - mean.vel);
    }
    if (!(spread > 1e-9)) {
        return refuse(Refusal::Reason::BadArgument);
    }
    const double slope = together / spread;
    if (std::abs(slope) < 1e-9) {
        return refuse(Refusal::Reason::NoResponse);
    }
    if (slope < 0) {
        return refuse(Refusal::Reason::WrongSign);
    }
    const double voutAtRest = mean.vout - mean.vel / slope;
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
