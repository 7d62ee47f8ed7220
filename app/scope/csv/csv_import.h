#pragma once

#include <string_view>

#include "app/scope/capture.h"
#include "protocols/base/result.h"

namespace servodesk {

/// A table of samples, ours or another program's: docs/scope-csv.md says which. The text is UTF-8 with "\n"
/// line ends. What was left out or put in order is told in the capture's `damage`.
Result<Capture> captureFromCsv(std::string_view text);

}  // namespace servodesk
