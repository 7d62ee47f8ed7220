#include "motion_core/signal/growing_columns.h"

#include <gtest/gtest.h>

#include "motion_core/signal/trace_segments.h"

namespace servodesk {
namespace {

constexpr std::size_t kGrowingWidth = 300;
constexpr std::size_t kSpikePeriod = 50'021;
constexpr std::size_t kLossPeriod = 70'001;

/// One sample a millisecond: zero, but for a spike now and then, and a lost sample before a pause of 2 s.
struct SpikyRecording {
    void grow(std::size_t samples, double height = 1) {
        for (const std::size_t end = trace.size() + samples; trace.size() < end;) {
            const std::size_t index = trace.size() + 1;
            const bool isLost = index % kLossPeriod == 0;
            const bool isSpike = index % kSpikePeriod == 0;
            trace.append(next, isLost ? std::nan("") : isSpike ? height : 0);
            if (isSpike) {
                spikes.push_back(next);
            }
            if (isLost) {
                pauses.push_back(next + std::chrono::seconds(1));
            }
            next += std::chrono::milliseconds(isLost ? 2000 : 1);
        }
    }
    double columnAt(Nanoseconds time) const {
        return static_cast<double>(time.count()) / static_cast<double>(trace.timeSpan()->to.count()) *
               kGrowingWidth;
    }

    Trace trace;
    Nanoseconds next{0};
    std::vector<Nanoseconds> spikes;
    std::vector<Nanoseconds> pauses;
};

/// Stands for the file that a segment has moved to.
class CountedParts : public PartSource {
public:
    CountedParts(const Segment& segment, int& loads) : loads_(loads) {
        for (std::size_t part = 0; part < kSegmentPartCount; ++part) {
            parts_[part] = segment.part(static_cast<SegmentPart>(part));
        }
    }
    SharedBytes load(SegmentPart part) const override {
        ++loads_;
        return parts_[static_cast<std::size_t>(part)];
    }
    void prefetch(SegmentPart /*part*/) const override {}

private:
    int& loads_;
    std::array<SharedBytes, kSegmentPartCount> parts_;
};

void expectSpikesAndPauses(const SpikyRecording& recording, const std::vector<Extent>& columns,
                           double height) {
    ASSERT_EQ(columns.size(), kGrowingWidth);
    const auto columnsFor = [&](Nanoseconds time) {
        const double exact = std::min(recording.columnAt(time), kGrowingWidth - 0.5);
        return std::pair(static_cast<std::size_t>(std::max(exact - 1.0 / 3, 0.0)),
                         static_cast<std::size_t>(exact));
    };
    std::vector<bool> mayHaveSpike(kGrowingWidth + 1);
    for (const Nanoseconds spike : recording.spikes) {
        const auto [early, exact] = columnsFor(spike);
        EXPECT_EQ(std::max(columns[early].max, columns[exact].max), height) << exact;
        mayHaveSpike[early] = mayHaveSpike[exact] = true;
        mayHaveSpike[columnsFor(spike + std::chrono::milliseconds(1)).second] = true;  // the line back down
    }
    for (const Nanoseconds pause : recording.pauses) {
        const auto [early, exact] = columnsFor(pause);
        EXPECT_TRUE(columns[early].hasGap || columns[exact].hasGap) << exact;
    }
    for (std::size_t column = 0; column < kGrowingWidth; ++column) {
        EXPECT_TRUE(columns[column].hasValues() || columns[column].hasGap) << column;
        EXPECT_TRUE(mayHaveSpike[column] || columns[column].max <= 0) << column;
    }
}

TEST(GrowingColumns, ShowEverySpikeAndPauseInItsPlace) {
    SpikyRecording recording;
    GrowingColumns growing;
    for (int frame = 0; frame < 60; ++frame) {
        recording.grow(9'000);
        expectSpikesAndPauses(recording,
                              growing.of(recording.trace, *recording.trace.timeSpan(), kGrowingWidth), 1);
    }
}

TEST(GrowingColumns, NeverFetchOldSegmentsFromTheFile) {
    SpikyRecording recording;
    GrowingColumns growing;
    int loads = 0;
    for (std::size_t frame = 0, stored = 0; frame < 60; ++frame) {
        recording.grow(9'000);
        const TraceSegments segments(recording.trace);
        for (; stored + 2 < segments.fullCount(); ++stored) {
            segments[stored].moveTo(std::make_shared<CountedParts>(segments[stored], loads));
        }
        growing.of(recording.trace, *recording.trace.timeSpan(), kGrowingWidth);
    }
    EXPECT_EQ(loads, 0);
    recording.trace.columns(*recording.trace.timeSpan(), kGrowingWidth);
    EXPECT_GT(loads, 0);
}

TEST(GrowingColumns, KeepNothingOfAnotherTraceWithTheSameTimes) {
    GrowingColumns growing;
    for (const double height : {5.0, 2.0}) {
        SpikyRecording recording;
        recording.grow(200'000, height);
        for (int frame = 0; frame < 3; ++frame) {
            expectSpikesAndPauses(
                recording, growing.of(recording.trace, *recording.trace.timeSpan(), kGrowingWidth), height);
        }
    }
}

TEST(GrowingColumns, FollowAWindowThatIsWidened) {
    SpikyRecording recording;
    recording.grow(200'000);
    GrowingColumns growing;
    for (int frame = 0; frame < 3; ++frame) {
        growing.of(recording.trace, *recording.trace.timeSpan(), 7);
    }
    expectSpikesAndPauses(recording, growing.of(recording.trace, *recording.trace.timeSpan(), kGrowingWidth),
                          1);
}

}  // namespace
}  // namespace servodesk
