#pragma once

#include "protocols/base/dispatch.h"
#include "protocols/canopen/frames.h"

namespace servodesk::canopen {

struct SdoRequest {
    ObjectAddress address;
    std::optional<Bytes> data;  ///< to write; else it is a read
    Dispatch dispatch;
    /// For each reply. Three tries of a silent node end well within 5 s.
    Nanoseconds patience = std::chrono::milliseconds(500);
    /// Nobody may be there: it gets one try, and silence is no problem.
    bool isProbe = false;
};

struct SdoAnswer {
    Bytes data;
    /// Else the data is four bytes, of which the object may fill fewer.
    bool isSizeKnown = true;
    Nanoseconds time{0};  ///< halfway between the request and the reply
    bool wasRetried = false;
};

}  // namespace servodesk::canopen
