#pragma once

#include "app/device/workbench.h"

namespace servodesk {
namespace sim {
class TgzSimulator;
}
namespace tgz {

/// tgz:HOST[:PORT] or tgz:sim, over the UDP service protocol.
Result<std::unique_ptr<Device>> openDevice(const DeviceAddress& address, Workbench& workbench);

/// The simulator behind tgz:sim, once it has connected. Use it on the ports' thread.
sim::TgzSimulator* simulatorOf(const Device& device);

}  // namespace tgz
}  // namespace servodesk
