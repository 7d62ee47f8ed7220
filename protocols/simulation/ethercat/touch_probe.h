#pragma once

#include <cstdint>

namespace servodesk::sim::ecat {

/// One touch probe of CiA 402. Its function and its status are a byte of 0x60B8 and of 0x60B9.
class TouchProbe {
public:
    void setFunction(unsigned function) {
        // Switching an edge off forgets what it caught, and so arms it again.
        function_ = (function & kEnabled) != 0 ? function : 0;
        for (const unsigned edge : {kRising, kFalling}) {
            if ((function_ & kSamples << edge) == 0) {
                status_ &= ~(kStored << edge | kToggle << edge);
            }
        }
    }

    bool watchesZeroPulse() const { return (function_ & kZeroPulse) != 0; }

    /// True if the position of this edge is to be kept.
    bool catches(bool isRising) {
        const unsigned edge = isRising ? kRising : kFalling;
        const bool isContinuous = (function_ & kContinuous) != 0;
        if ((function_ & kSamples << edge) == 0 || (!isContinuous && (status_ & kStored << edge) != 0)) {
            return false;
        }
        status_ = (status_ | kStored << edge) ^ (isContinuous ? kToggle << edge : 0);
        return true;
    }

    unsigned status() const { return status_ | (function_ & kEnabled); }

private:
    static constexpr unsigned kRising = 0;
    static constexpr unsigned kFalling = 1;
    static constexpr unsigned kEnabled = 0x01;
    static constexpr unsigned kContinuous = 0x02;
    static constexpr unsigned kZeroPulse = 0x04;
    // Those of the rising edge; the falling one's are a bit higher.
    static constexpr unsigned kSamples = 0x10;
    static constexpr unsigned kStored = 0x02;
    static constexpr unsigned kToggle = 0x40;

    unsigned function_ = 0;
    unsigned status_ = 0;
};

}  // namespace servodesk::sim::ecat
