#pragma once

#include <memory>

#include "app/device/device.h"
#include "app/device/journal.h"
#include "protocols/base/traffic_log.h"

namespace servodesk {

class EthercatLines;
struct ParameterSet;
namespace canopen {
class Networks;
}
namespace modbus {
class ServerService;
}
namespace motion {
class MotionService;
}
namespace tga {
class Ports;
}

/// What all devices share: the clocks, the ports, the motion core, the traffic log and the journal. It
/// outlives them.
class Workbench {
public:
    /// Devices live on `home`, ports and simulators on `ports`. Tests pass one virtual scheduler as both.
    Workbench(Scheduler& home, Scheduler& ports, std::string journalPath = {});
    ~Workbench();
    Workbench(const Workbench&) = delete;
    Workbench& operator=(const Workbench&) = delete;

    /// Checks the address and its options. Nothing is opened until the device connects.
    Result<std::unique_ptr<Device>> open(const std::string& address);
    /// open() for the window, whose pages need a device to have an axis.
    Result<std::unique_ptr<Device>> openAxis(const std::string& address);
    /// An offline device that holds `settings`; backUp() gets them out again. Its address is "offline:".
    Result<std::unique_ptr<Device>> openOffline(const ParameterSet& settings);

    Scheduler& scheduler() const { return home_; }
    Scheduler& portScheduler() const { return ports_; }
    TrafficLog& traffic() const { return *traffic_; }
    /// For a port, which may outlive the workbench by a moment.
    const std::shared_ptr<TrafficLog>& sharedTraffic() const { return traffic_; }
    Journal& journal() { return journal_; }
    motion::MotionService& motion() const { return *motion_; }
    modbus::ServerService& modbusServer() const { return *modbusServer_; }
    tga::Ports& tgaPorts() const { return *tgaPorts_; }
    EthercatLines& ethercatLines() const { return *ethercatLines_; }
    canopen::Networks& canopenNetworks() const { return *canopenNetworks_; }

private:
    Scheduler& home_;
    Scheduler& ports_;
    std::shared_ptr<TrafficLog> traffic_;
    Journal journal_;
    std::unique_ptr<tga::Ports> tgaPorts_;
    std::unique_ptr<EthercatLines> ethercatLines_;
    std::shared_ptr<canopen::Networks> canopenNetworks_;
    std::unique_ptr<motion::MotionService> motion_;
    std::unique_ptr<modbus::ServerService> modbusServer_;  // after the core, which it uses
};

/// "journal.csv" in the user's data folder.
std::string defaultJournalPath();

}  // namespace servodesk
