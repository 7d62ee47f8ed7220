#pragma once

#include <optional>

#include "protocols/transports/byte_stream.h"

/// Modbus TCP's frames, and a client's requests and replies.
namespace servodesk::modbus {

constexpr std::uint16_t kUsualPort = 502;
constexpr std::size_t kLongestFrameBytes = 260;
constexpr std::size_t kMostRegistersRead = 125;
constexpr std::uint32_t kAddressCount = 0x10000;

constexpr std::uint8_t kExceptionFlag = 0x80;
constexpr std::uint8_t kIllegalFunction = 1;
constexpr std::uint8_t kIllegalAddress = 2;
constexpr std::uint8_t kIllegalValue = 3;
constexpr std::uint8_t kNoPathToUnit = 10;
constexpr std::uint8_t kUnitIsSilent = 11;

struct Frame {
    std::uint16_t transaction = 0;
    std::uint8_t unit = 0;
    Bytes pdu;  ///< the function and its data; never empty
};

/// Removes the first frame from `stream`. Absent while it is not whole. After an error no later frame can be
/// found, so the connection must end.
Result<std::optional<Frame>> takeFrame(Bytes& stream);
Bytes encode(const Frame& frame);

Bytes exceptionTo(std::span<const std::uint8_t> requestPdu, std::uint8_t code);
std::string describeException(std::uint8_t code);

/// By the function that reads it.
enum class Table : std::uint8_t { Coil = 1, Discrete = 2, Holding = 3, Input = 4 };

constexpr bool holdsBits(Table table) {
    return table == Table::Coil || table == Table::Discrete;
}
/// "coil", "discrete", "holding" or "input".
std::string nameOf(Table table);

struct Access {
    Table table = Table::Holding;
    std::uint16_t first = 0;
    std::uint16_t count = 1;
    /// Empty for a read, else `count` of them. A bit is 0 or 1.
    std::vector<std::uint16_t> written;
};

/// A coil is written by function 15, since a TGZ+Motion lacks function 5.
Bytes encode(const Access& access);
/// "read holding 16 (2)"
std::string describe(const Access& access);

struct Reply {
    std::vector<std::uint16_t> values;  ///< of a read
    std::uint8_t exception = 0;         ///< 0 is none
};

/// Fails if `pdu` is no reply to `access`.
Result<Reply> decodeReply(const Access& access, std::span<const std::uint8_t> pdu);

}  // namespace servodesk::modbus
