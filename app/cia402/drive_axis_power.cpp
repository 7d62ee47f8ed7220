// DriveAxis's way through the power state machine.
#include <cmath>

#include "app/cia402/drive_axis.h"
#include "app/cia402/profile/faults.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {
namespace {

using namespace std::chrono_literals;

/// A drive may wait for its brake or its DC link.
constexpr Nanoseconds kPowerPatience = 3s;

Command commandTowardsEnabled(State state) {
    if (state == State::ReadyToSwitchOn) {
        return Command::SwitchOn;
    }
    return state == State::SwitchedOn || state == State::QuickStopActive ? Command::EnableOperation
                                                                         : Command::Shutdown;
}

/// Only a TGZ shows its hardware enable. All else is a guess, and is worded as one.
std::string hintForDeafDrive(const Objects& drive) {
    if (const std::optional<std::int64_t> service = drive.fresh(object::kTgzStatus);
        service && (*service & 2) == 0) {
        return Text::tr("Its hardware enable is off.");
    }
    const std::string guess =
        drive.fresh(object::kTgzStatus)
            ? Text::tr(
                  "Its hardware enable is on, and it shows no cause. Possible ones are its STO inputs and "
                  "its supply.")
            : Text::tr(
                  "It shows no cause. Possible ones are its hardware enable, its STO inputs and its supply.");
    return drive.link().isOnCan() ? guess
                                  : guess + " " +
                                        Text::tr(
                                            "Many EtherCAT drives obey only in OP: become master in the Bus "
                                            "workspace, and use Motion.")
                                            .arg();
}

Task<Result<>> makeOperational(Objects drive) {
    if (drive.link().isOnCan() && drive.link().isOperational() != true) {
        CO_TRY(drive.link().setOperational(true));
    }
    co_return Result<>{};
}

}  // namespace

Task<Result<std::string>> DriveAxis::enableWarning() {
    CO_TRY(survey(objects_));
    const Mode mode = modeOf(objects_);
    if (quantityOf(mode) == Quantity::Torque) {
        co_return Text::tr("The mode is %1, at zero torque: a hanging load is not held.")
            .arg(shortNameOf(mode));
    }
    if (static_cast<int>(mode) < 0) {
        co_return Text::tr(
            "The drive is in its maker's own mode %1, and may follow an outside signal as soon "
            "as it is enabled.")
            .arg(static_cast<int>(mode));
    }
    co_return std::string();
}

Task<Result<>> DriveAxis::enable() {
    return exclusively([this](Objects drive) { return switchOn(std::move(drive), State::OperationEnabled); });
}

Task<Result<>> DriveAxis::switchOn(Objects drive, State goal) {
    CO_CHECK(checkMayEnable());
    CO_TRY(survey(drive));
    CO_TRY_VALUE(first, drive.readState());
    if (first == goal) {
        co_return Result<>{};
    }
    const std::string faults = co_await readFaultLabels(drive);
    if (!faults.empty()) {
        co_return fail(Cause::Refused, Text::tr("The drive has a fault (%1). Clear it first.").arg(faults));
    }
    CO_TRY(drive.link().checkNoOtherController());
    // A watchdog that a broken test has left armed would trip at once.
    CO_TRY(putBack(drive, false));
    CO_CHECK(checkObeyed());
    CO_TRY(makeOperational(drive));
    CO_TRY(timeouts_.feedOwnWatchdog(drive));
    for (State state = first; state != goal;) {
        const Command command = commandTowardsEnabled(state);
        const State next = stateAfter(state, command).value_or(State::ReadyToSwitchOn);
        if (command == Command::EnableOperation && quantityOf(modeOf(drive)) == Quantity::Position &&
            drive.last(object::kPosition)) {
            // It would be pulled back to where it was a moment ago.
            CO_TRY_VALUE(rests, awaitRest(drive, 10 * restToleranceOf(scales()), 500ms));
            if (!rests) {
                co_return fail(Cause::Refused, Text::tr("The shaft is still turning. Let it come to rest."));
            }
        }
        if (command != Command::Shutdown) {
            CO_TRY(dropServiceSetpoints(drive));
            CO_TRY(neutralise(drive));
        }
        CO_TRY(step(drive, command, next));
        state = next;
    }
    co_return Result<>{};
}

Task<Result<>> DriveAxis::step(Objects drive, Command command, State next) {
    const std::function<bool(State)> isSettled = [next](State state) {
        return state == next || isFaulty(state);
    };
    const Result<> sent = co_await drive.send(command);
    Result<State> reached = sent ? Result<State>() : fail(sent.error());
    if (sent) {
        reached = co_await awaitState(drive, isSettled, kPowerPatience);
    }
    if (!reached) {
        if (reached.error().isLinkFailure() && command == Command::EnableOperation) {
            // It may have torque, or get it later, and nobody was told.
            hasSetInMotion_ = true;
            stop();
        }
        co_return fail(reached.error());
    }
    if (*reached == next) {
        co_return Result<>{};
    }
    // Otherwise it would go on by itself once the obstacle is gone.
    CO_TRY(drive.send(*reached == State::QuickStopActive ? Command::QuickStop : Command::DisableVoltage));
    CO_TRY(drive.readIfThere(object::kTgzStatus));
    const std::string faults = co_await readFaultLabels(drive);
    co_return fail(
        Cause::Rejected,
        faults.empty()
            ? Text::tr("The drive stays in \"%1\". %2").arg(nameOf(*reached), hintForDeafDrive(drive))
            : Text::tr("The drive did not enable: %1.").arg(faults));
}

Task<Result<>> DriveAxis::disable() {
    return switchOff(Command::DisableVoltage);
}

Task<Result<>> DriveAxis::switchOff(Command command) {
    CO_CHECK(device_.checkControlled());
    CO_CHECK(objects_.link().checkFreeToCommand());
    cancelProcedures();
    const Objects drive = objects_.with({.priority = Priority::Stop});
    const std::function<bool(State)> isOff = [](State state) { return !isPowered(state); };
    if (command == Command::DisableVoltage && state() == State::OperationEnabled) {
        // Through "switched on", so that the drive brakes and closes its brake before it lets go.
        const Result<> sent = co_await drive.send(Command::DisableOperation);
        if (sent) {
            co_await awaitState(drive, isOff);
        }
    }
    CO_TRY(withdrawEnable(drive, command));
    // In the wrong D-Mode a TGZ ignores the controlword.
    if (!checkObeyed()) {
        CO_TRY(drive.write(object::kTgzCommand, 0));
    }
    const Nanoseconds giveUpAt = drive.now() + kPowerPatience;
    while (true) {
        CO_TRY_VALUE(hasPower, readIsPowered(objects_));
        if (!hasPower) {
            break;
        }
        if (drive.now() > giveUpAt) {
            co_return fail(Cause::Rejected, Text::tr("The drive is still enabled."));
        }
        CO_TRY(drive.pause(10ms));
    }
    hasSetInMotion_ = false;
    CO_TRY(awaitIdle());
    CO_TRY(exclusively([this](Objects idle) { return putBack(std::move(idle), false); }));
    co_return Result<>{};
}

Task<Result<>> DriveAxis::clearFault() {
    return exclusively([this](Objects drive) { return clear(std::move(drive)); });
}

Task<Result<>> DriveAxis::clear(Objects drive) {
    CO_TRY(survey(drive));
    const std::function<bool(State)> hasReacted = [](State state) { return state != State::FaultReaction; };
    CO_TRY(awaitState(drive, hasReacted, kPowerPatience));
    const std::string before = co_await readFaultLabels(drive);
    if (before.empty()) {
        co_return Result<>{};
    }
    CO_TRY(drive.link().checkNoOtherController());
    // The reset goes with "disable voltage", so the drive has nothing to go on to.
    CO_TRY(withdrawEnable(drive, Command::DisableVoltage));
    CO_TRY(putBack(drive, false));
    if (checkObeyed()) {
        CO_TRY(makeOperational(drive));
        CO_TRY(drive.pause(10ms));
        CO_TRY(drive.send(Command::FaultReset));
        const std::function<bool(State)> isClear = [](State state) { return !isFaulty(state); };
        CO_TRY(awaitState(drive, isClear));
        CO_TRY(drive.send(Command::DisableVoltage));
    } else {
        constexpr std::int64_t kClearErrors = 8;
        CO_TRY(drive.write(object::kTgzCommand, kClearErrors));
        CO_TRY(drive.pause(50ms));
        CO_TRY(drive.write(object::kTgzCommand, 0));
    }
    CO_TRY(drive.readState());
    const std::string left = co_await readFaultLabels(drive);
    co_return left.empty() ? Result<>()
                           : fail(Cause::Rejected, Text::tr("The fault could not be cleared: %1.").arg(left));
}

Result<> DriveAxis::checkTransition(Command command) const {
    return checkCommandable().and_then([&]() -> Result<> {
        const std::optional<State> present = state();
        if (!present || !stateAfter(*present, command)) {
            return fail(
                Cause::Refused,
                present ? Text::tr("\"%1\" leads nowhere from \"%2\".").arg(nameOf(command), nameOf(*present))
                        : Text::tr("The drive's state is not known.").arg());
        }
        const bool goesUp = command == Command::SwitchOn || command == Command::EnableOperation ||
                            *present == State::SwitchOnDisabled;
        return goesUp ? checkMayEnable().and_then([this] { return checkObeyed(); }) : Result<>();
    });
}

Task<Result<>> DriveAxis::makeTransition(Command command) {
    CO_TRY_VALUE(present, objects_.readState());
    CO_CHECK(checkTransition(command));
    const State next = *stateAfter(present, command);
    if (command == Command::FaultReset) {
        CO_TRY(clearFault());
    } else if (command == Command::QuickStop) {
        cancelProcedures();
        CO_TRY(quickStop());
    } else if (commandTowardsEnabled(present) == command && present != State::OperationEnabled) {
        CO_TRY(exclusively([this, next](Objects drive) { return switchOn(std::move(drive), next); }));
    } else {
        CO_TRY(switchOff(command));
    }
    co_return Result<>{};
}

Task<Result<>> DriveAxis::requirePowerOff(std::string action) {
    CO_TRY_VALUE(hasPower, readIsPowered(objects_));
    if (hasPower) {
        co_return fail(Cause::Refused, Text::tr("%1 needs the power stage off.").arg(action));
    }
    if (checkCommandable()) {
        // A low hardware enable may be all that keeps the torque off.
        CO_TRY_VALUE(word, objects_.readIfThere(object::kControlword));
        if ((word.value_or(0) & control::kCommandBits) == controlwordOf(Command::EnableOperation)) {
            CO_TRY(objects_.send(Command::DisableVoltage));
        }
        CO_TRY(dropServiceEnable(objects_));
    }
    co_return Result<>{};
}

Task<Result<>> DriveAxis::setReference() {
    return exclusively([this](Objects drive) { return zeroPosition(std::move(drive)); });
}

Task<Result<>> DriveAxis::zeroPosition(Objects drive) {
    CO_TRY(drive.link().checkNoOtherController());
    CO_TRY(requirePowerOff(Text::tr("Setting the reference")));
    CO_TRY(survey(drive));
    CO_CHECK(checkRunnable(drive, Mode::Homing));
    if (drive.last(object::kHomeOffset).value_or(0) != 0) {
        co_return fail(Cause::Refused,
                       Text::tr("The home offset is not zero. Home the axis on the CiA 402 page."));
    }
    // Homing "here", which the standard allows without torque.
    const Mode before = modeOf(drive);
    Result<> result = co_await borrowMode(drive, Mode::Homing);
    const auto then = [&result](const Result<>& next) { result = result ? next : result; };
    if (result && drive.isTgz()) {
        result = co_await writeDriveMode(drive);
    }
    if (result) {
        result = co_await drive.borrow(object::kHomingMethod, 37);
    }
    if (result) {
        result = co_await drive.write(object::kControlword, control::kStart);
        co_await drive.pause(100ms);
        const Result<> ended = co_await drive.send(Command::DisableVoltage);
        then(ended);
    }
    if (keepsMode_) {
        co_await borrowMode(drive, before);
        co_await writeDriveMode(drive);
    }
    const Result<> putAway = co_await putBack(drive, false);
    then(putAway);
    CO_CHECK(result);
    CO_TRY_VALUE(position, drive.read(object::kPosition));
    if (static_cast<double>(std::abs(position)) > restToleranceOf(scales())) {
        co_return fail(Cause::Rejected, Text::tr("This drive sets its position only while it is enabled. Use "
                                                 "homing method 37 on the CiA 402 page."));
    }
    co_return Result<>{};
}

}  // namespace servodesk::cia402
