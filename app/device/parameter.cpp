#include "app/device/parameter.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>

#include "app/device/parameter_rules.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

double quantise(const Parameter& parameter, double number) {
    const double counts = number * *parameter.scale;
    // The nudge keeps a product that is whole on paper from rounding down a count.
    return parameter.roundsDown ? std::floor(counts + 1e-5) : std::round(counts);
}

Result<> checkLimits(const Parameter& parameter, long double number, const Value& value) {
    if (!std::isfinite(number) || (parameter.min && number < *parameter.min) ||
        (parameter.max && number > *parameter.max)) {
        return rules::outOfRange(parameter, toText(value));
    }
    return {};
}

Result<> checkString(const Parameter& parameter, const Value& value) {
    const auto* text = std::get_if<std::string>(&value);
    if (text == nullptr || text->find('\0') != std::string::npos) {
        return fail(Cause::Invalid, Text::tr("%1 takes text.").arg(parameter.fullLabel()));
    }
    if (parameter.encoding == Encoding::Octets) {
        if (const Result<std::vector<std::uint8_t>> bytes = parseBytes(*text); !bytes) {
            return rules::labelled(parameter, bytes.error());
        }
    }
    return {};
}

Result<> checkKeyOrDigits(const Parameter& parameter, const std::string& text) {
    if (parameter.isEnumeration()) {
        return parameter.choice(text) != nullptr ? Result<>() : rules::noSuchChoice(parameter, text);
    }
    const std::optional<std::int64_t> raw = rules::rawOfDigits(parameter, text);
    if (!raw) {
        return fail(Cause::Invalid, Text::tr("%1: \"%2\" is not a number.").arg(parameter.fullLabel(), text));
    }
    return checkLimits(parameter,
                       rules::holdsTurns(parameter)
                           ? static_cast<long double>(*raw) / kCountsPerTurn
                           : static_cast<long double>(static_cast<std::uint64_t>(*raw)),
                       text);
}

/// That the drive can hold it.
Result<> checkStorable(const Parameter& parameter, double number) {
    double stored = number;
    bool fits = true;
    if (parameter.encoding == Encoding::Float32) {
        // Half a step above the largest float still rounds to it.
        fits = std::abs(number) < 0x1.ffffffp127;
        stored = fits ? static_cast<float>(number) : number;
    } else if (parameter.scale) {
        stored = quantise(parameter, number);
        // The highest of 64 bits is rounded up as a double, and the sum leaves it there.
        fits = stored >= static_cast<double>(parameter.type.lowest()) &&
               stored < static_cast<double>(parameter.type.highest()) + 1;
    }
    if (!fits) {
        return rules::outOfRange(parameter, formatNumber(number));
    }
    return stored == 0 && number != 0 ? rules::becomesZero(parameter, number) : Result<>();
}

Value turnsOf(const Parameter& parameter, std::int64_t raw) {
    std::string digits = formatFixedPoint(raw);
    const double turns = static_cast<double>(raw) / kCountsPerTurn;
    if (std::abs(turns) >= 0x1p18) {
        return digits;
    }
    const double shortest = *parseNumber(digits);
    const bool isTheSame = quantise(parameter, shortest) == static_cast<double>(raw) &&
                           parseFixedPoint(formatNumber(shortest)) == raw;
    return isTheSame ? shortest : turns;
}

/// As a drive would give it back: some pad a text with blanks.
std::string asStored(const Parameter& parameter, const Value& value) {
    const std::string text = toText(value);
    if (parameter.encoding == Encoding::Text) {
        return text.substr(0, text.find_last_not_of(' ') + 1);
    }
    const Result<std::vector<std::uint8_t>> bytes = parseBytes(text);
    return bytes ? formatBytes(*bytes) : text;
}

}  // namespace

const Choice* rules::choiceWithCode(const Parameter& parameter, std::int64_t code) {
    const auto found = std::find_if(parameter.choices.begin(), parameter.choices.end(),
                                    [code](const Choice& choice) { return choice.code == code; });
    return found == parameter.choices.end() ? nullptr : &*found;
}

std::optional<std::int64_t> rules::rawOfDigits(const Parameter& parameter, std::string_view digits) {
    if (holdsTurns(parameter)) {
        const Result<std::int64_t> counts = parseFixedPoint(digits);
        return counts && *counts != 0 ? std::optional(*counts) : std::nullopt;
    }
    const std::uint64_t number = isPlainU64(parameter) ? parseUnsigned(digits).value_or(0) : 0;
    return number >> 63U != 0 ? std::optional(static_cast<std::int64_t>(number)) : std::nullopt;
}

double rules::widened(float number) {
    std::array<char, 32> digits{};
    double wide = number;
    if (std::isfinite(number)) {
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
        std::from_chars(digits.data(), end, wide);
    }
    // Rounding twice can, very rarely, land on the neighbour.
    return static_cast<float>(wide) == number ? wide : number;
}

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
    if (mayBeCommand) {
        return true;
    }
    if (switchStartsMotion) {
        return key == nullptr || *key != "off";
    }
    const auto* code = keepsCodes ? std::get_if<std::int64_t>(&value) : nullptr;
    const Choice* chosen = code != nullptr ? rules::choiceWithCode(*this, *code) : nullptr;
    if (chosen = key != nullptr ? choice(*key) : chosen; chosen != nullptr) {
        return chosen->startsMotion;
    }
    // A code that we have no name for is taken to be as bad as the worst that we have.
    return std::any_of(choices.begin(), choices.end(),
                       [](const Choice& entry) { return entry.startsMotion; });
}

Result<> Parameter::check(const Value& value) const {
    if (rules::holdsString(*this)) {
        return checkString(*this, value);
    }
    if (const auto* text = std::get_if<std::string>(&value)) {
        return checkKeyOrDigits(*this, *text);
    }
    const auto* integer = std::get_if<std::int64_t>(&value);
    const double number = *toNumber(value);
    const long double exactly = integer != nullptr ? static_cast<long double>(*integer) : number;
    if (Result<> allowed = checkLimits(*this, exactly, value); !allowed) {
        return allowed;
    }
    if (rules::holdsIntegers(*this) && std::fmod(exactly, multipleOf) != 0) {
        return fail(Cause::Invalid,
                    multipleOf == 1
                        ? Text::tr("%1: %2 is not a whole number.").arg(fullLabel(), number)
                        : Text::tr("%1: %2 is not a multiple of %3.").arg(fullLabel(), number, multipleOf));
    }
    if (integer != nullptr && scale == 1.0 && encoding == Encoding::Number) {
        const bool fits = *integer >= type.lowest() && *integer <= type.highest();
        return fits ? Result<>() : rules::outOfRange(*this, toText(value));
    }
    return checkStorable(*this, number);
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
    if (rules::holdsString(*this)) {
        return fail(Cause::Refused, Text::tr("%1 holds no number.").arg(fullLabel()));
    }
    if (const auto* key = std::get_if<std::string>(&value)) {
        if (const std::optional<std::int64_t> code =
                isEnumeration() ? choice(*key)->code : rules::rawOfDigits(*this, *key)) {
            return *code;
        }
        return fail(Cause::Refused, Text::tr("%1: the code of \"%2\" is unknown.").arg(fullLabel(), *key));
    }
    if (encoding == Encoding::Float32) {
        return std::bit_cast<std::uint32_t>(static_cast<float>(*toNumber(value)));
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
    if (encoding == Encoding::Float32) {
        return rules::widened(std::bit_cast<float>(static_cast<std::uint32_t>(raw)));
    }
    if (const Choice* named = isEnumeration() && !keepsCodes ? rules::choiceWithCode(*this, raw) : nullptr) {
        return named->key;
    }
    if (raw < 0 && rules::isPlainU64(*this)) {
        return std::to_string(static_cast<std::uint64_t>(raw));
    }
    if (rules::holdsIntegers(*this) || !scale) {
        return raw;
    }
    if (rules::holdsTurns(*this)) {
        return turnsOf(*this, raw);
    }
    if (raw == 0) {
        return 0.0;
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
    const auto* text = std::get_if<std::string>(&value);
    if (text == nullptr) {
        return *toNumber(value);
    }
    constexpr double kNoNumber = std::numeric_limits<double>::quiet_NaN();
    if (const Choice* chosen = choice(*text)) {
        return chosen->code ? static_cast<double>(*chosen->code) : kNoNumber;
    }
    return rules::holdsString(*this) ? kNoNumber : parseNumber(*text).value_or(kNoNumber);
}

bool Parameter::storesAlike(const Value& left, const Value& right) const {
    if (rules::holdsString(*this)) {
        return asStored(*this, left) == asStored(*this, right);
    }
    // -0 has bits of its own, but is shown and saved as 0.
    if (encoding == Encoding::Float32 && sameValue(left, right)) {
        return true;
    }
    const Result<std::int64_t> leftRaw = toRaw(left);
    const Result<std::int64_t> rightRaw = toRaw(right);
    return leftRaw && rightRaw ? *leftRaw == *rightRaw : sameValue(left, right);
}

std::string Parameter::typeName() const {
    switch (encoding) {
        case Encoding::Number: return holdsDoubles ? "f64" : type.name();
        case Encoding::Float32: return "f32";
        case Encoding::Text: return "text";
        case Encoding::Octets: return "bytes";
    }
    return {};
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
