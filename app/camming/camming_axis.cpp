#include "app/camming/camming_axis.h"

#include <algorithm>

#include "app/camming/camming_registers.h"
#include "app/camming/camming_service.h"
#include "app/camming/failure_text.h"
#include "app/cams/review/review.h"
#include "app/device/device.h"
#include "app/motion/core_axis.h"
#include "motion_core/camming/codes.h"
#include "motion_core/camming/faults.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"

namespace servodesk::camming {
namespace {

constexpr std::chrono::milliseconds kRestLookPeriod{10};

bool isOneOf(std::size_t offset, std::initializer_list<Command> commands) {
    return std::ranges::any_of(commands, [offset](Command command) { return offsetOf(command) == offset; });
}

/// The command that a write amounts to: giving an armed input a function that starts the cam arms that.
std::size_t commandBehind(std::size_t offset, double value, const States& states) {
    const bool isArmed = (offset == offsetof(Block, variables.funInp) && states.enbl != 0) ||
                         (offset == offsetof(Block, variables.funInt) && states.intenbl != 0);
    return isArmed && startsCam(static_cast<std::int32_t>(value)) ? offsetOf(Command::StartCam) : offset;
}

}  // namespace

CammingAxis::CammingAxis(Device& device, motion::MotionService& service, std::size_t number)
    : device_(device),
      service_(service),
      number_(number),
      subscriptions_{service.interrupted.connect([this] { cancelProcedures(); }),
                     service.refreshed.connect([this] { poll(); })} {}

CammingAxis::~CammingAxis() {
    subscriptions_.clear();
    if (service_.cammings().axis(number_) == this) {
        service_.cammings().detach(*this);
    }
}

CammingAxis* CammingAxis::of(const Device* device) {
    return device != nullptr ? dynamic_cast<CammingAxis*>(device->axis()) : nullptr;
}

std::string CammingAxis::addressOf(std::size_t number) {
    return "camming:" + std::to_string(number);
}

void CammingAxis::poll() {
    if (service_.cammings().axis(number_) == this && (!polling_ || polling_->isDone())) {
        polling_ = readState();
    }
}

Task<Result<>> CammingAxis::exchange(core::Batch batch, std::size_t bytesRead) {
    batch.reads = wordsOf(number_, bytesRead);
    CO_TRY_VALUE(answer, service_.exchange(std::move(batch)));
    const States before = state_.states;
    const Variables shownBefore = state_.variables;
    takeWords(state_, answer.values);
    const auto refused =
        std::ranges::find(answer.writes, registerAt(number_, 0).offset + state_.own.refusedAt,
                          [](const core::Write& write) { return std::int64_t{write.where.offset}; });
    Result<> result;
    if (state_.own.refusedAt >= 0 && refused != answer.writes.end()) {
        const Parameter* meaning = meaningAt(refused->where);
        result = fail(Cause::Refused,
                      Text::tr("%1 was refused. %2")
                          .arg(meaning != nullptr ? meaning->name : std::string(Text::tr("A write")),
                               choiceLabel("Refusal", static_cast<std::int32_t>(state_.own.refusal))));
    }
    announce(before, shownBefore);
    co_return result;
}

void CammingAxis::announce(const States& before, const Variables& shownBefore) {
    const Variables& shown = state_.variables;
    const EmergencyCause cause = state_.own.emergencyCause;
    const bool isAsked = cause == EmergencyCause::Command || cause == EmergencyCause::Halt;
    if (state_.states.emrg != 0 && before.emrg == 0 && !isAsked && !isStopLatched_) {
        device_.notice.notify(cause == EmergencyCause::Error ? Severity::Error : Severity::Warning,
                              emergencyText());
    }
    // Whoever gave a command here hears why it was refused.
    if (shown.wrncode != shownBefore.wrncode && shown.wrncode != 0 &&
        shown.wrncode != static_cast<int>(Warning::CommandRefused)) {
        device_.notice.notify(Severity::Warning, describeFault(false, shown.wrncode, shown.wrnvalue));
    }
    showStatus();
    refreshed.notify();
}

void CammingAxis::showStatus() {
    if (const AxisStatus now = status(); std::exchange(shownStatus_, now) != now) {
        device_.changed.notify();
    }
}

std::string CammingAxis::emergencyText() const {
    if (state_.states.error != 0) {
        return describeFault(true, state_.variables.errcode, state_.variables.errvalue);
    }
    if (state_.states.emrg == 0) {
        return {};
    }
    std::string text =
        choiceLabel("Emergency.Cause", static_cast<std::int32_t>(state_.own.emergencyCause)) + ".";
    if (const int slave = state_.wiring.slave;
        slave >= 0 && service_.axis(static_cast<std::size_t>(slave)) != nullptr) {
        for (const servodesk::Fault& fault : service_.axis(static_cast<std::size_t>(slave))->faults()) {
            text += " " + fault.cause;
        }
    }
    return text;
}

bool CammingAxis::isInRecipe() const {
    return service_.recipe().isRunning && (service_.recipe().cammings & core::maskOf(number_)) != 0;
}

AxisStatus CammingAxis::status() const {
    const States& states = state_.states;
    return {.known = device_.state() == Device::State::Connected,
            .enabled = states.init != 0 && states.emrg == 0 && states.regoff == 0,
            .fault = states.error != 0,
            .inPosition = states.toll != 0,
            .standing = isAtRest() && state_.variables.vout * states.cal == 0,
            .stopLatched = isStopLatched_,
            .testing = !endLoan_.expired() || isInRecipe()};
}

std::vector<servodesk::Fault> CammingAxis::faults() const {
    if (state_.states.error == 0) {
        return {};
    }
    return {{choiceLabel("errcode", state_.variables.errcode), emergencyText(),
             Text::tr("Mend it, clear the fault, and enable the device.")}};
}

AxisSignals CammingAxis::signalNames() const {
    return {.position = "posit", .speed = "vel", .inputs = "Inputs.Levels"};
}

Result<> CammingAxis::checkControlled() const {
    return device_.checkReady().and_then([this] { return device_.checkControlled(); });
}

Result<> CammingAxis::checkCommandable() const {
    return checkControlled().and_then([this]() -> Result<> {
        if (isStopLatched_) {
            return fail(Cause::Refused, Text::tr("Stop is latched. Release it first."));
        }
        if (isInRecipe()) {
            return fail(Cause::Refused, Text::tr("A recipe is commanding this axis."));
        }
        return endLoan_.expired()
                   ? Result<>()
                   : fail(Cause::Refused, Text::tr("A move or a dry run is commanding this axis."));
    });
}

Result<> CammingAxis::checkServo(int servo) const {
    if (servo < 0 || servo >= static_cast<int>(core::kServoCount)) {
        return {};
    }
    return service_.checkCommandableWithLimits(static_cast<std::size_t>(servo));
}

Subscription CammingAxis::lend(std::function<void()> end) {
    auto loan = std::make_shared<std::function<void()>>(std::move(end));
    endLoan_ = loan;
    showStatus();
    return loan;
}

Result<> CammingAxis::checkCommand(const std::string& key) const {
    if (key != "enable") {
        return checkControlled();
    }
    return checkCommandable().and_then([this] {
        return status().fault ? fail(Cause::Refused, Text::tr("Clear the fault first."))
                              : device_.checkFitToEnable();
    });
}

void CammingAxis::journal(const std::string& action, const std::string& detail) {
    service_.journal(device_.address().text(), action, detail);
}

Task<Result<std::string>> CammingAxis::enableWarning() {
    co_return std::string();
}

Task<Result<>> CammingAxis::enable() {
    CO_CHECK(checkCommand("enable"));
    const Cancellation stopped = procedures_;
    CO_TRY(readState());
    CO_CHECK(stopped.isCancelled() ? fail(Cause::Cancelled, Text::tr("Stopped.")) : Result<>());
    Writes writes(number_);
    if (state_.states.init == 0) {
        writes.give({Command::Init});
    }
    if (state_.states.emrg != 0) {
        writes.give({Command::Resume});
    }
    if (state_.states.regoff != 0) {
        writes.give({Command::RegOn});
    }
    journal(Text::tr("Enable"));
    CO_TRY(send(writes.give({Command::LoopOn}).all()));
    co_return Result<>{};
}

Task<Result<>> CammingAxis::waitUntilStill() {
    while (state_.states.still == 0) {
        co_await sleepFor(service_.scheduler(), kRestLookPeriod);
        CO_TRY(readState());
    }
    co_return Result<>{};
}

Task<Result<>> CammingAxis::comeToRest() {
    cancelProcedures();
    if (isInRecipe()) {
        service_.stopRecipe();
    }
    CO_TRY(exchange({.haltCammings = core::maskOf(number_)}));
    CO_TRY(waitUntilStill());
    co_return Result<>{};
}

Task<Result<>> CammingAxis::disable() {
    CO_CHECK(checkControlled());
    journal(Text::tr("Disable"));
    CO_TRY(comeToRest());
    if (state_.states.init != 0) {
        CO_TRY(send(Writes(number_).give({Command::Emrg}).all()));
    }
    co_return Result<>{};
}

Task<Result<>> CammingAxis::clearFault() {
    CO_CHECK(checkControlled());
    if (state_.states.init != 0) {
        journal(Text::tr("Clear fault"));
        CO_TRY(send(Writes(number_).give({Command::RsErr, Command::RsWrn}).all()));
    }
    co_return Result<>{};
}

Task<Result<>> CammingAxis::setReference() {
    CO_CHECK(checkCommandable());
    Writes writes(number_);
    if (state_.states.init == 0) {
        writes.give({Command::Init, Command::Emrg});
    }
    CO_TRY(send(writes.set("posit", 0).all()));
    journal(Text::tr("Set reference"));
    co_return Result<>{};
}

void CammingAxis::stop() {
    if (!device_.isControlled()) {
        return;
    }
    if (core::Port* port = service_.port()) {
        port->stopCammings(core::maskOf(number_));
    }
    cancelProcedures();
    if (!std::exchange(isStopLatched_, true)) {
        journal(Text::tr("Stop"));
    }
    showStatus();
}

Task<Result<>> CammingAxis::releaseStop() {
    // Another Stop meanwhile has the last word.
    const Cancellation stoppedAgain = procedures_;
    CO_TRY(readState());
    CO_TRY(waitUntilStill());
    CO_CHECK(stoppedAgain.isCancelled() ? fail(Cause::Cancelled, Text::tr("Stopped.")) : Result<>());
    CO_TRY(unlatch());
    co_return Result<>{};
}

Task<Result<>> CammingAxis::unlatch() {
    isStopLatched_ = false;
    if (core::Port* port = service_.port()) {
        port->releaseCammings(core::maskOf(number_));
    }
    return readState();
}

Task<Result<>> CammingAxis::putBackSettings() {
    co_return Result<>{};
}

Task<Result<>> CammingAxis::handBack() {
    // With the core gone nothing moves, and the latch must go all the same.
    if (service_.isRunning()) {
        CO_TRY(comeToRest());
    }
    const Task<Result<>> unlatching = unlatch();
    co_await unlatching;
    co_return Result<>{};
}

Result<> CammingAxis::checkWrite(const Parameter& parameter) const {
    const std::size_t offset = *parameter.address % core::kCammingBytes;
    if (parameter.isTuning || isOneOf(offset, {Command::Emrg, Command::Stop, Command::StopCam})) {
        return {};
    }
    if (offset >= offsetof(Block, table) && state_.states.camex != 0) {
        const int running = state_.variables.rowex;
        const std::size_t cell = offset - offsetof(Block, table);
        const bool isGearingCell =
            running >= 1 && state_.table.row(running).qsa == kLineGears &&
            meaningOf(state_.table.row(running).code, Column::Qsa) == Meaning::Continuation &&
            (cell == offsetOf(running, Column::Qs) || cell == offsetOf(running, Column::Qsa));
        if (!isGearingCell) {
            return fail(Cause::Refused, Text::tr("The table cannot be edited while the cam runs, but for the "
                                                 "ratio and the release of a gearing sector."));
        }
    }
    return checkCommandable();
}

/// Of a command that may lead to motion.
Result<> CammingAxis::checkStart(std::size_t offset) const {
    const bool isCam = offset == offsetOf(Command::StartCam) ||
                       (offset == offsetOf(Command::Enbl) && startsCam(state_.variables.funInp)) ||
                       (offset == offsetOf(Command::IntEnbl) && startsCam(state_.variables.funInt));
    if (!isCam && !isOneOf(offset, {Command::Start, Command::ManFw, Command::ManBw, Command::Preset})) {
        return {};
    }
    return device_.checkFitToEnable()
        .and_then([this] { return checkServo(state_.wiring.slave); })
        .and_then([&] {
            return isCam ? cams::checkStartable(state_.table, state_.parameters.scales()) : Result<>();
        });
}

Task<Result<>> CammingAxis::guardedWrite(ParameterRef parameter, Value value) {
    const Dispatch dispatch = untilStop();
    const std::size_t offset = *parameter->address % core::kCammingBytes;
    if (!isOneOf(offset, {Command::Emrg, Command::Stop, Command::StopCam})) {
        CO_TRY(exchange({}, offsetof(Block, next)));
    }
    CO_CHECK(checkWrite(*parameter));
    CO_CHECK(checkStart(commandBehind(offset, parameter->toPlotted(value), state_.states)));
    CO_TRY(device_.writeParameter(parameter, value, dispatch));
    co_return Result<>{};
}

Task<Result<>> CammingAxis::requirePowerOff(std::string action) {
    CO_TRY(readState());
    co_return status().enabled ? fail(Cause::Refused, Text::tr("%1 needs the axis disabled.").arg(action))
                               : Result<>();
}

}  // namespace servodesk::camming
