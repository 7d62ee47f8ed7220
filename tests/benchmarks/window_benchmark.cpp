#include <QCheckBox>
#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QThread>

#include <benchmark/benchmark.h>

#include "protocols/base/traffic_log.h"
#include "protocols/base/virtual_scheduler.h"
#include "ui/logs/traffic_view.h"
#include "ui/theme/theme.h"

namespace servodesk {
namespace {

/// The real program, with settings of its own, on whatever platform the benchmarks run on.
class RunningWindow {
public:
    explicit RunningWindow(const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_DATA_HOME", home_.path());
        environment.insert("QT_LOGGING_RULES", "servodesk.startup.debug=true");
        environment.insert("QT_FORCE_STDERR_LOGGING", "1");
        process_.setProcessEnvironment(environment);
        process_.setReadChannel(QProcess::StandardError);
        process_.start(QCoreApplication::applicationDirPath() + "/servodesk", arguments);
    }

    ~RunningWindow() {
        process_.terminate();
        process_.waitForFinished();
    }

    bool waitForPaint() {
        QByteArray said;
        while (!said.contains("window painted") && process_.waitForReadyRead()) {
            said += process_.readAll();
        }
        return said.contains("window painted");
    }

    struct Usage {
        double processorS = 0;
        double timeSlices = 0;
    };

    /// Summed over its threads.
    Usage usage() const {
        Usage total;
        const QDir threads(QString("/proc/%1/task").arg(process_.processId()));
        for (const QString& thread : threads.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            if (QFile file(threads.filePath(thread + "/schedstat")); file.open(QIODevice::ReadOnly)) {
                const QByteArrayList fields = file.readAll().trimmed().split(' ');
                total.processorS += fields.value(0).toDouble() / 1e9;
                total.timeSlices += fields.value(2).toDouble();
            }
        }
        return total;
    }

private:
    QTemporaryDir home_;
    QProcess process_;
};

double secondsSinceLaunch(Nanoseconds start) {
    return std::chrono::duration<double>(monotonicNow() - start).count();
}

void windowStartUp(benchmark::State& state, const QStringList& arguments) {
    for ([[maybe_unused]] const auto iteration : state) {
        const Nanoseconds start = monotonicNow();
        RunningWindow window(arguments);
        if (!window.waitForPaint()) {
            state.SkipWithError("servodesk did not paint its window; is it built?");
            break;
        }
        state.SetIterationTime(secondsSinceLaunch(start));
    }
}

void windowIdle(benchmark::State& state, const QStringList& arguments) {
    constexpr int kSeconds = 5;
    RunningWindow window(arguments);
    if (!window.waitForPaint() || window.usage().processorS == 0) {
        state.SkipWithError("servodesk did not paint its window, or /proc has no scheduler statistics");
        return;
    }
    QThread::sleep(2);
    for ([[maybe_unused]] const auto iteration : state) {
        const RunningWindow::Usage before = window.usage();
        QThread::sleep(kSeconds);
        const RunningWindow::Usage after = window.usage();
        state.counters["percent_of_a_core"] = 100 * (after.processorS - before.processorS) / kSeconds;
        state.counters["wake_ups_per_s"] = (after.timeSlices - before.timeSlices) / kSeconds;
    }
}

/// An iteration is one second of 1000 frames into a full log, with all of them on show.
void trafficLogSecond(benchmark::State& state) {
    ui::applyTheme(ui::Theme::Light);
    VirtualScheduler clock;
    TrafficLog log;
    ui::TrafficView view(log, clock);
    view.findChild<QCheckBox*>("trafficHideRoutine")->setChecked(false);
    view.resize(1170, 260);
    const auto addFrame = [&] {
        log.add({clock.now(), "/dev/ttyUSB0", TrafficEntry::Kind::Sent, "2B D2 96 01 97", "read dword 0x0196",
                 true});
    };
    for (std::size_t frame = 0; frame < TrafficLog::kCapacity; ++frame) {
        addFrame();
    }
    view.show();
    view.setDevicesOpen(true);
    for ([[maybe_unused]] const auto iteration : state) {
        for (int frame = 0; frame < 1000; ++frame) {
            addFrame();
            clock.advance(std::chrono::milliseconds(1));
            QCoreApplication::processEvents();
        }
    }
}

BENCHMARK(trafficLogSecond)->Iterations(20)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(windowStartUp, start_page, {})
    ->UseManualTime()
    ->Iterations(5)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(windowStartUp, demo, {"--demo"})
    ->UseManualTime()
    ->Iterations(5)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(windowIdle, start_page, {})->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(windowIdle, demo, {"--demo"})->Iterations(1)->Unit(benchmark::kSecond);

}  // namespace
}  // namespace servodesk
