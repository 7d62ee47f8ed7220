#pragma once

#include "protocols/modbus/responder.h"

namespace servodesk {
class PortThread;
}

namespace servodesk::modbus {

struct ServerSettings {
    std::string address = "127.0.0.1";
    std::uint16_t port = kUsualPort;  ///< 0 lets the system choose
    std::uint8_t unit = 1;
    Layout layout;
};

struct ServerStatus {
    std::vector<std::string> clients;  ///< "ADDRESS:PORT"
    std::uint64_t reads = 0;
    std::uint64_t writes = 0;
    std::uint64_t refusals = 0;
    std::string lastProblem;  ///< a refused request or a dropped client
};

/// A port of the core that one server after another uses, and nobody else.
struct DataPort {
    core::Port* port = nullptr;
    /// Answers still to come for servers that have ended.
    std::size_t abandoned = 0;
};

/// Serves TGM_Data on a thread of its own, which waits for neither a client nor the cycle. Qt's TCP server
/// must answer before it looks at the next client, so the sockets are handled here.
class Server {
public:
    /// One more replaces the one that has been silent longest.
    static constexpr std::size_t kMostClients = 32;

    /// Takes the address and the port. Clients wait until serve().
    static Result<std::unique_ptr<Server>> listen(const ServerSettings& settings);
    explicit Server(const ServerSettings& settings);
    /// Sends the replies that the core has answered, and closes every connection.
    ~Server();
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;

    /// Once. `data` and its core outlive the server.
    void serve(DataPort& data);
    std::uint16_t port() const { return port_; }
    ServerStatus status() const;

private:
    class Worker;

    std::unique_ptr<PortThread> thread_;
    std::unique_ptr<Worker> worker_;
    std::uint16_t port_ = 0;
};

}  // namespace servodesk::modbus
