#include "motion_core/signal/growing_columns.h"

#include "motion_core/signal/trace_segments.h"

namespace servodesk {

std::vector<Extent> GrowingColumns::of(const Trace& trace, TimeRange range, std::size_t count) {
    constexpr Nanoseconds kNarrowestSlice{1000};  // edges are rounded to nanoseconds
    const Nanoseconds widest =
        range.length() / (4 * static_cast<std::int64_t>(std::max<std::size_t>(count, 1)));
    if (!goesOn(trace, range.from) || count == 0 || widest < kNarrowestSlice) {
        slices_.clear();
        return trace.columns(range, count);
    }
    if (slices_.empty() || sliceWidth_ > widest || edgeOf(slices_.size()) > range.to) {
        slices_.clear();
        sliceWidth_ = widest;
    }
    widenSlicesUpTo(widest);
    addSlices(trace, std::min(range.to, TraceSegments(trace)[fullSegments_ - 1].outline().last.time));

    const double columnNs = static_cast<double>(range.length().count()) / static_cast<double>(count);
    const auto columnOf = [&](std::size_t slice) {
        const auto ns = static_cast<double>((edgeOf(slice) - from_).count());
        return std::min(static_cast<std::size_t>(ns / columnNs), count - 1);
    };
    const std::size_t firstFresh = columnOf(slices_.size());
    const Nanoseconds freshFrom{static_cast<std::int64_t>(static_cast<double>(firstFresh) * columnNs)};
    std::vector<Extent> columns = trace.columns({from_ + freshFrom, range.to}, count - firstFresh);
    columns.insert(columns.begin(), firstFresh, Extent());
    for (std::size_t slice = 0; slice < slices_.size(); ++slice) {
        columns[columnOf(slice)].add(slices_[slice]);
    }
    return columns;
}

bool GrowingColumns::goesOn(const Trace& trace, Nanoseconds from) {
    const TraceSegments segments(trace);
    const bool isSame = from == from_ && trace.droppedCount() == dropped_ && fullSegments_ > 0 &&
                        segments.fullCount() >= fullSegments_ &&
                        segments.sealed(fullSegments_ - 1) == lastFull_.lock();
    from_ = from;
    dropped_ = trace.droppedCount();
    fullSegments_ = segments.fullCount();
    lastFull_ = fullSegments_ > 0 ? segments.sealed(fullSegments_ - 1) : nullptr;
    return isSame;
}

void GrowingColumns::widenSlicesUpTo(Nanoseconds width) {
    for (; sliceWidth_ <= width / 2; sliceWidth_ *= 2) {
        const std::size_t pairs = slices_.size() / 2;
        for (std::size_t pair = 0; pair < pairs; ++pair) {
            slices_[pair] = slices_[2 * pair];
            slices_[pair].add(slices_[2 * pair + 1]);
        }
        slices_.resize(pairs);
    }
}

void GrowingColumns::addSlices(const Trace& trace, Nanoseconds before) {
    const Nanoseconds known = edgeOf(slices_.size());
    if (before > known) {
        const auto count = static_cast<std::size_t>((before - known - Nanoseconds(1)) / sliceWidth_);
        const std::vector<Extent> fresh = trace.columns({known, edgeOf(slices_.size() + count)}, count);
        slices_.insert(slices_.end(), fresh.begin(), fresh.end());
    }
}

Nanoseconds GrowingColumns::edgeOf(std::size_t slice) const {
    return from_ + sliceWidth_ * static_cast<std::int64_t>(slice);
}

}  // namespace servodesk
