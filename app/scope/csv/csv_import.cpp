#include "app/scope/csv/csv_import.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "app/scope/csv/sample_rows.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using sample_csv::Column;
using sample_csv::Series;

/// A first time beyond this is a date, and is shown as zero.
constexpr std::chrono::years kLongestOwnTime{3};

template <class T>
void reorder(std::vector<T>& items, const std::vector<std::size_t>& order) {
    std::vector<T> sorted(items.size());
    std::ranges::transform(order, sorted.begin(), [&items](std::size_t from) { return items[from]; });
    items = std::move(sorted);
}

void sortByTime(Series& series) {
    std::vector<std::size_t> order(series.times.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&series](std::size_t row) { return series.times[row]; });
    reorder(series.times, order);
    for (std::vector<double>& values : series.values) {
        reorder(values, order);
    }
}

/// Mostly empty cells mean a slower signal. Only a pause of several of its usual steps is then a gap.
Trace traceOfSlowerSignal(const std::vector<Nanoseconds>& times, const std::vector<double>& values) {
    constexpr std::size_t kStepsOfAGap = 3;
    std::vector<std::size_t> rows;
    std::vector<std::size_t> steps;
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (!std::isnan(values[row])) {
            steps.push_back(rows.empty() ? 0 : row - rows.back());
            rows.push_back(row);
        }
    }
    std::vector<std::size_t> sorted = steps;
    std::ranges::sort(sorted);
    const std::size_t usual = sorted.size() > 2 ? sorted[sorted.size() / 2] : 1;
    Trace trace;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        if (steps[at] > 1 && (usual == 1 || steps[at] >= kStepsOfAGap * usual)) {
            trace.append(times[rows[at - 1] + 1], std::nan(""));
        }
        trace.append(times[rows[at]], values[rows[at]]);
    }
    return trace;
}

Trace traceOfColumn(const std::vector<Nanoseconds>& times, const std::vector<double>& values) {
    constexpr std::size_t kFewestRowsToTell = 8;
    const auto empty = static_cast<std::size_t>(
        std::ranges::count_if(values, [](double value) { return std::isnan(value); }));
    if (values.size() >= kFewestRowsToTell && 2 * empty + 1 >= values.size()) {
        return traceOfSlowerSignal(times, values);
    }
    Trace trace;
    trace.append(times, values);
    return trace;
}

Result<Capture> makeCapture(const sample_csv::Layout& layout, sample_csv::Samples samples) {
    Capture capture{.method = Text::tr("a CSV file"), .notes = layout.title};
    std::vector<std::string> warnings;
    std::optional<Nanoseconds> first;
    for (Series& series : samples.series) {
        if (series.firstLineBackInTime != 0) {
            if (!std::ranges::is_sorted(series.times, std::greater())) {
                warnings.push_back(Text::tr("The time goes back in line %1, so the rows were sorted by time.")
                                       .arg(series.firstLineBackInTime));
            }
            sortByTime(series);
        }
        if (!series.times.empty()) {
            first = std::min(first.value_or(series.times[0]), series.times[0]);
        }
        for (std::size_t at = 0; at < series.columns.size(); ++at) {
            const Column& column = layout.columns[series.columns[at]];
            capture.channels.push_back({column.name, column.label, column.unit,
                                        traceOfColumn(series.times, std::exchange(series.values[at], {}))});
        }
    }
    if (capture.channels.empty()) {
        return fail(Cause::Invalid, Text::tr("It has no column of numbers beside the time."));
    }
    const Column& time = *std::ranges::find(layout.columns, Column::Use::Time, &Column::use);
    if (const auto named = std::ranges::find_if(capture.channels, sample_csv::isTimeName, &Channel::name);
        named != capture.channels.end() && !sample_csv::isTimeName(time.name)) {
        warnings.push_back(Text::tr("The first column, \"%1\", is taken as the time, and not \"%2\".")
                               .arg(time.name, named->name));
    }
    bool hasTimesOfDay = false;
    for (const Column& column : layout.columns) {
        hasTimesOfDay = hasTimesOfDay || column.nanoseconds == 0;
        if (column.use == Column::Use::Words) {
            warnings.push_back(Text::tr("The column \"%1\" holds words, and is left out.").arg(column.name));
        }
    }
    if (samples.firstFooterLine != 0) {
        warnings.push_back(Text::tr("From line %1 on, the rows have no time, and are left out.")
                               .arg(samples.firstFooterLine));
    }
    if (first && (hasTimesOfDay || *first > kLongestOwnTime)) {
        capture.origin = *first;
    }
    capture.damage = join(warnings, " ");
    return capture;
}

}  // namespace

Result<Capture> captureFromCsv(std::string_view text) {
    return sample_csv::findLayout(text).and_then([](const sample_csv::Layout& layout) {
        return sample_csv::readSamples(layout).and_then(
            [&layout](sample_csv::Samples samples) { return makeCapture(layout, std::move(samples)); });
    });
}

}  // namespace servodesk
