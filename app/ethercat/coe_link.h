#pragma once

#include "app/device/device.h"

namespace servodesk {

class BusService;
class EthercatLines;

/// ethercat:PORT[?slave=0][&esi=FILE]: the objects of one slave, over CoE. While `bus` is master of the port
/// they go through that. On an idle line, connecting takes a slave that is in INIT to PRE-OP.
Result<std::unique_ptr<Device>> openEthercatSlave(const DeviceAddress& address, EthercatLines& lines,
                                                  Journal& journal, BusService* bus = nullptr);

}  // namespace servodesk
