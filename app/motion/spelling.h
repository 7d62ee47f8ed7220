#pragma once

#include <string_view>

namespace servodesk::motion {

/// How many letters must be added, dropped or replaced.
std::size_t editsBetween(std::string_view from, std::string_view to);

}  // namespace servodesk::motion
