// Which workspace is on show, and what brings a device into the window.
#include <algorithm>

#include <QActionGroup>

#include "ui/bus/bus_workspace.h"
#include "ui/motion/core_axes.h"
#include "ui/qt_text.h"
#include "ui/shell/actions.h"
#include "ui/shell/drive_actions.h"
#include "ui/shell/instrument_dock.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_actions.h"
#include "ui/tuning/tuning_workspace.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

void MainWindow::showWorkspace(Workspace workspace) {
    instruments_->uncover();
    const bool isOnCore = coreOf(machine_.current()) != nullptr;
    if (const Machine::Axes core = coreAxesOf(machine_);
        workspace == Workspace::Motion && !isOnCore && !core.empty()) {
        machine_.setCurrent(core.front());
    }
    workspace_ = workspace == Workspace::Setup && isOnCore ? Workspace::Motion : workspace;
    refresh();
}

void MainWindow::showDeviceWorkspace(const QString& id) {
    deviceWorkspaceId_ = id;
    showWorkspace(Workspace::OfDevice);
}

void MainWindow::showParametersOf(const std::string& address) {
    if (MachineAxis* open = machine_.driveAt(address)) {
        machine_.setCurrent(open);
    } else if (const Result<> opened = machine_.connect(address); !opened) {
        showError(this, tr("It cannot be opened"), reasonOf(opened));
        return;
    }
    showWorkspace(Workspace::Parameters);
}

const DeviceWorkspace* MainWindow::shownDeviceWorkspace() const {
    const Device* device = machine_.current() != nullptr ? machine_.current()->device() : nullptr;
    const auto wanted = std::ranges::find(deviceWorkspaces_, deviceWorkspaceId_, &DeviceWorkspace::id);
    const bool isShown = workspace_ == Workspace::OfDevice && device != nullptr &&
                         wanted != deviceWorkspaces_.end() && wanted->fits(*device);
    return isShown ? &*wanted : nullptr;
}

Workspace MainWindow::shownWorkspace() const {
    const bool hasDevice = machine_.current() != nullptr && machine_.current()->device() != nullptr;
    const bool isLacking = workspace_ == Workspace::OfDevice
                               ? shownDeviceWorkspace() == nullptr
                               : workspace_ == Workspace::Setup && hasDevice && setup() == nullptr;
    return isLacking ? Workspace::Parameters : workspace_;
}

void MainWindow::makeRoomForPlots() {
    if (pages_->currentWidget() == tuning_ || pages_->currentWidget() == cams_) {
        if (!instruments_->isHidden()) {
            instrumentsMadeWay_ = !instruments_->isFloating();
            instruments_->setHidden(instrumentsMadeWay_);
        }
    } else if (std::exchange(instrumentsMadeWay_, false) && machine_.current() != nullptr) {
        instruments_->show();
    }
}

void MainWindow::refreshWorkspaceActions() {
    const auto actionOf = [this](Workspace workspace, std::size_t further = 0) {
        const QList<QAction*> actions = workspaces_->actions();
        return std::ranges::find(actions, static_cast<int>(workspace), [](const QAction* action) {
            return action->property("workspace").toInt();
        })[static_cast<qsizetype>(further)];
    };
    const MachineAxis* axis = machine_.current();
    const Device* device = axis != nullptr ? axis->device() : nullptr;
    const QString whyNoAxis = axis == nullptr ? tr("No axis is open.") : QString();
    setObstacle(actionOf(Workspace::Setup),
                coreOf(axis) != nullptr ? tr("An axis of the motion core is set up in the Motion workspace.")
                : device != nullptr && setup() == nullptr
                    ? tr("The Set-up pages are a TGA's. This device is set up under Parameters.")
                    : whyNoAxis);
    setObstacle(actionOf(Workspace::Parameters), whyNoAxis);
    setObstacle(actionOf(Workspace::Motion), whyNoAxis);
    setObstacle(actionOf(Workspace::Tuning), whyNoAxis);
    for (std::size_t place = 0; place < deviceWorkspaces_.size(); ++place) {
        actionOf(Workspace::OfDevice, place)
            ->setVisible(device != nullptr && deviceWorkspaces_[place].fits(*device));
    }
    const DeviceWorkspace* own = pages_->currentWidget() == bus_ ? nullptr : shownDeviceWorkspace();
    actionOf(pages_->currentWidget() == bus_ ? Workspace::Bus : shownWorkspace(),
             own != nullptr ? static_cast<std::size_t>(own - deviceWorkspaces_.data()) : 0)
        ->setChecked(true);
    // There these keys belong to the cam, and must not undo a write to a drive.
    const bool showsCams = workspace_ == Workspace::Cams;
    drive_->undo->setShortcut(showsCams ? QKeySequence() : QKeySequence::Undo);
    project_->save->setShortcut(showsCams ? QKeySequence() : QKeySequence::Save);
}

}  // namespace servodesk::ui
