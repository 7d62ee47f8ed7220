#include "app/ethercat/bus_service.h"

#include <bit>

#include "app/backup/restore_guard.h"
#include "app/ethercat/wires.h"
#include "app/files/file_io.h"
#include "app/motion/motion_service.h"
#include "app/wall_clock.h"
#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"

namespace servodesk {
namespace {

constexpr std::size_t kBusEventsKept = 500;

}  // namespace

void keepHalfRestoredDrivesOff(ethercat::Master& master, Journal& journal, const std::string& port) {
    master.checkFitToEnable = [&journal, port](const ethercat::SlavePlan& plan) {
        const ethercat::SlaveIdentity& identity = plan.found.description.identity;
        return checkSlaveFitToEnable(journal, port, plan.found.position, identity.vendor, identity.serial);
    };
}

BusService::BusService(motion::MotionService& motion, TrafficLog& traffic, Journal* journal)
    : motion_(motion), traffic_(traffic), journal_(journal), ending_(motion.scheduler()) {}

BusService::~BusService() = default;

sim::EthercatWire* BusService::simulation() const {
    return master() != nullptr ? dynamic_cast<sim::EthercatWire*>(&master_->line().wire()) : nullptr;
}

std::optional<CycleAdvice> BusService::cycleAdvice() const {
    return master() != nullptr ? adviseCycle(motion_.timers(), master_->busyTime(), master_->leastCycleUs())
                               : std::nullopt;
}

void BusService::setEsiPaths(std::vector<std::string> paths) {
    if (std::exchange(esiPaths_, std::move(paths)) != esiPaths_) {
        changed.notify();
        motion_.edited.notify();
    }
}

Result<> BusService::open(const std::string& port, State state) {
    if (state_ != State::Idle) {
        return fail(Cause::Refused, state_ == State::Running
                                        ? Text::tr("ServoDesk is the master of %1 already.").arg(port_)
                                        : Text::tr("The bus on %1 is busy.").arg(port_));
    }
    releasing.notify(port);
    Result<std::unique_ptr<ethercat::Wire>> wire =
        port == kSimulatedPort && makeWire_ ? makeWire_() : openEthercatWire(port);
    problem_ = wire ? "" : wire.error().message;
    if (std::exchange(port_, port) != port) {
        found_.clear();
    }
    if (wire) {
        master_ = std::make_unique<ethercat::Master>(std::move(*wire), motion_.scheduler(),
                                                     "ethercat:" + port, &traffic_);
        masterEvents_ = master_->event.connect([this](const ethercat::BusEvent& event) { note(event); });
        if (journal_ != nullptr) {
            keepHalfRestoredDrivesOff(*master_, *journal_, port);
        }
        state_ = state;
    }
    changed.notify();
    return wire ? Result<>() : fail(wire.error());
}

Result<> BusService::scan(const std::string& port) {
    return open(port, State::Scanning).map([this] {
        tasks_.run(runScan(), [this](const Result<>& result) { finish(result); });
    });
}

Task<Result<>> BusService::runScan() {
    found_.clear();
    CO_TRY_VALUE(found, ethercat::scan(master_->line()));
    found_ = found;
    co_return Result<>{};
}

Result<> BusService::becomeMaster(const std::string& port) {
    return motion_.checkBus(port).and_then([&] { return open(port, State::Starting); }).map([this] {
        tasks_.run(runStart(), [this](const Result<>& result) { finish(result); });
    });
}

Task<Result<>> BusService::runStart() {
    const EsiLoading loading = loadEsiFilesInBackground(motion_.scheduler(), esiPaths_);
    const Result<std::vector<ethercat::SlaveDescription>> esi = co_await loading;
    CO_CHECK(esi);
    const Task<Result<>> preparing = master_->prepare(motion_.settings(), *esi);
    const Result<> prepared = co_await preparing;
    if (!master_->plans().empty()) {
        found_.clear();
        for (const ethercat::SlavePlan& plan : master_->plans()) {
            found_.push_back(plan.found);
        }
    }
    CO_CHECK(prepared);
    motion_.startOn(master_->fieldbus(), master_->settings());
    CO_TRY(master_->start());
    // Long enough to advise a cycle time before the first enabling.
    const auto measuring =
        std::chrono::microseconds(motion_.settings().cycleUs) * CycleAdvice::kLeastWakeUps +
        std::chrono::seconds(1);
    for (const Nanoseconds until =
             motion_.scheduler().now() + std::chrono::duration_cast<Nanoseconds>(measuring);
         !master_->line().wire().isSimulated() && !adviseCycle(motion_.timers(), {}) &&
         motion_.scheduler().now() < until;) {
        co_await sleepFor(motion_.scheduler(), motion::MotionService::kRefreshPeriod);
    }
    co_return Result<>{};
}

void BusService::finish(const Result<>& result) {
    if (result && state_ == State::Starting) {
        state_ = State::Running;
        note({.text = Text::tr("ServoDesk is the master of %1, and all %2 slaves are in OP.")
                          .arg(port_, found_.size())});
        changed.notify();
        return;
    }
    // Out of the procedure that has just ended.
    ending_.start(Nanoseconds(0), [this, result] {
        problem_ = result ? "" : result.error().message;
        if (!result) {
            note({true, {}, problem_});
        }
        end();
    });
}

Result<> BusService::giveUp() {
    return checkWithoutTorque().map([this] { end(); });
}

core::ServoMask BusService::servosUnderTorque() const {
    return state_ == State::Running ? master_->servosUnderTorque() : 0;
}

Result<> BusService::checkWithoutTorque() const {
    if (servosUnderTorque() == 0) {
        return {};
    }
    const auto servo = static_cast<std::size_t>(std::countr_zero(servosUnderTorque()));
    return fail(Cause::Refused,
                motion_.axis(servo) != nullptr
                    ? Text::tr("Disable servo %1 first.").arg(servo)
                    : Text::tr("Servo %1 still has torque. Open it and disable it first.").arg(servo));
}

void BusService::end() {
    if (!master_) {
        return;
    }
    const State before = std::exchange(state_, State::Idle);
    releasing.notify(port_);
    ending_.stop();
    tasks_.clear();
    if (before != State::Scanning) {
        motion_.leaveBus();
    }
    lastFrames_ = master_->line().capturedFrames();
    master_.reset();
    if (before != State::Scanning) {
        for (ethercat::FoundSlave& slave : found_) {
            slave.health.al = {};
        }
    }
    if (before == State::Running) {
        note({.text = Text::tr("ServoDesk is no longer the master of %1.").arg(port_)});
    }
    changed.notify();
}

void BusService::run(Task<Result<>> task) {
    tasks_.run(std::move(task), [this](const Result<>& result) {
        if (!result) {
            note({true, {}, result.error().message});
        }
    });
}

Result<> BusService::saveTraffic(const std::string& path) const {
    return writeFile(path, ethercat::toPcap(master_ ? master_->line().capturedFrames() : lastFrames_));
}

void BusService::note(const ethercat::BusEvent& event) {
    events_.push_back({timeOfDayText(), event});
    if (events_.size() > kBusEventsKept) {
        events_.pop_front();
    }
    eventCame.notify(event);
}

}  // namespace servodesk
