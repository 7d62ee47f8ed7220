#include <algorithm>
#include <array>

#include <QCoreApplication>
#include <QLineEdit>
#include <QTableView>

#include <benchmark/benchmark.h>

#include "app/device/workbench.h"
#include "app/files/file_io.h"
#include "protocols/base/event_loop_scheduler.h"
#include "protocols/base/text.h"
#include "tests/benchmarks/statistics.h"
#include "tests/support/paths.h"
#include "ui/shell/main_window.h"

namespace servodesk {
namespace {

constexpr int kGridEntries = 20'000;
constexpr int kEntriesInRecord = 10;

std::string edsOfManyRecords() {
    constexpr std::array kParts{"Current", "Speed", "Position", "Brake", "Encoder", "Homing", "Thermal"};
    constexpr std::array kMeasures{"gain", "limit", "filter time", "offset", "window", "timeout"};
    std::string text = "[DeviceInfo]\nProductName=Large drive\n";
    for (std::size_t record = 0; record < kGridEntries / kEntriesInRecord; ++record) {
        const std::string index = formatHex(0x2000 + record, 4).substr(2);
        const std::string name = kParts.at(record % kParts.size()) + (" loop " + std::to_string(record));
        text.append("[" + index).append("]\nParameterName=" + name).append("\nObjectType=9\nSubNumber=10\n");
        for (std::size_t sub = 0; sub < kEntriesInRecord; ++sub) {
            text.append("[" + index).append("sub" + std::to_string(sub)).append("]\nParameterName=");
            text.append(kMeasures.at(sub % kMeasures.size())).append(" of stage " + std::to_string(sub));
            text.append("\nDataType=4\nAccessType=rw\nDefaultValue=100\nLowLimit=0\nHighLimit=5000\n");
        }
    }
    return text;
}

/// An iteration is one key in the search field of the whole window, until the grid has been painted.
void filterTwentyThousandEntries(benchmark::State& state) {
    const test::TemporaryFolder folder;
    ui::applyTheme(ui::Theme::Light);
    EventLoopScheduler scheduler;
    Workbench workbench(scheduler, scheduler);
    ui::MainWindow window(workbench);
    window.show();
    std::ignore = writeFile(folder.path("large.eds"), edsOfManyRecords());
    window.machine().browse(folder.path("large.eds"));
    QCoreApplication::processEvents();
    const Device& device = *window.machine().current()->device();
    const double beforeOpening = test::threadMs();
    while (device.identity().model.empty() && device.problem().empty()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QCoreApplication::processEvents();
    state.counters["listing_ms"] = test::threadMs() - beforeOpening;
    auto* search = window.findChild<QLineEdit*>("parameterSearch");
    const auto* table = window.findChild<QTableView*>("parameterTable");
    if (table == nullptr || table->model()->rowCount() < kGridEntries) {
        state.SkipWithError("the grid does not hold all entries");
        return;
    }

    QStringList texts;
    for (const QString words : {"position limit", "0x2345.3", "e o i", "no such thing"}) {
        for (qsizetype length = 1; length <= words.size(); ++length) {
            texts << words.left(length);
        }
        texts << QString();
    }
    std::vector<double> costs;
    for ([[maybe_unused]] const auto iteration : state) {
        const double before = test::threadMs();
        search->setText(texts.at(std::ssize(costs) % texts.size()));
        QCoreApplication::processEvents();
        costs.push_back(test::threadMs() - before);
    }
    state.counters["worst_ms"] = std::ranges::max(costs);
}

BENCHMARK(filterTwentyThousandEntries)->Iterations(220)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace servodesk
