#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "protocols/base/result.h"

/// The one CSV reader and the one CSV writer. Neither depends on the locale.
namespace servodesk {

struct CsvRow {
    int line = 0;                    ///< in the file, from 1
    std::vector<std::string> cells;  ///< trimmed; as many as the header has
};

struct CsvTable {
    std::vector<std::string> header;
    std::vector<CsvRow> rows;  ///< without empty rows and "#" comments
    char separator = ',';

    /// Ignores letter case.
    std::optional<std::size_t> column(std::string_view name) const;
};

/// The header is the first row that holds all of `requiredColumns`; title rows above it are skipped.
/// The separator (comma, semicolon, tab or bar) is the one that makes it so. Errors give the line.
Result<CsvTable> parseCsv(std::string_view text, const std::vector<std::string>& requiredColumns);

class CsvWriter {
public:
    CsvWriter() = default;
    explicit CsvWriter(char separator) : separator_(separator) {}

    /// Quoted as needed, and guarded so that a spreadsheet never runs it as a formula. The reader undoes
    /// both.
    CsvWriter& text(std::string_view cell);
    /// Reads back to the same double. NaN is an empty cell.
    CsvWriter& number(double cell);
    CsvWriter& endRow();
    CsvWriter& row(const std::vector<std::string>& textCells);

    const std::string& content() const { return content_; }

private:
    CsvWriter& append(std::string_view cell);

    std::string content_;
    char separator_ = ',';
    bool rowIsOpen_ = false;
};

}  // namespace servodesk
