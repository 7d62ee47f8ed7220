#include "app/motion/compiler/tokens.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

struct SignSpelling {
    std::string_view written;
    std::string_view plain;
};

/// The last ones come with text that is copied from a manual.
constexpr std::array<SignSpelling, 12> kLongSigns{{
    {"==", "=="},
    {"!=", "!="},
    {"<=", "<="},
    {">=", ">="},
    {"&&", "and"},
    {"||", "or"},
    {"\u2013", "-"},
    {"\u2212", "-"},
    {"\u00D7", "*"},
    {"\u2260", "!="},
    {"\u2264", "<="},
    {"\u2265", ">="},
}};
constexpr std::string_view kShortSigns = "[]=.+-*/^()<>&|!~,";

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

char toLower(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

bool isNameLetter(char letter) {
    return (toLower(letter) >= 'a' && toLower(letter) <= 'z') || letter == '_' || isDigit(letter);
}

/// Takes in all that touches the number, so that "1.000.000" and "5mm" are refused whole.
std::size_t numberLength(std::string_view rest) {
    const bool isHex = rest.size() > 1 && toLower(rest[1]) == 'x';
    std::size_t length = 1;
    for (; length < rest.size(); ++length) {
        const char letter = rest[length];
        const bool signsExponent =
            (letter == '+' || letter == '-') && !isHex && toLower(rest[length - 1]) == 'e';
        if (!isNameLetter(letter) && letter != '.' && !signsExponent) {
            break;
        }
    }
    return length;
}

Result<Token> takeToken(std::string_view& rest) {
    const auto cut = [&rest](std::size_t length) {
        const std::string_view text = rest.substr(0, length);
        rest.remove_prefix(length);
        return text;
    };
    if (isDigit(rest[0]) || (rest[0] == '.' && rest.size() > 1 && isDigit(rest[1]))) {
        const std::string_view text = cut(numberLength(rest));
        // Tables are mostly plain digits, which need none of parseNumber()'s care.
        std::uint32_t whole = 0;
        if (const auto [end, error] = std::from_chars(text.data(), rest.data(), whole);
            error == std::errc() && end == rest.data()) {
            return Token{Token::Kind::Number, text, static_cast<double>(whole)};
        }
        return parseNumber(text).map(
            [text](double number) { return Token{Token::Kind::Number, text, number}; });
    }
    if (isNameLetter(rest[0])) {
        const auto length =
            static_cast<std::size_t>(std::ranges::find_if_not(rest, isNameLetter) - rest.begin());
        return Token{Token::Kind::Name, cut(length)};
    }
    for (const auto& [written, plain] : kLongSigns) {
        if (rest.starts_with(written)) {
            cut(written.size());
            return Token{Token::Kind::Sign, plain};
        }
    }
    if (kShortSigns.find(rest[0]) != std::string_view::npos) {
        return Token{Token::Kind::Sign, cut(1)};
    }
    std::size_t length = 1;
    while (length < rest.size() && (rest[length] & 0xC0) == 0x80) {
        ++length;
    }
    const auto code = static_cast<unsigned char>(rest[0]);
    return fail(Cause::Invalid, Text::tr("\"%1\" has no meaning in a recipe. A comment begins with #.")
                                    .arg(code < ' ' ? formatHex(code, 2) : std::string(cut(length))));
}

}  // namespace

bool Token::is(std::string_view word) const {
    return std::ranges::equal(text, word, {}, toLower);
}

Result<> Tokens::read(std::string_view line) {
    tokens_.clear();
    at_ = 0;
    bool touchesNumber = false;
    while (!line.empty()) {
        if (line[0] == ' ' || line[0] == '\t') {
            line.remove_prefix(1);
            touchesNumber = false;
            continue;
        }
        Result<Token> token = takeToken(line);
        if (!token) {
            tokens_.assign(1, {});
            return fail(token.error());
        }
        token->mayBeDecimalComma = touchesNumber && token->text == "," && !line.empty() && isDigit(line[0]);
        touchesNumber = token->kind == Token::Kind::Number;
        tokens_.push_back(*token);
    }
    tokens_.emplace_back();
    return {};
}

bool Tokens::take(std::string_view word) {
    const bool isThatOne = next().is(word);
    at_ += isThatOne ? 1 : 0;
    return isThatOne;
}

Result<> Tokens::require(std::string_view sign) {
    return take(sign) ? Result<>{} : expected("\"" + std::string(sign) + "\"");
}

tl::unexpected<Error> Tokens::expected(const std::string& wanted) const {
    if (next().mayBeDecimalComma) {
        return fail(
            Cause::Invalid,
            Text::tr("\"%1,%2\" is not a number here: write a decimal point, and no mark for thousands.")
                .arg(tokens_[at_ - 1].text, tokens_[at_ + 1].text));
    }
    return fail(Cause::Invalid, next().kind == Token::Kind::End
                                    ? Text::tr("Expected %1, but the line ends.").arg(wanted)
                                    : Text::tr("Expected %1, but found \"%2\".").arg(wanted, next().text));
}

}  // namespace servodesk::motion
