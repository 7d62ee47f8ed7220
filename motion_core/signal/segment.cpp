#include "motion_core/signal/segment.h"

#include <cstring>

#include "motion_core/signal/segment_reader.h"

namespace servodesk {
namespace {

std::shared_ptr<std::byte[]> allocateBytes(std::size_t count) {
    return std::shared_ptr<std::byte[]>(new std::byte[count]);
}

/// The channels of a sweep have the same times and are sealed one after another, so they can share the rests
/// that this thread has lately made.
SharedBytes sharedRests(const TimeCode& code, std::span<const Nanoseconds> times) {
    struct Recent {
        TimeCode code;
        std::size_t bytes = 0;
        std::weak_ptr<const std::byte[]> rests;
    };
    constexpr std::size_t kRemembered = 16;
    thread_local std::array<Recent, kRemembered> recent;
    thread_local std::size_t made = 0;

    const std::size_t bytes = code.restBytes * times.size();
    if (bytes == 0) {
        return nullptr;
    }
    const std::shared_ptr<std::byte[]> rests = allocateBytes(bytes);
    code.encode(times, rests.get());
    for (const Recent& other : recent) {
        SharedBytes same = other.code == code && other.bytes == bytes ? other.rests.lock() : nullptr;
        if (same && std::memcmp(same.get(), rests.get(), bytes) == 0) {
            return same;
        }
    }
    recent[made++ % kRemembered] = {code, bytes, rests};
    return rests;
}

}  // namespace

std::size_t SegmentOutline::blockCount(std::size_t samples) {
    std::size_t total = 0;
    for (std::size_t level = kOutlineLevel; level < kLevelCount; ++level) {
        total += samples / blockSamples(level);
    }
    return total;
}

std::size_t SegmentOutline::partBytes(SegmentPart part) const {
    switch (part) {
        case SegmentPart::Times: return count * timeCode.restBytes;
        case SegmentPart::Values: return count * sizeof(double);
        default: return count / blockSamples(static_cast<std::size_t>(part)) * sizeof(LevelBlock);
    }
}

Segment::Segment(std::size_t capacity) : capacity_(capacity), outline_{.count = capacity} {
    outline_.blocks.resize(SegmentOutline::blockCount(capacity));
    outline_.sums.resize(SegmentOutline::sumCount(capacity));
    placeLevels(capacity);
    for (std::size_t part = 0; part < kSegmentPartCount; ++part) {
        parts_[part] = allocateBytes(outline_.partBytes(static_cast<SegmentPart>(part)));
    }
}

Segment::Segment(SegmentOutline outline, std::shared_ptr<const PartSource> source)
    : outline_(std::move(outline)), source_(std::move(source)) {
    placeLevels(outline_.count);
    for (std::size_t index = 0; index < outline_.sums.size(); ++index) {
        extent_.add(outline_.blocks[index].extent());
        sums_.add(outline_.sums[index]);
    }
}

void Segment::placeLevels(std::size_t samples) {
    for (std::size_t level = 1; level < levelStarts_.size(); ++level) {
        levelStarts_[level] = levelStarts_[level - 1] + samples / blockSamples(kOutlineLevel + level - 1);
    }
}

template <class T>
T* Segment::writable(SegmentPart part) const {
    return reinterpret_cast<T*>(const_cast<std::byte*>(parts_[static_cast<std::size_t>(part)].get()));
}

LevelBlock* Segment::writableBlocks(std::size_t level) {
    return level < kOutlineLevel ? writable<LevelBlock>(static_cast<SegmentPart>(level))
                                 : outline_.blocks.data() + levelStarts_[level - kOutlineLevel];
}

void Segment::append(std::span<const Nanoseconds> times, std::span<const double> values,
                     Nanoseconds earliest) {
    auto* ownTimes = writable<Nanoseconds>(SegmentPart::Times);
    auto* ownValues = writable<double>(SegmentPart::Values);
    const std::size_t begin = filled_;
    Nanoseconds latest = begin > 0 ? ownTimes[begin - 1] : earliest;
    for (std::size_t index = 0; index < times.size(); ++index) {
        latest = std::max(latest, std::min(times[index], Trace::kTimeLimit));
        ownTimes[begin + index] = latest;
        // One mark for a lost sample, so that no reader takes an infinity for a value.
        ownValues[begin + index] =
            std::isinf(values[index]) ? std::numeric_limits<double>::quiet_NaN() : values[index];
    }
    filled_ += times.size();
    if (begin == 0 && filled_ > 0) {
        outline_.first = {ownTimes[0], ownValues[0]};
    }
    constexpr std::size_t kSize = blockSamples(0);
    for (std::size_t end = begin / kSize * kSize + kSize; end <= filled_; end += kSize) {
        closeBlocks(end);
    }
}

/// Makes the blocks that end with sample `end` - 1.
void Segment::closeBlocks(std::size_t end) {
    const auto* values = writable<double>(SegmentPart::Values);
    const std::size_t first = end - blockSamples(0);
    writableBlocks(0)[first / blockSamples(0)] =
        LevelBlock::of({writable<Nanoseconds>(SegmentPart::Times)[first], values[first]},
                       extentOf({values + first, values + end}));
    for (std::size_t level = 1; level < kLevelCount && (end & (blockSamples(level) - 1)) == 0; ++level) {
        const std::size_t index = end / blockSamples(level) - 1;
        const std::span<const LevelBlock> below(writableBlocks(level - 1) + index * kLevelFanOut,
                                                kLevelFanOut);
        Extent extent;
        for (const LevelBlock& block : below) {
            extent.add(block.extent());
        }
        writableBlocks(level)[index] = LevelBlock::of(below.front().first(), extent);
        if (level == kOutlineLevel) {
            outline_.sums[index] = Sums::of({values + end - blockSamples(level), values + end});
        }
    }
}

std::shared_ptr<const Segment> Segment::seal(std::size_t count) const {
    const std::span<const Nanoseconds> times(writable<Nanoseconds>(SegmentPart::Times), count);
    SegmentOutline outline{.count = count,
                           .first = outline_.first,
                           .last = {times.back(), writable<double>(SegmentPart::Values)[count - 1]},
                           .timeCode = TimeCode::fitting(times)};
    outline.blocks.reserve(SegmentOutline::blockCount(count));
    for (std::size_t level = kOutlineLevel; level < kLevelCount; ++level) {
        const LevelBlock* blocks = outlineBlocks(level);
        outline.blocks.insert(outline.blocks.end(), blocks, blocks + count / blockSamples(level));
    }
    outline.sums.assign(outline_.sums.data(), outline_.sums.data() + SegmentOutline::sumCount(count));

    const auto sealed = std::make_shared<Segment>(std::move(outline), nullptr);
    sealed->parts_ = parts_;
    sealed->parts_[static_cast<std::size_t>(SegmentPart::Times)] =
        sharedRests(sealed->outline_.timeCode, times);
    return sealed;
}

SharedBytes Segment::part(SegmentPart part) const {
    std::unique_lock lock(mutex_);
    if (!source_) {
        return parts_[static_cast<std::size_t>(part)];
    }
    lock.unlock();
    if (isDamaged() || outline_.partBytes(part) == 0) {
        return nullptr;
    }
    SharedBytes bytes = source_->load(part);
    // A level can be done without.
    if (!bytes && (part == SegmentPart::Times || part == SegmentPart::Values)) {
        isDamaged_ = true;
    }
    return bytes;
}

Nanoseconds Segment::timeAt(std::size_t index) const {
    if (index == 0) {
        return outline_.first.time;
    }
    return isSealed() && index + 1 == outline_.count ? outline_.last.time : SegmentReader(*this).time(index);
}

bool Segment::isOnHeap() const {
    const std::lock_guard lock(mutex_);
    return !source_;
}

void Segment::prefetch(SegmentPart part) const {
    if (!isOnHeap()) {
        source_->prefetch(part);
    }
}

void Segment::moveTo(std::shared_ptr<const PartSource> source) const {
    std::array<SharedBytes, kSegmentPartCount> freed;  // after the lock has ended
    const std::lock_guard lock(mutex_);
    if (!source_) {
        source_ = std::move(source);
        freed.swap(parts_);
    }
}

}  // namespace servodesk
