// Enabling, faults, Stop and the safeguards of writes. The shaft is the judge.
#include "tests/app/tgz/udp_rig.h"

namespace servodesk::test {
namespace {

constexpr double kStillTurns = 0.002;

INSTANTIATE_TEST_SUITE_P(Udp, EveryTgzAxis, testing::Values("tgz:sim", "tgz:sim?strict=1&axis=2"),
                         [](const auto& address) { return address.index == 0 ? "Axis1" : "StrictAxis2"; });

/// Every set-point asks for motion.
void leaveOldCommands(UdpRig& rig) {
    for (const auto& [index, value] : std::map<unsigned, std::int64_t>{
             {0x3101, 2000}, {0x3102, 500}, {0x3104, 1}, {0x3905, 20}, {0x3908, 5'000'000}}) {
        rig.poke(index, value);
    }
}

TEST_P(EveryTgzAxis, EnablingRunsNoOldCommandInAnyMode) {
    for (const std::int64_t mode : {1, 2, 3, 6, 7}) {
        for (const std::int64_t generatorMode : {0, 1}) {
            ASSERT_OK(rig.set("D-Mode", mode));
            rig.poke(0x3909, generatorMode);
            rig.servo().place(-3.25);
            leaveOldCommands(rig);
            ASSERT_OK(rig.await(rig.axis.enable()));
            EXPECT_TRUE(rig.servo().isPowered());
            rig.wait(0.1);
            EXPECT_NEAR(rig.turns(), -3.25, kStillTurns) << mode << " " << generatorMode;
            EXPECT_EQ(rig.held(0x3909), generatorMode);
            ASSERT_OK(rig.await(rig.axis.disable()));
            EXPECT_FALSE(rig.servo().isPowered());
            EXPECT_EQ(rig.held(0x3909), generatorMode);
        }
    }
}

TEST_P(EveryTgzAxis, ARefusedEnableLeavesNoneWaiting) {
    rig.simulator.drive().setHardwareEnable(rig.axisIndex(), false);
    EXPECT_FAILS(rig.await(rig.axis.enable()), "hardware enable");
    rig.simulator.drive().setHardwareEnable(rig.axisIndex(), true);
    ASSERT_OK(rig.set("D-Mode", std::int64_t{0}));
    EXPECT_FAILS(rig.set("K-Command", std::int64_t{1}), "is Off");
    rig.poke(0x3100, 1);
    ASSERT_OK(rig.set("D-Mode", std::int64_t{2}));
    rig.wait(0.1);
    EXPECT_FALSE(rig.servo().isPowered());

    const Subscription half = rig.device->remind(Device::Reminder::HalfWritten, "Half restored.");
    EXPECT_FAILS(rig.await(rig.axis.enable()), "restored");
    EXPECT_FAILS(rig.set("K-Command", std::int64_t{1}), "restored");
}

TEST_P(EveryTgzAxis, ClearingAFaultDoesNotEnable) {
    ASSERT_OK(rig.await(rig.axis.enable()));
    rig.simulator.drive().injectFault(rig.axisIndex(), 3);
    rig.simulator.drive().injectFault(rig.axisIndex(), 29);
    rig.wait(0.2);
    EXPECT_TRUE(rig.axis.status().fault);
    ASSERT_EQ(rig.axis.faults().size(), 2);
    EXPECT_EQ(rig.axis.faults()[0].label, "Overvoltage");
    EXPECT_THAT(rig.axis.faults()[0].cause, testing::HasSubstr("0x3110"));
    EXPECT_EQ(rig.axis.faults()[1].label, "Bit 29 of aDriveError");
    EXPECT_FALSE(rig.device->axes()[1 - rig.axisIndex()]->status().fault);
    EXPECT_FAILS(rig.await(rig.axis.enable()), "Overvoltage");

    ASSERT_OK(rig.await(rig.axis.clearFault()));
    rig.wait(0.2);
    EXPECT_FALSE(rig.axis.status().fault);
    EXPECT_FALSE(rig.servo().isPowered());
    EXPECT_EQ(rig.held(0x3100), 0);
}

TEST_P(EveryTgzAxis, StopBrakesEveryModeLatchesAndPutsAllBack) {
    const std::vector<std::tuple<std::int64_t, const char*, Value>> runs{{2, "K-V", std::int64_t{600}},
                                                                         {6, "Speed", std::int64_t{10 << 20}},
                                                                         {7, "DPos", 500.0},
                                                                         {1, "K-I", std::int64_t{500}}};
    // So gentle that braking with it would take 2 s.
    ASSERT_OK(rig.set("Acc", std::int64_t{5 << 20}));
    for (const auto& [mode, setPoint, value] : runs) {
        ASSERT_OK(rig.set("D-Mode", mode));
        ASSERT_OK(rig.set("Mode", std::int64_t{mode == 7 ? 1 : 0}));
        ASSERT_OK(rig.await(rig.axis.enable()));
        const std::vector<std::int64_t> own = rig.borrowable();
        ASSERT_OK(rig.set(setPoint, value));
        rig.wait(0.6);
        ASSERT_GT(rig.rpm(), 100) << mode;

        rig.device->stop();
        rig.wait(0.3);
        EXPECT_LT(rig.strayOver(0.1), kStillTurns) << mode;
        EXPECT_TRUE(rig.axis.status().stopLatched && !rig.axis.status().stopUnconfirmed);
        EXPECT_FAILS(rig.set(setPoint, value), "Stop is latched");
        EXPECT_FAILS(rig.set(rig.axisIndex() == 0 ? "K-P" : "K-P_Revol", std::int64_t{1}), "Stop is latched");

        const Result<> released = rig.await(rig.axis.releaseStop());
        ASSERT_OK(rig.await(rig.device->axes()[1 - rig.axisIndex()]->releaseStop()));
        EXPECT_LT(rig.strayOver(0.1), kStillTurns) << mode;
        EXPECT_EQ(messageOf(released),
                  mode == 1 ? "D-Mode 1 would not hold the load. Disable the axis first." : "");
        ASSERT_OK(rig.await(rig.axis.disable()));
        EXPECT_EQ(rig.borrowable(), own) << mode;
    }
}

TEST_P(EveryTgzAxis, StopHoldsAgainstAnotherWriterAndArrivesWithoutReplies) {
    ASSERT_OK(rig.set("D-Mode", std::int64_t{2}));
    ASSERT_OK(rig.await(rig.axis.enable()));
    ASSERT_OK(rig.set("K-V", std::int64_t{300}));
    rig.wire().cut = sim::WireCut::Replies;
    rig.wait(0.15);
    rig.device->stop();
    rig.wait(0.15);
    EXPECT_NEAR(rig.rpm(), 0, 5);
    EXPECT_TRUE(rig.axis.status().stopUnconfirmed);
    rig.wire().cut = sim::WireCut::None;
    rig.wait(2);
    EXPECT_FALSE(rig.axis.status().stopUnconfirmed);

    std::string notice;
    const Subscription hearing =
        rig.device->notice.connect([&](Severity, const std::string& text) { notice = text; });
    rig.poke(0x3102, 300);
    rig.wait(0.3);
    EXPECT_NEAR(rig.rpm(), 0, 5);
    EXPECT_THAT(notice, testing::HasSubstr("although Stop is latched"));
}

TEST_P(EveryTgzAxis, AChangeOfModeWithPowerOnMovesNothing) {
    ASSERT_OK(rig.await(rig.axis.enable()));
    for (const std::int64_t mode : {2, 7, 3, 6, 1, 3}) {
        const bool holdsPosition = rig.held(0x2303) == 3;
        rig.poke(holdsPosition ? 0x3102 : 0x3104, holdsPosition ? 500 : 1);
        ASSERT_OK(rig.set("D-Mode", mode));
        EXPECT_LT(rig.strayOver(0.05), kStillTurns) << mode;
    }
    EXPECT_FAILS(rig.set("D-Mode", std::int64_t{10}), "needs the power stage off");
    EXPECT_FAILS(rig.set("M-Polepairs", std::int64_t{4}), "needs the power stage off");
    EXPECT_FAILS(rig.set("K-Command", std::int64_t{3}), "not published");
    ASSERT_OK(rig.set("D-Mode", std::int64_t{2}));
    ASSERT_OK(rig.set("K-V", std::int64_t{100}));
    rig.wait(0.1);
    EXPECT_FAILS(rig.set("D-Mode", std::int64_t{3}), "is moving");

    ASSERT_OK(rig.await(rig.device->releaseControl()));
    rig.wait(0.1);
    EXPECT_NEAR(rig.rpm(), 0, 5);
    EXPECT_EQ(rig.held(0x3102), 0);
}

TEST(TgzAxis, StopTakesTheAxisFromAControllerAndGivesItBackOnlyWithPowerOff) {
    // PV, and the older firmware's CSV, whose D-Mode is the one that Stop otherwise uses.
    for (const auto& [mode, operation] : {std::pair(6, 3), std::pair(2, 9)}) {
        UdpRig rig("tgz:sim?firmware=older");
        rig.poke(0x2303, mode);
        rig.poke(0x6060, operation);
        for (const int controlword : {0x06, 0x07, 0x0F}) {
            rig.poke(0x6040, controlword);
            rig.wait(0.01);
        }
        rig.poke(0x60FF, 5 << 20);
        rig.wait(0.2);
        ASSERT_NEAR(rig.rpm(), 300, 5);
        rig.axis.stop();
        rig.wait(0.3);
        EXPECT_LT(rig.strayOver(0.1), kStillTurns) << mode;
        EXPECT_FAILS(rig.await(rig.axis.releaseStop()), "to its controller");
        EXPECT_LT(rig.strayOver(0.1), kStillTurns) << mode;
        ASSERT_OK(rig.await(rig.axis.disable()));
        EXPECT_EQ(rig.held(0x2303), mode);
    }
}

TEST(TgzAxis, AnAxisWhoseModeIsHeldBackCanBeTestedAndIsOffAgainAfterwards) {
    UdpRig rig;
    ASSERT_OK(rig.set("D-Mode", std::int64_t{0}));
    const std::vector<std::int64_t> own = rig.borrowable();
    leaveOldCommands(rig);
    ASSERT_OK(rig.await(rig.axis.enable()));
    EXPECT_LT(rig.strayOver(0.05), kStillTurns);
    ASSERT_OK(rig.await(rig.axis.perform({.kind = Motion::Kind::Relative, .value = kCountsPerTurn}, {})));
    EXPECT_NEAR(rig.turns(), 1, kStillTurns);
    EXPECT_TRUE(rig.servo().isPowered());
    ASSERT_OK(rig.await(rig.device->releaseControl()));
    EXPECT_FALSE(rig.servo().isPowered());
    EXPECT_EQ(rig.borrowable(), own);
}

TEST(TgzAxis, AWatchdogTimeLeftByACutOffTestIsPointedOut) {
    UdpRig rig;
    std::string notice;
    const Subscription hearing =
        rig.device->notice.connect([&](Severity, const std::string& text) { notice = text; });
    ASSERT_OK(rig.await(rig.axis.enable()));
    ASSERT_OK(rig.await(rig.axis.perform({.kind = Motion::Kind::Relative, .value = kCountsPerTurn}, {})));
    ASSERT_OK(rig.await(rig.axis.disable()));
    EXPECT_EQ(notice, "");
    rig.poke(0x2319, 401);
    rig.wait(0.2);
    EXPECT_THAT(notice, testing::HasSubstr("If a test was cut off"));
}

TEST(TgzAxis, AUsersOwnWatchdogIsFedWhileWeHaveControl) {
    UdpRig rig;
    ASSERT_OK(rig.set("D-GuardTimeEmerStop", std::int64_t{100}));
    rig.wait(0.3);
    EXPECT_THAT(rig.axis.faults().at(0).label, testing::StartsWith("Warning"));
    EXPECT_THAT(rig.await(rig.axis.enableWarning()).value(), testing::HasSubstr("watchdog is on"));
    ASSERT_OK(rig.await(rig.axis.enable()));
    ASSERT_OK(rig.await(rig.axis.perform({.kind = Motion::Kind::Relative, .value = kCountsPerTurn}, {})));
    rig.wait(0.5);
    EXPECT_TRUE(rig.servo().isPowered());
    EXPECT_EQ(rig.held(0x2319), 100);
    ASSERT_OK(rig.await(rig.device->releaseControl()));
    rig.wait(0.3);
    EXPECT_FALSE(rig.servo().isPowered());
}

}  // namespace
}  // namespace servodesk::test
