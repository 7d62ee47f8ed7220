#pragma once

#include <QCoreApplication>
#include <QStackedWidget>

#include "ui/parameters/parameters_workspace.h"

namespace servodesk::ui {

class SetupWorkspace;
struct DeviceWorkspace;

/// OfDevice is any of deviceWorkspaces().
enum class Workspace { Setup, Parameters, Motion, Bus, OfDevice, Cams, Tuning };

/// The workspaces that belong to one device, or the reason that it has none. Delete it before the axis.
class AxisView : public QStackedWidget {
    Q_DECLARE_TR_FUNCTIONS(AxisView)

public:
    /// `changeConnection` is offered if the axis could not be opened.
    AxisView(MachineAxis& axis, QAction* changeConnection,
             std::optional<ParametersWorkspace::Actions> actions = std::nullopt);

    /// Each workspace but Set-up is made when it is first wanted: the core's axes are opened by the dozen.
    void showWorkspace(Workspace workspace);
    void showWorkspace(const DeviceWorkspace& workspace);
    /// Null unless the device is a TGA, or a parameter file of one.
    SetupWorkspace* setup() const { return setup_; }

    /// Ends with the view.
    void hold(Subscription subscription) { subscriptions_.push_back(std::move(subscription)); }

private:
    void showPage(const QString& id, const std::function<QWidget*()>& make);

    MachineAxis& axis_;
    std::optional<ParametersWorkspace::Actions> actions_;
    SetupWorkspace* setup_ = nullptr;
    std::map<QString, QWidget*> pages_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
