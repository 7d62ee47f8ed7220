#pragma once

#include <functional>

#include "motion_core/signal/trace.h"

namespace servodesk {

/// Asked now and then by long work, on its own thread. May be empty.
using IsCancelled = std::function<bool()>;

/// It may change the values that it is given.
using ChunkHandler = std::function<void(std::span<const Nanoseconds> times, std::span<double> values)>;

/// Hands over the samples from index `first` to before `last`, some thousands at a time. False if cancelled.
bool readInChunks(const Trace& trace, std::size_t first, std::size_t last, const IsCancelled& isCancelled,
                  const ChunkHandler& handle);

/// A trace's values at another's times, which must not decrease. The trace must outlive it, unchanged.
class TraceInterpolator {
public:
    /// If it `holds`, as for a bit, a value lasts until the next sample. Otherwise a line joins the two.
    TraceInterpolator(const Trace& trace, bool holds) : trace_(&trace), holds_(holds) {}

    /// NaN in a gap, before the first sample and after the last.
    double at(Nanoseconds time);

private:
    void load(Nanoseconds time);

    const Trace* trace_;
    bool holds_;
    std::vector<Nanoseconds> times_;
    std::vector<double> values_;
    std::size_t next_ = 0;
    bool hasLoadedLast_ = false;
};

/// Which trace lends its times to the others: the first, unless another is clearly sampled faster.
std::size_t fastestOf(std::span<const Trace* const> traces);

}  // namespace servodesk
