#pragma once

#include "app/device/parameter.h"

/// Values in the form that canopen::EntryDescription holds them.
namespace servodesk {

constexpr std::string_view kPlusNodeId = "+$NODEID";

/// Absent if the text is empty, does not fit the parameter's type, or needs a node and `node` is 0.
std::optional<Value> describedValue(const Parameter& parameter, std::string_view text, int node);

/// Whether a whole number, decimal or in hex, is a value of that type. Hex may set a sign bit.
bool fitsInteger(std::string_view text, IntegerType type);

}  // namespace servodesk
