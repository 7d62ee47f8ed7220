#include <random>

#include "tests/protocols/simulation/ethercat/raw_bus.h"
#include "tests/support/allocation_count.h"

namespace servodesk::test {
namespace {

using WireMishap = sim::EthercatWire::Mishap;

TEST(SimulatedWire, SpoilsTheChosenFrames) {
    sim::EthercatWire wire(sim::EthercatChain::tgzDrives(1));
    std::uint8_t value = 0;
    const auto drain = [&] {
        std::vector<Bytes> frames;
        for (auto frame = wire.receive(); !frame.empty(); frame = wire.receive()) {
            frames.emplace_back(frame.begin(), frame.end());
        }
        return frames;
    };
    const auto exchange = [&] {
        ethercat::Frame frame;
        frame.add(Command::Bwr, ethercat::physicalAddress(0, 0x1F00), 1).data()[0] = ++value;
        wire.send(frame.bytes());
        return drain();
    };
    wire.spoil(WireMishap::LostOnTheWayOut, 1, 1);
    EXPECT_EQ(exchange().size(), 1U);
    EXPECT_EQ(exchange().size(), 0U);
    EXPECT_EQ(wire.chain().memory(0)[0x1F00], 1);
    wire.spoil(WireMishap::LostOnTheWayBack);
    EXPECT_EQ(exchange().size(), 0U);
    EXPECT_EQ(wire.chain().memory(0)[0x1F00], 3);

    wire.spoil(WireMishap::Late);
    EXPECT_EQ(exchange().size(), 0U);
    wire.letPass(2ms);
    EXPECT_EQ(exchange().size(), 1U);
    wire.letPass(500us);
    EXPECT_EQ(drain().at(0).at(26), 4);

    wire.spoil(WireMishap::Truncated);
    EXPECT_FALSE(ethercat::isWellFormed(exchange().at(0)));
    wire.spoil(WireMishap::Duplicated);
    const std::vector<Bytes> twins = exchange();
    EXPECT_EQ(twins.at(0), twins.at(1));
    wire.spoil(WireMishap::FollowedByForeign);
    const std::vector<Bytes> pair = exchange();
    EXPECT_NE(pair.at(0).at(11), pair.at(1).at(11));
    EXPECT_NE(pair.at(0).at(26), pair.at(1).at(26));
}

TEST(SimulatedWire, AllocatesNothing) {
    sim::EthercatWire wire(sim::EthercatChain::demoMachine());
    ethercat::Frame frame;
    frame.add(Command::Brd, 0, 1000);
    std::size_t received = 0;
    EXPECT_EQ(countAllocations([&] {
                  wire.spoil(WireMishap::Duplicated);
                  wire.send(frame.bytes());
                  wire.letPass(1ms);
                  received = wire.receive().size() + wire.receive().size();
              }),
              0U);
    EXPECT_EQ(received, 2 * frame.bytes().size());
}

TEST(SimulatedChain, AllocatesNothingInMotionMailFaultsAndRestarts) {
    for (const auto& [kind, size] : {std::pair(SlaveKind::Tgz, 44), std::pair(SlaveKind::Cia402Drive, 6)}) {
        RawBus bus(kind);
        bus.toPreOp();
        bus.startSync();
        bus.toOp(size, size);
        bus.post(hex("00 20 40 64 60 00 00 00 00 00"));
        bool hadTorque = false;
        const bool isTgz = kind == SlaveKind::Tgz;
        const auto work = [&] {
            for (const std::uint8_t control : {6, 15, 15}) {
                ethercat::Frame frame;
                // A TGZ's control word follows its set-point, and enables with bit 1.
                frame.add(Command::Lrw, 0, 88).data()[isTgz ? 8 : 0] = control;
                bus.chain.process(frame.bytes());
                bus.chain.advance(1ms);
            }
            hadTorque = bus.chain.hasTorque(0, 0);
            bus.chain.advance(200ms);
            bus.chain.setPower(0, false);
            bus.chain.setPower(0, true);
            bus.chain.advance(1ms);
        };
        EXPECT_EQ(countAllocations(work), 0U);
        EXPECT_TRUE(hadTorque);
    }
}

TEST(SimulatedChain, ComesBackAfterRandomDatagramsAndMail) {
    std::mt19937 random(4);
    const auto noise = [&](std::size_t size) {
        Bytes bytes(size);
        std::ranges::generate(bytes, [&] { return random() % 3 == 0 ? random() : random() % 4; });
        return bytes;
    };
    constexpr int kBusyRegisters[] = {0x0120, 0x0400, 0x0500, 0x0600, 0x0800, 0x0900, 0x0980, 0x1000, 0x1FF0};
    for (int round = 0; round < 60; ++round) {
        const bool isTgz = round % 2 == 0;
        RawBus bus(isTgz ? SlaveKind::Tgz : SlaveKind::Cia402Drive);
        bus.toPreOp();
        bus.toOp(isTgz ? 44 : 6, isTgz ? 44 : 6);
        for (int step = 0; step < 600; ++step) {
            bus.outputs = noise(bus.outputs.size());
            Bytes mail = noise(10 + random() % 16);
            mail[1] = step % 4 == 0 ? 0x80 : 0x20;
            mail[4] = std::array{0x10, 0x16, 0x20, 0x27, 0x29, 0x31, 0x60}[random() % 7];
            bus.post(mail);
            bus.cycle();
            bus.fetchMail();
            if (step > 300) {
                const int offset = kBusyRegisters[random() % 9] + static_cast<int>(random() % 40);
                bus.send(static_cast<Command>(random() % 16), 0, offset, noise(random() % 40));
            }
        }
        bus.chain.setPower(0, false);
        bus.chain.setPower(0, true);
        bus.toPreOp();
    }
}

}  // namespace
}  // namespace servodesk::test
