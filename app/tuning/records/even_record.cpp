#include "app/tuning/records/even_record.h"

#include <array>
#include <cmath>

#include "motion_core/analysis/even_samples.h"
#include "motion_core/tuning/quantile.h"

namespace servodesk::tuning {
namespace {

/// The three signals at the speed's stamps.
struct Rows {
    std::vector<Nanoseconds> times;
    ExcitedRecord values;
};

constexpr std::array kSignals{&ExcitedRecord::excitationA, &ExcitedRecord::currentA, &ExcitedRecord::motion};

Rows rowsOf(const ExcitedTraces& traces) {
    Rows rows{std::vector<Nanoseconds>(traces.speed.size())};
    traces.speed.readTimes(0, rows.times);
    const auto read = [&](const Trace& trace, double scale) {
        std::vector<double> values(rows.times.size());
        if (trace.size() == values.size() && trace.timeSpan() == traces.speed.timeSpan()) {
            trace.readValues(0, values);
        } else {
            TraceInterpolator line(trace, false);
            std::ranges::transform(rows.times, values.begin(),
                                   [&line](Nanoseconds time) { return line.at(time); });
        }
        for (double& value : values) {
            value *= scale;
        }
        return values;
    };
    rows.values = {read(traces.excitation, 1), read(traces.current, traces.amperesPerUnit),
                   read(traces.speed, traces.radSPerUnit)};
    return rows;
}

/// Unchanged unless the stamps lie on a clock and skip a few of its ticks. Those become lost samples.
Rows withMissingRows(Rows rows) {
    std::vector<double> steps;
    for (std::size_t row = 1; row < rows.times.size(); ++row) {
        steps.push_back(toSeconds(rows.times[row] - rows.times[row - 1]));
    }
    const double usualS = medianOf(steps);
    double missing = 0;
    std::size_t skips = 0;
    for (double& step : steps) {
        const double ticks = std::round(step / usualS);
        if (!(ticks >= 1 && std::abs(step / usualS - ticks) < 0.25 * ticks)) {
            return rows;
        }
        step = ticks;
        missing += ticks - 1;
        skips += ticks > 1 ? 1 : 0;
    }
    if (skips == 0 || skips > steps.size() / 20 || missing > static_cast<double>(steps.size())) {
        return rows;
    }
    Rows filled;
    for (std::size_t row = 0; row < rows.times.size(); ++row) {
        const auto ticks = row == 0 ? 1 : static_cast<std::int64_t>(steps[row - 1]);
        for (std::int64_t early = ticks - 1; early >= 0; --early) {
            filled.times.push_back(rows.times[row] - fromSeconds(static_cast<double>(early) * usualS));
            for (const auto signal : kSignals) {
                (filled.values.*signal).push_back(early == 0 ? (rows.values.*signal)[row] : std::nan(""));
            }
        }
    }
    return filled;
}

Trace traceOf(const std::vector<Nanoseconds>& times, const std::vector<double>& values) {
    Trace trace;
    trace.append(times, values);
    return trace;
}

}  // namespace

Outcome<FrequencyResponse> responseOfTraces(const ExcitedTraces& traces, std::size_t period) {
    if (traces.speed.size() / 2 < period) {
        return refuse(Refusal::Reason::TooShort);
    }
    const Rows rows = withMissingRows(rowsOf(traces));
    const SampleTiming timing = timingOf(traceOf(rows.times, std::vector<double>(rows.times.size())), {});
    const ResponseOptions options{.sampleS = timing.stepSeconds, .period = period};
    // Most often the rows are on the loop's clock, and only their stamps are rough.
    Outcome<FrequencyResponse> response = frequencyResponse({&rows.values, 1}, options);
    if (response || response.error().reason != Refusal::Reason::NotPeriodic || timing.isEven) {
        return response;
    }
    const SampleRun longest = std::ranges::max(timing.runs, {}, &SampleRun::count);
    ExcitedRecord resampled;
    for (const auto signal : kSignals) {
        (resampled.*signal).resize(timing.evenCount(longest));
        readEvenly(traceOf(rows.times, rows.values.*signal), timing, longest, 0, resampled.*signal);
    }
    return frequencyResponse({&resampled, 1}, options);
}

}  // namespace servodesk::tuning
