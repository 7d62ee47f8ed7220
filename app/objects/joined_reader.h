#pragma once

#include <map>

#include "protocols/canopen/identity.h"

namespace servodesk {

/// Reads a 64-bit position that lies in two 32-bit objects. SDO cannot take both at one instant, and a shaft
/// that crosses a whole turn in between, or trembles on one, would be a turn off.
class JoinedReader {
public:
    /// `low` asks for the low word; the high one is at the next index.
    Task<canopen::SdoResult<canopen::SdoAnswer>> read(canopen::Transfer transfer, canopen::SdoRequest low);

private:
    struct Last {
        std::int64_t position = 0;
        Nanoseconds time{0};
    };

    std::map<std::uint16_t, Last> last_;  // by index
};

}  // namespace servodesk
