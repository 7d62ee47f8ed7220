#include "motion_core/analysis/even_samples.h"

#include <cmath>
#include <utility>

namespace servodesk {
namespace {

Nanoseconds longestStepWithoutGap(const Trace& trace) {
    constexpr std::size_t kPlaces = 32;
    constexpr std::size_t kSamplesPerPlace = 128;
    std::vector<Nanoseconds> steps;
    const std::size_t stride = std::max(kSamplesPerPlace, trace.size() / kPlaces);
    for (std::size_t first = 0; first < trace.size(); first += stride) {
        std::vector<Nanoseconds> times(std::min(kSamplesPerPlace, trace.size() - first));
        trace.readTimes(first, times);
        for (std::size_t index = 1; index < times.size(); ++index) {
            if (times[index] > times[index - 1]) {
                steps.push_back(times[index] - times[index - 1]);
            }
        }
    }
    std::ranges::sort(steps);
    return steps.empty() ? Nanoseconds(0)
                         : 3 * std::min(steps[(steps.size() - 1) * 9 / 10], Trace::kTimeLimit);
}

/// By the polynomial through up to six samples, since a straight line would take a fifth off a sine at a
/// quarter of the rate. Fewer are used where bunched stamps would make it amplify noise.
double valueBetween(std::span<const double> times, std::span<const double> values, std::size_t after,
                    double time) {
    constexpr double kMostAmplification = 3;
    for (std::size_t reach = std::min({std::size_t{3}, after, times.size() - after}); reach > 0; --reach) {
        double sum = 0;
        double amplification = 0;
        for (std::size_t node = after - reach; node < after + reach; ++node) {
            double above = 1;
            double below = 1;
            for (std::size_t other = after - reach; other < after + reach; ++other) {
                above *= other == node ? 1 : time - times[other];
                below *= other == node ? 1 : times[node] - times[other];
            }
            const double weight = above / below;
            sum += weight * (values[node] - values[after]);
            amplification += std::abs(weight);
        }
        if (amplification <= kMostAmplification) {
            return values[after] + sum;
        }
    }
    return values[after];
}

}  // namespace

std::size_t SampleTiming::evenCount(const SampleRun& run) const {
    return isEven ? run.count
                  : static_cast<std::size_t>(toSeconds(run.times.length()) / stepSeconds + 1e-6) + 1;
}

SampleTiming timingOf(const Trace& trace, const IsCancelled& isCancelled) {
    const Nanoseconds limit = longestStepWithoutGap(trace);
    SampleTiming timing;
    Nanoseconds shortest = Nanoseconds::max();
    Nanoseconds longest{0};
    std::size_t index = 0;
    bool isInGap = false;
    readInChunks(trace, 0, trace.size(), isCancelled, [&](auto times, auto values) {
        for (std::size_t place = 0; place < times.size(); ++place, ++index) {
            const bool wasInGap = std::exchange(isInGap, std::isnan(values[place]));
            if (isInGap) {
                timing.gaps += wasInGap ? 0 : 1;
            } else if (wasInGap || timing.runs.empty() ||
                       times[place] - timing.runs.back().times.to > limit) {
                timing.gaps += wasInGap || timing.runs.empty() ? 0 : 1;
                timing.runs.push_back({index, 1, {times[place], times[place]}});
            } else {
                SampleRun& run = timing.runs.back();
                shortest = std::min(shortest, times[place] - run.times.to);
                longest = std::max(longest, times[place] - run.times.to);
                run.times.to = times[place];
                ++run.count;
            }
        }
    });
    Nanoseconds covered{0};
    std::size_t steps = 0;
    for (const SampleRun& run : timing.runs) {
        covered += run.times.length();
        steps += run.count - 1;
    }
    if (longest > Nanoseconds(0)) {
        timing.stepSeconds = toSeconds(covered) / static_cast<double>(steps);
        timing.longestStepSeconds = toSeconds(longest);
        timing.isEven = longest - shortest <= longest / 1000;
    }
    return timing;
}

void readEvenly(const Trace& trace, const SampleTiming& timing, const SampleRun& run, std::size_t first,
                std::span<double> out) {
    if (timing.isEven) {
        trace.readValues(run.first + first, out);
        return;
    }
    constexpr std::size_t kMargin = 4;
    const auto indexAt = [&](std::size_t even) {
        return trace.countBefore(run.times.from +
                                 fromSeconds(static_cast<double>(even) * timing.stepSeconds));
    };
    const std::size_t begin = std::max(indexAt(first), run.first + kMargin) - kMargin;
    const std::size_t end = std::min(indexAt(first + out.size()) + kMargin, run.first + run.count);
    std::vector<double> times;  // in steps
    std::vector<double> values;
    readInChunks(trace, begin, end, {}, [&](auto stamps, auto read) {
        for (const Nanoseconds stamp : stamps) {
            times.push_back(toSeconds(stamp - run.times.from) / timing.stepSeconds);
        }
        values.insert(values.end(), read.begin(), read.end());
    });
    std::size_t after = 0;
    for (std::size_t index = 0; index < out.size(); ++index) {
        const auto time = static_cast<double>(first + index);
        while (after + 1 < times.size() && times[after] < time) {
            ++after;
        }
        out[index] = valueBetween(times, values, after, time);
    }
}

}  // namespace servodesk
