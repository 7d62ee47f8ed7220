#include <thread>

#include <gtest/gtest.h>

#include "motion_core/signal/trace.h"

namespace servodesk {
namespace {

using namespace std::chrono_literals;

TEST(TraceSnapshot, IsReadOnOtherThreadsWhileTheOriginalGrowsAndRolls) {
    Trace trace;
    std::jthread reader;
    for (int index = 0; index < 80'000; ++index) {
        trace.append(index * 1ms + Nanoseconds(index % 7), index);
        trace.dropBefore(index * 1ms - 40s);
        if (index % 1999 == 0) {
            reader = std::jthread([snapshot = trace, index]() mutable {
                const double first = std::max(index - 40'000, 0);
                EXPECT_EQ(snapshot.statistics().mean, (first + index) / 2);
                EXPECT_EQ(snapshot.columns({0s, 100s}, 1)[0], (Extent{first, static_cast<double>(index)}));
                snapshot.append(100s, -1);
                EXPECT_EQ(snapshot.extent().min, -1);
            });
        }
    }
    EXPECT_EQ(trace.extent(), (Extent{39'999, 79'999}));
}

}  // namespace
}  // namespace servodesk
