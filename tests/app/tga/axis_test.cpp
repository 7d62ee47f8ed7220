#include "app/backup/backup.h"
#include "app/device/eeprom.h"
#include "tests/support/tga_rig.h"

namespace servodesk::test {
namespace {

using testing::AllOf;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// A hundredth of a turn: what holding a position may stray.
constexpr double kStill = 0.01;

class TgaAxisTest : public testing::TestWithParam<const char*>, public TgaRig {
protected:
    TgaAxisTest() : TgaRig(GetParam()) {}
};
INSTANTIATE_TEST_SUITE_P(Links, TgaAxisTest, everyTga(), nameOfTga);

TEST_P(TgaAxisTest, TheManualsSpeedRecipeWritesTheManualsNumbers) {
    drive.poke32(0x1EF, 0x4004);
    ASSERT_OK(set("command", "enable"));
    ASSERT_OK(set("mode", "digital_speed"));
    ASSERT_OK(set("acceleration", 50.0));
    ASSERT_OK(set("deceleration", 50.0));
    ASSERT_OK(set("max_speed", 3000.0));
    ASSERT_OK(set("desired_speed", -1500.0));
    EXPECT_THAT(writesTo(0x1ED), ElementsAre(2));
    EXPECT_THAT(writesTo(0x1EF), AllOf(Not(IsEmpty()), Each(0x2002)));
    EXPECT_THAT(writesTo(0x1D4), ElementsAre(8947850));
    EXPECT_THAT(writesTo(0x1D6), ElementsAre(8947850));
    EXPECT_THAT(writesTo(0x1D2), ElementsAre(858993459));
    EXPECT_EQ(writesTo(0x194).back(), -429496730);
    wait(2);
    EXPECT_NEAR(drive.shaftSpeedRpm(), -1500, 5);
    EXPECT_NEAR(*toNumber(get("actual_speed")), -1500, 15);
}

TEST_P(TgaAxisTest, TheManualsPositionRecipeMovesTenTurns) {
    ASSERT_OK(set("command", "enable"));
    ASSERT_OK(set("mode", "absolute_position"));
    ASSERT_OK(set("acceleration", 50.0));
    ASSERT_OK(set("deceleration", 50.0));
    ASSERT_OK(set("max_speed", 3000.0));
    ASSERT_OK(set("desired_position", std::int64_t{655360}));
    EXPECT_EQ(writesTo(0x1EF).back(), 0x4004);
    EXPECT_EQ(writesTo(0x192).back(), 655360);
    wait(4);
    EXPECT_NEAR(turns(), 10, 0.001);
    EXPECT_TRUE(axis.status().inPosition);
}

TEST_P(TgaAxisTest, EnablingIgnoresEveryStaleSetPoint) {
    for (const int mode : {0x1001, 0x2002, 0x4004, 0x40004, 0x80004}) {
        drive.poke32(0x196, 300000);
        drive.poke32(0x1EF, mode);
        drive.poke(0x190, 2000);
        drive.poke32(0x192, -500000);
        drive.poke32(0x194, 171798691);
        ASSERT_OK(enable());
        EXPECT_TRUE(drive.hasTorque());
        EXPECT_LT(strayOver(0.5), kStill) << mode;
        ASSERT_OK(await(axis.disable()));
    }
    EXPECT_LT(std::abs(turns()), kStill);
}

TEST_P(TgaAxisTest, EnablingACoastingShaftBrakesItAndDoesNotRunItBack) {
    for (const char* mode : {"absolute_position", "relative_position", "incremental_position"}) {
        ASSERT_OK(set("mode", mode));
        ASSERT_OK(enable());
        ASSERT_OK(set("desired_position", std::int64_t{1000} * 65536));
        wait(1.5);
        ASSERT_OK(await(axis.disable()));
        const double fromTurns = turns();
        const double speedRevS = drive.shaftSpeedRpm() / 60;
        ASSERT_GT(speedRevS, 40);
        ASSERT_OK(enable());
        wait(4);
        // v²/2a at 50 rev/s², and some coasting while the commands travel.
        EXPECT_NEAR(turns() - fromTurns, speedRevS * speedRevS / (2 * 50) + 1.5, 1.5) << mode;
        EXPECT_EQ(get("mode"), Value(mode));
        EXPECT_THAT(device->displacedSettings(), IsEmpty());
        EXPECT_TRUE(drive.hasTorque());
    }
}

TEST_P(TgaAxisTest, NoChangeOfModeMovesAnEnabledAxis) {
    drive.poke32(0x196, 300000);
    ASSERT_OK(enable());
    const std::vector<std::string> modes{"absolute_position", "relative_position", "incremental_position",
                                         "digital_speed", "digital_torque"};
    for (const std::string& from : modes) {
        for (const std::string& to : modes) {
            ASSERT_OK(set("mode", from));
            ASSERT_OK(set("mode", to));
            wait(0.2);
            ASSERT_LT(std::abs(turns()), kStill) << from << " to " << to;
        }
    }
    EXPECT_THAT(device->displacedSettings(), IsEmpty());
    EXPECT_FAILS(set("mode", "analogue_torque"), "power stage off");
}

TEST_P(TgaAxisTest, StopLatchesAndItsModeNeverReachesABackupOrTheEeprom) {
    ASSERT_OK(set("mode", "absolute_position"));
    ASSERT_OK(enable());
    ASSERT_OK(set("desired_position", std::int64_t{100} * 65536));
    wait(0.5);
    axis.stop();
    wait(1);
    EXPECT_LT(strayOver(1), kStill);
    EXPECT_EQ(drive.peek32(0x1EF), 0x2002);
    EXPECT_TRUE(axis.status().stopLatched);
    EXPECT_FALSE(axis.status().stopUnconfirmed);
    EXPECT_FAILS(set("desired_speed", 100.0), "Stop is latched");
    EXPECT_FAILS(await(axis.perform({.value = 100}, {})), "Stop is latched");
    EXPECT_EQ(await(backUp(*device, {})).value().values.at("mode"), Value("absolute_position"));
    EXPECT_FAILS(await(saveToEeprom(*device)), "Nothing was stored");
    EXPECT_THAT(writesTo(0x1ED), ElementsAre(2));

    ASSERT_OK(await(axis.releaseStop()));
    EXPECT_LT(strayOver(1), kStill);
    EXPECT_EQ(drive.peek32(0x1EF), 0x4004);
    ASSERT_OK(await(saveToEeprom(*device)));
    drive.powerCycle();
    EXPECT_EQ(drive.peek32(0x1EF), 0x4004);
}

TEST_P(TgaAxisTest, StopAtAnyMomentOfEnablingOrOfATestLeavesTheAxisAtRest) {
    for (int delayMs = 0; delayMs < 260; delayMs += 7) {
        Task<Result<>> enabling = axis.enable();
        clock.advanceUntil([&enabling] { return enabling.isDone(); }, std::chrono::milliseconds(delayMs));
        const Task<Result<>> moving = axis.perform({.kind = Motion::Kind::Relative, .value = 655360}, {});
        wait(delayMs / 1000.0);
        axis.stop();
        wait(0.8);
        ASSERT_TRUE(enabling.isDone() && moving.isDone()) << delayMs;
        ASSERT_LT(strayOver(0.2), kStill) << delayMs;
        ASSERT_OK(await(axis.releaseStop()));
        ASSERT_LT(strayOver(0.2), kStill) << delayMs;
        ASSERT_EQ(drive.peek32(0x1D2), 858993459) << delayMs;
        ASSERT_EQ(drive.peek32(0x1EF), 0x2002) << delayMs;
        ASSERT_OK(await(axis.disable()));
    }
}

TEST_P(TgaAxisTest, StopIsDeliveredWhenTheLinkComesBackAndEvenIfOnlyRepliesAreLost) {
    ASSERT_OK(enable());
    for (const sim::WireCut cut : {sim::WireCut::BothWays, sim::WireCut::Replies}) {
        ASSERT_OK(set("desired_speed", 300.0));
        simulator.wire().cut = cut;
        wait(2);
        EXPECT_EQ(device->state(), Device::State::Lost);
        axis.stop();
        wait(2);
        EXPECT_TRUE(axis.status().stopUnconfirmed);
        EXPECT_NEAR(drive.shaftSpeedRpm(), cut == sim::WireCut::Replies ? 0 : 300, 5);
        EXPECT_FAILS(await(axis.releaseStop()), "hardware stop");
        simulator.wire().cut = sim::WireCut::None;
        wait(5);
        EXPECT_FALSE(axis.status().stopUnconfirmed);
        EXPECT_LT(strayOver(0.5), kStill);
        ASSERT_OK(await(axis.releaseStop()));
    }
}

TEST_P(TgaAxisTest, StopHoldsAgainstAnotherController) {
    ASSERT_OK(enable());
    axis.stop();
    wait(0.5);
    drive.poke32(0x194, 171798691);
    wait(1.5);
    EXPECT_LT(strayOver(0.5), kStill);
}

TEST_P(TgaAxisTest, AnObservedDriveIsNeverWrittenTo) {
    ASSERT_OK(await(device->releaseControl()));
    axis.stop();
    EXPECT_FAILS(enable(), "Take control");
    EXPECT_FAILS(await(axis.disable()), "Take control");
    EXPECT_FAILS(set("speed_kp", 20.0), "Take control");
    EXPECT_FAILS(await(saveToEeprom(*device)), "Take control");
    wait(1);
    EXPECT_FALSE(axis.status().stopLatched);
    EXPECT_THAT(accesses, testing::Not(IsEmpty()));
    EXPECT_THAT(accesses, testing::Each(testing::Field(&sim::MemoryAccess::isWrite, false)));
}

TEST_P(TgaAxisTest, ClearingAFaultNeverEnables) {
    ASSERT_OK(enable());
    ASSERT_OK(set("desired_speed", 300.0));
    drive.setFaultCause(sim::TgaFault::Resolver, true);
    wait(0.5);
    ASSERT_EQ(axis.faults().size(), 1U);
    const bool isStrict = drive.options().strict;
    EXPECT_THAT(axis.faults().front().label, HasSubstr(isStrict ? "Fault 0x0001" : "Resolver error"));
    EXPECT_THAT(axis.faults().front().remedy, HasSubstr(isStrict ? "address map" : "resolver cable"));
    EXPECT_FAILS(enable(), "Clear it first");
    EXPECT_FAILS(await(axis.clearFault()), "could not be cleared");
    drive.setFaultCause(sim::TgaFault::Resolver, false);
    ASSERT_OK(await(axis.clearFault()));
    wait(0.5);
    EXPECT_FALSE(drive.hasTorque());
    EXPECT_FALSE(axis.status().fault);
}

TEST_P(TgaAxisTest, PluggingInAgainReconnectsAndWritesNothing) {
    ASSERT_OK(enable());
    accesses.clear();
    simulator.unplug();
    wait(1);
    EXPECT_EQ(device->state(), Device::State::Lost);
    EXPECT_EQ(device->reading("status").quality, Quality::Stale);
    EXPECT_FALSE(axis.status().known);
    EXPECT_FALSE(set("desired_speed", 300.0));
    simulator.plug();
    wait(2);
    EXPECT_EQ(device->state(), Device::State::Connected);
    EXPECT_TRUE(axis.status().enabled);
    EXPECT_THAT(accesses, testing::Each(testing::Field(&sim::MemoryAccess::isWrite, false)));
}

TEST_P(TgaAxisTest, TheReferenceIsSetWithThePowerOffAndMovesNothingLater) {
    ASSERT_OK(set("mode", "absolute_position"));
    drive.poke32(0x196, 123456);
    ASSERT_OK(enable());
    EXPECT_FAILS(await(axis.setReference()), "power stage off");
    ASSERT_OK(await(axis.disable()));
    ASSERT_OK(await(axis.setReference()));
    EXPECT_NEAR(drive.peek32(0x196), 0, 2);
    EXPECT_FALSE(drive.hasTorque());
    ASSERT_OK(enable());
    EXPECT_LT(strayOver(0.5), kStill);
}

TEST_P(TgaAxisTest, GivingUpControlEndsOurMotion) {
    ASSERT_OK(enable());
    ASSERT_OK(set("desired_speed", 300.0));
    wait(0.5);
    ASSERT_OK(await(device->releaseControl()));
    wait(0.5);
    EXPECT_LT(strayOver(0.5), kStill);
}

TEST(TgaAxis, AnAnalogueModeComesBackOnlyWithThePowerOff) {
    TgaRig rig;
    ASSERT_OK(rig.set("sim_analogue_input", 3.0));
    ASSERT_OK(rig.set("mode", "analogue_speed"));
    EXPECT_THAT(rig.await(rig.axis.enableWarning()).value(), HasSubstr("Analogue speed"));
    ASSERT_OK(rig.enable());
    rig.wait(1);
    ASSERT_GT(rig.drive.shaftSpeedRpm(), 100);
    rig.axis.stop();
    rig.wait(1);
    EXPECT_FAILS(rig.await(rig.axis.releaseStop()), "power stage off");
    EXPECT_LT(rig.strayOver(0.5), kStill);
    EXPECT_EQ(rig.device->displacedSettings().at("mode"), Value("analogue_speed"));
    ASSERT_OK(rig.await(rig.axis.disable()));
    EXPECT_EQ(rig.get("mode"), Value("analogue_speed"));
    EXPECT_THAT(rig.device->displacedSettings(), IsEmpty());
}

void runTaskThatStandstillTriggers(TgaRig& rig) {
    ASSERT_OK(rig.set("task2_function", "digital_speed"));
    ASSERT_OK(rig.set("task2_speed", 40.0));
    ASSERT_OK(rig.set("task2_trigger", "speed_zero"));
    ASSERT_OK(rig.enable());
    ASSERT_OK(rig.set("start_task", std::int64_t{2}));
    rig.wait(0.5);
    ASSERT_OK(rig.set("task2_enable", "on"));
}

TEST(TgaAxis, StopHoldsAgainstATaskThatStandstillTriggers) {
    TgaRig rig;
    ASSERT_NO_FATAL_FAILURE(runTaskThatStandstillTriggers(rig));
    rig.axis.stop();
    rig.wait(0.6);
    EXPECT_LT(rig.strayOver(2), kStill);
    EXPECT_EQ(rig.device->displacedSettings().at("task2_enable"), Value("on"));
    ASSERT_OK(rig.await(rig.axis.releaseStop()));
    EXPECT_EQ(rig.get("task2_enable"), Value("on"));
    EXPECT_LT(rig.strayOver(1), kStill);

    // Nor does the end of a test, or of the task itself, set it off.
    ASSERT_OK(rig.await(rig.axis.perform({.kind = Motion::Kind::Relative, .value = 30000}, {})));
    EXPECT_LT(rig.strayOver(1), kStill);
    ASSERT_OK(rig.set("start_task", std::int64_t{2}));
    EXPECT_GT(rig.strayOver(1), 0.5);
    rig.axis.endMotion();
    rig.wait(1.5);
    EXPECT_LT(rig.strayOver(1), kStill);
    EXPECT_FALSE(rig.axis.status().stopLatched);
    EXPECT_EQ(rig.get("task2_enable"), Value("on"));
}

TEST(TgaAxis, ATaskThatCannotBeSwitchedOffAndOutlastsStopIsReported) {
    TgaRig rig;
    ASSERT_NO_FATAL_FAILURE(runTaskThatStandstillTriggers(rig));
    ASSERT_OK(rig.device->link().useAddressMap({{.name = "task2_enable"}}));
    std::string told;
    const Subscription listening =
        rig.device->notice.connect([&told](Severity, const std::string& text) { told += text; });
    rig.axis.stop();
    rig.wait(4);
    EXPECT_THAT(told, HasSubstr("use the hardware stop"));
}

TEST(TgaAxis, AFailedEnableDoesNotWaitInAmbush) {
    TgaRig rig;
    ASSERT_OK(rig.set("external_enable", "on"));
    EXPECT_FALSE(rig.enable());
    rig.drive.setInputs(1);
    rig.wait(0.5);
    EXPECT_FALSE(rig.drive.hasTorque());
}

/// The external enable is wired up and high.
void closeEnableCircuit(TgaRig& rig) {
    ASSERT_OK(rig.set("external_enable", "on"));
    ASSERT_OK(rig.set("sim_inputs", std::int64_t{1}));
}

TEST(TgaAxis, ReleasingTheHardwareStopThatEndedATestMovesNothing) {
    for (const Motion::Kind kind : {Motion::Kind::Speed, Motion::Kind::Jog}) {
        TgaRig rig;
        closeEnableCircuit(rig);
        ASSERT_OK(rig.set("mode", "absolute_position"));
        ASSERT_OK(rig.enable());
        Task<Result<>> test = rig.axis.perform(
            {.kind = kind, .value = 1500, .travelLimitTurns = 1000, .hardwareStopConfirmed = true}, {});
        rig.wait(1.5);
        ASSERT_OK(rig.set("sim_inputs", std::int64_t{0}));
        EXPECT_GT(rig.strayOver(4), 10) << "the shaft coasts";
        EXPECT_FAILS(rig.await(std::move(test)), "faulted or was disabled");
        EXPECT_EQ(rig.drive.peek32(0x1EF), 0x4004);
        ASSERT_OK(rig.set("sim_inputs", std::int64_t{1}));
        EXPECT_LT(rig.strayOver(2), kStill);
        ASSERT_OK(rig.enable());
        EXPECT_LT(rig.strayOver(1), kStill);
    }
}

TEST(TgaAxis, AModeChosenDuringAHardwareStopMovesNothingOnItsRelease) {
    TgaRig rig;
    closeEnableCircuit(rig);
    ASSERT_OK(rig.enable());
    ASSERT_OK(rig.set("desired_speed", 1500.0));
    rig.wait(1);
    ASSERT_OK(rig.set("sim_inputs", std::int64_t{0}));
    ASSERT_OK(rig.set("mode", "absolute_position"));
    rig.wait(4);
    ASSERT_OK(rig.set("sim_inputs", std::int64_t{1}));
    EXPECT_LT(rig.strayOver(2), kStill);
}

TEST(TgaAxis, AFinishedMoveIsNotRepeatedWhenTheHardwareStopIsReleased) {
    for (const auto& [mode, kind] : {std::pair{"relative_position", Motion::Kind::Relative},
                                     std::pair{"incremental_position", Motion::Kind::Incremental}}) {
        TgaRig rig;
        closeEnableCircuit(rig);
        ASSERT_OK(rig.set("mode", mode));
        ASSERT_OK(rig.enable());
        ASSERT_OK(rig.await(rig.axis.perform({.kind = kind, .value = 65536}, {})));
        ASSERT_OK(rig.set("sim_inputs", std::int64_t{0}));
        ASSERT_OK(rig.set("sim_inputs", std::int64_t{1}));
        rig.wait(1);
        EXPECT_NEAR(rig.turns(), 1, kStill) << mode;
    }
}

TEST(TgaAxis, SettingTheModeInUseDoesNotReviveTheSetPointFromBeforeATask) {
    for (const char* mode : {"absolute_position", "relative_position", "incremental_position"}) {
        TgaRig rig;
        ASSERT_OK(rig.set("mode", mode));
        ASSERT_OK(rig.enable());
        ASSERT_OK(rig.set("desired_position", std::int64_t{65536}));
        rig.wait(1);
        ASSERT_OK(rig.set("task1_position", std::int64_t{3} * 65536));
        ASSERT_OK(rig.set("start_task", std::int64_t{1}));
        rig.wait(2);
        ASSERT_NEAR(rig.turns(), 3, kStill) << mode;
        ASSERT_OK(rig.set("mode", mode));
        EXPECT_LT(rig.strayOver(1), kStill) << mode;
    }
}

TEST(TgaEeprom, RamAndEepromAreKeptApartAndAResetNeverEnables) {
    TgaRig rig;
    ASSERT_OK(rig.set("speed_kp", 21.0));
    ASSERT_OK(rig.set("serial_baud", "19200"));
    EXPECT_THAT(rig.device->unstoredSettings(), ElementsAre("serial_baud", "speed_kp"));
    EXPECT_FALSE(rig.device->eepromValue("speed_kp"));
    ASSERT_OK(rig.await(saveToEeprom(*rig.device)));
    EXPECT_THAT(rig.device->unstoredSettings(), IsEmpty());
    ASSERT_OK(rig.set("speed_kp", 22.0));
    EXPECT_EQ(rig.device->eepromValue("speed_kp"), Value(21.0));
    ASSERT_OK(rig.await(readFromEeprom(*rig.device)));
    EXPECT_EQ(rig.get("speed_kp"), Value(21.0));

    ASSERT_OK(rig.await(resetDrive(*rig.device)));
    EXPECT_EQ(rig.device->identity().link, "RS-232, 19200 b/s");
    ASSERT_OK(rig.set("enable_after_reset", "on"));
    ASSERT_OK(rig.await(saveToEeprom(*rig.device)));
    ASSERT_OK(rig.set("enable_after_reset", "off"));
    EXPECT_FAILS(rig.await(resetDrive(*rig.device)), "would enable itself");
    rig.wait(1);
    EXPECT_FALSE(rig.drive.hasTorque());
}

TEST(TgaEeprom, UnknownCommandCodesAreNeverGuessed) {
    TgaRig rig("tga:sim?strict=1");
    EXPECT_FAILS(rig.await(resetDrive(*rig.device)), "command.reset");
    EXPECT_FAILS(rig.await(readFromEeprom(*rig.device)), "command.read_eeprom");
    EXPECT_THAT(rig.writesTo(0x1ED), IsEmpty());
}

}  // namespace
}  // namespace servodesk::test
