#pragma once

#include "app/scope/capture.h"

namespace servodesk {

/// How far a capture had come, to tell later whether it has only grown since.
class CaptureMark {
public:
    explicit CaptureMark(const Capture& capture);

    /// It has the same origin and channels, and each still holds the sample that was its last.
    bool isContinuedBy(const Capture& capture) const;
    /// In all channels, of a capture that continues it.
    std::size_t samplesAddedIn(const Capture& capture) const;

private:
    struct End {
        std::string identity;
        std::uint64_t dropped = 0;
        std::uint64_t count = 0;  ///< with the dropped ones
        Nanoseconds time{0};
        std::uint64_t valueBits = 0;
    };

    Nanoseconds origin_;
    std::string created_;
    std::vector<End> ends_;
};

}  // namespace servodesk
