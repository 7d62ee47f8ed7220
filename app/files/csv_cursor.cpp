#include "app/files/csv_cursor.h"

#include <algorithm>

#include "app/files/spreadsheet_text.h"
#include "protocols/base/text.h"

namespace servodesk {

std::string_view CsvCursor::lineText() const {
    return trimmed(rest_.substr(0, rest_.find('\n')));
}

void CsvCursor::skipLine() {
    skipLine(std::min(rest_.find('\n'), rest_.size() - 1) + 1);
}

std::optional<CsvCells> CsvCursor::takeRow(char separator) {
    CsvCells cells;
    do {
        const std::optional<std::string> cell = takeCell(separator);
        if (!cell) {
            return std::nullopt;
        }
        const std::string_view text = trimmed(*cell);
        if (cells.size() < kMostCsvColumns) {
            cells.emplace_back(trimmed(unguardedText(text)));
        } else if (!text.empty()) {
            cells.emplace_back(text);
            takeUntil('\n', '\n');
        }
    } while (take(separator));
    line_ += take('\n') ? 1 : 0;
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    return cells;
}

CsvCursor CsvCursor::nearby() const {
    constexpr int kMostLinesOfAHeader = 32;
    CsvCursor end = *this;
    for (int line = 0; line < kMostLinesOfAHeader && !end.atEnd(); ++line) {
        end.skipLine();
    }
    CsvCursor near = *this;
    near.rest_.remove_suffix(end.rest_.size());
    return near;
}

bool CsvCursor::take(char letter) {
    const bool found = rest_.starts_with(letter);
    rest_.remove_prefix(found ? 1 : 0);
    return found;
}

std::string_view CsvCursor::takeUntil(char one, char other) {
    const auto* end = std::ranges::find_if(rest_, [&](char next) { return next == one || next == other; });
    const std::string_view text(rest_.begin(), end);
    rest_.remove_prefix(text.size());
    return text;
}

std::optional<std::string> CsvCursor::takeCell(char separator) {
    while (take(' ')) {
    }
    if (!take('"')) {
        return std::string(takeUntil(separator, '\n'));
    }
    std::string cell;
    while (true) {
        cell += takeUntil('"', '"');
        if (!take('"')) {
            return std::nullopt;
        }
        if (!take('"')) {
            break;
        }
        cell += '"';
    }
    line_ += static_cast<int>(std::ranges::count(cell, '\n'));
    // Text here means that the opening quote of a later cell was taken for the closing one.
    return trimmed(takeUntil(separator, '\n')).empty() ? std::optional(std::move(cell)) : std::nullopt;
}

tl::unexpected<Error> csvLineError(int line, const std::string& reason) {
    return fail(Cause::Invalid, Text::tr("Line %1: %2").arg(line, reason));
}

tl::unexpected<Error> openQuoteError(int line) {
    return csvLineError(line, Text::tr("a quote is opened, but not closed at the end of its cell."));
}

tl::unexpected<Error> tooManyColumnsError(int line) {
    return csvLineError(line, Text::tr("the row has more than %1 cells.").arg(kMostCsvColumns));
}

tl::unexpected<Error> tooSparseError(int line, std::size_t columns) {
    return csvLineError(
        line, Text::tr("the header has %1 columns, and too many rows lack most of them.").arg(columns));
}

tl::unexpected<Error> tooManyCellsError(int line, std::size_t cells, std::size_t columns, char separator) {
    if (cells > kMostCsvColumns) {
        return tooManyColumnsError(line);
    }
    const Text reason =
        separator == ','
            ? Text::tr("the row has %1 cells, but the header has %2. Is there a decimal comma in it?")
            : Text::tr("the row has %1 cells, but the header has %2.");
    return csvLineError(line, reason.arg(cells, columns));
}

}  // namespace servodesk
