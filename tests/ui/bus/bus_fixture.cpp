#include "tests/ui/bus/bus_fixture.h"

#include <QComboBox>
#include <QListWidget>
#include <QTabBar>
#include <QTableWidget>

#include "ui/bus/bus_workspace.h"

namespace servodesk::test {

void BusWindowTest::requireSimulatedBus() {
    if (find<QComboBox>(window, "busAdapter").currentData() != BusService::kSimulatedPort) {
        ADD_FAILURE() << "a real adapter is chosen";
        std::abort();
    }
}

void BusWindowTest::scan() {
    requireSimulatedBus();
    press("busScan");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return bus().state() == BusService::State::Idle; }));
}

void BusWindowTest::becomeMaster() {
    requireSimulatedBus();
    press("becomeMaster");
    confirmAndAwaitBus();
}

void BusWindowTest::confirmAndAwaitBus() {
    press("confirm");
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return bus().master() != nullptr; })) << bus().problem();
}

void BusWindowTest::openAxes() {
    press("openBusAxes");
    ASSERT_TRUE(find(window, "motionWorkspace").isVisible());
}

void BusWindowTest::showBusPage(const QString& id) {
    click(window, "showBus");
    auto& tabs = find<QTabBar>(window, "busTabs");
    const auto index = static_cast<int>(ui::BusWorkspace::pageIds().indexOf(id));
    clickTab(tabs, index);
}

void BusWindowTest::selectSlave(int position) {
    auto& table = find<QTableWidget>(window, "busChain");
    clickIndex(table, table.model()->index(position + 1, 0));
}

QString BusWindowTest::slaveCell(int position, int column) {
    return find<QTableWidget>(window, "busChain").model()->index(position + 1, column).data().toString();
}

bool BusWindowTest::awaitStates(const QStringList& states) {
    return advanceUntil(bench.clock,
                        [&] { return QStringList{slaveCell(0), slaveCell(1), slaveCell(2)} == states; });
}

std::string BusWindowTest::listedEvents() {
    showBusPage("events");
    const auto& list = find<QListWidget>(window, "busEvents");
    std::string lines;
    for (int row = 0; row < list.count(); ++row) {
        lines += list.item(row)->text().toStdString() + "\n";
    }
    return lines;
}

}  // namespace servodesk::test
