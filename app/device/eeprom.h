#pragma once

#include "app/device/device.h"

/// A drive's stored settings. Each needs control, and either the link's storage command or the code of the
/// drive's own: see checkDriveCommand() with "save_eeprom", "read_eeprom" and "reset".
namespace servodesk {

/// Why this choice of the drive's parameter "command", or the link's like of it, cannot be sent now.
Result<> checkDriveCommand(const Device& device, const std::string& key);

/// Whether the drive and its link have the command at all.
bool canSend(const Device& device, StorageCommand command);

/// Puts temporary settings back first, and refuses if it cannot.
Task<Result<>> saveToEeprom(Device& device);

/// Replaces RAM with what is stored, after a snapshot. Needs the power stage off.
Task<Result<>> readFromEeprom(Device& device);

/// Restarts the drive and waits for it. Needs the power stage off, and refuses a drive that would
/// enable itself. Unstored settings are lost, so a snapshot is saved first.
Task<Result<>> resetDrive(Device& device);

// For a restore, which has its own snapshot, checks and readings.

/// Ends when the drive has acknowledged it, which proves nothing.
Task<Result<>> sendStore(Device& device);
Task<Result<>> sendReload(Device& device);
/// Looks for the drive at `next`, and where it was. It refuses if another drive has that address.
Task<Result<>> sendRestart(Device& device, DeviceAddress next);

}  // namespace servodesk
