#pragma once

#include <functional>

#include <QWidget>

#include <gtest/gtest.h>

#include "protocols/base/virtual_scheduler.h"

class QAbstractItemView;
class QComboBox;
class QDialog;
class QModelIndex;
class QTabBar;
class QTimer;

/// What a user does to a window.
namespace servodesk::test {

/// The child with that object name, a visible one if there are several. Ends the test run if there is none.
QObject& findNamed(const QObject& parent, const QString& name, const std::function<bool(QObject*)>& fits);

template <class T = QWidget>
T& find(const QObject& parent, const QString& name) {
    return dynamic_cast<T&>(findNamed(parent, name, [](QObject* child) { return dynamic_cast<T*>(child); }));
}

/// The light one, unless a theme is in use already. Restyling every widget is slow.
void ensureTheme();
/// Shows a top-level widget and gives it the keyboard.
void showWindow(QWidget& window);

void click(QWidget& widget);
void click(const QObject& parent, const QString& name);
void clickTab(QTabBar& tabs, int index);
void clickIndex(QAbstractItemView& view, const QModelIndex& index,
                Qt::KeyboardModifiers modifiers = Qt::NoModifier);
void pressMouse(QWidget& widget);
void releaseMouse(QWidget& widget);
void pressKey(QWidget& widget, Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::NoModifier);
/// Replaces the field's text, key by key, and leaves it unsent.
void type(QWidget& field, const QString& text);
/// type(), then Enter.
void enter(QWidget& field, const QString& text);
/// Opens the list and picks the entry with that text.
void choose(QComboBox& box, const QString& text);
/// Positive is away from the user.
void turnWheel(QWidget& widget, int notches);

/// Delivers Qt's pending events, deferred deletions included.
void processEvents();
/// Moves the virtual clock and keeps Qt's events flowing meanwhile.
void advance(VirtualScheduler& clock, Nanoseconds duration);
/// Without this, std::advance would be the better match for `1s`.
template <class Count, class Period>
void advance(VirtualScheduler& clock, std::chrono::duration<Count, Period> duration) {
    advance(clock, Nanoseconds(duration));
}
/// False if `limit` passes on the virtual clock first.
bool advanceUntil(VirtualScheduler& clock, const std::function<bool()>& done,
                  Nanoseconds limit = std::chrono::seconds(30));

/// On the real clock. It returns at once if the timer does not run.
void awaitTick(const QTimer& timer);

/// The topmost dialog, or null.
QDialog* openDialog();
/// The visibleText() of the topmost dialog, or empty.
std::string dialogText();
/// Pastes `path` into the open file dialog and accepts it.
void chooseFile(const std::string& path);
/// The texts of all visible labels in `widget`, a line each.
std::string visibleText(const QWidget& widget);

/// Where the environment's SERVODESK_TEST_PICTURES wants pictures to look at. Mostly empty.
QString pictureFolder();
/// As NAME.png in pictureFolder(), if there is one.
void savePicture(QWidget& widget, const QString& name);

}  // namespace servodesk::test

/// Lets GoogleTest show a QString as text.
inline void PrintTo(const QString& text, std::ostream* stream) {  // NOLINT(readability-identifier-naming)
    *stream << '"' << text.toStdString() << '"';
}
