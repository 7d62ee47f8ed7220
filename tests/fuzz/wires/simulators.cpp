#include "protocols/ethercat/wire/frame.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "protocols/simulation/tga_simulator.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "protocols/tga/framing.h"
#include "tests/fuzz/wires/feeds.h"

namespace servodesk::fuzz {
namespace {

/// Simulated time is dear, so an input gets no more requests than this.
constexpr int kMostRequests = 24;
constexpr std::chrono::milliseconds kRequestGap{2};

template <class Send>
void sendRequests(Input& input, VirtualScheduler& clock, const Send& send) {
    for (int count = 0; count < kMostRequests && !input.atEnd(); ++count) {
        send();
        clock.advance(kRequestGap);
    }
    clock.advance(5 * kRequestGap);
}

void sendCanFrames(Input& input, VirtualScheduler& clock, const std::unique_ptr<CanBus>& bus) {
    bus->onFrame = [](const CanFrame& frame) {
        require(frame.length <= 8 && frame.id <= 0x7FF, "a simulator's frame is valid");
    };
    bus->open([](const Result<>& opened) { require(opened.has_value(), "the cable opens"); });
    sendRequests(input, clock, [&] { bus->send(takeCanFrame(input)); });
}

void sendSerialFrames(Input& input, VirtualScheduler& clock, const std::unique_ptr<ByteStream>& line) {
    line->onBytes = [](std::span<const std::uint8_t> reply) {
        require(reply.front() == tga::kStartOfMessage, "a reply is framed");
    };
    require(line->open(sim::TgaOptions().baud).has_value(), "the cable opens");
    sendRequests(input, clock, [&] {
        // Most get their checksum from us.
        const bool isBare = input.byte() % 8 == 7;
        line->write(isBare ? input.piece() : tga::frame(input.piece()));
    });
}

void sendDatagrams(Input& input, VirtualScheduler& clock, const std::unique_ptr<DatagramLink>& link) {
    link->onDatagram = [](std::span<const std::uint8_t> reply) {
        require(reply.size() <= 1472, "a reply fits a datagram");
    };
    require(link->open().has_value(), "the cable opens");
    sendRequests(input, clock, [&] { link->send(input.piece()); });
}

/// Each is a command, an address, a length and the start of the data; or else a frame's bare bytes.
void sendEthercatFrames(Input& input, sim::EthercatSlaveOptions::Kind kind) {
    sim::EthercatChain chain({{.kind = kind}});
    for (int count = 0; count < kMostRequests && !input.atEnd(); ++count) {
        if (const std::uint8_t command = input.byte() % 17; command == 16) {
            Bytes bare = input.piece();
            chain.process(bare);
        } else {
            const std::uint32_t address = input.dword();
            ethercat::Frame frame;
            const std::span<std::uint8_t> data = frame
                                                     .add(static_cast<ethercat::Command>(command), address,
                                                          input.word() % ethercat::kMostDatagramData)
                                                     .data();
            std::ranges::copy(input.bytes(std::min<std::size_t>(input.byte(), data.size())), data.begin());
            chain.process(frame.bytes());
        }
        chain.advance(kRequestGap);
    }
}

}  // namespace

void feedSimulator(std::string_view bytes) {
    Input input(bytes);
    VirtualScheduler clock;
    const int choice = input.byte() % 8;
    if (choice == 0) {
        sendSerialFrames(input, clock, sim::TgaSimulator(clock, {}).serialCable());
    } else if (choice == 1) {
        sendCanFrames(input, clock, sim::TgaSimulator(clock, {}).canCable(sim::TgaOptions().bitrate));
    } else if (choice == 2) {
        sendDatagrams(input, clock, sim::TgzSimulator(clock, {}).udpCable());
    } else if (choice == 3) {
        sendCanFrames(input, clock, sim::TgzSimulator(clock, {}).canCable(sim::TgzOptions().bitrate));
    } else {
        sendEthercatFrames(input, static_cast<sim::EthercatSlaveOptions::Kind>(choice - 4));
    }
}

}  // namespace servodesk::fuzz
