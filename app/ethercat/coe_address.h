#pragma once

#include "app/device/parameter.h"

namespace servodesk {

/// For "0x6064.0:i32". It is a setting, which is read back, unless it is known as a command or a set-point
/// of CiA 301, CiA 402 or that vendor.
Result<Parameter> rawCoeParameter(const std::string& text, std::uint32_t vendor);

}  // namespace servodesk
