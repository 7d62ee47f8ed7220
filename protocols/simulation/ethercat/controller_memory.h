#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <span>

#include "protocols/ethercat/wire/frame.h"

/// The parts of the simulated EtherCAT slaves. They share no register address with the master, so that a
/// misreading on one side shows on the other.
namespace servodesk::sim::ecat {

using ethercat::load;
using ethercat::store;

/// True time, or a length of it, in nanoseconds.
using Time = std::int64_t;
constexpr Time kMicrosecond = 1000;
constexpr Time kMillisecond = 1000 * kMicrosecond;
constexpr Time kNever = std::numeric_limits<Time>::max() / 2;

using ByteSpan = std::span<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

constexpr std::size_t kMemoryBytes = 0x2000;
using Memory = std::array<std::uint8_t, kMemoryBytes>;

template <class T>
constexpr std::uint8_t lowByte(T value) {
    return static_cast<std::uint8_t>(value);
}

template <class T>
constexpr std::uint16_t lowWord(T value) {
    return static_cast<std::uint16_t>(value);
}

/// The addresses that one access covers.
struct Extent {
    std::size_t start = 0;
    std::size_t size = 0;

    std::size_t end() const { return start + size; }
    bool touches(std::size_t address, std::size_t bytes = 1) const {
        return start < address + bytes && address < end();
    }
};

/// Bits count from the lowest of the first byte.
inline void copyBits(ByteView from, std::size_t fromBit, ByteSpan to, std::size_t toBit, std::size_t count) {
    if ((fromBit | toBit | count) % 8 == 0) {
        std::memcpy(to.data() + toBit / 8, from.data() + fromBit / 8, count / 8);
        return;
    }
    for (; count > 0; --count, ++fromBit, ++toBit) {
        const unsigned bit = from[fromBit / 8] >> fromBit % 8 & 1U;
        to[toBit / 8] = lowByte((to[toBit / 8] & ~(1U << toBit % 8)) | bit << toBit % 8);
    }
}

namespace reg {

constexpr std::size_t kType = 0x0000;
constexpr std::size_t kFmmuCount = 0x0004;
constexpr std::size_t kSyncManagerCount = 0x0005;
constexpr std::size_t kRamKilobytes = 0x0006;
constexpr std::size_t kPorts = 0x0007;
constexpr std::size_t kFeatures = 0x0008;
constexpr std::size_t kStation = 0x0010;
constexpr std::size_t kAlias = 0x0012;
constexpr std::size_t kLinkControl = 0x0100;
constexpr std::size_t kLoopControl = 0x0101;
constexpr std::size_t kAliasEnable = 0x0103;
constexpr std::size_t kLinkStatus = 0x0110;
constexpr std::size_t kAlControl = 0x0120;
constexpr std::size_t kAlStatus = 0x0130;
constexpr std::size_t kAlCode = 0x0134;
constexpr std::size_t kPdiControl = 0x0140;
constexpr std::size_t kBadFrames = 0x0300;
constexpr std::size_t kReceiveErrors = 0x0301;
constexpr std::size_t kForwardedErrors = 0x0308;
constexpr std::size_t kProcessingErrors = 0x030C;
constexpr std::size_t kLostLinks = 0x0310;
constexpr std::size_t kWatchdogDivider = 0x0400;
constexpr std::size_t kPdiWatchdogTime = 0x0410;
constexpr std::size_t kWatchdogTime = 0x0420;
constexpr std::size_t kWatchdogStatus = 0x0440;
constexpr std::size_t kWatchdogCount = 0x0442;
constexpr std::size_t kEepromOffer = 0x0500;
constexpr std::size_t kEepromTaken = 0x0501;
constexpr std::size_t kEepromControl = 0x0502;
constexpr std::size_t kEepromAddress = 0x0504;
constexpr std::size_t kEepromData = 0x0508;
constexpr std::size_t kFmmus = 0x0600;
constexpr std::size_t kSyncManagers = 0x0800;
constexpr std::size_t kPortTimes = 0x0900;
constexpr std::size_t kSystemTime = 0x0910;
constexpr std::size_t kReceiveTime = 0x0918;
constexpr std::size_t kTimeOffset = 0x0920;
constexpr std::size_t kTimeDelay = 0x0928;
constexpr std::size_t kTimeDifference = 0x092C;
constexpr std::size_t kSpeedCounterStart = 0x0930;
constexpr std::size_t kFilterDepths = 0x0934;
constexpr std::size_t kSyncActivation = 0x0981;
constexpr std::size_t kSyncStart = 0x0990;
constexpr std::size_t kSync0Period = 0x09A0;

}  // namespace reg
}  // namespace servodesk::sim::ecat
