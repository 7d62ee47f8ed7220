#pragma once

#include <deque>

#include "app/scope/feed/tap.h"
#include "app/tuning/drive/drive_facts.h"
#include "motion_core/signal/trace.h"

namespace servodesk::tuner {

/// Counts how often a signal turns back by more than a size. It needs no regular period, so it also sees an
/// oscillation that is far too fast for the samples.
class SwingCounter {
public:
    explicit SwingCounter(double size) : size_(size) {}

    /// True if this sample completes a swing. NaN is ignored.
    bool add(double value);
    /// Of the swings that reversed the one before.
    std::size_t reversals() const { return reversals_; }

private:
    double size_;
    std::optional<double> lowest_;
    double highest_ = 0;
    int direction_ = 0;
    std::size_t reversals_ = 0;
};

/// Samples an axis for as long as it lives, beside whatever else samples it.
class AxisWatch {
public:
    /// A signal whose gauge is empty is not sampled.
    AxisWatch(Device& mover, Gauge position, Gauge current, double currentSwing);

    /// The current has swung by `currentSwing` more often than any step makes it.
    bool seesOscillation() const { return seesOscillation_; }
    /// Of the current, by that much.
    std::size_t reversals() const { return swings_.reversals(); }
    /// Empty before the first sample.
    const Extent& turns() const { return turns_; }

private:
    void take(const Samples& samples);

    Device& mover_;
    Gauge position_;
    Gauge current_;
    SwingCounter swings_;
    std::deque<Nanoseconds> swingTimes_;
    bool seesOscillation_ = false;
    Extent turns_;
    std::unique_ptr<Tap> tap_;
};

}  // namespace servodesk::tuner
