#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "protocols/transports/can_bus.h"

namespace servodesk {

/// Lets several protocols use one CAN adapter, which is open for as long as any of them has it open. Any
/// thread may ask for a station; all stations are used on one.
class SharedCanAdapters {
public:
    /// As makeCanBus(). Refused if the port is in use with another adapter or rate.
    Result<std::unique_ptr<CanBus>> makeStation(const std::string& adapter, const std::string& port,
                                                int bitrate);

private:
    class Hub;
    class Station;

    std::mutex mutex_;
    std::map<std::string, std::weak_ptr<Hub>> hubs_;  // by port
};

}  // namespace servodesk
