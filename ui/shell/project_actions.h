#pragma once

#include <QCoreApplication>
#include <QObject>

#include "ui/shell/departure.h"
#include "ui/shell/preferences.h"

class QAction;

namespace servodesk::ui {

/// Whatever opens, saves or closes: connections, projects, parameter files and captures.
class ProjectActions : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ProjectActions)

public:
    static constexpr const char* kDemoAddress = "tga:sim";

    struct Window {
        QWidget* widget;
        std::function<WindowLayout()> layout;
        std::function<void(const WindowLayout&)> restoreLayout;
        std::function<void(const std::string& path)> showCapture;
        std::function<void()> showMotion;
    };

    ProjectActions(Machine& machine, Departure& departure, Preferences& preferences, Window window);

    /// A DEVICE string, a project, a parameter file or a capture. A project may first bring a question.
    Result<> open(const std::string& fileOrDevice);
    /// The same, with a dialog for the error.
    void openOrComplain(const std::string& fileOrDevice);

    QAction* const connectDrive;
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

private:
    Result<> openPath(const std::string& path);
    Result<> openProject(const std::string& path);
    void openVirtualAxes();
    void askToConnect();
    void askToReconnect();
    void askToOpen();
    void askToSaveAs();
    void saveTo(const std::string& path);
    void noteRecent(const std::string& path);
    void refresh();

    Machine& machine_;
    Departure& departure_;
    Preferences& preferences_;
    Window window_;
    Subscription machineChanged_;
};

}  // namespace servodesk::ui
