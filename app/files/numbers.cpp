#include "app/files/numbers.h"

#include <algorithm>
#include <charconv>
#include <limits>
#include <optional>

#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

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
        numeral.whole = takeDigits(rest, "0123456789abcdefABCDEF");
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
    const auto value = convertDigits<std::int64_t>((numeral->negative ? "-" : "") + *digits, numeral->base);
    if (!value) {
        return fail(Cause::Invalid, Text::tr("\"%1\" is too large for a signed 64-bit number.").arg(text));
    }
    return *value;
}

}  // namespace servodesk
