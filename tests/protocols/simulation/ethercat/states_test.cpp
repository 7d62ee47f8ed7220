#include "tests/protocols/simulation/ethercat/raw_bus.h"

namespace servodesk::test {
namespace {

TEST(SimulatedStates, RefuseWrongRequestsUntilAcknowledged) {
    RawBus bus(SlaveKind::Tgz);
    EXPECT_EQ(bus.request(0x04), 0x11'0011);
    EXPECT_EQ(bus.request(0x15), 0x11'0012);
    EXPECT_EQ(bus.request(0x13), 0x11'0013);
    EXPECT_EQ(bus.request(0x12), 0x11'0016);
    bus.setSyncManager(0, 0x1800, 16, 0x26);
    bus.setSyncManager(1, 0x1C00, 128, 0x22);
    EXPECT_EQ(bus.request(0x12), 0x11'0016);
    bus.setSyncManager(1, 0x1C00, 16, 0x22);
    EXPECT_EQ(bus.request(0x02), 0x11'0016);
    EXPECT_EQ(bus.request(0x12), 0x02'0000);
    EXPECT_EQ(bus.request(0x08), 0x12'0011);
    EXPECT_EQ(bus.request(0x32), 0x22'0001);  // the alias
}

TEST(SimulatedStates, CheckProcessDataOnTheWayToSafeOp) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    bus.mapProcessData(48, 44);
    EXPECT_EQ(bus.request(0x04), 0x12'001D);
    bus.mapProcessData(44, 40);
    EXPECT_EQ(bus.request(0x14), 0x12'001E);
    bus.mapProcessData(44, 44);
    EXPECT_EQ(bus.cycle(), 0);
    EXPECT_EQ(bus.request(0x14), 0x04'0000);
    EXPECT_EQ(bus.cycle(), 3);

    bus.write(0x0812, {40, 0});
    EXPECT_EQ(bus.get(0x0812), 44);
    bus.write(0x0816, {0});
    bus.cycle();
    EXPECT_EQ(bus.state(), 0x12'001D);
}

TEST(SimulatedStates, RefuseAnAssignedPdoThatIsEmpty) {
    RawBus bus(SlaveKind::Cia402Drive);
    bus.toPreOp();
    bus.mapProcessData(6, 6);
    bus.download(0x1A00, 0, {0});
    EXPECT_EQ(bus.request(0x04), 0x12'0024);
    bus.download(0x1600, 0, {0});
    EXPECT_EQ(bus.request(0x14), 0x12'0025);
}

TEST(SimulatedStates, WaitForOutputsBeforeOp) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    bus.mapProcessData(44, 44);
    bus.request(4);
    EXPECT_EQ(bus.request(8), 0x04'0000);
    bus.write(0x1000, Bytes(43));  // short of the last byte
    bus.chain.advance(2s);
    EXPECT_EQ(bus.state(), 0x14'0019);
    bus.request(0x18);
    bus.cycle();
    EXPECT_EQ(bus.state(), 0x08'0000);
}

TEST(SimulatedStates, DropToSafeOpWhenTheWatchdogExpires) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    bus.write(0x0400, littleEndian<std::uint16_t>(4998));
    bus.write(0x0420, littleEndian<std::uint16_t>(50));
    bus.toOp(44, 44);
    bus.chain.advance(8900us);
    EXPECT_EQ(bus.state(), 0x08'0000);
    EXPECT_EQ(bus.read(0x0440, 3).data, hex("01 00 00"));
    bus.chain.advance(200us);
    EXPECT_EQ(bus.state(), 0x14'001B);
    EXPECT_EQ(bus.read(0x0440, 3).data, hex("00 00 01"));
}

TEST(SimulatedStates, OfAStrictDriveDemandTheEepromAndSync0) {
    RawBus bus(SlaveKind::Tgz, true);
    bus.setSyncManager(0, 0x1800, 32, 0x26);
    bus.setSyncManager(1, 0x1C00, 32, 0x22);
    EXPECT_EQ(bus.request(0x02), 0x11'0050);
    bus.request(0x11);
    bus.toPreOp();
    bus.mapProcessData(44, 44);
    EXPECT_EQ(bus.request(0x04), 0x12'0027);
    bus.write(0x0981, {1});
    EXPECT_EQ(bus.request(0x14), 0x12'0030);
    bus.period = 30us;
    bus.startSync();
    EXPECT_EQ(bus.request(0x14), 0x12'0036);

    bus.period = 1ms;
    bus.write(0x0981, {0});
    bus.write(0x09A0, littleEndian(1'000'000));
    bus.write(0x0990, Bytes(8));
    bus.write(0x0981, {3});
    EXPECT_EQ(bus.request(0x14), 0x04'0000);
    bus.request(8);
    bus.cycle(2000);
    EXPECT_EQ(bus.state(), 0x14'002D);

    bus.startSync();
    bus.request(0x18);
    bus.period = 2ms;
    bus.cycle(1000);
    EXPECT_EQ(bus.state(), 0x14'0032);
}

TEST(SimulatedStates, OfAStrictDriveForgiveOneMissedCycleOnly) {
    RawBus bus(SlaveKind::Cia402Drive, true);
    bus.toPreOp();
    bus.startSync();
    bus.toOp(6, 6);
    EXPECT_EQ(bus.chain.object(0, 0x1C32, 1), 2);
    EXPECT_EQ(bus.chain.object(0, 0x1C32, 2), 1'000'000);
    bus.chain.advance(1ms);
    bus.cycle(5000);
    EXPECT_EQ(bus.state(), 0x08'0000);
    EXPECT_EQ(bus.chain.missedSyncs(0), 1U);
    bus.chain.advance(2ms);
    EXPECT_EQ(bus.state(), 0x14'001A);
    EXPECT_EQ(bus.chain.object(0, 0x1C32, 0x0B), 3);
    EXPECT_EQ(bus.chain.object(0, 0x1C32, 0x20), 1);

    bus.request(0x18);
    bus.cycle(10);
    ASSERT_EQ(bus.state(), 0x08'0000);
    bus.write(0x0981, {0});
    bus.cycle();
    EXPECT_EQ(bus.state(), 0x14'002C);
}

TEST(SimulatedTerminal, NeedsBothOutputSyncManagersAndStaysInOpWithoutFrames) {
    RawBus bus(SlaveKind::IoTerminal);
    EXPECT_EQ(bus.request(2), 0x02'0000);
    bus.setSyncManager(0, 0x0F00, 1, 0x44);
    bus.setSyncManager(2, 0x1000, 2, 0x00);
    EXPECT_EQ(bus.request(4), 0x12'001D);
    bus.setSyncManager(1, 0x0F01, 1, 0x44);
    bus.setSyncManager(3, 0x1100, 1, 0x00);
    EXPECT_EQ(bus.request(0x14), 0x12'0017);
    bus.write(0x081E, {0});
    bus.request(0x14);
    bus.setFmmu(0, 0, 2, 0x0F00, 2);
    bus.setFmmu(1, 2, 2, 0x1000, 1);
    bus.inputs = bus.outputs = hex("01 82");
    EXPECT_EQ(bus.cycle(2), 3);
    EXPECT_EQ(bus.chain.outputs(0), 0U);
    bus.request(8);
    bus.cycle(2);
    EXPECT_EQ(bus.chain.outputs(0), 0x8201U);
    EXPECT_EQ(bus.inputs, hex("01 82"));
    bus.chain.setInputs(0, 0x1234);
    bus.cycle(2);
    EXPECT_EQ(bus.inputs, hex("34 12"));

    bus.chain.advance(100ms);
    EXPECT_EQ(bus.state(), 0x08'0000);
    EXPECT_EQ(bus.chain.outputs(0), 0U);
}

}  // namespace
}  // namespace servodesk::test
