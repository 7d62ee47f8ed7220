#pragma once

#include "motion_core/trigger/condition.h"

namespace servodesk::trigger {

/// Judges one signal, sample by sample.
class Detector {
public:
    explicit Detector(const Condition& condition) : condition_(condition) {}

    /// Whether the condition holds at this sample. NaN is a gap: no state holds in it, and no edge is seen
    /// across it. Only a fault is, since a drive that comes back faulted has had one.
    bool take(double value);

private:
    Condition condition_;
    /// The signal has been where an event starts from. The second is for the way down of a two-way test.
    bool isPrimed_ = false;
    bool isPrimedBack_ = false;
};

}  // namespace servodesk::trigger
