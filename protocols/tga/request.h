#pragma once

#include <string>

#include "protocols/base/dispatch.h"
#include "protocols/tga/framing.h"

namespace servodesk::tga {

/// One exchange with a drive, on either link.
struct Request {
    enum class Kind {
        Identify,  ///< opens the port, finds the rate and reads the firmware word
        Read,
        Write,
        Monitor,  ///< CAN only: the remote frame
        Extra,    ///< serial only: an optional PC master command
    };

    Kind kind = Kind::Read;
    int node = 0;
    std::uint16_t address = 0;
    std::size_t sizeBytes = 2;  ///< of the value, or of an extra's reply data
    std::uint32_t value = 0;    ///< to write; to identify, the rate to change to, or 0

    Command command = Command::Info;
    Bytes data;
    /// The drive may not know this extra, so silence does not mean that the link is down.
    bool isProbe = false;

    std::string subject;  ///< for the traffic log and messages
    Dispatch dispatch;

    bool writes() const { return kind == Kind::Write; }
    bool identifies() const { return kind == Kind::Identify; }
};

struct Answer {
    Status status = Status::Ok;
    /// A value is little-endian here, whatever the link. A monitoring frame is as it came.
    Bytes data;
    Nanoseconds time{0};  ///< when the drive took the value
    /// It took several tries, so `time` may be late by as much as they lasted.
    bool wasRetried = false;
    /// How much longer the exchange took than its bytes need on the wire.
    Nanoseconds overhead{0};
    int baud = 0;
};

/// "read dword 0x0196 (actual_position)"
std::string describe(const Request& request);

}  // namespace servodesk::tga
