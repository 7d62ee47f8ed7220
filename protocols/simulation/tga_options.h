#pragma once

#include <cstdint>
#include <optional>

namespace servodesk::sim {

/// How much of the optional PC master commands the firmware has.
enum class TgaExtras { None, BlockRead, Scope, Recorder };

struct TgaOptions {
    /// Published behaviour alone: no extras, and nothing behind the simulator's own addresses and codes.
    bool strict = false;
    TgaExtras extras = TgaExtras::Recorder;
    int baud = 57600;
    int node = 1;
    int bitrate = 500000;
    /// Where a 16-bit value sits in a CAN frame is unpublished: bytes 3-4 if set, else 5-6.
    bool canWordFirst = false;
    /// Reported in place of the simulator's reserved number, to play a real drive.
    std::optional<std::uint16_t> firmware;
    /// The most data bytes in a serial request or reply.
    std::uint8_t bufferBytes = 64;
    /// Answers the brief information request (C8) in place of the full one (C0).
    bool briefInfo = false;
    /// The recorder runs as soon as it is set up, as in Motorola's driver.
    bool recorderArmsAtSetUp = false;
};

}  // namespace servodesk::sim
