// What three running interpolators add to a cycle, and how fast G-code is read.
#include <cmath>

#include <benchmark/benchmark.h>

#include "app/motion/compiler/gcode/gcode.h"
#include "motion_core/cnc/path_run.h"
#include "motion_core/cycle/core.h"
#include "motion_core/servo/virtual_bus.h"
#include "tests/benchmarks/statistics.h"
#include "tests/support/fixed_number.h"

namespace servodesk::core {
namespace {

using test::fixedNumber;

constexpr int kPathCycles = 2000;

/// All ten axes move, at 100 mm/s: on helices, or on a curve of lines that are `lineUm` long.
std::string tenAxisProgram(std::int64_t lineUm, double lengthMm) {
    std::string text = "G90 G1 F6000\n";
    const double stepMm = lineUm == 0 ? 5 : static_cast<double>(lineUm) / 1000;
    for (double way = stepMm; way < lengthMm; way += stepMm) {
        text += lineUm == 0 ? "G3 R20 X" : "X";
        text += fixedNumber(20 * std::sin(way / 20), 5) + " Y" + fixedNumber(20 - 20 * std::cos(way / 20), 5);
        for (const char axis : std::string_view("ZCBUVWAO")) {
            text += std::string(" ") + axis + fixedNumber(way / 50, 5);
        }
        text += "\n";
    }
    return text;
}

/// Thirty enabled servos, which follow `path` on three interpolators, or without one stand in Mode 0.
class PathMachine {
public:
    explicit PathMachine(const std::shared_ptr<const Path>& path) {
        Memories& memories = core_.memories();
        for (std::uint32_t number = 0; number < kInterpolatorCount * kPathAxisCount; ++number) {
            ServoBlock& servo = memories.servo[number];
            servo.control = 0;
            servo.mode = path ? ServoBlock::ByPath : ServoBlock::Unconnected;
            servo.cncNumber = number / kPathAxisCount;
            servo.cncNumberAxes = number % kPathAxisCount;
            memories.interpolator[servo.cncNumber].ratio.fill(1000);
        }
        Program program;
        for (std::size_t number = 0; path && number < kInterpolatorCount; ++number) {
            program.push_back(
                {.kind = Statement::Kind::Gcode, .path = std::make_shared<PathRun>(number, path)});
        }
        core_.addPort().send({.recipe = std::make_shared<RecipeRun>(std::move(program))});
    }

    void timeCycles(std::vector<double>& microseconds) {
        for (int cycle = 0; cycle < kPathCycles; ++cycle) {
            const Nanoseconds start = monotonicNow();
            core_.step({});
            microseconds.push_back(toSeconds(monotonicNow() - start) * 1e6);
        }
    }
    double feed() const { return core_.memories().interpolator[2].actSpeed; }

private:
    VirtualBus bus_;
    Core core_{{}, bus_};
};

/// A slanted straight run of 0.05 mm lines, rounded to three decimals.
std::string coarseProgram() {
    std::string text = "G1 F6000\n";
    for (int line = 1; line < 5000; ++line) {
        text += "X" + fixedNumber(0.05 * line * std::cos(0.3), 3) + " Y" +
                fixedNumber(0.05 * line * std::sin(0.3), 3) + "\n";
    }
    return text;
}

void timeInterpolators(benchmark::State& state, const std::string& text) {
    const auto path = motion::compileGcode(text).path;
    std::vector<double> runningUs;
    std::vector<double> idleUs;
    while (state.KeepRunning()) {
        PathMachine running(path);
        running.timeCycles(runningUs);
        PathMachine(nullptr).timeCycles(idleUs);
        if (std::abs(running.feed() - 6000) > 1) {
            state.SkipWithError("the feed is not held");
        }
    }
    state.counters["idle_median_us"] = test::medianOf(idleUs);
    state.counters["added_median_us"] = test::medianOf(runningUs) - test::medianOf(idleUs);
    state.counters["added_p99_us"] = test::quantileOf(runningUs, 0.99) - test::quantileOf(idleUs, 0.99);
}

void threeInterpolators(benchmark::State& state) {
    timeInterpolators(state, tenAxisProgram(state.range(0), 250));
}

void threeInterpolatorsOnThreeDecimals(benchmark::State& state) {
    timeInterpolators(state, coarseProgram());
}

void gcodeReading(benchmark::State& state) {
    const std::string text = tenAxisProgram(100, static_cast<double>(state.range(0)) / 10);
    while (state.KeepRunning()) {
        if (!motion::compileGcode(text).path) {
            state.SkipWithError("the program was refused");
        }
    }
    state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(text.size()));
}

BENCHMARK(threeInterpolators)
    ->ArgName("line_um")
    ->Arg(0)
    ->Arg(400)
    ->Arg(100)
    ->Arg(20)
    ->Iterations(30)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(threeInterpolatorsOnThreeDecimals)->Iterations(30)->Unit(benchmark::kMillisecond);
BENCHMARK(gcodeReading)
    ->ArgName("lines")
    ->Arg(20'000)
    ->Arg(200'000)
    ->Iterations(3)
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk::core
