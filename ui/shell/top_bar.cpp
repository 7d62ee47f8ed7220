#include "ui/shell/top_bar.h"

#include <QBoxLayout>
#include <QToolBar>
#include <QToolButton>

#include "ui/shell/axis_state.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::ui {
namespace {

QLabel* makeChip(const char* name) {
    QLabel* chip = plainLabel();
    chip->setObjectName(name);
    chip->setProperty("chip", true);
    chip->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return chip;
}

void showChip(QLabel* chip, bool isShown, const QString& text, Look look) {
    chip->setText(text);
    setLook(chip, look);
    chip->setVisible(isShown);
}

Look chipLook(Lamp::State lamp) {
    switch (lamp) {
        case Lamp::State::On: return Look::Good;
        case Lamp::State::Warning: return Look::Warning;
        case Lamp::State::Fault: return Look::Error;
        default: return Look::Muted;
    }
}

}  // namespace

TopBar::TopBar(Machine& machine, QWidget* parent)
    : QFrame(parent),
      machine_(machine),
      tools_(new QToolBar),
      simulated_(makeChip("simulatedChip")),
      access_(makeChip("accessChip")),
      power_(makeChip("powerChip")),
      machineChanged_(machine.changed.connect([this] { refresh(); })) {
    setObjectName("topBar");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    tools_->setIconSize({18, 18});
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(kGap, 2, kGap, kGap / 2 + 1);
    row->setSpacing(kGap - 2);
    row->addWidget(tools_, 1, Qt::AlignVCenter);
    row->addWidget(simulated_);
    row->addWidget(access_);
    row->addWidget(power_);
    row->addSpacing(kGap);
    row->addWidget(new StopButton);
    refresh();
}

void TopBar::addButtons(std::initializer_list<QAction*> actions, Qt::ToolButtonStyle style) {
    if (!tools_->actions().isEmpty()) {
        tools_->addSeparator();
    }
    for (QAction* action : actions) {
        tools_->addAction(action);
        auto* button = qobject_cast<QToolButton*>(tools_->widgetForAction(action));
        button->setObjectName(action->objectName());
        button->setToolButtonStyle(style);
    }
}

void TopBar::setToolsEnabled(bool enabled) {
    tools_->setEnabled(enabled);
}

void TopBar::refresh() {
    const MachineAxis* axis = machine_.current();
    const bool isDrive = axis != nullptr && axis->isDrive();
    const bool isControlled = isDrive && axis->isControlled();
    const bool isSimulated =
        axis != nullptr && axis->device() != nullptr && axis->device()->identity().simulated;
    showChip(simulated_, isSimulated, tr("Simulated"), Look::Warning);
    showChip(access_, isDrive, isControlled ? tr("In control") : tr("Observe: read only"),
             isControlled ? Look::Note : Look::Muted);

    StateInWords power;
    if (axis != nullptr) {
        const StateInWords link = linkState(*axis);
        power = link.lamp == Lamp::State::On && axis->controls() != nullptr ? powerState(*axis) : link;
        if (link.lamp == Lamp::State::On && axis->allControls().size() > 1) {
            power.text = tr("Axis %1: %2").arg(axis->device()->chosenAxis()).arg(power.text);
        }
    }
    showChip(power_, axis != nullptr, power.text, chipLook(power.lamp));
}

}  // namespace servodesk::ui
