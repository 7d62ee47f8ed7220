#pragma once

#include <memory>
#include <optional>

#include "protocols/base/scheduler.h"
#include "protocols/transports/byte_stream.h"
#include "protocols/transports/can_bus.h"

namespace servodesk::sim {

/// How much of the optional PC master commands the firmware has.
enum class TgaExtras { None, BlockRead, Scope, Recorder };

struct TgaOptions {
    /// Published behaviour alone: no extras, and nothing behind the simulator's own addresses and codes.
    bool strict = false;
    TgaExtras extras = TgaExtras::Recorder;
    int baud = 57600;
    int node = 1;
    int bitrate = 500000;
    /// Where a 16-bit value sits in a CAN frame is unpublished: bytes 3-4 if set, else 5-6.
    bool canWordFirst = false;
};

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

private:
    struct Parts;
    std::shared_ptr<Parts> parts_;
};

}  // namespace servodesk::sim
