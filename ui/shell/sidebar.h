#pragma once

#include <QCoreApplication>
#include <QFrame>

#include "app/project/machine.h"

class QTreeWidget;
class QTreeWidgetItem;
class QVBoxLayout;

namespace servodesk::ui {

/// The choice of workspace, and the tree of devices and axes with their lamps.
class Sidebar : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(Sidebar)

public:
    explicit Sidebar(Machine& machine, QWidget* parent = nullptr);

    void addWorkspace(QAction* action);
    /// The tree's context menu. A double click triggers the first.
    void setAxisActions(const QList<QAction*>& actions);

private:
    void refresh();
    void select(QTreeWidgetItem* item);

    Machine& machine_;
    QVBoxLayout* workspaces_;
    QTreeWidget* tree_;
    Subscription machineChanged_;
};

}  // namespace servodesk::ui
