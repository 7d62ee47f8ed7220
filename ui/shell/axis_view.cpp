#include "ui/shell/axis_view.h"

#include "ui/qt_text.h"
#include "ui/setup/setup_workspace.h"
#include "ui/theme/theme.h"
#include "ui/widgets/empty_page.h"
#include "ui/widgets/page_stack.h"
#include "ui/workspaces/device_workspaces.h"

namespace servodesk::ui {

AxisView::AxisView(MachineAxis& axis, QAction* changeConnection,
                   std::optional<ParametersWorkspace::Actions> actions)
    : axis_(axis), actions_(actions) {
    if (axis.device() == nullptr) {
        addWidget(
            makeEmptyPage(tr("This connection could not be opened"),
                          qt(axis.address()) + "\n\n" +
                              tr("The axis stays in the project with its name, unit and parameter sets."),
                          axis.isOffline() ? nullptr : changeConnection, "mendConnection"));
        return;
    }
    if (axis.device()->dictionary().family() == "tga") {
        setup_ = new SetupWorkspace(*axis.device(), axis.acquisition());
        setup_->setObjectName("setupWorkspace");
        setup_->setContentsMargins(kGap, kGap / 2, kGap, kGap / 2);
        addWidget(setup_);
    }
}

void AxisView::showWorkspace(Workspace workspace) {
    if (workspace == Workspace::Parameters && axis_.device() != nullptr) {
        showPage("parameters", [this] { return new ParametersWorkspace(axis_, actions_, nullptr); });
    } else if (setup_ != nullptr) {
        showPage("setup", [this] { return setup_; });
    }
}

void AxisView::showWorkspace(const DeviceWorkspace& workspace) {
    showPage(workspace.id, [&] { return workspace.make(axis_); });
}

void AxisView::showPage(const QString& id, const std::function<QWidget*()>& make) {
    // Making a page may bring us here again.
    if (const auto [page, isNew] = pages_.try_emplace(id, nullptr); isNew) {
        page->second = make();
        if (indexOf(page->second) < 0) {
            addWidget(page->second);
        }
    }
    if (QWidget* page = pages_[id]; page != nullptr && page != currentWidget()) {
        turnToPage(*this, page, *this);
    }
}

}  // namespace servodesk::ui
