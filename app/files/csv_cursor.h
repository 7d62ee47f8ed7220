#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "protocols/base/result.h"

/// The CSV reader's rows and cells, for tables that are too large or too loose for parseCsv().
namespace servodesk {

using CsvCells = std::vector<std::string>;

/// As many as a spreadsheet has.
constexpr std::size_t kMostCsvColumns = 16'384;

/// A place in a text with "\n" line ends. Copying it is the way to look ahead.
class CsvCursor {
public:
    explicit CsvCursor(std::string_view text) : rest_(text) {}

    bool atEnd() const { return rest_.empty(); }
    int line() const { return line_; }
    std::string_view rest() const { return rest_; }
    std::string_view lineText() const;

    void skipLine();
    /// The same, for a line whose length with its end is known.
    void skipLine(std::size_t bytes) {
        rest_.remove_prefix(bytes);
        ++line_;
    }
    /// Without its trailing empty cells. Nothing if a quote is not closed at the end of a cell. A row that is
    /// wider than kMostCsvColumns gives one cell more than that, and the rest of its line is skipped.
    std::optional<CsvCells> takeRow(char separator);
    /// A copy that ends with the lines that a header may span. Looking for one on every line would otherwise
    /// follow stray quotes to the end of the text each time.
    CsvCursor nearby() const;

private:
    bool take(char letter);
    std::string_view takeUntil(char one, char other);
    std::optional<std::string> takeCell(char separator);

    std::string_view rest_;
    int line_ = 1;
};

tl::unexpected<Error> csvLineError(int line, const std::string& reason);
tl::unexpected<Error> openQuoteError(int line);
tl::unexpected<Error> tooManyColumnsError(int line);
/// For a wide header above short rows, whose missing cells would take far more memory than the file.
tl::unexpected<Error> tooSparseError(int line, std::size_t columns);
tl::unexpected<Error> tooManyCellsError(int line, std::size_t cells, std::size_t columns, char separator);

}  // namespace servodesk
