#pragma once

#include <string>

#include "app/scope/capture.h"
#include "protocols/base/result.h"

/// Captures on disk; docs/oscilloscope.md gives both formats. Any thread may call these.
namespace servodesk {

/// CSV if `path` ends in ".csv" in any letter case, else the binary format (".sdcap"). Atomic.
Result<> saveCapture(const std::string& path, const Capture& capture);

/// Reads the binary format. Errors name the file and the cause: another format, a newer version, damage.
Result<Capture> loadCapture(const std::string& path);

}  // namespace servodesk
