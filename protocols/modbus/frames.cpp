#include "protocols/modbus/frames.h"

#include <algorithm>

#include "protocols/base/text.h"

namespace servodesk::modbus {
namespace {

/// The transaction, the protocol and the length of what follows.
constexpr std::size_t kHeadBytes = 6;
/// The function, the first address, and the count or the one value: what a write's reply repeats.
constexpr std::size_t kEchoBytes = 5;

std::uint16_t wordAt(std::span<const std::uint8_t> bytes, std::size_t at) {
    return static_cast<std::uint16_t>(bytes[at] << 8U | bytes[at + 1]);
}

void appendWord(Bytes& bytes, std::size_t word) {
    bytes.push_back(static_cast<std::uint8_t>(word >> 8U));
    bytes.push_back(static_cast<std::uint8_t>(word));
}

std::size_t dataBytesOf(const Access& access) {
    return holdsBits(access.table) ? (access.count + 7U) / 8U : 2U * access.count;
}

}  // namespace

Result<std::optional<Frame>> takeFrame(Bytes& stream) {
    if (stream.size() < kHeadBytes) {
        return std::nullopt;
    }
    const std::size_t size = kHeadBytes + wordAt(stream, 4);
    if (wordAt(stream, 2) != 0 || size < kHeadBytes + 2 || size > kLongestFrameBytes) {
        return fail(Cause::Damaged, Text::tr("%1 is not the head of a Modbus TCP frame.")
                                        .arg(formatBytes(std::span(stream).first(kHeadBytes))));
    }
    if (stream.size() < size) {
        return std::nullopt;
    }
    const auto end = stream.begin() + static_cast<std::ptrdiff_t>(size);
    Frame frame{wordAt(stream, 0), stream[kHeadBytes], Bytes(stream.begin() + kHeadBytes + 1, end)};
    stream.erase(stream.begin(), end);
    return frame;
}

Bytes encode(const Frame& frame) {
    Bytes bytes;
    appendWord(bytes, frame.transaction);
    appendWord(bytes, 0);
    appendWord(bytes, frame.pdu.size() + 1);
    bytes.push_back(frame.unit);
    std::ranges::copy(frame.pdu, std::back_inserter(bytes));
    return bytes;
}

Bytes exceptionTo(std::span<const std::uint8_t> requestPdu, std::uint8_t code) {
    return {static_cast<std::uint8_t>((requestPdu.empty() ? 0 : requestPdu[0]) | kExceptionFlag), code};
}

std::string describeException(std::uint8_t code) {
    switch (code) {
        case kIllegalFunction: return Text::tr("Exception 1: the server lacks this function.");
        case kIllegalAddress: return Text::tr("Exception 2: the address is outside the server's data.");
        case kIllegalValue: return Text::tr("Exception 3: the count, the length or a value is not allowed.");
        case 4: return Text::tr("Exception 4: the server has failed.");
        case 6: return Text::tr("Exception 6: the server is busy.");
        case kNoPathToUnit:
        case kUnitIsSilent: return Text::tr("Exception %1: no unit with this id answers there.").arg(code);
        default: return Text::tr("Exception %1.").arg(code);
    }
}

std::string nameOf(Table table) {
    switch (table) {
        case Table::Coil: return "coil";
        case Table::Discrete: return "discrete";
        case Table::Holding: return "holding";
        case Table::Input: return "input";
    }
    return {};
}

Bytes encode(const Access& access) {
    const bool isOneRegister = access.written.size() == 1 && !holdsBits(access.table);
    const std::uint8_t writing = holdsBits(access.table) ? 15 : isOneRegister ? 6 : 16;
    Bytes pdu;
    pdu.push_back(access.written.empty() ? static_cast<std::uint8_t>(access.table) : writing);
    appendWord(pdu, access.first);
    appendWord(pdu, isOneRegister ? access.written[0] : access.count);
    if (access.written.empty() || isOneRegister) {
        return pdu;
    }
    pdu.push_back(static_cast<std::uint8_t>(dataBytesOf(access)));
    for (std::size_t at = 0; at < access.written.size(); ++at) {
        if (!holdsBits(access.table)) {
            appendWord(pdu, access.written[at]);
        } else if (at % 8 == 0) {
            pdu.push_back(static_cast<std::uint8_t>(access.written[at]));
        } else {
            pdu.back() |= static_cast<std::uint8_t>(access.written[at] << at % 8);
        }
    }
    return pdu;
}

std::string describe(const Access& access) {
    if (access.written.empty()) {
        return Text::tr("read %1 %2 (%3)").arg(nameOf(access.table), access.first, access.count);
    }
    std::vector<std::string> values;
    values.reserve(access.written.size());
    for (const std::uint16_t value : access.written) {
        values.push_back(std::to_string(value));
    }
    return Text::tr("write %1 %2 = %3").arg(nameOf(access.table), access.first, join(values, ", "));
}

Result<Reply> decodeReply(const Access& access, std::span<const std::uint8_t> pdu) {
    const Bytes request = encode(access);
    if (pdu.size() == 2 && pdu[0] == (request[0] | kExceptionFlag) && pdu[1] != 0) {
        return Reply{.exception = pdu[1]};
    }
    const std::size_t dataBytes = dataBytesOf(access);
    const bool fits = access.written.empty()
                          ? pdu.size() == 2 + dataBytes && pdu[0] == request[0] && pdu[1] == dataBytes
                          : std::ranges::equal(pdu, std::span(request).first(kEchoBytes));
    if (!fits) {
        return fail(Cause::Damaged,
                    Text::tr("The reply does not fit the request \"%1\".").arg(describe(access)));
    }
    Reply reply;
    for (std::size_t at = 0; access.written.empty() && at < access.count; ++at) {
        reply.values.push_back(holdsBits(access.table)
                                   ? static_cast<std::uint16_t>(pdu[2 + at / 8] >> at % 8 & 1)
                                   : wordAt(pdu, 2 + 2 * at));
    }
    return reply;
}

}  // namespace servodesk::modbus
