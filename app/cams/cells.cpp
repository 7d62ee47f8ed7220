#include "app/cams/cells.h"

#include <algorithm>
#include <cmath>

#include "app/cams/files/cam_csv.h"
#include "app/files/csv_cursor.h"
#include "app/files/numbers.h"
#include "app/files/text_decoding.h"
#include "motion_core/camming/codes.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

using camming::Column;
using camming::Quantity;

Quantity quantityOfCell(std::int32_t code, Column column) {
    return camming::quantityOf(camming::meaningOf(code, column));
}

int decimalsOfCell(const CamDesign& design, std::int32_t code, Column column) {
    const Quantity quantity = quantityOfCell(code, column);
    return quantity == Quantity::MasterUm || quantity == Quantity::SlaveUm ? design.decimals : 0;
}

std::string withPoint(std::int64_t value, int decimals) {
    std::string digits = std::to_string(std::abs(value));
    if (decimals > 0) {
        const auto places = static_cast<std::size_t>(decimals);
        digits.insert(0, places + 1 - std::min(places + 1, digits.size()), '0');
        digits.insert(digits.size() - places, ".");
    }
    return (value < 0 ? "-" : "") + digits;
}

Result<double> parseUm(const CamDesign& design, std::string_view text) {
    return parseNumber(text).and_then([&](double units) -> Result<double> {
        const double um = units * design.umPerUnit();
        if (std::abs(um - std::round(um)) > 1e-6) {
            return fail(
                Cause::Invalid,
                Text::tr("%1 is finer than the cam's step of %2.").arg(text, withPoint(1, design.decimals)));
        }
        return std::round(um);
    });
}

tl::unexpected<Error> pasteError(int row, const std::string& reason) {
    return fail(Cause::Invalid, Text::tr("Row %1: %2").arg(row, reason));
}

tl::unexpected<Error> pastedTooFar(int row) {
    return pasteError(row, Text::tr("a table has at most %1 rows.").arg(camming::kRowCount));
}

Result<camming::Table> pasteSheet(camming::Table table, std::string_view text, int first) {
    const Result<CamSheet> sheet = parseCamCsv(text);
    if (!sheet) {
        return fail(sheet.error());
    }
    const int last = first + sheet->table.usedRows() - 1;
    if (last > camming::kRowCount) {
        return pastedTooFar(camming::kRowCount + 1);
    }
    for (int number = first; number <= last; ++number) {
        table.row(number) = sheet->table.row(number - first + 1);
        if (const Result<> ranges = checkRanges(table.row(number)); !ranges) {
            return pasteError(number, ranges.error().message);
        }
    }
    return table;
}

/// A spreadsheet copies with tabs. A comma separates only where it cannot be one decimal comma.
char separatorOfPaste(std::string_view text) {
    for (const char separator : {'\t', ';'}) {
        if (text.find(separator) != std::string_view::npos) {
            return separator;
        }
    }
    const auto hasCommas = [](const std::string& line) { return std::ranges::count(line, ',') > 1; };
    return std::ranges::any_of(split(text, '\n'), hasCommas) ? ',' : '\t';
}

Result<> pasteIntoRow(const CamDesign& design, const CsvCells& cells, Column first, camming::Row& row) {
    auto index = static_cast<std::size_t>(first);
    if (index + cells.size() > camming::kColumns.size()) {
        return fail(
            Cause::Invalid,
            Text::tr("%1 cells do not fit from %2 to codeM.").arg(cells.size(), camming::nameOf(first)));
    }
    for (const std::string& cell : cells) {
        const Column column = camming::kColumns.at(index++);
        const Result<std::int32_t> value = parseCell(design, row.code, column, cell);
        if (!value) {
            return fail(Cause::Invalid, camming::nameOf(column) + (": " + value.error().message));
        }
        row[column] = *value;
    }
    return {};
}

}  // namespace

std::string cellText(const CamDesign& design, const camming::Row& row, Column column) {
    return withPoint(row[column], decimalsOfCell(design, row.code, column));
}

std::string cellUnit(const CamDesign& design, std::int32_t code, Column column) {
    switch (quantityOfCell(code, column)) {
        case Quantity::Number: return {};
        case Quantity::MasterUm: return design.master.unit;
        case Quantity::SlaveUm: return design.slave.unit;
        default: return Text::tr("counts");
    }
}

Result<std::int32_t> parseCell(const CamDesign& design, std::int32_t code, Column column,
                               std::string_view text) {
    if (isBlankCell(text)) {
        return 0;
    }
    if (const std::optional<std::int32_t> named = codeOfMnemonic(text); named && column == Column::G) {
        return *named;
    }
    const int decimals = decimalsOfCell(design, code, column);
    const Result<double> value =
        decimals > 0 ? parseUm(design, trimmed(text))
                     : parseInteger(text).map([](std::int64_t whole) { return static_cast<double>(whole); });
    if (!value) {
        return fail(value.error());
    }
    const camming::Range range = camming::rangeOf(code, column);
    if (*value < range.lowest || *value > range.highest) {
        return fail(Cause::Invalid, Text::tr("%1 is out of range: it must be from %2 to %3.")
                                        .arg(trimmed(text), withPoint(range.lowest, decimals),
                                             withPoint(range.highest, decimals)));
    }
    return static_cast<std::int32_t>(*value);
}

bool isBlankCell(std::string_view text) {
    constexpr std::array<std::string_view, 6> kBlanks{"", "-", "\u2013", "\u2014", "\u2212", "n.u."};
    return std::ranges::count(kBlanks, lowered(trimmed(text))) > 0;
}

Result<camming::Table> pasteCells(const CamDesign& design, std::string_view text, int row, Column column) {
    const std::string plain = withPlainSpaces(withUnixLineEnds(text));
    if (!camming::isRowNumber(row)) {
        return pastedTooFar(row);
    }
    if (trimmed(plain).empty()) {
        return fail(Cause::Invalid, Text::tr("There is nothing to paste."));
    }
    if (hasCamHeader(plain)) {
        return pasteSheet(design.table, plain, row);
    }
    const char separator = separatorOfPaste(plain);
    camming::Table table = design.table;
    for (CsvCursor cursor(plain); !trimmed(cursor.rest()).empty(); ++row) {
        const std::string_view line = cursor.rest().substr(0, cursor.rest().find('\n'));
        const int lineNumber = cursor.line();
        std::optional<CsvCells> cells = cursor.takeRow(separator);
        if (!cells) {
            return openQuoteError(lineNumber);
        }
        if (row > camming::kRowCount) {
            return pastedTooFar(row);
        }
        // Empty cells at the line's end were copied too, and clear what they land on.
        const auto width = static_cast<std::size_t>(std::ranges::count(line, separator)) + 1;
        const std::size_t room = camming::kColumns.size() - static_cast<std::size_t>(column);
        cells->resize(std::max(cells->size(), std::min(width, room)));
        if (const Result<> pasted = pasteIntoRow(design, *cells, column, table.row(row)); !pasted) {
            return pasteError(row, pasted.error().message);
        }
    }
    return table;
}

std::string copyCells(const CamDesign& design, int first, int last, Column left, Column right) {
    std::string text;
    for (int number = std::max(first, 1); number <= std::min(last, camming::kRowCount); ++number) {
        for (const Column column : camming::kColumns) {
            if (column >= left && column <= right) {
                text += cellText(design, design.table.row(number), column) + (column == right ? '\n' : '\t');
            }
        }
    }
    return text;
}

}  // namespace servodesk::cams
