#include <cmath>
#include <numbers>

#include "tests/protocols/simulation/ethercat/raw_bus.h"
#include "tests/protocols/simulation/tgz/raw_tgz.h"

namespace servodesk::test {
namespace {

constexpr std::int64_t kUnitsATurn = 1 << 20;
constexpr int kReached = 0x0400;
constexpr int kBit12 = 0x1000;
constexpr int kBit13 = 0x2000;

/// Axis 1, enabled by SDO, with 2 turns a second and 10 a second squared.
struct ProfileTgz : RawTgz {
    ProfileTgz(int operationMode, int driveMode, const sim::TgzOptions& options = {}) : RawTgz(options) {
        write(0x2303, driveMode);
        write(0x6060, operationMode);
        write(0x6081, 2 * kUnitsATurn);
        write(0x6083, 10 * kUnitsATurn);
        write(0x6084, 10 * kUnitsATurn);
        enable();
    }

    void enable() {
        for (const int word : {6, 7, 15}) {
            write(0x6040, word);
        }
    }
    std::int64_t state() { return read(0x6041) & 0x6F; }
    std::int64_t modeBits() { return read(0x6041) & 0x3C00; }
    double rpm() { return servo().speedRadS() * 30 / std::numbers::pi; }
    /// The whole handshake. Gives bit 12 as it is after it.
    bool moveTo(double target, int flags = 0) {
        write(0x607A, std::llround(target * kUnitsATurn));
        write(0x6040, 0x1F | flags);
        EXPECT_NE(modeBits() & kBit12, 0);
        write(0x6040, 0x0F);
        return (modeBits() & kBit12) != 0;
    }
    double secondsUntil(int bits) {
        const Nanoseconds start = clock.now();
        while ((modeBits() & bits) != bits && clock.now() < start + 20s) {
            pass(1500us);
        }
        return toSeconds(clock.now() - start);
    }
    void expectToSettleAt(double target) {
        secondsUntil(kReached);
        pass(300ms);
        EXPECT_NEAR(turns(), target, 1e-5);
    }
};

TEST(SimulatedTgzProfile, HasEveryObjectOfTheManual) {
    RawTgz tgz({.strict = true, .hasOlderFirmware = true});
    for (const unsigned index : {0x1000, 0x1001, 0x1003, 0x1010, 0x1011, 0x1018, 0x1403, 0x1603, 0x1803,
                                 0x1A03, 0x4000, 0x4001, 0x4002, 0x4003}) {
        EXPECT_GE(tgz.read(index), 0) << std::hex << index;
    }
    for (const unsigned index :
         {0x6040, 0x6041, 0x6060, 0x6061, 0x6064, 0x6065, 0x6066, 0x606B, 0x606C, 0x6071, 0x6077, 0x607A,
          0x607C, 0x607D, 0x6081, 0x6083, 0x6084, 0x6085, 0x6086, 0x608F, 0x6094, 0x6098, 0x6099, 0x609A,
          0x60B2, 0x60C1, 0x60C2, 0x60D9, 0x60E3, 0x60F4, 0x60FD, 0x60FE, 0x60FF, 0x6502}) {
        EXPECT_GE(tgz.read(index), 0) << std::hex << index;
        EXPECT_GE(tgz.read(index + 0x800), 0) << std::hex << index;
    }
    EXPECT_EQ(tgz.read(0x60E3), 10);
    EXPECT_EQ(tgz.read(0x68E3, 10), 37);
    EXPECT_EQ(tgz.download(0x6098, 0, -1), 0x06090030U);
    EXPECT_EQ(tgz.download(0x6060, 0, 2), 0x06090030U);
    EXPECT_EQ(tgz.download(0x6086, 0, 1), 0U);

    RawTgz newer;
    EXPECT_EQ(newer.read(0x60E3), 14);
    EXPECT_EQ(newer.download(0x6086, 0, 1), 0x06090031U);
}

TEST(SimulatedTgzProfile, WalksTheStateMachine) {
    ProfileTgz tgz(1, 7);
    for (const auto& [word, state] :
         {std::pair{7, 0x23}, {6, 0x21}, {0, 0x40}, {15, 0x40}, {6, 0x21}, {15, 0x27}}) {
        tgz.write(0x6040, word);
        tgz.pass(2ms);
        EXPECT_EQ(tgz.state(), state);
        EXPECT_EQ(tgz.servo().isPowered(), state == 0x27);
    }
    tgz.simulator.drive().injectFault(0, 11);
    EXPECT_EQ(tgz.state(), 0x08);
    tgz.write(0x6040, 0x80);
    EXPECT_EQ(tgz.state(), 0x40);
    EXPECT_EQ(tgz.read(0x6841) & 0x6F, 0x40);
}

TEST(SimulatedTgzProfile, PositionsInTheTimeOfTheTrapezoid) {
    ProfileTgz tgz(1, 7);
    tgz.write(0x607A, 3 * kUnitsATurn);
    tgz.pass(100ms);
    EXPECT_EQ(tgz.turns(), 0);
    EXPECT_FALSE(tgz.moveTo(3));
    EXPECT_NEAR(tgz.secondsUntil(kReached), 3.0 / 2 + 2.0 / 10, 0.005);
    tgz.expectToSettleAt(3);
    EXPECT_NEAR(tgz.read(0x6064), 3 * kUnitsATurn, 2);
    tgz.moveTo(-0.5, 0x40);
    tgz.expectToSettleAt(2.5);

    // Type 1 covers 2/pi of what the cruise would in each ramp.
    tgz.write(0x6086, -2);
    tgz.moveTo(0.5);
    EXPECT_NEAR(tgz.secondsUntil(kReached), 1 + 2 * 0.2 * (1 - 2 / std::numbers::pi), 0.005);
}

TEST(SimulatedTgzProfile, QueuesASetpointUnlessToldToChangeAtOnce) {
    ProfileTgz tgz(1, 7);
    tgz.moveTo(2);
    EXPECT_TRUE(tgz.moveTo(1));
    EXPECT_NEAR(tgz.secondsUntil(kReached), (1 + 0.2) + (0.5 + 0.2), 0.008);
    EXPECT_EQ(tgz.modeBits(), kReached);
    tgz.moveTo(50);
    tgz.pass(300ms);
    EXPECT_FALSE(tgz.moveTo(3, 0x20));
    EXPECT_NEAR(tgz.secondsUntil(kReached), 1 + 0.2 - 0.3, 0.008);
    tgz.expectToSettleAt(3);
}

TEST(SimulatedTgzProfile, HaltsResumesAndStopsQuickly) {
    ProfileTgz tgz(1, 7);
    tgz.moveTo(4);
    tgz.pass(1s);
    tgz.write(0x6040, 0x10F);
    EXPECT_NEAR(tgz.secondsUntil(kReached), 0.2, 0.004);
    tgz.pass(300ms);
    EXPECT_NEAR(tgz.turns(), 2, 0.006);
    tgz.write(0x6040, 0x0F);
    tgz.expectToSettleAt(4);

    tgz.write(0x6085, 20 * kUnitsATurn);
    tgz.moveTo(100);
    tgz.pass(500ms);
    const double before = tgz.turns();
    tgz.write(0x6040, 2);
    EXPECT_EQ(tgz.state(), 0x07);
    tgz.pass(200ms);
    EXPECT_EQ(tgz.state(), 0x40);
    EXPECT_NEAR(tgz.turns() - before, 2.0 * 2 / (2 * 20), 0.003);
    tgz.enable();
    tgz.pass(500ms);
    EXPECT_NEAR(tgz.turns() - before, 0.1, 0.003) << "the old target is gone";
}

TEST(SimulatedTgzProfile, ScalesByItsFactorsAndKeepsWithinItsLimits) {
    ProfileTgz tgz(1, 7);
    tgz.download(0x608F, 1, 1 << 22);
    tgz.download(0x6094, 1, 3);
    tgz.download(0x6094, 2, 2);
    tgz.write(0x6081, 1024);
    tgz.write(0x607A, 2048);
    tgz.write(0x6040, 0x1F);
    tgz.pass(1s);
    EXPECT_NEAR(tgz.rpm(), 90, 0.01);
    EXPECT_EQ(tgz.read(0x606C), 1024);
    tgz.expectToSettleAt(2);
    EXPECT_EQ(tgz.read(0x6064), 2048);

    tgz.download(0x607D, 1, -512);
    tgz.download(0x607D, 2, 4096);
    tgz.write(0x6040, 0x0F);
    tgz.moveTo(-1);
    tgz.expectToSettleAt(-0.5);
    EXPECT_EQ(tgz.modeBits(), kReached | 0x0800);
}

TEST(SimulatedTgzProfile, RampsToItsVelocity) {
    ProfileTgz tgz(3, 6);
    EXPECT_EQ(tgz.modeBits(), kReached | kBit12);
    tgz.write(0x6084, 20 * kUnitsATurn);
    tgz.write(0x60FF, -5 * kUnitsATurn);
    EXPECT_NEAR(tgz.secondsUntil(kReached), 0.5, 0.004);
    tgz.pass(200ms);
    EXPECT_NEAR(tgz.rpm(), -300, 0.01);
    EXPECT_EQ(tgz.modeBits(), kReached);
    tgz.write(0x6040, 0x10F);
    EXPECT_NEAR(tgz.secondsUntil(kReached), 0.25, 0.004);
}

TEST(SimulatedTgzProfile, ScalesTorqueAndPicksDriveModesByItsFirmware) {
    for (const bool isOlder : {false, true}) {
        for (const int mode : {4, 10}) {
            ProfileTgz tgz(mode, isOlder ? 1 : 9, {.hasOlderFirmware = isOlder});
            tgz.write(0x6071, 400);
            tgz.pass(50ms);
            EXPECT_NEAR(tgz.servo().currentA(), isOlder ? 400 * 20.0 / 32767 : 0.4 * 5, 0.02);
            EXPECT_NEAR(tgz.read(0x6077), 400, 4);
            tgz.write(0x6040, 2);
            tgz.pass(100ms);
            EXPECT_EQ(tgz.state(), 0x40);
            EXPECT_EQ(ProfileTgz(mode, isOlder ? 9 : 1, {.hasOlderFirmware = isOlder}).state(), 0x40);
        }
        ProfileTgz tgz(9, isOlder ? 2 : 10, {.hasOlderFirmware = isOlder});
        tgz.write(0x60FF, 3 * kUnitsATurn);
        tgz.pass(1s);
        EXPECT_NEAR(tgz.rpm(), 180, 0.01);
        EXPECT_EQ(tgz.modeBits(), kBit12);
    }
}

TEST(SimulatedTgzProfile, FollowsAStreamOfPositionsBySdo) {
    for (const int mode : {7, 8}) {
        ProfileTgz tgz(mode, 3);
        tgz.download(0x60C2, 1, 10);
        for (int step = 1; step <= 128; ++step) {
            tgz.download(mode == 7 ? 0x60C1 : 0x607A, mode == 7 ? 1 : 0, step * kUnitsATurn / 128);
            tgz.write(0x6040, 15);
            tgz.pass(9ms);
        }
        EXPECT_NEAR(tgz.rpm(), 60 / 1.28, 0.1);
        tgz.pass(1s);
        EXPECT_NEAR(tgz.turns(), 1, 1e-5);
        EXPECT_EQ(tgz.state(), 0x27);
        tgz.download(0x607D, 2, 3 * kUnitsATurn / 2);
        tgz.write(0x607A, 2 * kUnitsATurn);
        tgz.pass(1s);
        EXPECT_NEAR(tgz.turns(), 1.5, 1e-5);
    }
}

TEST(SimulatedTgzProfile, FollowsSynchronousPdosAndMissesThem) {
    ProfileTgz tgz(8, 3, {.strict = true});
    tgz.download(0x1400, 2, 1);
    tgz.download(0x60C2, 1, 2);
    tgz.send(0, "01 01");
    for (int step = 1; step <= 255; ++step) {
        tgz.send(0x201, "0F 00 00 " + formatHex(static_cast<std::uint64_t>(step), 2) + " 00 00 08 00");
        tgz.send(0x80, "");
    }
    EXPECT_NEAR(tgz.rpm(), 256.0 / kUnitsATurn / 0.002 * 60, 0.05);
    tgz.pass(240ms);
    EXPECT_NEAR(tgz.turns(), 255.0 * 256 / kUnitsATurn, 1e-5);
    EXPECT_EQ(tgz.state(), 0x27);
    tgz.pass(20ms);
    EXPECT_EQ(tgz.read(0x3326), 1 << 17);
}

TEST(SimulatedTgzProfile, ShowsALagBeyondItsWindow) {
    ProfileTgz tgz(1, 7);
    tgz.write(0x2901, 0);
    tgz.write(0x6065, kUnitsATurn / 50);
    tgz.write(0x6066, 500);
    tgz.moveTo(3);
    tgz.pass(600ms);
    EXPECT_NEAR(tgz.read(0x60F4), 2.0 / 80 * kUnitsATurn, 100);
    EXPECT_EQ(tgz.modeBits(), 0);
    tgz.pass(200ms);
    EXPECT_EQ(tgz.modeBits(), kBit13);
}

TEST(SimulatedTgzProfile, IgnoresTheMasterWhileDriveModeDiffers) {
    EXPECT_EQ(ProfileTgz(1, 3).state(), 0x40);
    ProfileTgz tgz(3, 6);
    tgz.write(0x60FF, kUnitsATurn);
    tgz.set(0x3100, 0);
    tgz.pass(300ms);
    EXPECT_NEAR(tgz.rpm(), 60, 0.1);
    tgz.write(0x2303, 7);
    tgz.write(0x6040, 0);
    tgz.pass(300ms);
    EXPECT_NEAR(tgz.rpm(), 0, 0.1);
    EXPECT_TRUE(tgz.servo().isPowered());
    tgz.set(0x3100, 0);
    tgz.pass(2ms);
    EXPECT_FALSE(tgz.servo().isPowered());
}

TEST(SimulatedTgzProfile, FaultsWhenItsMastersHeartbeatEnds) {
    ProfileTgz tgz(3, 6);
    tgz.download(0x1016, 1, 0x007F'0064);
    tgz.write(0x60FF, kUnitsATurn);
    EXPECT_THAT(tgz.send(0x77F, "05", 110ms),
                testing::ElementsAre("081: 30 81 11 00 00 00 00 00", "081: 00 81 11 00 11 00 00 00"));
    EXPECT_FALSE(tgz.servo().isPowered());
}

TEST(SimulatedTgzHoming, FindsEachMethodsMarkFromEitherSide) {
    const std::pair<int, double> homes[] = {{1, -1.75}, {2, 2.25}, {3, 1.25},  {5, -0.75}, {17, -2.5},
                                            {18, 2.5},  {19, 1.5}, {21, -1.5}, {35, 0},    {37, 0}};
    for (const auto& [method, mark] : homes) {
        for (const double start : {-2.8, 0.1, 2.8}) {
            SCOPED_TRACE(testing::Message() << "method " << method << " from " << start);
            ProfileTgz tgz(6, 7);
            tgz.write(0x6040, 0);
            tgz.pass(2ms);
            tgz.servo().place(start);
            tgz.enable();
            tgz.write(0x6098, method);
            tgz.write(0x607C, 12345);
            EXPECT_EQ(tgz.modeBits(), kReached);
            tgz.write(0x6040, 0x1F);
            const double home = method >= 35 ? start : mark;
            tgz.expectToSettleAt(home);
            EXPECT_EQ(tgz.modeBits(), kReached | kBit12);
            EXPECT_NEAR(tgz.read(0x6064), 12345, 2);
            tgz.write(0x6060, 1);
            tgz.write(0x6040, 0x0F);
            tgz.moveTo(1);
            tgz.expectToSettleAt(home + 1 - 12345.0 / kUnitsATurn);
        }
    }
}

TEST(SimulatedTgzHoming, SearchesAtItsTwoSpeeds) {
    ProfileTgz tgz(6, 7);
    tgz.write(0x6098, 1);
    tgz.download(0x6099, 1, 5 * kUnitsATurn);
    tgz.download(0x6099, 2, kUnitsATurn);
    tgz.write(0x6040, 0x1F);
    tgz.pass(400ms);
    EXPECT_NEAR(tgz.rpm(), -300, 0.1);
    tgz.pass(200ms);
    EXPECT_EQ(tgz.read(sim::tgz_surroundings::kSwitchesOfAxis1), 0b0101);
    tgz.pass(400ms);
    EXPECT_NEAR(tgz.rpm(), 60, 0.1);
    tgz.write(0x6040, 0x0F);
    tgz.pass(300ms);
    EXPECT_NEAR(tgz.rpm(), 0, 0.1);
    EXPECT_EQ(tgz.modeBits(), kReached);
    tgz.write(0x6098, 0);
    tgz.write(0x6040, 0x1F);
    EXPECT_EQ(tgz.modeBits(), kReached | kBit13);
}

TEST(SimulatedTgzHoming, ZeroesAtAHardStopByTwoOfItsFourMethodsAndForgetsAtPowerOff) {
    for (const int method : {-1, -2, -3, -4}) {
        ProfileTgz tgz(6, 7);
        tgz.write(0x6098, method);
        tgz.write(0x6040, 0x1F);
        const double stop = method % 2 != 0 ? 3 : -3;
        tgz.expectToSettleAt(stop);
        EXPECT_NEAR(tgz.read(0x6064), method < -2 ? 0 : stop * kUnitsATurn, 2);
        tgz.simulator.cyclePower();
        EXPECT_NEAR(tgz.read(0x6064), stop * kUnitsATurn, 2);
    }
}

TEST(SimulatedTgzProfile, OnEthercatObeysSdosBelowOpUnlessStrict) {
    for (const bool isStrict : {false, true}) {
        RawBus bus(SlaveKind::Tgz, isStrict);
        bus.toPreOp();
        bus.download(0x2403, 0, littleEndian(7));
        bus.download(0x6860, 0, {1});
        bus.download(0x687A, 0, littleEndian(1 << 20));
        for (const int word : {6, 7, 15, 31}) {
            EXPECT_EQ(bus.download(0x6840, 0, littleEndian(static_cast<std::uint16_t>(word))), 0U);
        }
        bus.chain.advance(1s);
        EXPECT_NEAR(bus.chain.shaftTurns(0, 1), isStrict ? 0 : 1, 1e-5);
    }
}

TEST(SimulatedTgzProfile, OnEthercatPositionsByProcessData) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    bus.assignPdos(0x1701, 0x1B01);
    bus.download(0x2303, 0, littleEndian(7));
    bus.download(0x6060, 0, {1});
    bus.toOp(40, 40);
    store(bus.outputs, 0, 6 << 20);
    for (const int word : {6, 7, 15, 31}) {
        store(bus.outputs, 12, static_cast<std::uint16_t>(word));
        bus.cycle(2);
    }
    bus.cycle(690);
    EXPECT_EQ(load<std::uint16_t>(bus.inputs, 12), 0x1237);
    bus.cycle(300);
    EXPECT_EQ(load<std::uint16_t>(bus.inputs, 12), 0x1637);
    EXPECT_NEAR(bus.chain.shaftTurns(0, 0), 6, 1e-5);
}

TEST(SimulatedTgzProfile, OnEthercatCyclesItsPowerAfterTheReply) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    bus.download(0x2303, 0, littleEndian(7));
    EXPECT_EQ(bus.download(sim::tgz_surroundings::kCyclePower, 0, littleEndian(1)), 0U);
    bus.chain.advance(60ms);
    EXPECT_EQ(bus.state(), 0x01'0000);
    EXPECT_EQ(bus.chain.object(0, 0x2303), 3);
}

}  // namespace
}  // namespace servodesk::test
