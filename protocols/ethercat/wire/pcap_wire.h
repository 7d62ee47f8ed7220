#pragma once

#include <memory>
#include <string>
#include <vector>

#include "protocols/base/result.h"
#include "protocols/ethercat/wire/wire.h"

namespace servodesk::ethercat {

struct Adapter {
    std::string name;
    std::string description;
    bool isUp = false;
    bool hasLink = false;
};

/// The wired Ethernet adapters. Listing them needs no rights and sends nothing.
std::vector<Adapter> listAdapters();

/// A network adapter through libpcap. It takes in EtherCAT frames only, and none that this computer sent.
/// Call receive() until it is empty: that last call then costs no system call.
class PcapWire : public Wire {
public:
    /// Without the right to do so, the error has the exact command that grants it to this program.
    static Result<std::unique_ptr<PcapWire>> open(const std::string& adapter);

    /// For a thread that only serves this wire. False if `limit` passes with no frame.
    virtual bool waitForFrame(Nanoseconds limit) = 0;
};

}  // namespace servodesk::ethercat
