#include "app/files/decimal_commas.h"

#include <algorithm>

#include "app/files/numbers.h"

namespace servodesk {

void settleDecimalCommas(CsvTable& table, const std::vector<std::size_t>& columns) {
    bool isCommaDecimal = false;
    for (const CsvRow& row : table.rows) {
        for (const std::size_t column : columns) {
            const std::string& cell = row.cells[column];
            if (cell.find('.') != std::string::npos) {
                return;
            }
            isCommaDecimal = isCommaDecimal || (cell.find(',') != std::string::npos && parseNumber(cell));
        }
    }
    if (!isCommaDecimal) {
        return;
    }
    for (CsvRow& row : table.rows) {
        for (const std::size_t column : columns) {
            std::string pointed = row.cells[column];
            std::ranges::replace(pointed, ',', '.');
            // What is no number stays as typed, for its error to quote.
            if (pointed != row.cells[column] && parseNumber(pointed)) {
                row.cells[column] = std::move(pointed);
            }
        }
    }
}

}  // namespace servodesk
