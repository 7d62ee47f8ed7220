#include "ui/shell/axis_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>

#include "ui/parameters/parameters_workspace.h"
#include "ui/qt_text.h"
#include "ui/setup/setup_workspace.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

AxisView::AxisView(MachineAxis& axis, QAction* changeConnection) {
    if (axis.device() == nullptr) {
        addWidget(makeFailurePage(axis, changeConnection));
        return;
    }
    setup_ = new SetupWorkspace(*axis.device(), axis.acquisition());
    setup_->setObjectName("setupWorkspace");
    setup_->setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
    addWidget(setup_);
    addWidget(new ParametersWorkspace(axis));
}

QWidget* AxisView::makeFailurePage(const MachineAxis& axis, QAction* changeConnection) {
    QLabel* explanation =
        wrappedLabel(qt(axis.address()) + "\n\n" +
                         tr("The axis stays in the project with its name, unit and parameter sets."),
                     Look::Muted);
    explanation->setAlignment(Qt::AlignCenter);
    auto* change = new QPushButton(changeConnection->iconText());
    change->setObjectName("mendConnection");
    setLook(change, Look::Primary);
    connect(change, &QPushButton::clicked, changeConnection, &QAction::trigger);

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setSpacing(2 * kGap);
    column->addStretch();
    column->addWidget(plainLabel(tr("This connection could not be opened"), Look::Title), 0,
                      Qt::AlignHCenter);
    column->addWidget(explanation);
    column->addWidget(change, 0, Qt::AlignHCenter);
    column->addStretch();
    change->setVisible(!axis.isOffline());
    return page;
}

void AxisView::showWorkspace(Workspace workspace) {
    if (setup_ != nullptr) {
        setCurrentIndex(static_cast<int>(workspace));
    }
}

}  // namespace servodesk::ui
