#pragma once

#include "app/device/workbench.h"

namespace servodesk {
namespace sim {
class TgzSimulator;
}
namespace canopen {

/// canopen:PORT?node=N, or canopen:sim.
Result<std::unique_ptr<Device>> openDevice(const DeviceAddress& address, Workbench& workbench);

/// The simulator behind canopen:sim, once it has connected; else null. Use it on the ports' thread.
sim::TgzSimulator* simulatorOf(const Device& device);

}  // namespace canopen
}  // namespace servodesk
