#pragma once

#include <cstddef>
#include <vector>

#include "motion_core/clock/clock.h"

namespace servodesk {

/// One signal's samples with their true times.
class Trace {
public:
    /// Times never decrease. NaN stands for a lost sample: a gap that no line may bridge.
    void append(Nanoseconds time, double value) {
        times_.push_back(time);
        values_.push_back(value);
    }

    std::size_t size() const { return times_.size(); }
    Nanoseconds time(std::size_t index) const { return times_[index]; }
    double value(std::size_t index) const { return values_[index]; }

private:
    std::vector<Nanoseconds> times_;
    std::vector<double> values_;
};

}  // namespace servodesk
