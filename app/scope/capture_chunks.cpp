#include "app/scope/capture_chunks.h"

#include <cstdint>

#include <libdeflate.h>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

constexpr std::size_t kChunkKindBytes = 4;
constexpr std::size_t kChunkHeadBytes = kChunkKindBytes + sizeof(std::uint32_t);

}  // namespace

std::uint32_t checksumOf(std::string_view bytes) {
    return libdeflate_crc32(0, bytes.data(), bytes.size());
}

std::string chunkOf(CaptureChunk chunk) {
    std::string bytes;
    bytes.reserve(chunk.payload.size() + kChunkFramingBytes);
    appendChunk(bytes, chunk);
    return bytes;
}

std::size_t chunkBytes(std::string_view start) {
    start.remove_prefix(kChunkKindBytes);
    return takeBinary<std::uint32_t>(start) + kChunkFramingBytes;
}

void appendChunk(std::string& bytes, CaptureChunk chunk) {
    const std::size_t start = bytes.size();
    bytes += chunk.kind;
    appendBinary(bytes, static_cast<std::uint32_t>(chunk.payload.size()));
    bytes += chunk.payload;
    appendBinary(bytes, checksumOf(std::string_view(bytes).substr(start)));
}

Result<CaptureChunk> takeChunk(std::string_view& bytes) {
    if (bytes.size() < kChunkFramingBytes) {
        return fail(Cause::Invalid, Text::tr("The file is cut short."));
    }
    std::string_view rest = bytes.substr(kChunkKindBytes);
    const std::size_t length = takeBinary<std::uint32_t>(rest);
    if (length > bytes.size() - kChunkFramingBytes) {
        return fail(Cause::Invalid,
                    Text::tr("The file is cut short or damaged: a chunk reaches past its end."));
    }
    const CaptureChunk chunk{bytes.substr(0, kChunkKindBytes), rest.substr(0, length)};
    rest.remove_prefix(length);
    if (takeBinary<std::uint32_t>(rest) != checksumOf(bytes.substr(0, kChunkHeadBytes + length))) {
        return fail(Cause::Damaged, Text::tr("The file is damaged: a checksum is wrong."));
    }
    bytes = rest;
    return chunk;
}

}  // namespace servodesk
