#pragma once

#include <string>

#include "app/scope/capture_file.h"

namespace servodesk {

struct CsvStyle {
    bool hasUnitsRow = false;
    char separator = ',';
};

/// `time`, then a column for each channel, with a row for each sweep. The time is the mean of the sweep's
/// stamps, in seconds from the origin. A lost sample is an empty cell. Channels that were not sampled
/// together get a further `time` column.
std::string captureToCsv(const Capture& capture, const CsvStyle& style = {});

/// Atomic, and piece by piece.
Result<> saveCaptureAsCsv(const std::string& path, const Capture& capture, const CsvStyle& style,
                          const SaveProgress& goesOn = {});

}  // namespace servodesk
