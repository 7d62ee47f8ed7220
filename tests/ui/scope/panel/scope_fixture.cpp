#include "tests/ui/scope/panel/scope_fixture.h"

#include <QApplication>
#include <QDialog>
#include <QFileInfo>
#include <QMenu>
#include <QTableView>
#include <QTimer>
#include <QtTest/qtestmouse.h>

#include "tests/support/real_io.h"
#include "ui/shell/project_actions.h"

namespace servodesk::test {

std::vector<std::string> ScopeWindow::chosen() {
    std::vector<std::string> names;
    for (const SignalRef& signal : session().setup().channels) {
        names.push_back(signal.source + "/" + signal.name);
    }
    return names;
}

void ScopeWindow::pass(Nanoseconds duration) {
    bench.clock.advance(duration);
    awaitTick(find<QTimer>(window, "scopeFrameTimer"));
    processEvents();
}

void ScopeWindow::pickFromMenu(const QString& start) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_NE(menu, nullptr);
    for (QAction* action : menu->actions()) {
        if (action->text().remove(u'&').startsWith(start) && action->isEnabled()) {
            menu->setActiveAction(action);
            pressKey(*menu, Qt::Key_Return);
            processEvents();
            return;
        }
    }
    menu->close();
    FAIL() << "the menu does not offer " << start.toStdString();
}

void ScopeWindow::writeTo(const std::string& name) {
    chooseFile(folder.path(name));
    ASSERT_TRUE(spinUntil([&] { return text("scopeStatus").starts_with("Saved " + name); }));
}

void ScopeWindow::openAndAwait(const std::string& path) {
    ASSERT_TRUE(window.projectActions().open(path));
    const std::string name = QFileInfo(QString::fromStdString(path)).fileName().toStdString();
    ASSERT_TRUE(
        spinUntil([&] { return text("scopeActivity").empty() && text("scopeStatus").starts_with(name); }));
    processEvents();
}

void ScopeWindow::clickPlotAt(Nanoseconds time, Qt::MouseButton button) {
    const ui::PlotLayout layout = view().plotLayout();
    const TimeRange range = view().visibleRange();
    const double share = toSeconds(time - range.from) / toSeconds(range.length());
    QTest::mouseClick(&view(), button, {}, QPoint(qRound(layout.xAt(share)), layout.area.center().y()));
}

std::vector<std::string> ScopeWindow::rowsOf(const QString& tree) {
    std::vector<std::string> rows;
    for (QTreeWidgetItemIterator item(&find<QTreeWidget>(window, tree)); *item != nullptr; ++item) {
        QStringList cells;
        for (int column = 0; column < (*item)->columnCount(); ++column) {
            cells << (*item)->text(column);
        }
        rows.push_back(cells.join(" | ").toStdString());
    }
    return rows;
}

std::string ScopeWindow::measured(const QString& channel, const QString& heading) {
    processEvents();
    const auto& table = find<QTableView>(window, "measureTable");
    EXPECT_TRUE(table.isVisible());
    const QAbstractItemModel& model = *table.model();
    for (int row = 0; row < model.rowCount(); ++row) {
        for (int column = 0; column < model.columnCount(); ++column) {
            if (model.headerData(row, Qt::Vertical) == channel &&
                model.headerData(column, Qt::Horizontal) == heading) {
                return model.index(row, column).data().toString().toStdString();
            }
        }
    }
    return {};
}

void ScopeWindow::check(const QString& tree, const QString& part) {
    auto& list = find<QTreeWidget>(window, tree);
    const QList<QTreeWidgetItem*> found = list.findItems(part, Qt::MatchContains | Qt::MatchRecursive);
    ASSERT_FALSE(found.isEmpty()) << part.toStdString();
    list.scrollToItem(found.front());
    const QRect cell = list.visualRect(list.indexFromItem(found.front()));
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, QPoint(cell.left() + 12, cell.center().y()));
    processEvents();
}

void ScopeWindow::takeForcedCapture() {
    chooseIn("scopeDuration", "500 ms");
    click(window, "scopeTrigger");
    chooseIn("triggerKind", "Drive fault");
    click(*openDialog(), "confirm");
    press("scopeRun");
    press("scopeForce");
    pass(std::chrono::seconds(6));
    ASSERT_FALSE(session().isRunning());
}

}  // namespace servodesk::test
