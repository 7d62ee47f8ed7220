#include "app/motion/motion_service.h"

#include <algorithm>

#include "app/camming/camming_service.h"
#include "app/cnc/interpolator_service.h"
#include "app/device/device.h"
#include "app/device/journal.h"
#include "app/ethercat/bus_service.h"
#include "app/motion/core_axis.h"
#include "app/motion/engine.h"
#include "app/motion/incident_text.h"
#include "app/motion/plc/plc_service.h"
#include "app/motion/registers.h"
#include "app/motion/tgm_ini.h"
#include "app/wall_clock.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

constexpr std::size_t kIncidentsKept = 100;

core::Settings withoutLimits(core::Settings settings) {
    for (core::ServoSettings& servo : settings.servos) {
        servo.limits = {};
    }
    return settings;
}

}  // namespace

MotionService::MotionService(Scheduler& scheduler, Journal& journal, TrafficLog& traffic)
    : scheduler_(scheduler),
      journal_(journal),
      cammings_(std::make_unique<camming::CammingService>(*this)),
      plc_(std::make_shared<PlcService>(*this)),
      bus_(std::make_unique<BusService>(*this, traffic, &journal)),
      interpolators_(std::make_shared<InterpolatorService>(*this)) {}

MotionService::~MotionService() = default;

std::string MotionService::busName() const {
    if (const std::vector<CoreAxis*> open = axes(); !open.empty()) {
        return open.front()->busName();
    }
    return bus_->state() >= BusService::State::Starting ? bus_->port() : kVirtualBus;
}

Result<> MotionService::checkBus(const std::string& name) const {
    if (busName() == name || (axes().empty() && bus_->state() < BusService::State::Starting)) {
        return {};
    }
    return fail(Cause::Refused,
                axes().empty()
                    ? Text::tr("The motion core is on the bus %1. Give up that bus first.").arg(busName())
                    : Text::tr("The motion core's open axes are on the bus %1. Disconnect them first.")
                          .arg(busName()));
}

core::ServoMask MotionService::realServos() const {
    return engine_ ? engine_->realServos() : 0;
}

double MotionService::incrementsPerTurn(std::size_t servo) const {
    return (engine_ ? engine_->settings() : settings_).servos.at(servo).incrementsPerTurn();
}

bool MotionService::needsRestart(const core::Settings& wanted) const {
    return engine_ && withoutLimits(wanted) != withoutLimits(settings_);
}

Result<> MotionService::configure(std::string iniText) {
    const Result<core::Settings> wanted = parseTgmIni(iniText, "TGM.INI");
    if (!wanted) {
        return fail(wanted.error());
    }
    const bool restarts = needsRestart(*wanted);
    if (const Result<> allowed = checkChangeTo(*wanted, restarts); !allowed) {
        return allowed;
    }
    core::Batch newLimits;
    for (std::size_t servo = 0; servo < core::kServoCount; ++servo) {
        if (wanted->servos[servo].limits != settings_.servos[servo].limits) {
            newLimits.limits.emplace_back(servo, wanted->servos[servo].limits);
        }
    }
    settings_ = *wanted;
    const bool isEdit = std::exchange(iniText_, std::move(iniText)) != iniText_;
    Result<> restarted;
    if (restarts && bus_->state() == BusService::State::Running) {
        bus_->end();
        restarted = bus_->becomeMaster(bus_->port());
    } else if (restarts) {
        endCore();
        startCore(settings_, nullptr);
    } else if (engine_) {
        send(std::move(newLimits), {});
    }
    changed.notify();
    if (isEdit) {
        edited.notify();
    }
    return restarted;
}

Result<> MotionService::checkChangeTo(const core::Settings& wanted, bool restarts) const {
    if (bus_->state() == BusService::State::Starting) {
        return fail(Cause::Refused, Text::tr("The bus is still starting."));
    }
    if (restarts && recipe_.isRunning) {
        return fail(Cause::Refused, Text::tr("This change restarts the motion core. Stop the recipe first."));
    }
    if (restarts && plc_->isRunning()) {
        return fail(Cause::Refused, Text::tr("This change restarts the motion core. Stop the PLC first."));
    }
    for (const CoreAxis* open : axes()) {
        const std::size_t servo = open->servo();
        if (restarts && open->state().hasTorque()) {
            return fail(Cause::Refused,
                        Text::tr("This change restarts the motion core. Disable servo %1 first.").arg(servo));
        }
        if (wanted.servos[servo].limits != settings_.servos[servo].limits && !open->isIdle()) {
            return fail(Cause::Refused,
                        Text::tr("The limits of servo %1 cannot change while it moves.").arg(servo));
        }
    }
    return restarts ? bus_->checkWithoutTorque() : Result<>();
}

Result<> MotionService::setLimits(std::size_t servo, const core::Limits& limits) {
    core::Settings wanted = settings_;
    wanted.servos.at(servo).limits = limits;
    std::string text = withSettings(iniText_, wanted);
    // The user has typed these into a form, where a line number means nothing.
    for (const IniFinding& finding : checkTgmIni(text).findings) {
        if (finding.isError) {
            return fail(Cause::Invalid, finding.message);
        }
    }
    return configure(std::move(text));
}

void MotionService::setRecipeText(std::string text) {
    if (std::exchange(recipeText_, std::move(text)) != recipeText_) {
        edited.notify();
    }
}

std::vector<CoreAxis*> MotionService::axes() const {
    std::vector<CoreAxis*> open;
    std::ranges::copy_if(axes_, std::back_inserter(open),
                         [](const CoreAxis* each) { return each != nullptr; });
    return open;
}

bool MotionService::isAnyAxisControlled() const {
    return std::ranges::any_of(axes(), [](const CoreAxis* open) { return open->device().isControlled(); });
}

void MotionService::attach(CoreAxis& axis) {
    axes_[axis.servo()] = &axis;
    states_[axis.servo()] = {};
    if (!engine_ && axis.busName() == kVirtualBus) {
        startCore(settings_, nullptr);
    } else if (engine_ && axis.busName() != kVirtualBus && bus_->state() < BusService::State::Starting) {
        // CAMMING4 devices have kept it on the virtual bus, whose servos must not pass for this one.
        endCore();
    }
    changed.notify();
}

void MotionService::detach(CoreAxis& axis) {
    const std::size_t servo = axis.servo();
    axes_[servo] = nullptr;
    if (axes().empty() && axis.busName() == kVirtualBus && !cammings_->isAnyOpen()) {
        endCore();
    } else if (axes().empty() && axis.busName() == BusService::kSimulatedPort) {
        bus_->end();
    } else if (engine_) {
        // An axis that nobody sees must not move, nor stay latched.
        if ((recipe_.servos & core::maskOf(servo)) != 0) {
            stopRecipe();
        }
        plc_->stopIfItCommands(servo);
        send({.halt = core::maskOf(servo)}, {});
        release(servo);
    }
    changed.notify();
}

void MotionService::followCammings() {
    if (busName() != kVirtualBus || !axes().empty() || cammings_->isAnyOpen() == isRunning()) {
        return;
    }
    isRunning() ? endCore() : startCore(settings_, nullptr);
    changed.notify();
}

core::Port* MotionService::port() const {
    return engine_ ? &engine_->port() : nullptr;
}

void MotionService::startOn(core::Fieldbus& fieldbus, const core::Settings& settings) {
    // CAMMING4 devices may have kept it running on the virtual bus.
    if (engine_) {
        endCore();
    }
    startCore(settings, &fieldbus);
    changed.notify();
}

void MotionService::leaveBus() {
    if (!engine_) {
        return;
    }
    endCore();
    states_ = {};
    for (const CoreAxis* open : axes()) {
        open->device().noteFailure(notMasterOf(open->busName()));
    }
    changed.notify();
}

void MotionService::startCore(const core::Settings& settings, core::Fieldbus* fieldbus) {
    engine_ = std::make_unique<Engine>(settings, fieldbus, scheduler_, kLifeLimit);
    lapsesSeen_ = 0;
    for (const CoreAxis* open : axes()) {
        if (open->status().stopLatched) {
            stop(open->servo());
        }
    }
    cammings_->noteCoreStarted();
    refresh();
    modbusPortChanged.notify(&engine_->modbusPort());
}

void MotionService::endCore() {
    modbusPortChanged.notify(nullptr);
    engine_.reset();
    pumpTimer_.stop();
    refreshTimer_.stop();
    isRefreshing_ = false;
    timers_ = {};
    followRecipe();
    plc_->follow();
    interrupted.notify();
    // Out of this call, since they resume tasks, and one that is being destroyed may have led here.
    scheduler_.post([waiters = std::exchange(waiters_, {})] {
        for (const Waiter& waiter : waiters) {
            if (waiter.resolve) {
                waiter.resolve(fail(Cause::Cancelled, Text::tr("The motion core was restarted.")));
            }
        }
    });
}

Task<Result<core::Batch>> MotionService::exchange(core::Batch batch) {
    if (!engine_) {
        co_return fail(Cause::PortLost, Text::tr("The motion core is not running."));
    }
    const Pending<Result<core::Batch>> answer;
    send(std::move(batch), answer.resolver());
    Result<core::Batch> result = co_await answer;
    co_return result;
}

void MotionService::send(core::Batch batch, std::function<void(Result<core::Batch>)> resolve) {
    Waiter waiter{std::move(resolve), batch.reads.size()};
    // A poll of one register need not carry them all.
    if (batch.reads.size() != 1) {
        for (const CoreAxis* open : axes()) {
            const std::vector<core::Register>& registers = servoStateRegisters(open->servo());
            batch.reads.insert(batch.reads.end(), registers.begin(), registers.end());
            waiter.servos |= core::maskOf(open->servo());
        }
    }
    waiters_.push_back(std::move(waiter));
    engine_->send(std::move(batch));
    pumpSoon();
}

void MotionService::pumpSoon() {
    if (!waiters_.empty() && !pumpTimer_.isActive()) {
        pumpTimer_.start(std::chrono::microseconds(std::max(settings_.cycleUs, 1000)), [this] { pump(); });
    }
}

void MotionService::pump() {
    // A waiter may end the core.
    while (std::optional<core::Batch> answer = engine_ ? engine_->takeAnswer() : std::nullopt) {
        // First, so that whoever sees an axis halted can also say why.
        takeIncidents();
        takeAnswer(std::move(*answer));
    }
    pumpSoon();
}

void MotionService::takeAnswer(core::Batch batch) {
    const Waiter waiter = std::move(waiters_.front());
    waiters_.pop_front();
    std::span<const double> values = std::span(batch.values).subspan(waiter.ownReads);
    core::forEachServo(waiter.servos, [&](std::size_t servo) {
        states_[servo] = servoStateFrom(values);
        values = values.subspan(servoStateRegisters(servo).size());
    });
    core::forEachServo(waiter.servos, [this](std::size_t servo) {
        if (axes_[servo] != nullptr) {
            axes_[servo]->noteState();
        }
    });
    batch.values.resize(waiter.ownReads);
    if (waiter.resolve) {
        waiter.resolve(std::move(batch));
    }
}

void MotionService::takeIncidents() {
    if (std::exchange(lapsesSeen_, engine_->port().lapses()) != lapsesSeen_) {
        interrupted.notify();
    }
    while (const std::optional<core::Incident> incident = engine_->port().takeIncident()) {
        incidents_.push_back(timeOfDayText() + "  " + describe(*incident, engine_->settings()));
        if (incidents_.size() > kIncidentsKept) {
            incidents_.pop_front();
        }
        if (CoreAxis* open = axes_[incident->servo]) {
            open->noteIncident(*incident, engine_->settings());
        }
    }
}

void MotionService::refresh() {
    refreshTimer_.start(kRefreshPeriod, [this] { refresh(); });
    engine_->port().showLife();
    if (std::exchange(isRefreshing_, true)) {
        return;
    }
    send({.reads = systemTimersRegisters()}, [this](const Result<core::Batch>& answer) {
        if (answer) {
            isRefreshing_ = false;
            timers_ = systemTimersFrom(answer->values);
            followRecipe();
            plc_->follow();
            refreshed.notify();
        }
    });
}

void MotionService::resetTimers() {
    if (engine_) {
        send({.writes = {{findRegister("Timing.Reset")->where, 1}}}, {});
    }
}

std::string MotionService::realTimeNotice() const {
    const std::optional<core::RealTimeRights> rights = engine_ ? engine_->rights() : std::nullopt;
    return rights ? describe(*rights) : std::string();
}

void MotionService::stop(std::size_t servo) {
    if (engine_) {
        engine_->port().stop(core::maskOf(servo));
    }
}

void MotionService::release(std::size_t servo) {
    if (engine_) {
        engine_->port().release(core::maskOf(servo));
    }
}

void MotionService::journal(const std::string& device, const std::string& action, const std::string& detail) {
    journal_.add({.time = wallClockText(), .device = device, .parameter = action, .after = detail});
}

Result<> MotionService::checkRecipeServos(core::ServoMask servos) const {
    if (!cammings_->isAnyControlled() && !isAnyAxisControlled()) {
        return fail(Cause::Refused, Text::tr("A recipe can write, so take control of an axis first."));
    }
    Result<> allowed;
    core::forEachServo(servos, [&](std::size_t servo) {
        allowed = allowed.and_then([&] { return checkCommandableWithLimits(servo); });
    });
    return allowed;
}

Result<> MotionService::checkCommandable(std::size_t servo) const {
    const Result<> allowed = axes_[servo] != nullptr ? axes_[servo]->checkCommandable()
                                                     : fail(Cause::Refused, Text::tr("It is not open."));
    return allowed ? allowed
                   : fail(Cause::Refused, Text::tr("Servo %1: %2").arg(servo, allowed.error().message));
}

Result<> MotionService::checkCommandableWithLimits(std::size_t servo) const {
    return checkCommandable(servo).and_then([&] { return axes_[servo]->checkHasLimits(); });
}

Result<> MotionService::runRecipe(const std::string& text, const std::string& recipePath) {
    return runCompiledRecipe(compileRecipe(text, recipePath), text);
}

Result<> MotionService::runCompiledRecipe(CompiledRecipe compiled, const std::string& text) {
    if (recipe_.isRunning) {
        return fail(Cause::Refused, Text::tr("A recipe is still running."));
    }
    if (plc_->state() == PlcService::State::Starting) {
        return fail(Cause::Refused, Text::tr("The PLC is still starting."));
    }
    if (!compiled.errors.empty()) {
        const RecipeError& first = compiled.errors.front();
        return fail(Cause::Invalid, Text::tr("Line %1: %2").arg(first.line, first.message));
    }
    for (const core::Statement& statement : compiled.program) {
        if (Result<> writable = interpolators_->checkWrite(statement.target); !writable) {
            return writable;
        }
    }
    const Result<> allowed = checkRecipeServos(core::servosWrittenBy(compiled.program)).and_then([&] {
        return cammings_->checkRecipe(compiled.program);
    });
    return allowed.map([&] {
        run_ = std::make_shared<core::RecipeRun>(std::move(compiled.program));
        runText_ = text;
        recipe_ = {.isRunning = true, .servos = run_->servos(), .cammings = run_->cammings()};
        send({.recipe = run_}, {});
        journal("core:" + busName(), Text::tr("Recipe"),
                Text::tr("%1 statements").arg(run_->program().size()));
    });
}

void MotionService::stopRecipe() {
    if (run_) {
        run_->cancel();
    }
}

void MotionService::followRecipe() {
    if (!run_) {
        return;
    }
    const bool hasEnded = run_->hasEnded();
    const std::span<const double> fresh = run_->printed().subspan(recipe_.printed.size());
    recipe_.printed.insert(recipe_.printed.end(), fresh.begin(), fresh.end());
    const std::size_t position = run_->position();
    recipe_.line = position < run_->program().size() ? run_->program()[position].line : 0;
    // A core that has ended may never have seen it.
    if (hasEnded || !engine_) {
        recipe_.isRunning = false;
        recipe_.failure =
            hasEnded ? failureOf(*run_, runText_) : RecipeError{recipe_.line, Text::tr("Cancelled.")};
        recipe_.line = 0;
        run_.reset();
        cammings_->noteRecipeEnded(recipe_.cammings);
    }
}

}  // namespace servodesk::motion
