#pragma once

#include <optional>

#include "protocols/tga/request.h"
#include "protocols/transports/can_bus.h"

namespace servodesk::tga {

/// The frame for a Read, Write or Monitor. A word is written into both halves of the data field,
/// because its place there is unpublished.
CanFrame encodeCan(const Request& request);

/// True if `frame` is the drive's answer to the frame `sent`.
bool answers(const CanFrame& frame, const CanFrame& sent);

/// Bytes 3 to 6 of an answer.
std::uint32_t dataField(const CanFrame& frame);

enum class WordPlace { Unknown, First, Last };

/// From one word read with size 1, and the dword that begins with it read with size 2.
WordPlace findWordPlace(std::uint32_t wordField, std::uint32_t dwordField);

/// Absent if the place is unknown and the field does not give it away.
std::optional<std::uint16_t> wordOf(std::uint32_t field, WordPlace place);

struct Monitoring {
    std::uint8_t status = 0;
    std::int32_t position = 0;
    std::uint8_t inputs = 0;  ///< 1 is high
    std::uint8_t outputs = 0;
};

Monitoring decodeMonitoring(std::span<const std::uint8_t> eightBytes);

}  // namespace servodesk::tga
