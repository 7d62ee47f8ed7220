#include "ui/shell/axis_view.h"

#include "ui/motion/core_axes.h"
#include "ui/parameters/parameters_workspace.h"
#include "ui/qt_text.h"
#include "ui/setup/setup_workspace.h"
#include "ui/theme/theme.h"
#include "ui/widgets/empty_page.h"

namespace servodesk::ui {

AxisView::AxisView(MachineAxis& axis, QAction* changeConnection) : axis_(axis) {
    if (axis.device() == nullptr) {
        addWidget(
            makeEmptyPage(tr("This connection could not be opened"),
                          qt(axis.address()) + "\n\n" +
                              tr("The axis stays in the project with its name, unit and parameter sets."),
                          axis.isOffline() ? nullptr : changeConnection, "mendConnection"));
        return;
    }
    if (coreOf(&axis) == nullptr) {
        setup_ = new SetupWorkspace(*axis.device(), axis.acquisition());
        setup_->setObjectName("setupWorkspace");
        setup_->setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
        addWidget(setup_);
        addWidget(new ParametersWorkspace(axis));
    }
}

void AxisView::showWorkspace(Workspace workspace) {
    if (setup_ != nullptr) {
        setCurrentIndex(workspace == Workspace::Parameters ? 1 : 0);
    } else if (workspace == Workspace::Parameters && count() == 0) {
        // Not before it is wanted, since the core's axes are opened by the dozen.
        addWidget(new ParametersWorkspace(axis_));
    }
}

}  // namespace servodesk::ui
