#include "motion_core/signal/trace.h"

#include <bit>
#include <cmath>
#include <utility>

#include "motion_core/signal/segment_reader.h"
#include "motion_core/signal/trace_segments.h"

namespace servodesk {
namespace {

/// A short trace stays small: its first segment grows in a few steps.
std::size_t capacityFor(std::size_t position) {
    constexpr std::size_t kSmallest = 256;
    return std::clamp(2 * std::bit_ceil(position), kSmallest, kSegmentSamples);
}

/// For values whose squares would overflow or vanish: all of them once more, times `factor`.
Sums scaledSums(const Trace& trace, std::size_t first, std::size_t last, double factor) {
    Sums sums;
    std::vector<double> values;
    for (; first < last; first += values.size()) {
        values.resize(std::min(last - first, kSegmentSamples));
        trace.readValues(first, values);
        for (double& value : values) {
            value *= factor;
        }
        sums.add(Sums::of(values));
    }
    return sums;
}

}  // namespace

Extent Extent::of(double value) {
    return std::isfinite(value) ? Extent{value, value} : Extent{.hasGap = true};
}

Trace::Trace(const Trace& other)
    : sealed_(other.sealed_),
      open_(other.open_),
      begin_(other.begin_),
      end_(other.end_),
      dropped_(other.dropped_) {}

Trace::Trace(Trace&& other) noexcept
    : sealed_(std::move(other.sealed_)),
      open_(std::move(other.open_)),
      begin_(std::exchange(other.begin_, 0)),
      end_(std::exchange(other.end_, 0)),
      dropped_(std::exchange(other.dropped_, 0)),
      ownsOpen_(std::exchange(other.ownsOpen_, false)) {}

Trace& Trace::operator=(Trace other) noexcept {
    sealed_ = std::move(other.sealed_);
    open_ = std::move(other.open_);
    begin_ = other.begin_;
    end_ = other.end_;
    dropped_ = other.dropped_;
    ownsOpen_ = other.ownsOpen_;
    return *this;
}

void Trace::append(Nanoseconds time, double value) {
    append({&time, 1}, {&value, 1});
}

void Trace::append(std::span<const Nanoseconds> times, std::span<const double> values) {
    const TraceSegments segments(*this);
    while (!times.empty()) {
        const std::size_t full = segments.fullCount();
        if (!ownsOpen_ || open_->room() == 0) {
            open_ = segments.reopen(full, end_ % kSegmentSamples, capacityFor(end_ + times.size()));
            ownsOpen_ = true;
            if (segments.sealedCount() > full) {
                sealed_ = std::make_shared<const SegmentList>(segments.list(0, full));
            }
        }
        const std::size_t count = std::min(times.size(), open_->room());
        const bool followsSegment = full > 0 && end_ % kSegmentSamples == 0;
        open_->append(times.first(count), values.first(count),
                      followsSegment ? segments[full - 1].outline().last.time : -kTimeLimit);
        end_ += count;
        times = times.subspan(count);
        values = values.subspan(count);
        if (end_ % kSegmentSamples == 0) {
            SegmentList list = segments.list(0, full);
            list.push_back(open_->seal(kSegmentSamples));
            sealed_ = std::make_shared<const SegmentList>(std::move(list));
            open_.reset();
            ownsOpen_ = false;
        }
    }
}

Nanoseconds Trace::time(std::size_t index) const {
    const std::size_t position = begin_ + index;
    return TraceSegments(*this)[position / kSegmentSamples].timeAt(position % kSegmentSamples);
}

double Trace::value(std::size_t index) const {
    const std::size_t position = begin_ + index;
    return SegmentReader(TraceSegments(*this)[position / kSegmentSamples])
        .values()[position % kSegmentSamples];
}

void Trace::readTimes(std::size_t first, std::span<Nanoseconds> out) const {
    TraceSegments(*this).forEach(first, first + out.size(),
                                 [&](const Segment& segment, auto begin, auto end) {
                                     SegmentReader(segment).readTimes(begin, out.first(end - begin));
                                     out = out.subspan(end - begin);
                                 });
}

void Trace::readValues(std::size_t first, std::span<double> out) const {
    TraceSegments(*this).forEach(first, first + out.size(),
                                 [&](const Segment& segment, auto begin, auto end) {
                                     SegmentReader reader(segment);
                                     // A value is only as good as its time, whichever of the two the caller
                                     // reads first.
                                     reader.time(begin);
                                     std::copy_n(reader.values() + begin, end - begin, out.begin());
                                     out = out.subspan(end - begin);
                                 });
}

std::optional<TimeRange> Trace::timeSpan() const {
    return empty() ? std::nullopt : std::optional(TimeRange{time(0), time(size() - 1)});
}

std::size_t Trace::countBefore(Nanoseconds time) const {
    const TraceSegments segments(*this);
    // Finds the last segment that begins before that time.
    std::size_t after = 0;
    for (std::size_t end = segments.count(); after < end;) {
        const std::size_t middle = (after + end) / 2;
        if (segments[middle].outline().first.time < time) {
            after = middle + 1;
        } else {
            end = middle;
        }
    }
    if (after == 0) {
        return 0;
    }
    const Segment& segment = segments[after - 1];
    const std::size_t start = (after - 1) * kSegmentSamples;
    std::size_t place = std::min(end_ - start, kSegmentSamples);
    if (!segment.isSealed() || segment.outline().last.time >= time) {
        place = SegmentReader(segment).firstFrom(time, 0, place, place / 2);
    }
    return std::max(start + place, begin_) - begin_;
}

std::size_t Trace::countUpTo(Nanoseconds time) const {
    return time >= kTimeLimit ? size() : countBefore(time + Nanoseconds(1));
}

std::optional<std::size_t> Trace::nearest(Nanoseconds time) const {
    const std::size_t after = countBefore(time);
    if (after == size() || (after == 0 && time < this->time(0))) {
        return std::nullopt;
    }
    return after > 0 && time - this->time(after - 1) < this->time(after) - time ? after - 1 : after;
}

Extent Trace::extent(TimeRange range) const {
    Extent extent;
    TraceSegments(*this).forEach(countBefore(range.from), countUpTo(range.to),
                                 [&](const Segment& segment, auto begin, auto end) {
                                     extent.add(SegmentReader(segment).extent(begin, end));
                                 });
    return extent;
}

Statistics Trace::statistics(TimeRange range) const {
    const std::size_t first = countBefore(range.from);
    const std::size_t last = std::max(first, countUpTo(range.to));
    Extent extent;
    Sums sums;
    TraceSegments(*this).forEach(first, last, [&](const Segment& segment, auto begin, auto end) {
        SegmentReader reader(segment);
        extent.add(reader.extent(begin, end));
        sums.add(reader.sums(begin, end));
    });
    if (sums.count == 0) {
        return {.lost = last - first};
    }
    constexpr double kSafeMagnitude = 0x1p450;
    constexpr double kRescue = 0x1p600;
    const double magnitude = std::max(std::abs(extent.min), std::abs(extent.max));
    double factor = 1;
    if (magnitude > kSafeMagnitude || (magnitude > 0 && magnitude < 1 / kSafeMagnitude)) {
        factor = magnitude > 1 ? 1 / kRescue : kRescue;
        sums = scaledSums(*this, first, last, factor);
    }
    const auto count = static_cast<double>(sums.count);
    return {.count = sums.count,
            .lost = last - first - sums.count,
            .min = extent.min,
            .max = extent.max,
            .mean = sums.values.dividedBy(count) / factor,
            .rms = extent.min == extent.max ? magnitude : std::sqrt(sums.squares.dividedBy(count)) / factor};
}

Trace Trace::slice(TimeRange range) const {
    const std::size_t first = countBefore(range.from);
    Trace part = *this;
    part.end_ = begin_ + std::max(first, countUpTo(range.to));
    const TraceSegments segments(part);
    if (segments.count() <= segments.sealedCount()) {
        part.sealed_ = std::make_shared<const SegmentList>(segments.list(0, segments.count()));
        part.open_.reset();
    }
    part.dropFirst(first);
    return part;
}

void Trace::dropFirst(std::size_t count) {
    count = std::min(count, size());
    begin_ += count;
    dropped_ += count;
    if (const std::size_t unused = begin_ / kSegmentSamples; unused > 0) {
        sealed_ = std::make_shared<const SegmentList>(TraceSegments(*this).list(unused, sealed_->size()));
        begin_ -= unused * kSegmentSamples;
        end_ -= unused * kSegmentSamples;
    }
}

std::size_t Trace::damagedCount() const {
    std::size_t count = 0;
    TraceSegments(*this).forEach(0, size(), [&](const Segment& segment, auto begin, auto end) {
        count += segment.isDamaged() ? end - begin : 0;
    });
    return count;
}

}  // namespace servodesk
