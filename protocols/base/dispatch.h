#pragma once

#include <optional>

#include "protocols/base/cancellation.h"

namespace servodesk {

/// A port serves the highest first, and each in order.
enum class Priority { Sampling, Polling, Normal, Stop };

/// How a request takes its place in a port's queue.
struct Dispatch {
    Priority priority = Priority::Normal;
    std::optional<Cancellation> cancellation;
    /// A write that does no harm twice may be sent again when its answer is lost.
    bool repeatable = false;

    bool isCancelled() const { return cancellation && cancellation->isCancelled(); }
};

}  // namespace servodesk
