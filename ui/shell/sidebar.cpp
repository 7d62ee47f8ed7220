#include "ui/shell/sidebar.h"

#include <QAction>
#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>
#include <QTreeWidget>

#include "ui/qt_text.h"
#include "ui/shell/axis_state.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

QLabel* sidebarHeading(const QString& text) {
    QLabel* heading = plainLabel(text, Look::Muted);
    heading->setContentsMargins(kGap - 2, 0, 0, 0);
    return heading;
}

void describeDevice(QTreeWidgetItem& item, const MachineAxis& axis) {
    const StateInWords link = linkState(axis);
    const Identity identity = axis.device() ? axis.device()->identity() : Identity{};
    const QString address = qt(axis.address());
    item.setText(0, axis.isOffline() ? link.text : address.section(u'?', 0, 0));
    item.setIcon(0, Lamp::icon(link.lamp));
    QStringList facts{address, link.text, qt(identity.model), qt(identity.link)};
    if (!identity.firmware.empty()) {
        facts << Sidebar::tr("Firmware %1").arg(qt(identity.firmware));
    }
    facts.removeAll(QString());
    item.setToolTip(0, plainToolTip(facts.join(u'\n')));
}

void describeAxis(QTreeWidgetItem& item, const MachineAxis& axis) {
    const StateInWords power = powerState(axis);
    QStringList facts{power.text};
    if (axis.controls() != nullptr) {
        facts << (axis.isControlled() ? Sidebar::tr("In control") : Sidebar::tr("Observe"));
    }
    item.setText(0, qt(axis.name()) + "\n" + facts.join(u'\n'));
    item.setIcon(0, Lamp::icon(power.lamp));
    item.setToolTip(0, plainToolTip(item.text(0)));
}

}  // namespace

Sidebar::Sidebar(Machine& machine, QWidget* parent)
    : QFrame(parent),
      machine_(machine),
      workspaces_(new QVBoxLayout),
      tree_(new QTreeWidget),
      machineChanged_(machine.changed.connect([this] { refresh(); })) {
    setObjectName("sidebar");
    setMinimumWidth(140);
    tree_->setObjectName("machineTree");
    tree_->setAccessibleName(tr("Devices and axes"));
    tree_->setHeaderHidden(true);
    tree_->setTextElideMode(Qt::ElideMiddle);
    tree_->setRootIsDecorated(false);
    tree_->setItemsExpandable(false);
    tree_->setIndentation(kGap + kGap / 2);
    tree_->setIconSize({14, 14});
    connect(tree_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) { select(item); });
    workspaces_->setSpacing(2);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(kGap - 2, kGap + 2, kGap - 2, kGap);
    column->setSpacing(kGap / 2);
    column->addWidget(sidebarHeading(tr("Workspace")));
    column->addLayout(workspaces_);
    column->addSpacing(kGap + kGap / 2);
    column->addWidget(sidebarHeading(tr("Machine")));
    column->addWidget(tree_, 1);
}

void Sidebar::addWorkspace(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName());
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({18, 18});
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    workspaces_->addWidget(button);
}

void Sidebar::setAxisActions(const QList<QAction*>& actions) {
    auto* menu = new QMenu(this);
    menu->addActions(actions);
    tree_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(tree_, &QWidget::customContextMenuRequested, menu,
            [this, menu](const QPoint& point) { menu->popup(tree_->viewport()->mapToGlobal(point)); });
    connect(tree_, &QTreeWidget::doubleClicked, actions.front(), &QAction::trigger);
}

void Sidebar::refresh() {
    const QSignalBlocker quiet(tree_);
    const Machine::Axes axes = machine_.axes();
    while (tree_->topLevelItemCount() > std::ssize(axes)) {
        delete tree_->topLevelItem(0);
    }
    int row = 0;
    for (const MachineAxis* axis : axes) {
        if (row == tree_->topLevelItemCount()) {
            auto* added = new QTreeWidgetItem(tree_);
            added->addChild(new QTreeWidgetItem);
            added->setExpanded(true);
        }
        QTreeWidgetItem* deviceItem = tree_->topLevelItem(row++);
        describeDevice(*deviceItem, *axis);
        describeAxis(*deviceItem->child(0), *axis);
        if (axis == machine_.current() && tree_->currentItem() != deviceItem) {
            tree_->setCurrentItem(deviceItem->child(0));
        }
    }
}

void Sidebar::select(QTreeWidgetItem* item) {
    if (item != nullptr) {
        const int row = tree_->indexOfTopLevelItem(item->parent() ? item->parent() : item);
        machine_.setCurrent(machine_.axes().at(static_cast<std::size_t>(row)));
    }
}

}  // namespace servodesk::ui
