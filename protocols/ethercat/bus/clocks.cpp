#include "protocols/ethercat/bus/clocks.h"

#include <algorithm>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/slave/registers.h"

namespace servodesk::ethercat {
namespace {

using namespace std::chrono_literals;

constexpr std::array<std::size_t, 3> kLaterPorts{3, 1, 2};
constexpr int kSpreadingFrames = 300;
constexpr std::size_t kSpreadsAFrame = 50;
constexpr Nanoseconds kSyncLead = 100ms;

/// How long after port 0 the frame left by `port`; with no port, how long until it was back for good.
std::uint32_t timeBefore(const FoundSlave& slave, const PortTimes& times, std::optional<std::size_t> port) {
    std::uint32_t time = 0;
    for (const std::size_t later : kLaterPorts) {
        if (later == port) {
            break;
        }
        time = slave.health.ports[later].hasLink ? times[later] - times[0] : time;
    }
    return time;
}

std::uint64_t timeIn(const Bytes& bytes) {
    return bytes.size() == 8 ? load<std::uint64_t>(bytes) : load<std::uint32_t>(bytes);
}

Bytes timeBytes(const SlavePlan& slave, std::uint64_t timeNs) {
    Bytes bytes = bytesOf(timeNs);
    bytes.resize(slave.clockBytes());
    return bytes;
}

/// A virtual clock begins on a fixed day, so that a simulated run repeats exactly.
std::uint64_t timeOfDayNs(const Scheduler& scheduler) {
    const auto since2000 = scheduler.isVirtual() ? std::chrono::years(25) + scheduler.now()
                                                 : std::chrono::system_clock::now() -
                                                       std::chrono::sys_days(std::chrono::year(2000) / 1 / 1);
    return static_cast<std::uint64_t>(Nanoseconds(since2000).count());
}

Task<Result<>> measureDelays(DatagramPort& port, std::span<SlavePlan> slaves) {
    const std::vector<Datagram> latch{{Command::Bwr, 0, esc::kPortTimes, Bytes(4)}};
    CO_TRY(transactPatiently(port, latch));
    std::vector<FoundSlave> found;
    std::vector<std::optional<PortTimes>> times;
    for (SlavePlan& slave : slaves) {
        // Some stamp their ports and have no clock, which only the working counter shows.
        const std::vector<Datagram> reads{slave.link(port).reading(esc::kPortTimes, sizeof(PortTimes)),
                                          slave.link(port).reading(esc::kSystemTime, 4)};
        CO_TRY_VALUE(replies, transactPatiently(port, reads));
        const bool isStamped = slave.found.stampsPorts && replies[0].workingCounter == 1;
        slave.hasClock = isStamped && replies[1].workingCounter == 1;
        found.push_back(slave.found);
        times.push_back(isStamped ? std::optional(load<PortTimes>(replies[0].data)) : std::nullopt);
    }
    const std::vector<Nanoseconds> delays = delaysOf(found, times);
    const auto reference = std::ranges::find(slaves, true, &SlavePlan::hasClock);
    for (SlavePlan& slave : slaves) {
        slave.delay = slave.hasClock ? delays[slave.found.position] - delays[reference->found.position] : 0ns;
    }
    co_return Result<>{};
}

}  // namespace

std::vector<Nanoseconds> delaysOf(std::span<const FoundSlave> slaves,
                                  std::span<const std::optional<PortTimes>> times) {
    std::vector<Nanoseconds> delays(slaves.size());
    for (std::size_t position = 0; position < slaves.size(); ++position) {
        // The nearest slave above it that has times, and the port by which that leads here.
        const FoundSlave* below = &slaves[position];
        while (below->parent && !times[*below->parent]) {
            below = &slaves[*below->parent];
        }
        if (!below->parent || !times[position]) {
            continue;
        }
        const PortTimes& above = *times[*below->parent];
        const std::uint32_t left = timeBefore(slaves[*below->parent], above, below->parentPort);
        const std::int64_t away = above[below->parentPort] - above[0] - left;
        const std::int64_t hop =
            std::max<std::int64_t>(0, away - timeBefore(slaves[position], *times[position], {})) / 2;
        delays[position] = delays[*below->parent] + Nanoseconds(left + hop);
    }
    return delays;
}

Task<Result<>> alignClock(DatagramPort& port, const SlavePlan& slave, const SlavePlan& reference) {
    const SlaveLink link = slave.link(port);
    // One frame passes both, so their times differ by the delay alone.
    const std::vector<Datagram> reads{reference.link(port).reading(esc::kSystemTime, reference.clockBytes()),
                                      link.reading(esc::kSystemTime, slave.clockBytes()),
                                      link.reading(esc::kTimeOffset, slave.clockBytes())};
    CO_TRY_VALUE(replies, transactPatiently(port, reads));
    if (std::ranges::count(replies, 1, &Datagram::workingCounter) != 3) {
        co_return fail(
            Cause::Rejected,
            Text::tr("The clock of %1 or the reference clock does not answer.").arg(slave.title()));
    }
    const auto delayNs = static_cast<std::uint32_t>(slave.delay.count());
    const std::uint64_t wantedNs =
        &slave == &reference ? timeOfDayNs(port.scheduler()) : timeIn(replies[0].data) + delayNs;
    CO_TRY(link.write(esc::kTimeDelay, bytesOf(delayNs)));
    CO_TRY(link.write(esc::kTimeOffset,
                      timeBytes(slave, timeIn(replies[2].data) + wantedNs - timeIn(replies[1].data))));
    CO_TRY(link.write(esc::kSpeedCounterStart, bytesOf(esc::kUsualSpeedCounterStart)));
    co_return Result<>{};
}

Task<Result<>> setUpClocks(DatagramPort& port, std::span<SlavePlan> slaves) {
    CO_TRY(measureDelays(port, slaves));
    const auto reference = std::ranges::find(slaves, true, &SlavePlan::hasClock);
    for (const SlavePlan& slave : slaves) {
        if (slave.hasClock) {
            CO_TRY(alignClock(port, slave, *reference));
        }
    }
    if (std::ranges::count(slaves, true, &SlavePlan::hasClock) > 1) {
        const std::vector<Datagram> spreads(
            kSpreadsAFrame,
            {Command::Frmw, reference->station(), esc::kSystemTime, Bytes(reference->clockBytes())});
        for (int frame = 0; frame < kSpreadingFrames; ++frame) {
            CO_TRY(transactPatiently(port, spreads));
        }
    }
    co_return Result<>{};
}

Task<Result<Nanoseconds>> readClockDeviation(SlaveLink slave) {
    CO_TRY_VALUE(bytes, slave.read(esc::kTimeDifference, 4));
    // A sign and a magnitude.
    const auto word = load<std::uint32_t>(bytes);
    const Nanoseconds size(word & 0x7FFFFFFFU);
    co_return (word >> 31U) != 0 ? -size : size;
}

Task<Result<>> startSync0(DatagramPort& port, const SlavePlan& slave, Nanoseconds period,
                          std::uint64_t referenceNs) {
    const SlaveLink link = slave.link(port);
    const ClockMode mode = slave.found.description.clock.value_or(ClockMode{});
    const auto periodNs = static_cast<std::uint32_t>(period.count());
    CO_TRY(link.write(esc::kSyncActivation, Bytes(1)));
    CO_TRY(link.write(esc::kSync0Cycle, bytesOf(periodNs)));
    CO_TRY(link.write(esc::kSync1Cycle, bytesOf(static_cast<std::uint32_t>(mode.sync1Cycle.count()))));
    // A start that has passed would wait for the clock to wrap, with no error, so it is checked afterwards.
    for (Nanoseconds lead = kSyncLead; lead < 1s; lead *= 3) {
        CO_TRY_VALUE(before, link.read(esc::kSystemTime, slave.clockBytes()));
        const std::uint64_t soonNs =
            extendTime(load<std::uint32_t>(before), referenceNs) + static_cast<std::uint64_t>(lead.count());
        const Nanoseconds ahead = lead + period - Nanoseconds(soonNs % periodNs) + mode.sync0Shift;
        CO_TRY(link.write(esc::kSyncStart,
                          timeBytes(slave, timeIn(before) + static_cast<std::uint64_t>(ahead.count()))));
        CO_TRY(link.write(esc::kAssignActivate, bytesOf(mode.assignActivate)));
        CO_TRY_VALUE(after, link.read(esc::kSystemTime, 4));
        if (const Nanoseconds taken(load<std::uint32_t>(after) - load<std::uint32_t>(before));
            taken < ahead) {
            // Many drives look for the pulses on the way to SAFE-OP.
            co_await sleepFor(port.scheduler(), ahead - taken + 2 * period);
            co_return Result<>{};
        }
        CO_TRY(link.write(esc::kSyncActivation, Bytes(1)));
    }
    co_return fail(Cause::Timeout, Text::tr("SYNC0 of %1 could not be started in time.").arg(slave.title()));
}

}  // namespace servodesk::ethercat
