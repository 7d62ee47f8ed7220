#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "app/scope/capture.h"
#include "app/scope/capture_chunks.h"
#include "app/scope/store/stored_parts.h"

/// The chunks of a capture file, as docs/capture-files.md describes them.
namespace servodesk::capture_format {

/// The first byte and the line end show up a file that was copied as text.
constexpr std::string_view kMagic = "\x89SDCAP\r\n";
constexpr std::string_view kHead = "HEAD";
constexpr std::string_view kStatus = "STAT";
constexpr std::string_view kDescription = "DESC";
constexpr std::string_view kSegment = "SEGM";
constexpr std::string_view kJournal = "JRNL";
constexpr std::string_view kSamples = "SMPL";
constexpr std::string_view kIndex = "INDX";
constexpr std::string_view kTail = "TAIL";

constexpr std::size_t kMostChannels = 4096;

tl::unexpected<Error> damaged(const std::string& cause);
tl::unexpected<Error> needsNewerRelease();
inline bool isStorable(Nanoseconds time) {
    return time >= -Trace::kTimeLimit && time <= Trace::kTimeLimit;
}

/// The magic bytes and HEAD.
std::string fileStart();
/// Checks the format too.
Result<int> versionOf(CaptureChunk head);

/// All of a capture but its samples, as JSON.
std::string describe(const Capture& capture);
Result<Capture> decodeDescription(std::string_view json, std::size_t mostChannels);

/// Has a fixed size, so that it can be written over even on a full disk.
struct Status {
    enum class State : std::uint32_t { Finished, Recording, Failed };
    static constexpr std::size_t kPayloadBytes = 128;
    static constexpr std::size_t kChunkBytes = kPayloadBytes + kChunkFramingBytes;

    State state = State::Finished;
    std::string cause;

    std::string chunk() const;
    static std::optional<Status> decode(std::string_view chunk);
};

/// A SEGM chunk.
struct SegmentRecord {
    std::uint32_t followingBytes = 0;  ///< of parts, after the chunk
    std::uint32_t channel = 0;
    std::uint32_t number = 0;
    std::uint32_t skipped = 0;
    PartPlaces places;
    SegmentOutline outline;

    std::string chunk() const;
    static Result<SegmentRecord> decode(std::string_view payload);
};

/// A SMPL chunk.
struct SampleRun {
    static constexpr std::size_t kHeadBytes = sizeof(std::uint32_t) + sizeof(std::uint64_t);
    static constexpr std::size_t kSampleBytes = sizeof(std::int64_t) + sizeof(double);

    std::uint32_t channel = 0;
    std::uint64_t first = 0;
    std::vector<Nanoseconds> times;
    std::vector<double> values;

    std::string chunk() const;
    static Result<SampleRun> decode(std::string_view payload);
    /// Fails unless the run follows on from what `capture` has.
    Result<> appendTo(Capture& capture) const;
};

}  // namespace servodesk::capture_format
