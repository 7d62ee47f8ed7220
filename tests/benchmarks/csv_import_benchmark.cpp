// From a file of a million rows to a capture that can be drawn. The import has two threads, so its rate is by
// the wall clock.
#include <random>

#include <benchmark/benchmark.h>

#include "app/files/file_io.h"
#include "app/scope/capture_file.h"
#include "tests/support/paths.h"

namespace servodesk {
namespace {

/// Eight noisy channels at 4 kHz, with three decimals as most tools write them.
std::string tableOfNoise(bool isEuropean) {
    std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same table in every run
    std::normal_distribution noise(0.0, 500.0);
    std::string text = "time,a,b,c,d,e,f,g,h\n";
    for (int row = 0; row < 1'000'000; ++row) {
        text += std::to_string(row / 4000.0);
        for (int channel = 0; channel < 8; ++channel) {
            const std::string number = std::to_string(noise(random));
            text += "," + number.substr(0, number.size() - 3);
        }
        text += isEuropean ? "\r\n" : "\n";
    }
    if (isEuropean) {
        std::ranges::replace(text, ',', ';');
        std::ranges::replace(text, '.', ',');
    }
    return text;
}

void csvImport(benchmark::State& state) {
    const test::TemporaryFolder folder;
    const std::string text = tableOfNoise(state.range(0) != 0);
    const std::string path = folder.path("table.csv");
    Result<> loaded = writeFile(path, text);
    while (loaded && state.KeepRunning()) {
        loaded = loadCapture(path).map([](const Capture&) {});
    }
    if (!loaded) {
        state.SkipWithError(loaded.error().message.c_str());
    }
    state.SetBytesProcessed(state.iterations() * std::ssize(text));
}

BENCHMARK(csvImport)
    ->ArgName("decimal_comma")
    ->Arg(0)
    ->Arg(1)
    ->Iterations(5)
    ->MeasureProcessCPUTime()
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk
