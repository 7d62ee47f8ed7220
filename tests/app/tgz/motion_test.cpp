// Test motions and the watchdog around them.
#include "app/backup/backup.h"
#include "tests/app/tgz/udp_rig.h"

namespace servodesk::test {
namespace {

using Kind = Motion::Kind;

Motion jogAt(double rpm) {
    return {.kind = Kind::Jog, .value = rpm, .rampRevS2 = 50};
}

/// Enables the axis, and gives what must be the same after a test.
std::vector<std::int64_t> enableForTest(UdpRig& rig) {
    EXPECT_EQ(messageOf(rig.await(rig.axis.enable())), "");
    return rig.borrowable();
}

TEST_P(EveryTgzAxis, AJogRunsUnderTheWatchdogAndLeavesNoTrace) {
    const std::vector<std::int64_t> own = enableForTest(rig);
    Task<Result<>> jog = rig.axis.perform(jogAt(-300), {});
    rig.wait(1);
    EXPECT_NEAR(rig.rpm(), -300, 3);
    EXPECT_GT(rig.held(0x2319), 0);
    EXPECT_FAILS(rig.set("D-GuardTimeEmerStop", std::int64_t{0}), "while a test is running");
    const ParameterSet backup = rig.await(backUp(*rig.device, {})).value();
    EXPECT_EQ(backup.values.at(rig.nameOf("D-GuardTimeEmerStop")), Value(std::int64_t{0}));
    EXPECT_EQ(backup.values.at(rig.nameOf("D-Mode")), Value(own[0]));
    EXPECT_EQ(backup.values.at(rig.nameOf("Acc")), Value(own[2]));

    const double releasedAt = rig.turns();
    rig.axis.endMotion();
    ASSERT_OK(rig.await(std::move(jog)));
    // v²/2a is 0.25 turns.
    EXPECT_LT(releasedAt - rig.turns(), 0.25 + 0.05);
    EXPECT_LT(rig.strayOver(0.6), 0.002);
    EXPECT_TRUE(rig.servo().isPowered());
    EXPECT_EQ(rig.borrowable(), own);
    EXPECT_THAT(rig.device->unstoredSettings(), testing::IsEmpty());
}

TEST_P(EveryTgzAxis, TheDriveEndsAJogWhenTheLinkIsCut) {
    const std::vector<std::int64_t> own = enableForTest(rig);
    // 0.401 s at 5 rev/s, and braking at 100 rev/s².
    EXPECT_THAT(rig.axis.plan(jogAt(300)).value().summary, testing::HasSubstr("by itself within 2.13 rev"));
    Task<Result<>> jog = rig.axis.perform(jogAt(300), {});
    rig.wait(0.5);
    rig.wire().cut = sim::WireCut::BothWays;
    EXPECT_LT(rig.strayOver(1), 2.14);
    EXPECT_FALSE(rig.servo().isPowered());
    EXPECT_FAILS(rig.await(std::move(jog)), "No TGZ answers");

    rig.wire().cut = sim::WireCut::None;
    rig.wait(4);
    EXPECT_EQ(rig.held(0x2319), 0);
    EXPECT_EQ(rig.held(0x3908), 0);
    ASSERT_OK(rig.await(rig.axis.releaseStop()));
    ASSERT_OK(rig.await(rig.axis.clearFault()));
    EXPECT_LT(rig.strayOver(0.1), 0.002);
    EXPECT_FALSE(rig.servo().isPowered());
    EXPECT_EQ(rig.borrowable(), own);
}

TEST(TgzMotion, StopDisableAndReleasingControlEndAJogAndPutAllBack) {
    using Ending = Task<Result<>> (*)(UdpRig&);
    for (const Ending ending :
         std::initializer_list<Ending>{[](UdpRig& rig) {
                                           rig.axis.stop();
                                           return rig.axis.releaseStop();
                                       },
                                       [](UdpRig& rig) { return rig.axis.disable(); },
                                       [](UdpRig& rig) { return rig.device->releaseControl(); }}) {
        UdpRig rig;
        const std::vector<std::int64_t> own = enableForTest(rig);
        Task<Result<>> jog = rig.axis.perform(jogAt(300), {});
        rig.wait(0.2);
        ASSERT_OK(rig.await(ending(rig)));
        EXPECT_EQ(rig.await(std::move(jog)).error().cause, Cause::Cancelled);
        rig.wait(0.2);
        EXPECT_LT(rig.strayOver(0.4), 0.002);
        EXPECT_EQ(rig.borrowable(), own);
        EXPECT_EQ(rig.held(0x3908), 0);
        EXPECT_EQ(rig.held(0x3326), 0);
    }
}

TEST(TgzMotion, StopOrACutAfterEachDatagramOfAMoveLeavesTheAxisAtRestAndItsSettingsWhole) {
    UdpRig rig;
    ASSERT_OK(rig.set("Mode", std::int64_t{1}));
    const Motion move{
        .kind = Kind::Relative, .value = 0.02 * kCountsPerTurn, .speedRpm = 300, .rampRevS2 = 50};
    for (const bool cuts : {false, true}) {
        for (std::size_t datagrams = 1;; ++datagrams) {
            const std::vector<std::int64_t> own = enableForTest(rig);
            const double start = rig.turns();
            rig.requests.clear();
            Task<Result<>> moving = rig.axis.perform(move, {});
            rig.clock.advanceUntil([&] { return rig.requests.size() >= datagrams || moving.isDone(); },
                                   std::chrono::seconds(5));
            if (moving.isDone()) {
                ASSERT_OK(moving.result());
                EXPECT_GT(datagrams, 30);
                break;
            }
            SCOPED_TRACE(rig.requests.back() + (cuts ? ", then a cut" : ", then Stop"));
            if (cuts) {
                rig.wire().cut = sim::WireCut::BothWays;
            } else {
                rig.axis.stop();
            }
            std::ignore = rig.await(std::move(moving));
            rig.wire().cut = sim::WireCut::None;
            rig.clock.advanceUntil([&] { return rig.device->isReady(); }, std::chrono::seconds(5));
            ASSERT_OK(rig.await(rig.axis.releaseStop()));
            ASSERT_OK(rig.await(rig.axis.clearFault()));
            EXPECT_NEAR(rig.turns() - start, 0.01, 0.012);

            ASSERT_EQ(rig.borrowable(), own);
        }
    }
}

TEST_P(EveryTgzAxis, MovesArriveInTheirPlannedTime) {
    ASSERT_OK(rig.set("BitsPerRevol", std::int64_t{16}));
    const std::vector<std::int64_t> own = enableForTest(rig);
    const Motion out{
        .kind = Kind::Absolute, .value = -2.5 * kCountsPerTurn, .speedRpm = 600, .rampRevS2 = 100};
    // 2.5 turns at 10 rev/s, and one ramp's 0.1 s.
    EXPECT_NEAR(rig.axis.plan(out).value().durationS.value(), 0.35, 1e-6);
    Nanoseconds began{0};
    ASSERT_OK(rig.await(rig.axis.perform(out, [&] {
        began = rig.clock.now();
        return rig.device->link().useOption("firmware", "newer");
    })));
    EXPECT_NEAR(toSeconds(rig.clock.now() - began), 0.45, 0.1);
    EXPECT_NEAR(rig.turns(), -2.5, 0.001);
    ASSERT_OK(rig.await(rig.axis.perform(
        {.kind = Kind::Incremental, .value = kCountsPerTurn, .rampRevS2 = 100, .steps = 3}, {})));
    EXPECT_NEAR(rig.turns(), -1.5, 0.002);
    EXPECT_EQ(rig.borrowable(), own);
}

TEST(TgzMotion, AMoveEndedEarlyNeverPassesItsTarget) {
    UdpRig rig;
    ASSERT_OK(rig.set("Acc", std::int64_t{10 << 20}));
    enableForTest(rig);
    Task<Result<>> move = rig.axis.perform({.kind = Kind::Relative, .value = 2 * kCountsPerTurn}, {});
    // It would have to brake at 1.82 turns, and by Acc it would need 1.5 more.
    rig.wait(0.56);
    ASSERT_GT(rig.turns(), 1.3);
    rig.axis.endMotion();
    ASSERT_OK(rig.await(std::move(move)));
    EXPECT_LT(rig.turns(), 2);
}

TEST(TgzMotion, SpeedAndTorqueTestsKeepWithinTheirLimits) {
    UdpRig rig;
    const std::vector<std::int64_t> own = enableForTest(rig);
    EXPECT_FAILS(rig.await(rig.axis.perform({.kind = Kind::Speed, .value = 600, .travelLimitTurns = 2}, {})),
                 "travel guard");
    EXPECT_THAT(rig.turns(), testing::AllOf(testing::Gt(1.5), testing::Lt(2)));

    const double start = rig.turns();
    ASSERT_OK(
        rig.await(rig.axis.perform({.kind = Kind::Speed, .value = 300, .durationS = 0.1, .steps = 2}, {})));
    EXPECT_NEAR(rig.turns(), start, 0.02);

    Motion torque{.kind = Kind::Torque, .value = 1, .speedRpm = 200};
    EXPECT_FAILS(rig.await(rig.axis.perform(torque, {})), "confirmation");
    torque.hardwareStopConfirmed = true;
    EXPECT_FAILS(rig.await(rig.axis.perform(torque, {})), "cut short at 2");
    EXPECT_LT(rig.strayOver(0.1), 0.002);
    EXPECT_EQ(rig.borrowable(), own);
}

TEST(TgzMotion, ALostHardwareEnableDoesNotResumeTheJog) {
    UdpRig rig;
    const std::vector<std::int64_t> own = enableForTest(rig);
    Task<Result<>> jog = rig.axis.perform(jogAt(300), {});
    rig.wait(0.2);
    rig.simulator.drive().setHardwareEnable(0, false);
    EXPECT_FAILS(rig.await(std::move(jog)), "faulted or was disabled");
    rig.simulator.drive().setHardwareEnable(0, true);
    rig.wait(0.1);
    EXPECT_FALSE(rig.servo().isPowered());
    EXPECT_EQ(rig.borrowable(), own);
}

TEST(TgzMotion, OneLostDatagramNeitherEndsAJogNorTripsTheWatchdog) {
    UdpRig rig;
    enableForTest(rig);
    Task<Result<>> jog = rig.axis.perform(jogAt(60), {});
    rig.wait(0.1);
    int replies = 0;
    rig.wire().onReply = [&replies](sim::WireReply<Bytes>& reply) { reply.dropped = ++replies % 7 == 0; };
    rig.wait(2);
    EXPECT_NEAR(rig.rpm(), 60, 2);
    rig.wire().onReply = nullptr;
    rig.axis.endMotion();
    ASSERT_OK(rig.await(std::move(jog)));
}

TEST(TgzMotion, BadNumbersAreRefusedBeforeAnythingIsWritten) {
    UdpRig rig;
    EXPECT_FAILS(rig.await(rig.axis.perform(jogAt(60), {})), "Enable the drive first");
    enableForTest(rig);
    const std::size_t writes = rig.workbench.journal().entries().size();
    for (const auto& [motion, cause] : std::vector<std::pair<Motion, const char*>>{
             {jogAt(10'001), "above the drive's maximal speed"},
             {jogAt(0), "at least 0.01 rpm"},
             {{.value = 60, .rampRevS2 = 3000}, "ramp must be from"},
             {{.value = 60, .rampRevS2 = std::nan("")}, "ramp must be from"},
             {{.kind = Kind::Torque, .value = 21}, "limit of 20 A"},
             {{.kind = Kind::Absolute, .value = 1e30}, "limited to"}}) {
        EXPECT_FAILS(rig.await(rig.axis.perform(motion, {})), cause);
    }
    EXPECT_EQ(rig.workbench.journal().entries().size(), writes);
}

}  // namespace
}  // namespace servodesk::test
