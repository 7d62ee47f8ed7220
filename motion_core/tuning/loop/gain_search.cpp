#include "motion_core/tuning/loop/gain_search.h"

#include <algorithm>
#include <cmath>

#include "motion_core/tuning/loop/sampled_loop.h"

namespace servodesk::tuning {
namespace {

double roundedDown(double value, const GainRange& range) {
    value = std::min(value, range.most);
    return range.step > 0 ? std::floor(value / range.step + 1e-9) * range.step : value;
}

double crossoverRadSPerGain(const PlantModel& plant) {
    return plant.gainScale * plant.torqueNmPerA / plant.inertiaKgM2;
}

/// Every plant that gains must suit, sampled once.
class PlantFamily {
public:
    PlantFamily(std::span<const PlantModel> plants, const LoopGains& filters, const MarginLimits& limits)
        : plants_(plants), limits_(limits) {
        for (const PlantModel& plant : plants) {
            loops_.emplace_back(plant, filters);
            if (!plant.modes.empty() && limits.modeShift > 0) {
                loops_.emplace_back(plant.shifted(1 + limits.modeShift), filters);
                loops_.emplace_back(plant.shifted(1 - limits.modeShift), filters);
            }
        }
    }

    Limit broken(const LoopGains& gains, Loop loop) const {
        for (const SampledLoop& sampled : loops_) {
            if (const Limit limit = brokenLimit(sampled.margins(gains, loop), limits_);
                limit != Limit::None) {
                return limit;
            }
        }
        // Where nothing was measured the loop must have little gain, and less if no spring has shown itself.
        const bool leavesBand = std::ranges::any_of(plants_, [&gains](const PlantModel& plant) {
            return plant.highestHz > 0 &&
                   std::abs(gains.regulatorAt(plant.highestHz) * plant.shifted(1).at(plant.highestHz)) >
                       (plant.modes.empty() ? 0.25 : 0.5);
        });
        return leavesBand ? Limit::MeasuredBand : Limit::None;
    }

    /// The lower of the rigid body's crossover and the anti-resonance.
    double paceRadS(double speedGain) const {
        double pace = std::numeric_limits<double>::infinity();
        for (const PlantModel& plant : plants_) {
            pace = std::min(pace, speedGain * crossoverRadSPerGain(plant));
            if (!plant.modes.empty()) {
                pace = std::min(pace, kRadPerCycle * plant.modes.front().antiResonanceHz);
            }
        }
        return pace;
    }

    Proposal proposalOf(const LoopGains& gains, Limit limitedBy) const {
        Proposal proposal{
            .gains = gains,
            .speed = loops_.front().margins(gains, Loop::Speed),
            .position = loops_.front().margins(gains, Loop::Position),
            .limitedBy = limitedBy,
            .accelerationFeedForwardAPerRadS2 = plants_.front().inertiaKgM2 / plants_.front().torqueNmPerA};
        for (const SampledLoop& sampled : loops_) {
            proposal.worstPeakSensitivity =
                std::max(proposal.worstPeakSensitivity, sampled.margins(gains, Loop::Speed).peakSensitivity);
        }
        return proposal;
    }

private:
    std::span<const PlantModel> plants_;
    MarginLimits limits_;
    std::vector<SampledLoop> loops_;
};

LoopGains speedGainsAt(double gain, const PlantFamily& family, const SearchOptions& options) {
    LoopGains gains = options.base;
    gains.speedAPerRadS = roundedDown(gain, options.speedGain);
    gains.integralTimeS = roundedDown(4 / family.paceRadS(gains.speedAPerRadS) + options.integralTime.step,
                                      options.integralTime);
    gains.positionGainPerS = 0;
    return gains;
}

/// Whether a good line lies within half an octave, or among the two nearest on either side.
bool isSeenClearly(const PlantModel& plant, double hertz) {
    const std::vector<ResponsePoint>& lines = plant.corrections;
    const auto above = std::ranges::lower_bound(lines, hertz, {}, &ResponsePoint::hertz) - lines.begin();
    // Below the band there is only the rigid body.
    bool isSeen = above == 0;
    for (std::ptrdiff_t at = 0; at < std::ssize(lines); ++at) {
        const ResponsePoint& line = lines[static_cast<std::size_t>(at)];
        const bool isNear =
            (at >= above - 2 && at < above + 2) || std::abs(std::log2(line.hertz / hertz)) < 0.5;
        isSeen = isSeen || (isNear && line.coherence >= kGoodCoherence);
    }
    // The speed is small around an anti-resonance, so a dip of the coherence is normal there.
    return isSeen || std::ranges::any_of(plant.modes, [hertz](const Mode& mode) {
               return std::abs(std::log2(hertz / mode.antiResonanceHz)) < 0.5;
           });
}

}  // namespace

Limit brokenLimit(const Margins& margins, const MarginLimits& limits) {
    if (!margins.isStable) {
        return Limit::Stability;
    }
    if (margins.peakSensitivity > limits.peakSensitivity) {
        return Limit::PeakSensitivity;
    }
    double neededDeg = limits.firstPhaseMarginDeg;
    for (const GainCrossover& crossover : margins.gainCrossovers) {
        if (crossover.phaseMarginDeg < neededDeg) {
            return Limit::PhaseMargin;
        }
        neededDeg = limits.otherPhaseMarginsDeg;
    }
    return margins.gainMarginDb() < limits.gainMarginDb ? Limit::GainMargin : Limit::None;
}

Limit brokenLimit(std::span<const PlantModel> plants, const LoopGains& gains, const MarginLimits& limits) {
    const PlantFamily family(plants, gains, limits);
    const Limit limit = family.broken(gains, Loop::Speed);
    return limit == Limit::None && gains.positionGainPerS != 0 ? family.broken(gains, Loop::Position) : limit;
}

Outcome<Proposal> highestGains(std::span<const PlantModel> plants, const SearchOptions& options) {
    constexpr double kFastestRadS = 20000;
    constexpr double kSlowestRadS = 0.5;
    constexpr double kStride = 1.1;
    constexpr int kHalvings = 7;
    const auto isPlant = [](const PlantModel& plant) { return std::isnormal(crossoverRadSPerGain(plant)); };
    if (plants.empty() || !std::ranges::all_of(plants, isPlant) || !(options.base.sampleS > 0)) {
        return refuse(Refusal::Reason::BadArgument);
    }
    const PlantFamily family(plants, options.base, options.limits);
    const auto brokenAt = [&](double gain) {
        return family.broken(speedGainsAt(gain, family, options), Loop::Speed);
    };

    // From above, since the good gains need not be one interval.
    double good = std::min(kFastestRadS / crossoverRadSPerGain(plants.front()), options.speedGain.most);
    double bad = good;
    Limit limitedBy = Limit::Register;
    for (Limit limit = brokenAt(good); limit != Limit::None; limit = brokenAt(good)) {
        limitedBy = limit;
        bad = good;
        good /= kStride;
        if (!(good * crossoverRadSPerGain(plants.front()) > kSlowestRadS)) {
            return refuse(Refusal::Reason::NoAcceptableGain);
        }
    }
    for (int halving = 0; halving < kHalvings; ++halving) {
        const double middle = (good + bad) / 2;
        const Limit limit = brokenAt(middle);
        (limit == Limit::None ? good : bad) = middle;
        limitedBy = limit == Limit::None ? limitedBy : limit;
    }

    LoopGains gains = speedGainsAt(good, family, options);
    gains.positionGainPerS = roundedDown(family.paceRadS(gains.speedAPerRadS) / 4, options.positionGain);
    while (family.broken(gains, Loop::Position) != Limit::None) {
        gains.positionGainPerS = roundedDown(gains.positionGainPerS / kStride, options.positionGain);
        if (gains.positionGainPerS < kSlowestRadS / 10) {
            return refuse(Refusal::Reason::NoAcceptableGain);
        }
    }
    return family.proposalOf(gains, limitedBy);
}

Outcome<std::array<Proposal, 3>> proposeGains(std::span<const PlantModel> plants,
                                              const SearchOptions& options) {
    // Dry friction damps a small test motion far more than it will damp a move.
    std::vector<PlantModel> frictionless(plants.begin(), plants.end());
    // It also blurs the measurement.
    constexpr double kNotableDragPerS = 3;
    double reserve = 0.985;
    for (PlantModel& plant : frictionless) {
        reserve = plant.viscousNmPerRadS > kNotableDragPerS * plant.inertiaKgM2 ? 0.95 : reserve;
        plant.viscousNmPerRadS = 0;
    }
    SearchOptions careful = options;
    careful.limits.firstPhaseMarginDeg += 0.5;
    careful.limits.otherPhaseMarginsDeg += 0.5;
    careful.limits.gainMarginDb += 0.2;
    std::array<Proposal, 3> proposals;
    for (std::size_t at = 0; at < proposals.size(); ++at) {
        careful.limits.peakSensitivity =
            reserve * std::min(kPeakSensitivities[at], options.limits.peakSensitivity);
        const Outcome<Proposal> proposal = highestGains(frictionless, careful);
        if (!proposal) {
            return tl::unexpected(proposal.error());
        }
        for (const PlantModel& plant : frictionless) {
            for (const GainCrossover& crossover : marginsOf(plant, proposal->gains).gainCrossovers) {
                if (!isSeenClearly(plant, crossover.hertz)) {
                    return refuse(Refusal::Reason::LowCoherenceAtCrossover, crossover.hertz);
                }
            }
        }
        proposals[at] = *proposal;
    }
    return proposals;
}

std::optional<NotchAdvice> adviseNotch(std::span<const PlantModel> plants, const SearchOptions& options) {
    constexpr double kDepth = 0.1;
    SearchOptions trial = options;
    trial.base.notch.reset();
    const Outcome<Proposal> without = highestGains(plants, trial);
    if (!without) {
        return std::nullopt;
    }
    std::optional<NotchAdvice> advice;
    double toBeat = 1.1 * without->gains.speedAPerRadS;
    // Wide and at the peak first: another must be clearly better.
    for (const Mode& mode : plants.front().modes) {
        for (const double damping : {0.7, 1.0, 0.5, 0.3}) {
            for (const double place : {1.0, 0.95, 0.9, 0.8}) {
                trial.base.notch = Notch{place * mode.resonanceHz, damping, kDepth * damping};
                if (trial.base.notch->hertz * trial.base.sampleS > 0.4) {
                    continue;
                }
                if (const Outcome<Proposal> with = highestGains(plants, trial);
                    with && with->gains.speedAPerRadS > toBeat) {
                    toBeat = 1.03 * with->gains.speedAPerRadS;
                    advice = {*with, *without};
                }
            }
        }
    }
    return advice;
}

}  // namespace servodesk::tuning
