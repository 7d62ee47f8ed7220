#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "motion_core/clock/clock.h"

namespace servodesk::ethercat {

using FrameList = std::span<const std::span<const std::uint8_t>>;

/// Raw frames to the slaves and back. The cycle calls it, so nothing here waits, allocates or throws.
class Wire {
public:
    Wire() = default;
    virtual ~Wire() = default;
    Wire(const Wire&) = delete;
    Wire& operator=(const Wire&) = delete;

    /// False if it could not be sent, as when the link is down.
    virtual bool send(std::span<const std::uint8_t> frame) = 0;
    /// Back to back, up to the first that cannot be sent. Gives the number sent.
    virtual std::size_t sendAll(FrameList frames) {
        const auto isSent = [this](std::span<const std::uint8_t> frame) { return send(frame); };
        return static_cast<std::size_t>(std::ranges::find_if_not(frames, isSent) - frames.begin());
    }
    /// The next frame that has come, valid until the next call. Empty if there is none.
    virtual std::span<const std::uint8_t> receive() = 0;

    /// Its slaves are simulated in this process, and their time passes by letPass() alone.
    virtual bool isSimulated() const { return false; }
    virtual void letPass(Nanoseconds /*time*/) {}
};

}  // namespace servodesk::ethercat
