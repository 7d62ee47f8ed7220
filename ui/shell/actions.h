#pragma once

#include <functional>

#include <QAction>

class QPushButton;

namespace servodesk::ui {

struct ActionSpec {
    const char* name;  ///< the object name, also of its button in the toolbar
    QString text;
    QString icon;
    QKeySequence shortcut;
};

/// `run` is called when the user triggers it.
QAction* makeAction(QObject* owner, const ActionSpec& spec, std::function<void()> run);

/// Enables the action unless there is a reason against it, which then joins its tool tip.
void setObstacle(QAction* action, const QString& reason);

/// A button with a text of its own, which triggers `action` and shares its obstacle.
QPushButton* makeActionButton(const char* name, const QString& text, QAction* action);

}  // namespace servodesk::ui
