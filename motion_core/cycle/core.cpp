#include "motion_core/cycle/core.h"

#include "motion_core/cnc/path_run.h"
#include "motion_core/cycle/excitation.h"
#include "motion_core/plc/plc_run.h"
#include "motion_core/servo/servo_group.h"

namespace servodesk::core {
namespace {

void describeSystem(SystemBlock& system, const Settings& settings) {
    // The ids of the layout, TG Motion 5.02's, and of a PC.
    system.compatibilityId = 4034;
    system.memoryId = 906;
    system.cncId = 126;
    system.productId = 1;
    // By TG Motion's numbers. There is no oscilloscope memory.
    system.memoryBytes = {sizeof(Memories::system), sizeof(Memories::data), sizeof(Memories::camProfile), 0,
                          sizeof(Memories::servo),  sizeof(Memories::dio)};
    system.memoryCount = 6;
    system.servoCount = kServoCount;
    system.dioCount = kDioCount;
    system.servoTask.setUs = static_cast<std::uint32_t>(settings.cycleUs);
}

double valueAfter(const Write& write, const Memories& memories) {
    if (write.kind == Write::Kind::Set) {
        return write.value;
    }
    const auto held = static_cast<std::uint32_t>(memories.read(write.where));
    const auto bits = static_cast<std::uint32_t>(write.value);
    return write.kind == Write::Kind::SetBits ? held | bits : held & ~bits;
}

}  // namespace

Core::Core(const Settings& settings, Fieldbus& bus)
    : settings_(settings),
      memories_(std::make_unique<Memories>()),
      servos_(std::make_unique<ServoGroup>(settings, *memories_, bus)),
      bus_(bus),
      realServos_(bus.realServos()),
      mindsStalls_(!bus.keepsOwnTime()) {
    describeSystem(memories_->system, settings);
    recordings_.reserve(kMostRecordings);
}

Core::~Core() {
    for (Recording* recording : recordings_) {
        recording->end();
    }
    if (recipe_ != nullptr) {
        endRecipe(RecipeRun::Outcome::Stopped);
    }
    if (excitation_ != nullptr) {
        excitation_->finish(*memories_, Excitation::Outcome::Halted);
    }
    stopPlc();
    if (sharesTables_) {
        PlcRun::unshare(*memories_);
    }
    // It ends the G-code programs, which the ports keep alive.
    servos_.reset();
}

Port& Core::addPort(std::optional<Nanoseconds> lifeLimit) {
    return *ports_.emplace_back(std::make_unique<Port>(lifeLimit));
}

void Core::step(Nanoseconds time) noexcept {
    for (const auto& port : ports_) {
        receive(*port);
        watchLife(*port);
    }
    // After the batches, so that none that was sent before a Stop can act after it.
    applyStops();
    runRecipe();
    // After the recipe, which may have brought a device into use. A device moves nothing before the step.
    applyCammingStops();
    if (excitation_ != nullptr) [[unlikely]] {
        excite(time);
    }
    if (plc_ != nullptr) [[unlikely]] {
        collectFromPlc();
    }

    if (isClosing_) {
        switchOff();
    }
    trim_ = servos_->step(time);
    countTime();
    if (plc_ != nullptr) [[unlikely]] {
        advancePlc();
    }

    record(time);
    for (const auto& port : ports_) {
        answer(*port, time);
    }
    servos_->clearIncidents();
    ++cycle_;
}

void Core::receive(Port& port) {
    port.batchesInCycle_ = port.inbox_.size();
    for (std::size_t index = 0; index < port.batchesInCycle_; ++index) {
        apply(*port.inbox_[index], port);
    }
}

void Core::apply(const Batch& batch, Port& port) {
    for (const Write& write : batch.writes) {
        servos_->write(write.where, valueAfter(write, *memories_));
        if (const std::optional<std::size_t> servo = write.where.servo()) {
            port.commanded_ |= maskOf(*servo);
        } else if (const std::optional<std::size_t> device = write.where.camming()) {
            port.commandedCammings_ |= maskOf(*device);
        }
    }
    for (const auto& [servo, limits] : batch.limits) {
        servos_->setLimits(servo, limits);
    }
    if (batch.haltCammings != 0) {
        servos_->haltCammings(batch.haltCammings);
    }
    if (batch.halt != 0) {
        servos_->halt(batch.halt, {Problem::Ended});
    }
    if (batch.recording && recordings_.size() == kMostRecordings) {
        batch.recording->end();
    } else if (batch.recording) {
        recordings_.push_back(batch.recording.get());
    }
    if (batch.recipe && (recipe_ != nullptr || (batch.recipe->servos() & plcServos()) != 0)) {
        batch.recipe->finish(RecipeRun::Outcome::Busy, cycle_);
    } else if (batch.recipe) {
        recipe_ = batch.recipe.get();
        recipePort_ = &port;
        port.commanded_ |= recipe_->servos();
        port.commandedCammings_ |= recipe_->cammings();
    }
    if (batch.excitation) {
        beginExcitation(*batch.excitation, port);
    }
    if (batch.path) {
        port.commanded_ |=
            batch.path->assignedServos() | servos_->servosOnPaths(maskOf(batch.path->interpolator()));
        servos_->startPath(*batch.path);
    }
    if (batch.plc) {
        beginPlc(*batch.plc, port);
    }
}

void Core::watchLife(Port& port) {
    const std::uint64_t signs = port.lifeSigns_.load(std::memory_order_relaxed);
    if (!port.lifeLimit_ || std::exchange(port.lifeSignsSeen_, signs) != signs) {
        port.silence_ = {};
        return;
    }
    // In core time, so that a stall of the whole computer is not held against the producer.
    const bool wasInTime = port.silence_ < *port.lifeLimit_;
    port.silence_ += period();
    if (wasInTime && port.silence_ >= *port.lifeLimit_) {
        port.lapses_.fetch_add(1, std::memory_order_relaxed);
        const ServoMask excited = excitation_ != nullptr ? maskOf(excitation_->servo()) : 0;
        const ServoMask commanded = port.commanded_ | servos_->slavesOf(port.commandedCammings_);
        servos_->halt(commanded & (servos_->busyServos() | excited),
                      {.problem = Problem::SupervisorLost, .value = toSeconds(port.silence_)});
        servos_->haltCammings(port.commandedCammings_);
        if (recipePort_ == &port) {
            endRecipe(RecipeRun::Outcome::Stopped);
        }
        if (plc_ != nullptr && plcPort_ == &port) {
            plc_->withdraw(*servos_, PlcRun::Loss::Silence);
        }
    }
}

void Core::applyStops() {
    ServoMask fresh = 0;
    ServoMask held = isClosing_ ? kAllServos : 0;
    for (const auto& port : ports_) {
        if (port->newStops_.load() != 0) {
            fresh |= port->newStops_.exchange(0);
        }
        held |= port->heldStops_.load();
    }
    servos_->setStopped(held | fresh);
    if (recipe_ != nullptr && (fresh != 0 || isClosing_ || (held & recipe_->servos()) != 0)) {
        endRecipe(RecipeRun::Outcome::Stopped);
    }
    // For good: a program that stores its speed in every cycle would otherwise set off on release.
    if (plc_ != nullptr && (fresh != 0 || (held & plc_->servos()) != 0)) [[unlikely]] {
        plc_->withdraw(*servos_, isClosing_ ? PlcRun::Loss::None : PlcRun::Loss::Stop, held | fresh);
    }
}

void Core::applyCammingStops() {
    CammingMask fresh = 0;
    CammingMask held = isClosing_ ? ~CammingMask{0} : 0;
    for (const auto& port : ports_) {
        if (port->newCammingStops_.load() != 0) {
            fresh |= port->newCammingStops_.exchange(0);
        }
        held |= port->heldCammingStops_.load();
    }
    if (servos_->usesCammings()) [[unlikely]] {
        servos_->setCammingsStopped(held | fresh);
    }
    if (recipe_ != nullptr && (fresh != 0 || (held & recipe_->cammings()) != 0)) {
        endRecipe(RecipeRun::Outcome::Stopped);
    }
}

void Core::runRecipe() {
    const ServoMask tripped = servos_->takeNewlyTripped();
    if (recipe_ == nullptr) {
        return;
    }
    if (tripped != 0 && (tripped & (recipe_->servos() | servos_->slavesOf(recipe_->cammings()))) != 0) {
        endRecipe(RecipeRun::Outcome::Tripped);
    } else if (recipe_->isCancelled()) {
        endRecipe(RecipeRun::Outcome::Cancelled);
    } else if (const std::optional<RecipeRun::Outcome> outcome =
                   recipe_->advance(*servos_, settings_.cycleS())) {
        endRecipe(*outcome);
    }
}

void Core::endRecipe(RecipeRun::Outcome outcome) {
    if (outcome != RecipeRun::Outcome::Done) {
        // With the servos that its devices move, so that a slave is halted together with its master.
        ServoMask moved = recipe_->servos() & servos_->busyServos();
        forEachServo(servos_->slavesOf(recipe_->cammings()), [&](std::size_t servo) {
            moved |= memories_->servo[servo].mode == ServoBlock::ByCamming ? maskOf(servo) : 0;
        });
        servos_->halt(moved, {Problem::Ended});
        servos_->haltCammings(recipe_->cammings());
    }
    recipePort_ = nullptr;
    std::exchange(recipe_, nullptr)->finish(outcome, cycle_);
}

void Core::beginExcitation(Excitation& excitation, Port& port) {
    const ServoMask servo = maskOf(excitation.servo());
    const ServoMask taken =
        servos_->busyServos() | plcServos() | (recipe_ != nullptr ? recipe_->servos() : 0);
    if (excitation_ != nullptr || (taken & servo) != 0) {
        excitation.finish(*memories_, Excitation::Outcome::Busy);
        return;
    }
    excitation_ = &excitation;
    port.commanded_ |= servo;
}

void Core::excite(Nanoseconds time) {
    const std::optional<Excitation::Outcome> outcome = excitation_->advance(*memories_, time, period());
    if (!outcome) {
        return;
    }
    if (*outcome != Excitation::Outcome::Done) {
        servos_->halt(maskOf(excitation_->servo()) & servos_->busyServos(), {Problem::Ended});
    }
    std::exchange(excitation_, nullptr)->finish(*memories_, *outcome);
}

ServoMask Core::plcServos() const {
    return plc_ != nullptr ? plc_->servos() : 0;
}

void Core::beginPlc(PlcRun& plc, Port& port) {
    stopPlc();
    if (recipe_ != nullptr) {
        endRecipe(RecipeRun::Outcome::Cancelled);
    }
    if (excitation_ != nullptr) {
        excitation_->cancel();
    }
    plc_ = &plc;
    plcPort_ = &port;
    port.commanded_ |= plc.servos();
}

void Core::collectFromPlc() {
    isClosing_ || plc_->isCancelled() ? stopPlc() : plc_->collect(*servos_);
}

void Core::advancePlc() {
    const std::optional<PlcRun::Ending> ending = plc_->advance(*servos_);
    sharesTables_ = sharesTables_ || plc_->hasShared();
    if (ending) {
        std::exchange(plc_, nullptr)->finish(*servos_, *ending);
    }
}

void Core::stopPlc() {
    if (plc_ != nullptr) {
        std::exchange(plc_, nullptr)->finish(*servos_, {});
    }
}

void Core::countTime() {
    SystemBlock& system = memories_->system;
    ++system.lifeTick;
    ++system.servoTick;
    spareUs_ += settings_.cycleUs;
    const auto milliseconds = static_cast<std::uint32_t>(spareUs_ / 1000);
    if (milliseconds == 0) {
        return;
    }
    spareUs_ %= 1000;
    for (std::uint32_t& timer : system.upTimersMs) {
        timer += milliseconds;
    }
    for (std::uint32_t& timer : system.downTimersMs) {
        timer = timer > milliseconds ? timer - milliseconds : 0;
    }
}

void Core::record(Nanoseconds time) {
    std::erase_if(recordings_, [this, time](Recording* recording) {
        if (recording->isCancelled()) {
            recording->end();
            return true;
        }
        recording->sample(*memories_, cycle_, time);
        return false;
    });
}

void Core::answer(Port& port, Nanoseconds time) {
    for (Incident incident : servos_->incidents()) {
        incident.cycle = cycle_;
        port.incidents_.push(incident);
    }
    if (port.batchesInCycle_ == 0) {
        return;
    }
    for (std::size_t index = 0; index < port.batchesInCycle_; ++index) {
        Batch& batch = *port.inbox_[index];
        for (std::size_t read = 0; read < batch.reads.size(); ++read) {
            batch.values[read] = memories_->read(batch.reads[read]);
        }
        batch.cycle = cycle_;
        batch.time = time;
    }
    port.inbox_.drop(port.batchesInCycle_);
}

void Core::noteDelay(Nanoseconds delay) {
    if (mindsStalls_ && delay > std::chrono::milliseconds(settings_.stallLimitMs)) {
        servos_->halt(
            servos_->liveRealServos(),
            {.problem = Problem::Stall, .value = toSeconds(delay), .limit = settings_.stallLimitMs / 1e3});
    }
}

void Core::close() {
    isClosing_ = true;
    applyStops();
}

bool Core::awaitsBraking() const {
    constexpr std::chrono::seconds kPatience{5};
    return bus_.isBraking() && brakingFor_ < kPatience;
}

void Core::switchOff() {
    if (awaitsBraking()) {
        brakingFor_ += period();
        return;
    }
    // First the drives get a moment to reach the last set-point.
    switchedOffFor_ += isAtRest(realServos_) ? period() : Nanoseconds(0);
    if (switchedOffFor_ > 2 * period()) {
        forEachServo(realServos_,
                     [this](std::size_t servo) { memories_->servo[servo].control |= ServoBlock::NoTorque; });
    }
}

bool Core::hasClosed() const {
    constexpr std::chrono::seconds kPatience{1};
    bool hasTorque = false;
    forEachServo(realServos_, [&](std::size_t servo) {
        hasTorque = hasTorque || memories_->servo[servo].status == ServoBlock::UnderTorque;
    });
    return isClosing_ && !awaitsBraking() && (!hasTorque || switchedOffFor_ > kPatience);
}

bool Core::isAtRest(ServoMask servos) const {
    return (servos_->rampingServos() & servos) == 0;
}

}  // namespace servodesk::core
