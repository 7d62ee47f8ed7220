#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "app/scope/capture.h"
#include "protocols/base/result.h"

namespace servodesk {

/// Streams a growing capture into a capture file, on a thread of its own. What has been written leaves the
/// heap, in the capture and in all its copies, and is read back when it is needed. If the program is killed
/// or the disk fills up, the file opens with all that was written.
class CaptureWriter {
public:
    /// Returns at once. A file at `path` is replaced by the first write().
    explicit CaptureWriter(std::string path);
    /// Finishes with what it was last given, and waits for that. The window's thread waits for isDone()
    /// first.
    ~CaptureWriter();
    CaptureWriter(const CaptureWriter&) = delete;
    CaptureWriter& operator=(const CaptureWriter&) = delete;

    /// Takes a snapshot, and never waits. Call it about four times a second, always with the same capture.
    /// Its texts, origin and settings may change, and channels may be added. Old samples may be dropped once
    /// they have been passed here; the file keeps them. Math channels are written when it finishes.
    void write(const Capture& capture);
    /// The last write(). Never waits.
    void finish(const Capture& capture);

    /// Waits until all that was passed is in the file, or writing has failed. Not for the window's thread.
    Result<> wait();
    /// The file is complete and closed, or writing has failed.
    bool isDone() const;
    /// Why writing has ended, such as a full disk. The capture stays whole, and grows on the heap from then
    /// on.
    std::optional<Error> failure() const;

    const std::string& path() const;
    std::uint64_t fileBytes() const;

private:
    class Worker;
    std::unique_ptr<Worker> worker_;
};

}  // namespace servodesk
