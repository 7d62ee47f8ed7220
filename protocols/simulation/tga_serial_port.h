#pragma once

#include "protocols/simulation/tga_serial_commands.h"
#include "protocols/simulation/wire.h"

namespace servodesk::sim {

/// The drive's RS-232 port: its receiver, and the time that bytes take in both directions.
class TgaSerialPort {
public:
    using Sink = ReplyPath<Bytes>::Sink;

    TgaSerialPort(Scheduler& scheduler, TgaDrive& drive, const Wire& wire);

    /// The host starts sending `bytes` now. A reply reaches `sink` whole, at the time of its last byte.
    void receive(std::span<const std::uint8_t> bytes, std::optional<int> hostBaud, const Sink& sink);

private:
    /// True if `byte` completes frame_.
    bool collect(std::uint8_t byte);
    void answer(const Bytes& frame, Nanoseconds arrival, const Sink& sink);
    Bytes replyBodyFor(std::span<const std::uint8_t> frame);

    Scheduler& scheduler_;
    TgaDrive& drive_;
    const Wire& wire_;
    TgaSerialCommands commands_;
    tga::Unstuffer unstuffer_;
    /// Empty between frames.
    Bytes frame_;
    int resetsSeen_ = 0;
    Nanoseconds receivingUntil_{0};
    Nanoseconds sendingUntil_{0};
    DelayLine requests_;
    ReplyPath<Bytes> replies_;
};

}  // namespace servodesk::sim
