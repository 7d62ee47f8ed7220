#pragma once

#include "app/device/dictionary.h"
#include "app/device/identity.h"

namespace servodesk {

struct ExportedEntry {
    ParameterRef parameter;
    std::optional<Value> value;
    std::string problem;  ///< why it has no value, unless none was asked for
};

struct DcfHeading {
    std::string fileName;
    Identity identity;
    std::int64_t node = 0;  ///< 0 off a CAN bus
    std::int64_t bitsPerSecond = 0;
};

/// An entry of an object that a real device has.
bool belongsInDcf(const Parameter& parameter);

/// Other tools write a DCF's values to a drive, so set-points and commands get none, and whatever can start
/// motion is flagged as not for download.
std::string dcfText(const DcfHeading& heading, const std::vector<ExportedEntry>& entries);

}  // namespace servodesk
