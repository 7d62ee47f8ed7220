#include "protocols/simulation/tga_drive.h"

#include <algorithm>
#include <cmath>

namespace servodesk::sim {
namespace {

/// Cycles are run when somebody looks, and at least this often so that they never pile up.
constexpr Nanoseconds kCatchUpPeriod = std::chrono::seconds(1);
/// A longer gap is a stalled host. The rest of it is skipped: the drive's time stood still too.
constexpr std::int64_t kMostCyclesAtOnce = 5 * kCatchUpPeriod / kTgaCycle;

}  // namespace

TgaDrive::TgaDrive(Scheduler& scheduler, const TgaOptions& options)
    : scheduler_(scheduler),
      options_(options),
      firmware_(options),
      reached_(scheduler.now()),
      catchUp_(scheduler) {}

TgaFirmware& TgaDrive::firmware() {
    const std::int64_t cycles = (scheduler_.now() - reached_) / kTgaCycle;
    reached_ += cycles * kTgaCycle;
    if (cycles > 0 && !isFrozen_) {
        firmware_.run(std::min(cycles, kMostCyclesAtOnce));
    }
    if (!catchUp_.isActive()) {
        catchUp_.start(kCatchUpPeriod, [this] { firmware(); });
    }
    return firmware_;
}

Bytes TgaDrive::read(AddressRange range) {
    firmware();
    Bytes bytes;
    for (int index = 0; index < range.words; ++index) {
        const auto at = static_cast<Address>(range.first + index);
        tga::appendLittleEndian(bytes, memoryAt(at, false).word(at), 2);
    }
    report(range.first, bytes, false);
    return bytes;
}

void TgaDrive::write(Address at, std::span<const std::uint8_t> bytes) {
    store(at, bytes, false);
    report(at, bytes, true);
}

std::uint16_t TgaDrive::peek(Address at) {
    firmware();
    return memoryAt(at, false).word(at);
}

std::int32_t TgaDrive::peek32(Address at) {
    firmware();
    return memoryAt(at, false).i32(at);
}

void TgaDrive::powerCycle() {
    firmware().reset();
    unused_ = {};
}

void TgaDrive::setFrozen(bool frozen) {
    firmware();
    isFrozen_ = frozen;
}

void TgaDrive::setFaultCause(TgaFault fault, bool isPresent) {
    const unsigned others = firmware().ram().word(address::kSimFaults) & ~maskOf(fault);
    configure(address::kSimFaults, others | maskOf(fault, isPresent));
}

void TgaDrive::setLoad(const MotorLoad& load) {
    configure32(address::kSimLoadInertia, std::llround(load.inertiaKgM2 * counts::kPerKgM2));
    configure(address::kSimLoadTorque, std::llround(load.torqueNm * counts::kPerNm));
    configure(address::kSimFriction, std::llround(load.frictionNm * counts::kPerNm));
    setJammed(load.jammed);
}

TgaMemory& TgaDrive::memoryAt(Address at, bool reachesHidden) {
    const bool isHidden = options_.strict && !reachesHidden && kInventedRange.overlaps({at});
    return isHidden ? unused_ : firmware_.ram();
}

void TgaDrive::store(AddressRange range, std::int64_t value, bool reachesHidden) {
    Bytes bytes;
    tga::appendLittleEndian(bytes, static_cast<std::uint32_t>(value),
                            2 * static_cast<std::size_t>(range.words));
    store(range.first, bytes, reachesHidden);
}

void TgaDrive::store(Address at, std::span<const std::uint8_t> bytes, bool reachesHidden) {
    firmware();
    const AddressRange range{at, static_cast<int>(bytes.size() / 2)};
    Address to = at;
    for (auto rest = bytes; rest.size() >= 2; rest = rest.subspan(2), ++to) {
        memoryAt(to, reachesHidden).setWord(to, tga::readLittleEndian(rest.first(2)));
    }
    if (!isFrozen_) {
        firmware_.written(range);
    }
}

void TgaDrive::report(Address at, std::span<const std::uint8_t> bytes, bool isWrite) const {
    if (const auto handler = onAccess) {
        handler({.address = at,
                 .bytes = static_cast<int>(bytes.size()),
                 .isWrite = isWrite,
                 .value = tga::readLittleEndian(bytes.first(std::min<std::size_t>(bytes.size(), 4)))});
    }
}

}  // namespace servodesk::sim
