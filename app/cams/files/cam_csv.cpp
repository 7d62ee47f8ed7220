#include "app/cams/files/cam_csv.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "app/cams/cells.h"
#include "app/files/csv.h"
#include "app/files/csv_cursor.h"
#include "app/files/numbers.h"
#include "app/files/text_decoding.h"
#include "motion_core/camming/codes.h"
#include "protocols/base/text.h"

namespace servodesk::cams {
namespace {

using camming::Column;

constexpr std::string_view kSheetSeparators = "\t;|,";
constexpr std::string_view kSheetDigits = "0123456789";
constexpr int kMostTitleLines = 100;
constexpr std::size_t kMostSheetRemarks = 20;

/// Where a sheet has what.
struct SheetLayout {
    char separator = ',';
    CsvCells header;  ///< empty if the sheet has none
    std::array<std::optional<std::size_t>, camming::kColumns.size()> places;
    std::optional<std::size_t> numberPlace;
    std::optional<Column> doubled;
    std::vector<std::string> strangers;

    std::optional<std::size_t> placeOf(Column column) const {
        return places.at(static_cast<std::size_t>(column));
    }
    std::ptrdiff_t known() const {
        return std::ranges::count_if(places, [](const auto& place) { return place.has_value(); });
    }
};

/// "codeqm" for "Code_Qm (Um)".
std::string bareHeading(std::string_view heading) {
    std::string bare = lowered(heading.substr(0, heading.find_first_of("([")));
    std::erase_if(bare,
                  [](char letter) { return std::string_view(" _-.:*\n").find(letter) != std::string::npos; });
    return bare;
}

std::optional<Column> columnOfHeading(const std::string& bare) {
    for (const Column column : camming::kColumns) {
        const std::string letters = lowered(camming::nameOf(column)).substr(4);
        if (bare == letters || bare == "code" + letters || bare == letters + "code") {
            return column;
        }
    }
    return bare == "code" ? std::optional(Column::G) : std::nullopt;
}

/// Absent unless the cells are a cam's header.
std::optional<SheetLayout> layoutOfHeader(const CsvCells& cells, char separator) {
    static const std::set<std::string> kNumberHeadings{"sector", "row",  "step",  "#",     "no",   "nr",
                                                       "sektor", "krok", "řádek", "Řádek", "ŘÁdek"};
    SheetLayout layout{.separator = separator, .header = cells};
    for (std::size_t place = 0; place < cells.size(); ++place) {
        const std::string bare = bareHeading(cells[place]);
        if (const std::optional<Column> column = columnOfHeading(bare)) {
            if (std::exchange(layout.places.at(static_cast<std::size_t>(*column)), place)) {
                layout.doubled = column;
            }
        } else if (kNumberHeadings.contains(bare) && !layout.numberPlace) {
            layout.numberPlace = place;
        } else if (!bare.empty()) {
            layout.strangers.push_back(cells[place]);
        }
    }
    const std::optional<std::size_t> code = layout.placeOf(Column::G);
    const bool isCam = code && (bareHeading(cells[*code]) == "codeg" || layout.placeOf(Column::Qm));
    return isCam ? std::optional(layout) : std::nullopt;
}

/// Leaves the cursor below the header, if there is one.
std::optional<SheetLayout> takeSheetHeader(CsvCursor& cursor) {
    for (CsvCursor at = cursor; !at.atEnd() && at.line() <= kMostTitleLines; at.skipLine()) {
        std::optional<SheetLayout> best;
        for (const char separator : kSheetSeparators) {
            const auto layout =
                layoutOfHeader(at.nearby().takeRow(separator).value_or(CsvCells()), separator);
            if (layout && (!best || layout->known() >= best->known())) {
                best = layout;
            }
        }
        if (best) {
            cursor = at;
            cursor.takeRow(best->separator);
            return best;
        }
    }
    return std::nullopt;
}

/// Without a header, the first row must begin with a code, which no row's number can be taken for.
std::optional<SheetLayout> layoutWithoutHeader(CsvCursor cursor) {
    while (!cursor.atEnd() && (cursor.lineText().empty() || cursor.lineText().starts_with('#'))) {
        cursor.skipLine();
    }
    for (const char separator : kSheetSeparators) {
        const CsvCells cells = CsvCursor(cursor).takeRow(separator).value_or(CsvCells());
        const std::int64_t code = cells.size() > 1 ? parseInteger(cells.front()).value_or(0) : 0;
        if (std::in_range<std::int32_t>(code) &&
            camming::findCode(static_cast<std::int32_t>(code)) != nullptr) {
            return SheetLayout{.separator = separator, .places = {0, 1, 2, 3, 4, 5}};
        }
    }
    return std::nullopt;
}

/// A column that was meant to be read must not pass for a missing one, whose cells are 0.
Result<> checkHeadings(const SheetLayout& layout, int line) {
    if (layout.header.size() > kMostCsvColumns) {
        return tooManyColumnsError(line);
    }
    if (layout.doubled) {
        return csvLineError(
            line, Text::tr("the header has the column \"%1\" twice.").arg(camming::nameOf(*layout.doubled)));
    }
    for (const std::string& heading : layout.strangers) {
        const std::string bare = bareHeading(heading);
        const bool isNearMiss = bare.starts_with("codeq") || (bare.starts_with("cod") && bare.size() <= 7) ||
                                bare.ends_with("qm") || bare.ends_with("qs");
        if (isNearMiss && layout.known() < std::ssize(camming::kColumns)) {
            return csvLineError(line, Text::tr("\"%1\" is none of codeG, codeQm, codeQs, codeQma, codeQsa "
                                               "and codeM. Correct it, or remove that column.")
                                          .arg(heading));
        }
    }
    return {};
}

std::string_view cellAt(const CsvRow& row, std::optional<std::size_t> place) {
    return place && *place < row.cells.size() ? std::string_view(row.cells[*place]) : std::string_view();
}

/// A line of sums, or a sentence.
bool isSheetRemark(const CsvCells& cells) {
    const auto first = std::ranges::find_if(cells, [](const std::string& cell) { return !cell.empty(); });
    const std::string text = lowered(*first);
    const auto isWordy = [](const std::string& cell) {
        return !cell.empty() && !parseNumber(cell) && !isBlankCell(cell);
    };
    const bool isSentence = text.find(' ') != std::string::npos && text.find_first_of(kSheetDigits) != 0 &&
                            std::all_of(first, cells.end(), isWordy);
    return text.starts_with("total") || text == "sum" || text == "summe" || text == "celkem" ||
           text == "součet" || isSentence;
}

/// A formula that failed, such as #REF! or #N/A, begins like a comment, but stands for a sector's cell.
bool isSheetComment(std::string_view line, char separator) {
    const std::string_view first = trimmed(line.substr(0, line.find(separator)));
    const bool isOneWord = first.size() > 1 && first.find(' ') == std::string_view::npos;
    const bool isFailure = first.ends_with('!') || first.ends_with('?') || first == "#N/A" ||
                           first == "#NV" || first == "#NENÍ_K_DISPOZICI" ||
                           (first.find_first_not_of('#') == std::string_view::npos && first != line);
    return line.starts_with("```") || (line.starts_with('#') && !(isOneWord && isFailure));
}

/// Such as "-,Um,Um", directly below the header.
bool isRowOfUnits(const CsvRow& row, const SheetLayout& layout) {
    const std::string_view code = cellAt(row, layout.placeOf(Column::G));
    return !cellAt(row, layout.placeOf(Column::Qm)).empty() && !codeOfMnemonic(code) &&
           !code.starts_with('#') && join(row.cells, "").find_first_of(kSheetDigits) == std::string::npos;
}

/// An accountant's "(160)" or "160-" as "-160".
std::string withLeadingMinus(std::string_view cell) {
    const bool isBracketed = cell.starts_with('(') && cell.ends_with(')');
    if (cell.size() < 2 || !(isBracketed || cell.ends_with('-'))) {
        return std::string(cell);
    }
    const std::string negative =
        "-" + std::string(cell.substr(isBracketed ? 1 : 0, cell.size() - (isBracketed ? 2 : 1)));
    return parseNumber(negative) ? negative : std::string(cell);
}

/// The lines that are sectors.
Result<std::vector<CsvRow>> takeSheetRows(CsvCursor& cursor, const SheetLayout& layout,
                                          std::vector<std::string>& remarks) {
    const std::size_t width = layout.header.empty() ? camming::kColumns.size() : layout.header.size();
    std::vector<CsvRow> rows;
    while (!cursor.atEnd()) {
        if (isSheetComment(cursor.lineText(), layout.separator)) {
            cursor.skipLine();
            continue;
        }
        CsvRow row{.line = cursor.line()};
        std::optional<CsvCells> cells = cursor.takeRow(layout.separator);
        if (!cells) {
            return openQuoteError(row.line);
        }
        row.cells = std::move(*cells);
        if (row.cells.empty() ||
            layoutOfHeader(row.cells, layout.separator).value_or(SheetLayout()).places == layout.places) {
            continue;
        }
        if (isSheetRemark(row.cells) || (rows.empty() && isRowOfUnits(row, layout))) {
            if (remarks.size() < kMostSheetRemarks) {
                remarks.push_back(Text::tr("Line %1 is no sector, and was left out.").arg(row.line));
            } else if (remarks.size() == kMostSheetRemarks) {
                remarks.push_back(Text::tr("From line %1 on, more lines were left out.").arg(row.line));
            }
            continue;
        }
        // Words may follow without a heading. A number there means that the cells have slipped.
        if (row.cells.size() > width && parseNumber(row.cells[width])) {
            return tooManyCellsError(row.line, row.cells.size(), width, layout.separator);
        }
        if (std::ranges::any_of(layout.places, [&](auto place) { return !cellAt(row, place).empty(); })) {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

/// Whether the text is digits in groups of three, as "12,500" is.
bool isGroupedBy(std::string_view text, char mark) {
    const std::vector<std::string> groups = split(text.substr(text.starts_with('-') ? 1 : 0), mark);
    const auto isFullGroup = [](const std::string& group) {
        return group.size() == 3 && group.find_first_not_of(kSheetDigits) == std::string::npos;
    };
    return groups.size() > 1 && !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0' &&
           std::all_of(groups.begin() + 1, groups.end(), isFullGroup);
}

/// What the sheet as a whole tells of "1.000" and "1,750", which a cell alone leaves open.
struct SheetMarks {
    std::string decimal;
    char thousands = '\0';
};

SheetMarks marksOfSheet(const std::vector<CsvRow>& rows, const SheetLayout& layout) {
    SheetMarks marks;
    // Spreadsheets separate with semicolons where the comma is the decimal mark.
    const char likely = layout.separator == ',' ? ',' : '.';
    bool hasBareLength = false;
    for (const CsvRow& row : rows) {
        for (const Column column : camming::kColumns) {
            const std::string_view cell = cellAt(row, layout.placeOf(column));
            const std::size_t at = isBlankCell(cell) ? std::string::npos : cell.find_first_of(".,");
            if (at == std::string::npos) {
                hasBareLength =
                    hasBareLength || (column == Column::Qm && parseInteger(cell).value_or(0) != 0);
            } else if (column == Column::G || !isGroupedBy(cell, cell[at])) {
                marks.decimal += cell[at];
            }
        }
    }
    const bool isLikely = layout.separator == ',' || (layout.separator == ';' && hasBareLength);
    marks.thousands = isLikely && marks.decimal.find(likely) == std::string::npos ? likely : '\0';
    return marks;
}

Result<std::int32_t> parseSheetCell(std::string_view cell, Column column, const SheetMarks& marks) {
    if (isBlankCell(cell)) {
        return 0;
    }
    if (const std::optional<std::int32_t> named = codeOfMnemonic(cell); named && column == Column::G) {
        return *named;
    }
    std::string text = withLeadingMinus(cell);
    if (marks.thousands != '\0' && isGroupedBy(text, marks.thousands)) {
        std::erase(text, marks.thousands);
    } else if (const std::size_t at = text.find_first_of(marks.decimal);
               at != std::string::npos && isGroupedBy(cell, text[at])) {
        text += '0';  // A fourth place cannot be taken for thousands.
    }
    const Result<std::int64_t> value = parseInteger(text);
    if (!value) {
        const Result<double> number = parseNumber(text);
        if (number && *number != std::trunc(*number)) {
            return fail(Cause::Invalid, Text::tr("\"%1\" is not a whole number. The device counts in its "
                                                 "finest unit, without a decimal point.")
                                            .arg(cell));
        }
        return fail(value.error());
    }
    if (!std::in_range<std::int32_t>(*value)) {
        return fail(Cause::Invalid, Text::tr("%1 is out of range.").arg(*value));
    }
    return static_cast<std::int32_t>(*value);
}

/// "S3" and "3" are row 3, and a row without a number follows the one above it.
Result<std::int64_t> numberOfRow(const CsvRow& row, const SheetLayout& layout, std::int64_t previous) {
    const std::string_view cell = cellAt(row, layout.numberPlace);
    const std::size_t first = std::min(cell.find_first_of(kSheetDigits), cell.size());
    const std::string prefix = bareHeading(cell.substr(0, first));
    const Result<double> number = parseNumber(cell.substr(first));
    if (!number || !(prefix.empty() || prefix == "s" || prefix == "sector" || prefix == "row")) {
        return previous + 1;
    }
    if (*number < 1 || *number > 1e9 || *number != std::trunc(*number)) {
        return csvLineError(row.line, Text::tr("\"%1\" is no row's number: rows count from 1.").arg(cell));
    }
    return static_cast<std::int64_t>(*number);
}

Result<camming::Table> tableOfRows(const std::vector<CsvRow>& rows, const SheetLayout& layout) {
    const SheetMarks marks = marksOfSheet(rows, layout);
    camming::Table table;
    std::set<std::int64_t> taken;
    Result<std::int64_t> number = 0;
    for (const CsvRow& line : rows) {
        number = numberOfRow(line, layout, *number);
        if (!number) {
            return fail(number.error());
        }
        const auto refuse = [&](const std::string& reason) {
            return fail(Cause::Invalid, Text::tr("Line %1, row %2: %3").arg(line.line, *number, reason));
        };
        camming::Row row;
        for (const Column column : camming::kColumns) {
            const Result<std::int32_t> value =
                parseSheetCell(cellAt(line, layout.placeOf(column)), column, marks);
            if (!value) {
                return refuse(camming::nameOf(column) + (": " + value.error().message));
            }
            row[column] = *value;
        }
        if (!taken.insert(*number).second) {
            return refuse(Text::tr("an earlier line has that number too."));
        }
        if (camming::isRowNumber(*number)) {
            table.row(static_cast<int>(*number)) = row;
        } else if (!row.isBlank()) {
            return refuse(Text::tr("a table has at most %1 rows.").arg(camming::kRowCount));
        }
    }
    return table;
}

}  // namespace

Result<CamSheet> parseCamCsv(std::string_view text) {
    const std::string plain = withPlainSpaces(withUnixLineEnds(text));
    CsvCursor cursor(plain);
    std::optional<SheetLayout> layout = takeSheetHeader(cursor);
    layout = layout ? layout : layoutWithoutHeader(cursor);
    if (!layout) {
        return fail(Cause::Invalid, Text::tr("It holds no cam: no line is a header with the column codeG."));
    }
    if (const Result<> headings = checkHeadings(*layout, cursor.line() - 1); !headings) {
        return fail(headings.error());
    }
    CamSheet sheet;
    if (!layout->strangers.empty()) {
        sheet.remarks.push_back(
            Text::tr("These columns were left out: %1.").arg(join(layout->strangers, ", ")));
    }
    return takeSheetRows(cursor, *layout, sheet.remarks)
        .and_then([&](const std::vector<CsvRow>& rows) { return tableOfRows(rows, *layout); })
        .map([&](const camming::Table& table) {
            sheet.table = table;
            return sheet;
        });
}

std::string camCsv(const camming::Table& table) {
    CsvWriter writer;
    for (const Column column : camming::kColumns) {
        writer.text(camming::nameOf(column));
    }
    writer.endRow();
    for (int number = 1; number <= table.usedRows(); ++number) {
        for (const Column column : camming::kColumns) {
            writer.text(std::to_string(table.row(number)[column]));
        }
        writer.endRow();
    }
    return writer.content();
}

bool hasCamHeader(std::string_view text) {
    const std::string plain = withPlainSpaces(withUnixLineEnds(text));
    CsvCursor cursor(plain);
    return takeSheetHeader(cursor).has_value();
}

std::optional<std::int32_t> codeOfMnemonic(std::string_view text) {
    const std::string wanted = lowered(trimmed(text));
    for (const camming::CodeInfo& info : camming::allCodes()) {
        if (!wanted.empty() && lowered(info.mnemonic) == wanted) {
            return info.code;
        }
    }
    return std::nullopt;
}

Result<> checkRanges(const camming::Row& row) {
    for (const Column column : camming::kColumns) {
        if (const camming::Range range = camming::rangeOf(row.code, column); !range.contains(row[column])) {
            return fail(Cause::Invalid,
                        Text::tr("%1 is %2, which is out of range: it must be from %3 to %4.")
                            .arg(camming::nameOf(column), row[column], range.lowest, range.highest));
        }
    }
    return {};
}

}  // namespace servodesk::cams
