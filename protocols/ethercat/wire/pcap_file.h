#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "motion_core/clock/clock.h"
#include "protocols/base/result.h"

namespace servodesk::ethercat {

struct CapturedFrame {
    Nanoseconds time{0};  ///< since 1970
    std::vector<std::uint8_t> bytes;
};

/// The content of a pcap file, with times in nanoseconds.
std::string toPcap(std::span<const CapturedFrame> frames);

/// Of a pcap or pcapng file.
Result<std::vector<CapturedFrame>> readPcap(const std::string& path);

}  // namespace servodesk::ethercat
