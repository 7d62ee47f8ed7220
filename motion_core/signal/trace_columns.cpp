#include <cmath>

#include "motion_core/signal/segment_reader.h"
#include "motion_core/signal/trace_segments.h"

namespace servodesk {
namespace {

/// Sorts samples into columns, in the largest blocks that keep each within a quarter of a column of its
/// place.
class ColumnFiller {
public:
    ColumnFiller(TimeRange range, std::size_t count)
        : from_(range.from),
          count_(static_cast<double>(count)),
          columnsPerNs_(count_ / static_cast<double>(range.length().count())),
          nsPerColumn_(1 / columnsPerNs_),
          snap_(static_cast<std::int64_t>(nsPerColumn_ / 4)),
          columns_(count) {}

    /// Only the line from the sample before, which is all that a sample outside the range adds.
    void lineTo(SamplePoint point) {
        if (pen_) {
            join(*pen_, point);
        }
        pen_ = point;
    }

    /// The samples lie in the range.
    void add(const Segment& segment, std::size_t begin, std::size_t end) {
        SegmentReader reader(segment);
        const SamplePoint first = reader.point(begin);
        const SamplePoint last = reader.point(end - 1);
        lineTo(first);
        if (segment.isDamaged()) {
            for (std::size_t column = columnOf(first.time); column <= columnOf(last.time); ++column) {
                columns_[column].hasGap = true;
            }
        } else {
            fill(reader, levelsFor(segment, begin, end, last.time - first.time), begin, end, last);
        }
        pen_ = last;
    }

    /// Has the disk fetch what add() will need of a whole segment, together with that of the others.
    void prefetch(const Segment& segment) const {
        if (segment.isOnHeap()) {
            return;
        }
        const SegmentOutline& outline = segment.outline();
        const std::size_t levels =
            levelsFor(segment, 0, outline.count, outline.last.time - outline.first.time);
        if (levels == 0) {
            segment.prefetch(SegmentPart::Times);
            segment.prefetch(SegmentPart::Values);
        } else if (levels <= kOutlineLevel) {
            segment.prefetch(static_cast<SegmentPart>(levels - 1));
        }
    }

    std::vector<Extent> take() { return std::move(columns_); }

private:
    double position(Nanoseconds time) const {
        return static_cast<double>((time - from_).count()) * columnsPerNs_;
    }
    std::size_t columnAt(double x) const {
        return static_cast<std::size_t>(static_cast<std::int64_t>(std::clamp(x, 0.0, count_ - 1)));
    }
    std::size_t columnOf(Nanoseconds time) const { return columnAt(position(time)); }
    /// A time from which on samples belong to later columns. One within a nanosecond of it may go either way.
    Nanoseconds endOf(std::size_t column) const {
        const double length = static_cast<double>(static_cast<std::int64_t>(column) + 1) * nsPerColumn_;
        const auto whole = static_cast<std::int64_t>(length);
        return from_ + Nanoseconds(whole + (static_cast<double>(whole) < length ? 1 : 0));
    }

    /// How many levels are fine enough for the usual step between these samples. Too many only cost time.
    std::size_t levelsFor(const Segment& segment, std::size_t begin, std::size_t end,
                          Nanoseconds length) const {
        auto stepNs = static_cast<double>(length.count()) / static_cast<double>(end - begin);
        // A pause would spoil that mean, but hardly both of these.
        if (const WholeBlocks whole(kOutlineLevel, begin, end); whole.begin + 2 < whole.end) {
            const LevelBlock* blocks = segment.outlineBlocks(kOutlineLevel);
            for (const std::size_t index : {whole.begin, whole.end - 2}) {
                const Nanoseconds span = blocks[index + 1].first().time - blocks[index].first().time;
                stepNs =
                    std::min(stepNs, static_cast<double>(span.count()) / static_cast<double>(whole.size));
            }
        }
        std::size_t levels = 0;
        while (levels < kLevelCount &&
               stepNs * static_cast<double>(blockSamples(levels)) <= static_cast<double>(snap_.count())) {
            ++levels;
        }
        return levels;
    }

    /// Adds the samples from `begin` to before `end` by the lowest `levels` levels, and the line on to
    /// `next`.
    void fill(SegmentReader& reader, std::size_t levels, std::size_t begin, std::size_t end,
              SamplePoint next) {
        if (begin == end) {
            return;
        }
        if (levels == 0) {
            fillSamples(reader, begin, end, next);
            return;
        }
        const WholeBlocks whole(levels - 1, begin, end);
        const LevelBlock* blocks = whole.empty() ? nullptr : reader.blocks(levels - 1);
        if (blocks == nullptr) {
            fill(reader, levels - 1, begin, end, next);
            return;
        }
        // The few samples at the edges are quicker to scan than the finer levels are to fetch.
        const std::size_t edgeLevels = levels - 1 > kOutlineLevel ? levels - 1 : 0;
        const std::size_t rest = whole.end * whole.size;
        fill(reader, edgeLevels, begin, whole.begin * whole.size, blocks[whole.begin].first());
        fillBlocks(reader, levels - 1, whole, rest < end ? reader.point(rest) : next);
        fill(reader, edgeLevels, rest, end, next);
    }

    void fillBlocks(SegmentReader& reader, std::size_t level, WholeBlocks whole, SamplePoint next) {
        const LevelBlock* blocks = reader.blocks(level);
        const LevelBlock* last = blocks + whole.end - 1;
        // Waiting for memory is most of a frame's time. A cache line holds two blocks.
        for (const LevelBlock* block = blocks + whole.begin; block <= last; block += 2) {
            __builtin_prefetch(block);
        }
        for (const LevelBlock* block = blocks + whole.begin; block <= last; ++block) {
            const std::size_t column = columnOf(block->first().time);
            const Nanoseconds columnEnd = endOf(column);
            const std::int64_t endStamp = 2 * columnEnd.count();
            Extent extent = columns_[column];
            std::int64_t stamps = 0;
            for (; block < last && block[1].stamp < endStamp; ++block) {
                extent.min = std::min(extent.min, block->min);
                extent.max = std::max(extent.max, block->max);
                stamps |= block->stamp;
            }
            // This block reaches into a later column, unless it is the last.
            const SamplePoint after = block < last ? block[1].first() : next;
            const bool fits = after.time - block->first().time <= snap_ || after.time < columnEnd;
            if (fits) {
                const bool isGood = std::isfinite(after.value);
                extent.min = std::min(extent.min, isGood ? std::min(block->min, after.value) : block->min);
                extent.max = std::max(extent.max, isGood ? std::max(block->max, after.value) : block->max);
                stamps |= block->stamp | (isGood ? 0 : 1);
            }
            columns_[column].min = extent.min;
            columns_[column].max = extent.max;
            columns_[column].hasGap = extent.hasGap || (stamps & 1) != 0;
            if (!fits) {
                const std::size_t begin = static_cast<std::size_t>(block - blocks) * whole.size;
                fill(reader, level, begin, begin + whole.size, after);
            }
        }
    }

    void fillSamples(SegmentReader& reader, std::size_t begin, std::size_t end, SamplePoint next) {
        Nanoseconds time = reader.time(begin);
        const double* values = reader.values();
        for (std::size_t taken = 1; begin < end; begin += taken) {
            const std::size_t column = columnOf(time);
            const std::size_t stop = reader.firstFrom(endOf(column), begin + 1, end, begin + taken);
            taken = stop - begin;
            columns_[column].add(extentOf({values + begin, taken}));
            const SamplePoint last{taken == 1 ? time : reader.time(stop - 1), values[stop - 1]};
            const SamplePoint after = stop < end ? SamplePoint{reader.time(stop), values[stop]} : next;
            join(last, after);
            time = after.time;
        }
    }

    void join(SamplePoint start, SamplePoint end) {
        const double startX = position(start.time);
        const double endX = position(end.time);
        const std::size_t first = columnAt(startX);
        const std::size_t last = columnAt(endX);
        if (first == last && startX >= 0 && endX <= count_) {
            // The start may have been counted a column early, and the line must not break there.
            columns_[first].add(Extent::of(start.value));
            return;
        }
        if (startX >= endX) {
            return;
        }
        if (!std::isfinite(start.value) || !std::isfinite(end.value)) {
            for (std::size_t column = first; column <= last; ++column) {
                columns_[column].hasGap = true;
            }
            return;
        }
        const auto lineAt = [&](std::size_t edge) {
            const double share =
                (static_cast<double>(static_cast<std::int64_t>(edge)) - startX) / (endX - startX);
            return std::lerp(start.value, end.value, std::clamp(share, 0.0, 1.0));
        };
        double left = lineAt(first);
        for (std::size_t column = first; column <= last; ++column) {
            const double right = lineAt(column + 1);
            columns_[column].add({std::min(left, right), std::max(left, right)});
            left = right;
        }
    }

    Nanoseconds from_;
    double count_;
    double columnsPerNs_;
    double nsPerColumn_;
    Nanoseconds snap_;
    std::vector<Extent> columns_;
    std::optional<SamplePoint> pen_;
};

}  // namespace

std::vector<Extent> Trace::columns(TimeRange range, std::size_t count) const {
    if (count == 0 || range.to <= range.from) {
        return std::vector<Extent>(count);
    }
    const TraceSegments segments(*this);
    const std::size_t first = countBefore(range.from);
    const std::size_t last = countUpTo(range.to);
    ColumnFiller filler(range, count);
    const auto lineTo = [&](const Segment& segment, std::size_t index, std::size_t) {
        filler.lineTo(SegmentReader(segment).point(index));
    };
    segments.forEach(first, last, [&](const Segment& segment, auto, auto) { filler.prefetch(segment); });
    if (first > 0 && first < size()) {
        segments.forEach(first - 1, first, lineTo);
    }
    segments.forEach(first, last,
                     [&](const Segment& segment, auto begin, auto end) { filler.add(segment, begin, end); });
    if (last < size()) {
        segments.forEach(last, last + 1, lineTo);
    }
    return filler.take();
}

}  // namespace servodesk
