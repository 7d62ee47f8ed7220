#include "ui/scope/plot/column_cache.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace servodesk::ui {
namespace {

/// Each sample's value is its time in milliseconds, so a column says which times it holds.
RC_GTEST_PROP(KeptColumns, HoldTheirOwnTimesAndLeaveNoSampleOutAfterAnyPans, ()) {
    constexpr std::int64_t kMs = 1'000'000;
    static const Trace trace = [] {
        Trace made;
        for (int ms = 0; ms <= 100'000; ++ms) {
            made.append(std::chrono::milliseconds(ms), ms);
        }
        return made;
    }();
    const auto within = [](std::int64_t low, std::int64_t high) {
        return *rc::gen::resize(100, rc::gen::inRange(low, high));
    };
    const auto count = static_cast<std::size_t>(within(1, 400));
    const std::int64_t length = within(kMs, 10 * kMs) << within(0, 10);
    const double columnMs = static_cast<double>(length) / kMs / static_cast<double>(count);
    ColumnCache cache;
    std::int64_t from = 45'000 * kMs;
    for (int pan = 0; pan < 6; ++pan) {
        const std::vector<Extent> columns =
            cache.columnsOf(trace, {Nanoseconds(from), Nanoseconds(from + length)}, count);
        const double fromMs = static_cast<double>(from) / kMs;
        RC_ASSERT(columns.size() == count);
        RC_ASSERT(columns.front().min <= fromMs + 1e-6);
        RC_ASSERT(columns.back().max >= static_cast<double>(from + length) / kMs - 1e-6);
        for (std::size_t index = 0; index < count; ++index) {
            const double left = fromMs + static_cast<double>(index) * columnMs;
            RC_ASSERT(columns[index].min >= left - 0.51 * columnMs);
            RC_ASSERT(columns[index].max <= left + 1.76 * columnMs);
            // RC_ASSERT evaluates both sides of an ||.
            if (index > 0) {
                RC_ASSERT(columns[index].min <= columns[index - 1].max + 1e-6);
            }
        }
        from += within(-length * 6 / 5, length * 6 / 5) >> within(0, 8);
    }
}

}  // namespace
}  // namespace servodesk::ui
