#pragma once

#include <map>

#include "app/device/parameter.h"

namespace servodesk::tgz {

constexpr std::uint32_t kFirstRegisterIndex = 0x2000;
constexpr std::uint32_t kLastRegisterIndex = 0x3FFF;
constexpr std::uint32_t kRegistersPerGroup = 0x100;

constexpr std::uint32_t groupOf(std::uint32_t index) {
    return (index - kFirstRegisterIndex) / kRegistersPerGroup;
}

/// One register in a list. A row that stands for both axes gives two.
struct ListedRegister {
    int line = 0;
    std::string name;
    std::string section;
    std::size_t axis = 0;  ///< 0 if the list does not say
    std::optional<std::uint32_t> index;
    std::optional<bool> isWritable;
    std::optional<ParameterKind> kind;
    std::string type;  ///< u32, i32, enum, bits, char4, byte4, or empty
    std::string unit;
    std::optional<std::int64_t> min;
    std::optional<std::int64_t> max;
    std::optional<std::int64_t> defaultValue;  ///< a dotted one has its first number in the low byte
    std::string description;
    std::string evidence;
};

struct RegisterList {
    std::string path;
    std::vector<ListedRegister> registers;
    /// By line.
    std::multimap<int, std::string> warnings;

    void warn(int line, const std::string& cause);
};

/// Our own list or a user's. A flawed row gives a warning, and the rest is read.
Result<RegisterList> readRegisterList(const std::string& path);

}  // namespace servodesk::tgz
