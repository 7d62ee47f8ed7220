// The checklist's proofs.
#include <bit>
#include <cmath>

#include "app/axes/motion_plan.h"
#include "app/tuning/drive/axis_watch.h"
#include "app/tuning/procedures/performers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tuner {
namespace {

constexpr std::chrono::milliseconds kHandLookPeriod{25};
constexpr std::chrono::milliseconds kRunawayLookPeriod{4};
/// A hand is not exact.
constexpr double kHandTolerance = 0.15;
/// More than an electrical turn of any motor with six poles or more.
constexpr double kCommutationTurns = 0.4;
constexpr double kCommutationRpm = 30;
constexpr double kCommutationRampRevS2 = 2;
/// A working loop does not go this far the wrong way.
constexpr double kRunawayTurns = 0.05;

Result<std::string> concluded(Session& session, Check check, bool hasPassed, const std::string& finding) {
    session.mark(check, hasPassed ? CheckState::Passed : CheckState::Failed, finding);
    return hasPassed ? Result<std::string>(finding) : fail(Cause::Refused, finding);
}

/// A hand is on the machine.
Task<Result<>> awaitNextLook(Session& session) {
    co_await sleepFor(session.scheduler(), kHandLookPeriod);
    if (session.controls()->status().enabled) {
        co_return fail(Cause::Refused, Text::tr("The axis was enabled. Keep your hands off it."));
    }
    co_return session.checkGoOn();
}

Motion commutationMoveOf(const Session& session) {
    const double turns = std::min(kCommutationTurns, session.setup().travelTurns / 2);
    return {.kind = Motion::Kind::Relative,
            .value = std::round(turns * session.controls()->incrementsPerTurn()),
            .speedRpm = std::min(kCommutationRpm, session.setup().speedRpm),
            .rampRevS2 = kCommutationRampRevS2,
            .durationS = 0.1,
            .steps = 2};
}

Task<Result<>> enableAndMove(Session& session) {
    CO_TRY(session.controls()->enable());
    CO_CHECK(session.checkGoOn());
    CO_TRY(session.controls()->perform(commutationMoveOf(session), {}));
    co_return Result<>{};
}

}  // namespace

Result<MotionPlan> planOf(Session& session, const DirectionCheck& check) {
    if (!(check.turns > 0 && check.turns <= 1000)) {
        return fail(Cause::Invalid, Text::tr("The turns must be above zero, and at most 1000."));
    }
    if (!session.gauges().position) {
        return fail(Cause::Refused, Text::tr("The drive's position has no known unit."));
    }
    MotionPlan plan{
        Text::tr("Nothing moves by itself. Turn the motor by %1 rev the positive way, and then end "
                 "the check.")
            .arg(check.turns)};
    if (session.setup().canFall.value_or(true)) {
        plan.warnings.push_back(Text::tr("Secure a load that can fall before you release its brake."));
    }
    return plan;
}

Words perform(Session& session, DirectionCheck check) {
    const Gauge position = session.gauges().position;
    CO_TRY(session.controls()->requirePowerOff(Text::tr("Turning the shaft by hand")));
    CO_TRY_VALUE(from, readGauge(session.mover, position));
    double turns = 0;
    for (bool isOver = false; !isOver;) {
        const Result<> goesOn = co_await awaitNextLook(session);
        isOver = !goesOn && goesOn.error().cause == Cause::Cancelled && !session.run.untilStop.isCancelled();
        CO_CHECK(isOver ? Result<>() : goesOn);
        CO_TRY_VALUE(now, readGauge(session.mover, position));
        turns = now - from;
        session.report(Text::tr("The drive has counted %1 rev").arg(formatFigure(turns)));
    }
    const std::string counted =
        Text::tr("The drive counted %1 rev for %2.").arg(formatFigure(turns), check.turns);
    if (std::abs(turns) < 0.01 * check.turns) {
        co_return fail(Cause::Refused,
                       counted + " " + Text::tr("If the shaft was turned, check the feedback.").arg());
    }
    const bool isToScale = std::abs(std::abs(turns) / check.turns - 1) <= kHandTolerance;
    std::string advice;
    if (!isToScale) {
        advice =
            " " +
            Text::tr("Check the feedback's type and resolution, and that you turned the motor itself.").arg();
    } else if (turns < 0) {
        advice = " " + Text::tr("Its positive direction is the other one.").arg();
    }
    co_return concluded(session, Check::Direction, advice.empty(), counted + advice);
}

Result<MotionPlan> planOf(Session& session, const SwitchCheck& check) {
    if (check.which != Check::NegativeSwitch && check.which != Check::PositiveSwitch) {
        return fail(Cause::Invalid, Text::tr("That is no limit switch."));
    }
    if (!session.gauges().inputs) {
        return fail(Cause::Refused,
                    Text::tr("This drive's inputs cannot be read, so prove the switch in another "
                             "way, and mark it."));
    }
    return MotionPlan{Text::tr("Nothing moves. Press the switch by hand, and let it go.")};
}

Words perform(Session& session, SwitchCheck check) {
    const Gauge inputs = session.gauges().inputs;
    CO_TRY(session.controls()->requirePowerOff(Text::tr("Pressing a switch by hand")));
    CO_TRY_VALUE(atRest, readGauge(session.mover, inputs));
    session.report(Text::tr("Press the switch"));
    std::uint64_t changed = 0;
    for (bool isPressed = false; changed == 0 || isPressed;) {
        CO_TRY(awaitNextLook(session));
        CO_TRY_VALUE(now, readGauge(session.mover, inputs));
        const auto different = static_cast<std::uint64_t>(std::llround(now) ^ std::llround(atRest));
        changed |= different;
        isPressed = different != 0;
        if (isPressed) {
            session.report(Text::tr("Let it go"));
        }
    }
    if (!std::has_single_bit(changed)) {
        co_return fail(Cause::Refused, Text::tr("Several inputs changed. Press the one switch alone."));
    }
    const int bit = std::countr_zero(changed);
    const auto named =
        std::ranges::find(inputs.parameter->choices, std::optional<std::int64_t>(bit), &Choice::code);
    const std::string input =
        named != inputs.parameter->choices.end() ? named->label : Text::tr("Input bit %1").arg(bit);
    const Check other = check.which == Check::NegativeSwitch ? Check::PositiveSwitch : Check::NegativeSwitch;
    const bool opens = (static_cast<std::uint64_t>(std::llround(atRest)) & changed) != 0;
    const std::string finding =
        (opens ? Text::tr("%1 falls while it is pressed.") : Text::tr("%1 rises while it is pressed."))
            .arg(input);
    const bool isShared =
        session.history.checks.contains(other) && session.history.checks.at(other).finding == finding;
    co_return concluded(
        session, check.which, !isShared,
        isShared ? finding + " " + Text::tr("The other switch did the same.").arg() : finding);
}

Result<MotionPlan> planOf(Session& session, const CommutationCheck& /*check*/) {
    if (*session.setup().canFall) {
        return fail(Cause::Refused,
                    Text::tr("The load can fall, and a low current would not hold it. Uncouple "
                             "it for this check."));
    }
    if (limitedTo(session.drive, session.axis, 1).empty() || !session.gauges().position) {
        return fail(Cause::Refused, Text::tr("ServoDesk knows no way to lower this drive's current."));
    }
    const Motion move = commutationMoveOf(session);
    return session.controls()->plan(move).map([&](MotionPlan plan) {
        plan.summary =
            Text::tr("Enables with at most %1, moves %2 rev and back at %3 rpm, and disables: about %4 s.")
                .arg(session.inCurrentUnit(*session.testCurrent()),
                     formatFigure(move.value / session.controls()->incrementsPerTurn()), move.speedRpm,
                     formatRounded(plan.durationS.value_or(0) + 1, 0));
        plan.warnings.push_back(Text::tr("A motor that runs away is disabled, and then coasts."));
        plan.needsConfirmation = true;
        return plan;
    });
}

Words perform(Session& session, CommutationCheck /*check*/) {
    Axis& axis = *session.controls();
    const Gauge position = session.gauges().position;
    CO_TRY(axis.requirePowerOff(Text::tr("The commutation check")));
    CO_TRY_VALUE(warning, axis.enableWarning());
    if (!warning.empty()) {
        co_return fail(Cause::Refused, warning);
    }
    CO_TRY_VALUE(from, readGauge(session.mover, position));
    CO_TRY(session.keeper.tryOut(limitedTo(session.drive, session.axis, *session.testCurrent()),
                                 session.run.untilStop));
    session.report(Text::tr("Moving at a low current"));
    const double turns = commutationMoveOf(session).value / axis.incrementsPerTurn();
    const AxisWatch watch(session.mover, position, {}, 0);
    const auto runsAway = [&] {
        return watch.turns().min < from - kRunawayTurns ||
               watch.turns().max > from + turns + 2 * kRunawayTurns;
    };
    Task<Result<>> moving = enableAndMove(session);
    Result<> outcome;
    while (outcome && !moving.isDone() && !runsAway()) {
        outcome = co_await session.pause(kRunawayLookPeriod);
    }
    // Before the full current comes back.
    const Task<Result<>> disabling = axis.disable();
    const Result<> moved = co_await moving;
    Result<> disabled = co_await disabling;
    if (disabled && axis.status().enabled) {
        disabled = co_await axis.disable();
    }
    if (!disabled) {
        axis.stop();
    }
    if (runsAway()) {
        co_return concluded(
            session, Check::Commutation, false,
            Text::tr("The motor ran away, and was disabled. Check the order of its phases, the "
                     "pole count and the commutation offset."));
    }
    CO_CHECK(outcome.and_then([&] { return disabled; }));
    CO_CHECK(moved || watch.turns().max > from + kRunawayTurns / 10 ? Result<>() : moved);
    CO_TRY_VALUE(to, readGauge(session.mover, position));
    const double reached = watch.turns().max - from;
    const bool hasFollowed = moved && reached > turns - kRunawayTurns && std::abs(to - from) < kRunawayTurns;
    CO_TRY(session.keeper.rollBack());
    co_return concluded(
        session, Check::Commutation, hasFollowed,
        hasFollowed
            ? Text::tr("The motor followed for %1 rev and back, with at most %2.")
                  .arg(formatFigure(turns), session.inCurrentUnit(*session.testCurrent()))
            : Text::tr("The motor came %1 of %2 rev, and ended %3 from the start. Check the pole count, "
                       "the commutation offset and the brake, or allow more current.")
                  .arg(formatFigure(reached), formatFigure(turns), formatFigure(to - from)));
}

}  // namespace servodesk::tuner
