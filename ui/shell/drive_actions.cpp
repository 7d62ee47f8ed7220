#include "ui/shell/drive_actions.h"

#include <QWidget>

#include "app/device/eeprom.h"
#include "app/device/workbench.h"
#include "app/tuning/drive/drive_facts.h"
#include "ui/backup/backup_actions.h"
#include "ui/device_task.h"
#include "ui/enabling.h"
#include "ui/motion/core_axes.h"
#include "ui/qt_text.h"
#include "ui/shell/actions.h"
#include "ui/shell/axis_dialog.h"
#include "ui/shell/parameter_sets_dialog.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

std::string nameOfSet(const ParameterSet& set, const QString& fallback) {
    return set.title.empty() ? fallback.toStdString() : set.title;
}

/// Of the EtherCAT drive that holds the current servo's settings. Empty for any other axis.
std::string addressOfServosDrive(const Machine& machine) {
    if (coreOf(machine.current()) == nullptr) {
        return {};
    }
    const std::optional<tuner::ServoPlace> place = tuner::placeOfServo(*machine.current()->device());
    return place ? tuner::driveAddressOf(machine.workbench().motion().bus(), *place) : std::string();
}

/// Null unless it is open, and answers.
MachineAxis* servosDrive(const Machine& machine) {
    const std::string address = addressOfServosDrive(machine);
    MachineAxis* drive = address.empty() ? nullptr : machine.driveAt(address);
    return drive != nullptr && drive->device() != nullptr && drive->device()->isReady() ? drive : nullptr;
}

}  // namespace

DriveActions::DriveActions(Machine& machine, QWidget* window)
    : QObject(window),
      releaseStop(makeAction(this, {"releaseStop", tr("Release St&op")},
                             [this] { runAndReport(device(), axis().controls()->releaseStop()); })),
      takeControl(makeAction(this, {"takeControl", tr("&Take control"), "control", {tr("Ctrl+T")}},
                             [this] { toggleControl(); })),
      enable(makeAction(this, {"enable", tr("&Enable"), "power", {tr("Ctrl+Shift+E")}},
                        [this] { askToEnable(); })),
      disable(makeAction(this, {"disable", tr("&Disable"), "power-off", {tr("Ctrl+D")}},
                         [this] { runAndReport(device(), axis().controls()->disable()); })),
      clearFault(makeAction(this, {"clearFault", tr("&Clear fault"), "clear-fault", {tr("Ctrl+Shift+C")}},
                            [this] { runAndReport(device(), axis().controls()->clearFault()); })),
      loadParameters(
          makeAction(this, {"loadParameters", tr("&Load parameters from a file…"), "open", {tr("Ctrl+L")}},
                     [this] { load(); })),
      saveParameters(makeAction(this,
                                {"saveParameters", tr("Save parameters to a &file…"), "save", {tr("Ctrl+B")}},
                                [this] { save(); })),
      backUp(makeAction(this, {"backUp", tr("&Back up the drive…")},
                        [this] {
                            MachineAxis* drive = coreOf(&axis()) != nullptr ? servosDrive(machine_) : &axis();
                            if (drive != nullptr) {
                                drive->isDrive() ? backUpDrive(window_, machine_, *drive) : save();
                            }
                        })),
      compare(makeAction(this, {"compareSettings", tr("Co&mpare settings…")},
                         [this] { compareSettings(window_, machine_); })),
      replace(makeAction(this, {"replaceDrive", tr("Replace a drive…")},
                         [this] { replaceDrive(window_, machine_); })),
      parameterSets(makeAction(
          this, {"parameterSets", tr("&Parameter sets in the project…"), "project", {tr("Ctrl+P")}},
          [this] { showDialog(new ParameterSetsDialog(axis(), window_)); })),
      readEeprom(makeAction(this, {"readEeprom", tr("Re&ad from EEPROM…"), "eeprom-read"},
                            [this] { askToReadEeprom(); })),
      saveEeprom(
          makeAction(this, {"saveEeprom", tr("Sa&ve to EEPROM"), "eeprom-save"},
                     [this] { runAndReport(device(), saveToEeprom(device()), tr("Saved to EEPROM.")); })),
      reset(makeAction(this, {"reset", tr("&Reset the drive…"), "reset"}, [this] { askToReset(); })),
      undo(makeAction(this, {"undo", tr("&Undo"), "undo", QKeySequence::Undo},
                      [this] {
                          const QString undone = tr("Undone. %1").arg(qt(device().undoText()));
                          runAndReport(device(), device().undo(), undone);
                      })),
      describeAxis(makeAction(this, {"describeAxis", tr("&Name and unit…")},
                              [this] { showDialog(new AxisDialog(machine_, axis(), window_)); })),
      machine_(machine),
      window_(window),
      machineChanged_(machine.changed.connect([this] { refresh(); })) {
    takeControl->setCheckable(true);
    takeControl->setIconVisibleInMenu(false);
    refresh();
}

QString DriveActions::whyNoDevice() const {
    if (machine_.current() == nullptr || axis().device() == nullptr) {
        return tr("No drive is open.");
    }
    return device().isReady() ? QString() : tr("There is no contact with the drive.");
}

QString DriveActions::whyNoDrive() const {
    const bool isOffline = machine_.current() != nullptr && axis().isOffline();
    return isOffline ? tr("Offline work has no drive.") : whyNoDevice();
}

QString DriveActions::whyNoAxis() const {
    const QString reason = whyNoDrive();
    return reason.isEmpty() && axis().controls() == nullptr ? tr("This device has no axis.") : reason;
}

QString DriveActions::whyNoSettings() const {
    if (machine_.current() != nullptr && axis().isDescription()) {
        return tr("A description holds no drive's settings.");
    }
    return coreOf(machine_.current()) != nullptr
               ? tr("An axis of the motion core has no settings and no EEPROM. TGM.INI configures it.")
               : whyNoDevice();
}

QString DriveActions::whyNoAxisCommand(const std::string& key) const {
    const QString reason = whyNoAxis();
    return reason.isEmpty() ? reasonOf(axis().controls()->checkCommand(key)) : reason;
}

QString DriveActions::whyNoDriveCommand(const std::string& key) const {
    if (QString reason = firstReason({whyNoDrive(), whyNoSettings()}); !reason.isEmpty()) {
        return reason;
    }
    return reasonOf(checkDriveCommand(device(), key));
}

void DriveActions::nameChosenAxis() {
    const bool hasOthers = machine_.current() != nullptr && axis().allControls().size() > 1;
    const std::size_t number = hasOthers ? device().chosenAxis() : 0;
    enable->setText(hasOthers ? tr("&Enable axis %1").arg(number) : tr("&Enable"));
    disable->setText(hasOthers ? tr("&Disable axis %1").arg(number) : tr("&Disable"));
    clearFault->setText(hasOthers ? tr("&Clear fault of axis %1").arg(number) : tr("&Clear fault"));
    clearFault->setIconText(hasOthers ? tr("Clear axis %1").arg(number) : QString());
    releaseStop->setText(hasOthers ? tr("Release St&op of axis %1").arg(number) : tr("Release St&op"));
}

void DriveActions::refresh() {
    const bool isControlled = machine_.current() != nullptr && axis().isControlled();
    const bool hasDevice = whyNoDevice().isEmpty();
    const AxisStatus status = whyNoAxis().isEmpty() ? axis().controls()->status() : AxisStatus{};
    nameChosenAxis();
    releaseStop->setEnabled(status.stopLatched);
    takeControl->setChecked(isControlled);
    setObstacle(takeControl, isControlled ? QString() : whyNoDrive());
    setObstacle(enable, firstReason({whyNoAxisCommand("enable"),
                                     status.stopLatched ? tr("Release Stop first.") : QString(),
                                     status.enabled ? tr("The power stage is on.") : QString()}));
    setObstacle(disable, whyNoAxisCommand("disable"));
    setObstacle(clearFault, whyNoAxisCommand("clear_fault"));
    setObstacle(readEeprom, whyNoDriveCommand("read_eeprom"));
    setObstacle(saveEeprom, whyNoDriveCommand("save_eeprom"));
    setObstacle(reset, whyNoDriveCommand("reset"));
    for (QAction* action : {loadParameters, saveParameters, parameterSets}) {
        setObstacle(action, whyNoSettings());
    }
    if (const std::string address = addressOfServosDrive(machine_); address.empty()) {
        setObstacle(backUp, whyNoSettings());
    } else {
        setObstacle(backUp, servosDrive(machine_) != nullptr
                                ? QString()
                                : tr("Connect to its drive, %1, first.").arg(qt(address)));
    }
    describeAxis->setEnabled(machine_.current() != nullptr);

    QString change = hasDevice ? qt(device().undoText()) : QString();
    const bool isObserving = whyNoDrive().isEmpty() && !isControlled;
    undo->setText(change.isEmpty() ? tr("&Undo") : tr("&Undo %1").arg(change.replace(u'&', "&&")));
    setObstacle(undo, firstReason({change.isEmpty() ? tr("There is nothing to undo.") : QString(),
                                   isObserving ? tr("Take control first.") : QString()}));
}

void DriveActions::toggleControl() {
    if (axis().isControlled()) {
        runAndReport(device(), device().releaseControl());
    } else {
        takeControlOrReport(axis());
    }
    refresh();
}

void DriveActions::askToEnable() {
    const MachineAxis* asked = machine_.current();
    // By the time of an answer, the user may have turned to another axis.
    enableAfterWarning(window_, *asked,
                       [this, asked] { return asked == machine_.current() && asked->isControlled(); });
}

void DriveActions::load() {
    loadParametersFromFile(window_, device(), [&loading = axis()](const ParameterSet& set) {
        loading.compareWith(nameOfSet(set, tr("the one last loaded")), set);
    });
}

void DriveActions::save() {
    saveParametersToFile(window_, device(), [&saving = axis()](const ParameterSet& set) {
        saving.compareWith(nameOfSet(set, tr("the one last saved")), set);
        saving.noteValuesSaved();
    });
}

void DriveActions::askToReadEeprom() {
    askConfirmation(
        window_, tr("Read the settings from EEPROM?"),
        tr("The stored settings of %1 replace those in RAM, so changes that were not saved to EEPROM "
           "are lost. A snapshot of RAM is kept first.")
            .arg(qt(axis().name())),
        tr("Read from EEPROM"), [&drive = device()] {
            runAndReport(drive, readFromEeprom(drive), tr("RAM now holds the settings from EEPROM."));
        });
}

void DriveActions::askToReset() {
    askConfirmation(
        window_, tr("Reset the drive?"),
        tr("%1 restarts with the settings in its EEPROM, so other changes and the reference position "
           "are lost. A snapshot of RAM is kept first.")
            .arg(qt(axis().name())),
        tr("Reset"),
        [&drive = device()] { runAndReport(drive, resetDrive(drive), tr("The drive has restarted.")); });
}

}  // namespace servodesk::ui
