#pragma once

#include "app/backup/backup.h"

namespace servodesk {

struct ServiceDetails {
    /// Of the new backup. The service record goes beside it.
    std::string path;
    std::string technician;
    std::string note;
    /// As the spare made it. Absent: that of the old backup stays.
    std::optional<ReferenceMove> referenceMove;
};

struct ServiceRecord {
    std::string path;
    std::string text;
    ParameterSet backup;
};

/// Ends a replacement whose checks and release are done: saves a new backup and the service record, and
/// drops the mark on the drive. It only reads the drive.
Task<Result<ServiceRecord>> finishReplacement(Device& device, ServiceDetails details, Progress progress);

}  // namespace servodesk
