#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "motion_core/clock/clock.h"

namespace servodesk {

/// Both ends belong to it.
struct TimeRange {
    Nanoseconds from{0};
    Nanoseconds to{0};

    Nanoseconds length() const { return to - from; }
    TimeRange shifted(Nanoseconds by) const { return {from + by, to + by}; }
    bool operator==(const TimeRange&) const = default;
};

/// The lowest and highest of some samples, and whether any was lost.
struct Extent {
    double min = std::numeric_limits<double>::infinity();
    double max = -std::numeric_limits<double>::infinity();
    bool hasGap = false;

    static Extent of(double value);
    bool hasValues() const { return min <= max; }
    void add(const Extent& other) {
        min = std::min(min, other.min);
        max = std::max(max, other.max);
        hasGap = hasGap || other.hasGap;
    }
    bool operator==(const Extent&) const = default;
};

/// Of the good samples in a range. Without any, the values are NaN.
struct Statistics {
    std::size_t count = 0;  ///< of good samples
    std::size_t lost = 0;
    double min = std::numeric_limits<double>::quiet_NaN();
    double max = std::numeric_limits<double>::quiet_NaN();
    double mean = std::numeric_limits<double>::quiet_NaN();  ///< each sample weighs the same
    double rms = std::numeric_limits<double>::quiet_NaN();

    double peakToPeak() const { return max - min; }
};

class Segment;

/// One signal's samples with their true times. It keeps min/max levels and sums over them, so that a query
/// costs about the same for any number of samples. They may lie in a file.
///
/// A copy is cheap, and is a snapshot: any number of threads may read it while the original changes.
class Trace {
public:
    /// 73 years. Times lie within this of zero, which leaves room to add and subtract them.
    static constexpr Nanoseconds kTimeLimit{std::int64_t{1} << 61U};
    static constexpr TimeRange kAllTime{-kTimeLimit, kTimeLimit};

    Trace() = default;
    Trace(const Trace& other);
    Trace(Trace&& other) noexcept;
    Trace& operator=(Trace other) noexcept;
    ~Trace() = default;

    /// Times never decrease: one that does is raised to the one before. NaN stands for a lost sample: a gap
    /// that no line may bridge. An infinite value counts as lost too.
    void append(Nanoseconds time, double value);
    /// The same for many, and much faster. Both are equally long.
    void append(std::span<const Nanoseconds> times, std::span<const double> values);

    std::size_t size() const { return end_ - begin_; }
    bool empty() const { return end_ == begin_; }
    /// For single samples. A loop over many is ten times faster with readTimes() and readValues().
    Nanoseconds time(std::size_t index) const;
    double value(std::size_t index) const;
    /// Fill `out` with the samples from index `first` on, which must exist.
    void readTimes(std::size_t first, std::span<Nanoseconds> out) const;
    void readValues(std::size_t first, std::span<double> out) const;

    /// From the first sample to the last. None if empty.
    std::optional<TimeRange> timeSpan() const;
    /// Also the index of the first sample at or after `time`.
    std::size_t countBefore(Nanoseconds time) const;
    /// Also the index of the first sample after `time`.
    std::size_t countUpTo(Nanoseconds time) const;
    /// The index of the sample closest to `time`. None before the first sample and after the last.
    std::optional<std::size_t> nearest(Nanoseconds time) const;

    /// Exact.
    Extent extent(TimeRange range = kAllTime) const;
    /// Exact: the mean and the RMS are right to the last digit or two, whatever the offset.
    Statistics statistics(TimeRange range = kAllTime) const;

    /// What the line through the samples covers in each of `count` equal parts of `range`. A gap reaches
    /// from the good sample before it to the one after it. To spare work, a sample may count up to a
    /// quarter of a column early, but none in the range is ever left out.
    std::vector<Extent> columns(TimeRange range, std::size_t count) const;

    /// The samples in `range`, as cheap as a copy.
    Trace slice(TimeRange range) const;
    /// Forgets the oldest samples, so that the others' indices fall. Cheap enough to call for every sweep.
    void dropFirst(std::size_t count);
    void dropBefore(Nanoseconds time) { dropFirst(countBefore(time)); }
    /// How many were dropped or sliced off the front. Added to an index, it gives a number that a sample
    /// keeps.
    std::uint64_t droppedCount() const { return dropped_; }

    /// How many samples have so far turned out to be damaged in their file. They read as lost.
    std::size_t damagedCount() const;

private:
    friend class TraceSegments;
    using SegmentList = std::vector<std::shared_ptr<const Segment>>;

    std::shared_ptr<const SegmentList> sealed_;
    std::shared_ptr<Segment> open_;  ///< follows the sealed ones
    /// Counted from the start of the first segment.
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    std::uint64_t dropped_ = 0;
    bool ownsOpen_ = false;  ///< a copy does not, and makes its own before it appends
};

}  // namespace servodesk
