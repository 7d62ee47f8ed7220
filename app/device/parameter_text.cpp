// A parameter's values as people and scripts read and type them.
#include <algorithm>
#include <cmath>
#include <limits>

#include "app/device/parameter_rules.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

std::string withUnit(const Parameter& parameter, const std::string& text) {
    return parameter.unit.empty() ? text : text + " " + parameter.unit;
}

std::uint64_t patternOf(const Parameter& parameter, std::int64_t raw) {
    return static_cast<std::uint64_t>(
        IntegerType{parameter.type.bits, false}.fromPattern(static_cast<std::uint64_t>(raw)));
}

std::string hexOf(const Parameter& parameter, std::int64_t raw) {
    return formatHex(patternOf(parameter, raw), (parameter.type.bits + 3) / 4);
}

std::size_t byteCountOf(const Parameter& parameter) {
    return static_cast<std::size_t>(parameter.type.bits / 8);
}

/// Where the byte that is written at `place` lies.
std::size_t shiftOf(const Parameter& parameter, std::size_t place) {
    return 8 * (parameter.isHighByteFirst ? byteCountOf(parameter) - 1 - place : place);
}

std::string bytesAsWritten(const Parameter& parameter, std::int64_t raw) {
    std::string bytes;
    for (std::size_t place = 0; place < byteCountOf(parameter); ++place) {
        bytes += static_cast<char>(raw >> shiftOf(parameter, place));
    }
    return bytes;
}

Value fromWrittenBytes(const Parameter& parameter, std::string_view bytes) {
    std::uint64_t pattern = 0;
    for (std::size_t place = 0; place < bytes.size(); ++place) {
        pattern |= std::uint64_t{static_cast<std::uint8_t>(bytes[place])} << shiftOf(parameter, place);
    }
    return parameter.fromRaw(parameter.type.fromPattern(pattern));
}

bool isPrintable(std::string_view text) {
    return std::ranges::all_of(text, [](char letter) { return letter >= ' ' && letter <= '~'; });
}

/// The integer in the parameter's notation. Bytes that are no letters come in hex.
std::string noted(const Parameter& parameter, std::int64_t raw) {
    if (parameter.notation == Notation::Dotted) {
        std::vector<std::string> parts;
        for (const char byte : bytesAsWritten(parameter, raw)) {
            parts.push_back(std::to_string(static_cast<std::uint8_t>(byte)));
        }
        return join(parts, ".");
    }
    if (parameter.notation == Notation::Characters) {
        std::string letters = bytesAsWritten(parameter, raw);
        letters.erase(letters.find_last_not_of('\0') + 1);
        return isPrintable(letters) ? letters : hexOf(parameter, raw);
    }
    if (parameter.notation == Notation::Hex || parameter.isBitSet) {
        return hexOf(parameter, raw);
    }
    return rules::isPlainU64(parameter) ? std::to_string(static_cast<std::uint64_t>(raw))
                                        : std::to_string(raw);
}

/// Also for a value beyond the limits, as a drive may hold one.
std::optional<std::int64_t> integerIn(const Parameter& parameter, const Value& value) {
    if (const auto* text = std::get_if<std::string>(&value)) {
        return rules::isPlainU64(parameter) ? rules::rawOfDigits(parameter, *text) : std::nullopt;
    }
    const auto* integer = std::get_if<std::int64_t>(&value);
    return integer != nullptr ? std::optional(*integer) : std::nullopt;
}

Result<Value> parseCharacters(const Parameter& parameter, std::string_view text) {
    if (text.size() > byteCountOf(parameter) || !isPrintable(text)) {
        return fail(Cause::Invalid,
                    Text::tr("\"%1\" does not fit: it takes up to %2 letters, without accents.")
                        .arg(text, byteCountOf(parameter)));
    }
    return fromWrittenBytes(parameter, text);
}

Result<Value> parseDotted(const Parameter& parameter, std::string_view text) {
    const std::vector<std::string> parts = split(trimmed(text), '.');
    std::string bytes;
    for (const std::string& part : parts) {
        const bool isDigits = part.find_first_not_of("0123456789") == std::string::npos;
        if (const std::int64_t byte = parseInteger(part).value_or(256); isDigits && byte < 256) {
            bytes += static_cast<char>(byte);
        }
    }
    if (bytes.size() != parts.size() || bytes.size() != byteCountOf(parameter)) {
        return fail(Cause::Invalid, Text::tr("\"%1\" is not %2 numbers from 0 to 255, joined by points.")
                                        .arg(text, byteCountOf(parameter)));
    }
    return fromWrittenBytes(parameter, bytes);
}

bool isHexText(std::string_view text) {
    return lowered(trimmed(text)).starts_with("0x");
}

Result<Value> parseWholeValue(const Parameter& parameter, std::string_view text) {
    if (parameter.notation == Notation::Dotted && text.find('.') != std::string_view::npos) {
        return parseDotted(parameter, text);
    }
    if (const std::optional<std::int64_t> large = rules::rawOfDigits(parameter, text)) {
        return parameter.fromRaw(*large);
    }
    // What is shown as a pattern of bits is typed as one, sign bit and all.
    if (isHexText(text) && (parameter.notation != Notation::Decimal || parameter.isBitSet)) {
        const Result<std::uint64_t> pattern = parseUnsigned(text);
        if (pattern && *pattern == patternOf(parameter, static_cast<std::int64_t>(*pattern))) {
            return parameter.type.fromPattern(*pattern);
        }
    }
    const Result<std::int64_t> integer = parseInteger(text);
    if (!integer && parameter.notation == Notation::Characters) {
        return parseCharacters(parameter, text);
    }
    return integer;
}

Result<Value> parseChoice(const Parameter& parameter, std::string_view text) {
    const std::string wanted = lowered(trimmed(text));
    const Result<std::int64_t> code = parseInteger(text);
    if (code && parameter.keepsCodes) {
        return parameter.check(*code).map([&code] { return Value(*code); });
    }
    for (const Choice& choice : parameter.choices) {
        if (wanted == choice.key || wanted == lowered(choice.label)) {
            return parameter.keepsCodes ? parseChoice(parameter, std::to_string(*choice.code)) : choice.key;
        }
    }
    if (const Choice* choice = code ? rules::choiceWithCode(parameter, *code) : nullptr) {
        return choice->key;
    }
    return rules::noSuchChoice(parameter, text);
}

Result<Value> parseUnchecked(const Parameter& parameter, std::string_view text) {
    if (parameter.encoding == Encoding::Text) {
        return std::string(text);
    }
    if (parameter.encoding == Encoding::Octets) {
        return parseBytes(text).map([](const auto& bytes) { return Value(formatBytes(bytes)); });
    }
    if (rules::holdsIntegers(parameter)) {
        return parseWholeValue(parameter, text);
    }
    // Turns that are too many or too few are left for check() to refuse.
    if (const auto counts =
            rules::holdsTurns(parameter) ? rules::rawOfDigits(parameter, text) : std::nullopt) {
        return parameter.fromRaw(*counts);
    }
    return parseNumber(text);
}

Result<Value> checked(const Parameter& parameter, Result<Value> value) {
    if (!value) {
        return rules::labelled(parameter, value.error());
    }
    return parameter.check(*value).map([&value] { return *value; });
}

std::string displayBits(const Parameter& parameter, std::int64_t bits) {
    std::vector<std::string> names;
    for (int bit = 0; bit < parameter.type.bits; ++bit) {
        if ((bits >> bit & 1) != 0) {
            const Choice* choice = rules::choiceWithCode(parameter, bit);
            names.push_back(choice != nullptr ? choice->label : Text::tr("bit %1").arg(bit));
        }
    }
    return names.empty() ? Text::tr("none") : join(names, ", ");
}

/// The highest or the lowest value that the type holds. A scaled one is rounded inwards.
Value endOfType(const Parameter& parameter, bool isHigh) {
    const bool isFloat = parameter.encoding == Encoding::Float32;
    if (isFloat || !parameter.scale) {
        const double largest =
            isFloat ? rules::widened(std::numeric_limits<float>::max()) : std::numeric_limits<double>::max();
        return isHigh ? largest : -largest;
    }
    if (isHigh && rules::isPlainU64(parameter)) {
        return std::to_string(std::numeric_limits<std::uint64_t>::max());
    }
    const std::int64_t raw = isHigh ? parameter.type.highest() : parameter.type.lowest();
    if (rules::holdsIntegers(parameter)) {
        return raw;
    }
    if (rules::holdsTurns(parameter)) {
        return parameter.fromRaw(raw);
    }
    const double thousandths = parameter.toPlotted(parameter.fromRaw(raw)) * 1000;
    return (isHigh ? std::floor(thousandths) : std::ceil(thousandths)) / 1000;
}

/// The lowest and the highest number that check() takes.
std::pair<std::string, std::string> boundsOf(const Parameter& parameter) {
    const Value low = endOfType(parameter, false);
    const Value high = endOfType(parameter, true);
    return {toText(parameter.min && *parameter.min > parameter.toPlotted(low) ? *parameter.min : low),
            toText(parameter.max && *parameter.max < parameter.toPlotted(high) ? *parameter.max : high)};
}

}  // namespace

tl::unexpected<Error> rules::outOfRange(const Parameter& parameter, const std::string& number) {
    const auto [low, high] = boundsOf(parameter);
    return fail(Cause::Invalid, Text::tr("%1: %2 is out of range (%3).")
                                    .arg(parameter.fullLabel(), withUnit(parameter, number),
                                         withUnit(parameter, Text::tr("%1 to %2").arg(low, high))));
}

tl::unexpected<Error> rules::becomesZero(const Parameter& parameter, double number) {
    return fail(Cause::Invalid, Text::tr("%1: %2 would be stored as 0. The smallest step is %3.")
                                    .arg(parameter.fullLabel(), withUnit(parameter, formatNumber(number)),
                                         withUnit(parameter, toText(parameter.fromRaw(1)))));
}

tl::unexpected<Error> rules::noSuchChoice(const Parameter& parameter, std::string_view text) {
    std::vector<std::string> keys;
    keys.reserve(parameter.choices.size());
    for (const Choice& choice : parameter.choices) {
        keys.push_back(choice.key);
    }
    return fail(Cause::Invalid,
                Text::tr("%1: \"%2\" is not one of %3.").arg(parameter.fullLabel(), text, join(keys, ", ")));
}

tl::unexpected<Error> rules::labelled(const Parameter& parameter, const Error& error) {
    return fail(Cause::Invalid, parameter.fullLabel() + ": " + error.message);
}

Result<Value> Parameter::parse(std::string_view text) const {
    return isEnumeration() ? parseChoice(*this, text) : checked(*this, parseUnchecked(*this, text));
}

std::string Parameter::editText(const Value& value) const {
    if (const std::optional<std::int64_t> integer = integerIn(*this, value);
        integer && rules::holdsIntegers(*this)) {
        return noted(*this, *integer);
    }
    if (const auto* turns = std::get_if<double>(&value);
        turns != nullptr && rules::holdsTurns(*this) && std::abs(*turns) < 0x1p31) {
        return formatFixedPoint(std::llround(*turns * kCountsPerTurn));
    }
    return toText(value);
}

Result<Value> Parameter::parseEdited(std::string_view text) const {
    if (notation == Notation::Characters && !(isHexText(text) && text.size() > byteCountOf(*this))) {
        return checked(*this, parseCharacters(*this, text));
    }
    return notation == Notation::Dotted && !isHexText(text) ? checked(*this, parseDotted(*this, text))
                                                            : parse(text);
}

std::string Parameter::display(const Value& value) const {
    if (const std::optional<std::int64_t> integer = integerIn(*this, value); integer && !choices.empty()) {
        if (isBitSet) {
            return displayBits(*this, *integer);
        }
        if (!keepsCodes) {
            return Text::tr("unknown code %1").arg(formatHex(static_cast<std::uint32_t>(*integer), 4));
        }
        const Choice* named = rules::choiceWithCode(*this, *integer);
        return named != nullptr ? named->label : noted(*this, *integer);
    }
    if (const auto* key = std::get_if<std::string>(&value); key != nullptr && choice(*key) != nullptr) {
        return choice(*key)->label;
    }
    // A float's size is unknown, so no number of decimals would suit it.
    const bool isRounded = kind == ParameterKind::Live && !rules::holdsTurns(*this) &&
                           (decimals > 0 || (encoding == Encoding::Number && dataType == 0));
    const auto* number = std::get_if<double>(&value);
    return number != nullptr && isRounded ? formatRounded(*number, decimals) : editText(value);
}

std::string Parameter::displayWithUnit(const Value& value) const {
    return withUnit(*this, display(value));
}

std::string Parameter::rangeText() const {
    if (isEnumeration() || rules::holdsString(*this) || notation == Notation::Characters ||
        notation == Notation::Dotted || (!scale && !(min && max))) {
        return {};
    }
    const auto [low, high] = boundsOf(*this);
    return withUnit(*this, Text::tr("%1 to %2").arg(low, high));
}

}  // namespace servodesk
