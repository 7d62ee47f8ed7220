#pragma once

#include "app/files/csv_cursor.h"

/// How a table of samples is laid out, as found from its first rows.
namespace servodesk::sample_csv {

struct Column {
    /// A time is that of the values to its right, and a date that of the time. Words are left out.
    enum class Use { Nothing, Words, Date, Time, Value };

    Use use = Use::Nothing;
    std::string name;   ///< its header's cell, made unique
    std::string label;  ///< that without the unit
    std::string unit;
    char decimalMark = '.';  ///< none if it cannot be told
    /// Of a time's unit. 0 for times of day.
    double nanoseconds = 1e9;
};

struct Layout {
    CsvCursor firstRow{{}};
    char separator = ',';  ///< a space stands for runs of blanks
    std::vector<Column> columns;
    CsvCells header;
    CsvCells units;
    std::string title;  ///< the rows above the header
};

Result<Layout> findLayout(std::string_view text);

bool isTimeName(std::string_view name);

/// CsvCursor::takeRow(), which also takes a layout's blanks, and gives no cells for a comment.
std::optional<CsvCells> takeCells(CsvCursor& cursor, char separator);

}  // namespace servodesk::sample_csv
