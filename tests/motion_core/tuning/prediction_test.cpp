#include <gtest/gtest.h>

#include "motion_core/tuning/loop/predicted_step.h"
#include "tests/motion_core/tuning/random_machines.h"

namespace servodesk::test {
namespace {

using namespace tuning;

const LoopGains kRigGains{.speedAPerRadS = 1, .integralTimeS = 0.02, .sampleS = 250e-6};

TEST(Margins, MatchTheClosedFormOfAnIntegratorWithDeadTime) {
    const PlantModel plant{.torqueNmPerA = 0.1, .inertiaKgM2 = 5e-4, .delayS = 2e-3};
    const Margins margins = marginsOf(plant, {.speedAPerRadS = 1});
    ASSERT_EQ(margins.gainCrossovers.size(), 1U);
    EXPECT_NEAR(margins.gainCrossovers[0].hertz, 200 / kRadPerCycle, 0.01);
    EXPECT_NEAR(margins.gainCrossovers[0].phaseMarginDeg, 90 - 0.4 * 360 / kRadPerCycle, 0.02);
    EXPECT_NEAR(margins.phaseCrossovers.at(0).hertz, 125, 0.05);
    const double critical = std::numbers::pi / 2 / 0.4;
    EXPECT_NEAR(margins.gainMarginDb(), 20 * std::log10(critical), 0.01);
    EXPECT_TRUE(marginsOf(plant, {.speedAPerRadS = 0.99 * critical}).isStable);
    EXPECT_FALSE(marginsOf(plant, {.speedAPerRadS = 1.01 * critical}).isStable);
    EXPECT_FALSE(marginsOf(plant, {.speedAPerRadS = 0.1, .integralTimeS = 1.5e-3}).isStable);
    EXPECT_FALSE(marginsOf(plant, {.speedAPerRadS = -1}).isStable);
    // Far beyond the limit, the curve passes well clear of -1 again.
    const Margins beyond = marginsOf(plant, {.speedAPerRadS = 2 * critical});
    EXPECT_LT(beyond.peakSensitivity, 2);
    EXPECT_EQ(brokenLimit(beyond, {}), Limit::Stability);
}

TEST(Margins, AreThoseOfTheReferenceRigAtEveryCrossover) {
    const Margins margins = marginsOf(BenchMachine().truth(), kRigGains);
    ASSERT_EQ(margins.gainCrossovers.size(), 3U);
    EXPECT_NEAR(margins.gainCrossovers[0].hertz, 27, 0.6);
    EXPECT_NEAR(margins.gainCrossovers[0].phaseMarginDeg, 67, 0.6);
    EXPECT_NEAR(margins.gainCrossovers[2].hertz, 222, 2);
    EXPECT_NEAR(margins.gainCrossovers[2].phaseMarginDeg, 37, 1);
    const std::vector<LoopPoint> curves = predictedCurves(BenchMachine().truth(), kRigGains);
    const auto sensitivity = [](const LoopPoint& point) { return std::abs(point.sensitivity); };
    EXPECT_NEAR(sensitivity(std::ranges::max(curves, {}, sensitivity)), margins.peakSensitivity, 0.01);
    const std::vector<double> phases = phasesDeg(curves, &LoopPoint::plant);
    EXPECT_NEAR(phases.front(), -90, 1);
    const double lastHz = curves.back().hertz;
    EXPECT_NEAR(phases.back(), -90 - 360 * lastHz * 500e-6 - std::atan(lastHz / 800) * 360 / kRadPerCycle, 1);
}

TEST(Margins, CallStableWhatComesToRestInTime) {
    int unstable = 0;
    for (unsigned seed = 1; seed <= 40; ++seed) {
        BenchMachine machine = randomMachine(seed);
        machine.frictionNm = machine.backlashRad = machine.disturbanceA = 0;
        machine.encoderBits = 50;
        machine.currentLimitA = 1e6;
        const LoopGains gains{.speedAPerRadS = 0.5 * std::pow(2.0, seed % 7),
                              .integralTimeS = 0.02,
                              .positionGainPerS = 20.0 * (seed % 4),
                              .sampleS = machine.loopS()};
        const Margins margins = marginsOf(machine.truth(), gains, Loop::Position);
        if (std::max(margins.peakSensitivity, marginsOf(machine.truth(), gains).peakSensitivity) > 6) {
            continue;
        }
        BenchRun run(machine, gains);
        std::array<double, 2> peaksA{};
        for (std::size_t cycle = 0; cycle < 4000; ++cycle) {
            run.step(cycle == 0 ? 1 : 0, 0);
            peaksA[cycle / 2000] = std::max(peaksA[cycle / 2000], std::abs(run.commandA));
        }
        EXPECT_EQ(margins.isStable, peaksA[1] < 0.9 * peaksA[0]) << seed;
        unstable += margins.isStable ? 0 : 1;
    }
    EXPECT_GT(unstable, 5);
    EXPECT_LT(unstable, 30);
}

TEST(GainSearch, FindsTheReferenceRigsTableOfNotches) {
    struct Row {
        std::optional<Notch> notch;
        double gain;
        double gainIfShifted;
    };
    const PlantModel rig = BenchMachine().truth();
    for (const Row& row :
         {Row{{}, 0.89, 0.86}, Row{Notch{134, 0.7, 0.07}, 1.55, 1.52}, Row{Notch{134, 0.5, 0.02}, 1.42, 1.02},
          Row{Notch{120, 0.5, 0.02}, 1.36, 1.33}, Row{Notch{150, 0.5, 0.02}, 0.75, 0.31}}) {
        SearchOptions options{.base = {.notch = row.notch, .sampleS = 250e-6}, .limits = {2, 0, 0, 0, 0}};
        EXPECT_NEAR(highestGains({&rig, 1}, options)->gains.speedAPerRadS / row.gain, 1, 0.03);
        options.limits.modeShift = 0.1;
        EXPECT_NEAR(highestGains({&rig, 1}, options)->gains.speedAPerRadS / row.gainIfShifted, 1, 0.03);
    }
}

TEST(GainSearch, ProposesRisingGainsThatTheRegistersHoldAndEveryLoadBears) {
    const std::array plants{BenchMachine().truth(),
                            BenchMachine{.loadKgM2 = 1e-4, .antiResonanceHz = 120}.truth()};
    SearchOptions options{.base = kRigGains, .speedGain = {.step = 0.01}, .positionGain = {.step = 1}};
    const std::array<Proposal, 3> proposals = *proposeGains(plants, options);
    for (std::size_t at = 0; at < proposals.size(); ++at) {
        const LoopGains& gains = proposals[at].gains;
        EXPECT_EQ(brokenLimit(plants, gains, {.peakSensitivity = kPeakSensitivities[at]}), Limit::None);
        EXPECT_GT(proposals[at].worstPeakSensitivity, 0.95 * kPeakSensitivities[at]);
        EXPECT_NEAR(std::remainder(gains.speedAPerRadS, 0.01), 0, 1e-12);
        EXPECT_EQ(gains.positionGainPerS, std::floor(gains.speedAPerRadS * 200 / 4 + 1e-9));
    }
    options.speedGain.most = 0.2;
    EXPECT_EQ(highestGains(plants, options)->limitedBy, Limit::Register);
    options.speedGain = {.step = 5};
    EXPECT_EQ(highestGains(plants, options).error().reason, Refusal::Reason::NoAcceptableGain);
}

TEST(GainSearch, StaysWithinWhatWasMeasured) {
    PlantModel plant = BenchMachine{.antiResonanceHz = 0}.truth();
    plant.highestHz = 100;
    const Proposal proposal = *highestGains({&plant, 1}, {});
    EXPECT_EQ(proposal.limitedBy, Limit::MeasuredBand);
    EXPECT_NEAR(proposal.speed.gainCrossovers.at(0).hertz, 25, 1);
    for (int hertz = 2; hertz <= 100; ++hertz) {
        plant.corrections.push_back({static_cast<double>(hertz), 1, hertz > 10 && hertz < 50 ? 0.5 : 1});
    }
    EXPECT_EQ(proposeGains({&plant, 1}, {}).error().reason, Refusal::Reason::LowCoherenceAtCrossover);
}

TEST(GainSearch, AdvisesANotchOnlyWhereItHelps) {
    const PlantModel rig = BenchMachine().truth();
    const std::optional<NotchAdvice> advice = adviseNotch({&rig, 1}, {.base = kRigGains});
    ASSERT_TRUE(advice);
    EXPECT_NEAR(advice->with.gains.notch->hertz, 128, 8);
    EXPECT_GT(advice->with.gains.speedAPerRadS, 1.5 * advice->without.gains.speedAPerRadS);
    const PlantModel rigid = BenchMachine{.antiResonanceHz = 0}.truth();
    EXPECT_FALSE(adviseNotch({&rigid, 1}, {.base = kRigGains}));
}

TEST(PredictedStep, MatchesTheClosedForms) {
    // The symmetric optimum overshoots by 43.4 % and settles after 16.5 lags.
    const PlantModel plant{.torqueNmPerA = 0.1, .inertiaKgM2 = 5e-4, .currentLagS = 2.5e-3};
    const StepMetrics optimum = predictStep(plant, {.speedAPerRadS = 1, .integralTimeS = 0.01}).metrics;
    EXPECT_NEAR(optimum.overshootPercent, 43.4, 0.3);
    EXPECT_NEAR(optimum.settlingTimeS.value_or(0), 16.5 * 2.5e-3, 3e-4);
    // P over P is of second order, here with a damping of 0.5.
    const PlantModel ideal{.torqueNmPerA = 0.1, .inertiaKgM2 = 5e-4};
    EXPECT_NEAR(predictStep(ideal, {.speedAPerRadS = 1, .positionGainPerS = 200}, {.loop = Loop::Position})
                    .metrics.overshootPercent,
                16.3, 0.2);
    // At the limit, 80 rad/s take 80 J / (kt i).
    const PredictedStep limited =
        predictStep(ideal, {.speedAPerRadS = 1}, {.height = -100, .currentLimitA = 2});
    EXPECT_TRUE(limited.isSaturated);
    EXPECT_NEAR(limited.metrics.riseTimeS.value_or(0), 0.2, 1e-3);
}

TEST(PredictedStep, FollowsTheMachineInTime) {
    const BenchMachine machine{.disturbanceA = 0, .encoderBits = 50, .loopsPerCycle = 5, .delayLoops = 6};
    const LoopGains gains{.speedAPerRadS = 0.8, .integralTimeS = 0.025};
    const PredictedStep step = predictStep(machine.truth(), gains, {.durationS = 0.1});
    BenchRun run(machine, gains);
    for (int cycle = 1; cycle < 390; ++cycle) {
        run.step(0, 1);
        const auto at =
            std::ranges::lower_bound(step.timesS, cycle * BenchMachine::kBusS - 1e-9) - step.timesS.begin();
        ASSERT_NEAR(step.response[static_cast<std::size_t>(at)], run.seenRadS, 0.04) << cycle;
    }
    EXPECT_FALSE(predictStep(machine.truth(), {.speedAPerRadS = 20}).metrics.settlingTimeS);
}

}  // namespace
}  // namespace servodesk::test
