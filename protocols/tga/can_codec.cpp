#include "protocols/tga/can_codec.h"

#include <algorithm>

namespace servodesk::tga {
namespace {

constexpr int kRequestId = 0x600;
constexpr int kAnswerId = 0x580;
constexpr int kMonitorId = 0x180;
constexpr std::uint8_t kCanRead = 8;
constexpr std::uint8_t kCanWrite = 9;

std::uint32_t readBigEndian(std::span<const std::uint8_t> bytes) {
    std::uint32_t value = 0;
    for (const std::uint8_t byte : bytes) {
        value = value << 8U | byte;
    }
    return value;
}

std::uint8_t byteOf(std::uint32_t value, unsigned index) {
    return static_cast<std::uint8_t>(value >> (8 * index));
}

}  // namespace

CanFrame encodeCan(const Request& request) {
    if (request.kind == Request::Kind::Monitor) {
        return {.id = static_cast<std::uint16_t>(kMonitorId + request.node), .remote = true};
    }
    const bool isWrite = request.kind == Request::Kind::Write;
    std::uint32_t field = isWrite ? request.value : 0;
    if (request.sizeBytes == 2) {
        field = (field & 0xFFFFU) * 0x10001U;
    }
    return {.id = static_cast<std::uint16_t>(kRequestId + request.node),
            .length = 8,
            .data = {isWrite ? kCanWrite : kCanRead, byteOf(request.address, 1), byteOf(request.address, 0),
                     byteOf(field, 3), byteOf(field, 2), byteOf(field, 1), byteOf(field, 0),
                     static_cast<std::uint8_t>(request.sizeBytes / 2)}};
}

bool answers(const CanFrame& frame, const CanFrame& sent) {
    if (frame.remote) {
        return false;
    }
    if (sent.remote) {
        return frame.id == sent.id && frame.length == 8;
    }
    // The manual gives the length as 7 above a table of 8 bytes, so the size byte may be missing.
    if (frame.id != sent.id - kRequestId + kAnswerId || frame.length < 7) {
        return false;
    }
    const int echoedBytes = sent.data[0] == kCanWrite ? 7 : 3;
    const bool isOtherSize = frame.length == 8 && frame.data[7] + sent.data[7] == 3;
    return std::equal(sent.data.begin(), sent.data.begin() + echoedBytes, frame.data.begin()) && !isOtherSize;
}

std::uint32_t dataField(const CanFrame& frame) {
    return readBigEndian(std::span(frame.data).subspan(3, 4));
}

WordPlace findWordPlace(std::uint32_t wordField, std::uint32_t dwordField) {
    const std::uint32_t word = dwordField & 0xFFFFU;  // a dword begins with its low word
    const bool isFirst = wordField >> 16U == word;
    const bool isLast = (wordField & 0xFFFFU) == word;
    if (word == 0 || isFirst == isLast) {
        return WordPlace::Unknown;
    }
    return isFirst ? WordPlace::First : WordPlace::Last;
}

std::optional<std::uint16_t> wordOf(std::uint32_t field, WordPlace place) {
    const auto first = static_cast<std::uint16_t>(field >> 16U);
    const auto last = static_cast<std::uint16_t>(field);
    if (place != WordPlace::Unknown) {
        return place == WordPlace::First ? first : last;
    }
    if (first == last || first == 0 || last == 0) {
        return static_cast<std::uint16_t>(first | last);
    }
    return std::nullopt;
}

Monitoring decodeMonitoring(std::span<const std::uint8_t> eightBytes) {
    return {.status = eightBytes[0],
            .position = static_cast<std::int32_t>(readBigEndian(eightBytes.subspan(1, 4))),
            .inputs = static_cast<std::uint8_t>(~eightBytes[5]),
            .outputs = static_cast<std::uint8_t>(eightBytes[7] & 0x0FU)};
}

}  // namespace servodesk::tga
