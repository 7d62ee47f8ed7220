#pragma once

#include "app/backup/restore_record.h"
#include "app/device/device.h"

/// What is said of a restore, in the window and by servoctl alike.
namespace servodesk {

/// Where it stands, in a sentence or two. It says "Restored" only of what was compared after a restart.
std::string stateOf(const RestoreRecord& record);

/// What the user must do outside this program before it can go on, or empty.
std::string manualStepOf(const RestoreRecord& record, const Device& device);

/// Its full label, or the name itself if the dictionary lacks it.
std::string labelOf(const Dictionary& dictionary, const std::string& name);

/// The labels of the settings that are neither as the record found them nor as it wants them.
std::vector<std::string> foreignSettings(const RestoreRecord& record, const Dictionary& dictionary,
                                         const ParameterSet& present);

/// someOf() the settings that were not restored.
std::string gapsOf(const RestoreRecord& record, const Dictionary& dictionary);

/// "a, b, c and 5 more"
std::string someOf(std::vector<std::string> labels);

}  // namespace servodesk
