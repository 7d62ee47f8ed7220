#pragma once

#include "app/backup/parameter_set.h"
#include "app/device/device.h"

/// What a backup and a restore must know of each family, beyond its dictionary.
namespace servodesk {

/// The live values that Axis::faults() goes by.
std::vector<ParameterRef> faultWordsOf(const Device& device);

/// Whether this write asks for the power stage, by a name or by a raw address.
bool switchesPowerOn(const Dictionary& dictionary, const Parameter& parameter, const Value& value);

/// The setting that lets the drive start by itself after a restart, if `values` has it on. Else null.
ParameterRef selfStartIn(const Dictionary& dictionary, const Values& values);

/// A value of the setting that starts no motion, if it has one.
std::optional<Value> harmlessValueOf(const Parameter& parameter);

/// True if that of any axis is on. Absent if the drive does not show it.
Task<Result<std::optional<bool>>> readHardwareEnable(Device& device);

/// Refuses if one of `values` can start motion and the drive shows its hardware enable on.
Task<Result<>> requireHardwareEnableOff(Device& device, Values values);

/// Where the drive answers once it has restarted with `values`.
DeviceAddress addressAfterRestart(const Device& device, const Values& values);

/// A setting of `values` with another value that does no harm. Written to RAM after a store, it shows by its
/// going that the drive has really read its EEPROM. Empty if the drive has no such setting.
Values restartMarkFor(const Dictionary& dictionary, const Values& values);

}  // namespace servodesk
