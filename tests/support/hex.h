#pragma once

#include <sstream>
#include <string>

#include "protocols/transports/byte_stream.h"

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

}  // namespace servodesk::test
