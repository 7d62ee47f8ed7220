#include "app/files/csv.h"

#include <algorithm>
#include <cmath>

#include "app/files/csv_cursor.h"
#include "app/files/spreadsheet_text.h"
#include "app/files/text_decoding.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// The comma comes last: of two that fit equally well, it is the likelier to be part of a name.
constexpr std::string_view kCsvSeparators = "\t;|,";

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
        HeaderCandidate candidate = readAsHeader(cursor.nearby(), separators, required);
        if (candidate.table.header.size() > kMostCsvColumns) {
            return tooManyColumnsError(cursor.line());
        }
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
    constexpr std::size_t kMostMissingCells = 1'000'000;
    // A cell that is there takes at least a separator.
    const std::size_t mostRows = (cursor.rest().size() + kMostMissingCells) / table.header.size();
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
            return tooManyCellsError(line, cells->size(), table.header.size(), table.separator);
        }
        if (!cells->empty() && !std::ranges::equal(*cells, table.header, sameCsvName)) {
            if (table.rows.size() == mostRows) {
                return tooSparseError(line, table.header.size());
            }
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
    const std::string guarded = guardedText(cell);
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
        content_ += separator_;
    }
    content_ += cell;
    rowIsOpen_ = true;
    return *this;
}

}  // namespace servodesk
