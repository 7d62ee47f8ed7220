#pragma once

#include "app/device/address_map.h"

namespace servodesk::tga {

/// Beyond the drive's memory: fields of the CAN monitoring frame, which have no public address.
constexpr std::uint32_t kMonitoredInputs = 0x10005;
constexpr std::uint32_t kMonitoredOutputs = 0x10007;

/// The published addresses, the user's, and the simulator's own if `isSimulator`. With a user's
/// map a simulator adds only its surroundings, so that the map can be tried as on a real drive.
Result<Dictionary> makeDictionary(const AddressMap& userMap, bool isSimulator, bool isCan);

/// For "0x196:i32". Its evidence is Unknown unless `dictionary` maps all of its words.
Result<Parameter> makeRawParameter(const std::string& text, const Dictionary& dictionary);

}  // namespace servodesk::tga
