#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace servodesk::sim::ecat::tgz {

/// A row of resources/devices/tgz-registers.csv.
struct ListedRegister {
    std::uint16_t index;
    std::string_view name;
    std::string_view type;
    std::string_view access;
    std::string_view least;
    std::string_view most;
    std::string_view initial;
};

/// Those that have an address. cmake/tgz_registers.cmake generates the definition.
std::span<const ListedRegister> listedRegisters();

}  // namespace servodesk::sim::ecat::tgz
