#pragma once

#include "protocols/simulation/ethercat/device.h"

namespace servodesk::sim::ecat {

/// The content of a device's EEPROM, with the PDOs that are assigned now.
std::vector<std::uint8_t> makeSiiImage(Device& device, std::uint16_t alias, std::uint32_t serial);

}  // namespace servodesk::sim::ecat
