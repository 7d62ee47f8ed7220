#pragma once

#include <memory>

#include "protocols/transports/byte_stream.h"

class QUdpSocket;

namespace servodesk::sim {

/// A real socket that answers whoever asks. It needs its thread's event loop.
class UdpListener {
public:
    /// May be called later, but not once the listener is gone.
    using Answer = std::function<void(const Bytes&)>;
    using Handler = std::function<void(std::span<const std::uint8_t>, const Answer&)>;

    explicit UdpListener(Handler onRequest);
    ~UdpListener();
    UdpListener(const UdpListener&) = delete;
    UdpListener& operator=(const UdpListener&) = delete;

    /// Gives the port, which the system chooses if `port` is 0.
    Result<std::uint16_t> listen(const std::string& address, std::uint16_t port);

private:
    void takeRequests();

    Handler onRequest_;
    std::unique_ptr<QUdpSocket> socket_;
};

}  // namespace servodesk::sim
