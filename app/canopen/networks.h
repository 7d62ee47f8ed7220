#pragma once

#include "app/device/device_address.h"
#include "protocols/canopen/scan.h"

namespace servodesk {
class Workbench;
namespace sim {
class TgzSimulator;
}
}  // namespace servodesk

namespace servodesk::canopen {

/// The port and options of a "canopen:" address, checked.
struct BusSettings {
    std::string port;
    std::string adapter = "socketcan";
    int bitrate = 500'000;
    int node = 0;  ///< 0 if the address names none
    int hostNode = kHighestNode;

    bool isSimulated() const { return port == "sim"; }
    static Result<BusSettings> from(const DeviceAddress& address);
};

/// A network with what its devices must agree on.
struct SharedBus {
    std::unique_ptr<Network> network;
    std::string adapter;
    /// The nodes that are open as devices.
    std::map<int, std::weak_ptr<void>> claims;
    /// Behind the port "sim", once that has opened. It lives on the ports' thread.
    std::weak_ptr<std::unique_ptr<sim::TgzSimulator>> simulator;

    /// Refused while another device has that node.
    Result<Subscription> claim(int node);
};

/// Gives each CAN port one owner, which its devices share and which closes with the last of them. Each "sim"
/// is a bus of its own with one TGZ on it.
class Networks {
public:
    explicit Networks(Workbench& workbench) : workbench_(workbench) {}

    /// Nothing is opened yet.
    Result<std::shared_ptr<SharedBus>> get(const DeviceAddress& address);

private:
    Workbench& workbench_;
    std::map<std::string, std::weak_ptr<SharedBus>> buses_;
};

/// The nodes on canopen:PORT[?adapter=...&bitrate=...]. It only reads, and shares the port with open devices.
/// `progress` goes from 0 to 1, and may be null. Dropping the task cancels it.
Task<Result<std::vector<FoundNode>>> scanNodes(Workbench& workbench, DeviceAddress bus,
                                               std::function<void(double)> progress = {});

/// The address of another node of that bus, without what belongs to one drive only, such as its EDS.
DeviceAddress addressOfNode(const DeviceAddress& bus, int node);

}  // namespace servodesk::canopen
