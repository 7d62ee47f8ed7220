// DriveAxis's modes and test motions, and putting back what they borrow.
#include <algorithm>

#include "app/cia402/drive_axis.h"
#include "app/cia402/trials/trial_run.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::cia402 {

using namespace std::chrono_literals;

Result<> DriveAxis::checkModeChoice(Mode mode) const {
    if (const Result<> free = checkCommandable().and_then([this] { return checkIdle(); }); !free) {
        return free;
    }
    if (!status().enabled) {
        return {};
    }
    if (!canSwitchTo(objects_, mode)) {
        return fail(Cause::Refused,
                    Text::tr("%1 needs another D-Mode. Disable the axis first.").arg(shortNameOf(mode)));
    }
    return checkNotLatched();
}

Task<Result<>> DriveAxis::prepareForMode(Objects drive, Mode mode) {
    CO_TRY(survey(drive));
    CO_TRY_VALUE(hasPower, readIsPowered(drive));
    if (mode == modeOf(drive)) {
        co_return Result<>{};
    }
    // A TGZ in the wrong D-Mode would not even obey Stop, a torque mode does not hold the load, and the
    // maker's own may follow an outside signal.
    const bool dropsLoad =
        quantityOf(mode) == Quantity::Torque && quantityOf(modeOf(drive)) != Quantity::Torque;
    const bool needsPowerOff =
        !canSwitchTo(drive, mode) || dropsLoad || std::ranges::count(allModes(), mode) == 0;
    if (hasPower) {
        CO_CHECK(checkNotLatched());
    }
    if (!hasPower || needsPowerOff) {
        // It also takes back an enable that the drive has ignored so far.
        CO_TRY(requirePowerOff(Text::tr("Changing to %1").arg(shortNameOf(mode))));
        co_return Result<>{};
    }
    // Even while winding down, no controlword may follow that of a Stop.
    const Objects untilStopped = drive.with(untilStop());
    CO_TRY_VALUE(rests, awaitRest(untilStopped, restToleranceOf(scales()), 500ms));
    if (!rests) {
        co_return fail(Cause::Refused, Text::tr("The mode changes only while the axis is at rest."));
    }
    CO_TRY(neutralise(untilStopped));
    co_return Result<>{};
}

Task<Result<>> DriveAxis::chooseMode(Mode mode) {
    return exclusively([this, mode](Objects drive) { return changeMode(std::move(drive), mode); });
}

Task<Result<>> DriveAxis::changeMode(Objects drive, Mode mode) {
    CO_TRY(drive.link().checkNoOtherController());
    CO_TRY(prepareForMode(drive, mode));
    CO_CHECK(checkRunnable(drive, mode));
    keepsMode_ = true;
    CO_TRY(borrowMode(drive, mode));
    co_return Result<>{};
}

Task<Result<>> DriveAxis::matchDriveMode() {
    return exclusively([this](Objects drive) { return writeDriveMode(std::move(drive)); });
}

Task<Result<>> DriveAxis::writeDriveMode(Objects drive) {
    CO_TRY(survey(drive));
    const std::optional<ModeMismatch> mismatch = modeMismatchOf(drive);
    if (!mismatch || !mismatch->needed) {
        co_return checkObeyed();
    }
    // The mismatch may be all that keeps the drive from obeying one.
    CO_TRY(drive.link().checkNoOtherController());
    CO_TRY(requirePowerOff(Text::tr("Changing D-Mode")));
    CO_TRY(drive.isBorrowed(object::kMode) || drive.isBorrowed(object::kTgzMode)
               ? drive.borrow(object::kTgzMode, *mismatch->needed)
               : drive.write(object::kTgzMode, *mismatch->needed));
    co_return Result<>{};
}

Result<> DriveAxis::checkTrial(Mode mode) const {
    return checkRunnable(objects_, mode)
        .and_then([this] { return checkCommandable(); })
        .and_then([this] { return checkMayEnable(); })
        .and_then([this] { return checkObeyed(); })
        .and_then([&]() -> Result<> {
            if (state() != State::OperationEnabled) {
                return fail(Cause::Refused, status().fault
                                                ? Text::tr("Clear the fault, and enable the drive.")
                                                : Text::tr("Enable the drive first."));
            }
            return canSwitchTo(objects_, mode) ? Result<>() : checkModeChoice(mode);
        });
}

Result<MotionPlan> DriveAxis::plan(const Trial& trial) const {
    if (!isSurveyed_) {
        return fail(Cause::Refused, Text::tr("The drive's limits have not been read yet."));
    }
    return planTrial(objects_, scales(), trial);
}

Result<MotionPlan> DriveAxis::plan(const Motion& motion) const {
    return isSurveyed_ ? trialFor(objects_, scales(), motion).and_then([this](const Trial& trial) {
        return plan(trial);
    })
                       : plan(Trial{});
}

Task<Result<>> DriveAxis::perform(Motion motion, Starting starting) {
    return exclusively([this, motion, starting = std::move(starting)](Objects drive) {
        return test(
            std::move(drive), [this, motion] { return trialFor(objects_, scales(), motion); }, starting);
    });
}

Task<Result<>> DriveAxis::run(Trial trial, Starting starting) {
    return exclusively([this, trial, starting = std::move(starting)](Objects drive) {
        // Its numbers are in the units that the user saw.
        const auto makeTrial = [this, trial, isSeen = isSurveyed_, seen = unitsOf(scales(), trial.mode)] {
            return !isSeen || seen == unitsOf(scales(), trial.mode)
                       ? Result<Trial>(trial)
                       : fail(Cause::Refused,
                              Text::tr("The drive's factors have changed. Check the numbers."));
        };
        return test(std::move(drive), makeTrial, starting);
    });
}

Task<Result<>> DriveAxis::test(Objects drive, std::function<Result<Trial>()> makeTrial, Starting starting) {
    CO_CHECK(checkNotLatched());
    isEndRequested_ = false;
    isTesting_ = true;
    device_.changed.notify();
    CO_TRY(survey(drive));
    CO_TRY(drive.readState());
    CO_TRY(drive.read(object::kPosition));
    CO_TRY(drive.link().checkNoOtherController());
    CO_TRY(drive.readIfThere(object::kTargetPosition));
    CO_CHECK(checkObeyed());
    const Result<Trial> trial = makeTrial();
    CO_CHECK(trial);
    CO_CHECK(checkTrial(trial->mode));
    const Result<MotionPlan> planned = plan(*trial);
    CO_CHECK(planned);
    if (planned->needsConfirmation && !trial->hardwareStopConfirmed) {
        co_return fail(Cause::Refused,
                       Text::tr("This test needs your confirmation that a hardware stop is within reach."));
    }
    CO_TRY_VALUE(standsStill, awaitRest(drive, restToleranceOf(scales()), 200ms));
    if (!standsStill) {
        co_return fail(Cause::Refused, Text::tr("The axis is moving already. A test starts from rest."));
    }

    const Mode before = modeOf(drive);
    TrialRun run(drive, scales(), *trial, isEndRequested_);

    Result<> result = co_await borrowMode(drive, trial->mode);
    if (result) {
        result = co_await run.prepare();
    }
    if (result) {
        result = co_await timeouts_.arm(drive);
    }
    if (result && starting) {
        result = co_await starting();
    }
    Result<bool> rests = true;
    if (result) {
        result = co_await run.run();
        rests = co_await run.bringToRest();
    }
    if (!drive.dispatch().isCancelled() && (!rests || !device_.isReady())) {
        stop();
    } else if (!drive.dispatch().isCancelled() && !*rests) {
        const Result<> braked = co_await quickStop();
        if (!braked) {
            stop();
        }
    }
    Result<> ended = co_await windDown(rests.value_or(false));
    if (!ended) {
        timeouts_.stopFeeding();
    } else if (keepsMode_ && !latch_ && before != trial->mode) {
        const Objects untilStopped = objects_.with(untilStop());
        ended = co_await changeMode(untilStopped, before);
    }
    co_return !result ? result : (!rests ? fail(rests.error()) : ended);
}

Task<Result<>> DriveAxis::windDown(bool isAtRest) {
    if (!isAtRest) {
        // The timeouts stay armed for as long as the axis may be running.
        const std::function<bool(State)> hasLeft = [](State state) {
            return state != State::OperationEnabled;
        };
        CO_TRY_VALUE(reached, awaitState(objects_, hasLeft));
        // No speed or torque stays behind for whoever enables next.
        CO_TRY(zeroSetpoints(objects_));
        if (reached == State::OperationEnabled) {
            co_return fail(Cause::Rejected, Text::tr("The drive is still enabled."));
        }
        CO_TRY(awaitRest(objects_, restToleranceOf(scales()), isPowered(reached) ? 5s : 0s));
    } else {
        movingTimer_.stop();
    }
    CO_TRY(putBack(objects_, false));
    co_return Result<>{};
}

Task<Result<>> DriveAxis::putBackSettings() {
    // The motion core forbids commanding its drive, but not storing the gains that were tuned through it.
    if (!objects_.link().checkFreeToCommand() && device_.displacedSettings().empty()) {
        co_return LatchingAxis::checkCommandable();
    }
    const Task<Result<>> puttingBack =
        exclusively([this](Objects drive) { return putBack(std::move(drive), true); });
    Result<> result = co_await puttingBack;
    co_return result;
}

Task<Result<>> DriveAxis::putBack(Objects drive, bool withChosenMode) {
    if (stopUnconfirmed_ && state() == State::OperationEnabled && !device_.displacedSettings().empty()) {
        co_return fail(Cause::Refused,
                       Text::tr("Stop has not reached the drive, so its timeouts stay armed."));
    }
    CO_TRY(timeouts_.disarm(drive));
    CO_TRY(TrialRun::putBack(drive));
    if (keepsMode_ && !withChosenMode && !device_.displacedSettings().empty()) {
        co_return Result<>{};
    }
    if (drive.isBorrowed(object::kTgzMode)) {
        CO_TRY(requirePowerOff(Text::tr("Putting back D-Mode")));
    }
    if (drive.isBorrowed(object::kMode)) {
        const Result<> prepared =
            co_await prepareForMode(drive, static_cast<Mode>(*drive.own(object::kMode)));
        // A mode that cannot come back under power stays displaced. The window shows that.
        if (!prepared) {
            co_return withChosenMode || prepared.error().cause != Cause::Refused ? prepared : Result<>();
        }
        CO_TRY(drive.giveBack(object::kMode));
    }
    CO_TRY(drive.giveBack(object::kTgzMode));
    keepsMode_ = false;
    co_return Result<>{};
}

}  // namespace servodesk::cia402
