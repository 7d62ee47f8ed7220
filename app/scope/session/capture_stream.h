#pragma once

#include "app/scope/capture_file.h"
#include "app/scope/store/capture_writer.h"

namespace servodesk {

/// Passes a growing capture to its file as often as that needs.
class CaptureStream {
public:
    CaptureStream(std::string path, std::shared_ptr<const Capture> capture)
        : writer_(std::move(path)), capture_(std::move(capture)) {}

    /// Call it often. An old file is not touched before the first sample has come.
    void follow(Nanoseconds now);
    /// Without a sample, it leaves no file.
    void finish();
    bool isDone() const { return isFinished_ && (!hasWritten_ || writer_.isDone()); }

    CaptureWriter& writer() { return writer_; }
    const CaptureWriter& writer() const { return writer_; }

private:
    CaptureWriter writer_;
    std::shared_ptr<const Capture> capture_;
    Nanoseconds writtenAt_{0};
    bool hasWritten_ = false;
    bool isFinished_ = false;
};

/// So that a file that cannot be made is found out now, not after an hour of waiting.
Result<> checkCanBeWritten(const std::string& path);

}  // namespace servodesk
