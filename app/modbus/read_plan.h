#pragma once

#include "app/device/device_address.h"
#include "app/modbus/variables.h"

namespace servodesk::modbus {

/// What the user says of the server, in the device's options. Modbus cannot ask it.
struct ServerModel {
    std::uint32_t offset = 0;
    std::uint32_t multiplier = 4;
    /// Bytes from one register of a request to its next. A TGZ+Motion's is not published.
    std::optional<std::uint32_t> stride;
    bool isHighWordFirst = false;
    std::uint8_t unit = 1;

    static Result<ServerModel> of(const DeviceAddress& address);
};

/// The read of a variable, or why the server cannot give all of it.
Result<Access> accessTo(const Variable& variable, const ServerModel& server);

struct JoinedRead {
    Access access;
    std::vector<std::size_t> members;  ///< indices of what was wanted
};

/// Joins neighbours, but only where the server is known to give each the value that a read of its own
/// would. `widestGap` is the count of unwanted registers that may lie between two.
std::vector<JoinedRead> planReads(const std::vector<Access>& wanted, const ServerModel& server,
                                  int widestGap);

}  // namespace servodesk::modbus
