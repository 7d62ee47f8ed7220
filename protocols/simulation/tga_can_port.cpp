#include "protocols/simulation/tga_can_port.h"

#include "protocols/transports/handlers.h"

namespace servodesk::sim {
namespace {

constexpr int kRequestBaseId = 0x600;
constexpr int kReplyBaseId = 0x580;
constexpr int kMonitoringBaseId = 0x180;
constexpr std::uint8_t kReadControl = 8;
constexpr std::uint8_t kWriteControl = 9;
constexpr Nanoseconds kCanAnswerTime = std::chrono::milliseconds(1);

}  // namespace

TgaCanPort::TgaCanPort(Scheduler& scheduler, TgaDrive& drive, const Wire& wire)
    : scheduler_(scheduler), drive_(drive), wire_(wire), replies_(scheduler, wire) {}

void TgaCanPort::receive(const CanFrame& frame, std::optional<int> hostBitrate, const Sink& sink) {
    callHandler(wire_.onCanRequest, frame);
    const TgaLinkSettings link = drive_.firmware().link();
    if (wire_.cut == WireCut::BothWays || drive_.firmware().isStarting() ||
        hostBitrate.value_or(link.bitrate) != link.bitrate) {
        return;
    }
    const bool isMonitoring = frame.remote && frame.id == kMonitoringBaseId + link.node;
    if (const auto answer = isMonitoring ? monitoringFrame(frame.id) : access(frame, link.node)) {
        CanReply reply{.request = frame, .content = *answer};
        callHandler(wire_.onCanReply, reply);
        replies_.send(reply, scheduler_.now() + kCanAnswerTime, sink);
    }
}

std::optional<CanFrame> TgaCanPort::access(const CanFrame& request, int node) {
    const std::uint8_t control = request.data[0];
    const std::uint8_t words = request.data[7];
    if (request.id != kRequestBaseId + node || request.remote || request.length != 8 ||
        (control != kReadControl && control != kWriteControl) || (words != 1 && words != 2)) {
        return std::nullopt;
    }
    const auto at = static_cast<Address>(request.data[1] << 8U | request.data[2]);
    CanFrame reply = request;
    reply.id = static_cast<std::uint16_t>(kReplyBaseId + node);
    // The frame has the high byte first, and memory the low byte.
    const auto data = std::span(reply.data).subspan(3, 4);
    const std::size_t size = std::size_t{2} * words;
    const auto value = drive_.options().canWordFirst ? data.first(size) : data.last(size);
    if (control == kWriteControl) {
        drive_.write(at, Bytes(value.rbegin(), value.rend()));
    } else {
        std::ranges::fill(data, 0);
        std::ranges::copy(drive_.read({at, words}), value.rbegin());
    }
    return reply;
}

CanFrame TgaCanPort::monitoringFrame(std::uint16_t id) {
    const TgaMemory& ram = drive_.firmware().ram();
    const std::uint32_t position = ram.dword(address::kActualPosition);
    const auto low = [](unsigned value) { return static_cast<std::uint8_t>(value); };
    return {.id = id,
            .length = 8,
            .data = {low(ram.word(address::kStatus)), low(position >> 24U), low(position >> 16U),
                     low(position >> 8U), low(position), low(ram.word(address::kInputs) ^ 0xFFU), 0,
                     low(ram.word(address::kOutputs))}};
}

}  // namespace servodesk::sim
