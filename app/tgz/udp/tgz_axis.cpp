// TgzAxis's state, its commands, and the safeguards of a user's writes.
#include "app/tgz/udp/tgz_axis.h"

#include "app/tgz/udp/test_motion.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

/// How long a drive gets to show that it has carried out a command, beyond its own delays.
constexpr std::chrono::milliseconds kCommandPatience{500};
constexpr std::chrono::microseconds kDelayUnit{100};
constexpr std::chrono::milliseconds kClearPulse{50};
constexpr std::int64_t kEnableBits = 0x1;
constexpr std::int64_t kClearBit = 0x8;
constexpr std::int64_t kStopErrorBit = 1 << 20;
constexpr double kCoastingRpm = 10;

AxisRegisters::Writes commanding(std::int64_t bits) {
    return {{"K-Command", bits}};
}

void addFaults(std::vector<Fault>& faults, const ParameterRef& word, std::int64_t bits, bool areWarnings) {
    for (std::int64_t bit = 0; word && bit < word->type.bits; ++bit) {
        if ((bits >> bit & 1) == 0) {
            continue;
        }
        const auto named = std::ranges::find(word->choices, std::optional(bit), &Choice::code);
        Fault fault = named != word->choices.end() ? Fault{named->label, named->help, named->remedy}
                                                   : Fault{Text::tr("Bit %1 of %2").arg(bit, word->label),
                                                           Text::tr("Its meaning is not published."),
                                                           Text::tr("TGZ_GUI or the vendor can tell.")};
        fault.label = areWarnings ? Text::tr("Warning: %1").arg(fault.label) : fault.label;
        faults.push_back(std::move(fault));
    }
}

bool shapesTests(const Parameter& parameter) {
    const std::string name = parameter.nameWithoutAxis();
    return name == "Acc" || name == "Dec" || name == "PosSpeed" || name == "Type" ||
           name == "D-EmerDecRamp" || name == "D-GuardTimeEmerStop" || name == "D-ErrorMaskEmerDec";
}

bool canSetInMotion(const Parameter& parameter) {
    const std::string name = parameter.nameWithoutAxis();
    const bool isHarmless = name == "DO" || name.starts_with("K-DigitalOutput") || name == "K-ResetGuarding";
    return parameter.mayBeCommand || (parameter.kind != ParameterKind::Setting && !isHarmless);
}

}  // namespace

TgzAxis::TgzAxis(Device& device, TgzLink& link, std::size_t number)
    : LatchingAxis(device), link_(link), number_(number), watchdog_(device, number) {
    // Stop cannot wait to read what it replaces, so that is kept fresh. It all takes one exchange.
    std::vector<std::string> names{"aDriveStatus", "aDriveError", "aDriveWarning", "aSpeed", "D-Mode",
                                   "Mode",         "Rdy"};
    names.insert(names.end(), planInputs().begin(), planInputs().end());
    for (std::string& name : names) {
        name = nameOnAxis(name, number);
    }
    subscriptions_.push_back(device.watchBriskly(std::move(names)));
    subscriptions_.push_back(
        device.readingChanged.connect([this](const std::string& name) { followReading(name); }));
}

void TgzAxis::followReading(const std::string& name) {
    const AxisRegisters drive = registers();
    if (name == drive.nameOf("D-GuardTimeEmerStop") && device_.reading(name).quality == Quality::Good &&
        drive.own("D-GuardTimeEmerStop") == Watchdog::kGuardTimeMs) {
        device_.notice.notify(
            Severity::Warning,
            Text::tr("%1 is %2 ms, as ServoDesk sets it for a test. If a test was cut off, switch "
                     "the drive off and on before you store or back up its settings.")
                .arg(name, Watchdog::kGuardTimeMs));
    }
    const AxisStatus now = status();
    if (std::exchange(announced_, now) != now || name == drive.nameOf("aDriveError") ||
        name == drive.nameOf("aDriveWarning")) {
        device_.changed.notify();
    }
}

AxisStatus TgzAxis::status() const {
    AxisStatus status = ownStatus();
    const AxisRegisters drive = registers();
    if (device_.reading(drive.nameOf("aDriveStatus")).quality == Quality::Good) {
        const StatusWord word{*drive.last("aDriveStatus")};
        status.known = true;
        status.enabled = word.isPowered();
        status.fault = word.hasFault();
        status.standing = std::abs(static_cast<double>(drive.last("aSpeed").value_or(0))) < kStandingRpm;
        status.inPosition =
            status.enabled && status.standing && drive.last("D-Mode") == PgPosition && drive.last("Rdy") == 1;
    }
    return status;
}

std::vector<Fault> TgzAxis::faults() const {
    const AxisRegisters drive = registers();
    std::vector<Fault> faults;
    const std::int64_t errors = drive.last("aDriveError").value_or(0);
    addFaults(faults, device_.dictionary().find(drive.nameOf("aDriveError")), errors, false);
    // The one published warning has the bit of the error that it warns of.
    addFaults(faults, device_.dictionary().find(drive.nameOf("aDriveWarning")),
              drive.last("aDriveWarning").value_or(0) & ~(errors & kStopErrorBit), true);
    return faults;
}

std::string TgzAxis::errorList() const {
    const AxisRegisters drive = registers();
    return device_.dictionary()
        .find(drive.nameOf("aDriveError"))
        ->display(drive.last("aDriveError").value_or(0));
}

AxisSignals TgzAxis::signalNames() const {
    const auto of = [this](const char* name) { return nameOnAxis(name, number_); };
    return {of("aPosition"),          of("aSpeed"), of("aIq"),    of("D-Mode"), of("aDriveStatus"),
            of("MON-Digital_Inputs"), of("DO"),     of("AnInput")};
}

Result<> TgzAxis::checkCommand(const std::string& /*key*/) const {
    return device_.checkWritable(nameOnAxis("K-Command", number_));
}

Task<Result<std::string>> TgzAxis::enableWarning() {
    const AxisRegisters drive = registers();
    CO_TRY_VALUE(state, drive.readState());
    CO_TRY(drive.read(planInputs()));
    CO_TRY_VALUE(program, device_.read("C-UserProgStart"));
    std::vector<std::string> warnings;
    const bool isOwnMode = state.mode == Off || state.mode == Current || state.mode == Speed ||
                           state.mode == Position || state.usesGenerator();
    if (state.status.isOnFieldbus() || !isOwnMode) {
        warnings.push_back(Text::tr("The axis may follow a fieldbus controller as soon as it is enabled."));
    }
    if (state.mode == Off) {
        warnings.push_back(
            Text::tr("D-Mode is Off. The axis is held at 0 rpm in D-Mode 2 until it is disabled."));
    }
    if (state.mode == Current) {
        warnings.push_back(Text::tr("D-Mode is Current, at zero current: a hanging load is not held."));
    }
    if (!sameValue(program, std::int64_t{0})) {
        warnings.push_back(Text::tr("The drive runs a user program, which can start motion by itself."));
    }
    if (drive.own("D-GuardTimeEmerStop") != 0) {
        warnings.push_back(
            Text::tr("The watchdog is on (D-GuardTimeEmerStop). ServoDesk feeds it while it has control; "
                     "after that the axis stops with an error, unless a controller feeds it."));
    }
    co_return join(warnings, "\n");
}

Task<Result<>> TgzAxis::enable() {
    return exclusively([this](AxisRegisters drive) { return switchOn(std::move(drive)); });
}

Task<Result<>> TgzAxis::switchOn(AxisRegisters drive) {
    CO_CHECK(checkNotLatched());
    CO_CHECK(device_.checkFitToEnable());
    CO_TRY_VALUE(before, drive.readState());
    if (before.status.isRunning()) {
        co_return Result<>{};
    }
    if (before.status.hasFault()) {
        co_return fail(Cause::Refused,
                       Text::tr("The drive has a fault (%1). Clear it first.").arg(errorList()));
    }

    if (!before.status.hasHardwareEnable()) {
        co_return fail(Cause::Refused, Text::tr("The axis's hardware enable input is low."));
    }
    if ((before.mode == Position || before.mode == PgPosition) && std::abs(before.rpm) > kCoastingRpm) {
        co_return fail(Cause::Refused,
                       Text::tr("The shaft is turning, and would be pulled back. Wait until it stands."));
    }
    std::vector<std::string> delayNames(1, "D-DelayEnable_Hwen");
    delayNames.emplace_back("D-DelayUnbrake_Enable");
    CO_TRY_VALUE(delays, drive.read(delayNames));
    CO_TRY(watchdog_.feedIfOn());
    noteOwnState();
    CO_TRY(drive.prepareFor(before.mode));
    // A restore holds D-Mode back until the axis has been jogged.
    if (before.mode == Off) {
        CO_TRY(drive.displace("D-Mode", Speed));
    }
    CO_TRY(drive.writeOnce(commanding(kEnableBits)));
    const auto isDecided = [](const AxisState& state) {
        return state.status.isPowered() || state.status.hasFault();
    };
    CO_TRY_VALUE(after, drive.awaitState(isDecided, kCommandPatience + (delays[0] + delays[1]) * kDelayUnit));
    if (!after.status.isRunning()) {
        // Otherwise it would get torque by itself once the obstacle is gone.
        CO_TRY(switchOff(drive));
        CO_TRY(putBack(drive));
        co_return fail(Cause::Rejected,
                       after.status.hasFault()
                           ? Text::tr("The drive did not enable: %1.").arg(errorList())
                           : Text::tr("The drive did not enable, and shows no cause. Possible ones are its "
                                      "supply, its STO inputs, and a fieldbus controller that has the axis.")
                                 .arg());
    }
    if (wasPositioning_ && !device_.displacedSettings().contains(drive.nameOf("D-Mode"))) {
        CO_TRY(putBackModes(drive, after));
    }
    isGeneratorOurs_ = false;
    co_return Result<>{};
}

Task<Result<>> TgzAxis::disable() {
    CO_CHECK(device_.checkControlled());
    cancelProcedures();
    CO_TRY(switchOff(registers({.priority = Priority::Stop})));
    hasSetInMotion_ = false;
    CO_TRY(awaitIdle());
    CO_TRY(putBackSettings());
    co_return Result<>{};
}

Task<Result<>> TgzAxis::switchOff(AxisRegisters drive) {
    // No set-point stays behind for whoever enables next.
    noteOwnState();
    AxisRegisters::Writes writes = AxisRegisters::halting();
    writes.insert(writes.begin(), commanding(0).front());
    CO_TRY(drive.write(writes));
    const AxisRegisters afterwards = registers();
    const std::vector<std::string> delayName(1, "D-DelayDisable_Brake");
    CO_TRY_VALUE(delay, afterwards.read(delayName));
    const auto isOff = [](const AxisState& state) { return !state.status.isPowered(); };
    CO_TRY_VALUE(after, afterwards.awaitState(isOff, kCommandPatience + delay[0] * kDelayUnit));
    if (after.status.isPowered()) {
        co_return fail(Cause::Rejected,
                       Text::tr("The axis is still enabled. A fieldbus controller or the drive's user "
                                "program may be holding it."));
    }
    watchdog_.stopFeeding();
    co_return Result<>{};
}

Task<Result<>> TgzAxis::clearFault() {
    return exclusively([this](AxisRegisters drive) { return clear(std::move(drive)); });
}

Task<Result<>> TgzAxis::clear(AxisRegisters drive) {
    CO_TRY_VALUE(before, drive.readState());
    if (!before.status.hasFault()) {
        co_return Result<>{};
    }
    // The stop ramp runs to its end. Then the enable goes, or the axis would get its torque back.
    CO_TRY(drive.awaitRest());
    CO_TRY(switchOff(drive));
    CO_TRY(drive.write(commanding(kClearBit)));
    // Whether the edge or the level acts is not published.
    co_await sleepFor(device_.scheduler(), kClearPulse);
    const AxisRegisters despiteStop = registers();
    CO_TRY(despiteStop.write(commanding(0)));
    const auto isClear = [](const AxisState& state) { return !state.status.hasFault(); };
    CO_TRY_VALUE(after, drive.awaitState(isClear, kCommandPatience));
    if (after.status.hasFault()) {
        co_return fail(Cause::Rejected, Text::tr("The fault could not be cleared: %1.").arg(errorList()));
    }
    CO_TRY(putBack(drive));
    co_return Result<>{};
}

Task<Result<>> TgzAxis::setReference() {
    co_return fail(Cause::Refused,
                   Text::tr("How a TGZ's position is set to zero over UDP is not published. Use homing "
                            "method 37 over CAN or EtherCAT."));
}

Task<Result<>> TgzAxis::requirePowerOff(std::string action) {
    CO_CHECK(device_.checkControlled());
    const AxisRegisters drive = registers();
    CO_TRY_VALUE(state, drive.readState());
    if (state.status.isPowered()) {
        co_return fail(Cause::Refused,
                       Text::tr("%1 needs the power stage off, but axis %2 is enabled. Disable it first.")
                           .arg(action, number_));
    }
    // It would switch on by itself with the hardware enable, or with a D-Mode.
    if (state.status.hasSoftwareEnable()) {
        CO_TRY(drive.write(commanding(0)));
    }
    co_return Result<>{};
}

Task<Result<>> TgzAxis::guardedWrite(ParameterRef parameter, Value value) {
    const std::string name = parameter->nameWithoutAxis();
    const Result<std::int64_t> raw = parameter->toRaw(value);
    CO_CHECK(raw);
    if (name == "K-Command") {
        CO_TRY(runCommand(*raw));
    } else if (name == "D-Mode") {
        CO_TRY(exclusively(
            [this, mode = *raw](AxisRegisters drive) { return changeMode(std::move(drive), mode); }));
    } else if (canSetInMotion(*parameter)) {
        CO_TRY(writeSetPoint(parameter, value));
    } else if (isTesting_ && shapesTests(*parameter)) {
        co_return fail(Cause::Refused,
                       Text::tr("%1 cannot change while a test is running.").arg(parameter->fullLabel()));
    } else {
        const std::string action = Text::tr("Changing %1").arg(parameter->fullLabel());
        if (parameter->needsPowerOff) {
            CO_TRY(parameter->axis == 0 ? device_.requirePowerOff(action) : requirePowerOff(action));
        }
        CO_TRY(device_.writeParameter(parameter, value, Dispatch()));
    }
    co_return Result<>{};
}

Task<Result<>> TgzAxis::writeSetPoint(ParameterRef parameter, Value value) {
    CO_CHECK(checkNotLatched());
    if (isBusy_) {
        co_return fail(Cause::Refused, Text::tr("The axis is still busy."));
    }
    hasSetInMotion_ = hasSetInMotion_ || parameter->kind != ParameterKind::Setting;
    if (parameter->nameWithoutAxis() == "Mode") {
        wasPositioning_ = isGeneratorOurs_ = false;
    }
    CO_TRY(device_.writeParameter(parameter, value, untilStop()));
    co_return Result<>{};
}

Task<Result<>> TgzAxis::runCommand(std::int64_t bits) {
    if ((bits & ~(kEnableBits | kClearBit)) != 0) {
        co_return fail(Cause::Refused,
                       Text::tr("K-Command takes 0 to disable, 1 to enable and 8 to clear errors. Its "
                                "other bits are not published."));
    }
    if ((bits & kEnableBits) != 0) {
        const std::string modeName = nameOnAxis("D-Mode", number_);
        CO_TRY_VALUE(mode, device_.read(modeName));
        // A script would leave enable()'s temporary mode behind.
        if (sameValue(mode, std::int64_t{Off})) {
            co_return fail(Cause::Refused, Text::tr("%1 is Off. Choose a mode first.").arg(modeName));
        }
    }
    if ((bits & kClearBit) != 0) {
        CO_TRY(clearFault());
    }
    if (bits != kClearBit) {
        CO_TRY(bits == 0 ? disable() : enable());
    }
    co_return Result<>{};
}

Task<Result<>> TgzAxis::changeMode(AxisRegisters drive, std::int64_t mode) {
    const ParameterRef parameter = device_.dictionary().find(drive.nameOf("D-Mode"));
    CO_TRY_VALUE(state, drive.readState());
    // A set-point of ours can be made to hold the shaft, and a controller's cannot.
    const bool canBeHeld =
        mode == Current || mode == Speed || mode == Position || mode == PgSpeed || mode == PgPosition;
    const bool isControllers = state.status.isOnFieldbus() ||
                               (wasOnFieldbus_ && device_.displacedSettings().contains(parameter->name));
    if (state.mode != mode && state.status.isPowered() && canBeHeld && !isControllers) {
        CO_CHECK(checkNotLatched());
        if (!state.stands()) {
            co_return fail(Cause::Refused,
                           Text::tr("The axis is moving. Stop it before you change its mode."));
        }
        noteOwnState();
        CO_TRY(drive.prepareFor(mode));
    } else if (state.mode != mode) {
        CO_TRY(requirePowerOff(Text::tr("Changing %1").arg(parameter->fullLabel())));
    }
    CO_TRY(device_.writeParameter(parameter, mode, untilStop()));
    wasOnFieldbus_ = isGeneratorOurs_ = false;
    if (wasPositioning_ && !latch_) {
        CO_TRY_VALUE(changed, drive.readState());
        CO_TRY(putBackModes(drive, changed));
    }
    co_return Result<>{};
}

}  // namespace servodesk::tgz
