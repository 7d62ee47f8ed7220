#pragma once

#include "app/scope/capture_file.h"
#include "tests/long/soak_log.h"

namespace servodesk::test {

/// Prints the figures of memory, data and timing, and gives what is wrong with them. Each begins with its
/// kind.
std::vector<std::string> judgeSoak(const SoakLog& log, const Capture& file);

}  // namespace servodesk::test
