#pragma once

#include <QCoreApplication>
#include <QStackedWidget>

#include "app/project/machine_axis.h"

namespace servodesk::ui {

class SetupWorkspace;

enum class Workspace { Setup, Parameters, Motion, Bus };

/// The workspaces that belong to one axis, or the reason that it has none. Delete it before the axis.
class AxisView : public QStackedWidget {
    Q_DECLARE_TR_FUNCTIONS(AxisView)

public:
    /// `changeConnection` is offered if the axis could not be opened.
    AxisView(MachineAxis& axis, QAction* changeConnection);

    void showWorkspace(Workspace workspace);
    /// Null if the axis could not be opened, or is one of the motion core.
    SetupWorkspace* setup() const { return setup_; }

    /// Ends with the view.
    void hold(Subscription subscription) { subscriptions_.push_back(std::move(subscription)); }

private:
    MachineAxis& axis_;
    SetupWorkspace* setup_ = nullptr;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
