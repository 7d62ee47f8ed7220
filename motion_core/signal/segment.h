#pragma once

#include <array>
#include <atomic>
#include <cmath>
#include <memory>
#include <mutex>
#include <span>

#include "motion_core/signal/sums.h"
#include "motion_core/signal/time_code.h"
#include "motion_core/signal/trace.h"

/// How a Trace keeps its samples. Capture files hold these structures byte for byte.
namespace servodesk {

constexpr std::size_t kSegmentSamples = 32768;

/// The blocks of level 0 sum up 16 samples, and those of each further level four of the level below.
constexpr std::size_t kLevelCount = 6;
constexpr std::size_t kLevelFanOut = 4;
constexpr std::size_t blockSamples(std::size_t level) {
    return std::size_t{16} << (2 * level);
}
/// From this level on, blocks are always in memory. Its blocks also have sums.
constexpr std::size_t kOutlineLevel = 3;

struct SamplePoint {
    Nanoseconds time{0};
    double value = 0;
};

/// Consecutive samples, summed up.
struct LevelBlock {
    std::int64_t stamp;  ///< twice the first sample's time, plus one if any sample is lost
    double firstValue;
    double min;
    double max;

    static LevelBlock of(SamplePoint first, const Extent& extent) {
        return {2 * first.time.count() + (extent.hasGap ? 1 : 0), first.value, extent.min, extent.max};
    }
    SamplePoint first() const { return {Nanoseconds(stamp >> 1), firstValue}; }
    Extent extent() const { return {min, max, (stamp & 1) != 0}; }
};

/// The arrays of a segment that may lie in a file.
enum class SegmentPart { Level0, Level1, Level2, Times, Values };
constexpr std::size_t kSegmentPartCount = 5;

/// Aligned for doubles.
using SharedBytes = std::shared_ptr<const std::byte[]>;

/// Where a segment's parts are once they have left the heap. Any thread may ask.
class PartSource {
public:
    virtual ~PartSource() = default;
    /// Null if the part cannot be read or is damaged.
    virtual SharedBytes load(SegmentPart part) const = 0;
    /// Says that it will soon be loaded. Does not wait.
    virtual void prefetch(SegmentPart part) const = 0;
};

/// What a sealed segment always has in memory.
struct SegmentOutline {
    std::size_t count = 0;
    SamplePoint first;
    SamplePoint last;
    TimeCode timeCode;
    /// The full blocks of kOutlineLevel and above, level after level.
    std::vector<LevelBlock> blocks;
    std::vector<Sums> sums;

    static std::size_t blockCount(std::size_t samples);
    static std::size_t sumCount(std::size_t samples) { return samples / blockSamples(kOutlineLevel); }
    std::size_t partBytes(SegmentPart part) const;
};

/// Up to kSegmentSamples samples with their levels. An open one grows at its end, by the one Trace that owns
/// it, while others read what they know it to hold. A sealed one never changes its content.
class Segment {
public:
    /// An open one.
    explicit Segment(std::size_t capacity);
    /// A sealed one in a file.
    Segment(SegmentOutline outline, std::shared_ptr<const PartSource> source);

    // For the owner of an open segment.
    std::size_t room() const { return capacity_ - filled_; }
    /// No more than room(). Times before `earliest` or the last one are raised.
    void append(std::span<const Nanoseconds> times, std::span<const double> values, Nanoseconds earliest);

    /// A sealed one of this open one's first `count` samples, which shares their memory.
    std::shared_ptr<const Segment> seal(std::size_t count) const;

    bool isSealed() const { return capacity_ == 0; }
    /// Of an open one, only `first`, `timeCode`, and the blocks and sums that are full.
    const SegmentOutline& outline() const { return outline_; }
    const LevelBlock* outlineBlocks(std::size_t level) const {
        return outline_.blocks.data() + levelStarts_[level - kOutlineLevel];
    }
    /// Of all samples of a full, sealed segment.
    const Extent& extent() const { return extent_; }
    const Sums& sums() const { return sums_; }

    /// The first and the last of a sealed one need no part.
    Nanoseconds timeAt(std::size_t index) const;

    /// Null if it is damaged, or has no bytes.
    SharedBytes part(SegmentPart part) const;
    /// Its times or values have failed to load, so all its samples count as lost.
    bool isDamaged() const { return isDamaged_.load(std::memory_order_relaxed); }
    bool isOnHeap() const;
    void prefetch(SegmentPart part) const;
    /// Frees the parts of a sealed segment, which `source` gives from now on.
    void moveTo(std::shared_ptr<const PartSource> source) const;

private:
    void placeLevels(std::size_t samples);
    void closeBlocks(std::size_t end);
    template <class T>
    T* writable(SegmentPart part) const;
    LevelBlock* writableBlocks(std::size_t level);

    std::size_t capacity_ = 0;
    std::size_t filled_ = 0;
    SegmentOutline outline_;
    std::array<std::size_t, kLevelCount - kOutlineLevel> levelStarts_{};
    Extent extent_;
    Sums sums_;

    mutable std::atomic<bool> isDamaged_ = false;
    mutable std::mutex mutex_;  ///< for the two below, once sealed
    mutable std::array<SharedBytes, kSegmentPartCount> parts_;
    mutable std::shared_ptr<const PartSource> source_;  ///< never replaced
};

}  // namespace servodesk
