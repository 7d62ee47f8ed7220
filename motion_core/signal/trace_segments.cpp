#include "motion_core/signal/trace_segments.h"

#include "motion_core/signal/segment_reader.h"

namespace servodesk {

Trace TraceSegments::join(List segments, std::size_t skipped) {
    Trace trace;
    if (!segments.empty()) {
        trace.end_ = (segments.size() - 1) * kSegmentSamples + segments.back()->outline().count;
        trace.begin_ = std::min(skipped, trace.end_);
        trace.sealed_ = std::make_shared<const List>(std::move(segments));
    }
    return trace;
}

std::shared_ptr<const Segment> TraceSegments::sealed(std::size_t index) const {
    if (index < fullCount()) {
        return (*trace_.sealed_)[index];
    }
    const std::size_t samples = trace_.end_ % kSegmentSamples;
    return index < sealedCount() ? reopen(index, samples, samples)->seal(samples)
                                 : trace_.open_->seal(samples);
}

std::shared_ptr<Segment> TraceSegments::reopen(std::size_t index, std::size_t count,
                                               std::size_t capacity) const {
    auto open = std::make_shared<Segment>(capacity);
    if (count > 0) {
        SegmentReader((*this)[index]).copyTo(*open, count);
    }
    return open;
}

TraceSegments::List TraceSegments::list(std::size_t begin, std::size_t end) const {
    end = std::min(end, sealedCount());
    return begin < end ? List(trace_.sealed_->data() + begin, trace_.sealed_->data() + end) : List();
}

}  // namespace servodesk
