#pragma once

#include <string>
#include <vector>

#include "motion_core/signal/trace.h"

namespace servodesk {

struct Channel {
    /// Unique in the capture: the parameter's name, after "SOURCE/" if the capture has several devices.
    /// A bit is "name.N".
    std::string name;
    std::string label;
    std::string unit;
    Trace trace;
    std::string source;  ///< the device's name in the project; empty in an old file
    bool isDigital = false;
    std::string formula;  ///< of a math channel
};

/// One parameter of a drive at the time of a capture.
struct CaptureSetting {
    std::string source;
    std::string name;
    std::string label;
    std::string value;  ///< as exact text
    std::string shown;  ///< as the window shows it, with its unit

    bool operator==(const CaptureSetting&) const = default;
};

/// Each channel has its own times and count of samples. A copy costs no more than its texts, and is a
/// snapshot that another thread may read.
struct Capture {
    std::string device;
    std::string method;   ///< how it was sampled, in words
    std::string note;     ///< automatic, such as the step and the gains that it shows
    std::string created;  ///< ISO 8601
    bool simulated = false;
    Nanoseconds origin{0};  ///< the time shown as zero: the trigger's, if there is one
    std::vector<Channel> channels;
    std::string notes;    ///< the user's
    std::string trigger;  ///< in words; empty if none
    std::vector<CaptureSetting> settings;
    std::string damage;  ///< empty, or why the file ends early
};

inline std::size_t sampleCountOf(const Capture& capture) {
    std::size_t count = 0;
    for (const Channel& channel : capture.channels) {
        count += channel.trace.size();
    }
    return count;
}

/// Its name in a capture that has more or fewer devices: without its "SOURCE/", or else with one.
inline std::string otherNameOf(const Channel& channel) {
    const std::string prefix = channel.source + "/";
    return channel.name.starts_with(prefix) ? channel.name.substr(prefix.size()) : prefix + channel.name;
}

}  // namespace servodesk
