#pragma once

#include "app/scope/capture.h"

namespace servodesk::ui {

/// The times at which some channels have samples, counted from the origin: where a cursor may stand.
struct SampleTimes {
    std::vector<const Channel*> channels;
    Nanoseconds origin{0};

    /// Each is none if there is no such sample.
    std::optional<Nanoseconds> before(Nanoseconds time) const;
    std::optional<Nanoseconds> after(Nanoseconds time) const;
    std::optional<Nanoseconds> nearest(Nanoseconds time) const;
};

}  // namespace servodesk::ui
