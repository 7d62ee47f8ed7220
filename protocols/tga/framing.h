#pragma once

#include <cstdint>
#include <span>

#include "protocols/transports/byte_stream.h"

/// The link layer of the '+' protocol, which is the same in both directions.
namespace servodesk::tga {

constexpr std::uint8_t kStartOfMessage = 0x2B;

enum class Command : std::uint8_t {
    ReadBlock = 0x01,
    Write = 0x02,
    WriteMasked = 0x03,
    SetUpScope = 0x08,
    SetUpRecorder = 0x09,
    Info = 0xC0,
    StartRecorder = 0xC1,
    TriggerRecorder = 0xC2,
    RecorderState = 0xC3,
    RecorderBuffer = 0xC4,
    ReadScope = 0xC5,
    BriefInfo = 0xC8,
    ReadWord = 0xD1,
    ReadDword = 0xD2,
};

enum class Status : std::uint8_t {
    Ok = 0x00,
    RecorderRunning = 0x01,
    RecorderDone = 0x02,
    UnknownCommand = 0x81,
    BadChecksum = 0x82,
    TooLong = 0x83,
    ReplyTooBig = 0x84,
    BadCount = 0x85,
    BadSize = 0x86,
    Busy = 0x87,
    NotSetUp = 0x88,
};

/// An error reply carries no data.
constexpr bool isError(Status status) {
    return (static_cast<std::uint8_t>(status) & 0x80U) != 0;
}

/// Start byte, `body` and checksum, with every later 2B doubled.
Bytes frame(std::span<const std::uint8_t> body);

/// True if a body that ends in its checksum sums to zero.
bool checksumHolds(std::span<const std::uint8_t> bodyAndChecksum);

void appendLittleEndian(Bytes& bytes, std::uint32_t value, std::size_t size);
std::uint32_t readLittleEndian(std::span<const std::uint8_t> bytes);

/// Undoes the doubling, one received byte at a time. It has no timeout, like the drive's receiver.
class Unstuffer {
public:
    enum class Kind {
        Nothing,  ///< a 2B whose meaning depends on the next byte
        First,    ///< the byte is the first of a new frame's body
        Next,     ///< the byte continues whatever came before
    };

    Kind feed(std::uint8_t byte);

private:
    bool afterStart_ = false;
};

}  // namespace servodesk::tga
