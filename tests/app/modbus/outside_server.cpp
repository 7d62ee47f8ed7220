#include "tests/app/modbus/outside_server.h"

#include <arpa/inet.h>
#include <dlfcn.h>
#include <poll.h>
#include <unistd.h>

namespace servodesk::test {
namespace {

/// mbpoll brings the library without its headers.
void* libmodbus() {
    static void* const library = dlopen("libmodbus.so.5", RTLD_NOW);
    return library;
}

template <class Returned, class... Arguments>
Returned callLibmodbus(const char* name, Arguments... arguments) {
    return reinterpret_cast<Returned (*)(Arguments...)>(dlsym(libmodbus(), name))(arguments...);
}

/// As the library lays out its mapping: a count and a first address for each table, then the tables.
struct LibmodbusMapping {
    std::array<int, 8> ranges{64, 0, 64, 0, 64, 0, 64, 0};
    std::array<void*, 4> tables;
};

}  // namespace

bool OutsideServer::isInstalled() {
    return libmodbus() != nullptr;
}

OutsideServer::OutsideServer(const Cells& cells)
    : listener_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)), cells_(cells) {
    sockaddr_in place{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof place;
    auto* generic = reinterpret_cast<sockaddr*>(&place);
    if (bind(listener_, generic, size) != 0 || listen(listener_, 8) != 0 ||
        getsockname(listener_, generic, &size) != 0) {
        std::abort();
    }
    port_ = ntohs(place.sin_port);
    thread_ = std::thread([this] { serve(); });
}

OutsideServer::~OutsideServer() {
    mustEnd_ = true;
    thread_.join();
    close(listener_);
}

OutsideServer::Cells OutsideServer::cells() const {
    const std::scoped_lock lock(mutex_);
    return cells_;
}

void OutsideServer::serve() {
    const auto awaitInput = [this](int socket) {
        for (pollfd watched{socket, POLLIN}; !mustEnd_;) {
            if (poll(&watched, 1, 10) > 0) {
                return true;
            }
        }
        return false;
    };
    void* context = callLibmodbus<void*>("modbus_new_tcp", "127.0.0.1", int{port_});
    LibmodbusMapping mapping{
        .tables = {cells_.coils.data(), cells_.discrete.data(), cells_.input.data(), cells_.holding.data()}};
    while (awaitInput(listener_)) {
        const int client = accept4(listener_, nullptr, nullptr, SOCK_CLOEXEC);
        callLibmodbus<int>("modbus_set_socket", context, client);
        for (std::array<std::uint8_t, 260> request{}; awaitInput(client);) {
            const int size = callLibmodbus<int>("modbus_receive", context, request.data());
            if (size <= 0 || isDown_) {
                break;
            }
            const std::scoped_lock lock(mutex_);
            cells_.writeRequests += request[7] > 4 ? 1 : 0;
            callLibmodbus<int>("modbus_reply", context, request.data(), size, &mapping);
        }
        close(client);
    }
    callLibmodbus<void>("modbus_free", context);
}

}  // namespace servodesk::test
