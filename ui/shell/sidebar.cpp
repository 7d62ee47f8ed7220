#include "ui/shell/sidebar.h"

#include <algorithm>

#include <QAction>
#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>
#include <QTreeWidget>

#include "ui/motion/core_axes.h"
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

/// An axis's row. A device without axes has one too, for its name.
struct TreeAxis {
    MachineAxis* entry;
    std::size_t number;

    bool isChosen() const {
        return entry->allControls().size() < 2 || entry->device()->chosenAxis() == number;
    }
};

/// The axes of each device. The motion core is one device, in the place of its first axis.
std::vector<std::vector<TreeAxis>> axesByDevice(const Machine& machine) {
    std::vector<std::vector<TreeAxis>> devices;
    bool hasCore = false;
    for (MachineAxis* axis : machine.axes()) {
        if (coreOf(axis) == nullptr) {
            devices.emplace_back();
            for (std::size_t number = 1; number <= std::max<std::size_t>(1, axis->allControls().size());
                 ++number) {
                devices.back().push_back({axis, number});
            }
        } else if (!std::exchange(hasCore, true)) {
            devices.emplace_back();
            for (MachineAxis* servo : coreAxesOf(machine)) {
                devices.back().push_back({servo, 1});
            }
        }
    }
    return devices;
}

/// Items are reused, since the tree may be refreshed from within a click on one.
void setChildCount(QTreeWidgetItem& item, std::size_t count) {
    while (std::cmp_greater(item.childCount(), count)) {
        delete item.child(item.childCount() - 1);
    }
    while (std::cmp_less(item.childCount(), count)) {
        item.addChild(new QTreeWidgetItem);
    }
}

/// A new icon would have the row measured and painted again, even if it looks the same.
void setLamp(QTreeWidgetItem& item, Lamp::State state) {
    if (const QVariant lamp = static_cast<int>(state); item.data(0, Qt::UserRole) != lamp) {
        item.setData(0, Qt::UserRole, lamp);
        item.setIcon(0, Lamp::icon(state));
    }
}

void describeDevice(QTreeWidgetItem& item, const MachineAxis& axis) {
    const StateInWords link = linkState(axis);
    const Identity identity = axis.device() ? axis.device()->identity() : Identity{};
    const QString port = qt(axis.address()).section(u'?', 0, 0);
    const bool isCore = coreOf(&axis) != nullptr;
    const QString address = isCore ? port : qt(axis.address());
    const std::string bus = isCore ? coreOf(&axis)->busName() : std::string();
    const QString core = bus == motion::MotionService::kVirtualBus ? Sidebar::tr("Motion core")
                                                                   : Sidebar::tr("EtherCAT, %1").arg(qt(bus));
    item.setText(0, axis.isDescription() ? Sidebar::tr("Description")
                    : axis.isOffline()   ? link.text
                    : isCore             ? core
                                         : port);
    setLamp(item, link.lamp);
    QStringList facts{address, link.text, qt(identity.model), qt(identity.link)};
    if (!identity.firmware.empty()) {
        facts << Sidebar::tr("Firmware %1").arg(qt(identity.firmware));
    }
    facts.removeAll(QString());
    item.setToolTip(0, plainToolTip(facts.join(u'\n')));
}

void describeAxis(QTreeWidgetItem& item, const MachineAxis& axis, std::size_t number) {
    const std::vector<Axis*> all = axis.allControls();
    const StateInWords power = powerState(axis, all.empty() ? nullptr : all[number - 1]);
    QStringList facts{power.text};
    if (axis.isDrive()) {
        facts << (axis.isControlled() ? Sidebar::tr("In control") : Sidebar::tr("Observe"));
    }
    item.setText(0, qt(axis.nameOfAxis(number)) + "\n" + facts.join(u'\n'));
    setLamp(item, power.lamp);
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
    connect(action, &QAction::visibleChanged, button,
            [button, action] { button->setVisible(action->isVisible()); });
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
    const std::vector<std::vector<TreeAxis>> devices = axesByDevice(machine_);
    setChildCount(*tree_->invisibleRootItem(), devices.size());
    int row = 0;
    for (const std::vector<TreeAxis>& axes : devices) {
        QTreeWidgetItem* deviceItem = tree_->topLevelItem(row++);
        setChildCount(*deviceItem, axes.size());
        deviceItem->setExpanded(true);
        describeDevice(*deviceItem, *axes.front().entry);
        int child = 0;
        for (const TreeAxis& axis : axes) {
            QTreeWidgetItem* axisItem = deviceItem->child(child++);
            describeAxis(*axisItem, *axis.entry, axis.number);
            // The arrow keys must be able to pass through the device's own row.
            if (axis.entry == machine_.current() && axis.isChosen() &&
                (tree_->currentItem() != deviceItem || &axis != &axes.front())) {
                tree_->setCurrentItem(axisItem);
            }
        }
    }
}

void Sidebar::select(QTreeWidgetItem* item) {
    if (item != nullptr) {
        QTreeWidgetItem* deviceItem = item->parent() ? item->parent() : item;
        const auto device = static_cast<std::size_t>(tree_->indexOfTopLevelItem(deviceItem));
        const auto axis = static_cast<std::size_t>(std::max(0, deviceItem->indexOfChild(item)));
        const TreeAxis chosen = axesByDevice(machine_).at(device).at(axis);
        machine_.changeAsOne([&] {
            machine_.setCurrent(chosen.entry);
            if (!chosen.entry->allControls().empty()) {
                chosen.entry->device()->chooseAxis(chosen.number);
            }
        });
    }
}

}  // namespace servodesk::ui
