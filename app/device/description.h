#pragma once

#include <map>

#include "app/device/parameter.h"

class QJsonObject;

namespace servodesk {

// The words of resources/devices. Any other is a slip of ours, and ends the program.
ParameterKind kindNamed(const std::string& name);
Belonging belongingNamed(const std::string& name);

/// resources/devices/FAMILY.json as it stands. Empty for a family that we do not have.
QJsonObject readFamily(const std::string& family);
/// The parameters of resources/devices/FAMILY.json, translated. Empty for a family that we do not have.
std::vector<Parameter> readDescription(const std::string& family);
/// Other spellings of its names, each with the name that it stands for.
std::map<std::string, std::string> readAliases(const std::string& family);

}  // namespace servodesk
