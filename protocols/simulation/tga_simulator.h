#pragma once

#include <memory>
#include <optional>

#include "protocols/base/scheduler.h"
#include "protocols/simulation/tga_options.h"
#include "protocols/simulation/wire.h"
#include "protocols/transports/byte_stream.h"
#include "protocols/transports/can_bus.h"

namespace servodesk::sim {

class TgaDrive;

/// A simulated TGA with its motor, running on `scheduler`, and the wires that lead to it.
/// Use it on the scheduler's thread only. The ends that it hands out keep the simulation alive.
class TgaSimulator {
public:
    TgaSimulator(Scheduler& scheduler, const TgaOptions& options);
    ~TgaSimulator();
    TgaSimulator(const TgaSimulator&) = delete;
    TgaSimulator& operator=(const TgaSimulator&) = delete;

    /// The host's end of an in-process cable. The drive is deaf at any rate but its own.
    std::unique_ptr<ByteStream> serialCable();
    /// A host's station on an in-process bus with the drive on it.
    std::unique_ptr<CanBus> canCable(int bitrate);

    /// Answers on a line or bus that is already open, paced like the real wire. If `hostBaud` is given
    /// and reports a rate other than the drive's, the drive is deaf.
    void serve(std::unique_ptr<ByteStream> line, std::function<std::optional<int>()> hostBaud = {});
    void serve(std::unique_ptr<CanBus> bus);

    /// The drive and its motor, brought up to the present.
    TgaDrive& drive();
    /// Faults and taps on all the wires.
    Wire& wire();

    /// The in-process cables report their loss, and cannot be opened until plug(). The drive runs on.
    void unplug();
    void plug();

private:
    struct Parts;
    std::shared_ptr<Parts> parts_;
};

}  // namespace servodesk::sim
