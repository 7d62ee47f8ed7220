#include "protocols/ethercat/slave/device_text.h"

#include <algorithm>
#include <array>
#include <bit>

#include "protocols/base/text.h"

namespace servodesk::ethercat {
namespace {

bool isUtf8(std::span<const std::uint8_t> bytes) {
    constexpr std::array<std::uint32_t, 5> kLowestOfLength{0, 0, 0x80, 0x800, 0x10000};
    while (!bytes.empty()) {
        const auto length = static_cast<std::size_t>(std::countl_one(bytes[0]));
        if (length == 1 || length > 4 || length > bytes.size()) {
            return false;
        }
        std::uint32_t letter = bytes[0] & (0x7FU >> length);
        for (std::size_t at = 1; at < length; ++at) {
            if (bytes[at] >> 6U != 2) {
                return false;
            }
            letter = letter << 6U | (bytes[at] & 0x3FU);
        }
        if (letter < kLowestOfLength[length] || letter > 0x10FFFF || (letter >= 0xD800 && letter < 0xE000)) {
            return false;
        }
        bytes = bytes.subspan(std::max<std::size_t>(length, 1));
    }
    return true;
}

}  // namespace

std::string deviceText(std::span<const std::uint8_t> bytes) {
    bytes = {bytes.begin(), std::ranges::find(bytes, 0)};
    const bool isLatin1 = !isUtf8(bytes);
    std::string text;
    for (const std::uint8_t byte : bytes) {
        if (byte < 0x20 || byte == 0x7F || (isLatin1 && byte >= 0x80 && byte < 0xA0)) {
            text += ' ';
        } else if (isLatin1 && byte >= 0x80) {
            text += static_cast<char>(0xC0U | byte >> 6U);
            text += static_cast<char>(0x80U | (byte & 0x3FU));
        } else {
            text += static_cast<char>(byte);
        }
    }
    return std::string(trimmed(text));
}

}  // namespace servodesk::ethercat
