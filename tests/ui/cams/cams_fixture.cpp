#include "tests/ui/cams/cams_fixture.h"

#include <QApplication>
#include <QTabBar>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

namespace servodesk::test {

camming::Table manualTable() {
    return camming::Table::of(
        {{132, 100, 50}, {133, 200, 200}, {134, 160, 120}, {133, 150, 150}, {135, 90, 45}, {136}});
}

void CamsWindowTest::load(const camming::Table& rows, int decimals) {
    const cams::CamDesign design{.name = "Loaded", .decimals = decimals, .table = rows};
    document().add({design, design});
    processEvents();
}

void CamsWindowTest::clickCell(int number, int section, Qt::KeyboardModifiers modifiers) {
    table().setFocus();
    clickIndex(table(), table().model()->index(number - 1, section), modifiers);
}

QString CamsWindowTest::cellText(int number, int section) {
    return table().model()->index(number - 1, section).data().toString();
}

void CamsWindowTest::typeKeys(const QString& keys) {
    for (const QChar key : keys) {
        QWidget* popup = QApplication::activePopupWidget();
        QWidget* target = popup != nullptr ? popup : QApplication::focusWidget();
        ASSERT_NE(target, nullptr);
        key == u'\n' ? QTest::keyClick(target, Qt::Key_Return) : QTest::keyClick(target, key.toLatin1());
        processEvents();
    }
}

void CamsWindowTest::hit(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    ASSERT_NE(QApplication::focusWidget(), nullptr);
    pressKey(*QApplication::focusWidget(), key, modifiers);
}

void CamsWindowTest::showPanel(int tab) {
    clickTab(find<QTabBar>(window, "camPanels"), tab);
}

void CamsWindowTest::dragInLane(std::size_t lane, XyPoint from, XyPoint to, Qt::KeyboardModifiers modifiers) {
    const ui::ChartLayout layout = plots().camLayout().lanes.at(lane);
    const auto send = [&](QEvent::Type type, QPointF at, Qt::MouseButton button) {
        QMouseEvent event(type, at, plots().mapToGlobal(at), button, Qt::LeftButton, modifiers);
        QApplication::sendEvent(&plots(), &event);
        processEvents();
    };
    plots().setFocus();
    send(QEvent::MouseButtonPress, layout.pixelOf(from), Qt::LeftButton);
    send(QEvent::MouseMove, (layout.pixelOf(from) + layout.pixelOf(to)) / 2, Qt::NoButton);
    send(QEvent::MouseMove, layout.pixelOf(to), Qt::NoButton);
}

void CamsWindowTest::drop() {
    QMouseEvent event(QEvent::MouseButtonRelease, QPointF(), QPointF(), Qt::LeftButton, Qt::NoButton,
                      Qt::NoModifier);
    QApplication::sendEvent(&plots(), &event);
    processEvents();
}

}  // namespace servodesk::test
