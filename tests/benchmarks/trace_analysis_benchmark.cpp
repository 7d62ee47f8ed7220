#include <array>
#include <ctime>

#include <QBoxLayout>

#include <benchmark/benchmark.h>

#include "app/scope/math/math_evaluator.h"
#include "motion_core/analysis/spectrum.h"
#include "motion_core/analysis/xy_points.h"
#include "tests/support/signals.h"
#include "ui/scope/analysis/analysis_pane.h"
#include "ui/scope/scope_view.h"

namespace servodesk::ui {
namespace {

/// Eight noisy channels at 4 kHz, which share two traces to spare memory.
const Capture& analysedHour() {
    static const Capture kHour = [] {
        std::minstd_rand random(1);
        std::normal_distribution<double> noise(0, 0.2);
        const auto noisy = [&](double hertz) {
            return test::sampled(3600 * 4000, 4000,
                                 [&](double t) { return std::sin(test::kTurn * hertz * t) + noise(random); });
        };
        const std::array traces{noisy(50), noisy(71)};
        Capture capture;
        for (std::size_t index = 0; index < 8; ++index) {
            capture.channels.push_back({"c" + std::to_string(index), "", "A", traces[index % 2]});
        }
        return capture;
    }();
    return kHour;
}

/// From moving a cursor until the plot and the table are painted.
void analysisCursorMove(benchmark::State& state) {
    QWidget window;
    auto* view = new ScopeView;
    auto* row = new QHBoxLayout(&window);
    row->addWidget(view, 1);
    row->addWidget(new AnalysisPane(*view), 1);
    PlotContent content{.capture = std::make_shared<Capture>(analysedHour())};
    content.showChannels({"c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7"});
    view->setContent(content);
    window.resize(1600, 800);
    window.show();
    std::minstd_rand random(1);
    const auto move = [&] {
        view->setCursors({std::chrono::milliseconds(random() % 600000),
                          std::chrono::milliseconds(3000000 + random() % 600000)});
        for (int round = 0; round < 3; ++round) {
            QCoreApplication::processEvents();
        }
    };
    move();
    double worstMs = 0;
    for ([[maybe_unused]] auto step : state) {
        const std::clock_t start = std::clock();
        move();
        worstMs = std::max(worstMs, static_cast<double>(std::clock() - start) * 1000 / CLOCKS_PER_SEC);
    }
    state.counters["worst_cpu_ms"] = worstMs;
}
BENCHMARK(analysisCursorMove)->Unit(benchmark::kMillisecond)->Iterations(200);

void analysisSpectrumOfAnHour(benchmark::State& state) {
    const Capture& hour = analysedHour();
    for ([[maybe_unused]] auto step : state) {
        benchmark::DoNotOptimize(spectrumOf(hour.channels[0].trace, {}));
    }
}
BENCHMARK(analysisSpectrumOfAnHour)->Unit(benchmark::kMillisecond)->Iterations(2);

void analysisXyOfAnHour(benchmark::State& state) {
    const Capture& hour = analysedHour();
    for ([[maybe_unused]] auto step : state) {
        benchmark::DoNotOptimize(
            xyPointsOf({hour.channels[0].trace}, {hour.channels[1].trace}, Trace::kAllTime));
    }
}
BENCHMARK(analysisXyOfAnHour)->Unit(benchmark::kMillisecond)->Iterations(2);

void analysisMathOfAnHour(benchmark::State& state) {
    const Capture& hour = analysedHour();
    for ([[maybe_unused]] auto step : state) {
        MathEvaluator({{"m", "lowpass(c0 - c1, 100, 4)"}}, hour).update(hour);
    }
}
BENCHMARK(analysisMathOfAnHour)->Unit(benchmark::kMillisecond)->Iterations(1);

}  // namespace
}  // namespace servodesk::ui
