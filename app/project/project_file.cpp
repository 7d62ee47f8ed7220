#include "app/project/project_file.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>

#include "app/backup/json_texts.h"
#include "app/camming/camming_service.h"
#include "app/files/json_file.h"
#include "app/motion/tgm_ini.h"
#include "app/tuning/history/history_json.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr JsonFormat kProjectFormat{Project::kFormat, 1};

QJsonObject startFrom(const JsonAsRead& asRead) {
    return asRead ? *asRead : QJsonObject();
}

QDir folderOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).absoluteDir();
}

/// A DEVICE string that cannot be parsed stays as it is, so that saving does not lose it.
std::string withFilePaths(const std::string& device, const std::function<QString(const QString&)>& convert) {
    Result<DeviceAddress> address = DeviceAddress::parse(device);
    bool hasFiles = false;
    for (const char* key : {"map", "eds", "esi", "registers", "variables", "path"}) {
        if (address && !address->option(key).empty()) {
            std::string& path = address->options[key];
            path = convert(QString::fromStdString(path)).toStdString();
            hasFiles = true;
        }
    }
    return hasFiles ? address->text() : device;
}

/// A key of the wrong type would be read as empty, and its content lost at the next save.
Result<> checkTypes(const QJsonObject& object,
                    std::initializer_list<std::pair<const char*, QJsonValue::Type>> expected) {
    for (const auto& [key, type] : expected) {
        if (object.contains(key) && object[key].type() != type) {
            return fail(Cause::Invalid, Text::tr("\"%1\" holds the wrong kind of value.").arg(key));
        }
    }
    return {};
}

Result<PositionUnit> readUnit(const QJsonValue& value) {
    if (value.isUndefined()) {
        return PositionUnit{};
    }
    PositionUnit unit{textOf(value["name"]), value["perTurn"].toDouble()};
    if (unit.name.empty() || unit.perTurn <= 0) {
        return fail(Cause::Invalid, Text::tr("The unit needs a \"name\" and a \"perTurn\" above zero."));
    }
    return unit;
}

Result<> readParameterSets(const QJsonObject& object, ProjectAxis& axis) {
    for (const QJsonValue entry : object["parameterSets"].toArray()) {
        const std::string name = textOf(entry["name"]);
        Result<ParameterSet> set = parameterSetFromJson(entry["parameters"].toObject());
        if (!set) {
            return fail(Cause::Invalid, Text::tr("Parameter set \"%1\": %2").arg(name, set.error().message));
        }
        axis.parameterSets.push_back(
            {name, std::move(*set), std::make_shared<QJsonObject>(entry.toObject())});
    }
    if (!object.contains("offlineValues")) {
        return {};
    }
    return parameterSetFromJson(object["offlineValues"].toObject()).map([&axis](const ParameterSet& set) {
        axis.offlineValues = set;
    });
}

Result<> readTuning(const QJsonObject& object, ProjectAxis& axis) {
    if (!object.contains("tuning")) {
        return {};
    }
    return tuner::historiesFromJson(object["tuning"].toObject()).map([&axis](tuner::Histories histories) {
        axis.tuning = std::move(histories);
    });
}

Result<ProjectAxis> readAxis(const QJsonObject& object, const QDir& folder) {
    ProjectAxis axis{.name = textOf(object["name"]), .asRead = std::make_shared<QJsonObject>(object)};
    axis.device = withFilePaths(textOf(object["device"]), [&folder](const QString& file) {
        return QDir::cleanPath(folder.absoluteFilePath(file));
    });
    if (axis.name.empty() || axis.device.empty()) {
        return fail(Cause::Invalid, Text::tr("It needs a \"name\" and a \"device\"."));
    }
    axis.scopeChannels = listFromJson(object["scopeChannels"]);
    return checkTypes(object, {{"scopeChannels", QJsonValue::Array},
                               {"parameterSets", QJsonValue::Array},
                               {"texts", QJsonValue::Object}})
        .and_then([&] { return readParameterSets(object, axis); })
        .and_then([&] { return readTuning(object, axis); })
        .and_then([&] { return readUnit(object["unit"]); })
        .map([&axis](const PositionUnit& unit) {
            axis.unit = unit;
            return axis;
        });
}

QJsonObject writeAxis(const ProjectAxis& axis, const QDir& folder) {
    QJsonObject object = startFrom(axis.asRead);
    object["name"] = asQString(axis.name);
    object["device"] = asQString(withFilePaths(axis.device, [&folder](const QString& file) {
        return folder.relativeFilePath(QFileInfo(file).absoluteFilePath());
    }));

    QJsonObject unit = object.value("unit").toObject();
    unit["name"] = asQString(axis.unit.name);
    unit["perTurn"] = axis.unit.perTurn;
    object["unit"] = unit;

    object["scopeChannels"] = listToJson(axis.scopeChannels);

    QJsonArray sets;
    for (const NamedParameterSet& set : axis.parameterSets) {
        QJsonObject entry = startFrom(set.asRead);
        entry["name"] = asQString(set.name);
        entry["parameters"] = toJson(set.parameters);
        sets.append(entry);
    }
    object["parameterSets"] = sets;

    if (!axis.tuning.empty()) {
        object["tuning"] = tuner::toJson(axis.tuning);
    }
    if (axis.offlineValues) {
        object["offlineValues"] = toJson(*axis.offlineValues);
    }
    return object;
}

Result<> readMotionCore(const QJsonObject& object, const QDir& folder, Project& project) {
    for (const QJsonValue path : object["esi"].toArray()) {
        project.esiPaths.push_back(QDir::cleanPath(folder.absoluteFilePath(path.toString())).toStdString());
    }
    project.motionIni = textOf(object["ini"]);
    project.recipe = textOf(object["recipe"]);
    Result<motion::PathSetups> setups = motion::pathSetupsFrom(object["interpolators"]);
    if (!setups) {
        return fail(setups.error());
    }
    project.interpolators = std::move(*setups);
    const QJsonObject camming = object["camming4"].toObject();
    for (auto entry = camming.begin(); entry != camming.end(); ++entry) {
        if (!entry->isDouble()) {
            return fail(Cause::Invalid, Text::tr("%1 must be a number.").arg(entry.key().toStdString()));
        }
        project.cammingSettings[entry.key().toStdString()] = entry->toDouble();
    }
    return checkTypes(object, {{"ini", QJsonValue::String},
                               {"recipe", QJsonValue::String},
                               {"esi", QJsonValue::Array},
                               {"camming4", QJsonValue::Object}})
        .and_then([&] { return camming::checkKeptSettings(project.cammingSettings); })
        .and_then([&] {
            return motion::parseTgmIni(project.motionIni, "TGM.INI").map([](const core::Settings&) {});
        });
}

}  // namespace

Result<Project> loadProject(const std::string& path) {
    const Result<QJsonObject> root = readJsonFile(path, kProjectFormat);
    if (!root) {
        return fail(root.error());
    }
    Project project{.asRead = std::make_shared<QJsonObject>(*root)};
    const Result<> typed =
        checkTypes(
            *root,
            {{"axes", QJsonValue::Array}, {"motionCore", QJsonValue::Object}, {"layout", QJsonValue::Object}})
            .and_then(
                [&] { return readMotionCore(root->value("motionCore").toObject(), folderOf(path), project); })
            .and_then([&] { return cams::readProjectCams(*root); })
            .map([&](const cams::ProjectCams& cams) { project.cams = cams; });
    if (!typed) {
        return fail(Cause::Invalid, path + ": " + typed.error().message);
    }
    for (const QJsonValue entry : root->value("axes").toArray()) {
        Result<ProjectAxis> axis = readAxis(entry.toObject(), folderOf(path));
        if (!axis) {
            return fail(Cause::Invalid,
                        Text::tr("%1, axis %2: %3").arg(path, project.axes.size() + 1, axis.error().message));
        }
        project.axes.push_back(std::move(*axis));
    }
    const QJsonObject layout = root->value("layout").toObject();
    for (auto entry = layout.begin(); entry != layout.end(); ++entry) {
        if (entry->isString()) {
            project.layout[entry.key().toStdString()] = textOf(*entry);
        }
    }
    return project;
}

Result<> saveProject(const std::string& path, const Project& project) {
    return projectAsJson(path, project).and_then([&path](const QJsonObject& root) {
        return writeJsonFile(path, kProjectFormat, root);
    });
}

Result<QJsonObject> projectAsJson(const std::string& path, const Project& project) {
    QJsonObject root = startFrom(project.asRead);
    QJsonArray axes;
    for (const ProjectAxis& axis : project.axes) {
        axes.append(writeAxis(axis, folderOf(path)));
    }
    root["axes"] = axes;

    const bool hasPaths = project.interpolators != motion::PathSetups{};
    if (hasPaths || !project.motionIni.empty() || !project.recipe.empty() || !project.esiPaths.empty() ||
        !project.cammingSettings.empty() || root.contains("motionCore")) {
        QJsonObject motionCore = root.value("motionCore").toObject();
        motionCore["ini"] = asQString(project.motionIni);
        motionCore["recipe"] = asQString(project.recipe);
        if (hasPaths || motionCore.contains("interpolators")) {
            motionCore["interpolators"] = motion::toJson(project.interpolators);
        }
        QJsonArray esi;
        for (const std::string& file : project.esiPaths) {
            esi.append(
                folderOf(path).relativeFilePath(QFileInfo(QString::fromStdString(file)).absoluteFilePath()));
        }
        motionCore["esi"] = esi;
        QJsonObject camming;
        for (const auto& [name, value] : project.cammingSettings) {
            camming[QString::fromStdString(name)] = value;
        }
        motionCore["camming4"] = camming.isEmpty() ? QJsonValue(QJsonValue::Undefined) : camming;
        root["motionCore"] = motionCore;
    }

    QJsonObject layout = root.value("layout").toObject();
    for (const auto& [key, value] : project.layout) {
        layout[QString::fromStdString(key)] = asQString(value);
    }
    root["layout"] = layout;
    return cams::writeProjectCams(project.cams, root).map([&root] { return root; });
}

}  // namespace servodesk
