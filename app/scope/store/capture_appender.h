#pragma once

#include <deque>
#include <functional>
#include <string>

#include "app/scope/store/capture_format.h"

namespace servodesk {

/// Lays out a capture file of version 2 from its start to its end, and keeps its index.
class CaptureAppender {
public:
    /// Puts bytes at an offset, which is always the end of those before.
    using Sink = std::function<Result<>(std::uint64_t offset, std::string_view bytes)>;

    /// What a file must hold before anything is appended.
    static std::string start(capture_format::Status::State state, std::string_view description);
    static Result<> checkStorable(const Capture& capture);

    /// For a file that holds start() with that description.
    CaptureAppender(Sink sink, std::string description);

    std::uint64_t size() const { return size_; }

    /// Appends it unless it is the same as the last.
    Result<> describe(std::string description);
    /// The segment is sealed. If it is damaged in the file that it came from, its samples are stored as lost.
    Result<PartPlaces> addSegment(std::size_t channel, std::size_t number, std::size_t skipped,
                                  const Segment& segment);
    /// Gives the offset of an empty area of that size.
    Result<std::uint64_t> addJournal(std::size_t bytes);
    Result<> finish();

private:
    struct WrittenTimes {
        SharedBytes bytes;
        PartPlace place;
    };

    Result<> append(std::string_view bytes);
    /// The channels of a sweep share one copy of their times.
    std::optional<PartPlace> findTimes(const SharedBytes& bytes, const PartPlace& place) const;

    Sink sink_;
    std::string description_;
    std::uint64_t size_;
    std::string segmentChunks_;
    std::deque<WrittenTimes> recentTimes_;
};

}  // namespace servodesk
