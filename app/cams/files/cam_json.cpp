#include "app/cams/files/cam_json.h"

#include <algorithm>
#include <utility>

#include <QJsonArray>
#include <QJsonObject>

#include "app/cams/files/cam_files.h"
#include "app/cams/gear/laws.h"
#include "app/files/json_file.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

constexpr JsonFormat kCamJsonFormat{kCamFormat, 1};

/// Reads keys one after the other, and keeps the first error. What is absent stays as it was.
class CamKeys {
public:
    CamKeys(QJsonObject object, std::string place, Result<>& outcome)
        : object_(std::move(object)), place_(std::move(place)), outcome_(outcome) {}

    void operator()(const char* key, std::string& value) {
        if (has(key, QJsonValue::String)) {
            value = object_[key].toString().toStdString();
        }
    }
    void operator()(const char* key, double& value) {
        if (has(key, QJsonValue::Double)) {
            value = object_[key].toDouble();
        }
    }
    void operator()(const char* key, std::optional<double>& value) {
        if (has(key, QJsonValue::Double)) {
            value = object_[key].toDouble();
        }
    }
    void operator()(const char* key, std::int32_t& value) {
        if (has(key, QJsonValue::Double)) {
            value = object_[key].toInt();
            if (value != object_[key].toDouble()) {
                refuse(Text::tr("\"%1\" is not a whole number of 32 bits.").arg(key));
            }
        }
    }
    CamKeys within(const char* key) {
        return {has(key, QJsonValue::Object) ? object_[key].toObject() : QJsonObject(), place_, outcome_};
    }
    /// `place` has a %1 for the entry's number.
    std::vector<CamKeys> each(const char* key, const Text& place, std::size_t most) {
        std::vector<CamKeys> entries;
        for (const QJsonValue entry : has(key, QJsonValue::Array) ? object_[key].toArray() : QJsonArray()) {
            CamKeys keys(entry.toObject(), place.arg(entries.size() + 1), outcome_);
            if (entries.size() == most) {
                keys.refuse(Text::tr("there may be at most %1.").arg(most));
                break;
            }
            if (!entry.isObject()) {
                keys.refuse(Text::tr("it holds the wrong kind of value."));
            }
            entries.push_back(std::move(keys));
        }
        return entries;
    }

    bool has(const char* key, QJsonValue::Type type) {
        if (object_.contains(key) && object_[key].type() != type) {
            refuse(Text::tr("\"%1\" holds the wrong kind of value.").arg(key));
            return false;
        }
        return object_.contains(key);
    }
    void refuse(const std::string& reason) {
        if (outcome_) {
            outcome_ = fail(Cause::Invalid, place_ + reason);
        }
    }

private:
    const QJsonObject object_;
    std::string place_;
    Result<>& outcome_;
};

struct CamKeyWriter {
    QJsonObject object;

    void operator()(const char* key, const std::string& value) {
        object[key] = QString::fromStdString(value);
    }
    void operator()(const char* key, double value) { object[key] = value; }
    void operator()(const char* key, std::int32_t value) { object[key] = value; }
    void operator()(const char* key, const std::optional<double>& value) {
        if (value) {
            object[key] = *value;
        }
    }
};

// Each of these names the keys of one object, for reading and for writing.

constexpr auto kDesignKeys = [](auto& key, auto& design) {
    key("name", design.name);
    key("notes", design.notes);
    key("decimals", design.decimals);
    key("lineSpeed", design.lineSpeed);
    key("sampleTimeMs", design.sampleTimeMs);
    key("device", design.deviceName);
};
constexpr auto kMeasureKeys = [](auto& key, auto& axis) {
    key("unit", axis.unit);
    key("measure", axis.measure);
    key("pulse", axis.pulse);
};
constexpr auto kLimitKeys = [](auto& key, auto& limits) {
    key("stroke", limits.stroke);
    key("speed", limits.speed);
    key("acceleration", limits.acceleration);
    key("rmsAcceleration", limits.rmsAcceleration);
    key("jerk", limits.jerk);
    key("lowestPosition", limits.lowestPosition);
    key("highestPosition", limits.highestPosition);
};
constexpr auto kPointKeys = [](auto& key, auto& table) {
    key("points", table.points);
    key("masterIncrementsPerUnit", table.masterIncrementsPerUnit);
    key("slaveIncrementsPerUnit", table.slaveIncrementsPerUnit);
};
constexpr auto kSegmentKeys = [](auto& key, auto& segment) {
    key("master", segment.master);
    key("slave", segment.slave);
    key("endRatio", segment.endRatio);
};

template <class Keys, class Part>
QJsonObject objectOf(const Keys& keys, const Part& part) {
    CamKeyWriter writer;
    keys(writer, part);
    return writer.object;
}

GearCam readGear(CamKeys keys) {
    GearCam gear;
    kPointKeys(keys, gear.table);
    for (CamKeys& entry : keys.each("segments", Text::tr("Segment %1: "), GearCam::kMostSegments)) {
        GearSegment& segment = gear.segments.emplace_back();
        kSegmentKeys(entry, segment);
        std::string name;
        entry("law", name);
        if (const auto* law = std::ranges::find(kGearLaws, name, keyOf); law != kGearLaws.end()) {
            segment.law = *law;
        } else {
            entry.refuse(Text::tr("there is no law \"%1\".").arg(name));
        }
    }
    return gear;
}

Result<CamDesign> designOfJson(const QJsonObject& object) {
    Result<> outcome;
    CamDesign design;
    CamKeys keys(object, {}, outcome);
    CamKeys master = keys.within("master");
    CamKeys slave = keys.within("slave");
    CamKeys limits = keys.within("limits");
    kDesignKeys(keys, design);
    kMeasureKeys(master, design.master);
    kMeasureKeys(slave, design.slave);
    kLimitKeys(limits, design.limits);
    int number = 0;
    for (CamKeys& row : keys.each("rows", Text::tr("Row %1: "), camming::kRowCount)) {
        ++number;
        for (const camming::Column column : camming::kColumns) {
            row(camming::nameOf(column), design.table.row(number)[column]);
        }
    }
    if (keys.has("gear", QJsonValue::Object)) {
        design.gear = readGear(keys.within("gear"));
        if (design.table.usedRows() > 0) {
            keys.refuse(Text::tr("It has both \"rows\" and \"gear\", but a cam is one or the other."));
        }
    }
    return outcome.and_then([&] { return checkSettings(design); }).map([&] { return design; });
}

QJsonObject jsonOfDesign(const CamDesign& design) {
    QJsonObject object = objectOf(kDesignKeys, design);
    object["format"] = kCamJsonFormat.name;
    object["version"] = kCamJsonFormat.version;
    object["master"] = objectOf(kMeasureKeys, design.master);
    object["slave"] = objectOf(kMeasureKeys, design.slave);
    object["limits"] = objectOf(kLimitKeys, design.limits);
    QJsonArray entries;
    if (design.gear) {
        for (const GearSegment& segment : design.gear->segments) {
            QJsonObject entry = objectOf(kSegmentKeys, segment);
            entry["law"] = keyOf(segment.law);
            entries.append(entry);
        }
        QJsonObject gear = objectOf(kPointKeys, design.gear->table);
        gear["segments"] = entries;
        object["gear"] = gear;
        return object;
    }
    for (int number = 1; number <= design.table.usedRows(); ++number) {
        QJsonObject entry;
        for (const camming::Column column : camming::kColumns) {
            if (const std::int32_t value = design.table.row(number)[column]; value != 0) {
                entry[camming::nameOf(column)] = value;
            }
        }
        entries.append(entry);
    }
    object["rows"] = entries;
    return object;
}

}  // namespace

Result<CamDesign> readCamJson(const std::string& path) {
    return readJsonFile(path, kCamJsonFormat).and_then([&](const QJsonObject& object) {
        return designOfJson(object).map_error(
            [&](const Error& error) { return Error{error.cause, path + ": " + error.message}; });
    });
}

Result<> writeCamJson(const std::string& path, const CamDesign& design) {
    // What is saved must open again.
    return checkSettings(design).and_then(
        [&] { return writeJsonFile(path, kCamJsonFormat, jsonOfDesign(design)); });
}

Result<ProjectCams> readProjectCams(const QJsonObject& project) {
    if (project.contains("camDesigns") && !project["camDesigns"].isArray()) {
        return fail(Cause::Invalid, Text::tr("\"%1\" holds the wrong kind of value.").arg("camDesigns"));
    }
    ProjectCams cams;
    for (const QJsonValue entry : project["camDesigns"].toArray()) {
        const Result<CamDesign> design = checkJsonFormat(entry.toObject(), kCamJsonFormat).and_then([&] {
            return designOfJson(entry.toObject());
        });
        if (!design) {
            return fail(Cause::Invalid, Text::tr("Cam %1: %2").arg(cams.size() + 1, design.error().message));
        }
        cams.push_back(std::make_shared<const CamDesign>(*design));
    }
    return cams;
}

Result<> writeProjectCams(const ProjectCams& cams, QJsonObject& project) {
    QJsonArray entries;
    for (const std::shared_ptr<const CamDesign>& design : cams) {
        if (const Result<> settings = checkSettings(*design); !settings) {
            return fail(Cause::Invalid, Text::tr("Cam %1: %2").arg(design->name, settings.error().message));
        }
        entries.append(jsonOfDesign(*design));
    }
    project.insert("camDesigns", entries.empty() ? QJsonValue(QJsonValue::Undefined) : entries);
    return {};
}

ProjectCams withCam(ProjectCams cams, const CamDesign& design) {
    const auto same = std::ranges::find(cams, design.name, &CamDesign::name);
    (same != cams.end() ? *same : cams.emplace_back()) = std::make_shared<const CamDesign>(design);
    return cams;
}

}  // namespace servodesk::cams
