#pragma once

#include "protocols/base/result.h"

namespace servodesk::motion {

/// Why that file cannot run as a PLC. It is only read, so none of its code runs.
Result<> checkPlcLibrary(const std::string& path);

}  // namespace servodesk::motion
