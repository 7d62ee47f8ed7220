#pragma once

#include "app/device/device.h"

namespace servodesk::tgz {

/// The timeout with which a TGZ's axis stops by itself when we fall silent, on any link. The vendor lists it
/// for D-Modes 2, 3, 6 and 7.
class Watchdog {
public:
    /// Unlike any round figure, so that one which a crash has left in the drive is known for ours.
    static constexpr std::int64_t kGuardTimeMs = 401;

    Watchdog(Device& device, std::size_t axis) : device_(device), axis_(axis) {}

    /// Sets D-GuardTimeEmerStop for now, unless the user's own is shorter, and feeds it.
    Task<Result<>> arm();
    /// Feeds it until stopFeeding() if the user's own setting has it on, as the axis could not run otherwise.
    Task<Result<>> feedIfOn();
    /// Puts the user's setting back. Call it at rest. If it fails, the setting stays among the displaced
    /// ones.
    Task<Result<>> disarm();
    /// An enabled axis then trips, unless the watchdog is off. A lost link or Observe ends the feeding too.
    void stopFeeding();

    /// D-GuardTimeEmerStop
    ParameterRef guardTime() const;

private:
    Task<Result<std::int64_t>> readGuardTimeMs();
    Task<Result<>> startFeeding(std::int64_t guardTimeMs);
    Task<Result<>> feedOnce(Cancellation feeding);
    Task<Done> keepFeeding(Cancellation feeding, Nanoseconds period);

    Device& device_;
    std::size_t axis_;
    Cancellation feeding_;
    bool feedsOwnSetting_ = false;
    TaskScope tasks_;
};

}  // namespace servodesk::tgz
