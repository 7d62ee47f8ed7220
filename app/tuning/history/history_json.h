#pragma once

#include "app/tuning/history/history.h"
#include "protocols/base/result.h"

class QJsonObject;

/// A project axis's key "tuning". docs/project-files.md gives its form.
namespace servodesk::tuner {

/// By the number of the device's axis.
using Histories = std::map<std::size_t, std::shared_ptr<const History>>;

/// By its spelling in the file, such as "speedGain".
std::optional<Role> roleNamed(const std::string& name);

QJsonObject toJson(const Histories& histories);
/// An error names the key.
Result<Histories> historiesFromJson(const QJsonObject& object);

}  // namespace servodesk::tuner
