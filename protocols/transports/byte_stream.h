#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "motion_core/clock/clock.h"
#include "protocols/base/result.h"

namespace servodesk {

using Bytes = std::vector<std::uint8_t>;

/// How long `count` bytes take at 8 data bits, no parity and one stop bit.
constexpr Nanoseconds wireTime(std::size_t count, int baud) {
    return Nanoseconds(static_cast<std::int64_t>(count) * 10'000'000'000 / baud);
}

/// One end of a serial line. It is constructed anywhere, then opened, used and destroyed on one thread.
/// Handlers run from that thread's event loop, never from inside a call, and may call any method.
class ByteStream {
public:
    ByteStream() = default;
    virtual ~ByteStream() = default;
    ByteStream(const ByteStream&) = delete;
    ByteStream& operator=(const ByteStream&) = delete;

    /// Discards input that was waiting. May be called again after close() or a loss.
    virtual Result<> open(int baud) = 0;
    virtual void close() = 0;
    virtual Result<> setBaud(int baud) = 0;
    /// Does not wait. Bytes written to a closed stream are dropped, never sent later.
    virtual void write(std::span<const std::uint8_t> bytes) = 0;

    std::function<void(std::span<const std::uint8_t>)> onBytes;
    /// Called once when the line goes away; the stream is already closed.
    std::function<void(const Error&)> onLost;
};

}  // namespace servodesk
