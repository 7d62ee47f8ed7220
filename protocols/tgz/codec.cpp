#include "protocols/tgz/codec.h"

#include <algorithm>
#include <array>
#include <optional>

#include "protocols/base/text.h"

namespace servodesk::tgz {
namespace {

constexpr std::array<std::uint8_t, kMarkBytes> kMark{'G', 'T'};
constexpr std::size_t kWordBytes = 4;

bool hasCountByte(Operation operation) {
    return operation == Operation::ReadBlock || operation == Operation::WriteBlock ||
           operation == Operation::ReadScope;
}

/// What starts a command, and is echoed in its result.
std::array<std::uint8_t, 3> headOf(const Command& command) {
    const auto code = static_cast<std::uint8_t>(command.operation);
    const auto high = static_cast<std::uint8_t>(command.first >> 8U);
    const auto low = static_cast<std::uint8_t>(command.first);
    switch (command.operation) {
        case Operation::ReadScope: return {code, low, high};
        case Operation::ReadMessages: return {code, low, static_cast<std::uint8_t>(command.count)};
        default: return {code, high, low};
    }
}

bool isWellFormed(const Command& command) {
    if (command.count == 0 || command.values.size() != (command.writes() ? command.count : 0)) {
        return false;
    }
    switch (command.operation) {
        case Operation::Read:
        case Operation::Write: return command.count == 1;
        case Operation::ReadBlock:
        case Operation::WriteBlock:
            return command.count <= kMostBlockRegisters && (command.first & 0xFFU) + command.count <= 0x100;
        case Operation::ReadScope: return command.count <= kMostBlockRegisters;
        case Operation::ReadMessages: return command.count <= kMostMessageLines && command.first <= 0xFF;
    }
    return false;
}

class ReplyReader {
public:
    /// The manual marks the data of a failed read as optional.
    ReplyReader(std::span<const std::uint8_t> results, bool failuresHaveData)
        : rest_(results), failuresHaveData_(failuresHaveData) {}

    std::optional<std::vector<Outcome>> readAll(std::span<const Command> commands) {
        std::vector<Outcome> outcomes;
        for (const Command& command : commands) {
            if (rest_.empty() && !outcomes.empty() && outcomes.back().status != Status::Done) {
                break;
            }
            std::optional<Outcome> outcome = read(command);
            if (!outcome) {
                return std::nullopt;
            }
            outcomes.push_back(std::move(*outcome));
        }
        return rest_.empty() ? std::optional(std::move(outcomes)) : std::nullopt;
    }

private:
    std::span<const std::uint8_t> take(std::size_t count) {
        const std::span<const std::uint8_t> taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }

    std::optional<Outcome> read(const Command& command) {
        const bool isCounted = hasCountByte(command.operation);
        if (rest_.size() < (isCounted ? 5U : 4U) || !std::ranges::equal(take(3), headOf(command))) {
            return std::nullopt;
        }
        Outcome outcome{static_cast<Status>(take(1)[0])};
        const bool isDone = outcome.status == Status::Done;
        outcome.done = isDone ? command.count : 0;
        if (isCounted) {
            outcome.done = take(1)[0];
        }
        if (isDone ? outcome.done != command.count : outcome.done >= command.count) {
            return std::nullopt;
        }
        if (command.writes() || !(isDone || failuresHaveData_)) {
            return outcome;
        }
        const bool hasLines = command.operation == Operation::ReadMessages;
        if (rest_.size() < (hasLines ? command.count * kMessageLineBytes : outcome.done * kWordBytes)) {
            return std::nullopt;
        }
        while (hasLines && outcome.lines.size() < command.count) {
            const std::span<const std::uint8_t> line = take(kMessageLineBytes);
            outcome.lines.emplace_back(line.begin(), line.end());
        }
        while (!hasLines && outcome.values.size() < outcome.done) {
            const std::span<const std::uint8_t> word = take(kWordBytes);
            outcome.values.push_back(word[0] | word[1] << 8U | word[2] << 16U |
                                     std::uint32_t{word[3]} << 24U);
        }
        return outcome;
    }

    std::span<const std::uint8_t> rest_;
    bool failuresHaveData_;
};

std::string describeCommand(const Command& command) {
    const bool isRegister = command.operation < Operation::ReadScope;
    const std::size_t first = isRegister ? command.first & 0xFFU : command.first;
    std::string place = (isRegister ? std::to_string(command.first >> 8U) + "/" : "") + std::to_string(first);
    if (command.count > 1) {
        place += ".." + std::to_string(first + command.count - 1);
    }
    if (!isRegister) {
        return (command.operation == Operation::ReadScope ? Text::tr("read scope words %1")
                                                          : Text::tr("read messages %1"))
            .arg(place);
    }
    std::vector<std::string> values;
    values.reserve(command.values.size());
    for (const std::uint32_t value : command.values) {
        values.push_back(std::to_string(static_cast<std::int32_t>(value)));
    }
    return command.writes() ? Text::tr("write %1 = %2").arg(place, join(values, " "))
                            : Text::tr("read %1").arg(place);
}

}  // namespace

Command Command::read(RegisterId first, std::size_t count) {
    return {count == 1 ? Operation::Read : Operation::ReadBlock, first, count};
}

Command Command::write(RegisterId first, std::vector<std::uint32_t> values) {
    const std::size_t count = values.size();
    return {count == 1 ? Operation::Write : Operation::WriteBlock, first, count, std::move(values)};
}

std::size_t Command::replyBytes() const {
    const std::size_t itemBytes = operation == Operation::ReadMessages ? kMessageLineBytes : kWordBytes;
    return (hasCountByte(operation) ? 5 : 4) + (writes() ? 0 : itemBytes * count);
}

Result<Bytes> encode(std::span<const Command> commands) {
    if (commands.empty() || !std::ranges::all_of(commands, isWellFormed)) {
        return fail(Cause::Invalid,
                    Text::tr("The TGZ's protocol cannot carry \"%1\".").arg(describe(commands)));
    }
    Bytes request(kMark.begin(), kMark.end());
    std::size_t replyBytes = kMarkBytes;
    for (const Command& command : commands) {
        std::ranges::copy(headOf(command), std::back_inserter(request));
        if (hasCountByte(command.operation)) {
            request.push_back(static_cast<std::uint8_t>(command.count));
        }
        for (const std::uint32_t value : command.values) {
            for (const unsigned shift : {0U, 8U, 16U, 24U}) {
                request.push_back(static_cast<std::uint8_t>(value >> shift));
            }
        }
        replyBytes += command.replyBytes();
    }
    if (std::max(request.size(), replyBytes) > kMostDatagramBytes) {
        return fail(Cause::Invalid,
                    Text::tr("A request of %1 bytes with a reply of %2 does not fit: each may have %3.")
                        .arg(request.size(), replyBytes, kMostDatagramBytes));
    }
    return request;
}

Result<std::vector<Outcome>> decode(std::span<const Command> commands, std::span<const std::uint8_t> reply) {
    if (reply.size() < kMarkBytes || !std::ranges::equal(reply.first(kMarkBytes), kMark)) {
        return fail(Cause::Damaged, Text::tr("The reply is not a TGZ's."));
    }
    for (const bool failuresHaveData : {true, false}) {
        if (auto outcomes = ReplyReader(reply.subspan(kMarkBytes), failuresHaveData).readAll(commands)) {
            return std::move(*outcomes);
        }
    }
    return fail(Cause::Damaged, Text::tr("The reply is cut, or belongs to another request."));
}

std::string describe(std::span<const Command> commands) {
    constexpr std::size_t kMostNamed = 6;
    std::vector<std::string> parts;
    for (const Command& command : commands.first(std::min(commands.size(), kMostNamed))) {
        parts.push_back(describeCommand(command));
    }
    if (commands.size() > kMostNamed) {
        parts.push_back(Text::tr("and %1 more").arg(commands.size() - kMostNamed));
    }
    return join(parts, ", ");
}

std::string describe(Status status) {
    switch (status) {
        case Status::Done: return Text::tr("done");
        case Status::BadCommand: return Text::tr("the command is not known");
        case Status::BadAddress: return Text::tr("this firmware has no such register");
        case Status::NotWritten: return Text::tr("it is read-only, or the value is out of range");
        case Status::DataError: return Text::tr("the firmware reports a data error");
    }
    return Text::tr("status %1, whose meaning is not published").arg(static_cast<int>(status));
}

}  // namespace servodesk::tgz
