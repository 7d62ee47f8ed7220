#pragma once

#include "motion_core/signal/segment.h"

namespace servodesk {

/// A Trace as the segments it is made of, for its own queries and for capture files. A position counts
/// samples from the start of the first segment, whose first few may have been dropped.
class TraceSegments {
public:
    using List = std::vector<std::shared_ptr<const Segment>>;

    explicit TraceSegments(const Trace& trace) : trace_(trace) {}

    /// All but the last of `segments` are full. The first `skipped` samples are left out.
    static Trace join(List segments, std::size_t skipped);

    /// The position of the trace's first sample.
    std::size_t skipped() const { return trace_.begin_; }
    std::size_t count() const { return (trace_.end_ + kSegmentSamples - 1) / kSegmentSamples; }
    /// How many are filled to their end. These are sealed.
    std::size_t fullCount() const { return trace_.end_ / kSegmentSamples; }
    const Segment& operator[](std::size_t index) const {
        return index < sealedCount() ? *(*trace_.sealed_)[index] : *trace_.open_;
    }
    /// The segment itself if it is full, else a sealed one of what the trace has of it.
    std::shared_ptr<const Segment> sealed(std::size_t index) const;

    /// Calls `visit(segment, begin, end)` for the samples with the indices from `first` to before `last`.
    template <class Visit>
    void forEach(std::size_t first, std::size_t last, const Visit& visit) const {
        const std::size_t end = skipped() + last;
        for (std::size_t position = skipped() + first; position < end;) {
            const std::size_t begin = position % kSegmentSamples;
            const std::size_t length = std::min(kSegmentSamples - begin, end - position);
            visit((*this)[position / kSegmentSamples], begin, begin + length);
            position += length;
        }
    }

    /// An open segment that begins with the first `count` samples of segment `index`.
    std::shared_ptr<Segment> reopen(std::size_t index, std::size_t count, std::size_t capacity) const;
    std::size_t sealedCount() const { return trace_.sealed_ ? trace_.sealed_->size() : 0; }
    /// The sealed ones from `begin` to before `end`.
    List list(std::size_t begin, std::size_t end) const;

private:
    const Trace& trace_;
};

}  // namespace servodesk
