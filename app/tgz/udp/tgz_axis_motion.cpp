// TgzAxis's tests and its Stop, and putting back what they replaced.
#include "app/tgz/udp/test_motion.h"
#include "app/tgz/udp/tgz_axis.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

constexpr std::chrono::milliseconds kStopWatchPause{50};
constexpr std::chrono::milliseconds kIdlePause{10};
constexpr std::chrono::seconds kLongestWindDown{10};
constexpr std::chrono::seconds kLongestStopDelivery{3};
/// More than a soft speed loop gives way under a load.
constexpr double kRestartTurns = 0.25;

/// The modes in which AxisRegisters::halting() brakes the axis and holds it.
bool isHaltedByZeroes(std::int64_t mode) {
    return mode == Off || mode == Speed || AxisState{.mode = mode}.usesGenerator();
}

}  // namespace

Task<Result<>> TgzAxis::exclusively(Procedure procedure) {
    return runAlone([this, procedure = std::move(procedure)] { return procedure(registers(untilStop())); });
}

Task<Result<>> TgzAxis::awaitIdle() {
    for (Nanoseconds waited{0}; isBusy_ && waited < kLongestWindDown; waited += kIdlePause) {
        co_await sleepFor(device_.scheduler(), kIdlePause);
    }
    co_return isBusy_ ? fail(Cause::Refused, Text::tr("The axis is still busy.")) : Result<>();
}

Result<MotionPlan> TgzAxis::plan(const Motion& motion) const {
    return planMotion(registers(), motion);
}

Task<Result<>> TgzAxis::perform(Motion motion, std::function<Task<Result<>>()> starting) {
    return exclusively([this, motion, starting = std::move(starting)](AxisRegisters drive) {
        return test(std::move(drive), motion, starting);
    });
}

Task<Result<>> TgzAxis::test(AxisRegisters drive, Motion motion, std::function<Task<Result<>>()> starting) {
    CO_CHECK(checkNotLatched());
    isEndRequested_ = false;
    isTesting_ = true;
    device_.changed.notify();
    CO_TRY_VALUE(before, drive.readState());
    if (!before.status.isRunning()) {
        co_return fail(Cause::Refused, Text::tr("Enable the drive first."));
    }
    if (before.mode == Induction) {
        co_return fail(Cause::Refused,
                       Text::tr("Tests need a servo mode, and D-Mode is that of an induction motor."));
    }
    if (!before.stands()) {
        co_return fail(Cause::Refused, Text::tr("The axis is moving. Stop it before a test."));
    }
    CO_TRY(drive.read(planInputs()));
    const Result<MotionPlan> planned = plan(motion);
    CO_CHECK(planned);
    if (planned->needsConfirmation && !motion.hardwareStopConfirmed) {
        co_return fail(Cause::Refused,
                       Text::tr("The watchdog may not end this test if the link dies, so it needs your "
                                "confirmation that a hardware stop is within reach."));
    }

    noteOwnState();
    TestMotion run(drive, motion, *envelopeOf(drive, motion), isEndRequested_);
    // An error zeroes it, the watchdog's too. As one of our temporary values, that zero is put back.
    const Task<Result<>> zeroing = drive.displace("PosSpeed", 0);
    Result<> ran = co_await zeroing;
    if (ran) {
        ran = co_await watchdog_.arm();
    }
    if (ran) {
        ran = co_await run.run(starting);
    }
    CO_CHECK(drive.checkNotCancelled());
    const Result<> rested = co_await bringToRest(drive);
    CO_CHECK(drive.checkNotCancelled());
    if (!rested) {
        // The drive's own ramp then ends what we could not.
        watchdog_.stopFeeding();
        stop();
    }
    co_return ran ? rested : ran;
}

void TgzAxis::noteOwnState() {
    const AxisRegisters drive = registers();
    if (!device_.displacedSettings().contains(drive.nameOf("D-Mode"))) {
        wasOnFieldbus_ = StatusWord{drive.last("aDriveStatus").value_or(0)}.isOnFieldbus();
    }
    wasPositioning_ = wasPositioning_ || (!isGeneratorOurs_ && drive.last("Mode").value_or(0) != 0);
    isGeneratorOurs_ = true;
}

Task<Result<>> TgzAxis::brake(AxisRegisters drive, double leastRevS2) {
    noteOwnState();
    const std::int64_t mode = drive.last("D-Mode").value_or(Off);
    const StatusWord status{drive.last("aDriveStatus").value_or(0)};
    // With a fault the drive brakes by itself.
    const bool isRunning = status.isRunning();
    // A test may have a change of mode under way, which the last reading does not show.
    const bool mayBeCurrent = isTesting_ && mode == Speed;
    std::vector<Task<Result<>>> writing;
    if (isRunning && AxisState{.mode = mode}.usesGenerator()) {
        writing.push_back(drive.steepenRamp(leastRevS2));
    }
    writing.push_back(drive.write(AxisRegisters::halting()));
    if (isRunning && status.isOnFieldbus()) {
        // A drive ignores a controller whose mode of operation does not fit D-Mode.
        writing.push_back(drive.displace("D-Mode", mode == Speed ? PgSpeed : Speed));
    } else if (isRunning && (!isHaltedByZeroes(mode) || mayBeCurrent)) {
        writing.push_back(drive.displace("D-Mode", Speed));
    }
    Result<> all;
    for (const Task<Result<>>& task : writing) {
        const Result<> written = co_await task;
        all = all ? written : all;
    }
    co_return all;
}

Task<Result<>> TgzAxis::bringToRest(AxisRegisters drive) {
    CO_TRY(brake(drive, 0));
    CO_TRY(drive.awaitRest());
    hasSetInMotion_ = false;
    // A mode that cannot be put back with power on stays displaced. The window shows that.
    const Result<> putAway = co_await putBack(drive);
    co_return !putAway && putAway.error().cause == Cause::Refused ? Result<>() : putAway;
}

void TgzAxis::endMotion() {
    isEndRequested_ = true;
    if (!hasSetInMotion_ || isBusy_) {
        return;
    }
    const auto braking = [this](AxisRegisters drive) { return bringToRest(std::move(drive)); };
    tasks_.run(exclusively(braking), [this](const Result<>& rested) {
        if (hasSetInMotion_ && !rested && rested.error().cause != Cause::Cancelled) {
            stop();
        }
    });
}

void TgzAxis::stop() {
    if (device_.isControlled()) {
        tasks_.keep(holdStop(closeLatch()));
        device_.changed.notify();
    }
}

Task<Done> TgzAxis::holdStop(Cancellation latch) {
    Braking braking;
    bool hasWarned = false;
    while (!latch.isCancelled() && device_.isControlled()) {
        const bool wasUnconfirmed = stopUnconfirmed_;
        bool isUnconfirmed = true;
        if (wasUnconfirmed) {
            braking = {};
            const Result<> delivered = co_await deliverStop();
            isUnconfirmed = !delivered;
        } else {
            const Result<bool> hasLeft = co_await watchStopped(braking);
            isUnconfirmed = hasLeft.value_or(false);
        }
        if (isUnconfirmed != wasUnconfirmed && !latch.isCancelled()) {
            stopUnconfirmed_ = isUnconfirmed;
            hasSetInMotion_ = false;
            device_.changed.notify();
            if (isUnconfirmed && !std::exchange(hasWarned, true)) {
                device_.notice.notify(
                    Severity::Warning,
                    Text::tr("Axis %1 was set in motion although Stop is latched, and is being "
                             "stopped again. If it goes on, use the hardware stop.")
                        .arg(number_));
            }
            continue;
        }
        // Over a dead link it was tried once; the next try waits until the drive is identified again.
        for (bool waits = true; waits; waits = !device_.isReady() && !latch.isCancelled()) {
            co_await sleepFor(device_.scheduler(), kStopWatchPause);
        }
    }
    if (!latch.isCancelled()) {
        // Another drive has taken this one's place.
        latch_.reset();
        stopUnconfirmed_ = wasPositioning_ = false;
        device_.changed.notify();
    }
    co_return Done{};
}

Task<Result<>> TgzAxis::deliverStop() {
    const AxisRegisters urgent = registers({.priority = Priority::Stop});
    CO_TRY(brake(urgent, stopRampRevS2(urgent)));
    // The state that it went by may have been old. At the usual priority, so that the other axis need not
    // wait.
    const AxisRegisters afterwards = registers();
    CO_TRY(afterwards.read(planInputs()));
    CO_TRY_VALUE(state, afterwards.readState());
    const bool isStillControllers =
        state.status.isOnFieldbus() && !device_.displacedSettings().contains(urgent.nameOf("D-Mode"));
    if (state.status.isRunning() && (!isHaltedByZeroes(state.mode) || isStillControllers)) {
        CO_TRY(brake(urgent, stopRampRevS2(urgent)));
    } else if (state.status.isRunning() && state.usesGenerator()) {
        CO_TRY(urgent.steepenRamp(stopRampRevS2(urgent)));
    }
    co_return Result<>{};
}

Task<Result<bool>> TgzAxis::watchStopped(Braking& braking) {
    const AxisRegisters drive = registers({.priority = Priority::Polling});
    CO_TRY_VALUE(state, drive.readState());
    if (state.status.isRunning()) {
        if (!braking.restingAt && state.stands()) {
            braking.restingAt = state.position;
        }
        braking.restDueAt = braking.restDueAt.value_or(drive.restDueAt(state));
        const bool movesOn = braking.restingAt
                                 ? std::abs(turnsBetween(*braking.restingAt, state.position)) > kRestartTurns
                                 : state.time > *braking.restDueAt;
        if (state.hasSetPoint || !isHaltedByZeroes(state.mode) || movesOn) {
            co_return true;
        }
    } else {
        braking = {.hasPutBack = braking.hasPutBack};
    }
    // Once only: what the drive refuses now is tried again on release, where the user hears of it.
    if (!isBusy_ && (braking.restingAt || !state.status.isPowered()) &&
        !std::exchange(braking.hasPutBack, true)) {
        CO_TRY(putBackRampsAndWatchdog(registers(untilStop())));
    }
    co_return false;
}

Task<Result<>> TgzAxis::releaseStop() {
    if (!latch_) {
        co_return Result<>{};
    }
    const Cancellation latch = *latch_;
    for (Nanoseconds waited{0}; stopUnconfirmed_ && device_.isReady() && waited < kLongestStopDelivery;
         waited += kIdlePause) {
        co_await sleepFor(device_.scheduler(), kIdlePause);
    }
    CO_TRY(awaitIdle());
    CO_CHECK(openLatch(latch));
    if (device_.isReady() || !displacedSettings().empty()) {
        CO_TRY(putBackSettings());
    }
    co_return Result<>{};
}

std::vector<std::string> TgzAxis::displacedSettings() const {
    std::vector<std::string> texts;
    for (const auto& [name, own] : device_.displacedSettings()) {
        if (const ParameterRef parameter = device_.dictionary().find(name);
            parameter && parameter->axis == number_) {
            texts.push_back(parameter->fullLabel() + " = " + parameter->displayWithUnit(own));
        }
    }
    return texts;
}

Task<Result<>> TgzAxis::putBackSettings() {
    return exclusively([this](AxisRegisters drive) { return putBack(std::move(drive)); });
}

Task<Result<>> TgzAxis::putBack(AxisRegisters drive) {
    if (displacedSettings().empty() && !wasPositioning_) {
        isGeneratorOurs_ = false;
        CO_TRY(watchdog_.disarm());
        co_return Result<>{};
    }
    CO_TRY_VALUE(state, drive.awaitRest());
    if (!state.status.isRunning() && state.status.hasSoftwareEnable()) {
        // It would get its torque back with the hardware enable, and jump to where it stood now.
        CO_TRY(switchOff(drive));
    }
    CO_TRY(putBackRampsAndWatchdog(drive));
    CO_TRY(putBackModes(drive, state));
    co_return Result<>{};
}

Task<Result<>> TgzAxis::putBackRampsAndWatchdog(AxisRegisters drive) {
    CO_TRY(watchdog_.disarm());
    static const std::array<std::string, 4> ramps{"Acc", "Dec", "PosSpeed", "Type"};
    for (const std::string& name : ramps) {
        CO_TRY(drive.putBack(name));
    }
    co_return Result<>{};
}

Task<Result<>> TgzAxis::putBackModes(AxisRegisters drive, AxisState state) {
    if (state.status.isRunning()) {
        CO_CHECK(checkNotLatched());
    }
    const auto own = static_cast<std::int64_t>(drive.own("D-Mode").value_or(Off));
    if (own == Off && state.status.isRunning()) {
        // It was enabled on a temporary mode, which lasts until it is disabled.
        co_return Result<>{};
    }
    const bool holdsShaft = own == Speed || own == Position || own == PgSpeed || own == PgPosition;
    if (own != state.mode && state.status.isRunning() && (wasOnFieldbus_ || !holdsShaft)) {
        co_return fail(
            Cause::Refused,
            wasOnFieldbus_ || own != Current
                ? Text::tr("D-Mode %1 would hand an enabled axis to its controller. Disable it first.")
                      .arg(own)
                : Text::tr("D-Mode 1 would not hold the load. Disable the axis first.").arg());
    }
    CO_TRY(drive.prepareFor(own));
    CO_TRY(drive.putBack("D-Mode"));
    // Its target is where it stands now. Under Stop it waits, in case somebody else enables the axis.
    if (wasPositioning_ && !latch_) {
        const AxisRegisters::Writes positioning(1, {"Mode", 1});
        CO_TRY(drive.writeOnce(positioning));
    }
    // Only now is it certain that no Stop has halted the generator again.
    CO_TRY(drive.readState());
    wasPositioning_ = wasPositioning_ && latch_;
    isGeneratorOurs_ = wasOnFieldbus_ = false;
    co_return Result<>{};
}

Task<Result<>> TgzAxis::handBack() {
    if (isBusy_ || hasSetInMotion_) {
        stop();
    }
    const Task<Done> gainsGoingBack = putBackGains(&Parameter::isTuning);
    co_await gainsGoingBack;
    Result<> result;
    if (latch_ || !displacedSettings().empty()) {
        const Task<Result<>> lettingGo = latch_ ? releaseStop() : putBackSettings();
        result = co_await lettingGo;
    }
    if (result && !displacedSettings().empty()) {
        // Only D-Mode 0 is left, which means off.
        result = co_await disable();
    }
    dropLatch();
    watchdog_.stopFeeding();
    wasPositioning_ = isGeneratorOurs_ = false;
    if (!result && !displacedSettings().empty()) {
        result.error().message += " " + Text::tr("Not put back: %1. Do not store the settings before it is.")
                                            .arg(join(displacedSettings(), ", "));
    }
    co_return result;
}

}  // namespace servodesk::tgz
