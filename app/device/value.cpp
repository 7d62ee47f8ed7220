#include "app/device/value.h"

#include <cmath>

#include "protocols/base/text.h"

namespace servodesk {

std::string toText(const Value& value) {
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        return std::to_string(*integer);
    }
    if (const auto* number = std::get_if<double>(&value)) {
        return formatNumber(*number);
    }
    return std::get<std::string>(value);
}

std::optional<double> toNumber(const Value& value) {
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        return static_cast<double>(*integer);
    }
    if (const auto* number = std::get_if<double>(&value)) {
        return *number;
    }
    return std::nullopt;
}

bool sameValue(const Value& left, const Value& right) {
    // A drive's float that is no number has not changed between two reads.
    if (std::isnan(toNumber(left).value_or(0)) && std::isnan(toNumber(right).value_or(0))) {
        return true;
    }
    return left.index() == right.index() ? left == right : toNumber(left) == toNumber(right);
}

}  // namespace servodesk
