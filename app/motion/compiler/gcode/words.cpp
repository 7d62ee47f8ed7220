#include "app/motion/compiler/gcode/words.h"

#include <algorithm>
#include <charconv>

#include "protocols/base/text.h"

namespace servodesk::motion {
namespace {

constexpr std::size_t kLongestNumber = 64;
constexpr double kLargestNumber = 1e9;
constexpr std::string_view kTypographicMinus = "\u2212";

bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

bool isLetter(char character) {
    return (character >= 'A' && character <= 'Z') || (character >= 'a' && character <= 'z');
}

/// Its beginning, in whole characters, with none that would not print.
std::string excerptOf(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 24);
    while (length > 0 && length < text.size() &&
           (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) {
        --length;
    }
    std::string excerpt(text.substr(0, length));
    std::ranges::replace_if(excerpt, [](unsigned char character) { return character < ' '; }, ' ');
    return length < text.size() ? excerpt + "…" : excerpt;
}

void skipSpaces(std::string_view& rest) {
    // DOS editors end a file with the last of these.
    while (!rest.empty() && (rest[0] == ' ' || rest[0] == '\t' || rest[0] == '\f' || rest[0] == '\x1A')) {
        rest.remove_prefix(1);
    }
}

std::string_view takeDigits(std::string_view& rest) {
    const std::string_view digits(rest.begin(), std::ranges::find_if_not(rest, isDigit));
    rest.remove_prefix(digits.size());
    return digits;
}

bool takeText(std::string_view& rest, std::string_view wanted) {
    const bool isThere = rest.starts_with(wanted);
    rest.remove_prefix(isThere ? wanted.size() : 0);
    return isThere;
}

Result<> skipComment(std::string_view& rest) {
    std::size_t depth = 0;
    for (std::size_t at = 0; at < rest.size(); ++at) {
        depth += rest[at] == '(' ? 1 : 0;
        if (rest[at] == ')' && --depth == 0) {
            rest.remove_prefix(at + 1);
            return {};
        }
    }
    return fail(Cause::Invalid, Text::tr("The comment has no closing bracket on its line."));
}

Result<GcodeWord> takeWord(std::string_view& rest) {
    const std::string_view start = rest;
    GcodeWord word{.letter = static_cast<char>(rest[0] & ~0x20)};
    rest.remove_prefix(1);
    skipSpaces(rest);
    const bool isNegative = takeText(rest, "-") || takeText(rest, kTypographicMinus);
    if (isNegative || takeText(rest, "+")) {
        skipSpaces(rest);
    }
    const std::string_view whole = takeDigits(rest);
    if (takeText(rest, ".")) {
        word.mark = GcodeWord::Mark::Point;
    } else if (rest.size() > 1 && isDigit(rest[1]) && takeText(rest, ",")) {
        word.mark = GcodeWord::Mark::Comma;
    }
    const std::string_view fraction = takeDigits(rest);
    word.text = start.substr(0, start.size() - rest.size());
    if (whole.empty() && fraction.empty()) {
        return fail(
            Cause::Invalid,
            Text::tr("\"%1\" is not a letter with a number. A comment goes in brackets or after a semicolon.")
                .arg(excerptOf(start)));
    }
    if (rest.size() > 1 && (rest[0] == 'e' || rest[0] == 'E') &&
        (isDigit(rest[1]) || rest[1] == '-' || rest[1] == '+')) {
        return fail(
            Cause::Invalid,
            Text::tr("In \"%1\", the E could be an exponent or a word of its own. Write the number out.")
                .arg(excerptOf(start)));
    }
    if (word.mark == GcodeWord::Mark::Comma && fraction.size() == 3 && !whole.empty() && whole.size() <= 3 &&
        whole[0] != '0') {
        word.mark = GcodeWord::Mark::CommaOrThousands;
    }
    if (whole.size() + fraction.size() > kLongestNumber) {
        return fail(Cause::Invalid,
                    Text::tr("%1 has more than %2 digits.").arg(word.shown(), kLongestNumber));
    }
    std::array<char, kLongestNumber + 1> digits{};
    char* end = std::ranges::copy(whole, digits.data()).out;
    *end++ = '.';
    end = std::ranges::copy(fraction, end).out;
    std::from_chars(digits.data(), end, word.value);
    if (word.value > kLargestNumber && word.letter != 'N') {
        return fail(Cause::Invalid, Text::tr("%1 is too large. The limit is 1000000000.").arg(word.shown()));
    }
    word.value = isNegative ? 0 - word.value : word.value;
    return word;
}

}  // namespace

std::string GcodeWord::shown() const {
    return excerptOf(text);
}

Result<> readGcodeWords(std::string_view line, std::vector<GcodeWord>& words) {
    constexpr std::size_t kMostWords = 64;
    words.clear();
    skipSpaces(line);
    // A program's name may follow the mark, and a block must not be taken for one.
    if (takeText(line, "%")) {
        skipSpaces(line);
        if (line.size() < 2 || !isLetter(line[0]) || !isDigit(line[1]) || line[0] == 'O') {
            return {};
        }
    }
    for (; !line.empty() && line[0] != ';'; skipSpaces(line)) {
        if (line[0] == '(') {
            if (Result<> skipped = skipComment(line); !skipped) {
                return skipped;
            }
        } else if (!isLetter(line[0])) {
            return fail(Cause::Invalid, Text::tr("\"%1\" does not begin with a letter. Variables, "
                                                 "expressions and optional blocks are not supported.")
                                            .arg(excerptOf(line)));
        } else if (words.size() == kMostWords) {
            return fail(Cause::Invalid, Text::tr("The line has more than %1 words.").arg(kMostWords));
        } else if (const Result<GcodeWord> word = takeWord(line)) {
            words.push_back(*word);
        } else {
            return fail(word.error());
        }
    }
    return {};
}

}  // namespace servodesk::motion
