#pragma once

#include <cstdint>
#include <deque>
#include <mutex>
#include <string>
#include <vector>

#include "motion_core/clock/clock.h"

namespace servodesk {

struct TrafficEntry {
    enum class Kind { Sent, Received, Problem, Event };

    Nanoseconds time{0};
    std::string port;
    Kind kind = Kind::Event;
    std::string bytes;         ///< as on the wire, in hex
    std::string meaning;       ///< decoded
    bool routine = false;      ///< polling and sampling, which a reader may want to hide
    std::uint64_t serial = 0;  ///< from 1, set by the log
};

/// The latest frames of all ports. Any thread may use it.
class TrafficLog {
public:
    static constexpr std::size_t kCapacity = 50'000;

    void add(TrafficEntry entry);
    /// What is still held of the entries after `serial`, oldest first.
    std::vector<TrafficEntry> after(std::uint64_t serial) const;
    void clear();

private:
    mutable std::mutex mutex_;
    std::deque<TrafficEntry> entries_;
    std::uint64_t lastSerial_ = 0;
};

}  // namespace servodesk
