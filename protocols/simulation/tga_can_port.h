#pragma once

#include "protocols/simulation/tga_drive.h"
#include "protocols/simulation/wire.h"

namespace servodesk::sim {

/// The drive's CAN port: the parameter profile and the remote monitoring frame.
class TgaCanPort {
public:
    using Sink = ReplyPath<CanFrame>::Sink;

    TgaCanPort(Scheduler& scheduler, TgaDrive& drive, const Wire& wire);

    /// Frames that are malformed or meant for others get no answer.
    void receive(const CanFrame& frame, std::optional<int> hostBitrate, const Sink& sink);

private:
    std::optional<CanFrame> access(const CanFrame& request, int node);
    CanFrame monitoringFrame(std::uint16_t id);

    Scheduler& scheduler_;
    TgaDrive& drive_;
    const Wire& wire_;
    ReplyPath<CanFrame> replies_;
};

}  // namespace servodesk::sim
