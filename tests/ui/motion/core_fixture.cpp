#include "tests/ui/motion/core_fixture.h"

#include <QLabel>
#include <QTabBar>
#include <QTableWidget>

#include "ui/motion/motion_workspace.h"

namespace servodesk::test {

CoreWindowTest::CoreWindowTest(const QString& tile) {
    press(tile);
}

void CoreWindowTest::showPage(const QString& id) {
    auto& tabs = find<QTabBar>(window, "motionTabs");
    const auto index = static_cast<int>(ui::MotionWorkspace::pageIds().indexOf(id));
    clickTab(tabs, index);
    settle();
}

void CoreWindowTest::selectRow(int row) {
    auto& table = find<QTableWidget>(window, "coreAxes");
    clickIndex(table, table.model()->index(row, 0));
}

QString CoreWindowTest::cell(int row, ui::AxisTable::Column column) {
    return find<QTableWidget>(window, "coreAxes").model()->index(row, column).data().toString();
}

void CoreWindowTest::fill(const QString& name, const QString& text) {
    type(find(window, name), text);
    processEvents();
}

std::string CoreWindowTest::textOf(const QString& name) {
    return find<QLabel>(window, name).text().toStdString();
}

void CoreWindowTest::swing() {
    chooseIn("moveKind", "Back and forth");
    fill("moveDistance", "2");
    press("moveGo");
    ASSERT_TRUE(device().axis()->status().testing);
}

bool CoreWindowTest::staysAtRest(std::size_t servo) {
    const double position = state(servo).refPosition;
    return !advanceUntil(
        bench.clock, [&] { return state(servo).refPosition != position; }, std::chrono::seconds(1));
}

}  // namespace servodesk::test
