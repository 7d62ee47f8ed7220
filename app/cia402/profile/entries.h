#pragma once

#include "app/cia402/profile/objects.h"

/// Communication objects, which belong to no axis, and which a description often leaves out.
namespace servodesk::cia402 {

/// The dictionary's entry, or else a raw parameter of the type given ("u32").
Result<ParameterRef> entryAt(const Device& device, Object place, const std::string& type);
Task<Result<std::int64_t>> readEntry(Device& device, Object place, std::string type);

}  // namespace servodesk::cia402
