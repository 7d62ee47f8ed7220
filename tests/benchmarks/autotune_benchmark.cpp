#include <iostream>

#include <benchmark/benchmark.h>

#include "tests/benchmarks/statistics.h"
#include "tests/support/tuning_rig.h"

namespace servodesk::test {
namespace {

void autotuneReferenceRig(benchmark::State& state) {
    for (auto iteration : state) {
        const AutotuneVerdict verdict = judgeAutotune({});
        if (!verdict.result) {
            state.SkipWithError(verdict.result.error().message.c_str());
        }
        state.counters["true_Ms"] = verdict.peakSensitivity;
        state.counters["percent_of_best_gain"] = 100 * verdict.shareOfBestGain;
        state.counters["machine_s"] = verdict.machineTimeS;
    }
}
BENCHMARK(autotuneReferenceRig)->Iterations(1)->Unit(benchmark::kSecond);

/// The machines with seeds from the first argument to the second. Each refusal goes to standard error.
void autotuneRandomMachines(benchmark::State& state) {
    for (auto iteration : state) {
        std::vector<double> shares;
        std::map<std::string, double> counts;
        for (std::int64_t seed = state.range(0); seed <= state.range(1); ++seed) {
            const AutotuneVerdict verdict = judgeAutotune(randomMachine(static_cast<std::uint64_t>(seed)));
            counts[verdict.result ? "tuned" : "refused"] += 1;
            counts["unstable"] += verdict.isStable ? 0 : 1;
            counts["beyond_window"] += verdict.staysInWindow ? 0 : 1;
            counts["not_rolled_back"] += verdict.result || verdict.hasOwnGains ? 0 : 1;
            counts["longest_machine_s"] = std::max(counts["longest_machine_s"], verdict.machineTimeS);
            if (verdict.result) {
                shares.push_back(verdict.shareOfBestGain);
                counts["worst_true_Ms"] = std::max(counts["worst_true_Ms"], verdict.peakSensitivity);
            }
            if (!verdict.result || !verdict.isStable) {
                std::cerr << "machine " << seed << ": "
                          << (verdict.result ? "unstable" : verdict.result.error().message) << "\n";
            }
        }
        state.counters.insert(counts.begin(), counts.end());
        if (!shares.empty()) {
            state.counters["median_percent_of_best_gain"] = 100 * medianOf(shares);
            state.counters["least_percent_of_best_gain"] = 100 * quantileOf(shares, 0);
        }
    }
}
BENCHMARK(autotuneRandomMachines)->Args({1, 200})->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace servodesk::test
