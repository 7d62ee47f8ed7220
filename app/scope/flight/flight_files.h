#pragma once

#include "app/scope/capture.h"
#include "protocols/base/result.h"

/// The flight recorder's folder. Other files in it are left alone. Any thread may call these.
namespace servodesk {

/// Newest first.
std::vector<std::string> flightFilesIn(const std::string& folder);

/// Saves it under its time and `source`, removes the oldest files beyond the bounds, and gives the path.
Result<std::string> saveFlightFile(const std::string& folder, const std::string& source,
                                   const Capture& capture, std::size_t mostFiles, std::int64_t mostBytes);

}  // namespace servodesk
