#pragma once

#include "motion_core/signal/trace.h"

namespace servodesk {

/// The columns of a trace that grows at its end, shown whole again and again. It reads each full segment
/// once, while that is new, so a long recording is not fetched back from its file for every frame.
class GrowingColumns {
public:
    /// Like Trace::columns(), but a sample may count up to a third of a column early. Any trace may be given:
    /// one that does not go on from the last is read whole.
    std::vector<Extent> of(const Trace& trace, TimeRange range, std::size_t count);

private:
    /// Notes what it has seen, for the next call.
    bool goesOn(const Trace& trace, Nanoseconds from);
    void widenSlicesUpTo(Nanoseconds width);
    void addSlices(const Trace& trace, Nanoseconds before);
    Nanoseconds edgeOf(std::size_t slice) const;

    Nanoseconds from_{0};
    std::uint64_t dropped_ = 0;
    std::size_t fullSegments_ = 0;
    std::weak_ptr<const Segment> lastFull_;
    /// Four to eight for each column, from `from_` on.
    std::vector<Extent> slices_;
    Nanoseconds sliceWidth_{0};
};

}  // namespace servodesk
