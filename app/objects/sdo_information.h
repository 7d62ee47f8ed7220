#pragma once

#include "protocols/canopen/object_description.h"
#include "protocols/ethercat/slave/coe.h"

namespace servodesk {

/// The objects as the slave itself lists them. Absent if it gives no list; an object or entry that it will
/// not describe is left out.
Task<canopen::SdoResult<std::optional<canopen::DeviceDescription>>> readSdoInformation(ethercat::Coe& coe);

}  // namespace servodesk
