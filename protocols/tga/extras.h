#pragma once

#include <optional>
#include <vector>

#include "protocols/tga/request.h"

/// The optional PC master commands, which a drive may or may not have. Serial only.
namespace servodesk::tga {

struct Variable {
    std::uint16_t address = 0;
    std::size_t sizeBytes = 2;
};

constexpr std::size_t kMostScopeVariables = 8;

std::size_t totalBytes(const std::vector<Variable>& variables);

/// A request without data whose reply has `replyBytes`.
Request bareCommand(Command command, std::size_t replyBytes = 0);
Request infoRequest(bool brief);
Request blockRead(std::uint16_t address, std::size_t sizeBytes);
Request scopeSetUp(const std::vector<Variable>& variables);
/// Records `samples`, one in every `divider` + 1 ticks, in a ring that TriggerRecorder stops.
Request recorderSetUp(const std::vector<Variable>& variables, std::uint16_t samples, std::uint16_t divider);

struct BoardInfo {
    bool isBigEndian = false;
    int busWidthBytes = 0;
    /// The most data bytes in a request or a reply.
    std::size_t mostDataBytes = 0;
    std::size_t recorderBytes = 0;  ///< zero if there is none
    Nanoseconds recorderTick{0};
};

/// From the data of either information reply.
BoardInfo decodeInfo(const Bytes& data);

}  // namespace servodesk::tga
