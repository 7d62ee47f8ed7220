// Capturing from the motion core in real time: lost samples while the user zooms, and the flight recorder's
// cost.
#include <ctime>

#include <QCoreApplication>

#include <benchmark/benchmark.h>

#include "app/device/workbench.h"
#include "app/motion/core_axis.h"
#include "app/scope/capture_file.h"
#include "app/scope/session/flight_recorder.h"
#include "app/scope/session/scope_session.h"
#include "protocols/base/event_loop_scheduler.h"
#include "tests/support/paths.h"
#include "tests/support/real_io.h"
#include "ui/scope/scope_view.h"

namespace servodesk {
namespace {

struct RealTimeCore {
    RealTimeCore(int cycleUs, std::size_t axes) {
        isUp = workbench.motion()
                   .configure("[System]\nCycle_Time=" + std::to_string(cycleUs) + "\n")
                   .has_value();
        for (std::size_t servo = 0; servo < axes; ++servo) {
            Device& device =
                *devices.emplace_back(workbench.open(motion::CoreAxis::addressOf(servo)).value());
            device.keepConnected();
            isUp = isUp && test::spinUntil([&device] { return device.isReady(); });
            session.attach(std::to_string(servo), device);
        }
    }

    EventLoopScheduler scheduler;
    Workbench workbench{scheduler, scheduler};
    std::vector<std::unique_ptr<Device>> devices;
    ScopeSession session{scheduler};
    bool isUp = false;
};

/// The argument says whether it records to disk.
void captureWhileZooming(benchmark::State& state) {
    const test::TemporaryFolder folder;
    RealTimeCore core(100, 8);
    ScopeSetup setup;
    for (const std::string& source : core.session.sources()) {
        for (const char* name : {"Position", "WriteSpeed", "Timing.Delay", "Timing.Work"}) {
            setup.channels.push_back({source, name});
        }
    }
    const bool isOnDisk = state.range(0) != 0;
    if (!core.isUp || !core.session.setSetup(setup) ||
        !(isOnDisk ? core.session.recordTo(folder.path("a.sdcap")) : core.session.start())) {
        state.SkipWithError("the recording did not start");
        return;
    }
    ui::ScopeView view;
    view.resize(1600, 800);
    view.show();
    ui::PlotContent content{.capture = core.session.capture(), .isGrowing = true};
    std::vector<std::string> names;
    for (const Channel& channel : content.capture->channels) {
        names.push_back(channel.name);
    }
    content.showChannels(names);

    int zooms = 0;
    while (state.KeepRunning()) {
        for (const Nanoseconds start = monotonicNow(); monotonicNow() - start < std::chrono::seconds(20);
             ++zooms) {
            const Nanoseconds end = monotonicNow() - start;
            view.setContent(content);
            view.showRange({end - end / (1 << zooms % 12), end});
            view.repaint();
            QCoreApplication::processEvents();
        }
    }
    core.session.stop();
    Result<Capture> capture = *core.session.capture();
    if (isOnDisk) {
        test::spinUntil(
            [&] { return (capture = loadCapture(folder.path("a.sdcap"))) && capture->damage.empty(); });
    }
    double samples = 0;
    double gaps = 0;
    for (const Channel& channel : capture.value().channels) {
        samples += static_cast<double>(channel.trace.statistics().count);
        gaps += static_cast<double>(channel.trace.statistics().lost);
    }
    // Every deadline is a sample, or a cycle that the core itself has missed, or lost.
    const auto deadlines = static_cast<double>(
        capture->channels[0].trace.timeSpan()->length() / std::chrono::microseconds(100) + 1);
    state.counters["zooms"] = zooms;
    state.counters["samples"] = samples;
    state.counters["gaps"] = gaps;
    state.counters["deadlines_without_sample"] = deadlines - samples / 32;
    state.counters["cycles_missed_by_core"] = core.workbench.motion().timers().missedCycles;
}

BENCHMARK(captureWhileZooming)->Arg(0)->Arg(1)->Iterations(1)->Unit(benchmark::kSecond);

/// Of the whole process, in percent of one processor.
double processLoadOver(std::chrono::seconds duration) {
    const std::clock_t start = std::clock();
    test::spinFor(duration);
    return 100.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / toSeconds(duration);
}

void flightRecorderOf64Axes(benchmark::State& state) {
    RealTimeCore core(1000, 64);
    if (!core.isUp) {
        state.SkipWithError("the motion core did not start");
        return;
    }
    while (state.KeepRunning()) {
        state.counters["cpu_percent_off"] = processLoadOver(std::chrono::seconds(5));
        core.session.flightRecorder().switchOn({});
        test::spinFor(std::chrono::seconds(8));
        state.counters["cpu_percent_on"] = processLoadOver(std::chrono::seconds(5));
    }
}

BENCHMARK(flightRecorderOf64Axes)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace servodesk
