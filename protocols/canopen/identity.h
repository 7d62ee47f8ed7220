#pragma once

#include "protocols/base/task.h"
#include "protocols/canopen/sdo_request.h"

namespace servodesk::canopen {

/// One SDO transfer with a device, on CAN or over CoE.
using Transfer = std::function<Task<SdoResult<SdoAnswer>>(SdoRequest)>;

/// Absent if the device refuses it. Only a link that fails is an error.
Task<Result<std::optional<Bytes>>> readIfThere(Transfer transfer, ObjectAddress address);
Task<Result<std::optional<std::uint32_t>>> readNumberIfThere(Transfer transfer, ObjectAddress address);

/// What a device lacks is 0 or empty.
struct NodeIdentity {
    std::uint32_t deviceType = 0;  ///< 0x1000; its low word is the profile, as 402
    std::uint32_t vendor = 0;      ///< 0x1018, like the next three
    std::uint32_t product = 0;
    std::uint32_t revision = 0;
    std::uint32_t serial = 0;
    std::string name;      ///< 0x1008
    std::string software;  ///< 0x100A

    bool operator==(const NodeIdentity&) const = default;
};

Task<Result<NodeIdentity>> readIdentity(Transfer transfer);

}  // namespace servodesk::canopen
