#include <QApplication>
#include <QMouseEvent>
#include <QTabBar>

#include <benchmark/benchmark.h>

#include "app/device/workbench.h"
#include "protocols/base/event_loop_scheduler.h"
#include "tests/benchmarks/statistics.h"
#include "ui/cams/cams_workspace.h"
#include "ui/cams/plots/cam_plots.h"
#include "ui/shell/main_window.h"

namespace servodesk {
namespace {

/// 126 cycloidal rows, whose curves cost the most, then a 139 and a 137. A third exceed the limits.
cams::CamDesign fullCam() {
    cams::CamDesign design{.decimals = 1, .limits = {.stroke = 50, .speed = 1500, .acceleration = 20000}};
    std::int32_t lap = 0;
    for (int row = 1; row < camming::kRowCount - 1; ++row) {
        const std::int32_t sign = (row - 1) / 3 % 2 == 0 ? 1 : -1;
        const std::array stroke{camming::Row{231, 1000, 500 * sign}, camming::Row{234, 1200, 1500 * sign},
                                camming::Row{235, 1000, 400 * sign}};
        design.table.row(row) = stroke.at(static_cast<std::size_t>(row - 1) % stroke.size());
        lap += design.table.row(row).qm;
    }
    design.table.row(camming::kRowCount - 1) = {139, lap, 0};
    design.table.row(camming::kRowCount) = {137, 1};
    return design;
}

/// An iteration is one move of the mouse that holds a joint, in the whole window: the table changes, is
/// checked and sampled, and all that shows it is painted. The argument is the panel on show: findings or
/// limits.
void dragOnAFullCam(benchmark::State& state) {
    constexpr int kRow = 62;
    ui::applyTheme(ui::Theme::Light);
    EventLoopScheduler scheduler;
    Workbench workbench(scheduler, scheduler);
    ui::MainWindow window(workbench);
    window.show();
    window.showWorkspace(ui::Workspace::Cams);
    ui::CamDocument& document = window.cams().document();
    document.add({fullCam()});
    document.setCurrentRow(kRow);
    window.findChild<QTabBar*>("camPanels")->setCurrentIndex(static_cast<int>(state.range(0)));
    QCoreApplication::processEvents();

    auto& plots = *static_cast<ui::CamPlots*>(window.findChild<QWidget*>("camPlots"));
    const cams::Span span = document.review().curves.spans.at(kRow - 1);
    const QPointF joint = plots.camLayout().lanes[0].pixelOf({span.masterEnd, span.slaveEnd});
    const auto send = [&plots](QEvent::Type type, QPointF at) {
        QMouseEvent event(type, at, at, Qt::LeftButton, Qt::LeftButton, {});
        QApplication::sendEvent(&plots, &event);
        // The second pass paints what the first has laid out anew.
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    };
    send(QEvent::MouseButtonPress, joint);
    std::vector<double> costs;
    for ([[maybe_unused]] const auto iteration : state) {
        const camming::Row before = document.design().table.row(kRow);
        const double start = test::threadMs();
        send(QEvent::MouseMove, joint + QPointF(std::ssize(costs) % 3 - 1, 5 + 5 * (std::ssize(costs) % 5)));
        costs.push_back(test::threadMs() - start);
        if (document.design().table.row(kRow) == before) {
            state.SkipWithError("the drag did not change the table");
            return;
        }
    }
    state.counters["worst_ms"] = std::ranges::max(costs);
    state.counters["findings"] = static_cast<double>(document.review().findings.size());
}

BENCHMARK(dragOnAFullCam)->ArgName("panel")->Arg(0)->Arg(1)->Iterations(200)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk
