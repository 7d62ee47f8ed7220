#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace servodesk::ethercat {

/// A slave's string as one line of valid UTF-8. It ends at a NUL, and is taken for Latin-1 if it is no UTF-8.
std::string deviceText(std::span<const std::uint8_t> bytes);

}  // namespace servodesk::ethercat
