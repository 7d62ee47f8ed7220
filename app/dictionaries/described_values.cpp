#include "app/dictionaries/described_values.h"

#include <bit>

#include "app/files/digits.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::optional<std::int64_t> describedInteger(std::string_view text, IntegerType type, int addend) {
    const bool isNegative = text.starts_with('-');
    text.remove_prefix(isNegative ? 1 : 0);
    const bool isHex = text.starts_with("0x");
    text.remove_prefix(isHex ? 2 : 0);
    const std::optional<std::uint64_t> size = parseDigits<std::uint64_t>(text, isHex ? 16 : 10);
    if (!size) {
        return std::nullopt;
    }
    const std::uint64_t pattern = (isNegative ? 0 - *size : *size) + static_cast<std::uint64_t>(addend);
    const std::int64_t raw = type.fromPattern(pattern);
    const bool isPattern = !isNegative && (isHex || !type.isSigned);
    const bool fits = isPattern ? type.bits == 64 || pattern >> static_cast<unsigned>(type.bits) == 0
                                : raw == static_cast<std::int64_t>(pattern) &&
                                      (*size == 0 || ((raw < 0) == isNegative && type.isSigned));
    return fits ? std::optional(raw) : std::nullopt;
}

}  // namespace

std::optional<Value> describedValue(const Parameter& parameter, std::string_view text, int node) {
    if (text.empty()) {
        return std::nullopt;
    }
    if (parameter.encoding == Encoding::Text) {
        return std::string(text);
    }
    if (parameter.encoding == Encoding::Octets) {
        const Result<std::vector<std::uint8_t>> bytes = parseBytes(text);
        return bytes ? std::optional<Value>(formatBytes(*bytes)) : std::nullopt;
    }
    if (parameter.holdsDoubles) {
        const Result<double> number = parseNumber(text);
        if (number && parameter.encoding == Encoding::Float32) {
            return parameter.fromRaw(std::bit_cast<std::uint32_t>(static_cast<float>(*number)));
        }
        return number ? std::optional<Value>(*number) : std::nullopt;
    }
    const bool addsNode = text.ends_with(kPlusNodeId);
    text.remove_suffix(addsNode ? kPlusNodeId.size() : 0);
    const std::optional<std::int64_t> raw = describedInteger(text, parameter.type, addsNode ? node : 0);
    return raw && (!addsNode || node != 0) ? std::optional(parameter.fromRaw(*raw)) : std::nullopt;
}

bool fitsInteger(std::string_view text, IntegerType type) {
    return describedInteger(text, type, 0).has_value();
}

}  // namespace servodesk
