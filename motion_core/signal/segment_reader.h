#pragma once

#include "motion_core/signal/segment.h"

namespace servodesk {

/// Reads a segment for the length of one query. It fetches a part when it is first needed, and holds on to
/// it. In place of damaged values it gives NaN, and in place of damaged times evenly spread ones.
class SegmentReader {
public:
    explicit SegmentReader(const Segment& segment)
        : segment_(segment), timeCode_(segment.outline().timeCode) {}

    const Segment& segment() const { return segment_; }

    /// Null if that level is damaged.
    const LevelBlock* blocks(std::size_t level) {
        if (level >= kOutlineLevel) {
            return segment_.outlineBlocks(level);
        }
        return reinterpret_cast<const LevelBlock*>(fetch(static_cast<SegmentPart>(level)));
    }
    const double* values();
    Nanoseconds time(std::size_t index) {
        fetchTimes();
        return timeCode_.at(rests_, index);
    }
    void readTimes(std::size_t first, std::span<Nanoseconds> out);
    /// Appends the first `count` samples.
    void copyTo(Segment& open, std::size_t count);
    /// The first and the last of a sealed segment need no part.
    SamplePoint point(std::size_t index);

    /// The first index from `begin` to `end` whose time is `time` or later, else `end`. Quickest near
    /// `guess`.
    std::size_t firstFrom(Nanoseconds time, std::size_t begin, std::size_t end, std::size_t guess);

    Extent extent(std::size_t begin, std::size_t end);
    Sums sums(std::size_t begin, std::size_t end);

private:
    const std::byte* fetch(SegmentPart part) {
        const auto index = static_cast<std::size_t>(part);
        if (!isFetched_[index]) {
            isFetched_[index] = true;
            parts_[index] = segment_.part(part);
        }
        return parts_[index].get();
    }
    void fetchTimes() {
        if (rests_ == nullptr && timeCode_.restBytes != 0) {
            loadTimes();
        }
    }
    void loadTimes();
    Extent extentUpTo(std::size_t level, std::size_t begin, std::size_t end);

    const Segment& segment_;
    TimeCode timeCode_;
    const std::byte* rests_ = nullptr;
    std::array<SharedBytes, kSegmentPartCount> parts_;
    std::array<bool, kSegmentPartCount> isFetched_{};
};

/// The blocks of one level that lie wholly between two samples.
struct WholeBlocks {
    WholeBlocks(std::size_t level, std::size_t beginSample, std::size_t endSample)
        : size(blockSamples(level)), begin((beginSample + size - 1) / size), end(endSample / size) {}

    bool empty() const { return begin >= end; }

    std::size_t size;  ///< in samples
    std::size_t begin;
    std::size_t end;
};

}  // namespace servodesk
