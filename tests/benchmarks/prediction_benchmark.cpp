#include <QApplication>
#include <QPushButton>
#include <QScopeGuard>
#include <QSlider>
#include <QTabBar>
#include <QTableWidget>

#include <benchmark/benchmark.h>

#include "app/motion/motion_service.h"
#include "app/tuning/tuner.h"
#include "tests/benchmarks/statistics.h"
#include "tests/support/virtual_bench.h"
#include "ui/shell/main_window.h"
#include "ui/tuning/tuning_workspace.h"

namespace servodesk {
namespace {

/// Measures the demo bus's springy axis `runs` times, and shows the Predict page. Null if that fails.
tuner::Tuner* showPrediction(test::VirtualBench& bench, ui::MainWindow& window, std::int64_t runs) {
    const auto settle = [&bench] {
        bench.clock.advance(std::chrono::seconds(2));
        QCoreApplication::processEvents();
    };
    if (!bench.workbench.motion().configure("[System]\nCycle_Time=250\n") ||
        !window.machine().connect("core:sim?servo=1")) {
        return nullptr;
    }
    settle();
    window.showWorkspace(ui::Workspace::Tuning);
    settle();
    window.findChild<QPushButton*>("tuningOpenHalf")->click();
    settle();
    settle();
    tuner::Tuner* tuned = window.tuning().shownTuner();
    bool isMeasured = tuned != nullptr && tuned->mover().takeControl() &&
                      tuned->setSetup({.canFall = false}) && bench.await(tuned->mover().axis()->enable());
    for (std::int64_t run = 0; run < runs; ++run) {
        isMeasured = isMeasured && bench.await(tuned->run(tuner::ResponseTest{.addsToEarlier = true}, true));
    }
    auto* tabs = window.findChild<QTabBar*>("tuningTabs");
    for (int tab = 0; isMeasured && tab < tabs->count(); ++tab) {
        if (tabs->tabData(tab) == "predict") {
            tabs->setCurrentIndex(tab);
        }
    }
    settle();
    return isMeasured ? tuned : nullptr;
}

/// An iteration is one move of the speed gain's slider, in the whole window at 1366x768: the margins over all
/// runs in use, the Bode plot, the step and the trial's plan are computed, and all of it is painted.
void slideAGain(benchmark::State& state) {
    ui::applyTheme(ui::Theme::Light);
    test::VirtualBench bench;
    ui::MainWindow window(bench.workbench);
    window.resize(1366, 768);
    window.show();
    const QScopeGuard closing([&window] { window.machine().clear(); });
    if (showPrediction(bench, window, state.range(0)) == nullptr) {
        state.SkipWithError("the axis could not be measured");
        return;
    }
    auto& slider = *window.findChild<QSlider*>("slider:Axis2.V-K");
    const auto& margins = *window.findChild<QTableWidget*>("predictedMargins");
    std::vector<double> costs;
    for ([[maybe_unused]] const auto iteration : state) {
        const QString before = margins.item(margins.rowCount() - 1, 1)->text();
        const double start = test::threadMs();
        slider.setValue(static_cast<int>(std::ssize(costs) % 8) * 5 - 32);
        // The second pass paints what the first has laid out anew.
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        costs.push_back(test::threadMs() - start);
        if (margins.item(margins.rowCount() - 1, 1)->text() == before) {
            state.SkipWithError("the slider did not change the bandwidth");
            return;
        }
    }
    state.counters["median_ms"] = test::medianOf(costs);
    state.counters["worst_ms"] = std::ranges::max(costs);
}

BENCHMARK(slideAGain)->ArgName("runs")->Arg(1)->Arg(4)->Iterations(200)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk
