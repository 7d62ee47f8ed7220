#pragma once

#include <memory>
#include <string>

#include "protocols/transports/datagram_link.h"

namespace servodesk {

struct UdpPeer {
    std::uint32_t address = 0;  ///< IPv4
    std::uint16_t port = 0;

    /// "192.168.1.200", "192.168.1.200:502" or "localhost". Other names are refused, as looking one up would
    /// hold up the ports' thread, and so is an address of several hosts.
    static Result<UdpPeer> parse(std::string_view text, std::uint16_t usualPort);
    std::string text() const;
};

/// It takes datagrams from that peer alone.
std::unique_ptr<DatagramLink> makeUdpLink(const UdpPeer& peer);

}  // namespace servodesk
