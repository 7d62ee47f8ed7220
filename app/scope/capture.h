#pragma once

#include <string>
#include <vector>

#include "motion_core/signal/trace.h"

namespace servodesk {

struct Channel {
    std::string name;
    std::string label;
    std::string unit;
    Trace trace;
};

/// Sample i of every channel belongs to one sweep, though each has its own time.
struct Capture {
    std::string device;
    std::string method;   ///< how it was sampled, in words
    std::string note;     ///< such as the step and the gains that it shows
    std::string created;  ///< ISO 8601
    bool simulated = false;
    Nanoseconds origin{0};  ///< the time shown as zero
    std::vector<Channel> channels;
};

}  // namespace servodesk
