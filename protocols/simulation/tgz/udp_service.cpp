#include "protocols/simulation/tgz/udp_service.h"

#include <algorithm>

namespace servodesk::sim {
namespace {

using ecat::ByteView;

enum ServiceCommand : std::uint8_t {
    ReadOne = 1,
    WriteOne = 2,
    ReadBlock = 3,
    WriteBlock = 4,
    ReadScope = 11,
    ReadMessages = 41,
};
enum ServiceStatus : std::uint8_t { Done = 0, BadCommand = 1, BadAddress = 2, NotWritten = 3 };

constexpr std::array<std::uint8_t, 2> kServiceMark{'G', 'T'};
constexpr std::size_t kLongestDatagram = 1472;
constexpr std::size_t kMessageBytes = 256;
constexpr std::size_t kMessageLines = 256;
constexpr std::size_t kMostMessagesAtOnce = 4;
/// Invented.
constexpr std::size_t kScopeWords = 8192;

struct CommandSizes {
    std::size_t request;
    /// If all goes well.
    std::size_t reply;
};

/// Of the command that `rest` starts with. An unknown one takes all that is left.
CommandSizes sizesOf(ByteView rest) {
    const std::size_t count = rest.size() > 3 ? rest[3] : 0;
    switch (rest[0]) {
        case ReadOne: return {3, 8};
        case WriteOne: return {7, 4};
        case ReadBlock:
        case ReadScope: return {4, 5 + 4 * count};
        case WriteBlock: return {4 + 4 * count, 5};
        case ReadMessages:
            return {3, 4 + (rest.size() > 2 && rest[2] <= kMostMessagesAtOnce ? rest[2] * kMessageBytes : 0)};
        default: return {std::max<std::size_t>(rest.size(), 3), 4};
    }
}

bool isAnswerable(ByteView commands) {
    std::size_t replySize = kServiceMark.size();
    while (!commands.empty()) {
        const CommandSizes sizes = sizesOf(commands);
        if (sizes.request > commands.size()) {
            return false;
        }
        replySize += sizes.reply;
        commands = commands.subspan(sizes.request);
    }
    return replySize <= kLongestDatagram;
}

class ServiceReply {
public:
    explicit ServiceReply(ecat::Device& drive) : drive_(drive) {}

    void carryOut(ByteView command) {
        append(command.first(3));
        const std::size_t statusAt = bytes.size();
        bytes.push_back(Done);
        ServiceStatus status = BadCommand;
        switch (command[0]) {
            case ReadOne: status = read(command[1], command[2]); break;
            case WriteOne: status = write(command[1], command[2], command.subspan(3)); break;
            case ReadBlock:
            case WriteBlock:
            case ReadScope: status = carryOutBlock(command); break;
            case ReadMessages: status = readMessages(command[1], command[2]); break;
            default: break;
        }
        bytes[statusAt] = status;
    }

    Bytes bytes{kServiceMark.begin(), kServiceMark.end()};

private:
    void append(ByteView more) { std::ranges::copy(more, std::back_inserter(bytes)); }

    ecat::Entry* find(unsigned group, unsigned number) {
        return group < 0x20 && number < 0x100 ? drive_.objects().find(0x2000 + 0x100 * group + number)
                                              : nullptr;
    }

    ServiceStatus read(unsigned group, unsigned number) {
        const ecat::Entry* entry = find(group, number);
        if (entry == nullptr) {
            return BadAddress;
        }
        if (!std::exchange(isShown_, true)) {
            drive_.showEverything();
        }
        append(entry->content());
        return Done;
    }

    ServiceStatus write(unsigned group, unsigned number, ByteView value) {
        ecat::Entry* entry = find(group, number);
        if (entry == nullptr) {
            return BadAddress;
        }
        isShown_ = false;
        return drive_.write(*entry, value, true) == ecat::Abort::None ? Done : NotWritten;
    }

    /// Nothing can start a recording, since the scope's registers are unpublished.
    ServiceStatus readScope(std::size_t word) {
        if (word >= kScopeWords) {
            return BadAddress;
        }
        bytes.resize(bytes.size() + 4);
        return Done;
    }

    ServiceStatus carryOutBlock(ByteView command) {
        const std::size_t doneAt = bytes.size();
        bytes.push_back(0);
        for (unsigned at = 0; at < command[3]; ++at) {
            ServiceStatus status = Done;
            if (command[0] == ReadBlock) {
                status = read(command[1], command[2] + at);
            } else if (command[0] == WriteBlock) {
                status = write(command[1], command[2] + at, command.subspan(4 + 4 * at, 4));
            } else {
                status = readScope(command[1] + 0x100U * command[2] + at);
            }
            if (status != Done) {
                return status;
            }
            ++bytes[doneAt];
        }
        return command[3] == 0 ? BadCommand : Done;
    }

    ServiceStatus readMessages(std::size_t first, std::size_t count) {
        if (count == 0 || count > kMostMessagesAtOnce) {
            return BadCommand;
        }
        if (first + count > kMessageLines) {
            return BadAddress;
        }
        const std::size_t start = bytes.size();
        bytes.resize(start + count * kMessageBytes);
        if (first == 0 && !drive_.isStrict()) {
            std::ranges::copy(std::string_view("Simulated TGZ started"), &bytes[start]);
        }
        return Done;
    }

    ecat::Device& drive_;
    bool isShown_ = false;
};

}  // namespace

std::optional<Bytes> answerTgzDatagram(ecat::Device& drive, ByteView request) {
    if (request.size() <= kServiceMark.size() || request.size() > kLongestDatagram ||
        !std::ranges::equal(request.first(kServiceMark.size()), kServiceMark)) {
        return std::nullopt;
    }
    ByteView commands = request.subspan(kServiceMark.size());
    if (!isAnswerable(commands)) {
        return std::nullopt;
    }
    ServiceReply reply(drive);
    while (!commands.empty()) {
        const std::size_t size = sizesOf(commands).request;
        reply.carryOut(commands.first(size));
        commands = commands.subspan(size);
    }
    return std::move(reply.bytes);
}

}  // namespace servodesk::sim
