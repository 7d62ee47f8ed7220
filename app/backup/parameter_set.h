#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "app/device/value.h"
#include "protocols/base/result.h"

class QJsonObject;

namespace servodesk {

using Values = std::map<std::string, Value>;

/// A move out and back as the axis made it when it was sound, to hold a replaced drive against.
struct ReferenceMove {
    struct Curve {
        std::string name;  ///< "position", counted from the start, "speed" or "current"
        std::string unit;
        std::vector<double> values;
    };

    std::size_t axis = 1;
    double turns = 1;
    double speedRpm = 60;
    std::vector<double> timesS;
    std::vector<Curve> curves;
};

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

    std::string machine;
    std::string axis;
    std::string model;
    std::string serial;
    /// Where each value was read, as Parameter::addressText() gives it.
    std::map<std::string, std::string> places;
    /// Those that the drive showed or remembered at the time.
    std::vector<std::string> faults;
    std::optional<ReferenceMove> referenceMove;

    /// That of the file it was loaded from, which has passed it. Empty if the file had none.
    std::string checksum;
    /// How adaptedTo() matched a value, where that was not plain. It is not saved.
    std::map<std::string, std::string> remarks;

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

/// Captions and texts: where and when the set was made, and what it holds.
std::vector<std::pair<std::string, std::string>> factsOf(const ParameterSet& set);

Result<ParameterSet> loadParameterSet(const std::string& path);
Result<> saveParameterSet(const std::string& path, const ParameterSet& set);

}  // namespace servodesk
