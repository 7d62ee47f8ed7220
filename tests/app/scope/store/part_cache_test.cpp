#include "app/scope/store/part_cache.h"

#include <gtest/gtest.h>

namespace servodesk {
namespace {

/// Eight fill a page.
PartCache::Key partNumber(std::uint64_t number) {
    return {nullptr, {number, PartCache::kPageBytes / 8}};
}

void readPart(PartCache& cache, std::uint64_t number, Nanoseconds now) {
    cache.add(partNumber(number), cache.roomFor(partNumber(number), now));
}

TEST(PartCache, StaysSmallWhileARecordingPassesThroughAndKeepsWhatIsInUse) {
    PartCache cache;
    for (int second = 0; second < 1200; ++second) {
        readPart(cache, second, std::chrono::seconds(second));
        ASSERT_NE(cache.find(partNumber(0), std::chrono::seconds(second)), nullptr);
    }
    // The page in use, the 30 s in four pages of 8 s, and the one being filled.
    EXPECT_EQ(cache.heldBytes(), 6 * PartCache::kPageBytes);
    EXPECT_EQ(cache.find(partNumber(8), std::chrono::seconds(1200)), nullptr);
}

TEST(PartCache, GrowsToItsBoundForAViewThatNeedsIt) {
    constexpr int kPartsIn96Mebibytes = 384;
    PartCache cache;
    for (int part = 0; part < 1000; ++part) {
        readPart(cache, part, std::chrono::milliseconds(part));
    }
    EXPECT_EQ(cache.heldBytes(), 96 * kMebibyte);
    for (int part = 0; part < 1000; ++part) {
        EXPECT_EQ(cache.find(partNumber(part), std::chrono::seconds(1)) != nullptr,
                  part >= 1000 - kPartsIn96Mebibytes)
            << part;
    }
}

}  // namespace
}  // namespace servodesk
