// How the Master starts the bus.
#include "protocols/ethercat/bus/master.h"

#include <algorithm>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/bus/axis_map.h"
#include "protocols/ethercat/bus/clocks.h"
#include "protocols/ethercat/bus/controller_set_up.h"
#include "protocols/ethercat/bus/tgz_set_up.h"
#include "protocols/ethercat/slave/registers.h"

namespace servodesk::ethercat {
namespace {

constexpr std::chrono::seconds kClockPatience{5};
constexpr std::chrono::microseconds kGoodClockDeviation{10};
constexpr std::uint16_t kOutputSynchronisation = 0x1C32;
constexpr std::uint64_t kBySync0 = 2;

}  // namespace

Master::Master(std::unique_ptr<Wire> wire, Scheduler& scheduler, std::string name, TrafficLog* traffic)
    : scheduler_(scheduler), line_(std::move(wire), scheduler, std::move(name), traffic) {}

Master::~Master() {
    tasks_.clear();
    if (isMaster_) {
        Frame farewell(line_.source());
        store(farewell.add(Command::Bwr, physicalAddress(0, esc::kAlControl), 2).data(), 0,
              esc::kInitAndAcknowledge);
        farewell.add(Command::Bwr, physicalAddress(0, esc::kSyncActivation), 1);
        line_.wire().send(farewell.bytes());
    }
}

Task<Result<>> Master::forEachSlave(Procedure procedure) {
    std::vector<Task<Result<>>> running;
    running.reserve(plans_.size());
    for (std::size_t position = 0; position < plans_.size(); ++position) {
        running.push_back((this->*procedure)(position));
    }
    Result<> first;
    for (const Task<Result<>>& task : running) {
        const Result<> result = co_await task;
        first = first ? result : first;
    }
    tellNotes();
    co_return first;
}

void Master::tellNotes() {
    for (const std::string& note : std::exchange(notes_, {})) {
        if (notesTold_.insert(note).second) {
            event.notify({.text = note});
        }
    }
}

Task<Result<>> Master::findSlaves(std::vector<SlaveDescription> esi) {
    CO_TRY_VALUE(found, scan(line_));
    for (const FoundSlave& one : found) {
        SlavePlan& plan = plans_.emplace_back(SlavePlan{one});
        if (const SlaveDescription* described = findDescription(esi, one.description.identity)) {
            plan.found.description = *described;
            plan.found.description.identity = one.description.identity;
            plan.hasEsi = true;
        } else if (!one.siiProblem.empty()) {
            notes_.push_back(Text::tr("Slave %1: %2").arg(one.position, one.siiProblem));
        }
    }
    if (!esi.empty() && std::ranges::count(plans_, true, &SlavePlan::hasEsi) == 0) {
        notes_.push_back(Text::tr("The ESI describes none of the slaves."));
    }
    for (const SlavePlan& plan : plans_) {
        Slave& slave = slaves_.emplace_back();
        slave.status.health = plan.found.health;
        if (plan.found.description.coe && plan.found.description.hasMailbox()) {
            slave.coe = std::make_unique<Coe>(plan.link(line_), plan.found.description);
            slave.emergencies = slave.coe->emergency.connect([this, &plan](const Emergency& emergency) {
                event.notify({!emergency.isReset(), plan.found.position,
                              Text::tr("Emergency from %1: %2").arg(plan.title(), describe(emergency))});
            });
        }
    }
    co_return Result<>{};
}

Task<Result<>> Master::prepare(core::Settings settings, std::vector<SlaveDescription> esi) {
    settings_ = settings;
    CO_TRY(line_.checkNoOtherMaster());
    CO_TRY(findSlaves(std::move(esi)));
    isMaster_ = true;
    // An earlier master's addresses may be ours in another order.
    const std::vector<Datagram> clearing{
        {Command::Bwr, 0, esc::kAlControl, bytesOf(esc::kInitAndAcknowledge)},
        {Command::Bwr, 0, esc::kStationAddress, Bytes(2)}};
    CO_TRY(transactPatiently(line_, clearing));
    CO_TRY(forEachSlave(&Master::examineSlave));

    const Result<core::Settings> mapped = mapAxes(plans_, settings_, notes_);
    CO_CHECK(mapped);
    settings_ = *mapped;
    CO_TRY(forEachSlave(&Master::configureSlave));
    CO_TRY(setUpClocks(line_, plans_));
    CO_TRY(makeCyclicBus());
    CO_TRY(forEachSlave(&Master::openSlave));
    CO_TRY(clearCounters());
    co_return Result<>{};
}

Task<Result<>> Master::enterPreOp(std::size_t position) {
    const SlavePlan& plan = plans_[position];
    CO_TRY(resetSlave(line_, plan));
    CO_TRY(ethercat::enterPreOp(plan.link(line_), plan.found.description));
    if (slaves_[position].coe) {
        slaves_[position].coe->restart();
    }
    CO_TRY(runStartUpCommands(workOf(position), "IP"));
    co_return Result<>{};
}

Task<Result<>> Master::examineSlave(std::size_t position) {
    CO_TRY(enterPreOp(position));
    CO_TRY(examine(workOf(position)));
    co_return Result<>{};
}

Task<Result<>> Master::configureSlave(std::size_t position) {
    return configure(workOf(position));
}

Task<Result<>> Master::makeCyclicBus() {
    Result<ProcessImage> image = ProcessImage::layOut(plans_, line_.source());
    CO_CHECK(image);
    CO_CHECK(image->checkFits(settings_.cycleUs));
    busyTime_ = image->busyTime();
    cyclic_ = std::make_unique<CyclicBus>(line_, std::move(*image), plans_, settings_);
    for (SlavePlan& plan : plans_) {
        plan.usesSync0 = plan.hasClock && (plan.found.description.clock || !plan.axes.empty());
        for (std::size_t axis = 0; axis < plan.axes.size(); ++axis) {
            if (!plan.axes[axis].servo) {
                continue;
            }
            const Task<Result<std::unique_ptr<Drive>>> making = makeDrive(workOf(plan.found.position), axis);
            Result<std::unique_ptr<Drive>> drive = co_await making;
            CO_CHECK(drive);
            cyclic_->addAxis(plan.found.position, plan.axes[axis], std::move(*drive));
            axes_.push_back({plan.found.position, axis, *plan.axes[axis].servo});
        }
    }
    co_return Result<>{};
}

Task<Result<>> Master::openSlave(std::size_t position) {
    const SlavePlan& plan = plans_[position];
    CO_TRY(openProcessData(line_, plan, watchdogTime(settings_)));
    if (plan.usesSync0 && slaves_[position].coe) {
        // Most take their mode from the controller's registers, and refuse this.
        const Result<> written =
            co_await slaves_[position].coe->writeNumber(kOutputSynchronisation, 1, kBySync0, 2);
        CO_CHECK(written || written.error().cause == Cause::Rejected ? Result<>() : written);
    }
    slaves_[position].isSetUp = true;
    co_return Result<>{};
}

core::Fieldbus& Master::fieldbus() {
    line_.handToCycle(period());
    return *cyclic_;
}

const SlavePlan* Master::referenceClock() const {
    const auto reference = std::ranges::find(plans_, true, &SlavePlan::hasClock);
    return reference == plans_.end() ? nullptr : &*reference;
}

Task<Result<>> Master::awaitClocks() {
    const Nanoseconds giveUpAt = scheduler_.now() + kClockPatience;
    while (referenceClock() != nullptr && !cyclic_->signals().isLocked.load()) {
        if (scheduler_.now() > giveUpAt) {
            notes_.push_back(
                Text::tr("The cycle has not locked to the reference clock, so drives may miss set-points."));
            break;
        }
        co_await sleepFor(scheduler_, 10 * period());
    }
    for (const SlavePlan& plan : plans_) {
        while (plan.hasClock && &plan != referenceClock()) {
            CO_TRY_VALUE(deviation, readClockDeviation(plan.link(line_)));
            if (std::chrono::abs(deviation) < kGoodClockDeviation) {
                break;
            }
            if (scheduler_.now() > giveUpAt) {
                notes_.push_back(Text::tr("The clock of %1 is still %2 ns from the reference.")
                                     .arg(plan.title(), deviation.count()));
                break;
            }
            co_await sleepFor(scheduler_, 10 * period());
        }
    }
    co_return Result<>{};
}

Task<Result<>> Master::enterSafeOp(std::size_t position) {
    const SlavePlan& plan = plans_[position];
    const SlaveLink link = plan.link(line_);
    const Nanoseconds patience = plan.found.description.timeouts.toSafeOpOrOp;
    if (plan.usesSync0) {
        CO_TRY(startSync0(line_, plan, period(), cyclic_->signals().referenceNs.load()));
    }
    const Result<> entered = co_await requestState(link, AlState::SafeOp, patience);
    if (entered || !plan.usesSync0 || entered.error().cause != Cause::Rejected) {
        co_return entered;
    }
    // A few drives want the pulses only once they are there.
    CO_TRY(link.write(esc::kSyncActivation, Bytes(1)));
    const Result<> enteredWithout = co_await requestState(link, AlState::SafeOp, patience);
    if (!enteredWithout) {
        co_return entered;
    }
    CO_TRY(startSync0(line_, plan, period(), cyclic_->signals().referenceNs.load()));
    co_return Result<>{};
}

Task<Result<>> Master::enterOp(std::size_t position) {
    const SlavePlan& plan = plans_[position];
    CO_TRY(runStartUpCommands(workOf(position), "SO"));
    CO_TRY(requestState(plan.link(line_), AlState::Op, plan.found.description.timeouts.toSafeOpOrOp));
    // A slave may take no outputs until now, and the cycle must have seen it take some.
    co_await sleepFor(scheduler_, 3 * period());
    slaves_[position].status.health.al = {AlState::Op};
    cyclic_->slave(position).alState.store(static_cast<std::uint8_t>(AlState::Op));
    cyclic_->slave(position).isOperational.store(true);
    co_return Result<>{};
}

Task<Result<>> Master::start() {
    CO_TRY(awaitClocks());
    CO_TRY(forEachSlave(&Master::enterSafeOp));
    CO_TRY(forEachSlave(&Master::enterOp));
    // Until the registers show it.
    for (const std::uint64_t cycle = cyclic_->signals().cycles.load();
         cyclic_->signals().cycles.load() < cycle + 5;) {
        co_await sleepFor(scheduler_, period());
    }
    countsCleared_ = {};
    countsCleared_ = counts();
    tasks_.keep(watchSlaves());
    tasks_.keep(serveAxes());
    co_return Result<>{};
}

int Master::leastCycleUs() const {
    return std::ranges::count(plans_, SlaveRole::Tgz, &SlavePlan::role) > 0 ? tgz::kDocumentedCyclesUs[0] : 0;
}

BusCounts Master::counts() const {
    const CyclicBus::Signals& signals = cyclic_->signals();
    const StrayFrames stray = line_.strayFrames();
    const BusCounts& before = countsCleared_;
    return {
        signals.cycles.load() - before.cycles,
        signals.lostFrames.load() - before.lostFrames,
        signals.shortCounts.load() - before.shortWorkingCounters,
        {stray.late - before.stray.late, stray.foreign - before.stray.foreign,
         stray.damaged - before.stray.damaged},
        referenceClock() != nullptr ? std::optional(Nanoseconds(signals.phaseErrorNs.load())) : std::nullopt};
}

Task<Result<>> Master::clearCounters() {
    countsCleared_ = {};
    countsCleared_ = counts();
    for (const SlavePlan& plan : plans_) {
        CO_TRY(clearErrorCounters(plan.link(line_)));
    }
    co_return Result<>{};
}

}  // namespace servodesk::ethercat
