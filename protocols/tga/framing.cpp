#include "protocols/tga/framing.h"

#include <numeric>
#include <utility>

namespace servodesk::tga {
namespace {

std::uint8_t sumOf(std::span<const std::uint8_t> bytes) {
    return static_cast<std::uint8_t>(std::accumulate(bytes.begin(), bytes.end(), 0U));
}

}  // namespace

Bytes frame(std::span<const std::uint8_t> body) {
    Bytes bytes{kStartOfMessage};
    const auto append = [&bytes](std::uint8_t byte) {
        bytes.insert(bytes.end(), byte == kStartOfMessage ? 2 : 1, byte);
    };
    for (const std::uint8_t byte : body) {
        append(byte);
    }
    append(static_cast<std::uint8_t>(0x100 - sumOf(body)));
    return bytes;
}

bool checksumHolds(std::span<const std::uint8_t> bodyAndChecksum) {
    return sumOf(bodyAndChecksum) == 0;
}

void appendLittleEndian(Bytes& bytes, std::uint32_t value, std::size_t size) {
    for (std::size_t index = 0; index < size; ++index) {
        bytes.push_back(static_cast<std::uint8_t>(value >> (8 * index)));
    }
}

std::uint32_t readLittleEndian(std::span<const std::uint8_t> bytes) {
    std::uint32_t value = 0;
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        value |= static_cast<std::uint32_t>(bytes[index]) << (8 * index);
    }
    return value;
}

Unstuffer::Kind Unstuffer::feed(std::uint8_t byte) {
    if (byte == kStartOfMessage) {
        afterStart_ = !afterStart_;
        return afterStart_ ? Kind::Nothing : Kind::Next;
    }
    return std::exchange(afterStart_, false) ? Kind::First : Kind::Next;
}

}  // namespace servodesk::tga
