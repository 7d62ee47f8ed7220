#include "app/scope/csv/sample_rows.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <fast_float/fast_float.h>

#include "app/scope/csv/sample_cells.h"
#include "motion_core/signal/trace.h"
#include "protocols/base/text.h"

namespace servodesk::sample_csv {
namespace {

/// Reads a number of up to 15 digits without an exponent, and gives its end, or null. Those digits and the
/// power of ten are both exact, so their quotient is the nearest double. A line end must follow somewhere.
const char* takeShortDecimal(const char* at, char mark, double& value) {
    static constexpr std::array kTens{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                      1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    static constexpr std::array kSigns{1.0, -1.0};
    const auto isNegative = static_cast<std::size_t>(*at == '-');
    at += isNegative;
    std::uint64_t digits = 0;
    const auto takeDigits = [&] {
        const char* first = at;
        for (unsigned digit = 0; (digit = static_cast<unsigned>(*at - '0')) < 10; ++at) {
            digits = 10 * digits + digit;
        }
        return static_cast<std::size_t>(at - first);
    };
    const std::size_t whole = takeDigits();
    std::size_t places = 0;
    if (*at == mark) {
        ++at;
        places = takeDigits();
    }
    if (whole == 0 || whole + places >= kTens.size()) {
        return nullptr;
    }
    value = kSigns[isNegative] * static_cast<double>(static_cast<std::int64_t>(digits)) / kTens[places];
    return at;
}

class RowReader {
public:
    explicit RowReader(const Layout& layout)
        : layout_(layout), cursor_(layout.firstRow), cells_(layout.columns.size()) {
        for (std::size_t place = 0; place < cells_.size(); ++place) {
            const Column& column = layout.columns[place];
            cells_[place].mark = column.decimalMark;
            hasOnlyNumbers_ =
                hasOnlyNumbers_ && column.decimalMark != layout.separator && holdsNumbers(column);
            if (layout.columns[place].use == Column::Use::Time) {
                samples_.series.emplace_back();
                timeColumns_.push_back(place);
            } else if (layout.columns[place].use == Column::Use::Value) {
                samples_.series.back().columns.push_back(place);
                samples_.series.back().values.emplace_back();
            }
        }
    }

    Result<Samples> read() {
        const std::size_t bytes = cursor_.rest().size();
        const std::size_t unendedBytes = bytes - (cursor_.rest().rfind('\n') + 1);
        // A cell that is there takes at least a separator.
        const std::size_t mostRows = (bytes + kMostMissingCells) / cells_.size();
        while (!cursor_.atEnd()) {
            line_ = cursor_.line();
            const bool mayBeShort = hasOnlyNumbers_ && cursor_.rest().size() > unendedBytes;
            if (footerError_ || !((mayBeShort && takeShortRow()) || takePlainRow())) {
                const Result<bool> isRow = takeAnyRow();
                if (!isRow) {
                    return fail(isRow.error());
                }
                if (!*isRow) {
                    continue;
                }
            }
            if (rows_ == mostRows) {
                return tooSparseError(line_, cells_.size());
            }
            if (const Result<> kept = keepRow(); !kept) {
                return fail(kept.error());
            }
            if (++rows_ == kRowsToEstimate) {
                // A tenth more, since growing a column copies it.
                reserve(std::min(bytes / ((bytes - cursor_.rest().size()) / rows_) * 11 / 10, mostRows));
            }
        }
        return std::move(samples_);
    }

private:
    static constexpr std::size_t kRowsToEstimate = 4096;
    static constexpr std::size_t kMostMissingCells = 16'000'000;
    static constexpr auto kTimeLimitNs = static_cast<double>(Trace::kTimeLimit.count());

    struct Cell {
        double value = 0;
        std::optional<Nanoseconds> time;  ///< of day, or one with too many digits for `value`
        ClockReader clock;
        char mark = '\0';
    };

    static bool holdsNumbers(const Column& column) {
        return column.use == Column::Use::Value ||
               (column.use == Column::Use::Time && column.nanoseconds != 0);
    }

    void reserve(std::size_t rows) {
        for (Series& series : samples_.series) {
            series.times.reserve(rows);
            for (std::vector<double>& values : series.values) {
                values.reserve(rows);
            }
        }
    }

    bool needsAllDigits(std::size_t place) const {
        constexpr double kLargestExactNs = 0x1p51;
        const Column& column = layout_.columns[place];
        const double nanoseconds = cells_[place].value * column.nanoseconds;
        return column.use == Column::Use::Time && nanoseconds > kLargestExactNs && nanoseconds < kTimeLimitNs;
    }

    void keepAllDigits(std::string_view text, std::size_t place) {
        if (Cell& cell = cells_[place]; needsAllDigits(place)) {
            cell.time = exactTimeOf(text, cell.mark == ',' ? ',' : '.',
                                    std::llround(layout_.columns[place].nanoseconds));
        }
    }

    /// Where the cell ends. Null if it needs the general reader.
    const char* takePlainCell(const char* at, const char* end, std::size_t place) {
        const Column& column = layout_.columns[place];
        Cell& cell = cells_[place];
        cell.time.reset();
        if (holdsNumbers(column)) {
            return takePlainNumber(at, end, place);
        }
        const char* last = std::find(at, end, layout_.separator);
        if (std::find(at, last, '"') != last || (column.use == Column::Use::Date && at == last)) {
            return nullptr;
        }
        if (column.use == Column::Use::Date) {
            date_.assign(at, last);
        } else if (column.use == Column::Use::Time) {
            cell.time = cell.clock.read({at, last}, date_);
            return cell.time ? last : nullptr;
        }
        return last;
    }

    const char* takePlainNumber(const char* at, const char* end, std::size_t place) {
        Cell& cell = cells_[place];
        const auto isEnd = [&](const char* next) { return next == end || *next == layout_.separator; };
        if (isEnd(at)) {
            cell.value = std::nan("");
            return at;
        }
        const bool isQuoted = *at == '"';
        at += isQuoted ? 1 : 0;
        at += end - at > 1 && at[0] == '+' && at[1] != '-' ? 1 : 0;
        const char mark = cell.mark == ',' && (isQuoted || layout_.separator != ',') ? ',' : '.';
        const auto [next, error] = fast_float::from_chars_advanced(
            at, end, cell.value, fast_float::parse_options(fast_float::general, mark));
        const bool isClosed = !isQuoted || (next != end && *next == '"');
        const char* last = next + (isQuoted && isClosed ? 1 : 0);
        while (!isEnd(last) && *last == ' ') {
            ++last;
        }
        const bool isSure = (mark == ',') == (cell.mark == ',');
        if (error != std::errc() || !isClosed || !isEnd(last) || !isSure || std::isinf(cell.value)) {
            return nullptr;
        }
        keepAllDigits({at, next}, place);
        return last;
    }

    /// The usual row: short decimals in all its cells, and a line end.
    bool takeShortRow() {
        const char* const begin = cursor_.rest().data();
        const char* at = begin;
        const char separator = layout_.separator;
        for (Cell& cell : cells_) {
            at = takeShortDecimal(at, cell.mark == ',' ? ',' : '.', cell.value);
            if (at == nullptr || *at != (&cell == &cells_.back() ? '\n' : separator)) {
                return false;
            }
            ++at;
        }
        for (const std::size_t place : timeColumns_) {
            if (needsAllDigits(place)) {
                return false;
            }
            cells_[place].time.reset();
        }
        cursor_.skipLine(static_cast<std::size_t>(at - begin));
        return true;
    }

    /// Any row that needs no string for a cell.
    bool takePlainRow() {
        const std::string_view rest = cursor_.rest();
        const std::size_t length = std::min(rest.find('\n'), rest.size());
        const char* at = rest.data();
        const char* end = at + length;
        for (std::size_t place = 0; place < cells_.size(); ++place) {
            at = std::find_if(at, end, [](char letter) { return letter != ' '; });
            at = takePlainCell(at, end, place);
            if (at == nullptr) {
                return false;
            }
            at += at == end ? 0 : 1;
        }
        if (!hasAnyTime() ||
            std::any_of(at, end, [this](char letter) { return letter != layout_.separator; })) {
            return false;
        }
        cursor_.skipLine(std::min(length + 1, rest.size()));
        return true;
    }

    Result<> takeCell(std::string_view text, std::size_t place) {
        const Column& column = layout_.columns[place];
        Cell& cell = cells_[place];
        cell.value = std::nan("");
        cell.time.reset();
        if (column.use == Column::Use::Time && column.nanoseconds == 0 && !text.empty()) {
            cell.time = cell.clock.read(text, date_);
            return cell.time ? Result<>() : fail(Cause::Invalid, Text::tr("\"%1\" is not a time.").arg(text));
        }
        if (column.use == Column::Use::Date && !text.empty()) {
            date_ = text;
        }
        if (column.use != Column::Use::Time && column.use != Column::Use::Value) {
            return {};
        }
        // A signal may rest at 0 for longer than the layout has looked.
        if (cell.mark == '\0' && layout_.separator != ',' && isSample(text)) {
            cell.mark = markHintOf(text).mark;
        }
        return parseSample(text, cell.mark).map([&](double value) {
            cell.value = value;
            keepAllDigits(text, place);
        });
    }

    /// False for a row that holds no samples.
    Result<bool> takeAnyRow() {
        std::optional<CsvCells> texts = takeCells(cursor_, layout_.separator);
        if (!texts) {
            return openQuoteError(line_);
        }
        if (texts->empty() || *texts == layout_.header || *texts == layout_.units) {
            return false;
        }
        const std::size_t count = texts->size();
        texts->resize(std::max(count, cells_.size()));
        for (std::size_t place = 0; place < cells_.size(); ++place) {
            const Result<> taken = takeCell((*texts)[place], place);
            const auto error = [&] {
                return csvLineError(line_, Text::tr("in the column \"%1\", %2")
                                               .arg(layout_.columns[place].name, taken.error().message));
            };
            if (!taken && place == timeColumns_[0]) {
                return noteFooter(error().value());
            }
            if (!taken) {
                return footerError_ ? fail(*footerError_) : error();
            }
        }
        if (!hasAnyTime()) {
            return noteFooter(csvLineError(line_, Text::tr("the row has no time.")).value());
        }
        if (footerError_) {
            return fail(*footerError_);
        }
        if (count > cells_.size()) {
            return tooManyCellsError(line_, count, cells_.size(), layout_.separator);
        }
        return true;
    }

    /// It is an error only if samples follow.
    bool noteFooter(const Error& error) {
        if (!footerError_) {
            footerError_ = error;
            samples_.firstFooterLine = line_;
        }
        return false;
    }

    bool hasTime(std::size_t place) const {
        return layout_.columns[place].nanoseconds == 0 ? cells_[place].time.has_value()
                                                       : !std::isnan(cells_[place].value);
    }

    bool hasAnyTime() const {
        return std::ranges::any_of(timeColumns_, [this](std::size_t place) { return hasTime(place); });
    }

    Result<> keepRow() {
        for (std::size_t number = 0; number < timeColumns_.size(); ++number) {
            Series& series = samples_.series[number];
            const std::size_t place = timeColumns_[number];
            if (!hasTime(place)) {
                if (std::ranges::any_of(series.columns,
                                        [this](std::size_t at) { return !std::isnan(cells_[at].value); })) {
                    return csvLineError(line_, Text::tr("a value has no time."));
                }
                continue;
            }
            const double nanoseconds = cells_[place].value * layout_.columns[place].nanoseconds;
            if (std::abs(nanoseconds) >= kTimeLimitNs) {
                return csvLineError(
                    line_,
                    Text::tr("the time %1 is too large. Name its unit in the header, as in \"time [ms]\".")
                        .arg(cells_[place].value));
            }
            const Nanoseconds time =
                cells_[place].time ? *cells_[place].time : Nanoseconds(std::llround(nanoseconds));
            if (!series.times.empty() && time < series.times.back() && series.firstLineBackInTime == 0) {
                series.firstLineBackInTime = line_;
            }
            series.times.push_back(time);
            for (std::size_t channel = 0; channel < series.columns.size(); ++channel) {
                series.values[channel].push_back(cells_[series.columns[channel]].value);
            }
        }
        return {};
    }

    const Layout& layout_;
    bool hasOnlyNumbers_ = true;
    std::string date_;  ///< of this row, if it has a cell of its own
    CsvCursor cursor_;
    std::vector<Cell> cells_;
    std::vector<std::size_t> timeColumns_;
    Samples samples_;
    std::optional<Error> footerError_;
    std::size_t rows_ = 0;
    int line_ = 0;
};

}  // namespace

Result<Samples> readSamples(const Layout& layout) {
    return RowReader(layout).read();
}

}  // namespace servodesk::sample_csv
