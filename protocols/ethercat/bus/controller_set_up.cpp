#include "protocols/ethercat/bus/controller_set_up.h"

#include <algorithm>

#include "protocols/base/co_try.h"
#include "protocols/base/text.h"
#include "protocols/ethercat/slave/registers.h"

namespace servodesk::ethercat {
namespace {

constexpr std::size_t kFmmuBytes = 16;
constexpr std::size_t kMostUnits = 16;
constexpr std::uint16_t kDividerFor100Us = 2498;

Bytes fmmuBytes(const ProcessBuffer& buffer, std::uint32_t logicalAddress) {
    Bytes bytes(kFmmuBytes);
    store(bytes, 0, static_cast<std::uint32_t>(logicalAddress + buffer.offset));
    store(bytes, 4, buffer.syncManager.length);
    bytes[7] = 7;  // the last bit
    store(bytes, 8, buffer.syncManager.start);
    bytes[11] = buffer.syncManager.use == SyncManager::Use::Outputs ? 2 : 1;
    bytes[12] = 1;
    return bytes;
}

/// In pieces, since a frame must fit between two cycles.
Task<Result<>> wipe(SlaveLink link, std::uint16_t start, std::size_t bytes) {
    constexpr std::size_t kPiece = 128;
    for (std::size_t done = 0; done < bytes; done += kPiece) {
        CO_TRY(link.write(static_cast<std::uint16_t>(start + done), Bytes(std::min(kPiece, bytes - done))));
    }
    co_return Result<>{};
}

/// Buffers that lie side by side share an FMMU, of which some chips have only three.
std::vector<ProcessBuffer> joined(const std::vector<ProcessBuffer>& buffers) {
    std::vector<ProcessBuffer> runs;
    for (const ProcessBuffer& buffer : buffers) {
        SyncManager* last = runs.empty() ? nullptr : &runs.back().syncManager;
        if (last != nullptr && last->use == buffer.syncManager.use &&
            last->start + last->length == buffer.syncManager.start) {
            last->length = static_cast<std::uint16_t>(last->length + buffer.syncManager.length);
        } else {
            runs.push_back(buffer);
        }
    }
    // Outputs first, as slaves expect: FMMU 0 writes and FMMU 1 reads.
    std::ranges::stable_sort(runs, {}, [](const ProcessBuffer& run) { return run.syncManager.use; });
    return runs;
}

}  // namespace

Task<Result<>> clearErrorCounters(SlaveLink slave) {
    // A slave need not have them all.
    const std::vector<Datagram> writes{slave.writing(esc::kErrorCounters, Bytes(14)),
                                       slave.writing(esc::kErrorCounters + 0x10, Bytes(4))};
    CO_TRY(transactPatiently(slave.port(), writes));
    co_return Result<>{};
}

Task<Result<>> resetSlave(DatagramPort& port, const SlavePlan& slave) {
    const SlaveLink link = slave.link(port);
    const SlaveLink byPosition(port, slave.found.position);
    const Result<Bytes> address = co_await link.read(esc::kStationAddress, 2);
    if (!address) {
        CO_TRY(byPosition.write(esc::kStationAddress, bytesOf(slave.station())));
    }
    CO_TRY(requestState(link, AlState::Init, slave.found.description.timeouts.backToInit));
    // A slave without a clock takes only the first.
    const std::vector<Datagram> writes{
        link.writing(esc::kLoopControl, Bytes(1)), link.writing(esc::kSyncActivation, Bytes(1)),
        link.writing(esc::kSpeedCounterStart, bytesOf(esc::kUsualSpeedCounterStart)),
        link.writing(esc::kTimeFilters, bytesOf(std::uint16_t{0x0C00}))};
    CO_TRY(transactPatiently(port, writes));
    CO_TRY(wipe(link, esc::kFmmus, kFmmuBytes * std::min(slave.found.fmmuCount, kMostUnits)));
    CO_TRY(wipe(link, esc::kSyncManagers,
                esc::kSyncManagerBytes * std::min(slave.found.syncManagerCount, kMostUnits)));
    co_return Result<>{};
}

Task<Result<>> openProcessData(DatagramPort& port, const SlavePlan& slave, Nanoseconds watchdog) {
    const SlaveLink link = slave.link(port);
    const std::vector<ProcessBuffer> runs = joined(slave.buffers);
    if (runs.size() > slave.found.fmmuCount) {
        co_return fail(Cause::Refused, Text::tr("The process data of %1 needs %2 FMMUs, and it has %3.")
                                           .arg(slave.title(), runs.size(), slave.found.fmmuCount));
    }
    const auto ticks = static_cast<std::uint16_t>(watchdog / std::chrono::microseconds(100));
    CO_TRY(link.write(esc::kWatchdogDivider, bytesOf(kDividerFor100Us)));
    CO_TRY(link.write(esc::kWatchdogTime, bytesOf(ticks)));
    for (const ProcessBuffer& buffer : slave.buffers) {
        CO_TRY(link.write(esc::syncManagerAt(buffer.number), buffer.syncManager.registersWhenOn()));
    }
    for (std::size_t number = 0; number < runs.size(); ++number) {
        CO_TRY(link.write(static_cast<std::uint16_t>(esc::kFmmus + kFmmuBytes * number),
                          fmmuBytes(runs[number], slave.logicalAddress)));
    }
    co_return Result<>{};
}

}  // namespace servodesk::ethercat
