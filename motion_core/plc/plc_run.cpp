#include "motion_core/plc/plc_run.h"

#include "motion_core/servo/servo_group.h"

namespace servodesk::core {
namespace {

static_assert(offsetof(Memories, data) % plc::kPageBytes == 0 && sizeof(Memories::data) == plc::kData.bytes);
static_assert(offsetof(Memories, camProfile) == offsetof(Memories, data) + plc::kCam.start &&
              sizeof(Memories::camProfile) == plc::kCam.bytes);

/// One long call may be the computer's fault; so many in a row are the program's.
constexpr int kLongCallsInARow = 3;
/// An interrupt or a hypervisor's pause is charged to the thread that it hits. So a heavy call counts only if
/// another was just before it, or if it is far too heavy for that.
constexpr std::chrono::milliseconds kLeastHeavyCall{1};
constexpr std::chrono::seconds kHeavyCallMemory{1};
constexpr std::chrono::milliseconds kLeastLoneOverrun{10};

/// `number` is from 1, and comes from the PLC's process.
const char* entryPointOf(std::uint32_t number) {
    return number - 1 < plc::kEntryPoints.size() ? plc::kEntryPoints[number - 1] : nullptr;
}

Nanoseconds believable(std::int64_t nanoseconds) {
    return std::clamp<Nanoseconds>(Nanoseconds(nanoseconds), {}, std::chrono::hours(1));
}

std::array<std::uint32_t, plc::kProgramCount> periodsOf(const PlcSetup& setup) {
    return {0, setup.program02Us, setup.program03Us, setup.cycleUs};
}

}  // namespace

PlcRun::PlcRun(const PlcSetup& setup)
    : setup_(setup),
      process_(setup.hostPath, setup.libraryPath, setup.isStepped, periodsOf(setup)),
      hasOutputs_(setup.hasOutputs),
      servos_(setup.servos) {
    if (error() == 0) {
        mirror_.emplace(process_.at(plc::kData));
        status().isStepped = setup.isStepped ? 1 : 0;
    }
}

plc::Status& PlcRun::status() const {
    return *reinterpret_cast<plc::Status*>(process_.at(plc::kStatus));
}

plc::Refusals PlcRun::refusals() const {
    return {refusedServos_, refusedOutputs_, refusedInterpolators_, refusedReadOnly_};
}

std::string PlcRun::loadError() const {
    const auto text = process_.control().loadError;
    return {text.begin(), std::ranges::find(text, '\0')};
}

void PlcRun::collect(ServoGroup& servos) {
    if (phase_ != Phase::Running || isInCall_) {
        return;
    }
    const ServoMask own = servos_;
    // A CAMMING4 device stays the commander of its slave.
    const plc::Refusals refusals =
        mirror_->collect(servos, {own & ~servos.slavesOf(~CammingMask{0}), hasOutputs_});
    if (loss_ == Loss::None) {
        refusedServos_ = refusedServos_ | refusals.servos;
        refusedOutputs_ = refusedOutputs_ || refusals.hasOutputs;
        refusedInterpolators_ = refusedInterpolators_ || refusals.hasInterpolators;
        refusedReadOnly_ = refusedReadOnly_ || refusals.hasReadOnly;
    }
}

std::optional<PlcRun::Ending> PlcRun::advance(ServoGroup& servos) {
    switch (phase_) {
        case Phase::Loading: return load(servos);
        case Phase::Resting: return beginIni(servos);
        case Phase::Initialising: return awaitIni(servos.memories());
        case Phase::Running: break;
    }
    return callInCycle(servos.memories());
}

/// A library that does not load has disturbed nothing.
std::optional<PlcRun::Ending> PlcRun::load(ServoGroup& servos) {
    if (const std::optional<Ending> ending = await(setup_.patience); ending || !isAnswered()) {
        return ending;
    }
    if (process_.control().result != 1) {
        return Ending{Outcome::NotLoaded};
    }
    // Every servo's Mode goes to 0, since any may be following a cam in TGM_Data.
    ServoMask connected = servos.busyServos();
    for (std::size_t number = 0; number < kServoCount; ++number) {
        connected |= servos.memories().servo[number].mode != ServoBlock::Unconnected ? maskOf(number) : 0;
    }
    servos.halt(connected, {Problem::Ended});
    phase_ = Phase::Resting;
    return std::nullopt;
}

std::optional<PlcRun::Ending> PlcRun::beginIni(ServoGroup& servos) {
    if (servos.rampingServos() != 0) {
        return std::nullopt;
    }
    Memories& memories = servos.memories();
    // The file's TGM_Data is new, which clears it.
    std::memcpy(process_.at(plc::kCam), memories.camProfile.data(), plc::kCam.bytes);
    if (!process_.shareTablesAt(memories.data.data())) {
        return Ending{Outcome::NoMemory};
    }
    clearOutputs(memories);
    for (std::size_t program = 0; program < plc::kProgramCount; ++program) {
        memories.system.programTasks[program] = {.setUs = periodsOf(setup_)[program]};
    }
    phase_ = Phase::Initialising;
    ask(memories);
    return awaitIni(memories);
}

std::optional<PlcRun::Ending> PlcRun::awaitIni(Memories& memories) {
    mirror_->publish(memories);
    if (const std::optional<Ending> ending = await(setup_.patience); ending || !isAnswered()) {
        return ending;
    }
    if (const std::int32_t result = process_.control().result; result != 1) {
        return Ending{Outcome::IniRefused, result};
    }
    phase_ = Phase::Running;
    hasStarted_ = true;
    return std::nullopt;
}

std::optional<PlcRun::Ending> PlcRun::callInCycle(Memories& memories) {
    if (isInCall_) {
        ++missedCalls_;
        ++arrears_;
    } else {
        ask(memories);
        isInCall_ = true;
    }
    if (const std::optional<Ending> ending = await(setup_.isStepped ? setup_.patience : setup_.stallLimit);
        ending || !isAnswered()) {
        return ending;
    }
    const std::optional<Ending> overrun = judgeCall(memories);
    isInCall_ = overrun.has_value();
    return overrun;
}

std::optional<PlcRun::Ending> PlcRun::judgeCall(Memories& memories) {
    plc::Control& control = process_.control();
    const Nanoseconds slept = believable(control.sleptNs);
    const Nanoseconds busy = believable(control.busyNs);
    const Nanoseconds elapsed = setup_.isStepped ? busy : believable(control.elapsedNs);
    longCalls_ = elapsed > period() / 2 ? std::min(longCalls_ + 1, kLongCallsInARow) : 0;
    const bool isHeavy = busy > std::max<Nanoseconds>(period(), kLeastHeavyCall);
    const bool isTooLong = longCalls_ == kLongCallsInARow ||
                           (isHeavy && (suspectFor_ > Nanoseconds(0) || busy > kLeastLoneOverrun));
    suspectFor_ = isHeavy ? kHeavyCallMemory : std::max(suspectFor_ - period(), Nanoseconds(0));
    if (setup_.isStepped) {
        // No measured time may change a stepped run.
        isTooSlow_ = isTooSlow_ || isTooLong;
    } else {
        for (std::size_t program = 0; program < plc::kProgramCount; ++program) {
            TaskTimes& times = memories.system.programTasks[program];
            times.actualUs = control.lastUs[program];
            times.maxUs = std::max({times.maxUs, times.actualUs, control.longestUs[program].exchange(0)});
        }
    }
    if (slept > period() / 2 || (isTooLong && !setup_.isStepped)) {
        return Ending{Outcome::Overrun, (setup_.isStepped ? slept : elapsed).count(),
                      plc::kEntryPoints.back()};
    }
    if (arrears_ * period() > setup_.stallLimit) {
        return Ending{Outcome::OftenLate, arrears_, plc::kEntryPoints.back()};
    }
    arrears_ -= arrears_ > 0 && overdue_ == Nanoseconds(0) ? 1 : 0;
    return std::nullopt;
}

void PlcRun::ask(const Memories& memories) {
    status().commandedServos = servos_.load();
    mirror_->publish(memories);
    overdue_ = {};
    process_.control().asked = ++asked_;
    plc::wake(process_.control().asked);
}

std::optional<PlcRun::Ending> PlcRun::await(Nanoseconds limit) {
    constexpr Nanoseconds kLookPeriod = std::chrono::milliseconds(10);
    plc::Control& control = process_.control();
    // In real time the cycle gives Program_04 its half and the time to wake, once, and waits for nothing
    // else.
    const bool isFreshCall = isInCall_ && overdue_ == Nanoseconds(0);
    const Nanoseconds wait = setup_.isStepped ? limit : period() * 2 / 3 * static_cast<int>(isFreshCall);
    const Nanoseconds giveUpAt = monotonicNow() + wait;
    for (std::uint32_t seen = 0; (seen = control.answered) != asked_;) {
        const Nanoseconds left = giveUpAt - monotonicNow();
        if (left > Nanoseconds(0) && control.fatalSignal == 0) {
            plc::waitWhile(control.answered, seen, std::min(left, kLookPeriod));
        }
        if (const std::optional<Ending> death = isAnswered() ? std::nullopt : findDeath()) {
            return death;
        }
        if (left <= Nanoseconds(0)) {
            // In core time, so that a stall of the whole computer is not held against it.
            overdue_ += setup_.isStepped ? limit : period();
            break;
        }
    }
    if (!isAnswered() && overdue_ >= limit) {
        return Ending{Outcome::Hung, limit.count(), entryPointOf(control.turn)};
    }
    return std::nullopt;
}

std::optional<PlcRun::Ending> PlcRun::findDeath() const {
    const std::optional<plc::Process::Exit> exit = process_.exit();
    if (const std::int32_t signal = process_.control().fatalSignal; signal != 0) {
        return Ending{Outcome::Crashed, signal, entryPointOf(process_.control().crashedIn)};
    }
    if (exit) {
        return Ending{exit->isSignal ? Outcome::Crashed : Outcome::Exited, exit->code};
    }
    return std::nullopt;
}

void PlcRun::clearOutputs(Memories& memories) const {
    forEachServo(servos_, [&](std::size_t number) { memories.servo[number].digitalOut = 0; });
    if (!hasOutputs_) {
        return;
    }
    for (DioBlock& unit : memories.dio) {
        unit.out = {};
        unit.ao = {};
    }
}

void PlcRun::withdraw(ServoGroup& servos, Loss loss, ServoMask halted) {
    if (servos_ == 0 && !hasOutputs_) {
        return;
    }
    if (hasShared()) {
        // A G-code program must not feed on once the spindle's output is off.
        ServoMask moved = servos_;
        for (std::size_t number = 0; hasOutputs_ && number < kInterpolatorCount; ++number) {
            moved |= plc::followersOf(servos.memories(), number);
        }
        servos.halt(moved & ~halted, {Problem::Ended});
        clearOutputs(servos.memories());
    }
    loss_ = loss;
    servos_ = 0;
    hasOutputs_ = false;
}

void PlcRun::finish(ServoGroup& servos, const Ending& ending) {
    withdraw(servos, Loss::None);
    for (TaskTimes& times : servos.memories().system.programTasks) {
        times.actualUs = 0;
    }
    // One that is in a call may never leave it, at a priority above the window's.
    isAnswered() ? process_.askToQuit() : process_.kill();
    ending_ = ending;
    end();
}

void PlcRun::unshare(Memories& memories) {
    plc::Process::unshareTablesAt(memories.data.data());
}

}  // namespace servodesk::core
