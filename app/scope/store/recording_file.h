#pragma once

#include <chrono>
#include <future>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "app/scope/store/capture_appender.h"

namespace servodesk {

/// The file of a growing capture, for one thread. Full segments are appended. The samples after them go into
/// a journal, whose areas are used again once the disk has the segment that they became.
/// Errors give the bare cause, except those of create(). After one, only abandon() may follow.
class RecordingFile {
public:
    static Result<std::unique_ptr<RecordingFile>> create(const std::string& path, const Capture& capture);
    RecordingFile(std::shared_ptr<RandomAccessFile> file, std::string description);

    std::uint64_t size() const { return appender_.size(); }

    /// The description and the full segments that are new.
    Result<> addSegments(const Capture& capture);
    /// The samples after those, of the capture that addSegments() has just had.
    Result<> addJournal(const Capture& capture);
    /// Frees what the disk has confirmed, and now and then asks it for more. Never waits for it.
    Result<> tidy();
    /// Waits for the disk, and frees all that was written.
    Result<> settle();
    /// With the capture that addSegments() has just had.
    Result<> finish(const Capture& capture);
    /// Notes in the file why it ends.
    void abandon(const std::string& cause);

private:
    struct Area {
        std::uint64_t offset = 0;
        std::size_t bytes = 0;
        std::size_t usedBytes = 0;
    };
    /// Positions count samples from the start of the channel's first segment in the file.
    struct Progress {
        std::string name;
        std::optional<std::int64_t> base;  ///< the number, by droppedCount(), of position 0
        std::size_t skipped = 0;
        std::size_t segments = 0;
        std::size_t end = 0;  ///< the position after the last sample written
        Nanoseconds lastTime{0};
        std::vector<Area> journal;
    };
    struct WrittenSegment {
        std::weak_ptr<const Segment> segment;
        PartPlaces places;
    };
    /// What may be freed once the disk has all that was written before.
    struct Unconfirmed {
        std::vector<WrittenSegment> segments;
        std::vector<Area> areas;
    };

    Result<> describe(const Capture& capture);
    /// How many of the channel's segments in the file come before the first that `trace` still has.
    static Result<std::size_t> segmentsDropped(Progress& progress, const Trace& trace);
    Result<> addSegments(std::size_t channel, const Trace& trace, bool withLast);
    Result<> addJournal(std::size_t channel, const Trace& trace);
    Result<> extendJournal(Progress& progress);
    void free(Unconfirmed& confirmed);
    Result<> setStatus(const capture_format::Status& status);

    std::shared_ptr<RandomAccessFile> file_;
    std::shared_ptr<StoredParts> parts_;
    CaptureAppender appender_;
    std::vector<Progress> channels_;
    std::multimap<std::size_t, std::uint64_t> freeAreas_;  ///< offsets by size
    Unconfirmed written_;
    Unconfirmed syncing_;
    std::future<Result<>> sync_;
    std::chrono::steady_clock::time_point lastSync_;
};

}  // namespace servodesk
