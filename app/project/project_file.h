#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "app/backup/parameter_set.h"
#include "app/cams/files/cam_json.h"
#include "app/cnc/path_setup.h"
#include "app/device/device.h"

/// The project file, which holds a machine. docs/project-files.md gives its keys.
namespace servodesk {

namespace tuner {
struct History;
}

/// An object as it was read. Saving writes over it, which keeps the keys that this version does not know.
using JsonAsRead = std::shared_ptr<const QJsonObject>;

struct NamedParameterSet {
    std::string name;
    ParameterSet parameters;
    JsonAsRead asRead;
};

struct ProjectAxis {
    std::string name;
    /// A DEVICE string. The paths of its files are absolute here, and relative to the project in the file.
    std::string device;
    PositionUnit unit;
    std::vector<std::string> scopeChannels;
    std::vector<NamedParameterSet> parameterSets;
    /// Present for an offline device.
    std::optional<ParameterSet> offlineValues;
    /// By the number of the device's axis, from 1.
    std::map<std::size_t, std::shared_ptr<const tuner::History>> tuning;
    JsonAsRead asRead;
};

/// Whatever the window wants to remember, by name.
using WindowLayout = std::map<std::string, std::string>;

struct Project {
    static constexpr const char* kFormat = "servodesk-project";
    static constexpr const char* kExtension = "sdproj";

    std::vector<ProjectAxis> axes;
    /// The motion core's TGM.INI, and the recipe that is being edited.
    std::string motionIni;
    std::string recipe;
    motion::PathSetups interpolators;  ///< their programs and axes
    /// The settings of its CAMMING4 devices that differ from the defaults, by their names in a recipe.
    std::map<std::string, double> cammingSettings;
    /// Absolute here, and relative to the project in the file.
    std::vector<std::string> esiPaths;
    cams::ProjectCams cams;
    WindowLayout layout;
    JsonAsRead asRead;
};

/// Checks the file's own content. Whether a connection can be opened shows only later.
Result<Project> loadProject(const std::string& path);
Result<> saveProject(const std::string& path, const Project& project);
/// What saveProject() would write, but for `format` and `version`.
Result<QJsonObject> projectAsJson(const std::string& path, const Project& project);

}  // namespace servodesk
