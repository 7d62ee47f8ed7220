#include "app/device/value.h"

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
    return left.index() == right.index() ? left == right : toNumber(left) == toNumber(right);
}

}  // namespace servodesk
