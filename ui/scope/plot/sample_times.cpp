#include "ui/scope/plot/sample_times.h"

namespace servodesk::ui {

std::optional<Nanoseconds> SampleTimes::before(Nanoseconds time) const {
    std::optional<Nanoseconds> latest;
    for (const Channel* channel : channels) {
        if (const std::size_t count = channel->trace.countBefore(time + origin); count > 0) {
            latest = std::max(latest.value_or(Nanoseconds::min()), channel->trace.time(count - 1) - origin);
        }
    }
    return latest;
}

std::optional<Nanoseconds> SampleTimes::after(Nanoseconds time) const {
    std::optional<Nanoseconds> earliest;
    for (const Channel* channel : channels) {
        if (const std::size_t index = channel->trace.countUpTo(time + origin);
            index < channel->trace.size()) {
            earliest = std::min(earliest.value_or(Nanoseconds::max()), channel->trace.time(index) - origin);
        }
    }
    return earliest;
}

std::optional<Nanoseconds> SampleTimes::nearest(Nanoseconds time) const {
    const std::optional<Nanoseconds> upTo = before(time + Nanoseconds(1));
    const std::optional<Nanoseconds> later = after(time);
    return !later || (upTo && time - *upTo <= *later - time) ? upTo : later;
}

}  // namespace servodesk::ui
