#include <gmock/gmock.h>

#include "protocols/ethercat/drives/cia402_drive.h"
#include "tests/protocols/ethercat/bus/bus_rig.h"

namespace servodesk::ethercat {
namespace {

using core::ServoBlock;
using test::BusRig;
using test::withTgzPdo;
using testing::HasSubstr;

TEST(BusSafeguards, InTorqueModeTheShaftIsHeldToTheSpeedLimit) {
    BusRig rig;
    rig.chain().setObject(0, 0x2303, 0, 9);
    ASSERT_EQ(rig.start(withTgzPdo(0x1703)), "");
    ASSERT_TRUE(rig.enable(0));
    rig.servo(0).torqueFeedForward = 2000;
    ASSERT_TRUE(rig.stepUntil([&] { return rig.servo(0).status == 1; }));
    EXPECT_NEAR(rig.servo(0).speed / BusRig::kTurn, 12, 1);
    rig.step(100);
    EXPECT_FALSE(rig.chain().hasTorque(0, 0));
    EXPECT_THAT(rig.master.problemOf(0), HasSubstr("speed or travel limit"));
}

TEST(BusSafeguards, InTorqueModeNoHaltOrEnablingBringsAnOldTorqueBack) {
    BusRig rig;
    rig.chain().setObject(0, 0x2303, 0, 9);
    ASSERT_EQ(rig.start(withTgzPdo(0x1703)), "");
    rig.servo(0).torqueFeedForward = 2000;
    ASSERT_TRUE(rig.enable(0));
    rig.step(100);
    EXPECT_NEAR(rig.chain().shaftTurns(0, 0), 0, 1e-4);

    rig.servo(0).torqueFeedForward = 200;
    rig.step(2);
    rig.servo(0).mode = 99;
    rig.step(2);
    EXPECT_EQ(rig.servo(0).torqueFeedForward, 0);

    rig.step(500);
    rig.servo(0).control = core::ServoBlock::ResetFault;
    rig.servo(0).torqueFeedForward = 2000;
    EXPECT_TRUE(rig.stepUntil([&] { return !rig.chain().hasTorque(0, 0); }));
}

TEST(BusSafeguards, ADrivesOwnQuickStopLastsUntilTheUserEndsIt) {
    Cia402Drive drive({.controlWord = {0, 16}, .statusWord = {0, 16}});
    core::ServoBlock servo{};
    Bytes outputs(2);
    drive.read(Bytes{0x17, 0x02}, servo);
    drive.write(outputs, {}, servo);
    EXPECT_EQ(outputs, (Bytes{0x02, 0}));
    servo.control = core::ServoBlock::NoTorque;
    drive.write(outputs, {}, servo);
    EXPECT_EQ(outputs, (Bytes{0, 0}));
}

TEST(BusSafeguards, AScaleThatHasChangedKeepsATgzDisabled) {
    BusRig rig;
    ASSERT_EQ(rig.start(withTgzPdo(0x1701)), "");
    rig.chain().setObject(0, 0x608F, 1, 16384);
    EXPECT_FALSE(rig.enable(0));
    EXPECT_THAT(rig.master.problemOf(0), HasSubstr("0x608F or 0x6094 has changed"));
}

TEST(BusSafeguards, AResolutionAboveTheDrivesOwnDoesNotWidenTheLimits) {
    BusRig rig;
    core::Settings settings;
    settings.servos[0] = {.type = 402, .axis = 1, .busPosition = 1};
    ASSERT_EQ(rig.start(settings), "");
    EXPECT_EQ(rig.core->memories().guard[0].speedLimit, 10 << 17);
    EXPECT_THAT(rig.events, HasSubstr("a Resolution of 17"));
}

TEST(BusSafeguards, AFeedForwardNeverRunsAPositionedAxisAway) {
    BusRig rig;
    // The speed loop may ask for the rated current, which the feed-forward exceeds.
    for (const std::uint16_t limit : {0x2505, 0x2506}) {
        rig.chain().setObject(0, limit, 0, 1000);
    }
    ASSERT_EQ(rig.start(), "");
    rig.servo(0).torqueFeedForward = 12000;
    ASSERT_TRUE(rig.enable(0));
    rig.step(200);
    EXPECT_NEAR(rig.chain().shaftTurns(0, 0), 0, 1e-4);

    rig.servo(0).torqueFeedForward = 100;
    rig.step(10);
    EXPECT_EQ(rig.servo(0).torqueFeedForward, 100);
    rig.servo(0).mode = 99;
    rig.step(2);
    EXPECT_EQ(rig.servo(0).torqueFeedForward, 0);

    rig.step(100);
    rig.servo(0).torqueFeedForward = 12000;
    ASSERT_TRUE(rig.stepUntil([&] { return rig.servo(0).status == ServoBlock::Fault; }));
    EXPECT_NEAR(rig.servo(0).speed / BusRig::kTurn, 12, 1);
    rig.step(100);
    EXPECT_THAT(rig.master.problemOf(0), HasSubstr("speed or travel limit"));
}

TEST(BusSafeguards, TheSdoBlockCannotChangeAScaleUnderTorque) {
    BusRig rig;
    ASSERT_EQ(rig.start(withTgzPdo(0x1701)), "");
    ASSERT_TRUE(rig.enable(0));
    rig.moveBy(0, 0.2);
    const auto write = [&rig](std::uint32_t index, std::int32_t value) {
        core::SdoRegisters& sdo = rig.servo(0).sdo;
        sdo = {1, 0, 4, index, 1, value};
        rig.stepUntil([&sdo] { return sdo.control == 0; });
        return sdo.status == 0 ? 0 : sdo.data;
    };
    EXPECT_EQ(write(0x608F, 8192), 0x08000022);
    EXPECT_THAT(rig.events, HasSubstr("Disable servo 0 first"));
    EXPECT_EQ(write(0x608F, 4096), 0) << "the value that it has";
    EXPECT_EQ(write(0x688F, 8192), 0) << "the other axis";
    rig.step(300);
    EXPECT_NEAR(rig.chain().shaftTurns(0, 0), 0.2, 1e-3);
}

TEST(BusSafeguards, AGenericDriveWhoseCountsHaveChangedStaysDisabled) {
    BusRig rig;
    ASSERT_EQ(rig.start(), "");
    rig.chain().setObject(1, 0x608F, 1, 4096);
    EXPECT_FALSE(rig.enable(2));
    EXPECT_THAT(rig.master.problemOf(2), HasSubstr("counts a turn have changed"));
}

TEST(BusSafeguards, TheOwnerOfTheMasterMayKeepADriveDisabled) {
    BusRig rig;
    rig.master.checkFitToEnable = [](const SlavePlan& plan) {
        return plan.found.position == 0 ? fail(Cause::Refused, "Half restored.") : Result<>();
    };
    ASSERT_EQ(rig.start(), "");
    EXPECT_FALSE(rig.enable(0));
    EXPECT_THAT(rig.master.problemOf(0), HasSubstr("Half restored."));
    EXPECT_TRUE(rig.enable(2));
}

TEST(BusSafeguards, AResetThatIsLeftSetHidesNoLaterFault) {
    for (const auto& [servo, position] : {std::pair(0U, 0U), std::pair(2U, 1U)}) {
        BusRig rig;
        ASSERT_EQ(rig.start(), "");
        ASSERT_TRUE(rig.enable(servo));
        rig.servo(servo).control = ServoBlock::ResetFault;
        rig.step(10);
        rig.chain().injectFault(position, 0, 14);
        rig.step(600);
        EXPECT_EQ(rig.servo(servo).status, ServoBlock::Fault);
        rig.resetFault(servo);
        EXPECT_EQ(rig.servo(servo).status, ServoBlock::Ready);
    }
}

/// Statuswords of CiA 402: 0x0237 is operation enabled, 0x0217 a quick stop, and 0x0400 says that it is over.
TEST(BusSafeguards, AQuickStopCountsAsTorqueAndOnlyAFreshResetEndsIt) {
    const auto memories = std::make_unique<core::Memories>();
    ServoBlock& servo = memories->servo[0];
    BusAxis axis(0,
                 std::make_unique<Cia402Drive>(Cia402Layout{.controlWord = {0, 16}, .statusWord = {0, 16}}),
                 false, 0.001);
    const auto answerTo = [&](std::uint16_t statusWord, std::uint32_t control) {
        Bytes outputs(2);
        servo.control = control;
        axis.receive(bytesOf(statusWord), servo);
        axis.send(outputs, 0, true, *memories);
        return outputs[0];
    };
    answerTo(0x0237, ServoBlock::ResetFault);
    EXPECT_EQ(answerTo(0x0217, ServoBlock::ResetFault), 0x02);
    EXPECT_TRUE(axis.signals().hasTorque && axis.isBraking());
    EXPECT_EQ(answerTo(0x0617, 0), 0x02);
    EXPECT_TRUE(axis.signals().hasTorque && !axis.isBraking());
    EXPECT_EQ(answerTo(0x0617, ServoBlock::ResetFault), 0x00);
}

TEST(BusSafeguards, ClosingWaitsForADriveThatBrakesButNotForEver) {
    struct BrakingBus : core::VirtualBus {
        core::ServoMask realServos() const override { return 1; }
        bool isBraking() const override { return true; }
    } bus;
    core::Core core({}, bus);
    core.memories().servo[0].control = 0;
    core.close();
    int cycles = 0;
    for (; core.memories().servo[0].control == 0; ++cycles) {
        ASSERT_FALSE(core.hasClosed() && cycles < 5000);
        core.step({});
    }
    EXPECT_NEAR(cycles, 5000, 5);
    EXPECT_TRUE(core.hasClosed());
}

/// A TGZ that gets speeds, with a travel limit at 20 turns.
class BySpeeds : public testing::Test, public BusRig {
protected:
    void SetUp() override {
        chain().setObject(0, 0x2303, 0, 10);
        core::Settings settings = withTgzPdo(0x1702);
        settings.servos[0].limits.travelMaxRev = 20;
        ASSERT_EQ(start(settings), "");
        ASSERT_TRUE(enable(0));
    }
};

TEST_F(BySpeeds, AMoveToTheVeryEndOfTheTravelKeepsTheTorque) {
    moveBy(0, 20);
    EXPECT_EQ(servo(0).status, ServoBlock::UnderTorque) << events;
}

TEST_F(BySpeeds, AShortStallNeitherTakesTheTorqueAwayNorReversesTheShaft) {
    seemsReal = true;
    runAt(0, 8);
    step(600);
    for (const int cycles : {1, 10, 90}) {
        stall(cycles);
        for (int cycle = 0; cycle < 200; ++cycle) {
            const double before = chain().shaftTurns(0, 0);
            step();
            ASSERT_GT(chain().shaftTurns(0, 0) - before, 0.005) << cycles;
            ASSERT_EQ(servo(0).status, ServoBlock::UnderTorque) << cycles << events;
        }
    }
}

TEST(BusSafeguards, AStallLatchesAnAxisAtRestToo) {
    BusRig rig;
    rig.seemsReal = true;
    ASSERT_EQ(rig.start(), "");
    ASSERT_TRUE(rig.enable(0));
    rig.core->noteDelay(std::chrono::milliseconds(101));
    rig.step(10);
    rig.runAt(0, 1);
    rig.step(300);
    EXPECT_NEAR(rig.chain().shaftTurns(0, 0), 0, 1e-4);
    EXPECT_EQ(rig.cause(0), core::Problem::Stall);
}

TEST(BusSafeguards, ALostFrameDoesNotHoldUpAMasterWithoutTorque) {
    BusRig rig;
    ASSERT_EQ(rig.start(), "");
    ASSERT_TRUE(rig.enable(0));
    rig.runAt(0, 5);
    rig.step(500);
    rig.servo(0).control = ServoBlock::NoTorque;
    ASSERT_TRUE(rig.stepUntil([&] { return rig.servo(0).status == ServoBlock::Ready; }));
    rig.wire.spoil(sim::EthercatWire::Mishap::LostOnTheWayBack, 2);
    for (int cycle = 0; cycle < 5; ++cycle) {
        rig.step();
        EXPECT_THAT(rig.servo(0).speed / BusRig::kTurn, testing::AllOf(testing::Gt(2), testing::Lt(5.1)))
            << cycle;
    }
}

}  // namespace
}  // namespace servodesk::ethercat
