#include "app/tuning/procedures/design.h"

#include <cmath>
#include <ranges>

#include "app/axes/motion_plan.h"
#include "app/tuning/records/refusal_text.h"
#include "protocols/base/background.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

tuning::LoopGains withFilterOf(tuning::LoopGains gains, const tuning::LoopGains& other) {
    gains.filterS = other.filterShare > 0 ? other.filterS : 0;
    gains.filterShare = other.filterShare;
    gains.notch = other.notch;
    return gains;
}

bool haveSameFilter(const tuning::LoopGains& left, const tuning::LoopGains& right) {
    return withFilterOf({}, left) == withFilterOf({}, right);
}

bool haveSameCurrentLoop(const GainRegisters& registers, const Gains& left, const Gains& right) {
    return std::ranges::all_of(registers.all(), [&](const GainRegister& each) {
        return loopOf(each.role) != Loop::Current ||
               registers.valueOf(left, each.role) == registers.valueOf(right, each.role);
    });
}

/// The filter that is hidden in its plant, if any.
tuning::LoopGains hiddenFilterOf(const GainRegisters& registers, const ResponseRun& run) {
    const tuning::LoopGains set = registers.toPhysical(run.gains);
    return haveSameFilter(set, run.loopGains) ? tuning::LoopGains{} : set;
}

struct Basis {
    std::shared_ptr<const ResponseRun> newest;
    std::vector<tuning::PlantModel> plants;  ///< the newest first
    tuning::LoopGains gains;
    std::string caveat;
};

Result<Basis> basisFor(const Session& session, const Gains& gains, bool trustsFilter) {
    const GainRegisters& registers = session.registers;
    if (!registers.hasScales()) {
        return fail(Cause::Refused,
                    Text::tr("This drive's gains have no known scale, so nothing is predicted."));
    }
    Basis basis;
    bool hasAny = false;
    for (const auto& run : std::views::reverse(session.history.responses)) {
        hasAny = hasAny || run->isUsed;
        if (run->isUsed && haveSameCurrentLoop(registers, run->gains, gains)) {
            basis.newest = basis.newest ? basis.newest : run;
            if (haveSameFilter(hiddenFilterOf(registers, *run), hiddenFilterOf(registers, *basis.newest))) {
                basis.plants.push_back(run->found.plant);
            }
        }
    }
    if (!basis.newest) {
        return fail(Cause::Refused,
                    hasAny
                        ? Text::tr("The current loop's gains are not those that the frequency response was "
                                   "measured with. Measure it again.")
                        : Text::tr("Measure the frequency response first."));
    }
    const tuning::LoopGains set = registers.toPhysical(gains);
    basis.gains = withFilterOf(set, basis.newest->loopGains);
    if (haveSameFilter(set, registers.toPhysical(basis.newest->gains))) {
        return basis;
    }
    if (!haveSameFilter(hiddenFilterOf(registers, *basis.newest), {})) {
        basis.caveat = Text::tr(
            "The response was measured with another filter, whose effect is not known. "
            "Measure it again.");
    } else if (trustsFilter) {
        basis.gains = set;
    } else {
        basis.caveat = session.history.filterActs.has_value()
                           ? Text::tr("The filter is left out: it was measured to have no effect.")
                           : Text::tr("The filter is left out, until a filter test has shown that it acts.");
    }
    return basis;
}

Result<Prediction> predictOn(const Session& session, const Gains& changes, bool trustsFilter) {
    const Gains gains = overlaid(session.keeper.shown(), changes);
    if (!std::ranges::all_of(changes,
                             [](const auto& each) { return each.second >= 0 && each.second < 1e30; })) {
        return fail(Cause::Invalid, Text::tr("A gain must be a number, and not below zero."));
    }
    return basisFor(session, gains, trustsFilter).map([](const Basis& basis) {
        Prediction prediction{basis.gains, basis.newest, tuning::marginsOf(basis.plants.front(), basis.gains),
                              tuning::marginsOf(basis.plants.front(), basis.gains, tuning::Loop::Position),
                              tuning::brokenLimit(basis.plants, basis.gains, {})};
        prediction.verdict = prediction.broken == tuning::Limit::None
                                 ? Text::tr("Within all limits.").arg()
                                 : Text::tr("Beyond the limit of %1, at least in the worst case.")
                                       .arg(describe(prediction.broken));
        prediction.caveat = basis.caveat;
        return prediction;
    });
}

struct Search {
    tuning::Outcome<std::array<tuning::Proposal, 3>> proposals;
    std::optional<tuning::NotchAdvice> notch;
};

}  // namespace

std::string describe(tuning::Limit limit) {
    switch (limit) {
        case tuning::Limit::None: return {};
        case tuning::Limit::Stability: return Text::tr("stability");
        case tuning::Limit::PeakSensitivity: return Text::tr("the sensitivity peak");
        case tuning::Limit::PhaseMargin: return Text::tr("the phase margin");
        case tuning::Limit::GainMargin: return Text::tr("the gain margin");
        case tuning::Limit::MeasuredBand: return Text::tr("the band that was measured");
        case tuning::Limit::Register: return Text::tr("the register's range");
    }
    return {};
}

std::string describe(const tuning::Margins& margins) {
    if (!margins.isStable) {
        return Text::tr("unstable");
    }
    std::vector<std::string> parts{Text::tr("Ms %1").arg(formatRounded(margins.peakSensitivity, 2))};
    if (!margins.gainCrossovers.empty()) {
        const auto least =
            std::ranges::min(margins.gainCrossovers, {}, &tuning::GainCrossover::phaseMarginDeg);
        parts.push_back(Text::tr("phase margin %1°").arg(formatRounded(least.phaseMarginDeg, 0)));
    }
    if (std::isfinite(margins.gainMarginDb())) {
        parts.push_back(Text::tr("gain margin %1 dB").arg(formatRounded(margins.gainMarginDb(), 1)));
    }
    return join(parts, ", ");
}

tuning::LoopGains trustedGains(const Session& session, const Gains& gains) {
    const tuning::LoopGains set = session.registers.toPhysical(gains);
    return withFilterOf(set, session.history.filterActs.value_or(false) ? set : tuning::LoopGains{});
}

Result<Prediction> predictFor(const Session& session, const Gains& changes) {
    return predictOn(session, changes, session.history.filterActs.value_or(false));
}

Result<Prediction> predictWithFilter(const Session& session, const Gains& changes) {
    return predictOn(session, changes, true);
}

Task<Result<Proposals>> proposeFor(const Session& session, bool advisesNotch) {
    const Gains present = session.keeper.shown();
    const Result<Basis> basis = basisFor(session, present, session.history.filterActs.value_or(false));
    CO_CHECK(basis);
    // Copies: the caller may outlive the session.
    const GainRegisters registers = session.registers;
    const tuning::SearchOptions options = registers.searchOptions(basis->gains);
    const std::function<Search()> work = [plants = basis->plants, options, advisesNotch] {
        Search search{tuning::proposeGains(plants, options)};
        if (search.proposals && advisesNotch) {
            search.notch = tuning::adviseNotch(plants, options);
        }
        return search;
    };
    const Search search = co_await inBackground(session.scheduler(), work);
    CO_CHECK(tuning::explained(search.proposals));
    Proposals proposals;
    for (std::size_t index = 0; index < proposals.byStiffness.size(); ++index) {
        const tuning::Proposal& each = (*search.proposals)[index];
        proposals.byStiffness[index] = {registers.fromPhysical(each.gains, present), each,
                                        describe(each.limitedBy)};
    }
    if (search.notch) {
        const tuning::LoopGains& with = search.notch->with.gains;
        const double gainPercent = 100 * (with.speedAPerRadS / search.notch->without.gains.speedAPerRadS - 1);
        proposals.notchAdvice =
            Text::tr(
                "A notch at %1 Hz, with a pole damping of %2 and a depth of %3 dB, would allow a speed "
                "gain %4 % higher.")
                .arg(formatFigure(with.notch->hertz), formatFigure(with.notch->poleDamping),
                     formatRounded(tuning::decibels(with.notch->poleDamping / with.notch->zeroDamping), 0),
                     formatRounded(gainPercent, 0));
        if (const GainRegister* notch = registers.find(Role::NotchFrequency);
            notch && notch->physicalPerUnit) {
            proposals.withNotch = registers.fromPhysical(with, present);
        } else {
            proposals.notchAdvice += " " + Text::tr("This drive has no notch that ServoDesk knows of.").arg();
        }
    }
    co_return proposals;
}

}  // namespace servodesk::tuner
