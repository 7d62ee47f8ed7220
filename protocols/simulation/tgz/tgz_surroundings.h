#pragma once

#include <cstdint>

/// The world around a simulated TGZ, as registers of group 31. No real drive has them, and neither has a
/// strict simulator. Only a drive whose C-Type5 is "SIM" may be asked for them.
namespace servodesk::sim::tgz_surroundings {

constexpr std::uint16_t kHardwareEnable = 0x3F00;  ///< bit 0 for axis 1, bit 1 for axis 2
constexpr std::uint16_t kInputs = 0x3F01;          ///< inputs 1 to 8, from bit 0
constexpr std::uint16_t kFaultOfAxis1 = 0x3F02;    ///< writing raises these bits of aDriveError; reads 0
constexpr std::uint16_t kFaultOfAxis2 = 0x3F03;
constexpr std::uint16_t kEepromForgets = 0x3F04;  ///< 0 or 1
constexpr std::uint16_t kCyclePower = 0x3F05;     ///< writing 1 does it, after the reply; reads 0
/// Stands in for C-CAN_Baudrate, in kbit/s. It is a setting, and acts after a store and a restart.
constexpr std::uint16_t kCanKbitPerS = 0x3F06;
/// Read-only: bit 0 is the negative limit switch, 1 the positive one, 2 the negative home switch, 3 the
/// positive one.
constexpr std::uint16_t kSwitchesOfAxis1 = 0x3F07;
constexpr std::uint16_t kSwitchesOfAxis2 = 0x3F08;

// Where homing finds its marks, in turns of the shaft from where the simulation started. A positive switch
// is active above its place, and a negative one below the opposite place.
constexpr double kHomeSwitchTurns = 1.5;
constexpr double kLimitSwitchTurns = 2.5;
constexpr double kHardStopTurns = 3;
/// And every whole turn from there.
constexpr double kIndexPulseTurns = 0.25;

}  // namespace servodesk::sim::tgz_surroundings
