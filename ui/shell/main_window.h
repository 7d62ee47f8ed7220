#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/motion/motion_service.h"
#include "app/project/machine.h"
#include "ui/shell/axis_view.h"
#include "ui/shell/departure.h"
#include "ui/shell/preferences.h"
#include "ui/workspaces/device_workspaces.h"

class QActionGroup;
class QMainWindow;
class QMenu;
class QMenuBar;
class QSplitter;

namespace servodesk {
class SleepInhibitor;
struct FlightRecord;
struct UnsavedWork;
}  // namespace servodesk

namespace servodesk::ui {

class Autosave;
class BannerArea;
class BusNotices;
class BusWorkspace;
class CamsWorkspace;
class DriveActions;
class InstrumentDock;
class ManualViewer;
class MotionWorkspace;
class ProjectActions;
class Sidebar;
class StartPage;
class TopBar;
class TuningWorkspace;

/// The program's window. The workbench must outlive it. Closing it releases every device first;
/// destroying it does not.
class MainWindow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MainWindow)

public:
    explicit MainWindow(Workbench& workbench, Preferences preferences = Preferences());
    ~MainWindow() override;

    Machine& machine() { return machine_; }
    ProjectActions& projectActions() const { return *project_; }
    Departure& departure() { return departure_; }
    InstrumentDock& instruments() const { return *instruments_; }
    /// Of the current axis, or null.
    SetupWorkspace* setup() const;
    MotionWorkspace& motion() const { return *motion_; }
    BusWorkspace& bus() const { return *bus_; }
    CamsWorkspace& cams() const { return *cams_; }
    TuningWorkspace& tuning() const { return *tuning_; }
    /// Motion makes an axis of the core current, if one is open.
    void showWorkspace(Workspace workspace);
    /// One of deviceWorkspaces(). Parameters stands in for it while the current device does not fit.
    void showDeviceWorkspace(const QString& id);
    /// Opens the drive in Observe, unless it is open. A dialog says why it cannot.
    void showParametersOf(const std::string& address);

protected:
    void closeEvent(QCloseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    BusWorkspace* makeBusWorkspace();
    void layOut();
    void addFileMenu();
    void addDriveMenu();
    void addViewMenu();
    void addWorkspaceActions(QMenu& menu);
    void addInstrumentActions(QMenu& menu);
    void addLanguageMenu(QMenu& menu);
    void addHelpMenu();
    /// For manual::placeOfTopic(), with the tab on show if there is one: "motion/plc".
    QString helpTopic() const;
    void showManual(const QString& place);

    SetupWorkspace* setupOf(const MachineAxis* axis) const;
    void addView(MachineAxis& axis);
    void dropView(MachineAxis& axis);
    void refresh();
    void refreshConditions();
    void refreshConditionsSoon();
    void refreshWorkspaceActions();
    /// Null unless one is wanted and fits the current device.
    const DeviceWorkspace* shownDeviceWorkspace() const;
    /// The wanted one, or Parameters if the current device lacks that.
    Workspace shownWorkspace() const;
    void followCurrentAxis();
    /// Tuning and Cams have plots of their own, so the docked instruments make way for them.
    void makeRoomForPlots();
    void refreshRecentFiles();
    void refreshCommands();
    void connectScope();
    void announceFlightRecord(const FlightRecord& record);
    std::vector<std::string> unsavedEdits() const;
    void stopAll();

    // main_window_project.cpp
    WindowLayout saveLayout() const;
    void restoreLayout(const WindowLayout& layout);
    void leaveProject();
    void openMotionFile(const QString& pageId, const std::string& path);
    void guardWork();
    std::optional<UnsavedWork> workToKeep() const;
    void recoverWork(const UnsavedWork& work, const std::function<void()>& done);
    void keepAwakeIfBusy();

    Preferences preferences_;
    motion::MotionService& service_;
    Machine machine_;
    Departure departure_;

    QMenuBar* menus_;
    TopBar* topBar_;
    QSplitter* body_;
    Sidebar* sidebar_;
    QMainWindow* dockArea_;
    QStackedWidget* pages_;
    BannerArea* banners_;
    InstrumentDock* instruments_;
    ProjectActions* project_;
    DriveActions* drive_;
    StartPage* startPage_;
    MotionWorkspace* motion_;
    BusWorkspace* bus_;
    CamsWorkspace* cams_ = nullptr;
    TuningWorkspace* tuning_;
    std::unique_ptr<BusNotices> busNotices_;
    QActionGroup* workspaces_;
    QMenu* recentMenu_ = nullptr;
    ManualViewer* manual_ = nullptr;
    std::unique_ptr<Autosave> autosave_;
    std::unique_ptr<SleepInhibitor> sleepInhibitor_;
    QString sleepWarning_;

    std::map<const MachineAxis*, AxisView*> views_;
    std::vector<DeviceWorkspace> deviceWorkspaces_ = deviceWorkspaces();
    Workspace workspace_ = Workspace::Setup;
    QString deviceWorkspaceId_;
    const MachineAxis* followedAxis_ = nullptr;
    bool instrumentsMadeWay_ = false;
    bool isAskingToQuit_ = false;
    bool conditionsAreDue_ = false;
    bool wasPainted_ = false;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
