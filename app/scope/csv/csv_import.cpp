#include "app/scope/csv/csv_import.h"

#include <algorithm>
#include <cmath>
#include <future>
#include <numeric>

#include "app/scope/csv/sample_rows.h"
#include "app/scope/feed/tap.h"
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

constexpr int kStepsOfAGap = 3;

/// Of a table whose steps are nearly all alike.
std::optional<Nanoseconds> steadyStepOf(const std::vector<Nanoseconds>& times) {
    constexpr std::size_t kFewestSteps = 20;
    constexpr std::size_t kMostSteps = 1000;
    std::vector<Nanoseconds> steps;
    for (std::size_t row = 1; row < times.size(); row += times.size() / kMostSteps + 1) {
        steps.push_back(times[row] - times[row - 1]);
    }
    if (steps.size() < kFewestSteps) {
        return std::nullopt;
    }
    std::ranges::sort(steps);
    const Nanoseconds longer = steps[steps.size() * 9 / 10];
    return longer / 2 < steps[steps.size() / 10] ? std::optional(longer) : std::nullopt;
}

/// Where a steady logger has paused, a row of lost samples keeps a line from bridging the pause.
void markPauses(Series& series) {
    const std::optional<Nanoseconds> step = steadyStepOf(series.times);
    const auto isLost = [&series](std::size_t row) {
        return std::ranges::all_of(series.values,
                                   [row](const auto& values) { return std::isnan(values[row]); });
    };
    const std::size_t count = series.times.size();
    for (std::size_t row = 1; step && row < count; ++row) {
        const Nanoseconds pause = series.times[row] - series.times[row - 1];
        if (pause > kLongestBridgedPause && (pause - kLongestBridgedPause) / kStepsOfAGap > *step &&
            !isLost(row - 1) && !isLost(row)) {
            series.times.push_back(series.times[row - 1] + *step);
            for (std::vector<double>& values : series.values) {
                values.push_back(std::nan(""));
            }
        }
    }
    if (series.times.size() > count) {
        sortByTime(series);
    }
}

/// Mostly empty cells mean a slower signal. Only a pause of several of its usual steps is then a gap.
Trace traceOfSlowerSignal(const std::vector<Nanoseconds>& times, const std::vector<double>& values) {
    std::vector<std::size_t> rows;
    std::vector<std::size_t> steps;
    std::vector<Nanoseconds> lengths;
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (!std::isnan(values[row])) {
            steps.push_back(rows.empty() ? 0 : row - rows.back());
            lengths.push_back(times[row] - times[row - steps.back()]);
            rows.push_back(row);
        }
    }
    const auto medianOf = [](auto items) {
        std::ranges::nth_element(items, items.begin() + std::ssize(items) / 2);
        return items[items.size() / 2];
    };
    const bool isSlower = rows.size() > 2 && medianOf(steps) > 1;
    const Nanoseconds usual = isSlower ? medianOf(lengths) : Nanoseconds(0);
    Trace trace;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        if (steps[at] > 1 && lengths[at] / kStepsOfAGap >= usual) {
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

/// Frees the series's values. A long one is shared with a second thread.
std::vector<Trace> tracesOf(Series& series) {
    constexpr std::size_t kFewestRowsToShare = 100'000;
    std::vector<Trace> traces(series.values.size());
    const auto make = [&](std::size_t begin, std::size_t end) {
        for (std::size_t at = begin; at < end; ++at) {
            traces[at] = traceOfColumn(series.times, std::exchange(series.values[at], {}));
        }
    };
    std::future<void> others =
        std::async(series.times.size() < kFewestRowsToShare ? std::launch::deferred : std::launch::async,
                   make, traces.size() / 2, traces.size());
    make(0, traces.size() / 2);
    others.get();
    return traces;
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
        markPauses(series);
        if (!series.times.empty()) {
            first = std::min(first.value_or(series.times[0]), series.times[0]);
        }
        std::vector<Trace> traces = tracesOf(series);
        for (std::size_t at = 0; at < series.columns.size(); ++at) {
            const Column& column = layout.columns[series.columns[at]];
            capture.channels.push_back({column.name, column.label, column.unit, std::move(traces[at])});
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
