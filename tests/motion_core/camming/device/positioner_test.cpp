#include <numbers>

#include "tests/motion_core/camming/device/camming_rig.h"

namespace servodesk::camming {
namespace {

/// At 10000 Um/s, with 0.25 s to accelerate and 0.5 s to brake.
class Positioning : public CammingTest {
protected:
    Positioning() {
        set(variables.setvel, 10000);
        set(parameters.tdec, 100);
    }

    void moveTo(int target) {
        set(variables.setpos, target);
        give({Command::Start});
    }
};

TEST_F(Positioning, ALinearMoveIsATrapezoid) {
    moveTo(-10000);
    step(100);
    EXPECT_NEAR(own.setPoint, -40000 * 0.1 * 0.1 / 2, 1e-6);
    EXPECT_TRUE(states.acc == 1 && states.still == 0 && states.movdir == 1 && states.chvel == 1 &&
                states.toll == 0);
    step(400);
    EXPECT_TRUE(states.vconst == 1 && states.acc == 0);
    EXPECT_NEAR(variables.vout, -50, 1);
    step(500);
    EXPECT_TRUE(states.dec == 1 && states.chvel == 0);
    EXPECT_EQ(1000 + stepUntilStill(), 1000 + (250 + 500) / 2);
    step(100);
    EXPECT_TRUE(variables.posit == -10000 && states.toll == 1 && states.tpos == 1);
    set(variables.setpos, 0);
    step();
    EXPECT_TRUE(states.toll == 1 && states.tpos == 0);
}

TEST_F(Positioning, ACycloidalMoveTakesAsLong) {
    constexpr double kPi = std::numbers::pi;
    set(parameters.ramptype, 1);
    moveTo(10000);
    step(100);
    EXPECT_NEAR(own.setPoint, 2500 * (0.4 * 0.4 / 2 - (1 - std::cos(2 * kPi * 0.4)) / (4 * kPi * kPi)), 1e-6);
    EXPECT_EQ(100 + stepUntilStill(), 1375);
}

TEST_F(Positioning, AShortMoveKeepsItsGradientsOrItsTimes) {
    // The peak is sqrt(2 * 600 / (1 / 40000 + 1 / 20000)) = 4000.
    moveTo(600);
    EXPECT_EQ(stepUntilStill(), 100 + 200);
    set(parameters.ramptype, 1);
    set(parameters.rtype, 1);
    moveTo(0);
    EXPECT_EQ(stepUntilStill(), 100 + 200);
    set(parameters.rtype, 0);
    moveTo(600);
    step(250);
    EXPECT_NEAR(own.setSpeed, 2 * 600 / 0.75, 0.01);
    EXPECT_EQ(stepUntilStill(), 500);
}

TEST_F(Positioning, StopInACycloidalRampFinishesItOrBrakesAtOnce) {
    set(parameters.ramptype, 1);
    for (const int stopt : {0, 1}) {
        set(parameters.stopt, stopt);
        moveTo(900000);
        step(125);
        give({Command::Stop});
        EXPECT_NEAR(stepUntilStill(), stopt == 0 ? 125 + 500 : 250, 1);
    }
}

TEST_F(Positioning, AMoveTakesANewSpeedAndRampOnlyIfItCanStillArrive) {
    moveTo(10000);
    step(500);
    set(variables.setvel, 5000);
    step(300);
    EXPECT_NEAR(own.setSpeed, 5000, 1e-6);
    set(parameters.tdec, 999);
    step();
    EXPECT_TRUE(own.refusal == Refusal::Unreachable && parameters.tdec == 100);
    set(variables.setvel, 0);
    step();
    EXPECT_TRUE(own.refusal == Refusal::BadSpeed && variables.setvel == 5000);
    stepUntil([this] { return states.dec == 1; });
    set(variables.setvel, 9000);
    stepUntilStill();
    EXPECT_TRUE(own.refusal == Refusal::Braking && variables.setvel == 5000);
    EXPECT_EQ(own.setPoint, 10000);
}

TEST_F(Positioning, JogsEndAtTheLimitsAndNoMoveLeavesThem) {
    set(parameters.maxpos, 3000);
    set(parameters.minpos, -100);
    give({Command::ManFw});
    stepUntilStill();
    EXPECT_EQ(own.setPoint, 3000);
    set(variables.setpos, 3001);
    EXPECT_EQ(refusalOf(Command::Start), Refusal::OutsideLimits);
    EXPECT_EQ(variables.wrncode, 11);
    set(parameters.maxpos, 2000);
    EXPECT_EQ(refusalOf(Command::ManFw), Refusal::OutsideLimits);
    give({Command::ManBw});
    stepUntilStill();
    EXPECT_EQ(own.setPoint, -100);
}

TEST_F(Positioning, AJogCountsItsLimitAnewAfterAPresetAndNeverComesBack) {
    set(parameters.maxpos, 20000);
    set(parameters.prsmode, 2);
    set(parameters.prspos, 15000);
    set(block.plant.homeFrom, 3000);
    give({Command::ManFw});
    stepUntilStill();
    EXPECT_NEAR(own.setPoint, 20000, 1e-6);

    set(parameters.prsmode, 0);
    give({Command::ManBw});
    step(500);
    set(variables.posit, -999999);
    EXPECT_EQ(stepUntilStill(), 500);
    EXPECT_EQ(states.movdir, 1);
}

TEST_F(Positioning, SpeedsAreInWholeUnitsAMinuteOrASecond) {
    set(parameters.decpt, 1);
    set(parameters.unitvel, 0);
    set(parameters.measure, 1000);
    set(parameters.maxvel, 60000);
    set(variables.setvel, 6000);
    give({Command::ManFw});
    step(1000);
    EXPECT_NEAR(own.setSpeed, 1000, 1e-6);
    EXPECT_NEAR(variables.vel, 6000, 7);
    EXPECT_NEAR(variables.frq, 1000, 1);
}

TEST_F(Positioning, EachTimeBaseRenewsItsFrequencyAtItsOwnPace) {
    set(parameters.tacc, 999);
    set(own.simulatedRamp, 2000);
    set(own.simulatedSpeed, 20000);
    give({Command::ManFw});
    for (const auto& [timeBase, cycles] : {std::pair(0, 240), {1, 480}, {2, 24}, {3, 120}}) {
        set(parameters.tbf, timeBase);
        set(parameters.tbfm, timeBase);
        for (const std::int32_t* frequency : {&variables.frq, &variables.frqm}) {
            const auto awaitChange = [&] {
                return stepUntil([=, old = *frequency] { return *frequency != old; });
            };
            awaitChange();
            EXPECT_EQ(awaitChange(), cycles) << timeBase;
        }
    }
}

TEST_F(Positioning, TheSampleTimeHoldsTheOutput) {
    set(block.wiring.sampleMs, 4);
    moveTo(10000);
    step(100);
    const double sampled = own.setPoint;
    EXPECT_NEAR(sampled, 200, 1e-6);
    step(3);
    EXPECT_EQ(own.setPoint, sampled);
}

using Regulating = CammingTest;

TEST_F(Regulating, EachTermIsTheManuals) {
    // With the counter locked the error is the set-point: 10 counts, of the 20 that maxvel makes in a sample.
    give({Command::CntLock});
    set(parameters.tacc, 0);
    set(parameters.tdec, 0);
    set(parameters.pgain, 200);
    set(parameters.feedfw, 500);
    set(parameters.integt, 100);
    set(parameters.derivt, 2);
    set(parameters.offset, 30);
    set(variables.setvel, 10000);
    set(variables.setpos, 10);
    give({Command::Start});
    step();
    const double p = 32767 * 0.2 * 10 / 20;
    EXPECT_NEAR(variables.ffwdreg, 32767 * 0.5 * 0.5, 0.5);
    EXPECT_NEAR(variables.propreg, p, 0.5);
    EXPECT_NEAR(variables.intreg, p / 100, 0.5);
    EXPECT_NEAR(variables.derreg, 2 * p, 0.5);
    step(99);
    EXPECT_TRUE(variables.ffwdreg == 0 && variables.derreg == 0 && variables.follerr == 10);
    EXPECT_NEAR(own.outputBits, p + p + 30, 0.5);
    step(2000);
    EXPECT_TRUE(own.outputBits == 32767 && variables.wrncode == 3);
    EXPECT_NEAR(variables.intreg, 32767 - p - 30, p / 100);
}

TEST_F(Regulating, WithoutFeedForwardTheErrorIsTheSpeedOverTheLoopGain) {
    set(parameters.feedfw, 0);
    set(parameters.pgain, 50);
    set(parameters.maxfollerr, 150);
    set(variables.setvel, 10000);
    give({Command::ManFw});
    step(1000);
    EXPECT_NEAR(variables.follerr, 10000.0 / 50, 1);
    EXPECT_EQ(states.foller, 1);
    give({Command::Stop});
    stepUntil([this] { return variables.follerr <= 150; });
    EXPECT_EQ(stepUntil([this] { return states.foller == 0; }), 499);
}

TEST_F(Regulating, TheIntegralTakesOutADriftAndAnOpenLoopDoesNot) {
    set(block.plant.driftBits, 3277);
    step(300);
    EXPECT_NEAR(variables.posit, 2000.0 / 100, 1);
    set(parameters.integt, 50);
    step(1000);
    EXPECT_NEAR(variables.posit, 0, 1);
    give({Command::LoopOff});
    step(500);
    const int drifted = variables.posit;
    EXPECT_NEAR(drifted, 1000, 10);
    give({Command::LoopOn});
    step(1000);
    EXPECT_NEAR(variables.posit, drifted, 1);
}

TEST_F(Regulating, CalibrationGivesAVoltageThatNoResumeBringsBack) {
    set(block.plant.fullSpeed, 30000);
    set(variables.vout, 10);
    step();
    EXPECT_EQ(own.refusal, Refusal::NotCalibrating);
    give({Command::CalOn});
    set(variables.vout, 10);
    step(1000);
    EXPECT_EQ(own.outputBits, 3277);
    EXPECT_NEAR(variables.vel, 3000, 5);
    EXPECT_EQ(refusalOf(Command::Start), Refusal::Calibrating);
    give({Command::Emrg, Command::Resume});
    step(100);
    const int rest = variables.posit;
    give({Command::CalOff});
    step(100);
    EXPECT_TRUE(own.outputBits == 0 && variables.posit == rest);
}

TEST_F(Regulating, CountersAreWrittenShiftedLockedAndReversedWithoutMotion) {
    set(parameters.pulse, 8000);
    set(variables.posit, 100);
    set(variables.delta1, 5);
    set(variables.encoderm, 70);
    set(variables.delta2, -20);
    give({Command::DelCnt, Command::DelCntM, Command::CntRevM});
    runMaster(1000);
    step(10);
    EXPECT_TRUE(variables.posit == 105 && variables.encoder == 210 && own.plantPosition == 0);
    EXPECT_EQ(variables.positm, 40);
    give({Command::CntLockM});
    step(10);
    give({Command::CntUnlockM, Command::CntDirM});
    step(5);
    EXPECT_EQ(variables.positm, 45);
    step(1000);
    EXPECT_EQ(variables.frqm, 250);
}

TEST_F(Regulating, CommandsAndWritesKeepToTheManualsConditions) {
    EXPECT_EQ(refusalOf(Command::Init), Refusal::Initialised);
    EXPECT_EQ(refusalOf(Command::Stop), Refusal::Still);
    EXPECT_EQ(refusalOf(Command::Resume), Refusal::NoEmergency);
    EXPECT_EQ(refusalOf(Command::RsCapt), Refusal::NoCapture);
    EXPECT_EQ(refusalOf(Command::RegOff), Refusal::None);
    EXPECT_EQ(refusalOf(Command::ManFw), Refusal::RegulationOff);
    give({Command::RegOn, Command::ManFw, Command::RsWrn});
    set(parameters.measure, 1);
    step();
    EXPECT_TRUE(parameters.measure == 4000 && states.warning == 0);
    EXPECT_EQ(refusalOf(Command::StartCam), Refusal::Moving);
    give({Command::Emrg});
    EXPECT_EQ(refusalOf(Command::Start), Refusal::Emergency);
    give({Command::Resume});
    set(parameters.pulse, 0);
    EXPECT_EQ(refusalOf(Command::Start), Refusal::BadScale);
    set(block.wiring.slave, 64);
    set(own.simulatedSpeed, NAN);
    give({Command::Shutdown});
    EXPECT_EQ(refusalOf(Command::LoopOn), Refusal::NotInitialised);
    EXPECT_TRUE(block.wiring.slave == kAnalogueSlave && own.simulatedSpeed == 0 && parameters.pulse == 0);
}

}  // namespace
}  // namespace servodesk::camming
