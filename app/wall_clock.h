#pragma once

#include <string>

namespace servodesk {

/// Local time in ISO 8601, with its offset: for files and logs, never for measuring.
std::string wallClockText();

}  // namespace servodesk
