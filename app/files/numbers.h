#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "protocols/base/result.h"

/// Numbers as people type them. The whole text must be the number; errors quote it and say why.
namespace servodesk {

/// Finite, with a decimal point or comma, an optional exponent, or 0x hex. "1,500" could be one and a
/// half or fifteen hundred, so it is refused; a lone point is always the decimal point.
Result<double> parseNumber(std::string_view text);

/// Exact over all 64 bits: decimal or 0x hex, with a sign. "12.0" and "1e3" are whole; "1.5" is refused,
/// and so is "1.000", which may mean a thousand.
Result<std::int64_t> parseInteger(std::string_view text);
/// The same for 0 to 2^64 - 1.
Result<std::uint64_t> parseUnsigned(std::string_view text);

/// parseNumber() to the nearest 2^-32, as a count of those. A double would lose the last 11 bits.
Result<std::int64_t> parseFixedPoint(std::string_view text);
/// The shortest decimal that parseFixedPoint() reads back.
std::string formatFixedPoint(std::int64_t counts);

/// "01 A2" or "01a2".
Result<std::vector<std::uint8_t>> parseBytes(std::string_view text);

}  // namespace servodesk
