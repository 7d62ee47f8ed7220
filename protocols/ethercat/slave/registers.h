#pragma once

#include <cstddef>
#include <cstdint>

/// The slave controller's registers. The simulator has its own list, as a check on this one.
namespace servodesk::ethercat::esc {

constexpr std::uint16_t kChipType = 0x0000;
constexpr std::uint16_t kStationAddress = 0x0010;
constexpr std::uint16_t kAlias = 0x0012;
constexpr std::uint16_t kLoopControl = 0x0101;
constexpr std::uint16_t kLinkStatus = 0x0110;
constexpr std::uint16_t kAlControl = 0x0120;
constexpr std::uint16_t kAlStatus = 0x0130;
constexpr std::uint16_t kErrorCounters = 0x0300;
constexpr std::uint16_t kWatchdogDivider = 0x0400;
constexpr std::uint16_t kWatchdogTime = 0x0420;
constexpr std::uint16_t kEepromOwner = 0x0500;
/// The status or the command, then four bytes of address, then the data.
constexpr std::uint16_t kEepromControl = 0x0502;
constexpr std::uint16_t kFmmus = 0x0600;
constexpr std::uint16_t kSyncManagers = 0x0800;
constexpr std::uint16_t kPortTimes = 0x0900;
constexpr std::uint16_t kSystemTime = 0x0910;
constexpr std::uint16_t kTimeOffset = 0x0920;
constexpr std::uint16_t kTimeDelay = 0x0928;
constexpr std::uint16_t kTimeDifference = 0x092C;
constexpr std::uint16_t kSpeedCounterStart = 0x0930;
constexpr std::uint16_t kTimeFilters = 0x0934;
constexpr std::uint16_t kAssignActivate = 0x0980;
constexpr std::uint16_t kSyncActivation = 0x0981;
constexpr std::uint16_t kSyncStart = 0x0990;
constexpr std::uint16_t kSync0Cycle = 0x09A0;
constexpr std::uint16_t kSync1Cycle = 0x09A4;

constexpr std::size_t kSyncManagerBytes = 8;

constexpr std::uint16_t syncManagerAt(std::size_t number) {
    return static_cast<std::uint16_t>(kSyncManagers + kSyncManagerBytes * number);
}

constexpr std::uint16_t kInitAndAcknowledge = 0x11;
/// Writing it also resets the clock's filter.
constexpr std::uint16_t kUsualSpeedCounterStart = 0x1000;

}  // namespace servodesk::ethercat::esc
