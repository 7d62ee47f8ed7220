#include "protocols/tga/extras.h"

#include <array>

namespace servodesk::tga {
namespace {

constexpr std::size_t kBriefInfoBytes = 6;
constexpr std::size_t kInfoBytes = 35;

void appendVariables(Bytes& data, const std::vector<Variable>& variables) {
    data.push_back(static_cast<std::uint8_t>(variables.size()));
    for (const Variable& variable : variables) {
        data.push_back(static_cast<std::uint8_t>(variable.sizeBytes));
        appendLittleEndian(data, variable.address, 2);
    }
}

/// The top two bits choose seconds, milli-, micro- or nanoseconds.
Nanoseconds decodeTimeBase(std::uint32_t word) {
    constexpr std::array<std::int64_t, 4> unitNs{1'000'000'000, 1'000'000, 1'000, 1};
    return Nanoseconds(unitNs[word >> 14U] * (word & 0x3FFFU));
}

}  // namespace

std::size_t totalBytes(const std::vector<Variable>& variables) {
    std::size_t total = 0;
    for (const Variable& variable : variables) {
        total += variable.sizeBytes;
    }
    return total;
}

Request bareCommand(Command command, std::size_t replyBytes) {
    return {.kind = Request::Kind::Extra, .sizeBytes = replyBytes, .command = command};
}

Request infoRequest(bool brief) {
    return brief ? bareCommand(Command::BriefInfo, kBriefInfoBytes) : bareCommand(Command::Info, kInfoBytes);
}

Request blockRead(std::uint16_t address, std::size_t sizeBytes) {
    Request request = bareCommand(Command::ReadBlock, sizeBytes);
    request.data.push_back(static_cast<std::uint8_t>(sizeBytes));
    appendLittleEndian(request.data, address, 2);
    return request;
}

Request scopeSetUp(const std::vector<Variable>& variables) {
    Request request = bareCommand(Command::SetUpScope);
    appendVariables(request.data, variables);
    return request;
}

Request recorderSetUp(const std::vector<Variable>& variables, std::uint16_t samples, std::uint16_t divider) {
    Request request = bareCommand(Command::SetUpRecorder);
    Bytes& data = request.data;
    data.push_back(0);  // no threshold trigger
    appendLittleEndian(data, samples, 2);
    appendLittleEndian(data, 0, 2);  // none after the trigger
    appendLittleEndian(data, divider, 2);
    // The trigger's variable is unused, but a driver may check it or read it, so it must be a real one.
    appendLittleEndian(data, variables.front().address, 2);
    data.push_back(static_cast<std::uint8_t>(variables.front().sizeBytes));
    data.push_back(1);
    appendLittleEndian(data, 0, 4);
    appendVariables(data, variables);
    return request;
}

BoardInfo decodeInfo(const Bytes& data) {
    BoardInfo info;
    info.isBigEndian = (data[1] & 1U) != 0;
    info.busWidthBytes = data[2];
    info.mostDataBytes = data[5] > 2 ? data[5] - 2U : 0;
    if (data.size() == kInfoBytes) {
        info.recorderBytes = readLittleEndian(std::span(data).subspan(6, 2));
        info.recorderTick = decodeTimeBase(readLittleEndian(std::span(data).subspan(8, 2)));
    }
    return info;
}

}  // namespace servodesk::tga
