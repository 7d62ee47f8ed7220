#pragma once

#include "app/device/device.h"

namespace servodesk {

class EthercatLines;

/// ethercat:PORT[?slave=0][&esi=FILE]: the objects of one slave of an idle bus, over CoE. The first read or
/// write takes a slave that is in INIT to PRE-OP. It has no axis.
Result<std::unique_ptr<Device>> openEthercatSlave(const DeviceAddress& address, EthercatLines& lines,
                                                  Journal& journal);

}  // namespace servodesk
