#pragma once

#include "protocols/transports/byte_stream.h"

/// The datagrams of the TGZ's UDP service protocol.
namespace servodesk::tgz {

constexpr std::uint16_t kServicePort = 502;
/// Of a request and of its reply alike.
constexpr std::size_t kMostDatagramBytes = 1472;
/// "GT"
constexpr std::size_t kMarkBytes = 2;
constexpr std::size_t kMostBlockRegisters = 255;
constexpr std::size_t kMostMessageLines = 4;
constexpr std::size_t kMessageLineBytes = 256;

/// 256 × group + number: the CANopen index less 0x2000.
using RegisterId = std::uint16_t;

enum class Operation : std::uint8_t {
    Read = 1,
    Write = 2,
    ReadBlock = 3,
    WriteBlock = 4,
    ReadScope = 11,
    ReadMessages = 41,
};

enum class Status : std::uint8_t { Done = 0, BadCommand = 1, BadAddress = 2, NotWritten = 3, DataError = 4 };

struct Command {
    Operation operation = Operation::Read;
    /// A register, a word of the scope's memory, or a line of the messages.
    std::uint16_t first = 0;
    std::size_t count = 1;
    std::vector<std::uint32_t> values;  ///< to be written

    /// These two take the block form for more than one register.
    static Command read(RegisterId first, std::size_t count = 1);
    static Command write(RegisterId first, std::vector<std::uint32_t> values);

    bool writes() const { return operation == Operation::Write || operation == Operation::WriteBlock; }
    /// At most.
    std::size_t replyBytes() const;
};

struct Outcome {
    Status status = Status::Done;
    /// How many were read or written: fewer than asked for after an error.
    std::size_t done = 0;
    /// Those that were read. A drive may leave them out of a failed block.
    std::vector<std::uint32_t> values;
    /// Of the messages, whose layout is not published.
    std::vector<Bytes> lines;

    bool operator==(const Outcome&) const = default;
};

/// Refuses what the protocol cannot carry, and a request whose reply might not fit.
Result<Bytes> encode(std::span<const Command> commands);

/// An outcome for each command, or fewer if the drive went no further than one that failed.
/// Cause::Damaged unless the datagram echoes these very commands, and holds nothing else.
Result<std::vector<Outcome>> decode(std::span<const Command> commands, std::span<const std::uint8_t> reply);

/// "read 19/16..17, write 3/3 = 7"
std::string describe(std::span<const Command> commands);
std::string describe(Status status);

}  // namespace servodesk::tgz
