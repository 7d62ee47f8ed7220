#pragma once

#include <memory>
#include <string>
#include <vector>

#include "protocols/transports/adapters.h"

/// The CAN adapters that Qt SerialBus drives. `plugin` is "socketcan", "peakcan" or "virtualcan".
namespace servodesk {

std::unique_ptr<CanBus> makeQtCanBus(const std::string& plugin, const std::string& port, int bitrate);

std::vector<PortChoice> availableQtCanPorts(const std::string& plugin);

/// Keeps our other processes off a CAN port for as long as the result is held.
Result<std::shared_ptr<void>> lockCanPort(const std::string& plugin, const std::string& port);

}  // namespace servodesk
