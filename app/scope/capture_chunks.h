#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

#include "protocols/base/result.h"

/// The framing of a capture file: a kind of four letters, the payload's length, the payload, a CRC-32.
namespace servodesk {

static_assert(std::endian::native == std::endian::little, "capture files are little-endian");

template <class Number>
void appendBinary(std::string& bytes, Number number) {
    bytes.append(reinterpret_cast<const char*>(&number), sizeof number);
}

/// Takes a number off the front of `bytes`, which must be long enough.
template <class Number>
Number takeBinary(std::string_view& bytes) {
    Number number{};
    std::memcpy(static_cast<void*>(&number), bytes.data(), sizeof number);
    bytes.remove_prefix(sizeof number);
    return number;
}

struct CaptureChunk {
    std::string_view kind;
    std::string_view payload;

    /// A reader skips such a chunk if it does not know its kind.
    bool isOptional() const { return kind.front() >= 'a' && kind.front() <= 'z'; }
};

/// The kind, the length and the checksum.
constexpr std::size_t kChunkFramingBytes = 12;

/// The CRC-32 of zlib and PNG.
std::uint32_t checksumOf(std::string_view bytes);

std::string chunkOf(CaptureChunk chunk);
/// The whole size of the chunk that begins with these eight bytes or more.
std::size_t chunkBytes(std::string_view start);
void appendChunk(std::string& bytes, CaptureChunk chunk);
/// Takes a whole and undamaged chunk off the front of `bytes`.
Result<CaptureChunk> takeChunk(std::string_view& bytes);

}  // namespace servodesk
