#pragma once

#include "app/backup/parameter_set.h"
#include "app/device/device.h"

namespace servodesk {

struct Progress {
    std::function<void(int done, int total)> report;
    Cancellation cancellation;
    /// Told what is being done, whenever that changes.
    std::function<void(const std::string& doing)> announce;

    void begin(const std::string& doing) const;
    Result<> checkNotCancelled() const;
};

/// The user's own values of the settings that Stop, a test or the oscilloscope has replaced for now.
Values ownValuesOf(const Device& device);

/// Reads every setting that has an address and lists the others as missing. A setting that Stop or a
/// test has displaced is saved with the user's own value. Fails as a whole if the link goes down.
Task<Result<ParameterSet>> backUp(Device& device, Progress progress);

/// backUp() with the faults that the drive remembers too.
Task<Result<ParameterSet>> backUpWithHistory(Device& device, Progress progress);

/// Saves `set` under a new name in the user's data folder, and returns the path.
Result<std::string> saveSnapshot(const ParameterSet& set);

/// A path that no file has: `start`, the present time and the extension.
std::string unusedDatedPath(const std::string& start, const std::string& extension);

}  // namespace servodesk
