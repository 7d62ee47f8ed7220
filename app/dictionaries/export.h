#pragma once

#include "app/device/device.h"

/// A device's dictionary with its present values, for other programs. A backup is the file to restore from.
namespace servodesk {

struct ExportReport {
    std::size_t valueCount = 0;
    /// Each as "name: cause". Their entries are in the file, without a value.
    std::vector<std::string> unread;
};

/// A DCF needs CANopen objects.
bool canExportDcf(const Dictionary& dictionary);

/// Refuses a name that ends in neither .dcf nor .csv.
Result<> checkExportPath(const std::string& path);

/// It only reads, and leaves commands unread. If it is cancelled or the link goes down, no file is written.
Task<Result<ExportReport>> exportDictionary(Device& device, std::string path,
                                            std::function<void(std::size_t done, std::size_t total)> progress,
                                            Cancellation cancellation);

}  // namespace servodesk
