// What the Tuner does before and after every procedure.
#include "app/motion/core_axis.h"
#include "app/tuning/drive/axis_watch.h"
#include "app/tuning/owned_task.h"
#include "app/tuning/procedures/performers.h"
#include "app/tuning/tuner.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

constexpr std::chrono::milliseconds kProgressPeriod{200};
constexpr std::chrono::milliseconds kRestLookPeriod{10};
/// For the good gains to calm the axis. It is then heard for twice as long.
constexpr std::chrono::milliseconds kCalmingTime{400};
constexpr std::size_t kReversalsAtRest = 3;

template <class Kind>
constexpr bool kDependsOnMethod = std::is_same_v<Kind, GainTrial> || std::is_same_v<Kind, Autotune>;

Result<> checkGainsOf(const Procedure& procedure, const GainRegisters& registers) {
    if (const auto* trial = std::get_if<GainTrial>(&procedure)) {
        return registers.check(trial->gains);
    }
    const auto* test = std::get_if<FilterTest>(&procedure);
    return test != nullptr ? registers.check(test->filter) : Result<>();
}

Result<> checkServoIsFree(const motion::CoreAxis& servo) {
    if (!servo.isIdle()) {
        return fail(Cause::Refused, Text::tr("The axis must be at rest."));
    }
    for (const motion::CoreAxis* other : servo.service().axes()) {
        if (other->state().isCoupled() && (other == &servo || other->state().sourceNumber == servo.servo())) {
            return fail(Cause::Refused, Text::tr("Uncouple servo %1 first.").arg(other->servo()));
        }
    }
    return {};
}

/// The axis's state, and what the user must have said.
Result<> checkMayRun(const Session& session, const Procedure& procedure) {
    const Result<> ready = session.mover.checkReady().and_then([&] { return session.drive.checkReady(); });
    if (!ready || session.controls() == nullptr) {
        return fail(Cause::Refused,
                    ready ? Text::tr("This device has no such axis.") : ready.error().message);
    }
    const AxisStatus status = session.controls()->status();
    const bool isCheck = isByHand(procedure) || std::holds_alternative<CommutationCheck>(procedure);
    if (isCheck && status.enabled) {
        return fail(Cause::Refused, Text::tr("Disable the axis first."));
    }
    if (isByHand(procedure)) {
        return {};
    }
    const std::array<std::pair<bool, Text>, 6> obstacles{{
        {!session.setup().canFall, Text::tr("Give the limits first, and say whether the load can fall.")},
        {!session.testCurrent(), Text::tr("The drive's current limits have not been read yet.")},
        {status.stopLatched, Text::tr("Stop is latched. Release it first.")},
        {status.fault, Text::tr("Clear the fault first.")},
        {!isCheck && !status.enabled, Text::tr("Enable the axis first.")},
        {status.testing, Text::tr("A test is still running.")},
    }};
    if (Result<> controlled = session.mover.checkControlled(); !controlled) {
        return controlled;
    }
    for (const auto& [isThere, words] : obstacles) {
        if (isThere) {
            return fail(Cause::Refused, words);
        }
    }
    return session.servo() != nullptr ? checkServoIsFree(*session.servo()) : Result<>();
}

Task<bool> oscillatesAtRest(Session& session) {
    co_await sleepFor(session.scheduler(), kCalmingTime);
    const AxisWatch watch(session.mover, {}, session.gauges().current, session.testCurrent().value_or(0));
    co_await sleepFor(session.scheduler(), 2 * kCalmingTime);
    co_return watch.reversals() >= kReversalsAtRest&& session.controls()->status().enabled;
}

/// Where the last good gains were in force already, or are no cure, only the power can end an oscillation.
Task<std::string> calmDown(Session& session) {
    bool oscillates = co_await oscillatesAtRest(session);
    if (oscillates) {
        session.run.alarm = Alarm::Oscillation;
    }
    if (oscillates && session.fallBackToCalm()) {
        std::ignore = co_await session.keeper.rollBack();
        oscillates = co_await oscillatesAtRest(session);
    }
    if (!oscillates) {
        co_return std::string();
    }
    if (!*session.setup().canFall) {
        const Result<> disabled = co_await session.controls()->disable();
        if (disabled) {
            co_return Text::tr("It went on oscillating, and was disabled. Lower its gains.").arg();
        }
    }
    co_return Text::tr("It still oscillates. Lower its gains now, or secure the load and disable it.").arg();
}

/// Brings back the last good gains and waits for rest. Gives what there is to say of that.
Task<std::vector<std::string>> windUp(Session& session, bool hasFailed) {
    std::vector<std::string> words;
    session.fallBackToCalm();
    const Result<> rolledBack = co_await session.keeper.rollBack();
    if (!rolledBack) {
        words.push_back(Text::tr("The last good settings will be written as soon as the drive answers. %1")
                            .arg(rolledBack.error().message));
    } else if (session.keeper.takeRolledBack()) {
        words.push_back(Text::tr("The last good settings are back."));
    }
    if (motion::CoreAxis* servo = session.servo()) {
        for (bool isRamping = true; isRamping;) {
            co_await sleepFor(session.scheduler(), kRestLookPeriod);
            const Result<> read = co_await servo->readState();
            isRamping = read && servo->state().isRampingDown();
        }
    }
    if (hasFailed && session.mover.isReady()) {
        for (const Fault& fault : session.controls()->faults()) {
            words.push_back(fault.label + ": " + fault.cause);
        }
    }
    if (session.run.alarm != Alarm::None && session.mover.isReady()) {
        const std::string calming = co_await calmDown(session);
        words.push_back(calming);
    }
    if (!session.run.revokedGains.empty()) {
        words.push_back(Text::tr("Your changes since the last calm test were taken back: %1.")
                            .arg(session.registers.describe(session.run.revokedGains)));
    }
    const Gains unproven = differing(session.run.wantedGains, session.keeper.own());
    if (!unproven.empty()) {
        words.push_back(Text::tr("Not kept, for want of a whole calm step: %1.")
                            .arg(session.registers.describe(unproven)));
    }
    session.keeper.takeRolledBack();
    std::erase(words, "");
    co_return words;
}

}  // namespace

Result<> Tuner::checkIdle() const {
    if (session_->running) {
        return fail(Cause::Refused, Text::tr("A test is still running."));
    }
    return hasTrialGains()
               ? fail(Cause::Refused,
                      Text::tr("The last good gains wait for the drive to answer, under control."))
               : Result<>();
}

Result<MotionPlan> Tuner::plan(const Procedure& procedure) const {
    Session& session = *session_;
    const auto planOfKind = [&session]<class Kind>(const Kind& kind) {
        if constexpr (kDependsOnMethod<Kind>) {
            return tunesByModel(session) ? planByModel(session, kind) : planBySteps(session, kind);
        } else {
            return planOf(session, kind);
        }
    };
    Result<MotionPlan> plan = checkIdle()
                                  .and_then([&] { return checkGainsOf(procedure, registers()); })
                                  .and_then([&] { return checkMayRun(session, procedure); })
                                  .and_then([&] { return std::visit(planOfKind, procedure); });
    if (!plan || isByHand(procedure) || std::holds_alternative<CommutationCheck>(procedure)) {
        return plan;
    }
    std::vector<std::string> open;
    for (const CheckItem& item : checklist()) {
        if (item.mark.state == CheckState::Failed) {
            return fail(Cause::Refused,
                        Text::tr("The check \"%1\" has failed. %2").arg(item.title, item.mark.finding));
        }
        if (item.mark.state == CheckState::Open) {
            open.push_back(item.title);
        }
    }
    if (!open.empty()) {
        plan->warnings.push_back(Text::tr("Not checked yet: %1.").arg(join(open, ", ")));
    }
    return plan;
}

Words Tuner::work(Procedure procedure) {
    Session& session = *session_;
    if (!isByHand(procedure)) {
        CO_CHECK(takeDriveControl());
        CO_TRY(refresh());
        session.noteAsFound(session.keeper.shown());
        CO_CHECK(session.checkGoOn());
    }
    const auto performKind = [&session]<class Kind>(const Kind& kind) {
        if constexpr (kDependsOnMethod<Kind>) {
            return tunesByModel(session) ? performByModel(session, kind) : performBySteps(session, kind);
        } else {
            return perform(session, kind);
        }
    };
    CO_TRY_VALUE(words, std::visit(performKind, procedure));
    co_return words;
}

Words Tuner::supervise(Procedure procedure, std::optional<double> durationS) {
    Session& session = *session_;
    Timer ticker(session.scheduler());
    const std::function<void()> tick = [&] {
        // The plan's time is an estimate, so the bar slows down where it runs over.
        const double share = toSeconds(session.scheduler().now() - session.run.began) / *durationS;
        session.progress.share = share < 0.9 ? share : 1 - 0.1 * 0.9 / share;
        ticker.start(kProgressPeriod, tick);
        changed.notify();
    };
    if (durationS) {
        tick();
    }
    const Words working = work(std::move(procedure));
    Result<std::string> result = co_await working;
    // Out of whichever callback has ended it.
    co_await sleepFor(session.scheduler(), Nanoseconds(0));
    const bool hasFailed = !result;
    const std::vector<std::string> aftermath = co_await windUp(session, hasFailed);
    std::string& words = result ? *result : result.error().message;
    for (const std::string& sentence : aftermath) {
        words += (words.empty() ? "" : " ") + sentence;
    }
    session.closeTrial(false, words);
    ticker.stop();
    session.running.reset();
    session.run = {};
    session.progress = {};
    session.findRegisters();
    changed.notify();
    co_return result;
}

Words Tuner::run(Procedure procedure, bool hardwareStopConfirmed) {
    const Result<MotionPlan> planned = plan(procedure);
    CO_CHECK(planned);
    if (planned->needsConfirmation && !hardwareStopConfirmed) {
        co_return fail(Cause::Refused,
                       Text::tr("This test needs your confirmation that a hardware stop is within "
                                "reach."));
    }
    Session& session = *session_;
    session.running = procedure;
    session.run = {session.scheduler().now(), session.controls()->untilStop(), hardwareStopConfirmed};
    session.report(Text::tr("Starting"));
    const Words supervised =
        runOwned(tasks_, session.scheduler(), supervise(std::move(procedure), planned->durationS));
    Result<std::string> result = co_await supervised;
    co_return result;
}

void Tuner::end() {
    if (session_->running) {
        session_->run.isEndAsked = true;
        if (!isByHand(*session_->running) && session_->controls() != nullptr) {
            session_->controls()->endMotion();
        }
    }
}

}  // namespace servodesk::tuner
