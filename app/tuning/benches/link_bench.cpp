#include "app/tuning/benches/link_bench.h"

#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/scope/acquisition.h"
#include "app/tuning/drive/axis_watch.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

constexpr std::chrono::milliseconds kLinkLookPeriod{4};
/// Short beside any speed loop's rise, so that the ramp does not hide it.
constexpr double kLinkRampS = 0.002;
/// Above the band in which TGAs have run away, and within what a TGZ's register holds.
constexpr double kGentlestRampRevS2 = 25;
constexpr double kSteepestRampRevS2 = 1500;
/// The time in which a position step's set-point arrives, unless the speed limit forbids it.
constexpr double kPositionStepS = 0.02;

/// In the gauge's unit, less what it was before `origin` if `isRelative`.
Trace traceIn(const Capture& capture, const Gauge& gauge, bool isRelative) {
    Trace scaled;
    const auto channel = gauge ? std::ranges::find(capture.channels, gauge.parameter->name, &Channel::name)
                               : capture.channels.end();
    if (channel == capture.channels.end()) {
        return scaled;
    }
    const Statistics before = channel->trace.statistics({-Trace::kTimeLimit, capture.origin});
    const double zero = isRelative && before.count > 0 ? before.mean : 0;
    for (std::size_t index = 0; index < channel->trace.size(); ++index) {
        scaled.append(channel->trace.time(index), (channel->trace.value(index) - zero) * gauge.factor);
    }
    return scaled;
}

/// The first sample from `from` on that passes the test, if there is one.
std::optional<std::size_t> firstWhere(const Trace& trace, Nanoseconds from,
                                      const std::function<bool(double)>& passes) {
    for (std::size_t index = trace.countBefore(from); index < trace.size(); ++index) {
        if (passes(trace.value(index))) {
            return index;
        }
    }
    return std::nullopt;
}

}  // namespace

LinkBench::LinkBench(Session& session)
    : session_(session), gauges_(session.gauges()), startTurns_(session.window.offsetTurns) {}

LinkBench::~LinkBench() = default;

double LinkBench::roomTurns(const StepTest& test) const {
    const double direction = std::copysign(1.0, test.size);
    return session_.setup().travelTurns - direction * offsetTurns_ - std::max(0.0, direction * startTurns_);
}

Motion LinkBench::motionOf(const StepTest& test) const {
    const Setup& setup = session_.setup();
    // The plan names it, so it is cut to a thousandth of a turn.
    const double room = roomTurns(test);
    const double cutRoom = room > 0.001 ? std::floor(room * 1000) / 1000 : room;
    Motion motion{.kind = Motion::Kind::Torque,
                  .value = test.size,
                  .speedRpm = setup.speedRpm,
                  .durationS = test.durationS,
                  .travelLimitTurns = room < setup.travelTurns ? cutRoom : setup.travelTurns,
                  .hardwareStopConfirmed = session_.run.isConfirmed};
    double rpm = std::abs(test.size);
    if (test.loop == Loop::Current) {
        return motion;
    }
    motion.kind = Motion::Kind::Speed;
    if (test.loop == Loop::Position) {
        motion.kind = Motion::Kind::Relative;
        motion.value = std::round(test.size * session_.controls()->incrementsPerTurn());
        rpm = motion.speedRpm =
            std::min(setup.speedRpm, std::ceil(60 * std::abs(test.size) / kPositionStepS));
    }
    motion.rampRevS2 = std::clamp(rpm / 60 / kLinkRampS, kGentlestRampRevS2, kSteepestRampRevS2);
    return motion;
}

Result<MotionPlan> LinkBench::plan(const StepTest& test) const {
    if (!gauges_.position || !gauges_.speed || !gauges_.current ||
        session_.mover.link().sampler() == nullptr) {
        return fail(Cause::Refused,
                    Text::tr("This link does not show the drive's position, speed and current "
                             "in known units. On EtherCAT, tune it as a servo of the motion "
                             "core."));
    }
    if (session_.mover.axis() != session_.controls()) {
        return fail(Cause::Refused,
                    session_.running
                        ? Text::tr("The test ended, because another axis of this drive was chosen.")
                        : Text::tr("Choose this axis first."));
    }
    if (roomTurns(test) <= 0 || (test.loop == Loop::Position && std::abs(test.size) > roomTurns(test))) {
        return fail(
            Cause::Invalid,
            Text::tr("The step would leave the travel window of %1 rev.").arg(session_.setup().travelTurns));
    }
    Result<MotionPlan> plan = session_.controls()->plan(motionOf(test));
    if (plan && test.loop == Loop::Current && session_.mover.dictionary().family() == "tga") {
        plan->summary += " " + Text::tr(
                                   "The link ends it, so it lasts longer: by 10 to 20 ms at 57600 baud, and "
                                   "more behind a slow adapter.")
                                   .arg();
    }
    return plan;
}

Task<Result<>> LinkBench::prepare() {
    CO_TRY(session_.mover.link().sampler()->probe());
    acquisition_ = std::make_unique<Acquisition>(session_.mover);
    CO_TRY_VALUE(turns, readGauge(session_.mover, gauges_.position));
    originTurns_ = turns;
    session_.window.enterAt(turns, session_.setup().travelTurns);
    startTurns_ = session_.window.offsetTurns;
    co_return Result<>{};
}

std::vector<std::string> LinkBench::channelsOf(Loop loop) const {
    std::vector<const Gauge*> gauges{&gauges_.speedCommand, &gauges_.speed, &gauges_.current};
    if (loop == Loop::Current) {
        gauges = {&gauges_.currentCommand, &gauges_.current};
    } else if (loop == Loop::Position) {
        gauges = {&gauges_.position, &gauges_.followingError, &gauges_.current};
    }
    std::vector<std::string> names;
    for (const Gauge* gauge : gauges) {
        if (*gauge) {
            names.push_back(gauge->parameter->name);
        }
    }
    return names;
}

Task<Result<>> LinkBench::watchOver(Motion motion) {
    Session& session = session_;
    auto watch = std::make_unique<AxisWatch>(session.mover, Gauge{}, gauges_.current, *session.testCurrent());
    const Nanoseconds began = session.scheduler().now();
    Task<Result<>> recording = acquisition_->recordMotion(motion);
    Result<> verdict;
    while (verdict && !recording.isDone()) {
        verdict = co_await session.pause(kLinkLookPeriod);
        // The axis's own test reads it all the time.
        const Reading place = session.mover.reading(gauges_.position.parameter->name);
        const double turns = toNumber(place.value).value_or(0) * gauges_.position.factor - originTurns_;
        if (verdict && watch && watch->seesOscillation()) {
            verdict = session.raise(Alarm::Oscillation, Text::tr("The axis began to oscillate."));
        } else if (verdict && place.time > began && std::abs(turns) > session.setup().travelTurns) {
            verdict = session.raise(Alarm::Limit, Text::tr("The axis left its travel window."));
        }
        // A download is quicker alone, and by then the axis has put the good gains back.
        if (!session.controls()->status().testing) {
            watch.reset();
        }
    }
    watch.reset();
    if (!verdict) {
        session.controls()->endMotion();
        session.fallBackToCalm();
        // Now, since an axis that oscillates does not come to rest.
        [[maybe_unused]] const Result<> rolledBack = co_await session.keeper.rollBack();
        if (session.run.alarm == Alarm::None) {
            acquisition_->stop();
        }
    }
    const Result<> recorded = co_await recording;
    co_return verdict ? recorded : verdict;
}

StepTraces LinkBench::tracesOf(const Capture& capture, const StepTest& test) const {
    StepTraces traces{.loop = test.loop, .current = traceIn(capture, gauges_.current, false)};
    const bool isMove = test.loop == Loop::Position;
    const Gauge& response =
        isMove ? gauges_.position : (test.loop == Loop::Speed ? gauges_.speed : gauges_.current);
    const Gauge& herald = isMove ? gauges_.followingError
                                 : (test.loop == Loop::Speed ? gauges_.speedCommand : gauges_.currentCommand);
    traces.response = traceIn(capture, response, isMove);
    const Trace heralded = traceIn(capture, herald, false);
    const TimeRange all = traces.response.timeSpan().value_or(TimeRange{capture.origin, capture.origin});

    // The set-point reaches the drive a few exchanges after the capture's origin.
    TimeRange times{capture.origin, isMove ? all.to : capture.origin + fromSeconds(test.durationS)};
    const double size = std::abs(test.size);
    const double atRest = heralded.statistics({all.from, capture.origin}).mean;
    if (const auto left = firstWhere(heralded, capture.origin,
                                     [&](double value) { return std::abs(value - atRest) > 0.01 * size; })) {
        times.from = std::max(capture.origin, heralded.time(std::max<std::size_t>(*left, 1) - 1));
        // A TGA's current command stays up, so only the duration tells where its step ends.
        times.to = isMove ? times.to : times.from + fromSeconds(test.durationS);
        const auto reached =
            firstWhere(heralded, times.from, [&](double value) { return std::abs(value) > 0.95 * size; });
        const auto ended = firstWhere(heralded, heralded.time(reached.value_or(*left)),
                                      [&](double value) { return std::abs(value) < 0.9 * size; });
        if (!isMove && reached && ended) {
            times.to = heralded.time(*ended - 1);
        }
    }
    traces.step = {times, 0, test.size, std::min(all.from, times.from)};
    if (const Extent error = heralded.extent(); isMove && error.hasValues()) {
        traces.followingErrorTurns = std::max(error.max, -error.min);
    }
    if (!isMove && !heralded.empty()) {
        traces.command = heralded;
        return traces;
    }
    traces.command.append(traces.step.heldSince, 0);
    traces.command.append(times.from, 0);
    traces.command.append(times.from, test.size);
    traces.command.append(times.to, test.size);
    return traces;
}

Task<Result<StepRun>> LinkBench::step(StepTest test, Gains trial) {
    Session& session = session_;
    CO_CHECK(plan(test));
    CO_TRY_VALUE(own, session.keeper.read());
    CO_TRY(session.keeper.tryOut(trial, session.run.untilStop));
    // Once more, since the motion goes to whichever axis is chosen by now.
    CO_CHECK(session.checkGoOn().and_then([&] { return plan(test); }));
    acquisition_->setChannels(channelsOf(test.loop));
    const std::shared_ptr<const Capture> earlier = acquisition_->capture();
    const Task<Result<>> moving = watchOver(motionOf(test));
    const Result<> outcome = co_await moving;
    const std::shared_ptr<const Capture> capture = acquisition_->capture();
    const Result<StepRun> run = fileStep(
        session, capture != earlier ? tracesOf(*capture, test) : StepTraces{}, overlaid(own, trial), outcome);
    CO_CHECK(run);
    CO_TRY_VALUE(turns, readGauge(session.mover, gauges_.position));
    offsetTurns_ = turns - originTurns_;
    session.window.offsetTurns = startTurns_ + offsetTurns_;
    co_return run;
}

}  // namespace servodesk::tuner
