#include "app/canopen/can_link.h"
#include "app/device/journal.h"
#include "app/ethercat/wires.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "tests/support/cia402_rig.h"

namespace servodesk::test {
namespace {

using cia402::Command;
using cia402::Mode;
using cia402::State;

TEST(Cia402States, AreReadAsTheStandardsTableHasThem) {
    const std::vector<std::pair<int, State>> words{{0x0000, State::NotReady},
                                                   {0x0250, State::SwitchOnDisabled},
                                                   {0x0270, State::SwitchOnDisabled},
                                                   {0x0231, State::ReadyToSwitchOn},
                                                   {0x0233, State::SwitchedOn},
                                                   {0x1637, State::OperationEnabled},
                                                   {0x0217, State::QuickStopActive},
                                                   {0x021F, State::FaultReaction},
                                                   {0x0218, State::Fault},
                                                   {0x0238, State::Fault}};
    for (const auto& [word, state] : words) {
        EXPECT_EQ(cia402::stateOf(word), state) << word;
    }
}

TEST(Cia402Power, EnablesThroughEachStateFromTheActualPosition) {
    Cia402Rig rig;
    ASSERT_OK(rig.await(rig.axis().chooseMode(Mode::Csp)));
    ASSERT_OK(rig.set("target_position", 3'000'000));
    ASSERT_OK(rig.set("target_velocity", 1'000'000));
    rig.shaft().place(0.75);
    std::vector<int> controlwords;
    rig.simulator.canWire().onCanRequest = [&](const CanFrame& frame) {
        if (frame.id == 0x601 && frame.data[0] == 0x2B && frame.data[1] == 0x40 && frame.data[2] == 0x60) {
            controlwords.push_back(frame.data[4]);
        }
    };
    ASSERT_OK(rig.await(rig.axis().enable()));
    rig.wait(0.5);
    EXPECT_THAT(controlwords, testing::ElementsAre(0x06, 0x07, 0x0F));
    EXPECT_TRUE(rig.shaft().isPowered());
    EXPECT_NEAR(rig.shaft().turns(), 0.75, 0.001);
    EXPECT_EQ(rig.held(0x60FF), 0);
    EXPECT_FALSE(rig.simulator.drive().servo(1)->isPowered());
    ASSERT_OK(rig.await(rig.axis().disable()));
    EXPECT_FALSE(rig.shaft().isPowered());
    rig.simulator.canWire().onCanRequest = nullptr;
}

TEST(Cia402Power, TakesSingleTransitions) {
    Cia402Rig rig;
    ASSERT_OK(rig.await(rig.axis().chooseMode(Mode::Csp)));
    EXPECT_FAILS(rig.await(rig.axis().makeTransition(Command::EnableOperation)), "leads nowhere");
    const std::vector<std::pair<Command, State>> way{
        {Command::Shutdown, State::ReadyToSwitchOn},         {Command::SwitchOn, State::SwitchedOn},
        {Command::EnableOperation, State::OperationEnabled}, {Command::DisableOperation, State::SwitchedOn},
        {Command::Shutdown, State::ReadyToSwitchOn},         {Command::SwitchOn, State::SwitchedOn},
        {Command::EnableOperation, State::OperationEnabled}, {Command::QuickStop, State::SwitchOnDisabled}};
    for (const auto& [command, state] : way) {
        ASSERT_OK(rig.await(rig.axis().makeTransition(command)));
        rig.wait(0.25);
        EXPECT_EQ(rig.axis().state(), state) << nameOf(command);
    }
}

TEST(Cia402Power, AFaultIsNamedRememberedAndResetWithoutEnabling) {
    Cia402Rig rig({}, 2);
    ASSERT_OK(rig.enableIn(Mode::Pv));
    rig.simulator.drive().injectFault(0, 9);
    rig.simulator.drive().injectFault(1, 12);
    rig.simulator.drive().injectFault(1, 14);
    rig.wait(0.3);
    EXPECT_EQ(rig.axis().faults().size(), 2U);
    EXPECT_FAILS(rig.await(rig.axis().enable()), "Clear it first");
    ASSERT_OK(rig.await(rig.axis().clearFault()));
    rig.wait(0.3);
    EXPECT_FALSE(rig.axis().status().fault);
    EXPECT_FALSE(rig.shaft().isPowered());
    const std::vector<Fault> history = rig.await(rig.axis().readFaultHistory()).value().value();
    ASSERT_EQ(history.size(), 2U);
    EXPECT_THAT(history[0].label, testing::HasSubstr("0x8400"));
    EXPECT_THAT(history[1].label, testing::HasSubstr("0x7303"));
    // Axis 1 has no mode, and so ignores the controlword.
    ASSERT_OK(rig.await(rig.device->axes()[0]->clearFault()));
}

TEST(Cia402Power, AMissingHardwareEnableLeavesNoEnablePending) {
    Cia402Rig rig;
    rig.simulator.drive().setHardwareEnable(0, false);
    EXPECT_FAILS(rig.enableIn(Mode::Pp), "hardware enable is off");
    rig.simulator.drive().setHardwareEnable(0, true);
    rig.wait(0.5);
    EXPECT_FALSE(rig.shaft().isPowered());
}

TEST(Cia402Power, ObserveAndAHalfRestoredDriveEnableNothing) {
    Cia402Rig rig;
    ASSERT_OK(rig.await(rig.axis().chooseMode(Mode::Csp)));
    {
        const Subscription half = rig.device->remind(Device::Reminder::HalfWritten, "Half restored.");
        EXPECT_FAILS(rig.await(rig.axis().enable()), "being restored");
        EXPECT_FAILS(rig.set("controlword", 0x0F), "being restored");
    }
    ASSERT_OK(rig.await(rig.device->releaseControl()));
    const std::size_t writes = rig.device->journal().entries().size();
    EXPECT_FAILS(rig.await(rig.axis().enable()), "only observed");
    rig.axis().stop();
    rig.wait(0.3);
    EXPECT_FALSE(rig.axis().status().stopLatched);
    EXPECT_EQ(rig.device->journal().entries().size(), writes);
}

TEST(Cia402Power, StopLeavesARestingAxisItsTorqueAndBrakesItIfItMoves) {
    Cia402Rig rig;
    ASSERT_OK(rig.enableIn(Mode::Pv));
    rig.wait(0.5);
    rig.axis().stop();
    rig.wait(0.5);
    EXPECT_TRUE(rig.shaft().isPowered());
    EXPECT_FALSE(rig.axis().status().stopUnconfirmed);
    EXPECT_FAILS(rig.set("target_velocity", 1000), "Stop is latched");
    EXPECT_FAILS(rig.set("K-V", 10), "Stop is latched");
    // As another master would.
    ASSERT_OK(rig.await(rig.axis().objects().write(cia402::object::kTargetVelocity, 1 << 20)));
    rig.wait(0.5);
    EXPECT_FALSE(rig.shaft().isPowered());
    EXPECT_LT(rig.shaft().turns(), 0.25);
}

TEST(Cia402DriveMode, AMismatchIsToldRefusedAndMendedOnlyWhileDisabled) {
    // The manual's table, and tgz.md's changes to it.
    const std::vector<std::tuple<Mode, int, int>> table{
        {Mode::Pp, 7, 7}, {Mode::Pv, 6, 6},  {Mode::Pt, 9, 1},   {Mode::Homing, 7, 7},
        {Mode::Ip, 3, 3}, {Mode::Csp, 3, 3}, {Mode::Csv, 10, 2}, {Mode::Cst, 9, 1}};
    for (const auto& [mode, newer, older] : table) {
        EXPECT_EQ(cia402::tgzModeFor(mode, tgz::Firmware::Newer), newer);
        EXPECT_EQ(cia402::tgzModeFor(mode, tgz::Firmware::Older), older);
    }
    Cia402Rig rig;
    ASSERT_OK(rig.set("mode_of_operation", 3));
    EXPECT_FAILS(rig.await(rig.axis().enable()), "D-Mode is 3, but PV needs 6");
    ASSERT_OK(rig.await(rig.axis().matchDriveMode()));
    EXPECT_EQ(rig.held(0x2303), 6);
    EXPECT_THAT(rig.device->displacedSettings(), testing::IsEmpty());
    ASSERT_OK(rig.await(rig.axis().enable()));
    EXPECT_FAILS(rig.await(rig.axis().chooseMode(Mode::Pp)), "power stage off");
    EXPECT_FAILS(rig.set("mode_of_operation", 1), "power stage off");
    EXPECT_FAILS(rig.set("D-Mode", 7), "power stage off");

    // Somebody else changes it under torque.
    ASSERT_OK(rig.await(rig.axis().objects().write(cia402::object::kTgzMode, 7)));
    EXPECT_FAILS(rig.await(rig.axis().run(rig.trialIn(Mode::Pv), {})), "D-Mode is 7");
    EXPECT_FAILS(rig.await(rig.axis().matchDriveMode()), "power stage off");
    ASSERT_OK(rig.await(rig.axis().disable()));
    EXPECT_FALSE(rig.shaft().isPowered());
}

TEST(Cia402DriveMode, AModeChosenForTestingGoesBackWithItsDriveMode) {
    Cia402Rig rig;
    ASSERT_OK(rig.enableIn(Mode::Pv));
    EXPECT_FAILS(rig.await(rig.device->write("0x1010.1:u32", std::int64_t{0x65766173})), "would be stored");
    EXPECT_FAILS(rig.await(rig.axis().putBackSettings()), "power stage off");
    ASSERT_OK(rig.await(rig.axis().disable()));
    EXPECT_EQ(rig.held(0x6060), 3);
    ASSERT_OK(rig.await(rig.device->releaseControl()));
    EXPECT_EQ(rig.held(0x6060), 0);
    EXPECT_EQ(rig.held(0x2303), 3);
    EXPECT_THAT(rig.device->unstoredSettings(), testing::IsEmpty());
}

TEST(Cia402Writes, ThoseThatWouldMoveAnAxisUnaskedAreRefused) {
    Cia402Rig rig({}, 2);
    EXPECT_FAILS(rig.set("K-Command", 1), "Use Enable");
    ASSERT_OK(rig.await(rig.axis().chooseMode(Mode::Csp)));
    ASSERT_OK(rig.set("target_position", 2'000'000));
    for (const int word : {0x06, 0x07, 0x0F}) {
        ASSERT_OK(rig.set("controlword", word));
    }
    rig.wait(0.3);
    EXPECT_TRUE(rig.shaft().isPowered());
    EXPECT_FAILS(rig.set("target_position", 2'000'000), "would jump");
    EXPECT_FAILS(rig.await(rig.device->write("0x687A.0:i32", std::int64_t{2'000'000})), "would jump");
    EXPECT_FAILS(rig.await(rig.device->write("0x688F.1:u32", std::int64_t{1})), "power stage off");
    ASSERT_OK(rig.await(rig.device->write("0x608F.1:u32", std::int64_t{8192})));
    EXPECT_NEAR(rig.shaft().turns(), 0, 0.001);
}

TEST(Cia402Power, SetsTheReferenceWithoutTorqueOrSaysHow) {
    Cia402Rig rig;
    rig.shaft().place(1.5);
    const Result<> set = rig.await(rig.axis().setReference());
    EXPECT_FAILS(set, "homing method 37");
    EXPECT_FALSE(rig.shaft().isPowered());
    EXPECT_EQ(rig.held(0x2303), 3);
    EXPECT_THAT(rig.device->displacedSettings(), testing::IsEmpty());
}

TEST(Cia402Power, EnablingRunsNothingThatWaitsInATgzsOwnRegisters) {
    Cia402Rig rig({}, 2);
    rig.shaft().place(-1.5);
    for (const char* name : {"K-I", "K-V", "Speed", "Mode", "DPosRevol"}) {
        ASSERT_OK(rig.set(name, 1));
    }
    ASSERT_OK(rig.enableIn(Mode::Pp));
    rig.simulator.drive().showEverything();
    EXPECT_THAT((std::vector{rig.held(0x3101), rig.held(0x3102), rig.held(0x3908)}), testing::Each(0));
    EXPECT_EQ(rig.held(0x3905), -2);
    EXPECT_NEAR(static_cast<double>(rig.held(0x3904)) / 0x1p32, 0.5, 0.001);
}

TEST(Cia402DriveMode, AnEnableThatWasIgnoredDoesNotActOnceTheModesMatch) {
    Cia402Rig rig;
    EXPECT_FAILS(rig.set("controlword", 0x0F), "ignores the bus");
    // As another program would leave it.
    ASSERT_OK(rig.await(rig.axis().objects().send(Command::EnableOperation)));
    ASSERT_OK(rig.set("mode_of_operation", 8));
    EXPECT_EQ(rig.held(0x6040), 0);
}

TEST(Cia402DriveMode, StopAndDisableReachATgzThatRefusesTheControlword) {
    for (const bool stops : {true, false}) {
        Cia402Rig rig;
        ASSERT_OK(rig.set("D-Mode", 2));
        ASSERT_OK(rig.set("0x3100.0:u32", 1));
        ASSERT_OK(rig.set("K-V", 300));
        rig.wait(0.3);
        ASSERT_GT(rig.rpm(), 250);
        rig.simulator.canWire().onCanReply = [](sim::CanReply& reply) {
            CanFrame& frame = reply.content;
            if (frame.id == 0x581 && frame.data[0] == 0x60 && frame.data[1] == 0x40 &&
                frame.data[2] == 0x60) {
                frame.data = {0x80, 0x40, 0x60, 0x00, 0x22, 0x00, 0x00, 0x08};
            }
        };
        if (stops) {
            rig.axis().stop();
        } else {
            ASSERT_OK(rig.await(rig.axis().disable()));
        }
        rig.wait(0.2);
        EXPECT_FALSE(rig.shaft().isPowered());
        EXPECT_FALSE(rig.axis().status().stopUnconfirmed);
    }
}

/// A controller's RPDO 1 for node 1, by the manual's default mapping: "disable voltage", and CSP.
constexpr CanFrame kControllersPdo{.id = 0x201, .length = 8, .data = {0, 0, 0, 0, 0, 0, 8, 0}};

void hear(Cia402Rig& rig, const CanFrame& frame) {
    canopen::CanLink::of(*rig.device)->network().heard.notify({frame});
}

TEST(Cia402OtherController, IsNotWokenAndNotHandedTheDrive) {
    Cia402Rig rig;
    ASSERT_OK(rig.set("mode_of_operation", 3));
    rig.simulator.drive().injectFault(1, 9);
    const std::size_t writes = rig.device->journal().entries().size();
    hear(rig, kControllersPdo);
    const char* const refusal = "Another controller sends node 1 its RPDO 1 (0x201)";
    EXPECT_FAILS(rig.await(rig.axis().matchDriveMode()), refusal);
    EXPECT_FAILS(rig.await(rig.axis().chooseMode(Mode::Csp)), refusal);
    EXPECT_FAILS(rig.await(rig.axis().enable()), refusal);
    EXPECT_FAILS(rig.await(rig.axis().setReference()), refusal);
    EXPECT_FAILS(rig.await(rig.device->axes()[1]->clearFault()), refusal);
    EXPECT_FAILS(rig.await(rig.axis().objects().link().setOperational(true)), refusal);
    EXPECT_EQ(rig.device->journal().entries().size(), writes);

    rig.wait(3);
    ASSERT_OK(rig.enableIn(Mode::Pv));
    hear(rig, kControllersPdo);
    EXPECT_FAILS(rig.await(rig.axis().run(rig.trialIn(Mode::Pv), {})), refusal);
    ASSERT_OK(rig.await(rig.axis().disable()));
}

TEST(Cia402OtherController, OtherNodesPdosAndHarmlessOnesAreNoObstacle) {
    Cia402Rig rig;
    hear(rig, {.id = 0x202, .length = 8});
    // RPDO 3 holds the profile velocity alone.
    hear(rig, {.id = 0x401, .length = 4});
    ASSERT_OK(rig.enableIn(Mode::Pp));
}

class Cia402OnEthercat : public testing::Test, protected VirtualBench {
protected:
    cia402::DriveAxis& control(int slave) {
        device = connected("ethercat:sim?slave=" + std::to_string(slave));
        clock.advance(std::chrono::milliseconds(500));
        EXPECT_TRUE(device->takeControl());
        return *cia402::driveAxisOf(*device);
    }

    std::shared_ptr<ethercat::Line> line = workbench.ethercatLines().open("sim").value();
    sim::EthercatChain& chain = static_cast<sim::EthercatWire&>(line->wire()).chain();
    std::unique_ptr<Device> device;
};

TEST_F(Cia402OnEthercat, ATgzMovesInProfileModesAndPointsToTheCoreForCyclicOnes) {
    cia402::DriveAxis& axis = control(0);
    EXPECT_FAILS(await(axis.chooseMode(Mode::Csp)), "Motion");
    ASSERT_OK(await(axis.chooseMode(Mode::Pp)));
    ASSERT_OK(await(axis.matchDriveMode()));
    ASSERT_OK(await(axis.enable()));
    const Motion move{.kind = Motion::Kind::Relative, .value = axis.incrementsPerTurn() / 2};
    ASSERT_OK(await(axis.perform(move, {})));
    EXPECT_NEAR(chain.shaftTurns(0, 0), 0.5, 0.002);
}

TEST_F(Cia402OnEthercat, AGenericDriveShowsItsScaleAndFaultAndSaysWhyItStaysOff) {
    cia402::DriveAxis& axis = control(1);
    EXPECT_EQ(axis.incrementsPerTurn(), 131072);
    EXPECT_FAILS(axis.plan(Motion{.kind = Motion::Kind::Speed, .value = 60}), "motion core");
    EXPECT_FAILS(axis.checkTrial(Mode::Pp), "does not offer PP");
    EXPECT_FAILS(await(axis.enable()), "obey only in OP");
    EXPECT_EQ(await(device->read("controlword")), Value(std::int64_t{0}));
    chain.injectFault(1, 0, 3);
    clock.advance(std::chrono::milliseconds(500));
    ASSERT_EQ(axis.faults().size(), 1U);
    EXPECT_EQ(axis.faults()[0].label, "0xFF03: the maker's own error");
    EXPECT_THAT(await(axis.readFaultHistory()).value().value(), testing::SizeIs(1));
}

}  // namespace
}  // namespace servodesk::test
