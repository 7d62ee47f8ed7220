#include "protocols/ethercat/bus/cyclic_bus.h"

#include <algorithm>
#include <utility>

#include "protocols/ethercat/bus/clocks.h"

namespace servodesk::ethercat {
namespace {

/// So many working counters in a row that fall short mean that the slave is gone.
constexpr int kMostShortCounts = 3;
/// How far the prefetching runs before the slave that is served.
constexpr std::size_t kSlavesAhead = 2;
constexpr std::size_t kSerialAt = 10;  // the source address's last two bytes
constexpr std::size_t kFirstIndexAt = kFrameHeaderBytes + 1;

/// Only the cycle writes these, so they need no locked instruction.
void add(std::atomic<std::uint64_t>& counter, std::uint64_t count) {
    counter.store(counter.load(std::memory_order_relaxed) + count, std::memory_order_relaxed);
}

}  // namespace

CyclicBus::CyclicBus(Line& line, ProcessImage image, std::span<const SlavePlan> plans,
                     const core::Settings& settings)
    : line_(line),
      image_(std::move(image)),
      replies_(image_.frames),
      slaves_(plans.size()),
      period_(std::chrono::microseconds(settings.cycleUs)),
      roomForProcedures_(std::max((period_ - image_.busyTime()) / 2, wireTimeOf(image_.longestMailFrame))),
      mostSilentCycles_(std::max(kMostShortCounts, settings.stallLimitMs * 1000 / settings.cycleUs)),
      gapLimitRev_(settings.gapLimitRev),
      watchdog_(watchdogTime(settings)),
      // Midway between two SYNC0 pulses.
      lock_(period_, (period_ - image_.busyTime()) / 2) {
    for (const SlavePlan& plan : plans) {
        Slave& slave = slaves_[plan.found.position];
        slave.place = image_.places[plan.found.position];
        slave.alias = plan.found.alias;
        slave.identity = plan.found.description.identity;
        if (plan.dioUnit) {
            slave.io.emplace(plan.outputs, plan.inputs);
            slave.dioUnit = *plan.dioUnit;
            ++realUnits_;
        }
    }
    for (std::size_t number = 0; number < image_.frames.size(); ++number) {
        forEachDatagram(image_.frames[number].bytes(), [number](DatagramEdit datagram) {
            datagram.setIndex(static_cast<std::uint8_t>(Line::kFirstCyclicIndex + number));
        });
    }
}

void CyclicBus::addAxis(std::size_t position, const AxisPlan& axis, std::unique_ptr<Drive> drive) {
    std::optional<BusAxis>& added = axisStore_.at(static_cast<std::size_t>(std::popcount(realServos_)));
    axes_[*axis.servo] =
        &added.emplace(*axis.servo, std::move(drive), axis.hasTouchProbe, toSeconds(period_));
    std::span<std::optional<BusAxis>>& axes = slaves_[position].axes;
    axes = {&added - axes.size(), axes.size() + 1};
    realServos_ |= core::maskOf(*axis.servo);
    torqueServos_ |= added->takesTorque() ? core::maskOf(*axis.servo) : 0;
}

void CyclicBus::describe(core::Memories& memories) {
    memories.system.foundEcatDevices = static_cast<std::uint32_t>(slaves_.size());
    for (std::uint32_t position = 0; position < slaves_.size(); ++position) {
        const Slave& slave = slaves_[position];
        for (const std::optional<BusAxis>& axis : slave.axes) {
            core::ServoBlock& servo = memories.servo[axis->servo()];
            servo.ecatBusPosition = position;
            servo.serialNumber = static_cast<std::int32_t>(slave.identity.serial);
            servo.revision = static_cast<std::int32_t>(slave.identity.revision);
        }
        if (slave.io) {
            core::DioBlock& unit = memories.dio[slave.dioUnit];
            unit.node = slave.alias;
            unit.type = slave.identity.product;
            slave.io->describe(unit);
        }
    }
}

core::BusReport CyclicBus::exchange(core::Memories& memories,
                                    std::span<const double, core::kServoCount> setPoints, Nanoseconds time) {
    exchangeVirtual(memories, setPoints, ~realServos_, realUnits_);
    if (cycle_ == 0) {
        describe(memories);
    }
    line_.wire().letPass(period_ + lock_.trim());
    if (!keepsOwnTime() && lastTime_ && time - *lastTime_ > watchdog_) [[unlikely]] {
        // A terminal has cleared its outputs, and would take them up again without a word.
        for (Slave& slave : slaves_) {
            slave.isOperational.store(false);
        }
    }
    // What the reference clock should read by now, for one that has only 32 bits.
    referenceNs_ +=
        static_cast<std::uint64_t>((keepsOwnTime() || !lastTime_ ? period_ : time - *lastTime_).count());
    lastTime_ = cycle_ > 0 ? std::optional(time) : std::nullopt;
    lock_.coast();
    line_.collect(time, [this](std::span<const std::uint8_t> reply) { return takeReply(reply); });
    if (awaitedFrames_ != 0) {
        add(signals_.lostFrames, static_cast<std::uint64_t>(std::popcount(awaitedFrames_)));
        memories.system.packetErrors += static_cast<std::uint32_t>(std::popcount(awaitedFrames_));
    }

    core::BusReport report;
    bool areAllOperational = true;
    bool isRestartAsked = false;
    for (std::size_t position = 0; position < slaves_.size(); ++position) {
        Slave& slave = slaves_[position];
        if (position + kSlavesAhead < slaves_.size()) {
            for (const std::optional<BusAxis>& axis : slaves_[position + kSlavesAhead].axes) {
                axis->prefetch(memories);
            }
        }
        report.hasFailed = !serve(slave, memories, setPoints) || report.hasFailed;
        for (const std::optional<BusAxis>& axis : slave.axes) {
            isRestartAsked |= (memories.servo[axis->servo()].control & core::ServoBlock::ResetBus) != 0;
        }
        areAllOperational = areAllOperational && slave.wasOperational;
    }
    // A slave that leaves OP may go on counting, so the states are read in every cycle too.
    report.hasFailed = report.hasFailed || (areAllOperational && wereAllInOp_ && !areAllInOp_);
    wereAllInOp_ = areAllInOp_;
    if (report.hasFailed) {
        signals_.isAlarmed.store(true);
    }
    sendFrames(time);

    if (!std::exchange(wasRestartAsked_, isRestartAsked) && isRestartAsked) {
        signals_.wantsRestart.store(true);
    }
    report.trim = lock_.trim();
    return report;
}

bool CyclicBus::takeReply(std::span<const std::uint8_t> reply) {
    const std::size_t number = reply[kFirstIndexAt] - Line::kFirstCyclicIndex;
    if (number >= image_.frames.size() || (awaitedFrames_ >> number & 1U) == 0) {
        return false;
    }
    const std::span<const std::uint8_t> sent = image_.frames[number].bytes();
    // The serial number, the EtherType, the length, and the first command and index.
    if (reply.size() < sent.size() ||
        load<std::uint64_t>(reply, kSerialAt) != load<std::uint64_t>(sent, kSerialAt)) {
        return false;
    }
    awaitedFrames_ &= ~(1U << number);
    if (number == 0) {
        takeClockAndStates(reply);
    }
    std::copy_n(reply.begin(), sent.size(), replies_[number].bytes().begin());
    freshReplies_ |= 1U << number;
    return true;
}

bool CyclicBus::takeInputs(Slave& slave, core::Memories& memories) {
    const ProcessImage::Place& place = slave.place;
    if ((freshReplies_ >> place.frame & 1U) == 0) {
        slave.silentCycles = std::min(slave.silentCycles + 1, mostSilentCycles_);
        return false;
    }
    slave.silentCycles = 0;
    const std::span<const std::uint8_t> reply = replies_[place.frame].bytes();
    if (!place.isCountedIn(reply)) [[unlikely]] {
        slave.shortCounts = std::min(slave.shortCounts + 1, kMostShortCounts);
        add(signals_.shortCounts, slave.wasOperational ? 1 : 0);
        return false;
    }
    slave.shortCounts = 0;
    const std::span<const std::uint8_t> inputs = reply.subspan(place.inputsAt, place.inputBytes);
    for (std::optional<BusAxis>& axis : slave.axes) {
        axis->receive(inputs, memories.servo[axis->servo()]);
    }
    if (slave.io) {
        slave.io->read(inputs, memories.dio[slave.dioUnit]);
    }
    return true;
}

void CyclicBus::takeClockAndStates(std::span<const std::uint8_t> reply) {
    constexpr std::uint16_t kStateAndError = 0x1F;
    areAllInOp_ = (load<std::uint16_t>(reply, image_.statesAt) & kStateAndError) ==
                  static_cast<std::uint16_t>(AlState::Op);
    if (load<std::uint16_t>(reply, image_.statesAt + 2) != slaves_.size()) {
        signals_.isAlarmed.store(true, std::memory_order_relaxed);
    }
    // Until the reference has put its time in, the datagram holds the zeros that were sent.
    if (image_.clockBytes == 0 || load<std::uint32_t>(reply, image_.clockAt) == 0) {
        return;
    }
    referenceNs_ = image_.clockBytes == 8
                       ? load<std::uint64_t>(reply, image_.clockAt)
                       : extendTime(load<std::uint32_t>(reply, image_.clockAt), referenceNs_);
    lock_.measure(referenceNs_);
    signals_.referenceNs.store(referenceNs_, std::memory_order_relaxed);
    signals_.phaseErrorNs.store(lock_.error().count(), std::memory_order_relaxed);
    signals_.isLocked.store(lock_.isLocked(), std::memory_order_relaxed);
}

bool CyclicBus::isGone(const Slave& slave, const core::Memories& memories,
                       std::span<const double, core::kServoCount> setPoints) const {
    const auto wouldJump = [&](const std::optional<BusAxis>& axis) {
        return axis->unconfirmedTravel(setPoints[axis->servo()]) >
               gapLimitRev_ * memories.servo[axis->servo()].resolution;
    };
    return slave.shortCounts == kMostShortCounts || slave.silentCycles == mostSilentCycles_ ||
           (slave.silentCycles > kMostShortCounts && std::ranges::any_of(slave.axes, wouldJump));
}

bool CyclicBus::serve(Slave& slave, core::Memories& memories,
                      std::span<const double, core::kServoCount> setPoints) {
    const bool hasInputs = takeInputs(slave, memories);
    bool isOperational = slave.isOperational.load(std::memory_order_acquire);
    if (isOperational && !hasInputs && isGone(slave, memories, setPoints)) {
        slave.isOperational.store(isOperational = false);
    }
    // It counts as back only with fresh inputs.
    isOperational = isOperational && (slave.wasOperational || hasInputs);
    const bool isLost = std::exchange(slave.wasOperational, isOperational) && !isOperational;
    const std::span<std::uint8_t> outputs =
        image_.frames[slave.place.frame].bytes().subspan(slave.place.outputsAt, slave.place.outputBytes);
    const std::uint32_t alState = slave.alState.load(std::memory_order_relaxed);
    // Its register has a cache line to itself.
    const std::uint32_t deviationNs = slave.clockDeviationNs.load(std::memory_order_relaxed);
    const bool hasNewDeviation = std::exchange(slave.shownDeviationNs, deviationNs) != deviationNs;
    for (std::optional<BusAxis>& axis : slave.axes) {
        core::ServoBlock& servo = memories.servo[axis->servo()];
        if (!hasInputs) {
            axis->missInputs(servo);
        }
        servo.etherCatState = alState;
        if (hasNewDeviation) {
            servo.sysTimeDifference = deviationNs;
        }
        axis->send(outputs, setPoints[axis->servo()], isOperational, memories);
    }
    if (slave.io) {
        core::DioBlock& unit = memories.dio[slave.dioUnit];
        unit.status = isOperational ? 1 : 0;
        unit.etherCatState = alState;
        if (!isOperational) {
            // Or they would come back by themselves.
            unit.out = {};
            unit.ao = {};
        }
        slave.io->write(outputs, unit);
    }
    return !isLost;
}

void CyclicBus::sendFrames(Nanoseconds time) {
    ++cycle_;
    for (Frame& frame : image_.frames) {
        store(frame.bytes(), kSerialAt, static_cast<std::uint16_t>(cycle_));
        line_.send(frame.bytes(), time);
    }
    freshReplies_ = 0;
    awaitedFrames_ = (1U << image_.frames.size()) - 1;
    signals_.cycles.store(cycle_, std::memory_order_relaxed);
    line_.sendWaiting(roomForProcedures_, time);
}

bool CyclicBus::isReal(core::Station station) const {
    return station < core::kServoCount ? axes_[station] != nullptr : station - core::kServoCount < realUnits_;
}

void CyclicBus::beginSdo(core::Station station, const core::SdoRequest& request) {
    if (isReal(station)) {
        signals_.sdoRequests.push({station, request});
    } else {
        VirtualBus::beginSdo(station, request);
    }
}

std::optional<core::SdoReply> CyclicBus::sdoReply(core::Station station) {
    while (const std::optional<SdoJob> done = signals_.sdoReplies.pop()) {
        sdoReplies_[done->station] = done->reply;
    }
    return isReal(station) ? std::exchange(sdoReplies_[station], std::nullopt)
                           : VirtualBus::sdoReply(station);
}

bool CyclicBus::armCapture(std::size_t servo, std::uint32_t edges) {
    return isReal(servo) ? axes_[servo]->armCapture(edges) : VirtualBus::armCapture(servo, edges);
}

std::optional<core::PositionLatch> CyclicBus::takeCapture(std::size_t servo) {
    return isReal(servo) ? axes_[servo]->takeCapture() : VirtualBus::takeCapture(servo);
}

}  // namespace servodesk::ethercat
