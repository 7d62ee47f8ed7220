#pragma once

#include "protocols/ethercat/slave/slave_link.h"

/// Reading a slave's EEPROM. If that was the slave's own, it is so again afterwards.
namespace servodesk::ethercat {

/// `offset` is even.
Task<Result<Bytes>> readEeprom(SlaveLink slave, std::size_t offset, std::size_t bytes);

/// The image for parseSii(): as far as the categories go, with zeros for those that it does not use.
Task<Result<Bytes>> readSii(SlaveLink slave);

}  // namespace servodesk::ethercat
