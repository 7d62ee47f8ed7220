#include "ui/shell/project_actions.h"

#include <QFileInfo>

#include "app/cams/files/cam_files.h"
#include "app/ethercat/bus_service.h"
#include "app/files/json_file.h"
#include "protocols/base/text.h"
#include "ui/keeping/drive_lists.h"
#include "ui/motion/core_axes.h"
#include "ui/qt_text.h"
#include "ui/shell/actions.h"
#include "ui/shell/connect_dialog.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

/// A damaged file declares nothing, and then its extension picks the reader that can say what is wrong.
bool isProjectFile(const std::string& path) {
    const std::string format = jsonFormatOf(path);
    return format == Project::kFormat ||
           (format.empty() && QFileInfo(qt(path)).suffix().toLower() == Project::kExtension);
}

}  // namespace

ProjectActions::ProjectActions(Machine& machine, motion::MotionService& motion, Departure& departure,
                               Preferences& preferences, Window window)
    : QObject(window.widget),
      connectDrive(makeAction(this, {"connect", tr("&Connect…"), "connect", {tr("Ctrl+K")}},
                              [this] { askToConnect(); })),
      openBus(
          makeAction(this, {"openBus", tr("Scan an &EtherCAT bus"), "bus"}, [this] { window_.showBus(); })),
      demo(makeAction(this, {"demo", tr("Try the de&mo machine"), "motor"}, [this] { openDemo(); })),
      tryCore(
          makeAction(this, {"tryCore", tr("Try the mo&tion core"), "motion"}, [this] { askToTryCore(); })),
      openFile(makeAction(this, {"openFile", tr("&Open…"), {}, QKeySequence::Open}, [this] { askToOpen(); })),
      blankSet(makeAction(this, {"blankSet", tr("&New blank parameter set"), "file", QKeySequence::New},
                          [this] {
                              if (const Result<> opened = machine_.workOffline({}, {}); !opened) {
                                  showError(window_.widget, tr("Offline work cannot start"),
                                            qt(opened.error().message));
                              }
                          })),
      save(makeAction(this, {"saveProject", tr("&Save project"), {}, QKeySequence::Save},
                      [this] { saveThen({}); })),
      saveAs(makeAction(this, {"saveProjectAs", tr("Save project &as…"), {}, {tr("Ctrl+Shift+S")}},
                        [this] { askToSaveAs(); })),
      closeProject(
          makeAction(this, {"closeProject", tr("C&lose project"), {}, {tr("Ctrl+W")}},
                     [this] { departure_.fromProject(tr("Close anyway"), [this] { machine_.clear(); }); })),
      changeConnection(makeAction(this, {"changeConnection", tr("C&hange the connection…")},
                                  [this] { askToReconnect(); })),
      disconnectAxis(makeAction(this, {"disconnect", tr("D&isconnect")},
                                [this] {
                                    MachineAxis& axis = *machine_.current();
                                    departure_.fromAxis(axis, false,
                                                        [this, &axis] { machine_.remove(axis); });
                                })),
      machine_(machine),
      motion_(motion),
      departure_(departure),
      preferences_(preferences),
      window_(std::move(window)),
      machineChanged_(machine.changed.connect([this] { refresh(); })) {
    connectDrive->setIconText(tr("Connect"));
    departure_.saveProject = [this](const Departure::Action& next) { saveThen(next); };
    refresh();
}

void ProjectActions::refresh() {
    const MachineAxis* axis = machine_.current();
    for (QAction* action : {save, saveAs, closeProject}) {
        action->setEnabled(axis != nullptr || !machine_.path().empty() || machine_.isModified());
    }
    changeConnection->setEnabled(axis != nullptr && !axis->isOffline());
    disconnectAxis->setEnabled(axis != nullptr);
}

Result<> ProjectActions::open(const std::string& fileOrDevice) {
    if (DeviceAddress::looksLikeOne(fileOrDevice)) {
        return machine_.connect(fileOrDevice);
    }
    return openPath(fileOrDevice).map([&] { noteRecent(fileOrDevice); });
}

void ProjectActions::openOrComplain(const std::string& fileOrDevice) {
    if (const Result<> opened = open(fileOrDevice); !opened) {
        showError(window_.widget, tr("It cannot be opened"), qt(opened.error().message));
    }
}

void ProjectActions::openAll(std::vector<std::string> paths) {
    const auto others = std::ranges::stable_partition(paths, isProjectFile);
    const auto openOthers = [this, rest = std::vector(others.begin(), others.end())] {
        for (const std::string& path : rest) {
            openOrComplain(path);
        }
    };
    if (others.size() == paths.size()) {
        openOthers();
    } else if (others.size() + 1 < paths.size()) {
        showError(window_.widget, tr("It cannot be opened"), tr("A window holds one project at a time."));
    } else if (const Result<> opened = openProject(paths.front(), openOthers)) {
        noteRecent(paths.front());
    } else {
        showError(window_.widget, tr("It cannot be opened"), reasonOf(opened));
    }
}

Result<> ProjectActions::openPath(const std::string& path) {
    const QFileInfo file(qt(path));
    if (!file.exists()) {
        return fail(Cause::File, Text::tr("There is no file %1.").arg(path));
    }
    const QString extension = file.suffix().toLower();
    if (extension == "recipe" || extension == "ini") {
        window_.showMotionFile(extension == "ini" ? "configuration" : "recipe", path);
        return {};
    }
    if (extension == "nc" || extension == "ngc" || extension == "gcode") {
        window_.showMotionFile("gcode", path);
        return {};
    }
    if (cams::isCamFile(path) || extension == cams::kCamExtension || extension == "qcl") {
        return window_.showCam(path);
    }
    if (QStringList{"sdcap", "csv", "tsv", "txt", "dat"}.contains(extension)) {
        if (extension != "sdcap" && isDriveList(path)) {
            return offerDriveList(window_.widget, machine_.current(), file.absoluteFilePath().toStdString());
        }
        window_.showCapture(path);
        return {};
    }
    if (extension == "eds" || extension == "dcf" || extension == "xml") {
        machine_.browse(file.absoluteFilePath().toStdString());
        return {};
    }
    if (isProjectFile(path)) {
        return openProject(path);
    }
    if (jsonFormatOf(path).empty() && extension != ParameterSet::kExtension && extension != "json") {
        return fail(
            Cause::Invalid,
            Text::tr("%1 is not a project, a parameter file or a capture, nor an EDS, a DCF or an ESI.")
                .arg(path));
    }
    return loadParameterSet(path).and_then([&](const ParameterSet& values) {
        return machine_.workOffline(file.completeBaseName().toStdString(), values);
    });
}

Result<> ProjectActions::openProject(const std::string& path, const Departure::Action& next) {
    return loadProject(path).map([&](const Project& project) {
        const std::string absolutePath = QFileInfo(qt(path)).absoluteFilePath().toStdString();
        departure_.fromProject(tr("Open anyway"), [this, project, absolutePath, next] {
            machine_.adopt(project, absolutePath);
            window_.restoreLayout(project.layout);
            if (next) {
                next();
            }
        });
    });
}

void ProjectActions::openDemo() {
    const bool isOnRealBus = motion_.bus().state() != BusService::State::Idle &&
                             motion_.bus().port() != BusService::kSimulatedPort;
    // Other work may need the core, or have a TGM.INI that does not suit the simulated bus.
    if (machine_.current() != nullptr || machine_.isModified() || !machine_.path().empty() || isOnRealBus) {
        openOrComplain(kDemoAddress);
        return;
    }
    Project project{.axes = {{.name = Text::tr("Axis %1").arg(1), .device = kDemoAddress}}};
    for (const QString& name : {tr("TGZ rigid"), tr("TGZ springy"), tr("CiA 402 drive")}) {
        const std::size_t servo = project.axes.size() - 1;
        project.axes.push_back({.name = name.toStdString(),
                                .device = motion::CoreAxis::addressOf(servo, BusService::kSimulatedPort)});
    }
    project.axes.push_back({.name = tr("TGZ").toStdString(), .device = kDemoTgzAddress});
    project.axes.push_back({.name = tr("CAMMING4").toStdString(), .device = "camming:0"});
    machine_.adopt(std::move(project), {});
}

void ProjectActions::claimCoreFor(const std::string& bus, Departure::Action proceed) {
    const Machine::Axes others = coreAxesOffBus(machine_, bus);
    departure_.fromAxes(others, [this, bus, others, proceed = std::move(proceed)] {
        for (MachineAxis* axis : others) {
            machine_.remove(*axis);
        }
        if (!motion_.checkBus(bus)) {
            motion_.bus().end();
        }
        proceed();
    });
}

void ProjectActions::askToTryCore() {
    constexpr const char* kBus = motion::MotionService::kVirtualBus;
    if (motion_.checkBus(kBus)) {
        openVirtualAxes();
        return;
    }
    QString text = tr("The motion core is on one bus at a time. For virtual axes it must leave the EtherCAT "
                      "bus \"%1\", whose slaves go to INIT.")
                       .arg(qt(motion_.busName()));
    if (const Machine::Axes others = coreAxesOffBus(machine_, kBus); !others.empty()) {
        text +=
            "\n\n" +
            tr("These axes are disconnected: %1. To move them instead, cancel and open the Motion workspace.")
                .arg(namesOf(others));
    }
    askConfirmation(window_.widget, tr("Leave the bus for virtual axes?"), text, tr("Leave the bus"),
                    [this] { claimCoreFor(kBus, [this] { openVirtualAxes(); }); });
}

void ProjectActions::openVirtualAxes() {
    if (const Result<> opened =
            openServos(machine_, core::maskOf(0) | core::maskOf(1), motion::MotionService::kVirtualBus)) {
        window_.showMotion();
    } else {
        showError(window_.widget, tr("The motion core cannot be opened"), reasonOf(opened));
    }
}

void ProjectActions::askToConnect() {
    const auto connectTo = [this](const std::string& address) {
        return machine_.connect(address).map([&] {
            preferences_.lastAddress = qt(address);
            preferences_.save();
        });
    };
    showDialog(new ConnectDialog(preferences_.lastAddress.toStdString(), motion_.busName(), connectTo,
                                 window_.showBus, window_.widget, &machine_.workbench()));
}

void ProjectActions::askToReconnect() {
    MachineAxis& axis = *machine_.current();
    const auto reconnectTo = [this, &axis](const std::string& address) {
        return machine_.checkConnection(address, &axis).map([&] {
            const auto depart = [this, &axis, address] {
                departure_.fromAxis(axis, true,
                                    [this, &axis, address] { machine_.reconnect(axis, address); });
            };
            // Once the connect dialog has closed.
            QMetaObject::invokeMethod(this, depart, Qt::QueuedConnection);
        });
    };
    showDialog(new ConnectDialog(axis.address(), motion_.busName(), reconnectTo, {}, window_.widget,
                                 &machine_.workbench()));
}

void ProjectActions::askToOpen() {
    const QString filter = tr("All that ServoDesk opens (*.%1 *.%2 *.sdcap *.sdcam *.qcl *.csv *.tsv *.txt "
                              "*.dat *.eds *.dcf *.xml *.recipe *.ini *.INI *.nc *.ngc *.gcode);;Device "
                              "descriptions (*.eds *.dcf *.xml);;All files (*)")
                               .arg(Project::kExtension, ParameterSet::kExtension);
    askOpenFile(window_.widget, tr("Open a project, a parameter file, a capture, a cam or a description"),
                filter, [this](const std::string& path) { openOrComplain(path); });
}

void ProjectActions::saveThen(const Departure::Action& next) {
    machine_.path().empty() ? askToSaveAs(next) : saveTo(machine_.path(), next);
}

void ProjectActions::askToSaveAs(const Departure::Action& next) {
    const QString suggestion =
        machine_.path().empty() ? tr("machine") + "." + Project::kExtension : qt(machine_.path());
    askSaveFile(window_.widget, tr("Save the project"), tr("Projects (*.%1)").arg(Project::kExtension),
                suggestion, [this, next](const std::string& path) { saveTo(path, next); });
}

void ProjectActions::saveTo(const std::string& path, const Departure::Action& next) {
    if (const Result<> written = machine_.save(path, window_.layout()); !written) {
        showError(window_.widget, tr("The project was not saved"), reasonOf(written));
        return;
    }
    noteRecent(path);
    saved.notify();
    if (next) {
        next();
    }
}

void ProjectActions::noteRecent(const std::string& path) {
    preferences_.noteRecentFile(qt(path));
    recentFilesChanged.notify();
}

}  // namespace servodesk::ui
