// The procedures that rest on a frequency response.
#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/tuning/procedures/design.h"
#include "app/tuning/procedures/performers.h"
#include "app/tuning/procedures/response_meter.h"
#include "app/tuning/procedures/rungs.h"
#include "app/tuning/records/refusal_text.h"
#include "app/wall_clock.h"
#include "motion_core/tuning/quantile.h"
#include "protocols/base/background.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

using tuning::Identification;

/// A measurement is repeated or refined only while the whole stays within this, on a one-second period.
constexpr double kLongestAutotuneInPeriods = 84;
/// The lines must be this much closer than the lowest anti-resonance.
constexpr double kLinesBelowMode = 10;
/// Gains that are predicted to be worse than this are not even tried.
constexpr double kWorstTriedPeak = 4;
constexpr double kRungS = 0.45;
/// A second trial must promise this much more speed gain.
constexpr double kWorthRefining = 1.04;
/// A proposal may lie right on the limit of the measured band, and noise must not fail it there.
constexpr double kBandTolerance = 0.8;
/// A filter's model must fit this much better than the other.
constexpr double kClearlyBetter = 0.7;
/// Resonances are usual up to here.
constexpr double kWantedBandHz = 500;

std::string wordsOf(const ResponseRun& run) {
    const Identification& found = run.found;
    std::vector<std::string> words;
    if (run.knowsTorqueConstant) {
        words.push_back(
            Text::tr("The inertia is %1 kg·cm², uncertain by %2 %.")
                .arg(formatFigure(1e4 * found.plant.inertiaKgM2), std::ceil(100 * found.inertiaUncertainty)));
    }
    words.push_back(
        found.resonanceHz && found.antiResonanceHz
            ? Text::tr("The anti-resonance is at %1 Hz, and the resonance at %2 Hz.")
                  .arg(formatFigure(*found.antiResonanceHz), formatFigure(*found.resonanceHz))
            : Text::tr("There is no resonance below %1 Hz.").arg(formatRounded(found.plant.highestHz, 0)));
    if (run.knowsTorqueConstant && found.frictionNm) {
        words.push_back(Text::tr("Friction takes %1 N·m.").arg(formatRounded(*found.frictionNm, 3)));
    }
    return join(words, " ");
}

/// Says so if the gain margin lies where nothing was measured.
std::string wordsOf(const tuning::Margins& margins, const tuning::PlantModel& plant) {
    const bool isBeyondBand = std::ranges::any_of(margins.phaseCrossovers, [&](const auto& each) {
        return std::abs(each.gainMarginDb) == margins.gainMarginDb() && each.hertz > plant.highestHz;
    });
    return margins.isStable && isBeyondBand ? Text::tr("%1 (extrapolated)").arg(describe(margins))
                                            : describe(margins);
}

tuning::Limit limitBrokenIn(const ResponseRun& run) {
    const tuning::PlantModel& plant = run.found.plant;
    tuning::Limit broken = tuning::brokenLimit(tuning::marginsOf(plant, run.loopGains), {});
    if (broken == tuning::Limit::None && run.loopGains.positionGainPerS > 0) {
        broken = tuning::brokenLimit(tuning::marginsOf(plant, run.loopGains, tuning::Loop::Position), {});
    }
    tuning::LoopGains softer = run.loopGains;
    softer.speedAPerRadS *= kBandTolerance;
    const tuning::MarginLimits bandAlone{HUGE_VAL, 0, 0, 0, 0};
    return broken == tuning::Limit::None ? tuning::brokenLimit({&plant, 1}, softer, bandAlone) : broken;
}

/// Without the gains' scales, the fit takes each sample of the current for its mean over the cycle. The error
/// of that grows with the cycle, and where a stiff loop leaves little current. This is its share of the
/// inertia.
double samplingErrorOf(const tuning::FrequencyResponse& response, const Identification& found) {
    constexpr double kQuickCurrentLagS = 200e-6;
    const double skewS =
        std::min(response.sampleS / 2, response.sampleS * response.sampleS / (12 * kQuickCurrentLagS));
    std::vector<double> errors{0};
    for (const tuning::ResponseLine& line : response.lines) {
        if (line.isUsable() && line.hertz < found.antiResonanceHz.value_or(found.plant.highestHz / 4)) {
            errors.push_back(tuning::kRadPerCycle * line.hertz * skewS / std::abs(line.current));
        }
    }
    return tuning::medianOf(errors);
}

/// One procedure's measurements and trials.
class ModelWork {
public:
    explicit ModelWork(Session& session) : session_(session), bench_(session), meter_(session, bench_) {}

    /// With the travel out and back, and `workS` between.
    MotionPlan plan(const std::string& what, double workS) const {
        MotionPlan plan{.durationS = workS + 2 * meter_.approachTimeS()};
        plan.summary = what + " " + meter_.describeTravel() + " " +
                       Text::tr("About %1 s.").arg(formatRounded(*plan.durationS, 0));
        if (meter_.highestHz() < kWantedBandHz) {
            plan.warnings.push_back(
                Text::tr("At this cycle time, a resonance above %1 Hz stays unseen. A cycle "
                         "of 250 µs reaches 1000 Hz.")
                    .arg(formatRounded(meter_.highestHz(), 0)));
        }
        return plan;
    }
    double measuringS() const {
        return meter_.sweepTimeS(ResponseMeter::kPeriods) +
               meter_.sweepTimeS(ResponseMeter::kPeriodsAtHalfAmplitude);
    }
    double tryingS() const { return 4 * kRungS + meter_.sweepTimeS(ResponseMeter::kPeriods); }
    /// Takes the long period if that run needed it.
    void suit(const ResponseRun& basis) {
        if (basis.found.antiResonanceHz.value_or(HUGE_VAL) * meter_.periodS() < kLinesBelowMode &&
            meter_.periodS() == firstPeriodS_) {
            meter_.useLongPeriod();
        }
    }
    double longestS() const { return kLongestAutotuneInPeriods * firstPeriodS_; }
    bool hasTimeFor(double workS) const {
        return toSeconds(session_.scheduler().now() - session_.run.began) + workS + meter_.approachTimeS() <
               longestS();
    }

    Task<Result<>> begin();
    /// Also where the work was refused, but never after Stop or an alarm.
    Words finish(Result<std::string> words);
    Words measure(ResponseTest test);
    /// Leaves the gains kept or rolled back. The result's `isUsed` is false.
    Words tryGains(Gains gains);
    Words tryFilter(Gains filter);
    Words tune(Autotune autotune);

private:
    Task<Result<ResponseRun>> identify(std::size_t periods, double share, bool canRefine);
    Task<Result<>> climbTo(Gains from, Gains to);
    /// Only what changes, and the speed gain.
    Task<Result<Gains>> proposal(tuning::Stiffness stiffness);
    int file(ResponseRun run);

    Session& session_;
    CycleBench bench_;
    ResponseMeter meter_;
    double firstPeriodS_ = meter_.periodS();
    /// The last trial's measurement, if it gave a model.
    std::optional<int> verification_;
};

Task<Result<>> ModelWork::begin() {
    session_.report(Text::tr("Listening at rest"));
    CO_TRY(bench_.prepare());
    session_.report(Text::tr("Finding the signal's strength"));
    CO_TRY(meter_.approach());
    co_return Result<>{};
}

Words ModelWork::finish(Result<std::string> words) {
    if (!words && meter_.spoiltCycles() > 0) {
        words.error().message += " " + Text::tr("%1 cycles were late or lost.").arg(meter_.spoiltCycles());
    }
    if (session_.run.alarm == Alarm::None && session_.checkGoOn() && !session_.keeper.hasTrial()) {
        const Result<> home = co_await meter_.goHome();
        if (words && !home) {
            *words += " " + Text::tr("The way back to the start was cut short. %1").arg(home.error().message);
        }
    }
    co_return words;
}

int ModelWork::file(ResponseRun run) {
    const int id = session_.history.add(std::move(run));
    session_.historyChanged.notify();
    return id;
}

/// A run with a problem is a result too.
Task<Result<ResponseRun>> ModelWork::identify(std::size_t periods, double share, bool canRefine) {
    CO_TRY_VALUE(gains, session_.keeper.read());
    CO_TRY_VALUE(response, meter_.sweep(periods, share));
    CO_TRY_VALUE(gainsAfter, session_.keeper.read());
    if (gainsAfter != gains) {
        co_return fail(Cause::Refused, Text::tr("The gains were changed during the measurement."));
    }
    const std::optional<double> torqueConstant = session_.setup().torqueNmPerA;
    const bool hasScales = session_.registers.hasScales();
    ResponseRun run{.time = wallClockText(),
                    .gains = gains,
                    .loopGains = hasScales ? trustedGains(session_, gains) : tuning::LoopGains{},
                    .knowsTorqueConstant = torqueConstant.has_value(),
                    .amplitude = share * meter_.amplitude(),
                    .coherentShare = response.coherentShare(),
                    .isSimulated = session_.drive.identity().simulated};
    const std::function<tuning::Outcome<Identification>()> work = [&] {
        return hasScales ? tuning::identifyDrive(response, run.loopGains, torqueConstant.value_or(1))
                         : tuning::identifyPlant(response, torqueConstant.value_or(1));
    };
    const tuning::Outcome<Identification> found = co_await inBackground(session_.scheduler(), work);
    if (found) {
        run.found = *found;
        run.found.inertiaUncertainty += hasScales ? 0 : samplingErrorOf(response, *found);
    } else {
        run.problem = tuning::describe(found.error());
        run.found.measuredPlant.reserve(response.lines.size());
        for (const tuning::ResponseLine& line : response.lines) {
            run.found.measuredPlant.push_back({line.hertz, line.plant(), line.coherence()});
        }
    }
    const bool isTooCoarse =
        found ? found->antiResonanceHz.value_or(HUGE_VAL) * meter_.periodS() < kLinesBelowMode
              : found.error().reason == tuning::Refusal::Reason::ModeBelowBand;
    if (canRefine && isTooCoarse) {
        session_.report(Text::tr("Measuring again with finer lines, for a low resonance"));
        meter_.useLongPeriod();
        Result<ResponseRun> finer = co_await identify(periods, share, false);
        co_return finer;
    }
    co_return run;
}

Words ModelWork::measure(ResponseTest test) {
    session_.report(Text::tr("Measuring the frequency response"));
    CO_TRY_VALUE(full, identify(ResponseMeter::kPeriods, 1, true));
    ResponseRun run = full;
    run.label = test.label;
    if (run.problem.empty()) {
        session_.report(Text::tr("Measuring again at half the strength, to show up backlash"));
        CO_TRY_VALUE(half, identify(ResponseMeter::kPeriodsAtHalfAmplitude, 0.5, false));
        const Result<> isLinear =
            half.problem.empty()
                ? tuning::explained(tuning::checkLinearity(run.found, half.found))
                : fail(Cause::Refused, Text::tr("At half the strength: %1").arg(half.problem));
        run.problem = isLinear ? "" : isLinear.error().message;
    }
    run.isUsed = run.problem.empty();
    if (run.isUsed && !test.addsToEarlier) {
        session_.history.useNone();
    }
    file(run);
    if (!run.isUsed) {
        co_return fail(Cause::Refused, run.problem);
    }
    session_.lastCalm = run.gains;
    co_return wordsOf(run);
}

/// In rungs, each with a knock at rest, so that an oscillation would begin gently.
Task<Result<>> ModelWork::climbTo(Gains from, Gains to) {
    const std::vector<Gains> rungs = rungsBetween(session_.registers, from, std::move(to));
    for (const Gains& rung : rungs) {
        const CycleBench::Watch watch{.highestCurrent = meter_.highestCurrent(), .trial = rung};
        constexpr double kKnockS = 0.002;
        Script script = bench_.script();
        script.hold(kRungS / 3);
        script.hold(kKnockS, meter_.amplitude());
        script.hold(2 * kRungS / 3);
        const CycleBench::Take take = co_await bench_.play(script, watch);
        CO_CHECK(take.outcome);
    }
    co_return Result<>{};
}

Words ModelWork::tryGains(Gains gains) {
    verification_.reset();
    CO_TRY_VALUE(before, session_.keeper.read());
    const Result<Prediction> predicted = predictFor(session_, gains);
    CO_CHECK(predicted);
    session_.run.trial = {.before = before, .tried = overlaid(before, gains), .basis = predicted->basis->id};
    suit(*predicted->basis);
    session_.report(Text::tr("Putting the gains on trial"));
    CO_TRY(climbTo(before, gains));
    session_.report(Text::tr("Measuring again with the gains on trial"));
    CO_TRY_VALUE(measured, identify(ResponseMeter::kPeriods, 1, false));
    ResponseRun run = measured;
    run.label = Text::tr("On trial");
    session_.run.trial->result = file(run);

    std::string verdict = Text::tr("The measurement does not prove the gains. %1").arg(run.problem);
    bool isGood = false;
    if (run.problem.empty()) {
        verification_ = session_.run.trial->result;
        const tuning::Limit broken = limitBrokenIn(run);
        verdict = Text::tr("Predicted: %1. Measured: %2.")
                      .arg(wordsOf(predicted->speed, predicted->basis->found.plant),
                           wordsOf(tuning::marginsOf(run.found.plant, run.loopGains), run.found.plant));
        isGood = broken == tuning::Limit::None;
        verdict += isGood ? "" : " " + Text::tr("That is beyond the limit of %1.").arg(describe(broken));
    }
    CO_CHECK(session_.checkGoOn());
    CO_TRY(isGood ? session_.keeper.keep() : session_.keeper.rollBack());
    verdict += isGood ? " " + Text::tr("The gains are kept, in RAM.").arg() : "";
    session_.closeTrial(isGood, verdict);
    if (!isGood) {
        co_return fail(Cause::Refused, verdict);
    }
    session_.lastCalm = run.gains;
    co_return verdict;
}

Words ModelWork::tryFilter(Gains filter) {
    CO_TRY_VALUE(before, session_.keeper.read());
    const Result<Prediction> with = predictWithFilter(session_, filter);
    CO_CHECK(with);
    tuning::LoopGains without = with->gains;
    without.filterShare = 0;
    without.notch.reset();
    session_.report(Text::tr("Measuring with the filter on trial"));
    CO_TRY(climbTo(before, filter));
    CO_TRY_VALUE(response, meter_.sweep(ResponseMeter::kPeriods));
    CO_TRY(session_.keeper.rollBack());
    const double errorWith = tuning::predictionError(with->basis->found, with->gains, response);
    const double errorWithout = tuning::predictionError(with->basis->found, without, response);
    const std::string figures =
        Text::tr("The measurement is %1 % from the prediction with the filter, and %2 % from that without.")
            .arg(formatFigure(100 * errorWith), formatFigure(100 * errorWithout));
    if (!(std::min(errorWith, errorWithout) < kClearlyBetter * std::max(errorWith, errorWithout))) {
        co_return fail(
            Cause::Refused,
            figures + " " + Text::tr("That decides nothing. Try a stronger filter, or higher gains.").arg());
    }
    session_.history.filterActs = errorWith < errorWithout;
    session_.historyChanged.notify();
    co_return figures + " " +
        (errorWith < errorWithout ? Text::tr("The filter acts, and predictions now include it.")
                                  : Text::tr("The filter does not act as its registers say."))
            .arg();
}

Task<Result<Gains>> ModelWork::proposal(tuning::Stiffness stiffness) {
    session_.report(Text::tr("Searching for gains"));
    CO_TRY_VALUE(proposals, proposeFor(session_, false));
    Gains gains = proposals.byStiffness.at(static_cast<std::size_t>(stiffness)).gains;
    const Gains present = session_.keeper.shown();
    std::erase_if(gains, [&](const auto& each) {
        return each.second == present.at(each.first) &&
               session_.registers.find(each.first)->role != Role::SpeedGain;
    });
    co_return gains;
}

Words ModelWork::tune(Autotune autotune) {
    CO_TRY_VALUE(found, measure({.addsToEarlier = autotune.addsToEarlier}));
    const int measurement = session_.history.lastId;
    CO_TRY_VALUE(first, proposal(autotune.stiffness));
    const auto inWords = [&](const Gains& gains, const Result<std::string>& tried) {
        return tried.map([&](const std::string& verdict) {
            return found + " " + session_.registers.describe(gains) + ". " + verdict;
        });
    };
    const auto isOver = [this] {
        return session_.run.alarm != Alarm::None || session_.keeper.hasTrial() || !session_.checkGoOn();
    };
    const Result<std::string> tried = co_await tryGains(first);
    if (!verification_ || isOver() || !hasTimeFor(tryingS())) {
        co_return inWords(first, tried);
    }
    // Higher gains show the loop's delay better. After a failure, the next must suit both measurements.
    const int verification = *verification_;
    const auto preferVerification = [&](bool prefers) {
        session_.history.use(verification, prefers || !tried);
        session_.history.use(measurement, !prefers || !tried);
        session_.historyChanged.notify();
    };
    preferVerification(true);
    const Result<Gains> second = co_await proposal(autotune.stiffness);
    const auto speedGainOf = [this](const Gains& gains) {
        return *session_.registers.valueOf(gains, Role::SpeedGain);
    };
    if (!second || (tried && speedGainOf(*second) < kWorthRefining * speedGainOf(first))) {
        preferVerification(false);
        co_return inWords(first, tried);
    }
    Result<std::string> triedAgain = co_await tryGains(*second);
    if (!triedAgain) {
        preferVerification(false);
    }
    if (!triedAgain && tried) {
        triedAgain.error().message += " " + Text::tr("A first trial had proved %1, which stay in RAM.")
                                                .arg(session_.registers.describe(first));
    }
    co_return triedAgain || !tried || isOver() ? inWords(*second, triedAgain) : inWords(first, tried);
}

template <class Argument>
Words withModelWork(Session& session, Words (ModelWork::*part)(Argument), Argument argument) {
    ModelWork work(session);
    CO_TRY(work.begin());
    const Words working = (work.*part)(std::move(argument));
    const Result<std::string> words = co_await working;
    const Words finishing = work.finish(words);
    Result<std::string> finished = co_await finishing;
    co_return finished;
}

Result<> checkWorthTrying(const Result<Prediction>& prediction) {
    if (!prediction || !prediction->caveat.empty()) {
        return fail(Cause::Refused, prediction ? prediction->caveat : prediction.error().message);
    }
    const bool hasPositionLoop = prediction->gains.positionGainPerS > 0;
    for (const tuning::Margins* margins :
         {&prediction->speed, hasPositionLoop ? &prediction->position : nullptr}) {
        if (margins != nullptr && !(margins->isStable && margins->peakSensitivity < kWorstTriedPeak)) {
            return fail(Cause::Refused,
                        Text::tr("These gains are not safe to try. Predicted: %1.").arg(describe(*margins)));
        }
    }
    return {};
}

}  // namespace

Result<MotionPlan> planOf(Session& session, const ResponseTest& /*test*/) {
    return CycleBench::checkInjection(session).map([&session] {
        const ModelWork work(session);
        MotionPlan plan = work.plan(Text::tr("Measures at two strengths."), work.measuringS());
        plan.summary += " " + Text::tr("A very low resonance takes up to three times as long.").arg();
        return plan;
    });
}

Words perform(Session& session, ResponseTest test) {
    return withModelWork(session, &ModelWork::measure, std::move(test));
}

Result<MotionPlan> planOf(Session& session, const FilterTest& test) {
    const bool isFilterAlone = std::ranges::all_of(
        test.filter, [&](const auto& entry) { return isFilter(session.registers.find(entry.first)->role); });
    const Result<Prediction> with =
        CycleBench::checkInjection(session).and_then([&] { return predictWithFilter(session, test.filter); });
    if (with && (!isFilterAlone || (with->gains.filterShare == 0 && !with->gains.notch))) {
        return fail(Cause::Invalid,
                    Text::tr("A filter test takes filter settings only, which switch it on."));
    }
    return checkWorthTrying(with).map([&session] {
        const ModelWork work(session);
        return work.plan(Text::tr("Measures with the filter on, and then puts it back."), work.tryingS());
    });
}

Words perform(Session& session, FilterTest test) {
    return withModelWork(session, &ModelWork::tryFilter, std::move(test.filter));
}

Result<MotionPlan> planByModel(Session& session, const GainTrial& trial) {
    const Result<Prediction> prediction = predictFor(session, trial.gains);
    return checkWorthTrying(prediction).map([&] {
        ModelWork work(session);
        work.suit(*prediction->basis);
        MotionPlan plan =
            work.plan(Text::tr("Puts the gains on trial in RAM, measures, and keeps them or rolls back."),
                      work.tryingS());
        if (prediction->broken != tuning::Limit::None) {
            plan.warnings.push_back(prediction->verdict);
        }
        return plan;
    });
}

Words performByModel(Session& session, GainTrial trial) {
    return withModelWork(session, &ModelWork::tryGains, std::move(trial.gains));
}

Result<MotionPlan> planByModel(Session& session, const Autotune& /*autotune*/) {
    const ModelWork work(session);
    MotionPlan plan = work.plan(
        Text::tr("Measures, puts new gains on trial in RAM, measures again, and keeps them or rolls "
                 "back."),
        work.measuringS() + work.tryingS());
    plan.summary += " " + Text::tr("At most %1 s.").arg(formatRounded(std::ceil(work.longestS()), 0));
    return plan;
}

Words performByModel(Session& session, Autotune autotune) {
    return withModelWork(session, &ModelWork::tune, autotune);
}

}  // namespace servodesk::tuner
