// What one CAMMING4 device adds to a cycle: all eight against none, in CPU time and taken in turns.
#include <ctime>

#include <benchmark/benchmark.h>

#include "app/camming/camming_registers.h"
#include "tests/support/core_rig.h"

namespace servodesk::camming {
namespace {

/// Each device runs 126 cycloidal sectors of 20 cycles each, and a loop.
void startDevices(test::CoreRig& rig, bool hasServos) {
    Table table;
    for (int row = 1; row < kRowCount - 1; ++row) {
        table.row(row) = {row % 2 == 1 ? 231 : 235, 200, (row - 1) % 4 < 2 ? 20 : -20};
    }
    table.row(kRowCount - 1) = {138};
    for (std::size_t device = 0; device < core::kCammingCount; ++device) {
        Writes writes(device);
        writes.set("Slave.Servo", hasServos ? static_cast<double>(device) : kAnalogueSlave)
            .setTable(table)
            .give({Command::Init, Command::LoopOn, Command::StartCam})
            .set("Simulated.Speed", 10000);
        rig.port.send({.writes = writes.all()});
    }
}

double nanosecondsOf(core::Core& core, int cycles) {
    const std::clock_t start = std::clock();
    for (int cycle = 0; cycle < cycles; ++cycle) {
        core.step({});
    }
    return static_cast<double>(std::clock() - start) * 1e9 / CLOCKS_PER_SEC;
}

void cammingAxis(benchmark::State& state, bool hasServos) {
    constexpr int kCycles = 1000;
    test::CoreRig idle;
    test::CoreRig busy;
    for (test::CoreRig* rig : {&idle, &busy}) {
        rig->enable({0, 1, 2, 3, 4, 5, 6, 7});
    }
    startDevices(busy, hasServos);
    busy.step(2000);
    double addedNs = 0;
    for ([[maybe_unused]] auto iteration : state) {
        addedNs += nanosecondsOf(busy.core, kCycles) - nanosecondsOf(idle.core, kCycles);
    }
    if (busy.core.memories().read(registerAt(0, offsetof(Block, states.camex))) == 0) {
        state.SkipWithError("The cam has ended.");
    }
    state.counters["ns_per_axis"] =
        addedNs / static_cast<double>(state.iterations() * kCycles * core::kCammingCount);
}
BENCHMARK_CAPTURE(cammingAxis, analogue, false)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(cammingAxis, servo, true)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk::camming
