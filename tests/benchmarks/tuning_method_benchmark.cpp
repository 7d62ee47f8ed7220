// The mathematics of tuning alone, on machines that are simulated without a bus.
#include <benchmark/benchmark.h>

#include "motion_core/tuning/loop/predicted_step.h"
#include "motion_core/tuning/quantile.h"
#include "tests/motion_core/tuning/random_machines.h"

namespace servodesk {
namespace {

/// All that moving a gain redraws.
void tuningMethodPrediction(benchmark::State& state) {
    const tuning::PlantModel plant = test::identified({}, {})->plant;
    const tuning::LoopGains gains{.speedAPerRadS = 0.8, .integralTimeS = 0.025, .positionGainPerS = 40};
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(marginsOf(plant, gains));
        benchmark::DoNotOptimize(marginsOf(plant, gains, tuning::Loop::Position));
        benchmark::DoNotOptimize(predictedCurves(plant, gains));
        benchmark::DoNotOptimize(predictStep(plant, gains));
    }
}

void tuningMethodFitAndSearch(benchmark::State& state) {
    const test::BenchTest run{.isOverBus = true};
    const tuning::FrequencyResponse response = *test::responseOf({.busCycles = 2}, run);
    while (state.KeepRunning()) {
        const tuning::PlantModel plant = identifyDrive(response, run.gains, 0.1)->plant;
        benchmark::DoNotOptimize(tuning::proposeGains({&plant, 1}, {}));
    }
}

void tuningMethodRandomMachines(benchmark::State& state) {
    while (state.KeepRunning()) {
        std::vector<double> shares;
        double unstable = 0;
        double refusedWithoutBacklash = 0;
        double worstPeak = 0;
        for (unsigned seed = 1; seed <= 200; ++seed) {
            const test::BenchMachine machine = test::randomMachine(seed);
            if (const tuning::Outcome<test::Verdict> verdict = test::tuneAndJudge(machine)) {
                shares.push_back(verdict->shareOfBestGain);
                unstable += verdict->position.isStable ? 0 : 1;
                worstPeak = std::max(worstPeak, verdict->speed.peakSensitivity);
            } else if (machine.backlashRad == 0) {
                ++refusedWithoutBacklash;
            }
        }
        state.counters["tuned"] = static_cast<double>(shares.size());
        state.counters["refused_without_backlash"] = refusedWithoutBacklash;
        state.counters["unstable"] = unstable;
        state.counters["worst_Ms"] = worstPeak;
        state.counters["median_share_of_best"] = tuning::medianOf(shares);
    }
}

BENCHMARK(tuningMethodPrediction)->Unit(benchmark::kMillisecond);
BENCHMARK(tuningMethodFitAndSearch)->Unit(benchmark::kMillisecond);
BENCHMARK(tuningMethodRandomMachines)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace servodesk
