#include "app/scope/capture_chunks.h"

#include <array>
#include <cstdint>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::size_t kChunkKindBytes = 4;
constexpr std::size_t kChunkHeadBytes = kChunkKindBytes + sizeof(std::uint32_t);

constexpr auto kCrcTable = [] {
    std::array<std::uint32_t, 256> table{};
    for (std::uint32_t byte = 0; byte < table.size(); ++byte) {
        std::uint32_t remainder = byte;
        for (int bit = 0; bit < 8; ++bit) {
            remainder = (remainder >> 1U) ^ ((remainder & 1U) != 0 ? 0xEDB88320U : 0U);
        }
        table[byte] = remainder;
    }
    return table;
}();

/// The one of zlib and PNG.
std::uint32_t crc32(std::string_view bytes) {
    std::uint32_t crc = ~0U;
    for (const char byte : bytes) {
        crc = kCrcTable[(crc ^ static_cast<std::uint8_t>(byte)) & 0xFFU] ^ (crc >> 8U);
    }
    return ~crc;
}

}  // namespace

void appendChunk(std::string& bytes, CaptureChunk chunk) {
    const std::size_t start = bytes.size();
    bytes += chunk.kind;
    appendBinary(bytes, static_cast<std::uint32_t>(chunk.payload.size()));
    bytes += chunk.payload;
    appendBinary(bytes, crc32(std::string_view(bytes).substr(start)));
}

Result<CaptureChunk> takeChunk(std::string_view& bytes) {
    constexpr std::size_t kFramingBytes = kChunkHeadBytes + sizeof(std::uint32_t);
    if (bytes.size() < kFramingBytes) {
        return fail(Cause::Invalid, Text::tr("The file is cut short."));
    }
    std::string_view rest = bytes.substr(kChunkKindBytes);
    const std::size_t length = takeBinary<std::uint32_t>(rest);
    if (length > bytes.size() - kFramingBytes) {
        return fail(Cause::Invalid,
                    Text::tr("The file is cut short or damaged: a chunk reaches past its end."));
    }
    const CaptureChunk chunk{bytes.substr(0, kChunkKindBytes), rest.substr(0, length)};
    rest.remove_prefix(length);
    if (takeBinary<std::uint32_t>(rest) != crc32(bytes.substr(0, kChunkHeadBytes + length))) {
        return fail(Cause::Invalid, Text::tr("The file is damaged: a checksum is wrong."));
    }
    bytes = rest;
    return chunk;
}

}  // namespace servodesk
