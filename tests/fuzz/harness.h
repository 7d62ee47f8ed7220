#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

/// What the targets share.
namespace servodesk::fuzz {

/// Throws unless the promise holds.
void require(bool holds, const std::string& promise);

bool isUtf8(std::string_view text);

/// For readers and writers that want a path: in a temporary folder that ends with the process.
std::string scratchPath(const std::string& name);
/// Writes the bytes there, and gives the path.
std::string scratchFile(const std::string& name, std::string_view bytes);

/// Takes an input apart. Past its end, numbers are zero and pieces are empty.
class Input {
public:
    explicit Input(std::string_view bytes) : rest_(bytes) {}

    bool atEnd() const { return rest_.empty(); }
    std::uint8_t byte() { return static_cast<std::uint8_t>(number(1)); }
    /// Little-endian.
    std::uint16_t word() { return static_cast<std::uint16_t>(number(2)); }
    std::uint32_t dword() { return number(4); }
    /// At most `count`, in a block of their own, so that a read past their end is noticed.
    std::vector<std::uint8_t> bytes(std::size_t count);
    /// A byte that gives the length, and that many.
    std::vector<std::uint8_t> piece() { return bytes(byte()); }
    std::vector<std::uint8_t> rest() { return bytes(rest_.size()); }

private:
    std::uint32_t number(std::size_t count);

    std::string_view rest_;
};

}  // namespace servodesk::fuzz
