#include <cmath>
#include <cstring>
#include <functional>
#include <numbers>
#include <random>

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "motion_core/signal/trace_segments.h"

namespace servodesk {
namespace {

using namespace std::chrono_literals;

/// The same samples in plain arrays, to judge a Trace by.
struct PlainSamples {
    std::vector<Nanoseconds> times;
    std::vector<double> values;

    Trace trace() const {
        Trace trace;
        trace.append(times, values);
        return trace;
    }
    std::size_t countBefore(Nanoseconds time) const {
        return static_cast<std::size_t>(std::lower_bound(times.begin(), times.end(), time) - times.begin());
    }
};

/// Whole numbers around 1e12. The clock is steady, jitters, or has equal stamps and pauses, by turns.
PlainSamples mixedSamples(std::size_t count, unsigned seed) {
    std::minstd_rand random(seed);
    PlainSamples samples;
    Nanoseconds time = -1ms;
    for (std::size_t index = 0; index < count; ++index) {
        const std::size_t manner = (index / 50'000 + seed) % 3;
        const auto uneven = random() % 9000 == 0 ? random() % 50'000'000 : random() % 3 * 200;
        time += Nanoseconds(manner == 0 ? 250 : manner == 1 ? 245 + random() % 11 : uneven);
        samples.times.push_back(time);
        samples.values.push_back(random() % 20'000 == 0 ? NAN
                                                        : 1e12 + static_cast<double>(random() % 1'000'000));
    }
    return samples;
}

const PlainSamples& longSamples() {
    static const PlainSamples samples = mixedSamples(5 * kSegmentSamples + 5555, 1);
    return samples;
}

std::int64_t pick(std::int64_t low, std::int64_t high) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

/// Often at the edge of a block or of a segment.
std::size_t pickIndex(std::size_t count) {
    const std::int64_t last = static_cast<std::int64_t>(count) - 1;
    const std::int64_t shift = pick(0, 15);
    return static_cast<std::size_t>(
        std::clamp<std::int64_t>((pick(0, last) >> shift << shift) + pick(-1, 1), 0, last));
}

TimeRange pickRangeAround(Nanoseconds time) {
    const auto reach = [] { return Nanoseconds(pick(0, std::int64_t{1} << pick(0, 33))); };
    return {time - reach() - 1ns, time + reach()};
}

void expectSame(const Trace& trace, const PlainSamples& samples, std::size_t first, std::size_t count) {
    ASSERT_EQ(trace.size(), count);
    std::vector<Nanoseconds> times(count);
    std::vector<double> values(count);
    trace.readTimes(0, times);
    trace.readValues(0, values);
    EXPECT_TRUE(count == 0 ||
                std::memcmp(times.data(), &samples.times[first], count * sizeof(Nanoseconds)) == 0);
    EXPECT_TRUE(count == 0 ||
                std::memcmp(values.data(), &samples.values[first], count * sizeof(double)) == 0);
}

Trace steadyTrace(std::size_t count, const std::function<double(double)>& valueAt) {
    Trace trace;
    for (std::size_t index = 0; index < count; ++index) {
        trace.append(index * 1ms, valueAt(static_cast<double>(index)));
    }
    return trace;
}

RC_GTEST_PROP(LongTrace, StatisticsAndExtentAgreeWithWholeNumberArithmetic, ()) {
    const PlainSamples& samples = longSamples();
    static const Trace trace = samples.trace();
    const auto [first, last] = std::minmax({pickIndex(trace.size()), pickIndex(trace.size())});
    const TimeRange range{samples.times[first], samples.times[last]};

    Extent extent;
    std::size_t count = 0;
    __int128 sum = 0;
    __int128 squares = 0;
    const std::size_t begin = samples.countBefore(range.from);
    const std::size_t end = samples.countBefore(range.to + 1ns);
    for (std::size_t index = begin; index < end; ++index) {
        const double value = samples.values[index];
        extent = {std::fmin(extent.min, value), std::fmax(extent.max, value),
                  extent.hasGap || std::isnan(value)};
        if (!std::isnan(value)) {
            const __int128 whole = static_cast<std::int64_t>(value);
            ++count;
            sum += whole;
            squares += whole * whole;
        }
    }
    RC_ASSERT(trace.countBefore(range.from) == begin && trace.countUpTo(range.to) == end);
    RC_ASSERT(trace.extent(range) == extent);
    const Statistics found = trace.statistics(range);
    RC_ASSERT(found.count == count && found.lost == end - begin - count);
    RC_PRE(count > 0);
    RC_ASSERT(found.min == extent.min && found.max == extent.max);
    constexpr long double kLastDigit = 0x1p-13L;  // of a double near 1e12
    RC_ASSERT(std::abs(found.mean - static_cast<long double>(sum) / count) <= 0.501 * kLastDigit);
    RC_ASSERT(std::abs(found.rms - std::sqrt(static_cast<long double>(squares) / count)) <= 2 * kLastDigit);
}

RC_GTEST_PROP(LongTrace, EveryColumnHoldsItsOwnSamplesAndOnlyThoseNearIt, ()) {
    const PlainSamples& samples = longSamples();
    static const Trace trace = samples.trace();
    const TimeRange range = pickRangeAround(samples.times[pickIndex(trace.size())]);
    const auto width = static_cast<std::size_t>(pick(1, std::int64_t{1} << pick(0, 10)));
    const std::vector<Extent> columns = trace.columns(range, width);

    const auto timeAt = [&](double column) {
        return range.from +
               Nanoseconds(std::llround(column * static_cast<double>(range.length().count()) / width));
    };
    const auto holds = [](Extent outer, const Extent& inner) {
        const Extent before = outer;
        outer.add(inner);
        return outer == before;
    };
    for (std::size_t column = 0; column < width; ++column) {
        const auto left = static_cast<double>(column);
        // A sample in the first quarter may have gone to the column before.
        RC_ASSERT(holds(columns[column], trace.extent({timeAt(left + 0.25) + 2ns, timeAt(left + 1) - 2ns})));
        // The lines lead one sample further on each side.
        const std::size_t first = std::max<std::size_t>(samples.countBefore(timeAt(left) - 1ns), 1) - 1;
        const std::size_t last = std::min(samples.countBefore(timeAt(left + 1.25) + 2ns), trace.size() - 1);
        RC_ASSERT(holds(trace.extent({samples.times[first], samples.times[last]}), columns[column]));
    }
}

RC_GTEST_PROP(LongTrace, OneSpikeOrLostSampleShowsAtEveryZoom, (bool isLost)) {
    PlainSamples samples{longSamples().times, std::vector(longSamples().times.size(), 0.0)};
    const std::size_t odd = pickIndex(samples.times.size());
    samples.values[odd] = isLost ? NAN : -7;
    const Trace trace = samples.trace();
    const auto width = static_cast<std::size_t>(pick(1, 2000));
    const double share = static_cast<double>(pick(0, 1000)) / 1000;
    const auto place = std::min(static_cast<std::size_t>(share * static_cast<double>(width)), width - 1);

    for (Nanoseconds length = 100us; length < 1h; length *= 3) {
        const Nanoseconds from = samples.times[odd] - std::chrono::round<Nanoseconds>(length * share);
        const std::vector<Extent> columns = trace.columns({from, from + length}, width);
        Extent found;
        for (std::size_t column = std::max<std::size_t>(place, 1) - 1; column < std::min(place + 2, width);
             ++column) {
            found.add(columns[column]);
        }
        RC_ASSERT((isLost ? found.hasGap : found.min == -7));
    }
}

RC_GTEST_PROP(LongTrace, NeighbouringColumnsTouchEvenAtAStep, ()) {
    PlainSamples samples{longSamples().times, std::vector(longSamples().times.size(), 0.0)};
    const std::size_t step = pickIndex(samples.times.size());
    std::fill(samples.values.begin() + static_cast<std::ptrdiff_t>(step), samples.values.end(), 1.0);
    const TimeRange range = pickRangeAround(samples.times[step]);
    const std::vector<Extent> columns =
        samples.trace().columns(range, static_cast<std::size_t>(pick(2, 500)));
    for (std::size_t column = 1; column < columns.size(); ++column) {
        if (columns[column - 1].hasValues() && columns[column].hasValues()) {
            RC_ASSERT(columns[column].min <= columns[column - 1].max);
        }
    }
}

RC_GTEST_PROP(LongTrace, ASliceHasItsSamplesAndCanGrowByItself, ()) {
    const PlainSamples& samples = longSamples();
    static const Trace whole = samples.trace();
    const TimeRange range{samples.times[pickIndex(whole.size())], samples.times[pickIndex(whole.size())]};
    const std::size_t first = samples.countBefore(range.from);
    const std::size_t count = std::max(first, samples.countBefore(range.to + 1ns)) - first;

    Trace slice = whole.slice(range);
    expectSame(slice, samples, first, count);
    RC_ASSERT(slice.droppedCount() == first);
    RC_ASSERT(slice.extent() == whole.extent(range));
    RC_ASSERT(slice.countBefore(-1h) == 0U && slice.countBefore(1h) == count);

    slice.append(1h, 5);
    RC_ASSERT(slice.size() == count + 1 && slice.extent().min == 5 && slice.time(count) == 1h);
    RC_ASSERT(whole.extent().min >= 1e12);
}

TEST(LongTrace, AStepBetweenTwoSegmentsIsDrawnWhereverItFalls) {
    const Trace trace =
        steadyTrace(2 * kSegmentSamples, [](double n) { return n < kSegmentSamples ? 0 : 1; });
    for (Nanoseconds from = 0s; from < 2s; from += 10ms) {
        const std::vector<Extent> columns = trace.columns({from, from + 60s}, 30);
        ASSERT_GT(std::count(columns.begin(), columns.end(), Extent{0, 1}), 0) << from.count();
    }
}

TEST(LongTrace, KeepsEveryTimeAndValueHoweverTheyCome) {
    const PlainSamples& samples = longSamples();
    std::minstd_rand random(3);
    Trace trace;
    std::vector<Trace> snapshots;
    while (trace.size() < samples.times.size()) {
        const std::size_t done = trace.size();
        const std::size_t count =
            std::min<std::size_t>(random() % (1U << random() % 16), samples.times.size() - done);
        trace.append(std::span(samples.times).subspan(done, count),
                     std::span(samples.values).subspan(done, count));
        snapshots.push_back(trace);
    }
    for (const Trace& snapshot : snapshots) {
        expectSame(snapshot, samples, 0, snapshot.size());
    }
    EXPECT_EQ(trace.time(100'001), samples.times[100'001]);
    EXPECT_EQ(trace.timeSpan(), (TimeRange{samples.times.front(), samples.times.back()}));
}

TEST(LongTrace, ACopyAndItsOriginalGrowApart) {
    Trace original = steadyTrace(15, [](double) { return 0; });
    Trace copy = original;
    original.append(1s, 1);
    copy.append(2s, 2);
    EXPECT_EQ(original.extent(), (Extent{0, 1}));
    EXPECT_EQ(copy.extent(), (Extent{0, 2}));
    EXPECT_EQ(original.time(15), 1s);
}

TEST(LongTrace, RollingFreesTheSegmentsThatItLeavesBehind) {
    Trace trace;
    std::weak_ptr<const Segment> first;
    for (std::size_t index = 0; index < 3 * kSegmentSamples; ++index) {
        trace.append(index * 1ms, static_cast<double>(index));
        trace.dropBefore(index * 1ms - 999ms);
        if (index == kSegmentSamples) {
            first = TraceSegments(trace).sealed(0);
            EXPECT_FALSE(first.expired());
        }
    }
    EXPECT_TRUE(first.expired());
    EXPECT_EQ(trace.size(), 1000U);
    EXPECT_EQ(trace.droppedCount(), 97'304U);
    EXPECT_EQ(trace.extent(), (Extent{97'304, 98'303}));
    EXPECT_EQ(trace.columns({0s, 97s}, 1), std::vector<Extent>(1));
}

TEST(LongTrace, ATimeThatFallsIsRaised) {
    Trace trace = steadyTrace(kSegmentSamples, [](double) { return 0; });
    trace.append(1s, 0);
    trace.append(2s, 0);
    EXPECT_EQ(trace.time(kSegmentSamples + 1), 32'767ms);
}

TEST(LongTrace, TimesTakeAsFewBytesAsTheirJitterNeedsAndASweepSharesThem) {
    const auto traceWith = [](Nanoseconds jitter) {
        PlainSamples samples{.values = std::vector(kSegmentSamples, 0.0)};
        for (std::size_t index = 0; index < kSegmentSamples; ++index) {
            samples.times.emplace_back(Trace::kAllTime.from + index * 10s + (index % 3 == 2 ? jitter : 0ns));
        }
        Trace trace = samples.trace();
        expectSame(trace, samples, 0, kSegmentSamples);
        return trace;
    };
    for (const auto& [jitter, bytes] : {std::pair{0ns, 0U}, {255ns, 1}, {256ns, 2}, {66us, 4}, {5s, 8}}) {
        EXPECT_EQ(TraceSegments(traceWith(jitter))[0].outline().timeCode.restBytes, bytes);
    }
    const Trace one = traceWith(9ns);
    const Trace other = traceWith(9ns);
    EXPECT_EQ(TraceSegments(one)[0].part(SegmentPart::Times),
              TraceSegments(other)[0].part(SegmentPart::Times));
}

TEST(TraceStatistics, OfASineOverWholePeriods) {
    const Trace trace =
        steadyTrace(100'000, [](double n) { return 3 + 4 * std::sin(n * std::numbers::pi / 200); });
    const Statistics found = trace.statistics({123ms, 80'122ms});
    EXPECT_EQ(found.count, 80'000U);
    EXPECT_NEAR(found.mean, 3, 1e-13);
    EXPECT_NEAR(found.rms, std::sqrt(9 + 16 / 2), 1e-13);
    EXPECT_DOUBLE_EQ(found.peakToPeak(), 8);
}

TEST(TraceStatistics, ARippleOfOneCountShowsOnAnyPosition) {
    for (const double position : {1e12, -1e12, 1e15}) {
        const Statistics found = steadyTrace(100'000, [=](double n) {
                                     return position + (std::fmod(n, 4) == 0 ? 1 : 0);
                                 }).statistics();
        EXPECT_EQ(found.mean - position, 0.25);
        EXPECT_EQ(found.peakToPeak(), 1);
    }
}

TEST(TraceStatistics, SmallValuesSurviveLargeOnesThatCancel) {
    const Trace trace = steadyTrace(40'002, [](double n) { return n == 0 ? 1e18 : n == 40'001 ? -1e18 : 1; });
    EXPECT_DOUBLE_EQ(trace.statistics().mean, 40'000.0 / 40'002);
}

TEST(TraceStatistics, HoldAtTheEndsOfTheRangeOfDoubles) {
    for (const double scale : {1e307, 1e-300}) {
        const Statistics found =
            steadyTrace(3000, [=](double n) { return scale * (std::fmod(n, 2) == 0 ? 1 : 7); }).statistics();
        EXPECT_DOUBLE_EQ(found.mean, 4 * scale);
        EXPECT_DOUBLE_EQ(found.rms, 5 * scale);
    }
}

TEST(TraceStatistics, CountLostSamplesAndLeaveThemOut) {
    const Trace trace = steadyTrace(4, [](double n) { return n == 1 ? NAN : n == 2 ? INFINITY : n + 1; });
    const Statistics all = trace.statistics();
    EXPECT_EQ(std::tuple(all.count, all.lost, all.min, all.max, all.mean), std::tuple(2, 2, 1, 4, 2.5));
    for (const TimeRange range : {TimeRange{1ms, 2ms}, {5ms, 9ms}, {3ms, 0ms}}) {
        const Statistics none = trace.statistics(range);
        EXPECT_EQ(none.count, 0U);
        EXPECT_TRUE(std::isnan(none.mean) && std::isnan(none.rms) && std::isnan(none.peakToPeak()));
    }
}

}  // namespace
}  // namespace servodesk
