#include "app/tuning/benches/cycle_bench.h"

#include <cmath>
#include <numeric>

#include "app/axes/motion_plan.h"
#include "app/ethercat/bus_service.h"
#include "app/motion/core_axis.h"
#include "motion_core/tuning/oscillation_watch.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/drives/tgz_drive.h"

namespace servodesk::tuner {
namespace {

using Outcome = core::Excitation::Outcome;

constexpr std::chrono::milliseconds kCycleLookPeriod{4};
/// Of the travel window. Set-points keep to the first, and a shaft beyond the second ends the test, which
/// leaves it room to stop.
constexpr double kSetPointShare = 0.8;
constexpr double kShaftShare = 0.93;
/// Of the guard's limits, which a rounding error must not pass.
constexpr double kGuardShare = 0.95;
constexpr double kOverspeedFactor = 1.2;
constexpr double kListeningS = 0.3;
constexpr double kLeadS = 0.02;
constexpr double kTailS = 0.15;
/// A position step cruises at this share of the speed limit, since the shaft overshoots it.
constexpr double kCruiseShare = 0.6;

}  // namespace

CycleBench::CycleBench(Session& session)
    : session_(session),
      servo_(*session.servo()),
      cycleS_(servo_.service().settings().cycleS()),
      currentPerCount_(session.gauges().current.factor) {
    const core::Limits& limits = servo_.service().settings().servos[servo_.servo()].limits;
    const double window = session.setup().travelTurns;
    startTurns_ = session.window.offsetOf(placeTurns(), window);
    const Room inWindow = shareOfWindow(kSetPointShare);
    room_ = {std::clamp(kSetPointShare * (limits.travelMinRev.value_or(-HUGE_VAL) - placeTurns()),
                        inWindow.lowestTurns, 0.0),
             std::clamp(kSetPointShare * (limits.travelMaxRev.value_or(HUGE_VAL) - placeTurns()), 0.0,
                        inWindow.highestTurns)};
    topSpeedRevS_ = std::min(session.setup().speedRpm,
                             kGuardShare * limits.speedRpm.value_or(core::Limits::kDefaultSpeedRpm)) /
                    60;
    topAccelerationRevS2_ =
        kGuardShare * limits.accelerationRevS2.value_or(core::Limits::kDefaultAccelerationRevS2);
}

CycleBench::~CycleBench() {
    if (playing_) {
        playing_->cancel();
    }
}

double CycleBench::placeTurns() const {
    return servo_.state().refPosition / servo_.incrementsPerTurn();
}

CycleBench::Room CycleBench::shareOfWindow(double share) const {
    const double window = session_.setup().travelTurns;
    // An axis that begins beyond the set-points' share may stay there, or go inwards.
    const double start = std::clamp(startTurns_, -kSetPointShare * window, kSetPointShare * window);
    return {-share * window - std::min(start, 0.0), share * window - std::max(start, 0.0)};
}

Result<> CycleBench::checkInjection(const Session& session) {
    const std::optional<ServoPlace> place = placeOfServo(session.mover);
    if (!place) {
        return fail(Cause::Refused,
                    Text::tr("A frequency response needs a signal added in every cycle, which only the "
                             "motion core on EtherCAT can do."));
    }
    const ethercat::SlavePlan& slave = *place->slave;
    if (slave.role == ethercat::SlaveRole::Tgz) {
        return slave.tgzOutputPdo == ethercat::tgz::kNativeOutputs
                   ? Result<>()
                   : fail(Cause::Refused,
                          Text::tr("Tuning a TGZ needs its native PDOs (type 9 in TGM.INI): on "
                                   "the CoE ones, the scale of its current is not published."));
    }
    const auto layout = ethercat::Cia402Layout::find(slave.outputs, slave.inputs, place->axis - 1);
    return layout.torque && layout.actualTorque
               ? Result<>()
               : fail(Cause::Refused,
                      Text::tr("Tuning needs the torque offset 0x60B2 and the actual torque 0x6077 in the "
                               "drive's PDOs. Map them, and become master again."));
}

double CycleBench::torquePerCurrent() const {
    const ServoPlace place = *placeOfServo(session_.mover);
    return ethercat::feedForwardPerCurrent(*place.slave, place.axis - 1, servo_.service().settings());
}

std::uint64_t CycleBench::lostFrames() const {
    const ethercat::Master* master = servo_.service().bus().master();
    return master != nullptr ? master->counts().lostFrames + master->counts().shortWorkingCounters : 0;
}

Task<Result<>> CycleBench::prepare() {
    session_.window.enterAt(placeTurns(), session_.setup().travelTurns);
    loan_ = servo_.lendToTest([this] {
        session_.run.isEndAsked = true;
        if (playing_) {
            playing_->cancel();
        }
    });
    return listen({});
}

Task<Result<>> CycleBench::listen(Gains trial) {
    Script listening = script();
    listening.hold(kListeningS);
    const Task<Take> playing = play(listening, {.trial = std::move(trial)});
    const Take take = co_await playing;
    CO_CHECK(take.outcome);
    holdingCurrent_ =
        std::reduce(take.current.begin(), take.current.end()) / static_cast<double>(listening.size());
    co_return Result<>{};
}

std::shared_ptr<core::Excitation> CycleBench::excitationOf(const Script& script,
                                                           double highestCurrent) const {
    const Setup& setup = session_.setup();
    const double increments = servo_.incrementsPerTurn();
    const double torque = torquePerCurrent();
    std::vector<core::Excitation::Sample> samples(script.size());
    for (std::size_t cycle = 0; cycle < samples.size(); ++cycle) {
        samples[cycle] = {(script.turns()[cycle] - offsetTurns_) * increments,
                          static_cast<std::int32_t>(std::lround(script.current()[cycle] * torque))};
    }
    const Room reach = shareOfWindow(kShaftShare);
    return std::make_shared<core::Excitation>(
        servo_.servo(), std::move(samples),
        core::Excitation::Bounds{(reach.lowestTurns - offsetTurns_) * increments,
                                 (reach.highestTurns - offsetTurns_) * increments,
                                 setup.followingErrorTurns * increments,
                                 kOverspeedFactor * setup.speedRpm / 60 * cycleS_ * increments + 1,
                                 highestCurrent / currentPerCount_});
}

/// Until the excitation has ended, or something ends it from here.
Task<Result<>> CycleBench::follow(Watch watch) {
    CO_TRY(servo_.service().exchange({.excitation = playing_}));
    CO_TRY(session_.keeper.tryOut(watch.trial, session_.run.untilStop));
    tuning::OscillationWatch oscillation(*session_.testCurrent());
    std::size_t seen = 0;
    for (bool hasEnded = false; !hasEnded;) {
        CO_TRY(session_.pause(kCycleLookPeriod));
        hasEnded = playing_->hasEnded();
        const std::span<const core::Excitation::Row> rows = playing_->rows();
        for (; watch.seeksOscillation && seen < rows.size(); ++seen) {
            oscillation.add(static_cast<double>(seen) * cycleS_, rows[seen].current * currentPerCount_);
        }
        if (oscillation.verdict() != tuning::OscillationWatch::Verdict::Calm) {
            co_return session_.raise(Alarm::Oscillation,
                                     Text::tr("The axis began to oscillate at about %1 Hz.")
                                         .arg(formatRounded(oscillation.hertz(), 0)));
        }
    }
    co_return explain(playing_->outcome(), watch.highestCurrent);
}

Result<> CycleBench::explain(Outcome outcome, double highestCurrent) {
    const Setup& setup = session_.setup();
    const auto limit = [this](const std::string& cause) {
        return session_.raise(Alarm::Limit, Text::tr("The test was ended because %1.").arg(cause));
    };
    switch (outcome) {
        case Outcome::Done: return {};
        case Outcome::Cancelled: return fail(Cause::Cancelled, Text::tr("Cancelled."));
        case Outcome::Busy:
            return fail(Cause::Refused, Text::tr("The axis is moving, or another is being tuned."));
        case Outcome::Travel: return limit(Text::tr("the shaft neared the end of its travel window"));
        case Outcome::FollowingError:
            return limit(Text::tr("the following error passed %1 rev").arg(setup.followingErrorTurns));
        case Outcome::Speed: return limit(Text::tr("the speed passed %1 rpm").arg(setup.speedRpm));
        case Outcome::Current:
            return limit(Text::tr("the current passed %1").arg(session_.inCurrentUnit(highestCurrent)));
        case Outcome::Halted: break;
    }
    return session_.raise(Alarm::Limit, Text::tr("The axis was halted."));
}

Task<CycleBench::Take> CycleBench::play(Script script, Watch watch) {
    Take take{.outcome = session_.checkGoOn().and_then([this] { return checkInjection(session_); })};
    if (!take.outcome) {
        co_return take;
    }
    const double torque = torquePerCurrent();
    const std::uint64_t lostBefore = lostFrames();
    playing_ = excitationOf(script, watch.highestCurrent);
    const Task<Result<>> following = follow(std::move(watch));
    take.outcome = co_await following;
    const std::shared_ptr<core::Excitation> played = std::exchange(playing_, nullptr);
    played->cancel();

    const std::span<const core::Excitation::Row> rows = played->rows();
    const double turnsPerInc = 1 / servo_.incrementsPerTurn();
    take.turns.resize(rows.size());
    take.current.resize(rows.size());
    take.addedCurrent.resize(rows.size());
    for (std::size_t cycle = 0; cycle < rows.size(); ++cycle) {
        take.turns[cycle] = offsetTurns_ + rows[cycle].position * turnsPerInc;
        take.current[cycle] = rows[cycle].current * currentPerCount_;
        take.addedCurrent[cycle] = played->script()[cycle].torque / torque;
    }
    if (take.outcome) {
        // A simulated bus goes by cycles, so a late one does it no harm.
        const std::size_t late = session_.mover.identity().simulated ? 0 : played->lateCycles();
        take.spoiltCycles = late + (std::max(lostFrames(), lostBefore) - lostBefore);
        offsetTurns_ = script.turns().back();
    }
    co_return take;
}

CycleBench::StepScript CycleBench::scriptOf(const StepTest& test) const {
    StepScript made{script()};
    Script& played = made.script;
    played.hold(kLeadS);
    made.first = played.size();
    if (test.loop == Loop::Current) {
        played.hold(test.durationS, test.size);
        made.last = played.size() - 1;
    } else if (test.loop == Loop::Speed) {
        const double speedRevS = std::abs(test.size) / 60;
        const double fastS = test.durationS + speedRevS / topAccelerationRevS2_;
        played.move(offsetTurns_ + test.size / 60 * fastS, speedRevS, topAccelerationRevS2_);
        made.last = made.first + played.cyclesIn(fastS) - 1;
    } else {
        played.move(offsetTurns_ + test.size, kCruiseShare * topSpeedRevS_, topAccelerationRevS2_);
        played.hold(test.durationS);
        made.last = played.size() - 1;
        return made;
    }
    played.hold(kTailS);
    return made;
}

Result<MotionPlan> CycleBench::plan(const StepTest& test) const {
    if (const Result<> injects = checkInjection(session_); !injects) {
        return fail(injects.error());
    }
    if (test.loop == Loop::Speed && std::abs(test.size) > 60 * topSpeedRevS_) {
        return fail(Cause::Invalid, Text::tr("%1 rpm is above what the axis's limits leave, %2 rpm.")
                                        .arg(std::abs(test.size), formatFigure(60 * topSpeedRevS_)));
    }
    const double speedRevS = std::abs(test.size) / 60;
    double turns = test.loop == Loop::Position ? test.size : 0;
    if (test.loop == Loop::Speed) {
        turns = test.size / 60 * (test.durationS + speedRevS / topAccelerationRevS2_);
    }
    // Going back must not fail by a rounding error.
    constexpr double kSlackTurns = 1e-9;
    const double roomTurns = (turns > 0 ? room_.highestTurns : room_.lowestTurns) - offsetTurns_;
    if (std::abs(turns) > std::abs(roomTurns) + kSlackTurns) {
        return fail(Cause::Invalid,
                    Text::tr("The step needs %1 rev, and the travel leaves %2 that way.")
                        .arg(formatFigure(std::abs(turns)), formatFigure(std::abs(roomTurns))));
    }
    const double movingS =
        moveTimeS(turns, test.loop == Loop::Speed ? speedRevS : kCruiseShare * topSpeedRevS_,
                  topAccelerationRevS2_, topAccelerationRevS2_);
    MotionPlan plan{.durationS = kListeningS + kLeadS + movingS +
                                 (test.loop == Loop::Speed ? kTailS : test.durationS)};
    if (test.loop == Loop::Current) {
        plan.summary = Text::tr("Adds %1 for %2 ms while the drive holds its place, to within %3 rev.")
                           .arg(session_.inCurrentUnit(test.size), formatFigure(1000 * test.durationS),
                                session_.setup().followingErrorTurns);
    } else if (test.loop == Loop::Speed) {
        plan.summary =
            Text::tr("%1 rpm for %2 s: %3 rev from the start, %4 s in all.")
                .arg(test.size, test.durationS, formatFigure(turns), formatFigure(*plan.durationS));
    } else {
        plan.summary = Text::tr("Moves %1 rev as fast as the limits allow, %2 s in all.")
                           .arg(turns, formatFigure(*plan.durationS));
    }
    return plan;
}

Task<Result<StepRun>> CycleBench::step(StepTest test, Gains trial) {
    CO_CHECK(plan(test));
    CO_TRY_VALUE(own, session_.keeper.read());
    if (!trial.empty()) {
        CO_TRY(listen(trial));
    }
    const StepScript made = scriptOf(test);
    const double fromTurns = offsetTurns_;
    const Task<Take> playing = play(made.script, {});
    const Take take = co_await playing;

    const auto timeOf = [this](std::size_t cycle) {
        return fromSeconds(static_cast<double>(cycle) * cycleS_);
    };

    StepTraces traces{.loop = test.loop,
                      .step = {{timeOf(made.first), timeOf(made.last)}, 0, test.size, timeOf(1)},
                      .followingErrorTurns = 0};
    const std::vector<double>& wanted = made.script.turns();
    const bool hasBegun = take.current.size() >= made.first;
    const double restCurrent = hasBegun ? std::reduce(take.current.data(), take.current.data() + made.first) /
                                              static_cast<double>(made.first)
                                        : 0;
    for (std::size_t cycle = 1; cycle < take.turns.size(); ++cycle) {
        std::pair values{wanted[cycle] - fromTurns, take.turns[cycle] - fromTurns};
        if (test.loop == Loop::Speed) {
            values = {(wanted[cycle] - wanted[cycle - 1]) * 60 / cycleS_,
                      (take.turns[cycle] - take.turns[cycle - 1]) * 60 / cycleS_};
        } else if (test.loop == Loop::Current) {
            values = {take.addedCurrent[cycle], take.current[cycle] - restCurrent};
        }
        traces.command.append(timeOf(cycle), values.first);
        traces.response.append(timeOf(cycle), values.second);
        traces.current.append(timeOf(cycle), take.current[cycle]);
        traces.followingErrorTurns =
            std::max(*traces.followingErrorTurns, std::abs(wanted[cycle] - take.turns[cycle]));
    }
    traces.notes.push_back(
        test.loop == Loop::Current
            ? Text::tr("The speed loop stays closed and works against the step, so only its start shows the "
                       "current loop.")
            : Text::tr("The set-point ramps at the axis's acceleration limit with the position loop closed, "
                       "and the times include the bus's delay."));
    if (take.spoiltCycles > 0) {
        traces.notes.push_back(Text::tr("%1 cycles were late or lost.").arg(take.spoiltCycles));
    }
    co_return fileStep(session_, traces, overlaid(own, trial), take.outcome);
}

}  // namespace servodesk::tuner
