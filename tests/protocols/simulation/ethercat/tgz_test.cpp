#include <cmath>
#include <numbers>
#include <utility>

#include "motion_core/control/profile_generator.h"
#include "tests/protocols/simulation/ethercat/raw_bus.h"

namespace servodesk::test {
namespace {

constexpr double kTgzTurn = 4294967296.0;
constexpr double kTgzIncrement = 1.0 / (1 << 20);

/// Axis 2 of a TGZ in OP on its native PDOs.
struct NativeTgz : RawBus {
    explicit NativeTgz(bool isSpringy = false, Nanoseconds cyclePeriod = 1ms, bool hasSync = true)
        : RawBus(std::vector{sim::EthercatSlaveOptions{.hasSpringyLoad = isSpringy}}) {
        period = cyclePeriod;
        toPreOp();
        if (hasSync) {
            startSync();
        }
        toOp(44, 44);
    }

    void command(std::uint32_t control, double setpoint = 0, int current = 0, int limit = 0) {
        std::ranges::copy(littleEndian<std::int64_t, std::uint32_t, std::int16_t, std::uint16_t>(
                              std::llround(setpoint * kTgzTurn), control, current, limit),
                          &outputs[16]);
    }
    double turns() const { return chain.shaftTurns(0, 1); }
    std::int64_t errors() const { return chain.object(0, 0x3426); }
    std::uint32_t status() const { return load<std::uint32_t>(inputs, 24); }

    /// At 600 rpm and 100 rev/s². Gives the worst following error, in turns.
    double moveTo(double target, const std::function<void(int)>& afterCycle = {}) {
        ProfileGenerator profile;
        double worst = 0;
        for (int step = 0; !profile.restsAt(target); ++step) {
            profile.stepToPosition(target, {10, 100, 100}, toSeconds(period));
            command(2, profile.position());
            cycle();
            const std::int64_t error = chain.object(0, 0x341D) << 32 | chain.object(0, 0x341C);
            worst = std::max(worst, std::abs(static_cast<double>(error)) / kTgzTurn);
            if (afterCycle) {
                afterCycle(step);
            }
        }
        return worst;
    }

    /// From the times at which `signal` rises through zero.
    double frequencyOf(const std::function<double()>& signal) {
        std::vector<int> crossings;
        double last = 0;
        for (int step = 0; step < 600; ++step) {
            cycle();
            const double now = signal();
            if (last < 0 && now >= 0) {
                crossings.push_back(step);
            }
            last = now;
        }
        return (std::ssize(crossings) - 1.0) / ((crossings.back() - crossings.at(0)) * toSeconds(period));
    }
};

TEST(SimulatedTgz, FollowsAndSettlesAtEveryCycleTime) {
    for (const Nanoseconds period : {250us, 1000us, 4000us, 10'000us}) {
        for (const int variant : {0, 1, 2, 3}) {
            SCOPED_TRACE(testing::Message() << period.count() << " ns, variant " << variant);
            NativeTgz tgz((variant & 1) != 0, period, (variant & 2) != 0);
            EXPECT_LT(tgz.moveTo(5), 0.003);
            tgz.cycle(static_cast<int>(250ms / period));
            EXPECT_NEAR(tgz.turns(), 5, 2 * kTgzIncrement);
            EXPECT_NEAR(load<std::int64_t>(tgz.inputs, 8) / kTgzTurn, 5, 2 * kTgzIncrement);
            EXPECT_EQ(tgz.status(), 0x7FU);
            EXPECT_EQ(tgz.chain.shaftTurns(0, 0), 0);
        }
    }
}

TEST(SimulatedTgz, RidesOutStallsOfTheMaster) {
    for (const bool hasSync : {false, true}) {
        NativeTgz tgz(true, 1ms, hasSync);
        tgz.moveTo(10, [&](int step) {
            tgz.chain.advance(step % 200 == 150 ? 60ms : (step % 7 == 0 ? 700us : 0us));
        });
        tgz.cycle(400);
        EXPECT_EQ(tgz.errors(), 0);
        EXPECT_NEAR(tgz.turns(), 10, 2 * kTgzIncrement);
        EXPECT_EQ(tgz.chain.missedSyncs(0) > 300, hasSync);
    }
}

TEST(SimulatedTgz, LagsBySpeedOverGainWithoutFeedForward) {
    NativeTgz tgz;
    tgz.chain.setObject(0, 0x2A00, 0, 25'000);
    tgz.chain.setObject(0, 0x2A01, 0, 0);
    EXPECT_NEAR(tgz.moveTo(20), 10.0 / 25, 0.002);
}

TEST(SimulatedTgz, OscillatesWithTooShortAnIntegralTime) {
    NativeTgz tgz;
    tgz.chain.setObject(0, 0x2801, 0, 100);
    tgz.command(2, 0.001);
    tgz.cycle(500);
    EXPECT_GT(tgz.frequencyOf([&] { return load<std::int16_t>(tgz.inputs, 34); }), 50);
}

TEST(SimulatedTgz, AcceleratesTheRigsInertiaWithinTheInvertedLimit) {
    NativeTgz tgz;
    tgz.chain.setObject(0, 0x2403, 0, 9);
    tgz.command(2, 0, 16'384, 32'767 - 1638);  // 10 A, of which 1 A is allowed
    tgz.cycle(100);
    const auto before = static_cast<double>(tgz.chain.object(0, 0x3412));
    tgz.cycle(1000);
    EXPECT_NEAR(tgz.chain.object(0, 0x3412) - before, 0.1 / 5e-4 * 30 / std::numbers::pi, 20);
    EXPECT_NEAR(load<std::int16_t>(tgz.inputs, 34), 1638, 16);
}

TEST(SimulatedTgz, RingsAtTheRigsTwoFrequencies) {
    NativeTgz tgz(true, 250us);
    tgz.chain.setObject(0, 0x2403, 0, 9);
    for (const int current : {3000, -3000}) {
        tgz.command(2, 0, current);
        tgz.cycle(15);
    }
    tgz.command(2);
    tgz.cycle(10);
    const auto acceleration = [&, place = tgz.turns(), speed = 0.0]() mutable {
        const double newSpeed = tgz.turns() - std::exchange(place, tgz.turns());
        return newSpeed - std::exchange(speed, newSpeed);
    };
    EXPECT_NEAR(tgz.frequencyOf(acceleration), 134.2, 1);

    // Held stiffly, the motor feels the load swing on its spring alone.
    tgz.chain.setObject(0, 0x2403, 0, 10);
    tgz.chain.setObject(0, 0x2600, 0, 15'000);
    tgz.chain.setObject(0, 0x2800, 0, 1'000'000);
    tgz.chain.setObject(0, 0x2801, 0, 0);
    tgz.command(2, 50);
    tgz.cycle(20);
    EXPECT_NEAR(tgz.frequencyOf([&] { return load<std::int16_t>(tgz.inputs, 34); }), 60, 1);
}

TEST(SimulatedTgz, LatchesEachTripUntilItIsCleared) {
    NativeTgz tgz;
    const auto expectTrip = [&](int bit, int code) {
        tgz.cycle(300);
        EXPECT_EQ(tgz.errors(), 1 << bit);
        EXPECT_EQ(tgz.status() & 0x11, 0U);
        EXPECT_FALSE(tgz.chain.hasTorque(0, 1));
        EXPECT_EQ(load<std::uint16_t>(tgz.fetchMail(), 8), code);
        tgz.command(1);
        tgz.cycle(2);
        EXPECT_EQ(tgz.errors(), 0);
        EXPECT_EQ(load<std::uint16_t>(tgz.fetchMail(), 8), 0);
    };
    tgz.command(2, 100);
    expectTrip(16, 0x8611);
    tgz.command(2, 2.5);
    expectTrip(15, 0x8612);
    tgz.chain.setObject(0, 0x2403, 0, 10);
    tgz.chain.setObject(0, 0x2208, 0, 500);
    tgz.command(2, 600);
    expectTrip(14, 0x8400);
    tgz.command(2, 400);
    tgz.cycle(200);
    EXPECT_EQ(load<std::int32_t>(tgz.inputs, 40), 400);
    tgz.chain.advance(101ms);
    tgz.request(0x18);
    expectTrip(17, 0x8100);
    EXPECT_EQ(tgz.chain.object(0, 0x1003), 4);
}

TEST(SimulatedTgz, RampsDownWhenItsGuardIsNotFed) {
    NativeTgz tgz;
    tgz.chain.setObject(0, 0x2403, 0, 2);
    tgz.chain.setObject(0, 0x3202, 0, 600);
    tgz.chain.setObject(0, 0x3200, 0, 1);
    tgz.cycle(300);
    tgz.chain.setObject(0, 0x320D, 0, 0xAA55);
    tgz.chain.setObject(0, 0x2419, 0, 50);
    const double start = tgz.turns();
    tgz.cycle(400);
    EXPECT_NEAR(tgz.turns() - start, 10 * 0.05 + 10.0 * 10 / (2 * 100), 0.03);
    EXPECT_EQ(tgz.errors(), 1 << 20);
    EXPECT_EQ(tgz.chain.object(0, 0x3425) & 0x301, 0x200);
}

TEST(SimulatedTgz, PacksOddPinsIntoAxis1AndEvenOnesIntoAxis2) {
    NativeTgz tgz;
    tgz.chain.setInputs(0, 0b1000'0011);
    tgz.command(0x5000'0000);
    tgz.cycle(2);
    EXPECT_EQ(tgz.chain.outputs(0), 0b10'0010U);
    EXPECT_EQ(load<std::uint32_t>(tgz.inputs, 20) >> 28, 0b0001U);
    EXPECT_EQ(tgz.status() >> 28, 0b1001U);
}

TEST(SimulatedTgz, NeedsItsHardwareEnable) {
    NativeTgz tgz;
    tgz.chain.setHardwareEnable(0, 1, false);
    tgz.command(2);
    tgz.cycle(3);
    EXPECT_EQ(tgz.status(), 0x74U);
}

TEST(SimulatedTgz, OnCoePdosObeysOnlyAModeThatMatchesDMode) {
    RawBus bus(SlaveKind::Tgz);
    bus.toPreOp();
    bus.assignPdos(0x1701, 0x1B01);
    bus.toOp(40, 40);
    const auto control = [&](std::uint16_t word) {
        store(bus.outputs, 12, word);
        bus.cycle(2);
        return load<std::uint16_t>(bus.inputs, 12) & 0x6F;
    };
    EXPECT_EQ(control(6), 0x40);
    bus.download(0x6060, 0, {8});
    EXPECT_EQ(control(15), 0x40);
    EXPECT_EQ(control(6), 0x21);
    EXPECT_EQ(control(7), 0x23);
    EXPECT_EQ(control(15), 0x27);
    store(bus.outputs, 0, -(1 << 16));
    bus.cycle(500);
    EXPECT_NEAR(bus.chain.shaftTurns(0, 0), -1.0 / 16, kTgzIncrement);
    EXPECT_EQ(load<std::int32_t>(bus.inputs), -(1 << 16));

    bus.chain.setObject(0, 0x2303, 0, 10);
    bus.download(0x6060, 0, {9});
    store(bus.outputs, 4, 5 << 20);
    bus.cycle(300);
    EXPECT_EQ(bus.chain.object(0, 0x3312), 300);
    EXPECT_NEAR(load<std::int32_t>(bus.inputs, 4), 5 << 20, 10);

    bus.chain.setObject(0, 0x2303, 0, 9);
    bus.download(0x6060, 0, {10});
    store<std::int16_t>(bus.outputs, 14, -200);
    bus.cycle(30);
    EXPECT_NEAR(bus.chain.object(0, 0x3306), -0.2 * bus.chain.object(0, 0x2106), 10);

    bus.chain.injectFault(0, 0, 3);
    EXPECT_EQ(control(15), 0x08);
    EXPECT_EQ(control(0x80), 0x40);
}

TEST(SimulatedTgz, WithOneAxisAlwaysShowsAFaultOnTheSecond) {
    RawBus bus(SlaveKind::SingleAxisTgz);
    bus.toPreOp();
    EXPECT_EQ(bus.coe(hex("00 20 40 00 20 00 00 00 00 00")), hex("00 30 43 00 20 00 54 47 5A 53"));
    bus.toOp(44, 44);
    bus.outputs[8] = bus.outputs[24] = 3;
    bus.cycle(2);
    EXPECT_EQ(bus.inputs[20] & 0x11, 0x11);
    EXPECT_EQ(bus.inputs[24] & 0x11, 0);
    EXPECT_EQ(bus.chain.object(0, 0x6841) & 0x4F, 0x08);
}

}  // namespace
}  // namespace servodesk::test
