#pragma once

#include "app/device/device.h"

namespace servodesk {

/// Reads many of a drive's settings once, behind all other work, so that a filter can judge them all.
/// Destroy it before the device.
class SettingsSurvey {
public:
    explicit SettingsSurvey(Device& device) : device_(device) {}

    /// In place of the one that is running.
    void start(const std::function<bool(const Parameter&)>& isWanted);
    void stop();

    std::size_t remaining() const { return remaining_; }
    /// Those that have no address, or that the drive did not give.
    std::size_t unread() const { return unread_; }
    Signal<> changed;

private:
    Task<Done> read(std::vector<ParameterRef> settings);

    Device& device_;
    std::size_t remaining_ = 0;
    std::size_t unread_ = 0;
    TaskScope tasks_;
};

}  // namespace servodesk
