#include "app/cams/review/figures.h"

#include <cmath>

#include "app/cams/review/amounts.h"

namespace servodesk::cams {
namespace {

/// Rounding must not take a peak from the first of several like rows.
void keepHighest(Peak& peak, double value, int row) {
    if (value > peak.value + 1e-9 * std::abs(peak.value) + 1e-15) {
        peak = {value, row};
    }
}

void keepLowest(Peak& peak, double value, int row) {
    if (value < peak.value - 1e-9 * std::abs(peak.value) - 1e-15) {
        peak = {value, row};
    }
}

}  // namespace

void FigureSum::add(int row, double slaveBegin, double masterTravel, double slaveTravel,
                    const camming::Extremes& extremes, bool inLap) {
    Figures& sum = perMasterUnit_;
    if (isEmpty_) {
        sum.lowestSpeed = {extremes.lowestRatio, row};
        sum.highestSpeed = {extremes.highestRatio, row};
        isEmpty_ = false;
    }
    keepLowest(sum.lowestPosition, slaveBegin + extremes.lowestSlave, row);
    keepHighest(sum.highestPosition, slaveBegin + extremes.highestSlave, row);
    keepLowest(sum.lowestSpeed, extremes.lowestRatio, row);
    keepHighest(sum.highestSpeed, extremes.highestRatio, row);
    keepHighest(sum.acceleration, std::max(extremes.speedingUp, extremes.slowingDown), row);
    keepHighest(sum.jerk, extremes.d3, row);
    if (inLap) {
        sum.masterTravel += masterTravel;
        sum.slaveTravel += slaveTravel;
        effort_ += extremes.effort;
        keepHighest(mostEffort_, extremes.effort, row);
    }
}

void FigureSum::addRatioStep(int row, double step) {
    keepHighest(ratioStep_, std::abs(step), row);
}

void FigureSum::addSampledRow(int row, double masterTravel) {
    if (shortestRow_.row == 0 || masterTravel < shortestRow_.value) {
        shortestRow_ = {masterTravel, row};
    }
}

Figures FigureSum::figuresFor(const CamDesign& design) const {
    Figures figures = perMasterUnit_;
    figures.hasRatioSteps = ratioStep_.value > 0;
    if (figures.masterTravel > 0 && std::isfinite(figures.masterTravel)) {
        figures.rmsAcceleration = {std::sqrt(effort_ / figures.masterTravel), mostEffort_.row};
    }

    const auto allow = [&figures](double lineSpeed, Limit limit, int row) {
        if (!figures.highestLineSpeed || lineSpeed < figures.highestLineSpeed->lineSpeed) {
            figures.highestLineSpeed = {lineSpeed, limit, row};
        }
    };
    // What the cam asks for grows with this power of the line speed.
    const auto hold = [&allow](Peak asked, std::optional<double> most, double power, Limit limit) {
        if (most && asked.value > 0) {
            allow(std::pow(*most / asked.value, 1 / power), limit, asked.row);
        }
    };
    const SlaveLimits& limits = design.limits;
    const double sampleSeconds = design.sampleTimeMs / 1000;
    hold(fastestOf(figures), limits.speed, 1, Limit::Speed);
    hold(figures.acceleration, limits.acceleration, 2, Limit::Acceleration);
    hold(figures.rmsAcceleration, limits.rmsAcceleration, 2, Limit::RmsAcceleration);
    hold(figures.jerk, limits.jerk, 3, Limit::Jerk);
    if (sampleSeconds > 0 && shortestRow_.row != 0) {
        allow(shortestRow_.value / sampleSeconds, Limit::SampleTime, shortestRow_.row);
    }
    figures.highestLineSpeedWithoutSteps = figures.highestLineSpeed;
    if (sampleSeconds > 0) {
        hold({ratioStep_.value / sampleSeconds, ratioStep_.row}, limits.acceleration, 1, Limit::RatioStep);
    }

    const double speed = design.lineSpeed;
    figures.lowestSpeed.value *= speed;
    figures.highestSpeed.value *= speed;
    figures.acceleration.value *= speed * speed;
    figures.rmsAcceleration.value *= speed * speed;
    figures.jerk.value *= speed * speed * speed;
    return figures;
}

}  // namespace servodesk::cams
