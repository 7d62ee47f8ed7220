#pragma once

#include <map>
#include <memory>

#include "protocols/ethercat/wire/line.h"

namespace servodesk {

/// A network adapter, locked against other ServoDesk masters for as long as the wire lives. The port "sim"
/// is a new sim::EthercatWire with the demo machine.
Result<std::unique_ptr<ethercat::Wire>> openEthercatWire(const std::string& port);

/// Lets the devices on one port share its line, which closes with the last of them.
class EthercatLines {
public:
    EthercatLines(Scheduler& scheduler, TrafficLog& traffic) : scheduler_(scheduler), traffic_(traffic) {}

    Scheduler& scheduler() const { return scheduler_; }
    Result<std::shared_ptr<ethercat::Line>> open(const std::string& port);

private:
    Scheduler& scheduler_;
    TrafficLog& traffic_;
    std::map<std::string, std::weak_ptr<ethercat::Line>> lines_;
};

}  // namespace servodesk
