#pragma once

#include "app/cia402/profile/objects.h"
#include "app/tgz/watchdog.h"

namespace servodesk::cia402 {

/// True if one of the Timeouts is known to stop the drive in this mode.
bool hasTimeout(const Objects& drive, Mode mode);

/// What makes the drive end a test by itself if the link or the program dies: a TGZ's watchdog, and on CAN
/// a heartbeat consumer that watches ours.
class Timeouts {
public:
    Timeouts(Device& device, std::size_t axis) : watchdog_(device, axis) {}

    /// A TGZ whose own watchdog is on cannot be enabled unless it is fed.
    Task<Result<>> feedOwnWatchdog(Objects drive);
    /// Arms and feeds all that the drive has.
    Task<Result<>> arm(Objects drive);
    Task<Result<>> disarm(Objects drive);
    /// Those that are still armed then trip.
    void stopFeeding();

private:
    tgz::Watchdog watchdog_;
    Subscription heartbeats_;
};

}  // namespace servodesk::cia402
