#include "motion_core/tuning/identify/plant_fit.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "motion_core/tuning/identify/mode_search.h"

namespace servodesk::tuning {
namespace {

constexpr double kMillisecondS = 1e-3;
constexpr double kFrictionCornerRadS = 10;
constexpr std::size_t kUnknownsOfRigidBody = 5;
constexpr std::size_t kUnknownsOfMode = 4;

class PlantFitter {
public:
    PlantFitter(std::span<const ResponseLine> lines, double sampleS) : lines_(lines), sampleS_(sampleS) {
        for (const ResponseLine& line : lines) {
            plants_.push_back(line.plant());
            weights_.push_back(1 / std::sqrt(line.relativeVariance() + kModelError * kModelError));
        }
    }

    /// Of `start` only the modes and the lag count: the inertia, the sign and the delay follow from them.
    PlantFit fitFrom(PlantModel start) const {
        start.delayS = 0;
        std::vector<PhaseSample> ratios = ratiosTo(start);
        double excess = 0;
        double total = 0;
        for (const PhaseSample& sample : ratios) {
            excess += sample.weight * std::log(std::abs(sample.ratio));
            total += sample.weight;
        }
        start.inertiaKgM2 /= std::exp(excess / total);
        const DelayMatch match = bestDelay(ratios, sampleS_);
        start.delayS = match.delayS;

        PlantFit fit{.plant = start, .isInverted = match.agreement < 0};
        fit.solution = minimise(plantUnknowns(start, -8 * sampleS_), [&](std::span<const double> values,
                                                                         std::vector<double>& out) {
            setPlantValues(fit.plant, values);
            for (std::size_t at = 0; at < lines_.size(); ++at) {
                const Complex ratio =
                    (fit.isInverted ? -plants_[at] : plants_[at]) / fit.plant.at(lines_[at].hertz);
                addRobustly(weights_[at] * Complex(std::log(std::norm(ratio)) / 2, std::arg(ratio)), out);
            }
        });
        setPlantValues(fit.plant, fit.solution.values);
        return fit;
    }

    std::vector<PhaseSample> ratiosTo(const PlantModel& plant) const {
        constexpr double kRoughError = 0.15;
        std::vector<PhaseSample> ratios;
        ratios.reserve(lines_.size());
        for (std::size_t at = 0; at < lines_.size(); ++at) {
            ratios.push_back({lines_[at].hertz, plants_[at] / plant.at(lines_[at].hertz),
                              1 / (lines_[at].relativeVariance() + kRoughError * kRoughError)});
        }
        return ratios;
    }

private:
    std::span<const ResponseLine> lines_;
    double sampleS_;
    std::vector<Complex> plants_;
    std::vector<double> weights_;
};

/// A heavily damped pair is no spring: it only bends the curve, as an unmodelled lag would.
bool hasOnlySprings(const PlantModel& plant, double highestHz) {
    return std::ranges::all_of(plant.modes, [highestHz](const Mode& mode) {
        return mode.resonanceHz > mode.antiResonanceHz && mode.antiResonanceDamping < 0.45 &&
               mode.antiResonanceHz < 1.5 * highestHz;
    });
}

}  // namespace

double PlantFit::inertiaDeviation() const {
    return solution.deviations[0];
}

double PlantFit::modeDeviation(std::size_t mode) const {
    const std::size_t first = kUnknownsOfRigidBody + mode * kUnknownsOfMode;
    return std::max(solution.deviations[first], solution.deviations[first + 2]);
}

std::vector<Unknown> plantUnknowns(const PlantModel& plant, double leastDelayS) {
    const auto around = [](double value, double reach) {
        return Unknown{std::log(value), std::log(value) - reach, std::log(value) + reach};
    };
    const auto damping = [](double value) { return Unknown{std::log(value), std::log(0.001), 0}; };
    std::vector<Unknown> unknowns{around(plant.inertiaKgM2, 8),
                                  {plant.viscousNmPerRadS / plant.inertiaKgM2 / kFrictionCornerRadS, 0, 100},
                                  {plant.currentLagS / kMillisecondS, 0.005, 20},
                                  // Never less damped than 0.35, so that it cannot stand in for a resonance.
                                  {plant.currentLagS2 / (plant.currentLagS * plant.currentLagS), 0, 2},
                                  {plant.delayS / kMillisecondS, leastDelayS / kMillisecondS, 1000}};
    for (const Mode& mode : plant.modes) {
        unknowns.insert(unknowns.end(), {around(mode.antiResonanceHz, 2), damping(mode.antiResonanceDamping),
                                         around(mode.resonanceHz, 2), damping(mode.resonanceDamping)});
    }
    return unknowns;
}

void setPlantValues(PlantModel& plant, std::span<const double> values) {
    plant.inertiaKgM2 = std::exp(values[0]);
    plant.viscousNmPerRadS = values[1] * plant.inertiaKgM2 * kFrictionCornerRadS;
    plant.currentLagS = values[2] * kMillisecondS;
    plant.currentLagS2 = values[3] * plant.currentLagS * plant.currentLagS;
    plant.delayS = values[4] * kMillisecondS;
    values = values.subspan(kUnknownsOfRigidBody);
    for (Mode& mode : plant.modes) {
        mode = {std::exp(values[0]), std::exp(values[1]), std::exp(values[2]), std::exp(values[3])};
        values = values.subspan(kUnknownsOfMode);
    }
}

DelayMatch bestDelay(std::span<const PhaseSample> samples, double sampleS) {
    constexpr int kStepsEarly = 8;
    constexpr int kStepsLate = 80;
    // A step turns the highest line by an eighth of a circle, or less.
    const double stepS = std::max(sampleS / 4, 1 / (16 * samples.back().hertz));
    std::vector<double> sums(kStepsEarly + kStepsLate);
    double total = 0;
    for (const PhaseSample& sample : samples) {
        const double turn = kRadPerCycle * sample.hertz * stepS;
        const Complex advance = std::polar(1.0, turn);
        Complex turned = std::polar(sample.weight, std::arg(sample.ratio) - kStepsEarly * turn);
        for (double& sum : sums) {
            sum += turned.real();
            turned *= advance;
        }
        total += sample.weight;
    }
    const auto best = std::ranges::max_element(sums, {}, [](double sum) { return std::abs(sum); });
    return {static_cast<double>(best - sums.begin() - kStepsEarly) * stepS, *best / total};
}

PlantFit fitPlant(std::span<const ResponseLine> lines, double sampleS, double torqueNmPerA) {
    constexpr std::size_t kMostModes = 3;
    constexpr double kLeastGainOfAMode = 40;
    const double highestHz = lines.back().hertz;
    const PlantFitter fitter(lines, sampleS);
    PlantModel start{
        .torqueNmPerA = torqueNmPerA, .inertiaKgM2 = 1, .currentLagS = 0.5 / (kRadPerCycle * highestHz)};
    PlantFit fit = fitter.fitFrom(start);
    while (start.modes.size() < kMostModes && lines.size() > 2 * fit.solution.values.size()) {
        std::optional<PlantFit> best;
        for (const Mode& mode : likelyModes(fitter.ratiosTo(start))) {
            PlantModel trial = start;
            trial.modes.push_back(mode);
            PlantFit next = fitter.fitFrom(trial);
            if (hasOnlySprings(next.plant, highestHz) &&
                (!best || next.solution.cost < best->solution.cost)) {
                best = std::move(next);
            }
        }
        const double cost = best ? best->solution.cost : fit.solution.cost;
        const double needed = std::max(
            {kLeastGainOfAMode, cost / 3, kLeastGainOfAMode * cost / static_cast<double>(lines.size())});
        if (fit.solution.cost - cost < needed) {
            break;
        }
        fit = *best;
        start.modes = fit.plant.modes;
    }
    return fit;
}

}  // namespace servodesk::tuning
