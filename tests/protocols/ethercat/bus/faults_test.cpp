#include <gmock/gmock.h>

#include "tests/protocols/ethercat/bus/bus_rig.h"

namespace servodesk::ethercat {
namespace {

using core::Problem;
using testing::HasSubstr;
using Mishap = sim::EthercatWire::Mishap;

/// Three TGZs and a terminal. Servos 0 and 4 turn, servo 1 follows servo 4, and so does the virtual servo 9.
class BusFaults : public testing::Test, public test::BusRig {
protected:
    static test::Slaves slaves() {
        test::Slaves all = sim::EthercatChain::tgzDrives(3);
        all.push_back({.kind = sim::EthercatSlaveOptions::Kind::IoTerminal});
        return all;
    }

    BusFaults() : BusRig(slaves()) {}

    void SetUp() override {
        core::Settings settings;
        settings.servos[0].limits.followingErrorRev = 0.02;
        ASSERT_EQ(start(settings), "");
        ASSERT_TRUE(enable(0) && enable(1) && enable(4) && enable(9));
        servo(1).command = servo(9).command = {6, 0, {4, 1, 1, 1, 2, 1}};
        runAt(0, 3);
        runAt(4, 2);
        core->memories().dio[0].out[0] = 5;
        step(500);
        events.clear();
    }

    /// On the stop ramp: 100 rev/s².
    void expectRampDown(std::initializer_list<std::size_t> servos) {
        for (int cycle = 0; cycle < 250; ++cycle) {
            step();
            for (const std::size_t number : servos) {
                ASSERT_LE(std::abs(servo(number).writeAcc), 100 * kTurn * (1 + 1e-6)) << number;
            }
        }
        for (const std::size_t number : servos) {
            EXPECT_EQ(servo(number).writeSpeed, 0) << number;
            EXPECT_EQ(servo(number).status, 3) << number;
        }
    }

    void expectRecoveryWithoutMotion() {
        ASSERT_TRUE(stepUntil([this] {
            return servo(0).status > 0 && servo(2).status > 0 && servo(4).status > 0 &&
                   core->memories().dio[0].status == 1;
        })) << events;
        step(500);
        EXPECT_EQ(master.breakText(), "");
        for (std::size_t position = 0; position < 4; ++position) {
            EXPECT_EQ(load<std::uint16_t>(chain().memory(position), 0x0130), 8) << position;
            EXPECT_LT(
                std::chrono::abs(master.status(position).clockDeviation.value_or(Nanoseconds(0))).count(),
                2000);
        }
        EXPECT_EQ(chain().outputs(3), 0);

        // Control still asks for torque, and a fault reset must not grant it.
        resetFault(4);
        step(300);
        EXPECT_EQ(servo(4).status, 2);
        EXPECT_FALSE(chain().hasTorque(2, 0));
        chain().placeShaft(2, 0, 7);
        ASSERT_TRUE(
            stepUntil([this] { return servo(4).speed == 0 && servo(4).position > 6.9 * kTurn; }, 20'000));
        const double turns = chain().shaftTurns(2, 0);
        ASSERT_TRUE(enable(4)) << events;
        step(300);
        EXPECT_NEAR(chain().shaftTurns(2, 0), turns, 1e-4);
        moveBy(4, 1);
        EXPECT_NEAR(chain().shaftTurns(2, 0), turns + 1, 1e-3);
        EXPECT_EQ(servo(1).writeSpeed, 0);
    }
};

TEST_F(BusFaults, SpoiltFramesAreCountedAndNeverTakenForData) {
    struct Case {
        Mishap mishap;
        std::array<std::uint64_t, 4> lostLateForeignDamaged;
    };
    for (const Case& each :
         {Case{Mishap::LostOnTheWayOut, {3, 0, 0, 0}}, Case{Mishap::LostOnTheWayBack, {3, 0, 0, 0}},
          Case{Mishap::Late, {3, 3, 0, 0}}, Case{Mishap::Duplicated, {0, 3, 0, 0}},
          Case{Mishap::FollowedByForeign, {0, 0, 3, 0}}, Case{Mishap::Truncated, {3, 0, 0, 3}}}) {
        SCOPED_TRACE(static_cast<int>(each.mishap));
        // Between two looks at the slaves, so that only cyclic frames are under way.
        std::size_t frames = 0;
        for (int quiet = 0; quiet < 30; step()) {
            quiet =
                std::exchange(frames, master.line().capturedFrames().size()) + 2 == frames ? quiet + 1 : 0;
        }
        const BusCounts before = master.counts();
        wire.spoil(each.mishap, 3);
        for (int cycle = 0; cycle < 20; ++cycle) {
            step();
            ASSERT_EQ(servo(0).status, 3);
            ASSERT_GT(servo(0).speed, 0);
            ASSERT_NEAR(servo(0).position / kTurn, chain().shaftTurns(0, 0), 0.015);
        }
        const BusCounts after = master.counts();
        EXPECT_EQ((std::array{after.lostFrames - before.lostFrames, after.stray.late - before.stray.late,
                              after.stray.foreign - before.stray.foreign,
                              after.stray.damaged - before.stray.damaged}),
                  each.lostLateForeignDamaged);
    }
    EXPECT_EQ(cause(0), Problem::None);
    EXPECT_EQ(core->memories().system.packetErrors, 12);
}

TEST_F(BusFaults, APulledCableIsLocatedAndTheOthersRampDown) {
    chain().setCable(2, false);
    expectRampDown({0, 1, 9});
    EXPECT_EQ(servo(4).status, -1);
    EXPECT_EQ(servo(5).status, -1);
    EXPECT_EQ(servo(2).status, 2);
    EXPECT_EQ(cause(0), Problem::BusFault);
    EXPECT_THAT(master.breakText(),
                testing::AllOf(HasSubstr("between port 1 of slave 1"), HasSubstr("and slave 2")));
    EXPECT_THAT(events, HasSubstr(master.breakText()));
    EXPECT_EQ(master.status(1).health.ports[1].linksLost, 1);
    EXPECT_FALSE(chain().hasTorque(2, 0));

    chain().setCable(2, true);
    expectRecoveryWithoutMotion();
    EXPECT_THAT(events, HasSubstr("0x001B"));
}

TEST_F(BusFaults, ACableThatIsBackAtOnceStillNeedsEnabling) {
    chain().setCable(2, false);
    step(6);
    EXPECT_EQ(servo(4).status, -1);
    chain().setCable(2, true);
    expectRecoveryWithoutMotion();
}

TEST_F(BusFaults, WithTheFirstCablePulledEveryAxisIsLost) {
    chain().setCable(0, false);
    step(6000);
    EXPECT_EQ(servo(0).status, -1);
    EXPECT_EQ(servo(9).writeSpeed, 0);
    EXPECT_THAT(master.breakText(), HasSubstr("between this computer and slave 0"));
    chain().setCable(0, true);
    expectRecoveryWithoutMotion();
}

TEST_F(BusFaults, ASlaveThatLosesPowerIsSetUpAgainWhileTheOthersCycle) {
    chain().setPower(1, false);
    expectRampDown({0, 1, 9});
    EXPECT_EQ(servo(2).status, -1);
    const std::uint64_t missed = chain().missedSyncs(0);
    chain().setPower(1, true);
    expectRecoveryWithoutMotion();
    EXPECT_THAT(events, HasSubstr("no power on slave 1"));
    EXPECT_EQ(chain().missedSyncs(0), missed);
    EXPECT_EQ(servo(0).status, 3);
    EXPECT_EQ(chain().object(1, 0x2010), 1000);
}

TEST_F(BusFaults, TheReferenceClockMayLosePowerToo) {
    chain().setPower(0, false);
    step(500);
    chain().setPower(0, true);
    expectRecoveryWithoutMotion();
    const std::uint64_t missed = chain().missedSyncs(2);
    step(1000);
    EXPECT_EQ(chain().missedSyncs(2), missed);
}

TEST_F(BusFaults, RepliesThatAllGetLostTakeTheTorqueAway) {
    wire.spoil(Mishap::LostOnTheWayBack, 400);
    step(150);
    EXPECT_EQ(servo(0).status, -1);
    EXPECT_FALSE(chain().hasTorque(0, 0));
    expectRecoveryWithoutMotion();
}

TEST_F(BusFaults, AGapInTheFramesNeverEndsInALunge) {
    const auto fastestAfterGap = [this](int frames, std::size_t position) {
        wire.spoil(Mishap::LostOnTheWayOut, frames);
        double fastest = 0;
        for (int cycle = 0; cycle < 300; ++cycle) {
            const double before = chain().shaftTurns(position, 0);
            step();
            fastest = std::max(fastest, std::abs(chain().shaftTurns(position, 0) - before) * 1000);
        }
        return fastest;
    };
    // Servo 4 makes 2 turns a second. Just short of Gap_Limit_rev, it keeps within the speed limit.
    runAt(0, 0.1);
    step(500);
    EXPECT_LT(fastestAfterGap(22, 2), 10);
    ASSERT_EQ(servo(4).status, 3);
    EXPECT_LT(fastestAfterGap(70, 2), 2.5);
    EXPECT_FALSE(chain().hasTorque(2, 0));
    core->memories().dio[0].out[0] = 0;
    expectRecoveryWithoutMotion();
}

TEST_F(BusFaults, AnAxisThatWaitsForItsNextMoveIsLatchedToo) {
    ASSERT_TRUE(enable(2));
    chain().setCable(3, false);
    step(300);
    const double turns = chain().shaftTurns(1, 0);
    runAt(2, 1);
    step(300);
    EXPECT_NEAR(chain().shaftTurns(1, 0), turns, 1e-4);
    EXPECT_EQ(cause(2), Problem::BusFault);
}

TEST_F(BusFaults, OutputsThatAWatchdogHasClearedStayOff) {
    seemsReal = true;
    step(5);
    ASSERT_EQ(chain().outputs(3), 5);
    stall(500);
    for (int cycle = 0; cycle < 3000; ++cycle) {
        step();
        ASSERT_EQ(chain().outputs(3), 0);
    }
    EXPECT_EQ(core->memories().dio[0].status, 1);
}

TEST_F(BusFaults, AStallAndLostFramesAddUpToTheWatchdog) {
    seemsReal = true;
    step(5);
    stall(60);
    wire.spoil(Mishap::LostOnTheWayOut, 60);
    ASSERT_TRUE(stepUntil([this] { return chain().outputs(3) == 0; }, 100));
    step(1000);
    EXPECT_EQ(chain().outputs(3), 0);
}

TEST_F(BusFaults, AnOutputThatIsWrittenWhileItsDriveIsLostStaysOff) {
    chain().setCable(2, false);
    step(50);
    servo(4).digitalOut = 1;
    chain().setCable(2, true);
    expectRecoveryWithoutMotion();
    EXPECT_EQ(chain().outputs(2), 0);
}

TEST_F(BusFaults, ControlCannotRestartTheBusUnderAMovingAxis) {
    servo(2).control = 6;
    step(300);
    EXPECT_EQ(servo(0).status, 3);
    EXPECT_THAT(events, HasSubstr("refused. Disable servo 0"));
}

TEST_F(BusFaults, AStateChangesOnlyWithoutTorqueAndControlCanRestartTheBus) {
    EXPECT_THAT(test::messageOf(master.setWantedState(1, AlState::PreOp)), HasSubstr("Disable servo 0"));
    for (std::size_t number = 0; number < 6; ++number) {
        servo(number).control = 2;
    }
    step(300);
    for (const AlState state : {AlState::PreOp, AlState::SafeOp, AlState::Init, AlState::PreOp, AlState::Op,
                                AlState::SafeOp, AlState::Op}) {
        ASSERT_TRUE(master.setWantedState(1, state));
        step(1500);
        EXPECT_EQ(load<std::uint16_t>(chain().memory(1), 0x0130), static_cast<int>(state)) << events;
        EXPECT_EQ(servo(2).etherCatState, static_cast<int>(state));
        EXPECT_EQ(servo(2).status, state == AlState::Op ? 2 : -1);
    }
    servo(0).control = 6;
    EXPECT_TRUE(stepUntil([this] { return servo(2).status == -1; }));
    expectRecoveryWithoutMotion();
}

TEST_F(BusFaults, ClosingRampsDownAndDisablesInOrder) {
    core->close();
    ASSERT_TRUE(stepUntil([this] { return core->hasClosed(); }));
    EXPECT_FALSE(chain().hasTorque(0, 0));
    EXPECT_EQ(chain().object(0, 0x3326), 0);
}

}  // namespace
}  // namespace servodesk::ethercat
