// What the window adds to a project, and what guards the user's work: autosave, and keeping awake.
#include <QActionGroup>
#include <QDir>
#include <QMainWindow>
#include <QSplitter>

#include "app/device/workbench.h"
#include "app/ethercat/bus_service.h"
#include "app/power/sleep_inhibitor.h"
#include "app/scope/session/scope_session.h"
#include "ui/cams/cams_workspace.h"
#include "ui/keeping/autosave.h"
#include "ui/motion/cnc/gcode_page.h"
#include "ui/motion/configuration_page.h"
#include "ui/motion/core_axes.h"
#include "ui/motion/motion_workspace.h"
#include "ui/motion/recipe_page.h"
#include "ui/parameters/parameter_memory.h"
#include "ui/qt_text.h"
#include "ui/scope/panel/channel_sets.h"
#include "ui/scope/scope_panel.h"
#include "ui/setup/setup_workspace.h"
#include "ui/shell/banner_area.h"
#include "ui/shell/instrument_dock.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_actions.h"

namespace servodesk::ui {
namespace {

/// Null until it has been shown.
template <class Page>
Page* pageOf(const MotionWorkspace& workspace) {
    for (QWidget* child : workspace.findChildren<QWidget*>()) {
        if (auto* page = dynamic_cast<Page*>(child)) {
            return page;
        }
    }
    return nullptr;
}

}  // namespace

WindowLayout MainWindow::saveLayout() const {
    const auto spelled = [](const QByteArray& bytes) { return bytes.toBase64().toStdString(); };
    return {{"workspace", workspaces_->checkedAction()->data().toString().toStdString()},
            {"geometry", spelled(saveGeometry())},
            {"sidebar", spelled(body_->saveState())},
            {"docks", spelled(instruments_->areaState())},
            {"oscilloscope", instruments_->scope().setupText()},
            {"channelSets", instruments_->scope().channelSets().textForProject()},
            {"parameterLists", ParameterMemory::instance().textForProject()}};
}

void MainWindow::restoreLayout(const WindowLayout& layout) {
    for (const auto& [key, value] : layout) {
        const QByteArray bytes = QByteArray::fromBase64(QByteArray::fromStdString(value));
        if (key == "geometry") {
            restoreGeometry(bytes);
        } else if (key == "sidebar") {
            body_->restoreState(bytes);
        } else if (key == "docks") {
            dockArea_->restoreState(bytes);
        } else if (key == "oscilloscope") {
            instruments_->scope().restoreSetup(value);
        } else if (key == "channelSets" && !instruments_->scope().channelSets().adoptFromProject(value)) {
            banners_->post(Severity::Error,
                           tr("The project's channel sets are damaged, and were not loaded."));
        } else if (key == "parameterLists" && !ParameterMemory::instance().adoptFromProject(value)) {
            banners_->post(Severity::Error,
                           tr("The project's favourites and watch lists are damaged, and were not loaded."));
        }
        for (QAction* action : workspaces_->actions()) {
            if (key == "workspace" && action->data() == qt(value)) {
                // A device shows only on connecting which workspaces it has.
                action->isVisible() ? action->trigger() : showDeviceWorkspace(qt(value));
            }
        }
    }
}

void MainWindow::leaveProject() {
    motion_->dropEdits();
    instruments_->scope().restoreSetup({});
    instruments_->scope().channelSets().adoptFromProject("{}");
    ParameterMemory::instance().adoptFromProject("{}");
    // A recording may go on, and the warning about sleep with it.
    banners_->dismissNotices([this](const QString& text) { return text != sleepWarning_; });
    if (workspace_ == Workspace::Bus || workspace_ == Workspace::Cams || workspace_ == Workspace::Tuning) {
        workspace_ = Workspace::Setup;
        instrumentsMadeWay_ = false;
    }
}

void MainWindow::openMotionFile(const QString& pageId, const std::string& path) {
    if (coreAxesOf(machine_).empty()) {
        project_->tryCore->trigger();
    }
    showWorkspace(Workspace::Motion);
    motion_->showPage(pageId);
    if (pageId == "recipe") {
        pageOf<RecipePage>(*motion_)->open(path);
    } else if (pageId == "gcode") {
        pageOf<GcodePage>(*motion_)->open(path);
    } else {
        pageOf<ConfigurationPage>(*motion_)->open(path);
    }
}

void MainWindow::guardWork() {
    const auto noteEdit = [this] { machine_.noteEdit(false); };
    subscriptions_.push_back(instruments_->scope().channelSets().edited.connect(noteEdit));
    subscriptions_.push_back(ParameterMemory::instance().listEdited.connect(noteEdit));
    // Without settings, as for --screenshot, the window leaves the computer alone.
    if (preferences_.path().isEmpty()) {
        return;
    }
    for (Signal<>* signal : {&machine_.changed, &service_.refreshed, &service_.bus().changed,
                             &instruments_->scope().session().changed}) {
        subscriptions_.push_back(signal->connect([this] { keepAwakeIfBusy(); }));
    }
    autosave_ = std::make_unique<Autosave>(
        machine_.workbench().scheduler(),
        QFileInfo(preferences_.path()).dir().filePath("recovery").toStdString(),
        Autosave::Window{.widget = this,
                         .unsavedWork = [this] { return workToKeep(); },
                         .recover = [this](const UnsavedWork& work,
                                           const std::function<void()>& done) { recoverWork(work, done); },
                         .warn = [this](const QString& text) { banners_->post(Severity::Warning, text); }});
    subscriptions_.push_back(project_->saved.connect([this] { autosave_->update(); }));
    // Once the window is on the screen.
    QMetaObject::invokeMethod(this, [this] { autosave_->offerRecovery(); }, Qt::QueuedConnection);
}

std::optional<UnsavedWork> MainWindow::workToKeep() const {
    UnsavedWork work{
        .projectPath = machine_.path(),
        .isProjectModified =
            machine_.isModified() || std::ranges::any_of(machine_.axes(), &MachineAxis::hasUnsavedValues)};
    if (!motion_->unsavedEdits().empty()) {
        const auto* page = pageOf<ConfigurationPage>(*motion_);
        if (page != nullptr && page->hasUnkeptEdits()) {
            work.iniDraft = page->draft();
        }
    }
    for (const OpenCam& cam : cams_->document().cams()) {
        if (cam.isUnsaved()) {
            work.looseCams.push_back(std::make_shared<const cams::CamDesign>(cam.design));
        }
    }
    const Machine::Axes axes = machine_.axes();
    for (std::size_t place = 0; place < axes.size(); ++place) {
        if (const SetupWorkspace* pages = setupOf(axes[place]); pages != nullptr && pages->mapDraft()) {
            work.mapDrafts[place] = *pages->mapDraft();
        }
    }
    if (!work.isProjectModified && !work.iniDraft && work.looseCams.empty() && work.mapDrafts.empty()) {
        return std::nullopt;
    }
    work.project = machine_.asProject(saveLayout());
    return work;
}

void MainWindow::recoverWork(const UnsavedWork& work, const std::function<void()>& done) {
    departure_.fromProject(tr("Recover anyway"), [this, work, done] {
        machine_.adopt(work.project, work.projectPath);
        restoreLayout(work.project.layout);
        machine_.noteEdit(work.isProjectModified);
        if (work.iniDraft) {
            motion_->showPage("configuration");
            pageOf<ConfigurationPage>(*motion_)->setDraft(*work.iniDraft);
        }
        const Machine::Axes axes = machine_.axes();
        for (const auto& [place, draft] : work.mapDrafts) {
            if (SetupWorkspace* pages = place < axes.size() ? setupOf(axes[place]) : nullptr) {
                pages->recoverMapDraft(draft);
            } else {
                banners_->post(Severity::Warning, tr("The edits of an address map were not recovered, "
                                                     "because its drive could not be opened."));
            }
        }
        for (const std::shared_ptr<const cams::CamDesign>& design : work.looseCams) {
            cams_->document().add({.design = *design});
        }
        if (machine_.current() == nullptr && !(work.looseCams.empty() && machine_.cams().empty())) {
            showWorkspace(Workspace::Cams);
        }
        done();
    });
}

void MainWindow::keepAwakeIfBusy() {
    // The axes of a bus lose their torque when its master sleeps, also in Observe.
    const bool isBusy = machine_.isAnyControlled() || instruments_->scope().session().isRunning() ||
                        service_.bus().servosUnderTorque() != 0;
    if (isBusy && !sleepInhibitor_) {
        sleepInhibitor_ = std::make_unique<SleepInhibitor>([this](const std::string& warning) {
            sleepWarning_ = qt(warning);
            banners_->post(Severity::Warning, sleepWarning_);
        });
    } else if (!isBusy && sleepInhibitor_) {
        sleepInhibitor_.reset();
        banners_->dismissNotices([this](const QString& text) { return text == sleepWarning_; });
    }
}

}  // namespace servodesk::ui
