#include <map>

#include "tests/protocols/simulation/ethercat/raw_bus.h"

namespace servodesk::test {
namespace {

using sim::EthercatChain;

TEST(SimulatedController, CountsEveryWayOfAddressing) {
    RawBus bus(EthercatChain::tgzDrives(3));
    EXPECT_EQ(bus.send(Command::Brd, 0, 0x0000, Bytes(2)).count, 3);
    EXPECT_EQ(bus.send(Command::Brd, 0, 0x0012, {0x80}).data, Bytes{0x80 | 1 | 2 | 3});
    const RawBus::Reply addressed = bus.send(Command::Apwr, -1, 0x0010, {0x02, 0x10});
    EXPECT_EQ(addressed.count, 1);
    EXPECT_EQ(addressed.slave, 2);
    EXPECT_EQ(bus.send(Command::Fprd, 0x1002, 0x0012, Bytes(2)).data, hex("02 00"));
    EXPECT_EQ(bus.send(Command::Fprd, 0x1003, 0x0012, Bytes(2)).count, 0);

    EXPECT_EQ(bus.send(Command::Fpwr, 0x1002, 0x1F00, {7}).count, 1);
    const RawBus::Reply swapped = bus.send(Command::Fprw, 0x1002, 0x1F00, {9});
    EXPECT_EQ(swapped.count, 3);
    EXPECT_EQ(swapped.data, Bytes{7});
    EXPECT_EQ(bus.send(Command::Frmw, 0x1002, 0x1F00, {5}).count, 3);
    EXPECT_EQ(bus.chain.memory(0)[0x1F00], 5);
    EXPECT_EQ(bus.chain.memory(2)[0x1F00], 9);
    EXPECT_EQ(bus.send(Command::Armw, 0, 0x1F00, {0}).count, 3);
    EXPECT_EQ(bus.chain.memory(2)[0x1F00], 5);
    EXPECT_EQ(bus.send(Command::Aprw, -2, 0x1F00, {1}).count, 3);
    EXPECT_EQ(bus.send(Command::Bwr, 0, 0x1F00, {1}).count, 3);
    EXPECT_EQ(bus.send(Command::Brw, 0, 0x1F00, {1}).count, 9);
    EXPECT_EQ(bus.send(Command::Nop, 0, 0x1F00, {1}).count, 0);

    EXPECT_EQ(bus.send(Command::Fprd, 3, 0x0012, Bytes(2)).count, 0);
    bus.send(Command::Bwr, 0, 0x0103, {1});
    EXPECT_EQ(bus.send(Command::Fprd, 3, 0x0012, Bytes(2)).count, 1);
}

TEST(SimulatedController, MarksTheSourceAndDropsAMalformedFrame) {
    RawBus bus(SlaveKind::Tgz);
    ethercat::Frame frame({0x01, 0, 0, 0, 0, 0});
    frame.add(Command::Brd, 0, 100);
    ASSERT_TRUE(bus.chain.process(frame.bytes()));
    EXPECT_EQ(frame.bytes()[6], 0x03);
    EXPECT_FALSE(bus.chain.process(frame.bytes().first(70)));
    EXPECT_EQ(bus.get<std::uint8_t>(0x030C), 1);
}

TEST(SimulatedController, DoesNotCountReadOnlyAndAbsentRegisters) {
    RawBus bus(EthercatChain::demoMachine());
    EXPECT_EQ(bus.write(0x0130, {8, 0}), 0);
    EXPECT_EQ(bus.state(), 0x01'0000);
    EXPECT_EQ(bus.read(0x0630, 16).count, 0);
    EXPECT_EQ(bus.read(0x2000, 4).count, 0);
    EXPECT_EQ(bus.send(Command::Brd, 0, 0x0900, Bytes(4)).count, 3);
    EXPECT_EQ(bus.send(Command::Brd, 0, 0x0910, Bytes(4)).count, 2);
    EXPECT_EQ(bus.send(Command::Brd, 0, 0x0914, Bytes(4)).count, 1);
}

TEST(SimulatedController, MapsBitsAndOverlappingImages) {
    RawBus bus(SlaveKind::Tgz);
    bus.write(0x1F00, {0x0F, 0xAA});
    bus.setFmmu(0, 0x100, 1, 0x1F01, 1);
    bus.setFmmu(1, 0x100, 1, 0x1F02, 2);
    const RawBus::Reply overlapped = bus.send(Command::Lrw, 0x100, {0x55});
    EXPECT_EQ(overlapped.count, 3);
    EXPECT_EQ(overlapped.data, Bytes{0xAA});
    EXPECT_EQ(bus.chain.memory(0)[0x1F02], 0x55);
    EXPECT_EQ(bus.send(Command::Lrd, 0x100, {0}).count, 1);
    EXPECT_EQ(bus.send(Command::Lwr, 0x100, {0}).count, 1);
    EXPECT_EQ(bus.send(Command::Lrw, 0x101, {0}).count, 0);

    // Bits 2 to 4 of 0x1F00 appear from bit 7 of 0x200 to bit 1 of 0x201.
    bus.write(0x0620, hex("00 02 00 00 02 00 07 01 00 1F 02 01 01"));
    EXPECT_EQ(bus.send(Command::Lrd, 0x200, {0x01, 0xF2}).data, hex("81 F1"));
}

TEST(SimulatedSii, IsBusyAndBelongsToOneSide) {
    RawBus bus(SlaveKind::Tgz);
    bus.write(0x0502, hex("00 01 08 00 00 00"));
    EXPECT_EQ(bus.get(0x0502), 0x8140);
    EXPECT_EQ(bus.write(0x0504, {9}), 0);
    bus.chain.advance(1ms);
    EXPECT_EQ(bus.get(0x0502), 0x0040);
    EXPECT_EQ(bus.read(0x0508, 8).data, hex("66 06 00 00 54 4D 49 53"));

    bus.toPreOp();
    bus.write(0x0500, {0});
    EXPECT_EQ(bus.write(0x0502, {0, 1}), 0);
    bus.write(0x0500, {2});
    bus.write(0x0500, {0});
    EXPECT_EQ(bus.readEeprom(0x18), hex("00 18 20 00"));
    bus.readEeprom(0x4000);
    EXPECT_EQ(bus.get(0x0502), 0x2040);
    bus.write(0x0502, hex("00 02 20 00 00 00 34 12"));
    EXPECT_EQ(bus.get(0x0502), 0x4040);
    bus.write(0x0502, hex("01 02 20 00 00 00 34 12"));
    bus.chain.advance(5ms);
    EXPECT_EQ(bus.readEeprom(0x20), hex("34 12 00 00"));
}

TEST(SimulatedSii, DescribesEachDevice) {
    RawBus bus(EthercatChain::demoMachine());
    const std::map<int, int> expectedBits[] = {
        {{2, 352}, {3, 352}}, {{2, 48}, {3, 48}}, {{0, 8}, {1, 8}, {2, 16}}};
    for (bus.position = 0; bus.position < 3; ++bus.position) {
        Bytes image;
        for (std::uint32_t word = 0; word < 1024; word += 2) {
            std::ranges::copy(bus.readEeprom(word), std::back_inserter(image));
        }
        // A message followed by its CRC divides without a remainder.
        unsigned remainder = 0xFF;
        for (int bit = 0; bit < 15 * 8; ++bit) {
            const unsigned top = (remainder >> 7 ^ image[bit / 8] >> (7 - bit % 8)) & 1;
            remainder = (remainder << 1 & 0xFF) ^ top * 0x07;
        }
        EXPECT_EQ(remainder, 0U);

        std::map<int, int> bitsOfSyncManager;
        for (std::size_t at = 0x80; image.at(at) != 0xFF;) {
            const std::size_t end = at + 4 + std::size_t{2} * load<std::uint16_t>(image, at + 2);
            const bool holdsPdos = image[at] == 50 || image[at] == 51;
            for (std::size_t pdo = at + 4; holdsPdos && pdo < end; pdo += 8 + 8 * image[pdo + 2]) {
                for (int entry = 1; entry <= image[pdo + 2]; ++entry) {
                    bitsOfSyncManager[image[pdo + 3]] += image[pdo + 8 * entry + 5];
                }
            }
            at = end;
        }
        EXPECT_EQ(bitsOfSyncManager, expectedBits[bus.position]);
        EXPECT_EQ(std::string(image.begin(), image.end()).find("TGZ Drive V5.0") != std::string::npos,
                  bus.position == 0);
    }
}

TEST(SimulatedChain, ClosesThePortBeforeAPulledCable) {
    RawBus bus(EthercatChain::tgzDrives(3));
    bus.position = 1;
    bus.toPreOp();
    bus.toOp(44, 44);
    bus.position = 0;
    EXPECT_EQ(bus.get(0x0110) & 0xFFF0, 0x5A30);
    bus.chain.setCable(1, false);
    EXPECT_EQ(bus.send(Command::Brd, 0, 0, {0}).count, 1);
    EXPECT_EQ(bus.get(0x0110) & 0xFFF0, 0x5610);
    EXPECT_EQ(bus.read(0x0310, 2).data, hex("00 01"));
    bus.cycle(101);

    bus.chain.setCable(1, true);
    bus.position = 1;
    EXPECT_EQ(bus.state(), 0x14'001B);
    EXPECT_EQ(bus.read(0x0310, 2).data, hex("01 00"));
    bus.write(0x0311, {0});
    EXPECT_EQ(bus.get(0x0310), 0);
    bus.chain.setCable(0, false);
    EXPECT_EQ(bus.read(0, 1).count, -1);
}

TEST(SimulatedChain, CountsDamageFirstWhereItHappened) {
    RawBus bus(EthercatChain::tgzDrives(3));
    bus.chain.damageFrames(1, 300);
    for (int frame = 0; frame < 300; ++frame) {
        ASSERT_EQ(bus.read(0, 1).count, -1);
    }
    EXPECT_EQ(bus.read(0x0300, 10).data, hex("00 00 00 00 00 00 00 00 00 FF"));
    bus.position = 1;
    EXPECT_EQ(bus.read(0x0300, 10).data, hex("FF FF 00 00 00 00 00 00 00 FF"));
    bus.position = 2;
    EXPECT_EQ(bus.read(0x0300, 10).data, hex("00 00 00 00 00 00 00 00 FF 00"));
}

TEST(SimulatedChain, ForgetsAllButTheShaftAndWhatWasStoredWhenPowerFails) {
    RawBus bus(SlaveKind::Tgz);
    bus.write(0x0010, {1, 0x10});
    bus.toPreOp();
    bus.download(0x200D, 0, littleEndian(77));
    EXPECT_EQ(bus.download(0x1010, 1, hex("6E 6F 70 65")), 0x08000020U);
    EXPECT_EQ(bus.download(0x1010, 1, {'s', 'a', 'v', 'e'}), 0U);
    bus.download(0x2010, 0, littleEndian(2000));
    bus.chain.placeShaft(0, 1, -1.5);
    bus.chain.setPower(0, false);
    bus.chain.setPower(0, true);

    EXPECT_EQ(bus.read(0x0010, 4).data, hex("00 00 4D 00"));
    EXPECT_EQ(bus.state(), 0x01'0000);
    EXPECT_EQ(bus.get(0x0800), 0);
    EXPECT_EQ(bus.chain.systemTime(0), 0U);
    EXPECT_EQ(bus.chain.object(0, 0x2010), 500);
    EXPECT_EQ(bus.chain.object(0, 0x3411), -2);
    EXPECT_EQ(bus.chain.object(0, 0x3410), 0x80000000);
}

TEST(SimulatedClocks, StampPortsWithDelaysThatAddUp) {
    RawBus bus(std::vector<sim::EthercatSlaveOptions>(3));
    bus.chain.advance(5s);
    bus.send(Command::Bwr, 0, 0x0900, Bytes(4));
    const auto stamp = [&](int position, int offset) {
        return load<std::uint32_t>(bus.chain.memory(position), offset);
    };
    const auto loop = [&](int position) { return stamp(position, 0x0904) - stamp(position, 0x0900); };
    // These clocks do not drift and started together, so their stamps can be compared.
    EXPECT_EQ((loop(0) - loop(1)) / 2, stamp(1, 0x0900) - stamp(0, 0x0900));
    EXPECT_EQ(loop(1) / 2, stamp(2, 0x0900) - stamp(1, 0x0900));
    EXPECT_GT(loop(1), 0U);
    EXPECT_NEAR(bus.get<std::uint64_t>(0x0918), 5e9, 1000);
    EXPECT_EQ(stamp(0, 0x0918), stamp(0, 0x0900));
}

TEST(SimulatedClocks, DriftApartUntilTheReferenceIsSpread) {
    RawBus bus({{.driftPpm = 40}, {.kind = SlaveKind::Cia402Drive, .driftPpm = -30}});
    const auto difference = [&] {
        return static_cast<std::int32_t>(bus.chain.systemTime(1) - bus.chain.systemTime(0));
    };
    bus.chain.advance(1s);
    EXPECT_NEAR(difference(), -70'000, 1);

    bus.send(Command::Bwr, 0, 0x0900, Bytes(4));
    const std::uint32_t delay = (bus.get<std::uint32_t>(0x0904) - bus.get<std::uint32_t>(0x0900)) / 2;
    bus.position = 1;
    bus.write(0x0928, littleEndian(delay));
    bus.write(0x0920, littleEndian(50'000));
    bus.send(Command::Armw, 0, 0x0910, Bytes(8));
    EXPECT_NEAR(bus.get<std::uint32_t>(0x092C), 0x8000'0000U + 20'000, 2);
    for (int cycle = 0; cycle < 4000; ++cycle) {  // past the 32-bit clock's wrap
        bus.chain.advance(1ms);
        bus.send(Command::Armw, 0, 0x0910, Bytes(8));
    }
    EXPECT_LT(bus.get<std::uint32_t>(0x092C) & 0x7FFF'FFFF, 5U);
    bus.chain.advance(10ms);
    EXPECT_NEAR(difference(), 0, 5);
}

TEST(SimulatedClocks, WaitForTheWrapWhenSyncStartsInThePast) {
    RawBus bus(EthercatChain::demoMachine());
    bus.chain.advance(1s);
    const auto startInThePast = [&] {
        bus.write(0x09A0, littleEndian(1'000'000));
        bus.write(0x0990, littleEndian<std::uint64_t>(bus.chain.systemTime(bus.position) - 1000));
        bus.write(0x0981, {3});
    };
    startInThePast();
    EXPECT_GT(bus.chain.untilNextSync(), 10'000h);
    bus.position = 1;
    startInThePast();
    EXPECT_NEAR(toSeconds(bus.chain.untilNextSync()), 4.295, 0.001);
}

}  // namespace
}  // namespace servodesk::test
