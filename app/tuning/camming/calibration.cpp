#include "app/tuning/camming/calibration.h"

#include <cmath>
#include <numeric>

#include "app/axes/motion_plan.h"
#include "app/tuning/records/refusal_text.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

using camming::Block;
using camming::CammingAxis;
using camming::Command;
using camming::Writes;

constexpr std::chrono::milliseconds kCammingLookPeriod{4};
/// Higher, and the regulator would have no voltage left for the moves.
constexpr double kMostVolts = 5;
constexpr double kVoutPerVolt = 10;
constexpr double kVoutAt10V = 100;
/// Of the room. A voltage or a move is meant to use the first, and the second ends the test.
constexpr double kUsedRoomShare = 0.5;
constexpr double kAlarmRoomShare = 0.8;
constexpr int kHeldVoltages = 7;
constexpr int kMoves = 4;
/// After a move, as a share of the time that a voltage is held.
constexpr double kSettlingShare = 0.3;
/// Under each voltage. Fewer counts tell no direction, and no maxvel to 1 %.
constexpr double kFewestProbeCounts = 4;
constexpr double kFewestMeasuredCounts = 200;
/// In the time that a voltage is held. With a longer lag, its later half is not steady.
constexpr double kFewestLags = 10;
constexpr double kWorstNonlinearity = 0.05;
constexpr int kFullFeedfw = 1000;

enum Channel : std::size_t { Counts, Vout, ErrorUm, IsCruising };

/// In the order of Channel.
std::vector<core::Register> channelsOf(std::size_t device) {
    return {camming::registerAt(device, offsetof(Block, variables.encoder)),
            camming::registerAt(device, offsetof(Block, variables.vout)),
            camming::registerAt(device, offsetof(Block, own.error), core::RegisterType::F64),
            camming::registerAt(device, offsetof(Block, states.vconst))};
}

/// How long a voltage or a move's speed is held.
double holdSOf(const CammingAxis& axis) {
    constexpr double kFewestSamples = 40;
    return std::max(1.0, kFewestSamples * unitsOf(axis).sampleS);
}

/// Of both ramps together, up to that share of maxvel.
double rampsSOf(const camming::Parameters& parameters, double share) {
    return share * (parameters.tacc + parameters.tdec) / 100;
}

/// The same both ways, since the direction of the counts is not proved yet.
double roomUmOf(const Block& state, const CammingLimits& limits) {
    const double place = state.variables.posit;
    return std::min({limits.travelUm, state.parameters.maxpos - place, place - state.parameters.minpos});
}

bool mayRunACam(const Block& state) {
    return state.states.camex != 0 || state.states.enbl != 0 || state.states.intenbl != 0;
}

Result<> checkIsAlone(const CammingAxis& axis) {
    if (!axis.status().standing || mayRunACam(axis.state())) {
        return fail(Cause::Refused,
                    Text::tr("The device must be at rest, with no cam running and no input armed."));
    }
    for (std::size_t number = 0; number < core::kCammingCount; ++number) {
        const CammingAxis* other = axis.service().cammings().axis(number);
        if (other == nullptr || !mayRunACam(other->state())) {
            continue;
        }
        for (const camming::MasterWiring& master : other->state().wiring.masters) {
            if (master.kind == camming::MasterKind::AnalogueAxis &&
                std::cmp_equal(master.number, axis.number())) {
                return fail(
                    Cause::Refused,
                    Text::tr("The cam of device %1 would follow this axis. End it first.").arg(number));
            }
        }
    }
    return {};
}

Result<tuning::OutputCalibration> lineThrough(std::span<const tuning::CalibrationPoint> points, int offset) {
    const tuning::Outcome<tuning::OutputCalibration> line = tuning::calibrateOutput(points, offset);
    if (!line && line.error().reason == tuning::Refusal::Reason::WrongSign) {
        return fail(Cause::Refused,
                    Text::tr("A positive voltage counts downwards, so the closed loop would run away. "
                             "Reverse the counts with CNTREV or CNTDIR, or the drive's direction."));
    }
    if (!line && line.error().reason == tuning::Refusal::Reason::OutOfRange) {
        return fail(Cause::Refused,
                    tuning::describe(line.error()) + " " + Text::tr("Check unitvel and decpt.").arg());
    }
    return tuning::explained(line);
}

}  // namespace

tuning::CammingUnits unitsOf(const CammingAxis& axis) {
    const Block& state = axis.state();
    const double cycleS = axis.service().settings().cycleS();
    return {state.parameters.scales().decimals, state.parameters.unitvel != 0,
            std::max(1.0, std::round(state.wiring.sampleMs / 1e3 / cycleS)) * cycleS};
}

CammingSettings settingsOf(const camming::Parameters& parameters) {
    return {parameters.maxvel, parameters.offset, parameters.feedfw,
            parameters.pgain,  parameters.integt, parameters.derivt};
}

CammingCalibration::CammingCalibration(CammingAxis& axis, const CammingLimits& limits,
                                       std::function<void(std::string)> report)
    : axis_(axis),
      report_(std::move(report)),
      before_(axis.state()),
      own_(settingsOf(before_.parameters)),
      keptBefore_(axis.service().cammings().kept()),
      wasEnabled_(axis.status().enabled),
      highestVout_(static_cast<int>(limits.volts * kVoutPerVolt + 1e-9)),
      roomUm_(roomUmOf(before_, limits)),
      untilStop_(axis.untilStop()),
      tried_(own_) {}

CammingCalibration::~CammingCalibration() {
    if (hasBegun_) {
        std::ignore = axis_.service().exchange({.writes = wayBack(false)});
    }
}

Result<MotionPlan> CammingCalibration::plan(const CammingAxis& axis, const CammingLimits& limits) {
    const Block& state = axis.state();
    if (state.wiring.slave != camming::kAnalogueSlave) {
        return fail(Cause::Refused, Text::tr("The slave is servo %1, whose drive closes the loop. Tune that "
                                             "servo: of these parameters, only maxvel matters to it.")
                                        .arg(state.wiring.slave));
    }
    if (!(limits.travelUm >= 1 && limits.volts >= 1 / kVoutPerVolt && limits.volts <= kMostVolts)) {
        return fail(
            Cause::Invalid,
            Text::tr("The travel must be at least 1 Um, and the voltage from 0.1 to %1 V.").arg(kMostVolts));
    }
    if (const Result<> free = axis.checkCommand("enable").and_then([&axis] { return checkIsAlone(axis); });
        !free) {
        return fail(free.error());
    }
    const double roomUm = roomUmOf(state, limits);
    const double leastUm = kFewestMeasuredCounts / kUsedRoomShare * state.parameters.scales().slaveUmPerCount;
    if (roomUm < leastUm) {
        return fail(Cause::Refused,
                    Text::tr("It needs %1 Um either way. The travel, minpos and maxpos leave %2.")
                        .arg(std::ceil(leastUm), std::max(0.0, std::floor(roomUm))));
    }
    const double holdS = holdSOf(axis);
    const double moveS =
        (1 + kSettlingShare) * holdS + rampsSOf(state.parameters, limits.volts * kVoutPerVolt / kVoutAt10V);
    MotionPlan plan{.durationS = kHeldVoltages * holdS + kMoves * moveS};
    plan.summary = Text::tr(
                       "Holds 0.1 V and then up to %1 V each way in open loop, and moves out and back twice "
                       "in closed loop: within %2 Um of here, for at most %3 s.")
                       .arg(limits.volts, std::floor(roomUm), std::ceil(*plan.durationS + 1));
    if (!axis.status().enabled) {
        plan.warnings.push_back(Text::tr("It enables the device for that time."));
    }
    plan.warnings.push_back(Text::tr("In open loop nothing holds the axis in place."));
    return plan;
}

Result<> CammingCalibration::checkGoOn() const {
    if (untilStop_.isCancelled() || isEndAsked_) {
        return fail(Cause::Cancelled, isEndAsked_ ? Text::tr("Cancelled.") : Text::tr("Stopped."));
    }
    const Block& state = axis_.state();
    if (state.states.emrg != 0) {
        return fail(Cause::Refused, axis_.emergencyText());
    }
    if (std::abs(state.variables.posit - before_.variables.posit) > kAlarmRoomShare * roomUm_) {
        return fail(Cause::Refused, Text::tr("The axis neared the end of its travel window. Allow more "
                                             "travel, or set the offset roughly first."));
    }
    return {};
}

Task<Result<std::vector<CammingCalibration::Sample>>> CammingCalibration::play(Writes writes, double leastS) {
    CO_CHECK(checkGoOn());
    CO_TRY(axis_.send(writes.all()));
    Scheduler& scheduler = axis_.service().scheduler();
    const double cycleS = axis_.service().settings().cycleS();
    std::vector<Sample> samples;
    core::Recording::Row row;
    for (Nanoseconds since = scheduler.now(); toSeconds(scheduler.now() - since) < leastS;) {
        co_await sleepFor(scheduler, kCammingLookPeriod);
        CO_TRY(axis_.readState());
        CO_CHECK(checkGoOn());
        since = axis_.isAtRest() ? since : scheduler.now();
        while (recording_->take(row)) {
            samples.push_back({static_cast<double>(row.cycle) * cycleS, row.values[Counts], row.values[Vout],
                               row.values[ErrorUm], row.values[IsCruising] != 0});
        }
    }
    co_return samples;
}

Task<Result<CammingCalibration::Output>> CammingCalibration::measureOutput(std::vector<int> vouts) {
    const camming::Scales scales = before_.parameters.scales();
    const double velPerCountPerS = scales.slaveUmPerCount / scales.umPerSecond(1, unitsOf(axis_).isPerSecond);
    const double holdS = holdSOf(axis_);
    std::vector<tuning::Cruise> cruises;
    std::vector<tuning::CalibrationPoint> points;
    for (const int vout : vouts) {
        CO_TRY_VALUE(samples, play(Writes(axis_.number()).set("vout", vout), holdS));
        std::vector<tuning::TimedPlace> places;
        for (const Sample& sample : samples) {
            if (sample.vout == vout) {
                places.push_back({sample.timeS, sample.counts});
            }
        }
        const Result<tuning::Cruise> cruise = tuning::explained(tuning::cruiseOf(places));
        CO_CHECK(cruise);
        cruises.push_back(*cruise);
        points.push_back({static_cast<double>(vout), cruise->speed * velPerCountPerS});
    }
    const double countsPerSPerVout = (cruises[1].speed - cruises[0].speed) / (vouts[1] - vouts[0]);
    if (std::abs(countsPerSPerVout) * holdS < kFewestProbeCounts) {
        co_return fail(
            Cause::Refused,
            Text::tr(
                "The counts hardly follow the voltage. Check the drive's enable, the encoder, and CNTLOCK."));
    }
    const Result<tuning::OutputCalibration> line = lineThrough(points, tried_.offset);
    CO_CHECK(line);
    const double lagS = std::max(0.0, tuning::lagBetween(cruises[0], cruises[1]));
    if (lagS * kFewestLags > holdS) {
        co_return fail(Cause::Refused, Text::tr("The speed takes over %1 ms to follow the voltage. Tune the "
                                                "drive's own speed loop first, and switch its ramps off.")
                                           .arg(formatFigure(1000 * holdS / kFewestLags)));
    }
    co_return Output{*line, lagS, kVoutAt10V * countsPerSPerVout};
}

Task<Result<CammingCalibration::Errors>> CammingCalibration::moveOutAndBack(int setvel, double distanceUm) {
    const int here = axis_.state().variables.posit;
    const double outwards = here > before_.variables.posit ? -1 : 1;
    Errors errors;
    for (const double direction : std::array{outwards, -outwards}) {
        Writes writes(axis_.number());
        writes.set("setvel", setvel)
            .set("setpos", here + (direction == outwards ? direction * distanceUm : 0));
        CO_TRY_VALUE(samples, play(writes.give({Command::Start}), kSettlingShare * holdSOf(axis_)));
        std::vector<double> cruising;
        for (const Sample& sample : samples) {
            errors.peakUm = std::max(errors.peakUm, std::abs(sample.errorUm));
            if (sample.isCruising) {
                cruising.push_back(direction * sample.errorUm);
            }
        }
        if (cruising.size() < 2) {
            co_return fail(
                Cause::Refused,
                Text::tr("The move never reached its speed. Shorten tacc and tdec, or allow more travel."));
        }
        const std::span<const double> steady = std::span(cruising).last(cruising.size() / 2);
        errors.steadyUm += std::reduce(steady.begin(), steady.end()) / static_cast<double>(2 * steady.size());
    }
    co_return errors;
}

Writes CammingCalibration::trying(const CammingSettings& settings) {
    Writes writes(axis_.number());
    for (const auto& [name, member] : kCammingSettings) {
        writes.set(name, settings.*member);
    }
    tried_ = settings;
    return writes;
}

Task<Result<CammingFindings>> CammingCalibration::find() {
    const double holdS = holdSOf(axis_);
    const double umPerCount = before_.parameters.scales().slaveUmPerCount;
    const tuning::CammingUnits units = unitsOf(axis_);

    report_(Text::tr("Finding the direction and the drift, with 0.1 V"));
    const std::vector probing{1, -1, 0};
    CO_TRY_VALUE(rough, measureOutput(probing));
    CammingSettings settings = own_;
    settings.offset = rough.line.offset;
    CO_TRY(axis_.send(trying(settings).all()));

    const double leftUm =
        kUsedRoomShare * roomUm_ - std::abs(axis_.state().variables.posit - before_.variables.posit);
    const double countsPerVout = rough.countsPerSAt10V / kVoutAt10V * holdS;
    const int vout =
        static_cast<int>(std::clamp<double>(leftUm / umPerCount / countsPerVout, 1, highestVout_));
    if (vout * countsPerVout < kFewestMeasuredCounts / 2) {
        co_return fail(Cause::Refused,
                       Text::tr("%1 V gives too few counts. Allow more voltage and more travel.")
                           .arg(vout / kVoutPerVolt));
    }
    report_(Text::tr("Measuring the speed at %1 V").arg(vout / kVoutPerVolt));
    const std::vector measuring{vout, 0, -vout, 0};
    CO_TRY_VALUE(fine, measureOutput(measuring));
    if (fine.line.nonlinearity > kWorstNonlinearity) {
        co_return fail(Cause::Refused, Text::tr("The speed is %1 % off a straight line through the voltages. "
                                                "The drive must be equally fast both ways.")
                                           .arg(formatFigure(100 * fine.line.nonlinearity)));
    }
    const Result<int> pgain = tuning::explained(tuning::startingPgain(fine.lagS, units));
    CO_CHECK(pgain);
    settings = {fine.line.maxvel, fine.line.offset, kFullFeedfw, *pgain};
    CO_CHECK(checkGoOn());
    Writes closing = trying(settings);
    closing.give({Command::CalOff, Command::LoopOn});
    CO_TRY(axis_.send(closing.all()));

    // With the user's own ramps, as slowly as the room then asks.
    const double umPerSAt10V = fine.countsPerSAt10V * umPerCount;
    const auto distanceUmAt = [&](double share) {
        return share * umPerSAt10V * (holdS + rampsSOf(before_.parameters, share) / 2);
    };
    double share = vout / kVoutAt10V;
    while (distanceUmAt(share) > kUsedRoomShare * roomUm_) {
        share *= 0.9;
    }
    const int setvel = static_cast<int>(std::ceil(share * settings.maxvel));
    const double distanceUm = std::floor(distanceUmAt(share));
    report_(Text::tr("Moving, to trim the feed-forward"));
    CO_TRY_VALUE(untrimmed, moveOutAndBack(setvel, distanceUm));
    const Result<int> feedfw = tuning::explained(tuning::feedfwFrom(
        {static_cast<double>(setvel), untrimmed.steadyUm, settings.feedfw, settings.pgain}, units));
    CO_CHECK(feedfw);
    settings.feedfw = *feedfw;
    CO_TRY(axis_.send(trying(settings).all()));
    report_(Text::tr("Moving again, to prove the settings"));
    CO_TRY_VALUE(proved, moveOutAndBack(setvel, distanceUm));
    co_return CammingFindings{settings, vout / kVoutPerVolt, fine.lagS, proved.peakUm, proved.steadyUm};
}

std::vector<core::Write> CammingCalibration::wayBack(bool isGood) {
    hasBegun_ = false;
    loan_.reset();
    recording_->cancel();
    Writes writes(axis_.number());
    // A loop that has not been proved may run away, so it stays open.
    if (!isGood || !wasEnabled_) {
        writes.give({Command::Emrg, Command::CalOff});
    } else if (before_.states.loopon == 0) {
        writes.give({Command::LoopOff});
    }
    // What the user has set meanwhile is kept by the service already, and stays.
    const camming::KeptSettings& kept = axis_.service().cammings().kept();
    for (const auto& [name, member] : kCammingSettings) {
        const std::string key = camming::fullName(axis_.number(), name);
        const bool isEdited =
            kept.contains(key) && (!keptBefore_.contains(key) || keptBefore_.at(key) != kept.at(key));
        writes.set(name, isEdited ? kept.at(key) : own_.*member);
    }
    return writes.set("setvel", before_.variables.setvel).set("setpos", before_.variables.setpos).all();
}

Task<Result<CammingFindings>> CammingCalibration::run() {
    constexpr double kBufferedS = 2;
    hasBegun_ = true;
    recording_ = std::make_shared<core::Recording>(
        channelsOf(axis_.number()),
        static_cast<std::size_t>(kBufferedS / axis_.service().settings().cycleS()));
    loan_ = axis_.lend([this] { end(); });
    std::ignore = axis_.service().exchange({.recording = recording_});
    axis_.service().journal(axis_.device().address().text(), Text::tr("Calibrate"), {});
    // In one cycle, so that the loop is never closed on settings that are not proved.
    Writes opening(axis_.number());
    if (before_.states.init == 0) {
        opening.give({Command::Init});
    }
    if (before_.states.emrg != 0) {
        opening.give({Command::Resume});
    }
    opening.give({Command::RegOn, Command::CalOn});
    const Task<Result<>> opened = axis_.send(opening.all());
    const Result<> isOpen = co_await opened;
    Result<CammingFindings> found = isOpen.map([] { return CammingFindings{}; });
    if (isOpen) {
        found = co_await find();
    }
    const Task<Result<>> closed = axis_.send(wayBack(found.has_value()));
    const Result<> isClosed = co_await closed;
    CO_CHECK(found);
    CO_CHECK(isClosed);
    co_return found;
}

}  // namespace servodesk::tuner
