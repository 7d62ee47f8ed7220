#include "tests/ui/parameters/grid_fixture.h"

#include <QLabel>
#include <QtTest/qtestmouse.h>

#include "ui/qt_text.h"

namespace servodesk::test {

void GridTest::openControlled(const std::string& address) {
    open(address);
    press("takeControl");
}

void GridTest::search(const QString& words) {
    type(find(window, "parameterSearch"), words);
    advance(bench.clock, std::chrono::milliseconds(250));
}

std::vector<std::string> GridTest::labels() {
    std::vector<std::string> shown;
    const Model& model = grid().parameters();
    for (int row = 0; row < model.rowCount(); ++row) {
        if (model.rowAt(row) != nullptr) {
            shown.push_back(model.index(row, Model::Label).data().toString().toStdString());
        }
    }
    return shown;
}

QModelIndex GridTest::cellOf(const std::string& name, int column) {
    search(ui::qt(name));
    const QModelIndex value = grid().parameters().indexOf(name);
    EXPECT_TRUE(value.isValid()) << name;
    return column < 0 ? value : value.siblingAtColumn(column);
}

QWidget& GridTest::edit(const std::string& name) {
    grid().setCurrentIndex(cellOf(name));
    grid().setFocus();
    pressKey(grid(), Qt::Key_Return);
    return find(grid(), "ramEditor");
}

void GridTest::set(const std::string& name, const QString& text) {
    enter(edit(name), text);
    advance(bench.clock, std::chrono::milliseconds(250));
}

void GridTest::clickCell(const QModelIndex& index, int x) {
    QTest::mouseClick(grid().viewport(), Qt::LeftButton, {},
                      grid().visualRect(index).topLeft() + QPoint(x, 8));
    processEvents();
}

QString GridTest::label(const QString& name) {
    return find<QLabel>(window, name).text();
}

std::string GridTest::inDrive(const std::string& name) {
    return bench.await(device().read(name)).map(toText).value_or("unread");
}

}  // namespace servodesk::test
