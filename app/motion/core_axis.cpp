// CoreAxis's state, power, Stop and writes. core_axis_motion.cpp has its moves and couplings.
#include "app/motion/core_axis.h"

#include "app/cnc/interpolator_service.h"
#include "app/device/device.h"
#include "app/ethercat/bus_service.h"
#include "app/motion/incident_text.h"
#include "app/motion/plc/plc_service.h"
#include "app/motion/registers.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

/// How long a drive gets to show that its torque is on or off.
constexpr std::chrono::seconds kTorquePatience{2};
constexpr std::chrono::milliseconds kResetLevelTime{50};

bool touchesControl(core::Register where) {
    constexpr std::size_t kControl = offsetof(core::ServoBlock, control);
    const std::size_t first = where.offset % sizeof(core::ServoBlock);
    return where.memory == core::Memory::Servo && first < kControl + sizeof(core::ServoBlock::control) &&
           first + core::sizeOf(where.type) > kControl;
}

/// Of a drive that has not switched its torque in time, and shows no fault.
std::string describeSilence(bool isOn, double missedCycles) {
    std::vector<std::string> seen{(isOn ? Text::tr("The drive did not report its torque on within %1 s.")
                                        : Text::tr("The drive did not report its torque off within %1 s."))
                                      .arg(kTorquePatience.count())};
    if (missedCycles > 0) {
        seen.push_back(Text::tr("Cycles that this computer missed in that time: %1.")
                           .arg(static_cast<std::int64_t>(missedCycles)));
    }
    if (isOn) {
        seen.push_back(
            Text::tr("It shows no cause. Possible ones are its hardware enable, its supply, and an "
                     "overloaded computer."));
    }
    return join(seen, " ");
}

}  // namespace

Error notMasterOf(const std::string& port) {
    return {Cause::PortLost,
            Text::tr("ServoDesk is not the master of %1. Become master in the Bus workspace.").arg(port)};
}

CoreAxis::CoreAxis(Device& device, MotionService& service, std::size_t servo)
    : device_(device),
      service_(service),
      servo_(servo),
      interrupted_(service.interrupted.connect([this] { cancelProcedures(); })) {}

CoreAxis::~CoreAxis() {
    if (service_.axis(servo_) == this) {
        service_.detach(*this);
    }
}

CoreAxis* CoreAxis::of(const Device* device) {
    return device != nullptr ? dynamic_cast<CoreAxis*>(device->axis()) : nullptr;
}

std::string CoreAxis::addressOf(std::size_t servo, const std::string& bus) {
    return "core:" + bus + "?servo=" + std::to_string(servo);
}

const std::string& CoreAxis::busName() const {
    return device_.address().port;
}

bool CoreAxis::needsLimits() const {
    const core::Limits& given = service_.settings().servos[servo_].limits;
    return isOnDrive() && !device_.identity().simulated && !(given.speedRpm && given.accelerationRevS2);
}

Result<> CoreAxis::checkHasLimits() const {
    return needsLimits()
               ? fail(Cause::Refused,
                      Text::tr("Give servo %1 a speed and an acceleration limit first.").arg(servo_))
               : Result<>();
}

double CoreAxis::incrementsPerTurn() const {
    return service_.incrementsPerTurn(servo_);
}

bool CoreAxis::isInRecipe() const {
    return service_.recipe().isRunning && (service_.recipe().servos & core::maskOf(servo_)) != 0;
}

bool CoreAxis::isInPlc() const {
    return service_.plc().commands(servo_);
}

bool CoreAxis::isInProgram() const {
    return isInRecipe() || isInPlc() || service_.interpolators().commands(servo_);
}

bool CoreAxis::hasCommander() const {
    return move_.has_value() || !endTest_.expired() || isInProgram();
}

bool CoreAxis::isIdle() const {
    return !hasCommander() && state().isPgIdle() && state().mode != core::ServoBlock::ByCamming &&
           (state().writeSpeed == 0 || !state().hasTorque());
}

AxisStatus CoreAxis::status() const {
    return {.known = device_.state() == Device::State::Connected,
            .enabled = state().hasTorque(),
            .fault = state().status < core::ServoBlock::Ready || state().isTripped(),
            .inPosition = state().isReady,
            .standing = state().writeSpeed == 0,
            .stopLatched = isStopLatched_,
            .testing = hasCommander()};
}

Fault CoreAxis::driveFault() const {
    const ethercat::Master* master = service_.bus().master();
    if (state().status == core::ServoBlock::Fault) {
        return {Text::tr("Drive"), master != nullptr ? master->problemOf(servo_) : "",
                Text::tr("Clear the fault once it is mended.")};
    }
    const std::string broken = master != nullptr ? master->breakText() : "";
    return {Text::tr("No contact"), broken.empty() ? Text::tr("Its drive is not in OP.") : broken,
            Text::tr("It stays disabled when it is back.")};
}

std::vector<Fault> CoreAxis::faults() const {
    std::vector<Fault> faults;
    if (state().isTripped()) {
        faults.push_back(
            {labelOf(state().guardCause), tripCause_, Text::tr("Clear the fault to move it again.")});
    }
    if (state().status <= core::ServoBlock::Fault) {
        faults.push_back(driveFault());
    }
    return faults;
}

void CoreAxis::noteState() {
    // The words for a drive's fault come a little after the fault.
    const AxisStatus now = status();
    const std::string fault = now.fault ? driveFault().cause : std::string();
    const bool hasNewWords = std::exchange(shownFault_, fault) != fault;
    if (std::exchange(shownStatus_, now) != now || hasNewWords) {
        device_.changed.notify();
    }
}

void CoreAxis::noteIncident(const core::Incident& incident, const core::Settings& settings) {
    std::string cause = causeOf(incident, settings);
    if (core::trips(incident.complaint.problem)) {
        tripCause_ = std::move(cause);
    } else if (isListening_) {
        refusal_ = std::move(cause);
    } else {
        device_.notice.notify(Severity::Warning, cause + consequenceOf(incident));
    }
}

Result<> CoreAxis::checkControlled() const {
    return device_.checkReady().and_then([this] { return device_.checkControlled(); });
}

Result<> CoreAxis::checkCommandable() const {
    return checkDataWritable().and_then([this]() -> Result<> {
        if (service_.interpolators().commands(servo_)) {
            return fail(Cause::Refused, Text::tr("A G-code program is commanding this axis."));
        }
        return isInPlc() ? fail(Cause::Refused, Text::tr("The PLC is commanding this axis.")) : Result<>();
    });
}

Result<> CoreAxis::checkDataWritable() const {
    if (Result<> usable = checkControlled(); !usable) {
        return usable;
    }
    if (isStopLatched_) {
        return fail(Cause::Refused, Text::tr("Stop is latched. Release it first."));
    }
    if (isInRecipe()) {
        return fail(Cause::Refused, Text::tr("A recipe is commanding this axis."));
    }
    if (!endTest_.expired()) {
        return fail(Cause::Refused, Text::tr("A tuning test is commanding this axis."));
    }
    return move_ ? fail(Cause::Refused, Text::tr("A move is still running.")) : Result<>();
}

Subscription CoreAxis::lendToTest(std::function<void()> end) {
    auto loan = std::make_shared<std::function<void()>>(std::move(end));
    endTest_ = loan;
    noteState();
    return loan;
}

Result<> CoreAxis::checkCommand(const std::string& key) const {
    // Its program could set off at once.
    if (key == "clear_fault" && isInPlc()) {
        return fail(Cause::Refused, Text::tr("The PLC is commanding this axis."));
    }
    if (key != "enable") {
        return checkControlled();
    }
    return checkCommandable().and_then([this] {
        return status().fault ? fail(Cause::Refused, Text::tr("Clear the fault first.")) : Result<>();
    });
}

Result<> CoreAxis::checkMovable() const {
    return checkCommand("enable").and_then([this]() -> Result<> {
        if (!state().hasTorque()) {
            return fail(Cause::Refused, Text::tr("Enable the axis first."));
        }
        if (state().mode == core::ServoBlock::ByCamming) {
            return fail(Cause::Refused, Text::tr("A CAMMING4 device is moving this axis."));
        }
        return state().isRampingDown() ? fail(Cause::Refused, Text::tr("The axis is still ramping down."))
                                       : Result<>();
    });
}

core::Register CoreAxis::own(const std::string& name) const {
    return registerOf(*device_.dictionary().find(name));
}

Task<Result<>> CoreAxis::send(core::Batch batch) {
    CO_TRY(service_.exchange(std::move(batch)));
    co_return Result<>{};
}

Task<Result<>> CoreAxis::switchControlBit(std::uint32_t bit, bool isSet) {
    return send({.writes = {{own("Control"), static_cast<double>(bit),
                             isSet ? core::Write::Kind::SetBits : core::Write::Kind::ClearBits}}});
}

Task<Result<>> CoreAxis::waitUntil(std::function<bool()> isReached) {
    while (!isReached()) {
        co_await sleepFor(service_.scheduler(), kLookPeriod);
        CO_TRY(readState());
    }
    co_return Result<>{};
}

Task<Result<>> CoreAxis::switchTorque(bool isOn) {
    service_.journal(device_.address().text(), isOn ? Text::tr("Enable") : Text::tr("Disable"), {});
    // After a loss, the bus takes only a fresh request.
    if (isOn && !state().hasTorque()) {
        CO_TRY(switchControlBit(core::ServoBlock::NoTorque, true));
    }
    CO_CHECK(isOn ? checkCommandable() : Result<>());
    CO_TRY(switchControlBit(core::ServoBlock::NoTorque, !isOn));
    const Nanoseconds giveUpAt = service_.scheduler().now() + kTorquePatience;
    const double missedBefore = service_.timers().missedCycles;
    CO_TRY(waitUntil([&] {
        return state().hasTorque() == isOn || state().status <= core::ServoBlock::Fault ||
               service_.scheduler().now() > giveUpAt;
    }));
    if (state().hasTorque() == isOn) {
        co_return Result<>{};
    }
    const std::string cause = state().status <= core::ServoBlock::Fault ? driveFault().cause : std::string();
    // Or it would come on by surprise later.
    CO_TRY(switchControlBit(core::ServoBlock::NoTorque, true));
    if (!cause.empty()) {
        co_return fail(Cause::Rejected, cause);
    }
    co_return fail(Cause::Rejected, describeSilence(isOn, service_.timers().missedCycles - missedBefore));
}

Task<Result<>> CoreAxis::comeToRest() {
    cancelProcedures();
    if (isInRecipe()) {
        service_.stopRecipe();
    }
    service_.plc().stopIfItCommands(servo_);
    CO_TRY(send({.halt = core::maskOf(servo_)}));
    CO_TRY(waitUntil([this] { return !state().isRampingDown() && !move_ && !isInProgram(); }));
    co_return Result<>{};
}

Task<Result<std::string>> CoreAxis::enableWarning() {
    // The core drops whatever would move an axis that has no torque, so only the timing is left to warn of.
    const std::optional<CycleAdvice> advice = service_.bus().cycleAdvice();
    const bool warns =
        !wasEnabled_ && isOnDrive() && !device_.identity().simulated && advice && advice->isInUseTooShort;
    co_return warns ? advice->text : std::string();
}

Task<Result<>> CoreAxis::enable() {
    CO_CHECK(checkCommand("enable"));
    CO_CHECK(checkHasLimits());
    CO_TRY(switchTorque(true));
    wasEnabled_ = true;
    co_return Result<>{};
}

Task<Result<>> CoreAxis::disable() {
    CO_CHECK(checkCommand("disable"));
    CO_TRY(comeToRest());
    CO_TRY(switchTorque(false));
    co_return Result<>{};
}

Task<Result<>> CoreAxis::clearFault() {
    CO_CHECK(checkCommand("clear_fault"));
    CO_TRY(waitUntil([this] { return !state().isRampingDown(); }));
    service_.journal(device_.address().text(), Text::tr("Clear fault"), {});
    // A drive that has dropped its torque must not take it up again; one that holds a load keeps it.
    if (!state().hasTorque()) {
        CO_TRY(switchControlBit(core::ServoBlock::NoTorque, true));
    }
    for (const bool isSet : kResetPulse) {
        CO_TRY(switchControlBit(core::ServoBlock::ResetFault, isSet));
        // A drive must see each level, although a frame is lost.
        co_await sleepFor(service_.scheduler(), isOnDrive() ? kResetLevelTime : Nanoseconds(0));
    }
    co_return Result<>{};
}

void CoreAxis::stop() {
    if (device_.isControlled()) {
        service_.stop(servo_);
        cancelProcedures();
        if (!std::exchange(isStopLatched_, true)) {
            service_.journal(device_.address().text(), Text::tr("Stop"), {});
        }
        noteState();
    }
}

Task<Result<>> CoreAxis::releaseStop() {
    // Another Stop meanwhile has the last word.
    const Cancellation stoppedAgain = procedures_;
    CO_TRY(readState());
    CO_TRY(waitUntil([this] { return !state().isRampingDown(); }));
    if (stoppedAgain.isCancelled()) {
        co_return fail(Cause::Cancelled, Text::tr("Stopped."));
    }
    CO_TRY(unlatch());
    co_return Result<>{};
}

Task<Result<>> CoreAxis::unlatch() {
    isStopLatched_ = false;
    service_.release(servo_);
    return readState();
}

Task<Result<>> CoreAxis::putBackSettings() {
    // Its registers are no settings, so nothing was displaced.
    co_return Result<>{};
}

Task<Result<>> CoreAxis::handBack() {
    CO_TRY(comeToRest());
    CO_TRY(unlatch());
    co_return Result<>{};
}

Dispatch CoreAxis::untilStop() const {
    return {.cancellation = procedures_};
}

Task<Result<>> CoreAxis::guardedWrite(ParameterRef parameter, Value value) {
    if (const std::optional<std::size_t> camming = registerOf(*parameter).camming()) {
        co_return fail(Cause::Refused, Text::tr("Connect camming:%1 to write its registers.").arg(*camming));
    }
    CO_CHECK(service_.interpolators().checkWrite(registerOf(*parameter)));
    const std::size_t written = registerOf(*parameter).servo().value_or(servo_);
    if (registerOf(*parameter).memory == core::Memory::Data) {
        // This is how a user talks to the PLC.
        CO_CHECK(checkDataWritable());
    } else {
        CO_CHECK(written == servo_ ? checkCommandable() : service_.checkCommandable(written));
    }
    CO_CHECK(touchesControl(registerOf(*parameter)) ? service_.axis(written)->checkHasLimits() : Result<>());
    CO_TRY(device_.writeParameter(parameter, value, untilStop()));
    co_return Result<>{};
}

Task<Result<>> CoreAxis::requirePowerOff(std::string action) {
    CO_TRY(readState());
    co_return state().hasTorque() ? fail(Cause::Refused, Text::tr("%1 needs the axis disabled.").arg(action))
                                  : Result<>();
}

}  // namespace servodesk::motion
