#include "protocols/tga/owed_replies.h"

#include <algorithm>

namespace servodesk::tga {

void OwedReplies::add(Kind kind, Nanoseconds now) {
    // An hour of trying to reconnect must not take thousands of markers to pay off.
    constexpr std::chrono::seconds longestDelay{10};
    std::erase_if(entries_,
                  [now, longestDelay](const Entry& entry) { return now - entry.sentAt > longestDelay; });
    entries_.push_back({kind, now});
}

void OwedReplies::settle(Kind kind) {
    const auto oldest = std::find_if(entries_.begin(), entries_.end(),
                                     [kind](const Entry& entry) { return entry.kind == kind; });
    if (oldest != entries_.end()) {
        entries_.erase(entries_.begin(), oldest + 1);
    }
}

int OwedReplies::count(Kind kind) const {
    return static_cast<int>(std::count_if(entries_.begin(), entries_.end(),
                                          [kind](const Entry& entry) { return entry.kind == kind; }));
}

}  // namespace servodesk::tga
