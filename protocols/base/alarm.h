#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "motion_core/clock/clock.h"

namespace servodesk {

/// Wakes the Qt event loop of the thread that made it.
class Alarm {
public:
    Alarm() = default;
    virtual ~Alarm() = default;
    Alarm(const Alarm&) = delete;
    Alarm& operator=(const Alarm&) = delete;

    /// Replaces the deadline, or clears it. Whoever is rung must call this again.
    virtual void set(std::optional<Nanoseconds> deadline) = 0;
};

/// The most exact alarm that the system has: a timerfd on Linux.
std::unique_ptr<Alarm> makeAlarm(std::function<void()> ring);

/// Works everywhere, in whole milliseconds.
std::unique_ptr<Alarm> makePortableAlarm(std::function<void()> ring);

}  // namespace servodesk
