#include "tests/ui/tuning/tuning_fixture.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QTableView>

#include "app/ethercat/bus_service.h"
#include "protocols/simulation/ethercat/ethercat_chain.h"
#include "ui/tuning/tuning_workspace.h"

namespace servodesk::test {

void TuningWindowTest::openForTuning(const std::string& address, int cycleUs) {
    const bool isServo = address.starts_with("core:sim");
    if (isServo) {
        ASSERT_TRUE(
            bench.workbench.motion().configure("[System]\nCycle_Time=" + std::to_string(cycleUs) + "\n"));
    }
    open(address);
    ASSERT_TRUE(advanceUntil(bench.clock, [this] { return device().isReady(); }));
    press("showTuning");
    if (isServo) {
        press("tuningOpenHalf");
        ASSERT_TRUE(advanceUntil(bench.clock, [this] { return tuned().drive().isReady(); }));
        settle();
    }
}

void TuningWindowTest::takeControl() {
    &tuned().mover() == &tuned().drive() ? pick("takeControl") : press("tuningTakeControl");
}

void TuningWindowTest::enable() {
    pick("enable");
    while (QDialog* question = openDialog()) {
        click(*question, "confirm");
        settle();
        ASSERT_NE(openDialog(), question) << visibleText(*question);
    }
    ASSERT_TRUE(device().axis()->status().enabled);
}

void TuningWindowTest::makeReady() {
    takeControl();
    showTab("checklist");
    selectCheck(tuner::Check::Limits);
    chooseIn("limitCanFall", "No");
    enable();
}

tuner::Tuner& TuningWindowTest::tuned() {
    tuner::Tuner* shown = window.tuning().shownTuner();
    if (shown == nullptr) {
        ADD_FAILURE() << "no tuner is on show: " << visibleText(window.tuning());
        std::abort();
    }
    return *shown;
}

sim::EthercatChain& TuningWindowTest::chain() {
    return bench.workbench.motion().bus().simulation()->chain();
}

void TuningWindowTest::showTab(const QString& id) {
    auto& tabs = find<QTabBar>(window, "tuningTabs");
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.tabData(tab) == id) {
            clickTab(tabs, tab);
        }
    }
    ASSERT_EQ(tabs.tabData(tabs.currentIndex()).toString(), id);
}

void TuningWindowTest::selectCheck(tuner::Check check) {
    auto& list = find<QTableView>(window, "checkList");
    clickIndex(list, list.model()->index(static_cast<int>(check), 0));
    advance(bench.clock, std::chrono::milliseconds(300));
}

void TuningWindowTest::fill(const QString& name, const QString& text) {
    enter(find(window, name), text);
    advance(bench.clock, std::chrono::milliseconds(300));
}

void TuningWindowTest::start(const QString& button) {
    QWidget& widget = find(window, button);
    ASSERT_TRUE(widget.isVisible() && widget.isEnabled()) << widget.toolTip().toStdString();
    click(widget);
    if (QDialog* question = openDialog()) {
        click(*question, "confirm");
    }
    processEvents();
    ASSERT_TRUE(tuned().running()) << textOf("tuningOutcome");
}

std::string TuningWindowTest::awaitEnd() {
    EXPECT_TRUE(advanceUntil(bench.clock, [this] { return !tuned().running(); }, std::chrono::minutes(3)));
    advance(bench.clock, std::chrono::milliseconds(50));
    return textOf("tuningOutcome");
}

std::string TuningWindowTest::runTest(const QString& button) {
    start(button);
    return awaitEnd();
}

std::string TuningWindowTest::textOf(const QString& name) {
    const QWidget& widget = find(window, name);
    return widget.isVisible() ? widget.property("text").toString().toStdString() : "";
}

QString TuningWindowTest::cell(const QString& table, int row, int column) {
    return find<QTableView>(window, table).model()->index(row, column).data().toString();
}

int TuningWindowTest::rowCount(const QString& table) {
    return find<QTableView>(window, table).model()->rowCount();
}

double TuningWindowTest::numberIn(const QString& text) {
    bool isNumber = false;
    const double number = text.section(u' ', 0, 0).toDouble(&isNumber);
    return isNumber ? number : std::nan("");
}

}  // namespace servodesk::test
