#pragma once

#include <vector>

#include "protocols/base/result.h"
#include "protocols/base/task.h"
#include "protocols/ethercat/wire/frame.h"

namespace servodesk::ethercat {

using Bytes = std::vector<std::uint8_t>;

template <class T>
Bytes bytesOf(T value) {
    Bytes bytes(sizeof value);
    store(bytes, 0, value);
    return bytes;
}

struct Datagram {
    Command command = Command::Nop;
    std::uint16_t slave = 0;
    std::uint16_t offset = 0;
    Bytes data;  ///< for a read, as many zeros as are wanted
    std::uint16_t workingCounter = 0;
};

/// Where procedures send their datagrams. Any number of them may be under way.
class DatagramPort {
public:
    DatagramPort() = default;
    virtual ~DatagramPort() = default;
    DatagramPort(const DatagramPort&) = delete;
    DatagramPort& operator=(const DatagramPort&) = delete;

    virtual Scheduler& scheduler() const = 0;

    /// Sends them once, in one frame, and gives them as they came back. Cause::Timeout if the frame did not:
    /// the slaves may or may not have seen it.
    virtual Task<Result<std::vector<Datagram>>> transact(std::vector<Datagram> datagrams) = 0;
};

}  // namespace servodesk::ethercat
