#include "tests/protocols/simulation/tgz/raw_tgz.h"

namespace servodesk::test {

using sim::ecat::lowByte;
using sim::ecat::lowWord;

RawTgz::RawTgz(const sim::TgzOptions& options)
    : simulator(clock, options),
      udp(simulator.udpCable()),
      can(simulator.canCable(options.bitrate)),
      node(options.node) {
    udp->onDatagram = [this](std::span<const std::uint8_t> bytes) {
        reply_.assign(bytes.begin(), bytes.end());
    };
    EXPECT_TRUE(udp->open());
    can->onFrame = [this](const CanFrame& frame) { heard_.push_back(frame); };
    can->open([](const Result<>&) {});
}

std::string RawTgz::ask(const Bytes& datagram) {
    reply_.clear();
    udp->send(datagram);
    pass(250us);
    return formatBytes(reply_);
}

std::int64_t RawTgz::get(unsigned index) {
    ask(Bytes{0x47, 0x54, 1, lowByte((index >> 8U) - 0x20), lowByte(index)});
    EXPECT_EQ(reply_.size(), 10U) << std::hex << index;
    return reply_.size() == 10 ? ethercat::load<std::int32_t>(reply_, 6) : 0;
}

void RawTgz::set(unsigned index, std::int64_t value) {
    ask(Bytes{0x47, 0x54, 2, lowByte((index >> 8U) - 0x20), lowByte(index), lowByte(value),
              lowByte(value >> 8), lowByte(value >> 16), lowByte(value >> 24)});
    EXPECT_EQ(reply_.at(5), 0) << std::hex << index;
}

std::vector<std::string> RawTgz::listen(Nanoseconds time) {
    heard_.clear();
    pass(time);
    std::vector<std::string> lines;
    lines.reserve(heard_.size());
    for (const CanFrame& frame : heard_) {
        lines.push_back(formatHex(frame.id, 3).substr(2) + ": " +
                        formatBytes(std::span(frame.data).first(frame.length)));
    }
    return lines;
}

std::vector<std::string> RawTgz::send(int id, const std::string& data, Nanoseconds time) {
    CanFrame frame = canFrame(id, data);
    frame.remote = data == "remote";
    can->send(frame);
    return listen(time);
}

std::string RawTgz::sdo(const std::string& request) {
    const std::vector<std::string> lines = send(0x600 + node, request);
    return lines.empty() ? "" : lines.front().substr(5);
}

CanFrame RawTgz::exchange(unsigned command, unsigned index, unsigned subIndex, std::int64_t value) {
    can->send({.id = lowWord(0x600 + node),
               .length = 8,
               .data = {lowByte(command), lowByte(index), lowByte(index >> 8U), lowByte(subIndex),
                        lowByte(value), lowByte(value >> 8), lowByte(value >> 16), lowByte(value >> 24)}});
    heard_.clear();
    pass(500us);
    const auto reply = std::ranges::find(heard_, 0x580 + node, &CanFrame::id);
    if (reply == heard_.end()) {
        ADD_FAILURE() << "No SDO reply for " << std::hex << index;
        return {};
    }
    return *reply;
}

std::uint32_t RawTgz::download(unsigned index, unsigned subIndex, std::int64_t value) {
    return ethercat::load<std::uint32_t>(exchange(0x22, index, subIndex, value).data, 4);
}

std::int64_t RawTgz::read(unsigned index, unsigned subIndex) {
    const CanFrame reply = exchange(0x40, index, subIndex, 0);
    const std::int64_t value = ethercat::load<std::int32_t>(reply.data, 4);
    return reply.data[0] == 0x80 ? -value : value;
}

}  // namespace servodesk::test
