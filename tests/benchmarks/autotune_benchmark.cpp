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
        state.counters["inertia_error_percent"] = 100 * verdict.inertiaError;
        state.counters["antiresonance_error_percent"] = 100 * verdict.antiResonanceError;
        state.counters["resonance_error_percent"] = 100 * verdict.resonanceError;
        state.counters["true_Ms"] = verdict.peakSensitivity;
        state.counters["percent_of_best_gain"] = 100 * verdict.shareOfBestGain;
        state.counters["machine_s"] = verdict.machineTimeS;
    }
}
BENCHMARK(autotuneReferenceRig)->Iterations(1)->Unit(benchmark::kSecond);

void countVerdict(std::map<std::string, double>& counts, const AutotuneVerdict& verdict) {
    const auto noteHighest = [&counts](const std::string& name, double value) {
        counts[name] = std::max(counts[name], value);
    };
    counts[verdict.result ? "tuned" : "refused"] += 1;
    counts["unstable"] += verdict.isStable ? 0 : 1;
    counts["beyond_window"] += verdict.staysInWindow ? 0 : 1;
    counts["not_rolled_back"] += verdict.result || verdict.hasOwnGains ? 0 : 1;
    noteHighest("longest_machine_s", verdict.machineTimeS);
    if (verdict.result) {
        counts["true_Ms_above_2"] += verdict.peakSensitivity > 2 ? 1 : 0;
        noteHighest("worst_true_Ms", verdict.peakSensitivity);
        noteHighest("worst_inertia_error_percent", 100 * verdict.inertiaError);
        noteHighest("worst_frequency_error_percent",
                    100 * std::max(verdict.antiResonanceError, verdict.resonanceError));
    }
}

/// The machines with seeds up to the argument, from these shares of their best gain. Each refusal goes to
/// standard error.
void autotuneRandomMachines(benchmark::State& state, double leastShare, double mostShare) {
    for (auto iteration : state) {
        std::vector<double> shares;
        std::map<std::string, double> counts;
        for (std::int64_t seed = 1; seed <= state.range(0); ++seed) {
            const AutotuneVerdict verdict =
                judgeAutotune(randomMachine(static_cast<std::uint64_t>(seed), leastShare, mostShare));
            countVerdict(counts, verdict);
            if (verdict.result) {
                shares.push_back(verdict.shareOfBestGain);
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
BENCHMARK_CAPTURE(autotuneRandomMachines, usual, 0.25, 0.6)
    ->Arg(200)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(autotuneRandomMachines, fromVerySoft, 0.1, 0.25)
    ->Arg(50)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);

}  // namespace
}  // namespace servodesk::test
