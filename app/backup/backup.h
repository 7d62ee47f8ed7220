#pragma once

#include "app/backup/parameter_set.h"
#include "app/device/device.h"

namespace servodesk {

struct Progress {
    std::function<void(int done, int total)> report;
    Cancellation cancellation;
};

/// Reads every setting that has an address and lists the others as missing. A setting that Stop or a
/// test has displaced is saved with the user's own value. Fails as a whole if the link goes down.
Task<Result<ParameterSet>> backUp(Device& device, Progress progress);

/// Saves `set` under a new name in the user's data folder, and returns the path.
Result<std::string> saveSnapshot(const ParameterSet& set);

}  // namespace servodesk
