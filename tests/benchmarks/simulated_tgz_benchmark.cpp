#include <benchmark/benchmark.h>

#include "protocols/base/virtual_scheduler.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/support/hex.h"

namespace servodesk {
namespace {

/// One second of a simulated TGZ after the datagram `commands`.
void simulatedTgzSecond(benchmark::State& state, const char* commands) {
    VirtualScheduler clock;
    sim::TgzSimulator simulator(clock, {});
    const std::unique_ptr<DatagramLink> udp = simulator.udpCable();
    if (!udp->open()) {
        state.SkipWithError("the cable did not open");
        return;
    }
    udp->send(test::hex(std::string("47 54 ") + commands));
    while (state.KeepRunning()) {
        clock.advance(std::chrono::seconds(1));
    }
}

BENCHMARK_CAPTURE(simulatedTgzSecond, disabled, "01 03 03")->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(simulatedTgzSecond, holding, "02 11 00 01 00 00 00")->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(simulatedTgzSecond, moving,
                  "02 03 03 07 00 00 00 02 19 08 00 00 10 00 02 11 00 01 00 00 00")
    ->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace servodesk
