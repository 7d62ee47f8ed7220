#pragma once

#include <map>
#include <string>

#include "app/device/value.h"
#include "protocols/base/result.h"

class QJsonObject;

namespace servodesk {

/// Settings by name, in engineering units: a backup, a snapshot or a motor preset.
struct ParameterSet {
    static constexpr const char* kFormat = "servodesk-parameters";
    static constexpr const char* kExtension = "sdparams";

    std::string family = "tga";
    std::string title;
    std::string device;  ///< the address it was read from
    std::string firmware;
    std::string created;  ///< ISO 8601
    bool simulated = false;
    bool generic = false;  ///< a preset that describes no real motor

    std::map<std::string, Value> values;
    std::map<std::string, std::string> units;
    /// The settings that could not be read, each with its reason.
    std::map<std::string, std::string> missing;

    /// `usual` if the set does not say.
    std::string unitOf(const std::string& name, const std::string& usual) const {
        const auto unit = units.find(name);
        return unit == units.end() ? usual : unit->second;
    }
    bool isPartial() const { return !missing.empty(); }
};

/// With its format, version and checksum.
QJsonObject toJson(const ParameterSet& set);
Result<ParameterSet> parameterSetFromJson(const QJsonObject& object);

Result<ParameterSet> loadParameterSet(const std::string& path);
Result<> saveParameterSet(const std::string& path, const ParameterSet& set);

}  // namespace servodesk
