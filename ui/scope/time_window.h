#pragma once

#include "motion_core/signal/trace.h"

namespace servodesk::ui {

/// Which part of a capture is in view: all of it, its newest end, or a part that the user holds.
class TimeWindow {
public:
    void setData(TimeRange data, bool isGrowing);
    /// Never empty.
    TimeRange range() const;

    bool isFollowing() const { return mode_ == Mode::Following; }
    bool isHeld() const { return mode_ == Mode::Held; }

    void fit() { mode_ = Mode::Whole; }
    void follow() { mode_ = Mode::Following; }
    /// Moved, if need be, to keep its middle over the data.
    void hold(TimeRange range);
    /// Multiplies the length, keeping still the time at `anchorShare` of the width. A rolling view rolls on.
    void zoom(double factor, double anchorShare);

    TimeRange data() const { return data_; }
    bool operator==(const TimeWindow&) const = default;

private:
    enum class Mode { Whole, Following, Held };

    TimeRange followedRange() const;

    Mode mode_ = Mode::Whole;
    TimeRange data_;
    bool isGrowing_ = false;
    TimeRange held_;
    std::optional<Nanoseconds> rollingLength_;  ///< once the user has chosen one
};

/// `length` times `factor`.
Nanoseconds scaled(Nanoseconds length, double factor);

}  // namespace servodesk::ui
