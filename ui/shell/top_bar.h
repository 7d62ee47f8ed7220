#pragma once

#include <QCoreApplication>
#include <QFrame>

#include "app/project/machine.h"

class QLabel;
class QToolBar;

namespace servodesk::ui {

/// The toolbar, the state of the current axis, and Stop. In a narrow window only the toolbar gives way.
class TopBar : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(TopBar)

public:
    explicit TopBar(Machine& machine, QWidget* parent = nullptr);

    /// Each call starts a new group. A button gets its action's object name.
    void addButtons(std::initializer_list<QAction*> actions, Qt::ToolButtonStyle style);
    /// Stop is not affected.
    void setToolsEnabled(bool enabled);

private:
    void refresh();

    const Machine& machine_;
    QToolBar* tools_;
    QLabel* simulated_;
    QLabel* access_;
    QLabel* power_;
    Subscription machineChanged_;
};

}  // namespace servodesk::ui
