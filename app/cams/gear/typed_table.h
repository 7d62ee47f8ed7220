#pragma once

#include <string_view>
#include <vector>

#include "motion_core/memory/memories.h"
#include "protocols/base/result.h"

namespace servodesk::cams {

/// The elements of a GEAR table, typed or pasted: whole numbers between spaces, line ends, semicolons, or
/// commas that a space follows.
Result<std::vector<core::CamElement>> parseTypedTable(std::string_view typed);

}  // namespace servodesk::cams
