#pragma once

#include <array>
#include <charconv>
#include <string>

namespace servodesk::test {

/// Never with an exponent, as G-code has its numbers.
inline std::string fixedNumber(double value, int decimals) {
    std::array<char, 64> text{};
    return {text.data(),
            std::to_chars(text.begin(), text.end(), value, std::chars_format::fixed, decimals).ptr};
}

}  // namespace servodesk::test
