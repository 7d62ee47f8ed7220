#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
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

/// One signal's samples with their true times. It keeps min/max levels over them, so that a query costs
/// about the same for any number of samples.
class Trace {
public:
    /// Times never decrease. NaN stands for a lost sample: a gap that no line may bridge.
    void append(Nanoseconds time, double value);

    std::size_t size() const { return times_.size(); }
    Nanoseconds time(std::size_t index) const { return times_[index]; }
    double value(std::size_t index) const { return values_[index]; }

    /// Also the index of the first sample at or after `time`.
    std::size_t countBefore(Nanoseconds time) const;
    /// The index of the sample closest to `time`. None before the first sample and after the last.
    std::optional<std::size_t> nearest(Nanoseconds time) const;

    /// Exact.
    Extent extent(TimeRange range) const;

    /// What the line through the samples covers in each of `count` equal parts of `range`. A gap reaches
    /// from the good sample before it to the one after it. To spare work, a sample may count up to a
    /// quarter of a column early, but none in the range is ever left out.
    std::vector<Extent> columns(TimeRange range, std::size_t count) const;

private:
    static constexpr std::size_t kFanOut = 8;

    /// Consecutive samples, summed up.
    struct Block {
        TimeRange times;
        double firstValue = 0;
        double lastValue = 0;
        Extent extent;
    };
    class ColumnFiller;

    /// Level 0 is the samples themselves; a block of any other holds kFanOut of the level below.
    Block block(std::size_t level, std::size_t index) const;
    std::size_t blockCount(std::size_t level) const;
    void closeFullBlocks();
    /// Offers `take` the blocks in `range` in order, largest first. One that it declines is split.
    template <class Take>
    void walk(TimeRange range, const Take& take) const;
    template <class Take>
    void walkLevel(std::size_t level, std::size_t begin, std::size_t end, TimeRange range,
                   const Take& take) const;

    std::vector<Nanoseconds> times_;
    std::vector<double> values_;
    std::vector<std::vector<Block>> levels_;  ///< from level 1; full blocks only
};

}  // namespace servodesk
