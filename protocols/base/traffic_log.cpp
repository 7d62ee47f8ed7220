#include "protocols/base/traffic_log.h"

#include <algorithm>

namespace servodesk {

void TrafficLog::add(TrafficEntry entry) {
    const std::scoped_lock lock(mutex_);
    entry.serial = ++lastSerial_;
    entries_.push_back(std::move(entry));
    if (entries_.size() > kCapacity) {
        entries_.pop_front();
    }
}

std::vector<TrafficEntry> TrafficLog::after(std::uint64_t serial) const {
    const std::scoped_lock lock(mutex_);
    const auto first =
        std::partition_point(entries_.begin(), entries_.end(),
                             [serial](const TrafficEntry& entry) { return entry.serial <= serial; });
    return {first, entries_.end()};
}

void TrafficLog::clear() {
    const std::scoped_lock lock(mutex_);
    entries_.clear();
}

}  // namespace servodesk
