// Reading a whole two-axis TGZ over a loopback socket.
#include <benchmark/benchmark.h>

#include "app/device/workbench.h"
#include "protocols/base/event_loop_scheduler.h"
#include "protocols/simulation/tgz/tgz_simulator.h"
#include "tests/support/real_io.h"

namespace servodesk {
namespace {

/// The time is that of both ends, which share the thread.
void tgzWholeDrive(benchmark::State& state) {
    EventLoopScheduler scheduler;
    sim::TgzSimulator simulator(scheduler, {.strict = true});
    Workbench workbench(scheduler, scheduler);
    const std::uint16_t port = simulator.serveUdp("127.0.0.1", 0).value();
    const std::unique_ptr<Device> device = workbench.open("tgz:127.0.0.1:" + std::to_string(port)).value();
    Task<Result<>> connecting = device->connect();
    test::spinUntil([&] { return connecting.isDone(); });
    std::vector<ParameterRef> registers = device->dictionary().parameters();
    std::erase_if(registers, [](const ParameterRef& each) { return !each->address || each->joinsRegisters; });

    double exchanges = 0;
    double registersRead = 0;
    simulator.udpWire().onRequest = [&exchanges](auto) { ++exchanges; };
    while (state.KeepRunning()) {
        Task<std::vector<Result<Reading>>> reading = device->readParameters(registers, {});
        test::spinUntil([&] { return reading.isDone(); });
        registersRead +=
            static_cast<double>(std::ranges::count_if(reading.result(), &Result<Reading>::has_value));
    }
    state.counters["exchanges"] = {exchanges, benchmark::Counter::kAvgIterations};
    state.counters["registers"] = {registersRead, benchmark::Counter::kAvgIterations};
}

BENCHMARK(tgzWholeDrive)->Iterations(200)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk
