#pragma once

#include <deque>

#include "motion_core/clock/clock.h"

namespace servodesk::tga {

/// The serial requests whose replies may still come.
///
/// A reply names no address, so a late one could pass for the answer to the next request. But the drive
/// answers in order, and the reply to a *marker*, a read of the firmware word, is known in advance. Once
/// a marker sent after a request has been answered, that request's reply can no longer come.
/// Each reply is credited to the oldest request that it could belong to, which errs on the safe side.
class OwedReplies {
public:
    enum class Kind { Marker, Request };

    void add(Kind kind, Nanoseconds now);
    /// A reply of this kind came: it and everything sent before it are settled.
    void settle(Kind kind);
    void clear() { entries_.clear(); }
    int count(Kind kind) const;

private:
    struct Entry {
        Kind kind;
        Nanoseconds sentAt;
    };
    std::deque<Entry> entries_;
};

}  // namespace servodesk::tga
