#include "protocols/simulation/tga_serial_port.h"

#include <utility>

#include "protocols/transports/handlers.h"

namespace servodesk::sim {
namespace {

/// A fast command has no length byte: bits 4 and 5 of its code count its data words.
constexpr bool isFastCommand(std::uint8_t code) {
    return code >= 0xC0;
}

bool isWholeFrame(const Bytes& frame) {
    if (isFastCommand(frame[0])) {
        return frame.size() == 2U + ((frame[0] & 0x30U) >> 3U);
    }
    return frame.size() > 1 && frame.size() == 3U + frame[1];
}

}  // namespace

TgaSerialPort::TgaSerialPort(Scheduler& scheduler, TgaDrive& drive, const Wire& wire)
    : scheduler_(scheduler),
      drive_(drive),
      wire_(wire),
      commands_(drive),
      requests_(scheduler),
      replies_(scheduler, wire) {}

void TgaSerialPort::receive(std::span<const std::uint8_t> bytes, std::optional<int> hostBaud,
                            const Sink& sink) {
    const Nanoseconds start = std::max(scheduler_.now(), receivingUntil_);
    callHandler(wire_.onSerialRequest, bytes);
    const TgaFirmware& firmware = drive_.firmware();
    const int baud = firmware.link().baud;
    if (wire_.cut == WireCut::BothWays || firmware.isStarting() || hostBaud.value_or(baud) != baud) {
        return;
    }
    if (std::exchange(resetsSeen_, firmware.resets()) != firmware.resets()) {
        unstuffer_ = {};
        frame_.clear();
        commands_.forgetScope();
    }
    std::size_t count = 0;
    for (const std::uint8_t byte : bytes) {
        receivingUntil_ = start + wireTime(++count, baud);
        if (collect(byte)) {
            requests_.add(receivingUntil_,
                          [this, frame = std::exchange(frame_, {}), arrival = receivingUntil_, sink] {
                              answer(frame, arrival, sink);
                          });
        }
    }
}

bool TgaSerialPort::collect(std::uint8_t byte) {
    const tga::Unstuffer::Kind kind = unstuffer_.feed(byte);
    if (kind == tga::Unstuffer::Kind::First) {
        frame_.clear();
    } else if (kind == tga::Unstuffer::Kind::Nothing || frame_.empty()) {
        return false;
    }
    frame_.push_back(byte);
    return isWholeFrame(frame_);
}

void TgaSerialPort::answer(const Bytes& frame, Nanoseconds arrival, const Sink& sink) {
    if (drive_.firmware().isStarting()) {
        return;
    }
    // Taken first, because a reset is still acknowledged at the old rate.
    const int baud = drive_.firmware().link().baud;
    SerialReply reply{.request = {frame.begin(), frame.end() - 1},
                      .content = tga::frame(replyBodyFor(frame))};
    callHandler(wire_.onSerialReply, reply);
    // Counted from the arrival, so a late timer does not slow the wire.
    sendingUntil_ = std::max(arrival, sendingUntil_) + wireTime(reply.content.size(), baud);
    reply.dropped = reply.dropped || reply.content.empty();
    replies_.send(std::move(reply), sendingUntil_, sink);
}

Bytes TgaSerialPort::replyBodyFor(std::span<const std::uint8_t> frame) {
    if (!tga::checksumHolds(frame)) {
        return replyOf(tga::Status::BadChecksum);
    }
    const auto data = frame.first(frame.size() - 1).subspan(isFastCommand(frame[0]) ? 1 : 2);
    if (data.size() > drive_.options().bufferBytes) {
        return replyOf(tga::Status::TooLong);
    }
    return commands_.execute(static_cast<tga::Command>(frame[0]), data);
}

}  // namespace servodesk::sim
