#include "app/scope/csv/sample_layout.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <span>

#include "app/files/text_decoding.h"
#include "app/scope/csv/sample_cells.h"
#include "protocols/base/text.h"

namespace servodesk::sample_csv {
namespace {

/// The comma and the blank come last, as they also occur within numbers.
constexpr std::string_view kSeparators = "\t;|, ";
constexpr int kMostTitleRows = 500;
constexpr std::size_t kRowsLookedAt = 1000;
constexpr std::size_t kMostColumns = 512;

using Rows = std::vector<CsvCells>;

/// With tabs for its runs of blanks. "Speed (rpm)" and a quoted cell stay whole.
std::string withTabs(std::string_view line) {
    std::string result;
    bool isQuoted = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        isQuoted = isQuoted != (line[at] == '"');
        if (isQuoted || (line[at] != ' ' && line[at] != '\t')) {
            result += line[at];
            continue;
        }
        at = line.find_first_not_of(" \t", at) - 1;
        const bool isUnit = (line[at + 1] == '(' || line[at + 1] == '[') && line[0] != '(' && line[0] != '[';
        result += isUnit ? ' ' : '\t';
    }
    return result;
}

std::string_view cellAt(const CsvCells& cells, std::size_t column) {
    return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
}

bool isTime(std::string_view cell) {
    return ClockReader().read(cell) ||
           (isSample(cell) && cell.find_first_of("0123456789") != std::string_view::npos);
}

/// With the time of day in the next cell.
bool hasDateAt(const CsvCells& cells, std::size_t column) {
    return ClockReader().read(cellAt(cells, column + 1)) && isDate(cellAt(cells, column));
}

/// The share of its filled cells that are numbers, or 0 if it does not begin with a time.
double sampleShare(const CsvCells& cells) {
    auto first = std::ranges::find_if_not(cells, &std::string::empty);
    first += hasDateAt(cells, static_cast<std::size_t>(first - cells.begin())) ? 1 : 0;
    if (first == cells.end() || !isTime(*first)) {
        return 0;
    }
    const auto filled = std::count_if(first, cells.end(), [](const auto& cell) { return !cell.empty(); });
    return static_cast<double>(1 + std::count_if(first + 1, cells.end(), isSample)) /
           static_cast<double>(filled);
}

Rows takeRows(CsvCursor cursor, char separator, std::size_t count) {
    Rows rows;
    while (!cursor.atEnd() && rows.size() < count) {
        std::optional<CsvCells> cells = takeCells(cursor, separator);
        if (!cells) {
            break;
        }
        if (!cells->empty()) {
            rows.push_back(std::move(*cells));
        }
    }
    return rows;
}

/// The text as it reads with one separator.
struct Reading {
    CsvCursor firstRow{{}};
    char separator = ',';
    double share = 0;
    Rows above;
    CsvCells lastComment;
};

/// A title may hold a date or a count, but the rows after it are no samples.
bool beginsSamples(const Rows& above, const Rows& rows) {
    const CsvCells& cells = rows.front();
    const auto isWide = [](const CsvCells& row) { return row.size() > 1; };
    const auto isHeader = [&](const CsvCells& row) { return isWide(row) && isTimeName(row[0]); };
    const bool fitsRowAbove = isWide(cells) && !above.empty() && above.back().size() == cells.size();
    const bool goesOn =
        rows.size() == 1 || sampleShare(rows[1]) > 0 || (fitsRowAbove && sampleShare(cells) == 1);
    const bool hasBadTime = fitsRowAbove && !isTimeName(cells[0]) && !nanosecondsOfUnit(cells[0]) &&
                            std::all_of(cells.begin() + 1, cells.end(), isTime);
    // Rows whose samples were all lost hold only their times. A row of units may follow the header.
    const bool followsHeader =
        std::ranges::any_of(std::span(above).last(std::min<std::size_t>(above.size(), 2)), isHeader);
    return (sampleShare(cells) > 0 || hasBadTime) && goesOn &&
           (std::ranges::any_of(rows, isWide) ||
            (followsHeader && std::ranges::all_of(rows, [](const CsvCells& row) { return isTime(row[0]); })));
}

Reading readWith(std::string_view text, char separator) {
    Reading reading{.separator = separator};
    for (CsvCursor cursor(text); !cursor.atEnd() && cursor.line() <= kMostTitleRows;) {
        reading.firstRow = cursor;
        const std::string_view line = cursor.lineText();
        std::optional<CsvCells> cells = takeCells(cursor, separator);
        if (!cells) {
            cursor = reading.firstRow;
            cursor.skipLine();
        } else if (cells->empty() && line.starts_with('#')) {
            CsvCursor comment(line.substr(1));
            reading.lastComment = takeCells(comment, separator).value_or(CsvCells());
        } else if (!cells->empty()) {
            const Rows next = takeRows(reading.firstRow, separator, 4);
            if (beginsSamples(reading.above, next)) {
                for (const CsvCells& row : next) {
                    reading.share += sampleShare(row);
                }
                return reading;
            }
            reading.above.push_back(std::move(*cells));
        }
    }
    return reading;
}

void takeHeader(Reading& reading, std::size_t width, Layout& layout) {
    Rows& above = reading.above;
    const auto fitsTable = [width](const CsvCells& row) { return row.size() > 1 && 2 * row.size() > width; };
    if (above.size() > 1 && fitsTable(above[above.size() - 2])) {
        const CsvCells& names = above[above.size() - 2];
        const auto time =
            static_cast<std::size_t>(std::ranges::find_if_not(names, &std::string::empty) - names.begin());
        const std::string_view unit = cellAt(above.back(), time);
        if (nanosecondsOfUnit(unit) || (isTimeName(names[time]) && !isTimeName(unit))) {
            layout.units = std::move(above.back());
            above.pop_back();
        }
    }
    if (!above.empty() && fitsTable(above.back())) {
        layout.header = std::move(above.back());
        above.pop_back();
    } else if (reading.lastComment.size() == width) {
        layout.header = reading.lastComment;
    }
    for (const CsvCells& row : above) {
        if (!lowered(row[0]).starts_with("sep=")) {
            layout.title += (layout.title.empty() ? "" : "\n") + join(row, " ");
        }
    }
}

std::string withoutBrackets(std::string_view unit) {
    // Not of "(rpm/s)·A".
    const bool hasThem = (unit.starts_with('[') && unit.find(']') == unit.size() - 1) ||
                         (unit.starts_with('(') && unit.find(')') == unit.size() - 1);
    return std::string(trimmed(hasThem ? unit.substr(1, unit.size() - 2) : unit));
}

/// "Speed [rpm]" and "Speed(rpm)" have a unit; "Cam[3]" has none.
void nameColumn(Column& column, std::string_view name, std::string_view unit) {
    column.name = column.label = name;
    column.unit = withoutBrackets(unit);
    const std::size_t open = name.rfind(name.ends_with(']') ? '[' : '(');
    if (unit.empty() && (name.ends_with(']') || name.ends_with(')')) && open != std::string_view::npos &&
        open > 0) {
        if (const std::string inner = withoutBrackets(name.substr(open));
            inner.find_first_not_of("0123456789") != std::string::npos) {
            column.label = trimmed(name.substr(0, open));
            column.unit = inner;
        }
    }
}

/// The surest that its cells give.
MarkHint surestMarkOf(const Rows& rows, std::size_t column) {
    MarkHint best;
    for (const CsvCells& row : rows) {
        const std::string_view cell = cellAt(row, column);
        const MarkHint hint = markHintOf(cell);
        if (hint.mark != '\0' && !best.isSure && isSample(cell)) {
            best = hint;
        }
    }
    return best;
}

void findDecimalMarks(const Rows& rows, Layout& layout) {
    std::vector<MarkHint> hints;
    hints.reserve(layout.columns.size());
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        hints.push_back(surestMarkOf(rows, column));
    }
    const auto sure = std::ranges::find_if(hints, &MarkHint::isSure);
    for (std::size_t column = 0; column < hints.size(); ++column) {
        const MarkHint own = hints[column];
        // Between commas, a quoted "1,500" is as likely to be fifteen hundred.
        const char guess = own.mark == ',' && layout.separator == ',' ? '\0' : own.mark;
        layout.columns[column].decimalMark =
            own.isSure ? own.mark : (sure != hints.end() ? sure->mark : guess);
    }
}

Column::Use useOf(const Rows& rows, std::size_t column, bool isNamed) {
    std::size_t filled = 0;
    std::size_t numbers = 0;
    for (const CsvCells& row : rows) {
        const std::string_view cell = cellAt(row, column);
        filled += cell.empty() ? 0 : 1;
        numbers += isSample(cell) ? 1 : 0;
    }
    if (filled == 0 && !isNamed) {
        return Column::Use::Nothing;
    }
    return 2 * numbers >= filled ? Column::Use::Value : Column::Use::Words;
}

/// Of "time_ms", "Time in ms" and "TimeMs".
std::string_view lastWordOf(std::string_view name) {
    const std::string_view word = name.substr(name.find_last_of("_/ .:,-") + 1);
    const std::size_t capital = word.find_last_of("MNU");
    return capital != std::string_view::npos && !nanosecondsOfUnit(word) ? word.substr(capital) : word;
}

/// It counts the rows, and stands before the time.
bool holdsRowNumbers(const Rows& rows, const std::vector<Column>& columns, std::size_t place) {
    constexpr std::array kNames{"index", "no", "no.", "nr", "nr.", "row", "sample", "vzorek", "č.", "Č."};
    const std::string name = lowered(columns[place].name);
    const auto skips = [place](const CsvCells& row, const CsvCells& next) {
        return parseSample(cellAt(next, place), '.').value_or(0) !=
               parseSample(cellAt(row, place), '.').value_or(0) + 1;
    };
    return place + 1 < columns.size() && !isTimeName(name) && isTimeName(columns[place + 1].name) &&
           (name.size() > 1
                ? std::ranges::count(kNames, name) > 0
                : name.empty() || name == "#" || std::ranges::adjacent_find(rows, skips) == rows.end());
}

Result<> makeTime(Column& column, const Rows& rows, std::size_t place) {
    column.use = Column::Use::Time;
    const std::optional<double> unit =
        nanosecondsOfUnit(column.unit.empty() ? lastWordOf(column.name) : column.unit);
    if (std::ranges::any_of(rows, [place](const CsvCells& row) {
            return ClockReader().read(cellAt(row, place)).has_value();
        })) {
        column.nanoseconds = 0;
    } else if (!unit && !column.unit.empty() && column.unit != "-") {
        return fail(Cause::Invalid,
                    Text::tr("The first column must be the time, but \"%1\" is in %2. Use s, ms, µs or ns.")
                        .arg(column.label, column.unit));
    } else {
        column.nanoseconds = unit.value_or(1e9);
    }
    return {};
}

Result<> findTimes(const Rows& rows, Layout& layout) {
    std::vector<Column>& columns = layout.columns;
    auto first = static_cast<std::size_t>(
        std::ranges::find_if(columns,
                             [](const Column& column) { return column.use != Column::Use::Nothing; }) -
        columns.begin());
    if (first < columns.size() && holdsRowNumbers(rows, columns, first)) {
        columns[first++].use = Column::Use::Nothing;
    }
    if (first + 1 < columns.size() && hasDateAt(rows.front(), first)) {
        columns[first++].use = Column::Use::Date;
    }
    if (first == columns.size()) {
        return fail(Cause::Invalid, Text::tr("No column of its header has samples."));
    }
    const std::string name = columns[first].name;
    for (std::size_t place = first; place < columns.size(); ++place) {
        if (place == first || (!name.empty() && columns[place].name == name)) {
            if (const Result<> made = makeTime(columns[place], rows, place); !made) {
                return made;
            }
        }
    }
    return {};
}

void makeNamesUnique(std::vector<Column>& columns) {
    std::set<std::string> taken;
    for (std::size_t place = 0; place < columns.size(); ++place) {
        Column& column = columns[place];
        if (column.name.empty()) {
            column.name = column.label = Text::tr("Column %1").arg(place + 1);
        }
        while (column.use == Column::Use::Value && !taken.insert(column.name).second) {
            column.name = column.label = Text::tr("%1, column %2").arg(column.name, place + 1);
        }
    }
}

}  // namespace

bool isTimeName(std::string_view name) {
    const std::string plain = lowered(name);
    // lowered() leaves the first letter of the Czech word as it is.
    const std::string czech = replaced(plain, "Č", "č");
    const bool isCzech = czech.ends_with("čas") || czech.starts_with("čas ") || czech.starts_with("čas[") ||
                         czech.starts_with("čas(") || czech.starts_with("čas_") || plain == "cas";
    return plain == "t" || plain.starts_with("t ") || plain.starts_with("t[") || plain.starts_with("t_") ||
           plain.starts_with("time") || plain.starts_with("zeit") || plain == "date" || plain == "datum" ||
           isCzech;
}

std::optional<CsvCells> takeCells(CsvCursor& cursor, char separator) {
    const std::string_view line = cursor.lineText();
    // A lone "#" heads a column of row numbers, and "#N/A" is a cell.
    const std::string_view first = line.substr(0, line.find(separator));
    if (line.starts_with('#') && (separator == ' ' || first != "#") && !isSample(first)) {
        cursor.skipLine();
        return CsvCells();
    }
    std::optional<CsvCells> cells;
    if (separator == ' ') {
        cells = CsvCursor(withTabs(line)).takeRow('\t');
        cursor.skipLine();
    } else {
        cells = cursor.takeRow(separator);
    }
    for (std::size_t column = 0; cells && column < cells->size(); ++column) {
        (*cells)[column] = std::string(trimmed(withPlainSpaces((*cells)[column])));
    }
    return cells;
}

Result<Layout> findLayout(std::string_view text) {
    Reading best;
    for (const char separator : kSeparators) {
        Reading reading = readWith(text, separator);
        // With blanks, a time of day or a group of thousands would pass for a column of its own.
        if (reading.share > best.share &&
            (best.share == 0 || separator == ',' || (separator == ' ' && reading.share > 1.3 * best.share))) {
            best = std::move(reading);
        }
    }
    if (best.share == 0) {
        return fail(Cause::Invalid,
                    Text::tr("It has no rows of samples: a time, and then at least one number."));
    }
    const Rows rows = takeRows(best.firstRow, best.separator, kRowsLookedAt);
    const std::size_t width = std::ranges::max(rows, {}, &CsvCells::size).size();
    if (width > kMostCsvColumns) {
        return tooManyColumnsError(best.firstRow.line());
    }
    Layout layout{best.firstRow, best.separator};
    takeHeader(best, width, layout);
    layout.columns.resize(layout.header.empty() ? width : layout.header.size());
    if (layout.columns.size() > kMostColumns) {
        return fail(Cause::Invalid,
                    Text::tr("It has %1 columns, and %2 is the most. Each sample needs a row of its own.")
                        .arg(layout.columns.size(), kMostColumns));
    }
    for (std::size_t place = 0; place < layout.columns.size(); ++place) {
        Column& column = layout.columns[place];
        nameColumn(column, cellAt(layout.header, place), cellAt(layout.units, place));
        column.use = useOf(rows, place, !column.name.empty());
    }
    findDecimalMarks(rows, layout);
    return findTimes(rows, layout).map([&layout] {
        makeNamesUnique(layout.columns);
        return layout;
    });
}

}  // namespace servodesk::sample_csv
