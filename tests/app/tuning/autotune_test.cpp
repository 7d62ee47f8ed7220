// The model method on the simulated EtherCAT bus, judged by the true machine.
#include <gmock/gmock.h>

#include "app/tuning/drive/drive_facts.h"
#include "tests/support/messages.h"
#include "tests/support/tuning_rig.h"

namespace servodesk::tuner {
namespace {

using test::messageOf;
using test::TuningRig;
using testing::HasSubstr;

TEST(TuningJudge, AgreesWithTheReferenceRigsPublishedMargins) {
    // Ms reaches 2 at 0.89 A·s/rad. At 1, the first crossover has 67° and the third 37°.
    const sim::Mechanics rig = sim::Mechanics::referenceRig();
    EXPECT_NEAR(test::trueMargins(rig, test::ruledGains(rig, 0.89)).peakSensitivity, 2, 0.1);
    const test::TrueMargins atOne = test::trueMargins(rig, test::ruledGains(rig, 1));
    EXPECT_TRUE(atOne.isStable);
    EXPECT_NEAR(atOne.firstPhaseMarginDeg, 67, 4);
    EXPECT_NEAR(atOne.otherPhaseMarginDeg, 37, 3);
    EXPECT_NEAR(test::bestSpeedGain(rig), 0.86, 0.04);
    EXPECT_FALSE(test::trueMargins(rig, test::ruledGains(rig, 3)).isStable);
    EXPECT_FALSE(test::trueMargins(rig, {0.1, 0.01, 100}).isStable);
}

TEST(Autotune, MeetsItsTargetsOnTheReferenceRigWithAStrictDrive) {
    test::TuningRigOptions options;
    options.slave.isStrictAboutSync = true;
    TuningRig rig(options);
    const Autotune stiff{tuning::Stiffness::Stiff};
    const MotionPlan plan = rig.tuner->plan(stiff).value();
    EXPECT_THAT(plan.summary, HasSubstr("between -0.8 and 0.8 rev"));
    ASSERT_EQ(messageOf(rig.run(stiff)), "");

    const History& history = rig.tuner->history();
    const tuning::Identification& found = history.response(*history.trials.back().basis)->found;
    EXPECT_NEAR(found.plant.inertiaKgM2, 5e-4, 0.05 * 5e-4);
    EXPECT_NEAR(found.antiResonanceHz.value(), 60, 0.02 * 60);
    EXPECT_NEAR(found.resonanceHz.value(), 134.16, 0.02 * 134.16);
    const test::TrueMargins truth = test::trueMargins(options.machine, rig.trueGains());
    EXPECT_TRUE(truth.isStable);
    EXPECT_LE(truth.peakSensitivity, 2);
    EXPECT_GE(rig.trueGains().speedAPerRadS, 0.9 * test::bestSpeedGain(options.machine));
    EXPECT_LT(rig.machineTimeS, 90);
    EXPECT_GT(rig.machineTimeS, *plan.durationS - 3);
    EXPECT_NEAR(rig.farthestTurns, 0.8, 0.05);
    EXPECT_NEAR(rig.chain().shaftTurns(0, 0), 0, 0.01);
    EXPECT_TRUE(history.trials.back().isKept);
    EXPECT_EQ(history.gainsAsFound.at("V-K"), 30000);
    EXPECT_THAT(rig.drive->unstoredSettings(), testing::UnorderedElementsAre("V-K", "V-Ti", "P-K"));
    EXPECT_TRUE(rig.drive->displacedSettings().empty());
}

TEST(Autotune, AFewRandomMachinesEndStableAndInsideTheirWindows) {
    for (const std::uint64_t seed : {1U, 3U}) {
        const test::AutotuneVerdict verdict = test::judgeAutotune(test::randomMachine(seed));
        EXPECT_EQ(messageOf(verdict.result), "") << seed;
        EXPECT_TRUE(verdict.isStable && verdict.staysInWindow) << seed;
        EXPECT_GE(verdict.shareOfBestGain, 0.7) << seed;
        EXPECT_LT(verdict.machineTimeS, 90) << seed;
    }
}

TEST(ResponseTest, FindsTheFrictionAndTheWeight) {
    test::TuningRigOptions options{.ini = "",
                                   .setup = {.travelTurns = 4, .canFall = true, .torqueNmPerA = 0.1}};
    options.machine.motorFrictionNm = 0.01;
    options.machine.loadFrictionNm = 0.03;
    options.machine.weightNm = 0.08;
    TuningRig rig(options);
    EXPECT_THAT(rig.run(ResponseTest{}).value_or("refused"), HasSubstr("Friction takes"));
    const tuning::Identification& found = rig.tuner->history().responses.back()->found;
    EXPECT_NEAR(found.frictionNm.value(), 0.04, 0.002);
    EXPECT_NEAR(std::abs(found.loadTorqueNm.value()), 0.08, 0.002);
}

TEST(Autotune, BacklashIsRefusedByName) {
    test::TuningRigOptions options{.ini = ""};
    options.machine.backlashRad = 0.02;
    TuningRig rig(options);
    EXPECT_THAT(messageOf(rig.run(Autotune{})), testing::ContainsRegex("[Bb]acklash"));
    EXPECT_EQ(rig.chain().object(0, 0x2700), 30000);
    EXPECT_THAT(messageOf(rig.tuner->predict({})), HasSubstr("Measure the frequency response first"));
}

TEST(GainTrial, PredictsWithoutMotionAndRollsBackWhatBreaksALimit) {
    TuningRig rig({.ini = "[System]\nCycle_Time=500\n"});
    ASSERT_EQ(messageOf(rig.run(ResponseTest{"empty"})), "");
    const Gains tooStiff{{"V-K", 120000}};
    const Prediction predicted = rig.tuner->predict(tooStiff).value();
    const double truePeak =
        test::trueMargins(sim::Mechanics::referenceRig(), {4 * test::kSoftGains.speedAPerRadS, 0.06, 15})
            .peakSensitivity;
    // At four times the gain that it was measured with. It must not flatter.
    EXPECT_GT(predicted.speed.peakSensitivity, 0.97 * truePeak);
    EXPECT_LT(predicted.speed.peakSensitivity, 1.2 * truePeak);
    EXPECT_THAT(messageOf(rig.tuner->plan(GainTrial{{{"V-K", 400000}}})), HasSubstr("unstable"));
    EXPECT_THAT(messageOf(rig.tuner->plan(GainTrial{{{"C-K", 6000}}})), HasSubstr("Measure it again"));
    EXPECT_THAT(messageOf(rig.tuner->plan(GainTrial{{{"D-Mode", 1}}})), HasSubstr("not among"));

    EXPECT_THAT(messageOf(rig.run(GainTrial{tooStiff})), HasSubstr("beyond the limit"));
    EXPECT_EQ(rig.chain().object(0, 0x2700), 30000);
    EXPECT_FALSE(rig.tuner->history().trials.back().isKept);
    EXPECT_TRUE(rig.drive->unstoredSettings().empty());

    const Proposals proposals = rig.await(rig.tuner->propose()).value();
    EXPECT_LT(proposals.byStiffness[0].gains.at("V-K"), proposals.byStiffness[2].gains.at("V-K"));
    EXPECT_THAT(proposals.notchAdvice, HasSubstr("no notch that ServoDesk knows"));
    EXPECT_FALSE(proposals.withNotch);

    // The filter counts only once it has been measured.
    const Gains filter{{"V-Tv", 1500}, {"V-FiFact", 700}};
    EXPECT_THAT(messageOf(rig.tuner->plan(GainTrial{filter})), HasSubstr("until a filter test"));
    EXPECT_THAT(rig.run(FilterTest{filter}).value_or("refused"), HasSubstr("The filter acts"));
    EXPECT_EQ(rig.chain().object(0, 0x2706), 0);
    EXPECT_DOUBLE_EQ(rig.tuner->predict(filter).value().gains.filterShare, 0.7);
}

TEST(FilterTest, ABoundNotchThatDoesNothingIsNeverReliedOn) {
    test::TuningRigOptions options{.ini = "[System]\nCycle_Time=500\n"};
    // The simulated drive holds this register, and ignores it.
    options.setup.bindings = {{Role::NotchFrequency, "V-Tfb", 1}};
    TuningRig rig(options);
    // Or proving the low-pass would pass for proving the notch.
    EXPECT_EQ(rig.tuner->registers().find(Role::FilterTime), nullptr);
    ASSERT_EQ(messageOf(rig.run(ResponseTest{})), "");
    const Gains withNotch = rig.await(rig.tuner->propose()).value().withNotch.value();
    EXPECT_NEAR(withNotch.at("V-Tfb"), 134, 30);
    EXPECT_THAT(messageOf(rig.tuner->plan(GainTrial{withNotch})), HasSubstr("until a filter test"));
    const Result<std::string> tested = rig.run(FilterTest{{{"V-Tfb", withNotch.at("V-Tfb")}}});
    EXPECT_THAT(tested.value_or(messageOf(tested)), HasSubstr("does not act"));
    EXPECT_THAT(messageOf(rig.tuner->plan(GainTrial{withNotch})), HasSubstr("no effect"));
}

TEST(ResponseTest, ACia402DriveNeedsItsTorqueObjectsMappedAndItsGainsBound) {
    test::TuningRigOptions options{.machine = sim::Mechanics::springy(),
                                   .slave = {.kind = sim::EthercatSlaveOptions::Kind::Cia402Drive},
                                   .ini = "",
                                   .setup = {.canFall = false, .torqueNmPerA = 0.005}};
    EXPECT_THAT(messageOf(TuningRig(options).tuner->plan(ResponseTest{})), HasSubstr("0x60B2"));
    options.prepare = [](sim::EthercatChain& chain) {
        for (const auto& [pdo, entry] :
             {std::pair<std::uint16_t, int>{0x1600, 0x60B20010}, {0x1A00, 0x60770010}}) {
            chain.setObject(0, pdo, 3, entry);
            chain.setObject(0, pdo, 0, 3);
        }
    };
    TuningRig rig(options);
    EXPECT_EQ(rig.tuner->method(), Method::None);
    EXPECT_EQ(rig.tuner->currentUnit(), "%");
    // It is rated at 5 A.
    EXPECT_DOUBLE_EQ(rig.await(amperesPerUnitOf(*rig.drive, 1)).value(), 0.05);
    EXPECT_THAT(messageOf(rig.tuner->plan(Autotune{})), HasSubstr("Bind"));
    ASSERT_EQ(messageOf(rig.run(ResponseTest{})), "");
    const tuning::Identification& found = rig.tuner->history().responses.back()->found;
    // A stiff loop on a cycle of 1 ms leaves it rough, and it must say so.
    EXPECT_NEAR(found.plant.inertiaKgM2, 5e-4, found.inertiaUncertainty * 5e-4);
    EXPECT_LT(found.inertiaUncertainty, 0.5);
    EXPECT_NEAR(found.antiResonanceHz.value(), 60, 0.02 * 60);
    EXPECT_THAT(messageOf(rig.tuner->predict({})), HasSubstr("no known scale"));

    // A spare object stands for a gain that does nothing.
    tuner::Setup setup = options.setup;
    setup.bindings = {{Role::SpeedGain, "controlword"}};
    EXPECT_THAT(messageOf(rig.tuner->setSetup(setup)), HasSubstr("cannot be a gain"));
    setup.bindings = {{Role::SpeedGain, "0x2001.0:i64"}};
    ASSERT_EQ(messageOf(rig.tuner->setSetup(setup)), "");
    EXPECT_EQ(rig.tuner->method(), Method::Steps);

    const std::int64_t own = rig.chain().object(0, 0x2001);
    const Gains trial{
        {rig.tuner->registers().find(Role::SpeedGain)->parameter->name, static_cast<double>(own + 1)}};
    const Task<Result<std::string>> trying = rig.tuner->run(StepTest{Loop::Speed, 20, 0.25, true}, true);
    ASSERT_TRUE(rig.await(rig.tuner->setGains(trial)));
    ASSERT_TRUE(rig.clock.advanceUntil([&] { return rig.chain().object(0, 0x2001) != own; },
                                       std::chrono::seconds(5)));
    EXPECT_EQ(messageOf(rig.await(rig.drive->releaseControl())), "");
    EXPECT_EQ(rig.chain().object(0, 0x2001), own);
}

}  // namespace
}  // namespace servodesk::tuner
