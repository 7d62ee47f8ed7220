#pragma once

#include "app/cia402/profile/objects.h"

namespace servodesk::cia402 {

/// From the values last read: a TGZ's aDriveError, or 0x603F.
std::vector<Fault> presentFaults(const Objects& drive);
/// Their labels, read afresh.
Task<std::string> readFaultLabels(Objects drive);

/// This axis's entries of 0x1003, newest first. Absent if the drive has none.
Task<std::optional<Result<std::vector<Fault>>>> readErrorHistory(Objects drive);

}  // namespace servodesk::cia402
