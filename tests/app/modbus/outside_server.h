#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <mutex>
#include <string>
#include <thread>

namespace servodesk::test {

/// libmodbus as a server on a loopback port that the system chose. It has 64 of each kind of cell.
class OutsideServer {
public:
    struct Cells {
        std::array<std::uint8_t, 64> coils{};
        std::array<std::uint8_t, 64> discrete{};
        std::array<std::uint16_t, 64> input{};
        std::array<std::uint16_t, 64> holding{};
        int writeRequests = 0;
    };

    static bool isInstalled();
    explicit OutsideServer(const Cells& cells);
    ~OutsideServer();
    OutsideServer(const OutsideServer&) = delete;
    OutsideServer& operator=(const OutsideServer&) = delete;

    std::string address() const { return "modbus:127.0.0.1:" + std::to_string(port_); }
    Cells cells() const;
    /// While it is down, it hangs up on every request.
    void setDown(bool isDown) { isDown_ = isDown; }

private:
    void serve();

    int listener_ = -1;
    std::uint16_t port_ = 0;
    std::atomic<bool> isDown_ = false;
    std::atomic<bool> mustEnd_ = false;
    mutable std::mutex mutex_;
    Cells cells_;
    std::thread thread_;
};

}  // namespace servodesk::test
