#pragma once

#include <optional>

#include "app/device/device_address.h"
#include "protocols/simulation/tga_options.h"

namespace servodesk::tga {

/// The port and options of a "tga:" or "tga-can:" address, checked.
struct PortSettings {
    std::string port;
    bool isCan = false;
    std::optional<int> baud;
    bool probes = true;
    int node = 0;
    std::string adapter = "socketcan";
    int bitrate = 500000;
    /// Present for the port "sim".
    std::optional<sim::TgaOptions> simulator;

    static Result<PortSettings> from(const DeviceAddress& address);
};

}  // namespace servodesk::tga
