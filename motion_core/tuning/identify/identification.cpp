#include "motion_core/tuning/identify/identification.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "motion_core/tuning/identify/drive_fit.h"
#include "motion_core/tuning/quantile.h"

namespace servodesk::tuning {
namespace {

using Reason = Refusal::Reason;

constexpr double kMostMisfit = 0.15;

Outcome<std::vector<ResponseLine>> usableLines(const FrequencyResponse& response, double torqueNmPerA) {
    constexpr std::size_t kFewestLines = 8;
    constexpr double kLeastCoherentShare = 0.2;
    if (!(torqueNmPerA > 0 && std::isfinite(torqueNmPerA))) {
        return refuse(Reason::BadArgument);
    }
    if (response.lines.size() < kFewestLines) {
        return refuse(Reason::NoExcitation);
    }
    const std::vector<ResponseLine>& all = response.lines;
    if (std::ranges::all_of(
            all, [](const ResponseLine& line) { return std::abs(line.speed * line.current) < 1e-12; })) {
        return refuse(Reason::NoResponse);
    }
    // Nearer to half the sample rate, aliases outweigh the machine.
    std::vector<ResponseLine> lines;
    std::ranges::copy_if(all, std::back_inserter(lines), [&](const ResponseLine& line) {
        return line.isUsable() && line.hertz * response.sampleS < 0.35;
    });
    // Among bad lines, one may look good by chance.
    const auto endsAmongBadLines = [&] {
        const auto placeOf = [&all](const ResponseLine& line) {
            return std::ranges::lower_bound(all, line.hertz, {}, &ResponseLine::hertz);
        };
        return placeOf(lines.back()) - placeOf(lines[lines.size() - 4]) > 6;
    };
    while (lines.size() >= kFewestLines && endsAmongBadLines()) {
        lines.pop_back();
    }
    // Counted by octaves, so that a wide band's many high lines do not outvote the rest.
    double coherent = 0;
    double octaves = 0;
    for (std::size_t at = 1; at < all.size(); ++at) {
        const double width = std::log2(all[at].hertz / all[at - 1].hertz);
        coherent += all[at].coherence() >= kGoodCoherence ? width : 0;
        octaves += width;
    }
    if (coherent < kLeastCoherentShare * octaves) {
        return refuse(Reason::LowCoherence, response.coherentShare());
    }
    if (lines.size() < kFewestLines) {
        return response.distortion > 0.1 ? refuse(Reason::Distorted, response.distortion)
                                         : refuse(Reason::LowCoherence, response.coherentShare());
    }
    return lines;
}

/// What the noise does not explain.
double misfitOf(Complex ratio, double variance) {
    return std::sqrt(std::max(0.0, std::norm(ratio - 1.0) - 1.5 * variance));
}

/// Dry friction distorts too, but leaves the frequencies alone. Unlike backlash it also shows as a drag.
bool isTooDistorted(const FrequencyResponse& response, const Identification& found) {
    constexpr double kMostByBacklash = 0.08;
    constexpr double kMostByFriction = 0.35;
    double speeds = 0;
    double currents = 0;
    for (const ResponseLine& line : response.lines) {
        speeds += std::norm(line.speed);
        currents += std::norm(line.current);
    }
    const double dragShare =
        found.plant.viscousNmPerRadS / found.plant.torqueNmPerA * std::sqrt(speeds / currents);
    const double most = std::min(kMostByFriction, std::hypot(kMostByBacklash, dragShare));
    // Where the fit fails, even a little distortion is the likelier cause.
    return response.distortion > (found.misfit > kMostMisfit ? kNotableDistortion : most);
}

/// A load that rattles in a wide gap spoils only the lowest lines. The rest show the bare motor.
bool startsIncoherently(const FrequencyResponse& response) {
    std::vector<double> coherences(6);
    std::ranges::transform(std::span(response.lines).first(coherences.size()), coherences.begin(),
                           &ResponseLine::speedCoherence);
    return medianOf(coherences) < 0.7;
}

/// `ratios` are those of each line's measurement to the model.
void addMeasuredPoints(Identification& result, const FrequencyResponse& response,
                       const std::vector<Complex>& ratios) {
    std::vector<ResponsePoint> corrections;
    std::vector<double> misfits;
    for (std::size_t at = 0; at < ratios.size(); ++at) {
        const ResponseLine& line = response.lines[at];
        const Complex ratio = std::isfinite(std::norm(ratios[at])) ? ratios[at] : 1;
        result.measuredPlant.push_back({line.hertz, ratio * result.plant.at(line.hertz), line.coherence()});
        double share = 0;
        if (line.coherence() >= kGoodCoherence && line.isUsable() && line.hertz <= result.plant.highestHz) {
            misfits.push_back(misfitOf(ratio, line.relativeVariance()));
            const double chance = 9 * (line.relativeVariance() + kModelError * kModelError);
            share = std::max(0.0, 1 - chance / std::norm(ratio - 1.0));
        }
        corrections.push_back({line.hertz, 1.0 + share * (ratio - 1.0), line.coherence()});
    }
    result.plant.corrections = std::move(corrections);
    result.misfit = quantileOf(misfits, 0.75);
}

void addFriction(Identification& result, const FrequencyResponse& response) {
    std::array<std::vector<double>, 2> currents;
    for (const OperatingPoint& point : response.operatingPoints) {
        if (point.reversedShare < 0.05) {
            currents[point.speedRadS > 0 ? 1 : 0].push_back(point.currentA);
        }
    }
    if (!currents[0].empty() && !currents[1].empty()) {
        const double backNm = medianOf(currents[0]) * result.plant.torqueNmPerA;
        const double forthNm = medianOf(currents[1]) * result.plant.torqueNmPerA;
        result.frictionNm = std::max(0.0, (forthNm - backNm) / 2);
        result.loadTorqueNm = (forthNm + backNm) / 2;
    }
}

/// How far the curve rises from the dip to the peak, apart from the rigid body's slope.
double prominenceOf(const Mode& mode) {
    const PlantModel alone{.torqueNmPerA = 1, .inertiaKgM2 = 1, .modes = {mode}};
    return std::abs(alone.mechanicsAt(mode.resonanceHz) / alone.mechanicsAt(mode.antiResonanceHz)) *
           mode.resonanceHz / mode.antiResonanceHz;
}

Outcome<Identification> judged(const PlantFit& fit, const FrequencyResponse& response,
                               std::span<const ResponseLine> usable, const std::vector<Complex>& ratios) {
    constexpr double kMostInertiaDeviation = 0.04;
    constexpr double kMostFrequencyDeviation = 0.02;
    Identification result{.plant = fit.plant,
                          .lowestHz = usable.front().hertz,
                          .inertiaUncertainty = fit.inertiaDeviation(),
                          .isInverted = fit.isInverted};
    PlantModel& plant = result.plant;
    plant.highestHz = usable.back().hertz;
    addMeasuredPoints(result, response, ratios);
    addFriction(result, response);
    if (isTooDistorted(response, result)) {
        return refuse(Reason::Distorted, response.distortion);
    }
    if (plant.modes.empty() && startsIncoherently(response)) {
        return response.distortion > kNotableDistortion
                   ? refuse(Reason::Distorted, response.distortion)
                   : refuse(Reason::LowCoherence, response.coherentShare());
    }
    double highestProminence = 0;
    for (std::size_t at = 0; at < plant.modes.size(); ++at) {
        const Mode& mode = plant.modes[at];
        if (mode.resonanceHz < plant.highestHz && prominenceOf(mode) > highestProminence) {
            highestProminence = prominenceOf(mode);
            result.antiResonanceHz = mode.antiResonanceHz;
            result.resonanceHz = mode.resonanceHz;
            result.frequencyUncertainty = fit.modeDeviation(at);
        }
    }
    std::ranges::sort(plant.modes, {}, &Mode::antiResonanceHz);
    if (!(result.misfit <= kMostMisfit)) {
        return refuse(Reason::PoorFit, result.misfit);
    }
    if (!plant.modes.empty() && plant.modes.front().antiResonanceHz < 1.1 * result.lowestHz) {
        return refuse(Reason::ModeBelowBand, result.lowestHz);
    }
    if (!(result.inertiaUncertainty <= kMostInertiaDeviation &&
          result.frequencyUncertainty <= kMostFrequencyDeviation)) {
        return refuse(Reason::Uncertain, std::max(result.inertiaUncertainty, result.frequencyUncertainty));
    }
    if (!result.resonanceHz && !plant.modes.empty() &&
        plant.modes.front().antiResonanceHz < plant.highestHz / 1.1) {
        result.antiResonanceHz = plant.modes.front().antiResonanceHz;
    }
    return result;
}

/// Of the speed alone, which is all that does not depend on how the current was sampled.
double speedMisfit(const PlantModel& plant, const BusPath& path, const LoopGains& gains,
                   const FrequencyResponse& response) {
    std::vector<double> misfits;
    for (const ResponseLine& line : response.lines) {
        if (line.speedCoherence >= kGoodCoherence) {
            const Complex model =
                responseOverBus(plant, path, bothRegulatorsAt(gains, line.hertz), line.hertz).speed;
            misfits.push_back(misfitOf(line.speed / model, line.speedVariance / std::norm(line.speed)));
        }
    }
    return misfits.empty() ? std::numeric_limits<double>::infinity() : quantileOf(misfits, 0.75);
}

}  // namespace

Outcome<Identification> identifyPlant(const FrequencyResponse& response, double torqueNmPerA) {
    return usableLines(response, torqueNmPerA).and_then([&](const std::vector<ResponseLine>& usable) {
        const PlantFit fit = fitPlant(usable, response.sampleS, torqueNmPerA);
        std::vector<Complex> ratios;
        ratios.reserve(response.lines.size());
        for (const ResponseLine& line : response.lines) {
            ratios.push_back((fit.isInverted ? -1.0 : 1.0) * line.plant() / fit.plant.at(line.hertz));
        }
        return judged(fit, response, usable, ratios);
    });
}

Outcome<Identification> identifyDrive(const FrequencyResponse& response, const LoopGains& gains,
                                      double torqueNmPerA) {
    constexpr double kMostScale = 2.5;
    if (!(gains.speedAPerRadS > 0 && gains.sampleS > 0)) {
        return refuse(Reason::BadArgument);
    }
    const Outcome<std::vector<ResponseLine>> usable = usableLines(response, torqueNmPerA);
    if (!usable) {
        return tl::unexpected(usable.error());
    }
    const PlantFit mechanics = fitPlant(*usable, response.sampleS, torqueNmPerA);
    const DriveFit drive = fitDrive(response, gains, mechanics.plant);
    const PlantModel& plant = drive.fit.plant;
    std::vector<Complex> ratios;
    ratios.reserve(response.lines.size());
    for (const ResponseLine& line : response.lines) {
        const BusResponse model =
            responseOverBus(plant, drive.path, bothRegulatorsAt(gains, line.hertz), line.hertz);
        ratios.push_back(line.plant() * model.current / model.speed);
    }
    Outcome<Identification> result = judged(drive.fit, response, *usable, ratios);
    if (!result) {
        return mechanics.isInverted && result.error().reason == Reason::PoorFit ? refuse(Reason::WrongSign)
                                                                                : result;
    }
    if (std::ranges::any_of(plant.modes,
                            [&](const Mode& mode) { return mode.resonanceHz > result->plant.highestHz; })) {
        return refuse(Reason::ModeAboveBand, result->plant.highestHz);
    }
    if (plant.gainScale > kMostScale || plant.gainScale < 1 / kMostScale) {
        return refuse(Reason::GainsDoNotMatch, plant.gainScale);
    }
    if (const double misfit = speedMisfit(plant, drive.path, gains, response); misfit > 1.5 * kMostMisfit) {
        return refuse(Reason::PoorFit, misfit);
    }
    result->busDelayS = drive.path.delayS;
    return result;
}

double predictionError(const Identification& earlier, const LoopGains& gains,
                       const FrequencyResponse& response) {
    return speedMisfit(earlier.plant, {response.sampleS, earlier.busDelayS}, gains, response);
}

Outcome<void> checkLinearity(const Identification& full, const Identification& half) {
    double worst = 0;
    const auto compare = [&worst](double one, double other, double allowed) {
        const double change = std::abs(other / one - 1);
        worst = change > allowed ? std::max(worst, change) : worst;
    };
    compare(full.plant.inertiaKgM2, half.plant.inertiaKgM2,
            0.08 + 3 * std::hypot(full.inertiaUncertainty, half.inertiaUncertainty));
    const double allowed = 0.03 + 3 * std::hypot(full.frequencyUncertainty, half.frequencyUncertainty);
    if (full.resonanceHz && half.resonanceHz) {
        compare(*full.resonanceHz, *half.resonanceHz, allowed);
        compare(*full.antiResonanceHz, *half.antiResonanceHz, allowed);
    } else if (full.resonanceHz.value_or(half.resonanceHz.value_or(INFINITY)) <
               std::min(full.plant.highestHz, half.plant.highestHz)) {
        // A spring that only one of them shows.
        compare(full.plant.motorInertiaKgM2(), half.plant.motorInertiaKgM2(), 0.2);
    }
    if (worst > 0) {
        return refuse(Reason::Backlash, worst);
    }
    return {};
}

}  // namespace servodesk::tuning
