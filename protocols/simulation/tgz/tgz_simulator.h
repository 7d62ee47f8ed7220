#pragma once

#include <memory>

#include "protocols/simulation/wire.h"
#include "protocols/transports/datagram_link.h"

namespace servodesk::sim {

namespace ecat {
class Device;
}

struct TgzOptions {
    /// Published behaviour alone.
    bool strict = false;
    bool hasTwoAxes = true;
    bool hasOlderFirmware = false;
    bool hasSpringyLoad = false;
    int node = 1;
    int bitrate = 500'000;
    std::uint32_t serial = 1;
};

/// What can go wrong on the service port. Unlike a serial line, it lets a reply overtake a delayed one.
struct UdpWire {
    WireCut cut = WireCut::None;
    Nanoseconds latency = std::chrono::microseconds(200);
    std::function<void(std::span<const std::uint8_t>)> onRequest;
    std::function<void(WireReply<Bytes>&)> onReply;
};

/// A simulated TGZ with its motors, running on `scheduler`, and its service port and CAN port. Use it on the
/// scheduler's thread only. The ends that it hands out keep the simulation alive.
class TgzSimulator {
public:
    TgzSimulator(Scheduler& scheduler, const TgzOptions& options);
    ~TgzSimulator();
    TgzSimulator(const TgzSimulator&) = delete;
    TgzSimulator& operator=(const TgzSimulator&) = delete;

    /// The host's end of an in-process cable.
    std::unique_ptr<DatagramLink> udpCable();
    /// A host's station on an in-process bus with the drive on it.
    std::unique_ptr<CanBus> canCable(int bitrate);

    /// Answers on a real socket. Gives the port, which the system chooses if `port` is 0.
    Result<std::uint16_t> serveUdp(const std::string& address, std::uint16_t port);
    /// Answers on a bus that is already open.
    void serve(std::unique_ptr<CanBus> bus);

    /// The drive and its motors, brought up to the present.
    ecat::Device& drive();
    UdpWire& udpWire();
    Wire& canWire();

    /// RAM is lost, and what was stored is loaded.
    void cyclePower();
    /// While it is set, a store is acknowledged and does nothing.
    void setEepromForgets(bool forgets);

private:
    struct Parts;
    std::shared_ptr<Parts> parts_;
};

}  // namespace servodesk::sim
