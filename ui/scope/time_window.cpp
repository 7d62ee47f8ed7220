#include "ui/scope/time_window.h"

#include <cmath>

namespace servodesk::ui {
namespace {

using namespace std::chrono_literals;

constexpr Nanoseconds kShortestView = 10us;
constexpr Nanoseconds kUsualRollingLength = 10s;

/// A young capture gets a short axis, so that a brief step fills the plot as it comes in.
Nanoseconds rollingLengthFor(Nanoseconds dataLength) {
    for (const Nanoseconds length : {1s, 2s, 5s}) {
        if (dataLength <= length) {
            return length;
        }
    }
    return kUsualRollingLength;
}

}  // namespace

Nanoseconds scaled(Nanoseconds length, double factor) {
    constexpr double kLongestNs = 4.7e18;
    return Nanoseconds(
        std::llround(std::clamp(static_cast<double>(length.count()) * factor, -kLongestNs, kLongestNs)));
}

void TimeWindow::setData(TimeRange data, bool isGrowing) {
    data_ = data;
    isGrowing_ = isGrowing;
}

TimeRange TimeWindow::range() const {
    if (mode_ == Mode::Held) {
        return held_;
    }
    const TimeRange range = mode_ == Mode::Following ? followedRange() : data_;
    return range.length() > 0s ? range : TimeRange{range.from, range.from + 1s};
}

TimeRange TimeWindow::followedRange() const {
    const Nanoseconds length = rollingLength_.value_or(rollingLengthFor(data_.length()));
    const Nanoseconds from = std::max(data_.from, data_.to - length);
    return {from, isGrowing_ ? from + length : data_.to};
}

void TimeWindow::hold(TimeRange range) {
    const Nanoseconds length = std::max(range.length(), kShortestView);
    const Nanoseconds from = std::clamp(range.from, data_.from - length / 2, data_.to - length / 2);
    held_ = {from, from + length};
    mode_ = Mode::Held;
}

void TimeWindow::zoom(double factor, double anchorShare) {
    const TimeRange before = range();
    const Nanoseconds length = std::max(scaled(before.length(), factor), kShortestView);
    if (isFollowing() && isGrowing_) {
        rollingLength_ = std::min(length, std::max(2 * data_.length(), kUsualRollingLength));
    } else if (factor > 1 && length >= data_.length()) {
        fit();
    } else {
        const Nanoseconds from = before.from + scaled(before.length() - length, anchorShare);
        hold({from, from + length});
    }
}

}  // namespace servodesk::ui
