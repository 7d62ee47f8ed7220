#pragma once

#include <array>
#include <optional>
#include <string>

#include "protocols/base/result.h"

class QJsonValue;

/// What a project keeps of the interpolators.
namespace servodesk::motion {

struct PathAxisSetup {
    std::optional<std::size_t> servo;
    double ratio = 0;         ///< inc/mm
    double speedLimit = 500;  ///< mm/s
    double accLimit = 5000;   ///< mm/s²

    bool operator==(const PathAxisSetup&) const = default;
};

struct PathSetup {
    std::string program;
    /// X Y Z C B U V W A O
    std::array<PathAxisSetup, 10> axes;

    bool operator==(const PathSetup&) const = default;
};
using PathSetups = std::array<PathSetup, 3>;

QJsonValue toJson(const PathSetups& setups);
/// A value that is absent gives the defaults.
Result<PathSetups> pathSetupsFrom(const QJsonValue& json);

}  // namespace servodesk::motion
