#include "tests/ui/support/gestures.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>
#include <QtWidgets/qtestsupport_widgets.h>

#include "ui/widgets/dialog_shield.h"

namespace servodesk::test {
namespace {

constexpr Nanoseconds kEventInterval = std::chrono::milliseconds(10);

/// A check box that its layout has stretched takes no clicks in its middle.
QPoint sensitivePoint(const QWidget& widget) {
    const bool hasIndicator = widget.inherits("QCheckBox") || widget.inherits("QRadioButton");
    return hasIndicator ? QPoint(6, widget.height() / 2) : widget.rect().center();
}

}  // namespace

QObject& findNamed(const QObject& parent, const QString& name, const std::function<bool(QObject*)>& fits) {
    QObject* found = nullptr;
    for (QObject* child : parent.findChildren<QObject*>(name)) {
        const auto* widget = qobject_cast<QWidget*>(child);
        if (fits(child) && widget != nullptr && widget->isVisible()) {
            return *child;
        }
        if (fits(child) && found == nullptr) {
            found = child;
        }
    }
    if (found == nullptr) {
        ADD_FAILURE() << "nothing of that type is named " << name.toStdString();
        std::abort();
    }
    return *found;
}

void showWindow(QWidget& window) {
    window.show();
    window.activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window, 30'000));
}

void click(QWidget& widget) {
    QTest::mouseClick(&widget, Qt::LeftButton, {}, sensitivePoint(widget));
    processEvents();
}

void click(const QObject& parent, const QString& name) {
    click(find(parent, name));
}

void pressMouse(QWidget& widget) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, sensitivePoint(widget));
}

void releaseMouse(QWidget& widget) {
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, sensitivePoint(widget));
}

void pressKey(QWidget& widget, Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(&widget, key, modifiers);
    processEvents();
}

void type(QWidget& field, const QString& text) {
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&field, Qt::Key_Delete);
    QTest::keyClicks(&field, text);
}

void enter(QWidget& field, const QString& text) {
    type(field, text);
    pressKey(field, Qt::Key_Return);
}

void choose(QComboBox& box, const QString& text) {
    const int row = box.findText(text);
    ASSERT_GE(row, 0) << "the list has no entry " << text.toStdString();
    ASSERT_TRUE(box.isEnabled());
    box.showPopup();
    box.view()->setCurrentIndex(box.model()->index(row, 0));
    pressKey(*box.view(), Qt::Key_Return);
}

void turnWheel(QWidget& widget, int notches) {
    const QPointF centre = widget.rect().center();
    QWheelEvent event(centre, widget.mapToGlobal(centre), {},
                      {0, notches * QWheelEvent::DefaultDeltasPerStep}, Qt::NoButton, Qt::NoModifier,
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(&widget, &event);
}

void processEvents() {
    QApplication::processEvents();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void advance(VirtualScheduler& clock, Nanoseconds duration) {
    advanceUntil(clock, [] { return false; }, duration);
}

bool advanceUntil(VirtualScheduler& clock, const std::function<bool()>& done, Nanoseconds limit) {
    const Nanoseconds end = clock.now() + limit;
    processEvents();
    while (!done()) {
        if (clock.now() >= end) {
            return false;
        }
        clock.advance(std::min(kEventInterval, end - clock.now()));
        processEvents();
    }
    return true;
}

QDialog* openDialog() {
    processEvents();
    return ui::topDialog();
}

void chooseFile(const std::string& path) {
    auto* dialog = qobject_cast<QFileDialog*>(openDialog());
    ASSERT_NE(dialog, nullptr) << "no file dialog is open";
    enter(find(*dialog, "fileNameEdit"), QString::fromStdString(path));
}

std::string visibleText(const QWidget& widget) {
    std::string text;
    for (const QLabel* label : widget.findChildren<QLabel*>()) {
        if (label->isVisibleTo(&widget)) {
            text += label->text().toStdString() + "\n";
        }
    }
    return text;
}

}  // namespace servodesk::test
