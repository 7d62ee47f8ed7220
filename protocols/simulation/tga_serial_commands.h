#pragma once

#include "protocols/simulation/tga_drive.h"

namespace servodesk::sim {

/// What the drive does with a whole, undamaged serial request.
class TgaSerialCommands {
public:
    explicit TgaSerialCommands(TgaDrive& drive) : drive_(drive) {}

    /// The reply's status and data.
    Bytes execute(tga::Command command, std::span<const std::uint8_t> data);
    void forgetScope() { scope_.clear(); }

private:
    bool knows(tga::Command command) const;
    Bytes readBlock(std::span<const std::uint8_t> data);
    tga::Status write(std::span<const std::uint8_t> data, bool isMasked);
    tga::Status setUpScope(std::span<const std::uint8_t> data);
    Bytes readScope();
    tga::Status setUpRecorder(std::span<const std::uint8_t> data);
    Bytes recorderBuffer();
    Bytes info() const;

    TgaDrive& drive_;
    std::vector<AddressRange> scope_;
};

/// The body of a reply.
Bytes replyOf(tga::Status status, Bytes data = {});

}  // namespace servodesk::sim
