#include "tests/motion_core/camming/device/camming_rig.h"

namespace servodesk::camming {
namespace {

/// The home switch is on from 10000 to 12000, and there is a zero pulse each 4000 counts.
class Presets : public CammingTest {
protected:
    Presets() {
        set(parameters.prspos, 500);
        set(parameters.prsvel, 10000);
        set(parameters.sprsvel, 1000);
    }

    /// Where the axis really is when posit is prspos.
    double search() {
        give({Command::Preset});
        step();
        EXPECT_TRUE(states.prson == 1 && states.prsok == 0);
        EXPECT_GT(stepUntilStill(), 0);
        step(100);
        EXPECT_TRUE(states.prson == 0 && states.prsok == 1);
        return own.plantPosition - (variables.posit - 500);
    }
};

TEST_F(Presets, Mode0LoadsOnLeavingTheSwitchEvenAfterRunningOverIt) {
    set(block.plant.homeTo, 10200);
    EXPECT_NEAR(search(), 10000, 2);
}

TEST_F(Presets, Mode1LoadsAtTheNextZeroPulse) {
    set(parameters.prsmode, 1);
    EXPECT_NEAR(search(), 8000, 0.5);
}

TEST_F(Presets, ASearchThatStartsOnTheSwitchBacksOffAgainstPrsdir) {
    set(block.plant.homeFrom, -300);
    set(block.plant.homeTo, 700);
    set(parameters.prsdir, 1);
    step();
    EXPECT_NEAR(search(), 700, 2);
}

TEST_F(Presets, ASecondPresetReversesTheSearchAndStopEndsIt) {
    give({Command::Preset});
    step(300);
    give({Command::Preset});
    step(600);
    EXPECT_NEAR(own.setSpeed, -10000, 1e-6);
    give({Command::Stop});
    stepUntilStill();
    EXPECT_TRUE(states.prson == 0 && states.prsok == 0);
}

TEST_F(Presets, Mode2LoadsOnReachingTheSwitchWithNoSearch) {
    set(parameters.prsmode, 2);
    give({Command::Preset});
    step(10);
    EXPECT_TRUE(states.still == 1 && states.prson == 0);
    set(own.inputs, HomeInput);
    step();
    EXPECT_TRUE(variables.posit == 500 && states.prsok == 1);
    give({Command::RsPrsOk});
    step();
    EXPECT_EQ(states.prsok, 0);
}

TEST_F(Presets, TheMasterIsLoadedOnTheSameEvents) {
    set(parameters.prsposm, -50);
    runMaster(10000);
    // The switch is on from 1000 to 2000 of each 4000.
    for (const auto& [mode, expected] : {std::pair(0, 2010), std::pair(1, 4000), std::pair(2, 1010)}) {
        set(parameters.prsmodem, mode);
        give({Command::PresetM});
        step(100);
        EXPECT_EQ(states.prsonm, mode == 2 ? 0 : 1);
        set(own.inputs, MasterHomeInput);
        step(100);
        set(own.inputs, 0);
        step(210);
        EXPECT_TRUE(states.prsokm == 1 && states.prsonm == 0);
        EXPECT_EQ(variables.positm, -50 + 4100 - expected) << mode;
        runMaster(-10000);
        step(10);
        runMaster(10000);
    }
}

class InputFunctions : public CammingTest {
protected:
    InputFunctions() {
        load(backAndForth());
        set(variables.posit, 30);
        set(variables.positm, 40);
        set(variables.inpcapt, 2);
        set(variables.intcapt, 1);
        step(2);
    }

    void pulse(int function) {
        set(variables.funInp, function);
        set(own.inputs, 0);
        give({Command::Enbl});
        step();
        set(own.inputs, GeneralInput);
        step();
    }
};

TEST_F(InputFunctions, CountsAreLatchedCountedAndLoadedOnceForEachEnbl) {
    for (const int function : {3, 4, 5, 6, 6, 7, 8}) {
        pulse(function);
        EXPECT_TRUE(states.capt == 1 && states.enbl == 0);
        give({Command::RsCapt});
    }
    EXPECT_TRUE(variables.encoder == 31 && variables.encoderm == 42 && states.camex == 0);
    set(variables.funInp, 5);
    for (const int level : {0, 1}) {
        set(own.inputs, level);
        step();
    }
    EXPECT_TRUE(variables.delta1 == 31 && states.capt == 0);
}

TEST_F(InputFunctions, StartAndStopTheCam) {
    for (const int function : {2, 9, 10}) {
        pulse(function);
        EXPECT_EQ(states.camex, 1);
        pulse(1);
        EXPECT_EQ(states.camex, 0);
    }
    EXPECT_TRUE(variables.delta1 == 30 && variables.delta2 == 40);
    for (const int function : {11, 12}) {
        pulse(function);
        step(23);
        EXPECT_EQ(refusalOf(Command::StopCam), Refusal::StopCamBlocked);
        step();
        EXPECT_EQ(refusalOf(Command::StopCam), Refusal::None);
    }
}

TEST_F(InputFunctions, AnInterruptDuringARecalculationIsLateAndGivesWarning8) {
    set(variables.funInt, 5);
    set(own.inputs, InterruptInput);
    give({Command::IntEnbl});
    step();
    EXPECT_TRUE(states.interrupt == 1 && states.intcapt == 0);
    set(parameters.maxvel, 10000);
    set(own.inputs, 0);
    EXPECT_EQ(stepUntil([this] { return states.intcapt == 1; }), 5 + 1);
    EXPECT_TRUE(variables.wrncode == 8 && variables.delta1 == 1 && states.intenbl == 0);
    EXPECT_EQ(refusalOf(Command::RsIntCapt), Refusal::None);
    EXPECT_EQ(states.intcapt, 0);
}

TEST_F(InputFunctions, NoStartStaysArmedOverAnEmergencyOrAStop) {
    set(variables.funInp, 2);
    give({Command::Enbl, Command::Emrg, Command::Resume});
    step();
    EXPECT_EQ(states.enbl, 0);
    give({Command::Enbl});
    step();
    rig.port.stopCammings(1);
    rig.port.releaseCammings(1);
    step(2);
    set(own.inputs, GeneralInput);
    step();
    EXPECT_EQ(states.camex, 0);
}

TEST_F(InputFunctions, TheOutputFollowsItsFunction) {
    const auto levelsAt = [this](std::initializer_list<int> functions) {
        std::string levels;
        for (const int function : functions) {
            set(variables.funOut, function);
            step();
            levels += std::to_string(own.output);
        }
        return levels;
    };
    set(variables.setpos, 30);
    EXPECT_EQ(levelsAt({0, 1, 2, 3, 4, 5, 6}), "0010100");
    give({Command::Start});
    EXPECT_EQ(levelsAt({3}), "1");
    start(Table::of({{133, 100, 0, 0, 0, 1000}, {133, 100, 0, 0, 0, 1001}, {133, 100, 0, 0, 0, 1002}, {138}}),
          1000);
    EXPECT_EQ(levelsAt({5, 6, 7, 8, 9}), "11100");
    step(100);
    EXPECT_EQ(levelsAt({6, 7, 8, 9}), "0010");
    step(100);
    EXPECT_EQ(levelsAt({6, 8, 9}), "001");
    give({Command::Emrg});
    EXPECT_EQ(levelsAt({9}), "0");
}

}  // namespace
}  // namespace servodesk::camming
