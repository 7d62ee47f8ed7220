#pragma once

#include <sstream>
#include <string>

#include "protocols/transports/byte_stream.h"
#include "protocols/transports/can_bus.h"

namespace servodesk::test {

/// "2B D1 A6"
inline Bytes hex(const std::string& text) {
    Bytes bytes;
    std::istringstream stream(text);
    for (unsigned byte = 0; stream >> std::hex >> byte;) {
        bytes.push_back(static_cast<std::uint8_t>(byte));
    }
    return bytes;
}

/// canFrame(0x603, "09 01 94")
inline CanFrame canFrame(int id, const std::string& text) {
    CanFrame frame{.id = static_cast<std::uint16_t>(id)};
    for (const std::uint8_t byte : hex(text)) {
        frame.data.at(frame.length++) = byte;
    }
    return frame;
}

}  // namespace servodesk::test
