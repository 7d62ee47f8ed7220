#pragma once

#include <functional>

#include "app/backup/parameter_set.h"

class QWidget;

namespace servodesk {
class Device;
class Machine;
class MachineAxis;
}  // namespace servodesk

/// Parameter files, with their dialogs. Each call returns at once and reports its own errors. The dialogs
/// are modal children of `parent`, and the device must outlive them.
namespace servodesk::ui {

using ParameterSetHandler = std::function<void(const ParameterSet&)>;

/// Reads all settings, with progress and Cancel. `done` is not called after Cancel or an error.
void readParameters(QWidget* parent, Device& device, ParameterSetHandler done);

/// Asks for a path, reads the drive and saves. `done` gets the set once it is on disk.
void saveParametersToFile(QWidget* parent, Device& device, ParameterSetHandler done = {});

/// Asks for a file and offers to restore it. `done` gets the set as soon as the file has been read.
void loadParametersFromFile(QWidget* parent, Device& device, ParameterSetHandler done = {});

/// Shows how `set` differs from the drive, writes it if the user agrees, and reports the outcome.
void offerRestore(QWidget* parent, Device& device, ParameterSet set);

/// Asks for the names, the optional reference move and a path, and saves a backup. `axis` must have a device.
void backUpDrive(QWidget* parent, const Machine& machine, MachineAxis& axis);

// These begin with the machine's current axis.

/// Compares any two of the drive, a file and the defaults, and writes chosen rows. It needs no axis.
void compareSettings(QWidget* parent, Machine& machine);

/// The guided replacement, or the rest of a restore that was not finished. It needs no axis.
void replaceDrive(QWidget* parent, Machine& machine);

}  // namespace servodesk::ui
