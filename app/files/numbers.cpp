#include "app/files/numbers.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>

#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::string_view kHexDigits = "0123456789abcdefABCDEF";

/// A number taken apart, before it is given a value.
struct Numeral {
    bool negative = false;
    int base = 10;
    std::string whole;
    char decimalMark = '\0';
    std::string fraction;
    std::optional<int> exponent;
    bool isGrouped = false;  ///< "1 500"

    bool markMayGroupThousands() const {
        return !isGrouped && !exponent && fraction.size() == 3 && !whole.empty() && whole.size() <= 3 &&
               whole.front() != '0';
    }
};

/// Removes and returns the first letter if it is one of `letters`, else returns zero.
char takeOneOf(std::string_view& rest, std::string_view letters) {
    if (rest.empty() || letters.find(rest.front()) == std::string_view::npos) {
        return '\0';
    }
    const char letter = rest.front();
    rest.remove_prefix(1);
    return letter;
}

std::string_view takeDigits(std::string_view& rest, std::string_view digits = "0123456789") {
    const std::string_view run = rest.substr(0, rest.find_first_not_of(digits));
    rest.remove_prefix(run.size());
    return run;
}

template <class Number, class... Options>
std::optional<Number> convertDigits(std::string_view digits, Options... options) {
    Number value{};
    if (std::from_chars(digits.data(), digits.data() + digits.size(), value, options...).ec != std::errc()) {
        return std::nullopt;
    }
    return value;
}

bool takeWholePart(std::string_view& rest, Numeral& numeral) {
    numeral.whole = takeDigits(rest);
    const bool mayBeGrouped = !numeral.whole.empty() && numeral.whole.size() <= 3 && numeral.whole[0] != '0';
    while (mayBeGrouped && takeOneOf(rest, " ") != '\0') {
        const std::string_view group = takeDigits(rest);
        if (group.size() != 3) {
            return false;
        }
        numeral.whole += group;
        numeral.isGrouped = true;
    }
    return true;
}

bool takeExponent(std::string_view& rest, Numeral& numeral) {
    if (takeOneOf(rest, "eE") == '\0') {
        return true;
    }
    const int sign = takeOneOf(rest, "+-") == '-' ? -1 : 1;
    const std::string_view digits = takeDigits(rest);
    numeral.exponent = sign * convertDigits<int>(digits).value_or(std::numeric_limits<int>::max());
    return !digits.empty();
}

std::optional<Numeral> scanNumeral(std::string_view rest) {
    Numeral numeral;
    numeral.negative = takeOneOf(rest, "+-") == '-';
    if (rest.starts_with("0x") || rest.starts_with("0X")) {
        rest.remove_prefix(2);
        numeral.base = 16;
        numeral.whole = takeDigits(rest, kHexDigits);
    } else {
        if (!takeWholePart(rest, numeral)) {
            return std::nullopt;
        }
        numeral.decimalMark = takeOneOf(rest, ".,");
        numeral.fraction = takeDigits(rest);
        if (!takeExponent(rest, numeral)) {
            return std::nullopt;
        }
    }
    if (!rest.empty() || (numeral.whole.empty() && numeral.fraction.empty())) {
        return std::nullopt;
    }
    return numeral;
}

Result<Numeral> readNumeral(std::string_view text) {
    const std::string plain = replaced(withPlainSpaces(text), "\u2212", "-");
    if (trimmed(plain).empty()) {
        return fail(Cause::Invalid, Text::tr("A number is missing."));
    }
    if (std::optional<Numeral> numeral = scanNumeral(trimmed(plain))) {
        return std::move(*numeral);
    }
    if (std::ranges::count(plain, ',') + std::ranges::count(plain, '.') > 1) {
        return fail(
            Cause::Invalid,
            Text::tr("\"%1\" is not a number: use one decimal mark and none for thousands.").arg(text));
    }
    return fail(Cause::Invalid, Text::tr("\"%1\" is not a number.").arg(text));
}

tl::unexpected<Error> ambiguousNumber(std::string_view text, const Numeral& numeral) {
    const std::string whole = (numeral.negative ? "-" : "") + numeral.whole;
    const std::string fraction = numeral.fraction.substr(0, numeral.fraction.find_last_not_of('0') + 1);
    return fail(Cause::Invalid,
                Text::tr("\"%1\" could mean %2 or %3. Write the one that you mean.")
                    .arg(text, fraction.empty() ? whole : whole + "." + fraction, whole + numeral.fraction));
}

/// The digits with the exponent worked in, or nothing if a fraction remains.
std::optional<std::string> wholeDigits(const Numeral& numeral) {
    std::string digits = numeral.whole + numeral.fraction;
    const std::size_t significant = digits.find_last_not_of('0') + 1;
    if (significant == 0) {
        return "0";
    }
    const std::int64_t length = std::ssize(numeral.whole) + numeral.exponent.value_or(0);
    if (length < static_cast<std::int64_t>(significant)) {
        return std::nullopt;
    }
    // Twenty more zeros already overflow 64 bits.
    digits.resize(std::min(static_cast<std::size_t>(length), significant + 20), '0');
    return digits;
}

template <class Integer, class Complaint>
Result<Integer> parseWhole(std::string_view text, Complaint doesNotFit) {
    const Result<Numeral> numeral = readNumeral(text);
    if (!numeral) {
        return fail(numeral.error());
    }
    if (numeral->markMayGroupThousands()) {
        return ambiguousNumber(text, *numeral);
    }
    const std::optional<std::string> digits = wholeDigits(*numeral);
    if (!digits) {
        return fail(Cause::Invalid, Text::tr("\"%1\" is not a whole number.").arg(text));
    }
    const bool isNegative = numeral->negative && *digits != "0";
    const auto value = convertDigits<Integer>((isNegative ? "-" : "") + *digits, numeral->base);
    if (!value) {
        return fail(Cause::Invalid, doesNotFit());
    }
    return *value;
}

/// The digits after a decimal point, in 2^-32, rounded.
std::uint64_t countsOfFraction(const std::string& digits) {
    std::uint64_t halves = 0;
    for (std::size_t at = digits.size(); at-- > 0;) {
        halves = ((static_cast<std::uint64_t>(digits[at] - '0') << 33U) + halves) / 10;
    }
    return (halves + 1) / 2;
}

}  // namespace

Result<double> parseNumber(std::string_view text) {
    const Result<Numeral> numeral = readNumeral(text);
    if (!numeral) {
        return fail(numeral.error());
    }
    if (numeral->decimalMark == ',' && numeral->markMayGroupThousands()) {
        return ambiguousNumber(text, *numeral);
    }
    const std::optional<double> size =
        numeral->base == 16 ? convertDigits<double>(numeral->whole, std::chars_format::hex)
                            : convertDigits<double>(numeral->whole + "." + numeral->fraction + "e" +
                                                    std::to_string(numeral->exponent.value_or(0)));
    if (!size) {
        return fail(Cause::Invalid, Text::tr("\"%1\" is too large or too close to zero.").arg(text));
    }
    return numeral->negative ? -*size : *size;
}

Result<std::int64_t> parseInteger(std::string_view text) {
    return parseWhole<std::int64_t>(
        text, [text] { return Text::tr("\"%1\" is too large for a signed 64-bit number.").arg(text); });
}

Result<std::uint64_t> parseUnsigned(std::string_view text) {
    return parseWhole<std::uint64_t>(
        text, [text] { return Text::tr("\"%1\" does not fit an unsigned 64-bit number.").arg(text); });
}

Result<std::int64_t> parseFixedPoint(std::string_view text) {
    const Result<double> roughly = parseNumber(text);
    if (!roughly) {
        return fail(roughly.error());
    }
    const auto tooLarge = [text] { return fail(Cause::Invalid, Text::tr("\"%1\" is too large.").arg(text)); };
    if (std::abs(*roughly) > 0x1p31) {
        return tooLarge();
    }
    const Numeral numeral = *readNumeral(text);
    if (numeral.base == 16) {
        return parseFixedPoint(formatNumber(*roughly));
    }
    if (std::abs(*roughly) < 0x1p-34) {
        return 0;
    }
    std::string digits = numeral.whole + numeral.fraction;
    const std::int64_t point = std::ssize(numeral.whole) + numeral.exponent.value_or(0);
    digits.insert(0, static_cast<std::size_t>(std::max<std::int64_t>(-point, 0)), '0');
    const auto wholeLength = static_cast<std::size_t>(std::max<std::int64_t>(point, 0));
    digits.resize(std::max(digits.size(), wholeLength), '0');
    const std::uint64_t whole = convertDigits<std::uint64_t>(digits.substr(0, wholeLength)).value_or(0);
    const std::uint64_t size = (whole << 32U) + countsOfFraction(digits.substr(wholeLength));
    if (size > (std::uint64_t{1} << 63U) - (numeral.negative ? 0 : 1)) {
        return tooLarge();
    }
    return static_cast<std::int64_t>(numeral.negative ? 0 - size : size);
}

std::string formatFixedPoint(std::int64_t counts) {
    const auto pattern = static_cast<std::uint64_t>(counts);
    const std::uint64_t size = counts < 0 ? 0 - pattern : pattern;
    const std::uint64_t fraction = size & 0xFFFF'FFFFU;
    std::string digits;
    // 10^n / 2^32 is 5^n / 2^(32 - n), which stays within 64 bits. Ten places always do.
    std::uint64_t fives = 5;
    for (unsigned places = 1; countsOfFraction(digits) != fraction; ++places, fives *= 5) {
        digits = std::to_string(((fraction * fives >> (31 - places)) + 1) / 2);
        digits.insert(0, places - std::min<std::size_t>(places, digits.size()), '0');
    }
    return (counts < 0 ? "-" : "") + std::to_string(size >> 32U) + (digits.empty() ? "" : "." + digits);
}

Result<std::vector<std::uint8_t>> parseBytes(std::string_view text) {
    std::vector<std::uint8_t> bytes;
    const std::string plain = withPlainSpaces(text);
    for (std::string_view rest = trimmed(plain); !rest.empty(); rest = trimmed(rest)) {
        const std::string_view run = takeDigits(rest, kHexDigits);
        if (run.empty() || run.size() % 2 != 0) {
            return fail(Cause::Invalid,
                        Text::tr("\"%1\" is not a row of bytes, such as 01 A2 FF.").arg(text));
        }
        for (std::size_t at = 0; at < run.size(); at += 2) {
            bytes.push_back(*convertDigits<std::uint8_t>(run.substr(at, 2), 16));
        }
    }
    return bytes;
}

}  // namespace servodesk
