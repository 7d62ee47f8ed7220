#include "ui/shell/main_window.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDialog>
#include <QDir>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLoggingCategory>
#include <QMainWindow>
#include <QMenuBar>
#include <QScopedValueRollback>
#include <QScreen>
#include <QSplitter>

#include "app/device/workbench.h"
#include "app/power/sleep_inhibitor.h"
#include "app/scope/acquisition.h"
#include "app/scope/session/flight_recorder.h"
#include "app/scope/session/scope_session.h"
#include "ui/backup/backup_actions.h"
#include "ui/bus/bus_workspace.h"
#include "ui/cams/cams_workspace.h"
#include "ui/keeping/autosave.h"
#include "ui/keeping/file_drops.h"
#include "ui/logs/traffic_view.h"
#include "ui/motion/motion_workspace.h"
#include "ui/parameters/parameter_memory.h"
#include "ui/qt_text.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/actions.h"
#include "ui/shell/bus_notices.h"
#include "ui/shell/conditions.h"
#include "ui/shell/drive_actions.h"
#include "ui/shell/instrument_dock.h"
#include "ui/shell/project_actions.h"
#include "ui/shell/sidebar.h"
#include "ui/shell/start_page.h"
#include "ui/shell/top_bar.h"
#include "ui/theme/painted_icon.h"
#include "ui/tuning/tuning_workspace.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::ui {
namespace {

constexpr QSize kFirstWindowSize{1366, 768};
constexpr int kSidebarWidth = 196;
constexpr int kInstrumentsHeight = 290;

}  // namespace

MainWindow::MainWindow(Workbench& workbench, Preferences preferences)
    : preferences_(std::move(preferences)),
      service_(workbench.motion()),
      machine_(workbench),
      departure_(machine_, service_, this),
      menus_(new QMenuBar(this)),
      topBar_(new TopBar(machine_, this)),
      body_(new QSplitter(this)),
      sidebar_(new Sidebar(machine_)),
      dockArea_(new QMainWindow),
      pages_(new QStackedWidget),
      banners_(new BannerArea(workbench.scheduler())),
      instruments_(new InstrumentDock(workbench, dockArea_)),
      project_(new ProjectActions(
          machine_, service_, departure_, preferences_,
          {.widget = this,
           .layout = [this] { return saveLayout(); },
           .restoreLayout = [this](const WindowLayout& layout) { restoreLayout(layout); },
           .showCapture =
               [this](const std::string& path) {
                   instruments_->scope().showCaptureFile(path);
                   instruments_->showTab(InstrumentDock::Tab::Scope);
                   if (pages_->currentWidget() == startPage_ && !instruments_->isFloating()) {
                       instruments_->setEnlarged(true);
                   }
               },
           .showMotion = [this] { showWorkspace(Workspace::Motion); },
           .showBus = [this] { showWorkspace(Workspace::Bus); },
           .showCam =
               [this](const std::string& path) {
                   return cams_->open(path).map([this] { showWorkspace(Workspace::Cams); });
               },
           .showMotionFile = [this](const QString& pageId,
                                    const std::string& path) { openMotionFile(pageId, path); }})),
      drive_(new DriveActions(machine_, this)),
      startPage_(new StartPage({project_->connectDrive, project_->openBus, project_->demo, project_->tryCore,
                                project_->openFile, project_->blankSet,
                                [this](const std::string& path) { project_->openOrComplain(path); },
                                [this] { showWorkspace(Workspace::Cams); }})),
      motion_(new MotionWorkspace({machine_, service_}, project_->tryCore)),
      bus_(makeBusWorkspace()),
      cams_(new CamsWorkspace(
          machine_,
          {.noteRecentFile = [this](const std::string& path) { project_->noteRecent(path); },
           .saveProject = [this] { project_->save->trigger(); },
           .announce = [this](const QString& text) { banners_->post(Severity::Information, text); },
           .lastCamClosed =
               [this] { showWorkspace(machine_.current() ? Workspace::Cams : Workspace::Setup); }})),
      tuning_(new TuningWorkspace(machine_)),
      busNotices_(std::make_unique<BusNotices>(service_.bus(), workbench.scheduler(), *banners_, *bus_)),
      workspaces_(new QActionGroup(this)) {
    setObjectName("mainWindow");
    setWindowIcon(programIcon());
    new FileDrops(
        this, [this] { return !departure_.isUnderWay(); },
        [this](const std::vector<std::string>& paths) { project_->openAll(paths); });
    instruments_->setAcceptDrops(true);
    ParameterMemory::instance().open(preferences_.path());
    new StopKeys(this);
    layOut();
    addFileMenu();
    addDriveMenu();
    addViewMenu();
    addHelpMenu();
    tuning_->withdrawNotice = [this](const QString& text) {
        banners_->dismissNotices([&text](const QString& each) { return each == text; });
    };
    departure_.unsavedEdits = [this] { return unsavedEdits(); };
    subscriptions_ = {
        machine_.axisAdded.connect([this](MachineAxis& axis) { addView(axis); }),
        machine_.axisLeaving.connect([this](MachineAxis& axis) { dropView(axis); }),
        machine_.changed.connect([this] { refresh(); }),
        departure_.changed.connect([this] { refreshCommands(); }),
        departure_.endingMotion.connect([this](const Machine::Axes& axes) { tuning_->endTestsOf(axes); }),
        departure_.leavingProject.connect([this] { leaveProject(); }),
        service_.bus().changed.connect([this] { refresh(); }),
        service_.bus().eventCame.connect([this](const ethercat::BusEvent&) { refreshConditionsSoon(); }),
        project_->recentFilesChanged.connect([this] { refreshRecentFiles(); }),
        StopLine::instance().pulled.connect([this] { stopAll(); })};
    connectScope();
    guardWork();
    refresh();
    refreshRecentFiles();
    if (!restoreGeometry(preferences_.geometry)) {
        const bool isRealScreen = QGuiApplication::platformName() != "offscreen";
        const QSize room = screen()->availableSize() - QSize(0, 6 * kGap);  // less a title bar
        resize(isRealScreen ? kFirstWindowSize.boundedTo(room) : kFirstWindowSize);
    }
}

MainWindow::~MainWindow() {
    // QWidget would delete the children only after the machine that they refer to.
    subscriptions_.clear();
    autosave_.reset();
    sleepInhibitor_.reset();
    pages_->disconnect(this);
    busNotices_.reset();
    while (auto* dialog = findChild<QDialog*>({}, Qt::FindDirectChildrenOnly)) {
        delete dialog;
    }
    delete body_;
    StopLine::instance().setArmed(false);
}

BusWorkspace* MainWindow::makeBusWorkspace() {
    const auto claimCore = [this](const std::string& port, const std::function<void()>& proceed) {
        project_->claimCoreFor(port, [this, proceed] {
            // Another axis may have become current, and brought its own workspace.
            showWorkspace(Workspace::Bus);
            proceed();
        });
    };
    return new BusWorkspace(
        {machine_, service_},
        {.claimCore = claimCore,
         .showMotion = [this] { showWorkspace(Workspace::Motion); },
         .showStartPage = [this] { showWorkspace(Workspace::Setup); },
         .showParameters = [this](const std::string& address) { showParametersOf(address); }});
}

void MainWindow::layOut() {
    pages_->addWidget(startPage_);
    pages_->addWidget(motion_);
    pages_->addWidget(bus_);
    pages_->addWidget(cams_);
    pages_->addWidget(tuning_);
    // A tall page must not push the oscilloscope or the banners out of the window.
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    pages_->setMinimumSize(320, 120);
    // Banners come below the page, so that one that appears moves no button from under the pointer.
    auto* middle = new QWidget;
    auto* middleColumn = new QVBoxLayout(middle);
    middleColumn->setContentsMargins({});
    middleColumn->setSpacing(0);
    middleColumn->addWidget(pages_, 1);
    middleColumn->addWidget(banners_);

    dockArea_->setWindowFlags(Qt::Widget);
    dockArea_->setContextMenuPolicy(Qt::NoContextMenu);
    dockArea_->setDockOptions({});
    dockArea_->setCentralWidget(middle);
    dockArea_->addDockWidget(Qt::BottomDockWidgetArea, instruments_);
    dockArea_->resizeDocks({instruments_}, {kInstrumentsHeight}, Qt::Vertical);
    instruments_->setCovered(*dockArea_, *pages_);
    instruments_->hide();
    connect(pages_, &QStackedWidget::currentChanged, instruments_, &InstrumentDock::uncover);
    connect(pages_, &QStackedWidget::currentChanged, this, [this] { makeRoomForPlots(); });

    body_->addWidget(sidebar_);
    body_->addWidget(dockArea_);
    body_->setChildrenCollapsible(false);
    body_->setHandleWidth(1);
    body_->setStretchFactor(1, 1);
    body_->setSizes({kSidebarWidth, kFirstWindowSize.width() - kSidebarWidth});

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->setMenuBar(menus_);
    column->addWidget(topBar_);
    column->addWidget(body_, 1);
}

SetupWorkspace* MainWindow::setup() const {
    return setupOf(machine_.current());
}

SetupWorkspace* MainWindow::setupOf(const MachineAxis* axis) const {
    const auto view = views_.find(axis);
    return view == views_.end() ? nullptr : view->second->setup();
}

void MainWindow::addView(MachineAxis& axis) {
    auto* view = new AxisView(axis, project_->changeConnection,
                              ParametersWorkspace::Actions{.backUp = drive_->backUp,
                                                           .compare = drive_->compare,
                                                           .restore = drive_->loadParameters,
                                                           .replace = drive_->replace,
                                                           .store = drive_->saveEeprom});
    views_[&axis] = view;
    pages_->addWidget(view);
    if (Device* device = axis.device()) {
        view->hold(device->notice.connect([this, &axis](Severity severity, const std::string& text) {
            banners_->post(severity, qt(axis.name() + ": " + text));
        }));
    }
    if (Acquisition* acquisition = axis.acquisition()) {
        const auto attach = [this, &axis, acquisition](bool /*typedByUser*/) {
            instruments_->scope().attach(axis.name(), *acquisition);
        };
        attach(false);
        view->hold(axis.entryChanged.connect(attach));
        view->hold(acquisition->captureBegan.connect([this, &axis] {
            if (&axis == machine_.current()) {
                instruments_->showTab(InstrumentDock::Tab::Scope);
            }
        }));
        // The grid of any other drive needs the room.
        if (view->setup() != nullptr || coreOf(&axis) != nullptr) {
            instrumentsMadeWay_ = pages_->currentWidget() == tuning_ && instruments_->isHidden();
            instruments_->setHidden(instrumentsMadeWay_);
        }
    }
}

void MainWindow::dropView(MachineAxis& axis) {
    if (axis.acquisition() != nullptr) {
        instruments_->scope().detach(*axis.acquisition());
    }
    banners_->dismissNotices(
        [start = qt(axis.name() + ": ")](const QString& text) { return text.startsWith(start); });
    AxisView* view = views_.extract(&axis).mapped();
    refresh();
    delete view;
    if (views_.empty() && instruments_->isShowing(InstrumentDock::Tab::Scope) &&
        !instruments_->scope().capture()) {
        instruments_->hide();
    }
}

void MainWindow::followCurrentAxis() {
    const MachineAxis* axis = machine_.current();
    const bool isCore = coreOf(axis) != nullptr;
    if (std::exchange(followedAxis_, axis) != axis) {
        if (workspace_ != Workspace::Parameters && workspace_ != Workspace::Cams &&
            workspace_ != Workspace::Tuning && !(workspace_ == Workspace::Bus && isCore) &&
            shownDeviceWorkspace() == nullptr) {
            workspace_ = isCore ? Workspace::Motion : Workspace::Setup;
        }
    }
    instruments_->scope().setAcquisition(axis->acquisition());
}

void MainWindow::refreshConditionsSoon() {
    if (!std::exchange(conditionsAreDue_, true)) {
        QMetaObject::invokeMethod(this, [this] { refreshConditions(); }, Qt::QueuedConnection);
    }
}

void MainWindow::refreshConditions() {
    conditionsAreDue_ = false;
    banners_->setConditions(conditionsOf(
        machine_, service_.bus(), [this] { instruments_->showTab(InstrumentDock::Tab::Traffic); },
        [this] {
            bus_->showPage("slaves");
            showWorkspace(Workspace::Bus);
        },
        [this](MachineAxis& axis) {
            machine_.setCurrent(&axis);
            replaceDrive(this, machine_);
        },
        [this](const Device& device) { return tuning_->isTesting(device); }));
}

void MainWindow::refresh() {
    const MachineAxis* axis = machine_.current();
    if (const auto view = views_.find(axis); view != views_.end()) {
        followCurrentAxis();
        if (const DeviceWorkspace* own = shownDeviceWorkspace()) {
            view->second->showWorkspace(*own);
        } else {
            view->second->showWorkspace(shownWorkspace());
        }
        const std::map<Workspace, QWidget*> ofWholeMachine{{Workspace::Bus, bus_},
                                                           {Workspace::Cams, cams_},
                                                           {Workspace::Tuning, tuning_},
                                                           {Workspace::Motion, motion_}};
        QWidget* page = ofWholeMachine.contains(workspace_) ? ofWholeMachine.at(workspace_) : view->second;
        // Qt would hand the keyboard to the new page's first button, which enables every axis.
        const bool canMoveAxes = page == motion_ || page == tuning_ || workspace_ == Workspace::OfDevice;
        if (canMoveAxes && page != pages_->currentWidget() && pages_->isAncestorOf(focusWidget())) {
            pages_->setFocus();
        }
        pages_->setCurrentWidget(page);
    } else {
        followedAxis_ = nullptr;
        // The start page must not hide that ServoDesk is still master.
        const bool showsBus =
            workspace_ == Workspace::Bus || service_.bus().state() != BusService::State::Idle;
        pages_->setCurrentWidget(workspace_ == Workspace::Cams ? cams_
                                 : showsBus                    ? static_cast<QWidget*>(bus_)
                                                               : startPage_);
    }
    refreshWorkspaceActions();
    sidebar_->setVisible(pages_->currentWidget() != startPage_);
    instruments_->traffic().setDevicesOpen(std::ranges::any_of(machine_.axes(), &MachineAxis::isDrive) ||
                                           service_.bus().hasTraffic());
    refreshConditions();
    StopLine::instance().setArmed(machine_.isAnyControlled());

    const QString project = QFileInfo(qt(machine_.path())).completeBaseName();
    setWindowTitle(project.isEmpty() ? tr("ServoDesk[*]") : tr("%1[*] – ServoDesk").arg(project));
    setWindowModified(machine_.isModified());
}

void MainWindow::refreshCommands() {
    const bool takesCommands = !departure_.isUnderWay();
    menus_->setEnabled(takesCommands);
    topBar_->setToolsEnabled(takesCommands);
    sidebar_->setEnabled(takesCommands);
    dockArea_->centralWidget()->setEnabled(takesCommands);
}

void MainWindow::connectScope() {
    ScopePanel& scope = instruments_->scope();
    if (!preferences_.path().isEmpty()) {
        scope.keepChannelSetsIn(
            QFileInfo(preferences_.path()).dir().filePath("channel-sets.json").toStdString());
    }
    subscriptions_.push_back(
        scope.wantsShowing.connect([this] { instruments_->showTab(InstrumentDock::Tab::Scope); }));
    subscriptions_.push_back(scope.setupEdited.connect([this] {
        if (MachineAxis* axis = machine_.current()) {
            axis->entryChanged.notify(false);  // the project's file holds the set-up
        }
    }));
    subscriptions_.push_back(scope.session().flightRecorder().recorded.connect(
        [this](const FlightRecord& record) { announceFlightRecord(record); }));
    subscriptions_.push_back(scope.session().failed.connect([this](const Error& error) {
        if (!instruments_->isShowing(InstrumentDock::Tab::Scope)) {
            banners_->post(Severity::Error, tr("The oscilloscope has stopped. %1").arg(qt(error.message)));
        }
    }));
}

void MainWindow::announceFlightRecord(const FlightRecord& record) {
    QString text = tr("%1: the flight recorder has kept the seconds before \"%2\".")
                       .arg(qt(record.source), qt(record.cause));
    if (!record.problem.empty()) {
        text += u' ' + tr("They are in no file: %1").arg(qt(record.problem));
    }
    banners_->offer({"flightRecord", record.problem.empty() ? Severity::Information : Severity::Warning, text,
                     tr("Show them"), [this, record] { instruments_->scope().showFlightRecord(record); }});
}

std::vector<std::string> MainWindow::unsavedEdits() const {
    std::vector<std::string> edits = motion_->unsavedEdits();
    // Captures and cams outlast a project.
    if (isAskingToQuit_) {
        std::ranges::copy(cams_->unsavedWork(), std::back_inserter(edits));
        std::ranges::copy(instruments_->scope().unsavedWork(), std::back_inserter(edits));
    }
    return edits;
}

void MainWindow::stopAll() {
    machine_.stopAll();
    QStringList unaffected;
    for (const MachineAxis* axis : machine_.axes()) {
        for (std::size_t number = 0; const Axis* each : axis->allControls()) {
            ++number;
            if (!axis->isControlled() && each->status().enabled) {
                unaffected << qt(axis->nameOfAxis(number));
            }
        }
    }
    if (!unaffected.isEmpty()) {
        banners_->post(
            Severity::Warning,
            tr("Stop does not act on an axis that is only observed: %1.").arg(unaffected.join(", ")));
    }
}

void MainWindow::paintEvent(QPaintEvent* /*event*/) {
    if (!std::exchange(wasPainted_, true)) {
        // For measuring the start-up. Queued, so that it comes once the whole window is on the screen.
        static const QLoggingCategory kStartup("servodesk.startup", QtInfoMsg);
        QMetaObject::invokeMethod(this, [] { qCDebug(kStartup, "window painted"); }, Qt::QueuedConnection);
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (machine_.current() == nullptr && !machine_.isModified() && motion_->unsavedEdits().empty() &&
        instruments_->scope().unsavedWork().empty() && cams_->unsavedWork().empty() &&
        service_.bus().servosUnderTorque() == 0) {
        preferences_.geometry = saveGeometry();
        preferences_.save();
        instruments_->hide();
        return;
    }
    event->ignore();
    const QScopedValueRollback asking(isAskingToQuit_, true);
    departure_.fromProject(tr("Quit anyway"), [this] {
        machine_.clear();
        instruments_->scope().giveUpUnsavedWork();
        cams_->giveUpUnsavedWork();
        QMetaObject::invokeMethod(this, [this] { close(); }, Qt::QueuedConnection);
    });
}

}  // namespace servodesk::ui
