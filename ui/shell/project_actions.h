#pragma once

#include <QCoreApplication>
#include <QObject>

#include "app/motion/motion_service.h"
#include "ui/shell/departure.h"
#include "ui/shell/preferences.h"

class QAction;

namespace servodesk::ui {

/// Whatever opens, saves or closes: connections, projects, parameter files and captures.
class ProjectActions : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ProjectActions)

public:
    static constexpr const char* kDemoAddress = "tga:sim";
    static constexpr const char* kDemoTgzAddress = "tgz:sim";

    struct Window {
        QWidget* widget;
        std::function<WindowLayout()> layout;
        std::function<void(const WindowLayout&)> restoreLayout;
        std::function<void(const std::string& path)> showCapture;
        std::function<void()> showMotion;
        std::function<void()> showBus;
        std::function<Result<>(const std::string& path)> showCam;
        /// In the editor on that page of the Motion workspace.
        std::function<void(const QString& pageId, const std::string& path)> showMotionFile;
    };

    ProjectActions(Machine& machine, motion::MotionService& motion, Departure& departure,
                   Preferences& preferences, Window window);

    /// A DEVICE string, or any file that the window opens. It may first bring a question.
    Result<> open(const std::string& fileOrDevice);
    /// The same, with a dialog for the error.
    void openOrComplain(const std::string& fileOrDevice);
    /// A project among them comes first, since it replaces what is open.
    void openAll(std::vector<std::string> paths);
    /// The simulated TGA and, unless other work is open, the axes of the simulated bus and a TGZ.
    void openDemo();
    /// Disconnects the core's axes that are on another bus than this, and gives that bus up.
    void claimCoreFor(const std::string& bus, Departure::Action proceed);
    void noteRecent(const std::string& path);

    QAction* const connectDrive;
    QAction* const openBus;
    QAction* const demo;
    QAction* const tryCore;
    QAction* const openFile;
    QAction* const blankSet;
    QAction* const save;
    QAction* const saveAs;
    QAction* const closeProject;
    QAction* const changeConnection;
    QAction* const disconnectAxis;

    Signal<> recentFilesChanged;
    Signal<> saved;

private:
    Result<> openPath(const std::string& path);
    Result<> openProject(const std::string& path, const Departure::Action& next = {});
    void askToTryCore();
    void openVirtualAxes();
    void askToConnect();
    void askToReconnect();
    void askToOpen();
    void saveThen(const Departure::Action& next);
    void askToSaveAs(const Departure::Action& next = {});
    void saveTo(const std::string& path, const Departure::Action& next);
    void refresh();

    Machine& machine_;
    motion::MotionService& motion_;
    Departure& departure_;
    Preferences& preferences_;
    Window window_;
    Subscription machineChanged_;
};

}  // namespace servodesk::ui
