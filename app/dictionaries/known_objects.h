#pragma once

#include "app/device/parameter.h"

/// The objects whose meaning resources/devices gives. Any thread may ask.
namespace servodesk {

constexpr std::uint16_t kFirstProfileObject = 0x6000;
/// Each further axis has the profile's objects this much higher.
constexpr std::uint16_t kObjectsPerAxis = 0x800;

/// From 1, or 0 for an object outside the device profile.
std::size_t axisOfObject(std::uint16_t index);
std::uint16_t onFirstAxis(std::uint16_t index);

/// An entry of CiA 301, of CiA 402 on its first axis, or of that vendor.
std::optional<Parameter> knownEntry(std::uint16_t index, std::uint8_t subIndex, std::uint32_t vendor);

/// The first known entry of that object, with "{i}" and "{s}" still in its texts. Null if there is none.
const Parameter* knownObject(std::uint16_t index, std::uint32_t vendor);

/// False for a plain object, and for an unknown one.
bool isKnownToHaveSubEntries(std::uint16_t index, std::uint32_t vendor);

/// The vendor whose own objects are known.
std::uint32_t tgzVendor();

}  // namespace servodesk
