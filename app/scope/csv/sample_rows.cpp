#include "app/scope/csv/sample_rows.h"

#include <algorithm>
#include <cmath>

#include <fast_float/fast_float.h>

#include "app/scope/csv/sample_cells.h"
#include "motion_core/signal/trace.h"
#include "protocols/base/text.h"

namespace servodesk::sample_csv {
namespace {

class RowReader {
public:
    explicit RowReader(const Layout& layout)
        : layout_(layout), cursor_(layout.firstRow), cells_(layout.columns.size()) {
        for (std::size_t place = 0; place < cells_.size(); ++place) {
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
        while (!cursor_.atEnd()) {
            line_ = cursor_.line();
            if (footerError_ || !takePlainRow()) {
                const Result<bool> isRow = takeAnyRow();
                if (!isRow) {
                    return fail(isRow.error());
                }
                if (!*isRow) {
                    continue;
                }
            }
            if (const Result<> kept = keepRow(); !kept) {
                return fail(kept.error());
            }
            if (++rows_ == kRowsToEstimate) {
                reserve(bytes / ((bytes - cursor_.rest().size()) / rows_));
            }
        }
        return std::move(samples_);
    }

private:
    static constexpr std::size_t kRowsToEstimate = 4096;

    struct Cell {
        double value = 0;
        std::optional<Nanoseconds> time;  ///< of day
        ClockReader clock;
    };

    void reserve(std::size_t rows) {
        for (Series& series : samples_.series) {
            series.times.reserve(rows);
            for (std::vector<double>& values : series.values) {
                values.reserve(rows);
            }
        }
    }

    /// Where the cell ends. Null if it needs the general reader.
    const char* takePlainCell(const char* at, const char* end, std::size_t place) {
        const Column& column = layout_.columns[place];
        Cell& cell = cells_[place];
        const auto isEnd = [&](const char* next) { return next == end || *next == layout_.separator; };
        if (column.use == Column::Use::Words || column.use == Column::Use::Nothing ||
            column.nanoseconds == 0) {
            const char* last = std::find(at, end, layout_.separator);
            const bool isClock = column.use == Column::Use::Time;
            cell.time = isClock ? cell.clock.read({at, last}) : std::nullopt;
            return std::find(at, last, '"') == last && (!isClock || cell.time) ? last : nullptr;
        }
        if (isEnd(at)) {
            cell.value = std::nan("");
            return column.use == Column::Use::Time && place == timeColumns_[0] ? nullptr : at;
        }
        const bool isQuoted = *at == '"';
        const char mark = column.decimalMark == ',' && (isQuoted || layout_.separator != ',') ? ',' : '.';
        const auto [next, error] = fast_float::from_chars_advanced(
            at + (isQuoted ? 1 : 0), end, cell.value, fast_float::parse_options(fast_float::general, mark));
        const bool isClosed = !isQuoted || (next != end && *next == '"');
        const char* last = next + (isQuoted && isClosed ? 1 : 0);
        const bool isSure = (mark == ',') == (column.decimalMark == ',');
        return error == std::errc() && isClosed && isEnd(last) && isSure && std::isfinite(cell.value)
                   ? last
                   : nullptr;
    }

    /// Most rows are bare numbers, and need no string for a cell.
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
        if (std::any_of(at, end, [this](char letter) { return letter != layout_.separator; })) {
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
            cell.time = cell.clock.read(text);
            return cell.time ? Result<>() : fail(Cause::Invalid, Text::tr("\"%1\" is not a time.").arg(text));
        }
        if (column.use == Column::Use::Time || column.use == Column::Use::Value) {
            return parseSample(text, column.decimalMark).map([&cell](double value) { cell.value = value; });
        }
        return {};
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
        if (std::ranges::none_of(timeColumns_, [this](std::size_t place) { return hasTime(place); })) {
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
            if (std::abs(nanoseconds) >= static_cast<double>(Trace::kTimeLimit.count())) {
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
