#pragma once

#include <charconv>
#include <optional>
#include <string_view>

namespace servodesk {

/// Bare digits, with no prefix or blank. Absent unless they are the whole text and fit. For what people type,
/// see numbers.h.
template <class Integer>
std::optional<Integer> parseDigits(std::string_view digits, int base) {
    Integer number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number, base);
    return error == std::errc() && end == digits.data() + digits.size() ? std::optional(number)
                                                                        : std::nullopt;
}

}  // namespace servodesk
