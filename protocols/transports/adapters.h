#pragma once

#include <memory>
#include <string>
#include <vector>

#include "protocols/transports/byte_stream.h"
#include "protocols/transports/can_bus.h"

namespace servodesk {

/// A serial port by name or path. While open it is locked against other processes, under any of its
/// names, and a USB adapter is asked for low latency.
std::unique_ptr<ByteStream> makeSerialPort(const std::string& name);

/// `adapter` is one of canAdapters(). While open, a real one is locked against our other processes.
Result<std::unique_ptr<CanBus>> makeCanBus(const std::string& adapter, const std::string& port, int bitrate);

/// "socketcan", "slcan", "peakcan", "virtualcan"
std::vector<std::string> canAdapters();

struct PortChoice {
    std::string name;  ///< as in a DEVICE string
    std::string description;
};
std::vector<PortChoice> availableSerialPorts();
std::vector<PortChoice> availableCanPorts(const std::string& adapter);

}  // namespace servodesk
