#pragma once

#include <cstdint>

namespace servodesk::tga {

/// The firmware version: a word that never changes and is safe to read on every drive.
constexpr std::uint16_t kFirmwareAddress = 0x01B0;

/// Reserved firmware numbers. Only the first unlocks the simulator's own addresses.
constexpr std::uint16_t kSimulatorFirmware = 0x5344;
constexpr std::uint16_t kStrictSimulatorFirmware = 0x5345;

}  // namespace servodesk::tga
