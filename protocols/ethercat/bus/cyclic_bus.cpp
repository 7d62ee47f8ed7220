#include "protocols/ethercat/bus/cyclic_bus.h"

#include <algorithm>
#include <utility>

#include "protocols/ethercat/bus/clocks.h"

namespace servodesk::ethercat {
namespace {

/// So many working counters in a row that fall short mean that the slave is gone.
constexpr std::uint8_t kMostShortCounts = 3;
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
      slaves_(plans.size()),
      period_(std::chrono::microseconds(settings.cycleUs)),
      roomForProcedures_(std::max((period_ - image_.busyTime()) / 2, wireTimeOf(image_.longestMailFrame))),
      mostSilentCycles_(std::max<int>(kMostShortCounts, settings.stallLimitMs * 1000 / settings.cycleUs)),
      gapLimitRev_(settings.gapLimitRev),
      watchdog_(watchdogTime(settings)),
      // Midway between two SYNC0 pulses.
      lock_(period_, (period_ - image_.busyTime()) / 2) {
    for (const SlavePlan& plan : plans) {
        Slave& slave = slaves_[plan.found.position];
        slave.place = image_.places[plan.found.position];
        std::ranges::fill(std::span(firstSlaves_).subspan(slave.place.frame + 1U),
                          static_cast<std::uint16_t>(plan.found.position + 1));
        labels_.push_back({plan.found.alias, plan.found.description.identity});
        if (plan.dioUnit) {
            slave.dioUnit = static_cast<std::uint8_t>(*plan.dioUnit);
            terminals_.emplace_back(plan.outputs, plan.inputs);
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
        const Label& label = labels_[position];
        for (const std::optional<BusAxis>& axis : slave.axes) {
            core::ServoBlock& servo = memories.servo[axis->servo()];
            servo.ecatBusPosition = position;
            servo.serialNumber = static_cast<std::int32_t>(label.identity.serial);
            servo.revision = static_cast<std::int32_t>(label.identity.revision);
        }
        if (slave.dioUnit) {
            core::DioBlock& unit = memories.dio[*slave.dioUnit];
            unit.node = label.alias;
            unit.type = label.identity.product;
            terminals_[*slave.dioUnit].describe(unit);
        }
    }
}

[[gnu::hot]] core::BusReport CyclicBus::exchange(core::Memories& memories,
                                                 std::span<const double, core::kServoCount> setPoints,
                                                 Nanoseconds time) {
    const core::BusReport report = exchangeWithSlaves(memories, setPoints, time);
    standInForAbsent(memories, setPoints);
    return report;
}

void CyclicBus::standInForAbsent(core::Memories& memories,
                                 std::span<const double, core::kServoCount> setPoints) {
    exchangeVirtual(memories, setPoints, ~realServos_, terminals_.size());
}

[[gnu::hot]] core::BusReport CyclicBus::exchangeWithSlaves(
    core::Memories& memories, std::span<const double, core::kServoCount> setPoints, Nanoseconds time) {
    if (cycle_ == 0) [[unlikely]] {
        describe(memories);
    }
    // After a sleep the registers are out of the caches. They come while the replies are taken in.
    core::forEachServo(realServos_, [&memories](std::size_t number) {
        const core::ServoBlock& servo = memories.servo[number];
        __builtin_prefetch(&servo.control, 1);
        __builtin_prefetch(&servo.position, 1);
        __builtin_prefetch(&servo.current, 1);
    });
    line_.wire().letPass(period_ + lock_.trim());
    const Nanoseconds passed = keepsOwnTime() || !lastTime_ ? period_ : time - *lastTime_;
    lastTime_ = cycle_ > 0 ? std::optional(time) : std::nullopt;
    sentAt_ = std::exchange(now_, now_ + passed);
    // What the reference clock should read by now, for one that has only 32 bits.
    referenceNs_ += static_cast<std::uint64_t>(passed.count());
    lock_.coast();

    // Each frame's slaves are served from the wire's own buffer.
    Exchange exchange{memories, setPoints};
    line_.collect(time, [&](std::span<const std::uint8_t> reply) { return takeReply(reply, exchange); });
    if (cycle_ == 0 || awaitedFrames_ != 0) [[unlikely]] {
        add(signals_.lostFrames, static_cast<std::uint64_t>(std::popcount(awaitedFrames_)));
        memories.system.packetErrors += static_cast<std::uint32_t>(std::popcount(awaitedFrames_));
        for (std::size_t number = 0; number < image_.frames.size(); ++number) {
            if (cycle_ == 0 || (awaitedFrames_ >> number & 1U) != 0) {
                serveFrame(number, {}, exchange);
            }
        }
    }
    sendFrames(time);

    // A slave that leaves OP may go on counting, so the states are read in every cycle too.
    const bool hasLeftOp = std::exchange(wereAllInOp_, areAllInOp_) && !areAllInOp_;
    const bool hasFailed = exchange.hasLostSlave || (exchange.areAllOperational && hasLeftOp);
    if (hasFailed) {
        signals_.isAlarmed.store(true);
    }
    if (!std::exchange(wasRestartAsked_, exchange.isRestartAsked) && exchange.isRestartAsked) {
        signals_.wantsRestart.store(true);
    }
    return {hasFailed, lock_.trim()};
}

inline bool CyclicBus::takeReply(std::span<const std::uint8_t> reply, Exchange& exchange) {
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
    serveFrame(number, reply, exchange);
    return true;
}

[[gnu::hot]] void CyclicBus::serveFrame(std::size_t number, std::span<const std::uint8_t> reply,
                                        Exchange& exchange) {
    silentCycles_[number] = reply.empty() ? std::min(silentCycles_[number] + 1, mostSilentCycles_) : 0;
    for (std::size_t position = firstSlaves_[number]; position < firstSlaves_[number + 1]; ++position) {
        serve(slaves_[position], reply, exchange);
    }
}

inline bool CyclicBus::takeInputs(Slave& slave, std::span<const std::uint8_t> reply,
                                  core::Memories& memories) {
    const ProcessImage::Place& place = slave.place;
    if (reply.empty()) [[unlikely]] {
        return false;
    }
    if (!place.isCountedIn(reply)) [[unlikely]] {
        slave.shortCounts = std::min<std::uint8_t>(slave.shortCounts + 1, kMostShortCounts);
        add(signals_.shortCounts, slave.wasOperational ? 1 : 0);
        return false;
    }
    slave.shortCounts = 0;
    const Nanoseconds since = sentAt_ - std::exchange(slave.answeredAt, sentAt_);
    const double periods = 2 * since < 3 * period_ ? 1 : toSeconds(since) / toSeconds(period_);
    const std::span<const std::uint8_t> inputs = reply.subspan(place.inputsAt, place.inputBytes);
    for (std::optional<BusAxis>& axis : slave.axes) {
        axis->receive(inputs, memories.servo[axis->servo()], periods);
    }
    if (slave.dioUnit) {
        terminals_[*slave.dioUnit].read(inputs, memories.dio[*slave.dioUnit]);
    }
    return true;
}

[[gnu::hot]] void CyclicBus::takeClockAndStates(std::span<const std::uint8_t> reply) {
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

bool CyclicBus::isGone(const Slave& slave, const Exchange& exchange) const {
    const auto wouldJump = [&](const std::optional<BusAxis>& axis) {
        return axis->unconfirmedTravel(exchange.setPoints[axis->servo()]) >
               gapLimitRev_ * exchange.memories.servo[axis->servo()].resolution;
    };
    const int silentCycles = silentCycles_[slave.place.frame];
    return slave.shortCounts == kMostShortCounts || silentCycles == mostSilentCycles_ ||
           (silentCycles > kMostShortCounts && std::ranges::any_of(slave.axes, wouldJump));
}

[[gnu::always_inline]] inline void CyclicBus::serve(Slave& slave, std::span<const std::uint8_t> reply,
                                                    Exchange& exchange) {
    core::Memories& memories = exchange.memories;
    const bool hasInputs = takeInputs(slave, reply, memories);
    bool isOperational = slave.isOperational.load(std::memory_order_acquire);
    // After its watchdog a terminal has cleared its outputs, and would take them up again without a word.
    const bool hasTimedOut = slave.wasOperational && now_ - slave.answeredAt > watchdog_;
    if (isOperational && (hasTimedOut || (!hasInputs && isGone(slave, exchange)))) [[unlikely]] {
        slave.isOperational.store(isOperational = false);
    }
    // It counts as back only with fresh inputs.
    isOperational = isOperational && (slave.wasOperational || hasInputs);
    exchange.hasLostSlave |= std::exchange(slave.wasOperational, isOperational) && !isOperational;
    exchange.areAllOperational &= isOperational;
    const std::span<std::uint8_t> outputs =
        image_.frames[slave.place.frame].bytes().subspan(slave.place.outputsAt, slave.place.outputBytes);
    const std::uint32_t alState = slave.alState.load(std::memory_order_relaxed);
    // Its register has a cache line to itself.
    const std::uint32_t deviationNs = slave.clockDeviationNs.load(std::memory_order_relaxed);
    const bool hasNewDeviation = std::exchange(slave.shownDeviationNs, deviationNs) != deviationNs;
    for (std::optional<BusAxis>& axis : slave.axes) {
        core::ServoBlock& servo = memories.servo[axis->servo()];
        if (!hasInputs) [[unlikely]] {
            axis->missInputs(servo);
        }
        servo.etherCatState = alState;
        if (hasNewDeviation) {
            servo.sysTimeDifference = deviationNs;
        }
        exchange.isRestartAsked |= (servo.control & core::ServoBlock::ResetBus) != 0;
        axis->send(outputs, exchange.setPoints[axis->servo()], isOperational, memories);
    }
    if (slave.dioUnit) {
        serveTerminal(slave, outputs, memories);
    }
}

void CyclicBus::serveTerminal(const Slave& slave, std::span<std::uint8_t> outputs,
                              core::Memories& memories) const {
    core::DioBlock& unit = memories.dio[*slave.dioUnit];
    unit.status = slave.wasOperational ? 1 : 0;
    unit.etherCatState = slave.alState.load(std::memory_order_relaxed);
    if (!slave.wasOperational) {
        // Or they would come back by themselves.
        unit.out = {};
        unit.ao = {};
    }
    terminals_[*slave.dioUnit].write(outputs, unit);
}

bool CyclicBus::isBraking() const {
    return std::ranges::any_of(axes_,
                               [](const BusAxis* axis) { return axis != nullptr && axis->isBraking(); });
}

inline void CyclicBus::sendFrames(Nanoseconds time) {
    ++cycle_;
    std::array<std::span<const std::uint8_t>, ProcessImage::kMostFrames> frames;
    for (std::size_t number = 0; number < image_.frames.size(); ++number) {
        store(image_.frames[number].bytes(), kSerialAt, static_cast<std::uint16_t>(cycle_));
        frames[number] = image_.frames[number].bytes();
    }
    line_.send(std::span(frames).first(image_.frames.size()), time);
    awaitedFrames_ = (1U << image_.frames.size()) - 1;
    signals_.cycles.store(cycle_, std::memory_order_relaxed);
    line_.sendWaiting(roomForProcedures_, time);
}

bool CyclicBus::isReal(core::Station station) const {
    return station < core::kServoCount ? axes_[station] != nullptr
                                       : station - core::kServoCount < terminals_.size();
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
