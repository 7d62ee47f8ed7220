#pragma once

#include <string>

#include "protocols/base/result.h"

class QJsonObject;

/// Our readable files: JSON with a `format` and a `version`.
namespace servodesk {

struct JsonFormat {
    const char* name;  ///< "servodesk-project"
    int version;       ///< the one we write, and the newest we read
};

/// Errors name the file and the cause: bad syntax (with its line), a cut file, another format, a newer
/// version.
Result<QJsonObject> readJsonFile(const std::string& path, JsonFormat format);

/// The same checks of `format` and `version` for an object inside another file.
Result<> checkJsonFormat(const QJsonObject& object, JsonFormat format);

/// Adds `format` and `version`, and saves atomically.
Result<> writeJsonFile(const std::string& path, JsonFormat format, const QJsonObject& object);

/// The `format` that a file declares, or empty if it is no JSON file of ours.
std::string jsonFormatOf(const std::string& path);

}  // namespace servodesk
