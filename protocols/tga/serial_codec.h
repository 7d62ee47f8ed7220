#pragma once

#include <optional>
#include <string>

#include "protocols/tga/request.h"

namespace servodesk::tga {

/// The frame for a Read, Write or Extra.
Bytes encodeSerial(const Request& request);

/// How many data bytes a successful reply to `request` carries.
std::size_t replySize(const Request& request);

std::string describe(Status status);

struct Reply {
    Status status = Status::Ok;
    Bytes data;
};

/// Collects a reply. Replies carry no length, so the caller asks whether one of a given size is there.
class ReplyReader {
public:
    void feed(std::uint8_t byte);
    /// Forgets the frame in hand and waits for the next start byte.
    void dropFrame();

    int framesBegun() const { return framesBegun_; }
    bool hasBegun() const { return !body_.empty(); }
    /// The frame in hand is exactly as long as an error, or as a success with `dataSize` bytes.
    bool isComplete(std::size_t dataSize) const;
    /// Absent if the checksum is wrong. Only for a complete frame.
    std::optional<Reply> reply() const;

private:
    Unstuffer unstuffer_;
    Bytes body_;
    int framesBegun_ = 0;
};

}  // namespace servodesk::tga
