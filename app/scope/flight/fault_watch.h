#pragma once

#include "app/scope/feed/measure.h"

namespace servodesk {

/// Finds each fault of one axis once. Its samples show those that polling is too slow for: one that a recipe
/// resets at once, or that returns as soon as it is cleared. Polling shows those that are in no sampled word.
class FaultWatch {
public:
    struct Onset {
        Nanoseconds time{0};
        bool isKnown = false;  ///< polling has told of it already
    };

    /// Absent while the axis cannot be sampled.
    void setMeasure(std::optional<Measure> fault);
    /// Where faults begin in the next block. One that was there at first has no past, and does not count.
    std::vector<Onset> take(const Samples& samples);

    enum class News { None, Known, New };
    /// Whether the axis's status has just begun to show a fault, and whether the samples had shown it.
    News poll(bool hasFault);

private:
    std::optional<Measure> fault_;
    std::shared_ptr<const Probes> probes_;  ///< that `columns_` is for
    std::optional<Measure::Columns> columns_;
    std::vector<double> values_;
    Nanoseconds sampledUntil_ = -Trace::kTimeLimit;
    std::optional<bool> isSampled_;
    std::optional<bool> isPolled_;
    bool awaitsSample_ = false;
};

}  // namespace servodesk
