#pragma once

#include <map>
#include <memory>

#include "app/device/device_address.h"
#include "app/device/link.h"
#include "protocols/base/traffic_log.h"
#include "protocols/transports/shared_can_adapters.h"

namespace servodesk::tga {

class PortHandle;
struct PortSettings;

/// Makes links from device addresses, giving each port one owner that its devices share.
class Ports {
public:
    Ports(Scheduler& home, Scheduler& ports, std::shared_ptr<TrafficLog> traffic)
        : home_(home), ports_(ports), traffic_(std::move(traffic)) {}

    Result<std::unique_ptr<Link>> makeLink(const DeviceAddress& address);
    /// CANopen nodes may be on the same adapter.
    const std::shared_ptr<SharedCanAdapters>& canAdapters() const { return canAdapters_; }

private:
    struct Use {
        std::weak_ptr<PortHandle> port;
        std::string settings;  ///< what all its users must agree on
        std::map<int, std::weak_ptr<void>> nodes;
    };

    std::unique_ptr<Link> makeSimulatedLink(const PortSettings& settings);
    Result<std::shared_ptr<PortHandle>> makePort(const PortSettings& settings);

    Scheduler& home_;
    Scheduler& ports_;
    std::shared_ptr<TrafficLog> traffic_;
    std::shared_ptr<SharedCanAdapters> canAdapters_ = std::make_shared<SharedCanAdapters>();
    std::map<std::string, Use> uses_;
};

}  // namespace servodesk::tga
