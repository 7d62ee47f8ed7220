#pragma once

#include <memory>

#include "protocols/transports/byte_stream.h"

namespace servodesk::modbus {

struct TcpPeer {
    std::string host;
    std::uint16_t port = 0;

    /// HOST[:PORT], where HOST is a name, an IPv4 address, or an IPv6 address in square brackets.
    static Result<TcpPeer> parse(std::string_view text);
    std::string text() const;
};

/// open() only begins to connect: what is written meanwhile waits, and a failure comes as a loss. It has no
/// baud rate.
std::unique_ptr<ByteStream> makeTcpStream(const TcpPeer& peer);

}  // namespace servodesk::modbus
