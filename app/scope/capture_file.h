#pragma once

#include <functional>
#include <string>

#include "app/scope/capture.h"
#include "protocols/base/result.h"

/// Captures on disk; docs/capture-files.md gives the format. Any thread may call these.
namespace servodesk {

/// Is told the share that is done, from 0 to 1, and cancels the save by returning false.
using SaveProgress = std::function<bool(double)>;

/// It ends in ".csv", in any letter case.
bool namesCsvFile(const std::string& path);

/// CSV if `path` names such a file, else the binary format (".sdcap"). Atomic, so it may
/// replace the file that `capture` came from.
Result<> saveCapture(const std::string& path, const Capture& capture);
Result<> saveCapture(const std::string& path, const Capture& capture, const SaveProgress& goesOn);

/// Opens the binary format, whose samples are read when they are needed, or imports a CSV file. Errors name
/// the file and the cause: another format, a newer version, damage. A file that ends early opens, and its
/// `damage` says why.
Result<Capture> loadCapture(const std::string& path);

/// The capture's `damage`, and which samples have turned out to be unreadable since it was opened. Empty if
/// all is well. Cheap enough to ask after every repaint.
std::string damageOf(const Capture& capture);

/// Names the channels that have lost samples. Empty if none has.
std::string gapsOf(const Capture& capture);

}  // namespace servodesk
