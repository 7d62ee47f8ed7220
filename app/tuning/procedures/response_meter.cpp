#include "app/tuning/procedures/response_meter.h"

#include <bit>
#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/tuning/records/refusal_text.h"
#include "protocols/base/background.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

/// Of the travel's speed, and of the signal's amplitude.
constexpr double kTravelRampS = 0.4;
constexpr double kApproachS = 2;
/// Of the speed limit.
constexpr double kTravelSpeedShare = 0.3;
/// Of the test current.
constexpr double kFirstAmplitudeShare = 0.25;
/// What the signal may use of each limit.
constexpr double kLimitShare = 0.5;
/// Over this time, an encoder's steps no longer count as speed.
constexpr double kRippleSpanS = 0.001;

}  // namespace

ResponseMeter::ResponseMeter(Session& session, CycleBench& bench)
    : session_(session),
      bench_(bench),
      period_(std::bit_ceil(static_cast<std::size_t>(1 / bench.cycleS()))),
      amplitude_(kFirstAmplitudeShare * *session.testCurrent()) {
    const CycleBench::Room room = bench.room();
    const double span = std::min(room.highestTurns - room.lowestTurns,
                                 kTravelSpeedShare * bench.topSpeedRevS() * (kPeriods + 1) * periodS());
    lowTurns_ = std::clamp(-span / 2, room.lowestTurns, std::max(room.lowestTurns, room.highestTurns - span));
    highTurns_ = lowTurns_ + span;
}

std::string ResponseMeter::describeTravel() const {
    const double rpm = 60 * std::max((highTurns_ - lowTurns_) / ((kPeriodsAtHalfAmplitude + 1) * periodS()),
                                     -lowTurns_ / (kApproachS + kTravelRampS));
    return Text::tr(
               "Travels between %1 and %2 rev from here at up to %3 rpm, with a hum of up to %4 added. A "
               "current of %5 ends it.")
        .arg(formatFigure(lowTurns_), formatFigure(highTurns_), formatRounded(std::ceil(rpm), 0),
             session_.inCurrentUnit(*session_.testCurrent()), session_.inCurrentUnit(highestCurrent()));
}

double ResponseMeter::sweepTimeS(std::size_t periods) const {
    return 2 * (static_cast<double>(periods + 1) * periodS() + 2 * kTravelRampS);
}

double ResponseMeter::approachTimeS() const {
    return kApproachS + 2 * kTravelRampS;
}

double ResponseMeter::highestHz() const {
    return 0.25 / bench_.cycleS();
}

double ResponseMeter::highestCurrent() const {
    constexpr double kInTestCurrents = 4;
    const Currents currents = session_.currents();
    const double usual = std::abs(bench_.holdingCurrent()) +
                         std::max(currents.rated.value_or(0), kInTestCurrents * *session_.testCurrent());
    return std::min(usual, 0.98 * currents.limit.value_or(HUGE_VAL));
}

void ResponseMeter::useLongPeriod() {
    period_ *= 2;
}

Task<Result<>> ResponseMeter::makeSignal() {
    if (signal_.samples.size() != period_) {
        const std::function<tuning::Outcome<tuning::Multisine>()> work =
            [options = tuning::MultisineOptions{bench_.cycleS(), period_, 2 / periodS()}] {
                return tuning::makeMultisine(options);
            };
        const tuning::Outcome<tuning::Multisine> made = co_await inBackground(session_.scheduler(), work);
        CO_CHECK(tuning::explained(made));
        signal_ = *made;
    }
    co_return Result<>{};
}

/// Gives the part at constant speed and full amplitude.
Task<Result<CycleBench::Take>> ResponseMeter::travel(double toTurns, double cruiseS, double amplitude) {
    CO_TRY(makeSignal());
    const double distance = std::abs(toTurns - bench_.offsetTurns());
    const double rampS = std::max(kTravelRampS, distance / cruiseS / bench_.topAccelerationRevS2());
    const double speedRevS = distance / (cruiseS + rampS);
    Script script = bench_.script();
    if (distance > 0) {
        script.move(toTurns, speedRevS, speedRevS / rampS);
    } else {
        script.hold(cruiseS + 2 * rampS);
    }
    script.excite(0, signal_.samples, amplitude, kTravelRampS);
    const Task<CycleBench::Take> playing =
        bench_.play(script, {.highestCurrent = highestCurrent(), .seeksOscillation = amplitude == 0});
    CycleBench::Take take = co_await playing;
    CO_CHECK(take.outcome);
    spoiltCycles_ += take.spoiltCycles;

    const std::size_t first = script.cyclesIn(rampS);
    const std::size_t end = first + script.cyclesIn(cruiseS);
    const std::size_t span = script.cyclesIn(kRippleSpanS);
    const auto errorAt = [&](std::size_t cycle) { return take.turns[cycle] - script.turns()[cycle]; };
    Extent error;
    Extent errorStep;
    Extent current;
    // The start's own transient is over by then.
    for (std::size_t cycle = (first + end) / 2; cycle < end; ++cycle) {
        error.add(Extent::of(errorAt(cycle)));
        errorStep.add(Extent::of(errorAt(cycle) - errorAt(cycle - span)));
        current.add(Extent::of(take.current[cycle]));
    }
    const auto peakOf = [amplitude](const Extent& extent) {
        return (extent.max - extent.min) / 2 / amplitude;
    };
    errorTurns_ = peakOf(error);
    rippleRevS_ = peakOf(errorStep) / (static_cast<double>(span) * bench_.cycleS());
    current_ = peakOf(current);
    for (std::vector<double>* signal : {&take.turns, &take.current, &take.addedCurrent}) {
        signal->resize(end);
        signal->erase(signal->begin(), signal->begin() + static_cast<std::ptrdiff_t>(first));
    }
    co_return take;
}

void ResponseMeter::adaptAmplitude() {
    const Setup& setup = session_.setup();
    // Between the ends of the travel and where the shaft ends the test.
    const double spareTurns = std::min(setup.followingErrorTurns, 0.2 * setup.travelTurns);
    const double spareCurrent = highestCurrent() - std::abs(bench_.holdingCurrent());
    amplitude_ =
        std::min({*session_.testCurrent(), kLimitShare * spareTurns / errorTurns_,
                  kLimitShare * bench_.topSpeedRevS() / rippleRevS_, kLimitShare * spareCurrent / current_});
}

Task<Result<>> ResponseMeter::approach() {
    CO_TRY(travel(lowTurns_, std::max(kApproachS, periodS()), amplitude_));
    adaptAmplitude();
    co_return Result<>{};
}

Task<Result<tuning::FrequencyResponse>> ResponseMeter::sweep(std::size_t periods, double share) {
    std::vector<tuning::ExcitedRecord> records;
    for (int leg = 0; leg < 2; ++leg) {
        const double cruiseS = static_cast<double>(periods + 1) * periodS();
        CO_TRY_VALUE(take, travel(leg == 0 ? highTurns_ : lowTurns_, cruiseS, share * amplitude_));
        tuning::ExcitedRecord& record =
            records.emplace_back(tuning::ExcitedRecord{take.addedCurrent, take.current, take.turns});
        for (double& place : record.motion) {
            place *= tuning::kRadPerCycle;
        }
    }
    const std::function<tuning::Outcome<tuning::FrequencyResponse>()> work =
        [&records, options = tuning::ResponseOptions{bench_.cycleS(), period_, tuning::Motion::Position,
                                                     session_.currents().limit.value_or(0)}] {
            return tuning::frequencyResponse(records, options);
        };
    tuning::Outcome<tuning::FrequencyResponse> response = co_await inBackground(session_.scheduler(), work);
    co_return tuning::explained(std::move(response));
}

Task<Result<>> ResponseMeter::goHome() {
    session_.report(Text::tr("Going back to the start"));
    CO_TRY(travel(0, kApproachS, 0));
    co_return Result<>{};
}

}  // namespace servodesk::tuner
