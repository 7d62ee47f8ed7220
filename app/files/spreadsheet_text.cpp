#include "app/files/spreadsheet_text.h"

#include <algorithm>

#include "app/files/numbers.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::string_view kCellBreaks = ";,\t\r\n";

/// Whether a sign of a formula follows those letters.
bool hasFormulaSignAfter(std::string_view piece, std::string_view skipped) {
    const std::size_t first = piece.find_first_not_of(skipped);
    return first != std::string_view::npos &&
           std::string_view("=+-@").find(piece[first]) != std::string_view::npos;
}

/// Calls `append` for each piece up to a break, and tells it whether that begins like a formula. Blanks count
/// only in front of the whole text, where readers trim them: "a, -b" is ordinary prose.
template <class Append>
std::string withEachPiece(std::string_view text, Append append) {
    constexpr std::string_view kSkippedInFront = "'\" \t\r\n";
    std::string result;
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t content = begin == 0 ? text.find_first_not_of(kSkippedInFront) : begin;
        const std::size_t end = std::min(text.find_first_of(kCellBreaks, content), text.size());
        const std::string_view piece = text.substr(begin, end - begin);
        append(result, piece, hasFormulaSignAfter(piece, begin == 0 ? kSkippedInFront : "'\""));
        result += text.substr(end, 1);
        begin = end + 1;
    }
    return result;
}

}  // namespace

std::string guardedText(std::string_view text) {
    // A negative number is no formula, and stays a number for other programs.
    if (hasFormulaSignAfter(text, " ") && parseNumber(text)) {
        return std::string(text);
    }
    return withEachPiece(text, [text](std::string& result, std::string_view piece, bool isFormula) {
        // Where the separator is the file's, "-1,SUM(A1)" is one cell.
        const bool isNumber = isFormula && piece.data() != text.data() && parseNumber(piece);
        result.append(isFormula && !isNumber ? "'" : "").append(piece);
    });
}

std::string unguardedText(std::string_view text) {
    if (text.find('\'') == std::string_view::npos) {
        return std::string(text);
    }
    return withEachPiece(text, [](std::string& result, std::string_view piece, bool isFormula) {
        result += piece.substr(isFormula && piece.starts_with('\'') ? 1 : 0);
    });
}

std::string clipboardCell(std::string_view text) {
    std::string cell(trimmed(text));
    std::ranges::replace_if(
        cell, [](char letter) { return letter == '\t' || letter == '\r' || letter == '\n'; }, ' ');
    // A quote in front would swallow the tabs up to the next one.
    const bool isFormula = hasFormulaSignAfter(cell, "'") && !parseNumber(cell);
    return isFormula || cell.starts_with('"') ? '\'' + cell : cell;
}

}  // namespace servodesk
