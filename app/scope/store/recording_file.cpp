#include "app/scope/store/recording_file.h"

#include <algorithm>

#include "motion_core/signal/segment_reader.h"
#include "motion_core/signal/trace_segments.h"
#include "protocols/base/text.h"

namespace servodesk {
namespace {

using capture_format::SampleRun;
using capture_format::Status;

/// A slow link's journal stays small, and a fast one's has few areas.
constexpr std::size_t kSmallestAreaBytes = 512;
constexpr std::size_t kAreaDoublings = 8;
constexpr std::size_t kRunOverheadBytes = kChunkFramingBytes + SampleRun::kHeadBytes;
constexpr std::chrono::seconds kSyncPeriod{1};

tl::unexpected<Error> anotherCapture() {
    return fail(Cause::Refused, Text::tr("the capture does not go on from what was written"));
}

}  // namespace

Result<std::unique_ptr<RecordingFile>> RecordingFile::create(const std::string& path,
                                                             const Capture& capture) {
    if (const Result<> storable = CaptureAppender::checkStorable(capture); !storable) {
        return fail(Cause::Refused, Text::tr("Cannot write %1: %2.").arg(path, storable.error().message));
    }
    const std::string description = capture_format::describe(capture);
    return RandomAccessFile::createClaimed(path,
                                           CaptureAppender::start(Status::State::Recording, description))
        .map([&](const auto& file) { return std::make_unique<RecordingFile>(file, description); });
}

RecordingFile::RecordingFile(std::shared_ptr<RandomAccessFile> file, std::string description)
    : file_(std::move(file)),
      parts_(std::make_shared<StoredParts>(file_)),
      appender_([this](std::uint64_t offset, std::string_view bytes) { return file_->write(offset, bytes); },
                std::move(description)),
      lastSync_(std::chrono::steady_clock::now()) {}

Result<> RecordingFile::describe(const Capture& capture) {
    const auto isSame = [](const Progress& progress, const Channel& channel) {
        return progress.name == channel.name;
    };
    if (capture.channels.size() < channels_.size() ||
        !std::equal(channels_.begin(), channels_.end(), capture.channels.begin(), isSame)) {
        return anotherCapture();
    }
    while (channels_.size() < capture.channels.size()) {
        channels_.push_back({capture.channels[channels_.size()].name});
    }
    return CaptureAppender::checkStorable(capture).and_then(
        [&] { return appender_.describe(capture_format::describe(capture)); });
}

Result<std::size_t> RecordingFile::segmentsDropped(Progress& progress, const Trace& trace) {
    const TraceSegments segments(trace);
    const std::int64_t base = static_cast<std::int64_t>(trace.droppedCount() - segments.skipped());
    if (!progress.base) {
        progress.base = base;
        progress.skipped = segments.skipped();
        progress.end = segments.skipped();
    }
    // Positions of the trace's own.
    const auto shift = static_cast<std::size_t>(base - *progress.base);
    const std::size_t end = shift + segments.skipped() + trace.size();
    if (base < *progress.base || shift % kSegmentSamples != 0 ||
        shift / kSegmentSamples > progress.segments || end < progress.end) {
        return anotherCapture();
    }
    if (progress.end > std::max(progress.skipped, shift)) {
        const std::size_t last = progress.end - 1 - shift;
        if (segments[last / kSegmentSamples].timeAt(last % kSegmentSamples) != progress.lastTime) {
            return anotherCapture();
        }
    }
    return shift / kSegmentSamples;
}

Result<> RecordingFile::addSegments(const Capture& capture) {
    Result<> added = describe(capture);
    for (std::size_t channel = 0; added && channel < channels_.size(); ++channel) {
        added = addSegments(channel, capture.channels[channel].trace, false);
    }
    return added;
}

Result<> RecordingFile::addSegments(std::size_t channel, const Trace& trace, bool withLast) {
    Progress& progress = channels_[channel];
    if (!progress.base && trace.empty()) {
        return {};
    }
    const Result<std::size_t> dropped = segmentsDropped(progress, trace);
    if (!dropped) {
        return fail(dropped.error());
    }
    const TraceSegments segments(trace);
    while (progress.segments < *dropped + (withLast ? segments.count() : segments.fullCount())) {
        const std::shared_ptr<const Segment> segment = segments.sealed(progress.segments - *dropped);
        const Result<PartPlaces> places = appender_.addSegment(
            channel, progress.segments, progress.segments == 0 ? progress.skipped : 0, *segment);
        if (!places) {
            return fail(places.error());
        }
        // One that lies in another file already stays there.
        if (segment->isOnHeap()) {
            written_.segments.push_back({segment, *places});
        }
        written_.areas.insert(written_.areas.end(), progress.journal.begin(), progress.journal.end());
        progress.journal.clear();
        progress.end = progress.segments * kSegmentSamples + segment->outline().count;
        progress.lastTime = segment->outline().last.time;
        ++progress.segments;
    }
    return {};
}

Result<> RecordingFile::addJournal(const Capture& capture) {
    Result<> added;
    for (std::size_t channel = 0; added && channel < channels_.size(); ++channel) {
        added = addJournal(channel, capture.channels[channel].trace);
    }
    return added;
}

Result<> RecordingFile::addJournal(std::size_t channel, const Trace& trace) {
    Progress& progress = channels_[channel];
    const TraceSegments segments(trace);
    if (!progress.base || segments.count() == segments.fullCount()) {
        return {};
    }
    SegmentReader reader(segments[segments.fullCount()]);
    const std::size_t end = (segments.skipped() + trace.size()) % kSegmentSamples;
    for (std::size_t begin = progress.end % kSegmentSamples; begin < end;) {
        if (Result<> extended = extendJournal(progress); !extended) {
            return extended;
        }
        Area& area = progress.journal.back();
        const std::size_t count = std::min(
            end - begin, (area.bytes - area.usedBytes - kRunOverheadBytes) / SampleRun::kSampleBytes);
        SampleRun run{static_cast<std::uint32_t>(channel), progress.end - progress.skipped,
                      std::vector<Nanoseconds>(count),
                      std::vector<double>(reader.values() + begin, reader.values() + begin + count)};
        reader.readTimes(begin, run.times);
        const std::string chunk = run.chunk();
        if (Result<> written = file_->write(area.offset + area.usedBytes, chunk); !written) {
            return written;
        }
        area.usedBytes += chunk.size();
        progress.end += count;
        progress.lastTime = run.times.back();
        begin += count;
    }
    return {};
}

/// Sees to it that the last area has room for a sample.
Result<> RecordingFile::extendJournal(Progress& progress) {
    std::vector<Area>& journal = progress.journal;
    if (!journal.empty() &&
        journal.back().usedBytes + kRunOverheadBytes + SampleRun::kSampleBytes <= journal.back().bytes) {
        return {};
    }
    const std::size_t bytes = kSmallestAreaBytes << std::min(journal.size(), kAreaDoublings);
    if (const auto unused = freeAreas_.find(bytes); unused != freeAreas_.end()) {
        journal.push_back({unused->second, bytes});
        freeAreas_.erase(unused);
        return {};
    }
    return appender_.addJournal(bytes).map([&](std::uint64_t offset) { journal.push_back({offset, bytes}); });
}

void RecordingFile::free(Unconfirmed& confirmed) {
    for (const WrittenSegment& written : confirmed.segments) {
        if (const std::shared_ptr<const Segment> segment = written.segment.lock()) {
            segment->moveTo(parts_->sourceAt(written.places));
        }
    }
    for (const Area& area : confirmed.areas) {
        freeAreas_.emplace(area.bytes, area.offset);
    }
    confirmed = {};
}

Result<> RecordingFile::tidy() {
    if (sync_.valid() && sync_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        if (Result<> synced = sync_.get(); !synced) {
            return synced;
        }
        free(syncing_);
    }
    if (const auto now = std::chrono::steady_clock::now(); !sync_.valid() && now - lastSync_ >= kSyncPeriod) {
        lastSync_ = now;
        syncing_ = std::exchange(written_, {});
        // A busy disk may take seconds over this, during which the journal must go on.
        sync_ = std::async(std::launch::async, [file = file_] { return file->sync(); });
    }
    return {};
}

Result<> RecordingFile::settle() {
    return (sync_.valid() ? sync_.get() : Result<>()).and_then([this] { return file_->sync(); }).map([this] {
        free(syncing_);
        free(written_);
    });
}

Result<> RecordingFile::finish(const Capture& capture) {
    // Should the disk fill up over the last segments, the journal has their samples.
    Result<> done = addJournal(capture);
    for (std::size_t channel = 0; done && channel < channels_.size(); ++channel) {
        done = addSegments(channel, capture.channels[channel].trace, true);
    }
    return done.and_then([this] { return appender_.finish(); })
        .and_then([this] { return setStatus({Status::State::Finished}); })
        .and_then([this] { return settle(); })
        .map([this] { file_->release(); });
}

void RecordingFile::abandon(const std::string& cause) {
    // If even these fail, the file reads as that of a program that was killed.
    std::ignore = setStatus({Status::State::Failed, cause});
    std::ignore = file_->sync();
    file_->release();
}

Result<> RecordingFile::setStatus(const Status& status) {
    return file_->write(capture_format::fileStart().size(), status.chunk());
}

}  // namespace servodesk
