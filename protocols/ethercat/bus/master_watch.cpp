// How the Master watches its slaves, and brings back those that drop out.
#include <algorithm>
#include <bit>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/bus/clocks.h"
#include "protocols/ethercat/bus/master.h"
#include "protocols/ethercat/slave/registers.h"

namespace servodesk::ethercat {
namespace {

constexpr std::chrono::milliseconds kAlarmLookPeriod{20};
constexpr std::chrono::milliseconds kRoutineLookPeriod{400};
constexpr std::chrono::seconds kRecoveryPause{1};
/// A clock that is further off is set again, and not left to be pulled in.
constexpr std::chrono::microseconds kLargestPulledDeviation{20};

}  // namespace

std::string Master::breakText() const {
    const auto missing =
        std::ranges::find_if(slaves_, [](const Slave& slave) { return !slave.status.isPresent; });
    if (missing == slaves_.end()) {
        return {};
    }
    const SlavePlan& first = plans_[static_cast<std::size_t>(missing - slaves_.begin())];
    const std::string place =
        first.found.parent
            ? Text::tr("between port %1 of %2 and %3")
                  .arg(first.found.parentPort, plans_[*first.found.parent].title(), first.title())
            : Text::tr("between this computer and %1").arg(first.title());
    return Text::tr("The bus is broken %1. Check that cable, and the power of slave %2.")
        .arg(place, first.found.position);
}

core::ServoMask Master::servosUnderTorque() const {
    core::ServoMask servos = 0;
    for (const Axis& axis : axes_) {
        servos |= cyclic_->signalsOf(axis.servo).hasTorque.load() ? core::maskOf(axis.servo) : 0;
    }
    return servos;
}

Result<> Master::setWantedState(std::size_t position, AlState state) {
    if (position >= slaves_.size() || state == AlState::None || state == AlState::Boot) {
        return fail(Cause::Invalid, Text::tr("There is no such slave or state."));
    }
    if (const core::ServoMask held = servosUnderTorque(); held != 0 && state != AlState::Op) {
        return fail(Cause::Refused, Text::tr("Disable servo %1 first.").arg(std::countr_zero(held)));
    }
    slaves_[position].status.wanted = state;
    slaves_[position].nextTryAt = {};
    cyclic_->signals().isAlarmed.store(true);
    return {};
}

Task<Done> Master::watchSlaves() {
    CyclicBus::Signals& signals = cyclic_->signals();
    for (Nanoseconds nextLookAt{0};;) {
        co_await sleepFor(scheduler_, kAlarmLookPeriod);
        const bool wantsRestart = signals.wantsRestart.exchange(false);
        if (wantsRestart && servosUnderTorque() != 0) {
            event.notify({true,
                          {},
                          Text::tr("Servo.Control has asked for the bus to be started again, which is "
                                   "refused. Disable servo %1 first.")
                              .arg(std::countr_zero(servosUnderTorque()))});
        } else if (wantsRestart) {
            event.notify({.text = Text::tr("Servo.Control has asked for the bus to be started again.")});
            for (std::size_t position = 0; position < slaves_.size(); ++position) {
                slaves_[position].isSetUp = false;
                cyclic_->slave(position).isOperational.store(false);
            }
        }
        if (!signals.isAlarmed.exchange(false) && scheduler_.now() < nextLookAt) {
            continue;
        }
        nextLookAt = scheduler_.now() + kRoutineLookPeriod;
        const Task<Result<>> looking = forEachSlave(&Master::lookAt);
        co_await looking;
        if (const std::string text = breakText(); std::exchange(breakTold_, text) != text) {
            event.notify({!text.empty(), {}, text.empty() ? Text::tr("The bus is whole again.") : text});
        }
        for (std::size_t position = 0; position < slaves_.size(); ++position) {
            const Slave& slave = slaves_[position];
            const AlStatus& al = slave.status.health.al;
            const bool isWell = al.state == slave.status.wanted && !al.hasError &&
                                (al.state != AlState::Op || cyclic_->slave(position).isOperational.load());
            if (slave.status.isPresent && !slave.isBusy && !isWell && scheduler_.now() >= slave.nextTryAt) {
                tasks_.keep(recover(position));
            }
        }
    }
}

Task<Result<>> Master::lookAt(std::size_t position) {
    const SlavePlan& plan = plans_[position];
    Slave& slave = slaves_[position];
    const SlaveLink link = plan.link(line_);
    const bool wasBusy = slave.isBusy;
    Result<SlaveHealth> health = co_await readHealth(link);
    if (!health && health.error().cause == Cause::Rejected && !slave.isBusy) {
        const Result<bool> isBack = co_await isBackWithoutAddress(position);
        if (isBack.value_or(false)) {
            slave.isSetUp = false;
            health = SlaveHealth{.al = {AlState::Init}};
        }
    }
    // What a procedure was changing meanwhile may be out of date.
    if (health && (wasBusy || slave.isBusy)) {
        co_return Result<>{};
    }
    slave.status.isPresent = health.has_value();
    noteHealth(position, health.value_or(SlaveHealth{.ports = slave.status.health.ports}));
    if (health && slave.isSetUp && plan.hasClock) {
        CO_TRY_VALUE(deviation, readClockDeviation(link));
        slave.status.clockDeviation = &plan == referenceClock() ? Nanoseconds(0) : deviation;
        cyclic_->slave(position).clockDeviationNs.store(
            static_cast<std::uint32_t>(std::abs(slave.status.clockDeviation->count())));
    }
    if (health && slave.isSetUp && slave.coe && health->al.state != AlState::Init && !slave.isBusy) {
        tasks_.run(slave.coe->poll(), [](const Result<>&) {});
    }
    co_return Result<>{};
}

/// One that has lost power has the address 0. It must be the very same slave, in the very same place.
Task<Result<bool>> Master::isBackWithoutAddress(std::size_t position) {
    const SlavePlan& plan = plans_[position];
    const SlaveLink byPosition(line_, position);
    // While one before it is missing, a position may be another slave's.
    if (std::ranges::any_of(std::span(slaves_).first(position),
                            [](const Slave& slave) { return !slave.status.isPresent; })) {
        co_return false;
    }
    CO_TRY_VALUE(address, byPosition.read(esc::kStationAddress, 2));
    if (load<std::uint16_t>(address) != 0) {
        co_return false;
    }
    CO_TRY_VALUE(identity, readIdentity(byPosition));
    CO_TRY_VALUE(alias, byPosition.read(esc::kAlias, 2));
    const bool isSame =
        identity == plan.found.description.identity && load<std::uint16_t>(alias) == plan.found.alias;
    const std::string text =
        isSame ? Text::tr(
                     "There was no power on %1. It is set up again; check its reference before you move it.")
                     .arg(plan.title())
               : Text::tr("Another device is in the place of %1, so it is not started. Become master again.")
                     .arg(plan.title());
    if (std::exchange(slaves_[position].status.problem, text) != text) {
        event.notify({true, position, text});
    }
    co_return isSame;
}

void Master::noteHealth(std::size_t position, const SlaveHealth& health) {
    SlaveStatus& status = slaves_[position].status;
    const AlStatus before = std::exchange(status.health, health).al;
    cyclic_->slave(position).alState.store(static_cast<std::uint8_t>(health.al.state));
    if (health.al.state != AlState::Op || health.al.hasError) {
        cyclic_->slave(position).isOperational.store(false);
    }
    if (!status.isPresent) {
        status.clockDeviation.reset();
    }
    if (health.al.hasError && health.al != before) {
        event.notify(
            {true, position,
             Text::tr("An error has put %1 in %2. %3")
                 .arg(plans_[position].title(), nameOf(health.al.state), describeAlCode(health.al.code))});
    }
}

Task<Done> Master::recover(std::size_t position) {
    Slave& slave = slaves_[position];
    slave.isBusy = true;
    cyclic_->slave(position).isOperational.store(false);
    const AlState wanted = slave.status.wanted;
    const Result<> reached = co_await reachWantedState(position);
    slave.isBusy = false;
    slave.nextTryAt = scheduler_.now() + kRecoveryPause;
    if (reached) {
        slave.status.problem.clear();
        slave.status.health.al = {wanted};
        cyclic_->slave(position).alState.store(static_cast<std::uint8_t>(wanted));
        event.notify({false, position, Text::tr("Slave %1 is in %2.").arg(position, nameOf(wanted))});
    } else {
        slave.isSetUp = false;
        if (std::exchange(slave.status.problem, reached.error().message) != slave.status.problem) {
            event.notify({true, position, slave.status.problem});
        }
    }
    tellNotes();
    co_return Done{};
}

Task<Result<>> Master::reachWantedState(std::size_t position) {
    const SlavePlan& plan = plans_[position];
    const Slave& slave = slaves_[position];
    const AlState wanted = slave.status.wanted;
    const AlState state = slave.status.health.al.state;
    if (slave.isSetUp && wanted < state) {
        CO_TRY(requestState(plan.link(line_), wanted, plan.found.description.timeouts.backToInit));
        co_return Result<>{};
    }
    const bool isInStep =
        std::chrono::abs(slave.status.clockDeviation.value_or(Nanoseconds(0))) < kLargestPulledDeviation;
    if (!slave.isSetUp || state < AlState::SafeOp || !isInStep) {
        CO_TRY(setUpAgain(position));
        if (wanted >= AlState::SafeOp) {
            CO_TRY(enterSafeOp(position));
        }
    }
    if (wanted == AlState::Op) {
        CO_TRY(enterOp(position));
    } else {
        CO_TRY(requestState(plan.link(line_), wanted, plan.found.description.timeouts.backToInit));
    }
    co_return Result<>{};
}

Task<Result<>> Master::setUpAgain(std::size_t position) {
    const SlavePlan& plan = plans_[position];
    const SlavePlan* reference = referenceClock();
    const bool keepsTime = &plan == reference && slaves_[position].status.health.station != 0;
    slaves_[position].isSetUp = false;
    CO_TRY(enterPreOp(position));

    // On a copy, since the cycle's frames are laid out by the plan.
    SlavePlan again = plan;
    const SlaveWork work{again, slaves_[position].coe.get(), settings_, notes_};
    CO_TRY(configure(work));
    if (again.outputs != plan.outputs || again.inputs != plan.inputs) {
        co_return fail(Cause::Refused,
                       Text::tr("The PDOs of %1 have changed. Become master again.").arg(plan.title()));
    }
    // The reference keeps its time if it has one, as all others follow it. Else they wait for it.
    while (plan.hasClock && &plan != reference && slaves_[reference->found.position].isBusy &&
           !slaves_[reference->found.position].isSetUp) {
        co_await sleepFor(scheduler_, kAlarmLookPeriod);
    }
    if (plan.hasClock && !keepsTime) {
        CO_TRY(alignClock(line_, plan, *reference));
    }
    CO_TRY(openSlave(position));
    for (int look = 0;
         look < 50 && reference != nullptr && (look == 0 || !cyclic_->signals().isLocked.load()); ++look) {
        co_await sleepFor(scheduler_, 20 * period());
    }
    co_return Result<>{};
}

}  // namespace servodesk::ethercat
