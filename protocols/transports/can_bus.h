#pragma once

#include <array>
#include <cstdint>
#include <functional>

#include "protocols/base/result.h"

namespace servodesk {

/// A classic frame with an 11-bit identifier. Adapters drop all other kinds.
struct CanFrame {
    std::uint16_t id = 0;
    bool remote = false;
    std::uint8_t length = 0;
    std::array<std::uint8_t, 8> data{};

    bool operator==(const CanFrame&) const = default;
};

/// One station on a CAN bus, under the same thread rules as ByteStream.
class CanBus {
public:
    CanBus() = default;
    virtual ~CanBus() = default;
    CanBus(const CanBus&) = delete;
    CanBus& operator=(const CanBus&) = delete;

    /// `done` runs once, possibly before open() returns, unless the bus is closed or destroyed first.
    /// May be called again after close(), a failure or a loss.
    virtual void open(std::function<void(Result<>)> done) = 0;
    virtual void close() = 0;
    /// Does not wait. A frame sent while closed is dropped, never sent later.
    virtual void send(const CanFrame& frame) = 0;

    std::function<void(const CanFrame&)> onFrame;
    /// Called once when the adapter goes away; the bus is already closed.
    std::function<void(const Error&)> onLost;
};

}  // namespace servodesk
