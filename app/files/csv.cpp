#include "app/files/csv.h"

#include <algorithm>
#include <cmath>

#include "app/files/numbers.h"
#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using CsvCells = std::vector<std::string>;

/// The comma comes last: of two that fit equally well, it is the likelier to be part of a name.
constexpr std::string_view kCsvSeparators = "\t;|,";

/// Whether a spreadsheet would run the cell once its leading apostrophes are gone.
bool looksLikeFormula(std::string_view cell) {
    const std::size_t first = cell.find_first_not_of("' \t\r\n");
    return first != std::string_view::npos &&
           std::string_view("=+-@").find(cell[first]) != std::string_view::npos;
}

/// A place in the text. Copying it is the way to look ahead.
class CsvCursor {
public:
    explicit CsvCursor(std::string_view text) : rest_(text) {}

    bool atEnd() const { return rest_.empty(); }
    int line() const { return line_; }
    std::string_view lineText() const { return trimmed(rest_.substr(0, rest_.find('\n'))); }

    void skipLine() {
        rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size() - 1) + 1);
        ++line_;
    }

    /// Without its trailing empty cells. Nothing if a quote is not closed at the end of a cell.
    std::optional<CsvCells> takeRow(char separator) {
        CsvCells cells;
        do {
            const std::optional<std::string> cell = takeCell(separator);
            if (!cell) {
                return std::nullopt;
            }
            const std::string_view text = trimmed(*cell);
            cells.emplace_back(
                trimmed(text.substr(text.starts_with('\'') && looksLikeFormula(text) ? 1 : 0)));
        } while (take(separator));
        line_ += take('\n') ? 1 : 0;
        while (!cells.empty() && cells.back().empty()) {
            cells.pop_back();
        }
        return cells;
    }

private:
    bool take(char letter) {
        const bool found = rest_.starts_with(letter);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view takeUntil(char one, char other) {
        const auto* end =
            std::ranges::find_if(rest_, [&](char next) { return next == one || next == other; });
        const std::string_view text(rest_.begin(), end);
        rest_.remove_prefix(text.size());
        return text;
    }

    std::optional<std::string> takeCell(char separator) {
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

    std::string_view rest_;
    int line_ = 1;
};

bool sameCsvName(std::string_view one, std::string_view other) {
    return one.size() == other.size() && lowered(one) == lowered(other);
}

/// The separator that a spreadsheet's "sep=;" line names.
std::optional<char> declaredSeparator(std::string_view line) {
    if (line.size() == 7 && line.starts_with('"') && line.ends_with('"')) {
        line = line.substr(1, 5);
    }
    if (line.size() > 5 || !sameCsvName(line.substr(0, 4), "sep=")) {
        return std::nullopt;
    }
    // A tab has been trimmed away.
    return line.size() == 5 ? line.back() : '\t';
}

struct HeaderCandidate {
    CsvTable table;
    CsvCells missing;
    bool hasOpenQuote = false;

    bool isBetterThan(const HeaderCandidate& other) const {
        return missing.size() != other.missing.size() ? missing.size() < other.missing.size()
                                                      : table.header.size() > other.table.header.size();
    }
};

/// The reading of the cursor's row that holds most of the required columns, and then has most cells.
HeaderCandidate readAsHeader(const CsvCursor& cursor, std::string_view separators, const CsvCells& required) {
    const std::string_view line = cursor.lineText();
    HeaderCandidate best{.missing = required};
    bool hasOpenQuote = false;
    for (const char separator : separators) {
        const std::optional<CsvCells> cells = CsvCursor(cursor).takeRow(separator);
        if (cells && cells->empty()) {
            return {.missing = required};
        }
        // A lone "#" heads a column of row numbers; anything more is a comment.
        if (line.starts_with('#') && !(cells && cells->size() > 1 && cells->front() == "#")) {
            continue;
        }
        hasOpenQuote = hasOpenQuote || !cells;
        HeaderCandidate candidate{.table = {.header = cells.value_or(CsvCells()), .separator = separator}};
        std::ranges::copy_if(required, std::back_inserter(candidate.missing),
                             [&](const std::string& name) { return !candidate.table.column(name); });
        if (candidate.isBetterThan(best)) {
            best = std::move(candidate);
        }
    }
    if (best.table.header.size() <= 1 && hasOpenQuote) {
        return {.missing = required, .hasOpenQuote = true};
    }
    if (line.find_first_of(separators) == std::string_view::npos) {
        best.table.separator = separators.back();
    }
    return best;
}

tl::unexpected<Error> csvLineError(int line, const std::string& reason) {
    return fail(Cause::Invalid, Text::tr("Line %1: %2").arg(line, reason));
}

tl::unexpected<Error> openQuoteError(int line) {
    return csvLineError(line, Text::tr("a quote is opened, but not closed at the end of its cell."));
}

/// Leaves the cursor on the header row. If there is none, the error is about the nearest miss.
Result<CsvTable> findCsvHeader(CsvCursor& cursor, const CsvCells& required) {
    std::string separators(kCsvSeparators);
    std::size_t fewestMissing = required.size();
    tl::unexpected<Error> failure = fail(
        Cause::Invalid,
        required.empty() ? Text::tr("The table is empty.").arg()
                         : Text::tr("No row is a header with these columns: %1.").arg(join(required, ", ")));
    for (; !cursor.atEnd(); cursor.skipLine()) {
        if (const std::optional<char> declared = declaredSeparator(cursor.lineText())) {
            separators.assign(1, *declared);
            continue;
        }
        HeaderCandidate candidate = readAsHeader(cursor, separators, required);
        if (candidate.missing.empty() && !candidate.table.header.empty()) {
            return std::move(candidate.table);
        }
        if (candidate.hasOpenQuote && required.empty()) {
            return openQuoteError(cursor.line());
        }
        if (candidate.hasOpenQuote && fewestMissing == required.size()) {
            failure = openQuoteError(cursor.line());
        } else if (candidate.missing.size() < fewestMissing) {
            fewestMissing = candidate.missing.size();
            failure = csvLineError(
                cursor.line(),
                Text::tr("the header lacks these columns: %1.").arg(join(candidate.missing, ", ")));
        }
    }
    return failure;
}

Result<> readCsvRows(CsvCursor& cursor, CsvTable& table) {
    while (!cursor.atEnd()) {
        if (cursor.lineText().starts_with('#') || declaredSeparator(cursor.lineText())) {
            cursor.skipLine();
            continue;
        }
        const int line = cursor.line();
        std::optional<CsvCells> cells = cursor.takeRow(table.separator);
        if (!cells) {
            return openQuoteError(line);
        }
        if (cells->size() > table.header.size()) {
            const Text reason =
                table.separator == ','
                    ? Text::tr("the row has %1 cells, but the header has %2. Is there a decimal comma in it?")
                    : Text::tr("the row has %1 cells, but the header has %2.");
            return csvLineError(line, reason.arg(cells->size(), table.header.size()));
        }
        if (!cells->empty() && !std::ranges::equal(*cells, table.header, sameCsvName)) {
            cells->resize(table.header.size());
            table.rows.push_back({.line = line, .cells = std::move(*cells)});
        }
    }
    return {};
}

}  // namespace

std::optional<std::size_t> CsvTable::column(std::string_view name) const {
    for (std::size_t index = 0; index < header.size(); ++index) {
        if (sameCsvName(header[index], name)) {
            return index;
        }
    }
    return std::nullopt;
}

Result<CsvTable> parseCsv(std::string_view text, const std::vector<std::string>& requiredColumns) {
    const std::string plain = withPlainSpaces(withUnixLineEnds(text));
    CsvCursor cursor(plain);
    Result<CsvTable> table = findCsvHeader(cursor, requiredColumns);
    if (!table) {
        return table;
    }
    for (const std::string& name : requiredColumns) {
        if (std::ranges::count_if(table->header, [&](const auto& cell) { return sameCsvName(cell, name); }) >
            1) {
            return csvLineError(cursor.line(), Text::tr("the header has the column \"%1\" twice.").arg(name));
        }
    }
    cursor.takeRow(table->separator);
    if (const Result<> read = readCsvRows(cursor, *table); !read) {
        return fail(read.error());
    }
    return table;
}

CsvWriter& CsvWriter::text(std::string_view cell) {
    // A negative number is no formula, and stays a number for other programs.
    const bool needsGuard = looksLikeFormula(cell) && !parseNumber(cell);
    const std::string guarded = (needsGuard ? "'" : "") + std::string(cell);
    const bool needsQuotes =
        guarded.find_first_of("\t;|,\"\r\n") != std::string::npos || trimmed(guarded).starts_with('#');
    return append(needsQuotes ? '"' + replaced(guarded, "\"", "\"\"") + '"' : guarded);
}

CsvWriter& CsvWriter::number(double cell) {
    return append(std::isnan(cell) ? "" : formatNumber(cell));
}

CsvWriter& CsvWriter::endRow() {
    content_ += '\n';
    rowIsOpen_ = false;
    return *this;
}

CsvWriter& CsvWriter::row(const std::vector<std::string>& textCells) {
    for (const std::string& cell : textCells) {
        text(cell);
    }
    return endRow();
}

CsvWriter& CsvWriter::append(std::string_view cell) {
    if (rowIsOpen_) {
        content_ += ',';
    }
    content_ += cell;
    rowIsOpen_ = true;
    return *this;
}

}  // namespace servodesk
