#include "app/device/parameter.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

double quantise(const Parameter& parameter, double number) {
    const double counts = number * *parameter.scale;
    // The nudge keeps a product that is whole on paper from rounding down a count.
    return parameter.roundsDown ? std::floor(counts + 1e-5) : std::round(counts);
}

bool holdsIntegers(const Parameter& parameter) {
    return parameter.scale == 1.0 || !parameter.choices.empty();
}

bool isPlainU64(const Parameter& parameter) {
    return parameter.type == IntegerType{64, false} && parameter.scale == 1.0 && parameter.choices.empty();
}

/// A number that only a u64 holds, from its decimal or hex digits.
std::optional<std::uint64_t> beyondSigned(const Parameter& parameter, std::string_view text) {
    const bool isHex = lowered(text).starts_with("0x");
    text.remove_prefix(isHex ? 2 : 0);
    std::uint64_t number = 0;
    const bool isWhole = std::from_chars(text.begin(), text.end(), number, isHex ? 16 : 10).ptr == text.end();
    return isPlainU64(parameter) && isWhole && number >> 63U != 0 ? std::optional(number) : std::nullopt;
}

std::string withUnit(const Parameter& parameter, const std::string& text) {
    return parameter.unit.empty() ? text : text + " " + parameter.unit;
}

tl::unexpected<Error> outOfRange(const Parameter& parameter, const Value& value) {
    return fail(Cause::Invalid,
                Text::tr("%1: %2 is out of range (%3).")
                    .arg(parameter.fullLabel(), withUnit(parameter, toText(value)), parameter.rangeText()));
}

tl::unexpected<Error> noSuchChoice(const Parameter& parameter, std::string_view text) {
    std::vector<std::string> keys;
    keys.reserve(parameter.choices.size());
    for (const Choice& choice : parameter.choices) {
        keys.push_back(choice.key);
    }
    return fail(Cause::Invalid,
                Text::tr("%1: \"%2\" is not one of %3.").arg(parameter.fullLabel(), text, join(keys, ", ")));
}

const Choice* choiceWithCode(const Parameter& parameter, std::int64_t code) {
    const auto found = std::find_if(parameter.choices.begin(), parameter.choices.end(),
                                    [code](const Choice& choice) { return choice.code == code; });
    return found == parameter.choices.end() ? nullptr : &*found;
}

Result<Value> parseChoice(const Parameter& parameter, std::string_view text) {
    const std::string wanted = lowered(trimmed(text));
    for (const Choice& choice : parameter.choices) {
        if (wanted == choice.key || wanted == lowered(choice.label)) {
            return choice.key;
        }
    }
    const Result<std::int64_t> code = parseInteger(text);
    if (const Choice* choice = code ? choiceWithCode(parameter, *code) : nullptr) {
        return choice->key;
    }
    return noSuchChoice(parameter, text);
}

std::string displayBits(const Parameter& parameter, std::int64_t bits) {
    std::vector<std::string> names;
    for (int bit = 0; bit < parameter.type.bits; ++bit) {
        if ((bits >> bit & 1) != 0) {
            const Choice* choice = choiceWithCode(parameter, bit);
            names.push_back(choice != nullptr ? choice->label : Text::tr("bit %1").arg(bit));
        }
    }
    return names.empty() ? Text::tr("none") : join(names, ", ");
}

}  // namespace

std::string describe(Evidence evidence) {
    switch (evidence) {
        case Evidence::Unknown: return Text::tr("unknown");
        case Evidence::Documented: return Text::tr("documented");
        case Evidence::ThirdParty: return Text::tr("third party");
        case Evidence::Inferred: return Text::tr("inferred");
        case Evidence::UserFile: return Text::tr("from your file");
        case Evidence::SimulatorOnly: return Text::tr("simulator only");
        case Evidence::Own: return Text::tr("ServoDesk's own");
        case Evidence::FromDrive: return Text::tr("from the drive");
    }
    return {};
}

std::optional<IntegerType> IntegerType::fromName(std::string_view name) {
    const std::string wanted = lowered(name);
    for (const int bits : {8, 16, 32, 64}) {
        for (const bool isSigned : {true, false}) {
            if (const IntegerType type{bits, isSigned}; type.name() == wanted) {
                return type;
            }
        }
    }
    return std::nullopt;
}

std::string IntegerType::name() const {
    return (isSigned ? "i" : "u") + std::to_string(bits);
}

std::int64_t IntegerType::lowest() const {
    return isSigned ? -highest() - 1 : 0;
}

std::int64_t IntegerType::highest() const {
    const int valueBits = std::min(63, isSigned ? bits - 1 : bits);
    return std::numeric_limits<std::int64_t>::max() >> (63 - valueBits);
}

std::int64_t IntegerType::fromPattern(std::uint64_t pattern) const {
    const int unusedBits = 64 - bits;
    const std::uint64_t aligned = pattern << unusedBits;
    return isSigned ? static_cast<std::int64_t>(aligned) >> unusedBits
                    : static_cast<std::int64_t>(aligned >> unusedBits);
}

const Choice* Parameter::choice(std::string_view key) const {
    const auto found =
        std::find_if(choices.begin(), choices.end(), [key](const Choice& entry) { return entry.key == key; });
    return found == choices.end() ? nullptr : &*found;
}

bool Parameter::hasBit(const Value& value, std::string_view key) const {
    const Choice* bit = choice(key);
    const auto* bits = std::get_if<std::int64_t>(&value);
    return bit != nullptr && bit->code && bits != nullptr && (*bits >> *bit->code & 1) != 0;
}

bool Parameter::startsMotion(const Value& value) const {
    const auto* key = std::get_if<std::string>(&value);
    if (switchStartsMotion) {
        return key == nullptr || *key != "off";
    }
    if (const Choice* chosen = key != nullptr ? choice(*key) : nullptr) {
        return chosen->startsMotion;
    }
    // A code that we have no name for is taken to be as bad as the worst that we have.
    return std::any_of(choices.begin(), choices.end(),
                       [](const Choice& entry) { return entry.startsMotion; });
}

Result<Value> Parameter::parse(std::string_view text) const {
    if (isEnumeration()) {
        return parseChoice(*this, text);
    }
    if (const std::optional<std::uint64_t> large = beyondSigned(*this, trimmed(text))) {
        return std::to_string(*large);
    }
    Result<Value> value =
        holdsIntegers(*this) ? Result<Value>(parseInteger(text)) : Result<Value>(parseNumber(text));
    if (!value) {
        return fail(Cause::Invalid, fullLabel() + ": " + value.error().message);
    }
    if (const Result<> allowed = check(*value); !allowed) {
        return fail(allowed.error());
    }
    return value;
}

Result<> Parameter::check(const Value& value) const {
    if (const auto* key = std::get_if<std::string>(&value)) {
        if (beyondSigned(*this, *key)) {
            return {};
        }
        if (!isEnumeration()) {
            return fail(Cause::Invalid, Text::tr("%1: \"%2\" is not a number.").arg(fullLabel(), *key));
        }
        return choice(*key) != nullptr ? Result<>() : noSuchChoice(*this, *key);
    }
    const double number = *toNumber(value);
    if (!std::isfinite(number) || number < min.value_or(number) || number > max.value_or(number)) {
        return outOfRange(*this, value);
    }
    if (holdsIntegers(*this) && std::fmod(number, multipleOf) != 0) {
        return fail(Cause::Invalid,
                    multipleOf == 1
                        ? Text::tr("%1: %2 is not a whole number.").arg(fullLabel(), number)
                        : Text::tr("%1: %2 is not a multiple of %3.").arg(fullLabel(), number, multipleOf));
    }
    const double counts = scale ? quantise(*this, number) : 0;
    if (counts < static_cast<double>(type.lowest()) || counts > static_cast<double>(type.highest())) {
        return outOfRange(*this, value);
    }
    return {};
}

std::string Parameter::cautionFor(const Value& value) const {
    const std::optional<double> number = toNumber(value);
    return caution && number && *number >= caution->from && *number <= caution->to ? caution->text
                                                                                   : std::string();
}

Result<std::int64_t> Parameter::toRaw(const Value& value) const {
    if (const Result<> allowed = check(value); !allowed) {
        return fail(allowed.error());
    }
    if (const auto* key = std::get_if<std::string>(&value)) {
        if (const std::optional<std::uint64_t> large = beyondSigned(*this, *key)) {
            return static_cast<std::int64_t>(*large);
        }
        if (const std::optional<std::int64_t> code = choice(*key)->code) {
            return *code;
        }
        return fail(Cause::Refused, Text::tr("%1: the code of \"%2\" is unknown.").arg(fullLabel(), *key));
    }
    if (!scale) {
        return fail(Cause::Refused, Text::tr("%1: the scale is unknown.").arg(fullLabel()));
    }
    if (const auto* integer = std::get_if<std::int64_t>(&value); integer != nullptr && scale == 1.0) {
        return *integer;
    }
    return static_cast<std::int64_t>(quantise(*this, *toNumber(value)));
}

Value Parameter::fromRaw(std::int64_t raw) const {
    if (const Choice* named = isEnumeration() ? choiceWithCode(*this, raw) : nullptr) {
        return named->key;
    }
    if (raw < 0 && isPlainU64(*this)) {
        return std::to_string(static_cast<std::uint64_t>(raw));
    }
    if (holdsIntegers(*this) || !scale) {
        return raw;
    }
    const double middle = (static_cast<double>(raw) + (roundsDown ? 0.5 : 0.0)) / *scale;
    double factor = 1;
    for (int places = 0; places <= 12; ++places, factor *= 10) {
        const double candidate = std::round(middle * factor) / factor;
        if (quantise(*this, candidate) == static_cast<double>(raw)) {
            return candidate;
        }
    }
    return middle;
}

double Parameter::toPlotted(const Value& value) const {
    const auto* key = std::get_if<std::string>(&value);
    return key != nullptr ? static_cast<double>(*choice(*key)->code) : *toNumber(value);
}

bool Parameter::storesAlike(const Value& left, const Value& right) const {
    const Result<std::int64_t> leftRaw = toRaw(left);
    const Result<std::int64_t> rightRaw = toRaw(right);
    return leftRaw && rightRaw ? *leftRaw == *rightRaw : sameValue(left, right);
}

std::string Parameter::display(const Value& value) const {
    if (const auto* key = std::get_if<std::string>(&value)) {
        const Choice* chosen = choice(*key);
        return chosen != nullptr ? chosen->label : *key;
    }
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        if (isBitSet) {
            return displayBits(*this, *integer);
        }
        if (isEnumeration()) {
            return Text::tr("unknown code %1").arg(formatHex(static_cast<std::uint32_t>(*integer), 4));
        }
        return toText(value);
    }
    return kind == ParameterKind::Live ? formatRounded(std::get<double>(value), decimals) : toText(value);
}

std::string Parameter::displayWithUnit(const Value& value) const {
    return withUnit(*this, display(value));
}

std::string Parameter::typeName() const {
    return holdsDoubles ? "f64" : type.name();
}

std::string Parameter::placeText() const {
    return formatHex(*address, 4) + (subIndex ? "." + formatHex(*subIndex, 1).substr(2) : "");
}

std::string Parameter::addressText() const {
    if (!address) {
        return {};
    }
    return (memory.empty() ? placeText() : memory + " " + std::to_string(*address)) + ":" + typeName();
}

std::string Parameter::rangeText() const {
    if (isEnumeration() || (!scale && !(min && max))) {
        return {};
    }
    if (isPlainU64(*this) && !min && !max) {
        return withUnit(*this, Text::tr("%1 to %2").arg(0, std::numeric_limits<std::uint64_t>::max()));
    }
    double low = min.value_or(-HUGE_VAL);
    double high = max.value_or(HUGE_VAL);
    if (scale) {
        low = std::max(low, std::ceil(*toNumber(fromRaw(type.lowest())) * 1000) / 1000);
        high = std::min(high, std::floor(*toNumber(fromRaw(type.highest())) * 1000) / 1000);
    }
    return withUnit(*this, Text::tr("%1 to %2").arg(low, high));
}

std::string Parameter::fullLabel() const {
    const std::string own = isRepeated ? group + ": " + label : label;
    return axis > 1 ? Text::tr("%1 of axis %2").arg(own, axis) : own;
}

std::string Parameter::nameWithoutAxis() const {
    const std::string prefix = nameOnAxis({}, axis);
    return name.starts_with(prefix) ? name.substr(prefix.size()) : name;
}

std::string nameOnAxis(const std::string& name, std::size_t axis) {
    return axis > 1 ? "Axis" + std::to_string(axis) + "." + name : name;
}

}  // namespace servodesk
