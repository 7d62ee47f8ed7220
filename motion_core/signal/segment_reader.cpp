#include "motion_core/signal/segment_reader.h"

namespace servodesk {

const double* SegmentReader::values() {
    // A value is only as good as its time, whichever of the two is asked for first.
    fetchTimes();
    if (const std::byte* bytes = fetch(SegmentPart::Values)) {
        return reinterpret_cast<const double*>(bytes);
    }
    static const std::vector<double> lost(kSegmentSamples, std::nan(""));
    return lost.data();
}

void SegmentReader::loadTimes() {
    rests_ = fetch(SegmentPart::Times);
    if (rests_ == nullptr) {
        timeCode_.base = static_cast<std::uint64_t>(segment_.outline().first.time.count());
        timeCode_.restBytes = 0;
    }
}

void SegmentReader::readTimes(std::size_t first, std::span<Nanoseconds> out) {
    fetchTimes();
    timeCode_.decode(rests_, first, out);
}

void SegmentReader::copyTo(Segment& open, std::size_t count) {
    std::vector<Nanoseconds> times(count);
    readTimes(0, times);
    open.append(times, {values(), count}, -Trace::kTimeLimit);
}

SamplePoint SegmentReader::point(std::size_t index) {
    const SegmentOutline& outline = segment_.outline();
    if (index == 0 || (segment_.isSealed() && index + 1 == outline.count)) {
        const SamplePoint known = index == 0 ? outline.first : outline.last;
        return {known.time, segment_.isDamaged() ? std::nan("") : known.value};
    }
    const Nanoseconds when = time(index);
    return {when, values()[index]};
}

std::size_t SegmentReader::firstFrom(Nanoseconds time, std::size_t begin, std::size_t end,
                                     std::size_t guess) {
    fetchTimes();
    const auto isEarly = [&](std::size_t index) { return timeCode_.at(rests_, index) < time; };
    // Steps away from the guess, doubling, until the answer is enclosed.
    std::size_t probe = std::clamp(guess, begin, end);
    for (std::size_t stride = 1; begin < end; stride = std::min(2 * stride, kSegmentSamples)) {
        probe = std::clamp(probe, begin, end - 1);
        if (isEarly(probe)) {
            begin = probe + 1;
            probe += std::min(stride, (end - begin) / 2 + 1);
        } else {
            end = probe;
            probe -= std::min({stride, (end - begin) / 2 + 1, probe});
        }
    }
    return begin;
}

Extent SegmentReader::extent(std::size_t begin, std::size_t end) {
    const bool isWhole = end - begin == kSegmentSamples && segment_.isSealed();
    const Extent extent = isWhole ? segment_.extent() : extentUpTo(kLevelCount - 1, begin, end);
    return segment_.isDamaged() ? Extent{.hasGap = true} : extent;
}

Extent SegmentReader::extentUpTo(std::size_t level, std::size_t begin, std::size_t end) {
    if (begin == end) {
        return {};
    }
    // The samples at the edges are quicker to scan than the finer levels are to fetch.
    if (level < kOutlineLevel) {
        return extentOf({values() + begin, values() + end});
    }
    const WholeBlocks whole(level, begin, end);
    if (whole.empty()) {
        return extentUpTo(level - 1, begin, end);
    }
    Extent extent = extentUpTo(level - 1, begin, whole.begin * whole.size);
    for (std::size_t index = whole.begin; index < whole.end; ++index) {
        extent.add(segment_.outlineBlocks(level)[index].extent());
    }
    extent.add(extentUpTo(level - 1, whole.end * whole.size, end));
    return extent;
}

Sums SegmentReader::sums(std::size_t begin, std::size_t end) {
    const auto rawSums = [this](std::size_t from, std::size_t to) {
        return from == to ? Sums() : Sums::of({values() + from, values() + to});
    };
    const WholeBlocks whole(kOutlineLevel, begin, end);
    Sums sums;
    if (end - begin == kSegmentSamples && segment_.isSealed()) {
        sums = segment_.sums();
    } else if (whole.empty()) {
        sums = rawSums(begin, end);
    } else {
        sums = rawSums(begin, whole.begin * whole.size);
        for (std::size_t index = whole.begin; index < whole.end; ++index) {
            sums.add(segment_.outline().sums[index]);
        }
        sums.add(rawSums(whole.end * whole.size, end));
    }
    return segment_.isDamaged() ? Sums() : sums;
}

}  // namespace servodesk
