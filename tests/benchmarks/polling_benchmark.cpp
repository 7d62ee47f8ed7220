// Exchanges achieved on the real clock, as a share of those that the baud rate allows.
#include <array>

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <unistd.h>

#include "app/device/workbench.h"
#include "app/scope/acquisition.h"
#include "protocols/base/event_loop_scheduler.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"

namespace servodesk {
namespace {

/// The sweeps a second of a loop that does nothing but blocking writes and reads: all that a pseudo-terminal
/// allows.
double bareLoopHz(const std::string& path) {
    const std::array<std::pair<const char*, ssize_t>, 3> reads{
        {{"\x2B\xD2\x96\x01\x97", 7}, {"\x2B\xD2\x9A\x01\x93", 7}, {"\x2B\xD1\xA8\x01\x86", 5}}};
    const int line = ::open(path.c_str(), O_RDWR | O_NOCTTY);
    std::array<char, 16> reply{};
    const Nanoseconds start = monotonicNow();
    int sweeps = 0;
    for (; monotonicNow() - start < std::chrono::seconds(2); ++sweeps) {
        for (const auto& [request, replyBytes] : reads) {
            if (::write(line, request, 5) != 5 || ::read(line, reply.data(), reply.size()) != replyBytes) {
                ::close(line);
                return 0;
            }
        }
    }
    const double seconds = toSeconds(monotonicNow() - start);
    ::close(line);
    return sweeps / seconds;
}

/// Position, speed and current take 34 bytes by single reads, and 16 by a scope read.
void polling(benchmark::State& state, bool overPty, int baud, bool readsSingly) {
    const test::TemporaryFolder folder;
    const std::string rate = std::to_string(baud);
    std::unique_ptr<test::ChildProgram> simulator;
    if (overPty) {
        simulator = test::startSimulatedTga(folder.path("tty"), {"--baud", rate});
    }
    if (overPty && readsSingly) {
        state.counters["bare_loop_share"] = bareLoopHz(folder.path("tty")) * 34 * 10 / baud;
    }
    EventLoopScheduler home;
    PortThread ports;
    Workbench workbench(home, ports.scheduler());
    const std::string port = overPty ? folder.path("tty") : "sim";
    const std::unique_ptr<Device> device =
        workbench.open("tga:" + port + "?baud=" + rate + (readsSingly ? "&probe=0" : "")).value();
    Result<> done = test::finish(device->connect());
    Acquisition acquisition(*device);
    acquisition.setChannels({"actual_position", "actual_speed", "q_current"});
    while (state.KeepRunning()) {
        done = done ? test::finish(acquisition.streamFor(std::chrono::seconds(4))) : done;
    }
    if (!done) {
        state.SkipWithError(done.error().message.c_str());
        return;
    }
    const Trace& trace = acquisition.capture()->channels.front().trace;
    const double sweepsHz =
        static_cast<double>(trace.size() - 1) / toSeconds(trace.time(trace.size() - 1) - trace.time(0));
    state.counters["sweeps_hz"] = sweepsHz;
    state.counters["share_of_wire"] = sweepsHz * (readsSingly ? 34 : 16) * 10 / baud;
}

BENCHMARK_CAPTURE(polling, in_process_57600_single_reads, false, 57600, true)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(polling, pty_57600_single_reads, true, 57600, true)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(polling, pty_57600_scope_reads, true, 57600, false)
    ->Iterations(1)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(polling, pty_9600_single_reads, true, 9600, true)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace servodesk
