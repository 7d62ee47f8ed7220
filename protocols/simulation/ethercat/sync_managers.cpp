#include "protocols/simulation/ethercat/sync_managers.h"

#include <algorithm>
#include <utility>

namespace servodesk::sim::ecat {
namespace {

constexpr std::size_t kSmLength = 2;
constexpr std::size_t kSmControl = 4;
constexpr std::size_t kSmStatus = 5;
constexpr std::size_t kSmActivate = 6;
constexpr std::size_t kSmPdiControl = 7;
constexpr unsigned kSmFull = 0x08;
constexpr unsigned kSmFeedsWatchdog = 0x40;
constexpr unsigned kSmRepeat = 0x02;

}  // namespace

void SyncManagers::reset() {
    complete_ = {};
    channels_ = {};
    hasTrigger_ = false;
    hasChange_ = false;
}

std::uint8_t& SyncManagers::field(std::size_t number, std::size_t offset) const {
    return memory_[reg::kSyncManagers + 8 * number + offset];
}

template <class Move>
bool SyncManagers::access(Extent extent, bool isWrite, const Move& move) {
    bool isAnyDone = false;
    const std::size_t end = std::min(extent.end(), kMemoryBytes);
    for (std::size_t at = extent.start; at < end;) {
        std::size_t owner = kCount;
        std::size_t stop = end;
        for (std::size_t number = 0; number < kCount; ++number) {
            const Channel& channel = channels_[number];
            if (channel.isActive && channel.area.touches(at)) {
                owner = number;
                stop = std::min(stop, channel.area.end());
            } else if (channel.isActive && channel.area.start > at) {
                stop = std::min(stop, channel.area.start);
            }
        }
        if (owner == kCount || open(owner, at, isWrite)) {
            move(Extent{at, stop - at});
            isAnyDone = true;
            if (owner != kCount && stop == channels_[owner].area.end()) {
                close(owner);
            }
        }
        at = stop;
    }
    return isAnyDone;
}

bool SyncManagers::open(std::size_t number, std::size_t address, bool isWrite) {
    Channel& channel = channels_[number];
    if ((field(number, kSmPdiControl) & 1U) != 0 || channel.isWrittenByMaster() != isWrite ||
        (channel.isMailbox() && isFull(number) == isWrite)) {
        return false;
    }
    if (address == channel.area.start) {
        channel.isOpen = true;
        if (!isWrite) {
            std::ranges::copy(buffer(number), &memory_[address]);
        }
    }
    return channel.isOpen;
}

void SyncManagers::close(std::size_t number) {
    Channel& channel = channels_[number];
    channel.isOpen = false;
    if (channel.isMailbox()) {
        setFull(number, channel.isWrittenByMaster());
    }
    if (channel.isWrittenByMaster()) {
        std::copy_n(&memory_[channel.area.start], channel.area.size, buffer(number).begin());
        channel.isFresh = true;
        hasTrigger_ = hasTrigger_ || (channel.control & kSmFeedsWatchdog) != 0;
    }
}

bool SyncManagers::read(std::size_t address, ByteSpan data) {
    return access({address, data.size()}, false, [&](Extent piece) {
        std::copy_n(&memory_[piece.start], piece.size, &data[piece.start - address]);
    });
}

bool SyncManagers::write(std::size_t address, ByteView data) {
    return access({address, data.size()}, true, [&](Extent piece) {
        std::copy_n(&data[piece.start - address], piece.size, &memory_[piece.start]);
    });
}

void SyncManagers::writeRegister(std::size_t address, std::uint8_t value) {
    const std::size_t number = (address - reg::kSyncManagers) / 8;
    const std::size_t offset = address % 8;
    const bool wasOn = (field(number, kSmActivate) & 1U) != 0;
    // The set-up of one that is switched on cannot be changed.
    if (offset == kSmActivate || (offset <= kSmControl && !wasOn)) {
        memory_[address] = value;
    }
    const bool isOn = (field(number, kSmActivate) & 1U) != 0;
    if (isOn != wasOn) {
        const std::size_t first = address - offset;
        const Extent area{load<std::uint16_t>(memory_, first),
                          load<std::uint16_t>(memory_, first + kSmLength)};
        channels_[number] = {};
        if (isOn) {
            channels_[number] = {area.end() <= kMemoryBytes ? area : Extent{}, field(number, kSmControl),
                                 true};
        }
        setFull(number, false);
        hasChange_ = true;
    }
}

bool SyncManagers::takeWatchdogTrigger() {
    return std::exchange(hasTrigger_, false);
}

bool SyncManagers::takeChange() {
    return std::exchange(hasChange_, false);
}

void SyncManagers::setLocked(std::size_t number, bool isLocked) {
    std::uint8_t& pdiControl = field(number, kSmPdiControl);
    pdiControl = lowByte((pdiControl & ~1U) | (isLocked ? 1U : 0U));
    if (isLocked) {
        channels_[number].isOpen = false;
        channels_[number].isFresh = false;
        setFull(number, false);
    }
}

bool SyncManagers::isFull(std::size_t number) const {
    return (field(number, kSmStatus) & kSmFull) != 0;
}

void SyncManagers::setFull(std::size_t number, bool isFull) {
    field(number, kSmStatus) = isFull ? kSmFull : 0;
}

ByteSpan SyncManagers::buffer(std::size_t number) {
    return ByteSpan(complete_).subspan(channels_[number].area.start, channels_[number].area.size);
}

bool SyncManagers::takeFresh(std::size_t number) {
    return std::exchange(channels_[number].isFresh, false);
}

bool SyncManagers::asksRepeat(std::size_t number) const {
    return ((field(number, kSmActivate) ^ field(number, kSmPdiControl)) & kSmRepeat) != 0;
}

void SyncManagers::acknowledgeRepeat(std::size_t number) {
    std::uint8_t& pdiControl = field(number, kSmPdiControl);
    pdiControl = lowByte((pdiControl & ~kSmRepeat) | (field(number, kSmActivate) & kSmRepeat));
}

}  // namespace servodesk::sim::ecat
