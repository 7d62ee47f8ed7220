#pragma once

#include "protocols/transports/byte_stream.h"

namespace servodesk {

/// Datagrams to and from one peer, under the same thread rules as ByteStream.
class DatagramLink {
public:
    DatagramLink() = default;
    virtual ~DatagramLink() = default;
    DatagramLink(const DatagramLink&) = delete;
    DatagramLink& operator=(const DatagramLink&) = delete;

    /// Takes another source port each time, so that no reply to an earlier one arrives any more.
    virtual Result<> open() = 0;
    virtual void close() = 0;
    /// Does not wait. A datagram sent while closed is dropped.
    virtual void send(std::span<const std::uint8_t> datagram) = 0;

    std::function<void(std::span<const std::uint8_t>)> onDatagram;
};

}  // namespace servodesk
