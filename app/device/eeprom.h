#pragma once

#include "app/device/device.h"

/// A drive's stored settings. Each needs control, and the code of its command:
/// see Device::checkAvailable("command", KEY) with "save_eeprom", "read_eeprom" and "reset".
namespace servodesk {

/// Why this choice of the drive's parameter "command" cannot be sent now.
Result<> checkDriveCommand(const Device& device, const std::string& key);

/// Puts temporary settings back first, and refuses if it cannot.
Task<Result<>> saveToEeprom(Device& device);

/// Replaces RAM with what is stored, after a snapshot. Needs the power stage off.
Task<Result<>> readFromEeprom(Device& device);

/// Restarts the drive and waits for it. Needs the power stage off, and refuses a drive that would
/// enable itself. Unstored settings are lost, so a snapshot is saved first.
Task<Result<>> resetDrive(Device& device);

}  // namespace servodesk
