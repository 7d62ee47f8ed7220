#include <cmath>
#include <numbers>

#include "tests/protocols/simulation/tgz/raw_tgz.h"

namespace servodesk::test {
namespace {

using std::numbers::pi;

constexpr std::int64_t kPgTurn = 1 << 20;

struct RegisterTgz : RawTgz {
    explicit RegisterTgz(int mode, const sim::TgzOptions& options = {}) : RawTgz(options) {
        set(0x2303, mode);
    }

    /// Of the generator.
    double generatedTurns() {
        const Bytes reply = hex(ask("47 54 03 19 02 02"));
        return static_cast<double>(ethercat::load<std::int64_t>(reply, 7)) / 0x1p32;
    }
    void passTo(Nanoseconds time) { pass(time - clock.now()); }
};

TEST(SimulatedTgzRegisters, AcceleratesTheInertiaWithItsCurrent) {
    RegisterTgz tgz(1);
    tgz.set(0x3101, 500);
    tgz.set(0x3100, 1);
    tgz.pass(1s);
    EXPECT_NEAR(tgz.get(0x3312), 0.5 * 0.1 / 5e-4 * 30 / pi, 10);
}

TEST(SimulatedTgzRegisters, FollowsSpeedAndPosition) {
    RegisterTgz tgz(2);
    tgz.set(0x3102, -120);
    tgz.set(0x3100, 1);
    tgz.pass(500ms);
    EXPECT_EQ(tgz.get(0x3312), -120);
    EXPECT_NEAR(tgz.turns(), -1, 0.01);
    tgz.set(0x3100, 0);
    tgz.set(0x2303, 3);
    tgz.ask("47 54 04 11 03 02 00 00 00 40 FF FF FF FF 02 11 00 01 00 00 00");
    tgz.pass(1s);
    EXPECT_NEAR(tgz.turns(), -0.75, 1e-6);
    EXPECT_EQ(tgz.turns(1), 0);
}

TEST(SimulatedTgzRegisters, StandsStillInTheFieldbusModesWhichTheOlderFirmwareLacks) {
    for (const bool isOlder : {false, true}) {
        for (const int mode : {9, 10}) {
            RegisterTgz tgz(mode, {.hasOlderFirmware = isOlder});
            tgz.set(0x3101, 500);
            tgz.set(0x3102, 500);
            tgz.set(0x3100, 1);
            tgz.pass(100ms);
            EXPECT_EQ(tgz.servo().isPowered(), !isOlder);
            EXPECT_EQ(tgz.turns(), 0);
        }
    }
}

TEST(SimulatedTgzRegisters, RunsTheManualsExampleSpeedInBothGeneratorModes) {
    for (const int mode : {6, 7}) {
        RegisterTgz tgz(mode);
        tgz.set(0x3900, 5'000'000);
        tgz.set(0x3908, 1'000'000);
        tgz.set(0x3100, 1);
        tgz.pass(100ms);
        EXPECT_NEAR(tgz.get(0x3906), 500'000, 3000);
        tgz.pass(900ms);
        EXPECT_NEAR(tgz.servo().speedRadS() * 30 / pi, 57.22, 0.01);
        EXPECT_NEAR(tgz.turns(), 0.9 * 1e6 / kPgTurn, 0.002);
        EXPECT_EQ(tgz.servo().followsPosition(), mode == 7);
        tgz.set(0x390C, 21);
        tgz.pass(1s);
        EXPECT_NEAR(tgz.servo().speedRadS() * 30 / pi, 57.22 / 2, 0.01);
    }
}

TEST(SimulatedTgzRegisters, MovesWithEachRampType) {
    // 10 turns at 5 a second, with ramps of 0.5 s up and 0.25 s down.
    const std::array<std::array<double, 2>, 4> shares{
        {{2 / pi, 1 - 2 / pi}, {2 / pi, 2 / pi}, {0.5, 0.5}, {0.5, 0.5}}};
    const std::array quarterSpeeds{std::sin(pi / 8), std::sin(pi / 8), (1 - std::cos(pi / 4)) / 2, 0.25};
    for (std::size_t type = 0; type < shares.size(); ++type) {
        SCOPED_TRACE(type);
        RegisterTgz tgz(7);
        tgz.set(0x3900, 10 * kPgTurn);
        tgz.set(0x3901, 20 * kPgTurn);
        tgz.set(0x3907, 5 * kPgTurn);
        tgz.set(0x390B, static_cast<std::int64_t>(type));
        tgz.set(0x3909, 1);
        tgz.set(0x3100, 1);
        const Nanoseconds start = tgz.clock.now();
        tgz.set(0x3905, 10);
        tgz.passTo(start + 125ms);
        EXPECT_NEAR(static_cast<double>(tgz.get(0x3906)) / kPgTurn, 5 * quarterSpeeds[type], 0.01);
        tgz.passTo(start + 1s);
        EXPECT_NEAR(tgz.generatedTurns(), 2.5 * shares[type][0] + 2.5, 0.002);
        const auto end = start + std::chrono::round<Nanoseconds>(std::chrono::duration<double>(
                                     2 + 0.5 * (1 - shares[type][0]) + 0.25 * (1 - shares[type][1])));
        tgz.passTo(end - 252ms);
        EXPECT_EQ(tgz.get(0x3909), 1);
        tgz.passTo(end - 2ms);
        EXPECT_EQ(tgz.get(0x3909), 2);
        EXPECT_EQ(tgz.get(0x390A), 0);
        tgz.passTo(end + 1ms);
        EXPECT_EQ(tgz.get(0x390A), 1);
        EXPECT_EQ(tgz.get(0x3909), 1);
        EXPECT_EQ(tgz.generatedTurns(), 10);
        tgz.pass(300ms);
        EXPECT_NEAR(tgz.turns(), 10, 1e-5);
    }
}

TEST(SimulatedTgzRegisters, RunsAPendingTargetWhenItIsEnabled) {
    RegisterTgz tgz(7);
    tgz.set(0x3909, 1);
    tgz.set(0x3905, -2);
    tgz.pass(1s);
    EXPECT_EQ(tgz.turns(), 0);
    tgz.set(0x3100, 1);
    tgz.pass(1s);
    EXPECT_NEAR(tgz.turns(), -2, 1e-5);
}

TEST(SimulatedTgzRegisters, StaysPutWithoutACruiseSpeed) {
    RegisterTgz tgz(7);
    tgz.set(0x3907, 0);
    tgz.set(0x3909, 1);
    tgz.set(0x3905, 1);
    tgz.set(0x3100, 1);
    tgz.pass(1s);
    EXPECT_EQ(tgz.turns(), 0);
    EXPECT_EQ(tgz.get(0x390A), 0);
}

TEST(SimulatedTgzRegisters, RampsDownAndZeroesItsSpeedsOnceTheWatchdogStarves) {
    RegisterTgz tgz(7);
    tgz.set(0x310D, 0xAA55);
    tgz.set(0x2319, 100);
    tgz.set(0x3908, 10 * kPgTurn);
    tgz.set(0x3100, 1);
    for (int feed = 0; feed < 5; ++feed) {
        tgz.pass(90ms);
        tgz.set(0x310D, 0xAA55);
    }
    const double fedAt = tgz.turns();
    tgz.pass(150ms);
    EXPECT_EQ(tgz.get(0x3325) & 0x311, 0x101);
    tgz.pass(200ms);
    EXPECT_EQ(tgz.get(0x3325) & 0x311, 0x200);
    EXPECT_NEAR(tgz.turns() - fedAt, 10 * 0.1 + 10.0 * 10 / (2 * 100), 0.03);
    EXPECT_EQ(tgz.get(0x3326), 1 << 20);
    EXPECT_EQ(tgz.get(0x3908), 0);
    EXPECT_EQ(tgz.get(0x3907), 0);
    tgz.set(0x3100, 8);
    EXPECT_EQ(tgz.get(0x3326), 0);
    EXPECT_EQ(tgz.get(0x3327), 1 << 20);
}

TEST(SimulatedTgzRegisters, WhenStrictHasNoWatchdogInCurrentMode) {
    for (const bool isStrict : {false, true}) {
        RegisterTgz tgz(1, {.strict = isStrict});
        tgz.set(0x2319, 100);
        tgz.set(0x3100, 1);
        tgz.pass(200ms);
        EXPECT_EQ(tgz.servo().isPowered(), isStrict);
    }
}

TEST(SimulatedTgzRegisters, KeepsTheOrderOfPowerAndBrake) {
    RegisterTgz tgz(2);
    tgz.set(0x230A, 100);
    tgz.set(0x230B, 200);
    tgz.set(0x230C, 300);
    tgz.simulator.drive().setHardwareEnable(0, false);
    tgz.set(0x3102, 60);
    tgz.set(0x3100, 1);
    const auto expectChange = [&](Nanoseconds time, int before, int after) {
        tgz.passTo(time - 500us);
        EXPECT_EQ(tgz.get(0x3325) & 9, before);
        tgz.passTo(time + 500us);
        EXPECT_EQ(tgz.get(0x3325) & 9, after);
    };
    tgz.passTo(100ms);
    tgz.simulator.drive().setHardwareEnable(0, true);
    expectChange(110ms, 0, 1);
    tgz.passTo(129ms);
    EXPECT_EQ(tgz.turns(), 0);
    expectChange(130ms, 1, 9);
    tgz.passTo(200ms);
    tgz.set(0x3100, 0);
    expectChange(230ms, 1, 0);
}

}  // namespace
}  // namespace servodesk::test
