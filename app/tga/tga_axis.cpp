#include "app/tga/tga_axis.h"

#include <array>
#include <cmath>

#include "app/device/eeprom.h"
#include "app/tga/motion_plan.h"
#include "app/tga/motion_run.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tga {
namespace {

using namespace std::chrono_literals;

/// How long a drive gets to show that it has carried out a command.
constexpr Nanoseconds kCommandPatience = 500ms;
constexpr Nanoseconds kCommandPollPause = 10ms;
constexpr double kCoastingRpm = 10;

constexpr std::array<const char*, 5> kPlanInputs{"acceleration", "deceleration", "max_speed", "current_limit",
                                                 "actual_position"};

/// Gives the last status, whether or not `isReached` came to hold.
Task<Result<DriveStatus>> awaitStatus(Sequences drive, bool (*isReached)(const DriveStatus&)) {
    Scheduler& scheduler = drive.device().scheduler();
    const Nanoseconds giveUpAt = scheduler.now() + kCommandPatience;
    while (true) {
        const bool isLastLook = scheduler.now() > giveUpAt;
        CO_TRY_VALUE(status, drive.readStatus());
        if (isReached(status) || isLastLook) {
            co_return status;
        }
        co_await sleepFor(scheduler, kCommandPollPause);
    }
}

std::string listOf(const std::vector<Fault>& faults) {
    std::vector<std::string> labels;
    labels.reserve(faults.size());
    for (const Fault& fault : faults) {
        labels.push_back(fault.label);
    }
    return join(labels, ", ");
}

Task<Result<>> refuseCommand(Value command) {
    co_return fail(Cause::Refused, Text::tr("The command %1 is unknown.").arg(toText(command)));
}

bool canSetInMotion(const Parameter& parameter, const Value& value) {
    if (parameter.kind == ParameterKind::Setting || parameter.name == "manual_outputs") {
        return false;
    }
    return !parameter.switchStartsMotion || parameter.startsMotion(value);
}

}  // namespace

TgaAxis::TgaAxis(Device& device) : LatchingAxis(device) {
    // Stop cannot wait to read the mode that it replaces, so the mode is kept fresh.
    subscriptions_.push_back(device.watchBriskly({"status", "faults", "mode"}));
    subscriptions_.push_back(device.watch({kPlanInputs.begin(), kPlanInputs.end()}));
    subscriptions_.push_back(device.readingChanged.connect([this](const std::string& name) {
        if (name == "status" || name == "faults") {
            device_.changed.notify();
        }
    }));
}

AxisStatus TgaAxis::status() const {
    AxisStatus status = ownStatus();
    const Reading word = device_.reading("status");
    if (word.quality == Quality::Good) {
        const DriveStatus drive = decodeStatus(device_.dictionary(), word.value);
        status.known = true;
        status.enabled = drive.enabled;
        status.fault = !faults().empty();
        status.inPosition = drive.inPosition;
        status.standing = drive.standing;
    }
    return status;
}

AxisSignals TgaAxis::signalNames() const {
    return {.position = "actual_position",
            .speed = "actual_speed",
            .current = "q_current",
            .mode = "mode",
            .state = "status",
            .inputs = "inputs",
            .outputs = "outputs",
            .analogInput = "analogue_input"};
}

std::vector<Fault> TgaAxis::faults() const {
    const Reading word = device_.reading("faults");
    const ParameterRef parameter = device_.dictionary().find("faults");
    std::int64_t unnamedBits = word.quality == Quality::Unknown ? 0 : std::get<std::int64_t>(word.value);
    std::vector<Fault> faults;
    for (const Choice& bit : parameter->choices) {
        if (unnamedBits != 0 && parameter->hasBit(word.value, bit.key)) {
            faults.push_back({bit.label, bit.help, bit.remedy});
            unnamedBits &= ~(std::int64_t{1} << *bit.code);
        }
    }
    const bool isFlagged = decodeStatus(device_.dictionary(), device_.reading("status").value).fault;
    if (unnamedBits != 0 || (isFlagged && faults.empty())) {
        std::vector<std::string> candidates;
        for (const Choice& bit : parameter->choices) {
            if (!bit.code) {
                candidates.push_back(bit.label);
            }
        }
        Fault unnamed{Text::tr("Fault %1").arg(formatHex(static_cast<std::uint64_t>(unnamedBits), 4)),
                      Text::tr("The meaning of these fault bits is not public."),
                      Text::tr("Name the bits in an address map to get the cause and the remedy.")};
        if (!candidates.empty()) {
            unnamed.cause += " " + Text::tr("It is one of: %1.").arg(join(candidates, ", "));
        }
        faults.push_back(std::move(unnamed));
    }
    return faults;
}

Task<Result<>> TgaAxis::exclusively(Procedure procedure) {
    return runAlone(
        [this, procedure = std::move(procedure)] { return procedure(Sequences(device_, untilStop())); });
}

Task<Result<std::string>> TgaAxis::enableWarning() {
    std::vector<std::string> warnings;
    const Dictionary dictionary = device_.dictionary();
    CO_TRY_VALUE(mode, device_.read("mode"));
    if (dictionary.find("mode")->startsMotion(mode)) {
        warnings.push_back(
            Text::tr("The mode is \"%1\": the motor follows an outside signal as soon as it is enabled.")
                .arg(dictionary.find("mode")->display(mode)));
    } else if (sameValue(mode, "digital_torque")) {
        warnings.push_back(
            Text::tr("The mode is digital torque, at zero current: a hanging load is not held."));
    }
    std::vector<std::string> switchedOn;
    for (const ParameterRef& parameter : dictionary.parameters()) {
        if (parameter->switchStartsMotion && parameter->name != "timer_after_reset" &&
            device_.checkAvailable(parameter->name)) {
            CO_TRY_VALUE(value, device_.read(parameter->name));
            if (parameter->startsMotion(value)) {
                switchedOn.push_back(parameter->isRepeated ? parameter->group : parameter->label);
            }
        }
    }
    if (!switchedOn.empty()) {
        warnings.push_back(
            Text::tr("These are on, and can start motion by themselves: %1.").arg(join(switchedOn, ", ")));
    }
    co_return join(warnings, "\n");
}

Task<Result<>> TgaAxis::enable() {
    return exclusively([this](Sequences drive) { return switchOn(std::move(drive)); });
}

Task<Result<>> TgaAxis::switchOn(Sequences drive) {
    CO_CHECK(checkNotLatched());
    CO_CHECK(device_.checkFitToEnable());
    CO_TRY_VALUE(before, drive.readStatus());
    if (before.enabled) {
        co_return Result<>{};
    }
    if (before.fault) {
        co_return fail(Cause::Refused,
                       Text::tr("The drive has a fault (%1). Clear it first.").arg(listOf(faults())));
    }
    CO_TRY_VALUE(mode, drive.read("mode"));
    // A turning shaft would brake past its target and run back, so it is caught in speed mode.
    CO_TRY_VALUE(rpm, drive.readNumber("actual_speed"));
    const bool mustCatch = toText(mode).ends_with("_position") && std::abs(rpm) > kCoastingRpm;
    if (mustCatch) {
        CO_TRY(drive.halt());
    }
    CO_TRY(drive.neutralise(mode));
    CO_TRY(drive.writeOnce("command", "enable"));
    CO_TRY_VALUE(
        after, awaitStatus(drive, [](const DriveStatus& status) { return status.enabled || status.fault; }));
    if (!after.enabled) {
        // Otherwise it would get torque by itself once the obstacle is gone.
        CO_TRY(drive.write("command", "disable"));
    }
    if (mustCatch) {
        CO_TRY(putBack(drive));
    }
    if (after.enabled) {
        co_return Result<>{};
    }
    co_return fail(Cause::Rejected, after.fault
                                        ? Text::tr("The drive did not enable: %1.").arg(listOf(faults()))
                                        : Text::tr("The drive did not enable, and shows no cause. A possible "
                                                   "one is a low external enable on input 1.")
                                              .arg());
}

Task<Result<>> TgaAxis::disable() {
    CO_CHECK(device_.checkControlled());
    cancelProcedures();
    CO_TRY(switchOff(Sequences(device_, {.priority = Priority::Stop})));
    hasSetInMotion_ = false;
    CO_TRY(awaitIdle());
    CO_TRY(putBackSettings());
    co_return Result<>{};
}

Task<Result<>> TgaAxis::switchOff(Sequences drive) {
    CO_TRY(drive.write("command", "disable"));
    CO_TRY_VALUE(after, awaitStatus(drive, [](const DriveStatus& status) { return !status.enabled; }));
    co_return after.enabled ? fail(Cause::Rejected, Text::tr("The drive is still enabled.")) : Result<>();
}

Task<Result<>> TgaAxis::clearFault() {
    return exclusively([this](Sequences drive) { return clear(std::move(drive)); });
}

Task<Result<>> TgaAxis::clear(Sequences drive) {
    CO_TRY_VALUE(before, drive.readStatus());
    if (!before.fault) {
        co_return Result<>{};
    }
    // A drive that was enabled when it faulted might otherwise get its torque back.
    CO_TRY(switchOff(drive));
    CO_TRY(drive.write("command", "clear_fault"));
    CO_TRY_VALUE(after, awaitStatus(drive, [](const DriveStatus& status) { return !status.fault; }));
    if (after.fault) {
        co_return fail(Cause::Rejected,
                       Text::tr("The fault could not be cleared: %1.").arg(listOf(faults())));
    }
    CO_TRY(putBack(drive));
    co_return Result<>{};
}

Task<Result<>> TgaAxis::setReference() {
    return exclusively([this](Sequences drive) { return zeroPosition(std::move(drive)); });
}

Task<Result<>> TgaAxis::zeroPosition(Sequences drive) {
    CO_TRY(requirePowerOff(Text::tr("Setting the reference")));
    CO_TRY(drive.write("actual_position", std::int64_t{0}));
    CO_TRY(drive.write("desired_position", std::int64_t{0}));
    co_await sleepFor(device_.scheduler(), 100ms);
    CO_TRY_VALUE(positionInc, drive.readNumber("actual_position"));
    constexpr double resolverNoiseInc = 64;
    if (std::abs(positionInc) > resolverNoiseInc) {
        co_return fail(
            Cause::Rejected,
            Text::tr("The position reads %1 inc, not zero. Is the shaft still turning?").arg(positionInc));
    }
    co_return Result<>{};
}

Result<MotionPlan> TgaAxis::plan(const Motion& motion) const {
    return planMotion(device_, motion);
}

Task<Result<>> TgaAxis::perform(Motion motion, std::function<Task<Result<>>()> starting) {
    return exclusively([this, motion, starting = std::move(starting)](Sequences drive) {
        return test(std::move(drive), motion, starting);
    });
}

Task<Result<>> TgaAxis::test(Sequences drive, Motion motion, std::function<Task<Result<>>()> starting) {
    CO_CHECK(checkNotLatched());
    isEndRequested_ = false;
    isTesting_ = true;
    device_.changed.notify();
    CO_TRY_VALUE(before, drive.readStatus());
    if (!before.enabled || before.fault) {
        co_return fail(Cause::Refused, Text::tr("Enable the drive first."));
    }
    for (const char* name : kPlanInputs) {
        CO_TRY(drive.read(name));
    }
    const Result<MotionPlan> planned = plan(motion);
    CO_CHECK(planned);
    if (planned->needsConfirmation && !motion.hardwareStopConfirmed) {
        co_return fail(Cause::Refused,
                       Text::tr("A TGA keeps running if the link dies, so this test needs your confirmation "
                                "that a hardware stop is within reach."));
    }

    MotionRun run(drive, motion, isEndRequested_);
    const Result<> ran = co_await run.run(starting);
    CO_CHECK(drive.checkNotCancelled());
    if (!run.endedOnTarget()) {
        Result<> rested = co_await drive.halt();
        if (rested) {
            rested = co_await drive.awaitRest();
        }
        CO_CHECK(drive.checkNotCancelled());
        if (!rested) {
            stop();
            co_return ran ? rested : ran;
        }
    }
    // A mode that would start motion stays displaced; the window shows that, and it is no failure of the
    // test.
    const Result<> putAway = co_await putBack(drive);
    co_return ran && !putAway && putAway.error().cause != Cause::Refused ? putAway : ran;
}

Task<Result<>> TgaAxis::changeMode(Sequences drive, Value mode) {
    const ParameterRef parameter = device_.dictionary().find("mode");
    CO_TRY_VALUE(present, drive.read("mode"));
    CO_TRY_VALUE(status, drive.readStatus());
    if (!parameter->storesAlike(present, mode)) {
        if (status.enabled) {
            CO_CHECK(checkNotLatched());
        }
        if (parameter->startsMotion(mode)) {
            CO_TRY(requirePowerOff(
                Text::tr("The mode \"%1\", which starts motion by itself,").arg(parameter->display(mode))));
        }
        CO_TRY(drive.prepareFor(mode, status.enabled));
    } else if (status.enabled && !device_.displacedSettings().contains("mode")) {
        // Writing it again could take the axis from a task, and back to the set-point from before that.
        co_return Result<>{};
    }
    CO_TRY(drive.write("mode", mode));
    co_return Result<>{};
}

Task<Result<>> TgaAxis::putBackSettings() {
    return exclusively([this](Sequences drive) { return putBack(std::move(drive)); });
}

Task<Result<>> TgaAxis::putBack(Sequences drive) {
    if (device_.displacedSettings().empty()) {
        co_return Result<>{};
    }
    CO_TRY(drive.awaitRest());
    const std::map<std::string, Value> displaced = device_.displacedSettings();
    for (const auto& [name, own] : displaced) {
        // Reading it drops the entry if somebody else has set the value since.
        CO_TRY(drive.read(name));
        // The commutation check has lowered it, for a motor that may run away.
        const bool waitsForPowerOff = name == "current_limit" && status().enabled;
        if (name != "mode" && !waitsForPowerOff && !enablesATask(*device_.dictionary().find(name)) &&
            device_.displacedSettings().contains(name)) {
            CO_TRY(drive.write(name, own));
        }
    }
    if (device_.displacedSettings().contains("mode")) {
        const Value own = device_.displacedSettings().at("mode");
        if (sameValue(own, "digital_torque")) {
            CO_TRY(requirePowerOff(Text::tr("Digital torque, which does not hold the load,")));
        }
        CO_TRY(changeMode(drive, own));
    }
    // Only tasks are left. The edges that coming to rest and the mode make must have passed first.
    const std::map<std::string, Value> tasks = device_.displacedSettings();
    if (!tasks.empty()) {
        if (status().enabled) {
            CO_CHECK(checkNotLatched());
        }
        co_await sleepFor(device_.scheduler(), 200ms);
    }
    for (const auto& [name, own] : tasks) {
        if (enablesATask(*device_.dictionary().find(name))) {
            CO_TRY(drive.write(name, own));
        }
    }
    co_return Result<>{};
}

Task<Result<>> TgaAxis::requirePowerOff(std::string action) {
    CO_CHECK(device_.checkControlled());
    const Sequences drive(device_, {});
    CO_TRY_VALUE(status, drive.readStatus());
    if (status.enabled) {
        co_return fail(Cause::Refused,
                       Text::tr("%1 needs the power stage off, but the drive is enabled. Disable it first.")
                           .arg(action));
    }
    CO_TRY(drive.dropPendingEnable(status));
    co_return Result<>{};
}

Task<Result<>> TgaAxis::guardedWrite(ParameterRef parameter, Value value) {
    if (parameter->name == "command") {
        CO_TRY(runCommand(value));
    } else if (parameter->name == "mode") {
        CO_TRY(exclusively([this, value](Sequences drive) { return changeMode(std::move(drive), value); }));
    } else if (canSetInMotion(*parameter, value)) {
        CO_CHECK(checkNotLatched());
        if (isBusy_) {
            co_return fail(Cause::Refused, Text::tr("The axis is still busy."));
        }
        hasSetInMotion_ = true;
        CO_TRY(device_.writeParameter(parameter, value, untilStop()));
    } else {
        const bool shapesTests = parameter->name == "acceleration" || parameter->name == "deceleration" ||
                                 parameter->name == "max_speed";
        if (isTesting_ && shapesTests) {
            co_return fail(Cause::Refused,
                           Text::tr("%1 cannot change while a test is running.").arg(parameter->label));
        }
        if (parameter->needsPowerOff) {
            CO_TRY(requirePowerOff(Text::tr("Changing %1").arg(parameter->fullLabel())));
        }
        CO_TRY(device_.writeParameter(parameter, value, {}));
    }
    co_return Result<>{};
}

Task<Result<>> TgaAxis::runCommand(Value command) {
    if (sameValue(command, "enable")) {
        return enable();
    }
    if (sameValue(command, "disable")) {
        return disable();
    }
    if (sameValue(command, "clear_fault")) {
        return clearFault();
    }
    if (sameValue(command, "save_eeprom")) {
        return saveToEeprom(device_);
    }
    if (sameValue(command, "read_eeprom")) {
        return readFromEeprom(device_);
    }
    if (sameValue(command, "reset")) {
        return resetDrive(device_);
    }
    return refuseCommand(std::move(command));
}

}  // namespace servodesk::tga
