#pragma once

#include <string>

#include "app/scope/capture.h"

namespace servodesk {

/// `time`, then a column for each channel, with a row for each sweep. The time is the mean of the sweep's
/// stamps, in seconds from the origin. A lost sample is an empty cell.
std::string captureToCsv(const Capture& capture);

}  // namespace servodesk
