#pragma once

#include "app/cia402/pdo/mapping.h"

namespace servodesk::cia402 {

/// Null unless it is a CANopen or CoE device.
FieldbusLink* fieldbusOf(const Device& device);

/// It only reads. The device needs a fieldbus, and must outlive the task.
Task<Result<PdoMapping>> readMapping(Device& device);

/// Why no mapping can be written now, by what is known without asking the drive.
Result<> checkMappingWritable(const Device& device);

/// Writes the PDOs in which `wanted` differs from `shown`, and reads them back. The drive must be disabled,
/// and is left pre-operational. If it refuses, it gets its old mapping back, and the error tells how that
/// went.
Task<Result<PdoMapping>> applyMapping(Device& device, PdoMapping wanted, PdoMapping shown);

}  // namespace servodesk::cia402
