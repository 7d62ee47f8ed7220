#include "tests/ui/support/gestures.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QTimer>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>
#include <QtWidgets/qtestsupport_widgets.h>

#include "tests/support/real_io.h"
#include "ui/theme/theme.h"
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

void ensureTheme() {
    if (qApp->styleSheet().isEmpty()) {
        ui::applyTheme(ui::Theme::Light);
    }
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

void clickTab(QTabBar& tabs, int index) {
    ASSERT_TRUE(index >= 0 && index < tabs.count()) << tabs.objectName().toStdString() << " has no such tab";
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
    processEvents();
}

void clickIndex(QAbstractItemView& view, const QModelIndex& index, Qt::KeyboardModifiers modifiers) {
    QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers, view.visualRect(index).center());
    processEvents();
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

void awaitTick(const QTimer& timer) {
    bool hasTicked = false;
    const QObject lifetime;
    QObject::connect(&timer, &QTimer::timeout, &lifetime, [&hasTicked] { hasTicked = true; });
    ASSERT_TRUE(spinUntil([&] { return hasTicked || !timer.isActive(); }));
}

QDialog* openDialog() {
    processEvents();
    return ui::topDialog();
}

std::string dialogText() {
    const QDialog* dialog = openDialog();
    return dialog != nullptr ? visibleText(*dialog) : "";
}

void chooseFile(const std::string& path) {
    auto* dialog = qobject_cast<QFileDialog*>(openDialog());
    ASSERT_NE(dialog, nullptr) << "no file dialog is open";
    // Typed key by key, some paths would open the completer's list, which then takes the Enter.
    auto& name = find<QLineEdit>(*dialog, "fileNameEdit");
    name.setFocus();
    name.setText(QString::fromStdString(path));
    pressKey(name, Qt::Key_Return);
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

QString pictureFolder() {
    return qEnvironmentVariable("SERVODESK_TEST_PICTURES");
}

void savePicture(QWidget& widget, const QString& name) {
    if (const QString folder = pictureFolder(); !folder.isEmpty()) {
        processEvents();
        widget.grab().save(folder + u'/' + name + ".png");
    }
}

}  // namespace servodesk::test
