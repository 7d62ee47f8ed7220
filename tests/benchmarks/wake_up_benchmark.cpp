// How late the cycle thread wakes while the window paints without a pause, beside cyclictest at the same
// time.
#include <QCoreApplication>
#include <QProcess>

#include <benchmark/benchmark.h>

#include "app/device/workbench.h"
#include "app/motion/core_axis.h"
#include "app/scope/acquisition.h"
#include "motion_core/cycle/real_time.h"
#include "protocols/base/event_loop_scheduler.h"
#include "tests/benchmarks/statistics.h"
#include "tests/support/real_io.h"
#include "ui/shell/main_window.h"
#include "ui/theme/theme.h"

namespace servodesk {
namespace {

constexpr int kWakeUps = 10'000;

/// From its lines "thread: cycle: nanoseconds".
std::vector<double> cyclictestDelaysUs(const QByteArray& output) {
    std::vector<double> delays;
    for (const QByteArray& line : output.split('\n')) {
        if (const QByteArrayList parts = line.split(':'); parts.size() == 3 && parts[0].trimmed() == "0") {
            delays.push_back(parts[2].toDouble() / 1e3);
        }
    }
    return delays;
}

void coreWakeUp(benchmark::State& state) {
    EventLoopScheduler scheduler;
    Workbench workbench(scheduler, scheduler);
    ui::applyTheme(ui::Theme::Light);
    ui::MainWindow window(workbench);
    window.show();
    const bool isOpen = window.machine().connect(motion::CoreAxis::addressOf(0)).has_value();
    if (!isOpen || !test::spinUntil([&] { return window.machine().current()->device()->isReady(); })) {
        state.SkipWithError("the motion core did not start");
        return;
    }
    Acquisition& scope = *window.machine().current()->acquisition();
    scope.setChannels({"Timing.Delay", "Timing.Work"});

    QProcess cyclictest;
    cyclictest.start("cyclictest", {"--mlockall", "--nsecs", "--verbose", "--quiet", "--interval=1000",
                                    "--priority=" + QString::number(core::RealTimeClaim::kPriority),
                                    "--loops=" + QString::number(kWakeUps)});
    const bool isRecording = scope.start().has_value();
    int paints = 0;
    while (state.KeepRunning()) {
        for (; cyclictest.state() != QProcess::NotRunning; ++paints) {
            window.repaint();
            QCoreApplication::processEvents();
        }
    }
    const std::vector<double> theirs = cyclictestDelaysUs(cyclictest.readAllStandardOutput());
    if (!isRecording || theirs.empty()) {
        state.SkipWithError("cyclictest gave no delays: it needs real-time rights");
        return;
    }
    const auto recorded = [&scope](std::size_t channel) {
        const Trace& trace = scope.capture()->channels[channel].trace;
        std::vector<double> values;
        values.reserve(trace.size());
        for (std::size_t index = 0; index < trace.size(); ++index) {
            values.push_back(trace.value(index));
        }
        std::erase_if(values, [](double value) { return std::isnan(value); });
        return values;
    };
    state.counters["paints"] = paints;
    state.counters["median_us"] = test::medianOf(recorded(0));
    state.counters["p99.9_us"] = test::quantileOf(recorded(0), 0.999);
    state.counters["work_median_us"] = test::medianOf(recorded(1));
    state.counters["cyclictest_median_us"] = test::medianOf(theirs);
    state.counters["cyclictest_p99.9_us"] = test::quantileOf(theirs, 0.999);
    state.counters["times_cyclictest"] = test::medianOf(recorded(0)) / test::medianOf(theirs);
}

BENCHMARK(coreWakeUp)->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace servodesk
