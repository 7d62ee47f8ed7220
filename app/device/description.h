#pragma once

#include "app/device/parameter.h"

namespace servodesk {

/// The parameters of resources/devices/FAMILY.json, translated. Empty for a family that we do not have.
std::vector<Parameter> readDescription(const std::string& family);

}  // namespace servodesk
