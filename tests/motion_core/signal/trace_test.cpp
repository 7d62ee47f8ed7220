#include "motion_core/signal/trace.h"

#include <cmath>
#include <random>

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace servodesk {
namespace {

using namespace std::chrono_literals;

/// Uneven steps, with equal stamps and long pauses among them. `valueAt` is asked in order.
template <class ValueAt>
Trace unevenTrace(std::size_t count, unsigned seed, ValueAt valueAt) {
    std::minstd_rand random(seed);
    Trace trace;
    Nanoseconds time = 1000h;
    for (std::size_t index = 0; index < count; ++index) {
        time += Nanoseconds(random() % 200 == 0 ? random() % 50'000 : random() % 40);
        trace.append(time, valueAt(index, random));
    }
    return trace;
}

template <class T>
T anyBetween(T low, T high) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<T>(low, high + 1));
}

TimeRange anyRangeAround(Nanoseconds time) {
    const auto reach = [] { return anyBetween<std::int64_t>(0, std::int64_t{1} << anyBetween(0, 22)); };
    return {time - Nanoseconds(reach() + 1), time + Nanoseconds(reach())};
}

double columnOf(Nanoseconds time, TimeRange range, std::size_t count) {
    return toSeconds(time - range.from) / toSeconds(range.length()) * static_cast<double>(count);
}

/// All that the columns within a third of one before `column` hold.
Extent snappedAt(const std::vector<Extent>& columns, double column) {
    Extent found;
    for (const double place : {column - 0.3, column + 1e-6}) {
        found.add(columns[static_cast<std::size_t>(
            std::clamp(place, 0.0, static_cast<double>(columns.size() - 1)))]);
    }
    return found;
}

RC_GTEST_PROP(Trace, ExtentAgreesWithBruteForce, ()) {
    const auto count = anyBetween<std::size_t>(1, 5000);
    const Trace trace = unevenTrace(count, anyBetween(1U, 1'000'000U), [](std::size_t, auto& random) {
        return random() % 300 == 0 ? NAN : static_cast<double>(random()) - 1e9;
    });
    const TimeRange range = anyRangeAround(trace.time(anyBetween<std::size_t>(0, count - 1)));

    Extent expected;
    for (std::size_t index = 0; index < count; ++index) {
        if (trace.time(index) >= range.from && trace.time(index) <= range.to) {
            expected.min = std::fmin(expected.min, trace.value(index));
            expected.max = std::fmax(expected.max, trace.value(index));
            expected.hasGap = expected.hasGap || std::isnan(trace.value(index));
        }
    }
    RC_ASSERT(trace.extent(range) == expected);
}

RC_GTEST_PROP(Trace, OneSpikeOrLostSampleShowsInItsPlaceAtEveryZoom, (bool isLost)) {
    const auto count = anyBetween<std::size_t>(1, 40'000);
    const auto odd = anyBetween<std::size_t>(0, count - 1);
    const double oddValue = isLost ? NAN : 7;
    const Trace trace = unevenTrace(count, anyBetween(1U, 1'000'000U),
                                    [&](std::size_t index, auto&) { return index == odd ? oddValue : 0; });
    const TimeRange range = anyRangeAround(trace.time(odd));
    const auto width = anyBetween<std::size_t>(1, 2000);

    const std::vector<Extent> columns = trace.columns(range, width);
    const Extent found = snappedAt(columns, columnOf(trace.time(odd), range, width));
    RC_ASSERT((isLost ? found.hasGap : found.max == 7));

    const double begin = columnOf(trace.time(odd == 0 ? 0 : odd - 1), range, width) - 1.3;
    const double end = columnOf(trace.time(std::min(odd + 1, count - 1)), range, width) + 1e-6;
    for (std::size_t column = 0; column < width; ++column) {
        if (static_cast<double>(column) < begin || static_cast<double>(column) > end) {
            RC_ASSERT(!columns[column].hasGap && columns[column].max <= 0);
        }
    }
}

TEST(Trace, ColumnsFollowTheLineBetweenDistantSamples) {
    Trace trace;
    trace.append(0s, 0);
    trace.append(8s, 80);
    EXPECT_EQ(trace.columns({2s, 6s}, 2), (std::vector<Extent>{{20, 40}, {40, 60}}));
    EXPECT_EQ(trace.columns({9s, 10s}, 1), std::vector<Extent>(1));
    EXPECT_EQ(trace.columns({-2s, -1s}, 1), std::vector<Extent>(1));
}

TEST(Trace, NoLineBridgesAGap) {
    Trace trace;
    trace.append(500ms, 1);
    trace.append(2500ms, NAN);
    trace.append(4500ms, 9);
    const Extent gap{.hasGap = true};
    EXPECT_EQ(trace.columns({0s, 6s}, 6),
              (std::vector<Extent>{{1, 1, true}, gap, gap, gap, {9, 9, true}, {}}));
    EXPECT_EQ(trace.columns({1s, 2s}, 1), std::vector{gap});
}

TEST(Trace, FindsTheNearestSampleWithinItsSpan) {
    Trace trace;
    EXPECT_EQ(trace.nearest(0s), std::nullopt);
    trace.append(10s, 0);
    trace.append(20s, 0);
    EXPECT_EQ(trace.nearest(9s), std::nullopt);
    EXPECT_EQ(trace.nearest(14s), 0U);
    EXPECT_EQ(trace.nearest(16s), 1U);
    EXPECT_EQ(trace.nearest(21s), std::nullopt);
}

}  // namespace
}  // namespace servodesk
