#pragma once

#include "app/device/workbench.h"
#include "app/modbus/variables.h"

namespace servodesk::modbus {

/// modbus:HOST[:PORT] or modbus:sim. It has variables and no axis.
Result<std::unique_ptr<Device>> openDevice(const DeviceAddress& address, Workbench& workbench);

/// The list in use. Null for a device of another kind.
const std::vector<VariableRow>* variableRowsOf(const Device& device);

}  // namespace servodesk::modbus
