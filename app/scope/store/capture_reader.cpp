#include "app/scope/store/capture_reader.h"

#include <algorithm>

#include "app/scope/store/capture_format.h"
#include "app/scope/store/checked_parts.h"
#include "motion_core/signal/trace_segments.h"
#include "protocols/base/text.h"

namespace servodesk::capture_format {
namespace {

/// Reads a file's chunks one after another.
class ChunkCursor {
public:
    ChunkCursor(const RandomAccessFile& file, std::uint64_t offset) : file_(file), offset_(offset) {}

    std::uint64_t offset() const { return offset_; }
    void skip(std::uint64_t bytes) { offset_ += bytes; }

    /// Valid until the next call.
    Result<CaptureChunk> next() {
        bytes_ = file_.readUpTo(offset_, kChunkFramingBytes);
        // A wrong length must not make us read all the rest of the file.
        if (bytes_.size() == kChunkFramingBytes && offset_ + chunkBytes(bytes_) <= file_.size()) {
            bytes_ = file_.readUpTo(offset_, std::min(chunkBytes(bytes_), kLargestChunkBytes));
        }
        std::string_view rest = bytes_;
        Result<CaptureChunk> chunk = takeChunk(rest);
        offset_ += bytes_.size() - rest.size();
        return chunk;
    }

private:
    /// The index of about 13,000 million samples.
    static constexpr std::size_t kLargestChunkBytes = std::size_t{1} << 30U;

    const RandomAccessFile& file_;
    std::uint64_t offset_;
    std::string bytes_;
};

Result<Capture> readVersion1(const RandomAccessFile& file, ChunkCursor& cursor, std::string_view head) {
    constexpr std::size_t kMostVersion1Channels = 256;
    Result<Capture> capture = decodeDescription(head, kMostVersion1Channels);
    if (!capture) {
        return capture;
    }
    Result<CaptureChunk> chunk = cursor.next();
    for (; chunk && chunk->kind != kTail; chunk = cursor.next()) {
        if (chunk->kind == kSamples) {
            const auto append = [&capture](const SampleRun& run) { return run.appendTo(*capture); };
            if (const Result<> appended = SampleRun::decode(chunk->payload).and_then(append); !appended) {
                return fail(appended.error());
            }
        } else if (!chunk->isOptional()) {
            return needsNewerRelease();
        }
    }
    if (!chunk) {
        return fail(chunk.error());
    }
    std::string counts;
    for (const Channel& channel : capture->channels) {
        appendBinary<std::uint64_t>(counts, channel.trace.size());
    }
    if (chunk->payload != counts) {
        return damaged(Text::tr("samples are missing or repeated"));
    }
    if (cursor.offset() != file.size()) {
        return damaged(Text::tr("something follows its end"));
    }
    return capture;
}

/// Puts a capture together from the chunks of version 2.
class Assembly {
public:
    explicit Assembly(const std::shared_ptr<const RandomAccessFile>& file)
        : file_(*file), fileBytes_(file->size()), parts_(std::make_shared<StoredParts>(file)) {}

    /// The quick way, for a file that was finished.
    Result<> readIndex() {
        constexpr std::size_t kTailBytes = kChunkFramingBytes + sizeof(std::uint64_t);
        ChunkCursor end(file_, fileBytes_ - kTailBytes);
        Result<CaptureChunk> tail = end.next();
        if (!tail || tail->kind != kTail || tail->payload.size() != sizeof(std::uint64_t)) {
            return damaged(Text::tr("it has no index"));
        }
        ChunkCursor cursor(file_, takeBinary<std::uint64_t>(tail->payload));
        Result<CaptureChunk> index = cursor.next();
        if (!index || index->kind != kIndex) {
            return damaged(Text::tr("it has no index"));
        }
        while (!index->payload.empty()) {
            const auto add = [this](CaptureChunk chunk) { return this->add(chunk, 0); };
            if (const auto added = takeChunk(index->payload).and_then(add); !added) {
                return fail(added.error());
            }
        }
        return {};
    }

    /// From chunk to chunk, as far as they are whole.
    Result<> walk(ChunkCursor cursor) {
        Result<CaptureChunk> chunk = cursor.next();
        for (; chunk && chunk->kind != kTail; chunk = cursor.next()) {
            const Result<std::uint32_t> followingBytes = add(*chunk, cursor.offset());
            if (!followingBytes) {
                return fail(followingBytes.error());
            }
            cursor.skip(*followingBytes);
        }
        return chunk.map([](CaptureChunk) {});
    }

    std::optional<Capture> take() {
        if (!capture_) {
            return std::nullopt;
        }
        for (std::size_t index = 0; index < channels_.size(); ++index) {
            capture_->channels[index].trace =
                TraceSegments::join(std::move(channels_[index].segments), channels_[index].skipped);
        }
        std::sort(runs_.begin(), runs_.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        for (const SampleRun& run : runs_) {
            // One that does not follow on is left over from a segment that has since been written.
            std::ignore = run.appendTo(*capture_);
        }
        parts_->prepareCache();
        return std::move(capture_);
    }

private:
    struct StoredChannel {
        TraceSegments::List segments;
        std::size_t skipped = 0;
    };

    /// Gives the number of bytes between the chunk's `end` and the next chunk.
    Result<std::uint32_t> add(CaptureChunk chunk, std::uint64_t end) {
        if (chunk.kind == kDescription) {
            return decodeDescription(chunk.payload, kMostChannels).and_then([this](Capture&& capture) {
                return describe(std::move(capture));
            });
        }
        if (chunk.kind == kSegment) {
            return SegmentRecord::decode(chunk.payload).and_then([this](SegmentRecord&& record) {
                return addSegment(std::move(record));
            });
        }
        if (chunk.kind == kJournal && chunk.payload.size() == sizeof(std::uint32_t)) {
            const auto bytes = takeBinary<std::uint32_t>(chunk.payload);
            addJournal(file_.readUpTo(end, bytes));
            return bytes;
        }
        if (chunk.kind == kIndex || chunk.isOptional()) {
            return 0;
        }
        return needsNewerRelease();
    }

    Result<std::uint32_t> describe(Capture capture) {
        if (capture.channels.size() < channels_.size()) {
            return damaged(Text::tr("it has samples of a channel that it does not list"));
        }
        channels_.resize(capture.channels.size());
        capture_ = std::move(capture);
        return 0;
    }

    Result<std::uint32_t> addSegment(SegmentRecord record) {
        if (record.channel >= channels_.size()) {
            return damaged(Text::tr("it has samples of a channel that it does not list"));
        }
        StoredChannel& channel = channels_[record.channel];
        const SegmentOutline* before =
            channel.segments.empty() ? nullptr : &channel.segments.back()->outline();
        if (record.number != channel.segments.size() ||
            (before != nullptr && before->count != kSegmentSamples)) {
            return damaged(Text::tr("samples are missing or repeated"));
        }
        if (before != nullptr && record.outline.first.time < before->last.time) {
            return damaged(Text::tr("a time stamp is out of order or out of range"));
        }
        for (const PartPlace& place : record.places) {
            if (place.offset > fileBytes_ || place.bytes > fileBytes_ - place.offset) {
                return fail(Cause::Invalid, Text::tr("The file is cut short."));
            }
        }
        channel.skipped += record.skipped;
        auto source = withTimesChecked(parts_->sourceAt(record.places), record.outline);
        channel.segments.push_back(std::make_shared<Segment>(std::move(record.outline), std::move(source)));
        return record.followingBytes;
    }

    void addJournal(std::string_view area) {
        for (auto chunk = takeChunk(area); chunk && chunk->kind == kSamples; chunk = takeChunk(area)) {
            if (Result<SampleRun> run = SampleRun::decode(chunk->payload)) {
                runs_.push_back(std::move(*run));
            }
        }
    }

    const RandomAccessFile& file_;
    std::uint64_t fileBytes_;
    std::shared_ptr<StoredParts> parts_;
    std::optional<Capture> capture_;
    std::vector<StoredChannel> channels_;
    std::vector<SampleRun> runs_;
};

std::string whyItEnds(const RandomAccessFile& file, const std::optional<Status>& status,
                      const Error& finding) {
    if (!status || status->state == Status::State::Finished || finding.cause == Cause::Damaged) {
        return Text::tr("%1 Only what comes before that place is shown.").arg(finding.message);
    }
    if (status->state == Status::State::Failed) {
        return Text::tr("The recording ends early: %1.").arg(status->cause);
    }
    if (!RandomAccessFile::checkUnclaimed(file.path())) {
        return Text::tr("The recording was still going on when the file was opened.");
    }
    return Text::tr("The recording ends early: the program or the computer stopped before it was finished.");
}

Result<Capture> readVersion2(const std::shared_ptr<const RandomAccessFile>& file, ChunkCursor& cursor) {
    if (Assembly indexed(file); indexed.readIndex()) {
        if (std::optional<Capture> capture = indexed.take()) {
            return std::move(*capture);
        }
    }
    const std::optional<Status> status = Status::decode(file->readUpTo(cursor.offset(), Status::kChunkBytes));
    cursor.skip(Status::kChunkBytes);
    Assembly assembly(file);
    const Result<> walked = assembly.walk(cursor);
    std::optional<Capture> capture = assembly.take();
    if (!walked && (!capture || walked.error().cause == Cause::Refused)) {
        return fail(walked.error());
    }
    if (!capture) {
        return damaged(Text::tr("it does not begin with a description"));
    }
    if (!walked) {
        capture->damage += (capture->damage.empty() ? "" : " ") + whyItEnds(*file, status, walked.error());
    }
    return std::move(*capture);
}

}  // namespace
}  // namespace servodesk::capture_format

namespace servodesk {

Result<Capture> readCapture(const std::shared_ptr<const RandomAccessFile>& file) {
    using namespace capture_format;
    if (file->readUpTo(0, kMagic.size()) != kMagic) {
        return fail(Cause::Invalid, Text::tr("It is not a ServoDesk capture (.sdcap)."));
    }
    ChunkCursor cursor(*file, kMagic.size());
    const Result<CaptureChunk> head = cursor.next();
    return head.and_then(versionOf).and_then([&](int version) {
        return version == 1 ? readVersion1(*file, cursor, head->payload) : readVersion2(file, cursor);
    });
}

}  // namespace servodesk
