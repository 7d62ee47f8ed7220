#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "protocols/transports/byte_stream.h"
#include "protocols/transports/can_bus.h"

/// CAN as lines of text on a serial port, which many USB adapters speak.
namespace servodesk {

/// "t1832ABCD\r"
std::string encodeSlcanFrame(const CanFrame& frame);

/// A line without its end, with or without a time stamp. Nothing unless it is a whole 11-bit frame.
std::optional<CanFrame> decodeSlcanLine(std::string_view line);

/// Finds the frames in an adapter's output, however it is cut up.
class SlcanDecoder {
public:
    std::vector<CanFrame> feed(std::span<const std::uint8_t> bytes);

private:
    std::string line_;
};

/// Refuses a bit rate that SLCAN has no code for.
Result<std::unique_ptr<CanBus>> makeSlcanBus(std::unique_ptr<ByteStream> stream, int bitrate);

}  // namespace servodesk
